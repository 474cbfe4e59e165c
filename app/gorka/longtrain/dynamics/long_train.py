"""A long train: every vehicle a mass of its own, with draft gear between them and an air brake along them."""

from dataclasses import dataclass
from functools import cached_property
from itertools import groupby

import numpy as np

from gorka.arrays import Floats
from gorka.model.stock.vehicle import Vehicle

NOTCHES = 8  # of traction, and as many of dynamic brake, which count as negative
SPEEDS_MS = np.arange(0, 100.01, 0.25)  # at which efforts are tabulated

Polynomial = tuple[float, float, float]  # newtons, rising in powers of m/s


@dataclass(frozen=True)
class Gear:
    """One draft gear. Its last deflection is the full stroke."""

    deflection_m: tuple[float, ...]
    loading_n: tuple[float, ...]
    unloading_n: tuple[float, ...]


@dataclass(frozen=True)
class AirBrake:
    service_wave_ms: float
    emergency_wave_ms: float
    release_wave_ms: float
    fill_s: float  # to 95 %, next to a locomotive
    fill_s_per_km: float
    release_s: float
    release_s_per_km: float


@dataclass(frozen=True, eq=False)
class Car:
    vehicle: Vehicle
    inertia_kg: float
    coasting: Polynomial  # its running resistance
    pulling: Polynomial  # the same under power
    starting_n: float  # what holds it at rest
    blocks_n: float
    tension_n: float  # the limits of its couplers on straight track
    compression_n: float
    effort_n: Floats | None = None  # [notch + NOTCHES, speed] of a locomotive
    top_ms: float = np.inf


@dataclass(frozen=True, eq=False)
class LongTrain:
    cars: tuple[Car, ...]  # from the head
    slack_m: tuple[float, ...]  # [joint] in all; 0 for a bar
    gear: Gear
    frame_n_m: float  # the stiffness of a joint whose gears stick
    frame_damping: float  # of critical
    air_brake: AirBrake
    curving_m: float  # the resistance in a curve, N/N, times its radius
    slowest_ms: float  # below this the running resistance falls no further
    radio_s: float = 3.0  # by which remote locomotives follow the leading one
    lag_s: float = 1.0  # of a locomotive's effort behind its controller
    braking_ms2: float = 0.15  # that a run is planned with

    @cached_property
    def locomotives(self) -> tuple[tuple[int, ...], ...]:
        """Return the groups of adjacent powered vehicles. Each has one desk."""
        runs = groupby(range(len(self.cars)), lambda index: self.cars[index].effort_n is not None)
        return tuple(tuple(indices) for is_powered, indices in runs if is_powered)

    @cached_property
    def mass_kg(self) -> Floats:
        return np.array([car.vehicle.mass_kg for car in self.cars])

    @cached_property
    def rear_m(self) -> Floats:
        """Return how far each vehicle's rear end lies behind the head."""
        return np.cumsum([car.vehicle.length_m for car in self.cars])

    @cached_property
    def centre_m(self) -> Floats:
        return (self.rear_m + np.r_[0, self.rear_m[:-1]]) / 2

    @property
    def length_m(self) -> float:
        return float(self.rear_m[-1])

    @cached_property
    def efforts_n(self) -> Floats:
        """Return [locomotive, notch + NOTCHES, speed]."""
        empty = np.zeros((2 * NOTCHES + 1, len(SPEEDS_MS)))
        own = [empty if car.effort_n is None else car.effort_n for car in self.cars]
        sums = [sum((own[index] for index in group), empty) for group in self.locomotives]
        return np.array(sums).reshape(-1, *empty.shape)
