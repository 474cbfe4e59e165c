"""The loops that shape a cutaway's faces and bulbs. Places are in the pit's own axes."""

import numpy as np
from numpy.typing import NDArray

from gorka.arrays import Floats
from gorka.physics.kernel import kernel
from gorka.scene.rv.compiled import precompiled

# Under the sleepers. The field has all but the first.
DEPTHS_M = np.array([0, 0.1, 0.2, 0.32, 0.46, 0.62, 0.8, 1.0, 1.3, 1.65, 2.05, 2.5, 3.0])
ROWS = len(DEPTHS_M) + 2  # of a face: the surface, those depths, and the floor
_DEEPEST_M = DEPTHS_M[-1]


@kernel
def _cell(grid: Floats, at: float) -> tuple[int, float]:
    """Return the step of a rising grid that holds a place, or is nearest to it, and its share of that."""
    low, high = 0, len(grid) - 1
    while high - low > 1:
        middle = (low + high) // 2
        low, high = (middle, high) if grid[middle] <= at else (low, middle)
    return low, min(max((at - grid[low]) / (grid[low + 1] - grid[low]), 0.0), 1.0)


@kernel
def _mix(one: float, other: float, share: float) -> float:
    return one + (other - one) * share


@precompiled("f8[:], f8[:,:], f8, f8, f8[:], f8[:], f8[::1]")
def sink(
    sleepers_m: Floats,
    sunk_m: Floats,
    end_m: float,
    top_m: float,
    along_m: Floats,
    aside_m: Floats,
    out: Floats,
) -> None:
    """Spread `sunk_m[sleeper, far or near end]` to some places. It dies away toward the ballast's edge."""
    for place in range(len(out)):
        row, share = _cell(sleepers_m, along_m[place])
        far = _mix(sunk_m[row, 0], sunk_m[row + 1, 0], share)
        near = _mix(sunk_m[row, 1], sunk_m[row + 1, 1], share)
        under_m = _mix(far, near, min(max(0.5 + 0.5 * aside_m[place] / end_m, 0.0), 1.0))
        out[place] = under_m * min(max((top_m - abs(aside_m[place])) / (top_m - end_m), 0.0), 1.0)


@precompiled("f8[:,:], f8[:], f8[:], f8[:], f8[:,:], f8, f4[:,:,::1], f4[:,:,::1], f4[:,:,::1]")
def hang_face(
    seats_m: Floats,
    top_m: Floats,
    sunk_m: Floats,
    stony: Floats,
    builds: Floats,
    floor_m: float,
    points: NDArray,
    places: NDArray,
    tints: NDArray,
) -> None:
    """Write the points [column, row] of a face, their depths, and the depth of the ballast.

    `seats_m` are at the level of the sleepers' underside, and `builds[column]` ends in that depth.
    """
    for column in range(len(seats_m)):
        under_m, squeeze = seats_m[column, 2] - sunk_m[column], 1 - sunk_m[column] / _DEEPEST_M
        ballast_m = _mix((under_m - top_m[column]) / squeeze - 0.05, builds[column, 2], stony[column])
        for row in range(ROWS):
            level_m = floor_m if row == ROWS - 1 else under_m - squeeze * DEPTHS_M[max(row - 1, 0)]
            level_m = min(level_m, top_m[column]) if row else top_m[column]
            points[column, row, 0], points[column, row, 1] = seats_m[column, 0], seats_m[column, 1]
            points[column, row, 2], places[column, row, 1] = level_m, (under_m - level_m) / squeeze
            tints[column, row, 3] = ballast_m


@precompiled("f4[:,:,:], f8[:], f8[:], f8[:], f8[:], f8[:,:], f8[:], f4[:,:,::1]")
def tint_face(
    kpa: NDArray,
    rows_m: Floats,
    columns_m: Floats,
    along_m: Floats,
    aside_m: Floats,
    builds: Floats,
    bands_kpa: Floats,
    tints: NDArray,
) -> None:
    """Write the band of stress, and its shares of the limits in `builds`. Beyond the grid there is none."""
    for place in range(len(along_m)):
        (i, u), (j, v) = _cell(rows_m, along_m[place]), _cell(columns_m, aside_m[place])
        within = abs(aside_m[place]) <= columns_m[-1] and rows_m[0] - 1 < along_m[place] < rows_m[-1] + 1
        for row in range(ROWS):
            k = min(max(row - 2, 0), ROWS - 4)
            far = _mix(kpa[i, j, k], kpa[i + 1, j, k], u)
            near = _mix(kpa[i, j + 1, k], kpa[i + 1, j + 1, k], u)
            own = _mix(far, near, v) * within
            band, share = _cell(bands_kpa, own)
            tints[place, row, 0] = band + share
            tints[place, row, 1], tints[place, row, 2] = own / builds[place, 0], own / builds[place, 1]


@precompiled("f8[:], f4[:], f4[:], f8[::1], f8[::1]")
def unstep(grid: Floats, steps: NDArray, normals: NDArray, places_m: Floats, slopes: Floats) -> None:
    """Turn one axis of a surface's points and normals from the steps of an uneven grid into metres."""
    last = len(grid) - 2
    for vertex in range(len(steps)):
        row = min(int(steps[vertex]), last)
        places_m[vertex] = _mix(grid[row], grid[row + 1], steps[vertex] - row)
        middle = min(max(steps[vertex] - 0.5, 0.0), last)
        one, other = int(middle), min(int(middle) + 1, last)
        wide_m = _mix(grid[one + 1] - grid[one], grid[other + 1] - grid[other], middle - one)
        slopes[vertex] = normals[vertex] / wide_m
