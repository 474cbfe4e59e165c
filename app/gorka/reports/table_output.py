"""Several tables as one XLSX workbook, or as a folder of CSV files. Either appears whole or not at all."""

import csv
from contextlib import ExitStack
from io import BytesIO
from pathlib import Path
from typing import Any, NamedTuple

from gorka.formats.files.output import check_folder, whole_file
from gorka.reports.events import as_text

Cell = str | int | float | None
_WIDTHS = (8, 60)  # characters
_MEASURED_ROWS = 200


class OutputTable(NamedTuple):
    columns: tuple[str, ...]
    rows: list[tuple[Cell, ...]]


def write_workbook(tables: dict[str, OutputTable], path: Path) -> None:
    from openpyxl import Workbook
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    with whole_file(path) as draft:
        book = Workbook(write_only=True)
        for name, (columns, rows) in tables.items():
            sheet = book.create_sheet(name)
            sheet.freeze_panes = "A2"
            sheet.auto_filter.ref = f"A1:{get_column_letter(len(columns))}{len(rows) + 1}"
            for number, cells in enumerate(zip(columns, *rows[:_MEASURED_ROWS], strict=True), 1):
                width = max(len(cells[0]) + 2, *(len(str(cell)) for cell in cells), _WIDTHS[0])
                sheet.column_dimensions[get_column_letter(number)].width = min(width + 2, _WIDTHS[1])
            header = [_text_cell(sheet, column) for column in columns]
            for cell in header:
                cell.font = Font(bold=True)
            sheet.append(header)
            for row in rows:
                sheet.append([_text_cell(sheet, cell) if isinstance(cell, str) else cell for cell in row])
        book.save(data := BytesIO())  # an archive that fails on a full disk complains again when it is freed
        draft.write_bytes(data.getvalue())


def write_table(table: OutputTable, path: Path) -> None:
    with whole_file(path) as draft:
        _write_csv(table, draft)


def write_folder(tables: dict[str, OutputTable], path: Path) -> None:
    """Write NAME.csv for each table. Other files in the folder are left alone."""
    check_folder(path)
    with ExitStack() as drafts:
        new = None if path.is_dir() else drafts.enter_context(whole_file(path, is_folder=True))
        for name, table in tables.items():
            file = f"{name}.csv"
            _write_csv(table, new / file if new else drafts.enter_context(whole_file(path / file)))


def _write_csv(table: OutputTable, path: Path) -> None:
    # Without the mark, Excel reads Cyrillic names in the code page of the machine.
    with path.open("w", newline="", encoding="utf-8-sig") as file:
        guarded = ([as_text(cell) if isinstance(cell, str) else cell for cell in row] for row in table.rows)
        csv.writer(file).writerows([table.columns, *guarded])


def _text_cell(sheet: Any, text: str) -> Any:
    """Return a cell that is text whatever it begins with, and so never a formula."""
    from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE, WriteOnlyCell

    cell = WriteOnlyCell(sheet, ILLEGAL_CHARACTERS_RE.sub("", text))
    cell.data_type = "s"
    return cell
