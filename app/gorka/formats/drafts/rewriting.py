"""Save a draft over the scenario that it was opened from. What was not changed stays as the user wrote it."""

import re
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any

from gorka.formats.drafts.draft import (
    Draft,
    draft_of,
    formation_cells,
    formation_entry,
    in_rows,
    table_rows,
    with_files,
)
from gorka.formats.drafts.table_text import revised_table
from gorka.formats.scenario.columns import TABLES
from gorka.formats.scenario.writer import reference
from gorka.formats.tables.cells import readings
from gorka.formats.tables.file import open_table
from gorka.formats.tables.table import Table
from gorka.formats.tables.time_columns import Cells
from gorka.formats.yaml.documents import InlineMapping, YamlFile
from gorka.formats.yaml.editing import TextBlock, edits
from gorka.formats.yaml.original import Original
from gorka.formats.yaml.tables import csv_text, path_from, tables_at
from gorka.formats.yaml.tree import parse
from gorka.model.errors import InputError
from gorka.model.messages import Message

_MEASURES = {column.name for columns in TABLES.values() for column in columns if column.units}


def scenario_text(draft: Draft, path: Path, original: Original) -> str:
    fresh = draft.written(path)[0]
    if not original.text:
        return fresh

    def read(text: str) -> Any:
        found = with_files(draft_of(YamlFile(text, path)), lambda name: reference(Path(name), path))
        return in_rows(found.keys), {
            name: list(map(_by_value, own)) for name, own in found.tables.items() if own
        }

    def tries() -> Iterator[str]:
        rewrite = _Rewrite(draft, path, YamlFile(original.text, original.path))
        for revises in (True, False):
            yield from edits(original.text, rewrite.old, rewrite.data(revises))

    try:
        wanted = read(fresh)
    except InputError:  # a draft may be saved with faults, and then need only be YAML
        return original.first_right(tries(), lambda text: bool(parse(text, path)), True, lambda: fresh)
    return original.first_right(tries(), read, wanted, lambda: fresh)


class _Rewrite:
    def __init__(self, draft: Draft, path: Path, file: YamlFile) -> None:
        self._path, self._file = path, file
        if not isinstance(file.data, dict):
            raise file.error((), Message("this is not a scenario"), Message("Open another"))
        self.old: dict[str, Any] = file.data
        self._spelt = {str(path_from(path, name).absolute()): name for name in _texts_in(self.old)}
        self._draft = with_files(draft, self._named)
        self._read: dict[str, list[Table]] = {}
        for table, columns in TABLES.items():
            with suppress(InputError):  # its file has gone, or has been damaged
                self._read[table] = tables_at(file, table, self.old.get(table), columns)
        self._rows = table_rows(file, self._read)[0]

    def data(self, revises: bool) -> dict[str, Any]:
        """Unless it `revises`, a changed block of text is written anew."""
        keys = self._draft.keys
        same = {
            k: v for k, v in self.old.items() if k in ("format", "version") or (k in keys and keys[k] == v)
        }
        data = {key: same.get(key) for key in ("format", "version") if key in same} | in_rows(keys) | same
        for table, rows in self._draft.tables.items():
            rows = [{name: cell for name, cell in row.items() if cell} for row in rows if any(row.values())]
            if table == "formation" and rows:
                data[table] = self._formation(rows)
            elif rows:
                data[table] = self._table(table, rows, revises)
            elif table in self.old and not self._had_rows(table):
                data[table] = self.old[table]
        return data

    def _named(self, file: str) -> str:
        """A name that still leads to its file keeps its spelling."""
        return self._spelt.get(file) or reference(Path(file), self._path)

    def _had_rows(self, table: str) -> bool:
        try:
            value = self.old[table]
            return bool(value if table == "formation" else tables_at(self._file, table, value, TABLES[table]))
        except InputError:
            return True

    def _formation(self, rows: list[Cells]) -> list[Any]:
        written = {repr(sorted(formation_cells(e).items())): e for e in self.old.get("formation") or ()}
        return [InlineMapping(written.get(repr(sorted(row.items()))) or formation_entry(row)) for row in rows]

    def _table(self, table: str, rows: list[Cells], revises: bool) -> Any:
        value, read = self.old.get(table), self._read.get(table, [])
        before = [dict(row) for row in self._rows.get(table, ())]
        if isinstance(value, list):
            written = {repr(sorted(cells.items())): e for cells, e in zip(before, value, strict=False)}
            return [InlineMapping(written.get(repr(sorted(row.items()))) or row) for row in rows]
        if read and read[0].path != self._file.path:  # a file of its own, which is never written
            for row in (row for row in before if "consist" in row):
                row["consist"] = self._named(str(path_from(read[0].path, row["consist"]).absolute()))
            if before == rows:
                return self._named(str(read[0].path.absolute()))
            if revises and read[0].delimiter:  # its headings and its other columns come along
                text = open_table(read[0].path, Message("a table"), self._file.encoding).text
                return TextBlock(revised_table(text, 1, read[0], rows))
        elif before == rows:
            return value
        elif read and revises:
            return TextBlock(revised_table(str(value), self._file.line((table,)) + 1, read[0], rows), True)
        names = self._draft.columns(table)
        return TextBlock(csv_text([names, *([row.get(name, "") for name in names] for row in rows)]))


def _by_value(row: Cells) -> dict[str, object]:
    """A figure that has been through the unit of a user's column may be spelt otherwise."""
    return {
        name: min(readings(cell).values(), default=cell) if name in _MEASURES else cell
        for name, cell in row.items()
    }


def _texts_in(value: Any) -> Iterator[str]:
    """Yield all that may be the name of a file, in the cells of a table too."""
    if isinstance(value, dict | list):
        for each in value.values() if isinstance(value, dict) else value:
            yield from _texts_in(each)
    elif isinstance(value, str):
        yield from {*re.findall(r"[^,;|\t\n]+\.\w+", value)} if "\n" in value else [value]
