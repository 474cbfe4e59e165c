"""Who really worked each control of the hump desk, cut by cut."""

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum

import numpy as np

from gorka.recording.actions import POSITIONS, Control, DeskAction, actions_of
from gorka.recording.recording import Command, CommandKind, CutStatus, EventKind, Recording
from gorka.recording.state.curves import CutCurve
from gorka.sim.desk import switches_on

_SAME_S = 1e-6
_TOO_FAST_MS = 0.3  # over its exit speed: the cut needed the retarder


class Worker(StrEnum):
    TRAINEE = "trainee"
    AUTOMATIC = "automatic"
    NOBODY = "nobody"  # the control was in hand, and was left as it stood


@dataclass(frozen=True)
class ControlWork:
    """What one control did for one cut."""

    worker: Worker
    time_s: float  # when it began
    handed_s: float = 0.0  # of the automatic control: since when it had the control
    is_abandoned: bool = False  # the cut needed work, and the trainee never touched the control again


Worked = dict[Control, dict[int, ControlWork]]
"""By the index of the cut. One that a control had nothing to do with is left out."""


def worked(recording: Recording, curves: Sequence[CutCurve]) -> Worked:
    """`curves` are those of the recording's cuts."""
    actions = actions_of(recording)
    logs = {control: _ControlLog([a for a in actions if a.control is control]) for control in Control}
    return {
        Control.PUSHING: _pushing(recording, curves, logs[Control.PUSHING]),
        Control.SWITCHES: _switches(recording, curves, logs[Control.SWITCHES]),
        **{control: _retarders(recording, curves, control, logs[control]) for control in POSITIONS},
    }


def reached_s(curve: CutCurve, place_m: float) -> float:
    """Return when a cut's leading end first came to a place, or infinity."""
    furthest_m = np.maximum.accumulate(curve.distance_m)
    return float(np.interp(place_m, furthest_m, curve.time_s, right=math.inf))


def length_m(recording: Recording, cut: int) -> float:
    return sum(recording.vehicles[vehicle].length_m for vehicle in recording.cuts[cut].vehicles)


class _ControlLog:
    """The actions on one control, and the spells for which the automatic control had it."""

    def __init__(self, actions: list[DeskAction]) -> None:
        self.settings = [action for action in actions if action.value is not None]
        self.spells: list[tuple[float, float]] = []
        since_s: float | None = 0.0
        for action in actions:
            if action.automatic and since_s is None:
                since_s = action.time_s
            elif not action.automatic and since_s is not None:
                if action.time_s > since_s:
                    self.spells.append((since_s, action.time_s))
                since_s = None
        if since_s is not None:
            self.spells.append((since_s, math.inf))

    def gave(self, command: Command) -> bool:
        return any(
            (a.subject, a.value) == (command.subject, command.value)
            and abs(a.time_s - command.time_s) < _SAME_S
            for a in self.settings
        )

    def is_touched_after(self, time_s: float) -> bool:
        return bool(self.settings) and self.settings[-1].time_s > time_s

    def work(self, from_s: float, to_s: float, is_set: bool = False, is_needed: bool = False) -> ControlWork:
        """A cut is the automatic control's if that had it for any part of the time."""
        for start_s, end_s in self.spells:
            if start_s < to_s and end_s > from_s:
                return ControlWork(Worker.AUTOMATIC, max(from_s, start_s), start_s)
        if is_set:
            return ControlWork(Worker.TRAINEE, from_s)
        is_abandoned = is_needed and not self.is_touched_after(from_s)
        return ControlWork(Worker.NOBODY, from_s, is_abandoned=is_abandoned)


def _pushing(recording: Recording, curves: Sequence[CutCurve], log: _ControlLog) -> dict[int, ControlWork]:
    """A cut is pushed from when it is the first of the train, or for the very first from the crest on."""
    # The speed that the automatic control has left on the lever is still its choice.
    log.spells = [
        (start_s, next((a.time_s for a in log.settings if a.time_s >= end_s), math.inf))
        for start_s, end_s in log.spells
    ]
    found, before_s = {}, math.inf
    for index, cut in enumerate(recording.cuts):
        from_s = min(before_s, reached_s(curves[index], 0.0))
        before_s = next((at_s for at_s, status in cut.history if status is CutStatus.ROLLING), math.inf)
        if from_s < math.inf:
            found[index] = log.work(from_s, before_s, any(a.time_s < before_s for a in log.settings))
    return found


