"""Resistance, effort and brakes of the vehicles in a long train, by each set of laws that a case may name."""

from collections.abc import Callable
from dataclasses import dataclass, fields

import numpy as np

from gorka.arrays import Floats
from gorka.longtrain.dynamics.coupled_kernel import SERVICE_SHARE, WAGON_ADHESION
from gorka.longtrain.dynamics.long_train import NOTCHES, SPEEDS_MS, AirBrake, Car, Gear, LongTrain, Polynomial
from gorka.model.catalogues import catalogue, figures_of
from gorka.model.stock.vehicle import Kind, Vehicle
from gorka.physics import laws_kernel as laws
from gorka.physics.laws_kernel import ROTATING_KG_PER_AXLE
from gorka.physics.resistance import starting_resistance
from gorka.units import GRAVITY_MS2, KMH_PER_MS

_SHARES = np.arange(1, NOTCHES + 1)[:, None] / NOTCHES
_SPEEDS_MS = np.maximum(SPEEDS_MS, 1e-3)
_FADES_BELOW_MS = 4.0  # a dynamic brake
_FITTED_MS = np.array([5.0, 15.0, 25.0])


@dataclass(frozen=True)
class Laws:
    """What a set of laws says of a whole train."""

    car: Callable[[Vehicle, bool], Car]  # from a vehicle, and whether it leads
    curving_m: float
    slowest_ms: float


def gears() -> dict[str, Gear]:
    """Return those of the catalogue, the usual one first."""
    scales = {"deflection_mm": 1e-3, "loading_kn": 1e3, "unloading_kn": 1e3}
    return {
        each["name"]: Gear(
            *(tuple(scale * x for x in figures_of(each)[key]) for key, scale in scales.items())
        )
        for each in catalogue("couplers")["gears"]
    }


def usual_train(cars: tuple[Car, ...], laws: Laws) -> LongTrain:
    """Couple vehicles with the catalogue's gear, slack and air brake."""
    joint, brake = (figures_of(catalogue("couplers")[key]) for key in ("joint", "air_brake"))
    return LongTrain(
        cars,
        (joint["slack_mm"] / 1e3,) * (len(cars) - 1),
        next(iter(gears().values())),
        1e6 * joint["frame_mn_m"],
        joint["frame_damping"],
        AirBrake(*(brake[field.name] for field in fields(AirBrake))),
        laws.curving_m,
        laws.slowest_ms,
    )


def blocks_n(vehicle: Vehicle, setting: str = "auto") -> float:
    """Return the calculated force of all its blocks. Left to itself, the setting follows the load."""
    if vehicle.traction:
        return vehicle.traction.brake_blocks_n
    if setting == "auto":
        return vehicle.axles * float(laws.axle_blocks_n(vehicle.mass_kg / vehicle.axles))
    return vehicle.axles * 1e3 * figures_of(catalogue("couplers")["load_settings"]).get(f"{setting}_kn", 0.0)


def full_service_n(train: LongTrain) -> Floats:
    """Return the force of a whole train's air brake at each of `SPEEDS_MS`."""
    friction = SERVICE_SHARE * np.array([*map(laws.block_friction, SPEEDS_MS)])
    each_n = np.outer(friction, [car.blocks_n for car in train.cars])
    return np.minimum(each_n, WAGON_ADHESION * GRAVITY_MS2 * train.mass_kg).sum(axis=1)


def limits_n(vehicle: Vehicle) -> tuple[float, float]:
    """Return the most tension and compression that its couplers may carry on straight track."""
    figures = figures_of(catalogue("couplers")["limits"])
    share, axle_t = figures["share_by_type"].get(vehicle.kind, 1.0), vehicle.mass_kg / vehicle.axles / 1e3
    tension_kn, compression_kn = (
        float(np.interp(axle_t, figures["axle_t"], figures[key])) for key in ("tension_kn", "compression_kn")
    )
    return 1e3 * share * tension_kn, 1e3 * share * compression_kn


def share_in_curve(curvature: Floats) -> Floats:
    figures = figures_of(catalogue("couplers")["limits"])
    return np.interp(1 / np.maximum(np.abs(curvature), 1e-9), figures["radius_m"], figures["share_in_curve"])


def notched(traction_n: Floats, dynamic_n: Floats) -> Floats:
    """Return the efforts of all notches from the greatest, each notch an equal share."""
    return np.r_[-(_SHARES * dynamic_n)[::-1], [0 * SPEEDS_MS], _SHARES * traction_n]


