"""Draws all vehicles, each in as much detail as its size on the screen deserves."""

from typing import NamedTuple, Protocol

import numpy as np
from numpy.typing import NDArray

from gorka._arrays import Bools, Floats, Ints
from gorka.record._playback import State
from gorka.scene import _shaders as shaders
from gorka.scene._colouring import Colouring, Dyes
from gorka.scene._lines import forward
from gorka.scene._marks import Bands
from gorka.scene._picking import entries_m, first_box, misses_px
from gorka.scene._plates import Plates
from gorka.scene._running_gear import WHEEL_RADIUS_M
from gorka.scene._shadows import outlines, patches, tints
from gorka.scene._stage import MODEL, PAINT, PLACE, TURN, Instances, Layer, Order, Stage, levels
from gorka.scene._vehicle_models import VehicleModels
from gorka.scene._view import View

# For each level of detail: the largest pixel in metres, and the most vehicles, at a detail of 1.
_FINE, _PLAIN = (0.085, 24), (0.42, 140)
_MOST_BANDS = 250
_NEAR_M, _ROOFS_M = 200.0, 4.6
_SHADOW_PIXEL_M, _PLATE_PIXEL_M = 0.9, 0.05
_SHADOW_LEVEL = np.array([0, 0, -0.12])
_SHADOW_INSET = np.array([1.0, 0, 0])
_UP = np.array([0, 0, 1.0])
_ENDS, _TOPS = np.reshape([-0.5, 0.5, -0.5, 0.5], (4, 1, 1)), np.reshape([0, 0, 1, 1], (4, 1, 1)) * _UP


class Parts(NamedTuple):
    """The tables of copies for the vehicles in sight, which come nearest first."""

    vehicles: Ints
    fine: int  # so many have wheelsets
    bodies: NDArray
    wheelsets: NDArray
    bogies: NDArray  # two for each of the first vehicles


class Guise(Protocol):
    """Changes how vehicles are drawn."""

    bare: bool  # fine ones have no plates and no shadows

    def dress(self, parts: Parts) -> list[NDArray]: ...


