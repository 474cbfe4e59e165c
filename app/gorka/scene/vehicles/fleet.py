"""Draws all vehicles, each in as much detail as its size on the screen deserves."""

from typing import NamedTuple, Protocol

import numpy as np
from numpy.typing import NDArray

from gorka.arrays import Bools, Floats, Ints
from gorka.scene.drawing import shaders
from gorka.scene.drawing.copies_kernel import HEADING, MODEL, RED
from gorka.scene.drawing.layers import PAINT, DrawOrder, Instances, Layer, Layers, levels, plain_copies
from gorka.scene.drawing.shadows import patches, tints
from gorka.scene.drawing.view import View
from gorka.scene.overlays.label_kernel import hang
from gorka.scene.picking import first_box, misses_px
from gorka.scene.vehicles.colouring import ColourScheme, VehicleColours
from gorka.scene.vehicles.fleet_kernel import Rows, place, set_bogies, set_wheels
from gorka.scene.vehicles.marks import Bands
from gorka.scene.vehicles.plates import Plates
from gorka.scene.vehicles.running_gear import WHEEL_RADIUS_M
from gorka.scene.vehicles.vehicle_models import VehicleModels
from gorka.scene.vehicles.wagon_loads import WagonLoads

# For each level of detail: the largest pixel in metres, and the most vehicles, at a detail of 1.
_FINE, _PLAIN = (0.085, 24), (0.42, 140)
_MOST_BANDS = 250
_NEAR_M, _ROOFS_M = 200.0, 4.6
_SHADOW_PIXEL_M, _PLATE_PIXEL_M = 0.9, 0.05


