"""The cameras that stand where a person would: in the hump tower, in a cab and beside the track.

Each is a function of the moment alone, so that seeking agrees with playing.
"""

import math
from bisect import bisect_right
from functools import cached_property, lru_cache
from itertools import takewhile

import numpy as np

from gorka.arrays import Floats
from gorka.recording.recording import Recording
from gorka.recording.state.motion import Motion
from gorka.recording.state.playback import Playback, State
from gorka.scene.cameras.pose import Pose, turn_between
from gorka.scene.drawing.lines import forward, leftward
from gorka.scene.drawing.mesh import eased
from gorka.scene.prepared import PreparedScene
from gorka.scene.terrain.buildings import hump_tower

BODY = np.array([0, 0, 2.2])  # above the rail: where a vehicle is looked at
_UP = np.array([0.0, 0.0, 1.0])
_ROOM_M = np.array([3.0, 13.4])  # the tower's glazed room: along and up
_GLASS_M = 7.5  # from its middle to the eye, which is clear of the eaves
_CAB_M, _OVER_ROOFS_M = 3.5, 6.6  # heights of the eye
_SIGHT_M, _CAB_DIP_RAD = 45.0, math.radians(5)
_NEAR_M = 25.0  # within this of a vehicle ahead, the rider rises to see over it
_ABREAST_M = 3.6  # one that is further aside is on another track
_LEAST_RUN_M = 8.0  # for less than this the rider does not turn round
_TURN_S = 4.0
_PITCH_M = 180.0  # between the places of the trackside camera
_PASSED, _GLIDE = 0.55, 0.25  # shares of that: where it stands, and in which it goes on to the next
# To the left of the track and above it, best first. The last are above any vehicle.
_STANDS_M = ((-17, 2.8), (17, 2.8), (-12, 2.4), (12, 2.4), (-8, 2.2), (8, 2.2), (-14, 12), (14, 12), (-5, 15))
_CROWN_M = 5.0
_OPEN_M = 70.0  # of the track either way, which no other vehicle may hide


def tower(prepared: PreparedScene, watched: Floats | None = None) -> Pose:
    """Look down the switches, or at a point. With no tower, look from where one might stand."""
    extent = prepared.extent
    built = next((each for each in prepared.layout.buildings if each.model is hump_tower), None)
    if built:
        room = built.xyz + _ROOM_M @ [forward(built.heading), _UP]
    else:
        room = extent.crest - 110 * forward(extent.heading) + 25 * leftward(extent.heading) + 18 * _UP
    if watched is None:
        watched = extent.crest + 0.62 * (extent.descent - extent.crest)
    way = watched - room
    heading = math.atan2(way[1], way[0])
    return Pose.looking(room + _GLASS_M * forward(heading), watched)


class _Journey:
    """All the travel of one vehicle, as runs in one direction."""

    def __init__(self, motion: Motion, vehicle: int, duration_s: float) -> None:
        self.times_s, travelled_m, _ = motion.journey(vehicle, 0.0, duration_s)
        steps_m = np.diff(travelled_m)
        self.odometer_m = np.r_[0, np.cumsum(np.abs(steps_m))]
        moving = np.flatnonzero(np.abs(steps_m) > 1e-6)
        self._from_s: list[float] = []
        self._senses: list[int] = []
        for run in np.split(moving, np.flatnonzero(np.diff(np.sign(steps_m[moving]))) + 1):
            run_m = float(steps_m[run].sum())
            sense = 1 if run_m > 0 else -1
            if abs(run_m) >= _LEAST_RUN_M and self._senses[-1:] != [sense]:
                self._from_s.append(float(self.times_s[run[0]]))
                self._senses.append(sense)

    def facing(self, time_s: float) -> float:
        """Return the angle from the vehicle's pivot 1 to where it goes. It turns just before a reversal."""
        if not self._senses:
            return 0.0
        run = max(bisect_right(self._from_s, time_s + _TURN_S) - 1, 0)
        to_turn = eased((self._from_s[run] - time_s) / _TURN_S) if run else 0.0
        return math.pi * (run + (self._senses[0] < 0) - to_turn)


