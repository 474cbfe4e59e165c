"""What one more crew, engine or track gains, and which of them limits a station."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from statistics import fmean
from typing import Any

from gorka.model.scenario import Category, Duty, Scenario
from gorka.recording.shift import HUMP
from gorka.studies.capacity.saturation import ALL_RUNS, FIRST_RUNS, Saturation, climb, unsearched
from gorka.studies.capacity.trials import Change, Trial, Trials

_LEAST_WAITED = 0.02  # of a run, in all waits for a crew or a track: one more could save no more than those


def bottlenecks(trials: Trials, scenario: Scenario, found: Saturation) -> list[dict[str, Any]]:
    """Return the changes by their gains. A difference within its interval is no gain."""
    too_much, changes = found.too_much, list(_changes(trials, scenario, found.overload))
    tried = [replace(too_much, change=each) for each in changes if _is_waited_for(trials, too_much, each)]
    trials.run(tried, FIRST_RUNS)
    hopeful = [each for each in tried if trials.difference(each, too_much)["mean"] > trials.one_train]
    trials.run(hopeful, ALL_RUNS)
    differences = {each.change: trials.difference(each, too_much) for each in tried}
    for trial in hopeful:
        if not _gain(differences[trial.change])["gain_trains_per_day"] and trials.grows(trial):
            continue
        peak = climb(trials, trial)  # if it has kept up with all that came, its gain was cut off
        differences[trial.change] = own = trials.difference(peak, found.peak if found.chokes else too_much)
        if found.chokes:
            own["half"] = max(own["half"], unsearched(trials, peak), unsearched(trials, found.peak))
    rows = [each._asdict() | _gain(differences.get(each)) for each in changes]
    return sorted(rows, key=lambda row: (-row["gain_trains_per_day"], not row["difference"]))


def limit(trials: Trials, found: Saturation, ranked: list[dict[str, Any]]) -> dict[str, str] | None:
    """Return what gains most. If nothing gains, return what the trains in the station wait for most."""
    if ranked and ranked[0]["gain_trains_per_day"]:
        return {key: ranked[0][key] for key in Change._fields}
    outcomes = trials.outcomes[found.peak if found.chokes else found.overload]
    waits_s = sum((each.waits_s for each in outcomes), Counter[str]())
    return {"kind": "wait", "name": waits_s.most_common(1)[0][0]} if waits_s else None


def _gain(difference: dict[str, Any] | None) -> dict[str, Any]:
    if not difference:
        return {"gain_trains_per_day": 0.0, "difference": None}
    mean, half = round(difference["mean"], 1) + 0.0, round(difference["half"], 1)
    return {
        "gain_trains_per_day": mean if mean > half else 0.0,
        "difference": difference | {"mean": mean, "half": half},
    }


def _is_waited_for(trials: Trials, trial: Trial, change: Change) -> bool:
    waited_s = fmean(each.wanted_s[change] for each in trials.outcomes[trial])
    return change.kind in ("engine", "hump") or waited_s > _LEAST_WAITED * trials.span_s


def _changes(trials: Trials, scenario: Scenario, overload: Trial) -> Iterator[Change]:
    uses = [each.uses for each in trials.outcomes[overload]]
    used = list(dict.fromkeys(name for own in uses for name, use in own.items() if use.work_s))
    processes = (process for name, process in scenario.processes.items() if name != Category.LOCAL)
    on_trains = {each.executor for process in processes for each in process}
    duties = {each.duty for each in scenario.engines}
    yield from (Change("crew", name) for name in scenario.crews if name in on_trains)
    yield from (Change("engine", duty.value) for duty in Duty if duty in duties)
    yield from (Change("track", name) for name in used if name != HUMP)
    if HUMP in used:
        yield Change("hump", HUMP)
