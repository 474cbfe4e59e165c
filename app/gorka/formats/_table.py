"""Tables as people save them: the header is found wherever it is, and titles and totals are left out."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from gorka._errors import InputError
from gorka.formats._cells import BLANKS, decimal_mark, readings
from gorka.formats._header import Column, Place, match_header, with_units
from gorka.formats._mistaken import refuse_other_kinds
from gorka.formats._sheets import MAX_COLUMNS, Line, is_workbook, text_lines, workbook_sheets
from gorka.formats._text import decode, read_bytes

MAX_BYTES = 32 * 2**20
_MAX_TITLE_ROWS = 50
_TOTAL = re.compile(r"((grand |sub)?totals?|sum|summe|gesamt|итого?|всего|сумма)\b", re.IGNORECASE)


@dataclass(frozen=True)
class Table:
    path: Path
    sheet: str  # "" unless the workbook has several
    columns: Sequence[Column]
    header: Line
    places: dict[str, Place]
    rows: list[Line]

    @property
    def unread_headings(self) -> list[str]:
        read = {place.at for place in self.places.values()}
        return [cell for at, cell in enumerate(self.header.cells) if cell and at not in read]

    def text(self, row: Line, name: str) -> str:
        """Return a cell, or "" if the table lacks that column."""
        place = self.places.get(name)
        return row.cells[place.at] if place and place.at < len(row.cells) else ""

    def number(self, row: Line, name: str, low: float, high: float) -> float | None:
        """Return a cell in the unit of its column's name, or None if it is blank and may be."""
        cell = self.text(row, name)
        if cell.casefold() in BLANKS and not self._column(name).required:
            return None
        values = self._values(cell, name)
        if not values:
            raise self.error(row, f"{name} is '{cell}', which is not a number", "Write one such as 23.5")
        possible = {mark: value for mark, value in values.items() if low <= value <= high}
        if not possible:
            remedy = f"Give a value from {low:g} to {high:g}, and check the unit"
            raise self.error(row, f"{name} is '{cell}', which is impossible", remedy)
        if len(set(possible.values())) == 1:
            return next(iter(possible.values()))
        if mark := self._decimal_mark or ("." if "." in cell else ""):
            return possible[mark]
        problem = f"{name} is '{cell}', which may be {possible[',']:g} or {possible['.']:g}"
        raise self.error(row, problem, "Write it without the comma")

    def error(self, row: Line, problem: str, remedy: str) -> InputError:
        where = f"in the sheet '{self.sheet}', " if self.sheet else ""
        return InputError(where + problem, remedy, self.path, row.number)

    def _column(self, name: str) -> Column:
        return next(column for column in self.columns if column.name == name)

    def _values(self, cell: str, name: str) -> dict[str, float]:
        factor = self.places[name].factor
        if with_unit := re.fullmatch(r"(.{0,30}\d) ?([^\W\d]+|[%‰])\.?", cell):
            units, unit = self._column(name).units, with_unit[2].casefold()
            cell, factor = (with_unit[1], units[unit]) if unit in units else (cell, factor)
        return {mark: round(value * factor, 9) for mark, value in readings(cell).items()}

    @cached_property
    def _decimal_mark(self) -> str:
        measures = [column.name for column in self.columns if column.units]
        return decimal_mark(self.text(row, name) for row in self.rows for name in measures)


class _Header(NamedTuple):
    line: Line
    places: dict[str, Place]
    missing: list[str]

    @property
    def merit(self) -> tuple[int, int]:
        return -len(self.missing), len(self.places)


def read_tables(path: Path, what: str, columns: Sequence[Column], data: bytes | None = None) -> list[Table]:
    """Return the table of a CSV or TSV file, or one for each sheet of a workbook that has these columns."""
    data = data or read_bytes(path, what, MAX_BYTES)
    if is_workbook(data):
        return _workbook_tables(workbook_sheets(data, path, what), path, what, columns)
    return [text_table(decode(data, path, what), path, what, columns)]


def text_table(text: str, path: Path, what: str, columns: Sequence[Column]) -> Table:
    # The right delimiter is the one that shows a header, which no sniffing of title rows would find.
    headers = {mark: _find_header(_openings(text, mark, path), columns) for mark in ",;\t|"}
    delimiter = max(headers, key=lambda mark: headers[mark].merit)
    header = headers[delimiter]
    if header.missing or text.lstrip()[0] in "<{[":
        refuse_other_kinds(text, path, what)
    if header.missing:
        raise _no_header(header, path, what, columns)
    table = _table(path, "", columns, header, text_lines(text, delimiter, path))
    _check_widths(table, delimiter)
    return _with_rows([table])[0]


