"""Hump trains and record it. A run is a pure function of its inputs and of what is done by hand."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import asdict, fields, replace
from typing import Any

from gorka._errors import InputError
from gorka._progress import Progress, silent
from gorka.operations._descent import Descent
from gorka.operations._hands import Hands
from gorka.operations._hump_setup import Conditions, Setting, set_up
from gorka.operations._humping import Humping
from gorka.operations._load_shifts import with_load_shifts
from gorka.operations._pushing import Pushing
from gorka.record._actions import Action
from gorka.record._moves import digest, moves_of
from gorka.record._recording import EventKind, Recording, Severity
from gorka.stock._vehicle import Consist
from gorka.track._station import Station

_PATIENCE_S = 60.0  # with nothing moving
_HAND_PATIENCE_S = 600.0  # with the train stopped by hand
_LONGEST_WAIT_S = 7200.0  # with no cut parting


class HumpRun:
    def __init__(
        self,
        station: Station,
        hump: int,
        consists: Sequence[Consist],
        conditions: Conditions,
        at_desk: bool = False,
    ) -> None:
        """`at_desk` records what a person needs and does."""
        self.setting = setting = set_up(station, station.humps[hump], consists, conditions)
        told = [float(setting.world.yard.vehicles["resistance"][cut.vehicles[0]]) for cut in setting.cuts]
        self._humping = Humping(setting, conditions.seed, told if conditions.true_resistances else None)
        self._hands = Hands(setting, self._humping)
        self._hump, self._conditions, self._at_desk = hump, conditions, at_desk
        self._moved_s, self._parted, self._parted_s = 0.0, 0, 0.0
        self.ended = False

    def work(
        self, actions: Sequence[Action] = (), until_s: float = math.inf, progress: Progress = silent
    ) -> None:
        """Go on to the end, or to the first call of the kernels from a moment on.

        To pause anywhere else would change when the control looks, and so the run.
        """
        setting, humping, hands = self.setting, self._humping, self._hands
        while not self.ended and setting.world.time_s < until_s:
            hands.act_if_due(actions)
            if humping.plan_if_due():
                if self._at_desk:
                    hands.advise()
                if self._is_done(progress):
                    self.ended = True
                    return
            humping.advance(hands.next_due(actions, humping.next_plan))
            setting.desk.catch_up()
            humping.notice(setting.world.settle())
            self.ended = bool(setting.journal.stuck)

    def recording(self, actions: Sequence[Action] = ()) -> Recording:
        """Sum up the run as it stands. It cannot go on after this."""
        setting, humping = self.setting, self._humping
        world, journal = setting.world, setting.journal
        cuts, summary = humping.outcomes.finish(humping.descent.estimates, self.ended)
        moves = moves_of(world)
        summary |= {
            "hump": setting.hump.name,
            "simulated_s": round(world.time_s, 2),
            "digest": digest(moves),
            "warnings": [event.text for event in journal.events if event.severity is not Severity.INFO],
            "stuck": list(journal.stuck),
        }
        inputs = asdict(self._conditions) | {"trains": [[each.name, each.wagons] for each in setting.trains]}
        if self._at_desk:
            inputs["actions"] = [
                [a.time_s, a.control.value, a.subject, a.value, a.automatic] for a in actions
            ]
            cuts = tuple(
                replace(cut, needs=tuple(needs)) for cut, needs in zip(cuts, self._hands.needs, strict=True)
            )
        recording = Recording(
            world.station,
            f"{world.station.name}: train {', '.join(train.name for train in setting.trains)}",
            world.time_s,
            self._hump,
            tuple(world.stock),
            moves,
            setting.desk.first_lying,
            setting.desk.commands(),
            tuple(journal.events),
            cuts,
            inputs,
            summary,
        )
        return with_load_shifts(recording)

    def _is_done(self, progress: Progress) -> bool:
        setting, humping, hands = self.setting, self._humping, self._hands
        world, pushing = setting.world, humping.pushing
        if humping.outcomes.parted > self._parted:
            self._parted, self._parted_s = humping.outcomes.parted, world.time_s
            progress("Humping", self._parted / len(setting.cuts))
        if world.yard.bodies["speed_ms"].any():
            self._moved_s = world.time_s
        elif pushing.done and world.at_rest:
            return True
        still_s = world.time_s - max(self._moved_s, hands.acted_s)
        if hands.holding and pushing.done and still_s > _PATIENCE_S:
            return True  # a cut was left in a closed retarder
        if pushing.hand_ms == 0:
            if still_s > _HAND_PATIENCE_S:
                setting.journal.add(EventKind.STUCK, "The train was stopped by hand, and left standing.")
        elif still_s > _PATIENCE_S or world.time_s - self._parted_s > _LONGEST_WAIT_S:
            setting.journal.add(EventKind.STUCK, _why_stuck(setting, humping.descent, pushing))
        return False


def run_hump(
    station: Station,
    hump: int,
    consists: Sequence[Consist],
    conditions: Conditions,
    progress: Progress = silent,
) -> Recording:
    progress("Preparing the yard", 0)
    run = HumpRun(station, hump, consists, conditions)
    run.work(progress=progress)
    return run.recording()


def again(
    recording: Recording,
    conditions_changes: Mapping[str, Any] | None = None,
    cargo_kg_by_number: Mapping[str, float] | None = None,
    progress: Progress = silent,
) -> Recording:
    """Hump a recording's trains under automatic control, with some of its `Conditions` or loads changed."""
    assert recording.hump is not None
    conditions = replace(conditions_of(recording), **(conditions_changes or {}))
    consists = consists_of(recording, cargo_kg_by_number)
    return run_hump(recording.station, recording.hump, consists, conditions, progress)


def conditions_of(recording: Recording) -> Conditions:
    inputs = recording.inputs
    return Conditions(**{each.name: inputs[each.name] for each in fields(Conditions) if each.name in inputs})


def consists_of(recording: Recording, cargo_kg_by_number: Mapping[str, float] | None = None) -> list[Consist]:
    if recording.shift or not (trains := recording.inputs.get("trains")):
        raise InputError("this does not record a humping", "Open a file that `gorka hump` wrote")
    loads = cargo_kg_by_number or {}
    wagons = [replace(each, cargo_kg=loads.get(each.number, each.cargo_kg)) for each in recording.vehicles]
    named = trains.items() if isinstance(trains, dict) else trains
    return [Consist(name, tuple(wagons[index] for index in indices)) for name, indices in named]


def _why_stuck(setting: Setting, descent: Descent, pushing: Pushing) -> str:
    waiting = [runner for runner in descent.runners if not runner.released]
    if not waiting:
        return "Wagons are still rolling to and fro. Check the profile."
    cut = waiting[0].cuts[0] + 1
    if in_the_way := [runner for runner in descent.leaders(waiting[0]) if not runner.rolling]:
        stopped = ", ".join(str(runner.cuts[0] + 1) for runner in in_the_way)
        return (
            f"Cut {cut} has no track that it can reach: cut {stopped} stopped before the bowl and must be "
            "pushed clear. Raise the hump, or hump in better weather."
        )
    if pushing.lacks_room:
        return (
            f"No bowl track has room for cut {cut} ({waiting[0].length_m:.0f} m). "
            "Hump fewer wagons, or start with fewer standing."
        )
    if pushing.is_ordered_on:
        return f"The engine cannot push cut {cut} over the crest. Check the profile of the approach."
    return f"Cut {cut} waits for a way that does not clear. Check the profile and the switches."
