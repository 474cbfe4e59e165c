"""What one replication gives, and the statistics over all."""

import math
from collections.abc import Iterable, Iterator, Sequence
from statistics import fmean
from typing import Any

import numpy as np

from gorka.analysis.shift.stages import DWELLS, dwells_min, stages_of, wagon_dwell_min, wagon_time_s
from gorka.analysis.shift_index import index_of, overlap_s, own_waits, shift_of
from gorka.model.scenario import Exchange
from gorka.recording.recording import Recording
from gorka.recording.shift import HUMP, Activity, Booking, Cause
from gorka.sim.simulation import run_by_norms
from gorka.sim.yard.eligibility import TrackEligibility
from gorka.studies.replications.design import Study, replication
from gorka.studies.replications.executor import unpacked
from gorka.units import DAY_S, HOUR_S

Outcome = dict[str, Any]
_BINS = 24


def replicate(variant: bytes, duration_s: float, warm_up_s: float, seed: int, number: int) -> Outcome:
    design, station = unpacked(variant)
    scenario = replication(design, duration_s, seed, number)
    return measured(run_by_norms(TrackEligibility(station, scenario), duration_s), warm_up_s)


def measured(run: Recording, from_s: float) -> Outcome:
    shift = shift_of(run)
    scenario, to_s = shift.scenario, shift.scenario.duration_s
    days, samples = (to_s - from_s) / DAY_S, dwells_min(stages_of(run), from_s, to_s)

    def within_s(spans: Iterable[Activity | Booking]) -> float:
        return sum(overlap_s(each.start_s, each.end_s, from_s, to_s) for each in spans)

    def a_train_min(waits: Iterable[Activity]) -> float | None:
        return within_s(waits) / 60 / len(came) if came else None

    hump_h = within_s(each for each in shift.bookings if each.executor == HUMP) / HOUR_S
    shunter_h = within_s(each for each in shift.bookings if each.executor in shift.engines) / HOUR_S
    came = [log for log in shift.trains if log.due_s is not None and from_s <= log.due_s < to_s]
    outside_s = [(log.entered_s or to_s) - (log.due_s or 0) for log in came]
    choices = [each for each in shift.choices if each.time_s >= from_s]
    means = {name: fmean(values) if values else None for name, values in samples.items()} | {
        "wagon_dwell_min": wagon_dwell_min(run, from_s, to_s),
        "outside_min": fmean(outside_s) / 60 if came else None,
        "waits_min": a_train_min(own_waits(run)),
        "crew_waits_min": a_train_min(each for each in own_waits(run) if each.cause is Cause.CREW),
        "trains_a_day": sum(from_s <= (log.left_s or -1) < to_s for log in shift.trains) / days,
        "hump_use_pct": 100 * hump_h / 24 / days,
        "shunter_h_a_day": shunter_h / days,
        "cost_a_day": (_wagon_and_idle_cost(run, from_s, to_s) + scenario.costs.shunter_h * shunter_h) / days,
        "over_hump_pct": 100 * fmean(each.way is Exchange.HUMP for each in choices) if choices else None,
    }
    rounded = {name: [round(value, 2) for value in values] for name, values in samples.items()}
    return {"means": means, "samples": rounded, "stuck": run.summary["stuck"][:1]}


def _wagon_and_idle_cost(run: Recording, from_s: float, to_s: float) -> float:
    """Wagons count from when they are due; locomotives and crews while a two-group train keeps them idle."""
    shift, rates = shift_of(run), shift_of(run).scenario.costs
    logs = index_of(run).trains
    due = [(log.due_s, len(log.wagons)) for log in shift.trains if log.due_s is not None]
    cost = rates.wagon_h * wagon_time_s(run, due, from_s, to_s)
    for choice in shift.choices:
        log = logs.get(f"{choice.train}/2", logs[choice.train])
        section = shift.scenario.section_of(log.to_line)
        end_s = log.departed_s or to_s
        cost += rates.locomotive_h * overlap_s(choice.time_s + section.locomotive_s, end_s, from_s, to_s)
        cost += rates.crew_h * overlap_s(choice.time_s + section.crew_s, end_s, from_s, to_s)
    return cost / HOUR_S


def interval(values: Sequence[float]) -> dict[str, Any]:
    """Return the mean with half its 95 % confidence interval, which one value is too few for."""
    from scipy.special import stdtrit  # `scipy.stats` takes much longer to import

    count = len(values)
    half = float(stdtrit(count - 1, 0.975) * np.std(values, ddof=1) / math.sqrt(count)) if count > 1 else None
    return {"mean": fmean(values) if values else None, "half": half, "n": count}


def statistics(study: Study, outcomes: Sequence[Sequence[Outcome]]) -> list[dict[str, Any]]:
    """Take [variant, replication]. All variants share the bins of their histograms."""
    tops = {name: max((v for own in outcomes for v in _samples(own, name)), default=0) for name in DWELLS}
    return [
        {
            "name": variant.name,
            "measures": dict(_measures(own, outcomes[0])),
            "histograms": {n: _histogram(values, tops[n]) for n in DWELLS if (values := _samples(own, n))},
            "stuck": {number: each["stuck"][0] for number, each in enumerate(own, 1) if each["stuck"]},
            "replications": [each["means"] for each in own],
        }
        for variant, own in zip(study.variants, outcomes, strict=True)
    ]


def _measures(own: Sequence[Outcome], base: Sequence[Outcome]) -> Iterator[tuple[str, dict[str, Any]]]:
    """A change from the first variant is paired, so common random numbers narrow it."""
    for name in own[0]["means"]:
        pairs = [(each["means"][name], first["means"][name]) for each, first in zip(own, base, strict=True)]
        if values := [value for value, _ in pairs if value is not None]:
            changes = [value - first for value, first in pairs if value is not None and first is not None]
            change = interval(changes) if own is not base and changes else None
            yield name, interval(values) | {"change": change}


def _samples(outcomes: Sequence[Outcome], name: str) -> list[float]:
    return [value for each in outcomes for value in each["samples"][name]]


def _histogram(values: list[float], top: float) -> dict[str, Any]:
    counts, edges = np.histogram(values, _BINS, (0, top + 1))
    return {"edges_min": edges.round(1).tolist(), "counts": counts.tolist()}
