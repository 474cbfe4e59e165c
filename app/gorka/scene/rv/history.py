"""What each control point has come to by any moment, kept so that playing on costs little."""

import numpy as np

from gorka.arrays import Bools, Floats, Ints
from gorka.scene.rv.look import DAYS
from gorka.scene.rv.scales import Scale, rising
from gorka.trackstress.forecast import MONTH_DAYS
from gorka.trackstress.results import StressResults
from gorka.trackstress.wear import Wear


class PointHistory:
    """The value of one key of `WearLaws.values`, or the forecast's `DAYS`."""

    def __init__(self, stress: StressResults, key: str) -> None:
        assessment, self._key = stress.assessment, key
        laws, passages = assessment.laws, assessment.passages
        self._limits = laws.limits.get(key)
        if key == DAYS:
            passages = passages[:0]
            self._start, after = stress.forecast.first_days(), np.zeros(0)
            self.scale = Scale(key, round(stress.forecast.months * MONTH_DAYS) or 1, 0.0)
        else:
            self._start = laws.values(assessment.start)[key]
            after = laws.values(assessment.after, passages["point"].astype(np.int64))[key]
            limits = () if self._limits is None else tuple(np.unique(self._limits).tolist())
            peak = max(self._start.max(), after.max(initial=0))
            self.scale = (
                Scale(key, 100.0, limits[0], limits) if key == "condition" else rising(key, peak, limits)
            )
        order = passages["end_s"].argsort(kind="stable")
        self._ends_s = passages["end_s"][order]
        self._points = passages["point"][order]
        self._after = after[order]
        self._done, self._values = 0, self._start

    def at(self, time_s: float) -> Floats:
        """Return the same array for as long as nothing changes."""
        done = int(self._ends_s.searchsorted(time_s, "right"))
        if done != self._done:
            first, values = (self._done, self._values) if done > self._done else (0, self._start)
            # Of the passages over one point, the last counts.
            points, back = np.unique(self._points[first:done][::-1], return_index=True)
            self._done, self._values = done, values.copy()
            self._values[points] = self._after[done - 1 - back]
        return self._values

    def past(self, values: Floats) -> Bools:
        if self._key == DAYS:
            return values <= 0
        if self._limits is None:
            return np.zeros(len(values), bool)
        return values < self._limits if self._key == "condition" else values > self._limits

    def blank(self, values: Floats) -> Bools:
        """Tell where there is nothing to show: no wheel has passed, or no limit is in sight."""
        if self._key == DAYS:
            return np.isinf(values)
        return (values <= 0) & (self._key != "condition")


def passing(stress: StressResults) -> tuple[Ints, Floats]:
    """Return the points that pass any limit, the earliest first, and when they do."""
    assessment = stress.assessment
    laws, passages = assessment.laws, assessment.passages
    first_s = np.full(len(assessment.bed.points), np.inf)
    ever = np.max(list(laws.shares(laws.values(assessment.end)).values()), axis=0) > 1
    rows = np.flatnonzero(ever[passages["point"]])
    points, after = passages["point"][rows].astype(np.int64), assessment.after
    shares = laws.shares(laws.values(Wear(after.peak[rows], after.total[rows]), points), points)
    over = np.max(list(shares.values()), axis=0) > 1
    np.minimum.at(first_s, points[over], passages["end_s"][rows[over]])
    first_s[np.max(list(laws.shares(laws.values(assessment.start)).values()), axis=0) > 1] = -np.inf
    order = first_s.argsort(kind="stable")[: (first_s < np.inf).sum()]
    return order, first_s[order]
