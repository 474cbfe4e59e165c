"""Summaries and signatures that have no word such as `Total`, told by their place and figures."""

import re
import statistics
from collections.abc import Sequence, Set

from gorka.formats.tables.cells import is_blank, is_number
from gorka.formats.tables.sheets import SheetRow
from gorka.formats.tables.summary_rows import (
    SAMPLE_ROWS,
    TAIL_ROWS,
    WAGON_NUMBER,
    Statistic,
    agrees,
    figures_in,
    value_of,
    words_of,
)

_WHOLE = re.compile(r"(overall|all|whole|entire|в целом|весь|вся|вс[её]|по всем\w*|общ(ий|ая|ее))\b")
_CLOSING = re.compile(
    r"(ср|норма|норматив|план|размах|мода|norm|plan|target|range|mode|se|sem|cv|iqr)( мин| min| \d+)?$"
    r"|(ср|коэф\w* вар\w*|coef\w* of variation|st(d|andard)? err(or)?|(стандартная|ст) ошибка)\b"
    r"|.*\b(percentile|quantile|quartile|confidence|п(ер|ро)центиль|квантиль|квартиль|доверительный)\b"
    r"|(в т ч|в том числе|из них|of which|including|incl|за (\w+ )?(смену|сутки|день|неделю|месяц|год))\b"
    r"|\d{1,3} ?(wagons?|cars?|trains?|ваг|вагон(а|ов)?|поезд(а|ов)?|шт)$"
    r"|(составила?|проверила?|принял|сдал|подпись|signed|signature|(prepared|checked|compiled) by)\b"
)
_POST = re.compile(r"(дежурный|оператор|при[её]мосдатчик|начальник|дсп|duty officer|operator|yardmaster)\b")
_SUMS = (sum, statistics.fmean)
_EXACT = (*_SUMS, statistics.stdev, statistics.pstdev, statistics.variance)
_BY_CHANCE = (min, max, len, statistics.median)


def closing_rows(
    rows: Sequence[SheetRow], required: Sequence[int], keys: Sequence[int], found: Set[int]
) -> tuple[set[int], list[SheetRow]]:
    """Return the numbers of all summaries, with those already `found`, and the data that may yet be one."""
    table = _Closing(rows, required, keys, set(found))
    table.find_formulas()
    if required and not keys:
        return table.found, table.find_whole()
    table.find_subtotals()
    table.find_bare_block()
    return table.found, table.find_closing()


