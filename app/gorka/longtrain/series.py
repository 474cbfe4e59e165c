"""What the charts of a trip draw, over the place of the head or over time, in the units that they show."""

from functools import cached_property

import numpy as np

from gorka.arrays import Floats
from gorka.longtrain.summary import speed_limit_ms
from gorka.longtrain.trip import SpeedRecord, Trip
from gorka.units import KMH_PER_MS

_FORCE_COLOURS = ((179, 48, 0), (240, 140, 50), (236, 236, 232), (86, 170, 226), (0, 74, 150))
"""From the most compression to the most tension, for every view."""
LOCOMOTIVE_COLOURS = ("#0072b2", "#e69f00", "#009e73", "#cc79a7")
_ROUND = np.array([1, 1.5, 2, 3, 4.5, 6, 7.5, 9, 10])


def force_colours(shares: Floats) -> Floats:
    """Return [..., 3] from 0 to 255, for forces from -1 to 1."""
    stops = -1, -0.35, 0, 0.35, 1  # most forces are far below the peak
    return np.stack([np.interp(shares, stops, part) for part in np.transpose(_FORCE_COLOURS)], axis=-1)


def full_scale_kn(trip: Trip) -> float:
    """Return a round force that no joint passes."""
    most_kn = max(float(np.abs(trip.strongest_n).max(initial=0)) / 1e3, 10.0)
    decade = 10 ** np.floor(np.log10(most_kn))
    return float(decade * _ROUND[_ROUND.searchsorted(most_kn / decade)])


class Series:
    def __init__(self, trip: Trip, by_time: bool) -> None:
        self.trip, self.by_time, samples = trip, by_time, trip.samples
        self._time_s, self._head_m = samples["time_s"], trip.furthest_m
        self.x = self._time_s if by_time else self._head_m / 1e3  # seconds or kilometres
        self.speed_kmh, self.limit_kmh = KMH_PER_MS * samples["speed_ms"], KMH_PER_MS * speed_limit_ms(trip)
        self.height_m = trip.case.line.height_m(samples["head_m"])
        settings = trip.settings_at(self._time_s)
        self.notches, self.brake = settings[:, :, 0].T, settings[:, :, 1].max(axis=1, initial=0)

    @cached_property
    def wanted_kmh(self) -> Floats | None:
        """Return the speed that was planned or recorded, if any."""
        driving = self.trip.case.driving
        if plan := self.trip.plan:
            return KMH_PER_MS * np.interp(self._head_m, plan.followed.place_m, plan.followed.speed_ms)
        if isinstance(driving, SpeedRecord):
            if driving.by_place:  # between two rows the acceleration is even
                return KMH_PER_MS * np.sqrt(np.interp(self._head_m, driving.marks, driving.speeds_ms**2))
            return KMH_PER_MS * np.interp(self._time_s, driving.marks, driving.speeds_ms)
        return None

    def time_at(self, x: float) -> float:
        return float(np.interp(x, self.x, self._time_s))

    def heat_kn(self, low: float, high: float, columns: int) -> Floats:
        """Return [column, joint] the strongest force in each of some equal parts of a span."""
        bounds = np.linspace(low, high, columns + 1)
        bounds = np.r_[self.x.searchsorted(bounds[:-1]), self.x.searchsorted(high, "right")]
        firsts = np.minimum(bounds[:-1], len(self.x) - 1)
        forces_n = self.trip.strongest_n[: max(bounds[-1], firsts[-1] + 1)]
        most_n, least_n = np.maximum.reduceat(forces_n, firsts), np.minimum.reduceat(forces_n, firsts)
        return np.where(most_n >= -least_n, most_n, least_n) / 1e3
