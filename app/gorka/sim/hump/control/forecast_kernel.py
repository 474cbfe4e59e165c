"""Forecast when a cut will pass each point, and compare the forecasts of two cuts.

Python passes each cut as a table of one row.
"""

import math

from gorka.arrays import Floats, Records
from gorka.physics.kernel import kernel
from gorka.sim.hump.control.aim_kernel import (
    AIM_MS,
    CAUTION,
    LEAST_EXIT_MS,
    aim,
    aim_as_estimated,
    last_unit,
    slowest_ms,
    stage_for,
    surplus_j,
)
from gorka.sim.hump.control.estimate_kernel import resistance_deviation
from gorka.sim.hump.control.runner_kernel import (
    CELLS,
    NEVER_S,
    RESISTANCE,
    SPEED,
    air_n,
    braking_j,
    cell_of,
    gravity_ms2,
    inertia_kg,
    is_stale,
)

_SPREAD = 2.0  # deviations to either side that a forecast covers
_LEARNT = 5e-5  # the deviation that is left by the time a cut is aimed
_BEST_RESISTANCE = 2e-4
_RAMMING_SPARE_S = 2.0


@kernel
def _trial(runner: Records, place_m: float, speed_ms: float, resistance: float, pushed: bool) -> float:
    """Roll the model to its targets. Fill in its times from now and its speeds; return where it rests."""
    cell, time_s, squared = cell_of(runner, place_m), 0.0, speed_ms**2
    runner.trial_s[:], runner.trial_ms[:] = NEVER_S, 0.0
    runner.trial_s[: cell + 1] = (cell * runner.cell_m - place_m) / max(speed_ms, 0.1)
    runner.trial_ms[: cell + 1] = speed_ms
    surplus, inertia = runner.scratch[0], inertia_kg(runner)
    surplus[:] = math.inf  # not yet worked out
    gravity, air, air_for = gravity_ms2(runner), 0.0, math.inf
    braked_to_m = runner.target_m[runner.units - 1] if runner.units else 0.0
    while cell + 1 < CELLS and place_m < runner.contact_m:
        to_m = (cell + 1) * runner.cell_m
        if is_stale(cell, squared, air_for):
            air, air_for = air_n(runner, cell, speed_ms) / inertia, squared
        acceleration = gravity * (runner.fall[cell] - resistance - runner.turning[cell] * squared) + air
        if pushed and acceleration > 0:
            pushed, runner.parting_m = False, min(runner.parting_m, place_m - runner.cell_m / 2)
        braked_j = 0.0
        for unit in range(0 if pushed or place_m >= braked_to_m else runner.units):
            if to_m > runner.entry_m[unit] and place_m < runner.target_m[unit]:
                if surplus[unit] == math.inf:
                    surplus[unit] = surplus_j(runner, unit, place_m, squared, resistance)
                stage = stage_for(runner, unit, surplus[unit] - braked_j, place_m, runner.target_m[unit])
                if stage > 0:
                    work_j = braking_j(runner, unit, stage / runner.stages[unit], place_m, to_m)
                    braked_j = min(braked_j + work_j, surplus[unit])
        free = after = squared if pushed else squared + 2 * acceleration * (to_m - place_m)
        if braked_j > 0:
            after = max(free - 2 * braked_j / inertia, min(free, slowest_ms(runner, place_m) ** 2))
            for unit in range(runner.units):
                surplus[unit] -= inertia * (free - after) / 2
        if after <= 0:
            return place_m
        before_ms, speed_ms = speed_ms, math.sqrt(after)
        time_s += 2 * (to_m - place_m) / (before_ms + speed_ms)
        place_m, squared, cell = to_m, after, cell + 1
        runner.trial_s[cell], runner.trial_ms[cell] = time_s, speed_ms
    return runner.contact_m


@kernel
def forecast(own: Records, place_m: float, speed_ms: float, pushed: bool) -> None:
    """Bound the cut's times by those of a good and a bad runner, each braked as it would be once known."""
    runner = own[0]
    estimate, deviation = runner.mean[RESISTANCE], resistance_deviation(runner)
    runner.early_s[:], runner.late_s[:] = NEVER_S, -NEVER_S
    runner.slow_ms[:], runner.fast_ms[:] = math.inf, 0.0
    runner.parting_m = runner.rest_m = math.inf
    for side in (-_SPREAD, _SPREAD):
        resistance = max(estimate + side * deviation, min(estimate, _BEST_RESISTANCE))
        aim(runner, place_m, resistance, min(deviation, _LEARNT))
        runner.rest_m = min(runner.rest_m, _trial(runner, place_m, speed_ms, resistance, pushed))
        for cell in range(CELLS):
            runner.early_s[cell] = min(runner.early_s[cell], runner.trial_s[cell])
            runner.late_s[cell] = max(runner.late_s[cell], runner.trial_s[cell])
            runner.slow_ms[cell] = min(runner.slow_ms[cell], runner.trial_ms[cell])
            runner.fast_ms[cell] = max(runner.fast_ms[cell], runner.trial_ms[cell])
    aim_as_estimated(runner, place_m)


@kernel
def _at(runner: Records, values: Floats, place_m: float) -> float:
    cell = cell_of(runner, place_m)
    if values[cell + 1] >= NEVER_S:
        return NEVER_S
    return values[cell] + (values[cell + 1] - values[cell]) * (place_m / runner.cell_m - cell)


