"""Runs from the start to a stop at the end: flat out, at a steady speed, and with the least energy."""

import math
from collections.abc import Callable

import numpy as np

from gorka.arrays import Floats
from gorka.longtrain.dynamics.long_train import SPEEDS_MS
from gorka.longtrain.dynamics.string_kernel import CHOICES, String, drive, solve
from gorka.longtrain.dynamics.train_laws import full_service_n
from gorka.longtrain.trip import TrainCase, Trajectory
from gorka.model.errors import RunError
from gorka.model.messages import Message
from gorka.units import GRAVITY_MS2

_CELL_M, _CELLS = 5.0, (400, 4000)
_LEVELS = 256
_CHANGING_J_KG = 0.3  # the price of a change of regime, so that the map stays one that a driver can follow
_CLOSE = 5e-4  # of the running time
_OF_THE_BRAKES = 0.7  # that a plan counts on
_NO_VALUES = np.zeros((0, CHOICES, 2))


def line_force_n(case: TrainCase, heads_m: Floats, cars: slice = slice(None)) -> Floats:
    """Return the force of gradients and curves on some of a train's vehicles, at evenly spaced places."""
    train, line, step_m = case.train, case.line, float(heads_m[1] - heads_m[0])
    behind = math.ceil(train.length_m / step_m) + 1
    bounds_m = heads_m[0] + step_m * (np.arange(-behind, len(heads_m) + 1) - 0.5)
    rises = np.diff(line.height_m(bounds_m)) / step_m
    rises += train.curving_m * np.abs(line.curvature(bounds_m[1:] - step_m / 2))
    # As in the physics, a vehicle's mass is at its centre. The two places beside that share it.
    shares = np.maximum(1 - np.abs(train.centre_m[cars] / step_m - np.arange(behind + 1)[:, None]), 0)
    return GRAVITY_MS2 * np.convolve(rises, shares @ train.mass_kg[cars], "valid")


class Trajectories:
    def __init__(self, case: TrainCase) -> None:
        self._case, train, span_m = case, case.train, case.end_m - case.start_m
        cells = int(np.clip(span_m / _CELL_M, *_CELLS))
        self.place_m, self._cell_m = np.linspace(case.start_m, case.end_m, cells + 1), span_m / cells
        self._inertia_kg = sum(car.inertia_kg for car in train.cars)
        self._line_n = line_force_n(case, self.place_m[:-1] + self._cell_m / 2)
        self._limit_ms = case.limit_ms(self.place_m + self._cell_m / 2, self._cell_m)
        brakes_n = _OF_THE_BRAKES * (full_service_n(train) - train.efforts_n[:, 0].sum(0))
        coasting_n = np.polyval(np.sum([car.coasting for car in train.cars], axis=0)[::-1], SPEEDS_MS)
        self._brakes_ms2 = (brakes_n + coasting_n) / self._inertia_kg
        self.traction_share, self.braking_ms2 = np.ones(cells), np.full(cells, train.braking_ms2)
        """[cell] for a correction to lower."""

    def flat_out(self) -> Trajectory:
        found, crossed = self._drive(self._string())
        if not found:
            problem = Message(
                "The train stalls with its head at km {:.2f}, even at full power. Lighten it, or add a"
                " locomotive.",
                self.place_m[crossed] / 1e3,
            )
            raise RunError(problem)
        return found

    def steady(self, running_s: float) -> Trajectory:
        string = self._string()
        return self._slowed(lambda most_ms: self._drive(string, most_ms=most_ms)[0], running_s)

    def optimal(self, running_s: float) -> Trajectory:
        """Minimise energy and priced time together, and seek the price at which the time is met."""
        string, best = self._string(), self.flat_out()
        values = np.zeros((len(self.place_m), CHOICES, _LEVELS + 1))
        low, high = math.log(1e-4), math.log(1e3)
        while high - low > 1e-3 and best.running_s < running_s * (1 - _CLOSE):
            solve(string, values, price := math.exp(middle := (low + high) / 2), _CHANGING_J_KG)
            found = self._drive(string, values, price)[0]
            if found and found.running_s <= running_s * (1 + _CLOSE):
                best, high = found, middle
            else:
                low = middle
        if best.running_s >= running_s * (1 - _CLOSE):
            return best
        # The time jumps with the price where two ways of driving cost alike. A cap on speed fills the gap.
        solve(string, values, price := math.exp(high), _CHANGING_J_KG)
        return self._slowed(lambda most_ms: self._drive(string, values, price, most_ms)[0], running_s)

    def _slowed(self, run: Callable[[float], Trajectory | None], running_s: float) -> Trajectory:
        low_ms, high_ms = 0.0, float(self._limit_ms.max())
        best = run(high_ms) or self.flat_out()
        while high_ms - low_ms > 1e-4:
            found = run(middle_ms := (low_ms + high_ms) / 2)
            if found and found.running_s <= running_s:
                best, high_ms = found, middle_ms
            else:
                low_ms = middle_ms
        return best

    def _ceiling(self) -> Floats:
        """Return the most energy of a kilogram at each node. Back from a limit, it grows by the braking.

        That is the case's rate, or less where the brakes would have nothing in hand. They fade with speed,
        so on a steep descent the ceiling falls to a speed at which they hold the train.
        """
        ceiling, brakes_ms2, per_ms = [0.0], self._brakes_ms2.tolist(), float(1 / SPEEDS_MS[1])
        lines_ms2 = self._line_n / self._inertia_kg
        cells = self._limit_ms[:-1] ** 2 / 2, self.braking_ms2, lines_ms2, self.place_m[:-1]
        for limit, rate_ms2, line_ms2, place_m in np.transpose(cells)[::-1].tolist():
            able_ms2 = brakes_ms2[round(math.sqrt(2 * ceiling[-1]) * per_ms)] + line_ms2
            ceiling.append(min(ceiling[-1] + min(able_ms2, rate_ms2) * self._cell_m, limit))
            if ceiling[-1] <= 0:
                problem = Message(
                    "The brakes cannot hold the train on the descent, with its head at km {:.2f}. Lighten"
                    " it, or give it more brakes.",
                    place_m / 1e3,
                )
                raise RunError(problem)
        return np.array(ceiling[::-1])

    def _string(self) -> String:
        train = self._case.train
        resistance = np.sum([(car.coasting, car.pulling) for car in train.cars], axis=0)
        return String(
            self._cell_m,
            float(train.slowest_ms),
            float(1 / SPEEDS_MS[1]),
            self._line_n / self._inertia_kg,
            self.traction_share,
            self._ceiling(),
            train.efforts_n[:, -1].sum(0) / self._inertia_kg,
            resistance / self._inertia_kg,
        )

    def _drive(
        self, string: String, values: Floats = _NO_VALUES, price: float = 0.0, most_ms: float = math.inf
    ) -> tuple[Trajectory | None, int]:
        out, regimes = np.zeros((len(self.place_m), 3)), np.zeros(len(self._line_n), np.int64)
        out[0, 0] = self._case.start_ms**2 / 2
        crossed = drive(string, values, price, _CHANGING_J_KG, most_ms**2 / 2, out, regimes)
        if crossed < len(regimes):
            return None, crossed
        energy, work, time_s = out.T
        work_j = work[1:] * self._inertia_kg
        return Trajectory(self.place_m, np.sqrt(2 * energy), time_s.cumsum(), regimes, work_j), crossed
