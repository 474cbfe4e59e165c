"""The figures of a long train's trip, and its regime map."""

from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from gorka.arrays import Floats
from gorka.longtrain.driving.failure import failure
from gorka.longtrain.driving.limits import Exceedance, exceedances
from gorka.longtrain.trip import DrivingPlan, Regime, Trip
from gorka.model.stock.overload import overloads_in_train
from gorka.units import J_PER_KWH, KMH_PER_MS

_SHORTEST_S = 12.0  # of a regime that is worth a row
_TOUCH_S = 3.0  # a shorter application of the air brake hardly fills a cylinder


class RegimeRow(NamedTuple):
    """A row of the regime map."""

    regime: Regime
    from_m: float
    to_m: float
    from_s: float
    from_ms: float
    to_ms: float
    notches: tuple[int, ...]  # [locomotive] the mean
    handle: float  # the most


def summary(trip: Trip) -> dict[str, Any]:
    samples, train = trip.samples, trip.case.train
    time_s, run_m = trip.running_s, float(samples["head_m"][-1]) - trip.case.start_m
    over_speed_ms = (samples["speed_ms"] - speed_limit_ms(trip)).max(initial=0)
    found: dict[str, Any] = {
        "vehicles": len(train.cars),
        "mass_t": round(float(train.mass_kg.sum()) / 1e3, 1),
        "length_m": round(train.length_m, 1),
        "ending": str(trip.ending),
        "distance_m": round(run_m, 1),
        "running_s": round(time_s, 1),
        "top_kmh": round(KMH_PER_MS * float(samples["speed_ms"].max()), 2),
        "mean_kmh": round(KMH_PER_MS * run_m / max(time_s, 1e-9), 2),
        "over_speed_kmh": round(KMH_PER_MS * float(over_speed_ms), 1),
        "energy_kwh": round(float(samples["traction_j"][-1]) / J_PER_KWH, 1),
    }
    for name, forces_n in (("tension", trip.tension_n), ("compression", trip.compression_n)):
        peaks_n = np.r_[0, forces_n.max(axis=0)]
        found |= {f"{name}_kn": round(float(peaks_n.max()) / 1e3, 1), f"{name}_joint": int(peaks_n.argmax())}
    over = exceedances(trip)
    found["exceedances"] = [_exceedance(trip, each) for each in over]
    found["warnings"] = [*trip.case.warnings, *overloads_in_train(car.vehicle for car in train.cars)]
    return found | {"plan": _plan(trip.plan) if trip.plan else None, "failure": failure(trip, over)}


def regime_map(trip: Trip) -> list[RegimeRow]:
    """Return the planned regimes, with what the driver did in each. One of braking begins where his does."""
    assert trip.plan is not None
    plan, samples = trip.plan.followed, trip.samples
    times_s, heads_m = samples["time_s"], trip.furthest_m
    regimes = plan.regime[(plan.place_m.searchsorted(heads_m, "right") - 1).clip(0, len(plan.regime) - 1)]
    settings = trip.settings_at(times_s)
    handles = settings[:, :, 1].max(axis=1)
    for is_braked, first, last in _spells(handles > 0):
        if is_braked and times_s[last] - times_s[first] < _TOUCH_S:
            handles[first:last] = 0
    regimes[(handles > 0) & (regimes != Regime.HOLD)] = Regime.BRAKE
    starts: list[tuple[int, int]] = []
    for regime, first, last in _spells(regimes):
        shortest_s = 0 if handles[first:last].any() and regime == Regime.BRAKE else _SHORTEST_S
        if not starts or (regime != starts[-1][0] and times_s[last] - times_s[first] >= shortest_s):
            starts.append((regime, first))
    rows = []
    for (regime, first), (_, last) in pairwise([*starts, (0, len(samples) - 1)]):
        used = slice(first, max(last, first + 1))
        notches = tuple(np.round(settings[used, :, 0].mean(axis=0)).astype(int).tolist())
        figures = *heads_m[[first, last]], times_s[first], *samples["speed_ms"][[first, last]]
        from_m, to_m, from_s, from_ms, to_ms = map(float, figures)
        handle = float(handles[used].max())
        rows.append(RegimeRow(Regime(regime), from_m, to_m, from_s, from_ms, to_ms, notches, handle))
    return rows


def _spells(values: np.ndarray) -> list[tuple[int, int, int]]:
    """Return each run of one value, with its first row and that of the next."""
    bounds = [0, *(np.flatnonzero(values[1:] != values[:-1]) + 1).tolist(), len(values) - 1]
    return [(int(values[first]), first, last) for first, last in pairwise(bounds)]


def saved_pct(energy: float, other: float) -> float:
    return round(100 * (1 - energy / other), 1) if other else 0.0


def speed_limit_ms(trip: Trip) -> Floats:
    """Return the limit at each sample."""
    return trip.case.limit_ms(trip.furthest_m)


def _exceedance(trip: Trip, over: Exceedance) -> dict[str, Any]:
    train, worst = trip.case.train, trip.samples[over.sample]
    return {
        "kind": "tension" if over.tension else "compression",
        "from_s": round(over.first_s, 2),
        "to_s": round(over.last_s, 2),
        "first_joint": over.first_joint + 1,
        "time_s": round(float(worst["time_s"]), 2),
        "joint": over.joint + 1,
        "between": [car.vehicle.number for car in train.cars[over.joint : over.joint + 2]],
        "location_m": round(over.place_m, 1),
        "head_m": round(over.head_m, 1),
        "force_kn": round(over.force_n / 1e3, 1),
        "limit_kn": round(over.limit_n / 1e3, 1),
        "from_joint": over.joints[0] + 1,
        "to_joint": over.joints[1] + 1,
        "greatest_joint": over.greatest[0] + 1,
        "greatest_kn": round(over.greatest[1] / 1e3, 1),
    }


def _plan(plan: DrivingPlan) -> dict[str, Any]:
    energy_j, others = plan.chosen.energy_j, {"flat_out": plan.flat_out, "steady": plan.steady}
    found = {"running_s": round(plan.chosen.running_s, 1), "energy_kwh": round(energy_j / J_PER_KWH, 2)}
    for name, other in others.items():
        found[f"{name}_s"] = round(other.running_s, 1)
        found[f"{name}_kwh"] = round(other.energy_j / J_PER_KWH, 2)
        found[f"saved_on_{name}_pct"] = saved_pct(energy_j, other.energy_j)
    return found | {"corrections": plan.corrections}
