"""Where every vehicle is at a time. All moves are packed into flat arrays and searched at once."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from gorka._arrays import Bools, Floats, Ints
from gorka.record._recording import Recording
from gorka.track._geometry import Path

_SAME_TIME_S = 1e-9


class Poses(NamedTuple):
    """The first fields of `State`, which explains them."""

    present: Bools
    pivots_m: Floats
    bogie_heading_rad: Floats
    speed_ms: Floats
    travelled_m: Floats
    edge: Ints


def _joined(parts: Sequence[NDArray], kind: type = float) -> NDArray:
    return np.concatenate([np.zeros(0, kind), *parts])


class _Table:
    """Rising values in groups. NumPy sorts complex numbers by real part first, which makes exact keys."""

    def __init__(self, groups: Sequence[Floats]) -> None:
        counts = np.array([len(group) for group in groups], np.int64)
        self.values = _joined(groups)
        self.last = np.cumsum(counts) - 1
        self.first = self.last + 1 - counts
        self._keys = np.repeat(np.arange(len(groups)), counts) + 1j * self.values

    def before(self, groups: Ints, values: Floats | float) -> Ints:
        """Return the last row of each group that is not above its value, or else the group's first."""
        return np.maximum(np.searchsorted(self._keys, groups + 1j * values, "right") - 1, self.first[groups])


class Motion:
    def __init__(self, recording: Recording) -> None:
        moves, count = recording.moves, len(recording.vehicles)
        self._geometry = recording.station.geometry
        self._half_pivots_m = np.array([vehicle.pivots_m / 2 for vehicle in recording.vehicles])
        self._times = _Table([move.time_s for move in moves])
        self._place_m = _joined([move.place_m for move in moves])
        self._speed_ms = _joined([move.speed_ms for move in moves])
        self._starts = _Table([Path(self._geometry, m.darts, m.origin_m).bounds_m[:-1] for m in moves])
        self._darts = _joined([move.darts for move in moves], np.int64)

        # One row for each vehicle in each move, by vehicle and then by time.
        vehicle = _joined([move.vehicles for move in moves], np.int64)
        order = np.argsort(vehicle, kind="stable")
        self._move = np.repeat(np.arange(len(moves)), [len(move.vehicles) for move in moves])[order]
        self._offset_m = _joined([move.offsets_m for move in moves])[order]
        self._facing = _joined([move.facing for move in moves])[order]
        joined_s = self._times.values[self._times.first[self._move]]
        self._joins = _Table(np.split(joined_s, np.cumsum(np.bincount(vehicle, minlength=count)))[:count])
        covered = (self._place_m[self._times.last] - self._place_m[self._times.first])[
            self._move
        ] * self._facing
        earlier = np.cumsum(covered) - covered
        self._travelled_m = earlier - earlier[self._joins.first[vehicle[order]]]

    def poses(self, time_s: float) -> Poses:
        row = self._joins.before(np.arange(len(self._half_pivots_m)), time_s + _SAME_TIME_S)
        move, facing = self._move[row], self._facing[row]
        place, speed = self._sample(move, time_s)
        reach = (facing * self._half_pivots_m)[:, None] * [1, -1, 0]
        places = (place + self._offset_m[row])[:, None] + reach
        index = self._starts.before(np.repeat(move[:, None], 3, axis=1), places)
        darts, along = self._darts[index], places - self._starts.values[index]
        offsets = np.where(darts & 1, self._geometry.length_m[darts >> 1] - along, along)
        xyz, heading = self._geometry.locate(darts[:, :2] >> 1, offsets[:, :2])
        heading += np.pi * ((darts[:, :2] & 1) + (facing < 0)[:, None])
        present = self._joins.values[row] <= time_s + _SAME_TIME_S
        return Poses(present, xyz, heading, speed * facing, self._travel(row, place), darts[:, 2] >> 1)

    def journey(self, vehicle: int) -> tuple[Floats, Floats, Floats]:
        """Return the time, the distance travelled and the speed at every sample of one vehicle."""
        rows = np.arange(self._joins.first[vehicle], self._joins.last[vehicle] + 1)
        spans = [np.arange(self._times.first[m], self._times.last[m] + 1) for m in self._move[rows]]
        row, sample = np.repeat(rows, [len(span) for span in spans]), np.concatenate(spans)
        travelled = self._travel(row, self._place_m[sample])
        return self._times.values[sample], travelled, self._speed_ms[sample] * self._facing[row]

    def _travel(self, row: Ints, place_m: Floats) -> Floats:
        begun_m = self._place_m[self._times.first[self._move[row]]]
        return self._travelled_m[row] + (place_m - begun_m) * self._facing[row]

    def _sample(self, move: Ints, time_s: float) -> tuple[Floats, Floats]:
        """Return place and speed, on the cubic through the two nearest samples and their speeds."""
        a = self._times.before(move, time_s)
        b = np.minimum(a + 1, self._times.last[move])
        span = self._times.values[b] - self._times.values[a]
        u = np.clip((time_s - self._times.values[a]) / np.maximum(span, _SAME_TIME_S), 0, 1)
        first, second = self._speed_ms[a], self._speed_ms[b]
        place = self._place_m[a] + (self._place_m[b] - self._place_m[a]) * u * u * (3 - 2 * u)
        return place + span * u * (1 - u) * (first * (1 - u) - second * u), first + (second - first) * u
