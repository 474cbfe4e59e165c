"""An engine's runs into the bowl from one point, the crest or a lead, to push wagons where they belong."""

from collections.abc import Mapping, Sequence
from functools import cache

from gorka.model.messages import Message
from gorka.model.track.graph import reverse
from gorka.sim.movement.course import Course
from gorka.sim.movement.mover import Mover
from gorka.sim.movement.places import BerthState
from gorka.sim.queues import Task
from gorka.sim.yard.shunting import leave
from gorka.units import KMH_PER_MS

_SPEED_MS = 15 / KMH_PER_MS  # through the retarders and the short turnouts
_SHORT_M = 3.0  # of wagons that stand at the very end


class BowlRuns:
    def __init__(
        self,
        mover: Mover,
        behind: Sequence[int],
        routes: Mapping[BerthState, Sequence[int]],
        end: int,
        rest_m: float,
    ) -> None:
        """`behind` leads up to the point, and each route on from it, into its track by `end`.

        `rest_m` is how far before the point the consist's leading end waits.
        """
        self.mover, self._state, self.end = mover, mover.state, end
        self._behind = tuple(behind)
        self.course = cache(lambda place: Course(mover.state.world, (*behind, *routes[place])))
        self.origin_m = self._state.world.station.graph.length_of(behind)
        self.rest_m = self.origin_m - rest_m
        self.last = Course(self._state.world, behind)  # the way that the consist went out on

    def clear_m(self, place: BerthState, course: Course) -> tuple[float, float]:
        """Return from where on a course wagons stand clear, and how far they may be pushed."""
        start_m, (near_m, far_m) = course.end_m - place.berth.length_m, place.berth.clear_m(self.end)
        if self.end == 0 and place.berth.bowl_index is not None:
            route = self._state.layout.route_to(place.berth)
            far_m = route.skate_m - route.head_m
        return start_m + near_m, start_m + far_m - _SHORT_M

    def room_m(self, place: BerthState) -> float:
        """Return the free length of a track on this side. It is negative if wagons stand short of it."""
        course = self.course(place)
        (near_m, far_m), groups = self.clear_m(place, course), course.groups(place.vehicles)
        return (groups[0].near_m if groups else far_m) - near_m

    def way_out(self) -> list[int]:
        """Return the darts by which the engine, at rest, leaves: back from the crest, or off the lead."""
        return list(self._behind) if self.end else reverse(self._behind)

    def draw_back(self, operation: int) -> Task[None]:
        mover = self.mover
        if self.last.group(mover.engine[0]).far_m > self.rest_m + 1:
            to_m = self.last.end_m - self.rest_m + mover.length_m
            self._state.world.connect_brakes(mover.wagons(), True)
            yield from self._run(Message("Draw back"), operation, reverse(self.last.darts), to_m)

    def draw_up(self, operation: int) -> Task[None]:
        """Bring the leading end right up to the point."""
        return self._run(Message("Draw up"), operation, self._behind, self.origin_m - _SHORT_M)

    def _run(self, name: Message, operation: int, darts: Sequence[int], to_m: float) -> Task[None]:
        with self._state.ledger.doing(name, operation) as step:
            yield from self.mover.start_along(step, darts, to_m, _SPEED_MS)
            yield from self.mover.stand_at(to_m)

    def push_in(
        self,
        operation: int,
        name: Message,
        place: BerthState,
        room_m: float,
        count: int = 0,
        others: Sequence[BerthState] = (),
    ) -> Task[None]:
        """Push a track's wagons, and so many of the consist's own, until some room is free before them.

        Wagons that belong to other tracks, and stand in the way, are taken along.
        """
        state, mover, course = self._state, self.mover, self.course(place)
        yield from self.draw_back(operation)
        near_m, far_m = self.clear_m(place, course)
        kept = len(mover.wagons()) - count
        own_m = state.places.length_m(mover.wagons()[kept:])
        groups = course.groups(vehicle for each in (place, *others) for vehicle in each.vehicles)
        if groups and groups[-1].far_m > far_m - _SHORT_M:  # these would be pushed against the stop block
            far_m = groups.pop().near_m - _SHORT_M
        if not groups and not count:
            return
        state.world.connect_brakes(mover.wagons(), True)
        with state.ledger.doing(name, operation, track=place.berth.track) as step:
            self.last = course
            yield from mover.start_along(step, course.darts, self.clear_m(place, course)[1], _SPEED_MS)
            yield from mover.press(
                groups, lambda taken_m: min(near_m + room_m + own_m + taken_m, far_m), int(not count)
            )
            mover.end(keep_locks=True)
        left = mover.wagons()[kept:]
        yield from leave(mover, operation, len(left))
        for other in others:
            state.places.remove(other, left)
        state.places.add(place, left)
        yield from self.draw_back(operation)
