"""A scenario's trains, standing wagons, firm paths and record, each with the row that it came from."""

from dataclasses import replace
from pathlib import Path

from gorka.formats._clock_times import Start
from gorka.formats._consist_file import read_consists
from gorka.formats._consist_table import COLUMNS, table_consist
from gorka.formats._header import Column
from gorka.formats._scenario_spec import ScenarioSpec
from gorka.formats._scenario_tables import TRACK, TRAIN, Row, beside, exists, path_from, rows_of, tables_at
from gorka.formats._spelling import fold
from gorka.formats._yaml import YamlFile
from gorka.record._scenario import Category, Exchange, Fact, Inbound, Outbound, Rostered, Standing, Traction
from gorka.stock._vehicle import Kind, Vehicle

Where = tuple[str | int, ...]
Listed = list[tuple[Vehicle, Row | None]]

WAGONS = (Column("train", TRAIN), Column("track", TRACK), *COLUMNS)
TRAINS = (
    Column("train", f"{TRAIN}|number|номер", required=True),
    Column("from", "from line|line|откуда|направление", required=True),
    Column(
        "due",
        "due at|expected|подход|время подхода|arrival|arrives|arrival time|eta|"
        "прибытие|время прибытия|время приб|time|время",
        required=True,
    ),
    Column("category", "kind|категория"),
    Column("to", "to line|куда"),
    Column("track", TRACK),
    Column("leave", "leaves|leave at|отправление"),
    Column("process", "технология"),
    Column("locomotive", "локомотив"),
    Column("units", "секций"),
    Column("consist", "natural list|натурный лист"),
    Column("alighting", "alight|высадка"),
    Column("boarding", "board|посадка"),
    Column("doors", "двери|дверей"),
    Column("drop", "отцепка|отцепить"),
    Column("take", "прицепка|прицепить"),
    Column("mass_t", "mass|масса", {"t": 1.0, "т": 1.0}),
    Column("exchange", "обмен"),
)
ROSTER = (
    Column("locomotive", "локомотив"),
    Column("crew", "бригада"),
    Column("section", "участок", required=True),
    Column("ready", "ready at|готовность|явка"),
)
DEPARTURES = (
    Column("train", f"{TRAIN}|number|номер", required=True),
    Column("formation", "назначение", required=True),
    Column("leave", "leaves|leave at|отправление", required=True),
    Column("track", TRACK),
)
RECORD = (
    Column("train", f"{TRAIN}|number|номер", required=True),
    Column("arrived", "arrival|прибытие|прибыл"),
    Column("track", TRACK),
    Column("humped", "humping|роспуск|начало роспуска"),
    Column("departed", "departure|отправление|отправлен"),
)
CATEGORIES = {
    fold(word): category
    for category, words in {
        Category.BREAK_UP: "|break_up|break-up|breakup|разборочный|в расформирование",
        Category.TRANSIT: "transit|транзит|транзитный",
        Category.PASSENGER: "passenger|пассажирский|пригородный",
    }.items()
    for word in words.split("|")
}


