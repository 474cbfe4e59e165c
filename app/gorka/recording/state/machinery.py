"""Where the machines and lorries of the fronts are at any time."""

from bisect import bisect_right
from collections import defaultdict

import numpy as np

from gorka.recording.handling import Handling, Point, Stroke


class Machinery:
    def __init__(self, handling: Handling) -> None:
        self._handling = handling
        self._strokes: dict[tuple[int, int], list[Stroke]] = defaultdict(list)
        for stroke in handling.strokes:
            self._strokes[stroke.mover, stroke.axis].append(stroke)
        self._during_s = np.array([mover.during_s for mover in handling.movers]).reshape(-1, 2).T.copy()

    def present(self, time_s: float) -> list[int]:
        """Return the machines, and the lorries that are at a front."""
        return np.flatnonzero((self._during_s[0] <= time_s) & (time_s < self._during_s[1])).tolist()

    def point_m(self, mover: int, time_s: float) -> Point:
        """Return a control point, in its front's frame."""
        along_m, across_m, up_m = (self._coordinate_m(mover, axis, time_s) for axis in range(3))
        return along_m, across_m, up_m

    def _coordinate_m(self, mover: int, axis: int, time_s: float) -> float:
        strokes, start_m = self._strokes.get((mover, axis), []), self._handling.movers[mover].start_m[axis]
        if not (begun := bisect_right(strokes, time_s, key=lambda stroke: stroke.start_s)):
            return start_m
        from_m, stroke = strokes[begun - 2].to_m if begun > 1 else start_m, strokes[begun - 1]
        return from_m + (stroke.to_m - from_m) * _share(stroke, time_s)


def _share(stroke: Stroke, time_s: float) -> float:
    gone_s, left_s, ramp_s = time_s - stroke.start_s, stroke.end_s - time_s, stroke.ramp_s
    if left_s <= 0:
        return 1.0
    at_speed_s = gone_s + left_s - ramp_s  # what the whole would take without the ramps
    if gone_s < ramp_s:
        return gone_s**2 / (2 * ramp_s * at_speed_s)
    return (
        1 - left_s**2 / (2 * ramp_s * at_speed_s) if left_s < ramp_s else (gone_s - ramp_s / 2) / at_speed_s
    )
