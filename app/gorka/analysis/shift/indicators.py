"""The figures by which a shift is judged, and how two runs differ in them."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import pairwise
from statistics import fmean
from typing import Any

from gorka.analysis.cargo import indicators as cargo
from gorka.analysis.cargo.fronts import LORRY, front_executors
from gorka.analysis.cargo.indicators import MINUTES, TONNES, Figure
from gorka.analysis.cargo.loads import gross_kg
from gorka.analysis.shift.same_trains import same_trains
from gorka.analysis.shift_index import index_of, is_inbound, own_waits, shift_of, track_name
from gorka.model.messages import Message
from gorka.model.scenario import Category
from gorka.recording.recording import Recording
from gorka.recording.shift import Activity, ActivityKind, Cause, Nature, Shift
from gorka.units import HOUR_S, J_PER_KWH

CAUSES = {
    Cause.NO_TRACK: Message("No free track"),
    Cause.NO_ROOM: Message("No room in the bowl"),
    Cause.ROUTE: Message("Hostile route"),
    Cause.HUMP: Message("Hump busy"),
    Cause.ENGINE: Message("No shunter"),
    Cause.LOCOMOTIVE: Message("No train locomotive"),
    Cause.CREW: Message("No crew"),
    Cause.TIMETABLE: Message("Timetable"),
    Cause.HELD: Message("Held by the dispatcher"),
    Cause.DISTURBANCE: Message("Disturbance"),
    Cause.STORE: Message("Store full or empty"),
    Cause.LORRY: Message("Lorry missing or in the way"),
    Cause.MACHINE: Message("Crane or forklift busy"),
    Cause.HOURS: Message("Front shut"),
}
_METHODS = {"hump": Message("Break-up over the hump"), "kick": Message("Break-up by kicks")}
_SKATES = {
    ActivityKind.LAYING_SKATES: Message("Lay skates"),
    ActivityKind.LIFTING_SKATES: Message("Take away skates"),
}
_BREAK_UP = ("method", "break_up_s", "break_up_end_s", "break_up_took_s", "break_up_kwh")
_COMPARED = ("track", "arrived_s", *_BREAK_UP, "made_up_s", "departed_s", "wagons", "waited_s")


@dataclass(frozen=True)
class Indicator:
    """Group and name together are unique."""

    group: str
    name: str
    value: float | None  # in `unit`; None where there was nothing to take a mean of
    unit: str  # "" for a count
    method: str = ""  # "hump" or "kick", if its group is about one way of breaking up


def indicators(recording: Recording) -> tuple[Indicator, ...]:
    """Return a shift's indicators, group by group. docs/indicators.md defines them."""
    shift, index = shift_of(recording), index_of(recording)
    machines, use = front_executors(recording), list(_use(shift, recording.duration_s))
    waits = defaultdict(list)
    for wait in own_waits(recording):
        waits[index.operation(wait.parent or 0).action == LORRY].append(wait)
    groups = {
        Message("Traffic"): _traffic(recording, shift),
        Message("Dwell of trains"): _train_dwell(shift),
        Message("Dwell of wagons by yard"): _yard_dwell(recording, shift),
        Message("Accumulation"): _accumulation(shift, recording.duration_s),
        Message("Use"): (figure for figure in use if figure[0] not in machines),
        Message("Waits by cause"): _waits(waits[False]),
        Message("Prolonging delays"): _delays(shift),
        **{group: _break_up(shift, method) for method, group in _METHODS.items()},
        Message("Unloaded from wagons"): cargo.handled(recording, inward=False),
        Message("Loaded into wagons"): cargo.handled(recording, inward=True),
        Message("Use of the fronts' machines"): (figure for figure in use if figure[0] in machines),
        Message("Lorries"): cargo.lorries(recording),
        Message("Lorries' waits by cause"): (figure for figure in _waits(waits[True]) if figure[1]),
        Message("Passengers"): cargo.passengers(recording),
        Message("Cargo balance"): cargo.balance(recording),
        Message("Record"): _record(shift),
    }
    methods = {group: method for method, group in _METHODS.items()}
    return tuple(
        Indicator(group, *figure, methods.get(group, "")) for group, own in groups.items() for figure in own
    )


