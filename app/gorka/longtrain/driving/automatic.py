"""A driver who keeps a long train to a speed curve, with notches and steps of the air brake."""

import math
from bisect import bisect_left
from itertools import pairwise

import numpy as np

from gorka.arrays import Floats
from gorka.longtrain.driving.cab import Cab
from gorka.longtrain.driving.speed_guard import AIR_STEP, LOOK_S, SpeedGuard
from gorka.longtrain.driving.trajectories import line_force_n
from gorka.longtrain.dynamics.long_train import NOTCHES, SPEEDS_MS
from gorka.longtrain.dynamics.train_laws import full_service_n
from gorka.longtrain.trip import Ending, Regime, Trajectory

BEYOND_M = 300.0
_NOTCH_MS = 900.0  # a train's length over this is the time that he gives each notch to settle
_AHEAD_S, _AIR_AHEAD_S = 8.0, 12.0  # how far he looks
_LEAST_AHEAD_S = 3.0  # in a short train, whose notches he moves at once
_STICKY = 0.7  # he moves a handle only when it is so many steps out
NEAR_M = 25.0  # to the end, for a stop to count
_STEP_M = 10.0
_BRAKING_MS2 = 0.05  # a curve that falls more steeply is one of braking
_GAINING_MS2 = 0.1
_RECORD_OVER_MS = 0.15  # a recorded speed that is further over a limit is meant to be
_COASTING_M, _SPARE_MS = 300.0, 0.8
_CREEPING_MS = 1.0
_STOPPING_MS2 = 0.1
_RELEASE_S = 4.0  # the brakes linger, so he asks for nothing sooner


