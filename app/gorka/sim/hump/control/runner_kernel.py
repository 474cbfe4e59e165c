"""The control's own model of a rolling cut. It holds only what is surveyed, weighed or measured.

A cut's place is that of its leading end, from the crest.
"""

import math

from gorka.arrays import Records
from gorka.physics.kernel import kernel
from gorka.physics.laws_kernel import air_force_n
from gorka.physics.tables_kernel import table
from gorka.units import GRAVITY_MS2

CELLS = 640  # along the way to a bowl track
MOST_AXLES = 256
MOST_UNITS = 13
READINGS = 2048
NEVER_S = 1e9
_SAME_AIR = 0.03

# What is estimated: speed, basic resistance, the scale's error, and how hard each retarder grips.
SPEED, RESISTANCE, WEIGHT_ERROR, GRIP = range(4)
STATES = GRIP + MOST_UNITS

RUNNER = table(
    rolling="?",
    lead="i8",  # vehicle
    track="i8",
    start_m="f8",  # its place before that vehicle had travelled
    watch_m="f8",  # Python is called when it gets here
    length_m="f8",
    mass_kg="f8",  # as weighed
    rotating_kg="f8",
    axles="i8",
    back_m=("f8", MOST_AXLES),  # of each axle from the leading end, rising
    bearable=("f8", MOST_AXLES),
    drag_m2=("f8", (2, 7)),
    air_kg_m3="f8",
    # Means over its axles while it crosses each cell.
    cell_m="f8",
    fall=("f8", CELLS),  # gradient less frost
    fall_deviation=(
        "f8",
        CELLS,
    ),  # the deviation of that, if its wagons are misweighed and on different gradients
    turning=("f8", CELLS),
    head_wind_ms=("f8", CELLS),
    cross_wind_ms=("f8", CELLS),
    # The retarder units of the braking positions on its route.
    # Each must bring it to `target` (speed squared) by `target_m`.
    units="i8",
    retarder=("i8", MOST_UNITS),
    entry_m=("f8", MOST_UNITS),
    exit_m=("f8", MOST_UNITS),
    axle_n=("f8", MOST_UNITS),
    stages=("i8", MOST_UNITS),
    limit_ms=("f8", MOST_UNITS),
    target_m=("f8", MOST_UNITS),
    target=("f8", MOST_UNITS),
    contact_m="f8",  # where it will meet wagons or skates
    aim_ms="f8",  # and how fast
    ease="f8",  # 0 to run as fast as it may, 1 as slowly as still reaches the contact
    exit_cap_ms="f8",
    mean=("f8", STATES),
    covariance=("f8", (STATES, STATES)),
    # The forecast, at the start of each cell. Times count from `epoch_s`.
    epoch_s="f8",
    early_s=("f8", CELLS),
    late_s=("f8", CELLS),
    slow_ms=("f8", CELLS),
    fast_ms=("f8", CELLS),
    parting_m="f8",  # the earliest place at which it would leave its train
    rest_m="f8",  # the earliest at which it would stop
    trial_s=("f8", CELLS),
    trial_ms=("f8", CELLS),
    scratch=("f8", (2, STATES)),
)


@kernel
def cell_of(runner: Records, place_m: float) -> int:
    return min(max(int(place_m / runner.cell_m), 0), CELLS - 2)


@kernel
def inertia_kg(runner: Records) -> float:
    return runner.mass_kg * (1 + runner.mean[WEIGHT_ERROR]) + runner.rotating_kg


@kernel
def air_n(runner: Records, cell: int, speed_ms: float) -> float:
    along = speed_ms + runner.head_wind_ms[cell]
    return air_force_n(
        runner.drag_m2[0 if along > 0 else 1], along, runner.cross_wind_ms[cell], runner.air_kg_m3
    )


@kernel
def free_ms2(runner: Records, cell: int, squared: float, resistance: float) -> float:
    """Return the acceleration with the retarders open, at a speed squared."""
    squared, inertia = max(squared, 0.0), inertia_kg(runner)
    slope = runner.fall[cell] - resistance - runner.turning[cell] * squared
    gravity_n = (inertia - runner.rotating_kg) * GRAVITY_MS2 * slope
    return (gravity_n + air_n(runner, cell, math.sqrt(squared))) / inertia


@kernel
def gravity_ms2(runner: Records) -> float:
    return GRAVITY_MS2 * (1 - runner.rotating_kg / inertia_kg(runner))


@kernel
def is_stale(cell: int, squared: float, air_for: float) -> bool:
    """Return whether the air's force must be worked out anew. It costs most, and changes slowly."""
    return cell & 7 == 0 or abs(squared - air_for) > _SAME_AIR * squared


@kernel
def roll_back(runner: Records, squared: float, from_m: float, to_m: float, resistance: float) -> float:
    """Return the speed squared at `to_m` from which the cut rolls freely to have `squared` at `from_m`."""
    cell, gravity = cell_of(runner, from_m), gravity_ms2(runner)
    air, air_for = 0.0, math.inf
    while from_m > to_m:
        start_m = max(cell * runner.cell_m, to_m) if cell > 0 else to_m
        moving = max(squared, 0.0)
        if is_stale(cell, moving, air_for):
            air, air_for = air_n(runner, cell, math.sqrt(moving)) / inertia_kg(runner), moving
        # Grouped so that the least depends on the cell before: this loop is the control's costliest.
        twice_m = 2 * (from_m - start_m)
        gained = (gravity * (runner.fall[cell] - resistance) + air) * twice_m
        squared = (squared - gained) + gravity * runner.turning[cell] * twice_m * moving
        from_m, cell = start_m, cell - 1
    return squared


@kernel
def braking_j(runner: Records, unit: int, pressure: float, from_m: float, to_m: float) -> float:
    """Return the work of a retarder at its rated grip, while the cut runs between two places."""
    entry_m, exit_m, gripped_m = runner.entry_m[unit], runner.exit_m[unit], 0.0
    if to_m > entry_m and from_m < exit_m + runner.length_m:
        for axle in range(runner.axles):
            inside_m = min(to_m - runner.back_m[axle], exit_m) - max(from_m - runner.back_m[axle], entry_m)
            gripped_m += max(inside_m, 0.0) * min(pressure, runner.bearable[axle])
    return gripped_m * runner.axle_n[unit]
