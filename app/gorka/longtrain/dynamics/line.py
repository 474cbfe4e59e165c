"""An open line for long trains: gradients, curves and speed limits along one distance."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from gorka.arrays import Floats

Steps = tuple[tuple[float, float], ...]
"""Places in rising order, each with the value from there on. The first also holds before its place."""


class Curve(NamedTuple):
    start_m: float
    radius_m: float  # positive to the left
    arc_m: float
    transition_m: float  # at each end

    @property
    def end_m(self) -> float:
        return self.start_m + self.arc_m + 2 * self.transition_m


@dataclass(frozen=True, eq=False)
class OpenLine:
    rises: Steps  # rising is positive
    curves: tuple[Curve, ...] = ()
    limits_ms: Steps = ()

    def height_m(self, places_m: ArrayLike) -> Floats:
        """Return the rail's level above that at the first place."""
        at_m, rise = np.transpose(self.rises)
        row = np.maximum(at_m.searchsorted(places_m, "right") - 1, 0)
        return np.r_[0, np.cumsum(np.diff(at_m) * rise[:-1])][row] + (places_m - at_m[row]) * rise[row]

    def curvature(self, places_m: Floats) -> Floats:
        """Return one over the radius, positive to the left."""
        return np.interp(places_m, *self._curvatures)

    def limit_ms(self, heads_m: Floats, train_m: float) -> Floats:
        """Return the lowest limit under a train, for each of some rising places of its head."""
        limits_ms = np.full(len(heads_m), np.inf)
        bounds_m = [-np.inf, *(at_m for at_m, _ in self.limits_ms[1:]), np.inf]
        for (_, limit_ms), from_m, to_m in zip(self.limits_ms, bounds_m, bounds_m[1:], strict=False):
            rows = slice(*heads_m.searchsorted([from_m, to_m + train_m]))
            limits_ms[rows] = np.minimum(limits_ms[rows], limit_ms)
        return limits_ms

    @cached_property
    def _curvatures(self) -> Floats:
        corners = [
            (start_m + along_m, share / radius_m)
            for start_m, radius_m, arc_m, ramp_m in self.curves
            for along_m, share in ((0, 0), (ramp_m, 1), (ramp_m + arc_m, 1), (2 * ramp_m + arc_m, 0))
        ]
        return np.transpose(corners or [(0.0, 0.0)])
