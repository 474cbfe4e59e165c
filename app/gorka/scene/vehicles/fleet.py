"""Draws all vehicles, each in as much detail as its size on the screen deserves."""

from collections.abc import Sequence
from typing import NamedTuple, Protocol

import numpy as np
from numpy.typing import NDArray

from gorka.arrays import Bools, Floats, Ints
from gorka.recording.state.motion import Poses
from gorka.recording.state.playback import State
from gorka.scene.drawing import shaders
from gorka.scene.drawing.layers import (
    HEADING,
    MODEL,
    PAINT,
    PITCH,
    PLACE,
    RED,
    DrawOrder,
    Instances,
    Layer,
    Layers,
    X,
    Y,
    Z,
    levels,
    plain_copies,
)
from gorka.scene.drawing.mesh import lengths
from gorka.scene.drawing.shadows import patches, shadows
from gorka.scene.drawing.view import View
from gorka.scene.picking import entries, first_box, misses_px
from gorka.scene.vehicles.colouring import Bands, ColourScheme, VehicleColours
from gorka.scene.vehicles.plates import Plates
from gorka.scene.vehicles.running_gear import WHEEL_RADIUS_M
from gorka.scene.vehicles.vehicle_models import VehicleModels
from gorka.scene.vehicles.wagon_loads import WagonLoads

# For each level of detail: the largest pixel in metres, and the most vehicles, at a detail of 1.
_FINE, _PLAIN = (0.085, 24), (0.42, 140)
_MOST_BANDS = 250
_NEAR_M, _ROOFS_M = 200.0, 4.6
_SHADOW_PIXEL_M, _PLATE_PIXEL_M = 0.9, 0.05
_SHADOW_LEVEL_M, _SHADOW_INSET_M, _SHADOW_SOFT_M, _SHADOW_STRENGTH = -0.12, 1.0, 1.1, 0.46
# The corners of a side view: along and up, in shares of the length and the height.
_ENDS, _TOPS = np.array([(-0.5, 0.5, -0.5, 0.5), (0, 0, 1, 1)])[..., None, None]


class Parts(NamedTuple):
    """The tables of copies for the vehicles in sight, which come nearest first."""

    vehicles: Ints
    fine: int  # so many have wheelsets
    loads: WagonLoads  # which show on those that have bogies
    bodies: NDArray
    wheelsets: NDArray
    bogies: NDArray  # two for each of the first vehicles


class VehicleStyle(Protocol):
    """Changes how vehicles are drawn."""

    bare: bool  # fine ones have no plates and no shadows

    def restyle(self, parts: Parts) -> list[NDArray]: ...

    def off_pit(self, table: NDArray) -> Bools: ...


