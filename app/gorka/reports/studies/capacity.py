"""The report of a station's capacity."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from gorka.language import localize, tr
from gorka.model.messages import joined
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
    columns = tr("Element"), tr("Tracks"), tr("Work, min"), tr("Now"), *figures, tr("Moves at once")
    report.add(
        *_bottlenecks(found["bottlenecks"]),
        ReportTable("capacity", columns, rows, tr("Capacity, in trains a day"), "brief"),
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
        figures = hump["formula_trains_per_day"], hump["simulated_trains_per_day"]
        yield tr(
            "The customary formula gives the hump {:.0f} trains a day, and the simulation {:.0f}.", *figures
        )
    elif found["simulated_trains_per_day"]:
        yield tr(
            "The customary formula gives yard '{}' {:.0f} trains a day. In the simulation it passed {:.0f}, "
            "with any that the station made up.",
            *(found["yard"], found["formula_trains_per_day"], found["simulated_trains_per_day"]),
        )
    runs = found["runs"], found["hours"]
    yield tr(
        "Runs: {} of {:g} h. Intervals are for 95 %, and a difference within its interval is no gain.", *runs
    )


def _limit(kind: str, name: str) -> str:
    if kind == "wait":
        return tr(
            "No one change raises that beyond chance. The longest waits at the limit: {}.", cause_name(name)
        )
    if kind == "engine":
        return {
            "hump": tr("The hump limits it, for want of engines."),
            "make_up": tr("The engines that make up trains limit it."),
            "any": tr("The shunting engines limit it."),
        }[name]
    return {
        "crew": tr("The number of crews limits it: {}.", name),
        "track": tr("The tracks of yard '{}' limit it.", name),
        "hump": tr("The hump limits it."),
    }[kind]


def _change(kind: str, name: str) -> str:
    duties = {"hump": tr("humping"), "make_up": tr("making up"), "any": tr("any work")}
    return {
        "crew": tr("One more crew: {}", name),
        "engine": tr("One more engine: {}", duties.get(name)),
        "track": tr("One more track: {}", name),
        "hump": tr("Humping a fifth faster"),
    }[kind]


def _bottlenecks(ranked: Sequence[Mapping[str, Any]]) -> tuple[ReportTable, Bars]:
    rows: list[tuple[Any, ...]] = []
    for each in ranked:
        name = _change(each["kind"], each["name"])
        if own := each["difference"]:
            verdict = tr("a gain") if each["gain_trains_per_day"] else tr("no gain")
            rows.append((name, own["mean"], own["half"], own["n"], verdict))
        else:
            rows.append((name, None, None, None, tr("no gain: trains hardly wait for it")))
    title, gain = tr("Bottlenecks"), tr("More trains a day")
    columns = (
        tr("Change", sense="to a station"),
        gain,
        "±",
        tr("Runs", sense="of a simulation"),
        tr("Verdict"),
    )
    names, means, halves = ([row[at] for row in rows if row[1] is not None] for at in range(3))
    chart = Bars(title, gain, names, {"": means} if means else {}, errors=halves)
    return ReportTable("bottlenecks", columns, rows, title, "brief"), chart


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
    table = ReportTable(key, ("%", *names), [(name, *values) for name, values in series.items()], title)
    return table, Bars(title, "%", names, series, stacked=True, has_rest=True)


def _steps(steps: Sequence[Mapping[str, Any]]) -> tuple[ReportTable, Curves]:
    title, axes = tr("Raising the traffic"), (tr("Freight trains that come in a day"), tr("Those dealt with"))
    rows = [(e["offered"], e["carried"], e["runs"], tr("yes") * e["grows"]) for e in steps]
    return (
        ReportTable("steps", (*axes, tr("Runs", sense="of a simulation"), tr("A queue grows")), rows, title),
        Curves(title, axes, {"": ([e["offered"] for e in steps], [e["carried"] for e in steps])}, "dots"),
    )


def _throat(throat: Mapping[str, Any], number: int) -> tuple[Bars, ReportTable, ReportTable]:
    name, switches = throat["name"], throat["switches"]
    shares = {
        "load_pct": tr("Load", sense="of a switch"),
        "structural_pct": tr("Structural loss"),
        "technological_pct": tr("Technological loss"),
    }
    title, busiest = tr("Switch time: {}", name), switches[:_BUSIEST]
    ways = sorted(throat["channels"], key=lambda each: not each["parallel"])
    rows = [
        (joined(" – ", each["switches"]), each["moves_a_day"], tr("yes") * each["parallel"]) for each in ways
    ]
    series = {text: [each[key] for each in busiest] for key, text in shares.items()}
    of_switches = [(each["switch"], *map(each.get, shares)) for each in switches]
    columns = tr("Switches"), tr("Moves a day"), tr("At once")
    return (
        Bars(title, "%", [each["switch"] for each in busiest], series, stacked=True, has_rest=True),
        ReportTable(f"switches_{number}", (tr("Switch"), *shares.values()), of_switches, title, "file"),
        ReportTable(f"channels_{number}", columns, rows, tr("Channels: {}", name)),
    )
