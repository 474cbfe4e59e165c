"""Tables as people save them: the header is found wherever it is, and titles and totals are set aside."""

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property
from itertools import islice
from pathlib import Path
from typing import Literal

from gorka.formats.files.other_kinds import refuse_other_kinds
from gorka.formats.tables.cells import (
    Uncalculated,
    decimal_mark,
    is_ditto,
    is_error,
    is_number,
)
from gorka.formats.tables.closing_rows import closing_rows
from gorka.formats.tables.file import TableFile, guessed, open_table
from gorka.formats.tables.header import (
    MAX_HEADING_ROWS,
    Column,
    ColumnPosition,
    Heading,
    heading_at,
    with_units,
)
from gorka.formats.tables.sheets import Sheet, SheetRow, text_lines
from gorka.formats.tables.summary_rows import summary_rows
from gorka.model.errors import InputError
from gorka.model.messages import Message, all_of

MAX_TITLE_ROWS = 50
_NO_SHEET = Sheet("", [])


@dataclass(frozen=True)
class Table:
    path: Path
    sheet: str  # "" unless the workbook has several
    columns: Sequence[Column]
    header: SheetRow
    places: dict[str, ColumnPosition]
    rows: list[SheetRow]
    skipped: Sequence[SheetRow] = ()  # totals, notes and the like, for `left_out` to name
    source: Sheet = field(default=_NO_SHEET, repr=False)
    book: Sequence[Sheet] = field(default=(), repr=False)
    delimiter: str = ""
    doubtful: Sequence[SheetRow] = ()  # rows that are read, and may be summaries

    def error(self, row: SheetRow, problem: Message, remedy: Message | Literal[""]) -> InputError:
        if self.source.guess and not problem.isascii():  # it quotes a cell that may have been misread
            remedy = Message("{!p} {}", remedy, guessed(self.source.guess))
        if self.sheet:
            problem = Message("in the sheet '{}', {}", self.sheet, problem)
        return InputError(problem, remedy, self.path, row.number)

    def heading_error(self, problem: Message, remedy: Message) -> InputError:
        return self.error(self.header, problem, remedy)

    @cached_property
    def decimal_mark(self) -> str:
        measures = [self.places[e.name].at for e in self.columns if e.units and e.name in self.places]
        return decimal_mark(row.seen(at) for row in self.rows for at in measures)

    @cached_property
    def with_whole_numbers(self) -> set[str]:
        return {n for n, place in self.places.items() if any(e.seen(place.at).isdigit() for e in self.rows)}


def read_tables(path: Path, what: str, columns: Sequence[Column], encoding: str | None = None) -> list[Table]:
    return tables_in(open_table(path, what, encoding), columns)


def tables_in(file: TableFile, columns: Sequence[Column]) -> list[Table]:
    """Return the table of a text, or one for each sheet of a workbook that has these columns."""
    return with_rows([_text_table(file, columns)] if file.text else _workbook_tables(file, columns))


def _text_table(file: TableFile, columns: Sequence[Column]) -> Table:
    # The right delimiter is the one that shows a header, which no sniffing of title rows would find.
    headings = {mark: _find_heading(opening_lines(file, mark), columns) for mark in ",;\t|"}
    delimiter = max(headings, key=lambda mark: _merit(headings[mark], columns))
    heading = headings[delimiter]
    if _missing(heading, columns) or file.text.lstrip()[0] in "<{[":
        refuse_other_kinds(file.text, file.path, file.what)
    if _missing(heading, columns):
        raise _no_header(heading, file, columns)
    table = table_under(file.path, "", columns, heading, file.sheet(delimiter), delimiter=delimiter)
    check_widths(table)
    return table


def opening_lines(file: TableFile, delimiter: str) -> list[SheetRow]:
    """Return the rows among which the headings are sought."""
    lines: list[SheetRow] = []
    with suppress(InputError):  # quotation marks need not pair up under a wrong delimiter
        rows = text_lines(file.text[:200_000], delimiter, file.path)
        lines += islice(rows, MAX_TITLE_ROWS + MAX_HEADING_ROWS)
    return lines


