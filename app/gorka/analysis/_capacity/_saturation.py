"""Raise the traffic until the queue outside grows without end, and see what gets through."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

from gorka._progress import Progress
from gorka.analysis._capacity._throats import channels, switch_times, throats_of
from gorka.analysis._capacity._yards import uses
from gorka.analysis._shift_index import shift_of
from gorka.analysis._study._design import Variant, replication
from gorka.analysis._study._spread import Spread, packed, unpacked
from gorka.operations._break_up import HUMP
from gorka.operations._fitting import Fitting
from gorka.operations._shift_run import run_by_norms
from gorka.record._scenario import Category, Duty
from gorka.track._spec import Role

WARM_UP_S = 12 * 3600.0
_DAY_S = 86_400.0
_QUICKER = 1.2
_RAISE, _MOST_STEPS = 1.6, 12
_GROWTH = 0.06  # of the trains that came: by so much the queue has grown
_ROLES = (Role.RECEIVING, Role.BOWL, Role.DEPARTURE, Role.TRANSIT)

Result = dict[str, Any]


@dataclass(frozen=True)
class Trial:
    flow: Category | None = None  # whose trains are raised
    scale: float = 1.0
    more: tuple[str, str] | None = None  # "crew", "engine", "track" or "hump" for its speed, and which


def try_out(variant: bytes, span_s: float, seed: int, trial: Trial) -> Result:
    design, station = unpacked(variant)
    raised = replace(design.arrivals, scale={trial.flow: trial.scale} if trial.flow else {})
    to_s, kind, which = WARM_UP_S + span_s, *(trial.more or ("", ""))
    scenario, twins = replication(replace(design, arrivals=raised), to_s, seed, 0), []
    if kind == "crew":
        scenario = replace(scenario, crews=scenario.crews | {which: scenario.crews[which] + 1})
    elif kind == "engine":
        like = next(each for each in scenario.engines if each.duty == which)
        extra = replace(like, name=f"{like.name}′", track=f"{like.track}′")
        scenario, twins = replace(scenario, engines=(*scenario.engines, extra)), [like.track]
    elif kind == "hump":
        station = replace(
            station, humps=tuple(replace(h, speed_ms=_QUICKER * h.speed_ms) for h in station.humps)
        )
    elif kind == "track":
        twins = [
            [track.name for track in station.tracks if track.yard == which and track.roles & set(_ROLES)][-1]
        ]
    fitting = Fitting(station, scenario)
    run = run_by_norms(fitting.with_twins(twins) if twins else fitting, to_s, routes=True)
    logs = [
        log
        for log in shift_of(run).trains
        if log.due_s is not None and log.category is not Category.PASSENGER
    ]
    came = [log for log in logs if (log.due_s or 0) >= WARM_UP_S]
    done_s = sorted(
        s for log in logs if (s := log.break_up_s[1] if log.break_up_s else log.departed_s) and s >= WARM_UP_S
    )
    queued = [
        sum((log.due_s or 0) <= at_s < (log.entered_s or 1e12) for log in logs)
        for at_s in (WARM_UP_S, to_s - 1)
    ]
    used = uses(run, WARM_UP_S, to_s)
    found = {
        "offered": len(came) * _DAY_S / span_s,
        "carried": len(done_s) * _DAY_S / span_s,
        "grows": queued[1] - queued[0] > max(_GROWTH * len(came), 3),
        "stuck": run.summary["stuck"][:1],
        "uses": used,
    }
    if trial.flow is None:
        found["throats"] = {
            each.name: (
                switch_times(run, each, WARM_UP_S, to_s),
                channels(run, fitting.layout, each, to_s / _DAY_S),
            )
            for each in throats_of(fitting.layout)
        }
    return found


def capacity(variant: Variant, span_s: float, seed: int, spread: Spread, progress: Progress) -> Result:
    data, tried = packed(variant), dict[Trial, Result]()

    def run(trials: list[Trial], stage: str, share: float) -> None:
        progress(stage, share)
        for trial, result in spread(try_out, {each: (data, span_s, seed, each) for each in trials}):
            tried[trial] = result
            progress(
                stage, share + 0.4 * sum(each in tried for each in trials) / len(trials) * (share >= 0.5)
            )

    flows = [
        flow
        for flow in (Category.BREAK_UP, Category.TRANSIT)
        if any(t.category is flow for t in variant.scenario.trains)
    ]
    limits = {flow: Trial(flow, _RAISE if flow is flows[0] else _RAISE**4) for flow in flows}
    run([Trial(), *limits.values()], "Raising the traffic", 0.0)
    for step in range(_MOST_STEPS):
        if not (calm := [flow for flow in flows if not tried[limits[flow]]["grows"]]):
            break
        limits |= {flow: Trial(flow, limits[flow].scale * _RAISE) for flow in calm}
        run([limits[flow] for flow in calm], "Raising the traffic", 0.1 + 0.03 * step)
    present, main = tried[Trial()], limits[flows[0]]
    # One more of something is tried under still more traffic, or its gain would be cut off.
    beyond = replace(
        main, scale=main.scale * min(max(1.5 * tried[main]["carried"] / tried[main]["offered"], 0.4), 1.5)
    )
    extras = [replace(beyond, more=more) for more in _more(variant, present)]
    run([beyond, *extras], "Trying one more of each", 0.5)

    elements = []
    for name, use in present["uses"].items():
        if (formula := use.formula_a_day(span_s)) is not None:
            is_transit = use.categories.most_common(1)[0][0] is Category.TRANSIT
            at_limit = tried[limits[Category.TRANSIT] if is_transit else main]["uses"].get(name)
            elements.append(
                {
                    "name": name,
                    "kind": "hump" if name == HUMP else "yard",
                    "tracks": use.servers,
                    "occupation_min": round(sum(use.work_s) / len(use.work_s) / 60, 1),
                    "present_trains_per_day": round(use.trains_a_day(span_s), 1),
                    "formula_trains_per_day": round(formula, 1),
                    "simulated_trains_per_day": round(at_limit.trains_a_day(span_s) if at_limit else 0.0, 1),
                    "time_pct": use.shares_pct(span_s),
                    "time_at_limit_pct": at_limit.shares_pct(span_s) if at_limit else {},
                    "receives": use.categories[flows[0]],
                }
            )
    first = max(
        (each for each in elements if each["kind"] == "yard"), key=lambda each: each["receives"], default={}
    )
    gains = [
        {
            "kind": each.more[0],
            "name": each.more[1],
            "gain_trains_per_day": round(tried[each]["carried"] - tried[beyond]["carried"], 1),
        }
        for each in extras
        if each.more
    ]
    return {
        "yard": first.get("name"),
        "formula_trains_per_day": first.get("formula_trains_per_day", 0.0),
        "simulated_trains_per_day": first.get("simulated_trains_per_day", 0.0),
        "elements": [{key: value for key, value in each.items() if key != "receives"} for each in elements],
        "throats": [
            _throat(name, switches, ways, present["carried"], tried[main]["carried"])
            for name, (switches, ways) in present["throats"].items()
            if switches[0]["load_pct"]
        ],
        "bottlenecks": sorted(gains, key=lambda each: -each["gain_trains_per_day"]),
        "steps": [
            {
                "flow": trial.flow.value if trial.flow else None,
                "offered": round(own["offered"], 1),
                "carried": round(own["carried"], 1),
                "grows": own["grows"],
            }
            for trial, own in sorted(tried.items(), key=lambda item: (item[0].flow or "", item[0].scale))
            if not trial.more
        ],
        "warnings": [
            f"A run could not finish: {text}"
            for text in dict.fromkeys(t for each in (Trial(), *limits.values()) for t in tried[each]["stuck"])
        ],
    }


def _more(variant: Variant, present: Result) -> Iterator[tuple[str, str]]:
    scenario = variant.scenario
    on_trains = {
        each.executor
        for name, process in scenario.processes.items()
        if name != Category.LOCAL
        for each in process
    }
    yield from (("crew", name) for name in scenario.crews if name in on_trains)
    yield from (
        ("engine", duty.value) for duty in Duty if any(each.duty is duty for each in scenario.engines)
    )
    yield from (("track", name) for name, use in present["uses"].items() if name != HUMP and use.ends_s)
    if HUMP in present["uses"]:
        yield "hump", HUMP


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