class Fleet:
    """Keeps a row for each vehicle, which is worked out again only when that vehicle has moved."""

    def __init__(self, layers: Layers, models: VehicleModels, bands: Bands) -> None:
        self._layers, self._models, self.bands = layers, models, bands
        self._instances = Instances(layers, shaders.VEHICLES)
        for mesh in models.meshes:
            self._instances.add_model(mesh)
        self._shadows = Layer(layers, shaders.SHADOW, DrawOrder.SHADOWS)
        self._plates = Plates(layers, models.numbers, models.plates_m)
        self.colouring: ColourScheme | None = None
        self.style: VehicleStyle | None = None
        self._colours: VehicleColours | None = None
        self._banded: tuple[Floats | None, NDArray] = None, np.zeros(0)  # colours; paint and model of bands
        self.sizes_m, count = models.sizes_m, len(models.sizes_m)
        self._state: Poses | State | None = None
        self.present = np.zeros(count, bool)
        self.feet, self.way = np.zeros((2, count, 3))  # centres at rail level; toward pivot 1
        self.pixel_m = np.full(count, np.inf)  # at each, in the last `update`
        self.loads = WagonLoads(models.periods)
        distant, self._band = np.array([own[0] for own in models.far], np.int64).reshape(-1, 2).T
        self._bodies = self._instances.copies(distant, self.feet, 0.0, 0.0, models.stretch, models.paint)
        self._radii_m = self.sizes_m[:, 0] / 2 + 5  # within which each may be seen
        self._outside_m = np.zeros(count)  # of the picture, in the last `update`
        self._pivots_m = np.full((count, 2, 3), np.nan)  # for which the rows were worked out
        # A shadow is worked out once it is seen.
        self._throw, self._unshaded = layers.throw, np.ones(count, bool)
        self._outlines, self._tints = (np.zeros((count, 4, width), np.float32) for width in (3, 4))
        self._near = self.fine = np.zeros(0, np.int64)  # the latter are drawn with all their parts

    def show(self, state: Poses | State, time_s: float) -> None:
        self._state, self._time_s, self.present = state, time_s, state.present
        changed = np.zeros(len(self.present), bool)
        changed[(state.pivots_m != self._pivots_m).ravel().nonzero()[0] // 6] = True
        self._pivots_m = state.pivots_m
        if not len(moved := changed.nonzero()[0]):
            return
        pivots_m = state.pivots_m.take(moved, 0)
        feet, way = (pivots_m[:, 0] + pivots_m[:, 1]) / 2, pivots_m[:, 0] - pivots_m[:, 1]
        way /= np.maximum(lengths(way), 1e-12)[:, None]
        bodies = self._bodies.take(moved, 0)
        bodies[:, PLACE] = feet - self._layers.origin
        bodies[:, PITCH], bodies[:, HEADING] = -np.arcsin(way[:, 2]), np.arctan2(way[:, 1], way[:, 0])
        self.feet[moved], self.way[moved], self._bodies[moved] = feet, way, bodies
        self._unshaded |= changed

    def update(self, view: View, detail: float) -> None:
        if self._state is None:
            return
        for wagon, period in self.loads.show(self._time_s):
            self._bodies[wagon, MODEL], self._band[wagon] = self._models.far[wagon][period]
            self._banded = None, self._banded[1]
        coloured, self._outside_m = self._dye(self._time_s), view.outside_m(self.feet)
        here = ((self._outside_m < self._radii_m) & self.present).nonzero()[0]
        pixel_m = lengths(self.feet.take(here, 0) - view.eye) / view.focal_px
        self.pixel_m.fill(np.inf)
        self.pixel_m[here] = pixel_m
        order = pixel_m.argsort()
        vehicles = here[order]  # the nearest first
        limits_m = _FINE[0] * detail, _PLAIN[0] * detail, _SHADOW_PIXEL_M * detail, _NEAR_M / view.focal_px
        bounds = pixel_m.searchsorted((*limits_m, _PLATE_PIXEL_M * detail), sorter=order)
        fine, plain, shaded, near, read = bounds.tolist()
        fine, plain = min(fine, int(_FINE[1] * detail**2)), min(plain, int(_PLAIN[1] * detail**2))
        self._near, self.fine = vehicles[:near], vehicles[:fine]

        tables = self._tables(self._state, vehicles, fine, plain)
        bare = fine if self.style and self.style.bare else 0
        self._plates.show(np.sort(vehicles[bare : min(fine, read)]), self.feet, self.way, view.eye)
        banded, colours = coloured[1:] if coloured else self.bands.at(self._time_s)
        marked = vehicles[bare:][banded[vehicles[bare:]]][: int(_MOST_BANDS * detail**2)]
        if self.style:
            tables = self.style.restyle(Parts(vehicles, fine, self.loads, *tables))
            marked = marked if coloured else marked[:0]  # a band of the bowl track would pass for a stress
        elif plain:
            tables.append(self.loads.copies(vehicles[:plain], tables[0], fine))
        if colours is not self._banded[0]:
            self._banded = colours, np.c_[levels(colours), self._band].astype(np.float32)
        bands = self._bodies.take(marked, 0)
        bands[:, RED:] = self._banded[1].take(marked, 0)
        self._instances.show(*tables, bands)
        self._cast_shadows(np.sort(vehicles[bare:shaded]))

    def under(self, view: View, pixel: Floats) -> int | None:
        """Return the vehicle that is seen at a pixel."""
        here = np.flatnonzero(self.present)
        hit = first_box(view, pixel, self.feet[here], self._bodies[here, HEADING], self.sizes_m[here])
        return None if hit is None else int(here[hit])

    def centre_pixel_m(self, vehicles: Ints) -> Floats:
        """Return `pixel_m` of some vehicles, but infinity for those whose centre is out of the picture."""
        return np.where(self._outside_m[vehicles] < 0, self.pixel_m[vehicles], np.inf)

    def near_sides(self) -> Floats:
        """Return the corners [4, vehicle, 3] of the side views of the near vehicles in sight."""
        feet, way, sizes_m = self._boxes(self._near)
        return feet + _ENDS * (way * sizes_m[:, :1]) + _TOPS * (sizes_m * (0, 0, 1))

    def hides(self, view: View, points: Sequence[Sequence[float]]) -> list[bool]:
        """Tell which points are behind a near vehicle, for an eye that is lower than the roofs."""
        near = self._near
        if not len(near) or view.eye.item(2) > self.feet.item(near.item(0), 2) + _ROOFS_M:
            return [False] * len(points)
        shares = entries(view.eye, np.array(points) - view.eye, *self._boxes(near))
        return (np.minimum.reduce(shares) < 1).tolist()

    def misses_px(self, view: View, pixel: Floats) -> Floats:
        middle, reach = self.feet + self.sizes_m * [0, 0, 0.5], self.way * self.sizes_m[:, :1] / 2
        misses = misses_px(view, pixel, np.stack([middle - reach, middle + reach], axis=1), 0.5)
        return np.where(self.present, misses, np.inf)

    def _dye(self, time_s: float) -> VehicleColours | None:
        coloured = self.colouring.at(time_s) if self.colouring else None
        if coloured is not self._colours:
            wagons, paint = self._models.wagons, self._models.paint
            coded = levels(np.where(wagons[:, None], coloured.paint, paint) if coloured else paint)
            if coloured:
                coded[:, 2] += wagons - coded[:, 2] % 2  # as the shader tells them apart
            self._colours, self._bodies[:, PAINT] = coloured, coded
            self._layers.dye(coloured is not None)
        return coloured

    def _boxes(self, vehicles: Ints) -> tuple[Floats, Floats, Floats]:
        return self.feet.take(vehicles, 0), self.way.take(vehicles, 0), self.sizes_m.take(vehicles, 0)

    def _cast_shadows(self, vehicles: Ints) -> None:
        if self._throw is not self._layers.throw:
            self._throw, self._unshaded[:] = self._layers.throw, True
        if len(new := vehicles[self._unshaded[vehicles]]):
            feet, way, sizes_m = self._boxes(new)
            feet -= self._layers.origin - (0, 0, _SHADOW_LEVEL_M)
            sizes_m[:, 0] -= _SHADOW_INSET_M
            cast = shadows(self._throw, feet, way, sizes_m, _SHADOW_SOFT_M, _SHADOW_STRENGTH)
            (self._outlines[new], self._tints[new]), self._unshaded[new] = cast, False
        self._shadows.set_packed(patches(self._outlines.take(vehicles, 0), self._tints.take(vehicles, 0)))

    def _tables(self, state: Poses | State, vehicles: Ints, fine: int, plain: int) -> list[NDArray]:
        """Return all bodies, the wheelsets of the first `fine` and the bogies of the first `plain`."""
        bodies, models, near = self._bodies.take(vehicles, 0), self._models, vehicles[:plain]
        if not plain:
            return [bodies, bodies[:0], bodies[:0]]
        bodies[:plain, MODEL] = models.plain[near]
        bogies = plain_copies(2 * plain)
        bogies[:, PLACE] = state.pivots_m.take(near, 0).reshape(-1, 3) - self._layers.origin
        bogies[:, PITCH] = bodies[:plain, PITCH].repeat(2)
        bogies[:, HEADING] = state.bogie_heading_rad.take(near, 0).ravel()
        bogies[:, MODEL] = models.plain_bogie[near].repeat(2)
        if not fine:
            return [bodies, bogies[:0], bogies]
        near = near[:fine]
        bodies[:fine, MODEL], bogies[: 2 * fine, MODEL] = models.fine[near], models.bogie[near].repeat(2)
        places_m = models.axles_m.take(near.repeat(2), 0)
        bogie, _ = axles = np.isfinite(places_m).nonzero()
        vehicle, ahead_m, wheelsets = near[bogie >> 1], places_m[axles], bogies.take(bogie, 0)
        wheelsets[:, X] += np.cos(wheelsets[:, HEADING]) * ahead_m
        wheelsets[:, Y] += np.sin(wheelsets[:, HEADING]) * ahead_m
        wheelsets[:, Z] += self.way[vehicle, 2] * ahead_m + WHEEL_RADIUS_M
        wheelsets[:, PITCH] = (state.travelled_m[vehicle] / WHEEL_RADIUS_M + vehicle + ahead_m) % (2 * np.pi)
        wheelsets[:, MODEL] = models.wheelset
        return [bodies, wheelsets, bogies]
