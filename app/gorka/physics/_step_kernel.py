"""The step loop: the one place where anything moves."""

import math

from gorka._arrays import Records
from gorka.physics._contact_kernel import close_gap, locate_ends, look_ahead
from gorka.physics._forces_kernel import Forces, forces
from gorka.physics._kernel import kernel
from gorka.physics._tables_kernel import (
    LEFT_PATH,
    NONE,
    PARTED,
    QUANTUM_S,
    SAMPLE_QUANTA,
    STARTED,
    STOPPED,
    Yard,
)

DRIVER_MS2 = 0.25  # the most that a driver asks for, either way
_DRIVER_S = 1.5  # in which the driver means to correct the speed
_FULL_EFFORT_S = 3.0  # from idle to full power or full brake


@kernel
def set_stage(yard: Yard, retarder: int, stage: int) -> None:
    if yard.retarders[retarder].stage != stage:
        clock = yard.clock[0]
        yard.retarders[retarder].stage = stage
        entry = yard.stagings[clock.stagings]
        entry.retarder, entry.quanta, entry.stage = retarder, clock.quanta, stage
        clock.stagings += 1


@kernel
def _sample(yard: Yard, body: Records, speed_ms: float) -> None:
    clock = yard.clock[0]
    sample = yard.samples[clock.samples]
    sample.leg, sample.quanta, sample.place_m, sample.speed_ms = (
        body.leg,
        clock.quanta,
        body.place_m,
        speed_ms,
    )
    clock.samples += 1


@kernel
def _drive(body: Records, on: Forces, direction: float) -> None:
    """Move the locomotives' effort toward what holds the ordered speed."""
    wanted_ms2 = -DRIVER_MS2
    if body.ordered_ms * direction > 0:
        error = abs(body.ordered_ms) - abs(body.speed_ms)
        wanted_ms2 = min(max(error / _DRIVER_S, -DRIVER_MS2), DRIVER_MS2)
    wanted_n = body.inertia_kg * wanted_ms2 - on.active_n * direction + on.passive_n
    change = max(on.traction_n, on.braking_n) * QUANTUM_S / _FULL_EFFORT_S
    effort = min(max(wanted_n, body.effort_n - change), body.effort_n + change)
    body.effort_n = min(max(effort, -on.braking_n), on.traction_n)


@kernel
def _from_rest(yard: Yard, index: int) -> tuple[float, float]:
    """Return the acceleration of a body at rest, 0 if it is held, and that of its loose cut."""
    body = yard.bodies[index]
    for direction in (1.0, -1.0):
        on = forces(yard, index, 0.0, direction * 1e-3)
        net_n = on.active_n * direction - on.passive_n
        if body.ordered_ms * direction > 0:
            _drive(body, on, direction)
            net_n += max(body.effort_n, 0.0)
        else:
            net_n -= on.braking_n
        if net_n > 0 or on.loose_ms2 > 0:
            return direction * max(net_n, 0.0) / body.inertia_kg, on.loose_ms2
    if body.ordered_ms == 0:
        body.effort_n = 0.0
        body.awake = on.gripped
    return 0.0, 0.0


@kernel
def _accelerate(yard: Yard, index: int) -> None:
    """Set a body's new speed, and how far it moves in this quantum."""
    body = yard.bodies[index]
    speed = body.speed_ms
    if speed == 0:
        acceleration, loose_ms2 = _from_rest(yard, index)
        if acceleration != 0:
            body.happened |= STARTED
            _sample(yard, body, 0.0)
    else:
        direction = math.copysign(1.0, speed)
        on = forces(yard, index, speed, speed * QUANTUM_S)
        if on.braking_n > 0:
            _drive(body, on, direction)
        acceleration = (on.active_n + direction * (body.effort_n - on.passive_n)) / body.inertia_kg
        loose_ms2 = on.loose_ms2
    if loose_ms2 > max(acceleration, 0.0):
        body.happened |= PARTED
    body.speed_ms = speed + acceleration * QUANTUM_S
    body.moved_m = (speed + body.speed_ms) / 2 * QUANTUM_S
    if speed != 0 and math.copysign(1.0, speed) * body.speed_ms <= 0:  # friction never reverses a body
        body.speed_ms, body.moved_m = 0.0, -speed * speed / (2 * acceleration)
        body.happened |= STOPPED


@kernel
def shift(yard: Yard, index: int, by_m: float) -> None:
    body = yard.bodies[index]
    body.place_m += by_m
    number = body.rear
    while number != NONE:
        yard.vehicles[number].travelled_m += by_m * yard.vehicles[number].facing
        number = yard.vehicles[number].ahead


@kernel
def _change_pressures(yard: Yard) -> None:
    for index in range(len(yard.retarders)):
        retarder = yard.retarders[index]
        if retarder.stage > 0 or retarder.pressure > 0:
            lowest = retarder.pressure - QUANTUM_S / retarder.release_s
            highest = retarder.pressure + QUANTUM_S / retarder.close_s
            retarder.pressure = min(max(retarder.stage / retarder.stages, lowest), highest)


@kernel
def step(yard: Yard) -> bool:
    """Advance by one quantum. Return whether Python is needed before the next."""
    clock = yard.clock[0]
    _change_pressures(yard)
    furthest_m = 0.0
    for index in range(clock.bodies):
        yard.bodies[index].moved_m = 0.0
        if yard.bodies[index].awake:
            _accelerate(yard, index)
            furthest_m = max(furthest_m, abs(yard.bodies[index].moved_m))
    for index in range(clock.bodies):
        if yard.bodies[index].moved_m != 0:
            look_ahead(yard, index, 2 * furthest_m + clock.coupling_m)
    clock.quanta += 1
    happened = 0
    for index in range(clock.bodies):
        body = yard.bodies[index]
        if body.moved_m != 0:
            shift(yard, index, body.moved_m)
            locate_ends(yard, index)
            close_gap(yard, index)
            if body.place_m < body.origin_m or body.place_m + body.length_m > body.end_m:
                body.happened |= LEFT_PATH
            if clock.quanta % SAMPLE_QUANTA == 0:
                _sample(yard, body, body.speed_ms)
        happened |= body.happened
    full = clock.samples + 2 * clock.bodies > len(yard.samples)
    return happened != 0 or full or clock.stagings + 2 * len(yard.retarders) > len(yard.stagings)


@kernel
def advance(yard: Yard, until: int) -> None:
    """Step until something happens, or the clock shows `until` quanta."""
    while yard.clock[0].quanta < until and not step(yard):
        pass
