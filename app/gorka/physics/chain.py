"""A chain of vehicles laid on a path: the part of a body that changes only when something happens."""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import accumulate

import numpy as np

from gorka.arrays import Floats, Ints
from gorka.model.stock.vehicle import Vehicle
from gorka.model.track.graph import reverse


@dataclass
class Chain:
    vehicles: Ints  # from the rear end, in path order
    offsets_m: Floats  # of each centre from the rear end
    facing: Ints
    length_m: float
    darts: list[int]
    origin_m: float  # the place at the start of the first dart
    place_m: float  # of the rear end
    speed_ms: float

    def at(self, place_m: float, speed_ms: float) -> "Chain":
        layout = self.vehicles, self.offsets_m, self.facing, self.length_m
        return Chain(*layout, self.darts, self.origin_m, place_m, speed_ms)

    def flipped(self, edge_m: Floats) -> "Chain":
        """Return the same vehicles in the same spots, on the opposite path."""
        end_m = self.origin_m + sum(edge_m[dart >> 1] for dart in self.darts)
        return Chain(
            self.vehicles[::-1],
            self.length_m - self.offsets_m[::-1],
            -self.facing[::-1],
            self.length_m,
            reverse(self.darts),
            -end_m,
            -self.place_m - self.length_m,
            -self.speed_ms,
        )

    def trimmed(self, edge_m: Floats, rear_m: float | None = None) -> "Chain":
        """Return the chain on only the darts that it covers when its rear end is at a place."""
        rear_m = self.place_m if rear_m is None else rear_m
        first, last, origin_m, _ = self.covered(edge_m, rear_m)
        return replace(self, darts=self.darts[first:last], origin_m=origin_m)

    def covered(self, edge_m: Floats, rear_m: float) -> tuple[int, int, float, float]:
        """Return the slice of its darts that it covers from a place, and the places of that slice's ends."""
        bounds = list(accumulate((edge_m.item(dart >> 1) for dart in self.darts), initial=self.origin_m))
        first = min(max(bisect_right(bounds, rear_m) - 1, 0), len(self.darts) - 1)
        last = min(max(bisect_left(bounds, rear_m + self.length_m), first + 1), len(self.darts))
        return first, last, bounds[first], bounds[last]

    def part(self, first: int, last: int, stock: Sequence[Vehicle]) -> "Chain":
        """Return the chain of its vehicles from position `first` up to but not including `last`."""
        rear_m = self.offsets_m[first] - stock[self.vehicles[first]].length_m / 2
        front_m = self.offsets_m[last - 1] + stock[self.vehicles[last - 1]].length_m / 2
        return replace(
            self,
            vehicles=self.vehicles[first:last],
            offsets_m=self.offsets_m[first:last] - rear_m,
            facing=self.facing[first:last],
            length_m=float(front_m - rear_m),
            place_m=float(self.place_m + rear_m),
        )


def line_up(
    numbers: Sequence[int],
    stock: Sequence[Vehicle],
    darts: Sequence[int],
    front_m: float,
    speed_ms: float = 0.0,
) -> Chain:
    """Return vehicles coupled in order behind a place on a path that starts at 0, all facing along it."""
    vehicles = np.array(numbers[::-1], dtype=np.int64)
    lengths = np.array([stock[number].length_m for number in vehicles])
    total_m = float(lengths.sum())
    offsets = np.cumsum(lengths) - lengths / 2
    return Chain(
        vehicles, offsets, np.ones_like(vehicles), total_m, list(darts), 0.0, front_m - total_m, speed_ms
    )


def drag_m2(vehicles: Sequence[Vehicle]) -> Floats:
    """Return Cx·S by angle, for air that meets the first of the vehicles."""
    rows = [vehicles[0].drag_first_m2, *(vehicle.drag_following_m2 for vehicle in vehicles[1:])]
    return np.array(list(map(sum, zip(*rows, strict=True))))
