"""A path that a move follows, and where bodies are on it."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import accumulate

from gorka.physics.world import World


@dataclass(slots=True)
class Group:
    """A body, seen along a course."""

    vehicles: list[int]  # the nearest to the start of the course first
    near_m: float
    far_m: float
    along: bool  # whether its own path runs the same way

    @property
    def length_m(self) -> float:
        return self.far_m - self.near_m


class Course:
    def __init__(self, world: World, darts: Sequence[int]) -> None:
        self._world, self.darts = world, tuple(darts)
        self._length_m = world.station.graph.length_m.item
        self.bounds_m = list(accumulate((self._length_m(dart >> 1) for dart in darts), initial=0.0))
        self._index = {dart >> 1: index for index, dart in reversed(list(enumerate(darts)))}

    @property
    def end_m(self) -> float:
        return self.bounds_m[-1]

    def find(self, vehicle: int) -> Group | None:
        """Return the body of a vehicle, if some of it is on the course."""
        vehicles, darts, start_m, rear_m, length_m = self._world.position(vehicle)
        for dart in darts:
            end_m = start_m + self._length_m(dart >> 1)
            if end_m > rear_m and start_m < rear_m + length_m and dart >> 1 in self._index:
                index = self._index[dart >> 1]
                along = self.darts[index] == dart
                near_m = self.bounds_m[index] + (rear_m - start_m if along else end_m - rear_m - length_m)
                return Group(vehicles if along else vehicles[::-1], near_m, near_m + length_m, along)
            start_m = end_m
        return None

    def group(self, vehicle: int) -> Group:
        found = self.find(vehicle)
        if found is None:
            raise LookupError(f"vehicle {self._world.stock[vehicle].number} is not on the course")
        return found

    def groups(self, vehicles: Iterable[int]) -> list[Group]:
        """Return the bodies of some vehicles that are on the course, the nearest first."""
        left, found = set(vehicles), list[Group]()
        while left:
            if group := self.find(left.pop()):
                left.difference_update(group.vehicles)
                found.append(group)
        return sorted(found, key=lambda group: group.near_m)