class Viewpoints:
    def __init__(self, recording: Recording, prepared: PreparedScene) -> None:
        self.recording, self._prepared = recording, prepared
        self._half_m = np.array([vehicle.length_m / 2 for vehicle in recording.vehicles])
        self._journey = lru_cache(8)(lambda each: _Journey(self._playback.motion, each, recording.duration_s))
        self._stand, self.turn = lru_cache(8)(self._find_stand), lru_cache(2)(self._find_turn)

    @cached_property
    def _playback(self) -> Playback:
        return Playback(self.recording)

    def cab(self, state: State, vehicle: int) -> Pose:
        """Ride at the leading end of a vehicle, or above it if another is in the way."""
        front, rear = self._ends(state, vehicle)
        east, north, up = (one - other for one, other in zip(front, rear, strict=True))
        facing = self._journey(vehicle).facing(state.time_s)
        heading, share = math.atan2(north, east) + facing, (1 + math.cos(facing)) / 2
        x, y, z = rear[0] + east * share, rear[1] + north * share, rear[2] + up * share
        risen = eased(max(1.5 * self._obstructed(state, x, y, heading), 2.5 * abs(math.sin(facing))))
        z += _CAB_M + (_OVER_ROOFS_M - _CAB_M) * risen
        dip = _CAB_DIP_RAD * (1 + risen) - math.atan2(up, math.hypot(east, north)) * math.cos(facing)
        level_m = _SIGHT_M * math.cos(dip)
        target = (
            x + level_m * math.cos(heading),
            y + level_m * math.sin(heading),
            z - _SIGHT_M * math.sin(dip),
        )
        return Pose(np.array(target), _SIGHT_M, heading, dip)

    def trackside(self, state: State, vehicle: int, passing_s: float | None) -> Pose:
        """Watch a vehicle come and pass. Without `passing_s`, then go on ahead of it."""
        watched = state.pivots_m[vehicle].mean(axis=0) + BODY
        if passing_s is not None:
            return Pose.looking(self._stand(vehicle, passing_s), watched)
        journey = self._journey(vehicle)
        count, share = divmod(
            float(np.interp(state.time_s, journey.times_s, journey.odometer_m)) / _PITCH_M, 1
        )
        places_m = np.minimum((count + _PASSED + np.arange(2)) * _PITCH_M, journey.odometer_m[-1])
        rows = np.searchsorted(journey.odometer_m, places_m).clip(1)
        here, there = (
            self._stand(vehicle, float(np.interp(at_m, journey.odometer_m[span], journey.times_s[span])))
            for at_m, span in zip(places_m, np.c_[rows - 1, rows], strict=True)
        )
        gone = eased((share - 1) / _GLIDE + 1)
        lift_m = 0.15 * float(np.linalg.norm(there - here)) * math.sqrt(4 * gone * (1 - gone))
        return Pose.looking(here + (there - here) * gone + _UP * lift_m, watched)

    def _obstructed(self, state: State, x: float, y: float, heading: float) -> float:
        """Return how much any vehicle is in the way ahead of a point, from 0 to 1."""
        east, north, pivots_m = math.cos(heading), math.sin(heading), state.pivots_m.reshape(-1, 6)
        aside_m = np.abs(pivots_m @ ((-north / 2, east / 2, 0) * 2) - (y * east - x * north))
        near = ((aside_m < _ABREAST_M) & state.present).nonzero()[0]
        ahead_m = pivots_m.take(near, 0) @ ((east / 2, north / 2, 0) * 2) - (x * east + y * north)
        shares = np.minimum(1 - (ahead_m - self._half_m[near]) / _NEAR_M, 1.0)
        shares *= np.minimum(_ABREAST_M - aside_m[near], 1.0) * (ahead_m > 0)
        return max([0.0, *shares.tolist()])

    def _ends(self, state: State, vehicle: int) -> tuple[list[float], list[float]]:
        """Return the two ends of a vehicle, or of all units of a locomotive: first that of its pivot 1."""
        units, vehicles = [vehicle], self.recording.vehicles
        if vehicles[vehicle].traction:
            chain = state.motion.coupled_to(vehicle, state.time_s).tolist()
            at, model = chain.index(vehicle), vehicles[vehicle].model
            for others in (chain[at + 1 :], chain[:at][::-1]):
                units += takewhile(lambda each: vehicles[each].model == model, others)
        ends = []  # for so few, plain Python beats NumPy
        for unit in units:
            one, two = state.pivots_m[unit].tolist()
            out = self._half_m.item(unit) / math.dist(one, two)
            ends += [
                [(a + b) / 2 + (a - b) * way for a, b in zip(one, two, strict=True)] for way in (out, -out)
            ]
        one, two = state.pivots_m[vehicle].tolist()
        ends.sort(key=lambda end: math.dist(end, two) ** 2 - math.dist(end, one) ** 2)
        return ends[-1], ends[0]

    def _find_turn(self, riding: bool, left: int, taken: int, time_s: float) -> float:
        """Return the turn from the view of one vehicle to that of another, as a glide between them begins.

        Both move on, and the glide must not change to the other way round.
        """
        state = self._playback.state_at(time_s)
        start, end = (self.cab(state, v) if riding else self.trackside(state, v, None) for v in (left, taken))
        return turn_between(start.heading, end.heading)

    def _find_stand(self, vehicle: int, time_s: float) -> Floats:
        """Return a place beside the vehicle from which no building, tree or other vehicle hides its track."""
        poses = self._playback.motion.poses(time_s)
        middles = poses.pivots_m.mean(axis=1)
        middle, heading = middles[vehicle], float(poses.bogie_heading_rad[vehicle, 0])
        prepared, layout = self._prepared, self._prepared.layout
        if math.cos(heading - prepared.extent.heading) < 0:  # so that the first choice is the side in the sun
            heading += math.pi
        poses.present[self._playback.motion.coupled_to(vehicle, time_s)] = False
        apart = middles[poses.present] - middle
        beside_m = (apart @ leftward(heading))[np.abs(apart @ forward(heading)) < _OPEN_M]
        trees = layout.trees - middle
        trees_m = (trees @ leftward(heading))[np.abs(trees @ forward(heading)) < _OPEN_M / 2]
        for left_m, up_m in _STANDS_M:
            eye = middle + left_m * leftward(heading) + up_m * _UP
            across_m = beside_m * math.copysign(1, left_m)
            hidden = ((across_m > 2) & (across_m < abs(left_m) + 2)).any()
            on_track = not prepared.clearance.free(eye[None], 2.4)[0]
            built_on = any(_near(eye, each.xyz, each.heading, each.size_m) for each in layout.buildings)
            wooded = (np.abs(trees_m - left_m) < _CROWN_M).any()
            if not (built_on or wooded) and (up_m > _OVER_ROOFS_M or not (hidden or on_track)):
                break
        return eye


def _near(point: Floats, middle: Floats, heading: float, size_m: tuple[float, float, float]) -> bool:
    along, across = (abs((point - middle) @ way) for way in (forward(heading), leftward(heading)))
    return bool(along < size_m[0] / 2 + 25 and across < size_m[1] / 2 + 2)