class AutomaticDriver:
    def __init__(self, cab: Cab, time_s: Floats, speed_ms: Floats, place_m: Floats | None) -> None:
        """With places he goes by where the train is, and otherwise by the clock."""
        self._cab, self._time_s, self._speed_ms, self._place_m = cab, time_s, speed_ms, place_m
        case, train = cab.case, cab.case.train
        self.heads_m = np.arange(case.start_m, case.end_m + BEYOND_M + 2 * _STEP_M, _STEP_M)
        self.traction_share, self.dynamic_share = np.ones((2, len(self.heads_m)))
        self.notch_s = np.full(len(self.heads_m), train.length_m / _NOTCH_MS)
        """[place] for a correction to change."""
        # Each locomotive answers for the vehicles up to the next, which keeps the couplers light.
        firsts = [0, *(group[0] for group in train.locomotives[1:]), len(train.cars)]
        parts = [slice(*pair) for pair in pairwise(firsts)]
        self._line_n = np.transpose([line_force_n(case, self.heads_m, part) for part in parts])
        self._inertia_kg = np.array([sum(car.inertia_kg for car in train.cars[part]) for part in parts])
        self._resistance = np.array([np.sum([car.pulling for car in train.cars[part]], 0) for part in parts])
        self._full_n = full_service_n(train)
        # Where a braking ends, he aims at that place and speed.
        slowing = np.diff(speed_ms) / np.maximum(np.diff(time_s), 1e-9) < -_BRAKING_MS2
        self._marks = np.flatnonzero(slowing & ~np.r_[slowing[1:], False]) + 1
        self._free_ms = np.zeros(len(self.heads_m))  # below which he does not brake
        self._settings, self._moved_s = np.zeros((len(parts), 2)), np.full(len(parts), -np.inf)
        self._guard = SpeedGuard(
            case, cab.train, self.heads_m, self._limit_ms(), self._line_n.sum(1), self.dynamic_share
        )

    def keep_to(self, plan: Trajectory) -> None:
        """Where the plan goes on coasting, a little speed to spare is not worth braking away."""
        case, heads_m = self._cab.case, self.heads_m
        others = np.r_[0, np.cumsum(plan.regime != Regime.COAST)]
        soon, far = (np.interp(heads_m + ahead_m, plan.place_m, others) for ahead_m in (0, _COASTING_M))
        limit_ms = case.limit_ms(heads_m + _COASTING_M, _COASTING_M)
        planned_ms = np.interp(heads_m, plan.place_m, plan.speed_ms)
        spare_ms = np.minimum(planned_ms + _SPARE_MS, limit_ms - _SPARE_MS / 2)
        self._free_ms = np.where((soon == far) & (heads_m + _COASTING_M < case.end_m), spare_ms, 0)
        # Shutting off takes a while, so he is half way through it where the coasting begins.
        times_s, coasts = np.interp(heads_m, plan.place_m, plan.time_s), soon == far
        begins_s = np.minimum.accumulate(np.where(coasts, times_s, np.inf)[::-1])[::-1]
        self.traction_share *= np.minimum(0.5 + (begins_s - times_s) / (NOTCHES * self.notch_s), 1)

    def drive(self) -> Ending:
        cab, train = self._cab, self._cab.train
        stops = self._speed_ms[-1] == 0
        ends_m = cab.case.end_m if self._place_m is None else self._place_m[-1]
        if cab.case.start_ms:  # he has been driving for a while
            for _ in range(NOTCHES):
                self._moved_s[:] = -np.inf
                self._decide(cab.case.start_ms)
        while True:
            self._decide(train.speed_ms)
            cab.set(self._settings.copy())
            cab.run(train.time_s + (LOOK_S if train.speed_ms > 0.5 or not train.air_n else LOOK_S / 5))
            is_timed = self._place_m is None and train.time_s < self._time_s[-1]
            is_due = not is_timed if self._place_m is None else train.head_m > ends_m - NEAR_M
            if stops and is_due and train.speed_ms < 0.05:
                return Ending.ARRIVED if train.head_m > cab.case.end_m - NEAR_M else Ending.STOPPED
            if not stops and is_due and self._place_m is None:  # the record ends while the train moves
                return Ending.ARRIVED if train.head_m > cab.case.end_m - NEAR_M else Ending.UNDER_WAY
            if (ending := cab.ending(is_timed)) and ending is not Ending.STOPPED:
                return ending
            if ending and not (self._place_m is not None and self._settings[0, 1]):
                return ending

    def _limit_ms(self) -> Floats:
        """Return the limit from each place to the next. Where a recorded trip broke it, so does he."""
        case, place_m = self._cab.case, self._place_m
        if place_m is None:
            mean_ms = (self._speed_ms + np.r_[case.start_ms, self._speed_ms[:-1]]) / 2
            place_m = case.start_m + np.cumsum(np.diff(self._time_s, prepend=0) * mean_ms)
        wanted_ms = np.sqrt(np.interp(self.heads_m, place_m, self._speed_ms**2))
        is_broken = wanted_ms > case.limit_ms(self.heads_m) + _RECORD_OVER_MS
        return np.where(is_broken, np.inf, case.limit_ms(self.heads_m + _STEP_M, _STEP_M))

    def _decide(self, speed_ms: float) -> None:
        train, now_s = self._cab.train, self._cab.train.time_s
        clock_s = now_s if self._place_m is None else np.interp(train.head_m, self._place_m, self._time_s)
        at = min(max(int((train.head_m - self.heads_m[0]) / _STEP_M), 0), len(self.heads_m) - 1)
        column = min(round(abs(speed_ms) / SPEEDS_MS[1]), len(SPEEDS_MS) - 1)
        efforts_n, full_n = self._cab.case.train.efforts_n[:, :, column], self._full_n[column]
        pull_n, hold_n = efforts_n[:, -1] * self.traction_share[at], -efforts_n[:, 0] * self.dynamic_share[at]

        is_stopping = clock_s + _AIR_AHEAD_S >= self._time_s[-1] and not self._speed_ms[-1]
        if speed_ms < _CREEPING_MS and is_stopping:
            hold_n *= 0  # the dynamic brake fades away, and never stops a train
        air_n = max(-self._needed_n(clock_s, at, speed_ms, _AIR_AHEAD_S).sum() - hold_n.sum(), 0)
        handle = 0.0
        if full_n:  # he asks for more while the cylinders lag, and for less as they linger
            handle = min(max(air_n + (air_n > 0) * (air_n - train.air_n), 0) / full_n, 1)
        if handle == 0 or abs(handle - self._settings[0, 1]) > _STICKY * AIR_STEP:
            self._settings[:, 1] = round(handle / AIR_STEP) * AIR_STEP

        own_n = self._needed_n(clock_s, at, speed_ms, self._ahead_s(clock_s, at))
        wanted_n = own_n.sum() + (train.air_n if own_n.sum() < 0 else 0.0)
        if wanted_n > 0 and (self._settings[0, 1] or own_n.sum() < 0):
            wanted_n = 0.0
        if wanted_n < 0 and speed_ms < self._free_ms[at]:
            wanted_n = self._settings[:, 1] = 0.0
        sign = 1 if wanted_n > 0 else -1
        shares_n = sign * _shared(abs(wanted_n), np.maximum(sign * own_n, 0), pull_n if sign > 0 else hold_n)
        if wanted_n > 0 and speed_ms < _CREEPING_MS and self._place_m is not None and not is_stopping:
            shares_n = np.maximum(shares_n, efforts_n[:, NOTCHES + 1])  # for a light engine, a notch is much
        notches, lowest = self._settings[:, 0].copy(), self._settings[:, 0].copy()
        for group, (wanted, efforts) in enumerate(zip(shares_n.tolist(), efforts_n.tolist(), strict=True)):
            off = _notch(efforts, wanted) - self._settings[group, 0]
            may = min(now_s - self._moved_s[group], max(self.notch_s[at], LOOK_S)) / self.notch_s[at]
            if abs(off) > _STICKY:
                notches[group] += math.copysign(min(round(abs(off)), int(may + 1e-6)), off)
            weakest = -int(NOTCHES * self.dynamic_share[at]) if efforts[0] else 0
            lowest[group] = min(max(lowest[group] - int(may + 1e-6), weakest), notches[group])
        handle = self._settings.item(0, 1)
        notches, handle = self._guard.safe(notches, lowest, handle, self.notch_s.item(at))
        self._moved_s[notches != self._settings[:, 0]] = now_s
        self._settings[:, 0], self._settings[:, 1] = notches, handle

    def _ahead_s(self, clock_s: float, at: int) -> float:
        """While a short train gains speed, looking far ahead would cost it power."""
        near_s = _LEAST_AHEAD_S + self._cab.case.train.lag_s + NOTCHES / 2 * self.notch_s.item(at)
        now_ms, soon_ms = np.interp((clock_s, clock_s + near_s), self._time_s, self._speed_ms)
        return min(near_s, _AHEAD_S) if soon_ms - now_ms > _GAINING_MS2 * near_s else _AHEAD_S

    def _needed_n(self, clock_s: float, at: int, speed_ms: float, ahead_s: float) -> Floats:
        """Return the force that each part of the train needs, to be on the curve a little later."""
        ahead_ms = np.interp(clock_s + ahead_s, self._time_s, self._speed_ms)
        gaining_ms2 = float(ahead_ms - speed_ms) / ahead_s
        if self._place_m is not None:
            gaining_ms2 = self._aimed_ms2(self._place_m, clock_s, speed_ms, ahead_s, gaining_ms2)
        elif not ahead_ms:  # he stops and holds the train, and does not let it creep
            gaining_ms2 = min(gaining_ms2, -_STOPPING_MS2)
        line_n = self._line_n[min(at + int(max(speed_ms, 0) * ahead_s / 2 / _STEP_M), len(self._line_n) - 1)]
        return self._inertia_kg * gaining_ms2 + self._resistance @ (1, speed_ms, speed_ms**2) + line_n

    def _aimed_ms2(
        self, place_m: Floats, clock_s: float, speed_ms: float, ahead_s: float, gaining_ms2: float
    ) -> float:
        """Looking past the end of a braking, he would ease it too soon."""
        head_m, times_s = self._cab.train.head_m, self._time_s[self._marks]
        if clock_s + ahead_s >= self._time_s[-1] and not self._speed_ms[-1]:
            left_m = place_m[-1] - head_m
            firm_ms2 = self._speed_ms[-2] / max(self._time_s[-1] - self._time_s[-2], 1e-9)
            return -max(speed_ms**2 / (2 * max(left_m, 1.0)), firm_ms2 * (left_m < NEAR_M))
        for mark in self._marks[slice(*times_s.searchsorted([clock_s, clock_s + ahead_s]))]:
            left_m = max(place_m[mark] - head_m, speed_ms * _RELEASE_S, 1.0)
            if speed_ms > self._speed_ms[mark]:
                gaining_ms2 = min(gaining_ms2, (self._speed_ms[mark] ** 2 - speed_ms**2) / (2 * left_m))
        return gaining_ms2


def _shared(total_n: float, wanted_n: Floats, most_n: Floats) -> Floats:
    """Share a force as each locomotive wants. What one cannot give goes to those that can."""
    if total_n >= most_n.sum():
        return most_n
    shares_n = np.minimum(wanted_n * (total_n / max(wanted_n.sum(), 1e-9)), most_n)
    spare_n = most_n - shares_n
    return shares_n + spare_n * ((total_n - shares_n.sum()) / spare_n.sum())


def _notch(efforts_n: list[float], wanted_n: float) -> float:
    """Return the lowest notch, with its fraction, that gives a force."""
    sign = 1 if wanted_n > 0 else -1
    rising = [sign * effort_n for effort_n in efforts_n[NOTCHES::sign]]
    if not (above := min(bisect_left(rising, abs(wanted_n) - 1e-6), NOTCHES)):
        return 0.0
    step_n = max(rising[above] - rising[above - 1], 1e-9)
    return sign * (above - max(rising[above] - abs(wanted_n), 0) / step_n)
