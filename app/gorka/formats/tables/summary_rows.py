"""Tell the rows that sum a table up, such as `Total` and `St. dev.`, from data that only looks like them."""

import re
import statistics
from collections.abc import Callable, Sequence
from functools import cached_property

from gorka.formats.tables.cells import duration_s, is_blank, is_number, readings, split_unit
from gorka.formats.tables.sheets import SheetRow

Statistic = Callable[[Sequence[float]], float]

_STATISTICS: dict[str, Statistic] = {
    r"(?:sub ?)?totals?|sum|summe|gesamt|итого?|итоги|всего|сумма|разом|усього|σ": sum,
    r"mean|average|avg|среднее|средн(?:яя|ий)?|в среднем|ср знач|срзнач|мат ожидание": statistics.fmean,
    r"median|медиана": statistics.median,
    r"st(?:d|andard)? ?dev(?:iation)?|std|sd|ско|ст(?:анд|андартное)? откл(?:онение)?|стандотклон"
    r"|среднеквадратич\w+ отклонение": statistics.stdev,
    r"variance|var|дисперсия": statistics.variance,
    r"count|n|количество|кол во|сч[её]т|число": len,
    r"minimum|min|минимум|мин|минимальное": min,
    r"maximum|max|максимум|макс|максимальное": max,
}
_WORDS = "|".join(_STATISTICS)
_LOOKS_LIKE = re.compile(rf"^(?:grand |общий )?(?:{_WORDS})\b|\b(?:total|итого?|всего|average|среднее)$")
_FILLER = (
    r"of|all|wagons?|cars?|trains?|mass|weight|length|time|value|observations|\d+|t|m|min"
    r"|вагон\w*|ваг|поезд\w*|масса|вес|длина|время|значение|арифметическое|наблюдений|т|м|мин"
)
_IS_LABEL = re.compile(rf"(?:grand |общий )?(?:{_WORDS})(?: (?:{_FILLER}))*(?: (?:for|per|по|за|на) .*)?")
# These are also names: of a person, a direction, a shift, a yard.
_ALSO_NAMES = frozenset({"n", "sd", "var", "min", "max", "мин", "макс", "средняя", "средний", "число"})
WAGON_NUMBER = re.compile(r"(\d[ .-]?){7,13}")
_TALLY = re.compile(r"\d{1,4}([.,]0+)?( ?[^\W\d]+\.?)?")
TAIL_ROWS, SAMPLE_ROWS = 20, 200


def summary_rows(rows: Sequence[SheetRow], required: Sequence[int], keys: Sequence[int]) -> set[int]:
    """Return their numbers. `keys` are the `required` columns that hold no measure."""
    table = _Rows(rows, required, keys)
    found = {rows[index].number for index in table.labels if table.is_summary(index)}
    for index in range(max(len(rows) - TAIL_ROWS, 2), len(rows)):
        # In a block of statistics, one whose name is unknown or whose figure is rounded is one too.
        is_in_block = rows[index - 1].number in found and index in table.labels and not table.is_record(index)
        is_quantile = rows[index - 1].number in found and _is_quantile(rows[index])
        if is_in_block or is_quantile or (index == len(rows) - 1 and table.is_bare_total()):
            found.add(rows[index].number)
    return found


def adds_up(rows: Sequence[SheetRow]) -> bool:
    """Tell whether each figure in the last row is the sum of three or more above it."""
    figures = figures_in(rows[-1]) if len(rows) > 3 else []
    return bool(figures) and all(agrees(sum, rows[:-1], rows[-1], at) for at in figures)


