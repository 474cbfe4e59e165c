"""The report of a plan."""

from collections.abc import Mapping, Sequence
from functools import partial
from itertools import pairwise
from typing import Any

from gorka.analysis.shift.indicators import CAUSES
from gorka.language import localize, tr
from gorka.model.messages import Message
from gorka.model.scenario import clock_time
from gorka.recording.shift import Cause
from gorka.reports.model import Bars, Cell, Curves, Report, ReportTable, Spans
from gorka.units import HOUR_S

Result = Mapping[str, Any]
_HEADINGS: dict[str, str] = {
    "train": Message("Train"),
    "track": Message("Track"),
    "wagons": Message("Wagons"),
    "time_s": Message("Time"),
    "locomotive": Message("Locomotive"),
    "mass_t": Message("Mass, t"),
    "length_m": Message("Length, m"),
    "index": Message("Index", sense="of a train"),
    "crew": Message("Crew"),
    "ran_as": Message("Ran as"),
    "planned_s": Message("Planned"),
    "actual_s": Message("Actual"),
    "late_min": Message("Late, min"),
    "cause": Message("Main cause"),
    "cause_min": Message("Its share, min"),
    "arrived_s": Message("Arrived"),
    "shunter": Message("Shunter"),
    "formation": Message("Formation"),
    "bowl_track": Message("Bowl track"),
    "way": Message("Way", sense="in or out"),
    "handled_s": Message("Handled"),
    "collected_s": Message("Collected"),
    "operation": Message("Operation"),
    "executor": Message("Executor"),
    "start_s": Message("Start", sense="of an operation"),
    "end_s": Message("End", sense="of an operation"),
    **{f"t{stage}_s": f"T{stage}" for stage in range(1, 9)},
}
_USES: dict[str, Any] = {"outcome": "brief", "departures": "brief", "operations": "file"}


def cause_name(cause: str) -> str:
    return localize(CAUSES[Cause(cause)])


def plan_report(plan: Result) -> Report:
    own, first = plan["excess_min"], plan["excess_min_first_come"]
    words = [
        tr(
            "Excess over the norms: {:.0f} min, against {:.0f} min with first come, first served. "
            "Gain: {:.1f} %.",
            *(own, first, 100 * (1 - own / first) if first else 0.0),
        ),
        tr(
            "Orders of work tried: {}. Rules that the checker found broken: {}.",
            *(plan["tries"] + 1, len(plan["violations"])),
        ),
        tr(
            "T1 to T8 are the ends of: arrival inspection, break-up, accumulation, make-up, transfer, "
            "departure inspection, coupling the locomotive, and the final operations."
        ),
    ]
    warnings = list(map(localize, (*plan["warnings"], *plan["unmet"], *plan["violations"])))
    causes = list(plan["waits_min_first_come"] | plan["waits_min"])
    waits = {
        name: [plan[key].get(cause, 0.0) for cause in causes]
        for name, key in ((tr("First come"), "waits_min_first_come"), (tr("The plan"), "waits_min"))
    }
    curves = {
        name: ([time_s / HOUR_S for time_s, _ in own], [count for _, count in own])
        for name, own in plan["accumulation"].items()
    }
    report, table = Report(tr("Plan: {}", plan["name"]), words, warnings), partial(_table, plan)
    report.add(
        table("outcome", tr("Plan and outcome"), "train ran_as planned_s actual_s late_min cause cause_min"),
        table(
            "departures", tr("Departures"), "train index time_s track wagons mass_t length_m locomotive crew"
        ),
        _stages(plan),
        table("break_up", tr("Trains to break up"), "train track wagons arrived_s t1_s t2_s shunter"),
        table(
            "own_trains", tr("Trains made up here"), "train formation bowl_track wagons mass_t t3_s t4_s t5_s"
        ),
        table("ready", tr("Consists ready"), "train track wagons t6_s t7_s t8_s"),
        table("light_engines", tr("Light engines"), "locomotive way time_s train"),
        table("local_trips", tr("Local trips"), "train track wagons t3_s t4_s t5_s handled_s collected_s"),
        *_exchanges(plan["exchanges"], plan["clock_s"]),
        Bars(tr("Waits by cause"), tr("min"), list(map(cause_name, causes)), waits if causes else {}),
        Curves(tr("Accumulation"), (tr("Hours from the start"), tr("Wagons")), curves),
        table("operations", tr("Operations"), "train operation executor start_s end_s"),
    )
    return report


