"""Workbooks of Excel 97 to 2003."""

import io
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import xlrd
from openpyxl.styles.numbers import is_timedelta_format
from openpyxl.utils.datetime import MAC_EPOCH, WINDOWS_EPOCH, from_excel

from gorka.formats.tables.cells import Uncalculated
from gorka.formats.tables.workbooks.grid import SheetCells
from gorka.formats.tables.workbooks.shown import format_of, shown

_LAST_DAY = 2_958_465  # 31 December 9999
# This format has no way to leave out a formula's value. xlwt, which cannot calculate, stores an empty text.
_SIGNED_BY_XLWT = b"\x5c\x00\x70\x00None"


def xls_grids(data: bytes, path: Path) -> Iterator[SheetCells]:
    book = xlrd.open_workbook(
        file_contents=data, formatting_info=True, ragged_rows=True, on_demand=True, logfile=io.StringIO()
    )
    is_stale = _SIGNED_BY_XLWT in data
    for sheet in book:
        grid = SheetCells(path, sheet.name, bool(sheet.visibility))
        for number, row in enumerate(sheet.get_rows(), start=1):
            for at, cell in enumerate(row):
                if cell.ctype not in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK):
                    grid.put(number, at, _text(cell, book, is_stale))
        grid.hidden_rows |= {at + 1 for at, row in sheet.rowinfo_map.items() if row.hidden}
        grid.hidden_columns |= {at for at, column in sheet.colinfo_map.items() if column.hidden}
        for top, bottom, left, right in sheet.merged_cells:
            grid.merges.append((range(top + 1, bottom + 1), range(left, right)))
        book.unload_sheet(sheet.name)
        yield grid


def _text(cell: Any, book: Any, is_stale: bool) -> str:
    value = cell.value
    code = book.format_map[book.xf_list[cell.xf_index].format_key].format_str or ""
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return str(xlrd.error_text_from_code[value])
    if value == "" and is_stale:
        return Uncalculated("=")
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        value = bool(value)
    elif cell.ctype == xlrd.XL_CELL_DATE or (cell.ctype == xlrd.XL_CELL_NUMBER and is_timedelta_format(code)):
        if abs(value) > _LAST_DAY:
            return "#VALUE!"
        value = from_excel(value, MAC_EPOCH if book.datemode else WINDOWS_EPOCH, is_timedelta_format(code))
    return shown(value, format_of(code))
