"""Where every vehicle is at a time. All moves are packed into flat arrays and searched at once."""

from typing import NamedTuple

import numpy as np

from gorka._arrays import Bools, Floats, Ints
from gorka.record._lookup import Table, joined, ranges
from gorka.record._recording import Recording

SAME_TIME_S = 1e-9
_PIVOTS, _ENDS = np.array([1.0, -1.0, 0.0]), np.array([-1.0, 1.0])  # the first has the centre too


class Poses(NamedTuple):
    """The first fields of `State`, which explains them."""

    present: Bools
    pivots_m: Floats
    bogie_heading_rad: Floats
    speed_ms: Floats
    travelled_m: Floats
    edge: Ints


class Stances(NamedTuple):
    """Poses, with what each vehicle covers and for how long all that stays as it is."""

    poses: Poses
    ends: Ints  # [vehicle, 2] for `Motion.covered`
    from_s: Floats  # [vehicle]
    until_s: Floats  # [vehicle] not itself included; for one that moves, no later than `from_s`


class _Placed(NamedTuple):
    row: Ints
    move: Ints
    sample: Ints  # the last one that is not later, or else the move's first
    present: Bools
    place_m: Floats  # of the move
    centre_m: Floats
    speed_ms: Floats  # along the path


class Motion:
    def __init__(self, recording: Recording) -> None:
        moves, count = recording.moves, len(recording.vehicles)
        self._geometry = recording.station.geometry
        self._all = np.arange(count)
        halves_m = np.array([(v.pivots_m / 2, v.length_m / 2) for v in recording.vehicles]).reshape(-1, 2)
        self._half_pivots_m, self._half_length_m = halves_m.T.copy()
        self._times = Table(joined([move.time_s for move in moves]), [len(move.time_s) for move in moves])
        self._place_m = joined([move.place_m for move in moves])
        self._speed_ms = joined([move.speed_ms for move in moves])
        self._lay_paths(recording)

        # One row for each vehicle in each move, by vehicle and then by time.
        self._members = joined([move.vehicles for move in moves], np.int64)
        self._sizes = np.array([len(move.vehicles) for move in moves], np.int64)
        self._first_member = np.cumsum(self._sizes) - self._sizes
        order = np.argsort(self._members, kind="stable")
        self._move = np.repeat(np.arange(len(moves)), self._sizes)[order]
        self._offset_m = joined([move.offsets_m for move in moves])[order]
        self._facing = joined([move.facing for move in moves])[order]
        first, last = self._times.first[self._move], self._times.last[self._move]
        self._joins = Table(self._times.values[first], np.bincount(self._members, minlength=count))
        covered = (self._place_m[last] - self._place_m[first]) * self._facing
        earlier = np.cumsum(covered) - covered
        self._travelled_m = earlier - earlier[self._joins.first[self._members[order]]]

    def poses(self, time_s: Floats | float, vehicles: Ints | None = None) -> Poses:
        """Return the poses of all vehicles, or of some, at one time or each at its own."""
        vehicles = self._all if vehicles is None else vehicles
        return self._poses(self._placed(time_s, vehicles), vehicles)

    def stances(self, time_s: float, vehicles: Ints) -> Stances:
        placed, joins, times = self._placed(time_s, vehicles), self._joins, self._times
        row, a = placed.row, placed.sample
        b, following = np.minimum(a + 1, times.last[placed.move]), np.minimum(row + 1, joins.last[vehicles])
        stands = (self._place_m[a] == self._place_m[b]) & (self._speed_ms[a] == 0) & (self._speed_ms[b] == 0)
        from_s = times.values[a]
        until_s = np.where(a == b, np.inf, np.where(stands, times.values[b], from_s))
        until_s = np.minimum(until_s, np.where(following == row, np.inf, joins.values[following]))
        to_come = time_s < from_s
        from_s, until_s = np.where(to_come, -np.inf, from_s), np.where(to_come, from_s, until_s)
        # A vehicle joins a move a little early, and a look-up so near to that is not kept.
        from_s[to_come & (time_s >= until_s - 2 * SAME_TIME_S)] = np.inf
        return Stances(
            self._poses(placed, vehicles), self._ends(placed, vehicles), from_s, until_s - 2 * SAME_TIME_S
        )

    def occupied(self, time_s: float, vehicles: Ints | None = None) -> Bools:
        """Return for each edge whether any part of a vehicle, or of one of some, is over it."""
        vehicles = self._all if vehicles is None else vehicles
        placed = self._placed(time_s, vehicles)
        return self.covered(self._ends(placed, vehicles)[placed.present])

    def covered(self, ends: Ints) -> Bools:
        """Return for each edge whether it lies between the two ends of any vehicle."""
        rear, front = ends.T
        covered = np.zeros(len(self._geometry.length_m), bool)
        covered[self._darts[ranges(rear, front - rear + 1)[0]] >> 1] = True
        return covered

    def coupled_to(self, vehicle: int, time_s: float) -> Ints:
        """Return the chain that a vehicle is part of, in order."""
        return self.members(self._placed(time_s, np.array([vehicle])).move)[0]

    def chains(self, time_s: float, vehicles: Ints | None = None) -> tuple[Ints, Floats]:
        """Return each move under way with its last sample, and its place with its speed."""
        placed = self._placed(time_s, self._all if vehicles is None else vehicles)
        rows = np.flatnonzero(placed.present)
        rows = rows[np.unique(placed.move[rows], return_index=True)[1]]
        return np.c_[placed.move[rows], placed.sample[rows]], np.c_[
            placed.place_m[rows], placed.speed_ms[rows]
        ]

    def place_on(self, vehicle: int, ahead_m: float, time_s: float) -> tuple[int, float] | None:
        """Return the edge and the distance along it, under a point so far toward a vehicle's pivot 1."""
        placed = self._placed(time_s, np.array([vehicle]))
        if not placed.present[0]:
            return None
        place_m = placed.centre_m + self._facing[placed.row] * ahead_m
        row = self._starts.before(placed.move, place_m)[0]
        dart, along_m = int(self._darts[row]), float(place_m[0] - self._starts.values[row])
        return dart >> 1, float(self._geometry.length_m[dart >> 1]) - along_m if dart & 1 else along_m

    def members(self, moves: Ints) -> tuple[Ints, Ints]:
        """Return the vehicles of some moves, and which of those moves each is in."""
        rows, which = ranges(self._first_member[moves], self._sizes[moves])
        return self._members[rows], which

    def changes(self) -> tuple[Ints, Floats, Floats]:
        """Return the move, the start and the end of each span of time outside which no pose changes."""
        times, moves = self._times, np.arange(len(self._sizes))
        rolls = self._speed_ms != 0
        busy = np.r_[rolls[:-1] | rolls[1:] | (np.diff(self._place_m) != 0), False][: len(rolls)]
        busy[times.last] = False
        begun, ended = np.flatnonzero(np.diff(busy, prepend=False)).reshape(-1, 2).T
        return (
            np.r_[moves, np.searchsorted(times.last, begun)],
            times.values[np.r_[times.first, begun]],
            times.values[np.r_[times.first, ended]],
        )

    def journey(self, vehicle: int, from_s: float, to_s: float) -> tuple[Floats, Floats, Floats]:
        """Return the time, the distance travelled since `from_s` and the speed at each sample of a vehicle.

        Both ends of the span are among the samples. Motion beyond the boundary counts.
        """
        first, last = self._joins.before(np.array([vehicle]), np.array([from_s, to_s]))
        moves = self._move[first : last + 1]
        sampled_s = self._times.values[ranges(self._times.first[moves], self._times.counts[moves])[0]]
        time_s = np.unique(np.r_[from_s, sampled_s[(sampled_s > from_s) & (sampled_s < to_s)], to_s])
        placed = self._placed(time_s, np.full(len(time_s), vehicle))
        travelled_m = self._travel(placed.row, placed.place_m)
        return time_s, travelled_m - travelled_m[0], placed.speed_ms * self._facing[placed.row]

    def _lay_paths(self, recording: Recording) -> None:
        self._darts = joined([move.darts for move in recording.moves], np.int64)
        lengths_m = self._geometry.length_m[self._darts >> 1]
        counts = np.array([len(move.darts) for move in recording.moves], np.int64)
        self._origin_m = np.array([move.origin_m for move in recording.moves])
        summed_m, ends = np.r_[0, np.cumsum(lengths_m)], np.cumsum(counts)
        shift_m = self._origin_m - summed_m[ends - counts]
        self._starts = Table(summed_m[:-1] + np.repeat(shift_m, counts), counts)
        self._end_m = summed_m[ends] + shift_m

    def _placed(self, time_s: Floats | float, vehicles: Ints) -> _Placed:
        row = self._joins.before(vehicles, time_s + SAME_TIME_S)
        move = self._move[row]
        if np.ndim(time_s):
            sample, place_m, speed_ms = self._sample(move, time_s)
        else:  # neighbours are often in one move, and the samples are the slowest table to search
            new = np.ones(len(move), bool)
            new[1:] = move[1:] != move[:-1]
            run = new.cumsum() - 1
            sample, place_m, speed_ms = (found[run] for found in self._sample(move[new], time_s))
        centre_m = place_m + self._offset_m[row]
        present = self._joins.values[row] <= time_s + SAME_TIME_S
        present &= (centre_m >= self._origin_m[move]) & (centre_m <= self._end_m[move])
        return _Placed(row, move, sample, present, place_m, centre_m, speed_ms)

    def _poses(self, placed: _Placed, vehicles: Ints) -> Poses:
        facing = self._facing[placed.row]
        places = placed.centre_m[:, None] + (facing * self._half_pivots_m[vehicles])[:, None] * _PIVOTS
        index = self._starts.before(placed.move[:, None], places)
        darts, along = self._darts[index], places - self._starts.values[index]
        edges, backward = darts >> 1, darts & 1
        offsets = np.where(backward, self._geometry.length_m[edges] - along, along)
        xyz, heading = self._geometry.locate(edges[:, :2], offsets[:, :2])
        heading += np.pi * (backward[:, :2] + (facing < 0)[:, None])
        speed_ms = np.where(placed.present, placed.speed_ms * facing, 0.0)
        travelled_m = self._travel(placed.row, placed.place_m)
        return Poses(placed.present, xyz, heading, speed_ms, travelled_m, edges[:, 2])

    def _ends(self, placed: _Placed, vehicles: Ints) -> Ints:
        """Return the rows of the paths that lie under the rear and the front of each vehicle."""
        ends_m = placed.centre_m[:, None] + self._half_length_m[vehicles, None] * _ENDS
        return self._starts.before(placed.move[:, None], ends_m)

    def _travel(self, row: Ints, place_m: Floats) -> Floats:
        begun_m = self._place_m[self._times.first[self._move[row]]]
        return self._travelled_m[row] + (place_m - begun_m) * self._facing[row]

    def _sample(self, move: Ints, time_s: Floats | float) -> tuple[Ints, Floats, Floats]:
        """Return the sample before, and place and speed on the cubic through it and the next."""
        a = self._times.before(move, time_s)
        b = np.minimum(a + 1, self._times.last[move])
        span = self._times.values[b] - self._times.values[a]
        u = np.minimum(np.maximum(time_s - self._times.values[a], 0) / np.maximum(span, SAME_TIME_S), 1)
        first, second = self._speed_ms[a], self._speed_ms[b]
        place = self._place_m[a] + (self._place_m[b] - self._place_m[a]) * u * u * (3 - 2 * u)
        return a, place + span * u * (1 - u) * (first * (1 - u) - second * u), first + (second - first) * u
