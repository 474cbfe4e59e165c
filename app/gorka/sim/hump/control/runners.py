"""Set up the control's model of each cut, from the survey, the scale and the weather station."""

import heapq
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from gorka.arrays import Floats, Records
from gorka.model.errors import InputError
from gorka.model.messages import Message
from gorka.physics.chain import drag_m2
from gorka.physics.kernel import direct
from gorka.physics.laws_kernel import ROTATING_KG_PER_AXLE, bearable_pressure
from gorka.physics.resistance import class_resistance
from gorka.physics.tables import axle_force_n
from gorka.physics.world import World
from gorka.sim.hump.control.aim_kernel import AIM_MS
from gorka.sim.hump.control.estimate_kernel import correct
from gorka.sim.hump.control.regulate_kernel import RADAR_NOISE_MS, RADAR_QUANTA
from gorka.sim.hump.control.runner_kernel import (
    CELLS,
    GRIP,
    MOST_UNITS,
    NEVER_S,
    READINGS,
    RESISTANCE,
    RUNNER,
    SPEED,
    STATES,
    WEIGHT_ERROR,
)
from gorka.sim.hump.control.survey_kernel import fit_deviation, fit_slopes, fit_wind
from gorka.sim.movement.hump_routes import BEHIND_CREST_M, HumpRoutes
from gorka.sim.randomness import RandomSource, stream

SCALE_ERROR = 0.02
GRIP_SCATTER = 0.1
_fit_deviation, _fit_slopes, _fit_wind = direct(fit_deviation), direct(fit_slopes), direct(fit_wind)


@dataclass(eq=False)
class Runner:
    """One cut, or several that have run together, as the control follows it."""

    slot: int
    row: Records
    own: Records  # a table of that row alone, which is passed to a kernel forty times as quickly
    cuts: list[int]
    vehicles: list[int]  # in rolling order
    track: int
    length_m: float
    start_m: float
    released: bool = False
    rolling: bool = False
    forecast_for_m: float = -np.inf  # the contact of its last forecast while it was still pushed
    place_m: float = 0.0  # as last looked at
    is_clear: bool = False  # wholly on its own track, past the retarders
    is_followed: bool = True  # by the radar and the filter
    planned_s: float = -np.inf
    watch_m: float = -np.inf  # where its switches must be looked at again
    watched_from_m: float = np.inf  # where it was when that was set; it may roll back

    @property
    def tail_m(self) -> float:
        return self.place_m - self.length_m


