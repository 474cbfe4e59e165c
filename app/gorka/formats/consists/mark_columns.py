"""The columns of a consist that say how a wagon may be shunted."""

import re
from typing import Any

from gorka.formats.files.spelling import word_set
from gorka.formats.tables.cells import BLANKS, as_code
from gorka.formats.tables.header import Column
from gorka.formats.tables.row import TableRow
from gorka.model.messages import Message
from gorka.model.stock.vehicle import SpecialMark, Vehicle

_NO_HUMP = (
    "do not hump|not to be humped|don't hump|no hump|no humping|humping prohibited|humping forbidden|"
    "с горки не спускать|не спускать с горки|без роспуска|запрет роспуска|роспуск запрещен|не распускать|"
    "спуск с горки запрещен|роспуск с горки запрещен|не подлежит роспуску|не подлежит роспуску с горки"
)
_WITH_CARE = "hump with care|to be humped with care|спускать с горки осторожно|с горки спускать осторожно"
MARK_COLUMNS = (
    Column("no_hump", _NO_HUMP),
    Column("hump_with_care", _WITH_CARE),
    Column("cover_code", "cover|код прикрытия|прикрытие"),
    Column("special_mark", "special marks|особая отметка|особые отметки"),
)
MARK_HEADINGS = tuple(column.name for column in MARK_COLUMNS)
# A mark is the same in any order of its words.
_MARK_NAMED = {
    word_set(name): mark
    for mark, names in {
        SpecialMark.LIVESTOCK: "livestock|живность",
        SpecialMark.OUT_OF_GAUGE: "out of gauge|негабаритность|негабаритный",
        SpecialMark.LONG: "long|длиннобазный|дб",
        SpecialMark.NO_HUMP: f"{_NO_HUMP}|нг|зсг",
        SpecialMark.HUMP_WITH_CARE: f"{_WITH_CARE}|with care|осторожно|спускать осторожно",
    }.items()
    for name in names.split("|")
}
_YES = frozenset({"yes", "y", "true", "1", "x", "+", "да", "истина"})
_NO = BLANKS | {"no", "n", "false", "0", "ложь"}


def marks_in(row: TableRow) -> dict[str, Any]:
    """Return the fields of a `Vehicle` that these columns give."""
    mark = _MARK_NAMED.get(word_set(row.text("special_mark")))
    return {
        "no_hump": _is_yes(row, "no_hump"),
        "hump_with_care": _is_yes(row, "hump_with_care"),
        "cover_code": _digit(row, "cover_code"),
        "special_mark": int(mark or _digit(row, "special_mark")),
    }


def mark_cells(wagon: Vehicle) -> list[str]:
    """Return the cells under `MARK_HEADINGS`."""
    answers = ["yes" if marked else "" for marked in (wagon.no_hump, wagon.hump_with_care)]
    return [*answers, str(wagon.cover_code or ""), str(wagon.special_mark or "")]


def _is_yes(row: TableRow, name: str) -> bool:
    cell = as_code(row.text(name)).casefold()
    if (mark := _MARK_NAMED.get(word_set(cell))) and mark.name.lower() == name:
        return True
    if cell not in _YES and cell not in _NO:
        raise row.bad_cell(name, Message("Write yes, or leave it empty"))
    return cell in _YES


def _digit(row: TableRow, name: str) -> int:
    cell = as_code(row.text(name))
    if cell.casefold() in _NO:
        return 0
    if not re.fullmatch(r"0?[0-9]", cell):
        raise row.bad_cell(name, Message("Write its one digit from the natural list, or leave it empty"))
    return int(cell)
