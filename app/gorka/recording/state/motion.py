"""Where every vehicle is at a time. All moves are packed into flat arrays and searched at once."""

from bisect import bisect_left, bisect_right
from typing import NamedTuple

import numpy as np

from gorka.arrays import Bools, Floats, Ints, ranges
from gorka.recording.recording import Recording
from gorka.recording.state.lookup import SortedGroups, joined

SAME_TIME_S = 1e-9


class Poses(NamedTuple):
    """The first fields of `State`, which explains them."""

    present: Bools
    pivots_m: Floats
    bogie_heading_rad: Floats
    speed_ms: Floats
    travelled_m: Floats
    edge: Ints


class _Riding(NamedTuple):
    """The move that each of some vehicles is in, with all that stays the same while it is."""

    move: Ints
    joined: Bools  # false before a vehicle's first move
    last: Ints  # sample
    facing: Floats
    offset_m: Floats
    origin_m: Floats  # of the move's path
    end_m: Floats
    start_m: Floats  # the move's first place
    travelled_m: Floats  # before the move


class _Placed(NamedTuple):
    """Where some vehicles are along the paths of their moves."""

    move: Ints
    sample: Ints  # the last one that is not later, or else the move's first
    present: Bools
    facing: Floats
    place_m: Floats  # of the move
    centre_m: Floats
    speed_ms: Floats  # along the path
    travelled_m: Floats


class Motion:
    def __init__(self, recording: Recording) -> None:
        moves, count = recording.moves, len(recording.vehicles)
        self._all, self._geometry = np.arange(count), recording.station.geometry
        self._times = times = SortedGroups(joined([m.time_s for m in moves]), [len(m.time_s) for m in moves])
        self._place_m = place_m = joined([m.place_m for m in moves])
        self._speed_ms = joined([m.speed_ms for m in moves])
        self._half_length_m = np.array([vehicle.length_m / 2 for vehicle in recording.vehicles])
        # [vehicle, 3] from its centre to pivot 1, to pivot 2 and to the centre itself
        self._points_m = np.outer([vehicle.pivots_m / 2 for vehicle in recording.vehicles], [1, -1, 0])

        # The paths of all moves, end to end.
        self._darts = joined([move.darts for move in moves], np.int64)
        counts = np.array([len(move.darts) for move in moves], np.int64)
        origin_m = np.array([move.origin_m for move in moves], float)
        summed_m, ends = np.r_[0, np.cumsum(self._geometry.length_m[self._darts >> 1])], np.cumsum(counts)
        shift_m = origin_m - summed_m[ends - counts]
        self._starts = SortedGroups(summed_m[:-1] + np.repeat(shift_m, counts), counts)
        self._origin_m, self._end_m = origin_m, summed_m[ends] + shift_m
        self._cells = np.diff(self._geometry.first) - 1

        # A row is one vehicle in one move. Rows are in order of vehicle, and then of time.
        self._members = joined([move.vehicles for move in moves], np.int64)
        self._sizes = np.array([len(move.vehicles) for move in moves], np.int64)
        self._first_member = np.cumsum(self._sizes) - self._sizes
        order = np.argsort(self._members, kind="stable")
        self._move = np.repeat(np.arange(len(moves)), self._sizes)[order]
        self._offset_m = joined([m.offsets_m for m in moves])[order]
        self._facing = joined([m.facing for m in moves])[order]
        first, last = times.first[self._move], times.last[self._move]
        self._joins = SortedGroups(times.values[first], np.bincount(self._members, minlength=count))
        covered = (place_m[last] - place_m[first]) * self._facing
        earlier = np.cumsum(covered) - covered
        self._travelled_m = earlier - earlier[self._joins.first[self._members[order]]]  # before each row

    def poses(self, time_s: Floats | float, vehicles: Ints | None = None) -> Poses:
        """Return the poses of all vehicles, or of some, at one time or each at its own."""
        vehicles = self._all if vehicles is None else vehicles
        return self.poses_in(self.riding(time_s, vehicles), time_s, vehicles)

    def poses_in(self, riding: _Riding, time_s: Floats | float, vehicles: Ints) -> Poses:
        """Return the poses of vehicles whose moves are known."""
        placed, geometry = self._placed_in(riding, time_s), self._geometry
        places_m = placed.centre_m + placed.facing * self._points_m.take(vehicles, 0).T
        darts, along_m = self._on_darts(placed.move, places_m)
        edges = darts >> 1
        edge, backward, along_m = edges[:2], darts[:2] & 1, along_m[:2]
        length_m, cells = geometry.length_m[edge], self._cells[edge]
        count = np.where(backward, length_m - along_m, along_m) / length_m * cells
        cell = np.minimum(np.maximum(count.astype(np.int64), 0), cells - 1)
        near, share = (geometry.first[edge] + cell).T, (count - cell).T
        far = near + 1
        xyz_m, heading = geometry.xyz_m.take(near, 0), geometry.heading_rad.take(near)
        xyz_m += (geometry.xyz_m.take(far, 0) - xyz_m) * share[..., None]
        heading += (geometry.heading_rad.take(far) - heading) * share
        heading += np.pi * (backward + (placed.facing < 0)).T
        speed_ms = np.where(placed.present, placed.speed_ms * placed.facing, 0.0)
        return Poses(placed.present, xyz_m, heading, speed_ms, placed.travelled_m, edges[2])

    def occupied(self, time_s: float, vehicles: Ints) -> Bools:
        """Return for each edge whether any part of one of some vehicles is over it."""
        placed, half_m = self._placed(time_s, vehicles), self._half_length_m[vehicles]
        rear, front = (
            self._starts.before(placed.move, placed.centre_m + way * half_m)[placed.present]
            for way in (-1, 1)
        )
        occupied = np.zeros(len(self._cells), bool)
        occupied[self._darts[ranges(rear, front - rear + 1)[0]] >> 1] = True
        return occupied

    def coupled_to(self, vehicle: int, time_s: float) -> Ints:
        """Return the chain that a vehicle is part of, in order."""
        move = self._move[self._joins.before(vehicle, time_s + SAME_TIME_S)]
        return self._members[self._first_member[move] :][: self._sizes[move]].copy()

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
        darts, along = self._on_darts(placed.move, placed.centre_m + placed.facing * ahead_m)
        dart, along_m = darts.item(), along.item()
        return dart >> 1, self._geometry.length_m.item(dart >> 1) - along_m if dart & 1 else along_m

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
        first, last = self._joins.before(vehicle, np.array([from_s, to_s]))
        times, moves = self._times, self._move[first : last + 1]
        sampled_s = times.values[ranges(times.first[moves], times.counts[moves])[0]]
        time_s = np.unique(np.r_[from_s, sampled_s[(sampled_s > from_s) & (sampled_s < to_s)], to_s])
        placed = self._placed(time_s, np.full(len(time_s), vehicle))
        travelled_m = placed.travelled_m
        return time_s, travelled_m - travelled_m[0], placed.speed_ms * placed.facing

    def riding(self, time_s: Floats | float, vehicles: Ints) -> _Riding:
        row = self._joins.before(vehicles, joined_by_s := time_s + SAME_TIME_S)
        move = self._move[row]
        return _Riding(
            move,
            self._joins.values[row] <= joined_by_s,
            self._times.last[move],
            self._facing[row],
            self._offset_m[row],
            self._origin_m[move],
            self._end_m[move],
            self._place_m[self._times.first[move]],
            self._travelled_m[row],
        )

    def _placed(self, time_s: Floats | float, vehicles: Ints) -> _Placed:
        return self._placed_in(self.riding(time_s, vehicles), time_s)

    def _placed_in(self, riding: _Riding, time_s: Floats | float) -> _Placed:
        """Between two samples a move follows the cubic that has their places and speeds."""
        times, move, facing = self._times, riding.move, riding.facing
        a = times.before(move, time_s)
        b = np.minimum(a + 1, riding.last)
        from_s, from_m = times.values[a], self._place_m[a]
        first, second = self._speed_ms[a], self._speed_ms[b]
        span_s = times.values[b] - from_s
        u = np.minimum(np.maximum(time_s - from_s, 0.0) / np.maximum(span_s, SAME_TIME_S), 1.0)
        rest = 1.0 - u
        place_m = from_m + (self._place_m[b] - from_m) * u * u * (3.0 - 2.0 * u)
        place_m += span_s * u * rest * (first * rest - second * u)
        centre_m = place_m + riding.offset_m
        present = riding.joined & (centre_m >= riding.origin_m) & (centre_m <= riding.end_m)
        travelled_m = riding.travelled_m + (place_m - riding.start_m) * facing
        return _Placed(move, a, present, facing, place_m, centre_m, first + (second - first) * u, travelled_m)

    def _on_darts(self, moves: Ints, places_m: Floats) -> tuple[Ints, Floats]:
        """Return the darts at some places on the paths of moves, and how far along them those are."""
        step = self._starts.before(moves, places_m)
        return self._darts[step], places_m - self._starts.values[step]


