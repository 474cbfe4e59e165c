"""The columns of a timetable that give the day of a time: a date, or the day's number in the shift."""

import re
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from datetime import date, timedelta

from gorka.formats.tables.cells import as_code
from gorka.formats.tables.header import Column
from gorka.formats.tables.table import Table
from gorka.formats.times.time_headings import FACT, PLAN, zone_in
from gorka.formats.times.written_times import (
    BadTime,
    date_of,
    elapsed_s,
    read_time,
    readings_of,
    time_or_none,
)
from gorka.units import DAY_S

Cells = dict[str, str]

TIMES = ("due", "arrived", "humped", "leave", "departed", "ready")  # in the order in which they come
RECORDED = ("arrived", "humped", "departed")
_OF_ARRIVAL = (
    "arrival date|date of arrival|arr date|arrival day|day of arrival|due day|"
    "дата прибытия|дата приб|дата подхода|день прибытия|сутки прибытия"
)
_OF_DEPARTURE = (
    "departure date|date of departure|dep date|departure day|day of departure|leave day|"
    "дата отправления|дата отпр|день отправления|сутки отправления"
)
_OWN = {
    **dict.fromkeys(("due", "arrived"), _OF_ARRIVAL),
    **dict.fromkeys(("leave", "departed"), _OF_DEPARTURE),
    "humped": "humping date|date of humping|дата роспуска",
    "ready": "дата явки|дата готовности",
}
_SHARED = (
    Column("date", "service date|operating date|дата", time=PLAN),
    Column("day", "day number|day no|day #|день|сутки|номер суток|№ суток|номер дня|№ дня"),
)
DAYS = (*(f"{time}_date" for time in TIMES), "date", "day")


def day_columns(*times: str) -> tuple[Column, ...]:
    return (
        *(Column(f"{time}_date", _OWN[time], time=FACT if time in RECORDED else PLAN) for time in times),
        *_SHARED,
    )


def with_zones(table: Table, rows: list[Cells]) -> list[Cells]:
    """Write the zone in a column's heading, or in its row of units, into its times that have none."""
    first = min((line.number for line in table.rows), default=0)
    units = [line for line in table.source.lines if table.header.number < line.number < first]
    for time in (time for time in TIMES if time in table.places):
        zones = (zone_in(line.seen(table.places[time].at)) for line in (table.header, *units))
        for row in rows if (zone := next(filter(None, zones), "")) else ():
            if (written := time_or_none(row.get(time, ""))) and not written.zone:
                row[time] += f" {zone}"
    return rows


def with_days(rows: Sequence[Cells], fills_down: bool = True) -> tuple[list[Cells], list[int]]:
    """Write each row's days into its times. Also return the rows that took the day of one above them.

    A whole row's day is that of its first time, which the others follow. With no time it stays a `date`.
    """
    found, filled, above = [], [], Cells()
    for index, row in enumerate(rows):
        cells = {key: cell for key, cell in row.items() if key not in DAYS}
        first, *later = [time for time in TIMES if time in row] or ["due"]
        keys = f"{first}_date", "date", "day"
        day = next((row[key] for key in keys if key in row), "")
        if not day and fills_down and first in row:
            day = next((above[key] for key in keys if key in above), "")
            filled += [index] * (_on(day, row[first]) != row[first])
        above |= row
        if first in row:
            cells[first] = _on(day, row[first])
        elif day:
            cells["date"] = _day(day)
        for time in later:
            is_past_midnight = (written := time_or_none(row[time])) and written.clock_s >= DAY_S
            cells[time] = _on(row.get(f"{time}_date", day if is_past_midnight else ""), row[time])
        found.append(cells)
    return found, filled


def times_in(tables: Iterable[Sequence[Cells]]) -> list[str]:
    """Return all the times in the rows of some tables, with their days."""
    return [row[key] for rows in tables for row in with_days(rows)[0] for key in TIMES if key in row]


def can_be_same(one: Mapping[str, str], other: Mapping[str, str]) -> bool:
    """Tell whether two rows of `with_days` agree in what both say of when a train is due."""
    return can_be_same_day(one, other) and (
        None in (clocks := [time_or_none(row.get("due", "")) for row in (one, other)])
        or len({each.clock_s % DAY_S for each in clocks if each}) == 1
    )


def can_be_same_day(one: Mapping[str, str], other: Mapping[str, str]) -> bool:
    first, second = (time_or_none(row.get("due") or f"{row.get('date', '')} 00:00") for row in (one, other))
    if first and second and first.day is not None and second.day is not None:
        return first.day == second.day
    if first and second and first.date and second.date and first.date != second.date:
        with suppress(BadTime):
            return not readings_of(first.date, None).isdisjoint(readings_of(second.date, None))
    return True


def calendar_date(row: Mapping[str, str], first: date | None) -> date | None:
    """Return the date of a row of `with_days`, on which 33:00 is the next day. `first` is that of day 1."""
    with suppress(BadTime):
        written = read_time(row.get("due") or f"{row.get('date', '')} 00:00")
        day = date_of(written.date, first) if written.date else first
        return day and day + timedelta((written.day or 1) - 1 + written.clock_s // DAY_S)
    return None


def _day(cell: str) -> str:
    cell = re.sub(r"[ T]0?0:00(:00(\.0+)?)?$", "", cell)  # a spreadsheet's date is its midnight
    number = as_code(cell)
    return f"day {number}" if number.isdecimal() and len(number) <= 3 else number


def _on(day: str, time: str) -> str:
    """A time that has its own day keeps it."""
    written = time_or_none(time)
    if not day or not written or written.has_day or elapsed_s(time) is not None:
        return time
    return f"{_day(day)} {time}"
