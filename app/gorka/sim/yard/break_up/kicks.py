"""Break-up on a flat lead: the engine gathers speed, brakes hard, and the loose cut runs on by itself."""

import math
from collections.abc import Mapping, Sequence
from contextlib import AbstractContextManager
from itertools import accumulate, takewhile

import numpy as np
import simpy

from gorka.model.messages import Message
from gorka.model.track.geometry import Path
from gorka.physics.laws_kernel import most_braking_n
from gorka.physics.resistance import class_resistance
from gorka.physics.tables import vehicle_table
from gorka.recording.recording import EventKind
from gorka.sim.hump.setup import draw_runners
from gorka.sim.hump.skatemen import braking_skates
from gorka.sim.movement.course import Course
from gorka.sim.movement.mover import Mover
from gorka.sim.movement.places import BerthState
from gorka.sim.movement.securing import secure, unsecure
from gorka.sim.movement.state import ShiftState
from gorka.sim.movement.ways import KICKING_RUN_M
from gorka.sim.queues import Task
from gorka.sim.yard.break_up.bowl_runs import BowlRuns
from gorka.units import GRAVITY_MS2, KMH_PER_MS

_LEAST_BRAKING_MS2 = 0.07  # by the engine alone; it limits the mass that is drawn out at once
_LONGEST_CUT = 8
_AIR = 0.0004  # N/N at these speeds
_MEETING_MS = 1.0
_SPARE_M = 30.0
_LOOK_S = 0.5


def _braking_n(mover: Mover, speed_ms: float) -> float:
    world = mover.state.world
    rows = vehicle_table([world.stock[unit] for unit in mover.engine], world.weather)
    return sum(most_braking_n(row, speed_ms) for row in rows)


def part_to_draw(mover: Mover, wagons: Sequence[int], most_m: float) -> int:
    """Return how many wagons, from the engine, fit on the lead and can be stopped by the engine's brake."""
    stock = mover.state.world.stock
    most_kg = _braking_n(mover, 3.0) / _LEAST_BRAKING_MS2
    lengths_m = accumulate(stock[wagon].length_m for wagon in wagons)
    masses_kg = accumulate(stock[wagon].mass_kg for wagon in wagons)
    return max(sum(m <= most_m and kg <= most_kg for m, kg in zip(lengths_m, masses_kg, strict=True)), 1)


