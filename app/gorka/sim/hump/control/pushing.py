"""Pushes the trains over the crest one after another, as fast as the intervals between their cuts allow."""

import math
from itertools import pairwise

from gorka.model.messages import Message
from gorka.physics.kernel import direct
from gorka.physics.laws_kernel import most_braking_n
from gorka.physics.step_kernel import DRIVER_MS2
from gorka.physics.tables_kernel import NONE
from gorka.recording.recording import EventKind
from gorka.sim.desk import switches_on
from gorka.sim.hump.control.descent import Descent
from gorka.sim.hump.control.forecast_kernel import safe_push_ms, shortfall_s
from gorka.sim.hump.control.routing import Routing
from gorka.sim.hump.control.runners import Runner
from gorka.sim.hump.state import HumpState, TrainToHump
from gorka.sim.movement.hump_routes import AT, PUSHED

PLAN_S = 1.0  # how often the control plans anew
_DRAWING_UP_MS = 3.0  # toward the hump, from a receiving track
_LIGHT_ENGINE_MS = 5.0
_SPEED_STEP_MS = 0.1  # orders are no finer than a driver can follow
_BRAKE_SHARE = 0.7  # of the engine's brake that a plan counts on
_COMING_M = 45.0  # a cut further from its parting than this can still be held back later
_SLOW_START_S = 2.0  # what a cut loses if it parts from a train that has slowed
_safe_push_ms = direct(safe_push_ms)
_shortfall_s = direct(shortfall_s)


