"""The loads of open wagons at the present time, as copies that ride on the wagons' bodies."""

from bisect import bisect_right
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from gorka.arrays import Floats, Ints
from gorka.scene.drawing.layers import HEADING, MODEL, PITCH, SCALE, X, Y, Z
from gorka.scene.vehicles.load_periods import AHEAD, LEFT, MODELS, SIZE, UP, LoadPeriod


class WagonLoads:
    def __init__(self, periods: Sequence[list[LoadPeriod]]) -> None:
        self._changing = {wagon: own for wagon, own in enumerate(periods) if len(own) > 1}
        self._ends_s = {
            wagon: [period.during_s[1] for period in own] for wagon, own in self._changing.items()
        }
        self._changes_s = sorted({end_s for own in self._ends_s.values() for end_s in own})
        self._step, self._time_s = -1, 0.0
        self._now: dict[int, int] = {}  # the period of each changing wagon
        self._flowing: dict[int, LoadPeriod] = {}
        # Each wagon has rows for the most parts that it ever has.
        room = np.array([max(len(period.parts) for period in own) for own in periods], np.int64)
        self._first, self._counts = np.cumsum(room) - room, np.zeros_like(room)
        self._parts = np.zeros((room.sum(), 8), np.float32)
        for wagon in room.nonzero()[0].tolist():
            self._fill(wagon, periods[wagon][0].parts)

    def show(self, time_s: float) -> list[tuple[int, int]]:
        """Return the wagons that have passed into another period, each with its number."""
        self._time_s, step = time_s, bisect_right(self._changes_s, time_s)
        if step == self._step:
            return []
        now = {wagon: bisect_right(ends_s, time_s) for wagon, ends_s in self._ends_s.items()}
        changed = [(wagon, number) for wagon, number in now.items() if self._now.get(wagon) != number]
        for wagon, number in changed:
            period = self._changing[wagon][number]
            self._fill(wagon, period.parts)
            self._flowing.pop(wagon, None)
            if period.amounts[0] != period.amounts[1]:
                self._flowing[wagon] = period
        self._step, self._now = step, now
        return changed

    def copies(self, wagons: Ints, bodies: NDArray, fine: int) -> NDArray:
        """Return the loads on some wagons, given the copies of their bodies. The first few are fine."""
        for wagon, period in self._flowing.items():
            if wagon in wagons:
                self._fill(wagon, period.parts_at(self._time_s))
        counts = self._counts[wagons]
        ends = counts.cumsum()
        if not (len(ends) and ends[-1]):
            return bodies[:0]
        parts = self._parts.take(
            np.arange(ends[-1]) + (self._first[wagons] - ends + counts).repeat(counts), 0
        )
        table = bodies[: len(wagons)].repeat(counts, 0)
        ahead_m, left_m, up_m, pitch = parts[:, AHEAD], parts[:, LEFT], parts[:, UP], table[:, PITCH]
        level_m, cos, sin = ahead_m + up_m * pitch, np.cos(table[:, HEADING]), np.sin(table[:, HEADING])
        table[:, X] += level_m * cos - left_m * sin
        table[:, Y] += level_m * sin + left_m * cos
        table[:, Z] += up_m - ahead_m * pitch
        table[:, SCALE], table[:, MODEL] = parts[:, SIZE], parts[:, MODELS]
        if fine:
            table[: ends[fine - 1], MODEL] = parts[: ends[fine - 1], MODELS + 1]
        return table

    def _fill(self, wagon: int, parts: Floats) -> None:
        self._parts[self._first[wagon] :][: len(parts)], self._counts[wagon] = parts, len(parts)
