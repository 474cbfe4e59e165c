"""A plan's lists, each in the order of time, ready for JSON."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from typing import Any

from gorka.analysis.cargo.loads import gross_kg
from gorka.analysis.shift.indicators import accumulation_curves
from gorka.analysis.shift.stages import TrainStages, stages_of
from gorka.analysis.shift_index import index_of, is_half_run, overlap_s, own_waits, shift_of, track_name
from gorka.model.messages import Message
from gorka.model.scenario import Action, Category
from gorka.recording.handling import Holder, HolderKind
from gorka.recording.recording import EventKind, Recording
from gorka.recording.shift import Cause, Level, TrainLog
from gorka.studies.planning.order import FormationPlan, excess_s

Row = dict[str, Any]


def plan_tables(plan: FormationPlan) -> dict[str, Any]:
    run, lists = plan.run, _Lists(plan.run)
    shift, stages = shift_of(run), stages_of(run)
    made = [each for each in stages if each.log.category is Category.OWN and each.log.made_up_s is not None]
    local = [each for each in stages if each.log.category is Category.LOCAL]
    return {
        "name": shift.scenario.name,
        "clock_s": shift.scenario.clock_s,
        "horizon_s": shift.scenario.duration_s,
        "excess_min": round(excess_s(run) / 60, 2),
        "excess_min_first_come": round(excess_s(plan.first_come) / 60, 2),
        "tries": plan.tries,
        "head_starts_s": plan.to_play.ahead_s,
        "waits_min": _waits_min(run),
        "waits_min_first_come": _waits_min(plan.first_come),
        "arrivals": _by("time_s", (lists.arrival(each) for each in stages if each.log.arrived_s is not None)),
        "break_up": _by("t1_s", (lists.break_up(each) for each in stages if each.ends_s[1] is not None)),
        "own_trains": _by("t3_s", map(lists.own, made)),
        "ready": _by("t6_s", (lists.ready(each) for each in stages if each.ends_s[6] is not None)),
        "departures": _by("time_s", lists.departures()),
        "light_engines": _by("time_s", lists.light_engines()),
        "local_trips": _by("t3_s", map(lists.local, local)),
        "exchanges": exchanges(run),
        "operations": _by("start_s", lists.operations()),
        "accumulation": {
            name: [[round(time_s), count] for time_s, count in curve]
            for name, curve in accumulation_curves(shift, run.duration_s).items()
        },
        "unmet": list(_unmet(run)),
    }


def exchanges(run: Recording) -> list[Row]:
    return [
        {"train": each.train, "time_s": round(each.time_s, 2), "way": each.way.value, "reason": each.reason}
        | {"costs": {way.value: items for way, items in each.costs.items()}}
        for each in shift_of(run).choices
    ]


def _by(key: str, rows: Iterable[Row]) -> list[Row]:
    rounded = ({k: round(v, 2) if isinstance(v, float) else v for k, v in row.items()} for row in rows)
    return sorted(rounded, key=lambda row: row[key] or 0.0)


def _waits_min(run: Recording) -> dict[str, float]:
    horizon_s, found = shift_of(run).scenario.duration_s, defaultdict[str, float](float)
    for each in own_waits(run):
        if each.cause:
            found[each.cause.value] += overlap_s(each.start_s, each.end_s, 0.0, horizon_s) / 60
    return {cause: round(minutes, 1) for cause, minutes in Counter(found).most_common()}


def _unmet(run: Recording) -> Iterator[str]:
    shift, sent = shift_of(run), Counter(vehicle.destination for vehicle in run.vehicles)
    for each in shift.scenario.formation:
        if not (each.line or each.front):
            for name in each.destinations:
                yield Message(
                    "No track leads on for destination {}, so its wagons stay in the bowl: {}.",
                    name,
                    sent[name],
                )
    yield from (event.text for event in run.events if event.kind is EventKind.CANCELLED)
    yield from run.summary["stuck"]
    for path in shift.scenario.departures:
        log = index_of(run).trains.get(path.number)
        if log and log.departed_s and (late_s := log.departed_s - path.leave_s) > shift.scenario.tolerance_s:
            yield Message("Train {} leaves {:.0f} min after its path.", path.number, late_s / 60)


class _Lists:
    def __init__(self, run: Recording) -> None:
        self._run, self._shift, self._index = run, shift_of(run), index_of(run)

    def arrival(self, stages: TrainStages) -> Row:
        log, freed = stages.log, stages.operation(Action.RELEASE_LOCOMOTIVE)
        return self._train(log, log.wagons) | {
            "time_s": log.arrived_s,
            "line": log.line,
            "locomotive": freed.executor if freed else log.locomotive,
            "crew": Message("Crew {}", log.number),
            "released_s": freed.end_s if freed else None,
        }

    def break_up(self, stages: TrainStages) -> Row:
        log, done = stages.log, stages.operation(Action.HUMP, Action.KICK)
        return self._train(log, log.wagons) | {
            "arrived_s": log.arrived_s,
            "t1_s": stages.ends_s[1],
            "start_s": log.break_up_s[0] if log.break_up_s else None,
            "t2_s": stages.ends_s[2],
            "shunter": done.executor if done else "",
        }

    def own(self, stages: TrainStages) -> Row:
        log, made = stages.log, stages.operation(Action.MAKE_UP)
        return self._train(log, log.wagons) | {
            "formation": log.formation,
            "bowl_track": track_name(self._run, made.track) if made else None,
            "shunter": made.executor if made else "",
            **self._size(log.wagons, log.made_up_s),
            "early": self._lacked_room(stages.ends_s[3]),
            **{f"t{stage}_s": stages.ends_s[stage] for stage in (3, 4, 5)},
        }

    def ready(self, stages: TrainStages) -> Row:
        ends_s = {f"t{stage}_s": stages.ends_s[stage] for stage in (6, 7, 8)}
        return self._train(stages.log, stages.log.wagons_out) | ends_s

    def departures(self) -> Iterator[Row]:
        counts, planned = Counter[str](), {each.name for each in self._shift.scenario.formation}
        gone = (
            t for t in self._shift.trains if t.category is not Category.PASSENGER and t.departed_s is not None
        )
        for log in sorted(gone, key=lambda log: log.departed_s or 0):
            goal = log.formation if log.formation in planned else log.to_line
            counts[goal] += 1
            yield self._train(log, log.wagons_out) | {
                "index": Message("{:03}-{}", counts[goal], goal),
                "time_s": log.departed_s,
                "line": log.to_line,
                "formation": log.formation,
                **self._size(log.wagons_out, log.departed_s),
                "locomotive": log.locomotive,
                "crew": log.crew,
            }

    def light_engines(self) -> Iterator[Row]:
        for number, each in enumerate(self._shift.activities):
            if is_half_run(each) and not each.full:
                operation = self._index.operation(number)
                if operation.action in (Action.COUPLE_LOCOMOTIVE, "return"):
                    way = "out" if operation.action == "return" else "in"
                    yield {
                        "locomotive": each.executor,
                        "way": way,
                        "time_s": each.start_s,
                        "train": operation.train,
                    }

    def local(self, stages: TrainStages) -> Row:
        log, collected = stages.log, stages.operation(Action.COLLECT)
        flows = self._run.handling.flows if stages.operation(Action.HANDLE) else ()
        wagons = {Holder(HolderKind.WAGON, wagon) for wagon in log.wagons}
        handled_kg = sum(flow.mass_kg for flow in flows if flow.source in wagons or flow.target in wagons)
        return self.own(stages) | {
            "handled_t": round(handled_kg / 1e3, 1),
            "handled_s": collected.start_s if collected else None,
            "collected_s": collected.end_s if collected and collected.end_s < self._run.duration_s else None,
        }

    def operations(self) -> Iterator[Row]:
        booked = {booking.activity: booking for booking in self._shift.bookings}
        for number, each in enumerate(self._shift.activities):
            if each.level is Level.OPERATION and each.train:
                is_work = each.action in (Action.WORK, Action.SECURE, Action.UNSECURE)
                booking = booked.get(number) if is_work else None
                is_stuck = self._run.summary["stuck"] and each.end_s >= self._run.duration_s
                yield {
                    "train": each.train,
                    "key": each.key,
                    "operation": each.name,
                    "executor": each.executor,
                    "start_s": each.start_s,
                    "work_s": booking.start_s if booking else None,
                    "end_s": None if is_stuck else each.end_s,
                }

    def _lacked_room(self, time_s: float | None) -> bool:
        """Tell whether the bowl lacked room at a moment, for which a train may be made up before its norm."""
        return any(
            each.cause is Cause.NO_ROOM and each.start_s <= (time_s or 0) <= each.end_s
            for each in self._shift.activities
        )

    def _train(self, log: TrainLog, wagons: tuple[int, ...]) -> Row:
        numbers = [self._run.vehicles[wagon].number for wagon in wagons]
        return {
            "train": log.number,
            "track": track_name(self._run, log.track),
            "wagons": len(wagons),
            "wagon_numbers": numbers,
        }

    def _size(self, wagons: tuple[int, ...], time_s: float | None) -> Row:
        return {
            "mass_t": round(gross_kg(self._run, wagons, time_s or 0.0) / 1e3, 1),
            "length_m": round(sum(self._run.vehicles[wagon].length_m for wagon in wagons), 1),
        }
