"""The loops that lay stressed track and its marks. NumPy's many small calls would slow each frame."""

import math

from numpy.typing import NDArray

from gorka.arrays import Bools, Floats, Ints
from gorka.scene.rv.compiled import precompiled

# The columns of a frame, which says where a piece of track lies.
MIDDLE, WAY, LENGTH = 0, 3, 6
# And those of a pattern's vertex. It sinks by its share of one of a sleeper's readings.
POINT, NORMAL, COLOUR, READING, SINKS = 0, 3, 6, 10, 11
_ABREAST_M = 1.6  # from the axis of a vehicle: enough for a curve, and too little for the next track
_MARK_HALF_M, _MARK_BEYOND_M = 2.1, 1.2  # wider than a wagon, and beyond the outer axles of a bogie
_MARK_LEVEL_M = -0.13
_RUNS_OUT_M = 0.8  # the layer of ballast, beyond the toe of a track


@precompiled("f8[:,:], i8[:], f8[:,:], f8[:,:], f8[:], b1[::1]")
def find_under(frames: Floats, near: Ints, feet: Floats, way: Floats, half_m: Floats, found: Bools) -> None:
    """Mark those of some frames that lie along the axes of vehicles, so far from their centres."""
    for panel in near:
        for own in range(len(feet)):
            x, y = frames[panel, MIDDLE] - feet[own, 0], frames[panel, MIDDLE + 1] - feet[own, 1]
            along_m, aside_m = x * way[own, 0] + y * way[own, 1], y * way[own, 0] - x * way[own, 1]
            if abs(along_m) < half_m[own] and abs(aside_m) < _ABREAST_M:
                found[panel] = True


@precompiled("f8[:,:], f8[:,:], i8[:], f8[:,:], f8[::1], f8[::1]")
def bank(xyz_m: Floats, frames: Floats, near: Ints, section: Floats, top_m: Floats, stony: Floats) -> None:
    """Raise the ground at some places to the ballast of near frames, and tell how much of that lies there.

    `section` has the (aside, up) of the ballast's shoulder and of its toe.
    """
    shoulder_m, toe_m = section[0, 0], section[1, 0]
    for place in range(len(xyz_m)):
        stony[place] = 0.0
        for panel in near:
            frame = frames[panel]
            x, y = xyz_m[place, 0] - frame[MIDDLE], xyz_m[place, 1] - frame[MIDDLE + 1]
            if abs(x * frame[WAY] + y * frame[WAY + 1]) < frame[LENGTH] / 2 + 0.1:
                aside_m = abs(y * frame[WAY] - x * frame[WAY + 1])
                stony[place] = max(stony[place], min(1 - (aside_m - toe_m) / _RUNS_OUT_M, 1.0))
                if aside_m < toe_m:
                    down = max(aside_m - shoulder_m, 0.0) / (toe_m - shoulder_m)
                    level_m = frame[MIDDLE + 2] + section[0, 1] + (section[1, 1] - section[0, 1]) * down
                    top_m[place] = max(top_m[place], level_m)


@precompiled("f8[:,:], f8[:,:], i8[:], f8[:], f8[:,:], f4[:,:,:], f4[:,::1], f4[:,::1], f4[:,::1]")
def stamp(
    pattern: Floats,
    frames: Floats,
    chosen: Ints,
    origin: Floats,
    sunk_m: Floats,
    dyes: NDArray,
    points: NDArray,
    normals: NDArray,
    colours: NDArray,
) -> None:
    """Write a copy of a pattern for each chosen frame.

    `sunk_m` and `dyes` are [copy, reading], or empty. A dye is as opaque as it is strong.
    """
    for copy in range(len(chosen)):
        frame = frames[chosen[copy]]
        for vertex in range(len(pattern)):
            own, row = pattern[vertex], copy * len(pattern) + vertex
            reading = int(own[READING])
            for axis in range(3):
                left = -frame[WAY + 1] if axis == 0 else frame[WAY] if axis == 1 else 0.0
                way, up = frame[WAY + axis], 1.0 * (axis == 2)
                reach_m = way * frame[LENGTH] * own[POINT] + left * own[POINT + 1] + up * own[POINT + 2]
                points[row, axis] = frame[MIDDLE + axis] - origin[axis] + reach_m
                normals[row, axis] = way * own[NORMAL] + left * own[NORMAL + 1] + up * own[NORMAL + 2]
            if len(sunk_m):
                points[row, 2] -= own[SINKS] * sunk_m[copy, reading]
            for part in range(4):
                colours[row, part] = own[COLOUR + part]
            if len(dyes):
                strength = dyes[copy, reading, 3]
                for part in range(3):
                    colours[row, part] += strength * (dyes[copy, reading, part] - own[COLOUR + part])
                colours[row, 3] += strength


@precompiled("i8[:], i8[:], f8[:], b1[:], i8, f8[::1], b1[::1], i8[:,::1]")
def find_worst(
    ranks: Ints,
    bogies: Ints,
    values: Floats,
    past: Bools,
    fine: int,
    worst: Floats,
    passed: Bools,
    ends: Ints,
) -> int:
    """Gather axles by their vehicles, whose rank is less than `len(worst) - len(ends)` if they are in sight.

    Those come first in `worst` and `passed`, and then the bogies of all but the `fine` ones. Return the
    number of such bogies, whose first and last axles are put in `ends`.
    """
    seen, count = len(worst) - len(ends), 0
    for axle in range(len(ranks)):
        rank = ranks[axle]
        if fine <= rank < seen:
            if axle == 0 or ranks[axle - 1] != rank or bogies[axle - 1] != bogies[axle]:
                ends[count, 0] = axle
                count += 1
            ends[count - 1, 1] = axle
            for row in (rank, seen + count - 1):
                worst[row] = max(worst[row], values[axle])
                passed[row] |= past[axle]
    return count


@precompiled("f8[:,:,:], f8[:,:], f8[:], f4[:,::1], f4[:,::1]")
def lay_marks(xyz_m: Floats, heading: Floats, origin: Floats, points: NDArray, normals: NDArray) -> None:
    """Write the four corners of a ribbon under each bogie, from its two outer axles."""
    for row in range(len(points)):
        bogie, end = row // 4, row // 2 % 2
        turn, beyond_m = heading[bogie, end], _MARK_BEYOND_M * (2 * end - 1)
        points[row, 0] = xyz_m[bogie, end, 0] - origin[0] + beyond_m * math.cos(turn)
        points[row, 1] = xyz_m[bogie, end, 1] - origin[1] + beyond_m * math.sin(turn)
        points[row, 2] = xyz_m[bogie, end, 2] - origin[2] + _MARK_LEVEL_M
        normals[row, 0], normals[row, 1], normals[row, 2] = turn, _MARK_HALF_M * (2 * (row % 2) - 1), 0.0