class Fleet:
    """Keeps a row for each vehicle, which is worked out again only when that vehicle has moved."""

    def __init__(self, stage: Stage, models: VehicleModels, bands: Bands) -> None:
        self._stage, self._models, self.bands = stage, models, bands
        self._instances = Instances(stage, shaders.VEHICLES)
        for mesh in models.meshes:
            self._instances.add_model(mesh)
        self._shadows = Layer(stage, shaders.SHADOW, Order.SHADOWS)
        self._plates = Plates(stage, models.numbers, models.plates_m)
        self.colouring: Colouring | None = None
        self.guise: Guise | None = None
        self._dyes: Dyes | None = None
        self._throw = stage.throw
        self.sizes_m, count = models.sizes_m, len(models.sizes_m)
        self._radii_m = self.sizes_m[:, 0] / 2 + 5
        self._state: State | None = None
        self.present = np.zeros(count, bool)
        self.feet, self.way = np.zeros((2, count, 3))  # centres at rail level; toward pivot 1
        self.heading, self._pitch = np.zeros((2, count))
        self._sides = np.zeros((4, count, 3))  # the corners of each, seen from beside
        self.pixel_m = np.full(count, np.inf)  # at each, in the last `look`
        self._measured: View | None = None
        self._unmeasured = np.zeros(count, bool)
        self._bodies = self._instances.copies(
            models.distant, self.feet, 0.0, 0.0, models.stretch, models.paint
        )
        self._outlines, self._tints = np.zeros((count, 4, 3), np.float32), np.zeros((count, 4, 4), np.float32)
        self._near = self.fine = np.zeros(0, np.int64)  # the latter are drawn with all their parts

    def show(self, state: State) -> None:
        moved = state.present.copy()
        if self._state is not None:
            differs = (state.pivots_m != self._state.pivots_m).ravel().nonzero()[0] // 6
            stood = self.present.copy()
            stood[differs] = False
            moved &= ~stood
        self._state, self.present = state, state.present
        self._unmeasured |= moved
        if len(which := moved.nonzero()[0]):
            self._place(which, state.pivots_m.take(which, 0))

    def look(self, view: View, detail: float) -> None:
        if self._state is None:
            return
        here = self.present.nonzero()[0]
        dyes = self._dye(self._state.time_s)
        if self._throw is not self._stage.throw:
            self._throw = self._stage.throw
            self._cast(here, self.feet.take(here, 0), self.way.take(here, 0))
        pixel_m = self._measure(view, here)[here]
        order = pixel_m.argsort()
        limits_m = _FINE[0] * detail, _PLAIN[0] * detail, _SHADOW_PIXEL_M * detail, _NEAR_M / view.focal_px
        bounds = pixel_m[order].searchsorted([*limits_m, _PLATE_PIXEL_M * detail, np.inf])
        fine, plain, shaded, near, read, seen = bounds.tolist()
        fine, plain = min(fine, int(_FINE[1] * detail**2)), min(plain, int(_PLAIN[1] * detail**2))
        vehicles, models = here[order[:seen]], self._models  # the nearest first
        self._near, self.fine = vehicles[:near], vehicles[:fine]

        bodies = self._bodies.take(vehicles, 0)
        wheelsets = bogies = bodies[:0]
        if fine:
            bodies[:fine, MODEL] = models.fine[vehicles[:fine]]
            wheelsets = self._wheelsets(self._state, vehicles[:fine])
        if plain:
            bodies[fine:plain, MODEL] = models.plain[vehicles[fine:plain]]
            bogies = self._bogies(self._state, vehicles[:plain], fine)
        tables, bare = [bodies, wheelsets, bogies], fine if self.guise and self.guise.bare else 0
        self._plates.show(np.sort(vehicles[bare : min(fine, read)]), self.feet, self.way, view.eye)
        banded, colours = dyes[1:] if dyes else self.bands.at(self._state.time_s)
        marked = vehicles[bare:][banded[vehicles[bare:]]][: int(_MOST_BANDS * detail**2)]
        if self.guise:
            tables = self.guise.dress(Parts(vehicles, fine, *tables))
            marked = marked if dyes else marked[:0]  # a band of the bowl track would pass for a stress
        bands = self._bodies.take(marked, 0)
        bands[:, MODEL], bands[:, PAINT] = models.band[marked], levels(colours.take(marked, 0))
        self._instances.show(*tables, bands)
        casting = np.sort(vehicles[bare:shaded])
        self._shadows.set_packed(patches(self._outlines.take(casting, 0), self._tints.take(casting, 0)))

    def under(self, view: View, pixel: Floats) -> int | None:
        """Return the vehicle that is seen at a pixel."""
        here = np.flatnonzero(self.present)
        hit = first_box(view, pixel, self.feet[here], self.heading[here], self.sizes_m[here])
        return None if hit is None else int(here[hit])

    def covers(self, view: View, pixels: Floats) -> Bools:
        """Tell which pixels lie within the upright outline of a vehicle that was near in the last `look`."""
        near = self._near
        if not (len(near) and len(pixels)):
            return np.zeros(len(pixels), bool)
        corners = view.project(self._sides.take(near, 1))[0]
        margin = view.size[1] / 40
        low, high = corners.min(axis=0) - margin, corners.max(axis=0) + margin
        return ((low < pixels[:, None]) & (pixels[:, None] < high)).all(axis=2).any(axis=1)

    def hides(self, view: View, xyz: Floats) -> Bools:
        """Tell which points over the roofs are behind a near vehicle, as they can be only for a low eye."""
        near = self._near
        if not len(near) or view.eye[2] > self.feet[near[0], 2] + _ROOFS_M:
            return np.zeros(len(xyz), bool)
        boxes = (rows.take(near, 0) for rows in (self.feet, self.way, self.sizes_m))
        return entries_m(view.eye, xyz - view.eye, *boxes).min(axis=1) < 1

    def misses_px(self, view: View, pixel: Floats) -> Floats:
        middle, reach = self.feet + self.sizes_m * [0, 0, 0.5], self.way * self.sizes_m[:, :1] / 2
        misses = misses_px(view, pixel, np.stack([middle - reach, middle + reach], axis=1), 0.5)
        return np.where(self.present, misses, np.inf)

    def _measure(self, view: View, here: Ints) -> Floats:
        which = self._unmeasured.nonzero()[0] if view is self._measured else here
        self.pixel_m[which] = view.pixel_m(self.feet.take(which, 0), self._radii_m[which])
        self.pixel_m[~self.present] = np.inf
        self._measured, self._unmeasured[:] = view, False
        return self.pixel_m

    def _place(self, which: Ints, pivots_m: Floats) -> None:
        feet, way = (pivots_m[:, 0] + pivots_m[:, 1]) / 2, pivots_m[:, 0] - pivots_m[:, 1]
        way /= np.maximum(np.sqrt(np.einsum("ij,ij->i", way, way)), 1e-12)[:, None]
        heading, pitch = np.arctan2(way[:, 1], way[:, 0]), -np.arcsin(way[:, 2])
        self.feet[which], self.way[which], self.heading[which], self._pitch[which] = feet, way, heading, pitch
        self._bodies[which, PLACE] = feet - self._stage.origin
        self._bodies[which, TURN] = np.array([pitch, heading]).T
        sizes = self.sizes_m.take(which, 0)
        self._sides[:, which] = feet + _ENDS * (way * sizes[:, :1]) + _TOPS * sizes
        self._cast(which, feet, way)

    def _cast(self, which: Ints, feet: Floats, way: Floats) -> None:
        feet, sizes = feet + (_SHADOW_LEVEL - self._stage.origin), self.sizes_m.take(which, 0) - _SHADOW_INSET
        self._outlines[which], sharpness = outlines(self._throw, feet, way, sizes, 1.1)
        self._tints[which] = tints(sharpness, 0.46)

    def _dye(self, time_s: float) -> Dyes | None:
        dyes = self.colouring.at(time_s) if self.colouring else None
        if dyes is not self._dyes:
            wagons, paint = self._models.wagons, self._models.paint
            coded = levels(np.where(wagons[:, None], dyes.paint, paint) if dyes else paint)
            if dyes:
                coded[:, 2] += wagons - coded[:, 2] % 2  # as the shader tells them apart
            self._dyes, self._bodies[:, PAINT] = dyes, coded
            self._stage.dye(dyes is not None)
        return dyes

    def _bogies(self, state: State, which: Ints, fine: int) -> NDArray:
        """The first `fine` vehicles get the fine ones."""
        models = np.concatenate([self._models.bogie[which[:fine]], self._models.plain_bogie[which[fine:]]])
        pivots, heading = state.pivots_m.take(which, 0), state.bogie_heading_rad.take(which, 0)
        return self._instances.copies(
            models.repeat(2), pivots.reshape(-1, 3), heading.ravel(), self._pitch[which].repeat(2)
        )

    def _wheelsets(self, state: State, which: Ints) -> NDArray:
        places_m = self._models.axles_m[which]
        row, axle = np.isfinite(places_m).nonzero()
        owner, place = which[row], places_m[row, axle]
        heading = state.bogie_heading_rad[owner]
        way = forward(heading) + self.way[owner, None] * _UP
        hubs = state.pivots_m[owner] + way * place[:, None, None] + WHEEL_RADIUS_M * _UP
        turn = (state.travelled_m[owner] / WHEEL_RADIUS_M + owner + place).repeat(2) % (2 * np.pi)
        return self._instances.copies(self._models.wheelset, hubs.reshape(-1, 3), heading.ravel(), turn)
