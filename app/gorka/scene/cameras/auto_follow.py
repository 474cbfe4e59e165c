"""What is worth watching in a recording, as a function of time alone, so that seeking agrees with playing."""

from bisect import bisect_right
from typing import NamedTuple

import numpy as np

from gorka.arrays import Floats
from gorka.model.track.spec import NodeKind
from gorka.recording.recording import CutStatus, Recording
from gorka.recording.shift import Activity, Level
from gorka.recording.state.motion import Motion
from gorka.recording.state.playback import State
from gorka.scene.drawing.mesh import eased

_GLIDE_S = 6.0  # from one cut back to the next
_LEAD_S = _GLIDE_S + 1  # a cut is picked up at least this long before it parts
_LINGER_S = 3.0  # and left this long after it comes to rest
_LONGEST_S = 150.0  # or after this long, so that one that creeps does not hide the rest of the train
_SOON_S = 40.0  # something better is worth waiting so long for
_LEAST_RUN_M = 20.0
_INSIDE_S = 15.0  # a train is watched from so long after it comes in, and until so long before it goes out
_UNDER_WAY = (CutStatus.WAITING, CutStatus.ROLLING)


class RollingCut(NamedTuple):
    start_s: float
    end_s: float
    cut: int


class Handover(NamedTuple):
    """The camera is `share` of the way from the vehicle that it leaves to the one that it takes."""

    left: int
    taken: int
    share: float
    since_s: float = 0.0


def rolls(recording: Recording) -> list[RollingCut]:
    """Return when each cut rolled, from the crest to its first rest or impact, in order of parting."""
    found = []
    for index, cut in enumerate(recording.cuts):
        starts = [since for since, status in cut.history if status is CutStatus.ROLLING]
        if starts:
            # A long cut may be caught up by its train and wait again, which does not end its roll.
            ends = (since for since, status in cut.history if since > starts[0] and status not in _UNDER_WAY)
            found.append(RollingCut(starts[0], next(ends, recording.duration_s), index))
    return sorted(found)


def half_runs(recording: Recording) -> list[Activity]:
    activities = recording.shift.activities if recording.shift else ()
    return [each for each in activities if each.level is Level.HALF_RUN and each.distance_m >= _LEAST_RUN_M]


def lively_moment_s(recording: Recording) -> float:
    """Return the first moment at which most cuts are on their way down, or else most shunting goes on."""
    spans = [
        (start, min(end, start + 60), min(start + 8, (start + end) / 2)) for start, end, _ in rolls(recording)
    ]
    spans = spans or [(run.start_s, run.end_s, (run.start_s + run.end_s) / 2) for run in half_runs(recording)]
    if not spans:
        return 0.0
    starts, ends, moments = np.array(spans).T
    begun, ended = (np.searchsorted(np.sort(times), moments, "right") for times in (starts, ends))
    return float(moments[(begun - ended).argmax()])


class AutoFollow:
    """Stays with one cut from the crest until it rests, or with one move to its end, and then takes the next.

    Of those on offer, a train that comes or goes ranks first, then a cut, and then shunting.
    """

    def __init__(self, recording: Recording) -> None:
        self.recording = recording
        self._from_s: list[float] = []
        self._vehicles: list[int] = []
        engines = [units[0] for units in recording.shift.engines.values()] if recording.shift else []
        engines += [index for index, vehicle in enumerate(recording.vehicles) if vehicle.traction]
        self._otherwise = engines[0] if engines else 0 if recording.vehicles else None
        free_s, offers, stays = 0.0, _offers(recording), False
        while offers:
            soon_s = max(offers[0].start_s, free_s) + _SOON_S
            soon = offers[: bisect_right(offers, soon_s, key=lambda offer: offer.start_s)]
            taken = min(soon, key=lambda offer: offer.rank)
            # The boundary is no place to wait at, neither for a train to come nor after one has gone.
            if taken.comes and taken.start_s > free_s:
                if not stays:
                    self._take(free_s, self._otherwise or 0)
                free_s = taken.start_s
            self._take(free_s, taken.vehicle)
            free_s = min(taken.end_s + _LINGER_S, max(taken.start_s, free_s) + _LONGEST_S)
            stays = not taken.goes
            # What starts later than this cannot have been missed yet.
            begun = bisect_right(offers, free_s + 3 * _GLIDE_S, key=lambda offer: offer.start_s)
            offers[:begun] = [offer for offer in offers[:begun] if offer.latest_s >= free_s]
        if self._vehicles and not stays:
            self._take(free_s, self._otherwise or 0)
        graph, self._signs = recording.station.graph, {}
        for node, xyz in zip(graph.nodes, recording.station.node_xyz_m, strict=True):
            if recording.shift and node.kind is NodeKind.BOUNDARY:
                self._signs[node.darts[0] >> 1] = xyz

    def _take(self, from_s: float, vehicle: int) -> None:
        if self._vehicles[-1:] != [vehicle]:
            self._from_s.append(from_s)
            self._vehicles.append(vehicle)

    def shot_at(self, time_s: float) -> Handover | None:
        if not self._vehicles:
            return None if self._otherwise is None else Handover(self._otherwise, self._otherwise, 1.0)
        index = max(bisect_right(self._from_s, time_s) - 1, 0)
        done = min((time_s - self._from_s[index]) / _GLIDE_S, 1.0) if index else 1.0
        return Handover(
            self._vehicles[max(index - 1, 0)], self._vehicles[index], eased(done), self._from_s[index]
        )

    def place(self, state: State, vehicle: int) -> Floats | None:
        """Return where a vehicle is, or else the boundary by which it will come or has gone."""
        if state.present[vehicle]:
            return (state.pivots_m[vehicle, 0] + state.pivots_m[vehicle, 1]) / 2
        return self._signs.get(int(state.edge[vehicle]))


class _Offer(NamedTuple):
    start_s: float
    end_s: float
    latest_s: float  # at which the camera may set out for it
    rank: int
    vehicle: int
    comes: bool = False  # over the boundary
    goes: bool = False


def _offers(recording: Recording) -> list[_Offer]:
    offers = [
        _Offer(start_s, end_s, start_s - _LEAD_S, 1, recording.cuts[cut].vehicles[0])
        for start_s, end_s, cut in rolls(recording)
    ]
    motion = Motion(recording) if recording.shift else None
    for run in half_runs(recording):
        start_s, end_s, driven, comes, goes = run.start_s, run.end_s, run.vehicles[0], False, False
        if motion and not run.full:
            times_s = np.linspace(start_s, end_s, int(end_s - start_s) + 2)
            inside = motion.poses(times_s, np.full(len(times_s), driven)).present
            comes, goes = not inside[0], not inside[-1]
            start_s = float(times_s[inside].min(initial=end_s)) + comes * _INSIDE_S
            end_s = float(times_s[inside].max(initial=0)) - goes * _INSIDE_S
        if start_s < end_s:
            offers.append(_Offer(start_s, end_s, end_s - 3 * _GLIDE_S, 2 * run.full, driven, comes, goes))
    return sorted(offers)
