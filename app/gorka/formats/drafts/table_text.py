"""Put changed rows into the text of a user's table. Its headings, units, comments and other columns stay."""

import csv
import io
from collections.abc import Sequence

from gorka.formats.drafts.sources import cells_of
from gorka.formats.tables.cells import readings
from gorka.formats.tables.header import ColumnPosition
from gorka.formats.tables.table import Table
from gorka.formats.tables.time_columns import Cells
from gorka.formats.yaml.pairing import paired


def revised_table(text: str, first_line: int, table: Table, rows: Sequence[Cells]) -> str:
    """`table` was read from `text`, whose first line has the number `first_line` in its file."""
    lines, old, places = text.rstrip().split("\n"), cells_of(table), dict(table.places)
    width = max(len(line.cells) for line in (table.header, *table.rows))

    def with_cells(line: str, cells: Cells, are_headings: bool = False) -> str:
        own = next(csv.reader([line], delimiter=table.delimiter, skipinitialspace=True), [])
        own += [""] * (width - len(own))
        for name, cell in cells.items():
            own[places[name].at] = cell if are_headings else _in_unit(cell, places[name].factor)
        csv.writer(out := io.StringIO(), delimiter=table.delimiter, lineterminator="").writerow(own)
        return out.getvalue()

    if added := {name: name for row in rows for name in row if name not in places}:
        places |= {name: ColumnPosition(at, 1.0, None) for at, name in enumerate(added, width)}
        width, header = width + len(added), table.header.number - first_line
        lines[header] = with_cells(lines[header], added, True)

    ends = [row.number - first_line for row in table.rows]
    first = ends[0]
    while lines[first - 1].lstrip().startswith("#"):
        first -= 1
    above = [lines[start:end] for start, end in zip([first, *(end + 1 for end in ends)], ends, strict=False)]
    origins = paired(old, rows)
    kept, removed, before = set(origins), dict[int, list[str]](), -1
    for index, own in enumerate(above):
        if index in kept:
            before = index
        elif any(own):  # as in the YAML around it, a row with comments is commented out
            removed.setdefault(before, []).extend([*own, f"# {lines[ends[index]]}"])
    made = lines[:first] + removed.get(-1, [])
    for at, row in zip(origins, rows, strict=True):
        if at is None:
            made.append(with_cells("", row))
            continue
        changes = {name: row.get(name, "") for name in places if row.get(name) != old[at].get(name)}
        line = with_cells(lines[ends[at]], changes) if changes else lines[ends[at]]
        made += [*above[at], line, *removed.get(at, ())]
    return "\n".join([*made, *lines[ends[-1] + 1 :], ""])


def _in_unit(cell: str, factor: float) -> str:
    values = set(readings(cell).values()) if factor != 1 else set()
    return f"{min(values) / factor:.10g}" if values else cell
