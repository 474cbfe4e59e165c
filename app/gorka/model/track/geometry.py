"""Where the track lies: every edge sampled at even steps, and paths over several edges."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from gorka.arrays import Floats, Ints


@dataclass(frozen=True, eq=False)
class Geometry:
    """The samples of edge e are rows `first[e]` to `first[e + 1] - 1`, from its start to its end."""

    length_m: Floats  # [edge]
    first: Ints  # [edge + 1]
    xyz_m: Floats  # [sample, 3] the centre line at rail level
    heading_rad: Floats  # [sample] anticlockwise from east, without jumps inside an edge

    def rows(self, edge: int) -> slice:
        return slice(int(self.first[edge]), int(self.first[edge + 1]))

    def offsets_m(self, edge: int) -> Floats:
        """Return the distance of each sample of an edge from its start."""
        return np.linspace(0, self.length_m[edge], self.first[edge + 1] - self.first[edge])

    def cell(self, edges: ArrayLike, offsets_m: ArrayLike) -> tuple[Ints, Floats]:
        """Return the row before each place, and how far it lies toward the next row."""
        index = np.asarray(edges, dtype=np.int64)
        cells = self.first[index + 1] - self.first[index] - 1
        steps = np.asarray(offsets_m, dtype=float) / self.length_m[index] * cells
        whole = np.minimum(np.maximum(steps.astype(np.int64), 0), cells - 1)
        return self.first[index] + whole, steps - whole

    def locate(self, edges: ArrayLike, offsets_m: ArrayLike) -> tuple[Floats, Floats]:
        """Return the points and headings at distances from the starts of edges."""
        row, share = self.cell(edges, offsets_m)
        xyz, heading = self.xyz_m.take(row, 0), self.heading_rad[row]
        xyz += (self.xyz_m.take(row + 1, 0) - xyz) * share[..., None]
        return xyz, heading + (self.heading_rad[row + 1] - heading) * share


class Path:
    """Darts in running order, measured from `origin_m` at the start of the first."""

    def __init__(self, geometry: Geometry, darts: Sequence[int] | Ints, origin_m: float = 0.0) -> None:
        self.geometry = geometry
        self.darts = np.asarray(darts, dtype=np.int64)
        self.bounds_m = origin_m + np.concatenate([[0], geometry.length_m[self.darts >> 1].cumsum()])

    @property
    def end_m(self) -> float:
        return float(self.bounds_m[-1])

    def on_edges(self, places_m: ArrayLike) -> tuple[Ints, Floats]:
        """Return the dart under each place, and the place's distance from the start of that edge."""
        places = np.minimum(np.maximum(places_m, self.bounds_m[0]), self.bounds_m[-1])
        index = np.minimum(np.searchsorted(self.bounds_m, places, "right") - 1, len(self.darts) - 1)
        darts = self.darts[index]
        return darts, np.where(darts & 1, self.bounds_m[index + 1] - places, places - self.bounds_m[index])

    def locate(self, places_m: ArrayLike) -> tuple[Floats, Floats]:
        """Return the points, and the headings in running direction, at places along the path."""
        darts, offsets = self.on_edges(places_m)
        xyz, heading = self.geometry.locate(darts >> 1, offsets)
        return xyz, heading + np.pi * (darts & 1)

    def place_of(self, edge: int, offset_m: float) -> float | None:
        """Return where a point of an edge lies on the path, or None if the path does not use the edge."""
        for index in np.flatnonzero(self.darts >> 1 == edge):
            backward = self.darts[index] & 1
            return float(self.bounds_m[index + 1] - offset_m if backward else self.bounds_m[index] + offset_m)
        return None
