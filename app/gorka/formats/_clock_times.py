"""Times as a dispatcher writes them, and as seconds from the start of a shift."""

import re
from contextlib import suppress
from dataclasses import dataclass
from datetime import date

from gorka.record._scenario import clock_time

DAY_S = 86_400
HOW_TO_WRITE = "Write it as 08:30, as 'day 2 08:30', or as '90 min' from the start"

_ELAPSED = re.compile(r"\+?(\d{1,9}(?:[.,]\d{1,9})?) ?(s|min|h)")
_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_RUSSIAN = ("янв", "фев", "мар", "апр", "ма", "июн", "июл", "авг", "сен", "окт", "ноя", "дек")
_MONTH = re.compile(
    rf"\b(?:{'|'.join(f'({one}|{two})' for one, two in zip(_MONTHS, _RUSSIAN, strict=True))})[a-zа-я]*\.?"
)
_RESPELT = (
    (r"(?<=\d) ?г(ода|\.)?(?= |,|$)", ""),
    (r"^([a-z]{3}) (\d\d?),? (\d{4})", r"\2 \1 \3"),
    (r"(^|[ t])(\d\d?) ?(?:[.,hч-]|ч\.|час\.?) ?(\d\d)(?: ?(?:мин|min|м|m)\.?)?( ?[ap]m)?$", r"\1\2:\3\4"),
    (r"(^| )([01]?\d|2[0-4])([0-5]\d)$", r"\1\2:\3"),
    (r"^(\d\d?) ?([ap]m)$", r"\1:00\2"),
    (r"^(\d\d?[./ -](?:\d\d?|[a-z]{3})[./ -])(\d\d)(?=,? )", r"\g<1>20\2"),
    (r"^(1899-12-3[01]|30\.12\.1899) ", ""),  # how a spreadsheet gives a time with no date
    (r"^1900-01-01 ", "1 day, "),
)
_MOST_DAYS = 32  # that a shift can touch
_UNIT_S = {"s": 1, "min": 60, "h": 3600}
_CLOCK = re.compile(
    r"(?:(?:day|день) ?(?P<day>\d{1,3}),? "
    r"|(?P<days>\d{1,3}) days?, "  # how a workbook gives 25:30
    r"|(?P<date>\d{4}[-/]\d\d?[-/]\d\d?|\d\d?[./ -](?:\d\d?|[a-z]{3})[./ -]\d{4}),?[ t])?"
    r"(?P<h>\d{1,3}):(?P<m>[0-5]\d)(?::(?P<s>[0-5]\d(?:\.\d+)?))? ?(?P<half>[ap]m)?"
)


class BadTime(ValueError):
    def __init__(self, problem: str, remedy: str = HOW_TO_WRITE) -> None:
        super().__init__(problem, remedy)
        self.problem, self.remedy = problem, remedy


@dataclass(frozen=True)
class Start:
    """When a shift begins. Its calendar day is day 1."""

    clock_s: float
    day: date | None = None

    @classmethod
    def written(cls, text: str) -> "Start":
        match = _CLOCK.fullmatch(_respelt(text))
        if not match or match["day"] or match["days"] or _of_day_s(match) >= DAY_S:
            raise BadTime(f"'{text[:40]}' is not a time of day", "Write it as 08:00, or as 2025-03-01 08:00")
        return cls(_of_day_s(match), _date(match, None))

    def seconds(self, text: str) -> float:
        """Return the time from the start. With no day, it is the first time that the clock shows it."""
        if elapsed := _ELAPSED.fullmatch(text.strip().lower()):
            return float(elapsed[1].replace(",", ".")) * _UNIT_S[elapsed[2]]
        plain = _respelt(text)
        if self.day:  # a date with no year lies in the shift's
            plain = re.sub(
                r"^(\d\d?)([. ])(\d\d|[a-z]{3})\.?,? (?=\d\d?:)", rf"\1\2\3\g<2>{self.day.year} ", plain
            )
        if not (match := _CLOCK.fullmatch(plain)):
            if re.fullmatch(r"\d{1,5}[.,]\d+", plain):
                problem = f"'{text[:40]}' is a number, which may be hours or a spreadsheet's share of a day"
                raise BadTime(problem, "Format the column as times, or write it as 08:30")
            raise BadTime(f"'{text[:40]}' is not a time")
        since_s = _of_day_s(match) - self.clock_s
        if dated := _date(match, self.day):
            if self.day is None:
                remedy = f"Leave the date out, or write 'start: {dated} {self.text(0)}' in the scenario"
                raise BadTime(f"'{text}' has a date, and the start of the shift has none", remedy)
            since_s += (dated - self.day).days * DAY_S
        elif match["day"] or match["days"]:
            since_s += (int(match["day"]) - 1 if match["day"] else int(match["days"])) * DAY_S
        elif since_s < 0:
            since_s += DAY_S
        if since_s < 0:
            raise BadTime(f"'{text}' is before the start, {self.text(0)} on day 1", "Give a later time")
        return since_s

    def text(self, time_s: float) -> str:
        return clock_time(self.clock_s, time_s)


def _respelt(text: str) -> str:
    """Bring the usual spellings to one: 8.30, 08-30, 0830 and 8 ч 30 мин; 1 марта 25; March 1, 2025."""
    plain = " ".join(text[:60].lower().split()).replace(".m.", "m")
    plain = _MONTH.sub(lambda found: _MONTHS[(found.lastindex or 1) - 1], plain)
    for pattern, spelling in _RESPELT:
        plain = re.sub(pattern, spelling, plain)
    return plain


def _of_day_s(match: re.Match[str]) -> float:
    hours = int(match["h"])
    if match["half"]:
        if not 1 <= hours <= 12:
            raise BadTime(f"'{match[0]}' is not a time")
        hours = hours % 12 + 12 * (match["half"] == "pm")
    return 3600 * hours + 60 * int(match["m"]) + float(match["s"] or 0)


def _date(match: re.Match[str], first: date | None) -> date | None:
    """Of the two readings of 3/4/2025, one counts if it alone can fall in a shift that begins on `first`."""
    if not (text := match["date"]):
        return None
    parts = [str(_MONTHS.index(part) + 1) if part in _MONTHS else part for part in re.split(r"\W", text)]
    orders = [parts] if len(parts[0]) == 4 else [parts[::-1]]
    if re.fullmatch(r"\d\d?[/-]\d\d?[/-]\d{4}", text):
        orders.append([parts[2], *parts[:2]])
    days = set()
    for order in orders:
        with suppress(ValueError):
            days.add(date(*map(int, order)))
    days = {day for day in days if first and 0 <= (day - first).days <= _MOST_DAYS} or days
    if not days:
        raise BadTime(f"the calendar has no day {text}", "Correct it")
    if len(days) > 1:
        raise BadTime(f"{text} can be read in two ways", f"Write {' or '.join(map(str, sorted(days)))}")
    return days.pop()