class Kicks:
    def __init__(
        self, runs: BowlRuns, operation: int, place_of: Mapping[int, BerthState], coming: set[int]
    ) -> None:
        """`coming` are the wagons of the train that have yet to reach their tracks."""
        self._runs, self._mover, self._operation = runs, runs.mover, operation
        self._state: ShiftState = runs.mover.state
        self._place_of, self._coming = place_of, coming
        self._rolling: dict[BerthState, simpy.Process] = {}

    def kick_all(self) -> Task[None]:
        state, runs, stock = self._state, self._runs, self._state.world.stock
        while wagons := self._mover.wagons()[::-1]:
            place, no_hump = self._place_of[wagons[0]], stock[wagons[0]].no_hump
            alike = takewhile(lambda w: self._place_of[w] is place and stock[w].no_hump == no_hump, wagons)  # noqa: B023
            cut = list(alike)[:_LONGEST_CUT]
            self._coming.difference_update(cut)
            later_m = state.places.length_m(w for w in self._coming if self._place_of[w] is place) + _SPARE_M
            yield from runs.draw_back(self._operation)
            if (rolling := self._rolling.pop(place, None)) and rolling.is_alive:
                with state.ledger.doing(Message("The last cut runs out"), self._operation, physical=True):
                    yield rolling
            if not no_hump and runs.room_m(place) > state.places.length_m(cut) + _SPARE_M / 2:
                yield from self._kick(cut, place, later_m)
            if cut[0] in self._mover.wagons():
                name = Message("Push {} into track {}", state.named(cut), place.name)
                yield from runs.push_in(self._operation, name, place, later_m, len(cut))
            elif runs.room_m(place) < 0:
                name = Message("Push clear into track {}", place.name)
                yield from runs.push_in(self._operation, name, place, later_m)
        yield from runs.draw_back(self._operation)
        if last := [each for each in self._rolling.values() if each.is_alive]:
            with state.ledger.doing(Message("The last cuts run out"), self._operation, physical=True):
                yield state.clock.env.all_of(last)

    def _kick(self, cut: list[int], place: BerthState, later_m: float) -> Task[None]:
        """Kick a cut, and wait until it has cleared the switches or has stopped among them."""
        state, mover, world, course = self._state, self._mover, self._state.world, self._runs.course(place)
        near_m, far_m = self._runs.clear_m(place, course)
        wall_m = near_m + self._runs.room_m(place)
        aim_m = min(wall_m, near_m + later_m + state.places.length_m(cut) + _SPARE_M)
        last_m = min(self._runs.origin_m + _SPARE_M, near_m)  # where the consist must have stopped
        draw_runners(world, [cut], state.scenario.seed)
        with self._step(cut, place) as step:
            yield from state.delay(Message("Prepare to uncouple"), step, state.scenario.delays.uncoupling_s)
            self._runs.last = course
            yield from mover.start_along(step, course.darts, far_m, state.scenario.limits.kicking_ms)
            world.connect_brakes(mover.wagons(), False)
            needed_ms = self._needed_ms(cut, course, aim_m)
            most_ms = min(state.scenario.limits.kicking_ms, mover.top_ms)
            inertia_kg = float(world.yard.vehicles["inertia_kg"][mover.consist()].sum())
            slowing_ms2 = 0.8 * min(_braking_n(mover, most_ms) / inertia_kg, 0.25)
            world.drive(mover.engine[0], most_ms)
            while True:
                yield state.clock.sleep(_LOOK_S)
                speed_ms = mover.speed_ms
                stopped_m = mover.head_m + 3 * speed_ms + speed_ms**2 / (2 * slowing_ms2)
                enough_ms = min(needed_ms[max(int(mover.head_m), 0)], 0.97 * most_ms)
                if speed_ms >= enough_ms or stopped_m > last_m:
                    break
            state.desk.uncouple(cut[-1], kick=True)
            mover.may_couple = True
            yield from mover.halt()
            world.yard.bodies["loose"][world.body_of(mover.engine[0])] = -1
            mover.end(keep_locks=True)
            if cut[0] in mover.wagons():
                return
            text = Message("{} at {:.0f} km/h.", state.ledger[step].name, speed_ms * KMH_PER_MS)
            state.journal.add(EventKind.KICKED, text, None, cut[0], speed_ms, state.ledger[step].train)
            place.vehicles.update(cut)
            rolling = state.clock.env.process(self._skateman(cut, place, course, wall_m))
            self._rolling[place] = rolling
        yield from self._runs.draw_back(self._operation)
        name = Message("The cut clears the switches")
        with state.ledger.doing(name, self._operation, vehicles=tuple(cut), physical=True):
            while rolling.is_alive and course.group(cut[0]).near_m < near_m + _SPARE_M / 3:
                yield state.clock.sleep(4 * _LOOK_S)

    def _step(self, cut: list[int], place: BerthState, physical: bool = False) -> AbstractContextManager[int]:
        name, track = Message("Kick {} to track {}", self._state.named(cut), place.name), place.berth.track
        return self._state.ledger.doing(
            name, self._operation, vehicles=tuple(cut), track=track, physical=physical
        )

    def _needed_ms(self, cut: list[int], course: Course, aim_m: float) -> list[float]:
        """Return, for each metre, the speed that a rather bad runner of its weight needs to get there."""
        world = self._state.world
        rows, geometry = world.yard.vehicles[cut], world.station.geometry
        mean, deviation = class_resistance(4 * rows["mass_kg"].sum() / rows["axles"].sum())
        places_m = np.arange(int(aim_m) + 1) - self._state.places.length_m(cut) / 2
        darts, offsets_m = Path(geometry, course.darts).on_edges(places_m)
        rails = world.yard.rails[geometry.cell(darts >> 1, offsets_m)[0]]
        losses_m = (
            np.diff(rails["z_m"]) + mean + deviation + _AIR + rows["frost"].mean() * rails["frosty"][1:]
        )
        squared, speeds_ms = _MEETING_MS**2, [_MEETING_MS]
        first = int(self._runs.origin_m - KICKING_RUN_M) - 5
        for loss_m, turning in zip(losses_m[::-1].tolist(), rails["turning"][:0:-1].tolist(), strict=True):
            if len(speeds_ms) < len(places_m) - first:
                squared = max(squared + 2 * GRAVITY_MS2 * (loss_m + turning * squared), _MEETING_MS**2)
            speeds_ms.append(math.sqrt(squared))
        return speeds_ms[::-1]

    def _skateman(self, cut: list[int], place: BerthState, course: Course, wall_m: float) -> Task[None]:
        """Brake a cut on skates if it would meet the wagons ahead too fast, and secure it where it stops."""
        state, world = self._state, self._state.world
        skates, slowing_ms2 = braking_skates(world, cut[0], cut)
        laid = False
        final_ms = _MEETING_MS if len(place.vehicles) > len(cut) else 0.0
        while world.yard.bodies["awake"][world.body_of(cut[0])]:
            group, speed_ms = course.group(cut[0]), world.speed_ms(cut[0])
            to_go_m = wall_m - group.far_m - 2 - speed_ms * _LOOK_S
            too_fast = speed_ms > final_ms and speed_ms**2 - final_ms**2 > 1.6 * slowing_ms2 * to_go_m
            brakes = (
                too_fast or speed_ms < 0 or len(group.vehicles) > len(cut) or (laid and speed_ms > final_ms)
            )
            if brakes != laid:
                laid = brakes
                state.desk.secure(cut[0], skates * laid, skates * laid)
            yield state.clock.sleep(_LOOK_S if to_go_m < 60 else 4 * _LOOK_S)
        unsecure(state, cut)
        secure(state, course.group(cut[0]).vehicles)
        state.places.note(place)
