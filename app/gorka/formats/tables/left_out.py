"""One warning for each file, which names a guessed encoding, and the columns, rows and sheets not read."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from pathlib import Path

from gorka.formats.tables.cells import as_code, is_blank
from gorka.formats.tables.file import guessed
from gorka.formats.tables.sheets import MAX_COLUMNS, SheetRow, column_letters
from gorka.formats.tables.table import Table
from gorka.model.messages import Message, joined

_MOST_NAMED = 8


def left_out(tables: Iterable[Table]) -> list[str]:
    """Give all the tables that were used, for what one has left of a file, another may have read."""
    by_file: dict[Path, list[Table]] = defaultdict(list)
    for table in tables:
        by_file[table.path].append(table)
    told = {path: [*_of_tables(own), *_of_sheets(own)] for path, own in by_file.items()}
    return [
        Message("{}: {}", path.name, joined(" ", sentences)) for path, sentences in told.items() if sentences
    ]


def _of_tables(tables: Sequence[Table]) -> Iterator[str]:
    """Sheets of one layout have their columns named once."""
    read: dict[tuple[str, int], set[int]] = defaultdict(set)
    for table in tables:
        read[table.source.title, table.header.number] |= {place.at for place in table.places.values()}
    unread, skipped, hidden_rows, hidden_columns, doubtful = [], [], [], [], []
    for table in tables:
        sheet, used = table.source, read[table.source.title, table.header.number]
        where = f"'{sheet.title}' " if len({each.source.title for each in tables}) > 1 else ""
        unread += [_column(table, at) for at in _telling_columns(table, used)]
        skipped += [f"{where}#{line.number} {_quoted(_first_cell(line))}" for line in table.skipped]
        doubtful += [f"{where}#{line.number} {_quoted(_first_cell(line))}" for line in table.doubtful]
        hidden = [row.number for row in table.rows if row.number in sheet.hidden_rows]
        hidden_rows += [f"{where}#{run}" for run in _runs(hidden)]
        hidden_columns += [_column(table, at) for at in sorted(used & sheet.hidden_columns)]
    if guess := tables[0].source.guess:
        yield guessed(guess)
    if unread:
        yield Message("Columns not read: {}.", _listed(unread))
    if any(table.source.is_too_wide for table in tables):
        yield Message("Columns after the first {} are not read.", MAX_COLUMNS)
    if skipped:
        yield Message("Rows not read: {}.", _listed(skipped))
    if doubtful:
        yield Message("Rows read as data, though they may be totals or notes: {}.", _listed(doubtful))
    if hidden_rows:
        yield Message("Hidden or filtered rows are read too: {}.", _listed(hidden_rows))
    if hidden_columns:
        yield Message("Hidden columns are read too: {}.", _listed(hidden_columns))


def _of_sheets(tables: Sequence[Table]) -> Iterator[str]:
    read = {table.source.title for table in tables}
    others = [sheet for sheet in tables[0].book if sheet.title not in read]
    if visible := [_quoted(sheet.title) for sheet in others if not sheet.is_hidden]:
        yield Message("Sheets not read: {}.", _listed(visible))
    if hidden := [_quoted(sheet.title) for sheet in others if sheet.is_hidden]:
        yield Message("Hidden sheets not read: {}.", _listed(hidden))


def _telling_columns(table: Table, used: set[int]) -> Iterator[int]:
    """Yield the unused columns, but for those that are empty or only count the rows."""
    used = used | {row.from_left[at] for row in table.rows for at in used if at in row.from_left}
    filled = {at for row in table.rows for at, cell in enumerate(row.cells) if at not in used and cell}
    for at in sorted(filled):
        cells = (as_code(row.seen(at)).rstrip(".") for row in table.rows)
        first = 0 if table.rows[0].seen(at) == "0" and not table.header.seen(at) else 1
        is_count = all(cell == str(number) for number, cell in enumerate(cells, first))
        is_count &= len(table.rows) > 2 or at == 0
        if not is_count and not all(is_blank(row.seen(at)) for row in table.rows):
            yield at


def _column(table: Table, at: int) -> str:
    return _quoted(heading) if (heading := table.header.seen(at)) else column_letters(at)


def _first_cell(line: SheetRow) -> str:
    cells = list(line.own().values())
    return next((cell for cell in cells if any(map(str.isalpha, cell))), cells[0])


def _runs(numbers: list[int]) -> Iterator[str]:
    for _, pairs in groupby(enumerate(numbers), lambda pair: pair[1] - pair[0]):
        first, *rest = (number for _, number in pairs)
        yield f"{first}–{rest[-1]}" if rest else str(first)


def _quoted(text: str) -> str:
    return f"'{text[:30]}{'…' * (len(text) > 30)}'"


def _listed(names: list[str]) -> str:
    names = list(dict.fromkeys(names))
    more = len(names) - _MOST_NAMED
    return ", ".join(names[:_MOST_NAMED]) + (f" (+{more})" if more > 0 else "")