def table_under(
    path: Path,
    sheet: str,
    columns: Sequence[Column],
    header: Line,
    places: dict[str, Place],
    lines: Iterable[Line],
) -> Table:
    """Return a table whose header and columns the user has pointed out."""
    return _table(path, sheet, columns, _Header(header, places, []), lines)


def _workbook_tables(
    sheets: dict[str, list[Line]], path: Path, what: str, columns: Sequence[Column]
) -> list[Table]:
    headers = {title: _find_header(lines, columns) for title, lines in sheets.items()}
    if not (found := {title: header for title, header in headers.items() if not header.missing}):
        best = max(headers.values(), key=lambda header: header.merit, default=_find_header([], columns))
        raise _no_header(best, path, what, columns)
    tables = [
        _table(path, title if len(found) > 1 else "", columns, header, sheets[title])
        for title, header in found.items()
    ]
    return _with_rows(tables)


def _openings(text: str, delimiter: str, path: Path) -> Iterator[Line]:
    try:
        yield from text_lines(text[:200_000], delimiter, path)
    except InputError:  # quotation marks need not pair up under a wrong delimiter
        return


def _find_header(lines: Iterable[Line], columns: Sequence[Column]) -> _Header:
    required = [column.name for column in columns if column.required]
    best = _Header(Line(0, []), {}, required)
    for line in islice(lines, _MAX_TITLE_ROWS):
        places = match_header(line.cells[:MAX_COLUMNS], columns)
        header = _Header(line, places, [name for name in required if name not in places])
        best = max(best, header, key=lambda header: header.merit)
    return best


def _no_header(best: _Header, path: Path, what: str, columns: Sequence[Column]) -> InputError:
    required = [column.name for column in columns if column.required]
    if len(best.missing) == len(required):
        remedy = f"Give a table with a row of headings that include {' and '.join(required)}"
        return InputError(f"this does not look like {what}", remedy, path)
    headings = ", ".join(cell for cell in best.line.cells if cell)[:200]
    problem = f"there is no column '{best.missing[0]}' among '{headings}'"
    return InputError(problem, "Add it, or rename the column that holds it", path, best.line.number)


def _table(
    path: Path, sheet: str, columns: Sequence[Column], header: _Header, lines: Iterable[Line]
) -> Table:
    below = [line for line in lines if line.number > header.line.number and line.cells != header.line.cells]
    rows = [line for line in below if not _is_total_or_comment(line)]
    while rows and _is_footnote(rows[-1]):
        rows.pop()
    if places := with_units(header.places, rows[0].cells if rows else (), columns):
        del rows[0]
    table = Table(path, sheet, columns, header.line, places or header.places, rows)
    required = [column.name for column in columns if column.required]
    if len(rows) > 1 and not any(table.text(rows[-1], name) for name in required) and _sums(rows):
        rows.pop()
    for name, place in header.places.items():
        if place.twin is not None:
            problem = f"columns {place.at + 1} and {place.twin + 1} both hold {name}"
            raise table.error(header.line, problem, "Rename or remove one")
    return table


def _is_total_or_comment(line: Line) -> bool:
    first = next(cell for cell in line.cells if cell)
    # A long number shows a row of data that only begins like a total.
    is_total = _TOTAL.match(first) and not any(re.fullmatch(r"[\d -]{8,}", cell) for cell in line.cells)
    return bool(is_total or re.match(r"#(\s|[^\W\dA-Z])|[-=+_ ]{3,}$", first))


def _is_footnote(line: Line) -> bool:
    filled = [cell for cell in line.cells if cell]
    return len(filled) == 1 and sum(map(str.isalpha, filled[0])) > max(sum(map(str.isdigit, filled[0])), 5)


def _sums(rows: list[Line]) -> bool:
    """Tell whether the last row, which has no label, adds up any column."""

    def value(row: Line, at: int) -> float:
        return min(readings(row.cells[at]).values(), default=0.0) if at < len(row.cells) else 0.0

    totals = {at: total for at in range(len(rows[-1].cells)) if (total := value(rows[-1], at))}
    return any(abs(sum(value(row, at) for row in rows[:-1]) - total) < 1 for at, total in totals.items())


def _check_widths(table: Table, delimiter: str) -> None:
    """A cell too many would shift the rest into the wrong columns."""
    width = len(table.header.cells)
    for row in table.rows:
        if any(row.cells[width:]):
            problem = f"the row has {len(row.cells)} cells under {width} headings"
            remedy = f"Put quotation marks round a cell that contains {delimiter!r}, or add a heading"
            raise table.error(row, problem, remedy)


def _with_rows(tables: list[Table]) -> list[Table]:
    if not any(table.rows for table in tables):
        raise tables[0].error(tables[0].header, "the table has headings and no rows", "Add its rows")
    return [table for table in tables if table.rows]
