"""The step loop: the one place where anything moves."""

import math

from gorka.arrays import Records
from gorka.physics.contact_kernel import close_gap, locate_ends, look_ahead
from gorka.physics.forces_kernel import Forces, find, forces
from gorka.physics.kernel import kernel
from gorka.physics.tables_kernel import (
    CALM_QUANTA,
    LEFT_PATH,
    NONE,
    PARTED,
    PASSED,
    QUANTUM_S,
    SAMPLE_QUANTA,
    STARTED,
    STOPPED,
    Yard,
)

DRIVER_MS2 = 0.25  # the most that a driver asks for, either way
_DRIVER_S = 1.5  # in which the driver means to correct the speed
_FULL_EFFORT_S = 3.0  # from idle to full power or full brake
_HARDEST_MS2 = 0.6  # when a stop would otherwise be missed
ARRIVED_M = 0.5  # a stop this near to the goal is at the goal
_LONG_M = 60.0  # the forces on a driven train longer than this change slowly
_SUMMED_M, _SUMMED_QUANTA = 3.0, 20  # and are kept for this far, or this long
_COASTED_M = 1.2  # those on a cut that coasts on plain track, for this far
_COASTING_MS2, _CREEPING_MS = 0.04, 0.2
_BRISK_MS = 2.0


@kernel
def set_stage(yard: Yard, retarder: int, stage: int) -> None:
    if yard.retarders[retarder].stage != stage:
        clock = yard.clock[0]
        yard.retarders[retarder].stage, clock.pressing = stage, True
        entry = yard.stagings[clock.stagings]
        entry.retarder, entry.quanta, entry.stage = retarder, clock.quanta, stage
        clock.stagings += 1


@kernel
def _sample(yard: Yard, body: Records, speed_ms: float) -> None:
    clock = yard.clock[0]
    sample = yard.samples[clock.samples]
    sample.leg = body.leg
    sample.quanta = clock.quanta
    sample.place_m = body.place_m
    sample.speed_ms = speed_ms
    clock.samples += 1


@kernel
def travelled_m(body: Records, vehicle: Records) -> float:
    return vehicle.at_zero_m + body.place_m * vehicle.facing


@kernel
def _toward_goal_ms2(body: Records, engine: Records) -> float:
    speed_ms, to_go_m = abs(body.speed_ms), engine.goal_m - travelled_m(body, engine)
    if to_go_m <= 0:
        return (
            max((engine.goal_ms - speed_ms) / _DRIVER_S, -_HARDEST_MS2) if engine.goal_ms else -_HARDEST_MS2
        )
    needed_ms2 = (speed_ms**2 - engine.goal_ms**2) / (2 * to_go_m)
    if needed_ms2 >= engine.slowing_ms2 * 0.8:
        return -min(needed_ms2, _HARDEST_MS2)
    # Below the braking curve he eases off, so that there is no power to take off when he meets it.
    return (math.sqrt(engine.goal_ms**2 + 2 * engine.slowing_ms2 * to_go_m) - speed_ms) / (3 * _DRIVER_S)


@kernel
def _forces_in_motion(yard: Yard, index: int) -> Forces:
    """Return the forces on a moving body. Where they change slowly, they are kept for some quanta."""
    body, now = yard.bodies[index], yard.clock[0].quanta
    summed, run_m = body.summed, body.speed_ms * QUANTUM_S
    if now < body.summed_until and body.loose == NONE:
        return Forces(summed[0], summed[1], False, summed[2], summed[3], 0.0, False)
    quanta = 1
    if body.coasting:  # the mean gradient over the whole run keeps the work of gravity true
        quanta = int(min(max(_COASTED_M / abs(run_m), 1), _SUMMED_QUANTA))
        run_m *= quanta
    elif body.engine != NONE and body.length_m >= _LONG_M:
        quanta = int(min(_SUMMED_M / abs(run_m), _SUMMED_QUANTA))
    on = forces(yard, index, body.speed_ms, run_m)
    summed[0], summed[1], summed[2], summed[3] = on.active_n, on.passive_n, on.traction_n, on.braking_n
    body.summed_until = now + quanta if body.loose == NONE else 0
    net_n = on.active_n - math.copysign(on.passive_n, run_m)
    body.coasting = (
        on.plain and abs(net_n) < _COASTING_MS2 * body.inertia_kg and abs(body.speed_ms) > _CREEPING_MS
    )
    return on


