"""Fill in the fields that format 1 lacks, from the English words in which it told the same things."""

import re
from collections.abc import Iterable
from dataclasses import replace
from itertools import chain

from gorka.model.scenario import Action, Operation
from gorka.recording.handling import MoverKind
from gorka.recording.recording import Recording
from gorka.recording.shift import Activity, ActivityKind, Cause, Nature, Shift

_DELAYS = {
    ActivityKind.DELAY_BEFORE: "Delay before .*",
    ActivityKind.LAYING_SKATES: r"Lay (a|\d+) skates?",
    ActivityKind.LIFTING_SKATES: r"Take away (a|\d+) skates?",
}
_DRIVES_IN = " drives in"


def from_format_1(recording: Recording, shift: Shift) -> Recording:
    """The activities, which were just read, are changed in place."""
    keys, drove_in = _operation_keys(shift), {}
    for activity in shift.activities:
        activity.kind = _kind(activity)
        if activity.parent is None and activity.action in tuple(Action):
            activity.key = keys.get(activity.train, keys[""]).get(activity.name, "")
        elif activity.name.endswith(_DRIVES_IN):
            drove_in[activity.name.removesuffix(_DRIVES_IN)] = activity.parent
    movers = tuple(
        replace(mover, operation=drove_in[mover.name]) if mover.kind is MoverKind.LORRY else mover
        for mover in recording.handling.movers
    )
    crews = {
        crew: tuple(name for name in shift.executors if re.fullmatch(rf"{re.escape(crew)} \d+", name))
        for crew in shift.scenario.crews
    }
    fronts = []
    for index, front in enumerate(recording.station.fronts):
        own = {f"Hatch crew at {front.name}", *(mover.name for mover in movers if mover.front == index)}
        fronts.append(tuple(name for name in shift.executors if name in own))
    shift = replace(shift, crews=crews, front_executors=tuple(fronts))
    return replace(recording, shift=shift, handling=replace(recording.handling, movers=movers))


def _kind(activity: Activity) -> ActivityKind:
    if activity.cause is Cause.STORE and activity.name.startswith("Waits for room"):
        return ActivityKind.WAIT_FOR_ROOM
    delays = _DELAYS.items() if activity.nature is Nature.DELAY else ()
    return next((kind for kind, words in delays if re.fullmatch(words, activity.name)), ActivityKind.OTHER)


def _operation_keys(shift: Shift) -> dict[str, dict[str, str]]:
    """Return for each train, and under "" for any, the key of each operation by the name that was shown.

    Two processes may spell one name differently, so a train's own process decides.
    """
    scenario = shift.scenario
    processes = {log.number: scenario.processes[log.category] for log in shift.trains}
    processes |= {train.number: scenario.process_of(train) for train in scenario.trains}
    for group in scenario.standing:
        if group.progress:
            processes[group.train] = scenario.processes[group.progress.process]
    of_any = _keys(chain(*scenario.processes.values()))
    return {train: of_any | _keys(process) for train, process in processes.items()} | {"": of_any}


def _keys(operations: Iterable[Operation]) -> dict[str, str]:
    return {(each.name[:1].upper() + each.name[1:]).replace("_", " "): each.name for each in operations}