@kernel
def _lead_s(follower: Records, leader: Records, conflict: Floats) -> float:
    """Return by how long the follower may come too early at one conflict. `hump_routes` has its columns."""
    arrives_s = _at(follower, follower.early_s, conflict[0])
    if arrives_s >= NEVER_S:
        return -NEVER_S
    cleared_s = leader.epoch_s + _at(leader, leader.late_s, conflict[1] + leader.length_m)
    return cleared_s + conflict[2] - follower.epoch_s - arrives_s


@kernel
def _ramming_s(follower: Records, from_m: float, leader: Records) -> float:
    """Return by how long a cut may come too early behind one that still rolls on the same track.

    Until its tail has left the last retarder, its head runs faster than the speed that it is let go at. So
    the leader must keep out of its reach that far, wherever the two would not couple gently.
    """
    last, worst = last_unit(follower), -NEVER_S
    if follower.track != leader.track or last < 0:
        return worst
    for cell in range(cell_of(follower, max(from_m, follower.entry_m[last])) + 1, CELLS):
        at_m = cell * follower.cell_m
        front_m = at_m + leader.length_m
        if at_m > follower.target_m[last] or front_m >= leader.rest_m or follower.early_s[cell] >= NEVER_S:
            break
        if follower.fast_ms[cell] - _at(leader, leader.slow_ms, front_m) > AIM_MS:
            cleared_s = leader.epoch_s + _at(leader, leader.late_s, front_m)
            worst = max(worst, cleared_s + _RAMMING_SPARE_S - follower.epoch_s - follower.early_s[cell])
    return worst


@kernel
def keep_behind(own: Records, place_m: float, ahead: Records) -> None:
    """Let a cut's forecast be no earlier than that of the cut ahead on its track, which it may catch up."""
    runner, leader = own[0], ahead[0]
    for cell in range(cell_of(runner, place_m) + 1, CELLS):
        front_m = cell * runner.cell_m + leader.length_m
        if runner.late_s[cell] >= NEVER_S or front_m + leader.cell_m >= leader.rest_m:
            break
        cleared_s = leader.epoch_s + _at(leader, leader.late_s, front_m) - runner.epoch_s
        if cleared_s > runner.late_s[cell]:
            runner.late_s[cell] = cleared_s
            runner.slow_ms[cell] = min(runner.slow_ms[cell], _at(leader, leader.slow_ms, front_m))


@kernel
def shortfall_s(own: Records, from_m: float, ahead: Records, tail_m: float, conflicts: Floats) -> float:
    """Return how much the interval between two cuts lacks at worst, beyond a place; negative if ample."""
    follower, leader = own[0], ahead[0]
    worst = _ramming_s(follower, from_m, leader)
    for row in range(len(conflicts)):
        if conflicts[row, 0] > from_m and conflicts[row, 1] > tail_m:
            worst = max(worst, _lead_s(follower, leader, conflicts[row]))
    return worst


@kernel
def _delaying_ms(run_m: float, speed_ms: float, wait_s: float) -> float:
    """Return the speed at which a run takes longer by a time."""
    run_m = max(run_m - 0.5, 0.0)
    return run_m / (run_m / speed_ms + wait_s) if wait_s > 0 else speed_ms


@kernel
def safe_push_ms(
    own: Records, place_m: float, speed_ms: float, ahead: Records, tail_m: float, conflicts: Floats
) -> float:
    """Return the steady speed, up to its forecast's, at which a cut may be pushed behind a leader."""
    follower, leader = own[0], ahead[0]
    safe_ms = _delaying_ms(follower.parting_m - place_m, speed_ms, _ramming_s(follower, place_m, leader))
    for row in range(len(conflicts)):
        at_m = conflicts[row, 0]
        if conflicts[row, 1] > tail_m and at_m > place_m and (conflicts[row, 3] or at_m > follower.parting_m):
            wait_s = _lead_s(follower, leader, conflicts[row])
            safe_ms = min(safe_ms, _delaying_ms(min(at_m, follower.parting_m) - place_m, speed_ms, wait_s))
    return safe_ms


@kernel
def _catch_up_ms(runner: Records, place_m: float, now_s: float, leader: Records) -> float:
    """Return the speed at which a cut, if it runs well, would close on a leader that is still rolling."""
    aim_as_estimated(runner, place_m)
    good = runner.mean[RESISTANCE] - CAUTION * resistance_deviation(runner)
    _trial(runner, place_m, runner.mean[SPEED], good, False)
    for cell in range(cell_of(runner, max(place_m, runner.target_m[last_unit(runner)])) + 1, CELLS):
        front_m = cell * runner.cell_m + leader.length_m
        if runner.trial_s[cell] >= NEVER_S or front_m >= leader.rest_m:
            break
        if now_s + runner.trial_s[cell] <= leader.epoch_s + _at(leader, leader.late_s, front_m):
            return runner.trial_ms[cell] - _at(leader, leader.slow_ms, front_m)
    return 0.0


@kernel
def cap_exit(own: Records, place_m: float, now_s: float, ahead: Records) -> None:
    """Lower a cut's exit speed until it would meet a slow leader on its own track gently."""
    runner, leader = own[0], ahead[0]
    runner.exit_cap_ms = math.inf
    if last_unit(runner) < 0 or _catch_up_ms(runner, place_m, now_s, leader) <= AIM_MS:
        return
    low, high = LEAST_EXIT_MS, math.sqrt(min(runner.target[last_unit(runner)], 100.0))
    for _ in range(7):
        runner.exit_cap_ms = (low + high) / 2
        if _catch_up_ms(runner, place_m, now_s, leader) <= AIM_MS:
            low = runner.exit_cap_ms
        else:
            high = runner.exit_cap_ms
    runner.exit_cap_ms = low