class PoseCache:
    """Most vehicles stand, so only those that have moved since the last look-up are looked up again."""

    def __init__(self, motion: Motion) -> None:
        self._motion, (self._moves, from_s, to_s) = motion, motion.changes()
        self._from_s, self._to_s = from_s - 2 * SAME_TIME_S, to_s + 2 * SAME_TIME_S  # vehicles join early
        self._bounds_s: list[float] = np.sort(np.r_[self._from_s, self._to_s]).tolist()
        self._last: tuple[float, Poses] | None = None
        self._moved = (-1, -1), np.zeros(0, np.int64)
        self._starts_s: list[float] = np.unique(from_s).tolist()  # those of all moves are among them
        self._riding: tuple[int, Ints, _Riding] | None = None

    def at(self, time_s: float) -> Poses:
        if self._last is None:
            poses = self._motion.poses(time_s)
        else:
            last_s, poses = self._last
            if len(moved := self._moved_within(min(last_s, time_s), max(last_s, time_s), len(poses.edge))):
                poses = Poses._make([column.copy() for column in poses])  # earlier ones stay as they were
                found = self._motion.poses_in(self._riding_at(time_s, moved), time_s, moved)
                for column, new in zip(poses, found, strict=True):
                    column[moved] = new
        self._last = time_s, poses
        return poses

    def _riding_at(self, time_s: float, moved: Ints) -> _Riding:
        """The same vehicles stay in the same moves until another move starts."""
        step = bisect_right(self._starts_s, time_s + SAME_TIME_S)
        if not (self._riding and self._riding[0] == step and self._riding[1] is moved):
            self._riding = step, moved, self._motion.riding(time_s, moved)
        return self._riding[2]

    def _moved_within(self, from_s: float, to_s: float, count: int) -> Ints:
        """They are the same from frame to frame, until a move starts or stops."""
        steps = bisect_left(self._bounds_s, from_s), bisect_right(self._bounds_s, to_s)
        if steps != self._moved[0]:
            moves = self._moves[(self._from_s <= to_s) & (from_s <= self._to_s)]
            if len(moves) > count:  # after a long seek it is quicker to take all
                self._moved = steps, np.arange(count)
            else:
                moved = np.zeros(count, bool)
                moved[self._motion.members(moves)[0]] = True
                self._moved = steps, moved.nonzero()[0]
        return self._moved[1]
