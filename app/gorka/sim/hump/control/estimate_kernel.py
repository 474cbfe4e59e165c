"""A Kalman filter that learns a cut's resistance from its weight and the radar's noisy speeds."""

import math

from gorka.arrays import Records
from gorka.physics.kernel import kernel
from gorka.physics.tables_kernel import QUANTUM_S
from gorka.sim.hump.control.runner_kernel import (
    GRIP,
    RESISTANCE,
    SPEED,
    WEIGHT_ERROR,
    air_n,
    braking_j,
    cell_of,
    free_ms2,
    inertia_kg,
)
from gorka.units import GRAVITY_MS2

# How far the model's speed may drift in a second: when rolling, and as a share of the braking.
_DRIFT_MS = 0.001
_BRAKING_DRIFT = 0.02
_BIAS_S = 30.0  # an error of weight pulls one way all down the hump, and so counts for more than noise


@kernel
def _states(runner: Records, place_m: float) -> int:
    """Return how many states matter: a grip does only from its retarder on, and none does after the last."""
    count = GRIP
    if runner.units and place_m < runner.exit_m[runner.units - 1] + runner.length_m + 1:
        while count < GRIP + runner.units and place_m > runner.entry_m[count - GRIP]:
            count += 1
    return count


@kernel
def predict(runner: Records, retarders: Records, place_m: float) -> None:
    """Carry the estimate over the quantum that has brought the cut to a place."""
    mean, covariance, count = runner.mean, runner.covariance, _states(runner, place_m)
    slope, spread = runner.scratch[0], runner.scratch[1]  # d(acceleration)/d(state), and its covariances
    inertia, run_m = inertia_kg(runner), max(mean[SPEED] * QUANTUM_S, 1e-3)
    cell = cell_of(runner, place_m - run_m / 2)
    free = free_ms2(runner, cell, mean[SPEED] ** 2, mean[RESISTANCE])
    braking = 0.0
    for unit in range(count - GRIP):
        pressure = retarders[runner.retarder[unit]].pressure
        slope[GRIP + unit] = -braking_j(runner, unit, pressure, place_m - run_m, place_m) / run_m / inertia
        braking -= slope[GRIP + unit] * mean[GRIP + unit]
    weight_kg = inertia - runner.rotating_kg
    gravity = (free * inertia - air_n(runner, cell, mean[SPEED])) / weight_kg
    slope[SPEED] = 0.0
    slope[RESISTANCE] = -GRAVITY_MS2 * weight_kg / inertia
    slope[WEIGHT_ERROR] = (gravity - free + braking) * runner.mass_kg / inertia
    mean[SPEED] += (free - braking) * QUANTUM_S

    twice = 0.0
    for i in range(count):
        spread[i] = 0.0
        for j in range(count):
            spread[i] += covariance[i, j] * slope[j] * QUANTUM_S
        twice += spread[i] * slope[i] * QUANTUM_S
    for i in range(count):
        covariance[SPEED, i] += spread[i]
        covariance[i, SPEED] += spread[i]
    bias_ms2 = GRAVITY_MS2 * runner.fall_deviation[cell]
    drift = _DRIFT_MS**2 + (_BRAKING_DRIFT * braking) ** 2 + bias_ms2**2 * _BIAS_S
    covariance[SPEED, SPEED] += twice + drift * QUANTUM_S


@kernel
def correct(runner: Records, place_m: float, reading_ms: float, noise_ms: float) -> None:
    mean, covariance, count = runner.mean, runner.covariance, _states(runner, place_m)
    with_speed = runner.scratch[0]
    variance, innovation = covariance[SPEED, SPEED] + noise_ms**2, reading_ms - mean[SPEED]
    for i in range(count):
        with_speed[i] = covariance[SPEED, i]
    for i in range(count):
        gain = with_speed[i] / variance
        mean[i] += gain * innovation
        for j in range(count):
            covariance[i, j] -= gain * with_speed[j]


@kernel
def resistance_deviation(runner: Records) -> float:
    """Return its standard deviation, with the air drag that a wrong weight would misjudge."""
    air = air_n(runner, cell_of(runner, runner.contact_m), 2.0) / (runner.mass_kg * GRAVITY_MS2)
    covariance = runner.covariance
    variance = covariance[RESISTANCE, RESISTANCE] + air**2 * covariance[WEIGHT_ERROR, WEIGHT_ERROR]
    return math.sqrt(max(variance + 2 * air * covariance[RESISTANCE, WEIGHT_ERROR], 0.0))
