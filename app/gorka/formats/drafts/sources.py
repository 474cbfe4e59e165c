"""Tables of any layout, with a guess at what they list and at what each column holds."""

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from itertools import zip_longest
from pathlib import Path
from typing import Literal

from gorka.formats.consists.file import consists_in
from gorka.formats.consists.natural_list import is_natural_list
from gorka.formats.consists.table import with_masses
from gorka.formats.files.other_kinds import refuse_other_kinds
from gorka.formats.files.spelling import fold
from gorka.formats.scenario.columns import TRAINS, WAGONS
from gorka.formats.scenario.writer import WAGON_HEADINGS, wagon_cells
from gorka.formats.tables.cells import is_blank
from gorka.formats.tables.file import TableFile, open_table
from gorka.formats.tables.header import Column, ColumnPosition, Heading, heading_at, match_header
from gorka.formats.tables.row import TableRow, rows_of
from gorka.formats.tables.sheets import MAX_COLUMNS, Sheet, SheetRow, text_lines
from gorka.formats.tables.table import MAX_TITLE_ROWS, Table, table_under
from gorka.formats.tables.time_columns import DAYS, Cells, with_zones
from gorka.formats.tables.title_days import without_captions
from gorka.model.errors import InputError
from gorka.model.messages import ColumnKey, Message
from gorka.model.stock.vehicle import Consist

Holds = Literal["wagons", "trains", ""]

_WHAT = Message("a table of trains or wagons")
_TIME = r"(.*[ T])?\d\d?:\d\d(:\d\d.*|[Z+].*)?"
_WAGON_NUMBER = r"(?!\d{4}-\d\d-\d\d$|\d\d-\d\d-\d{4}$)(\d[ -]?){7,12}(\.0)?"
OF_TRAIN = ("due", "from", "category")  # that a table of wagons may repeat in every row
COLUMNS: dict[Holds, Sequence[Column]] = {
    "wagons": (*WAGONS, *(each for each in TRAINS if each.name in OF_TRAIN and each.name != "due")),
    "trains": (
        *TRAINS,
        Column(
            "wagons",
            "cars|no of wagons|number of wagons|wagon count|вагоны|вагонов|ваг|число вагонов|"
            "количество вагонов|кол-во вагонов|кол-во ваг",
        ),
    ),
    "": (),
}


@dataclass
class SourceTable:
    path: Path
    sheet: Sheet  # or a natural list, with its name for a title
    header: int = 0  # the first row of headings, among the lines
    holds: Holds = "wagons"
    names: dict[str, int] = field(default_factory=dict)  # where each column stands
    warnings: tuple[str, ...] = ()
    book: Sequence[Sheet] = ()  # all the sheets of its workbook
    is_whole_train: bool = False  # as a natural list is
    encoding: str | None = None  # if the user chose it

    @property
    def title(self) -> str:
        return self.sheet.title

    @property
    def lines(self) -> list[SheetRow]:
        return self.sheet.lines

    @property
    def is_text(self) -> bool:
        return self.is_whole_train or not self.title

    def heading(self) -> Heading:
        return heading_at(self.lines, self.header, COLUMNS[self.holds])

    def match(self) -> None:
        """Guess the columns anew, for another header or another kind of table."""
        self.names = {name: place.at for name, place in self.heading().places.items()}
        timed = (at for at in self._columns_of(_TIME) if at not in self.names.values())
        if self.holds and "due" not in self.names and (first := next(timed, None)) is not None:
            self.assign(first, "due")
        if self.holds == "wagons":
            if (at := self.wagon_numbers()) is not None:
                self.assign(at, "number")
            with suppress(InputError):  # `rows` will tell of it
                self.names = {name: place.at for name, place in with_masses(self.table()).places.items()}

    def assign(self, at: int, name: str) -> None:
        self.names = {n: own for n, own in self.names.items() if own != at} | ({name: at} if name else {})

    def table(self) -> Table:
        heading, columns, places = self.heading(), COLUMNS[self.holds], {}
        for column in (each for each in columns if each.name in self.names):
            at = self.names[column.name]
            words = [f" {fold(row.seen(at))}" for row in reversed(heading.rows)]
            # A heading of the user's own may still end with its unit.
            units = (
                f for text in words for unit, f in column.units.items() if text.endswith(f" {fold(unit)}")
            )
            places[column.name] = ColumnPosition(at, next(units, 1.0), None)
        heading = heading._replace(places=places)
        return without_captions(table_under(self.path, self.title, columns, heading, self.sheet, self.book))

    def rows(self) -> list[Cells]:
        """Cells stay as they were typed, unless their unit is not ours. A scenario's reader judges them."""
        table = self.table()
        needed = ("number", "destination") if self.holds == "wagons" else ("train",)
        if missing := [name for name in needed if name not in self.names]:
            problem = Message("no column is chosen for '{}'", ColumnKey(missing[0]))
            raise table.heading_error(problem, Message("Choose it above its column"))
        return cells_of(table)

    def wagon_numbers(self) -> int | None:
        """Return the column that holds them, by its cells."""
        days = {at for name, at in self.names.items() if name in DAYS}
        fitting = [at for at in self._columns_of(_WAGON_NUMBER) if at not in days]
        return self.names["number"] if self.names.get("number") in fitting else next(iter(fitting), None)

    def _columns_of(self, pattern: str) -> list[int]:
        """Return those in which most cells that are filled match."""
        columns = zip_longest(*(line.cells for line in self.lines[self.header + 1 :][:200]), fillvalue="")
        fits = ([bool(re.fullmatch(pattern, cell[:60])) for cell in cells if cell] for cells in columns)
        return [at for at, own in enumerate(fits) if 2 * sum(own) > len(own)]


