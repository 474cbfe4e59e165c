"""The hump engine takes wagons that may not roll down to their track, at the head of its train."""

import math
from enum import Enum, auto

from gorka.model.messages import Message
from gorka.model.scenario import Delays
from gorka.recording.recording import EventKind
from gorka.sim.desk import SECTION_M, switches_on
from gorka.sim.hump.overflow import overflow, spare_track
from gorka.sim.hump.state import HumpState, PlannedCut
from gorka.sim.journal import wagons_named
from gorka.sim.movement.securing import skates_needed

_SPEED_MS = 4.1  # just under 15 km/h, through the retarders and the short turnouts
_CREEPING_MS, _CREPT_M = 0.4, 6.0  # before each stop
_SLOWING_MS2 = 0.08
_SHORT_M = 3.0  # of the wagons ahead, or of the skates
_REST_M = 25.0  # before the crest
_SPARE_M = 50.0  # left free on the track, besides the length of all that is still to be humped


class _Step(Enum):
    SET_ROUTE = auto()
    PUSH = auto()
    LEAVE = auto()
    DRAW_BACK = auto()
    DONE = auto()


class TakingDown:
    def __init__(self, state: HumpState, cut: PlannedCut, later_m: float) -> None:
        """All in the bowl must be at rest, and in `standing`. `later_m` of wagons follow in the run."""
        self._state, self.cut, stock = state, cut, state.world.stock
        self._train = state.trains[cut.train]
        self._engine = self._train.engines[0]
        self._behind = self._train.wagons[self._train.wagons.index(cut.vehicles[-1]) + 1 :]
        self._what = wagons_named(stock, cut.vehicles)
        self._step, self._ordered_ms, self._leave_s = _Step.SET_ROUTE, 0.0, 0.0
        length_m = sum(stock[wagon].length_m for wagon in cut.vehicles)
        self._find_room(length_m + _SHORT_M)
        wanted_m = state.routes[cut.track].clear_m + length_m + later_m + _SPARE_M
        self._goal_m = min(self._contact_m(cut.track) - _SHORT_M, wanted_m)
        self._rest_m = -min(_REST_M, self._train.stand.head_m)
        state.world.connect_brakes([*cut.vehicles, *self._behind], True)

    @property
    def done(self) -> bool:
        return self._step is _Step.DONE

    @property
    def is_uncoupling(self) -> bool:
        return self._step is _Step.LEAVE and self._state.world.time_s < self._leave_s

    @property
    def why_stuck(self) -> Message:
        return Message(
            "The engine cannot take {} down and return. Check the profile of the hump.", self._what
        )

    def plan(self, halted: bool) -> None:
        """Call it every second. `halted` is a person's order to stop."""
        state, world = self._state, self._state.world
        head = self.cut.vehicles[0]
        if self._step is _Step.DRAW_BACK:
            head = [*self._behind, self._engine][0]
        head_m = state.front_m(head)
        if halted:
            self._order(0.0)
        elif self._step is _Step.SET_ROUTE:
            self._set_route(head_m)
        elif self._step is _Step.PUSH and self._run(self._goal_m - head_m, 1):
            self._leave_s = world.time_s + self._secure() * Delays.skate_s + Delays.uncoupling_s
            self._step = _Step.LEAVE
        elif self._step is _Step.LEAVE and world.time_s >= self._leave_s:
            self._leave()
        elif self._step is _Step.DRAW_BACK and self._run(head_m - self._rest_m, -1):
            world.connect_brakes(self._behind, False)
            state.desk.lock((), ())
            self._step = _Step.DONE

    def _contact_m(self, track: int) -> float:
        standing = self._state.standing[track]
        return self._state.tail_m(standing[-1]) if standing else self._state.routes[track].skate_m

    def _find_room(self, needed_m: float) -> None:
        state, cut = self._state, self.cut
        room_m = [self._contact_m(track) - route.clear_m for track, route in enumerate(state.routes.all)]
        if room_m[cut.track] >= needed_m:
            return
        if (spare := spare_track(state.destinations, room_m, needed_m)) is None:
            remedy = Message("Hump fewer wagons, or in better weather.")
            text = Message(
                "No bowl track within reach has room for {}, which may not be humped. {}", self._what, remedy
            )
            state.journal.add(EventKind.STUCK, text, vehicle=cut.vehicles[0])
            return
        text = overflow(state.routes, cut.track, spare, cut.destination, state.destinations)
        state.journal.add(EventKind.TRACK_FULL, text, vehicle=cut.vehicles[0])
        cut.track = cut.bound_for = spare

    def _set_route(self, head_m: float) -> None:
        state, desk, graph = self._state, self._state.desk, self._state.world.station.graph
        route, approach = state.routes[self.cut.track], self._train.stand.darts
        switches = switches_on(graph, approach, graph.length_of(approach))
        switches = [each for each in switches if each[2] > state.tail_m(self._train.engines[-1])]
        switches += route.switches
        # The train may have stopped on a switch just beyond the crest.
        wrong_m = [at_m for node, way, at_m in switches if desk.switch_positions[node] != way]
        is_in_the_way = any(0 <= at_m < head_m + SECTION_M + 1 for at_m in wrong_m)
        if not self._run(head_m - self._rest_m if is_in_the_way else 0.0, -1):
            return
        if desk.set_route(switches):
            retarders = [index for *_, index in state.world.station.retarders_on(route.path)]
            for index in retarders:
                desk.set_stage(index, 0)
            desk.lock([node for node, _, _ in switches], retarders)
            self._step = _Step.PUSH

    def _secure(self) -> int:
        """Lay skates on both sides, since later cuts will strike these wagons. Return their number."""
        world, wagons = self._state.world, self.cut.vehicles
        axles = sum(world.stock[wagon].axles for wagon in wagons)
        each_side = max(skates_needed(axles, world.falling(wagons), math.hypot(*world.weather.wind_ms)))
        self._state.desk.secure(wagons[0], each_side, each_side)
        return 2 * each_side

    def _leave(self) -> None:
        state, wagons = self._state, self.cut.vehicles
        state.world.connect_brakes(wagons, False)
        state.world.split(wagons[-1], [*self._behind, self._engine][0])
        text = Message(
            "The engine has taken {} down to track {}.", self._what, state.routes[self.cut.track].name
        )
        state.journal.add(EventKind.SHUNTED, text, vehicle=wagons[0])
        self._step = _Step.DRAW_BACK

    def _run(self, to_go_m: float, way: int) -> bool:
        """Drive so far toward the bowl (1) or away from it (-1). Return whether the train stands there."""
        if to_go_m <= 0:
            self._order(0.0)
            return self._state.world.speed_ms(self._engine) == 0
        speed_ms = math.sqrt(2 * _SLOWING_MS2 * max(to_go_m - _CREPT_M, 0))
        self._order(way * round(min(max(speed_ms, _CREEPING_MS), _SPEED_MS), 1))
        return False

    def _order(self, speed_ms: float) -> None:
        if speed_ms != self._ordered_ms:
            self._ordered_ms = speed_ms
            self._state.desk.drive(self._engine, speed_ms)
