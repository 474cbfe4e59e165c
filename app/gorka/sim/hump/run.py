"""Hump trains and record it. A run is a pure function of its inputs and of what is done by hand."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import asdict, fields, replace
from typing import Any

from gorka.model.errors import InputError
from gorka.model.messages import Message, joined
from gorka.model.stock.vehicle import Consist
from gorka.model.track.station import Station
from gorka.physics.tables_kernel import QUANTUM_S
from gorka.progress import Progress, silent
from gorka.recording.actions import DeskAction
from gorka.recording.moves import digest, moves_of
from gorka.recording.recording import EventKind, Recording, Severity
from gorka.sim.cargo.load_shifts import with_load_shifts
from gorka.sim.hump.control.descent import Descent
from gorka.sim.hump.control.pushing import PLAN_S, Pushing
from gorka.sim.hump.manual_control import ManualControl
from gorka.sim.hump.setup import Conditions, set_up
from gorka.sim.hump.spells import Spells
from gorka.sim.hump.state import HumpState
from gorka.sim.hump.taking_down import TakingDown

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
        self.state = state = set_up(station, station.humps[hump], consists, conditions)
        self._spells = Spells(state, conditions.seed, conditions.true_resistances)
        self._manual = ManualControl(self._spells.state, self._spells.humping)
        self._hump, self._conditions, self._at_desk = hump, conditions, at_desk
        self._moved_s, self._parted, self._parted_s = 0.0, 0, 0.0
        self.ended = False

    def work(
        self, actions: Sequence[DeskAction] = (), until_s: float = math.inf, progress: Progress = silent
    ) -> None:
        """Go on to the end, or to the first call of the kernels from a moment on.

        To pause anywhere else would change when the control looks, and so the run.
        """
        state, spells, manual = self.state, self._spells, self._manual
        while not self.ended and state.world.time_s < until_s:
            manual.act_if_due(actions)
            humping = spells.humping
            if humping.plan_if_due():
                if self._at_desk:
                    manual.advise()
                if self._is_done(progress):
                    self.ended = True
                    return
                if spells.taking_down:
                    self._take_down(spells.taking_down)
            humping.advance(manual.next_due(actions, humping.next_plan))
            state.desk.catch_up()
            humping.notice(state.world.settle())
            self.ended = bool(state.journal.stuck)

    def recording(self, actions: Sequence[DeskAction] = ()) -> Recording:
        """Sum up the run as it stands. It cannot go on after this."""
        state = self.state
        world, journal = state.world, state.journal
        cuts, summary = self._spells.finish(self.ended)
        moves = moves_of(world)
        summary |= {
            "hump": state.hump.name,
            "simulated_s": round(world.time_s, 2),
            "digest": digest(moves),
            "warnings": [event.text for event in journal.events if event.severity is not Severity.INFO],
            "stuck": list(journal.stuck),
        }
        inputs = asdict(self._conditions) | {"trains": [[each.name, each.wagons] for each in state.trains]}
        if self._at_desk:
            inputs["actions"] = [
                [a.time_s, a.control.value, a.subject, a.value, a.automatic] for a in actions
            ]
            needs = dict(enumerate(self._manual.needs))  # none for the cuts of later spells
            cuts = tuple(replace(cut, needs=tuple(needs.get(index, ()))) for index, cut in enumerate(cuts))
        recording = Recording(
            world.station,
            Message("{}: train {}", world.station.name, joined(", ", (train.name for train in state.trains))),
            world.time_s,
            self._hump,
            tuple(world.stock),
            moves,
            state.desk.initial_positions,
            state.desk.commands(),
            tuple(journal.events),
            cuts,
            inputs,
            summary,
        )
        return with_load_shifts(recording)

    def _take_down(self, taking_down: TakingDown) -> None:
        spells = self._spells
        taking_down.plan(halted=spells.humping.pushing.hand_ms == 0)
        spells.humping.next_plan = self.state.world.quanta + round(PLAN_S / QUANTUM_S)
        if taking_down.done:
            spells.hump_on()
            self._manual.go_on_with(spells.state, spells.humping)

    def _is_done(self, progress: Progress) -> bool:
        state, spells, manual = self.state, self._spells, self._manual
        world, pushing, taking_down = state.world, spells.humping.pushing, spells.taking_down
        if spells.cuts_done > self._parted:
            self._parted, self._parted_s = spells.cuts_done, world.time_s
            progress(Message("Humping"), self._parted / len(state.cuts))
        if world.yard.bodies["speed_ms"].any() or (taking_down and taking_down.is_uncoupling):
            self._moved_s, is_at_rest = world.time_s, False
        else:
            is_at_rest = world.at_rest
        still_s = world.time_s - max(self._moved_s, manual.acted_s)
        is_left_in_retarder = manual.holding and still_s > _PATIENCE_S
        if pushing.done:
            spells.report_break()
        if pushing.done and not taking_down and (is_at_rest or is_left_in_retarder):
            if spells.is_last:
                return True
            spells.take_down()
            self._moved_s = world.time_s
        elif pushing.hand_ms == 0:
            if still_s > _HAND_PATIENCE_S:
                why = Message("The train was stopped by hand, and left standing.")
                state.journal.add(EventKind.STUCK, why)
        elif still_s > _PATIENCE_S or world.time_s - self._parted_s > _LONGEST_WAIT_S:
            descent = spells.humping.descent
            why = taking_down.why_stuck if taking_down else _why_stuck(spells.state, descent, pushing)
            state.journal.add(EventKind.STUCK, why)
        return False


def run_hump(
    station: Station,
    hump: int,
    consists: Sequence[Consist],
    conditions: Conditions,
    progress: Progress = silent,
) -> Recording:
    progress(Message("Preparing the yard"), 0)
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
        raise InputError(
            Message("this does not record a humping"), Message("Open a file that `gorka hump` wrote")
        )
    loads = cargo_kg_by_number or {}
    wagons = [replace(each, cargo_kg=loads.get(each.number, each.cargo_kg)) for each in recording.vehicles]
    named = trains.items() if isinstance(trains, dict) else trains
    return [Consist(name, tuple(wagons[index] for index in indices)) for name, indices in named]


def _why_stuck(state: HumpState, descent: Descent, pushing: Pushing) -> Message:
    waiting = [runner for runner in descent.runners if not runner.released]
    if not waiting:
        return Message("Wagons are still rolling to and fro. Check the profile.")
    cut = state.cut_number(waiting[0].cuts[0])
    if in_the_way := [runner for runner in descent.leaders(waiting[0]) if not runner.rolling]:
        stopped = ", ".join(str(state.cut_number(runner.cuts[0])) for runner in in_the_way)
        why = Message("cut {} stopped before the bowl and must be pushed clear", stopped)
        remedy = Message("Raise the hump, or hump in better weather.")
        return Message("Cut {} has no track that it can reach: {}. {}", cut, why, remedy)
    if pushing.lacks_room:
        remedy = Message("Hump fewer wagons, or start with fewer standing.")
        return Message("No bowl track has room for cut {} ({:.0f} m). {}", cut, waiting[0].length_m, remedy)
    if pushing.is_ordered_on:
        return Message(
            "The engine cannot push cut {} over the crest. Check the profile of the approach.", cut
        )
    return Message("Cut {} waits for a way that does not clear. Check the profile and the switches.", cut)
