"""A long train on its line, under way. Whoever drives it sets the controls and lets it run a little."""

import math

import numpy as np

from gorka.arrays import Floats, Records
from gorka.longtrain.dynamics.coupled_kernel import TrainState, advance, sample, sum_forces
from gorka.longtrain.dynamics.line import OpenLine
from gorka.longtrain.dynamics.long_train import SPEEDS_MS, LongTrain
from gorka.physics.kernel import direct
from gorka.units import GRAVITY_MS2

BEAT_S = 0.05
_PHASE_RAD = 0.55  # of the quickest oscillation, in one step; the method is stable up to 2
_GEAR_CELLS = 512
_CELL_M = 2.0  # of the line
_BOGIES_M = 10.0  # a break of gradient is felt over so much
_BEHIND_M = 2000.0  # of line, in case the train rolls back
_EMERGENCY_FILL = 0.6  # of the time in service
_CHUNK = 2048  # samples
_advance, _sample, _sum_forces = direct(advance), direct(sample), direct(sum_forces)


def _table(floats: str, ints: str = "", *others: tuple[str, str, tuple[int, ...]]) -> np.dtype:
    fields = [(name, "f8") for name in floats.split()] + [(name, "i8") for name in ints.split()]
    return np.dtype([*fields, *others], align=True)


_RUN = _table(
    "beat_s step_s head_m end_m line_m cells_per_m gear_cells_per_m speeds_per_ms frame_n_m slowest_ms "
    "following mass_kg traction_n dynamic_n air_n traction_j braking_j",
    "beats steps samples beats_per_sample braked_until",
)
_CAR = _table(
    "length_m weight_n starting_n blocks_n cylinder filling dumping releasing",
    "table group",
    ("resistance", "f8", (2, 3)),
)
SAMPLE = _table("time_s head_m speed_ms traction_n dynamic_n air_n traction_j braking_j")


class CoupledTrain:
    def __init__(
        self, train: LongTrain, line: OpenLine, span_m: tuple[float, float], sample_s: float, finer: int = 1
    ) -> None:
        """`finer` divides the step, to show that it is small enough."""
        self.train, self.beat_s = train, BEAT_S / finer
        inertia_kg, joints = np.array([car.inertia_kg for car in train.cars]), len(train.slack_m)
        pair_kg = 1 / (1 / inertia_kg[:-1] + 1 / inertia_kg[1:])
        quickest = math.sqrt(2 * train.frame_n_m / pair_kg.min(initial=np.inf))
        places_m = np.arange(span_m[0] - train.length_m - _BEHIND_M, span_m[1] + 50, _CELL_M)
        climbs_m = line.height_m(places_m + _BOGIES_M / 2) - line.height_m(places_m - _BOGIES_M / 2)
        rises = climbs_m / _BOGIES_M

        self._run = run = np.zeros(1, _RUN)
        run["steps"] = steps = max(math.ceil(quickest * BEAT_S / _PHASE_RAD), 1)
        run["beat_s"], run["step_s"] = self.beat_s, self.beat_s / steps
        run["head_m"], run["end_m"], run["line_m"], run["cells_per_m"] = *span_m, places_m[0], 1 / _CELL_M
        run["gear_cells_per_m"] = _GEAR_CELLS / (2 * train.gear.deflection_m[-1])
        run["speeds_per_ms"], run["frame_n_m"] = 1 / SPEEDS_MS[1], train.frame_n_m
        run["slowest_ms"], run["mass_kg"] = train.slowest_ms, train.mass_kg.sum()
        run["following"] = 1 - math.exp(-self.beat_s / max(train.lag_s, 1e-6))
        run["beats_per_sample"] = max(round(sample_s / self.beat_s), 1)
        cars, waves = _cars(train, self.beat_s)
        groups = len(train.locomotives)
        efforts_n = [car.effort_n for car in train.cars if car.effort_n is not None]
        self._state = TrainState(
            run,
            cars,
            *(np.zeros(joints + 1), np.zeros(joints + 1), np.zeros(joints + 1)),
            self.beat_s / steps / inertia_kg,
            np.zeros(joints + 2),
            *(np.zeros(joints), np.zeros(joints)),
            np.array(train.slack_m, float) / 2,
            2 * train.frame_damping * np.sqrt(train.frame_n_m * pair_kg),
            *(np.zeros(joints), np.zeros(joints)),
            np.zeros((3, joints)),
            gear_table(train),
            np.ascontiguousarray(np.c_[rises, train.curving_m * np.abs(line.curvature(places_m))]),
            np.array(efforts_n or np.zeros((0, 2, 2))),
            np.zeros((groups, 2)),
            np.zeros(groups),
            np.zeros((groups, 2 << int(waves.max(initial=0) + 1).bit_length())),
            waves,
            np.zeros(_CHUNK, SAMPLE),
            np.zeros((_CHUNK, 3, joints), np.float32),
        )
        self.controls = self._state.ordered
        """[locomotive, 2] the notch and the brake handle, for the driver to set."""
        self._now, self._kept = run[0], list[tuple[Records, Floats]]()
        self._shares = train.mass_kg / train.mass_kg.sum()

    @property
    def time_s(self) -> float:
        return self._now["beats"].item() * self.beat_s

    @property
    def head_m(self) -> float:
        return self._now["head_m"].item()

    @property
    def speed_ms(self) -> float:
        """Return that of the centre of mass."""
        return float(self._shares @ self._state.speed_ms)

    @property
    def air_n(self) -> float:
        return self._now["air_n"].item()

    @property
    def notches(self) -> Floats:
        """Return [locomotive] the notch that its effort has reached."""
        return self._state.notch

    @property
    def force_n(self) -> Floats:
        return self._state.force_n[1:-1].copy()

    @property
    def has_arrived(self) -> bool:
        return self._now["head_m"] >= self._now["end_m"]

    def brake_lags_s(self) -> tuple[float, float, float]:
        """Return the mean brake's delay, and its time constants of filling and of release."""
        cars = self._state.cars
        beats = self._state.waves[:, :, 0].min(axis=0), 1 / cars["filling"], 1 / cars["releasing"]
        wave_s, fill_s, release_s = self.beat_s * np.average(beats, 1, cars["blocks_n"] + 1e-9)
        return float(wave_s), float(fill_s), float(release_s)

    def start(self, speed_ms: float) -> None:
        """Begin with the controls as they are. A train under way has its couplers already at their load."""
        state = self._state
        state.speed_ms[:] = speed_ms
        if speed_ms:
            state.notch[:] = state.ordered[:, 0]
            _sum_forces(state)
            self._run["traction_j"] = self._run["braking_j"] = 0
            own_n, inertia = (state.gain_ms - state.loss_ms) / state.yield_ms_n, 1 / state.yield_ms_n
            force_n = np.cumsum(own_n - own_n.sum() * inertia / inertia.sum())[:-1]
            middle_n = (state.gear[:, 0] + state.gear[:, 2]) / 2
            cells = np.interp(np.abs(force_n), middle_n, np.arange(len(state.gear)))
            state.stretch_m[:] = np.sign(force_n) * (state.play_m + cells / self._now["gear_cells_per_m"])
            state.force_n[1:-1] = state.stuck_n[:] = state.most_n[:] = state.least_n[:] = force_n
        _sample(state)

    def collide(self, joint: int, speeds_ms: Floats) -> None:
        """Begin with one joint just closed, and the others in the middle of their slack."""
        self._state.speed_ms[:], self._state.stretch_m[joint] = speeds_ms, -self._state.play_m[joint]
        _sample(self._state)

    def run(self, until_s: float) -> None:
        until = round(until_s / self.beat_s)
        _advance(self._state, until)
        while self._now["samples"] == _CHUNK:
            self._kept.append((self._state.samples.copy(), self._state.forces_n.copy()))
            self._now["samples"] = 0
            _advance(self._state, until)

    def sampled(self) -> tuple[Records, Floats]:
        """Return the samples so far, and for each the forces as `TrainState.forces_n` has them."""
        count = self._now["samples"]
        last = self._state.samples[:count], self._state.forces_n[:count]
        samples, forces_n = zip(*self._kept, last, strict=True)
        return np.concatenate(samples), np.concatenate(forces_n)


