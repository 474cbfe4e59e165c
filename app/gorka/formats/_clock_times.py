"""Times as a dispatcher writes them, and as seconds from the start of a shift."""

import re
from dataclasses import dataclass
from datetime import date

DAY_S = 86_400
HOW_TO_WRITE = "Write it as 08:30, as 'day 2 08:30', or as '90 min' from the start"

_ELAPSED = re.compile(r"\+?(\d{1,9}(?:[.,]\d{1,9})?) ?(s|min|h)")
_UNIT_S = {"s": 1, "min": 60, "h": 3600}
_CLOCK = re.compile(
    r"(?:(?:day|день) ?(?P<day>\d{1,3}),? "
    r"|(?P<days>\d{1,3}) days?, "  # how a workbook gives 25:30
    r"|(?P<iso>\d{4}-\d\d-\d\d)[ t]"
    r"|(?P<dotted>\d\d?\.\d\d\.\d{4}) )?"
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
        match = _CLOCK.fullmatch(text.strip().lower())
        if not match or match["day"] or match["days"] or _of_day_s(match) >= DAY_S:
            raise BadTime(f"'{text[:40]}' is not a time of day", "Write it as 08:00, or as 2025-03-01 08:00")
        return cls(_of_day_s(match), _date(match))

    def seconds(self, text: str) -> float:
        """Return the time from the start. With no day, it is the first time that the clock shows it."""
        plain = text.strip().lower()
        if elapsed := _ELAPSED.fullmatch(plain):
            return float(elapsed[1].replace(",", ".")) * _UNIT_S[elapsed[2]]
        if not (match := _CLOCK.fullmatch(plain)):
            raise BadTime(f"'{text[:40]}' is not a time")
        since_s = _of_day_s(match) - self.clock_s
        if dated := _date(match):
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
        """Return a time to the second, with its day once the clock has gone round."""
        days, of_day_s = divmod(round(self.clock_s + time_s), DAY_S)
        minutes, seconds = divmod(of_day_s, 60)
        clock = f"{minutes // 60:02}:{minutes % 60:02}" + (f":{seconds:02}" if seconds else "")
        return f"day {days + 1} {clock}" if round(time_s) >= DAY_S else clock


def _of_day_s(match: re.Match[str]) -> float:
    hours = int(match["h"])
    if match["half"]:
        if not 1 <= hours <= 12:
            raise BadTime(f"'{match[0]}' is not a time")
        hours = hours % 12 + 12 * (match["half"] == "pm")
    return 3600 * hours + 60 * int(match["m"]) + float(match["s"] or 0)


def _date(match: re.Match[str]) -> date | None:
    parts = match["iso"].split("-") if match["iso"] else (match["dotted"] or "").split(".")[::-1]
    try:
        return date(*map(int, parts)) if len(parts) == 3 else None
    except ValueError:
        raise BadTime(f"the calendar has no day {match['iso'] or match['dotted']}", "Correct it") from None