def compare(recording: Recording, other: Recording) -> dict[str, Any]:
    """Return how `other` differs from `recording`, ready for JSON.

    `indicators` is a list of `group`, `name`, `unit`, `first`, `second` and `change` (second − first).
    `trains` is a list of `train`, `changed`, and `first`, `second` and `change`, each with the keys `track`,
    `arrived_s`, `method`, `break_up_s` (its start), `break_up_end_s`, `break_up_took_s`, `break_up_kwh`,
    `made_up_s`, `departed_s`, `wagons` and `waited_s`. What a run lacks is None. A train's number is `train`
    in the first run that has it, and `ran_as` in the second. It also has `formation`, `shared_wagons`, and
    `only_in`, which is "first", "second" or None.
    """
    values = [{(i.group, i.name, i.unit): i.value for i in indicators(run)} for run in (recording, other)]
    groups = list(dict.fromkeys(key[0] for key in values[0] | values[1]))
    rows = []
    for key in sorted(values[0] | values[1], key=lambda key: groups.index(key[0])):
        first, second = (each.get(key) for each in values)
        names = dict(zip(("group", "name", "unit"), key, strict=True))
        rows.append(names | {"first": first, "second": second, "change": _change(first, second)})
    facts, trains = [_train_facts(run) for run in (recording, other)], []
    for pair in same_trains(recording, other):
        one, two = (
            own[log.number] if log else dict.fromkeys(_COMPARED)
            for own, log in zip(facts, (pair.first, pair.second), strict=True)
        )
        trains.append(
            {
                "train": pair.either.number,
                "ran_as": pair.second.number if pair.second else None,
                "only_in": "second" if not pair.first else None if pair.second else "first",
                "formation": pair.either.formation or None,
                "shared_wagons": pair.shared_wagons,
                "changed": one != two or (pair.shared_wagons or 0) < len(pair.either.wagons),
                "first": one,
                "second": two,
                "change": {key: _change(one[key], two[key]) for key in _COMPARED},
            }
        )
    return {"indicators": rows, "trains": trains}


def waits_by_train_s(shift: Shift) -> dict[str, float]:
    """Return how long each train had at least one operation waiting."""
    spans = defaultdict(list)
    for activity in shift.activities:
        if activity.nature is Nature.WAIT:
            spans[activity.train].append((activity.start_s, activity.end_s))
    return {train.number: _covered_s(spans[train.number]) for train in shift.trains}


def _change(first: Any, second: Any) -> float | None:
    return second - first if isinstance(first, int | float) and isinstance(second, int | float) else None


def _train_facts(recording: Recording) -> dict[str, dict[str, Any]]:
    shift, facts = shift_of(recording), {}
    waited_s = waits_by_train_s(shift)
    for train in shift.trains:
        break_up: tuple[Any, ...] = (None,) * len(_BREAK_UP)
        if train.break_up_s:
            from_s, to_s = train.break_up_s
            break_up = train.method, from_s, to_s, to_s - from_s, train.break_up_j / J_PER_KWH
        stages = train.arrived_s, *break_up, train.made_up_s, train.departed_s
        values = (track_name(recording, train.track), *stages, len(train.wagons), waited_s[train.number])
        facts[train.number] = dict(zip(_COMPARED, values, strict=True))
    return facts


def _covered_s(spans: Iterable[tuple[float, float]]) -> float:
    total_s, reached_s = 0.0, 0.0
    for start_s, end_s in sorted(spans):
        total_s += max(end_s - max(start_s, reached_s), 0.0)
        reached_s = max(reached_s, end_s)
    return total_s


def _mean_min(spans: Iterable[tuple[float | None, float | None]]) -> float | None:
    lengths_s = [end - start for start, end in spans if start is not None and end is not None]
    return fmean(lengths_s) / 60 if lengths_s else None


def _traffic(recording: Recording, shift: Shift) -> Iterator[Figure]:
    came = [train for train in shift.trains if train.entered_s is not None and is_inbound(train)]
    went = [train for train in shift.trains if train.left_s is not None]
    broken_up = [train for train in shift.trains if train.break_up_s]
    yield Message("Trains arrived"), len(came), ""
    yield Message("Wagons arrived"), sum(len(train.wagons) for train in came), ""
    yield Message("Trains broken up"), len(broken_up), ""
    yield Message("Wagons broken up"), sum(len(train.wagons) for train in broken_up), ""
    yield Message("Trains departed"), len(went), ""
    yield Message("Wagons departed"), sum(len(train.wagons_out) for train in went), ""
    own = [gross_kg(recording, t.wagons, t.left_s or 0.0) for t in went if t.category is Category.OWN]
    yield Message("Mean mass of a train made up here"), fmean(own) / 1e3 if own else None, TONNES


def _train_dwell(shift: Shift) -> Iterator[Figure]:
    def stood_min(category: Category) -> float | None:
        return _mean_min((t.arrived_s, t.departed_s) for t in shift.trains if t.category is category)

    broken_up = ((train.arrived_s, train.break_up_s[0]) for train in shift.trains if train.break_up_s)
    made_up = ((t.made_up_s, t.departed_s) for t in shift.trains if t.category is Category.OWN)
    yield Message("From arrival to break-up"), _mean_min(broken_up), MINUTES
    yield Message("From make-up to departure"), _mean_min(made_up), MINUTES
    yield Message("Transit trains"), stood_min(Category.TRANSIT), MINUTES
    yield Message("Passenger trains"), stood_min(Category.PASSENGER), MINUTES


