"""The camera: named views, and moves like those of a map. Pixels are VTK's, from the bottom left."""

import math

import numpy as np
from numpy.typing import ArrayLike
from vtkmodules.vtkRenderingCore import vtkCamera, vtkRenderer

from gorka.arrays import Floats
from gorka.formats.tour_spec import FRONT
from gorka.model.messages import Message
from gorka.model.track.station import Station
from gorka.recording.state.playback import State
from gorka.scene.cameras.auto_follow import AutoFollow, Handover
from gorka.scene.cameras.front_cameras import FrontCameras
from gorka.scene.cameras.pose import Aim, Pose, between, turn_between
from gorka.scene.cameras.viewpoints import BODY, Viewpoints, tower
from gorka.scene.cargo.work import CargoWork
from gorka.scene.drawing.view import FIELD_OF_VIEW_DEG, View
from gorka.scene.look import check_choice
from gorka.scene.prepared import PreparedScene

CAMERAS = ("overview", "hump", "follow", "station", "tower", "cab", "trackside")
MOVING_CAMERAS = ("follow", "cab", "trackside")  # these need a run
WATCHING_CAMERAS = (*MOVING_CAMERAS, "tower")  # these stay with a chosen vehicle
SIDE_RAD = 0.55  # the named views look this far to the left of the yard's axis, from its right

_FITTED = {"overview": (0.36, 14.5), "station": (0.26, 12.0)}  # turn from the axis in radians, dip in degrees
_NEAREST_M, _FARTHEST_M = 4.0, 25_000.0
_LOWEST_RAD, _STEEPEST_RAD = math.radians(1), math.radians(89)
_FOLLOWING_M, _FOLLOWING_DIP_RAD = 62.0, math.radians(14.5)
_EYE_M = 1.5  # the least height above the ground
_TURN_RAD = 2.6  # for a drag over the height of the picture
_FARTHEST_GRAB = 8.0  # times the range: toward the horizon a pixel is an endless stretch of ground
_ARC = 0.4  # of the length of a glide between cuts: how far the camera draws back in the middle of it
_FILL = 0.93  # of the picture, by the yard in the overview


def front_cameras(station: Station) -> list[str]:
    return [FRONT + front.name for front in station.fronts]


def check_camera(name: str, station: Station) -> None:
    check_choice(name, (*CAMERAS, *front_cameras(station)), Message("there is no camera '{}'", name))