def cells_of(table: Table) -> list[Cells]:
    def cell(row: TableRow, name: str) -> str:
        if is_blank(text := row.text(name)):
            return ""
        return text if table.places[name].factor == 1 else f"{row.number(name, -1e9, 1e9):g}"

    rows = [{name: text for name in table.places if (text := cell(row, name))} for row in rows_of(table)]
    return with_zones(table, rows)


def read_sources(path: Path, encoding: str | None = None) -> list[SourceTable]:
    file = open_table(path, _WHAT, encoding)
    if is_natural_list(file.text):
        return [_of_list(file, each, encoding) for each in consists_in(file)]
    refuse_other_kinds(file.text, path, _WHAT)
    sheets = [_delimited(file)] if file.text else file.book
    found = [
        _guessed(SourceTable(path, sheet, book=sheets, encoding=encoding))
        for sheet in sheets
        if len(sheet.lines) > 1 and not sheet.is_hidden
    ]
    if not found:
        remedy = Message("Try another encoding" if encoding else "Give one with headings and rows")
        raise InputError(Message("this table has no rows"), remedy, path)
    return found


def _of_list(file: TableFile, consist: Consist, encoding: str | None) -> SourceTable:
    rows = [["train", *WAGON_HEADINGS], *([consist.name, *wagon_cells(wagon)] for wagon in consist.wagons)]
    sheet = Sheet(consist.name, [SheetRow(n, cells) for n, cells in enumerate(rows, 1)], guess=file.guess)
    names = {heading: at for at, heading in enumerate(rows[0])}
    return SourceTable(
        file.path, sheet, names=names, warnings=consist.warnings, is_whole_train=True, encoding=encoding
    )


def _delimited(file: TableFile) -> Sheet:
    """The right delimiter shows most known headings; failing those, it parts the most rows."""
    head = file.text[: file.text.rfind("\n", 0, 50_000) + 1 or None]

    def merit(mark: str) -> tuple[int, int]:
        with suppress(InputError):
            lines = list(text_lines(head, mark, file.path))[:MAX_TITLE_ROWS]
            return max((_known(line) for line in lines), default=0), sum(len(e.cells) > 1 for e in lines)
        return -1, 0

    sheet = file.sheet(max("\t;|,", key=merit))
    return replace(sheet, lines=[SheetRow(line.number, line.cells[:MAX_COLUMNS]) for line in sheet.lines])


def _known(line: SheetRow) -> int:
    return max(len(match_header(line.cells[:MAX_COLUMNS], columns)) for columns in COLUMNS.values())


def _guessed(source: SourceTable) -> SourceTable:
    def merit(at: int) -> tuple[int, int]:
        line = source.lines[at]
        words = sum(bool(cell) and not any(map(str.isdigit, cell)) for cell in line.cells)
        known = max(len(heading_at(source.lines, at, columns).places) for columns in COLUMNS.values())
        return known * (words > 1), 0 if line.from_above else words

    source.header = max(range(min(len(source.lines) - 1, MAX_TITLE_ROWS)), key=merit)
    source.match()
    has_wagons = source.wagon_numbers() is not None
    as_trains = replace(source, holds="trains")
    as_trains.match()
    if not has_wagons and len(as_trains.names) >= len(source.names):
        return as_trains if as_trains.names else replace(source, holds="", names={})
    return source
