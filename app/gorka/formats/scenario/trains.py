"""A scenario's trains, standing wagons, firm paths and record, each with the row that it came from."""

from collections import Counter
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import NamedTuple

from gorka.formats.consists.file import read_consists
from gorka.formats.consists.table import table_consist
from gorka.formats.files.spelling import fold
from gorka.formats.scenario.columns import CATEGORIES, TABLES
from gorka.formats.scenario.namesakes import Namesakes
from gorka.formats.scenario.spec import ScenarioSpec
from gorka.formats.scenario.train_references import Listed, facts_of, wagons_by_train
from gorka.formats.tables.row import TableRow, rows_of
from gorka.formats.tables.sheets import LineNumber
from gorka.formats.tables.table import Table
from gorka.formats.tables.time_columns import DAYS, TIMES, Cells, times_in, with_days, with_zones
from gorka.formats.tables.title_days import put_title_days
from gorka.formats.times.clock_times import Start
from gorka.formats.yaml.documents import YamlFile
from gorka.formats.yaml.tables import beside, exists, path_from, tables_at
from gorka.model.errors import InputError
from gorka.model.messages import Message
from gorka.model.scenario import Exchange, Fact, Inbound, Outbound, Rostered, StandingWagons, TrainTraction
from gorka.model.stock.vehicle import Vehicle
from gorka.model.track.spec import Where
from gorka.units import HOUR_S


class _Planned(NamedTuple):
    row: TableRow
    name: str
    time_s: float  # when it is due, or for a firm path when it leaves
    leave_s: float | None


