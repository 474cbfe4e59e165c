"""Where on the track a click, a cutaway or the camera goes."""

import math
from collections.abc import Sequence

import numpy as np

from gorka.arrays import Floats
from gorka.model.errors import InputError
from gorka.model.messages import Message
from gorka.recording.recording import Recording
from gorka.recording.state.motion import Motion
from gorka.scene.cameras.pose import Aim
from gorka.scene.drawing.view import View
from gorka.scene.picking import misses_px
from gorka.scene.rv.look import RvLook, TrackPoint
from gorka.scene.terrain.extent import find_extent
from gorka.trackstress.bed import TrackBed
from gorka.trackstress.loading import Loading
from gorka.trackstress.mechanics.bed_kernel import SEAT, SPANS, SUBGRADE
from gorka.trackstress.results import StressResults

_BED_HALF_M = 1.6
_RANGE_M, _TURN_RAD, _DIP_RAD = 24.0, math.radians(52), math.radians(17)
_BELOW_M = 0.3
_UNEVEN = 1.03  # the least ratio of two rails' loads for which the camera changes sides
_LOOKS = 2000  # over a run, for a moment at which a vehicle is in the station


def point_under(bed: TrackBed, view: View, pixel: Floats, reach_px: float) -> int | None:
    geometry = bed.station.geometry
    rows = np.delete(np.arange(len(geometry.xyz_m)), geometry.first[1:] - 1)
    misses = misses_px(view, pixel, geometry.xyz_m[np.c_[rows, rows + 1]], _BED_HALF_M)
    return int(bed.tables.cells["point"][rows[misses.argmin()]]) if misses.min() < reach_px else None


def cut_place(loading: Loading, motion: Motion, where: TrackPoint | int, time_s: float) -> TrackPoint | None:
    """A vehicle is cut under the inner axle of the bogie that carries more. One that is away has no place."""
    if isinstance(where, tuple):
        return TrackPoint(*where)
    vehicle = loading.stock(time_s)[where]
    axle = vehicle["axles"] // 2 - (vehicle["along_m"] < 0)
    found = motion.place_on(where, float(vehicle["axle_m"][axle]), time_s)
    if found is None:
        return None
    edge, offset_m = found
    return TrackPoint(edge, min(max(offset_m, 0.0), float(loading.bed.station.geometry.length_m[edge])))


def aim_at(
    loading: Loading, place: TrackPoint, time_s: float, axis: float, vehicle: int | None = None
) -> Aim:
    """Look from the side of the rail that carries more, for a cut along the track lies under the nearer one.

    Else it is the side on which the named cameras stand. `axis` is the heading of the yard.
    """
    bed = loading.bed
    xyz_m, heading = bed.station.geometry.locate(*place)
    edge, seats_n = bed.tables.edges[place.edge], np.zeros(2)
    if len(own := edge["first_sleeper"] + np.arange(edge["sleepers"])):
        nearest = own[np.abs(bed.tables.sleepers["offset_m"][own] - place.offset_m).argmin()]
        seats_n = loading.sleepers(time_s, np.array([nearest]))[0, SPANS // 2, :, SEAT]
    far_n, near_n = seats_n[:: 1 if math.cos(heading - axis) >= 0 else -1]
    turn = math.remainder(float(heading) - axis, math.pi)
    turn += _TURN_RAD + (math.pi if far_n > _UNEVEN * abs(near_n) else 0.0)
    if vehicle is not None:
        return Aim("follow", vehicle, None, 1.25 * _RANGE_M, turn, _DIP_RAD)
    x, y, z = xyz_m.tolist()
    return Aim(None, None, (x, y, z - _BELOW_M), _RANGE_M, turn, _DIP_RAD)


def cutaway_shot(
    recording: Recording, stress: StressResults, look: RvLook, times_s: Sequence[float]
) -> tuple[Aim, float | None]:
    """Return a view of the cutaway for some moments. With none, also choose its hardest moment."""
    assessment, where, chooses = stress.assessment, look.cutaway, not len(times_s)
    axis, motion = find_extent(recording.station, recording.hump).heading, Motion(recording)
    loading = Loading(assessment, motion)
    if isinstance(where, tuple):
        point, pressed_s = assessment.hardest_pressed(assessment.bed.points.nearest(*where))
        chosen_s = pressed_s if chooses and point is not None else None
        return aim_at(loading, TrackPoint(*where), [*times_s, chosen_s or 0.0][0], axis), chosen_s
    assert where is not None
    if chooses:
        own = assessment.passages[assessment.passages["peak_vehicle"][:, SUBGRADE] == where]
        own = own[own["peak"][:, SUBGRADE].argsort()[::-1][:1]]
        pressed = own["start_s"] + own["peak_after_s"][:, SUBGRADE]
        times_s = [*pressed.tolist(), *np.linspace(0, recording.duration_s, _LOOKS).tolist()]
    present = np.flatnonzero(motion.poses(np.array(times_s, float), np.full(len(times_s), where)).present)
    time_s = times_s[int(present[0])] if len(present) else times_s[0]
    if (place := cut_place(loading, motion, where, time_s)) is None:
        problem = Message(
            "vehicle {} is not in the station at {:g} s", recording.vehicles[where].number, time_s
        )
        raise InputError(problem, Message("Choose another time, or a control point for the cutaway"))
    return aim_at(loading, place, time_s, axis, where), time_s if chooses else None
