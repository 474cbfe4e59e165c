"""Draws all vehicles, each in as much detail as its size on the screen deserves."""

from collections.abc import Callable

import numpy as np

from gorka._arrays import Bools, Floats, Ints
from gorka.record._playback import State
from gorka.record._recording import Recording
from gorka.scene import _running_gear as gear
from gorka.scene import _shaders as shaders
from gorka.scene._bodies import band, body, distant_body
from gorka.scene._lines import forward
from gorka.scene._marks import Bands, cab_ends
from gorka.scene._mesh import Mesh, unit
from gorka.scene._picking import first_box, misses_px
from gorka.scene._shadows import shadows
from gorka.scene._shapes import HALF_WIDTH_M, livery, shape_of
from gorka.scene._stage import Instances, Layer, Order, Stage
from gorka.scene._view import View

# For each level of detail: the largest pixel in metres, and the most vehicles, at a detail of 1.
_FINE, _PLAIN = (0.085, 24), (0.42, 140)
_MOST_BANDS = 250
_NEAR_M = 200.0
_SHADOW_PIXEL_M = 0.9
_SHADOW_LEVEL_M = -0.12


class Fleet:
    def __init__(self, stage: Stage, recording: Recording) -> None:
        vehicles = recording.vehicles
        self._stage, self._gauge_m = stage, recording.station.gauge_m
        self._instances = Instances(stage)
        self._shadows = Layer(stage, shaders.SHADOW, Order.SHADOWS)
        self._shapes = [
            shape_of(v)._replace(cab=cab)
            for v, cab in zip(vehicles, cab_ends(recording).tolist(), strict=True)
        ]
        self._bogies = [(max(v.axles // 2, 1), round(v.bogie_base_m, 2)) for v in vehicles]
        self._models: dict[str, Ints] = {}
        self._paint = np.array([livery(vehicle)[:3] for vehicle in vehicles]).reshape(-1, 3)
        sizes = [
            (v.length_m, 2 * HALF_WIDTH_M, shape.top_m)
            for v, shape in zip(vehicles, self._shapes, strict=True)
        ]
        self.sizes_m = np.array(sizes).reshape(-1, 3)
        self._stretch = np.ones_like(self.sizes_m)
        self._stretch[:, 0] = self.sizes_m[:, 0] / [shape.length_m for shape in self._shapes]
        self._bands = Bands(recording)
        self._state: State | None = None
        self.present = np.zeros(len(vehicles), bool)
        self.feet, self.way = np.zeros((2, len(vehicles), 3))  # centres at rail level; toward pivot 1
        self.heading, self._pitch = np.zeros((2, len(vehicles)))

    def show(self, state: State) -> None:
        self._state, self.present = state, state.present
        self.feet = (state.pivots_m[:, 0] + state.pivots_m[:, 1]) / 2
        self.way = unit(state.pivots_m[:, 0] - state.pivots_m[:, 1])
        self.heading, self._pitch = np.arctan2(self.way[:, 1], self.way[:, 0]), -np.arcsin(self.way[:, 2])

    def look(self, view: View, detail: float) -> None:
        if self._state is None:
            return
        pixel_m = np.where(self.present, view.pixel_m(self.feet, self.sizes_m[:, 0] / 2 + 5), np.inf)
        order = np.argsort(pixel_m)
        rising = pixel_m[order]
        ends = [
            min(int(np.searchsorted(rising, size * detail)), int(most * detail**2))
            for size, most in (_FINE, _PLAIN)
        ]
        fine, plain, distant, _ = np.split(order, [*ends, int(np.searchsorted(rising, np.inf))])
        fine, put_off = self._bodies_in_time(fine, "fine", lambda v: (body, self._shapes[v], True))
        plain = np.r_[put_off, plain]
        plain, put_off = self._bodies_in_time(plain, "plain", lambda v: (body, self._shapes[v], False))
        distant = np.r_[put_off, distant]
        self._bodies(distant, "distant", lambda v: (distant_body, self._shapes[v]))
        self._running_gear(self._state, fine, plain)
        marks = self._bands.at(self._state.time_s)
        marked = order[np.isfinite(rising + marks[order, 0])][: int(_MOST_BANDS * detail**2)]
        self._bodies(marked, "band", lambda v: (band, self._shapes[v]), marks)
        self._instances.commit()
        near = np.flatnonzero(pixel_m < _SHADOW_PIXEL_M * detail)
        feet, sizes = self.feet[near] + [0, 0, _SHADOW_LEVEL_M], self.sizes_m[near] - [1, 0, 0]
        self._shadows.set(shadows(self._stage.sun, feet, self.way[near], sizes, 1.1, 0.46))

    def under(self, view: View, pixel: Floats) -> int | None:
        """Return the vehicle that is seen at a pixel."""
        here = np.flatnonzero(self.present)
        hit = first_box(view, pixel, self.feet[here], self.heading[here], self.sizes_m[here])
        return None if hit is None else int(here[hit])

    def covers(self, view: View, pixels: Floats) -> Bools:
        """Tell which pixels lie within the upright outline of a near vehicle."""
        near = self.present & (view.pixel_m(self.feet, self.sizes_m[:, 0] / 2) * view.focal_px < _NEAR_M)
        feet, sizes = self.feet[near], self.sizes_m[near]
        reach, up = self.way[near] * sizes[:, :1] / 2, sizes * [0, 0, 1]
        corners = view.project([feet - reach, feet + reach, feet - reach + up, feet + reach + up])[0]
        margin = view.size[1] / 40
        low, high = corners.min(axis=0) - margin, corners.max(axis=0) + margin
        return ((low < pixels[:, None]) & (pixels[:, None] < high)).all(axis=2).any(axis=1)

    def misses_px(self, view: View, pixel: Floats) -> Floats:
        middle, reach = self.feet + self.sizes_m * [0, 0, 0.5], self.way * self.sizes_m[:, :1] / 2
        misses = misses_px(view, pixel, np.stack([middle - reach, middle + reach], axis=1), 0.5)
        return np.where(self.present, misses, np.inf)

    def _model(self, vehicles: Ints, part: str, recipe: Callable[[int], tuple]) -> Ints:
        """Return the model of one part for each vehicle. A recipe gives its builder and the arguments."""
        if part not in self._models:
            self._models[part] = np.full(len(self._shapes), -1)
        known = self._models[part]
        for vehicle in vehicles[known[vehicles] < 0]:
            known[vehicle] = self._instances.model(*recipe(vehicle))
        return known[vehicles]

    def _bodies_in_time(self, vehicles: Ints, part: str, recipe: Callable[[int], tuple]) -> tuple[Ints, Ints]:
        """Draw the vehicles whose model there is, or there is time to build. Return them, and the others."""
        known = self._models.setdefault(part, np.full(len(self._shapes), -1))
        for vehicle in vehicles[known[vehicles] < 0]:
            if self._instances.has_model(*recipe(vehicle)) or self._stage.pace.may_build():
                known[vehicle] = self._instances.model(*recipe(vehicle))
        self._bodies(ready := vehicles[known[vehicles] >= 0], part, recipe)
        return ready, vehicles[known[vehicles] < 0]

    def _bodies(
        self, which: Ints, part: str, recipe: Callable[[int], tuple], paint: Floats | None = None
    ) -> None:
        pose = self.feet[which], self.heading[which], self._pitch[which], self._stretch[which]
        self._instances.put(
            self._model(which, part, recipe), *pose, (self._paint if paint is None else paint)[which]
        )

    def _running_gear(self, state: State, fine: Ints, plain: Ints) -> None:
        self._put_bogies(state, fine, gear.bogie)
        self._put_bogies(state, plain, gear.plain_bogie)
        axles = [(v, place) for v in fine for place in gear.axle_places(*self._bogies[v])]
        if axles:
            owner, place = map(np.array, zip(*axles, strict=True))
            heading = state.bogie_heading_rad[owner]
            way = forward(heading) + self.way[owner, None] * [0, 0, 1]
            hubs = state.pivots_m[owner] + way * place[:, None, None] + [0, 0, gear.WHEEL_RADIUS_M]
            turn = np.repeat(state.travelled_m[owner] / gear.WHEEL_RADIUS_M + owner + place, 2) % (2 * np.pi)
            model = self._instances.model(gear.wheelset, self._gauge_m)
            self._instances.put(model, hubs.reshape(-1, 3), heading.ravel(), turn)

    def _put_bogies(self, state: State, which: Ints, build: Callable[[int, float, float], Mesh]) -> None:
        models = self._model(which, build.__name__, lambda v: (build, *self._bogies[v], self._gauge_m))
        pivots, heading = state.pivots_m[which].reshape(-1, 3), state.bogie_heading_rad[which].ravel()
        self._instances.put(np.repeat(models, 2), pivots, heading, np.repeat(self._pitch[which], 2))
