"""Drives one half-run at a time: sets its switches, runs it by traction and brakes, and frees the route."""

import math
from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import partial

import simpy

from gorka.model.messages import Message
from gorka.physics.step_kernel import ARRIVED_M
from gorka.physics.world import Coupled, Passed, PhysicsEvent, Struck
from gorka.recording.recording import EventKind
from gorka.recording.shift import Route
from gorka.sim.desk import switches_on
from gorka.sim.movement.course import Course, Group
from gorka.sim.movement.state import ShiftState
from gorka.sim.queues import Task
from gorka.units import KMH_PER_MS

SLOWING_MS2 = 0.15  # well within what any train's brakes give, so that a falling gradient is covered too
CREEP_M = 4.0  # run at coupling speed
_MARK_M = 10.0  # sections are freed at steps of this length
_STALLED_LOOKS = 4
_THROW_TRIES, _THROW_AGAIN_S = 60, 2.0
_PUSHING, _PULLING = Message("Half-run (−)"), Message("Half-run (+)")
_THROWING = Message("Throw the switches")


@dataclass(eq=False)
class Stretch:
    """A half-run as it is locked. Places are on its course."""

    course: Course
    pushing: bool
    from_m: float  # the tail at its start
    to_m: float  # the furthest that the head may go
    locked_s: float = 0.0
    releases: dict[int, float] = field(default_factory=dict)  # sections that no later one needs
    lag_m: float = 0.0  # how far behind the tail they are kept
    on_leaving: list[tuple[float, Callable[[], object]]] = field(default_factory=list)

    def darts_used(self) -> list[tuple[int, float]]:
        """Return the darts that the consist stands on or runs over, each with the place of its end."""
        spans = zip(self.course.darts, self.course.bounds_m, self.course.bounds_m[1:], strict=False)
        return [
            (dart, end_m) for dart, start_m, end_m in spans if end_m > self.from_m and start_m < self.to_m
        ]

    def behind_m(self, place_m: float) -> float:
        """Return where the tail is when a place is given up."""
        return math.ceil((place_m + 1 + self.lag_m) / _MARK_M) * _MARK_M


def ran_into_end(who: str, event: Struck) -> Message:
    return Message("{} ran into the end of its way at {:.1f} km/h.", who, event.speed_ms * KMH_PER_MS)


