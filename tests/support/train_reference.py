"""A long train's equations once more, in NumPy for SciPy's `solve_ivp`. One notch, and no air brake."""

import numpy as np
from scipy.integrate import solve_ivp

from gorka.longtrain.dynamics.long_train import NOTCHES, SPEEDS_MS

G = 9.81
SLIP_S = 0.005  # in which a gear's sticking force returns to its curves; the kernel takes one step


def solved(case, notch, until_s, method="RK45", rtol=1e-4):
    """Start at `start_ms` with all slack centred. Return the last speeds, and each joint's two peaks."""
    train, cars, count = case.train, case.train.cars, len(case.train.cars)
    inertia_kg, weight_n = np.array([car.inertia_kg for car in cars]), G * train.mass_kg
    laws = np.array([car.coasting if car.effort_n is None else car.pulling for car in cars]).T
    efforts_n = {i: car.effort_n[NOTCHES + notch] for i, car in enumerate(cars) if car.effort_n is not None}
    pair_kg = 1 / (1 / inertia_kg[:-1] + 1 / inertia_kg[1:])
    damping, play_m = (
        2 * train.frame_damping * np.sqrt(train.frame_n_m * pair_kg),
        np.divide(train.slack_m, 2),
    )
    stroke_m = np.r_[2 * np.array(train.gear.deflection_m), 2 * train.gear.deflection_m[-1] + 1]
    curves_n = [
        np.r_[0, n[1:], n[-1] + train.frame_n_m] for n in (train.gear.unloading_n, train.gear.loading_n)
    ]
    places_m = np.arange(case.start_m - train.length_m - 50, case.end_m, 2.0)
    rises = (case.line.height_m(places_m + 5) - case.line.height_m(places_m - 5)) / 10
    line = rises + train.curving_m * np.abs(case.line.curvature(places_m))

    def couplers(moved_m, speed_ms, stuck_n):
        stretch_m, parting_ms = -np.diff(moved_m), -np.diff(speed_ms)
        sign, travel_m = np.where(stretch_m > 0, 1, -1), np.abs(stretch_m) - play_m
        low_n, high_n = (np.interp(travel_m, stroke_m, curve) for curve in curves_n)
        held_n = np.clip(sign * stuck_n, low_n, high_n)
        force_n = sign * np.clip(held_n + sign * damping * parting_ms, low_n, high_n)
        return force_n, train.frame_n_m * parting_ms + (sign * held_n - stuck_n) / SLIP_S

    def rates(time_s, state):
        moved_m, speed_ms, stuck_n = state[:count], state[count : 2 * count], state[2 * count :]
        force_n, sticking = couplers(moved_m, speed_ms, stuck_n)
        slow_ms = np.maximum(speed_ms, train.slowest_ms)
        own_n = -weight_n * np.interp(case.start_m + moved_m - train.centre_m, places_m, line)
        own_n -= laws[0] + (laws[1] + laws[2] * slow_ms) * slow_ms
        for index, effort_n in efforts_n.items():
            own_n[index] += np.interp(speed_ms[index], SPEEDS_MS, effort_n) * -np.expm1(-time_s / train.lag_s)
        own_n[:-1] -= force_n
        own_n[1:] += force_n
        return np.concatenate([speed_ms, own_n / inertia_kg, sticking])

    start = np.r_[np.zeros(count), np.full(count, case.start_ms), np.zeros(count - 1)]
    atol = rtol * np.r_[np.full(count, 0.01), np.full(count, 0.1), np.full(count - 1, 1e5)]
    states = solve_ivp(rates, (0, until_s), start, method, rtol=rtol * 1e-2, atol=atol).y
    forces_n = np.array([couplers(*np.split(state, [count, 2 * count]))[0] for state in states.T])
    return states[count : 2 * count, -1], forces_n.max(axis=0), -forces_n.min(axis=0)


def stepped(case, notch, until_s, finer=1):
    """The same from the kernel."""
    from gorka.longtrain.dynamics.coupled import CoupledTrain

    train = CoupledTrain(case.train, case.line, (case.start_m, case.end_m), 1.0, finer)
    train.start(0.0)
    train._state.speed_ms[:], train.controls[:, 0] = case.start_ms, notch
    train.run(until_s)
    forces_n = train.sampled()[1]
    return train._state.speed_ms.copy(), forces_n[:, 1].max(axis=0), -forces_n[:, 2].min(axis=0)