class Runners:
    def __init__(
        self, world: World, routes: HumpRoutes, seed: int, cuts: int, failed: frozenset[int]
    ) -> None:
        self._world, self._routes, self._seed, self._failed = world, routes, seed, failed
        self.rows = np.zeros(cuts + 1, RUNNER)
        self.noise = np.zeros((cuts + 1, READINGS))
        self._weighed_kg: dict[int, float] = {}
        self._free = list(range(cuts + 1))

    def weighed_kg(self, vehicles: Sequence[int]) -> Floats:
        for number in set(vehicles) - self._weighed_kg.keys():
            error = stream(self._seed, RandomSource.SCALE, number).normal(0, SCALE_ERROR)
            self._weighed_kg[number] = self._world.stock[number].mass_kg * (1 + error)
        return np.array([self._weighed_kg[number] for number in vehicles])

    def make(self, cuts: list[int], vehicles: list[int], track: int, start_m: float) -> Runner:
        """Return the model of a cut of which only the weight is known."""
        slot = heapq.heappop(self._free)
        self.rows[slot] = 0
        random = stream(self._seed, RandomSource.RADAR, vehicles[0])
        self.noise[slot] = random.normal(0, RADAR_NOISE_MS, READINGS)
        stock = [self._world.stock[number] for number in vehicles]
        length_m = sum(vehicle.length_m for vehicle in stock)
        row = self.rows[slot]
        row["lead"], row["start_m"], row["length_m"] = vehicles[0], start_m, length_m
        row["aim_ms"] = AIM_MS
        row["watch_m"] = row["exit_cap_ms"] = np.inf
        row["drag_m2"] = drag_m2(stock), drag_m2(stock[::-1])
        row["air_kg_m3"] = self._world.weather.air_kg_m3
        own = self.rows[slot : slot + 1]
        runner = Runner(slot, row, own, cuts, vehicles, track, length_m, float(start_m))
        self.send(runner, track)

        mean, deviation = class_resistance(4 * row["mass_kg"] / row["axles"])
        variances = np.full(STATES, GRIP_SCATTER**2)
        variances[[SPEED, RESISTANCE, WEIGHT_ERROR]] = 1, deviation**2, SCALE_ERROR**2 / len(vehicles)
        row["covariance"] = np.diag(variances)
        row["mean"][RESISTANCE], row["mean"][GRIP:] = mean, 1
        return runner

    def read_radar(self, runner: Runner) -> None:
        """Start a runner's speed from one reading."""
        error_ms = self.noise[runner.slot, (self._world.quanta // RADAR_QUANTA - 1) % READINGS]
        reading_ms = self._world.speed_ms(runner.vehicles[0]) + error_ms
        correct(runner.row, runner.place_m, reading_ms, RADAR_NOISE_MS)

    def free(self, runner: Runner) -> None:
        heapq.heappush(self._free, runner.slot)

    def send(self, runner: Runner, track: int) -> None:
        """Fit a runner's model to the way to a track."""
        runner.track, runner.forecast_for_m, runner.watch_m = track, -np.inf, -np.inf
        row, weather = runner.row, self._world.weather
        back_m, axle_kg = self._axles(runner.vehicles)
        row["track"], row["axles"], row["mass_kg"] = track, len(back_m), axle_kg.sum()
        row["rotating_kg"] = ROTATING_KG_PER_AXLE * len(back_m)
        row["back_m"][: len(back_m)] = back_m
        row["bearable"][: len(back_m)] = [bearable_pressure(load) for load in axle_kg]

        own, survey = runner.own, self._routes.survey(track, self._world.yard.rails)
        row["cell_m"] = max((len(survey) - 1 - BEHIND_CREST_M) / (CELLS - 2), 2.0)
        frost = {load: weather.frost(4 * load) for load in set(axle_kg)}
        frosts = np.array([frost[load] for load in axle_kg], float)
        _fit_slopes(own, survey, BEHIND_CREST_M, axle_kg / axle_kg.sum(), frosts)
        lengths_m = np.array([self._world.stock[number].length_m for number in runner.vehicles], float)
        shares = self.weighed_kg(runner.vehicles) / axle_kg.sum()
        _fit_deviation(own, survey, BEHIND_CREST_M, shares, np.cumsum(lengths_m) - lengths_m / 2, SCALE_ERROR)
        middle_m = back_m[back_m >= runner.length_m / 2].min(initial=runner.length_m)
        _fit_wind(own, survey, BEHIND_CREST_M - middle_m, *map(float, weather.wind_ms))
        self._set_units(row, track)

    def _axles(self, vehicles: Sequence[int]) -> tuple[Floats, Floats]:
        """Return how far each axle lies behind the leading end, and the load weighed on it."""
        back_m: list[float] = []
        axle_kg: list[float] = []
        front_m = 0.0
        for number, mass_kg in zip(vehicles, self.weighed_kg(vehicles), strict=True):
            vehicle = self._world.stock[number]
            offsets = vehicle.axle_offsets_m
            back_m += [front_m + vehicle.length_m / 2 + offset for offset in offsets]
            axle_kg += [mass_kg / len(offsets)] * len(offsets)
            front_m += vehicle.length_m
        return np.array(back_m), np.array(axle_kg)

    def _set_units(self, row: Records, track: int) -> None:
        route = self._routes[track]
        if len(route.retarders) > MOST_UNITS:
            problem = Message("the way to bowl track {} has {} retarders", route.name, len(route.retarders))
            raise InputError(
                problem, Message("Join neighbouring units, so that there are at most {}", MOST_UNITS)
            )
        row["units"], row["contact_m"] = len(route.retarders), route.skate_m
        for unit, (entry_m, exit_m, index) in enumerate(route.retarders):
            retarder = self._world.station.retarders[index]
            row["retarder"][unit], row["entry_m"][unit], row["exit_m"][unit] = index, entry_m, exit_m
            row["axle_n"][unit] = 0 if index in self._failed else axle_force_n(retarder)
            row["stages"][unit] = retarder.stages
            row["limit_ms"][unit] = retarder.entry_limit_ms


def set_rolling(runner: Runner, rolling: bool) -> None:
    """Note that a runner has started or stopped. Either way its speed must be measured anew."""
    row = runner.row
    runner.rolling = row["rolling"] = rolling
    row["covariance"][SPEED] = row["covariance"][:, SPEED] = 0
    row["covariance"][SPEED, SPEED] = 100
    if not rolling:
        row["late_s"], row["slow_ms"], row["mean"][SPEED] = NEVER_S, 0, 0


def set_resistance(runner: Runner, resistance: float, deviation: float) -> None:
    runner.row["mean"][RESISTANCE] = resistance
    runner.row["covariance"][RESISTANCE, RESISTANCE] = deviation**2
