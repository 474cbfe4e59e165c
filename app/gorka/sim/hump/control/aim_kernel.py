"""Choose the speed at which a cut should leave each retarder, and the stage that gets it there."""

from gorka.arrays import Records
from gorka.physics.kernel import kernel
from gorka.sim.hump.control.estimate_kernel import resistance_deviation
from gorka.sim.hump.control.runner_kernel import RESISTANCE, braking_j, inertia_kg, roll_back
from gorka.units import KMH_PER_MS

AIM_MS = 4.7 / KMH_PER_MS  # under the limit of 5 km/h by what a retarder may miss its exit speed
CAUTION = 1.4  # aim as if the cut ran better than estimated, by this many deviations
LEAST_EXIT_MS = 0.6
LEAST_DESCENT_MS = 2.4  # above any pushing speed, or the train would catch the cut again
_PLANNED_SHARE = 0.65  # of a later retarder's rating; the rest covers a weak grip and a wrong estimate
_UTMOST_SHARE = 0.85
_ENTRY_SHARE = 0.96  # of an entry limit
_EARLY_FINISH = 0.85  # a stage is chosen to be done within this share of the way, so the last touch is light
_POSITION_GAP_M = 8.0  # retarders nearer than this to one another are units of one position
_SWEEP_M = 3.0
_OUTRUN_M = 20.0  # a cut whose tail is this far from the crest has outrun its train


@kernel
def last_unit(runner: Records) -> int:
    """Return the last retarder that the cut enters before its contact, or -1."""
    unit = runner.units - 1
    while unit >= 0 and runner.entry_m[unit] + runner.back_m[0] >= runner.contact_m:
        unit -= 1
    return unit


@kernel
def aim(runner: Records, place_m: float, resistance: float, deviation: float) -> None:
    """Set the targets, working back from the contact.

    The last retarder aims. Each earlier one leaves the cut as fast as those after it can safely handle, which
    keeps it away from the cut behind, unless it is eased to keep it away from the one ahead.
    """
    last = last_unit(runner)
    for unit in range(runner.units):
        leaving_m = runner.exit_m[unit] + runner.back_m[runner.axles - 1]
        runner.target_m[unit], runner.target[unit] = min(leaving_m, runner.contact_m), 1e9
    if last < 0 or place_m >= runner.target_m[last]:
        return
    good, bad = resistance - CAUTION * deviation, resistance + 2 * deviation
    at_m, cap = runner.target_m[last], runner.exit_cap_ms**2
    ceiling = roll_back(runner, runner.aim_ms**2, runner.contact_m, at_m, good)
    ceiling = max(min(ceiling, cap), LEAST_EXIT_MS**2)
    runner.target[last] = utmost = ceiling
    if last == 0 or place_m >= runner.target_m[last - 1]:
        return
    floor = max(min(roll_back(runner, runner.aim_ms**2, runner.contact_m, at_m, bad), cap), ceiling)
    inertia = inertia_kg(runner)
    for unit in range(last - 1, -1, -1):
        while at_m > runner.target_m[unit] > place_m:
            is_open = at_m <= runner.entry_m[unit + 1] + runner.back_m[0]  # no retarder is left on the way
            to_m = runner.target_m[unit] if is_open else max(at_m - _SWEEP_M, runner.target_m[unit])
            gained = roll_back(runner, ceiling, at_m, to_m, good) - ceiling
            floor = roll_back(runner, floor, at_m, to_m, bad)
            ceiling, utmost = ceiling + gained, utmost + gained
            for later in range(unit + 1, last + 1):
                braked = 2 * braking_j(runner, later, 1.0, to_m, min(at_m, runner.target_m[later])) / inertia
                ceiling, utmost = ceiling + _PLANNED_SHARE * braked, utmost + _UTMOST_SHARE * braked
                if to_m <= runner.entry_m[later] + runner.back_m[0] < at_m:
                    limit = (_ENTRY_SHARE * runner.limit_ms[later]) ** 2
                    ceiling, utmost = min(ceiling, limit), min(utmost, limit)
            at_m = to_m
        target = ceiling - runner.ease * (ceiling - floor) if floor < ceiling else min(floor, utmost)
        apart = runner.target_m[unit] < runner.entry_m[last]
        runner.target[unit] = max(target, (LEAST_DESCENT_MS if apart else LEAST_EXIT_MS) ** 2)


@kernel
def aim_as_estimated(runner: Records, place_m: float) -> None:
    aim(runner, place_m, runner.mean[RESISTANCE], resistance_deviation(runner))


@kernel
def slowest_ms(runner: Records, place_m: float) -> float:
    """Return the speed below which no retarder brakes a cut."""
    return LEAST_DESCENT_MS if place_m - runner.length_m < _OUTRUN_M else LEAST_EXIT_MS


@kernel
def surplus_j(runner: Records, unit: int, place_m: float, squared: float, resistance: float) -> float:
    """Return the energy that a retarder has yet to take."""
    needed = roll_back(runner, runner.target[unit], runner.target_m[unit], place_m, resistance)
    return inertia_kg(runner) * (squared - needed) / 2


@kernel
def stage_for(runner: Records, unit: int, energy_j: float, from_m: float, to_m: float) -> int:
    """Return the lowest stage that takes an energy between two places, or the highest that adds anything."""
    if energy_j <= 0:
        return 0
    before = -1.0
    for stage in range(1, runner.stages[unit] + 1):
        taken = _EARLY_FINISH * braking_j(runner, unit, stage / runner.stages[unit], from_m, to_m)
        if taken >= energy_j or taken <= before:
            return stage if taken > before else stage - 1
        before = taken
    return runner.stages[unit]


@kernel
def stage_for_entry(runner: Records, unit: int, place_m: float, squared: float, resistance: float) -> int:
    """Return the stage that keeps a long cut under the limit of a position it enters before leaving this."""
    for later in range(unit + 1, runner.units):
        entry_m = runner.entry_m[later] + runner.back_m[0]
        if runner.entry_m[later] - runner.exit_m[later - 1] > _POSITION_GAP_M and entry_m > place_m:
            if entry_m >= runner.target_m[unit]:
                return 0
            limit = (_ENTRY_SHARE * runner.limit_ms[later]) ** 2
            needed = roll_back(runner, limit, entry_m, place_m, resistance)
            return stage_for(runner, unit, inertia_kg(runner) * (squared - needed) / 2, place_m, entry_m)
    return 0
