"""The tables of a YAML file, in any of three forms: a block of text, a file beside it, or a list of rows."""

import csv
import io
import re
import textwrap
from collections.abc import Iterable, Sequence
from difflib import get_close_matches
from pathlib import Path
from typing import Any

from gorka.formats.tables.file import TableFile
from gorka.formats.tables.header import Column, match_header
from gorka.formats.tables.sheets import SheetRow
from gorka.formats.tables.table import Table, read_tables, tables_in
from gorka.formats.tables.time_columns import DAYS
from gorka.formats.tables.title_days import without_captions
from gorka.formats.yaml.documents import YamlFile, unknown_key
from gorka.formats.yaml.tree import located
from gorka.model.errors import InputError
from gorka.model.messages import Message
from gorka.model.track.spec import Where

_FROM_SCENARIO = Message("Give its path from the scenario's folder")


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


def csv_text(rows: Iterable[Sequence[str]]) -> str:
    csv.writer(text := io.StringIO(), lineterminator="\n").writerows(rows)
    return text.getvalue()


def block(key: str, headings: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    """Return a table as a block of text under its key."""
    return f"{key}: |\n{textwrap.indent(csv_text([headings, *rows]), '  ')}"


def beside(file: YamlFile, where: Sequence[str | int], name: str, remedy: Message = _FROM_SCENARIO) -> Path:
    """Return a file that another names."""
    if not exists(path := path_from(file.path, name)):
        raise file.error(where, Message("there is no file '{}'", name[:200]), remedy)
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
        for name in (name for name in row if name not in names):
            raise file.error((*where, index, name), *unknown_key(name, names))
    used = [c.name for c in columns if c.required or any(c.name in row for row in rows)]
    lines = [
        SheetRow(node.start_mark.line + 1, [(row.get(name) or "").strip() for name in used])
        for node, row in zip(located(file.text, where)[1].value, rows, strict=True)
    ]
    return Table(file.path, "", columns, SheetRow(lines[0].number, used), match_header(used, columns), lines)


def _refuse_misspelt(table: Table) -> None:
    """Other columns are a user's own, but one that is nearly ours would be lost in silence."""
    absent = [column.name for column in table.columns if column.name not in (*table.places, *DAYS)]
    read = {place.at for place in table.places.values()}
    for at, heading in enumerate(table.header.cells):
        if at not in read and (like := get_close_matches(heading.lower()[:40], absent, 1, 0.8)):
            remedy = Message("Did you mean '{}'?", like[0])
            raise table.heading_error(Message("the column '{}' is unknown", heading), remedy)
