"""Where the bodies, shadows, running gear and number plates of vehicles are."""

from math import inf, pi
from typing import NamedTuple

from numpy.typing import NDArray

from gorka.arrays import Bools, Floats, Ints
from gorka.quick.lanes import Lane, arcsin, arctan2, cos, maximum, only, sin, span, sqrt, where
from gorka.quick.loading import Kernel
from gorka.scene.drawing.copies_kernel import HEADING, MODEL, PITCH, X

_SHADOW_LEVEL_M, _SHADOW_INSET_M, _SHADOW_SOFT_M = -0.12, 1.0, 1.1


class Rows(NamedTuple):
    """What is kept of each vehicle until it moves."""

    sizes_m: Floats  # [vehicle, 3]
    pivots_m: Floats  # [vehicle, 2, 3] for which the rest was worked out
    feet: Floats  # [vehicle, 3] its centre at rail level
    way: Floats  # [vehicle, 3] toward pivot 1
    sides: Floats  # [vehicle, 4, 3] its corners, seen from beside
    radii_m: Floats  # [vehicle] within which it may be seen; minus infinity while it is away
    bodies: NDArray  # a table of copies
    outlines: NDArray  # [vehicle, 4, 3] of its shadow
    tints: NDArray  # [vehicle, 4, 4] of those corners


def cast(
    throw: Floats,
    foot: Lane,
    way: Lane,
    size: Lane,
    soft_m: Lane,
    outlines: NDArray,
    tints: NDArray,
    at: Lane,
) -> None:
    """Fill in the corners of a box's shadow, and how sharp its ends and sides are."""
    east, north, up = way
    along, across = (
        (east * throw[0] + north * throw[1]) * size[2],
        (east * throw[1] - north * throw[0]) * size[2],
    )
    long, wide = (size[0] + abs(along) + soft_m) / 2, (size[1] + abs(across) + soft_m) / 2
    ends, sides = maximum(long / soft_m, 1.0), maximum(wide / soft_m, 1.0)
    for corner in range(4):  # anticlockwise, from the rear right
        ahead, left = along / 2 + long * (((corner + 1) & 2) - 1), across / 2 + wide * ((corner & 2) - 1)
        outlines[at, corner, 0] = foot[0] + ahead * east - left * north
        outlines[at, corner, 1] = foot[1] + ahead * north + left * east
        outlines[at, corner, 2] = foot[2] + ahead * up
        tints[at, corner, 0], tints[at, corner, 1] = ends, sides


@Kernel
def place(rows: Rows, present: Bools, pivots_m: Floats, origin: Floats, throw: Floats) -> None:
    """Bring up to date the rows of the vehicles that have moved."""
    sizes_m, before_m, feet, way, sides, radii_m, bodies, outlines, tints = rows
    for every in span(len(present)):
        radii_m[every] = where(present[every], sizes_m[every, 0] / 2 + 5, -inf)
        moved = present[every] & False
        for end in range(2):
            for axis in range(3):
                moved = moved | (pivots_m[every, end, axis] != before_m[every, end, axis])
        for at in only(every, moved & present[every]):
            for axis in range(3):
                one, two = pivots_m[at, 0, axis], pivots_m[at, 1, axis]
                before_m[at, 0, axis], before_m[at, 1, axis] = one, two
                feet[at, axis], way[at, axis] = (one + two) / 2, one - two
                bodies[at, X + axis] = (one + two) / 2 - origin[axis]
            east, north, up = way[at, 0], way[at, 1], way[at, 2]
            length_m = maximum(sqrt(east * east + north * north + up * up), 1e-12)
            east, north, up = east / length_m, north / length_m, up / length_m
            way[at, 0], way[at, 1], way[at, 2] = east, north, up
            bodies[at, PITCH], bodies[at, HEADING] = -arcsin(up), arctan2(north, east)
            for corner in range(4):
                ahead_m = sizes_m[at, 0] * ((corner & 1) - 0.5)
                for axis in range(3):
                    sides[at, corner, axis] = feet[at, axis] + ahead_m * way[at, axis]
                sides[at, corner, 2] += sizes_m[at, 2] * (corner >> 1)
            foot = feet[at, 0] - origin[0], feet[at, 1] - origin[1], feet[at, 2] - origin[2] + _SHADOW_LEVEL_M
            size = sizes_m[at, 0] - _SHADOW_INSET_M, sizes_m[at, 1], sizes_m[at, 2]
            cast(throw, foot, (east, north, up), size, _SHADOW_SOFT_M, outlines, tints, at)


