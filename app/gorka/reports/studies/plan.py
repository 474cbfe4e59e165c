"""The report of a plan."""

from collections.abc import Callable, Mapping, Sequence
from itertools import pairwise
from typing import Any

from gorka.analysis.shift.indicators import CAUSES
from gorka.language import localize, tr
from gorka.model.scenario import clock_time
from gorka.recording.shift import Cause
from gorka.reports.model import Bars, Curves, Report, ReportTable, Spans
from gorka.units import HOUR_S

Result = Mapping[str, Any]


def cause_name(cause: str) -> str:
    return localize(CAUSES[Cause(cause)])


def plan_report(plan: Result) -> Report:
    report, own, first = (
        Report(tr("Plan: {}", plan["name"])),
        plan["excess_min"],
        plan["excess_min_first_come"],
    )
    gain = tr(
        "Excess over the norms: {:.0f} min, against {:.0f} min with first come, first served. Gain: {:.1f} %."
    )
    report.words += [gain.format(own, first, 100 * (1 - own / first) if first else 0.0)]
    report.words += [
        tr(
            "Orders of work tried: {}. Rules that the checker found broken: {}.",
            plan["tries"] + 1,
            len(plan["violations"]),
        )
    ]
    report.words.append(
        tr(
            "T1 to T8 are the ends of: arrival inspection, break-up, accumulation, make-up, transfer, "
            "departure inspection, coupling the locomotive, and the final operations."
        )
    )
    report.warnings += map(localize, (*plan["warnings"], *plan["unmet"], *plan["violations"]))
    grid = _Grids(plan)
    train, track, wagons, time = (
        (tr("Train"), "train"),
        (tr("Track"), "track"),
        (tr("Wagons"), "wagons"),
        (tr("Time"), "time_s"),
    )
    stage = [(f"T{number}", f"t{number}_s") for number in range(9)]
    engine, mass, length = (
        (tr("Locomotive"), "locomotive"),
        (tr("Mass, t"), "mass_t"),
        (tr("Length, m"), "length_m"),
    )
    departure = (
        train,
        (tr("Index", sense="of a train"), "index"),
        time,
        track,
        wagons,
        mass,
        length,
        engine,
        (tr("Crew"), "crew"),
    )
    outcome = (
        train,
        (tr("Ran as"), "ran_as"),
        (tr("Planned"), "planned_s"),
        (tr("Actual"), "actual_s"),
        (tr("Late, min"), "late_min"),
    )
    causes = list(plan["waits_min_first_come"] | plan["waits_min"])
    waits = {
        name: [plan[key].get(cause, 0.0) for cause in causes]
        for name, key in ((tr("First come"), "waits_min_first_come"), (tr("The plan"), "waits_min"))
    }
    curves = {
        localize(name): ([s / HOUR_S for s, _ in own], [n for _, n in own])
        for name, own in plan["accumulation"].items()
    }
    report.add(
        grid(
            "outcome",
            tr("Plan and outcome"),
            *outcome,
            (tr("Main cause"), "cause"),
            (tr("Its share, min"), "cause_min"),
            use="brief",
        ),
        grid("departures", tr("Departures"), *departure, use="brief"),
        _stages(plan),
        grid(
            "break_up",
            tr("Trains to break up"),
            train,
            track,
            wagons,
            (tr("Arrived"), "arrived_s"),
            *stage[1:3],
            (tr("Shunter"), "shunter"),
        ),
        grid(
            "own_trains",
            tr("Trains made up here"),
            train,
            (tr("Formation"), "formation"),
            (tr("Bowl track"), "bowl_track"),
            wagons,
            mass,
            *stage[3:6],
        ),
        grid("ready", tr("Consists ready"), train, track, wagons, *stage[6:9]),
        grid(
            "light_engines", tr("Light engines"), engine, (tr("Way", sense="in or out"), "way"), time, train
        ),
        grid(
            "local_trips",
            tr("Local trips"),
            train,
            (tr("Front"), "track"),
            wagons,
            *stage[3:6],
            (tr("Handled"), "handled_s"),
            (tr("Collected"), "collected_s"),
        ),
        *exchange_parts(plan["exchanges"], plan["clock_s"]),
        Bars(tr("Waits by cause"), tr("min"), list(map(cause_name, causes)), waits if causes else {}),
        Curves(tr("Accumulation"), (tr("Hours from the start"), tr("Wagons")), curves),
        grid(
            "operations",
            tr("Operations"),
            train,
            (tr("Operation"), "operation"),
            (tr("Executor"), "executor"),
            (tr("Start", sense="of an operation"), "start_s"),
            (tr("End", sense="of an operation"), "end_s"),
            use="file",
        ),
    )
    return report


def exchanges_report(found: Result) -> Report:
    words = [tr("Costs are in the money of the scenario's rates; by default, in wagon-hours.")]
    return Report(
        tr("Two-group trains"), words, parts=[*exchange_parts(found["exchanges"], found["clock_s"])]
    )


def exchange_parts(choices: Sequence[Result], clock_s: float) -> tuple[ReportTable, Bars]:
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
            localize(each["reason"]) * (way == each["way"]),
        )
        for each, way, costs in options
    ]
    title = tr("Two-group trains: the cost of each way")
    series: dict[str, Sequence[float]] = {
        name: [costs[key] for *_, costs in options] for key, name in items.items() if options
    }
    return (
        ReportTable(
            "exchanges",
            title,
            (
                tr("Train"),
                tr("Time"),
                tr("Way", sense="of an exchange"),
                *items.values(),
                tr("In all"),
                tr("Taken", sense="of a way"),
            ),
            rows,
            "brief",
        ),
        Bars(
            title,
            tr("Cost"),
            [f"{each['train']}: {ways[way]}" for each, way, _ in options],
            series,
            stacked=True,
        ),
    )


def _clock(clock_s: float, time_s: float) -> str:
    return localize(clock_time(clock_s, time_s - (clock_s + time_s) % 60))


class _Grids:
    def __init__(self, plan: Result) -> None:
        self._plan = plan
        self._told: dict[str, Callable[[Any], str]] = {
            "way": lambda way: tr("Comes") if way == "in" else tr("Leaves")
        }
        self._told |= dict.fromkeys(
            ("operation", "executor", "cause", "shunter", "formation", "crew"), localize
        )

    def __call__(self, key: str, title: str, *columns: tuple[str, str], use: Any = "print") -> ReportTable:
        rows = [[self._cell(name, row[name]) for _, name in columns] for row in self._plan.get(key, ())]
        return ReportTable(key, title, [head for head, _ in columns], rows, use)

    def _cell(self, name: str, value: Any) -> Any:
        if value is not None and name.endswith("_s"):
            return _clock(self._plan["clock_s"], value)
        return self._told[name](value) if value and name in self._told else value


def _stages(plan: Result) -> Spans:
    times: dict[str, dict[str, float]] = {}
    for key, own in (
        ("arrivals", "in_s"),
        ("break_up", ""),
        ("own_trains", ""),
        ("ready", ""),
        ("departures", "out_s"),
    ):
        for row in plan[key]:
            times.setdefault(row["train"], {}).update(
                {own: row["time_s"]}
                if own
                else {k: v for k, v in row.items() if k[2:] == "_s" and v is not None}
            )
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
    return Spans(
        tr("Stages of each consist"),
        tr("Hours from the start"),
        trains,
        {k: v for k, v in series.items() if v},
    )
