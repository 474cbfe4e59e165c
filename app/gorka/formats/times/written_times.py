"""A time in any of its usual spellings, taken apart into its day, its clock and its zone."""

import re
from contextlib import suppress
from datetime import date, datetime, timedelta, timezone, tzinfo
from functools import cache, lru_cache
from itertools import product
from typing import Any, NamedTuple
from zoneinfo import ZoneInfo

from dateutil import parser

from gorka.model.errors import InputError
from gorka.model.messages import Message, one_of
from gorka.units import HOUR_S

_HOW_TO_WRITE = Message("Write it as 08:30, as 'day 2 08:30', or as '90 min' from the start")

MOST_DAYS = 32  # that a shift can touch
_UNIT_S = {"s": 1, "min": 60, "h": HOUR_S}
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
    (r"^1900-01-01 ", "day 2 "),
    (r"^(\d{1,3}) days?, ", lambda found: f"day {int(found[1]) + 1} "),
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

_HOW_TO_WRITE_ZONE = Message("Write the zone as +03:00, or as Europe/Moscow")
GIVE_START_A_DATE = Message("Give the start of the shift a whole date, such as 2025-03-01 08:00")


class BadTime(InputError):
    """Whoever knows the file and the line tells them."""

    def __init__(self, problem: Message, remedy: Message = _HOW_TO_WRITE, *_: object) -> None:
        super().__init__(problem, remedy)


class BadZone(BadTime):
    pass


class WrittenTime(NamedTuple):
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
def read_time(text: str) -> WrittenTime:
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
        return WrittenTime(clock_s, number, zone=zone)
    if clock["after"] and day.isalpha() and not _is_weekday(day):
        raise BadZone(Message("'{}' has no known time zone", text[:40]), _HOW_TO_WRITE_ZONE)
    return WrittenTime(clock_s, date=day, zone=zone)


def time_or_none(text: str) -> WrittenTime | None:
    """Whoever needs the time will refuse a text that is none."""
    with suppress(BadTime):
        return read_time(text)
    return None


def day_number(text: str) -> int | None:
    found = _DAY_NUMBER.fullmatch(text.lower())
    return int(found[1] or found[2]) if found else None


def day_in(text: str) -> str:
    """Return the first date in a title, or the weekday or `day 2` that is all of it, or else nothing."""
    if not text or _is_weekday(text) or day_number(text):
        return text
    for found in _date_pattern().finditer(re.sub('[«»"]', "", text[:200])):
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
            raise BadZone(Message("there is no time zone '{}'", name), _HOW_TO_WRITE_ZONE) from None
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
    if _is_weekday(text):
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
            problem = Message("the date {} is a spreadsheet's count of days", text)
            raise BadTime(problem, Message("Format the column as dates"))
        raise BadTime(Message("the calendar has no day {}", text), Message("Correct it"))
    return frozenset(found)


def date_of(text: str, first: date | None, most_days: float = MOST_DAYS) -> date:
    """Of the two readings of 3/4/2025, one counts if it alone can fall in a shift that begins on `first`."""
    if not (days := readings_of(text, first)):
        raise BadTime(Message("the date {} has no year", text), GIVE_START_A_DATE)
    within = {day for day in days if first and 0 <= (day - first).days <= most_days} or days
    if len(within) > 1:
        remedy = Message("Write {}", one_of(map(str, sorted(within))))
        raise BadTime(Message("{} can be read in two ways", text), remedy)
    return min(within)


def _parsed(text: str, default: date, day_first: bool) -> date:
    midnight = datetime.combine(default, datetime.min.time())
    found = parser.parse(text, _calendar(), default=midnight, dayfirst=day_first, ignoretz=True)
    if found.time() != midnight.time() or not 1900 < found.year < 9000:
        raise ValueError(text)
    return found.date()


@cache
def _calendar() -> parser.parserinfo:
    """Return dateutil's English names of months and weekdays, with Babel's Russian ones."""
    from babel.dates import get_day_names, get_month_names  # a time with no date does without them

    class Calendar(parser.parserinfo):
        MONTHS, WEEKDAYS = list(parser.parserinfo.MONTHS), list(parser.parserinfo.WEEKDAYS)

    forms: Any = product(("wide", "abbreviated"), ("format", "stand-alone"))
    for width, context in forms:
        for month, name in get_month_names(width, context, "ru").items():
            Calendar.MONTHS[month - 1] += (name.rstrip("."), name[:3])
        for day, name in get_day_names(width, context, "ru").items():
            Calendar.WEEKDAYS[day] += (name,)
    return Calendar()


def _is_weekday(text: str) -> bool:
    return (word := text.rstrip(".")).isalpha() and _calendar().weekday(word) is not None


@cache
def _date_pattern() -> re.Pattern[str]:
    month = "|".join(name for names in _calendar().MONTHS for name in names)
    return re.compile(
        r"(?<![\w.:/])(\d{4}([./-])\d\d\2\d\d|\d\d?([./-])\d\d?\3(\d{4}|\d\d)|\d\d?\.\d\d|^\d\d-\d\d$|"
        rf"\d\d?(st|nd|rd|th)?[ -]?({month})\b(\.?,?[ -]\d{{4}})?|"
        rf"({month})\.? \d\d?(st|nd|rd|th)?(,? \d{{4}})?)"
        r"(?![.:/]?\d)",
        re.IGNORECASE,
    )