@Kernel
def set_bogies(
    vehicles: Ints,
    fine: int,
    models: Ints,
    pivots_m: Floats,
    heading_rad: Floats,
    origin: Floats,
    bodies: NDArray,
    bogies: NDArray,
) -> None:
    """Give the first vehicles their bogies [vehicle, 2, column], and bodies to go with them.

    `models` [body or bogie, plain or fine, vehicle] are the fine ones for the first `fine`.
    """
    for detail in range(2):
        for at in span(fine if detail else len(bogies)):
            vehicle = vehicles[at]
            bodies[at, MODEL] = models[0, detail, vehicle]
            for end in range(2):
                bogies[at, end, MODEL] = models[1, detail, vehicle]
                bogies[at, end, PITCH], bogies[at, end, HEADING] = (
                    bodies[at, PITCH],
                    heading_rad[vehicle, end],
                )
                for axis in range(3):
                    bogies[at, end, X + axis] = pivots_m[vehicle, end, axis] - origin[axis]


@Kernel
def set_wheels(
    vehicles: Ints,
    ahead_m: Floats,
    pivots_m: Floats,
    heading_rad: Floats,
    travelled_m: Floats,
    way: Floats,
    radius_m: float,
    origin: Floats,
    wheelsets: NDArray,
) -> None:
    """Put a wheelset [row, 2, column] so far ahead of both pivots of each of these vehicles."""
    for at in span(len(vehicles)):
        vehicle, own_m = vehicles[at], ahead_m[at]
        turn = (travelled_m[vehicle] / radius_m + vehicle + own_m) % (2 * pi)
        for end in range(2):
            heading = heading_rad[vehicle, end]
            wheelsets[at, end, X] = pivots_m[vehicle, end, 0] + cos(heading) * own_m - origin[0]
            wheelsets[at, end, X + 1] = pivots_m[vehicle, end, 1] + sin(heading) * own_m - origin[1]
            wheelsets[at, end, X + 2] = (
                pivots_m[vehicle, end, 2] + way[vehicle, 2] * own_m + radius_m - origin[2]
            )
            wheelsets[at, end, PITCH], wheelsets[at, end, HEADING] = turn, heading


@Kernel
def set_letters(
    vehicles: Ints,
    places_m: Floats,
    feet: Floats,
    way: Floats,
    eye: Floats,
    origin: Floats,
    points: NDArray,
    normals: NDArray,
) -> None:
    """Put points (ahead, aside, up, and right as they are read) on the sides of vehicles that an eye sees."""
    for at in span(len(vehicles)):
        own = vehicles[at]
        east, north = way[own, 0], way[own, 1]
        side = where((eye[1] - feet[own, 1]) * east > (eye[0] - feet[own, 0]) * north, 1.0, -1.0)
        ahead_m, left_m = places_m[at, 0] - side * places_m[at, 3], side * places_m[at, 1]
        points[at, 0] = feet[own, 0] + ahead_m * east - left_m * north - origin[0]
        points[at, 1] = feet[own, 1] + ahead_m * north + left_m * east - origin[1]
        points[at, 2] = feet[own, 2] + ahead_m * way[own, 2] + places_m[at, 2] - origin[2]
        normals[at, 0], normals[at, 1], normals[at, 2] = -side * north, side * east, 0