def _in_kmh(*coefficients: float, times: float) -> Polynomial:
    constant, linear, square = (times * each * KMH_PER_MS**power for power, each in enumerate(coefficients))
    return constant, linear, square


def _car_1520(vehicle: Vehicle, leads: bool) -> Car:
    """A locomotive has the station's own laws. A wagon has the line's: the hump's end at 30 km/h."""
    weight_n, axle_t = GRAVITY_MS2 * vehicle.mass_kg, vehicle.mass_kg / vehicle.axles / 1e3
    inertia_kg = vehicle.mass_kg + ROTATING_KG_PER_AXLE * vehicle.axles
    rest = weight_n * starting_resistance(1e3 * axle_t), blocks_n(vehicle), *limits_n(vehicle)
    if not (traction := vehicle.traction):
        a, b, c = (6, 0.038, 0.0021) if vehicle.axles >= 8 else (3, 0.1, 0.0025)
        if vehicle.kind is Kind.COACH:
            a, b, c = 8, 0.18, 0.003
        terms = (0.7 + a / axle_t, b / axle_t, c / axle_t) if axle_t > 6 else (1, 0.044, 0.00024)
        law = _in_kmh(*terms, times=weight_n / 1e3)
        return Car(vehicle, inertia_kg, law, law, *rest)
    resistances = [[weight_n * laws.locomotive_resistance(v, on) for v in _FITTED_MS] for on in (False, True)]
    coasting, pulling = (tuple(np.polyfit(_FITTED_MS, each, 2)[::-1].tolist()) for each in resistances)
    adhesions = [laws.adhesion(traction.electric, traction.alternating, v) for v in SPEEDS_MS]
    holds_n = weight_n * np.array(adhesions)
    power_w = traction.rated_n * traction.rated_speed_ms
    pull_n = np.minimum(np.minimum(traction.starting_n, power_w / _SPEEDS_MS), holds_n)
    brake_n = np.minimum(traction.dynamic_n * np.minimum(SPEEDS_MS / _FADES_BELOW_MS, 1), 0.8 * holds_n)
    pull_n *= traction.top_speed_ms + 1 >= SPEEDS_MS
    efforts_n = notched(pull_n, np.minimum(brake_n, traction.dynamic_w / _SPEEDS_MS))
    return Car(vehicle, inertia_kg, coasting, pulling, *rest, efforts_n, traction.top_speed_ms)


def _car_benchmark(vehicle: Vehicle, leads: bool) -> Car:
    """The international benchmark of 2017, which has no rotating mass and no limit of adhesion."""
    mass_t, traction = vehicle.mass_kg / 1e3, vehicle.traction
    terms = mass_t * 2.943 + 89.2 * vehicle.axles, 0.0306 * mass_t, 0.122
    law = _in_kmh(*terms, times=3.2 if leads and traction else 1.0)
    rest = 0.0, blocks_n(vehicle), *limits_n(vehicle)
    if not traction:
        return Car(vehicle, vehicle.mass_kg, law, law, *rest)
    powered_n = _SHARES**2 * traction.rated_n * traction.rated_speed_ms / _SPEEDS_MS
    pull_n = np.minimum(_SHARES * traction.starting_n, powered_n)
    notch, by_power_n = NOTCHES * _SHARES, traction.dynamic_w / _SPEEDS_MS
    shares = np.select([notch <= 3, notch <= 6], [notch / 8.7, notch / 7.5], 1)
    plateau_n = traction.dynamic_n * shares - 10 * SPEEDS_MS
    by_power_n = np.where((notch > 6) & (SPEEDS_MS <= 11.94), np.inf, by_power_n)
    brake_n = np.clip(np.minimum(plateau_n, by_power_n), 0, traction.dynamic_n * SPEEDS_MS / 1.39)
    efforts_n = np.r_[-brake_n[::-1], [0 * SPEEDS_MS], pull_n]
    return Car(vehicle, vehicle.mass_kg, law, law, *rest, efforts_n, traction.top_speed_ms)


LAWS = {
    "1520": Laws(_car_1520, 0.7, 10 / KMH_PER_MS),
    "benchmark-2017": Laws(_car_benchmark, 6.116 / GRAVITY_MS2, 0.0),
}