def _yard_dwell(recording: Recording, shift: Shift) -> Iterator[Figure]:
    hauled = {index for index, vehicle in enumerate(recording.vehicles) if not vehicle.traction}
    stood_s = dict.fromkeys((track.yard for track in recording.station.tracks), 0.0)
    seen: dict[str, set[int]] = defaultdict(set)
    for stay in shift.stays:
        yard, wagons = recording.station.tracks[stay.track].yard, hauled.intersection(stay.vehicles)
        stood_s[yard] += (stay.end_s - stay.start_s) * len(wagons)
        seen[yard] |= wagons
    for yard, total_s in stood_s.items():
        if seen[yard]:
            yield yard, total_s / len(seen[yard]) / 60, MINUTES


def accumulation_curves(shift: Shift, end_s: float) -> dict[str, list[tuple[float, int]]]:
    """Return each formation's wagons in the bowl as steps, from nothing at time 0 to the end of the run."""
    curves: dict[str, list[tuple[float, int]]] = {plan.name: [(0.0, 0)] for plan in shift.scenario.formation}
    for time_s, name, wagons in shift.accumulation:
        curves.setdefault(name, [(0.0, 0)]).append((time_s, wagons))
    return {name: [*curve, (end_s, curve[-1][1])] for name, curve in curves.items()}


def _accumulation(shift: Shift, end_s: float) -> Iterator[Figure]:
    sums = {}
    for name, curve in accumulation_curves(shift, end_s).items():
        stood_s = sum((later_s - time_s) * wagons for (time_s, wagons), (later_s, _) in pairwise(curve))
        sums[Message("For {}", name)] = stood_s, sum(max(b - a, 0) for (_, a), (_, b) in pairwise(curve))
    total = sum(stood_s for stood_s, _ in sums.values()), sum(came for _, came in sums.values())
    yield Message("In all"), total[0] / HOUR_S, Message("wagon-h")
    for name, (stood_s, came) in ({Message("A wagon"): total} | sums).items():
        yield name, stood_s / came / 60 if came else None, MINUTES


def _use(shift: Shift, end_s: float) -> Iterator[Figure]:
    spans: dict[str, list[tuple[float, float]]] = {executor: [] for executor in shift.executors}
    for booking in shift.bookings:
        spans.setdefault(booking.executor, []).append((booking.start_s, booking.end_s))
    for executor, booked in spans.items():
        yield executor, 100 * _covered_s(booked) / end_s if end_s else None, "%"


def _waits(waits: Iterable[Activity]) -> Iterator[Figure]:
    waited_s = dict.fromkeys(Cause, 0.0)
    for wait in waits:
        if wait.cause:
            waited_s[wait.cause] += wait.end_s - wait.start_s
    yield Message("All waits"), sum(waited_s.values()) / 60, MINUTES
    for cause, total_s in waited_s.items():
        yield CAUSES[cause], total_s / 60, MINUTES


def _delays(shift: Shift) -> Iterator[Figure]:
    delayed_s: dict[str, float] = defaultdict(float)
    for activity in shift.activities:
        if activity.nature is Nature.DELAY:
            delayed_s[_SKATES.get(activity.kind, activity.name)] += activity.end_s - activity.start_s
    yield Message("All delays"), sum(delayed_s.values()) / 60, MINUTES
    for name, total_s in sorted(delayed_s.items()):
        yield name, total_s / 60, MINUTES


def _break_up(shift: Shift, method: str) -> Iterator[Figure]:
    trains = [train for train in shift.trains if train.method == method and train.break_up_s and train.wagons]
    yield Message("Trains"), len(trains), ""
    if trains:
        wagons = sum(len(train.wagons) for train in trains)
        took_s = sum(span[1] - span[0] for train in trains if (span := train.break_up_s))
        yield Message("Time for a train"), took_s / len(trains) / 60, MINUTES
        yield Message("Time for a wagon"), took_s / wagons, Message("s")
        energy_kwh = sum(train.break_up_j for train in trains) / J_PER_KWH
        yield Message("Energy for a wagon"), energy_kwh / wagons, Message("kWh")


def _record(shift: Shift) -> Iterator[Figure]:
    if shift.scenario.record:
        misses = (_change(each.recorded, each.modelled) for each in shift.deviations)
        yield Message("Trains in the record"), len(shift.scenario.record), ""
        yield Message("Deviations"), len(shift.deviations), ""
        largest_min = max((abs(miss) / 60 for miss in misses if miss), default=None)
        yield Message("Largest deviation"), largest_min, MINUTES