class _Rows:
    def __init__(self, rows: Sequence[SheetRow], required: Sequence[int], keys: Sequence[int]) -> None:
        self._rows, self._required, self._keys = rows, required, keys
        self.labels = {index: label for index, row in enumerate(rows) if (label := _label(row))}

    def is_summary(self, index: int) -> bool:
        row, (at, words) = self._rows[index], self.labels[index]
        if self.is_record(index):
            return False
        is_sure = _IS_LABEL.fullmatch(words) and words not in _ALSO_NAMES
        if self._holds_figures(at) or (is_sure and not self._is_filled(row)):
            return True
        figures = [own for own in figures_in(row) if own > at]
        if not figures:  # a remark after the figures, or a row that its reader will find fault with
            return False
        named = [each for pattern, each in _STATISTICS.items() if re.search(rf"\b({pattern})\b", words)]
        if not self._is_filled(row):
            return True
        if is_sure:
            return named[0] is not sum or " " in words or any(self._may_be_sum(index, e) for e in figures)
        if index < len(self._rows) - TAIL_ROWS:
            return False
        above = [each for own, each in enumerate(self._rows[:index]) if own not in self.labels]
        return all(agrees(named[0], above, row, own) for own in figures)

    def is_record(self, index: int) -> bool:
        """Tell whether a row names its wagon or its train as other rows do."""
        row, (at, _) = self._rows[index], self.labels[index]
        if self._has_wagon(row):
            return True
        keys = [own for own in self._keys if own != at]
        if not keys or not self._is_filled(row) or (at in self._keys and self._holds_figures(at)):
            return False
        # Under wagon numbers, a small number is a count of them.
        return not any(_TALLY.fullmatch(row.seen(own)) and self._mostly(own, _is_no_tally) for own in keys)

    def is_bare_total(self) -> bool:
        """Tell whether the last row is a total with no label. Sums happen by chance, so more must show it."""
        *above, last = self._rows
        if self._required:
            is_nameless = not any(last.seen(at) for at in self._required)
            return is_nameless and any(agrees(sum, above, last, at, 1.0) for at in figures_in(last))
        cells = last.own()
        if not all(map(is_number, cells.values())):
            return False
        has_no_name = any(at not in cells and all(row.seen(at) for row in above) for at in above[0].own())
        if has_no_name or last.number > above[-1].number + 1 == above[0].number + len(above):
            return any(all(agrees(f, above, last, at) for at in cells) for f in (sum, statistics.fmean))
        return len(cells) > 1 and adds_up(self._rows)

    def _may_be_sum(self, index: int, at: int) -> bool:
        """A total outgrows the other figures, counts the rows, or adds up those since the last label."""
        row, first = self._rows[index], index
        while first and first - 1 not in self.labels:
            first -= 1
        largest = max((value_of(each.seen(at)) or 0.0 for each in self._sample), default=0.0)
        group = self._rows[first:index]
        if (value_of(row.seen(at)) or 0.0) > largest or (
            len(group) == 1 and group[0].seen(at) == row.seen(at)
        ):
            return True
        return agrees(sum, group, row, at, 1.0) or agrees(len, group, row, at)

    def _is_filled(self, row: SheetRow) -> bool:
        return not any(is_blank(row.seen(at)) or at in row.from_left for at in self._required)

    def _has_wagon(self, row: SheetRow) -> bool:
        return any(WAGON_NUMBER.fullmatch(row.own().get(at, "")) for at in self._keys)

    def _holds_figures(self, at: int) -> bool:
        return self._mostly(at, lambda cell: not any(map(str.isalpha, split_unit(cell)[0])))

    def _mostly(self, at: int, fits: Callable[[str], bool]) -> bool:
        cells = [cell for row in self._sample if not is_blank(cell := row.seen(at))]
        return 2 * sum(map(fits, cells)) > len(cells)

    @cached_property
    def _sample(self) -> list[SheetRow]:
        rows = enumerate(self._rows[:SAMPLE_ROWS])
        return [row for index, row in rows if index not in self.labels or self._has_wagon(row)]


def _label(row: SheetRow) -> tuple[int, str] | None:
    """Return the first cell that has the word of a statistic, and its words."""
    for at, cell in enumerate(row.cells):
        if cell and not (cell[0] + cell[-1]).isdigit() and at not in row.from_above:
            words = words_of(cell)
            if _LOOKS_LIKE.search(words) and not is_blank(cell) and not cell.startswith("#"):
                return at, words
    return None


def figures_in(row: SheetRow) -> list[int]:
    """Return the columns in which a row has a figure of its own."""
    return [at for at, cell in row.own().items() if is_number(cell)]


def words_of(cell: str) -> str:
    return " ".join(re.findall(r"[^\W_]+", cell[:80].lower()))


def _is_no_tally(cell: str) -> bool:
    return not _TALLY.fullmatch(cell)


def _is_quantile(row: SheetRow) -> bool:
    return re.fullmatch(r"(?i)\d\d? ?%|q[1-3]|p\d\d", row.cells[0]) is not None


def agrees(
    statistic: Statistic, above: Sequence[SheetRow], row: SheetRow, at: int, slack: float = 0.0
) -> bool:
    """Tell whether a cell is this statistic of those above it, as far as its digits go."""
    values = [value for each in above if (value := value_of(each.seen(at))) is not None]
    if len(values) < 2 or not (value := value_of(row.seen(at))):
        return False
    decimals = len(f"{value:.9f}".rstrip("0").partition(".")[2])
    return abs(statistic(values) - value) <= max(slack, 0.5 * 10**-decimals) + 1e-9 * abs(value)


def value_of(cell: str) -> float | None:
    return min(readings(split_unit(cell)[0]).values(), default=duration_s(cell))
