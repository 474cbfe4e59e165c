"""When each place reaches a limit, if a run's traffic goes on and nothing is repaired."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from gorka.arrays import Floats, Ints
from gorka.recording.recording import Recording
from gorka.trackstress.assessment import Assessment
from gorka.trackstress.measures import LIMITED
from gorka.trackstress.mechanics.passage_kernel import BALLAST_DOSE, SHIFT, SUBGRADE_DOSE
from gorka.trackstress.wear import Wear
from gorka.units import DAY_S

MONTH_DAYS = 365.25 / 12
_STEPS = 160
_HUMPINGS_A_DAY = 24.0


@dataclass(frozen=True, eq=False)
class Forecast:
    months: float
    runs_a_day: float
    days: dict[str, Floats]  # by limit, [point] from the run's end: 0 if it is passed, infinite if never
    end: Wear

    def first_days(self) -> Floats:
        return np.asarray(np.min(list(self.days.values()), axis=0))

    def first_limit(self, point: int) -> str:
        return min(self.days, key=lambda key: self.days[key][point])

    def ranked(self) -> Ints:
        """Return the points that reach a limit, the earliest first."""
        days = self.first_days()
        return days.argsort(kind="stable")[: np.isfinite(days).sum()]


def usual_runs_a_day(recording: Recording) -> float:
    return DAY_S / recording.shift.scenario.duration_s if recording.shift else _HUMPINGS_A_DAY


class Projection:
    """Worn track is rougher, and wears faster. The run is worked again on ruined track to tell how much."""

    def __init__(self, assessment: Assessment) -> None:
        self._laws, self._from = assessment.laws, assessment.end
        self._now, self._condition = assessment.done(), assessment.conditions.mean(axis=0)
        self._ruined = assessment.done(np.zeros(len(self._condition)))
        # Loads rise evenly as the score falls, and each total goes with a power of the load.
        tables = assessment.bed.tables
        self._power = np.ones_like(self._now.total)
        self._power[:, BALLAST_DOSE], self._power[:, SHIFT] = tables.laws["ballast_power"], 4
        self._power[:, SUBGRADE_DOSE] = tables.builds["soil_power"][assessment.bed.points.build]

    def over(self, months: float, runs_a_day: float) -> Forecast:
        laws, wear = self._laws, self._from
        shares = laws.shares(values := laws.values(wear))
        # A peak of some earlier run says nothing of this traffic.
        shares |= laws.shares(laws.values(Wear(self._now.peak, wear.total)))
        days = {key: np.where(shares[key] >= 1, 0.0, np.inf) for key in LIMITED}
        totals = self._now.total, self._ruined.total
        roots = [np.sign(total) * np.abs(total) ** (1 / self._power) for total in totals]
        for start, end in pairwise(months * MONTH_DAYS * np.linspace(0, 1, _STEPS + 1) ** 3):
            way = (1 - values["condition"] / np.maximum(self._condition, 1e-9))[:, None].clip(0, 1)
            root = roots[0] + (roots[1] - roots[0]) * way
            peak = self._now.peak + (self._ruined.peak - self._now.peak) * way
            added = np.sign(root) * np.abs(root) ** self._power * runs_a_day * (end - start)
            wear = Wear(peak, wear.total + added)
            before, shares = shares, laws.shares(values := laws.values(wear))
            for key in LIMITED:
                at = np.flatnonzero((shares[key] >= 1) & np.isinf(days[key]))
                grown = (shares[key] - before[key])[at]
                days[key][at] = start + (end - start) * (1 - before[key][at]) / grown
        return Forecast(months, runs_a_day, days, Wear(np.maximum(wear.peak, self._from.peak), wear.total))