@kernel
def _drive(body: Records, engine: Records, on: Forces, direction: float) -> None:
    """Move the locomotives' effort toward what holds the ordered speed, and slows in time for the goal."""
    wanted_ms2 = -DRIVER_MS2
    if body.ordered_ms * direction > 0:
        error = abs(body.ordered_ms) - abs(body.speed_ms)
        wanted_ms2 = min(max(error / _DRIVER_S, -DRIVER_MS2), DRIVER_MS2)
        if engine.goal_m < math.inf:
            wanted_ms2 = min(wanted_ms2, _toward_goal_ms2(body, engine))
    wanted_n = body.inertia_kg * wanted_ms2 - on.active_n * direction + on.passive_n
    change = max(on.traction_n, on.braking_n) * QUANTUM_S / _FULL_EFFORT_S
    effort = min(max(wanted_n, body.effort_n - change), body.effort_n + change)
    body.effort_n = min(max(effort, -on.braking_n), on.traction_n)


@kernel
def _from_rest(yard: Yard, index: int) -> tuple[float, float]:
    """Return the acceleration of a body at rest, 0 if it is held, and that of its loose cut."""
    body = yard.bodies[index]
    body.summed_until, body.coasting = 0, False
    for direction in (1.0, -1.0):
        on = forces(yard, index, 0.0, direction * 1e-3)
        net_n = on.active_n * direction - on.passive_n
        if body.ordered_ms * direction > 0:
            _drive(body, yard.vehicles[body.engine], on, direction)
            net_n += body.effort_n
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
            body.events |= STARTED
            _sample(yard, body, 0.0)
    else:
        direction = math.copysign(1.0, speed)
        on = _forces_in_motion(yard, index)
        if body.engine != NONE:
            _drive(body, yard.vehicles[body.engine], on, direction)
            yard.vehicles[body.engine].work_j += max(body.effort_n, 0.0) * abs(speed) * QUANTUM_S
        body.gripped = on.gripped
        acceleration = (on.active_n + direction * (body.effort_n - on.passive_n)) / body.inertia_kg
        loose_ms2 = on.loose_ms2
    if body.loose != NONE and loose_ms2 > (acceleration if body.kicked else max(acceleration, 0.0)):
        body.events |= PARTED
    body.speed_ms = speed + acceleration * QUANTUM_S
    body.moved_m = (speed + body.speed_ms) / 2 * QUANTUM_S
    if speed != 0 and math.copysign(1.0, speed) * body.speed_ms <= 0:  # friction never reverses a body
        body.speed_ms, body.moved_m = 0.0, -speed * speed / (2 * acceleration)
        body.events |= STOPPED


@kernel
def shift(yard: Yard, index: int, by_m: float) -> None:
    body = yard.bodies[index]
    body.place_m += by_m
    _update_odometers(yard, body)


@kernel
def _update_odometers(yard: Yard, body: Records) -> None:
    number = body.rear
    while number != NONE:
        yard.vehicles[number].travelled_m = travelled_m(body, yard.vehicles[number])
        number = yard.vehicles[number].ahead


@kernel
def update_odometers(yard: Yard) -> None:
    """Call this after stepping. To do it in each quantum would take a tenth of the time."""
    for index in yard.active[: yard.clock[0].actives]:
        _update_odometers(yard, yard.bodies[index])


