"""Writes tables as one XLSX workbook, or as CSV files. Either appears whole or not at all."""

import csv
from collections.abc import Iterable
from contextlib import ExitStack
from io import BytesIO
from pathlib import Path
from typing import Any

from gorka.formats.files.output import check_folder, whole_file
from gorka.reports.model import ReportTable

_WIDTHS = (8, 60)  # characters
_MEASURED_ROWS = 200


def write_tables(tables: Iterable[ReportTable], path: Path) -> None:
    """Write a workbook, or a folder of CSV files if the path has no suffix."""
    (_write_workbook if path.suffix.lower() == ".xlsx" else _write_folder)(tables, path)


def write_csv(table: ReportTable, path: Path, has_bom: bool = True) -> None:
    """Without the byte order mark, Excel reads Cyrillic names in the code page of the machine."""
    with path.open("w", newline="", encoding="utf-8-sig" if has_bom else "utf-8") as file:
        guarded = ([as_text(cell) if isinstance(cell, str) else cell for cell in row] for row in table.rows)
        csv.writer(file).writerows([table.columns, *guarded])


def as_text(text: str) -> str:
    """Keep a spreadsheet from taking a user's name for a formula."""
    return f"'{text}" if text.startswith(("=", "+", "-", "@")) else text


def _write_workbook(tables: Iterable[ReportTable], path: Path) -> None:
    from openpyxl import Workbook
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    with whole_file(path) as draft:
        book = Workbook(write_only=True)
        for table in tables:
            sheet, columns, rows = book.create_sheet(table.key), table.columns, table.rows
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


def _write_folder(tables: Iterable[ReportTable], path: Path) -> None:
    """Write KEY.csv for each table. Other files in the folder are left alone."""
    check_folder(path)
    with ExitStack() as drafts:
        new = None if path.is_dir() else drafts.enter_context(whole_file(path, is_folder=True))
        for table in tables:
            file = f"{table.key}.csv"
            write_csv(table, new / file if new else drafts.enter_context(whole_file(path / file)))


def _text_cell(sheet: Any, text: str) -> Any:
    """Return a cell that is text whatever it begins with, and so never a formula."""
    from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE, WriteOnlyCell

    cell = WriteOnlyCell(sheet, ILLEGAL_CHARACTERS_RE.sub("", text))
    cell.data_type = "s"
    return cell
