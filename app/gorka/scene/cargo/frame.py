"""From a front's own frame to the station's, quickly enough for every frame."""

import math
from typing import NamedTuple

import numpy as np

from gorka.arrays import Floats
from gorka.model.track.front import Front
from gorka.scene.drawing.mesh import Mesh

_STEP_M, _BEYOND_M = 2.0, 60.0


class FrontPoint(NamedTuple):
    """A place in the station, and a heading. What is put round it stays rigid on curved track."""

    x: float
    y: float
    z: float
    heading: float

    def off(
        self, ahead_m: float = 0.0, left_m: float = 0.0, up_m: float = 0.0, turn: float = 0.0
    ) -> "FrontPoint":
        x, y, z, heading = self
        cos, sin = math.cos(heading), math.sin(heading)
        return FrontPoint(
            x + ahead_m * cos - left_m * sin, y + ahead_m * sin + left_m * cos, z + up_m, heading + turn
        )


class FrontFrame:
    def __init__(self, front: Front) -> None:
        self.side = front.side
        self._along_m = np.arange(-_BEYOND_M, front.length_m + _BEYOND_M, _STEP_M)
        self._xyz, heading = front.locate(self._along_m, 0, 0)
        self._columns = np.array([*self._xyz.T, np.unwrap(heading)])
        self._rows = self._columns.T.tolist()

    def at(self, along_m: float, across_m: float, up_m: float) -> FrontPoint:
        """Return a spot that heads along the track."""
        place = (along_m + _BEYOND_M) / _STEP_M
        row = min(max(int(place), 0), len(self._rows) - 2)
        (x, y, z, heading), (x1, y1, z1, heading1), share = self._rows[row], self._rows[row + 1], place - row
        heading += (heading1 - heading) * share
        return FrontPoint(
            x + (x1 - x) * share - self.side * across_m * math.sin(heading),
            y + (y1 - y) * share + self.side * across_m * math.cos(heading),
            z + (z1 - z) * share + up_m,
            heading,
        )

    def astride(self, along_m: float, across_m: float, up_m: float) -> FrontPoint:
        """Return a spot that has the store on its left, on whichever side of the track that is."""
        spot = self.at(along_m, across_m, up_m)
        return spot if self.side > 0 else spot._replace(heading=spot.heading + math.pi)

    def along_m(self, xyz: Floats) -> float:
        """Return how far along a point beside the track is."""
        row = int(np.square(self._xyz[:, :2] - xyz[:2]).sum(axis=1).argmin())
        x, y, _, heading = self._rows[row]
        return float(self._along_m[row] + (xyz[0] - x) * math.cos(heading) + (xyz[1] - y) * math.sin(heading))

    def bent(self, mesh: Mesh) -> Mesh:
        """Return a mesh of the front's frame in the station's. To follow a curve it needs short faces."""
        along_m, across_m, up_m = mesh.points.T
        x, y, z, heading = (np.interp(along_m, self._along_m, column) for column in self._columns)
        cos, sin, left_m = np.cos(heading), np.sin(heading), self.side * across_m
        ahead, left, up = mesh.normals.T * [[1], [self.side], [1]]
        return Mesh(
            np.array([x - left_m * sin, y + left_m * cos, z + up_m]).T,
            np.array([ahead * cos - left * sin, ahead * sin + left * cos, up]).T,
            mesh.colours,
            mesh.triangles[:, :: self.side],
        )
