"""A time in any of its usual spellings, taken apart into its day, its clock and its zone."""

import re
from contextlib import suppress
from datetime import date, datetime, timedelta, timezone, tzinfo
from functools import lru_cache
from typing import NamedTuple
from zoneinfo import ZoneInfo

from dateutil import parser

from gorka.model.messages import Message
from gorka.units import HOUR_S

HOW_TO_WRITE = Message("Write it as 08:30, as 'day 2 08:30', or as '90 min' from the start")

MOST_DAYS = 32  # that a shift can touch
_UNIT_S = {"s": 1, "min": 60, "h": 3600}
_ELAPSED = re.compile(r"\+?(\d{1,9}(?:[.,]\d{1,9})?) ?(s|min|h)")
_ZONE_HOURS = {"z": 0, "utc": 0, "gmt": 0, "wet": 0, "west": 1, "bst": 1, "cet": 1, "cest": 2}
_ZONE_HOURS |= {"eet": 2, "eest": 3, "msk": 3, "мск": 3}
_OFFSET = r"[+−-](?:0?\d|1[0-4])(?::?(?:00|30|45))?"
NAMED_ZONE = rf"(?:{'|'.join(_ZONE_HOURS)})(?: ?{_OFFSET})?|[a-z]{{3,}}(?:/[a-z_-]+){{1,2}}"
_ZONE = re.compile(
    rf"(?<=[\dm]) ?[(\[]?(?P<zone>{NAMED_ZONE})[)\]]?$"
    # 01:10+1 is no zone, but the next day.
    rf"|(?:(?<=:\d\d)|(?<=[ap]m))(?P<fraction>[.,]\d+)? ?(?=.\d[\d:])(?P<offset>{_OFFSET})$",
    re.IGNORECASE,
)
_SPAN = re.compile(r"\d\d?:\d\d ?- ?\d\d?:\d\d")  # 08:30-09:00, which is no time nine hours west
_RESPELT = (
    (r"(?<=\d) ?г(ода|\.)?(?= |,|$)", ""),
    (r"^(\d{8})t(\d\d)(\d\d)(\d\d)?$", lambda found: f"{found[1]} {found[2]}:{found[3]}:{found[4] or '00'}"),
    (r"^(1899-12-3[01]|30\.12\.1899) ", ""),  # how a spreadsheet gives a time with no date
    (r"(^| )(\d{3,4})\.0+$", r"\1\2"),
    (r"^1900-01-01 ", Message("day 2 ")),
    (r"^(\d{1,3}) days?, ", lambda found: Message("day {} ", int(found[1]) + 1)),
)
_WITHOUT_COLON = (
    (r"(^|[ t])(\d\d?) ?(?:[.,hч-]|ч\.|час\.?) ?(\d\d)(?: ?(?:мин|min|м|m)\.?)?( ?[ap]m)?$", r"\1\2:\3\4"),
    (r"(^| )([0-4]?\d)([0-5]\d)$", r"\1\2:\3"),
    (r"(^| )(\d\d?) ?([ap]m)$", r"\1\2:00\3"),
)
_CLOCK = re.compile(
    r"(?:(?P<before>[^:]*?),?(?: at | в | |(?<=\d)t))??"
    r"(?P<h>\d{1,3}):(?P<m>[0-5]\d)(?::(?P<s>[0-5]\d(?:[.,]\d+)?))? ?(?P<half>[ap]m)?"
    r"(?: ?\(?\+(?P<later>[1-9]) ?d?\)?|,? (?P<after>[^:]+))?"
)
_DAY_NUMBER = re.compile(r"(?:day|день|сутки) ?(\d{1,3})|(\d{1,3})(?:-?[йе])? (?:день|сутки)")


