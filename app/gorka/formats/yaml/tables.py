"""The tables of a YAML file, in any of three forms: a block of text, a file beside it, or a list of rows."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from difflib import get_close_matches
from pathlib import Path
from typing import Any

from gorka.formats.tables.cells import BLANKS, unfloated
from gorka.formats.tables.file import TableFile
from gorka.formats.tables.header import Column, match_header
from gorka.formats.tables.sheets import SheetRow
from gorka.formats.tables.table import Table, read_tables, tables_in
from gorka.formats.tables.time_columns import DAYS, TIMES, Cells, with_days, with_zones
from gorka.formats.tables.title_days import without_captions
from gorka.formats.times.clock_times import BadTime, Start
from gorka.formats.yaml.documents import Where, YamlFile
from gorka.model.errors import InputError
from gorka.model.messages import Message


@dataclass(frozen=True)
class TableRow:
    table: Table
    line: SheetRow
    times: Mapping[str, str] = field(default_factory=dict)  # with their days, in a timetable

    def name(self, column: str, required: bool = False) -> str:
        cell = self.table.text(self.line, column)
        if cell.casefold() not in BLANKS:
            return train_number(cell) if column == "train" else unfloated(cell)
        if required:
            raise self.error(Message("'{}' is empty", column), Message("Fill it in, or remove the row"))
        return ""

    def cells(self, columns: Sequence[str]) -> dict[str, str]:
        """Return those of some cells that are filled, as they were typed."""
        return {name: self.table.text(self.line, name) for name in columns if self.name(name)}

    def time_s(
        self, column: str, start: Start, after_s: float | None = None, near_s: float | None = None
    ) -> float | None:
        try:
            cell = (self.times or self.cells([column])).get(column)
            return start.seconds(cell, after_s=after_s, near_s=near_s) if cell else None
        except BadTime as error:
            raise self.error(Message("in '{}', {}", column, error.problem), error.remedy) from None

    def count(self, column: str, least: int, most: int) -> int | None:
        value = self.table.number(self.line, column, least, most)
        if value is not None and value % 1:
            raise self.error(Message("{} is '{}'", column, self.name(column)), Message("Give a whole number"))
        return None if value is None else int(value)

    def required_s(self, column: str, start: Start) -> float:
        self.name(column, required=True)
        return self.time_s(column, start) or 0.0

    def error(self, problem: str, remedy: str) -> InputError:
        return self.table.error(self.line, problem, remedy)


def train_number(cell: str) -> str:
    """Undo what a spreadsheet's number format does to 2001: 2,001 or 2.001E+03, but not a rounded 2.0E+03."""
    match = re.fullmatch(r"(\d)[.,](\d{3})|(\d)[.,](\d+)[eE]\+0?(\d)", cell)
    if match and match[1]:
        return match[1] + match[2]
    if match and len(match[4].rstrip("0")) <= int(match[5]) <= len(match[4]):
        return match[3] + match[4][: int(match[5])]
    return unfloated(cell)


def rows_of(tables: Sequence[Table]) -> list[TableRow]:
    return [TableRow(table, line) for table in tables for line in table.rows]


def time_cells(table: Table) -> list[Cells]:
    columns = [name for name in (*TIMES, *DAYS) if name in table.places]
    return with_zones(table, [row.cells(columns) for row in rows_of([table])])


def timetable_rows(table: Table, cells: list[Cells], fills_down: bool) -> tuple[list[TableRow], list[str]]:
    """Return rows whose times have the days of their date columns, and what was assumed of those."""
    times, filled = with_days(cells, fills_down)
    rows = [TableRow(table, line, own) for line, own in zip(table.rows, times, strict=True)]
    lines = [table.rows[index].number for index in filled[:1]]
    return rows, [
        Message("{}: rows with no date, as on line {}, take that above them.", table.path.name, line)
        for line in lines
    ]


