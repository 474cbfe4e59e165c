"""Samples: columns of figures under headings of the user's own."""

import re
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from gorka.formats.files.spelling import fold
from gorka.formats.studies.identifiers import is_identifier
from gorka.formats.tables.cells import (
    Uncalculated,
    as_code,
    duration_s,
    is_blank,
    is_error,
    is_number,
    split_unit,
)
from gorka.formats.tables.file import open_table
from gorka.formats.tables.header import (
    METRES,
    SECONDS,
    TONNES,
    Column,
    ColumnPosition,
    Heading,
    is_units_row,
    unit_in,
)
from gorka.formats.tables.left_out import left_out
from gorka.formats.tables.row import TableRow, rows_of
from gorka.formats.tables.sheets import MAX_COLUMNS, SheetRow
from gorka.formats.tables.summary_rows import adds_up
from gorka.formats.tables.table import (
    MAX_TITLE_ROWS,
    Table,
    check_widths,
    opening_lines,
    table_under,
    with_rows,
)
from gorka.model.errors import InputError
from gorka.model.messages import Message

_WHAT = Message("a table of samples")
_ANY = -1e15, 1e15
_SUMMARY_SHEET = re.compile(
    r"(?i)\b(summary|totals?|stat(istic)?s|averages?|means|pivot|итог\w*|свод\w*|статистика|средн[еи]е)\b"
)
_CLOCK = re.compile(r"\d+:\d\d")


class Samples(NamedTuple):
    columns: dict[str, list[float]]
    identifiers: Sequence[str] = ()  # the headings of numbers that only name things
    warnings: Sequence[str] = ()


def headings(path: Path, encoding: str | None = None) -> list[str]:
    """Return those of every sheet."""
    return [cell for table in _tables(path, encoding) for cell in table.header.cells if cell]


def read_samples(path: Path, encoding: str | None = None) -> Samples:
    """Return each column of numbers. They may differ in length, and one on several sheets is one sample."""
    tables = [table for table in map(_of_figures, _tables(path, encoding)) if table.places and table.rows]
    tables = [_each_figure_once(table) for table in tables if not _sums_up_others(table, tables)]
    spelt: dict[str, str] = {}
    found: dict[str, list[tuple[TableRow, str]]] = {}
    for table in tables:
        check_widths(table)
        for name in table.places:
            own = found.setdefault(spelt.setdefault(fold(name), name), [])
            own += [(row, name) for row in rows_of(table) if row.name(name)]
    identifiers = [
        name
        for name, own in found.items()
        if is_identifier(name, [as_code(row.text(key)) for row, key in own])
    ]
    columns = {
        name: [row.figure(key, *_ANY) for row, key in own]
        for name, own in found.items()
        if name not in identifiers
    }
    warnings = [
        Message(
            "{}: Row {} is the sum of those above it, and has no label. It is read as data, so remove it if"
            " it is a total.",
            path.name,
            table.rows[-1].number,
        )
        for table in tables
        if adds_up(table.rows) and len(table.rows[-1].own()) == 1
    ]
    for name in columns:
        sheets = {row.table.sheet: row.table.header for row, _ in found[name]}
        if len({frozenset(map(fold, filter(None, header.cells))) for header in sheets.values()}) > 1:
            warnings.append(
                Message(
                    "{}: '{}' is one sample from sheets with different columns: {}. Hide any sheet that"
                    " only sums up the others.",
                    path.name,
                    name,
                    ", ".join(sheets),
                )
            )
    return Samples(columns, identifiers, [*left_out(tables), *warnings])


def _sums_up_others(table: Table, tables: Sequence[Table]) -> bool:
    """Tell whether a sheet is named as a summary, and a longer one has a sample of the same heading."""
    names = {fold(name) for name in table.places if not is_identifier(name, [])}
    return bool(_SUMMARY_SHEET.search(table.sheet)) and any(
        len(other.rows) > len(table.rows)
        and not _SUMMARY_SHEET.search(other.sheet)
        and not names.isdisjoint(map(fold, other.places))
        for other in tables
    )


def _each_figure_once(table: Table) -> Table:
    """A figure merged over rows is one observation, and the mean below a shorter sample is none."""
    rows = [e.only(e.own().keys() - e.summing) if e.from_above or e.summing else e for e in table.rows]
    sums = [row.only(row.summing) for row in table.rows if row.summing & row.own().keys()]
    return replace(table, rows=rows, skipped=sorted([*table.skipped, *sums], key=lambda row: row.number))


def _tables(path: Path, encoding: str | None) -> list[Table]:
    file = open_table(path, _WHAT, encoding)
    book, delimiter = file.book, ""
    if file.text:
        delimiter = max(";\t,|", key=lambda mark: _width(_heading(opening_lines(file, mark)), file.text))
        book = (file.sheet(delimiter),)
    headed = [(e, found) for e in book if not e.is_hidden and (found := _heading(e.lines[:MAX_TITLE_ROWS]))]
    if not headed:
        remedy = Message("Name each column in a row above its numbers")
        raise InputError(Message("this table has no headings"), remedy, path)
    tables = []
    for sheet, heading in headed:
        columns = [Column(name, "") for name in heading.places]
        name = sheet.title if len(headed) > 1 else ""
        tables.append(table_under(path, name, columns, heading, sheet, book, delimiter))
    with_rows(tables)  # which refuses them if all are empty
    return tables


