"""The figures of a long train's trip, and its regime map."""

from itertools import groupby
from typing import Any, NamedTuple

import numpy as np

from gorka._arrays import Floats
from gorka.operations._driving._limits import Exceedance, exceedances
from gorka.physics._laws_kernel import KMH
from gorka.record._trip import Ending, Plan, Regime, Timed, Trip

J_PER_KWH = 3.6e6
_ON_TIME = 0.005
_SHORTEST_S = 12.0  # of a regime that is worth a row


class Leg(NamedTuple):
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
    time_s, run_m = float(samples["time_s"][-1]), float(samples["head_m"][-1]) - trip.case.start_m
    found: dict[str, Any] = {
        "vehicles": len(train.cars),
        "mass_t": round(float(train.mass_kg.sum()) / 1e3, 1),
        "length_m": round(train.length_m, 1),
        "ending": str(trip.ending),
        "distance_m": round(run_m, 1),
        "running_s": round(time_s, 1),
        "top_kmh": round(KMH * float(samples["speed_ms"].max()), 2),
        "mean_kmh": round(KMH * run_m / max(time_s, 1e-9), 2),
        "over_speed_kmh": round(KMH * _over_speed_ms(trip), 1),
        "energy_kwh": round(float(samples["traction_j"][-1]) / J_PER_KWH, 1),
    }
    for name, forces_n in (("tension", trip.tension_n), ("compression", trip.compression_n)):
        peaks_n = np.r_[0, forces_n.max(axis=0)]
        found |= {f"{name}_kn": round(float(peaks_n.max()) / 1e3, 1), f"{name}_joint": int(peaks_n.argmax())}
    over = exceedances(trip)
    found["exceedances"] = [_exceedance(trip, each) for each in over]
    return found | {"plan": _plan(trip.plan) if trip.plan else None, "failure": _failure(trip, over)}


def regime_map(trip: Trip) -> list[Leg]:
    """Return the planned regimes, with what the driver did in each."""
    assert trip.plan is not None
    plan, samples, starts = trip.plan.followed, trip.samples, list[tuple[int, int]]()
    for regime, cells in groupby(range(len(plan.regime)), plan.regime.item):
        first, *others = cells
        is_brief = plan.time_s[first + len(others) + 1] - plan.time_s[first] < _SHORTEST_S
        if not starts or (regime != starts[-1][0] and not is_brief):
            starts.append((regime, first))
    places_m = plan.place_m[[*(first for _, first in starts), -1]]
    rows = np.minimum(np.maximum.accumulate(samples["head_m"]).searchsorted(places_m), len(samples) - 1)
    rows[-1] = len(samples) - 1
    settings, legs = settings_at(trip, samples["time_s"]), []
    for index, (regime, _) in enumerate(starts):
        first, last = samples[rows[index]], samples[rows[index + 1]]
        used = settings[rows[index] : rows[index + 1] + 1]
        notches = tuple(np.round(used[:, :, 0].mean(axis=0)).astype(int).tolist())
        span_m = float(places_m[index]), float(places_m[index + 1])
        figures = float(first["time_s"]), float(first["speed_ms"]), float(last["speed_ms"])
        legs.append(Leg(Regime(regime), *span_m, *figures, notches, float(used[:, :, 1].max())))
    return legs


def settings_at(trip: Trip, times_s: Floats) -> Floats:
    return trip.settings[np.maximum(trip.changes_s.searchsorted(times_s, "right") - 1, 0)]


def speed_limit_ms(trip: Trip) -> Floats:
    """Return the limit at each sample."""
    return trip.case.limit_ms(np.maximum.accumulate(trip.samples["head_m"]))


def _over_speed_ms(trip: Trip) -> float:
    return float((trip.samples["speed_ms"] - speed_limit_ms(trip)).max(initial=0))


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
        "location_m": round(float(worst["head_m"] - train.rear_m[over.joint]), 1),
        "force_kn": round(over.force_n / 1e3, 1),
        "limit_kn": round(over.limit_n / 1e3, 1),
    }


def _plan(plan: Plan) -> dict[str, Any]:
    energy_j, others = plan.chosen.energy_j, {"flat_out": plan.flat_out, "steady": plan.steady}
    found: dict[str, Any] = {
        "running_s": round(plan.chosen.running_s, 1),
        "energy_kwh": round(energy_j / J_PER_KWH, 2),
    }
    for name, other in others.items():
        found[f"{name}_s"], found[f"{name}_kwh"] = (
            round(other.running_s, 1),
            round(other.energy_j / J_PER_KWH, 2),
        )
        found[f"saved_on_{name}_pct"] = (
            round(100 * (1 - energy_j / other.energy_j), 1) if other.energy_j else 0.0
        )
    return found | {"corrections": plan.corrections}


def _failure(trip: Trip, over: list[Exceedance]) -> str:
    """Return why the trip did not do what was asked, or nothing."""
    driving, place_km = trip.case.driving, float(trip.samples["head_m"].max()) / 1e3
    if trip.ending in (Ending.STALLED, Ending.ROLLED_BACK):
        what = "stalls" if trip.ending is Ending.STALLED else "stalls and rolls back"
        return f"The train {what} at km {place_km:.2f}. Give it more power there, or lighten it."
    if isinstance(driving, Timed) and driving.running_s and over:
        worst = _exceedance(trip, max(over, key=lambda each: each.force_n / each.limit_n))
        return (
            f"No driving was found that keeps the couplers within their limits: joint {worst['joint']} still "
            f"carries {worst['force_kn']:.0f} kN of {worst['limit_kn']:.0f} "
            f"at km {worst['location_m'] / 1e3:.2f}."
        )
    asked_s = driving.running_s if isinstance(driving, Timed) else None
    if asked_s and abs((took_s := trip.samples["time_s"][-1]) - asked_s) > _ON_TIME * asked_s:
        return (
            f"A running time of {asked_s / 60:.2f} min was not met: "
            f"with its notches and brakes the train takes {took_s / 60:.2f} min."
        )
    return ""
