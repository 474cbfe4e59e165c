"""Takes a consist along a way.

All half-runs up to the next berth are locked at once. So a move waits only where it stands clear, and
whoever holds a route is on the way to giving it back.
"""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import partial

from gorka.model.messages import Message
from gorka.recording.shift import Cause
from gorka.sim.desk import SECTION_M
from gorka.sim.movement.course import Course, Group
from gorka.sim.movement.driver import SLOWING_MS2, Driver, Stretch
from gorka.sim.movement.outside import APPROACH_M
from gorka.sim.movement.places import BerthState
from gorka.sim.movement.planner import BerthEnd, Way
from gorka.sim.movement.securing import open_far_end, unsecure
from gorka.sim.movement.state import ShiftState
from gorka.sim.queues import Obstacle, Task

_OVERRUN_M = 2.5
INSIDE_M = 3.0  # kept from a fouling point


@dataclass(frozen=True)
class Onward:
    """What a way that ends on the open network goes on to."""

    darts: Sequence[int] = ()
    head_m: float = math.inf  # the furthest that the head goes, from the start of the way's last dart
    sections: Iterable[int] = ()  # locked with it
    lag_m: float = 0.0


class Mover(Driver):
    def __init__(
        self, state: ShiftState, name: str, engine: Sequence[int], place: BerthState | None = None
    ) -> None:
        super().__init__(state, name, engine)
        self.place = place  # where it stands, unless it is moving, outside or on the open network
        self.with_train = False  # it runs as a train, and not as a shunting move
        self.keeps_skates = False  # a train locomotive leaves them until the brakes have been tested
        self.coming: list[int] = []  # the wagons that it brings in from the line
        self.head_start_s = 0.0  # in the queue for routes
        self.holds_up: tuple[int, ...] = ()  # activities that wait with it for its next route
        self.entered_s = 0.0  # when it last came over the boundary
        self.course = Course(state.world, ())  # of the present half-run
        self._under: list[int] = []

    def most_ms(self, pushing: bool) -> float:
        limits = self.state.scenario.limits
        if self.with_train:
            return limits.train_ms
        if self.length_m < self.state.places.length_m(self.engine) + 1:
            return limits.light_ms
        return limits.pushing_ms if pushing else limits.pulling_ms

    def facing(self, darts: Sequence[int]) -> int:
        """Return the dart from which to plan a way, for a consist on the open network that will go so."""
        course = Course(self._world, darts)
        beyond_m = course.group(self._driven).far_m + SECTION_M + 2  # nearer switches cannot be thrown
        self._under = [
            dart for dart, start_m in zip(darts, course.bounds_m, strict=False) if start_m < beyond_m
        ]
        return self._under[-1]

    def set_off(
        self,
        step: int,
        find: Callable[[], Way | None],
        onward: Onward | None = None,
        on_leaving: Callable[[], object] | None = None,
    ) -> Task[Way]:
        """Lock a way, run all its half-runs but the last, and take that one up.

        `on_leaving` is called when the tail is off the berth, or at once if the consist is on none.
        """
        state, turn_s = self.state, self._world.time_s - self.head_start_s
        turn_s -= state.interlocking.ahead_s.get(state.ledger[step].train, 0.0)
        planned: dict[object, tuple[Way, list[Stretch], set[int]]] = {}
        planner = state.ways.planner

        def take() -> tuple[Way, list[Stretch]] | Obstacle:
            # Wagons that have rolled up to a waiting consist make it longer.
            key = planner.barred.edges, planner.barred.passes, self.is_present and self.length_m
            if key not in planned:
                if not (way := find()):
                    state.interlocking.withdraw(self.name)
                    return Obstacle(Cause.DISTURBANCE, Message("a way through"))
                planned[key] = way, *self._stretches(way, onward or Onward())
            way, stretches, sections = planned[key]
            obstacle = state.interlocking.lock(self.name, sections, turn_s, onward is not None)
            return obstacle or (way, stretches)

        holds_up, self.holds_up = self.holds_up, ()
        way, stretches = yield from state.interlocking.queue.get(step, take, lambda: turn_s, holds_up)
        for stretch in stretches:
            stretch.locked_s = self._world.time_s
        if isinstance(way.goal, BerthEnd) and way.goal.berth.bowl_index is not None:
            open_far_end(state, state.places[way.goal.berth])
        if on_leaving and self.place:
            stretches[0].on_leaving.append((self.place.berth.length_m, partial(state.clock.call, on_leaving)))
        elif on_leaving:
            on_leaving()
        for stretch in stretches:
            yield from self._take_up(stretch, step)
            if stretch is not stretches[-1]:
                yield from self.stop_at(stretch.to_m - _OVERRUN_M)
                self.end()
                yield from state.delay(Message("Reverse"), step, state.scenario.delays.reversing_s)
        return way

    def start_along(
        self, step: int, darts: Sequence[int], to_m: float, most_ms: float, onward: Onward | None = None
    ) -> Task[None]:
        """Take up a half-run on the open network, by the one engine that may stand there.

        It keeps all its sections, unless `onward` says which it still needs.
        """
        interlocking, course = self.state.interlocking, Course(self._world, darts)
        group = course.group(self._driven)
        stretch = Stretch(course, group.vehicles[0] in self.engine, group.near_m, to_m + _OVERRUN_M)
        yield from self.lock_also(step, interlocking.sections.along(darts, group.near_m, stretch.to_m))
        stretch.locked_s = self._world.time_s
        if onward:
            behind, kept = interlocking.sections.along(darts, 0, stretch.to_m), set(onward.sections)
            stretch.releases = {section: at_m for section, at_m in behind.items() if section not in kept}
            stretch.lag_m = onward.lag_m
        yield from self._take_up(stretch, step, most_ms)

    def lock_also(self, activity: int, sections: Iterable[int]) -> Task[None]:
        interlocking = self.state.interlocking
        held, turn_s = interlocking.held_by(self.name), self._world.time_s
        if (wanted := held | set(sections)) != held:
            lock = partial(interlocking.lock, self.name, wanted, turn_s, lasting=True)
            yield from interlocking.queue.get(activity, lock, lambda: turn_s)

    def press(
        self, groups: Sequence[Group], goal_m: Callable[[float], float], at_least: int = 0
    ) -> Task[int]:
        """Run in, coupling to what is in the way, and stop. Return how many skates had to be taken away.

        `goal_m` gives the place for the head from the length coupled on so far.
        """
        before_m, skates = self.length_m, 0
        for index, group in enumerate(groups):
            if index >= at_least and group.near_m > goal_m(self.length_m - before_m) + 2:
                break
            if self._world.body_of(group.vehicles[0]) != self._world.body_of(self._driven):
                yield from self.couple_to(group)
            if not self.keeps_skates:
                skates += unsecure(self.state, group.vehicles)
            self._world.connect_brakes(self.wagons(), True)
        yield from self.stop_at(goal_m(self.length_m - before_m))
        return skates

    def enter(self, way: Way, head_m: float = 0.0, at_least: int = 0) -> Task[int]:
        """End the last half-run wholly clear on its berth, with the head so far in if that can be."""
        place, (near_m, far_m) = self.state.places[way.entry.berth], way.entry.berth.clear_m(way.entry.end)
        start_m, own_m = self.course.end_m - place.berth.length_m, self.length_m

        def goal_m(coupled_m: float) -> float:
            return start_m + min(max(near_m + INSIDE_M + own_m + coupled_m, head_m), far_m - INSIDE_M)

        skates = yield from self.press(self.course.groups(place.vehicles), goal_m, at_least)
        self.end()
        self.state.interlocking.release(self.name)
        self.place = place
        self.state.places.add(place, self.consist(), self.name)
        return skates

    def run_out(self) -> Task[None]:
        """End the last half-run beyond the boundary."""
        yield from self.pass_at(self.course.bounds_m[-2] + self.length_m + 1)
        self.end()
        self.state.interlocking.release(self.name)
        self._world.take_away(self._driven)

    def _take_up(self, stretch: Stretch, step: int, most_ms: float = math.inf) -> Task[None]:
        state, self.course = self.state, stretch.course
        arriving = not self.is_present
        boundary_m = stretch.course.bounds_m[1]
        head_m = boundary_m - APPROACH_M if arriving else stretch.course.group(self._driven).far_m
        switches = yield from self.set_switches(stretch, head_m, step)
        if arriving:
            limits = state.scenario.limits
            stopping_ms = math.sqrt(2 * SLOWING_MS2 * max(stretch.to_m - head_m, 0) / 2)
            speed_ms = self.limit_ms(stretch, min(limits.train_ms, limits.light_ms, stopping_ms))
            self._come_in(stretch, head_m, speed_ms)
        if self.place:
            state.places.remove(self.place, self.consist())
            self.place = None
        self.begin(stretch, step, switches, min(most_ms, self.most_ms(stretch.pushing)), self.with_train)
        if arriving:
            self.mark(boundary_m - self.length_m, self._note_entered)

    def _come_in(self, stretch: Stretch, head_m: float, speed_ms: float) -> None:
        self._world.put(self.engine + self.coming, stretch.course.darts, head_m, speed_ms)
        self._world.connect_brakes(self.coming, True)

    def _note_entered(self) -> None:
        self.entered_s = self.now_s

    def _stretches(self, way: Way, onward: Onward) -> tuple[list[Stretch], set[int]]:
        state, graph = self.state, self.state.layout.station.graph
        before, beyond = self._before(way.half_runs[0].darts[0]), list(onward.darts)
        if isinstance(way.goal, int) and (edge := state.outside.get(graph.target(way.goal))) is not None:
            beyond = [2 * edge]
        stretches: list[Stretch] = []
        for half_run in way.half_runs:
            after = beyond if half_run.stop_m is None else []
            course = Course(self._world, [*before, *half_run.darts, *after])
            if stretches:
                from_m = stretches[-1].course.end_m - stretches[-1].to_m
            else:
                from_m = course.group(self._driven).near_m if self.is_present else 0.0
            if half_run.stop_m is not None:
                to_m = course.bounds_m[len(before)] + half_run.stop_m + _OVERRUN_M
            elif isinstance(way.goal, BerthEnd):
                berth = way.goal.berth
                to_m = course.end_m - berth.length_m + berth.clear_m(way.goal.end)[1] - INSIDE_M
            else:
                to_m = min(course.bounds_m[-2 - len(beyond)] + onward.head_m, course.end_m)
            stretches.append(Stretch(course, half_run.pushing, from_m, to_m))
            before = []
        stretches[-1].lag_m = onward.lag_m
        locked = set(onward.sections)
        for stretch in reversed(stretches):
            found = state.interlocking.sections.along(stretch.course.darts, stretch.from_m, stretch.to_m)
            stretch.releases = {section: at_m for section, at_m in found.items() if section not in locked}
            locked.update(found)
        return stretches, locked

    def _before(self, dart: int) -> list[int]:
        """Return the darts that the consist stands on, up to the one that its way begins with."""
        if self.place:
            berth = self.place.berth
            return next(list(berth.outward(end)[:-1]) for end in (0, 1) if berth.outward(end)[-1] == dart)
        if self.is_present:
            return self._under[:-1]
        return [2 * self.state.outside[int(self.state.layout.station.graph.source[dart])] + 1]