def gear_table(train: LongTrain) -> Floats:
    """Return a joint's two curves. Nothing in them is stiffer than the frames, which are the hard stop."""
    gear = train.gear
    travel_m = np.arange(_GEAR_CELLS + 2) * 2 * gear.deflection_m[-1] / _GEAR_CELLS
    unloading_n, loading_n = (
        np.interp(travel_m / 2, gear.deflection_m, n) for n in (gear.unloading_n, gear.loading_n)
    )
    unloading_n[0] = loading_n[0] = 0
    frame_n = train.frame_n_m * travel_m
    unloading_n[:-1] = np.minimum.accumulate(unloading_n - frame_n)[:-1] + frame_n[:-1]
    unloading_n[-1], loading_n[-1] = unloading_n[-2] + frame_n[1], loading_n[-2] + frame_n[1]
    return np.column_stack([unloading_n[:-1], np.diff(unloading_n), loading_n[:-1], np.diff(loading_n)])


def _cars(train: LongTrain, beat_s: float) -> tuple[Records, Floats]:
    cars, brake = np.zeros(len(train.cars), _CAR), train.air_brake
    cars["length_m"], cars["weight_n"] = np.diff(train.rear_m, prepend=0), GRAVITY_MS2 * train.mass_kg
    cars["starting_n"] = [car.starting_n for car in train.cars]
    cars["blocks_n"] = [car.blocks_n for car in train.cars]
    cars["resistance"], cars["table"] = [(car.coasting, car.pulling) for car in train.cars], -1
    powered = [(index, group) for group, indices in enumerate(train.locomotives) for index in indices]
    for table, (index, group) in enumerate(powered):
        cars["table"][index], cars["group"][index] = table, group
    valves_m = train.centre_m[[indices[0] for indices in train.locomotives]]
    pipe_m = np.abs(train.centre_m - valves_m[:, None])
    nearest_km = pipe_m.min(axis=0, initial=train.length_m) / 1000
    fill_s = brake.fill_s + brake.fill_s_per_km * nearest_km
    release_s = brake.release_s + brake.release_s_per_km * nearest_km
    times_s = {"filling": fill_s, "dumping": _EMERGENCY_FILL * fill_s, "releasing": release_s}
    for name, time_s in times_s.items():
        cars[name] = 1 - 0.05 ** (beat_s / time_s)
    waves_ms = np.array([brake.service_wave_ms, brake.emergency_wave_ms, brake.release_wave_ms])
    return cars, pipe_m[..., None] / waves_ms / beat_s
