"""The camera: named views, and moves like those of a map. Pixels are VTK's, from the bottom left."""

import math
from collections.abc import Callable

import numpy as np
from numpy.typing import ArrayLike
from vtkmodules.vtkRenderingCore import vtkRenderer

from gorka._arrays import Floats
from gorka._errors import InputError
from gorka.record._playback import State
from gorka.scene._interest import Director, Shot
from gorka.scene._site import Site
from gorka.scene._view import FIELD_OF_VIEW_DEG, View

CAMERAS = ("overview", "hump", "follow", "station")
MOVING_CAMERAS = ("follow",)  # these need a run
SIDE_RAD = 0.55  # the named views look this far to the left of the yard's axis, from its right

_FITTED = {"overview": (0.36, 14.5), "station": (0.26, 12.0)}  # turn from the axis in radians, dip in degrees
_NEAREST_M, _FARTHEST_M = 4.0, 25_000.0
_LOWEST_RAD, _STEEPEST_RAD = math.radians(1), math.radians(89)
_EYE_M = 1.5  # the least height above the ground
_TURN_RAD = 2.6  # for a drag over the height of the picture
_FARTHEST_GRAB = 8.0  # times the range: toward the horizon a pixel is an endless stretch of ground
_BODY = np.array([0, 0, 2.2])  # above the rail: where a followed vehicle is looked at
_ARC = 0.4  # of the length of a glide between cuts: how far the camera draws back in the middle of it
_FILL = 0.93  # of the picture, by the yard in the overview


def check_camera(name: str) -> None:
    if name not in CAMERAS:
        raise InputError(f"there is no camera '{name}'", f"Choose from {', '.join(CAMERAS)}")


