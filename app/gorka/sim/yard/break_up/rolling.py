"""Hands a train to the hump control for one spell. It ends when its wagons are at rest, humped or not."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import groupby

import numpy as np

from gorka.physics.world import PhysicsEvent
from gorka.recording.recording import Cut
from gorka.sim.clock import vehicle_of
from gorka.sim.hump.approach import ApproachPosition
from gorka.sim.hump.controller import Humping
from gorka.sim.hump.cut_list import destinations_of, divide
from gorka.sim.hump.setup import draw_runners
from gorka.sim.hump.state import HumpState, PlannedCut, TrainToHump
from gorka.sim.journal import Journal
from gorka.sim.movement.course import Group
from gorka.sim.movement.mover import Mover
from gorka.sim.movement.places import BerthState
from gorka.sim.queues import Task

_STILL_S = 2.0  # longer than any switch of a descent takes
_RUN_OUT_S, _CREEPING_MS = 480.0, 0.5


class Rolling:
    def __init__(
        self, mover: Mover, name: str, wagons: list[int], place_of: Mapping[int, BerthState], first_cut: int
    ) -> None:
        """The consist must be on a half-run whose course ends at the crest. `wagons` are in rolling order."""
        state, self._mover, self._name = mover.state, mover, name
        self._state, world, routes, hump = state, state.world, state.layout.descent, state.layout.descent.hump
        self._start_m, self._since_s, self._still_s = np.zeros(len(world.stock)), world.time_s, world.time_s
        self._measure(mover.course.group(mover.engine[0]), -mover.course.end_m)
        standing: list[list[int]] = [[] for _ in routes.all]
        places = {int(place.berth.bowl_index or 0): place for place in place_of.values()}
        for track, place in places.items():
            for group in reversed(place.groups(0)):
                world.orient(group.vehicles[0], group.along)
                self._measure(group, routes[track].head_m)
                standing[track] += group.vehicles[::-1]
        cuts = [
            PlannedCut(0, part, destinations_of(world.stock, part), track, track)
            for track, adjacent in groupby(wagons, lambda wagon: int(place_of[wagon].berth.bowl_index or 0))
            for part in divide(list(adjacent), world.stock, routes[track])
        ]
        draw_runners(world, [cut.vehicles for cut in cuts], state.scenario.seed)
        stand = ApproachPosition([hump.approach[-1]], 0, mover.length_m, 1, None)
        train = TrainToHump(name, wagons, mover.engine, stand, reports_end=False)
        parts = world, state.desk, Journal(world), hump, routes, [train], standing, cuts
        destinations = {track: [place.label] for track, place in places.items()}
        self._hump_state = HumpState(*parts, destinations, self._start_m, first_cut, spill=False)
        self._own = {*mover.consist(), *(wagon for group in standing for wagon in group)}
        self._own_array = np.array(sorted(self._own))
        self._humping = Humping(self._hump_state, state.scenario.seed)
        self._front_m = [self._hump_state.front_m(cut.vehicles[0]) for cut in cuts]
        self._busy_s = world.time_s  # when a cut was last short of its track
        self._ended = state.clock.env.event()

    def work(self, recorded: list[Cut]) -> Task[list[Cut]]:
        """Hump. Add the cuts that left the train to a list, and return them."""
        state, mover = self._state, self._mover
        state.world.connect_brakes(mover.wagons(), False)
        state.clock.control, mover.may_couple = self, True
        yield self._ended
        cuts = self._humping.outcomes.finish(self._humping.descent.estimates)[0]
        kept, sense = set(mover.wagons()), state.world.bodies.sense
        during_s = self._since_s, state.world.time_s
        gone = [
            replace(cut, start_m=at_m, during_s=during_s, sense=int(sense[cut.vehicles[0]]))
            for cut, at_m in zip(cuts, self._front_m, strict=True)
            if cut.vehicles[0] not in kept
        ]
        for event in self._hump_state.journal.events:
            cut = len(recorded) + event.cut if event.cut is not None and event.cut < len(gone) else None
            state.journal.events.append(replace(event, cut=cut, train=self._name))
        state.journal.stuck += self._hump_state.journal.stuck
        recorded += gone
        return gone

    def advance(self, until: int) -> None:
        world = self._state.world
        if self._humping.plan_if_due():
            self._stop_creepers()
            if world.yard.bodies["awake"][world.yard.vehicles["body"][self._own_array]].any():
                self._still_s = world.time_s
            if self._hump_state.journal.stuck or world.time_s - self._still_s >= _STILL_S:
                self._state.clock.control = None
                self._state.clock.call(self._ended.succeed)
                return
        self._humping.advance(until)

    def _stop_creepers(self) -> None:
        """Have a skate laid for a cut that barely rolls on. It could keep the hump for half an hour."""
        world, desk, runners = self._state.world, self._state.desk, self._humping.descent.runners
        if not (self._humping.pushing.done and all(runner.is_clear for runner in runners)):
            self._busy_s = world.time_s
        elif world.time_s > self._busy_s + _RUN_OUT_S:
            for wagon in (runner.vehicles[0] for runner in runners):
                if 0 < world.speed_ms(wagon) < _CREEPING_MS and not desk.skates.get(wagon):
                    desk.secure(wagon, 1, 0)

    def notice(self, events: Sequence[PhysicsEvent]) -> None:
        self._humping.notice([event for event in events if vehicle_of(event) in self._own])

    def _measure(self, group: Group, shift_m: float) -> None:
        world, numbers = self._state.world, group.vehicles
        half_m = np.array([world.stock[number].length_m / 2 for number in numbers])
        front_m = group.near_m + shift_m + world.yard.vehicles["offset_m"][numbers] + half_m
        self._start_m[numbers] = front_m - world.travelled_m[numbers]