class _Calendar(parser.parserinfo):
    """English names of months and weekdays, and Russian ones."""

    _MONTHS = (
        "янв январь января|фев февр февраль февраля|мар март марта|апр апрель апреля|май мая|июн июнь июня|"
        "июл июль июля|авг август августа|сен сент сентябрь сентября|окт октябрь октября|"
        "ноя нояб ноябрь ноября|дек декабрь декабря"
    )
    _WEEKDAYS = "пн понедельник|вт вторник|ср среда|чт четверг|пт пятница|сб суббота|вс воскресенье"

    def __init__(self) -> None:
        self.MONTHS = self._with(parser.parserinfo.MONTHS, self._MONTHS)
        self.WEEKDAYS = self._with(parser.parserinfo.WEEKDAYS, self._WEEKDAYS)
        super().__init__()

    @staticmethod
    def _with(english: list, russian: str) -> list:
        return [(*names, *more.split()) for names, more in zip(english, russian.split("|"), strict=True)]


_CALENDAR = _Calendar()
_MONTH = "|".join(name for names in _CALENDAR.MONTHS for name in names)
_DATE = re.compile(
    r"(?<![\w.:/])(\d{4}([./-])\d\d\2\d\d|\d\d?([./-])\d\d?\3(\d{4}|\d\d)|\d\d?\.\d\d|^\d\d-\d\d$|"
    rf"\d\d?(st|nd|rd|th)?[ -]?({_MONTH})\b(\.?,?[ -]\d{{4}})?|"
    rf"({_MONTH})\.? \d\d?(st|nd|rd|th)?(,? \d{{4}})?)"
    r"(?![.:/]?\d)",
    re.IGNORECASE,
)


class BadTime(ValueError):
    def __init__(self, problem: str, remedy: str = HOW_TO_WRITE) -> None:
        super().__init__(problem, remedy)
        self.problem, self.remedy = problem, remedy


class Written(NamedTuple):
    clock_s: float  # from the midnight that begins its day; 25:10 is more than a day
    day: int | None = None  # 1 is that of the start
    date: str = ""  # as it was typed
    zone: tzinfo | None = None

    @property
    def has_day(self) -> bool:
        return self.day is not None or bool(self.date)


def elapsed_s(text: str) -> float | None:
    """Return a time such as `90 min`, or None if this is of another kind."""
    found = _ELAPSED.fullmatch(text.strip().lower())
    return float(found[1].replace(",", ".")) * _UNIT_S[found[2]] if found else None


@lru_cache(4096)  # a table of wagons repeats its train's time in every row
def read_time(text: str) -> Written:
    plain, zone = re.sub(r"(?i)\.m\.", "m", " ".join(text[:80].split())), None
    if (found := _ZONE.search(plain)) and not _SPAN.fullmatch(plain):
        zone = zone_named(found["zone"] or found["offset"])
        plain = plain[: found.start()] + (found["fraction"] or "")
    plain = plain.lower()
    for pattern, spelling in _RESPELT:
        plain = re.sub(pattern, spelling, plain)
    for pattern, with_colon in _WITHOUT_COLON:
        plain = plain if ":" in plain else re.sub(pattern, with_colon, plain)
    if not (clock := _CLOCK.fullmatch(plain)) or (clock["before"] and clock["after"]):
        if re.fullmatch(r"\d{1,5}[.,]\d+", plain):
            problem = Message(
                "'{}' is a number, which may be hours or a spreadsheet's share of a day", text[:40]
            )
            raise BadTime(problem, Message("Format the column as times, or write it as 08:30"))
        raise BadTime(Message("'{}' is not a time", text[:40]))
    hours, day = int(clock["h"]), (clock["before"] or clock["after"] or "").strip("()")
    if clock["half"]:
        if not 1 <= hours <= 12:
            raise BadTime(Message("'{}' is not a time", text[:40]))
        hours = hours % 12 + 12 * (clock["half"] == "pm")
    hours += 24 * int(clock["later"] or 0)
    clock_s = HOUR_S * hours + 60 * int(clock["m"]) + float((clock["s"] or "0").replace(",", "."))
    if (number := day_number(day)) is not None:
        return Written(clock_s, number, zone=zone)
    if clock["after"] and day.isalpha() and _CALENDAR.weekday(day) is None:
        raise BadTime(
            Message("'{}' has no known time zone", text[:40]),
            Message("Write the zone as +03:00, or as Europe/Moscow"),
        )
    return Written(clock_s, date=day, zone=zone)


