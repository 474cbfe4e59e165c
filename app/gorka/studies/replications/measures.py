"""What one replication gives, and the statistics over all."""

import math
from collections.abc import Sequence
from statistics import fmean
from typing import Any

import numpy as np

from gorka.analysis.shift.stages import DWELLS, dwells_min, stages_of, wagon_dwell_min
from gorka.analysis.shift_index import shift_of
from gorka.model.scenario import Exchange
from gorka.recording.recording import Recording
from gorka.recording.shift import HUMP, Cause, Nature
from gorka.sim.simulation import run_by_norms
from gorka.sim.yard.eligibility import TrackEligibility
from gorka.studies.replications.design import Study, replication
from gorka.studies.replications.executor import unpacked
from gorka.units import DAY_S, HOUR_S

Outcome = dict[str, Any]
_BINS = 24


def replicate(variant: bytes, duration_s: float, warm_up_s: float, seed: int, number: int) -> Outcome:
    design, station = unpacked(variant)
    return measured(
        run_by_norms(TrackEligibility(station, replication(design, duration_s, seed, number)), duration_s),
        warm_up_s,
    )


def measured(run: Recording, from_s: float) -> Outcome:
    shift = shift_of(run)
    scenario, to_s = shift.scenario, shift.scenario.duration_s
    days, samples = (to_s - from_s) / DAY_S, dwells_min(stages_of(run), from_s, to_s)

    def within_s(start_s: float, end_s: float) -> float:
        return max(min(end_s, to_s) - max(start_s, from_s), 0.0)

    def booked_h(executors: Sequence[str]) -> float:
        return (
            sum(within_s(each.start_s, each.end_s) for each in shift.bookings if each.executor in executors)
            / HOUR_S
        )

    waits = [each for each in shift.activities if each.nature is Nature.WAIT and not each.echo]
    came = [log for log in shift.trains if log.due_s is not None and from_s <= log.due_s < to_s]
    choices = [each for each in shift.choices if each.time_s >= from_s]
    means = {name: fmean(values) if values else None for name, values in samples.items()} | {
        "wagon_dwell_min": wagon_dwell_min(run, from_s, to_s),
        "outside_min": fmean((log.entered_s or to_s) - (log.due_s or 0) for log in came) / 60
        if came
        else None,
        "waits_min": sum(within_s(each.start_s, each.end_s) for each in waits) / 60 / len(came)
        if came
        else None,
        "crew_waits_min": sum(within_s(e.start_s, e.end_s) for e in waits if e.cause is Cause.CREW)
        / 60
        / len(came)
        if came
        else None,
        "trains_a_day": sum(from_s <= (log.left_s or -1) < to_s for log in shift.trains) / days,
        "hump_use_pct": 100 * booked_h([HUMP]) / 24 / days,
        "shunter_h_a_day": booked_h(list(shift.engines)) / days,
        "cost_a_day": (
            _wagon_and_idle_cost(run, from_s, to_s) + scenario.costs.shunter_h * booked_h(list(shift.engines))
        )
        / days,
        "over_hump_pct": 100 * fmean(each.way is Exchange.HUMP for each in choices) if choices else None,
    }
    rounded = {name: [round(value, 2) for value in values] for name, values in samples.items()}
    return {"means": means, "samples": rounded, "stuck": run.summary["stuck"][:1]}


def _wagon_and_idle_cost(run: Recording, from_s: float, to_s: float) -> float:
    """Wagons count from when they are due; locomotives and crews while a two-group train keeps them idle."""
    shift, rates = shift_of(run), shift_of(run).scenario.costs
    logs = {log.number: log for log in shift.trains}
    changes = [(0.0, run.summary["wagons_initial"])]
    changes += [(log.due_s, len(log.wagons)) for log in shift.trains if log.due_s is not None]
    changes += [(log.left_s, -len(log.wagons_out)) for log in shift.trains if log.left_s is not None]
    cost = rates.wagon_h * sum(count * (to_s - min(max(time_s, from_s), to_s)) for time_s, count in changes)
    for choice in shift.choices:
        log = logs.get(f"{choice.train}/2", logs[choice.train])
        section = shift.scenario.section_of(log.to_line)
        for rate, turnaround_s in (
            (rates.locomotive_h, section.locomotive_s),
            (rates.crew_h, section.crew_s),
        ):
            cost += rate * max(
                min(log.departed_s or to_s, to_s) - max(choice.time_s + turnaround_s, from_s), 0
            )
    return cost / HOUR_S


def interval(values: Sequence[float]) -> dict[str, Any]:
    """Return the mean with half its 95 % confidence interval, which one value is too few for."""
    from scipy.special import stdtrit

    count = len(values)
    half = float(stdtrit(count - 1, 0.975) * np.std(values, ddof=1) / math.sqrt(count)) if count > 1 else None
    return {"mean": fmean(values) if values else None, "half": half, "n": count}


def statistics(study: Study, outcomes: Sequence[Sequence[Outcome]]) -> list[dict[str, Any]]:
    """Take [variant, replication]. A difference is paired, so common random numbers narrow it."""
    tops = {
        name: max((v for own in outcomes for each in own for v in each["samples"][name]), default=0)
        for name in DWELLS
    }
    found = []
    for variant, own in zip(study.variants, outcomes, strict=True):
        measures, histograms = {}, {}
        for name in own[0]["means"]:
            pairs = [
                (each["means"][name], first["means"][name])
                for each, first in zip(own, outcomes[0], strict=True)
            ]
            if values := [value for value, _ in pairs if value is not None]:
                changes = [value - first for value, first in pairs if value is not None and first is not None]
                measures[name] = interval(values) | {
                    "change": interval(changes) if own is not outcomes[0] and changes else None
                }
        for name in DWELLS:
            if values := [value for each in own for value in each["samples"][name]]:
                counts, edges = np.histogram(values, _BINS, (0, tops[name] + 1))
                histograms[name] = {"edges_min": edges.round(1).tolist(), "counts": counts.tolist()}
        stuck = {number: each["stuck"][0] for number, each in enumerate(own, 1) if each["stuck"]}
        replications = [each["means"] for each in own]
        found.append(
            {
                "name": variant.name,
                "measures": measures,
                "histograms": histograms,
                "stuck": stuck,
                "replications": replications,
            }
        )
    return found
