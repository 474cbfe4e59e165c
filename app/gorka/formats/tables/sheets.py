"""The rows of a sheet as text, and those of CSV and TSV files."""

import csv
import io
import re
import unicodedata
from collections.abc import Container, Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from types import MappingProxyType
from typing import NamedTuple

from gorka.model.errors import InputError
from gorka.model.messages import Message

MAX_ROWS = 200_000
MAX_COLUMNS = 256
TABLE_SUFFIXES = (".csv", ".tsv", ".xlsx", ".xlsm", ".xls", ".ods")
ZIP, COMPOUND_FILE = b"PK\3\4", b"\xd0\xcf\x11\xe0"
_END = "\x1a"  # a row that follows the last, unless an open quotation mark swallows it


class LineNumber(int):
    """A line that a message names. The shift editor puts the number of its own row there."""


class SheetRow(NamedTuple):
    number: int
    cells: list[str]
    from_above: frozenset[int] = frozenset()  # cells that repeat the one above, with which they are merged
    from_left: Mapping[int, int] = MappingProxyType({})  # empty cells, and those that are merged over them
    summing: frozenset[int] = frozenset()  # cells with a formula that sums up their own column

    def seen(self, at: int) -> str:
        """Return what covers a column in this row."""
        at = self.from_left.get(at, at)
        return self.cells[at] if at < len(self.cells) else ""

    def own(self) -> dict[int, str]:
        """Return the cells that were filled in this row itself."""
        return {at: cell for at, cell in enumerate(self.cells) if cell and at not in self.from_above}

    def only(self, columns: Container[int]) -> "SheetRow":
        return self._replace(cells=[cell if at in columns else "" for at, cell in enumerate(self.cells)])


@dataclass(frozen=True)
class Sheet:
    title: str  # "" for a text file
    lines: list[SheetRow]  # those that are not empty
    is_hidden: bool = False
    hidden_rows: frozenset[int] = frozenset()
    hidden_columns: frozenset[int] = frozenset()
    is_too_wide: bool = False
    guess: str = ""  # the code page of a text file, if it had to be guessed


def column_letters(at: int) -> str:
    """Return a column's name in a spreadsheet: A for 0."""
    return (column_letters(at // 26 - 1) if at >= 26 else "") + chr(ord("A") + at % 26)


def text_lines(text: str, delimiter: str, path: Path) -> Iterator[SheetRow]:
    """Yield the rows of delimited text that are not empty."""
    reader = csv.reader(io.StringIO(f"{text}\n{_END}"), delimiter=delimiter, skipinitialspace=True)
    number = 1
    try:
        for cells in reader:
            if cells == [_END]:
                return
            if cells and cells[-1].endswith(_END):
                break
            if number > MAX_ROWS:
                raise too_long(path)
            if any(cells := [tidy(cell) for cell in cells]):
                yield SheetRow(number, cells)
            number = reader.line_num + 1
    except csv.Error:  # a cell of absurd length, which has the same cause
        pass
    problem = Message("a cell never ends")
    raise InputError(problem, Message("Close its quotation mark, or remove it"), path, number)


def tidy(cell: str) -> str:
    """Drop odd spaces, and the ="007" and '007 with which people protect zeros from a spreadsheet."""
    if cell.isascii() and cell.isalnum():
        return cell
    cell = " ".join(re.sub("[\u200b-\u200f\ufeff]", "", unicodedata.normalize("NFC", cell)).split())
    protected = re.fullmatch(r"=\"(.*)\"|'(\d+)", cell)
    return protected[protected.lastindex or 0] if protected else cell


def too_long(path: Path) -> InputError:
    return InputError(Message("the table has more than {:,} rows", MAX_ROWS), Message("Split it"), path)