def table_under(
    path: Path,
    name: str,
    columns: Sequence[Column],
    heading: Heading,
    sheet: Sheet,
    book: Sequence[Sheet] = (),
    delimiter: str = "",
) -> Table:
    """Return the table below some headings. `name` is what its errors call the sheet."""
    places, repeats = heading.places, [row.cells for row in heading.rows]
    below = [line for line in sheet.lines if line.number > heading.line.number]
    for _ in range(2):  # a row of units and a row of the columns' numbers, in either order
        if below and (in_units := with_units(places, below[0], columns)):
            places = in_units
            repeats.append(below.pop(0).cells)
        elif len(below) > 1 and _numbers_the_columns(below[0], below[1]):
            repeats.append(below.pop(0).cells)
    needed = [column for column in columns if column.required and column.name in places]
    required = [places[column.name].at for column in needed]
    rows = [line for line in below if line.cells not in repeats and not _is_remark(line, required)]
    aside = {line.number for line in rows if _is_comment(line) or _is_banner(line, places)}
    aside |= {line.number for line in rows if _is_continuation(line, places)}
    keys = [places[column.name].at for column in needed if not column.units]
    data = [line for line in rows if line.number not in aside]
    while data and _is_footnote(data[-1]):
        aside.add(data.pop().number)
    summaries, doubtful = closing_rows(data, required, keys, summary_rows(data, required, keys))
    aside |= summaries
    above = [line for line in sheet.lines[:MAX_TITLE_ROWS] if line.number < heading.rows[0].number]
    skipped = [e for e in above if _is_like_data(e, places)] + [e for e in rows if e.number in aside]
    data = _without_dittos([line for line in data if line.number not in aside])
    table = Table(path, name, columns, heading.line, places, data, skipped, sheet, book, delimiter, doubtful)
    for column, place in heading.places.items():
        if place.twin is not None:
            problem = Message("columns {} and {} both hold {}", place.at + 1, place.twin + 1, column)
            raise table.heading_error(problem, Message("Rename or remove one"))
    return table


def check_widths(table: Table) -> None:
    """In a text file, a cell too many would shift the rest into the wrong columns."""
    width = len(table.header.cells)
    for row in table.rows if table.delimiter else ():
        if any(row.cells[width:]):
            problem = Message("the row has {} cells under {} headings", len(row.cells), width)
            remedy = Message(
                "Put quotation marks round a cell that contains {!r}, or add a heading", table.delimiter
            )
            raise table.error(row, problem, remedy)


def _workbook_tables(file: TableFile, columns: Sequence[Column]) -> list[Table]:
    headed = [(sheet, _find_heading(sheet.lines, columns)) for sheet in file.book if not sheet.is_hidden]
    if not (found := [(sheet, heading) for sheet, heading in headed if not _missing(heading, columns)]):
        headings = [_find_heading([], columns), *(heading for _, heading in headed)]
        raise _no_header(max(headings, key=lambda heading: _merit(heading, columns)), file, columns)
    return [
        table_under(file.path, sheet.title if len(found) > 1 else "", columns, heading, sheet, file.book)
        for sheet, heading in found
    ]


def _find_heading(lines: Sequence[SheetRow], columns: Sequence[Column]) -> Heading:
    headings = (heading_at(lines, at, columns) for at in range(min(len(lines), MAX_TITLE_ROWS)))
    return max((Heading(SheetRow(0, []), [], {}), *headings), key=lambda heading: _merit(heading, columns))


def _missing(heading: Heading, columns: Sequence[Column]) -> list[str]:
    return [column.name for column in columns if column.required and column.name not in heading.places]


def _merit(heading: Heading, columns: Sequence[Column]) -> tuple[int, int]:
    return -len(_missing(heading, columns)), len(heading.places)


