"""A row of a table, whose cells are read as names, figures and times."""

import re
from collections.abc import Collection, Mapping
from types import MappingProxyType
from typing import Literal, NamedTuple

from gorka.formats.tables.cells import is_blank, unfloated
from gorka.formats.tables.sheets import SheetRow
from gorka.formats.tables.table import Table
from gorka.formats.times.clock_times import Start
from gorka.formats.times.written_times import BadTime
from gorka.model.errors import InputError
from gorka.model.messages import Message


class TableRow(NamedTuple):
    table: Table
    line: SheetRow
    times: Mapping[str, str] = MappingProxyType({})  # with their days, in a timetable

    def text(self, column: str) -> str:
        return self.table.text(self.line, column)

    def name(self, column: str, required: bool = False) -> str:
        if not is_blank(cell := self.text(column)):
            return train_number(cell) if column == "train" else unfloated(cell)
        if required:
            raise self.error(Message("'{}' is empty", column), Message("Fill it in, or remove the row"))
        return ""

    def choice(self, column: str, choices: Collection[str], remedy: Message, required: bool = False) -> str:
        """Return one of some words in lower case, or "" for an empty cell."""
        if (word := self.name(column, required).casefold()) and word not in choices:
            raise self.bad_cell(column, remedy)
        return word

    def number(self, column: str, low: float, high: float) -> float | None:
        return self.table.number(self.line, column, low, high)

    def figure(self, column: str, low: float, high: float, usual: float = 0.0) -> float:
        value = self.number(column, low, high)
        return usual if value is None else value

    def whole(self, column: str, least: float, most: float) -> int | None:
        if (value := self.number(column, least, most)) and value % 1:
            raise self.bad_cell(column, Message("Give a whole number"))
        return None if value is None else int(value)

    def time_s(
        self, column: str, start: Start, after_s: float | None = None, near_s: float | None = None
    ) -> float | None:
        cell = self.times.get(column) if self.times else self.name(column) and self.text(column)
        try:
            return start.seconds(cell, after_s=after_s, near_s=near_s) if cell else None
        except BadTime as error:
            raise self.error(Message("in '{}', {}", column, error.problem), error.remedy) from None

    def required_s(self, column: str, start: Start) -> float:
        self.name(column, required=True)
        return self.time_s(column, start) or 0.0

    def error(self, problem: Message, remedy: Message | Literal[""]) -> InputError:
        return self.table.error(self.line, problem, remedy)

    def bad_cell(self, column: str, remedy: Message) -> InputError:
        return self.error(Message("{} is '{}'", column, self.text(column)[:40]), remedy)


def train_number(cell: str) -> str:
    """Undo what a spreadsheet's number format does to 2001: 2,001 or 2.001E+03, but not a rounded 2.0E+03."""
    match = re.fullmatch(r"(\d)[.,](\d{3})|(\d)[.,](\d+)[eE]\+0?(\d)", cell)
    if match and match[1]:
        return match[1] + match[2]
    if match and len(match[4].rstrip("0")) <= int(match[5]) <= len(match[4]):
        return match[3] + match[4][: int(match[5])]
    return unfloated(cell)


def rows_of(*tables: Table) -> list[TableRow]:
    return [TableRow(table, line) for table in tables for line in table.rows]
