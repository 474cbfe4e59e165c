"""Steps a long train, vehicle by vehicle. docs/trains.md gives the method.

Only the draft gear changes quickly. So all other forces are summed once in a beat of several steps.
"""

from typing import NamedTuple

from numba import uint64 as unsigned  # an index that cannot be negative is not checked for it

from gorka.arrays import Floats, Records
from gorka.physics.kernel import kernel, routine
from gorka.physics.laws_kernel import block_friction
from gorka.units import GRAVITY_MS2

EMERGENCY = 2.0  # the place of the brake handle; service runs from 0 to 1
SERVICE_SHARE = 0.8  # of the blocks' force in an emergency
WAGON_ADHESION = 0.15  # which limits the air brake


class TrainState(NamedTuple):
    """Joint j is behind vehicle j. Its stretch and its force are positive in tension."""

    run: Records  # [1] the clock, the constants and the sums
    cars: Records  # [vehicle] what a beat needs
    speed_ms: Floats  # [vehicle]
    gain_ms: Floats  # [vehicle] in one step, from gravity and traction
    loss_ms: Floats  # [vehicle] in one step, at most, to resistance and brakes
    yield_ms_n: Floats  # [vehicle] in one step, from one newton
    force_n: Floats  # [joint + 2] with none before the head and behind the tail
    stuck_n: Floats  # [joint] without the damping
    stretch_m: Floats  # [joint] from the middle of its slack
    play_m: Floats  # [joint] half its slack
    damping_n_ms: Floats  # [joint]
    most_n: Floats  # [joint] since the last sample
    least_n: Floats
    spare: Floats  # [3, joint] within a step
    gear: Floats  # [cell, 4] the unloading force at the cell's start and its rise, then the same for loading
    line: Floats  # [cell, 2] the rise, and the resistance of the curve in N/N
    efforts_n: Floats  # [powered vehicle, notch, speed]
    ordered: Floats  # [locomotive, 2] the notch and the brake handle
    notch: Floats  # [locomotive] that its effort has reached
    handles: Floats  # [locomotive, beat] a ring of the past
    waves: Floats  # [locomotive, vehicle, 3] beats until an application, an emergency and a release arrive
    samples: Records  # [sample]
    forces_n: Floats  # [sample, 3, joint] at the sample, and the most and least since the one before


@kernel
def _effort_n(state: TrainState, table: int, notch: float, speed_ms: float) -> float:
    efforts = state.efforts_n[table]
    place, along = notch + (efforts.shape[0] - 1) / 2, abs(speed_ms) * state.run[0].speeds_per_ms
    row, column = min(int(place), efforts.shape[0] - 2), min(int(along), efforts.shape[1] - 2)
    up, on = place - row, min(along - column, 1.0)
    low = efforts[row, column] + (efforts[row, column + 1] - efforts[row, column]) * on
    high = efforts[row + 1, column] + (efforts[row + 1, column + 1] - efforts[row + 1, column]) * on
    return low + (high - low) * up


@kernel
def _called(handle: float, service: float) -> float:
    return 1.0 if handle >= EMERGENCY else service * handle


@kernel
def _arrived(handles: Floats, beat: int, delay: float, service: float) -> float:
    """Return the share of the blocks' force that a handle called for so many beats ago."""
    whole, ring = int(delay), len(handles) - 1
    later = _called(handles[(beat - whole) & ring], service)
    return later + (_called(handles[(beat - whole - 1) & ring], service) - later) * (delay - whole)


@kernel
def _fill(state: TrainState, index: int) -> float:
    """Move a cylinder toward the strongest application that has reached it, and return its share."""
    car, beat = state.cars[index], state.run[0].beats
    wanted = emergency = 0.0
    for group in range(state.handles.shape[0]):
        waves, handles = state.waves[group, index], state.handles[group]
        emergency = max(emergency, _arrived(handles, beat, waves[1], 0.0))
        applied = _arrived(handles, beat, waves[0], SERVICE_SHARE)
        lingering = _arrived(handles, beat, waves[2], SERVICE_SHARE)
        wanted = max(wanted, applied, lingering, emergency)
    rate = car.releasing if wanted < car.cylinder else car.dumping if emergency else car.filling
    car.cylinder += (wanted - car.cylinder) * rate
    if wanted == 0 and car.cylinder < 0.002:  # the return spring takes the blocks off
        car.cylinder = 0.0
    return car.cylinder