class VehiclePoses(Protocol):
    """What it needs of a `State`."""

    @property
    def time_s(self) -> float: ...
    @property
    def present(self) -> Bools: ...
    @property
    def pivots_m(self) -> Floats: ...
    @property
    def bogie_heading_rad(self) -> Floats: ...
    @property
    def travelled_m(self) -> Floats: ...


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

    def dress(self, parts: Parts) -> list[NDArray]: ...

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
        self._dyes: VehicleColours | None = None
        self._banded: tuple[Floats | None, NDArray] = None, np.zeros(0)  # colours; paint and model of bands
        self._throw = layers.throw
        self.sizes_m, count = models.sizes_m, len(models.sizes_m)
        self._state: VehiclePoses | None = None
        self.present = np.zeros(count, bool)
        self.feet, self.way = np.zeros((2, count, 3))  # centres at rail level; toward pivot 1
        self.pixel_m = np.full(count, np.inf)  # at each, in the last `look`
        self.loads = WagonLoads(models.periods)
        distant, self._band = np.array([own[0] for own in models.far], np.int64).reshape(-1, 2).T
        self._bodies = self._instances.copies(distant, self.feet, 0.0, 0.0, models.stretch, models.paint)
        self._details = np.array([[models.plain, models.fine], [models.plain_bogie, models.bogie]])
        self._rows = Rows(
            sizes_m=self.sizes_m,
            pivots_m=np.full((count, 2, 3), np.nan),
            feet=self.feet,
            way=self.way,
            sides=np.zeros((count, 4, 3)),
            radii_m=np.zeros(count),
            bodies=self._bodies,
            outlines=np.zeros((count, 4, 3), np.float32),
            tints=tints(count, 0.46),
        )
        self._near = self.fine = np.zeros(0, np.int64)  # the latter are drawn with all their parts

    def show(self, state: VehiclePoses) -> None:
        self._state, self.present = state, state.present
        place(self._rows, state.present, state.pivots_m, self._layers.origin, self._throw)

    def update(self, view: View, detail: float) -> None:
        if self._state is None:
            return
        for wagon, period in self.loads.show(self._state.time_s):
            self._bodies[wagon, MODEL], self._band[wagon] = self._models.far[wagon][period]
            self._banded = None, self._banded[1]
        dyes, rows = self._dye(self._state.time_s), self._rows
        if self._throw is not self._layers.throw:
            self._throw, rows.pivots_m[:] = self._layers.throw, np.nan
            self.show(self._state)
        self.pixel_m = view.pixel_m(self.feet, rows.radii_m)
        here = (self.pixel_m < np.inf).nonzero()[0]
        vehicles = here[self.pixel_m[here].argsort()]  # the nearest first
        limits_m = _FINE[0] * detail, _PLAIN[0] * detail, _SHADOW_PIXEL_M * detail, _NEAR_M / view.focal_px
        bounds = self.pixel_m[vehicles].searchsorted((*limits_m, _PLATE_PIXEL_M * detail))
        fine, plain, shaded, near, read = bounds.tolist()
        fine, plain = min(fine, int(_FINE[1] * detail**2)), min(plain, int(_PLAIN[1] * detail**2))
        self._near, self.fine = vehicles[:near], vehicles[:fine]

        tables = self._tables(self._state, vehicles, fine, plain)
        bare = fine if self.style and self.style.bare else 0
        self._plates.show(np.sort(vehicles[bare : min(fine, read)]), self.feet, self.way, view.eye)
        banded, colours = dyes[1:] if dyes else self.bands.at(self._state.time_s)
        marked = vehicles[bare:][banded[vehicles[bare:]]][: int(_MOST_BANDS * detail**2)]
        if self.style:
            tables = self.style.dress(Parts(vehicles, fine, self.loads, *tables))
            marked = marked if dyes else marked[:0]  # a band of the bowl track would pass for a stress
        elif plain:
            tables.append(self.loads.copies(vehicles[:plain], tables[0], fine))
        if colours is not self._banded[0]:
            self._banded = colours, np.c_[levels(colours), self._band].astype(np.float32)
        bands = self._bodies.take(marked, 0)
        bands[:, RED:] = self._banded[1].take(marked, 0)
        self._instances.show(*tables, bands)
        casting = np.sort(vehicles[bare:shaded])
        self._shadows.set_packed(patches(rows.outlines.take(casting, 0), rows.tints.take(casting, 0)))

    def under(self, view: View, pixel: Floats) -> int | None:
        """Return the vehicle that is seen at a pixel."""
        here = np.flatnonzero(self.present)
        hit = first_box(view, pixel, self.feet[here], self._bodies[here, HEADING], self.sizes_m[here])
        return None if hit is None else int(here[hit])

    def uncovered(self, view: View, xyz: Floats) -> Bools:
        """Tell which points are seen outside the outlines of the near vehicles of the last `look`."""
        return view.clear(xyz, self._rows.sides, self._near, view.size[1] / 40, only_beyond=False)

    def above(self, view: View, vehicles: Ints) -> tuple[Floats, Bools]:
        """Return two places for a label over each, and whether a near one hides it from a low eye."""
        near, count = self._near, len(vehicles)
        if len(near) and view.lens.eye[2] > self.feet.item(near.item(0), 2) + _ROOFS_M:
            near = near[:0]
        anchors, hidden = np.empty((count, 2, 3)), np.zeros(count, bool)
        hang(view.lens, vehicles, near, self.feet, self.way, self.sizes_m, anchors, hidden)
        return anchors, hidden

    def misses_px(self, view: View, pixel: Floats) -> Floats:
        middle, reach = self.feet + self.sizes_m * [0, 0, 0.5], self.way * self.sizes_m[:, :1] / 2
        misses = misses_px(view, pixel, np.stack([middle - reach, middle + reach], axis=1), 0.5)
        return np.where(self.present, misses, np.inf)

    def _dye(self, time_s: float) -> VehicleColours | None:
        dyes = self.colouring.at(time_s) if self.colouring else None
        if dyes is not self._dyes:
            wagons, paint = self._models.wagons, self._models.paint
            coded = levels(np.where(wagons[:, None], dyes.paint, paint) if dyes else paint)
            if dyes:
                coded[:, 2] += wagons - coded[:, 2] % 2  # as the shader tells them apart
            self._dyes, self._bodies[:, PAINT] = dyes, coded
            self._layers.dye(dyes is not None)
        return dyes

    def _tables(self, state: VehiclePoses, vehicles: Ints, fine: int, plain: int) -> list[NDArray]:
        """Return all bodies, the wheelsets of the first `fine` and the bogies of the first `plain`."""
        origin, poses = self._layers.origin, (state.pivots_m, state.bogie_heading_rad)
        bodies, bogies = self._bodies.take(vehicles, 0), plain_copies(2 * plain)
        set_bogies(vehicles, fine, self._details, *poses, origin, bodies, _pairs(bogies))
        places_m = self._models.axles_m.take(vehicles[:fine], 0)
        row, _ = axles = np.isfinite(places_m).nonzero()
        wheelsets = plain_copies(2 * len(row))
        wheelsets[:, MODEL], turning = self._models.wheelset, (state.travelled_m, self.way)
        set_wheels(
            vehicles[row], places_m[axles], *poses, *turning, WHEEL_RADIUS_M, origin, _pairs(wheelsets)
        )
        return [bodies, wheelsets, bogies]


def _pairs(table: NDArray) -> NDArray:
    return table.reshape(-1, 2, table.shape[1])
