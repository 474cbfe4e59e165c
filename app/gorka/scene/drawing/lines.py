"""The track's centre lines as straight pieces, and the strips and solids that are swept along them."""

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from gorka.arrays import Bools, Floats, Ints, ranges
from gorka.model.track.geometry import Geometry
from gorka.scene.drawing.mesh import Mesh, split, unit


class Pieces(NamedTuple):
    """Each runs between two sample rows of one edge."""

    start: Ints
    end: Ints

    def only(self, chosen: Ints | Bools) -> "Pieces":
        return Pieces(self.start[chosen], self.end[chosen])

    def outside(self, stretches: Bools) -> "Pieces":
        return self.only(~(stretches[self.start] & stretches[self.end]))


def leftward(heading: ArrayLike) -> Floats:
    return _level(-np.sin(heading), np.cos(heading))


def forward(heading: ArrayLike) -> Floats:
    return _level(np.cos(heading), np.sin(heading))


def _level(east: Floats, north: Floats) -> Floats:
    vectors = np.zeros((*east.shape, 3))
    vectors[..., 0], vectors[..., 1] = east, north
    return vectors


def runs(starts: Ints, ends: Ints) -> Ints:
    """Return the ranges from each start up to its end, one after another."""
    return ranges(starts, ends - starts)[0]


class Lines:
    def __init__(self, geometry: Geometry) -> None:
        self.geometry = geometry
        self.xyz, self.heading = geometry.xyz_m, geometry.heading_rad
        counts = np.diff(geometry.first)
        self._step, self.edge = ranges(np.zeros_like(counts), counts)  # [row]
        self.offset_m = self._step * (geometry.length_m / (counts - 1))[self.edge]  # [row]
        self._ends = (self._step == 0) | np.roll(self._step == 0, -1)
        inner = np.flatnonzero(~self._ends)
        self._bend = np.zeros(len(self.edge))  # twice how far each lies off the line of its neighbours
        self._bend[inner] = np.linalg.norm(np.diff(self.xyz, 2, axis=0)[inner - 1], axis=1)

    def corners(self, tolerance_m: float, longest_m: float) -> Bools:
        """Return the rows between which straight pieces stay about this near to the track."""
        # A chord of length L lies L²/8R off its arc.
        count = np.floor(np.cumsum(np.maximum(np.sqrt(self._bend / (8 * tolerance_m)), 1 / longest_m)))
        return self._ends | (np.diff(count, prepend=0) > 0)

    def every(self, rows: int) -> Bools:
        return self._ends | (self._step % rows == 0)

    def bounds(self, stretches: Bools) -> Bools:
        """Return the first and the last row of each stretch."""
        return stretches & ~(np.roll(stretches, 1) & np.roll(stretches, -1))

    def pieces(self, corners: Bools) -> Pieces:
        rows = np.flatnonzero(corners)
        return Pieces(rows[:-1], rows[1:]).only(self.edge[rows[:-1]] == self.edge[rows[1:]])

    def middles(self, pieces: Pieces) -> Floats:
        return (self.xyz[pieces.start] + self.xyz[pieces.end]) / 2

    def lengths_m(self, pieces: Pieces) -> Floats:
        return self.offset_m[pieces.end] - self.offset_m[pieces.start]

    def ribbon(self, pieces: Pieces, left_m: float, up_m: float, half_m: float, colour: ArrayLike) -> Mesh:
        rows, links = _shared(pieces)
        middle = self.xyz[rows] + left_m * leftward(self.heading[rows]) + [0, 0, up_m]
        return ribbon(middle, self.heading[rows], half_m, colour, links, self.offset_m[rows])

    def sweep(self, pieces: Pieces, section: ArrayLike, colour: ArrayLike) -> Mesh:
        """Return the surface of a cross-section, whose (left, up) corners run from right to left over it."""
        rows, links = _shared(pieces)
        corners = np.asarray(section, dtype=float)
        faces = np.stack([corners[:-1], corners[1:]], axis=1)
        outward = np.repeat(unit(faces[:, 1] - faces[:, 0])[:, ::-1] * [-1, 1], 2, axis=0)
        axes = np.stack([leftward(self.heading[rows]), np.full((len(rows), 3), [0, 0, 1])], axis=1)
        points = self.xyz[rows, None] + faces.reshape(-1, 2) @ axes
        first = links[:, None, [0, 1, 1, 0]] * len(outward) + 2 * np.arange(len(faces))[:, None]
        colours = np.full((len(rows) * len(outward), 4), colour)
        triangles = split(first + np.array([0, 0, 1, 1]))
        return Mesh(points.reshape(-1, 3), (outward @ axes).reshape(-1, 3), colours, triangles)


def _shared(pieces: Pieces) -> tuple[Ints, Ints]:
    ends = np.array(pieces).T
    rows = np.unique(ends)
    return rows, rows.searchsorted(ends)


def ribbon(
    middle: Floats,
    heading: Floats,
    half_m: ArrayLike,
    colour: ArrayLike,
    links: Ints,
    along_m: ArrayLike = 0.0,
) -> Mesh:
    """Return a flat strip for the ribbon shaders, through points that `links` join in pairs."""
    data = np.empty((len(middle), 2, 3))
    data[..., 0], data[..., 2] = heading[:, None], np.reshape(along_m, (-1, 1))
    data[..., 1] = np.reshape(half_m, (-1, 1)) * [-1, 1]
    colours = np.repeat(np.full((len(middle), 4), colour), 2, axis=0)
    corners = 2 * links[:, [0, 1, 1, 0]] + [0, 0, 1, 1]
    return Mesh(np.repeat(middle, 2, axis=0), data.reshape(-1, 3), colours, split(corners))


def strokes(middle: Floats, heading: Floats, half_m: ArrayLike, colour: ArrayLike) -> Mesh:
    """Return ribbons with equally many points, [ribbon, point, 3]. Width and colour broadcast to those."""
    index = np.arange(heading.size).reshape(heading.shape)
    links = index[:, :-1].reshape(-1, 1) + np.arange(2)
    colours = np.broadcast_to(colour, (*heading.shape, 4)).reshape(-1, 4)
    return ribbon(
        middle.reshape(-1, 3), heading.ravel(), np.broadcast_to(half_m, heading.shape), colours, links
    )


def along_darts(geometry: Geometry, darts: Ints, places_m: Floats) -> tuple[Floats, Floats]:
    """Return points and running headings at distances [dart, place] from the starts of darts."""
    edges, back = darts[:, None] >> 1, darts[:, None] & 1
    offsets = np.where(back, geometry.length_m[edges] - places_m, places_m)
    xyz, heading = geometry.locate(np.broadcast_to(edges, offsets.shape), offsets)
    return xyz, heading + np.pi * back
