"""The cells of CSV, TSV and XLSX files, as text."""

import csv
import io
import re
import unicodedata
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import redirect_stdout
from datetime import datetime, timedelta
from pathlib import Path
from typing import Any, NamedTuple

from gorka._errors import InputError

MAX_ROWS = 200_000
MAX_COLUMNS = 256
_MAX_UNPACKED_BYTES = 128 * 2**20
_END = "\x1a"  # a row that follows the last, unless an open quotation mark swallows it


class Line(NamedTuple):
    number: int
    cells: list[str]


def is_workbook(data: bytes) -> bool:
    return data.startswith(b"PK\3\4")


def text_lines(text: str, delimiter: str, path: Path) -> Iterator[Line]:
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
                raise _too_long(path)
            if any(cells := [_tidy(cell) for cell in cells]):
                yield Line(number, cells)
            number = reader.line_num + 1
    except csv.Error:  # a cell of absurd length, which has the same cause
        pass
    raise InputError("a cell never ends", "Close its quotation mark, or remove it", path, number)


def workbook_sheets(data: bytes, path: Path, what: str) -> dict[str, list[Line]]:
    """Return the rows that are not empty, for each visible sheet."""
    import openpyxl

    try:
        _check_archive(data, path, what)
        # It warns, and even prints, of styles and extensions, which hold no data.
        with warnings.catch_warnings(action="ignore"), redirect_stdout(None):
            book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
            sheets = [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"]
            return {sheet.title: list(_sheet_lines(sheet, path)) for sheet in sheets}
    except InputError:
        raise
    except Exception as error:  # openpyxl lets out whatever its ZIP and XML parsers raise
        raise InputError("the workbook is damaged or cut off", "Save it again as XLSX", path) from error


def _check_archive(data: bytes, path: Path, what: str) -> None:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        members = archive.infolist()
    if not any(member.filename.startswith("xl/") for member in members):
        raise InputError("this archive or document is no XLSX workbook", f"Save {what} as XLSX or CSV", path)
    if sum(member.file_size for member in members) > _MAX_UNPACKED_BYTES:
        problem = f"the workbook unpacks to more than {_MAX_UNPACKED_BYTES // 2**20} MB"
        raise InputError(problem, f"Save {what} in a file of its own", path)


def _sheet_lines(sheet: Any, path: Path) -> Iterator[Line]:
    sheet.reset_dimensions()  # some programs write a wrong size, which would hide rows
    for number, row in enumerate(sheet.iter_rows(), start=1):
        if any(cells := [_cell_text(cell) for cell in row[:MAX_COLUMNS]]):
            if number > MAX_ROWS:
                raise _too_long(path)
            yield Line(number, cells)
        elif number > 2**20:  # past the last row that a spreadsheet can have
            raise _too_long(path)


def _cell_text(cell: Any) -> str:
    value = cell.value
    if isinstance(value, int | float) and not isinstance(value, bool) and float(value).is_integer():
        # A format such as 00000 is how a spreadsheet shows leading zeros.
        width = len(cell.number_format) if re.fullmatch("0+", cell.number_format or "") else 0
        return str(int(value)).zfill(width)
    if isinstance(value, datetime) and value.year == 1900:  # a time past 24:00, in a format with no [h]
        value -= datetime(1899, 12, 31)
    if isinstance(value, timedelta):
        hours, rest = divmod(abs(value), timedelta(hours=1))
        return f"{'-' * (value.days < 0)}{hours:02}:{str(rest)[2:]}"
    return "" if value is None else _tidy(str(value))


def _tidy(cell: str) -> str:
    """Drop odd spaces, and the ="007" and '007 with which people protect zeros from a spreadsheet."""
    cell = " ".join(re.sub("[\u200b-\u200f\ufeff]", "", unicodedata.normalize("NFC", cell)).split())
    protected = re.fullmatch(r"=\"(.*)\"|'(\d+)", cell)
    return protected[protected.lastindex or 0] if protected else cell


def _too_long(path: Path) -> InputError:
    return InputError(f"the table has more than {MAX_ROWS:,} rows", "Split it", path)
