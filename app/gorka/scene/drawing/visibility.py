"""How large a pixel is at the things that stand still. One pass for all is quicker than one a layer."""

import math
from collections.abc import Callable

import numpy as np
from numpy.typing import ArrayLike

from gorka.arrays import Floats
from gorka.scene.drawing.view import View

_STEP_M, _RISE_M, _TURN_RAD = 32.0, 8.0, 0.08
_SLACK_M = math.hypot(_STEP_M, _STEP_M, _RISE_M) / 2
_SLACK_RAD = math.hypot(_TURN_RAD, _TURN_RAD) / 2


class Visibility:
    """It looks from the nearest point of a grid, so that most moves of the camera change nothing.

    It errs toward seeing things, and from nearer. The picture still depends on the view alone.
    """

    def __init__(self) -> None:
        self._centres, self._radii, self._insets_m = np.zeros((0, 3)), np.zeros(0), np.zeros(0)
        self._last: tuple[View, tuple, View] | None = None
        self._measured: View | None = None
        self._pixel_m = np.zeros(0)

    def add(self, centres: Floats, radii: ArrayLike, inset_m: ArrayLike = 0.0) -> Callable[[View], Floats]:
        """Return what gives `View.pixel_m` of these spheres."""
        own = slice(len(self._radii), len(self._radii) + len(centres))
        self._centres, self._measured = np.concatenate([self._centres, centres]), None
        self._radii = np.append(self._radii, np.broadcast_to(radii, len(centres)) + _SLACK_M)
        self._insets_m = np.append(self._insets_m, np.broadcast_to(inset_m, len(centres)) + _SLACK_M)
        return lambda view: self._all(view)[own]

    def snapped(self, view: View) -> View:
        """Return the view from the grid. It is the same object for as long as the sights are the same."""
        last = self._last
        if last and (view is last[0] or view is last[2]):
            return last[2]
        (x, y, z), ((right_x, right_y, _), _, (_, _, up)) = view.eye.tolist(), view.axes.tolist()
        eye = _nearest(x, _STEP_M), _nearest(y, _STEP_M), _nearest(z, _RISE_M)
        angles = _nearest(math.atan2(right_x, -right_y), _TURN_RAD), _nearest(math.asin(-up), _TURN_RAD)
        key = eye, angles, view.size
        snapped = last[2] if last and last[1] == key else View.toward(np.array(eye), 0.0, *angles, view.size)
        self._last = view, key, snapped
        return snapped

    def _all(self, view: View) -> Floats:
        if (snapped := self.snapped(view)) is not self._measured:
            self._measured = snapped
            self._pixel_m = snapped.pixel_m(self._centres, self._radii, self._insets_m, _SLACK_RAD)
        return self._pixel_m


def _nearest(value: float, step: float) -> float:
    return round(value / step) * step