class CameraRig:
    """Looks at `target` from `range_m` away, along a heading and down by a dip. z is always up."""

    def __init__(
        self, renderer: vtkRenderer, site: Site, ground_m: Callable[[Floats], float], director: Director
    ) -> None:
        self._renderer, self._site, self._ground_m, self.director = renderer, site, ground_m, director
        self._state: State | None = None
        self._followed: int | None = None
        self._fitted: tuple[int, int] | None = None
        self._last: tuple[tuple, View] | None = None
        self._kept_up: tuple | None = None
        self.name: str | None = None
        self.target, self.range_m, self._heading, self._dip = site.crest, 100.0, 0.0, 0.5
        self.use("overview")

    @property
    def view(self) -> View:
        if self.name in _FITTED and self._fitted != self._size:
            self._fit()
        return self._view()

    @property
    def visibility_m(self) -> float:
        """Return the scale of the haze, which recedes with the camera so that its target stays clear."""
        return 3200 + 3.2 * self.range_m

    def use(self, name: str) -> None:
        check_camera(name)
        self.name, site = name, self._site
        if name in _FITTED:
            self._fit()
        elif name == "hump":
            way = site.descent - site.crest
            length_m = float(np.linalg.norm(way))
            heading = math.atan2(way[1], way[0]) if length_m else site.heading
            # From far enough behind the crest to see the head of a train that waits before it.
            self.target = site.crest + way * min(0.35, 42 / max(length_m, 1))
            self.range_m, self._heading, self._dip = 145.0, heading + 0.2, math.radians(10)
        else:
            self.target = site.crest
            self.range_m, self._heading, self._dip = 62.0, site.heading + SIDE_RAD, math.radians(14.5)
        self.apply()

    def stand_as(self, other: "CameraRig") -> None:
        """Take over the view of another scene of the same station."""
        self.name, self.target, self.range_m = other.name, other.target, other.range_m
        self._heading, self._dip = other._heading, other._dip
        self.apply()

    def follow(self, vehicle: int | None) -> None:
        """Choose what the follow camera stays with. With None it finds what is of interest by itself."""
        self._followed = vehicle
        self.apply()

    def show(self, state: State) -> None:
        self._state = state
        self.apply()

    def orbit(self, dx_px: float, dy_px: float) -> None:
        """Turn the ground with the pointer: to the right and, for a positive `dy_px`, to a flatter view."""
        self._take_over()
        self._heading -= dx_px * _TURN_RAD / self._size[1]
        self._dip = min(max(self._dip - dy_px * _TURN_RAD / self._size[1], _LOWEST_RAD), _STEEPEST_RAD)
        self.apply()

    def pan(self, from_xy: ArrayLike, to_xy: ArrayLike) -> None:
        """Drag the ground from one pixel to another. This also lets go of a followed vehicle."""
        view = self.view
        self.name = None
        grabbed = self._ground_at(view, from_xy)
        self.target = self.target + grabbed - self._level_at(view, to_xy, grabbed[2])
        self.apply()

    def zoom(self, factor: float, at_xy: ArrayLike | None = None) -> None:
        view = self.view
        self._take_over()
        share = min(max(self.range_m / factor, _NEAREST_M), _FARTHEST_M) / self.range_m
        if at_xy is not None and self.name is None:
            fixed = self._ground_at(view, at_xy)
            self.target = fixed + (self.target - fixed) * share
        self.range_m *= share
        self.apply()

    def look_at(self, xyz: ArrayLike) -> None:
        """Centre a point, from near enough to make it out."""
        self.name, self.target, self.range_m = None, np.array(xyz, dtype=float), min(self.range_m, 150.0)
        self.apply()

    def apply(self) -> View:
        """Put VTK's camera where the rig is."""
        if self.name == "follow" and self._state is not None and self._kept_up != self._following():
            self._keep_up(self._state)
            self._kept_up = self._following()
        view, camera = self.view, self._renderer.GetActiveCamera()
        camera.SetParallelProjection(False)
        camera.SetViewAngle(FIELD_OF_VIEW_DEG)
        camera.SetPosition(view.eye.tolist())
        camera.SetFocalPoint((view.eye + view.axes[2] * self.range_m).tolist())
        camera.SetViewUp(0, 0, 1)
        # The near plane decides how finely depths are told apart, so it is as far out as the ground allows.
        height_m = view.eye[2] - self._ground_m(view.eye)
        camera.SetClippingRange(max(0.4, min(0.1 * self.range_m, 0.4 * height_m)), 12 * self.visibility_m)
        return view

    @property
    def _size(self) -> tuple[int, int]:
        width, height = self._renderer.GetSize()
        return (width, height) if width and height else (1280, 720)

    def _keep_up(self, state: State) -> None:
        chosen = self._followed
        shot = self.director.shot_at(state.time_s) if chosen is None else Shot(chosen, chosen, 1.0)
        if shot is None or (end := self.director.place(state, shot.taken)) is None:
            return
        start = self.director.place(state, shot.left) if shot.share < 1 else None
        if start is None:
            self.target = end + _BODY
            return
        way = end - start
        # In an arc, so that the yard passes slowly below and the camera clears masts and buildings.
        lift_m = _ARC * float(np.linalg.norm(way)) * 4 * shot.share * (1 - shot.share)
        back = -self._view().axes[2]
        self.target = end - way * (1 - shot.share) + _BODY + lift_m * back

    def _pose(self) -> tuple:
        return *self.target.tolist(), self.range_m, self._heading, self._dip, self._size

    def _following(self) -> tuple:
        return self._state, self._followed, self._pose()

    def _view(self) -> View:
        pose = self._pose()
        if self._last is None or self._last[0] != pose:
            view = View.toward(self.target, self.range_m, self._heading, self._dip, self._size)
            view.eye[2] = max(view.eye[2], self._ground_m(view.eye) + _EYE_M)
            self._last = pose, view
        return self._last[1]

    def _take_over(self) -> None:
        if self.name != "follow":
            self.name = None

    def _fit(self) -> None:
        """Centre the yard or the whole station in the picture, as large as it fits."""
        points = self._site.whole if self.name == "station" else self._site.points
        turn_rad, dip_deg = _FITTED[self.name or "overview"]
        self._fitted, self._heading, self._dip = (
            self._size,
            self._site.heading + turn_rad,
            math.radians(dip_deg),
        )
        self.target = points.mean(axis=0)
        self.range_m = max(3 * float(np.linalg.norm(points - self.target, axis=1).max()), 60.0)
        for _ in range(30):
            view = self._view()
            pixels = view.project(points)[0]
            low, high = pixels.min(axis=0), pixels.max(axis=0)
            # A little below the middle, which leaves room for the horizon.
            middle = (low + high) / 2 + [0, 0.07 * view.size[1]]
            self.target = (self.target + self._level_at(view, middle, self.target[2])) / 2
            filled = float(((high - low) / view.size / [_FILL, 0.75]).max())
            self.range_m = max(self.range_m * min(max(filled, 0.5), 2) ** 0.35, 60.0)

    def _ground_at(self, view: View, pixel: ArrayLike) -> Floats:
        point = self._level_at(view, pixel, self._ground_m(self.target))
        for _ in range(3):
            point = self._level_at(view, pixel, self._ground_m(point))
        return point

    def _level_at(self, view: View, pixel: ArrayLike, level_m: float) -> Floats:
        """Return the point of a level plane under a pixel, or a far one in that direction."""
        ray = view.ray(pixel)
        height_m = max(view.eye[2] - level_m, 0.1)
        point = view.eye + ray * height_m / max(-ray[2], height_m / (_FARTHEST_GRAB * max(self.range_m, 30)))
        return np.array([point[0], point[1], level_m])