class _Closing:
    def __init__(
        self, rows: Sequence[SheetRow], required: Sequence[int], keys: Sequence[int], found: set[int]
    ) -> None:
        self._rows, self._required, self._keys, self.found = rows, required, keys, found
        sample = self._data(rows[:SAMPLE_ROWS])
        self._at = keys[0] if keys else _names_column(sample, rows[-TAIL_ROWS:])
        names = [cell for row in sample if not is_blank(cell := row.seen(self._at))]
        self._has_codes = 2 * sum(map(_is_code, names)) >= len(names) and _is_code("".join(names[:1]))
        self._has_wagons = any(map(WAGON_NUMBER.fullmatch, names))

    def find_formulas(self) -> None:
        """A wagon may be given the mean tare of the others. Of samples, each may end in a row of its own."""
        for row in (row for row in self._rows if row.summing):
            if self._keys:
                is_summary = not self._is_record(row)
            elif self._required:
                is_summary = self._required[0] in row.summing or not self._is_filled(row)
            else:
                is_summary = self._is_odd(row) or row.summing.issuperset(figures_in(row))
            if is_summary:
                self.found.add(row.number)

    def find_whole(self) -> list[SheetRow]:
        """Under measures alone, as in a profile, the whole has the summed length and the mean gradient."""
        first, *others = self._required
        *above, last = self._data(self._rows) or [SheetRow(0, [])]
        if not agrees(sum, above, last, first):
            return []
        weights = [value_of(row.seen(first)) or 0.0 for row in above]

        def weighted(values: Sequence[float]) -> float:
            return sum(a * b for a, b in zip(values, weights, strict=False)) / sum(weights)

        given = [at for at in others if not is_blank(last.seen(at))]
        varies = any(len({row.seen(at) for row in above}) > 1 for at in given)
        is_mean = varies and all(
            any(agrees(mean, above, last, at) for mean in (weighted, statistics.fmean)) for at in given
        )
        is_exact = len(above) > 2 and any((value_of(last.seen(at)) or 0) % 1 for at in given)
        is_named = any(_WHOLE.match(words_of(cell)) for cell in last.cells)
        if is_named or (len(above) > 2 and not given) or (is_mean and is_exact):
            self.found.add(last.number)
            return []
        return [last] * is_mean

    def find_subtotals(self) -> None:
        """Words among numbers label a subtotal if they say so, or if its figures add up the rows above."""
        group: list[SheetRow] = []
        for row in self._rows:
            if row.number not in self.found and self._is_odd(row):
                adds_up = 2 < len(group) <= SAMPLE_ROWS and _is_statistic(row, group, [sum])
                if adds_up or _CLOSING.match(words_of(row.seen(self._at))):
                    self.found.add(row.number)
            if row.number in self.found:
                group = []
            else:
                group.append(row)

    def find_bare_block(self) -> None:
        """Find statistics with no names, after an empty row or with the first fraction in their column."""
        rows = self._data(self._rows)
        starts = range(len(rows) - 1, max(len(rows) - TAIL_ROWS, 3), -1)
        first = (
            next((at for at, row in enumerate(rows) if _has_fraction(row)), 0) if not self._required else 0
        )
        is_nameless = first in starts and (not (name := rows[first].seen(self._at)) or is_number(name))
        start = next((at for at in starts if rows[at].number > rows[at - 1].number + 1), 0)
        start = first if is_nameless and first >= start else start
        above, block = rows[:start], rows[start:]
        if self._required or not start or (len(block) < 2 and start != first):
            return
        if any(_is_statistic(row, above, _EXACT) for row in block) and all(
            _is_statistic(row, above, _EXACT + _BY_CHANCE) for row in block
        ):
            self.found.update(row.number for row in block)

    def find_closing(self) -> list[SheetRow]:
        tail = list(self._rows[-TAIL_ROWS:])
        closing: list[SheetRow] = []
        while len(tail) > 1 and (tail[-1].number in self.found or self._may_close(tail[-1])):
            closing.insert(0, tail.pop())
        above, doubtful = self._data(self._rows[: len(self._rows) - len(closing)]), []
        for before, row in zip([*tail[-1:], *closing], closing, strict=False):
            later = (each for each in closing if each.number > row.number)
            if row.number in self.found or any(
                _is_statistic(e, [*above, row], [sum]) and figures_in(row) for e in later
            ):
                continue
            is_apart = before.number in self.found or row.number > before.number + 1
            # A wagon with no number may follow a subtotal, and has a mass and a destination.
            is_whole_row = bool(self._keys) and self._is_filled(row) and bool(figures_in(row))
            is_sum = _is_statistic(row, above, _SUMS if len(above) > 2 and not self._keys else [sum])
            if _is_worded(row) or is_sum or not self._is_filled(row) or (is_apart and not is_whole_row):
                self.found.add(row.number)
            else:
                doubtful.append(row)
        return doubtful

    def _may_close(self, row: SheetRow) -> bool:
        if self._is_record(row):
            return False
        if self._is_odd(row) or (self._keys and self._is_filled(row)):
            return self._is_odd(row)
        # Among rows that are all named in words, `Plan` may be a kind of row, and `Ср` is Wednesday.
        word, half = _first_word(row), self._rows[: min((len(self._rows) + 1) // 2, SAMPLE_ROWS)]
        is_day = word == "ср" and any(_first_word(each) == "вт" for each in self._rows[-2:])
        return _is_worded(row, bool(self._keys)) and not is_day and word not in map(_first_word, half)

    def _is_record(self, row: SheetRow) -> bool:
        """Only a wagon's number cannot be words. A train may have a name."""
        name = row.seen(self._at)
        if not self._keys or self._at in row.summing or self._at in row.from_left:
            return False
        if _is_code(name):
            return self._is_filled(row) or not row.summing or bool(WAGON_NUMBER.fullmatch(name))
        if self._has_wagons:
            return words_of(name) in ("б н", "без номера", "no number")
        return self._is_filled(row) or any(re.search(r"\d:\d\d", row.seen(at)) for at in self._keys[1:])

    def _is_odd(self, row: SheetRow) -> bool:
        """Tell whether a row is named in words, where the others have numbers."""
        name = row.seen(self._at)
        is_measure = not self._keys and is_number(name) and not _CLOSING.match(words_of(name))
        is_measure |= not self._keys and not figures_in(row) and len(row.own()) == 1
        return _is_words(name) and self._has_codes and not is_measure and not self._is_record(row)

    def _is_filled(self, row: SheetRow) -> bool:
        return not any(is_blank(row.seen(at)) for at in self._required)

    def _data(self, rows: Sequence[SheetRow]) -> list[SheetRow]:
        return [row for row in rows if row.number not in self.found]


def _names_column(sample: Sequence[SheetRow], tail: Sequence[SheetRow]) -> int:
    """Samples are named in their first column, unless words close another one, of train numbers."""
    first = min((min(row.own()) for row in sample), default=0)
    for at in sorted({at for row in tail for at, cell in row.own().items() if _is_words(cell)}):
        if at == first or 2 * sum(bool(re.search(r"\d{4}", row.seen(at))) for row in sample) > len(sample):
            return at
    return first


def _is_words(cell: str) -> bool:
    return sum(map(str.isalpha, cell)) > 1 and not (_is_code(cell) or is_blank(cell))


def _is_code(cell: str) -> bool:
    """Tell whether a cell is like 2001, W1 or `Train 2001`."""
    digits = sum(map(str.isdigit, cell))
    return digits >= max(sum(map(str.isalpha, cell)), 1) or re.search(r"\d{4}", cell) is not None


def _is_worded(row: SheetRow, by_post: bool = True) -> bool:
    words = words_of(next(iter(row.own().values())))
    return bool(_CLOSING.match(words) or _WHOLE.match(words) or (by_post and _POST.match(words)))


def _first_word(row: SheetRow) -> str:
    return words_of(next(iter(row.own().values()))).partition(" ")[0]


def _has_fraction(row: SheetRow) -> bool:
    return any((value_of(cell) or 0) % 1 for cell in row.cells if not cell.isdigit())


def _is_statistic(row: SheetRow, above: Sequence[SheetRow], kinds: Sequence[Statistic]) -> bool:
    figures = figures_in(row)
    return bool(figures) and all(any(agrees(each, above, row, at) for each in kinds) for at in figures)