def _width(heading: Heading | None, text: str) -> int:
    """`Wait, min` is one heading, though it has a comma."""
    names = heading.line.cells if heading else []
    if len(names) == 2 and _units_of(names[1]) and " " not in fold(names[1]) and ", ".join(names) in text:
        return 0
    return len(heading.places) if heading else 0


def _is_figure(cell: str) -> bool:
    """Tell whether a cell is a figure, or stands where one should."""
    return is_number(cell) or is_error(cell) or isinstance(cell, Uncalculated)


def _heading(lines: Sequence[SheetRow]) -> Heading | None:
    """Return the widest row of words above the figures, with the groups over it and the units under it."""
    has_figures = [any(_is_figure(e) or _CLOCK.fullmatch(e) for e in line.cells) for line in lines]
    # A title may have a figure too, such as a year, but then no row of figures stands next to it.
    pairs = (at for at in range(len(lines)) if all(has_figures[at : at + 2]))
    words = [at for at in range(next(pairs, len(lines))) if not has_figures[at]]
    words = [at for at in words if at - 1 not in words or not is_units_row(lines[at])]
    if not words:
        return None
    # Of equal rows, the lowest that has no more figures above it: a later one is a word among the data.
    at = max(words, key=lambda at: (len(set(filter(None, lines[at].cells))), -sum(has_figures[:at]), at))
    rows = [lines[at]]
    if at and lines[at].from_above:
        rows.insert(0, lines[at - 1])
    elif at + 1 in words and (lines[at + 1].from_above or not lines[at + 1].cells[0]):
        rows.append(lines[at := at + 1])
    names = _names(rows)
    if at + 1 < len(lines) and is_units_row(lines[at + 1]):
        rows.append(lines[at + 1])
    places: dict[str, ColumnPosition] = {}
    firsts: dict[str, str] = {}
    for column, name in enumerate(names):
        if name:
            name, factor = _with_unit(name, rows[-1].own().get(column, "") if is_units_row(rows[-1]) else "")
            first = firsts.setdefault(fold(name), name)
            if first in places:
                places[first] = places[first]._replace(twin=column)
            places.setdefault(first, ColumnPosition(column, factor, None))
    return Heading(SheetRow(rows[-1].number, names), rows, places)


def _names(rows: Sequence[SheetRow]) -> list[str]:
    """A lower heading stands alone, unless another is like it."""
    width, lower = min(max(len(row.cells) for row in rows), MAX_COLUMNS), rows[-1].own()
    names = [lower.get(at) or "".join(rows[0].cells[at : at + 1]) for at in range(width)]
    if len(rows) == 1 or len(set(lower.values())) == len(lower):
        return names
    return [f"{rows[0].seen(at)} {name}".strip() if at in lower else name for at, name in enumerate(names)]


def _units_of(heading: str) -> dict[str, float]:
    """Return the units of the kind that a heading ends with, as multiples of that one."""
    last = fold(heading).rpartition(" ")[2]
    for units in (SECONDS, TONNES, METRES):
        for own in (factor for unit, factor in units.items() if fold(unit) == last):
            return {unit: factor / own for unit, factor in units.items()}
    return {}


def _with_unit(heading: str, unit: str) -> tuple[str, float]:
    """Times are in minutes unless a heading says otherwise, so any other unit of time joins the heading."""
    if units := _units_of(heading):
        return heading, next((factor for own, factor in units.items() if fold(own) == unit_in(unit)), 1.0)
    return f"{heading}, {unit}" if _units_of(unit).get("min", 1) != 1 else heading, 1.0


def _of_figures(table: Table) -> Table:
    """Keep the columns that hold figures or nothing, each with the units that its cells may have."""
    columns = []
    for name, place in table.places.items():
        cells = [cell for row in table.rows if not is_blank(cell := row.seen(place.at))]
        is_time = "min" in _units_of(name) and any(map(_CLOCK.fullmatch, cells))
        if cells and not is_time and not any(map(_is_figure, cells)):
            continue
        written = {split_unit(cell)[1] for cell in cells} - {""}
        if not (units := _units_of(name)) and (written & SECONDS.keys() or any(map(duration_s, cells))):
            units = _units_of("min")
        units = units or dict.fromkeys(written if len(written) == 1 else {""}, 1.0)
        if all(split_unit(cell)[1] not in ("", *units) for cell in cells) and cells:
            continue  # names such as 1st and 2nd
        columns.append(Column(name, "", units))
    return replace(table, columns=columns, places={e.name: table.places[e.name] for e in columns})
