"""Gathers the copies of one frame. A model is made when it is first used."""

from functools import cache

import numpy as np
from numpy.typing import NDArray

from gorka.scene.cargo.frame import FrontPoint
from gorka.scene.drawing.layers import PAINT, PLACE, Instances, Layers
from gorka.scene.drawing.mesh import Colour

Scale = tuple[float, float, float]
_WHITE: Colour = (1.0, 1.0, 1.0, 0.0)


class Batch:
    def __init__(self, layers: Layers) -> None:
        self.instances, self.origin = Instances(layers), layers.origin
        self._rows: list[tuple[float, ...]] = []
        # It takes a function and its arguments, and returns the number of the mesh that they make.
        self.model = cache(lambda build, *figures: self.instances.add_model(build(*figures)))

    def put(
        self,
        model: int,
        spot: FrontPoint,
        paint: Colour = _WHITE,
        scale: Scale = (1.0, 1.0, 1.0),
        pitch: float = 0.0,
        roll: float = 0.0,
    ) -> None:
        """A positive pitch lowers the nose, and a positive roll lifts the left side."""
        self._rows.append((*spot[:3], roll, pitch, spot.heading, *scale, *paint[:3], model))

    def table(self) -> NDArray:
        """Return what has been put since the last call."""
        table, self._rows = np.array(self._rows).reshape(-1, 13), []
        table[:, PLACE] -= self.origin
        table[:, PAINT] *= 255
        return table.astype(np.float32)
