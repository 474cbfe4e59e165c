"""A long train driven by hand, with a desk for each locomotive."""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from gorka.longtrain.driving.automatic import BEYOND_M, NEAR_M
from gorka.longtrain.driving.cab import Cab
from gorka.longtrain.driving.limits import limits_at_n
from gorka.longtrain.trip import Ending, TrainCase, Trip, TripMoment

_AHEAD_M = np.arange(0, 3000.0, 10)  # that a driver is told of
_STANDS_MS = 0.02


class HandlePositions(NamedTuple):
    notch: int = 0  # negative for the dynamic brake
    brake: float = 0.0  # a share of full service, or `EMERGENCY`
    follows: bool = False  # the leading locomotive, by radio


class HandleChange(NamedTuple):
    time_s: float
    group: int  # which locomotive
    setting: HandlePositions


class CabReading(NamedTuple):
    """What a desk shows."""

    head_m: float
    left_m: float
    speed_ms: float
    limit_ms: float
    lower_ms: float  # the next limit that is lower, or the present one
    lower_in_m: float
    rise: float  # under this locomotive
    notch: float  # as it has reached this locomotive
    brake: float
    air_n: float  # of the whole train
    tension_n: float  # the most in the train
    compression_n: float
    share: float  # the most of any joint's limit


class HandDrive:
    def __init__(self, case: TrainCase, changes: Iterable[HandleChange] = (), until_s: float = 0.0) -> None:
        """Stand at the start; or with the log of a trip, drive that again up to a moment."""
        self.case, self._cab = case, Cab(case, beyond_m=BEYOND_M)
        self.settings = [HandlePositions(follows=group > 0) for group in range(len(case.train.locomotives))]
        self.time_s, self.changes = 0.0, list[HandleChange]()
        self._pass_on()
        for change in changes:
            self.run(change.time_s)
            self.set(change.group, change.setting)
        if until_s:
            self.run(until_s)

    def set(self, group: int, setting: HandlePositions) -> None:
        setting = setting._replace(follows=setting.follows and group > 0)
        if setting != self.settings[group]:
            self.settings[group] = setting
            self.changes.append(HandleChange(self.time_s, group, setting))
            self._pass_on()

    def make_safe(self, group: int) -> None:
        """Cut a locomotive's power and release nothing. With nobody on the leading one, stop the train."""
        notch, brake = self._cab.train.controls[group].tolist()
        if not self.settings[group].follows:  # or else it is in the leading driver's hands
            self.set(group, HandlePositions(min(round(notch), 0), brake if group else max(brake, 1.0)))

    def run(self, until_s: float) -> Ending | None:
        """Return how the trip has ended, if it has."""
        train, self.time_s = self._cab.train, until_s
        self._cab.run(until_s)
        if train.head_m > self.case.end_m - NEAR_M and abs(train.speed_ms) < _STANDS_MS:
            return Ending.ARRIVED
        return self._cab.ending(may_stand=True)

    def trip(self, ending: Ending | None = None) -> Trip:
        stands = abs(self._cab.train.speed_ms) < _STANDS_MS
        return self._cab.trip(ending or (Ending.STOPPED if stands else Ending.UNDER_WAY))

    def moment(self, time_s: float) -> TripMoment:
        """The physics goes by beats, and the picture glides on between them."""
        train = self._cab.train
        ahead_s = min(time_s - train.time_s, train.beat_s)
        return TripMoment(time_s, train.head_m + train.speed_ms * ahead_s, train.speed_ms, train.force_n)

    def reading(self, group: int) -> CabReading:
        train, line, under_way = self.case.train, self.case.line, self._cab.train
        now = self.moment(under_way.time_s)
        limits_ms = self.case.limit_ms(now.head_m + _AHEAD_M)
        lower = int(np.argmax(limits_ms < limits_ms[0]))
        under_m = now.head_m - train.centre_m[train.locomotives[group][0]]
        tension_n, compression_n = limits_at_n(self.case, now)
        figures = (
            *(now.head_m, self.case.end_m - now.head_m, now.speed_ms),
            *(limits_ms[0], limits_ms[lower], _AHEAD_M[lower]),
            line.height_m(under_m + 0.5) - line.height_m(under_m - 0.5),
            *under_way.controls[group],
            *(under_way.air_n, now.force_n.max(initial=0), -now.force_n.min(initial=0)),
            np.maximum(now.force_n / tension_n, -now.force_n / compression_n).max(initial=0),
        )
        return CabReading(*map(float, figures))

    def _pass_on(self) -> None:
        rows = [(np.nan, np.nan) if each.follows else (each.notch, each.brake) for each in self.settings]
        self._cab.set(np.array(rows, float))