def _switches(recording: Recording, curves: Sequence[CutCurve], log: _ControlLog) -> dict[int, ControlWork]:
    """A throw is for the next cut that comes to the switch, which may be long after."""
    station, coming = recording.station, dict[int, list[tuple[float, int]]]()
    tracks = station.humps[recording.hump or 0].bowl_tracks
    for index, cut in enumerate(recording.cuts):
        for track in {cut.reached, cut.track}:
            for node, _, at_m in switches_on(station.graph, tracks[track].route):
                coming.setdefault(node, []).append((reached_s(curves[index], at_m), index))
    found: dict[int, ControlWork] = {}
    for throw in (command for command in recording.commands if command.order is CommandKind.THROW):
        served = next((cut for at_s, cut in coming.get(throw.subject, ()) if at_s > throw.time_s), None)
        if served is None or (served in found and found[served].worker is Worker.AUTOMATIC):
            continue
        if log.gave(throw):
            found[served] = ControlWork(Worker.TRAINEE, throw.time_s)
        elif (work := log.work(throw.time_s, throw.time_s + _SAME_S)).worker is Worker.AUTOMATIC:
            found[served] = work
    for index, cut in enumerate(recording.cuts):
        if index not in found and cut.reached != cut.track:  # it needed a throw that it did not get
            parted_s = reached_s(curves[index], 0.0)
            found[index] = log.work(parted_s, parted_s + _SAME_S, is_needed=True)
    return dict(sorted(found.items()))


def _retarders(
    recording: Recording, curves: Sequence[CutCurve], control: Control, log: _ControlLog
) -> dict[int, ControlWork]:
    """A retarder works for a cut from when it would begin to close, until the cut leaves it or stops."""
    retarders, failed = recording.station.retarders, recording.inputs.get("failed_retarders", ())
    found, left_s = {}, dict[int, float]()  # when the cut before left each retarder
    stagings = defaultdict(list)
    for command in recording.commands:
        if command.order is CommandKind.STAGE:
            stagings[command.subject].append(command)
    for index, curve in enumerate(curves):
        bank = [
            (entry_m, exit_m, unit)
            for entry_m, exit_m, unit in curve.retarders
            if retarders[unit].position.value == control.value and retarders[unit].name not in failed
        ]
        if not bank or (entered_s := reached_s(curve, bank[0][0])) == math.inf:
            continue
        from_s = entered_s - retarders[bank[0][2]].close_s
        to_s = reached_s(curve, bank[-1][1] + length_m(recording, index))
        to_s = float(curve.time_s[(curve.time_s > entered_s) & (curve.speed_ms <= 0)].min(initial=to_s))
        closings_s = [at_s for _, _, unit in bank for at_s in _closings_s(log, unit, from_s, to_s)]
        # A stage that was set for an earlier cut counts if the trainee is still at the desk.
        since_s = -math.inf if log.is_touched_after(from_s) else left_s.get(bank[0][2], -math.inf)
        is_set = any(at_s >= min(since_s, from_s) for at_s in closings_s)
        told = [ms for at_s, unit, ms in recording.cuts[index].needs if unit == bank[-1][2] and at_s < to_s]
        exit_ms = np.interp(to_s, curve.time_s, curve.speed_ms)
        is_needed = bool(closings_s) or any(exit_ms > need_ms + _TOO_FAST_MS for need_ms in told[-1:])
        # The Auto tick takes nothing from a cut that the trainee has braked, unless it changes a stage.
        is_own = is_set and all(
            log.gave(each) for _, _, unit in bank for each in stagings[unit] if from_s <= each.time_s < to_s
        )
        work = ControlWork(Worker.TRAINEE, from_s) if is_own else log.work(from_s, to_s, is_set, is_needed)
        found[index], left_s[bank[0][2]] = work, to_s
    # The skatemen serve only the automatic control, and make up for what the retarders left undone.
    for event in recording.events:
        if event.kind is EventKind.SKATED and event.cut is not None and event.cut in found:
            rescue = log.work(event.time_s - _SAME_S, event.time_s + _SAME_S)
            if found[event.cut].worker is not Worker.AUTOMATIC and rescue.worker is Worker.AUTOMATIC:
                found[event.cut] = rescue
    return found


def _closings_s(log: _ControlLog, unit: int, from_s: float, to_s: float) -> list[float]:
    """Return when the trainee set each stage at which a retarder braked within a time."""
    own = [action for action in log.settings if action.subject == unit and action.time_s < to_s]
    before = [action for action in own if action.time_s <= from_s][-1:]
    standing = [a for a in before if not any(a.time_s <= start_s < from_s for start_s, _ in log.spells)]
    return [a.time_s for a in (*standing, *(a for a in own if a.time_s > from_s)) if a.value]