def _table(plan: Result, key: str, title: str, fields: str) -> ReportTable:
    def cell(name: str, value: Any) -> Cell:
        if value is not None and name.endswith("_s"):
            return _clock(plan["clock_s"], value)
        return (tr("Comes") if value == "in" else tr("Leaves")) if name == "way" else value

    headings = _HEADINGS | ({"track": Message("Front")} if key == "local_trips" else {})
    rows = [[cell(name, row[name]) for name in fields.split()] for row in plan.get(key, ())]
    columns = [localize(headings[name]) for name in fields.split()]
    return ReportTable(key, columns, rows, title, _USES.get(key, "print"))


def exchanges_report(found: Result) -> Report:
    words = [tr("Costs are in the money of the scenario's rates; by default, in wagon-hours.")]
    report = Report(tr("Two-group trains"), words)
    report.parts += _exchanges(found["exchanges"], found["clock_s"])
    return report


def _exchanges(choices: Sequence[Result], clock_s: float) -> tuple[ReportTable, Bars]:
    ways = {"yard": tr("By a shunter"), "hump": tr("Over the hump")}
    items = {
        "wagons": tr("Wagons"),
        "shunters": tr("Shunters"),
        "locomotive": tr("Locomotive"),
        "crew": tr("Crew"),
        "other_trains": tr("Other trains"),
    }
    options = [(each, way, costs) for each in choices for way, costs in each["costs"].items()]
    rows = [
        (
            each["train"],
            _clock(clock_s, each["time_s"]),
            ways[way],
            *costs.values(),
            round(sum(costs.values()), 1),
            each["reason"] if way == each["way"] else "",
        )
        for each, way, costs in options
    ]
    title = tr("Two-group trains: the cost of each way")
    series: dict[str, Sequence[float]] = {
        name: [costs[key] for *_, costs in options] for key, name in items.items() if options
    }
    first = tr("Train"), tr("Time"), tr("Way", sense="of an exchange")
    columns = *first, *items.values(), tr("In all"), tr("Taken", sense="of a way")
    names = [f"{each['train']}: {ways[way]}" for each, way, _ in options]
    chart = Bars(title, tr("Cost"), names, series, stacked=True)
    return ReportTable("exchanges", columns, rows, title, "brief"), chart


def _clock(clock_s: float, time_s: float) -> str:
    return clock_time(clock_s, time_s - (clock_s + time_s) % 60)


def _stages(plan: Result) -> Spans:
    times: dict[str, dict[str, float]] = {}
    ends = {"arrivals": "in_s", "departures": "out_s"}
    for key in ("arrivals", "break_up", "own_trains", "ready", "departures"):
        for row in plan[key]:
            stages = {name: time_s for name, time_s in row.items() if name[2:] == "_s" and time_s is not None}
            times.setdefault(row["train"], {}).update({ends[key]: row["time_s"]} if key in ends else stages)
    names = {
        "t1_s": tr("T1, arrival inspection"),
        "t2_s": tr("T2, break-up"),
        "t4_s": tr("T4, make-up"),
        "t5_s": tr("T5, transfer"),
        "t6_s": tr("T6, departure inspection"),
        "t7_s": tr("T7, locomotive"),
        "t8_s": tr("T8, final operations"),
        "out_s": tr("Until it leaves"),
    }
    trains = sorted(
        (train for train, own in times.items() if len(own) > 1), key=lambda train: min(times[train].values())
    )
    series: dict[str, list[tuple[int, float, float]]] = {name: [] for name in names.values()}
    for row, train in enumerate(trains):
        for (_, start_s), (key, end_s) in pairwise(sorted(times[train].items(), key=lambda item: item[1])):
            series[names.get(key, names["out_s"])].append((row, start_s / HOUR_S, end_s / HOUR_S))
    shown = {name: spans for name, spans in series.items() if spans}
    return Spans(tr("Stages of each consist"), tr("Hours from the start"), trains, shown)
