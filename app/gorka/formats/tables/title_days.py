"""A date in a sheet's name, in a title or in a caption between rows holds for the rows under it."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from datetime import date, timedelta
from itertools import pairwise
from typing import NamedTuple

from gorka.formats.tables.sheets import SheetRow
from gorka.formats.tables.table import Table
from gorka.formats.tables.time_columns import TIMES, Cells
from gorka.formats.times.clock_times import Start
from gorka.formats.times.written_times import (
    MOST_DAYS,
    BadTime,
    date_of,
    day_in,
    day_number,
    readings_of,
    time_or_none,
    zone_name,
)
from gorka.model.messages import Message
from gorka.units import DAY_S, HOUR_S

# A comment, a total, or the day on which the file was made.
_NOT_OF_ROWS = re.compile(
    r"(?i)^#|\b(total|export|generat|print|creat|updat|revis|issued|approv|version|"
    r"итого|всего|выгру[жз]|сформирован|распечат|печат|создан|составил|составлен|обновл|утвержд|приказ|верси)"
)
_LABEL = re.compile(r"(?i)(date|day|дата|день|сутки|на)\W*")
_ANY_YEAR = date(1996, 1, 1)  # a Monday, in a year with a 29 February
_NIGHT_ENDS_S = 8 * HOUR_S


class _Under(NamedTuple):
    """The rows under one date that give none themselves."""

    day: str  # as it was typed
    rows: list[Cells]

    @property
    def has_times(self) -> bool:
        return any(map(_first_time, self.rows))


def without_captions(table: Table) -> Table:
    """Return a timetable in which a row with a date alone is neither data nor left out."""
    if not any(column.name == "date" for column in table.columns):
        return table
    if not (rows := [line for line in table.rows if not _caption(line)]):
        return table
    skipped = [line for line in table.skipped if line.number > rows[-1].number or not _caption(line)]
    closing = [line for line in table.rows if line.number > rows[-1].number]
    return replace(table, rows=rows, skipped=[*skipped, *closing])


def put_title_days(
    read: Sequence[tuple[Table, list[Cells]]], start: Start, duration_s: float, gives_date: bool = False
) -> list[str]:
    """Write those dates into each table's cells, and return what was assumed.

    A start with no date is on the earliest of them. Days are then written by their numbers, unless this
    `gives_date` to the start.
    """
    files: dict[tuple[str, int], list[_Under]] = defaultdict(list)
    for table, rows in read:
        files[table.path.name, id(table.columns)] += _groups(table, rows)
    groups = [group for own in files.values() for group in own]
    timed = [group for group in groups if group.has_times]
    # One date over a list of wagons tells no trains apart.
    if len({group.day for group in groups if not group.has_times}) < 2:
        files = {key: [group for group in own if group.has_times] for key, own in files.items()}
    warnings, first = list[str](), start.day or _earliest([group.day for group in timed or groups])
    as_dates = bool(start.day) or (gives_date and first.year != _ANY_YEAR.year and _are_sure(timed))
    clock = Start(start.clock_s, first, start.zone)
    for (name, _), own in files.items():
        near = [(group, day) for group in own if (day := _date(group.day, first))]
        if not any(_is_in_shift(row, day, clock, duration_s) for group, day in near for row in group.rows):
            near = []
        for group, day in near:
            prefix = str(day) if as_dates else f"day {(day - first).days + 1}"
            if _put(group.rows, prefix, day, clock, duration_s):
                warnings.append(
                    Message("{}: the night's times under {} are taken to be past midnight.", name, group.day)
                )
        if used := dict.fromkeys(group.day for group, _ in near):
            days = ", ".join(used)[:200]
            warnings.append(
                Message("{}: rows with no date take that of their sheet or title: {}.", name, days)
            )
        day_1 = next((group.day for group, day in near if day == first), "")
        if day_1 and not as_dates and not day_number(day_1):
            warnings.append(Message("The start has no date, so {} is taken to be day 1.", day_1))
        if far := ", ".join(dict.fromkeys(group.day for group in own if group.day not in used))[:200]:
            warnings.append(
                Message("{}: the date {} is outside the shift, so its rows are read with no date.", name, far)
            )
    return warnings


def _caption(line: SheetRow) -> str:
    """Return the date in a row that has no more than a label beside it."""
    cells = [cell for cell in line.own().values() if not _LABEL.fullmatch(cell)]
    return _day_of(cells) if len(cells) == 1 else ""


def _day_of(cells: Sequence[str]) -> str:
    return "" if any(map(_NOT_OF_ROWS.search, cells)) else next(filter(None, map(day_in, cells)), "")


def _groups(table: Table, rows: list[Cells]) -> Iterator[_Under]:
    """A sheet's name counts before its title, which may have been copied from another sheet."""
    cells = {line.number: row for line, row in zip(table.rows, rows, strict=True)}
    titles = (list(e.own().values()) for e in reversed(table.source.lines) if e.number < table.header.number)
    named = _day_of([table.source.title.replace("_", ".")])
    group, has_own = _Under(named or next(filter(None, map(_day_of, titles)), ""), []), False
    found = [group]
    for line in (line for line in table.source.lines if line.number > table.header.number):
        if (row := cells.get(line.number)) is not None:
            time = _first_time(row)
            # Below a filled cell of a column of dates, the empty ones take that.
            has_own |= bool(row.keys() & {f"{time or 'due'}_date", "date", "day"})
            if not has_own and (not time or ((written := time_or_none(row[time])) and not written.has_day)):
                group.rows.append(row)
        elif day := _caption(line):
            found.append(group := _Under(day, []))
            has_own = False
    return (group for group in found if group.day and group.rows)


