"""The camera of each front. It drifts after the work, as a function of the moment alone."""

import math
from functools import cache

import numpy as np

from gorka.arrays import Floats
from gorka.model.track.spec import FrontKind
from gorka.recording.handling import Flow, HolderKind
from gorka.scene.cameras.pose import Pose
from gorka.scene.cargo.work import CargoWork

# Across and up to the point looked at, the least range, the turn from the track toward the store, the dip.
_VIEWS = {
    FrontKind.RAISED_TRACK: (4.0, 2.5, 36.0, -56, 19),
    FrontKind.GRAB_CRANE: (6.0, 4.5, 42.0, 58, 24),
    FrontKind.CONVEYOR: (6.0, 3.0, 40.0, 56, 26),
    FrontKind.GANTRY_CRANE: (6.0, 4.5, 44.0, 58, 23),
    FrontKind.SHED: (8.0, 0.5, 31.0, -62, 32),
}
_STEP_S, _DRIFT_S = 10.0, 70.0
_WIDENING = 1.7  # metres of range for each by which the work is spread about its middle


class FrontCameras:
    def __init__(self, work: CargoWork) -> None:
        self._work, self._course = work, cache(self._find_course)
        self._is_early = cache(
            lambda index: np.median(self._course(index)[1]) < work.fronts[index].length_m / 2
        )

    def pose(self, index: int, time_s: float) -> Pose:
        front, (times_s, *columns) = self._work.fronts[index], self._course(index)
        across_m, up_m, range_m, turn_deg, dip_deg = _VIEWS[front.kind]
        along_m, spread_m = (float(np.interp(time_s, times_s, column)) for column in columns)
        *target, heading = self._work.frames[index].at(along_m, across_m, up_m)
        # It looks toward the end where most is done, or that end's gatehouse would stand in its way.
        heading += front.side * math.radians(180 - turn_deg if self._is_early(index) else turn_deg)
        return Pose(np.array(target), range_m + _WIDENING * spread_m, heading, math.radians(dip_deg))

    def _find_course(self, index: int) -> tuple[Floats, Floats, Floats]:
        """Return times, how far along the work is about then, and how widely it is spread."""
        length_m, flows = self._work.fronts[index].length_m, self._work.flows[index]
        if not flows:
            return np.zeros(1), np.full(1, length_m / 2), np.full(1, length_m / 3)
        marks = sorted(
            (time_s, self._along_m(index, flow, time_s)) for flow in flows for time_s in set(flow[:2])
        )
        times_s = np.arange(0, marks[-1][0] + 4 * _DRIFT_S, _STEP_S)
        bell = np.exp(-0.5 * np.square(np.arange(-3 * _DRIFT_S, 3 * _DRIFT_S + 1, _STEP_S) / _DRIFT_S))
        along_m = np.pad(np.interp(times_s, *np.transpose(marks)), len(bell) // 2, "edge")
        mean_m, mean_m2 = (np.convolve(each, bell / bell.sum(), "valid") for each in (along_m, along_m**2))
        return times_s, mean_m, np.sqrt(np.maximum(mean_m2 - mean_m**2, 0))

    def _along_m(self, index: int, flow: Flow, time_s: float) -> float:
        work, ends = self._work, (flow.source, flow.target)
        mover = next((end.which for end in ends if end.kind is HolderKind.MOVER), None)
        if mover is None and flow.target.kind is HolderKind.BAY:
            return work.handling.bays[flow.target.which].along_m
        return work.machinery.point_m(work.machines[index][0] if mover is None else mover, time_s)[0]
