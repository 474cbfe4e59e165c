"""The controls of a long train: it passes them on, logs them, and tells when the trip is over."""

from collections import deque
from dataclasses import replace

import numpy as np

from gorka.arrays import Floats
from gorka.longtrain.dynamics.coupled import CoupledTrain
from gorka.longtrain.trip import Ending, TrainCase, Trip

_SHORT_M = 20_000.0  # a shorter trip is sampled more often
_PATIENCE_S = 180.0
_CREEPING_M = 10.0  # in that time
_BACK_M = 500.0


def trip_of(case: TrainCase, train: CoupledTrain, ending: Ending) -> Trip:
    """Return what a train has done so far, as if its controls had never changed."""
    samples, forces_n = train.sampled()
    now_n, most_n, least_n = forces_n.transpose(1, 0, 2)
    peaks_n = np.maximum(most_n, 0), np.maximum(-least_n, 0)
    return Trip(case, samples, now_n, *peaks_n, np.zeros(1), train.controls[None].copy(), ending)


class Cab:
    def __init__(self, case: TrainCase, beyond_m: float = 0.0, finer: int = 1) -> None:
        """`beyond_m` is how far past the end the train may run."""
        self.case, sample_s = case, 0.2 if case.end_m - case.start_m < _SHORT_M else 1.0
        span_m = case.start_m, case.end_m + beyond_m
        self.train = CoupledTrain(case.train, case.line, span_m, sample_s, finer)
        self._radio: deque[tuple[float, Floats, Floats]] = deque()  # when, to which controls, and what
        self._changes_s: list[float] = []
        self._settings: list[Floats] = []
        self._follows = np.zeros(self.train.controls.shape, bool)
        self._furthest_m, self._since_s = case.start_m, 0.0

    def set(self, settings: Floats) -> None:
        """Take [locomotive, 2]. Where it is NaN, a locomotive follows the leading one by radio."""
        train, follows = self.train, np.isnan(settings)
        self._follows = follows
        if not self._settings:  # the first setting has been in force for a while
            self._apply(np.where(follows, settings[0], settings))
            train.start(self.case.start_ms)
            return
        self._apply(np.where(follows, train.controls, settings))
        if follows.any():
            self._radio.append((train.time_s + self.case.train.radio_s, follows, settings[0].copy()))

    def run(self, until_s: float) -> None:
        train = self.train
        while self._radio and self._radio[0][0] <= until_s + 1e-6 and not train.has_arrived:
            due_s, follows, leading = self._radio.popleft()
            train.run(due_s)
            self._apply(np.where(follows & self._follows, leading, train.controls))
        train.run(until_s)

    def ending(self, may_stand: bool) -> Ending | None:
        """Return how the trip has ended, if it has. `may_stand` says that the driver has more to do later."""
        train = self.train
        if train.has_arrived:
            return Ending.ARRIVED
        if train.head_m < self._furthest_m - _BACK_M:
            return Ending.ROLLED_BACK
        if may_stand or train.head_m > self._furthest_m + _CREEPING_M:
            self._furthest_m, self._since_s = max(train.head_m, self._furthest_m), train.time_s
        if not may_stand and abs(train.speed_ms) < 1e-4 and train.controls[:, 1].any():
            return Ending.STOPPED
        if train.time_s < self._since_s + _PATIENCE_S:
            return None
        return Ending.STOPPED if (train.controls[:, 0] < 0).any() else Ending.STALLED

    def trip(self, ending: Ending) -> Trip:
        trip = trip_of(self.case, self.train, ending)
        return replace(trip, changes_s=np.array(self._changes_s), settings=np.array(self._settings))

    def _apply(self, settings: Floats) -> None:
        if not self._settings or (settings != self._settings[-1]).any():
            self.train.controls[:] = settings
            self._changes_s.append(self.train.time_s)
            self._settings.append(settings)
