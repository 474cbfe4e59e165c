"""OpenDocument spreadsheets. Each cell holds its value, and beside it the text that was shown."""

import re
from collections.abc import Iterator
from datetime import datetime, timedelta
from pathlib import Path
from typing import IO
from xml.etree.ElementTree import Element

from defusedxml.ElementTree import iterparse

from gorka.formats.tables.cells import StoredNumber, Uncalculated, is_error, readings
from gorka.formats.tables.sheets import MAX_COLUMNS, MAX_ROWS, tidy
from gorka.formats.tables.workbooks.grid import SheetCells
from gorka.formats.tables.workbooks.shown import NumberFormat, shown

_OFFICE, _TABLE, _TEXT, _STYLE = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("office", "table", "text", "style")
)
_SPACES = (f"{_TEXT}s", f"{_TEXT}tab", f"{_TEXT}line-break")
_DURATION = re.compile(r"(-?)P(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?")
_PLAIN = NumberFormat()


def ods_grids(content: IO[bytes], path: Path) -> Iterator[SheetCells]:
    hiding: set[str | None] = set()  # the styles of hidden sheets
    grid, number, at, depth = SheetCells(path, "", False), 1, 0, 0
    for event, element in iterparse(content, ("start", "end")):
        tag = element.tag
        if tag == f"{_TABLE}table":
            depth += 1 if event == "start" else -1  # a chart or a text box may hold a table of its own
            if (event, depth) == ("start", 1):
                is_hidden = element.get(f"{_TABLE}style-name") in hiding
                grid, number, at = SheetCells(path, element.get(f"{_TABLE}name", ""), is_hidden), 1, 0
            elif not depth:
                yield grid
        elif event == "start" or depth > 1:
            continue
        elif tag == f"{_STYLE}style" and any(each.get(f"{_TABLE}display") == "false" for each in element):
            hiding.add(element.get(f"{_STYLE}name"))
        elif tag == f"{_TABLE}table-column":
            columns = range(at, at := at + _count(element, "columns-repeated"))
            if _is_hidden(element):
                grid.hide_columns(columns)
        elif tag == f"{_TABLE}table-row":
            _row(element, number, grid)
            grid.repeat(number, times := _count(element, "rows-repeated"))
            if _is_hidden(element):
                grid.hidden_rows.update(range(number, min(number + times, MAX_ROWS + 1)))
            number += times
            element.clear()


def _count(element: Element, what: str) -> int:
    return max(int(element.get(f"{_TABLE}number-{what}", 1)), 1)


def _is_hidden(element: Element) -> bool:
    return element.get(f"{_TABLE}visibility", "visible") != "visible"


def _row(row: Element, number: int, grid: SheetCells) -> None:
    at = 0
    for cell in row:
        times = _count(cell, "columns-repeated")
        if cell.tag == f"{_TABLE}table-cell" and (text := _text(cell)):
            for column in range(at, at + min(times, MAX_COLUMNS + 1)):
                grid.put(number, column, text)
            if formula := cell.get(f"{_TABLE}formula"):
                grid.note_formula(number, at, formula, at)
            high, wide = _count(cell, "rows-spanned"), _count(cell, "columns-spanned")
            if high * wide > 1:
                grid.merges.append((range(number, number + high), range(at, at + wide)))
        at += times


def _text(cell: Element) -> str:
    paragraphs = cell.findall(f"{_TEXT}p")
    for space in (each for paragraph in paragraphs for each in paragraph.iter() if each.tag in _SPACES):
        space.text = " "
    seen = tidy(" ".join("".join(paragraph.itertext()) for paragraph in paragraphs))
    if is_error(seen):
        return seen
    if value := cell.get(f"{_OFFICE}value"):
        return _number(float(value), seen, cell.get(f"{_OFFICE}value-type") == "percentage")
    if value := cell.get(f"{_OFFICE}date-value"):
        return shown(datetime.fromisoformat(value), _PLAIN)
    if found := _DURATION.fullmatch(cell.get(f"{_OFFICE}time-value", "")):
        days, hours, minutes, seconds = (float(part or 0) for part in found.groups()[1:])
        length = timedelta(days, seconds, minutes=minutes, hours=hours)
        return shown(-length if found[1] else length, _PLAIN)
    if value := cell.get(f"{_OFFICE}boolean-value"):
        return shown(value == "true", _PLAIN)
    value = cell.get(f"{_OFFICE}string-value")
    if (formula := cell.get(f"{_TABLE}formula")) and value is None and not paragraphs:
        return Uncalculated(formula.removeprefix("of:"))
    return seen or tidy(value or "")


def _number(value: float, seen: str, is_percentage: bool) -> str:
    """Find the format from what it showed, which is rounded and in the user's own notation."""
    if is_percentage:
        return shown(value, NumberFormat(100.0, after="%"))
    if not (parts := re.fullmatch(r"(\D*?)([.,]?\d(?:.*\d)?)(\D*)", seen)):
        return shown(value, _PLAIN)
    before, digits, after = parts.groups()
    if value < 0:
        before, after = re.sub("[-−(]", "", before), after.replace(")", "")
    figures = readings(digits).values()
    if re.sub(r"\D", "", digits).lstrip("0") == f"{value:.15g}" and (digits.isdigit() or not figures):
        return StoredNumber(seen)  # with leading zeros, or in a template such as 00:00
    if not figures and not re.fullmatch(r"[\d.,]+[eE][+-]?\d+|\d+ \d+/\d+", digits):
        for figure in reversed(list(re.finditer(r"\d+(?:[.,]\d+)?", seen))):  # as in `1 in 22`
            if abs(float(figure[0].replace(",", ".")) - abs(value)) < 0.5 + 1e-9 and abs(value) >= 1:
                return shown(value, NumberFormat(1.0, seen[: figure.start()], seen[figure.end() :]))
    scales = [s for s in (1.0, 1e-3, 1e-6) if any(abs(abs(value) * s - each) <= 0.5001 for each in figures)]
    scale = scales[0] if scales and "e" not in digits.lower() else 1.0
    has_hundredths = re.fullmatch(r"\d+[.,]\d\d", digits) is not None
    return shown(value, NumberFormat(scale, before, after.lstrip(".,"), has_hundredths=has_hundredths))