def tables_at(
    file: YamlFile,
    key: str,
    value: Any,
    columns: Sequence[Column],
    within: Where = (),
    is_single: bool = False,
) -> list[Table]:
    """Return the table under a key of a file, or unless it `is_single`, one for each fitting sheet."""
    what, where = Message("the table '{}'", key), (*within, key)
    if not value or (isinstance(value, str) and value.isspace()):
        return []
    if isinstance(value, list):
        return [_listed(file, where, value, columns)]
    if not isinstance(value, str):
        remedy = Message(
            "Write '{}: |' with the rows indented below it, the name of a file, or a list of rows", key
        )
        raise file.error(where, Message("'{}' is not a table", key), remedy)
    headings = re.split(r"[,;\t|]", value.strip())
    if "\n" not in value.strip() and 1 < len(match_header(headings, columns)) == len(headings):
        return []
    if "\n" in value or value.count(",") > 2:
        tables = [_block(file, where, value, columns)]
    else:
        tables = read_tables(beside(file, where, value), what, columns, file.encoding)
    tables = [table for table in tables if table.sheet.casefold() == key] or tables
    tables = list(map(without_captions, tables[:1] if is_single else tables))
    for table in tables:
        _refuse_misspelt(table)
    file.tables += tables
    return tables


def beside(file: YamlFile, where: Sequence[str | int], name: str) -> Path:
    """Return a file that a scenario names."""
    path = path_from(file.path, name)
    if not exists(path):
        raise file.error(
            where,
            Message("there is no file '{}'", name[:200]),
            Message("Give its path from the scenario's folder"),
        )
    return path


def path_from(scenario: Path, name: str) -> Path:
    return scenario.parent / name.replace("\\", "/")


def exists(path: Path) -> bool:
    try:
        return path.is_file()
    except OSError:  # a name too long for one
        return False


def _block(file: YamlFile, where: Where, text: str, columns: Sequence[Column]) -> Table:
    key = where[-1]
    if "\n" not in text.strip():
        remedy = Message("Write '{}: |', and below it the headings and each row on a line of its own", key)
        raise file.error(where, Message("the table '{}' has only one line", key), remedy)
    line = file.line(where)
    try:
        # Empty lines before it give each row the number that it has in the scenario.
        return tables_in(TableFile(file.path, Message("the table '{}'", key), "\n" * line + text), columns)[0]
    except InputError as error:
        raise InputError(error.problem, error.remedy, file.path, error.line or line) from None


def _listed(file: YamlFile, where: Where, rows: list[Any], columns: Sequence[Column]) -> Table:
    key, names = where[-1], [column.name for column in columns]
    for index, row in enumerate(rows):
        if not isinstance(row, dict) or any(isinstance(cell, list | dict) for cell in row.values()):
            remedy = Message("Write it as {{{}: ..., {}: ...}}, with one value to a key", names[0], names[1])
            raise file.error((*where, index), Message("this is not a row of {}", key), remedy)
        for name in row:
            if name not in names:
                like = get_close_matches(name.lower(), names, 1)
                remedy = (
                    Message("Did you mean '{}'?", like[0])
                    if like
                    else Message("Use only {}", ", ".join(names))
                )
                raise file.error(
                    (*where, index, name), Message("the key '{}' is unknown here", name[:40]), remedy
                )
    used = [c.name for c in columns if c.required or any(c.name in row for row in rows)]
    lines = [
        SheetRow(number, [(row.get(name) or "").strip() for name in used])
        for number, row in zip(file.item_lines(where), rows, strict=True)
    ]
    return Table(file.path, "", columns, SheetRow(lines[0].number, used), match_header(used, columns), lines)


def _refuse_misspelt(table: Table) -> None:
    """Other columns are a user's own, but one that is nearly ours would be lost in silence."""
    absent = [column.name for column in table.columns if column.name not in (*table.places, *DAYS)]
    for heading in table.unread_headings:
        if like := get_close_matches(heading.lower()[:40], absent, 1, 0.8):
            raise table.error(
                table.header,
                Message("the column '{}' is unknown", heading),
                Message("Did you mean '{}'?", like[0]),
            )