@kernel
def _change_pressures(yard: Yard) -> None:
    clock = yard.clock[0]
    count, clock.pressing = len(yard.retarders) * clock.pressing, False
    for index in range(count):
        retarder = yard.retarders[index]
        if retarder.stage > 0 or retarder.pressure > 0:
            clock.pressing = True
            lowest = retarder.pressure - QUANTUM_S / retarder.release_s
            highest = retarder.pressure + QUANTUM_S / retarder.close_s
            retarder.pressure = min(max(retarder.stage / retarder.stages, lowest), highest)


@kernel
def _run_on(yard: Yard, index: int) -> None:
    """Add the next dart to a body's path, and drop those behind it. Python deals with all that is unusual."""
    body, path, clock = yard.bodies[index], yard.paths[index], yard.clock[0]
    dart = yard.onward[path[body.darts - 1]]
    if dart != NONE and body.darts < len(path) and clock.entries < len(yard.entries):
        path[body.darts] = dart
        body.darts += 1
        body.end_m += yard.edges[dart >> 1].length_m
        behind, body.origin_m = find(yard, index, body.place_m, 0, body.origin_m)
        body.darts -= behind
        for step in range(body.darts):
            path[step] = path[step + behind]
        yard.entries[clock.entries].leg, yard.entries[clock.entries].dart = body.leg, dart
        clock.entries += 1
        locate_ends(yard, index)


@kernel
def list_active(yard: Yard) -> None:
    """Call this before stepping. Only Python wakes a body, so the list holds until the kernel returns."""
    clock = yard.clock[0]
    clock.actives = 0
    for index in range(clock.bodies):
        yard.bodies[index].moved_m = yard.bodies[index].look_at = 0
        if yard.bodies[index].awake:
            yard.active[clock.actives] = index
            clock.actives += 1


@kernel
def _is_still(yard: Yard) -> bool:
    for index in yard.active[: yard.clock[0].actives]:
        if yard.bodies[index].awake:
            return False
    return not yard.clock[0].pressing


@kernel
def step(yard: Yard) -> bool:
    """Advance by one quantum. Return whether Python is needed before the next."""
    clock = yard.clock[0]
    _change_pressures(yard)
    furthest_m = 0.0
    active = yard.active[: clock.actives]
    for index in active:
        yard.bodies[index].moved_m = 0.0
        if yard.bodies[index].awake:
            _accelerate(yard, index)
            furthest_m = max(furthest_m, abs(yard.bodies[index].moved_m))
    for index in active:
        if yard.bodies[index].moved_m != 0:
            look_ahead(yard, index, 2 * furthest_m + clock.coupling_m)
    clock.quanta += 1
    events = 0
    for index in active:
        body = yard.bodies[index]
        if body.moved_m != 0:
            body.place_m += body.moved_m
            locate_ends(yard, index)
            close_gap(yard, index)
            if body.place_m + body.length_m > body.end_m and body.events == 0:
                _run_on(yard, index)
            if body.place_m < body.origin_m or body.place_m + body.length_m > body.end_m:
                body.events |= LEFT_PATH
            brisk = body.engine == NONE and (body.gripped or abs(body.speed_ms) > _BRISK_MS)
            if body.engine != NONE:
                engine = yard.vehicles[body.engine]
                if travelled_m(body, engine) >= engine.watch_m:
                    body.events |= PASSED
            if clock.quanta % (SAMPLE_QUANTA if brisk or body.loose != NONE else CALM_QUANTA) == 0:
                _sample(yard, body, body.speed_ms)
        events |= body.events
    full = clock.samples + 2 * clock.bodies > len(yard.samples)
    return events != 0 or full or clock.stagings + 2 * len(yard.retarders) > len(yard.stagings)


@kernel
def advance(yard: Yard, until: int) -> None:
    """Step until something happens, or the clock shows `until` quanta."""
    list_active(yard)
    while yard.clock[0].quanta < until and not step(yard):
        if _is_still(yard):
            yard.clock[0].quanta = until
    update_odometers(yard)