class TrainReader:
    def __init__(self, file: YamlFile, spec: ScenarioSpec, start: Start) -> None:
        self._file, self._spec, self._start = file, spec, start
        self.rows: dict[Where, Row] = {}  # by the path into the `Scenario`
        self.warnings: list[str] = []
        self.consists: list[Path] = []
        self._no_hump = set(spec.no_hump)
        self._coming: dict[str, Listed] = {}
        self._standing: dict[tuple[str, str], Listed] = {}
        self._read_wagons()

    def trains(self) -> tuple[Inbound, ...]:
        rows = self._rows("trains", TRAINS)
        numbers: dict[str, Row] = {}
        for row in rows:
            if (first := numbers.setdefault(number := row.name("train", True), row)) is not row:
                problem = f"train {number} is already listed on line {first.line.number}"
                raise row.error(problem, "Give each train a number of its own")
        for number, listed in self._coming.items():
            if number not in numbers and (first_row := listed[0][1]):
                listed_too = f" ({', '.join(numbers)[:200]})" if numbers else ""
                remedy = "Add it there, or give the wagon the track that it stands on"
                raise first_row.error(f"train {number} is not among the 'trains'{listed_too}", remedy)
        return tuple(self._train(row, ("trains", index)) for index, row in enumerate(rows))

    def standing(self) -> tuple[Standing, ...]:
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
            Standing(track, self._wagons(listed, ("standing", index)), train)
            for index, (track, train, listed) in enumerate(groups)
        )

    def departures(self) -> tuple[Outbound, ...]:
        return tuple(
            Outbound(
                row.name("train", True),
                row.name("formation", True),
                row.required_s("leave", self._start),
                row.name("track"),
            )
            for row in self._rows("departures", DEPARTURES)
        )

    def roster(self) -> tuple[Rostered, ...]:
        found: list[Rostered] = []
        for row in rows_of(tables_at(self._file, "roster", self._spec.roster, ROSTER)):
            if not (
                names := {
                    is_crew: name
                    for is_crew, key in enumerate(("locomotive", "crew"))
                    if (name := row.name(key))
                }
            ):
                raise row.error("this row names neither a locomotive nor a crew", "Fill one in, or both")
            for is_crew, name in names.items():
                self.rows["roster", len(found)] = row
                found.append(
                    Rostered(
                        name,
                        bool(is_crew),
                        row.name("section", True),
                        row.time_s("ready", self._start) or 0.0,
                    )
                )
        return tuple(found)

    def record(self) -> tuple[Fact, ...]:
        return tuple(
            Fact(
                row.name("train", True),
                row.time_s("arrived", self._start),
                row.name("track"),
                row.time_s("humped", self._start),
                row.time_s("departed", self._start),
            )
            for row in self._rows("record", RECORD)
        )

    def _rows(self, key: str, columns: tuple[Column, ...]) -> list[Row]:
        rows = rows_of(tables_at(self._file, key, getattr(self._spec, key), columns))
        self.rows.update({(key, index): row for index, row in enumerate(rows)})
        return rows

    def _read_wagons(self) -> None:
        for table in tables_at(self._file, "wagons", self._spec.wagons, WAGONS):
            consist = table_consist(table, one_train=False)
            self.warnings += consist.warnings
            for wagon, row in zip(consist.wagons, rows_of([table]), strict=True):
                train, track = row.name("train"), row.name("track")
                if track:
                    self._standing.setdefault((track, train), []).append((wagon, row))
                elif train:
                    self._coming.setdefault(train, []).append((wagon, row))
                else:
                    remedy = "Give it a 'train' that brings it, or a 'track' that it stands on"
                    raise row.error(f"wagon {wagon.number} is in no train and on no track", remedy)

    def _train(self, row: Row, where: Where) -> Inbound:
        number, category = row.name("train"), CATEGORIES.get(fold(row.name("category")))
        if category is None:
            problem = f"'{row.name('category')[:40]}' is not a category of train"
            raise row.error(problem, "Write break_up, transit or passenger")
        listed = self._coming.get(number, [])
        if name := row.name("consist"):
            if listed:
                raise row.error(f"train {number} has both a consist and rows in 'wagons'", "Keep one of them")
            if not exists(path := path_from(row.table.path, name)):
                raise row.error(f"there is no file '{name[:200]}'", "Give its path from this file's folder")
            listed = self._consist(path, number, row)
        if not listed:
            raise row.error(
                f"train {number} has no wagons",
                "List them in 'wagons' with no track, or name a 'consist' file",
            )
        if (units := row.name("units")) not in ("", "1", "2"):
            raise row.error(f"units is '{units[:40]}'", "Give 1 or 2")
        if (way := row.name("exchange").casefold()) not in ("", *Exchange):
            raise row.error(f"exchange is '{way[:40]}'", "Write yard, hump or choose")
        usual, mass_t = self._spec.locomotives, row.table.number(row.line, "mass_t", 10, 20_000)
        return Inbound(
            number,
            category,
            row.name("from", True),
            row.required_s("due", self._start),
            self._wagons(listed, where),
            row.name("to"),
            row.name("track"),
            row.time_s("leave", self._start),
            row.name("process"),
            Traction(row.name("locomotive") or usual.model, int(units or usual.units)),
            row.count("alighting", 0, 5000),
            row.count("boarding", 0, 5000),
            row.count("doors", 1, 8) or 2,
            row.count("drop", 0, len(listed) - 1) or 0,
            row.name("take"),
            mass_t and 1e3 * mass_t,
            Exchange(way) if way else None,
        )

    def _consist(self, path: Path, train: str, named_at: Row | Where) -> Listed:
        consists = read_consists(path)
        self.consists.append(path)
        own = [each for each in consists if len(consists) == 1 or train in each.name.split()]
        if len(own) != 1:
            problem = (
                f"'{path.name}' holds {len(consists)} trains, and {len(own)} of them are number '{train}'"
            )
            remedy = f"Name one of these: {', '.join(each.name for each in consists)[:200]}"
            if isinstance(named_at, Row):
                raise named_at.error(problem, remedy)
            raise self._file.error(named_at, problem, remedy)
        self.warnings += own[0].warnings
        return [(wagon, None) for wagon in own[0].wagons]

    def _wagons(self, listed: Listed, where: Where) -> tuple[Vehicle, ...]:
        self.rows.update({(*where, "wagons", at): row for at, (_, row) in enumerate(listed) if row})
        return tuple(
            replace(w, no_hump=True) if w.number in self._no_hump or w.kind is Kind.COACH else w
            for w, _ in listed
        )
