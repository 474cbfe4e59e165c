"""The report of a station's capacity."""

from collections.abc import Mapping, Sequence
from typing import Any

from gorka._language import retell, tr
from gorka.formats._analyst._plan_report import cause_name
from gorka.formats._analyst._report import Bars, Curves, Grid, Report

_BUSIEST = 15


def capacity_report(found: Mapping[str, Any]) -> Report:
    report = Report(
        tr("Capacity: {}").format(retell(found["name"])), warnings=[*map(retell, found["warnings"])]
    )
    formula, simulated = found["formula_trains_per_day"], found["simulated_trains_per_day"]
    if simulated:
        told = tr(
            "Yard '{}' takes {:.0f} trains a day by the customary formula, and {:.0f} when traffic is "
            "raised. The formula gives {:.1f} times as many."
        )
        report.words.append(told.format(retell(found["yard"]), formula, simulated, formula / simulated))
    report.words.append(
        tr("Each figure is from one run of {:g} h, so a gain of one or two trains may be chance.").format(
            found["hours"]
        )
    )
    parts, unit = [*found["elements"], *found["throats"]], tr("Trains a day")
    names = [retell(each["name"]) for each in parts]
    figures: dict[str, Sequence[float]] = {
        tr("Formula"): [each["formula_trains_per_day"] for each in parts],
        tr("Simulated"): [each["simulated_trains_per_day"] for each in parts],
    }
    rows = [
        (
            name,
            each.get("tracks"),
            each.get("occupation_min"),
            each.get("present_trains_per_day"),
            *(own[i] for own in figures.values()),
            each.get("parallel_moves"),
        )
        for i, (name, each) in enumerate(zip(names, parts, strict=True))
    ]
    heads = tr("Element"), tr("Tracks"), tr("Work, min"), tr("Now"), *figures, tr("Moves at once")
    kinds = {
        "crew": tr("One more crew: {}"),
        "engine": tr("One more engine: {}"),
        "track": tr("One more track: {}"),
        "hump": tr("Humping a fifth faster"),
    }
    duties = {"hump": tr("humping"), "make_up": tr("making up"), "any": tr("any work")}
    gains = [
        (
            kinds[e["kind"]].format(duties[e["name"]] if e["kind"] == "engine" else retell(e["name"])),
            e["gain_trains_per_day"],
        )
        for e in found["bottlenecks"]
    ]
    report.add(
        Grid("capacity", tr("Capacity, in trains a day"), heads, rows, "brief"),
        Bars(tr("The formula and the simulation"), unit, names, figures),
        Grid("bottlenecks", tr("Bottlenecks"), (tr("Change"), tr("Gain, trains a day")), gains, "brief"),
        *_times(found["elements"], "time_pct", tr("Track time, at the present traffic")),
        *_times(found["elements"], "time_at_limit_pct", tr("Track time, at the limit")),
        _steps(found["steps"]),
    )
    for number, throat in enumerate(found["throats"], 1):
        report.add(*_throat(throat, number))
    return report


def _times(elements: Sequence[Mapping[str, Any]], key: str, title: str) -> tuple[Grid, Bars]:
    own = {"work": tr("Useful work"), "fixed": tr("Fixed work"), "free": tr("Free: the flow is uneven")}
    shares = sorted(
        {name for each in elements for name in each[key]},
        key=lambda name: ({"work": 0, "fixed": 1, "free": 3}.get(name, 2), name),
    )
    series: dict[str, Sequence[float]] = {
        own.get(name) or cause_name(name): [each[key].get(name, 0.0) for each in elements] for name in shares
    }
    names = [retell(each["name"]) for each in elements]
    return Grid(key, title, ("%", *names), [(name, *values) for name, values in series.items()]), Bars(
        title, "%", names, series, stacked=True, has_rest=True
    )


def _steps(steps: Sequence[Mapping[str, Any]]) -> Curves:
    series: dict[str, Any] = {}
    for flow, name in (("break_up", tr("More trains to break up")), ("transit", tr("More transit trains"))):
        if any(each["flow"] == flow for each in steps):
            own = [each for each in steps if each["flow"] in (flow, None)]
            series[name] = [each["offered"] for each in own], [each["carried"] for each in own]
    return Curves(
        tr("Raising the traffic"),
        (tr("Freight trains that come in a day"), tr("Those dealt with")),
        series,
        "dots",
    )


def _throat(throat: Mapping[str, Any], number: int) -> tuple[Bars, Grid, Grid]:
    name, switches = retell(throat["name"]), throat["switches"]
    shares = {
        "load_pct": tr("Load", "of a switch"),
        "structural_pct": tr("Structural loss"),
        "technological_pct": tr("Technological loss"),
    }
    title, busiest = tr("Switch time: {}").format(name), switches[:_BUSIEST]
    ways = sorted(throat["channels"], key=lambda each: not each["parallel"])
    rows = [
        (" – ".join(each["switches"]), each["moves_a_day"], tr("yes") * each["parallel"]) for each in ways
    ]
    return (
        Bars(
            title,
            "%",
            [each["switch"] for each in busiest],
            {text: [each[key] for each in busiest] for key, text in shares.items()},
            stacked=True,
            has_rest=True,
        ),
        Grid(
            f"switches_{number}",
            title,
            (tr("Switch"), *shares.values()),
            [(each["switch"], *map(each.get, shares)) for each in switches],
            "file",
        ),
        Grid(
            f"channels_{number}",
            tr("Channels: {}").format(name),
            (tr("Switches"), tr("Moves a day"), tr("At once")),
            rows,
        ),
    )
