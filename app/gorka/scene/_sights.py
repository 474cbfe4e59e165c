"""How large a pixel is at the things that stand still. One pass for all is quicker than one a layer."""

from collections.abc import Callable

import numpy as np
from numpy.typing import ArrayLike

from gorka._arrays import Floats
from gorka.scene._view import View


class Sights:
    def __init__(self) -> None:
        self._centres, self._radii, self._insets_m = np.zeros((0, 3)), np.zeros(0), np.zeros(0)
        self._view: View | None = None
        self._pixel_m = np.zeros(0)

    def add(self, centres: Floats, radii: ArrayLike, inset_m: ArrayLike = 0.0) -> Callable[[View], Floats]:
        """Return what gives `View.pixel_m` of these spheres."""
        own = slice(len(self._radii), len(self._radii) + len(centres))
        self._centres, self._view = np.concatenate([self._centres, centres]), None
        self._radii = np.append(self._radii, np.broadcast_to(radii, len(centres)))
        self._insets_m = np.append(self._insets_m, np.broadcast_to(inset_m, len(centres)))
        return lambda view: self._all(view)[own]

    def _all(self, view: View) -> Floats:
        if view is not self._view:
            self._view, self._pixel_m = view, view.pixel_m(self._centres, self._radii, self._insets_m)
        return self._pixel_m