def day_number(text: str) -> int | None:
    found = _DAY_NUMBER.fullmatch(text.lower())
    return int(found[1] or found[2]) if found else None


def day_in(text: str) -> str:
    """Return the first date in a title, or the weekday or `day 2` that is all of it, or else nothing."""
    if _CALENDAR.weekday(text.rstrip(".")) is not None or day_number(text):
        return text
    for found in _DATE.finditer(re.sub('[«»"]', "", text[:200])):
        with suppress(BadTime):
            readings_of(found[0], date(2000, 1, 1))
            return found[0]
    return ""


def zone_named(name: str) -> tzinfo:
    """Return the zone of `+03:00`, `Z`, `MSK+2` or `Europe/Berlin`."""
    if "/" in name:
        try:
            return ZoneInfo(name)
        except (KeyError, ValueError, OSError):
            raise BadTime(
                Message("there is no time zone '{}'", name),
                Message("Write the zone as +03:00, or as Europe/Moscow"),
            ) from None
    parts = re.fullmatch(r"([a-zа-я]*) ?(?:([+−-])(\d\d??):?(\d\d)?)?", name.lower())
    assert parts is not None
    offset = timedelta(hours=int(parts[3] or 0), minutes=int(parts[4] or 0)) * (1 if parts[2] == "+" else -1)
    return timezone(timedelta(hours=_ZONE_HOURS.get(parts[1], 0)) + offset)


def zone_name(zone: tzinfo | None) -> str:
    """Return what `zone_named` reads."""
    return "" if zone is None else str(zone)


@lru_cache(1024)
def readings_of(text: str, first: date | None) -> frozenset[date]:
    """Return the dates that a text can mean. `first` is the shift's, which gives a missing year or week."""
    if _CALENDAR.weekday(text.rstrip(".")) is not None:
        return frozenset([_parsed(text, first, False)] if first else [])
    typed = re.sub(r"(?<=\d)\.(?=\d)", "/", text)  # or 02.03 would be a number
    orders = [True, False] if re.match(r"\d\d?[/-]\d", text) else [not re.match(r"\d{4}", text)]
    year, found = first.year if first else 2000, set()
    for day_first in orders:
        with suppress(ValueError, OverflowError):
            one, other = (
                _parsed(typed, each, day_first) for each in (date(year, 1, 1), date(year + 4, 12, 2))
            )
            if (one.month, one.day) == (other.month, other.day):  # or the text left one out
                if one != other and not first:
                    return frozenset()
                is_next_year = one != other and first and (first - one).days > 365 - MOST_DAYS
                found.add(one.replace(year + 1) if is_next_year else one)
    if not found:
        if re.fullmatch(r"\d{5}([.,]\d+)?", text):
            raise BadTime(
                Message("the date {} is a spreadsheet's count of days", text),
                Message("Format the column as dates"),
            )
        raise BadTime(Message("the calendar has no day {}", text), Message("Correct it"))
    return frozenset(found)


def date_of(text: str, first: date | None, most_days: float = MOST_DAYS) -> date:
    """Of the two readings of 3/4/2025, one counts if it alone can fall in a shift that begins on `first`."""
    if not (days := readings_of(text, first)):
        remedy = Message("Give the start of the shift a whole date, such as 2025-03-01 08:00")
        raise BadTime(Message("the date {} has no year", text), remedy)
    within = {day for day in days if first and 0 <= (day - first).days <= most_days} or days
    if len(within) > 1:
        raise BadTime(
            Message("{} can be read in two ways", text),
            Message("Write {}", Message(" or ").join(map(str, sorted(within)))),
        )
    return min(within)


def _parsed(text: str, default: date, day_first: bool) -> date:
    midnight = datetime.combine(default, datetime.min.time())
    found = parser.parse(text, _CALENDAR, default=midnight, dayfirst=day_first, ignoretz=True)
    if found.time() != midnight.time() or not 1900 < found.year < 9000:
        raise ValueError(text)
    return found.date()