class CameraRig:
    """Looks at `target` from `range_m` away, along a heading and down by a dip. z is always up."""

    def __init__(
        self, renderer: vtkRenderer, prepared: PreparedScene, auto_follow: AutoFollow, work: CargoWork
    ) -> None:
        self._renderer, self._prepared, self.auto_follow = renderer, prepared, auto_follow
        self._extent, self._ground_m = prepared.extent, prepared.terrain.height_under_m
        self._viewpoints = Viewpoints(auto_follow.recording, prepared)
        self._front_cameras = FrontCameras(work)
        self._fronts = {name: index for index, name in enumerate(front_cameras(work.recording.station))}
        self._passing_s: float | None = None
        self._flight: tuple[Pose, float] | None = None  # where it began, and the share that is done
        self._turn = self._swing = 0.0
        self.aimed: Aim | None = None  # as last asked for, until the user moves the camera
        self._state: State | None = None
        self._followed: int | None = None
        self._fitted: tuple[int, int] | None = None
        self._last: tuple[tuple, View] | None = None
        self._kept_up: tuple | None = None
        self._applied: tuple[View, int] | None = None
        self.name: str | None = None
        self.target, self.range_m, self._heading, self._dip = self._extent.crest, 100.0, 0.0, 0.5
        self.use("overview")

    @property
    def view(self) -> View:
        if self.name in _FITTED and self._fitted != self._size:
            self._fit()
        return self._view(self.pose)

    @property
    def pose(self) -> Pose:
        """Return where the camera is, which in a flight is not yet where the rig is."""
        own = Pose(self.target, self.range_m, self._heading + self._swing, self._dip)
        if self._flight is None:
            return own
        start, share = self._flight
        # The goal may move, and the flight must not then change to the other way round.
        self._turn = turn_between(start.heading, own.heading, self._turn)
        return between(start, own, share, self._turn)

    @property
    def visibility_m(self) -> float:
        """Return the scale of the haze, which recedes with the camera so that its target stays clear."""
        return 3200 + 3.2 * self.pose.range_m

    def use(self, name: str) -> None:
        check_camera(name, self.auto_follow.recording.station)
        self.name, extent = name, self._extent
        self._flight, self._swing, self._passing_s, self.aimed = None, 0.0, None, None
        if name in _FITTED:
            self._fit()
        elif name == "tower":
            self._stand(tower(self._prepared))
        elif name == "hump":
            way = extent.descent - extent.crest
            length_m = float(np.linalg.norm(way))
            heading = math.atan2(way[1], way[0]) if length_m else extent.heading
            # From far enough behind the crest to see the head of a train that waits before it.
            self.target = extent.crest + way * min(0.35, 42 / max(length_m, 1))
            self.range_m, self._heading, self._dip = 145.0, heading + 0.2, math.radians(10)
        else:
            self.target = extent.crest
            self.range_m = _FOLLOWING_M
            self._heading = extent.heading + SIDE_RAD
            self._dip = _FOLLOWING_DIP_RAD
        self.apply()

    def aim(self, aim: Aim) -> None:
        self._followed = aim.vehicle
        self.use(aim.camera or "follow")
        self.name, self._passing_s, self.aimed = aim.camera, aim.passing_s, aim
        if aim.camera in (None, "follow"):
            self.target = self.target if aim.target is None else np.array(aim.target)
            self.range_m = aim.range_m or self.range_m
            self._heading = self._heading if aim.turn is None else self._extent.heading + aim.turn
            self._dip = self._dip if aim.dip is None else aim.dip
        self._kept_up = None
        self.apply()

    def present_aim(self, free: bool = False) -> Aim:
        """Return what gives this view again. A `free` one stays in its place."""
        if self.name not in (None, "follow") and not free and not self._swing:
            vehicle = self._followed if self.name in WATCHING_CAMERAS else None
            return Aim(self.name, vehicle, passing_s=self._passing_s)
        turn = turn_between(self._extent.heading, self._heading + self._swing)
        if self.name == "follow" and not free:
            return Aim(self.name, self._followed, None, self.range_m, turn, self._dip)
        return Aim(None, None, tuple(self.target.tolist()), self.range_m, turn, self._dip)

    def fly(self, start: Pose, share: float, swing: float = 0.0) -> None:
        """Be a share of the way from a pose to where the rig is, and swung round its target by an angle."""
        if self._flight is None or self._flight[0] is not start:
            self._turn = 0.0
        self._flight, self._swing = (start, share) if share < 1 else None, swing
        self.apply()

    @property
    def flying(self) -> bool:
        return self._flight is not None

    def stand_as(self, other: "CameraRig") -> None:
        """Take over the view of another scene of the same station."""
        self.name, self.target, self.range_m = other.name, other.target, other.range_m
        self._heading, self._dip = other._heading + other._swing, other._dip
        self.apply()

    def follow(self, vehicle: int | None) -> None:
        """Choose what the watching cameras stay with. With None they choose for themselves."""
        self._followed, self._passing_s = vehicle, None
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
        self._take_over()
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
        self._take_over()
        self.name, self.target, self.range_m = None, np.array(xyz, dtype=float), min(self.range_m, 150.0)
        self.apply()

    def apply(self) -> View:
        """Put VTK's camera where the rig is."""
        if self.name in WATCHING_CAMERAS and self._state is not None and self._kept_up != self._following():
            self._keep_up(self._state)
            self._kept_up = self._following()
        elif self.name in self._fronts:
            self._stand(
                self._front_cameras.pose(self._fronts[self.name], self._state.time_s if self._state else 0.0)
            )
        view, camera = self.view, self._renderer.GetActiveCamera()
        if self._applied == (view, camera.GetMTime()):
            return view
        range_m = self.pose.range_m
        # The near plane decides how finely depths are told apart, so it is as far out as the ground allows.
        height_m = view.eye[2] - self._ground_m(view.eye)
        set_camera(camera, view, range_m, max(0.4, min(0.1 * range_m, 0.4 * height_m)), self.visibility_m)
        self._applied = view, camera.GetMTime()
        return view

    @property
    def _size(self) -> tuple[int, int]:
        width, height = self._renderer.GetSize()
        return (width, height) if width and height else (1280, 720)

    def _keep_up(self, state: State) -> None:
        chosen = self._followed
        if self.name == "tower":
            watched = None if chosen is None else self.auto_follow.place(state, chosen)
            self._stand(tower(self._prepared, None if watched is None else watched + BODY))
            return
        shot = self.auto_follow.shot_at(state.time_s) if chosen is None else Handover(chosen, chosen, 1.0)
        if shot is None or (end := self.auto_follow.place(state, shot.taken)) is None:
            return
        if self.name != "follow":
            pose = self._beside(state, shot.taken, end)
            if shot.share < 1 and (place := self.auto_follow.place(state, shot.left)) is not None:
                left = self._beside(state, shot.left, place)
                near = self._viewpoints.turn(self.name == "cab", shot.left, shot.taken, shot.since_s)
                pose = between(left, pose, shot.share, turn_between(left.heading, pose.heading, near))
            self._stand(pose)
            return
        start = self.auto_follow.place(state, shot.left) if shot.share < 1 else None
        if start is None:
            self.target = end + BODY
            return
        way = end - start
        # In an arc, so that the yard passes slowly below and the camera clears masts and buildings.
        lift_m = _ARC * float(np.linalg.norm(way)) * 4 * shot.share * (1 - shot.share)
        back = -View.toward(end, 1.0, self._heading + self._swing, self._dip, self._size).axes[2]
        self.target = end - way * (1 - shot.share) + BODY + lift_m * back

    def _beside(self, state: State, vehicle: int, place: Floats) -> Pose:
        if self._viewpoints.recording is not self.auto_follow.recording:
            self._viewpoints = Viewpoints(self.auto_follow.recording, self._prepared)
        if not state.present[vehicle]:  # wait at the boundary
            return Pose(place + BODY, _FOLLOWING_M, self._extent.heading + SIDE_RAD, _FOLLOWING_DIP_RAD)
        if self.name == "cab":
            return self._viewpoints.cab(state, vehicle)
        return self._viewpoints.trackside(state, vehicle, self._passing_s)

    def _stand(self, pose: Pose) -> None:
        self.target, self.range_m, self._heading, self._dip = pose

    def _following(self) -> tuple:
        own = *self.target.tolist(), self.range_m, self._heading + self._swing, self._dip
        return self._state, self.name, self._followed, self._passing_s, own

    def _view(self, pose: Pose) -> View:
        key = *pose.target.tolist(), *pose[1:], self._size
        if self._last is None or self._last[0] != key:
            view = View.toward(*pose, self._size)
            view.eye[2] = max(view.eye[2], self._ground_m(view.eye) + _EYE_M)
            self._last = key, view
        return self._last[1]

    def _take_over(self) -> None:
        """Give the camera to the user, from where it is."""
        self._stand(self.pose)
        self._flight, self._swing, self.aimed = None, 0.0, None
        if self.name != "follow":
            self.name = None

    def _fit(self) -> None:
        """Centre the yard or the whole station in the picture, as large as it fits."""
        points = self._extent.whole if self.name == "station" else self._extent.points
        turn_rad, dip_deg = _FITTED[self.name or "overview"]
        self._fitted = self._size
        self._heading = self._extent.heading + turn_rad
        self._dip = math.radians(dip_deg)
        self.target = points.mean(axis=0)
        self.range_m = max(3 * float(np.linalg.norm(points - self.target, axis=1).max()), 60.0)
        for _ in range(30):
            view = self._view(Pose(self.target, self.range_m, self._heading, self._dip))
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


def set_camera(camera: vtkCamera, view: View, range_m: float, near_m: float, visibility_m: float) -> None:
    """Give VTK's camera a view. It sees from `near_m` to far into the haze."""
    camera.SetViewAngle(FIELD_OF_VIEW_DEG)
    camera.SetPosition(view.eye.tolist())
    camera.SetFocalPoint((view.eye + view.axes[2] * range_m).tolist())
    camera.SetViewUp(0, 0, 1)
    camera.SetClippingRange(near_m, 12 * visibility_m)
