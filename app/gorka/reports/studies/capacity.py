"""The report of a station's capacity."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from gorka.language import localize, tr
from gorka.reports.model import Bars, Curves, Report, ReportTable
from gorka.reports.studies.plan import cause_name

_BUSIEST = 15


def capacity_report(found: Mapping[str, Any]) -> Report:
    report = Report(tr("Capacity: {}", found["name"]), warnings=[*map(localize, found["warnings"])])
    report.words += _words(found)
    parts, unit = [*found["elements"], *found["throats"]], tr("Trains a day")
    names = [localize(each["name"]) for each in parts]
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
    gains, chart = _bottlenecks(found["bottlenecks"])
    report.add(
        gains,
        chart,
        ReportTable("capacity", tr("Capacity, in trains a day"), heads, rows, "brief"),
        Bars(tr("The formula and the simulation"), unit, names, figures),
        *_times(found["elements"], "time_pct", tr("Track time, at the present traffic")),
        *_times(found["elements"], "time_at_limit_pct", tr("Track time, at the limit")),
        *_steps(found["steps"]),
    )
    for number, throat in enumerate(found["throats"], 1):
        report.add(*_throat(throat, number))
    return report


def _words(found: Mapping[str, Any]) -> Iterator[str]:
    yield tr(
        "The station takes {:.1f} ± {:.1f} freight trains a day, with {:.0f} wagons.",
        found["trains_per_day"],
        found["half_trains_per_day"],
        found["wagons_per_day"],
    )
    if found["limit"]:
        yield _limit(**found["limit"])
    kinds = found["break_up_trains_per_day"], found["transit_trains_per_day"]
    if all(kinds):
        yield tr("Of those trains, {:.1f} are broken up and {:.1f} are transit, as in this shift.", *kinds)
    if found["choked_trains_per_day"] is not None:
        yield tr("If more come it chokes, and deals with only {:.1f} a day.", found["choked_trains_per_day"])
    hump = next((each for each in found["elements"] if each["kind"] == "hump"), None)
    if hump and found["limit"] and "hump" in found["limit"].values():  # itself, or its engines
        told = tr("The customary formula gives the hump {:.0f} trains a day, and the simulation {:.0f}.")
        yield told.format(hump["formula_trains_per_day"], hump["simulated_trains_per_day"])
    elif found["simulated_trains_per_day"]:
        told = tr(
            "The customary formula gives yard '{}' {:.0f} trains a day. In the simulation it passed {:.0f}, "
            "with any that the station made up."
        )
        yield told.format(
            localize(found["yard"]), found["formula_trains_per_day"], found["simulated_trains_per_day"]
        )
    told = tr("Runs: {} of {:g} h. Intervals are for 95 %, and a difference within its interval is no gain.")
    yield told.format(found["runs"], found["hours"])


def _limit(kind: str, name: str) -> str:
    if kind == "wait":
        told = tr("No one change raises that beyond chance. The longest waits at the limit: {}.")
        return told.format(cause_name(name))
    if kind == "engine":
        return {
            "hump": tr("The hump limits it, for want of engines."),
            "make_up": tr("The engines that make up trains limit it."),
            "any": tr("The shunting engines limit it."),
        }[name]
    return {
        "crew": tr("The number of crews limits it: {}."),
        "track": tr("The tracks of yard '{}' limit it."),
        "hump": tr("The hump limits it."),
    }[kind].format(localize(name))


def _bottlenecks(ranked: Sequence[Mapping[str, Any]]) -> tuple[ReportTable, Bars]:
    kinds = {
        "crew": tr("One more crew: {}"),
        "engine": tr("One more engine: {}"),
        "track": tr("One more track: {}"),
        "hump": tr("Humping a fifth faster"),
    }
    duties = {"hump": tr("humping"), "make_up": tr("making up"), "any": tr("any work")}
    rows: list[tuple[Any, ...]] = []
    for each in ranked:
        name = kinds[each["kind"]].format(
            duties[each["name"]] if each["kind"] == "engine" else localize(each["name"])
        )
        if own := each["difference"]:
            verdict = tr("a gain") if each["gain_trains_per_day"] else tr("no gain")
            rows.append((name, own["mean"], own["half"], own["n"], verdict))
        else:
            rows.append((name, None, None, None, tr("no gain: trains hardly wait for it")))
    heads = (
        tr("Change", sense="to a station"),
        tr("More trains a day"),
        "±",
        tr("Runs", sense="of a simulation"),
        tr("Verdict"),
    )
    tried = [row for row in rows if row[1] is not None]
    return ReportTable("bottlenecks", tr("Bottlenecks"), heads, rows, "brief"), Bars(
        tr("Bottlenecks"),
        tr("More trains a day"),
        [row[0] for row in tried],
        {"": [row[1] for row in tried]} if tried else {},
        errors=[row[2] for row in tried],
    )


def _times(elements: Sequence[Mapping[str, Any]], key: str, title: str) -> tuple[ReportTable, Bars]:
    own = {"work": tr("Useful work"), "fixed": tr("Fixed work"), "free": tr("Free: the flow is uneven")}
    shares = sorted(
        {name for each in elements for name in each[key]},
        key=lambda name: ({"work": 0, "fixed": 1, "free": 3}.get(name, 2), name),
    )
    series: dict[str, Sequence[float]] = {
        own.get(name) or cause_name(name): [each[key].get(name, 0.0) for each in elements] for name in shares
    }
    names = [localize(each["name"]) for each in elements]
    return ReportTable(key, title, ("%", *names), [(name, *values) for name, values in series.items()]), Bars(
        title, "%", names, series, stacked=True, has_rest=True
    )


def _steps(steps: Sequence[Mapping[str, Any]]) -> tuple[ReportTable, Curves]:
    title, axes = tr("Raising the traffic"), (tr("Freight trains that come in a day"), tr("Those dealt with"))
    rows = [(e["offered"], e["carried"], e["runs"], tr("yes") * e["grows"]) for e in steps]
    return (
        ReportTable("steps", title, (*axes, tr("Runs", sense="of a simulation"), tr("A queue grows")), rows),
        Curves(title, axes, {"": ([e["offered"] for e in steps], [e["carried"] for e in steps])}, "dots"),
    )


def _throat(throat: Mapping[str, Any], number: int) -> tuple[Bars, ReportTable, ReportTable]:
    name, switches = localize(throat["name"]), throat["switches"]
    shares = {
        "load_pct": tr("Load", sense="of a switch"),
        "structural_pct": tr("Structural loss"),
        "technological_pct": tr("Technological loss"),
    }
    title, busiest = tr("Switch time: {}", name), switches[:_BUSIEST]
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
        ReportTable(
            f"switches_{number}",
            title,
            (tr("Switch"), *shares.values()),
            [(each["switch"], *map(each.get, shares)) for each in switches],
            "file",
        ),
        ReportTable(
            f"channels_{number}",
            tr("Channels: {}", name),
            (tr("Switches"), tr("Moves a day"), tr("At once")),
            rows,
        ),
    )
