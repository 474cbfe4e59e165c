"""What any kind of workbook says of a sheet, gathered into its rows."""

import re
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Container, Iterable
from dataclasses import dataclass, field
from pathlib import Path

from gorka.formats.tables.sheets import MAX_COLUMNS, MAX_ROWS, Sheet, SheetRow, column_letters, too_long

_AGGREGATE = (
    r"SUM(?:IFS?|PRODUCT)?|SUBTOTAL|AGGREGATE|AVERAGE(?:A|IFS?)?|(?:GEO|HAR|TRIM)MEAN|MEDIAN|MODE|M(?:IN|AX)A?"
    r"|COUNT(?:A|IFS?)?|(?:STDEV|VAR)P?|AVEDEV|PERCENTILE|QUARTILE"
)
_OPENING = re.compile(rf"(?:(?:ROUND\w*|IFERROR|SQRT)?\()*(?:{_AGGREGATE})(?:\.\w+)?\(")


@dataclass
class SheetCells:
    """Rows count from 1, as on the screen, and columns from 0."""

    path: Path
    title: str
    is_hidden: bool
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    merges: list[tuple[range, range]] = field(default_factory=list)  # rows, columns
    _rows: dict[int, list[str]] = field(default_factory=dict)
    _summing: dict[int, set[int]] = field(default_factory=dict)  # the rows of each column
    _is_too_wide: bool = False

    def put(self, number: int, at: int, text: str) -> None:
        if text and number > MAX_ROWS:
            raise too_long(self.path)
        if text and at >= MAX_COLUMNS:
            self._is_too_wide = True
        elif text:
            _put(self._rows.setdefault(number, []), at, text)

    def note_formula(self, number: int, at: int, formula: str, origin: int) -> None:
        """`origin` is the column for which the formula is written."""
        if at < MAX_COLUMNS and sums_up(formula, origin, rows := self._summing.setdefault(at, set())):
            rows.add(number)

    def repeat(self, number: int, times: int) -> None:
        """Copy a row, so that it stands so many times."""
        if number in self._rows:
            if number + times - 1 > MAX_ROWS:
                raise too_long(self.path)
            self._rows |= {number + step: self._rows[number].copy() for step in range(1, times)}

    def hide_columns(self, columns: range) -> None:
        self.hidden_columns.update(_read(columns))

    def sheet(self) -> Sheet:
        """A merged cell holds for every row that it covers. A row with nothing of its own is no row."""
        numbers = sorted(self._rows)
        above: dict[int, set[int]] = defaultdict(set)
        left: dict[int, dict[int, int]] = defaultdict(dict)
        for rows, columns in self.merges:
            first = columns.start
            text = "".join(self._rows.get(rows.start, [])[first : first + 1])
            for number in numbers[bisect_left(numbers, rows.start) : bisect_left(numbers, rows.stop)]:
                for at in _read(columns):
                    _put(self._rows[number], at, text if at == first else "")
                    if text and at > first:
                        left[number][at] = first
                if text and number > rows.start:
                    above[number].add(first)
        summing: dict[int, set[int]] = defaultdict(set)
        for at, summed in self._summing.items():
            # In row after row, such a formula numbers the rows or carries a figure on.
            if len(summed) < 3 or 2 * len(summed) < sum(any(e[at : at + 1]) for e in self._rows.values()) - 1:
                for number in summed:
                    summing[number].add(at)
        lines = [
            SheetRow(n, self._rows[n], frozenset(above[n]), left[n], frozenset(summing[n]))
            if n in above or n in left or n in summing
            else SheetRow(n, self._rows[n])
            for n in numbers
        ]
        hidden = frozenset(self.hidden_rows), frozenset(self.hidden_columns)
        return Sheet(self.title, [e for e in lines if e.own()], self.is_hidden, *hidden, self._is_too_wide)


def _read(columns: range) -> Iterable[int]:
    return range(columns.start, min(columns.stop, MAX_COLUMNS))


def _put(cells: list[str], at: int, text: str) -> None:
    if at < len(cells):
        cells[at] = text
    elif text:
        cells += [""] * (at - len(cells)) + [text]


def sums_up(formula: str, at: int, summed_rows: Container[int]) -> bool:
    """Tell whether a formula sums up its own column. `summed_rows` have such a formula already."""
    plain = re.sub(r"^(OF:)?=?\+?|_XLFN\.|[$\[\] ]|(?<=[\[:])\.", "", formula[:2000].upper())
    column = column_letters(at)
    cell = rf"(?<![\w!.:]){column}(\d+)"
    if _OPENING.match(plain):
        is_numbering = plain.endswith(")+1")
        return not is_numbering and re.search(rf"{cell}(:{column}\d|[,;]{column}\d)", plain) is not None
    rows = [int(number) for number in re.findall(cell, plain)]
    is_addition = re.fullmatch(rf"\(?{column}\d+(\+{column}\d+){{2,}}(\)/\d+)?", plain) is not None
    return is_addition or (bool(rows) and all(number in summed_rows for number in rows))