def _no_header(best: Heading, file: TableFile, columns: Sequence[Column]) -> InputError:
    required, missing = [column.name for column in columns if column.required], _missing(best, columns)
    if missing == required:
        problem, line = Message("this does not look like {}", file.what), None
        remedy = Message("Give a table with a row of headings that include {}", all_of(required))
    else:
        headings = ", ".join(cell for cell in best.line.cells if cell)[:200]
        problem, line = Message("there is no column '{}' among '{}'", missing[0], headings), best.line.number
        remedy = Message("Add it, or rename the column that holds it")
    if hidden := next((sheet.title for sheet in file.book if sheet.is_hidden), ""):
        remedy = Message("{}. The sheet '{}' is hidden, and so is not read", remedy, hidden)
    if file.guess:
        remedy = Message("{!p} {}", remedy, guessed(file.guess))
    return InputError(problem, remedy, file.path, line)


def _numbers_the_columns(line: SheetRow, following: SheetRow) -> bool:
    """Printed forms have 1, 2, 3 and so on under their headings. A row of small figures may be data."""
    cells = list(line.own().values())
    if len(cells) < 3 or cells != [str(number) for number in range(1, len(cells) + 1)]:
        return False
    return len(cells) > 5 or any(len(e) > 6 or not is_number(e) for e in following.own().values())


def _is_comment(line: SheetRow) -> bool:
    first = next(cell for cell in line.cells if cell)
    return re.match(r"#(\s|[a-zа-яё])", first) is not None


def _is_remark(line: SheetRow, required: Sequence[int]) -> bool:
    """Tell whether a row is a rule, or a comment that cannot be a row of data."""
    if all(re.fullmatch(r"[-=+_: ]{3,}", cell) for cell in line.cells if cell):
        return True
    return _is_comment(line) and not (all(map(line.seen, required)) and any(map(is_number, line.cells)))


def _is_banner(line: SheetRow, places: dict[str, ColumnPosition]) -> bool:
    """Tell whether a row is one text, merged across the table."""
    if not line.from_left or len(cells := line.own()) > 1:
        return False
    covered = sum(place.at in line.from_left or place.at in cells for place in places.values())
    return covered > 1 and not any(map(is_number, cells.values()))


def _is_continuation(line: SheetRow, places: dict[str, ColumnPosition]) -> bool:
    """Tell whether all that is read of a row is merged with the row above."""
    if not line.from_above:
        return False
    read = {place.at for place in places.values()}
    return read.isdisjoint(line.own()) and not read.isdisjoint(line.from_above)


def _without_dittos(rows: list[SheetRow]) -> list[SheetRow]:
    dittos = set(filter(is_ditto, {cell for row in rows for cell in row.cells}))
    found = rows[:1]
    for row in rows[1:]:
        if not dittos.isdisjoint(row.cells):
            cells = [found[-1].seen(at) if cell in dittos else cell for at, cell in enumerate(row.cells)]
            row = row._replace(cells=cells)
        found.append(row)
    return found


def _is_footnote(line: SheetRow) -> bool:
    if len(filled := [cell for cell in line.cells if cell]) > 1 or isinstance(filled[0], Uncalculated):
        return False
    letters = sum(map(str.isalpha, filled[0]))
    return letters > max(sum(map(str.isdigit, filled[0])), 5) and not is_error(filled[0])


def _is_like_data(line: SheetRow, places: dict[str, ColumnPosition]) -> bool:
    """Tell a row above the headings from a title."""
    cells = [line.cells[place.at] for place in places.values() if line.own().get(place.at)]
    is_caption = _is_comment(line) or (len(cells) == 2 and not is_number(line.cells[0]) and len(places) > 2)
    return 2 * len(cells) > len(places) and any(map(is_number, cells)) and not is_caption


def with_rows(tables: list[Table]) -> list[Table]:
    if not any(table.rows for table in tables):
        raise tables[0].heading_error(Message("the table has headings and no rows"), Message("Add its rows"))
    return [table for table in tables if table.rows]
