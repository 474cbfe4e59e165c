"""A row of a table, whose cells are read as names, figures and times."""

import re
from collections.abc import Collection, Mapping
from types import MappingProxyType
from typing import Literal, NamedTuple

from gorka.formats.tables.cells import (
    Uncalculated,
    as_code,
    duration_s,
    is_blank,
    is_ditto,
    is_error,
    readings,
    split_unit,
)
from gorka.formats.tables.header import COUNTS, Column
from gorka.formats.tables.sheets import SheetRow, column_letters
from gorka.formats.tables.table import Table
from gorka.formats.times.clock_times import Start
from gorka.formats.times.written_times import BadTime
from gorka.model.errors import InputError
from gorka.model.messages import ColumnKey, Message

_PURE_NUMBERS = COUNTS | {"%": 0.01}
_SMALL_UNITS = ("kg", "mm")  # of which nobody writes thousandths


class TableRow(NamedTuple):
    table: Table
    line: SheetRow
    times: Mapping[str, str] = MappingProxyType({})  # with their days, in a timetable

    def text(self, key: str) -> str:
        """Return a cell, or "" if the table lacks that column. One that shows no value is refused."""
        if (place := self.table.places.get(key)) is None:
            return ""
        cell, at = self.line.seen(place.at), self.line.from_left.get(place.at, place.at)
        if cell.isdigit() and at == place.at:  # most are, and need no more checks
            return cell
        if isinstance(cell, Uncalculated):
            problem = Message("cell {} has a formula with no stored value", self._address(at))
            remedy = Message("Open the file in a spreadsheet, recalculate it and save it")
        elif is_error(cell):
            problem = Message("cell {} shows the error '{}'", self._address(at), cell[:20])
            remedy = Message("Correct it in the spreadsheet, or leave it empty")
        elif is_ditto(cell):
            problem = Message("{} is '{}', and no row is above it", ColumnKey(key), cell)
            remedy = Message("Write the value itself")
        elif at != place.at and readings(split_unit(cell)[0]) and (other := self._name_at(at)):
            problem = Message(
                "the figure '{}' is merged across both {} and {}", cell, ColumnKey(other), ColumnKey(key)
            )
            remedy = Message("Give each a cell of its own")
        else:
            return cell
        raise self.error(problem, remedy)

    def number(self, key: str, low: float, high: float) -> float | None:
        """Return a cell in the unit of its column's name, or None if it is blank and may be."""
        cell = self.text(key)
        if is_blank(cell) and not self._column(key).required:
            return None
        values, factor = self._values(cell, key)
        possible = {mark: value for mark, value in values.items() if low <= value <= high}
        if len(set(possible.values())) == 1:
            return next(iter(possible.values()))
        if possible and (mark := self._mark_in(cell, key, factor)):
            return possible[mark]
        if possible:
            problem = Message(
                "{} is '{}', which may be {:g} or {:g}", ColumnKey(key), cell, *sorted(possible.values())
            )
            remedy = Message("Write it with no mark between the thousands, or with more decimals")
        elif values:
            problem = Message("{} is '{}', which is impossible", ColumnKey(key), cell)
            remedy = Message("Give a value from {:g} to {:g}, and check the unit", low, high)
        elif "min" in self._column(key).units and re.fullmatch(r"\d+:\d\d", cell):
            problem = Message(
                "{} is '{}', which may be hours and minutes, or minutes and seconds", ColumnKey(key), cell
            )
            remedy = Message("Write it as a number, or with all three, such as 0:45:00")
        else:
            problem = Message("{} is '{}', which is not a number", ColumnKey(key), cell)
            remedy = Message("Write one such as 23.5")
        raise self.error(problem, remedy)

    def name(self, key: str, required: bool = False) -> str:
        if not is_blank(cell := self.text(key)):
            return train_number(cell) if key == "train" else as_code(cell)
        if required:
            raise self.error(
                Message("'{}' is empty", ColumnKey(key)), Message("Fill it in, or remove the row")
            )
        return ""

    def choice(self, key: str, choices: Collection[str], remedy: Message, required: bool = False) -> str:
        """Return one of some words in lower case, or "" for an empty cell."""
        if (word := self.name(key, required).casefold()) and word not in choices:
            raise self.bad_cell(key, remedy)
        return word

    def figure(self, key: str, low: float, high: float, usual: float = 0.0) -> float:
        value = self.number(key, low, high)
        return usual if value is None else value

    def whole(self, key: str, least: float, most: float) -> int | None:
        if (value := self.number(key, least, most)) and value % 1:
            raise self.bad_cell(key, Message("Give a whole number"))
        return None if value is None else int(value)

    def time_s(
        self, key: str, start: Start, after_s: float | None = None, near_s: float | None = None
    ) -> float | None:
        cell = self.times.get(key) if self.times else self.name(key) and self.text(key)
        try:
            return start.seconds(cell, after_s=after_s, near_s=near_s) if cell else None
        except BadTime as error:
            raise self.error(Message("in '{}', {}", ColumnKey(key), error.problem), error.remedy) from None

    def required_s(self, key: str, start: Start) -> float:
        self.name(key, required=True)
        return self.time_s(key, start) or 0.0

    def error(self, problem: Message, remedy: Message | Literal[""]) -> InputError:
        return self.table.error(self.line, problem, remedy)

    def bad_cell(self, key: str, remedy: Message) -> InputError:
        return self.error(Message("{} is '{}'", ColumnKey(key), self.text(key)[:40]), remedy)

    def _column(self, key: str) -> Column:
        return next(column for column in self.table.columns if column.name == key)

    def _address(self, at: int) -> str:
        return f"{column_letters(at)}{self.line.number}"

    def _name_at(self, at: int) -> str:
        return next((key for key, place in self.table.places.items() if place.at == at), "")

    def _values(self, cell: str, key: str) -> tuple[dict[str, float], float]:
        """Return what a cell means under each decimal mark, and the factor of its unit."""
        units, factor = self._column(key).units or _PURE_NUMBERS, self.table.places[key].factor
        if "min" in units and (time_s := duration_s(cell)) is not None:
            return {".": round(time_s / 60 * units["min"], 9)}, 1.0
        figure, unit = split_unit(cell)
        if unit and unit in units:
            cell, factor = figure, units[unit]
        return {mark: round(value * factor, 9) for mark, value in readings(cell).items()}, factor

    def _mark_in(self, cell: str, key: str, factor: float) -> str:
        """Return the decimal mark for a figure such as 1.200, or "" if nothing tells it."""
        written, other = (".", ",") if "." in split_unit(cell)[0] else (",", ".")
        if factor < 1 and any(self._column(key).units.get(unit) == factor for unit in _SMALL_UNITS):
            return "" if self.table.decimal_mark == written else other
        if self.table.decimal_mark:
            return self.table.decimal_mark
        # Semicolons go with decimal commas, so among whole numbers a point may part the thousands.
        is_doubtful = self.table.delimiter == ";" and key in self.table.with_whole_numbers
        return "" if written == "," or is_doubtful else "."


def train_number(cell: str) -> str:
    """Undo what a spreadsheet's number format does to 2001: 2,001 or 2.001E+03, but not a rounded 2.0E+03."""
    match = re.fullmatch(r"(\d)[.,](\d{3})|(\d)[.,](\d+)[eE]\+0?(\d)", cell)
    if match and match[1]:
        return match[1] + match[2]
    if match and len(match[4].rstrip("0")) <= int(match[5]) <= len(match[4]):
        return match[3] + match[4][: int(match[5])]
    return as_code(cell)


def rows_of(*tables: Table) -> list[TableRow]:
    return [TableRow(table, line) for table in tables for line in table.rows]
