"""Where every vehicle is at a time. All moves are packed into flat arrays and searched at once."""

import numpy as np

from gorka.arrays import Bools, Floats, Ints
from gorka.quick.lanes import before
from gorka.recording.recording import Recording
from gorka.recording.state.lookup import SortedGroups, joined, ranges
from gorka.recording.state.pose_kernel import (
    SAME_TIME_S,
    Moves,
    Paths,
    Placed,
    Poses,
    cover,
    place,
    pose,
    reach,
    refresh,
)


class Motion:
    def __init__(self, recording: Recording) -> None:
        moves, count = recording.moves, len(recording.vehicles)
        self._all = np.arange(count)
        self._times = times = SortedGroups(joined([m.time_s for m in moves]), [len(m.time_s) for m in moves])
        place_m, speed_ms = joined([m.place_m for m in moves]), joined([m.speed_ms for m in moves])
        self._paths, origin_m, end_m = _lay_paths(recording)

        self._members = joined([move.vehicles for move in moves], np.int64)
        self._sizes = np.array([len(move.vehicles) for move in moves], np.int64)
        self._first_member = np.cumsum(self._sizes) - self._sizes
        order = np.argsort(self._members, kind="stable")
        move = np.repeat(np.arange(len(moves)), self._sizes)[order]
        offset_m = joined([m.offsets_m for m in moves])[order]
        facing = joined([m.facing for m in moves])[order]
        first, last = times.first[move], times.last[move]
        joins = SortedGroups(times.values[first], np.bincount(self._members, minlength=count))
        covered = (place_m[last] - place_m[first]) * facing
        earlier = np.cumsum(covered) - covered
        travelled_m = earlier - earlier[joins.first[self._members[order]]]
        self._moves = Moves(
            joins.groups,
            move,
            offset_m,
            facing,
            travelled_m,
            times.groups,
            place_m,
            speed_ms,
            origin_m,
            end_m,
        )

    def poses(self, time_s: Floats | float, vehicles: Ints | None = None) -> Poses:
        """Return the poses of all vehicles, or of some, at one time or each at its own."""
        vehicles = self._all if vehicles is None else vehicles
        placed, poses = self._placed(time_s, vehicles), _blank(len(vehicles))
        pose(self._paths, vehicles, placed, self._moves.facing[placed.row], poses, slice(None))
        return poses

    def occupied(self, time_s: float, vehicles: Ints | None = None) -> Bools:
        """Return for each edge whether any part of a vehicle, or of one of some, is over it."""
        vehicles = self._all if vehicles is None else vehicles
        placed, ends = self._placed(time_s, vehicles), np.zeros((len(vehicles), 2), np.int64)
        occupied = np.zeros(len(self._paths.length_m), bool)
        reach(self._paths, vehicles, placed, ends, slice(None))
        cover(self._paths.darts, placed.present, ends, occupied)
        return occupied

    def coupled_to(self, vehicle: int, time_s: float) -> Ints:
        """Return the chain that a vehicle is part of, in order."""
        move = self._moves.move[before(self._moves.joins, vehicle, time_s + SAME_TIME_S)]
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
        paths, place_m = self._paths, placed.centre_m + self._moves.facing[placed.row] * ahead_m
        row = before(paths.starts, placed.move, place_m)[0]
        dart, along_m = int(paths.darts[row]), float(place_m[0] - paths.starts.values[row])
        return dart >> 1, float(paths.length_m[dart >> 1]) - along_m if dart & 1 else along_m

    def members(self, moves: Ints) -> tuple[Ints, Ints]:
        """Return the vehicles of some moves, and which of those moves each is in."""
        rows, which = ranges(self._first_member[moves], self._sizes[moves])
        return self._members[rows], which

    def changes(self) -> tuple[Ints, Floats, Floats]:
        """Return the move, the start and the end of each span of time outside which no pose changes."""
        times, moves = self._times, np.arange(len(self._sizes))
        rolls = self._moves.speed_ms != 0
        busy = np.r_[rolls[:-1] | rolls[1:] | (np.diff(self._moves.place_m) != 0), False][: len(rolls)]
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
        first, last = before(self._moves.joins, vehicle, np.array([from_s, to_s]))
        times, moves = self._times, self._moves.move[first : last + 1]
        sampled_s = times.values[ranges(times.first[moves], times.counts[moves])[0]]
        time_s = np.unique(np.r_[from_s, sampled_s[(sampled_s > from_s) & (sampled_s < to_s)], to_s])
        placed = self._placed(time_s, np.full(len(time_s), vehicle))
        travelled_m = placed.travelled_m
        return time_s, travelled_m - travelled_m[0], placed.speed_ms * self._moves.facing[placed.row]

    def _placed(self, time_s: Floats | float, vehicles: Ints) -> Placed:
        return place(self._moves, vehicles, time_s)


class Stances:
    """Most vehicles stand, so each is looked up again only once the time leaves the span of its last pose."""

    def __init__(self, motion: Motion) -> None:
        self._moves, self._paths, count = motion._moves, motion._paths, len(motion._all)
        self._poses, self._ends = _blank(count), np.zeros((count, 2), np.int64)
        self._holds_s = np.full((2, count), np.inf)

    def at(self, time_s: float) -> tuple[Poses, Bools]:
        """Return the poses, and the edges that are occupied."""
        self._poses = Poses._make([column.copy() for column in self._poses])  # earlier ones stay as they were
        occupied = np.zeros(len(self._paths.length_m), bool)
        refresh(self._moves, self._paths, float(time_s), self._poses, self._ends, self._holds_s, occupied)
        return self._poses, occupied


def _blank(count: int) -> Poses:
    pivots_m, heading_rad, (speed_ms, travelled_m) = map(np.zeros, [(count, 2, 3), (count, 2), (2, count)])
    return Poses(
        np.zeros(count, bool), pivots_m, heading_rad, speed_ms, travelled_m, np.zeros(count, np.int64)
    )


def _lay_paths(recording: Recording) -> tuple[Paths, Floats, Floats]:
    """Return the paths of all moves, and where each begins and ends."""
    moves, geometry = recording.moves, recording.station.geometry
    darts = joined([move.darts for move in moves], np.int64)
    counts = np.array([len(move.darts) for move in moves], np.int64)
    origin_m = np.array([move.origin_m for move in moves], float)
    summed_m, ends = np.r_[0, np.cumsum(geometry.length_m[darts >> 1])], np.cumsum(counts)
    shift_m = origin_m - summed_m[ends - counts]
    starts = SortedGroups(summed_m[:-1] + np.repeat(shift_m, counts), counts)
    halves_m = np.array([(v.pivots_m / 2, v.length_m / 2) for v in recording.vehicles]).reshape(-1, 2)
    # Copies, for a kernel would be compiled once more for arrays that are read-only.
    track = (own.copy() for own in (geometry.length_m, geometry.first, geometry.xyz_m, geometry.heading_rad))
    return Paths(starts.groups, darts, *halves_m.T.copy(), *track), origin_m, summed_m[ends] + shift_m