class Pushing:
    def __init__(self, state: HumpState, descent: Descent, routing: Routing) -> None:
        self._state, self._descent, self._routing = state, descent, routing

        self._index = 0
        rows = state.world.yard.vehicles
        self._brakes_n = [sum(most_braking_n(rows[unit], 1.0) for unit in t.engines) for t in state.trains]
        self._ordered_ms = 0.0
        self._started = self._humped = False
        self._pace: EventKind | None = None
        self.hand_ms: float | None = None  # the speed that a person has ordered
        self.lacks_room: Runner | None = None
        self.calm_s = 0.0  # for how long it need not plan again

    @property
    def done(self) -> bool:
        return self._index == len(self._state.trains)

    @property
    def is_ordered_on(self) -> bool:
        return self._ordered_ms > 0

    def set_by_hand(self, by_hand: bool, speed_ms: float | None) -> None:
        """With no speed it keeps that which was ordered, or before the start the usual one."""
        if speed_ms is None:
            pushed = self._started and not self._humped
            speed_ms = self._ordered_ms if pushed else self._state.hump.speed_ms
        self.hand_ms = speed_ms if by_hand else None

    def plan(self) -> None:
        self.calm_s = 0.0
        if self.done:
            return
        train = self._state.trains[self._index]
        waiting = self._descent.waiting(self._index)
        if not waiting:
            self._withdraw(train)
        elif self._started or self._set_route(train):
            self._started = True
            self._push(train, waiting)

    def _set_route(self, train: TrainToHump) -> bool:
        desk, graph = self._state.desk, self._state.world.station.graph
        head_m = graph.length_of(train.stand.darts) - train.stand.head_m
        return desk.set_route(
            switch for switch in switches_on(graph, train.stand.darts) if switch[2] > head_m
        )

    def _push(self, train: TrainToHump, waiting: list[Runner]) -> None:
        state, first = self._state, waiting[0]
        world, usual_ms = state.world, state.hump.speed_ms
        braking_ms2, speed_ms = self._braking_ms2(train), world.speed_ms(train.engines[0])
        is_open = world.yard.bodies["loose"][world.body_of(train.engines[0])] != NONE
        to_go_m = [max(runner.row["parting_m"] - runner.place_m, 0.0) for runner in waiting]

        self.lacks_room = None if is_open or self._routing.find_room(first) else first
        # A cut that is let go cannot be held back, so its coupler is opened only just before it parts.
        near = to_go_m[0] <= 2 * PLAN_S * speed_ms + 1
        if self.hand_ms is not None and not self.lacks_room:
            if near and not is_open and self.hand_ms > 0:
                state.desk.uncouple(first.vehicles[-1])
            self._order(train, self.hand_ms)
            return
        first_ms = 0.0 if self.lacks_room else self._safe_ms(first)
        if near and not is_open and first_ms >= min(speed_ms + _SPEED_STEP_MS, usual_ms):
            state.desk.uncouple(first.vehicles[-1])
            is_open = True

        coming = [runner for runner, far_m in zip(waiting[1:], to_go_m[1:], strict=True) if far_m < _COMING_M]
        limits = [usual_ms if is_open else first_ms, *map(self._safe_ms, coming)]
        if self.lacks_room:
            limits[0] = math.sqrt(2 * braking_ms2 * max(to_go_m[0] - 5, 0))
        for (leader, follower), leader_m in zip(pairwise(waiting), to_go_m, strict=False):
            if 2 * braking_ms2 * leader_m >= usual_ms**2:  # it could stop before this one parts
                break
            parting_ms = self._parting_ms(leader, follower, braking_ms2)
            limits.append(math.sqrt(parting_ms**2 + 2 * braking_ms2 * leader_m))
        order_ms = min(usual_ms if self.hand_ms is None else self.hand_ms, usual_ms, *limits)
        if is_open or order_ms == first_ms == usual_ms:  # never stop with a cut balanced on the crest
            order_ms = max(order_ms, 3 * _SPEED_STEP_MS)
        if order_ms == usual_ms and first.vehicles[0] == train.wagons[0]:
            order_ms = self._approach_ms(usual_ms, _DRAWING_UP_MS, -first.place_m - 40, braking_ms2)
        if order_ms != usual_ms:
            order_ms = round(math.floor(order_ms / _SPEED_STEP_MS) * _SPEED_STEP_MS, 2)
        if order_ms == usual_ms:
            self.calm_s = math.inf if is_open else (to_go_m[0] - 1) / max(speed_ms, usual_ms) - 1.9 * PLAN_S
        self._order(train, order_ms)
        self._report_pace(train, first)

    def _safe_ms(self, runner: Runner) -> float:
        descent, safe_ms = self._descent, self._state.hump.speed_ms
        usual_ms, place_m = safe_ms, runner.place_m
        for leader in descent.leaders(runner):
            conflicts = self._state.routes.conflicts(leader.track, runner.track)
            behind_ms = _safe_push_ms(runner.own, place_m, usual_ms, leader.own, leader.tail_m, conflicts)
            safe_ms = min(safe_ms, behind_ms)
        return safe_ms

    def _parting_ms(self, leader: Runner, follower: Runner, braking_ms2: float) -> float:
        """Return the speed at which a leader may part, if the train is still to hold back the next cut."""
        usual_ms = safe_ms = self._state.hump.speed_ms
        conflicts = self._state.routes.conflicts(leader.track, follower.track)
        parting_m, then_m = follower.row["parting_m"], leader.row["parting_m"] - leader.length_m
        # The cut is held before it parts, and before any switch that it meets while it is still pushed.
        early = conflicts[(conflicts[:, AT] <= parting_m) & (conflicts[:, PUSHED] > 0)]
        holds = [(parting_m, conflicts[conflicts[:, AT] > parting_m])]
        holds += [(row[AT], row[None]) for row in early]
        for hold_m, rows in holds:
            lacking_s = _shortfall_s(follower.own, -math.inf, leader.own, -math.inf, rows)
            if lacking_s > 0:
                between_m = max(hold_m - then_m - 1, 1.0)
                headway_s = between_m / usual_ms + lacking_s + _SLOW_START_S
                braked_s = min(headway_s, math.sqrt(2 * between_m / braking_ms2))
                safe_ms = min(safe_ms, between_m / braked_s + braking_ms2 * braked_s / 2)
        return safe_ms

    def _braking_ms2(self, train: TrainToHump) -> float:
        yard = self._state.world.yard
        force_n = self._brakes_n[self._index]
        inertia_kg = yard.bodies["inertia_kg"][self._state.world.body_of(train.engines[0])]
        return _BRAKE_SHARE * min(force_n / inertia_kg + 0.01, DRIVER_MS2)

    @staticmethod
    def _approach_ms(final_ms: float, most_ms: float, to_go_m: float, braking_ms2: float) -> float:
        return max(min(math.sqrt(final_ms**2 + 2 * braking_ms2 * max(to_go_m, 0)), most_ms), final_ms)

    def _withdraw(self, train: TrainToHump) -> None:
        """Stop the engine, and draw it back if another train needs the hump."""
        state, engine = self._state, train.engines[0]
        if not self._humped and train.reports_end:
            text = Message("Train {} is humped.", train.name)
            state.journal.add(EventKind.TRAIN_HUMPED, text, vehicle=engine)
        self._humped = True
        to_go_m = state.front_m(engine) + train.stand.park_m if train.stand.park_m is not None else 0.0
        if to_go_m > 0:
            self._order(train, -round(self._approach_ms(1.0, _LIGHT_ENGINE_MS, to_go_m - 10, DRIVER_MS2 / 2)))
            return
        self._order(train, 0.0)
        if state.world.speed_ms(engine) == 0:
            self._index += 1
            self._started = self._humped = False
            self._pace = None

    def _order(self, train: TrainToHump, speed_ms: float) -> None:
        if speed_ms != self._ordered_ms:
            self._ordered_ms = speed_ms
            self._state.desk.drive(train.engines[0], speed_ms)

    def _report_pace(self, train: TrainToHump, first: Runner) -> None:
        share, cut = self._ordered_ms / self._state.hump.speed_ms, first.cuts[0]
        number = self._state.cut_number(cut)
        if share >= 1 and self._pace is not EventKind.PUSHING:
            pace, text = EventKind.PUSHING, Message("Train {} is pushed at full speed.", train.name)
        elif share == 0 and self._state.world.speed_ms(train.engines[0]) == 0:
            what = Message("a track with room" if self.lacks_room else "the cuts ahead to clear its way")
            pace, text = EventKind.HELD, Message("Pushing has stopped: cut {} waits for {}.", number, what)
        elif share < 0.75 and self._pace is not EventKind.HELD:
            pace, text = EventKind.SLOWED, Message("Pushing slows at cut {}, to keep the intervals.", number)
        else:
            return
        if pace is not self._pace:
            self._pace = pace
            self._state.journal.add(pace, text, cut, first.vehicles[0], self._ordered_ms)
