"""The capacity of a station and of its elements, as `gorka capacity` reports it."""

from statistics import fmean
from typing import Any

from gorka.model.errors import RunError
from gorka.model.messages import Message
from gorka.progress import Progress
from gorka.recording.shift import HUMP
from gorka.studies.capacity.bottlenecks import bottlenecks, limit
from gorka.studies.capacity.saturation import Saturation, saturate, unsearched
from gorka.studies.capacity.trials import FREIGHT, Trial, Trials
from gorka.studies.replications.design import Variant
from gorka.studies.replications.executor import Executor

Result = dict[str, Any]


def capacity(variant: Variant, span_s: float, seed: int, executor: Executor, progress: Progress) -> Result:
    trials = Trials(variant, span_s, seed, executor, progress)
    trials.begin(Message("Raising the traffic"), (0.0, 0.35), 20)
    if not (found := saturate(trials)):
        text = Message(
            "The station kept up with all the traffic that was tried. Give it more freight trains."
        )
        raise RunError(text)
    peak, overload = found.peak, found.overload
    trials.begin(Message("Trying one more of each"), (0.35, 1.0), 35)
    ranked = bottlenecks(trials, variant.scenario, found)
    flow = next(iter(trials.mix))  # trains to break up, if there are any
    names = dict.fromkeys(name for each in trials.outcomes[overload] for name in each.uses)
    elements = [own for name in names if (own := _element(trials, name, overload))]
    first = max(
        (each for each in elements if each["kind"] == "yard"),
        key=lambda each: trials.use(overload, each["name"])[0].categories[flow],
        default={},
    )
    stuck = [text for trial in trials.of(None) for each in trials.outcomes[trial] for text in each.stuck]
    return _station(trials, found) | {
        "limit": limit(trials, found, ranked),
        "yard": first.get("name"),
        "formula_trains_per_day": first.get("formula_trains_per_day", 0.0),
        "simulated_trains_per_day": first.get("simulated_trains_per_day", 0.0),
        "elements": elements,
        "throats": [
            _throat(name, switches, ways, trials.each_carried(Trial())[0], trials.carried(peak))
            for name, (switches, ways) in trials.outcomes[Trial()][0].throats.items()
            if switches[0]["load_pct"]
        ],
        "bottlenecks": ranked,
        "steps": [
            {
                "flow": None if trial == Trial() else flow.value,
                "offered": round(trials.offered(trial), 1),
                "carried": round(trials.carried(trial), 1),
                "grows": trials.grows(trial),
                "runs": len(trials.outcomes[trial]),
            }
            for trial in trials.of(None)
        ],
        "warnings": [Message("A run could not finish: {}", text) for text in dict.fromkeys(stuck)][:3],
    }


def _station(trials: Trials, found: Saturation) -> Result:
    peak, overload = found.peak, found.overload
    carried = trials.estimate(trials.each_carried(peak))
    if found.chokes:
        carried["half"] = max(carried["half"], unsearched(trials, peak))
    a_day = {flow: share * carried["mean"] for flow, share in trials.mix.items()}
    loss = trials.difference(peak, overload)
    is_choked = found.chokes and loss["mean"] > loss["half"]
    return {
        "trains_per_day": round(carried["mean"], 1),
        "half_trains_per_day": round(carried["half"], 1),
        "wagons_per_day": round(sum(count * trials.wagons[flow] for flow, count in a_day.items())),
        **{f"{flow.value}_trains_per_day": round(a_day.get(flow, 0.0), 1) for flow in FREIGHT},
        "choked_trains_per_day": round(trials.carried(overload), 1) if is_choked else None,
        "runs": carried["n"],
    }


def _element(trials: Trials, name: str, overload: Trial) -> Result | None:
    """Its simulated figure is the most that it dealt with under any traffic."""
    (now, now_s), (loaded, loaded_s) = trials.use(Trial(), name), trials.use(overload, name)
    # A short run of light traffic may bring it no train.
    timed, timed_s = (now, now_s) if sum(now.work_s) else (loaded, loaded_s)
    if (formula := timed.formula_a_day(timed_s)) is None:
        return None
    most = max(use.trains_a_day(span_s) for use, span_s in (trials.use(t, name) for t in trials.of(None)))
    return {
        "name": name,
        "kind": "hump" if name == HUMP else "yard",
        "tracks": timed.servers,
        "occupation_min": round(fmean(timed.work_s) / 60, 1),
        "present_trains_per_day": round(now.trains_a_day(now_s), 1),
        "formula_trains_per_day": round(formula, 1),
        "simulated_trains_per_day": round(most, 1),
        "time_pct": now.shares_pct(now_s),
        "time_at_limit_pct": loaded.shares_pct(loaded_s),
    }


def _throat(name: str, switches: list[Result], ways: list[Result], present: float, most: float) -> Result:
    """The customary figure scales all freight trains until the busiest switch is never free."""
    return {
        "name": name,
        "formula_trains_per_day": round(100 * present / switches[0]["load_pct"], 1),
        "simulated_trains_per_day": round(most, 1),
        "parallel_moves": sum(each["parallel"] for each in ways),
        "switches": switches,
        "channels": ways,
    }