class Driver:
    def __init__(self, state: ShiftState, name: str, engine: Sequence[int]) -> None:
        self.state, self.name, self.engine = state, name, list(engine)
        self.may_couple = False
        self._world, self._driven = state.world, min(engine)
        self._travelled_m = state.world.odometer(self._driven)
        self._marks: list[tuple[float, Callable[[], object]]] = []  # by place of the tail, the last first
        self._freeing: list[Callable[[], object]] = []  # the marks that give up a section or a track
        self._woken: simpy.Event | None = None
        self._base_m = self.top_ms = self._work_j = self._began_m = self._seen_m = 0.0
        self._activity = self._still = 0

    @property
    def is_present(self) -> bool:
        return self._world.body_of(self._driven) >= 0

    @property
    def tail_m(self) -> float:
        return self._travelled_m() - self._base_m

    @property
    def length_m(self) -> float:
        return self._world.length_m(self._driven)

    @property
    def head_m(self) -> float:
        return self.tail_m + self.length_m

    @property
    def speed_ms(self) -> float:
        return self._world.speed_ms(self._driven)

    @property
    def now_s(self) -> float:
        """Return the time at which a mark is passed."""
        return self._world.time_s

    def consist(self) -> list[int]:
        """Return the engine and all that is coupled to it, the driven unit first."""
        vehicles = self._world.coupled(self._driven)
        if vehicles[-1] in self.engine and vehicles[0] not in self.engine:
            vehicles = vehicles[::-1]
        return self.engine + [vehicle for vehicle in vehicles if vehicle not in self.engine]

    def wagons(self) -> list[int]:
        """Return the wagons, from the engine."""
        return self.consist()[len(self.engine) :]

    def limit_ms(self, stretch: Stretch, most_ms: float) -> float:
        edges = [dart >> 1 for dart, _ in stretch.darts_used()]
        return min(most_ms, float(self.state.limit_ms[edges].min()))

    def set_switches(self, stretch: Stretch, head_m: float, step: int) -> Task[tuple[str, ...]]:
        """Throw the switches ahead, and return their names once all lie right."""
        state, graph = self.state, self._world.station.graph
        desk, switches = state.desk, switches_on(graph, stretch.course.darts)
        ahead = [(node, way) for node, way, at_m in switches if head_m < at_m < stretch.to_m]
        wrong = [
            (node, way) for node, way in ahead if desk.switch_positions[node] != way or desk.is_moving(node)
        ]
        if wrong:
            with state.ledger.doing(_THROWING, step, physical=True, rigid=True):
                for _ in range(_THROW_TRIES):
                    if not (refused := [node for node, way in wrong if not desk.throw(node, way)]):
                        break
                    yield state.clock.sleep(_THROW_AGAIN_S)
                else:
                    name = graph.nodes[refused[0]].name
                    text = Message("{} waits for switch {}, which has a vehicle on it.", self.name, name)
                    yield state.get_stuck(text, self._driven)
                yield state.clock.sleep(max(graph.nodes[node].throw_s for node, _ in wrong))
        return tuple(graph.nodes[node].name for node, _ in ahead)

    def begin(
        self, stretch: Stretch, step: int, switches: tuple[str, ...], most_ms: float, train: bool
    ) -> None:
        """Take up a half-run whose switches are set, and clear its signals."""
        state, world, course = self.state, self._world, stretch.course
        group = course.group(self._driven)
        world.orient(self._driven, group.along)
        self._base_m, self._began_m = self._travelled_m() - group.near_m, group.near_m
        self.top_ms, self._work_j = self.limit_ms(stretch, most_ms), self._done_j()
        inside = 2 * len(state.layout.blocked)
        pushing = stretch.pushing and len(group.vehicles) > len(self.engine)
        self._activity = state.ledger.open(
            _PUSHING if pushing else _PULLING,
            step,
            vehicles=tuple(self.consist()),
            physical=True,
            pushing=pushing,
            switches=switches,
            full=max(course.darts) < inside,
        )
        freed: dict[float, list[int]] = defaultdict(list)
        for section, place_m in stretch.releases.items():
            freed[stretch.behind_m(place_m)].append(section)
        marks = [(at, partial(state.interlocking.release, self.name, which)) for at, which in freed.items()]
        self._marks = [*marks, *((stretch.behind_m(place_m), call) for place_m, call in stretch.on_leaving)]
        self._freeing = [call for _, call in self._marks]
        if state.interlocking.notes_routes:
            self._note_route(stretch, group, step, train)
        self._marks.sort(key=lambda mark: -mark[0])
        self._watch()
        state.clock.drivers[self._driven], self._still = self, 0

    def _note_route(self, stretch: Stretch, group: Group, step: int, train: bool) -> None:
        state, course, inside = self.state, stretch.course, 2 * len(self.state.layout.blocked)
        under = [(dart, end_m) for dart, end_m in stretch.darts_used() if dart < inside]
        route = Route(self.name, step, stretch.locked_s, tuple(d for d, _ in under), [], not train, [])
        route.released_s = [math.inf] * len(under)
        state.interlocking.routes.append(route)
        for index, (_, end_m) in enumerate(under):
            self._marks.append((stretch.behind_m(end_m), partial(self._note_free, route, index)))
        for place_m, signal in state.interlocking.signals_along(course, group.far_m - 1, stretch.to_m):
            tail_m = place_m - group.length_m + 1
            self._marks.append((tail_m, partial(self._note_passed, route, len(route.signals))))
            route.signals.append((signal, self._world.time_s, math.inf))

    def end(self, keep_locks: bool = False) -> None:
        """Close the half-run. Its sections are given back, unless it has stopped where it is in the way."""
        activity = self.state.ledger[self._activity]
        activity.distance_m, activity.energy_j = self.tail_m - self._began_m, self._done_j() - self._work_j
        self.state.ledger.close(self._activity)
        for _, call in reversed(self._marks):
            if not (keep_locks and call in self._freeing):
                call()
        self._marks, self.may_couple = [], False
        self._watch()
        del self.state.clock.drivers[self._driven]

    def stop_at(self, place_m: float) -> Task[None]:
        """Stop with the head at a place, or as soon as may be if it is past."""
        if place_m - self.head_m > ARRIVED_M:
            self._aim(place_m, 0.0)
            yield from self.until(lambda: self.speed_ms == 0 and place_m - self.head_m <= ARRIVED_M)
        yield from self.halt()

    def stand_at(self, place_m: float) -> Task[None]:
        """End the half-run at a place on the open network, where the consist keeps its sections."""
        yield from self.stop_at(place_m)
        self.end(keep_locks=True)

    def halt(self) -> Task[None]:
        self._world.aim(self._driven, math.inf)
        self._world.drive(self._driven, 0.0)
        yield from self.until(lambda: self.speed_ms == 0)

    def couple_to(self, group: Group) -> Task[None]:
        """Run up to what stands ahead, at coupling speed for the last metres, and do not stop there."""
        before_m, self.may_couple = self.length_m, True
        self._aim(group.near_m - CREEP_M, self.state.scenario.limits.coupling_ms * 0.95)
        yield from self.until(lambda: self.length_m > before_m + 1)

    def pass_at(self, place_m: float, speed_ms: float = math.inf) -> Task[None]:
        """Run on until the head is at a place, having slowed to a speed."""
        tail_m = place_m - self.length_m
        self._aim(place_m, min(speed_ms, self.top_ms))
        self.mark(tail_m, float)
        yield from self.until(lambda: self.tail_m >= tail_m - 1e-6)
        self._world.aim(self._driven, math.inf)

    def mark(self, tail_m: float, call: Callable[[], object]) -> None:
        """Have something called when the tail is at a place on this half-run."""
        self._marks = sorted([*self._marks, (tail_m, call)], key=lambda mark: -mark[0])
        self._watch()

    def until(self, condition: Callable[[], bool]) -> Task[None]:
        while not condition():
            self._woken = self.state.clock.env.event()
            yield self._woken

    def notice(self, event: PhysicsEvent) -> None:
        if isinstance(event, Passed):
            while self._marks and self._marks[-1][0] <= self.tail_m + 1e-6:
                self._marks.pop()[1]()
            self._watch()
        elif isinstance(event, Struck):
            text = ran_into_end(self.name, event)
            self.state.journal.add(EventKind.ACCIDENT, text, None, event.vehicle, event.speed_ms)
        elif isinstance(event, Coupled) and not self.may_couple:
            speed_kmh = event.closing_ms * KMH_PER_MS
            text = Message("{} ran into vehicles on its way at {:.1f} km/h.", self.name, speed_kmh)
            self.state.journal.add(EventKind.ACCIDENT, text, vehicle=event.rear)
        if self._woken:
            woken, self._woken = self._woken, None
            self.state.clock.call(woken.succeed)

    def check_progress(self) -> None:
        is_ordered = self._world.yard.bodies["ordered_ms"][self._world.body_of(self._driven)] != 0
        self._still = self._still + 1 if is_ordered and abs(self._travelled_m() - self._seen_m) < 0.5 else 0
        self._seen_m = self._travelled_m()
        if self._still == _STALLED_LOOKS:
            tonnes = sum(self._world.stock[wagon].mass_kg for wagon in self.wagons()) / 1000
            remedy = Message("Give it more units, or lighten the train.")
            text = Message("{} cannot move its {:.0f} t. {}", self.name, tonnes, remedy)
            self.state.get_stuck(text, self._driven)

    def _aim(self, head_m: float, speed_ms: float) -> None:
        self._world.aim(self._driven, self._travelled_m() + head_m - self.head_m, speed_ms, SLOWING_MS2)
        self._world.drive(self._driven, self.top_ms)

    def _watch(self) -> None:
        next_m = self._marks[-1][0] if self._marks else math.inf
        self._world.yard.vehicles["watch_m"][self._driven] = self._base_m + next_m

    def _done_j(self) -> float:
        return float(self._world.yard.vehicles["work_j"][self._driven])

    def _note_free(self, route: Route, index: int) -> None:
        route.released_s[index] = self.now_s

    def _note_passed(self, route: Route, index: int) -> None:
        route.signals[index] = (*route.signals[index][:2], self.now_s)