def _first_time(row: Cells) -> str:
    return next((time for time in TIMES if time in row), "")


def _date(text: str, first: date) -> date | None:
    """Return the date that a text means, if it is sure and near the shift's."""
    if number := day_number(text):
        return first + timedelta(number - 1)
    with suppress(BadTime):
        if abs(((day := date_of(text, first)) - first).days) < MOST_DAYS:
            return day
    return None


def _earliest(texts: list[str]) -> date:
    """Return the first of these dates, but for those that lie far from the rest."""
    texts = [text for text in dict.fromkeys(texts) if not day_number(text)][:MOST_DAYS]
    days = sorted({day for text in texts for day in readings_of(text, _ANY_YEAR)})

    def merit(first: date) -> tuple[int, int]:
        after = [(day - first).days for text in texts if (day := _date(text, first)) and day >= first]
        return len(after), -sum(after)

    return max(days, key=merit, default=_ANY_YEAR)


def _are_sure(groups: list[_Under]) -> bool:
    return all(day_number(group.day) or len(readings_of(group.day, None)) == 1 for group in groups)


def _is_in_shift(row: Cells, day: date, start: Start, duration_s: float) -> bool:
    written = time_or_none(row.get(_first_time(row), ""))
    return not written or day == start.day or 0 <= start.on(day, written) <= duration_s


def _put(rows: list[Cells], prefix: str, day: date, start: Start, duration_s: float) -> bool:
    """Write a day into rows. Tell whether some of them are past its midnight."""
    timed = [(row, written) for row in rows if (written := time_or_none(row.get(_first_time(row), "")))]
    past = _past_midnight([written.clock_s for _, written in timed])
    if any(start.on(day, written) + DAY_S > duration_s for _, written in timed[past:]):
        past = len(timed)
    is_overnight = False
    for index, (row, written) in enumerate(timed):
        if index >= past or (day == start.day and start.on(day, written) < 0):
            minutes, seconds = divmod(written.clock_s + DAY_S, 60)
            clock = f"{minutes // 60:.0f}:{minutes % 60:02.0f}" + f":{seconds:06.3f}" * bool(seconds)
            row[_first_time(row)], is_overnight = f"{clock} {zone_name(written.zone)}".strip(), True
        for time in (time for time in TIMES if time in row and f"{time}_date" not in row):
            own = time_or_none(row[time])
            if own and not own.has_day and (time == _first_time(row) or own.clock_s >= DAY_S):
                row[time] = f"{prefix} {row[time]}"
    for row in (row for row in rows if not _first_time(row)):
        row["date"] = prefix
    return is_overnight


def _past_midnight(clocks_s: list[float]) -> int:
    """Return where times in order go on from the evening into the night, or else their number."""
    drops = [(at, *pair) for at, pair in enumerate(pairwise(clocks_s), 1) if pair[0] > pair[1]]
    if len(drops) == 1 and clocks_s[-1] < clocks_s[0] and max(clocks_s) < DAY_S:
        at, before_s, after_s = drops[0]
        if before_s - after_s > DAY_S / 2 or (before_s > DAY_S / 2 and after_s < _NIGHT_ENDS_S):
            return at
    return len(clocks_s)
