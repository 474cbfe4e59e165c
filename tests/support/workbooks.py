"""Workbooks for the tests. Run this file to have LibreOffice save those in tests/data/workbooks again."""

import subprocess
import tempfile
from datetime import datetime, time, timedelta
from pathlib import Path

import openpyxl

from support.folders import DATA

SAVED = DATA / "workbooks"
KINDS = ("xlsx", "xls", "ods")

# The value, its format, and what the user sees, with all its digits.
CELLS = [
    (0.0455, "0.000%", "4.55%"),
    (-0.01225, "0%", "-1.225%"),
    (0.07, "0.0%", "7%"),
    (4.5, '0.0"%"', "4.5%"),
    (4.5, '0.0"‰"', "4.5‰"),
    (1230, "00000", "01230"),
    (1234566, "00000000", "01234566"),
    (1234566, '000"-"00000', "012-34566"),
    (830, '00":"00', "08:30"),
    (69000, "0.0,", "69"),
    (68500, '#,##0," т"', "68.5 т"),
    (69, '0" т"', "69 т"),
    (23456, "#,##0", "23456"),
    (1234.5, "#,##0.00", "1234.5"),
    (23.456, "0.0", "23.456"),
    (-2.5, "0.00_);[Red](0.00)", "-2.5"),
    (-5, "+0;-0", "-5"),
    (0.5, "# ?/?", "0.5"),
    (60000015, "0.00E+00", "60000015"),
    (338078000008, "General", "338078000008"),
    (5, '"Путь "0', "Путь 5"),
    (0, "0.0", "0"),
    (time(8, 5), "h:mm", "08:05:00"),
    (time(8, 5, 30, 500_000), "h:mm:ss.0", "08:05:30.500000"),
    (timedelta(hours=25, minutes=10), "[h]:mm", "25:10:00"),
    (timedelta(minutes=90), "[m]", "01:30:00"),
    (timedelta(hours=49), "[hh]:mm:ss", "49:00:00"),
    (timedelta(hours=25, minutes=10), "h:mm", "25:10:00"),
    (datetime(2025, 3, 2, 8, 5, 30, 250_000), "dd.mm.yyyy hh:mm", "2025-03-02 08:05:30.250000"),
    (datetime(2025, 3, 2), "dd.mm.yyyy", "2025-03-02 00:00:00"),
    ("two  words\nand a line", "General", "two words and a line"),
    ("007", "@", "007"),
]
FORMULAS = [("=90-24", "66"), ("=1/0", "#DIV/0!"), ("=NA()", "#N/A"), ('=""', ""), ("=1-1", "0")]


def workbook(path, merges=(), **sheets):
    """A cell is a value, or a value and its format. The merges are of the first sheet."""
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for number, row in enumerate(rows, 1):
            for column, cell in enumerate(row, 1):
                value, code = cell if isinstance(cell, tuple) else (cell, "General")
                sheet.cell(number, column, value).number_format = code
    for cells in merges:
        book.worksheets[0].merge_cells(cells)
    book.save(path)
    return book


def _cells(path):
    workbook(path, cells=[["x", cell[:2]] for cell in CELLS], formulas=[["x", text] for text, _ in FORMULAS])


def _wagons(path):
    rows = [
        ["Натурный лист поезда 2001"],
        ["№ п/п", "Номер вагона", "Станция", "Масса, кг", None, "С горки не спускать", "Собственник"],
        [None, None, "назначения", "тара", "груз"],
        [1, 2, 3, 4, 5, 6, 7],
        [1, 60000015, (1230, "00000"), 23500, "=69*1000", "да", "ПГК"],
        [2, 60000023, None, 24000, None, None, "ПГК"],
        [3, 70000005, "Итого-Сервис", (25500, '0.0," т"'), 0, None, "ФГК"],
        ["Итого", None, None, "=SUM(D5:D7)"],
    ]
    merges = ["A1:G1", "A2:A3", "B2:B3", "D2:E2", "F2:F3", "G2:G3", "C5:C6", "E5:E6", "F5:F6", "A8:C8"]
    book = workbook(path, merges, Поезд=rows, Заметки=[["Позвонить"]], Вчера=rows, Пустой=[])
    book["Вчера"].sheet_state = "hidden"
    book["Поезд"].row_dimensions[6].hidden = book["Поезд"].column_dimensions["D"].hidden = True
    book.save(path)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        files = [Path(folder, "cells.xlsx"), Path(folder, "wagons.xlsx")]
        _cells(files[0])
        _wagons(files[1])
        profile = f"-env:UserInstallation={Path(folder, 'profile').as_uri()}"
        for kind in KINDS:
            command = ["soffice", profile, "--headless", "--convert-to", kind, "--outdir", SAVED, *files]
            subprocess.run(command, check=True)