@routine
def sum_forces(state: TrainState) -> None:
    run = state.run[0]
    for group in range(len(state.notch)):
        state.notch[group] += (state.ordered[group, 0] - state.notch[group]) * run.following
        state.handles[group, run.beats & (state.handles.shape[1] - 1)] = state.ordered[group, 1]
        if state.ordered[group, 1] > 0:
            run.braked_until = run.beats + state.handles.shape[1]
    braked, last = run.beats < run.braked_until or run.air_n > 0, len(state.line) - 2
    run.air_n = run.traction_n = run.dynamic_n = 0.0
    front_m = run.head_m
    for index in range(len(state.cars)):
        car, speed_ms = state.cars[index], state.speed_ms[index]
        # The line's forces are taken where it will be in the middle of the beat.
        cells = (front_m - car.length_m / 2 + speed_ms * run.beat_s / 2 - run.line_m) * run.cells_per_m
        front_m -= car.length_m + (state.stretch_m[index] if index < len(state.stretch_m) else 0.0)
        cell = min(max(int(cells), 0), last)
        share = min(max(cells - cell, 0.0), 1.0)
        active = -car.weight_n * (
            state.line[cell, 0] + (state.line[cell + 1, 0] - state.line[cell, 0]) * share
        )
        speed, law, retarding = max(abs(speed_ms), run.slowest_ms), 0, 0.0
        if car.table >= 0:
            effort = _effort_n(state, car.table, state.notch[car.group], speed_ms)
            active, retarding, law = active + max(effort, 0.0), max(-effort, 0.0), int(effort > 1.0)
            run.traction_n += max(effort, 0.0)
            run.dynamic_n += retarding
            run.traction_j += max(effort, 0.0) * abs(speed_ms) * run.beat_s
        if braked:
            blocks = _fill(state, index) * car.blocks_n * block_friction(abs(speed_ms))
            air = min(blocks, WAGON_ADHESION * car.weight_n)
            retarding += air
            run.air_n += air
        passive = car.resistance[law, 0] + (car.resistance[law, 1] + car.resistance[law, 2] * speed) * speed
        passive = max(passive, car.starting_n) if speed_ms == 0 else passive
        passive += car.weight_n * state.line[cell, 1]
        run.braking_j += retarding * abs(speed_ms) * run.beat_s
        state.gain_ms[index] = active * state.yield_ms_n[index]
        state.loss_ms[index] = (passive + retarding) * state.yield_ms_n[index]


@kernel
def _within(value: float, low: float, high: float) -> float:
    """One instruction for each bound, where `min` and `max` would branch on NaN."""
    value = value if value > low else low
    return value if value < high else high


@routine
def _steps(state: TrainState) -> None:
    """A gear's force is a state between its two curves. Switching on the sign of speed would chatter.

    Each loop is plain enough to work on several vehicles at once, but for the one that reads the curves.
    """
    run, speed_ms, force_n, gear = state.run[0], state.speed_ms, state.force_n[1:], state.gear
    stretch_m, stuck_n, play_m, damping = state.stretch_m, state.stuck_n, state.play_m, state.damping_n_ms
    gain_ms, loss_ms, yield_ms_n, ahead_n = state.gain_ms, state.loss_ms, state.yield_ms_n, state.force_n
    most_n, least_n, behind_ms = state.most_n, state.least_n, state.speed_ms[1:]
    parting_ms, low_n, high_n = state.spare[0], state.spare[1], state.spare[2]
    step_s, sticking, cells_per_m = run.step_s, run.frame_n_m * run.step_s, run.gear_cells_per_m
    joints, last = unsigned(len(stretch_m)), unsigned(len(gear) - 1)
    for _ in range(run.steps):
        for joint in range(joints):
            parting_ms[joint] = parting = speed_ms[joint] - behind_ms[joint]
            stretch_m[joint] += parting * step_s
            low_n[joint] = _within((abs(stretch_m[joint]) - play_m[joint]) * cells_per_m, 0.0, 1e9)
        for joint in range(joints):
            cell = min(unsigned(int(low_n[joint])), last)
            share = low_n[joint] - int(cell)
            low_n[joint] = gear[cell, 0] + gear[cell, 1] * share
            high_n[joint] = gear[cell, 2] + gear[cell, 3] * share
        for joint in range(joints):
            pulls, low, high = stretch_m[joint] > 0, low_n[joint], high_n[joint]
            low, high = low if pulls else -high, high if pulls else -low
            stuck_n[joint] = stuck = _within(stuck_n[joint] + sticking * parting_ms[joint], low, high)
            force_n[joint] = _within(stuck + damping[joint] * parting_ms[joint], low, high)
        for joint in range(joints):
            force, most, least = force_n[joint], most_n[joint], least_n[joint]
            most_n[joint], least_n[joint] = force if force > most else most, force if force < least else least
        for index in range(unsigned(len(speed_ms))):
            free_ms = speed_ms[index] + gain_ms[index] + (ahead_n[index] - force_n[index]) * yield_ms_n[index]
            speed_ms[index] = free_ms - _within(free_ms, -loss_ms[index], loss_ms[index])
        run.head_m += speed_ms[0] * step_s


@routine
def sample(state: TrainState) -> None:
    run = state.run[0]
    row, forces, momentum = state.samples[run.samples], state.forces_n[run.samples], 0.0
    for index in range(len(state.cars)):
        momentum += state.cars[index].weight_n * state.speed_ms[index]
    row.time_s, row.head_m = run.beats * run.beat_s, run.head_m
    row.speed_ms = momentum / (GRAVITY_MS2 * run.mass_kg)
    row.traction_n, row.dynamic_n, row.air_n = run.traction_n, run.dynamic_n, run.air_n
    row.traction_j, row.braking_j = run.traction_j, run.braking_j
    for joint in range(len(state.stretch_m)):
        forces[0, joint], forces[1, joint] = state.force_n[joint + 1], state.most_n[joint]
        forces[2, joint] = state.least_n[joint]
        state.most_n[joint] = state.least_n[joint] = state.force_n[joint + 1]
    run.samples += 1


@routine
def advance(state: TrainState, until: int) -> None:
    """Run until the clock shows so many beats, the head has reached the end, or the samples fill up."""
    run = state.run[0]
    while run.beats < until and run.head_m < run.end_m and run.samples < len(state.samples):
        sum_forces(state)
        _steps(state)
        run.beats += 1
        if run.beats % run.beats_per_sample == 0 or run.head_m >= run.end_m:
            sample(state)
