"""Where a vehicle is at a time: its move, the cubic through that move's samples, and the track beneath."""

from math import inf, pi
from typing import NamedTuple

from gorka.arrays import Bools, Floats, Ints
from gorka.quick.lanes import Groups, Lane, before, maximum, minimum, most, only, span, where, whole
from gorka.quick.loading import Kernel

SAME_TIME_S = 1e-9


class Poses(NamedTuple):
    """The first fields of `State`, which explains them."""

    present: Bools
    pivots_m: Floats
    bogie_heading_rad: Floats
    speed_ms: Floats
    travelled_m: Floats
    edge: Ints


class Moves(NamedTuple):
    """A row is one vehicle in one move. Rows are in order of vehicle, and then of time."""

    joins: Groups  # the time of each row, by vehicle
    move: Ints  # [row]
    offset_m: Floats  # [row]
    facing: Floats  # [row]
    travelled_m: Floats  # [row] before it
    times: Groups  # of each sample, by move
    place_m: Floats  # [sample]
    speed_ms: Floats  # [sample]
    origin_m: Floats  # [move] where its path begins
    end_m: Floats  # [move]


class Paths(NamedTuple):
    starts: Groups  # the place of each step of a path, by move
    darts: Ints  # [step]
    half_pivots_m: Floats  # [vehicle]
    half_length_m: Floats  # [vehicle]
    length_m: Floats  # this and the rest are those of `Geometry`
    first: Ints
    xyz_m: Floats
    heading_rad: Floats


class Placed(NamedTuple):
    row: Lane
    move: Lane
    sample: Lane  # the last one that is not later, or else the move's first
    present: Lane
    place_m: Lane  # of the move
    centre_m: Lane
    speed_ms: Lane  # along the path
    travelled_m: Lane


def place(moves: Moves, vehicle: Lane, time_s: Lane) -> Placed:
    times = moves.times
    row = before(moves.joins, vehicle, time_s + SAME_TIME_S)
    move = moves.move[row]
    a = before(times, move, time_s)
    b = minimum(a + 1, times.last[move])
    from_s, from_m, first, second = times.values[a], moves.place_m[a], moves.speed_ms[a], moves.speed_ms[b]
    span_s = times.values[b] - from_s
    u = minimum(maximum(time_s - from_s, 0.0) / maximum(span_s, SAME_TIME_S), 1.0)
    place_m = from_m + (moves.place_m[b] - from_m) * u * u * (3 - 2 * u)
    place_m = place_m + span_s * u * (1 - u) * (first * (1 - u) - second * u)
    centre_m = place_m + moves.offset_m[row]
    inside = (centre_m >= moves.origin_m[move]) & (centre_m <= moves.end_m[move])
    present = inside & (moves.joins.values[row] <= time_s + SAME_TIME_S)
    travelled_m = moves.travelled_m[row] + (place_m - moves.place_m[times.first[move]]) * moves.facing[row]
    return Placed(row, move, a, present, place_m, centre_m, first + (second - first) * u, travelled_m)


def pose(paths: Paths, vehicle: Lane, placed: Placed, facing: Lane, poses: Poses, at: Lane) -> None:
    """Fill the rows `at` of some poses."""
    poses.present[at], poses.travelled_m[at] = placed.present, placed.travelled_m
    poses.speed_ms[at] = where(placed.present, placed.speed_ms * facing, 0.0)
    poses.edge[at] = paths.darts[before(paths.starts, placed.move, placed.centre_m)] >> 1
    for end in range(2):
        place_m = placed.centre_m + facing * paths.half_pivots_m[vehicle] * (1 - 2 * end)
        step = before(paths.starts, placed.move, place_m)
        dart, along_m = paths.darts[step], place_m - paths.starts.values[step]
        edge, backward = dart >> 1, dart & 1
        length_m, first = paths.length_m[edge], paths.first[edge]
        cells = paths.first[edge + 1] - first - 1
        count = where(backward == 1, length_m - along_m, along_m) / length_m * cells
        cell = minimum(maximum(whole(count), 0), cells - 1)
        a, share = first + cell, count - cell
        for axis in range(3):
            own = paths.xyz_m[a, axis]
            poses.pivots_m[at, end, axis] = own + (paths.xyz_m[a + 1, axis] - own) * share
        heading = paths.heading_rad[a] + (paths.heading_rad[a + 1] - paths.heading_rad[a]) * share
        poses.bogie_heading_rad[at, end] = heading + pi * (backward + (facing < 0))


def reach(paths: Paths, vehicle: Lane, placed: Placed, ends: Ints, at: Lane) -> None:
    """Fill in the steps of the paths that lie under the rear and the front of vehicles."""
    for end in range(2):
        place_m = placed.centre_m + paths.half_length_m[vehicle] * (2 * end - 1)
        ends[at, end] = before(paths.starts, placed.move, place_m)


def cover(darts: Ints, present: Bools, ends: Ints, occupied: Bools) -> None:
    """Mark the edges that lie between the two ends of any vehicle."""
    for every in span(len(present)):
        for vehicle in only(every, present[every]):
            rear, front = ends[vehicle, 0], ends[vehicle, 1]
            for step in range(most(front - rear) + 1):
                occupied[darts[minimum(rear + step, front)] >> 1] = True


@Kernel
def refresh(
    moves: Moves, paths: Paths, time_s: float, poses: Poses, ends: Ints, holds_s: Floats, occupied: Bools
) -> None:
    """Look up the vehicles whose poses do not hold at a time, and note over what span the new ones do."""
    times, joins = moves.times, moves.joins
    for every in span(len(ends)):
        for vehicle in only(every, (time_s < holds_s[0, every]) | (time_s >= holds_s[1, every])):
            placed = place(moves, vehicle, time_s)
            row, a = placed.row, placed.sample
            pose(paths, vehicle, placed, moves.facing[row], poses, vehicle)
            reach(paths, vehicle, placed, ends, vehicle)

            b, following = minimum(a + 1, times.last[placed.move]), minimum(row + 1, joins.last[vehicle])
            stands = (
                (moves.place_m[a] == moves.place_m[b]) & (moves.speed_ms[a] == 0) & (moves.speed_ms[b] == 0)
            )
            from_s = times.values[a]
            until_s = where(a == b, inf, where(stands, times.values[b], from_s))
            until_s = minimum(until_s, where(following == row, inf, joins.values[following]))
            # A vehicle joins a move a little early, and a look-up so near to that is not kept.
            to_come, is_near = time_s < from_s, time_s >= from_s - 2 * SAME_TIME_S
            holds_s[0, vehicle] = where(to_come, where(is_near, inf, -inf), from_s)
            holds_s[1, vehicle] = where(to_come, from_s, until_s) - 2 * SAME_TIME_S
    cover(paths.darts, poses.present, ends, occupied)
