"""The automation at each retarder, which runs inside the step loop: it reads the radar and sets the stage."""

from gorka.arrays import Floats, Ints, Records
from gorka.physics.kernel import kernel
from gorka.physics.step_kernel import list_active, set_stage, step, travelled_m, update_odometers
from gorka.physics.tables_kernel import NONE, QUANTUM_S, Yard
from gorka.sim.hump.control.aim_kernel import (
    aim_as_estimated,
    last_unit,
    slowest_ms,
    stage_for,
    stage_for_entry,
    surplus_j,
)
from gorka.sim.hump.control.estimate_kernel import correct, predict
from gorka.sim.hump.control.runner_kernel import GRIP, READINGS, RESISTANCE, SPEED, braking_j, inertia_kg
from gorka.units import GRAVITY_MS2

RADAR_QUANTA = 2
RADAR_NOISE_MS = 0.05
BY_HAND = -2  # in `served`: the automation leaves this retarder alone
_AIM_QUANTA, _UPPER_AIM_QUANTA = 4, 16  # an upper target is costly to work out, and need not be exact
_DEAD_BAND_M = 0.006  # of energy height: an open retarder does not close for less
_HOLD_SHARE = 1.1  # a stage is kept until the one below has this much in hand, or it would chatter


@kernel
def _place_m(yard: Yard, runner: Records) -> float:
    """Return what track circuits and axle counters tell."""
    lead = yard.vehicles[runner.lead]
    return runner.start_m + travelled_m(yard.bodies[lead.body], lead)


@kernel
def _stage(runner: Records, unit: int, place_m: float, retarder: Records) -> int:
    speed, grip, resistance = runner.mean[SPEED], runner.mean[GRIP + unit], runner.mean[RESISTANCE]
    if speed < slowest_ms(runner, place_m):
        return 0
    # Released now, it would go on braking while its pressure falls.
    releasing_m = speed * (retarder.pressure * retarder.release_s / 2 + QUANTUM_S / 2)
    energy_j = surplus_j(runner, unit, place_m, speed**2, resistance)
    stage = 0
    if retarder.stage > 0:
        if energy_j > grip * braking_j(runner, unit, retarder.pressure, place_m, place_m + releasing_m):
            stage = stage_for(runner, unit, energy_j / grip, place_m, runner.target_m[unit])
            if stage < retarder.stage:
                held = stage_for(runner, unit, _HOLD_SHARE * energy_j / grip, place_m, runner.target_m[unit])
                stage = min(held, retarder.stage)
    else:
        energy_j -= grip * braking_j(runner, unit, retarder.pressure, place_m, place_m + releasing_m)
        if energy_j > _DEAD_BAND_M * inertia_kg(runner) * GRAVITY_MS2:
            stage = stage_for(runner, unit, energy_j / grip, place_m, runner.target_m[unit])
    return max(stage, stage_for_entry(runner, unit, place_m, speed**2, resistance))


@kernel
def _regulate(yard: Yard, runners: Records, order: Ints, served: Ints) -> None:
    """Give each retarder to the foremost cut that is in it or about to enter, and open the others."""
    for index in range(len(served)):
        if served[index] != BY_HAND:
            served[index] = NONE
    for slot in order:
        runner = runners[slot]
        place_m = _place_m(yard, runner)
        is_braked = runner.rolling and runner.units > 0 and place_m < runner.target_m[runner.units - 1]
        if not is_braked:
            continue
        is_last = place_m >= runner.entry_m[max(last_unit(runner) - 1, 0)]
        aimed = yard.clock[0].quanta % (_AIM_QUANTA if is_last else _UPPER_AIM_QUANTA) != 0
        for unit in range(runner.units):
            index = runner.retarder[unit]
            retarder = yard.retarders[index]
            near = place_m + runner.mean[SPEED] * retarder.close_s > runner.entry_m[unit] + runner.back_m[0]
            if near and place_m < runner.target_m[unit] and served[index] == NONE:
                if not aimed:
                    aim_as_estimated(runner, place_m)
                served[index], aimed = slot, True
                set_stage(yard, index, _stage(runner, unit, place_m, retarder))
    for index in range(len(served)):
        if served[index] == NONE:
            set_stage(yard, index, 0)


@kernel
def hump_until(yard: Yard, runners: Records, order: Ints, noise: Floats, served: Ints, until: int) -> None:
    """Step with the retarders at work, until something happens or the clock shows `until` quanta.

    `order` lists the rows of `runners` in use, foremost first. `noise` holds each row's radar errors.
    """
    clock, called = yard.clock[0], False
    list_active(yard)
    while clock.quanta < until and not called:
        _regulate(yard, runners, order, served)
        called = step(yard)
        for slot in order:
            runner = runners[slot]
            place_m = _place_m(yard, runner)
            called |= place_m >= runner.watch_m
            if runner.rolling:
                predict(runner, yard.retarders, place_m)
                if clock.quanta % RADAR_QUANTA == 0:
                    lead = yard.vehicles[runner.lead]
                    error_ms = noise[slot, clock.quanta // RADAR_QUANTA % READINGS]
                    reading_ms = yard.bodies[lead.body].speed_ms * lead.facing + error_ms
                    correct(runner, place_m, reading_ms, RADAR_NOISE_MS)
    update_odometers(yard)
