"""Checks a plan's lists against the rules. It reads those and the scenario, and nothing of the engine."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from itertools import pairwise
from typing import Any

from gorka.model.messages import Message
from gorka.model.scenario import Formation, Operation, Scenario
from gorka.model.track.station import Station

Row = Mapping[str, Any]
_SLACK_S = 0.11  # two quanta, and rounding
_ROOM_M = 130.0  # that a full train leaves on its track: locomotives at both ends, and less than a wagon
_HEAVIEST_T = 110.0


def violations(plan: Row, station: Station, scenario: Scenario, useful_m: Mapping[str, float]) -> list[str]:
    checker = _Checker(plan, station, scenario, useful_m)
    rules = checker.tracks, checker.sequence, checker.executors, checker.wagons, checker.norms, checker.times
    return [text for rule in (*rules, checker.sections, checker.fronts) for text in rule()]


def _overlaps(rows: Iterable[Row], key: str, start: str, end: str, what: str) -> Iterator[str]:
    """Find two trains that have one thing at once. The three keys name it and its times."""
    of = defaultdict(list)
    for row in rows:
        if row[start] is not None:
            of[row[key]].append((row[start], math.inf if row[end] is None else row[end], row["train"]))
    for thing, own in of.items():
        for (_, end_s, first), (start_s, _, second) in pairwise(sorted(own)):
            if start_s < end_s - _SLACK_S:
                yield Message("Trains {} and {} have {} {} at once.", first, second, what, thing)


class _Checker:
    def __init__(
        self, plan: Row, station: Station, scenario: Scenario, useful_m: Mapping[str, float]
    ) -> None:
        self._plan, self._station, self._scenario, self._useful_m = plan, station, scenario, useful_m
        self._inbound = {train.number: train for train in scenario.trains}
        self._formations = {each.name: each for each in scenario.formation}
        self._wagons = {w.number: w for group in (*scenario.trains, *scenario.standing) for w in group.wagons}  # type: ignore[attr-defined]
        self._left_s = {row["train"]: row["time_s"] for row in plan["departures"]}
        self._left_s |= {row["train"]: row["start_s"] for row in plan["break_up"]}
        self._made = [row for row in (*plan["own_trains"], *plan["local_trips"]) if row["t3_s"] is not None]

    def tracks(self) -> Iterator[str]:
        freight = [r for r in self._plan["arrivals"] if self._inbound[r["train"]].category != "passenger"]
        stands = [
            {**row, "from_s": row[key], "to_s": self._left_s.get(row["train"])}
            for rows, key in ((freight, "time_s"), (self._plan["own_trains"], "t5_s"))
            for row in rows
        ]
        yield from _overlaps(stands, "track", "from_s", "to_s", Message("track"))
        yield from _overlaps(self._made, "bowl_track", "t3_s", "t4_s", Message("track"))
        for row in self._plan["departures"]:
            if row["length_m"] > self._useful_m[row["track"]]:
                yield Message("Train {} is longer than track {}.", row["train"], row["track"])

    def sequence(self) -> Iterator[str]:
        done: dict[str, dict[str, Row]] = defaultdict(dict)
        for row in self._plan["operations"]:
            done[row["train"]].setdefault(row["key"], row)
        lists = (self._plan[key] for key in ("arrivals", "own_trains", "ready"))
        sizes = {row["train"]: row["wagons"] for rows in lists for row in rows}
        begun = {group.train for group in self._scenario.standing}
        for train, own in done.items():
            size = 0 if train in self._inbound and self._inbound[train].changes else sizes.get(train, 0)
            for operation in self._process(train):
                if not (row := own.get(operation.name)):
                    continue
                for before in filter(None, map(own.get, operation.after)):
                    if before["end_s"] is None or row["start_s"] < before["end_s"] - _SLACK_S:
                        name, first = row["operation"], before["operation"]
                        yield Message("Train {}: {} begins before {} has ended.", train, name, first)
                least_s = operation.duration.fixed_s + operation.duration.per_wagon_s * size
                is_whole = row["work_s"] and row["end_s"] and train not in begun
                if is_whole and row["end_s"] - row["work_s"] < least_s - _SLACK_S:
                    yield Message("Train {}: {} is shorter than its norm.", train, row["operation"])

    def executors(self) -> Iterator[str]:
        yield from _overlaps(self._plan["operations"], "executor", "work_s", "end_s", Message("the crew"))
        yield from _overlaps(self._plan["break_up"], "shunter", "start_s", "t2_s", Message("the engine"))

    def wagons(self) -> Iterator[str]:
        """A wagon leaves once, for where it is bound, and only after its own train was broken up."""
        free_s = {
            n: row["start_s"] or math.inf for row in self._plan["break_up"] for n in row["wagon_numbers"]
        }
        handled = {n: row for row in self._plan["local_trips"] for n in row["wagon_numbers"]}
        gone: set[str] = set()
        for row in self._plan["departures"]:
            for number in gone.intersection(row["wagon_numbers"]):
                yield Message("Wagon {} leaves twice.", number)
            gone.update(row["wagon_numbers"])
        for row in self._made:
            train, formation = row["train"], self._formations.get(row["formation"])
            for number in row["wagon_numbers"] if row["t4_s"] is not None else ():
                if free_s.get(number, 0) > row["t4_s"]:
                    yield Message("Wagon {} is in train {} before its own is broken up.", number, train)
                onward = number in handled and self._formations[handled[number]["formation"]].onward
                destination = self._wagons[number].destination
                if formation and destination not in formation.destinations and onward != formation.name:
                    yield Message("Wagon {} is not for train {}.", number, train)

    def norms(self) -> Iterator[str]:
        firm = {path.number for path in self._scenario.departures}
        is_ordered = any(order.kind == "make_up" for order in self._scenario.orders)
        for row in self._plan["own_trains"]:
            if (formation := self._formations.get(row["formation"])) and row["t3_s"] is not None:
                if row["wagons"] > formation.wagons or row["mass_t"] > formation.mass_kg / 1e3 + 0.1:
                    if row["t3_s"] > 0:  # what stood there at the start is as it is
                        yield Message("Train {} is over its norm.", row["train"])
                elif not (
                    self._is_full(row, formation) or row["train"] in firm or row["early"] or is_ordered
                ):
                    yield Message("Train {} is made up before its norm, and not for a path.", row["train"])
        for row in self._plan["departures"]:
            train = self._inbound.get(row["train"].removesuffix("/2"))
            if train and train.mass_kg and row["mass_t"] > train.mass_kg / 1e3 + 0.1:
                yield Message("Train {} is over its norm.", row["train"])

    def times(self) -> Iterator[str]:
        firm = {each.number: each.leave_s or 0.0 for each in self._scenario.trains}
        firm |= {each.number: each.leave_s for each in self._scenario.departures}
        firm |= {fact.train: 0.0 for fact in self._scenario.record}
        for row in self._plan["departures"]:
            if row["time_s"] < firm.get(row["train"].removesuffix("/2"), 0.0) - _SLACK_S:
                yield Message("Train {} leaves before its time.", row["train"])

    def sections(self) -> Iterator[str]:
        sections = {line: each for each in self._scenario.sections for line in each.lines}
        for key, is_crew in (("locomotive", False), ("crew", True)):
            ready = {e.name: (e.section, e.ready_s) for e in self._scenario.roster if e.is_crew == is_crew}
            for row in self._plan["arrivals"]:
                if row["released_s"] is not None and (section := sections.get(row["line"])):
                    turnaround_s = section.crew_s if is_crew else section.locomotive_s
                    ready[row[key]] = section.name, row["time_s"] + turnaround_s
            taken: set[str] = set()
            for row in self._plan["departures"]:
                train, name, section = row["train"], row[key], sections.get(row["line"])
                own, ready_s = ready.get(name, (None, 0.0))
                if not name or name in taken:
                    yield Message(
                        "Train {} has no crew of its own."
                        if is_crew
                        else "Train {} has no locomotive of its own.",
                        train,
                    )
                elif own and (own != (section and section.name) or row["time_s"] < ready_s):
                    yield Message("Train {} has {}, which is of another section or not ready.", train, name)
                taken.add(name)

    def fronts(self) -> Iterator[str]:
        there = [row for row in self._plan["local_trips"] if row["t5_s"] is not None]
        yield from _overlaps(there, "track", "t5_s", "handled_s", Message("the front"))
        fronts = {self._station.tracks[front.track].name: front for front in self._station.fronts}
        for row in there:
            front = fronts.get(row["track"])
            if row["length_m"] > (front.length_m + 6 if front else self._useful_m[row["track"]]):
                yield Message("Train {} is longer than track {}.", row["train"], row["track"])
            least_s = 1e3 * (row["handled_t"] - 0.1) / front.rate_kg_s if front else 0.0
            if row["handled_s"] is not None and row["handled_s"] - row["t5_s"] < least_s - 1:
                yield Message("Train {} leaves its front before the handling norm.", row["train"])

    def _is_full(self, row: Row, formation: Formation) -> bool:
        shortest_m = min(self._useful_m[name] for name in (row["track"], row["bowl_track"]) if name)
        is_heavy = row["mass_t"] > formation.mass_kg / 1e3 - _HEAVIEST_T
        curve = self._plan["accumulation"][formation.name]
        gathered = [count for time_s, count in curve if time_s <= row["t3_s"] + 1]
        is_long = row["length_m"] > shortest_m - _ROOM_M
        return max(row["wagons"], gathered[-1]) >= formation.wagons or is_heavy or is_long

    def _process(self, train: str) -> Iterable[Operation]:
        processes, inbound = self._scenario.processes, self._inbound.get(train)
        if any(row["train"] == train for row in self._plan["break_up"]):
            own = inbound.process if inbound and inbound.category == "break_up" else ""
            return processes[own or "break_up"]
        if inbound:
            return processes[inbound.process or ("exchange" if inbound.changes else inbound.category)]
        is_local = any(row["train"] == train for row in self._plan["local_trips"])
        return processes["local" if is_local else "own"]
