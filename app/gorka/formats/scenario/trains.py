"""A scenario's trains, standing wagons, firm paths and record, each with the row that it came from."""

from collections import Counter
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from gorka.formats.consists.file import read_consists
from gorka.formats.consists.table import table_consist
from gorka.formats.files.spelling import fold
from gorka.formats.scenario.columns import CATEGORIES, TABLES
from gorka.formats.scenario.namesakes import Namesakes
from gorka.formats.scenario.spec import ScenarioSpec
from gorka.formats.scenario.train_references import Listed, facts_of, wagons_by_train
from gorka.formats.tables.table import Table
from gorka.formats.tables.time_columns import TIMES, with_days
from gorka.formats.tables.title_days import put_title_days
from gorka.formats.times.clock_times import BadTime, Start
from gorka.formats.yaml.documents import Where, YamlFile
from gorka.formats.yaml.tables import (
    TableRow,
    beside,
    exists,
    path_from,
    tables_at,
    time_cells,
    timetable_rows,
)
from gorka.model.messages import Message
from gorka.model.scenario import Exchange, Fact, Inbound, Outbound, Rostered, StandingWagons, TrainTraction
from gorka.model.stock.vehicle import Vehicle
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
        groups = [
            (given.track, given.train, self._consist(path, given.train, ("standing", index)))
            for index, given in enumerate(self._spec.standing)
            for path in [beside(self._file, ("standing", index, "consist"), given.consist)]
        ]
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
            if not (
                names := {
                    is_crew: name
                    for is_crew, key in enumerate(("locomotive", "crew"))
                    if (name := row.name(key))
                }
            ):
                raise row.error(
                    Message("this row names neither a locomotive nor a crew"), Message("Fill one in, or both")
                )
            for is_crew, name in names.items():
                self.rows["roster", len(found)] = row
                found.append(
                    Rostered(
                        name,
                        bool(is_crew),
                        row.name("section", True),
                        row.time_s("ready", self.start) or 0.0,
                    )
                )
        return tuple(found)

    def record(self) -> tuple[Fact, ...]:
        self.rows.update({("record", index): row for index, row in enumerate(self._tables["record"])})
        return tuple(facts_of(self._tables["record"], self.start, self.namesakes))

    def _read_tables(self) -> Start:
        """The tables may give the start its date and zone, by which their titles are then judged."""
        spec = self._spec
        read = [
            (key, table, time_cells(table))
            for key in dict.fromkeys(("wagons", *TABLES))
            for table in tables_at(self._file, key, getattr(spec, key), TABLES[key])
        ]
        rows = (row for key, _, cells in read if key != "wagons" for row in with_days(cells)[0])
        times = [row[key] for row in rows for key in TIMES if key in row]
        for timed in (spec.orders, spec.disturbances, spec.lorries):
            times += [each.at for each in timed if each.at]
        try:
            start = Start.written(spec.start).completed_by(times, HOUR_S * spec.hours)
        except BadTime as error:
            raise self._file.error(("start",), error.problem, error.remedy) from None
        self.warnings += put_title_days([each[1:] for each in read], start, HOUR_S * spec.hours)
        for key, table, cells in read:
            own, warnings = timetable_rows(
                table, cells, key != "wagons" and isinstance(getattr(spec, key), str)
            )
            self._tables[key] += own
            self.warnings += warnings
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
                problem = Message(
                    "train {} is already listed on line {}, at the same time", number, first.line.number
                )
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
                raise row.error(
                    Message("train {} has both a consist and rows in 'wagons'", number),
                    Message("Keep one of them"),
                )
            if not exists(path := path_from(row.table.path, name)):
                raise row.error(
                    Message("there is no file '{}'", name[:200]),
                    Message("Give its path from this file's folder"),
                )
            listed = self._consist(path, row.name("train"), row)
        if not listed:
            raise row.error(
                Message("train {} has no wagons", number),
                Message("List them in 'wagons' with no track, or name a 'consist' file"),
            )
        if (units := row.name("units")) not in ("", "1", "2"):
            raise row.error(Message("units is '{}'", units[:40]), Message("Give 1 or 2"))
        if (way := row.name("exchange").casefold()) not in ("", *Exchange):
            raise row.error(Message("exchange is '{}'", way[:40]), Message("Write yard, hump or choose"))
        usual, mass_t = self._spec.locomotives, row.table.number(row.line, "mass_t", 10, 20_000)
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
            row.count("alighting", 0, 5000),
            row.count("boarding", 0, 5000),
            row.count("doors", 1, 8) or 2,
            row.count("drop", 0, len(listed) - 1) or 0,
            row.name("take"),
            mass_t and 1e3 * mass_t,
            Exchange(way) if way else None,
        )

    def unused_consists(self) -> list[str]:
        """Return a warning for each file that has a sheet or a natural list left over."""
        left = {
            path: ", ".join(f"'{name}'" for name in names) for path, names in self._unused.items() if names
        }
        return [
            Message("{}: Consists that no train takes: {}.", path.name, names[:200])
            for path, names in left.items()
        ]

    def _consist(self, path: Path, train: str, named_at: TableRow | Where) -> Listed:
        consists = read_consists(path, self._file.encoding)
        own = [each for each in consists if len(consists) == 1 or train in each.name.split()]
        if len(own) > 1 and len(own) == len(self.namesakes.called(train)):  # a list for each, in their order
            own = [own[self._lists_taken[path, train]]]
            self._lists_taken[path, train] += 1
        if len(own) != 1:
            problem = Message(
                "'{}' holds {} trains, and {} of them are number '{}'",
                path.name,
                len(consists),
                len(own),
                train,
            )
            remedy = Message("Name one of these: {}", ", ".join(each.name for each in consists)[:200])
            if isinstance(named_at, TableRow):
                raise named_at.error(problem, remedy)
            raise self._file.error(named_at, problem, remedy)
        self.warnings += own[0].warnings
        if own[0].name in (unused := self._unused.setdefault(path, [each.name for each in consists])):
            unused.remove(own[0].name)
        return [(wagon, None) for wagon in own[0].wagons]

    def _wagons(self, listed: Listed, where: Where) -> tuple[Vehicle, ...]:
        self.rows.update({(*where, "wagons", at): row for at, (_, row) in enumerate(listed) if row})
        return tuple(replace(w, no_hump=True) if w.number in self._no_hump else w for w, _ in listed)
