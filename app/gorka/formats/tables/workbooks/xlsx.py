"""XLSX workbooks."""

import io
from collections.abc import Iterator
from pathlib import Path
from typing import IO, Any
from xml.etree import ElementTree

from openpyxl.reader.excel import ExcelReader
from openpyxl.utils import coordinate_to_tuple, range_boundaries

from gorka.formats.tables.cells import Uncalculated
from gorka.formats.tables.sheets import too_long
from gorka.formats.tables.workbooks.grid import SheetCells
from gorka.formats.tables.workbooks.shown import format_of, shown

_TRUE = ("1", "true")
_LAST_ROW, _LAST_COLUMN = 2**20, 2**14  # that a spreadsheet can have


def xlsx_grids(data: bytes, path: Path) -> Iterator[SheetCells]:
    reader = ExcelReader(io.BytesIO(data), read_only=True, data_only=True)
    reader.read()
    parts = {sheet.name: relation.target for sheet, relation in reader.parser.find_sheets()}
    # A program that cannot calculate stores 0 for every formula, and asks the spreadsheet to do it.
    settings = ElementTree.fromstring(reader.archive.read(reader.parser.workbook_part_name)).find("{*}calcPr")
    is_stale = settings is not None and settings.get("fullCalcOnLoad") in _TRUE
    for sheet in reader.wb.worksheets:
        grid = SheetCells(path, sheet.title, sheet.sheet_state != "visible")
        _values(sheet, grid)  # first, for openpyxl refuses XML entities
        if not grid.is_hidden:
            with reader.archive.open(parts[sheet.title]) as part:
                _layout(part, grid, is_stale)
        yield grid


def _values(sheet: Any, grid: SheetCells) -> None:
    sheet.reset_dimensions()  # some programs write a wrong size, which would hide rows
    for number, row in enumerate(sheet.iter_rows(), start=1):
        if number > _LAST_ROW:
            raise too_long(grid.path)
        for at, cell in enumerate(row):
            if cell.value is not None:
                grid.put(number, at, shown(cell.value, format_of(cell.number_format or "")))
                if grid.is_hidden:  # it is enough to know that it is not empty
                    return


def _layout(part: IO[bytes], grid: SheetCells, is_stale: bool) -> None:
    """Add what openpyxl tells only of a workbook that it holds whole in memory."""
    number, shared = 0, dict[str, tuple[str, int]]()
    for _, element in ElementTree.iterparse(part):
        tag, is_hidden = element.tag.rpartition("}")[2], element.get("hidden") in _TRUE
        if tag == "row":
            number = int(float(element.get("r", number + 1)))
            if is_hidden:
                grid.hidden_rows.add(number)
            _formulas(element, number, grid, is_stale, shared)
            element.clear()
        elif tag == "col" and is_hidden:
            grid.hide_columns(range(int(element.attrib["min"]) - 1, int(element.attrib["max"])))
        elif tag == "mergeCell":
            left, top, right, bottom = range_boundaries(element.attrib["ref"])
            rows = range(top or 1, (bottom or _LAST_ROW) + 1)
            grid.merges.append((rows, range((left or 1) - 1, right or _LAST_COLUMN)))


def _formulas(
    row: ElementTree.Element,
    number: int,
    grid: SheetCells,
    is_stale: bool,
    shared: dict[str, tuple[str, int]],
) -> None:
    space = row.tag.removesuffix("row")
    for at, cell in enumerate(row):
        if (formula := cell.find(f"{space}f")) is None:
            continue
        column = coordinate_to_tuple(cell.attrib["r"])[1] - 1 if "r" in cell.attrib else at
        text, key = formula.text or "", formula.get("si", "")
        if key and text:  # a formula that was dragged is written in its first cell alone
            shared[key] = text, column
        text, origin = shared.get(key, (text, column))
        grid.note_formula(number, column, text, origin)
        value = cell.findtext(f"{space}v")
        if value is None or (not value and cell.get("t") != "str") or (is_stale and value == "0"):
            grid.put(number, column, Uncalculated(f"={formula.text or ''}"))
