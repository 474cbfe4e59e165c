"""Numbers and codes in the cells of a table, as people type them and spreadsheets mangle them."""

import re
from collections.abc import Iterable
from contextlib import suppress

from gorka.units import HOUR_S

# How people, databases and programs write that there is no value.
BLANKS = frozenset(
    {"", "-", "--", "---", "–", "—", "−", "n/a", "n.a.", "na", "<na>", "nan", "nat", "none", "nil", "\\n"}
    | {"null", "(null)", "[null]", "<null>", "н/д", "н.д.", "нет", "нет данных"}
)
_ERROR = re.compile(
    r"#(N/A|Н/Д|NV|(DIV|ДЕЛ)/0!|(VALUE|REF|NUM|NULL|SPILL|CALC|ERROR|ЗНАЧ|ССЫЛКА|ЧИСЛО|ПУСТО|WERT|BEZUG)!"
    r"|(NAME|ИМЯ)\?)|#{4,}|(Err|Ошибка): ?\d{3}"
)
_DITTO = re.compile(
    r"""(?i)[-–—_ ]*(//|/ /|["«»„“”〃″]{1,2}|'')[-–—_ ]*|то ?же( самое)?\.?|ditto|same as above"""
)
_LOCALES = {".": "en", ",": "de"}  # each parts the thousands with the other mark
_DECIMAL = re.compile(r"[+-]?(\d+[.,]?\d*|[.,]\d+)([eE][+-]?\d{1,2})?")


class StoredNumber(str):
    """A number that a workbook holds as one, so that its point is surely a decimal point."""


class Uncalculated(str):
    """A formula that was saved without its value."""


def is_blank(cell: str) -> bool:
    return cell.casefold() in BLANKS


def is_ditto(cell: str) -> bool:
    """Tell whether a cell says that it is the same as the one above."""
    return _DITTO.fullmatch(cell) is not None


def is_error(cell: str) -> bool:
    """Tell whether a spreadsheet shows an error here, such as #DIV/0!."""
    return _ERROR.fullmatch(cell) is not None


def split_unit(cell: str) -> tuple[str, str]:
    """Return "69 t" as its number and its unit in lower case, and anything else with no unit."""
    found = re.fullmatch(r"(.{0,30}\d) ?([^\W\d]+(?:/[^\W\d]+)?|[%‰])\.?", cell)
    return (type(cell)(found[1]), found[2].casefold()) if found else (cell, "")


def duration_s(cell: str) -> float | None:
    """Return 1:30:00 in seconds. 1:30 is left alone, for it may be hours or minutes."""
    found = re.fullmatch(r"(\d{1,5}):([0-5]\d):([0-5]\d(?:[.,]\d{1,9})?)", cell)
    return HOUR_S * int(found[1]) + 60 * int(found[2]) + float(found[3].replace(",", ".")) if found else None


def is_number(cell: str) -> bool:
    """Tell whether a cell is a figure, with or without a unit."""
    return bool(readings(split_unit(cell)[0])) or duration_s(cell) is not None


def readings(cell: str) -> dict[str, float]:
    """Return what a cell means under each decimal mark that suits it: "1,200" has two meanings."""
    text = re.sub(r"(?<=\d)[ '’](?=\d{3}(?!\d))", "", cell).replace("−", "-").replace("–", "-")
    found = {}
    for mark, other in (".,", ",."):
        if other not in text and _DECIMAL.fullmatch(text):
            found[mark] = float(text.replace(",", "."))
        elif re.fullmatch(rf"[+-]?[1-9][\d.,]*[{other}]\d{{3}}([{mark}]\d*)?", text):
            from babel.numbers import parse_decimal  # most tables have no such figure, and need not load it

            with suppress(ValueError, ArithmeticError):
                found[mark] = float(parse_decimal(text.lstrip("+").rstrip(mark), _LOCALES[mark], strict=True))
    return {".": found["."]} if isinstance(cell, StoredNumber) and "." in found else found


def decimal_mark(cells: Iterable[str]) -> str:
    """Return the decimal mark that these cells show beyond doubt, or ""."""
    typed = (split_unit(cell)[0] for cell in cells if not isinstance(cell, StoredNumber))
    marks = {mark for cell in typed if len(found := readings(cell)) == 1 for mark in found}
    return marks.pop() if len(marks) == 1 else ""


def is_zero(cell: str) -> bool:
    return 0 in readings(split_unit(cell)[0]).values()


def as_code(cell: str) -> str:
    """Return a code that was saved as 86492.0 or 86 492 as its digits, and anything else as it is."""
    match = re.fullmatch(r"(\d+|\d{1,3}(?: \d{3})+|\d{1,3}(?:,\d{3}){2,})(?:[.,]0+)?", cell)
    return re.sub(r"\D", "", match[1]) if match else cell