class TrainReader:
    def __init__(self, file: YamlFile, spec: ScenarioSpec) -> None:
        self._file, self._spec = file, spec
        self.rows: dict[Where, TableRow] = {}  # by the path into the `Scenario`
        self.warnings: list[str] = []
        self._no_hump = set(spec.no_hump)
        self._coming: list[tuple[Vehicle, TableRow]] = []
        self._standing: dict[tuple[str, str], Listed] = {}
        self._lists_taken: Counter[tuple[Path, str]] = Counter()
        self._unused: dict[Path, list[str]] = {}  # the trains in each file of consists that nothing names
        self._tables: dict[str, list[TableRow]] = {key: [] for key in TABLES}
        self.start = self._read_tables()
        ready = {group.train for group in spec.standing} | {train for _, train in self._standing}
        typed = {row.name("train", True) for key in ("trains", "departures") for row in self._tables[key]}
        self.namesakes = Namesakes(ready | typed)
        for number in sorted(filter(None, ready)):
            self.namesakes.add(number, 0.0, 0.0)
        self._planned = {key: self._plan(key) for key in ("trains", "departures")}

    def trains(self) -> tuple[Inbound, ...]:
        rows = {each.name: each.row for each in self._planned["trains"]}
        wagons = wagons_by_train(self._coming, rows, self.namesakes, self.start)
        return tuple(
            self._train(planned, wagons.get(planned.name, []), ("trains", index))
            for index, planned in enumerate(self._planned["trains"])
        )

    def standing(self) -> tuple[StandingWagons, ...]:
        """Return those under `standing` first, so that they have the same index in the file."""
        groups = []
        for index, given in enumerate(self._spec.standing):
            path = beside(self._file, ("standing", index, "consist"), given.consist)
            error = partial(self._file.error, ("standing", index))
            groups.append((given.track, given.train, self._consist(path, given.train, error)))
        groups += [(track, train, listed) for (track, train), listed in self._standing.items()]
        for index, (_, _, listed) in enumerate(groups):
            if row := listed[0][1]:
                self.rows["standing", index] = row
        return tuple(
            StandingWagons(track, self._wagons(listed, ("standing", index)), train)
            for index, (track, train, listed) in enumerate(groups)
        )

    def departures(self) -> tuple[Outbound, ...]:
        return tuple(
            Outbound(name, row.name("formation", True), leave_s, row.name("track"))
            for row, name, leave_s, _ in self._planned["departures"]
        )

    def roster(self) -> tuple[Rostered, ...]:
        found: list[Rostered] = []
        for row in self._tables["roster"]:
            if not (row.name("locomotive") or row.name("crew")):
                problem = Message("this row names neither a locomotive nor a crew")
                raise row.error(problem, Message("Fill one in, or both"))
            section, ready_s = row.name("section", True), row.time_s("ready", self.start) or 0.0
            for key in filter(row.name, ("locomotive", "crew")):
                self.rows["roster", len(found)] = row
                found.append(Rostered(row.name(key), key == "crew", section, ready_s))
        return tuple(found)

    def record(self) -> tuple[Fact, ...]:
        self.rows.update({("record", index): row for index, row in enumerate(self._tables["record"])})
        return tuple(facts_of(self._tables["record"], self.start, self.namesakes))

    def _read_tables(self) -> Start:
        """The tables may give the start its date and zone, by which their titles are then judged."""
        spec = self._spec
        read = [
            (key, table, _time_cells(table))
            for key in dict.fromkeys(("wagons", *TABLES))
            for table in tables_at(self._file, key, getattr(spec, key), TABLES[key])
        ]
        times = times_in(cells for key, _, cells in read if key != "wagons")
        for timed in (spec.orders, spec.disturbances, spec.lorries):
            times += [each.at for each in timed if each.at]
        with self._file.at("start"):
            start = Start.written(spec.start).completed_by(times, HOUR_S * spec.hours)
        self.warnings += put_title_days([each[1:] for each in read], start, HOUR_S * spec.hours)
        for key, table, cells in read:
            dated, filled = with_days(cells, key != "wagons" and isinstance(getattr(spec, key), str))
            own = [TableRow(table, *each) for each in zip(table.rows, dated, strict=True)]
            self._tables[key] += own
            if filled:
                name, line = table.path.name, LineNumber(table.rows[filled[0]].number)
                self.warnings.append(
                    Message("{}: rows with no date, as on line {}, take that above them.", name, line)
                )
            if key == "wagons":
                self._read_wagons(table, own)
        return start

    def _plan(self, key: str) -> list[_Planned]:
        found, seen = [], dict[tuple[str, float], TableRow]()
        for index, row in enumerate(self._tables[key]):
            self.rows[key, index] = row
            number, leave_s = row.name("train", True), None
            time_s = row.required_s("due" if key == "trains" else "leave", self.start)
            if key == "trains":
                leave_s = row.time_s("leave", self.start, after_s=time_s)
            if (first := seen.setdefault((number, time_s), row)) is not row:
                line = LineNumber(first.line.number)
                problem = Message("train {} is already listed on line {}, at the same time", number, line)
                raise row.error(problem, Message("Remove one row, or give each its day"))
            found.append(
                _Planned(row, self.namesakes.add(number, time_s, leave_s or time_s), time_s, leave_s)
            )
        return found

    def _read_wagons(self, table: Table, rows: list[TableRow]) -> None:
        consist = table_consist(table, one_train=False)
        self.warnings += consist.warnings
        for wagon, row in zip(consist.wagons, rows, strict=True):
            train, track = row.name("train"), row.name("track")
            if track:
                self._standing.setdefault((track, train), []).append((wagon, row))
            elif train:
                self._coming.append((wagon, row))
            else:
                remedy = Message("Give it a 'train' that brings it, or a 'track' that it stands on")
                raise row.error(Message("wagon {} is in no train and on no track", wagon.number), remedy)

    def _train(self, planned: _Planned, listed: Listed, where: Where) -> Inbound:
        row, number, due_s, leave_s = planned
        category = CATEGORIES.get(fold(row.name("category")))
        if category is None:
            problem = Message("'{}' is not a category of train", row.name("category")[:40])
            raise row.error(problem, Message("Write break_up, transit or passenger"))
        if name := row.name("consist"):
            if listed:
                problem = Message("train {} has both a consist and rows in 'wagons'", number)
                raise row.error(problem, Message("Keep one of them"))
            if not exists(path := path_from(row.table.path, name)):
                problem = Message("there is no file '{}'", name[:200])
                raise row.error(problem, Message("Give its path from this file's folder"))
            listed = self._consist(path, row.name("train"), row.error)
        if not listed:
            remedy = Message("List them in 'wagons' with no track, or name a 'consist' file")
            raise row.error(Message("train {} has no wagons", number), remedy)
        units = row.choice("units", ("1", "2"), Message("Give 1 or 2"))
        way = row.choice("exchange", list(Exchange), Message("Write yard, hump or choose"))
        usual, mass_t = self._spec.locomotives, row.number("mass_t", 10, 20_000)
        return Inbound(
            number,
            category,
            row.name("from", True),
            due_s,
            self._wagons(listed, where),
            row.name("to"),
            row.name("track"),
            leave_s,
            row.name("process"),
            TrainTraction(row.name("locomotive") or usual.model, int(units or usual.units)),
            row.whole("alighting", 0, 5000),
            row.whole("boarding", 0, 5000),
            row.whole("doors", 1, 8) or 2,
            row.whole("drop", 0, len(listed) - 1) or 0,
            row.name("take"),
            mass_t and 1e3 * mass_t,
            Exchange(way) if way else None,
        )

    def unused_consists(self) -> list[str]:
        """Return a warning for each file that has a sheet or a natural list left over."""
        return [
            Message(
                "{}: Consists that no train takes: {}.", path.name, ", ".join(f"'{n}'" for n in names)[:200]
            )
            for path, names in self._unused.items()
            if names
        ]

    def _consist(self, path: Path, train: str, error: Callable[[Message, Message], InputError]) -> Listed:
        consists = read_consists(path, self._file.encoding)
        own = [each for each in consists if len(consists) == 1 or train in each.name.split()]
        if len(own) > 1 and len(own) == len(self.namesakes.called(train)):  # a list for each, in their order
            own = [own[self._lists_taken[path, train]]]
            self._lists_taken[path, train] += 1
        if len(own) != 1:
            counts = path.name, len(consists), len(own), train
            problem = Message("'{}' holds {} trains, and {} of them are number '{}'", *counts)
            remedy = Message("Name one of these: {}", ", ".join(each.name for each in consists)[:200])
            raise error(problem, remedy)
        self.warnings += own[0].warnings
        if own[0].name in (unused := self._unused.setdefault(path, [each.name for each in consists])):
            unused.remove(own[0].name)
        return [(wagon, None) for wagon in own[0].wagons]

    def _wagons(self, listed: Listed, where: Where) -> tuple[Vehicle, ...]:
        self.rows.update({(*where, "wagons", at): row for at, (_, row) in enumerate(listed) if row})
        return tuple(replace(w, no_hump=True) if w.number in self._no_hump else w for w, _ in listed)


def _time_cells(table: Table) -> list[Cells]:
    columns = [name for name in (*TIMES, *DAYS) if name in table.places]
    return with_zones(
        table, [{key: row.text(key) for key in columns if row.name(key)} for row in rows_of(table)]
    )
