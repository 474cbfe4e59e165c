"""The points along every edge at which heights are solved for, and matrices of heights and gradients."""

import numpy as np
from numpy.typing import ArrayLike
from scipy import sparse
from scipy.spatial import cKDTree

from gorka.arrays import Bools, Floats, Ints, ranges
from gorka.model.track.station import Station
from gorka.stations.maps.projection import as_places, as_xy

_BESIDE_M = (3.0, 6.0)  # where a neighbouring track is looked for, to either side
_FOUND_M = 2.5
_AT_NODE = 0.02  # a vertical curve lies within an edge, so a break at a node has next to no length


class HeightGrid:
    """Edge e has rows `first[e]` to `first[e + 1] - 1`. Rows at one node share an unknown."""

    def __init__(self, station: Station, step_m: Floats) -> None:
        self.station = station
        graph = station.graph
        cells = np.maximum(np.ceil(graph.length_m / step_m), 2).astype(np.int64)
        self.first = np.r_[0, np.cumsum(cells + 1)]
        steps, self.edge = ranges(np.zeros_like(cells), cells + 1)
        self.span_m = (graph.length_m / cells)[self.edge]
        self.offset_m = steps * self.span_m
        self.ends = np.c_[self.first[:-1], self.first[1:] - 1].ravel()  # [dart] the row at its source
        self.unknown = len(graph.nodes) + np.arange(self.first[-1])
        self.unknown[self.ends] = graph.source
        self.unknown = np.unique(self.unknown, return_inverse=True)[1]
        self.count = int(self.unknown.max()) + 1
        self.cells = np.flatnonzero(np.diff(self.edge) == 0)  # the row at the start of each

    def rows(self, edge: int) -> slice:
        return slice(int(self.first[edge]), int(self.first[edge + 1]))

    def heights(self, rows: ArrayLike) -> sparse.csr_array:
        columns = self.unknown[np.asarray(rows, dtype=np.int64)]
        return sparse.csr_array(
            (np.ones(len(columns)), (np.arange(len(columns)), columns)), (len(columns), self.count)
        )

    def heights_at(self, edges: Ints, offsets_m: Floats) -> sparse.csr_array:
        steps = offsets_m / self.span_m[self.first[edges]]
        row = np.minimum(self.first[edges] + steps.astype(np.int64), self.first[edges + 1] - 2)
        share = (steps - (row - self.first[edges]))[:, None]
        return sparse.csr_array(self.heights(row) * (1 - share) + self.heights(row + 1) * share)

    def gradients(self, rows: Ints, toward: Ints | int = 1) -> sparse.csr_array:
        return sparse.csr_array((self.heights(rows + toward) - self.heights(rows)) / self.span_m[rows, None])

    def breaks(self) -> tuple[sparse.csr_array, Floats]:
        """Return the change of gradient at every point and through every pass, and the length that it has."""
        inner = np.setdiff1d(np.arange(len(self.edge)), self.ends)
        pairs = [pair for node in self.station.graph.nodes for pair in node.passes]
        passes = np.array(pairs, dtype=np.int64).reshape(-1, 2)
        one, other = (np.r_[inner, self.ends[passes[:, side]]] for side in (0, 1))
        inward = 1 - 2 * (passes & 1)
        change = self.gradients(one, np.r_[np.ones_like(inner), inward[:, 0]])
        change += self.gradients(other, np.r_[-np.ones_like(inner), inward[:, 1]])
        length_m = (self.span_m[one] + self.span_m[other]) / 2
        length_m[len(inner) :] *= _AT_NODE
        return change, length_m

    def beside(self, wanted: Bools) -> tuple[Ints, sparse.csr_array]:
        """Return rows that have another track abreast, once for each side, and their height above it."""
        geometry = self.station.geometry
        samples = np.arange(0, len(geometry.xyz_m), 3)
        tree = cKDTree(geometry.xyz_m[samples, :2], balanced_tree=False, compact_nodes=False)
        xyz, heading = geometry.locate(self.edge, self.offset_m)
        rows, edges, offsets = [], [], []
        for side in (1j, -1j):
            waiting = np.flatnonzero(wanted)
            for away_m in _BESIDE_M:
                probe = as_places(xyz[waiting]) + side * away_m * np.exp(1j * heading[waiting])
                nearest = tree.query(as_xy(probe), distance_upper_bound=_FOUND_M)[1]
                sample = samples[np.minimum(nearest, len(samples) - 1)]
                edge = np.searchsorted(geometry.first, sample, "right") - 1
                parallel = np.abs(np.sin(geometry.heading_rad[sample] - heading[waiting])) < 0.3
                found = (nearest < len(samples)) & parallel & (edge != self.edge[waiting])
                share = (sample - geometry.first[edge]) / (np.diff(geometry.first)[edge] - 1)
                rows.append(waiting[found])
                edges.append(edge[found])
                offsets.append((share * geometry.length_m[edge])[found])
                waiting = waiting[~found]
        row = np.concatenate(rows)
        return row, self.heights(row) - self.heights_at(np.concatenate(edges), np.concatenate(offsets))
