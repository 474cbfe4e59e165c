"""Numbers and codes in the cells of a table, as people type them and spreadsheets mangle them."""

import re
from collections.abc import Iterable

BLANKS = frozenset({"", "-", "–", "—", "n/a", "na", "null", "none", "н/д", "нет"})
_GROUPED = {
    ".": re.compile(r"[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?"),
    ",": re.compile(r"[+-]?[1-9]\d{0,2}(\.\d{3})+(,\d*)?"),
}
_DECIMAL = re.compile(r"[+-]?(\d+[.,]?\d*|[.,]\d+)([eE][+-]?\d{1,2})?")


def readings(cell: str) -> dict[str, float]:
    """Return what a cell means under each decimal mark that suits it: "1,200" has two meanings."""
    text = re.sub(r"(?<=\d)[ '’](?=\d{3}(?!\d))", "", cell).replace("−", "-").replace("–", "-")
    found = {}
    for mark, other in (".,", ",."):
        if other not in text and _DECIMAL.fullmatch(text):
            found[mark] = float(text.replace(",", "."))
        elif _GROUPED[mark].fullmatch(text):
            found[mark] = float(text.replace(other, "").replace(",", "."))
    return found


def decimal_mark(cells: Iterable[str]) -> str:
    """Return the decimal mark that these cells show beyond doubt, or ""."""
    marks = {mark for cell in cells if len(found := readings(cell)) == 1 for mark in found}
    return marks.pop() if len(marks) == 1 else ""


def unfloated(cell: str) -> str:
    """Return a code that was saved as 86492.0 or 86 492 as its digits, and anything else as it is."""
    match = re.fullmatch(r"(\d+|\d{1,3}(?: \d{3})+|\d{1,3}(?:,\d{3}){2,})(?:[.,]0+)?", cell)
    return re.sub(r"\D", "", match[1]) if match else cell
