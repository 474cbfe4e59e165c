"""The clock of a shift: times as a dispatcher writes them, and as seconds from its start."""

from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from datetime import date, datetime, timedelta, timezone, tzinfo
from itertools import groupby

from dateutil import tz

from gorka.formats.times.written_times import (
    GIVE_START_A_DATE,
    MOST_DAYS,
    BadTime,
    BadZone,
    WrittenTime,
    date_of,
    elapsed_s,
    read_time,
    time_or_none,
    zone_name,
    zone_named,
)
from gorka.model.messages import Message
from gorka.model.scenario import Scenario, clock_time
from gorka.units import DAY_S

_HALF_DAY_S = DAY_S / 2
_ANY_DAY = date(2001, 1, 1)  # of a shift that has no date
_MOST_NAMED = 5


@dataclass(frozen=True)
class Start:
    """When a shift begins. Its calendar day is day 1, and its clock keeps the offset that it has then."""

    clock_s: float
    day: date | None = None
    zone: tzinfo | None = None
    days: float = MOST_DAYS  # after its own, in which the times of its shift can lie
    _notes: list[str] = field(default_factory=list, compare=False)
    _next_day: list[str] = field(default_factory=list, compare=False)

    @classmethod
    def written(cls, text: str) -> "Start":
        try:
            time = read_time(text)
        except BadZone:
            raise
        except BadTime:
            time = None
        if not time or time.day is not None or time.clock_s >= DAY_S:
            remedy = Message("Write it as 08:00, or as 2025-03-01 08:00")
            raise BadTime(Message("'{}' is not a time of day", text[:40]), remedy)
        return cls(time.clock_s, date_of(time.date, None) if time.date else None, time.zone)

    @classmethod
    def of(cls, scenario: Scenario) -> "Start":
        day = date.fromisoformat(scenario.start_date) if scenario.start_date else None
        zone = zone_named(scenario.time_zone) if scenario.time_zone else None
        return cls(scenario.clock_s, day, zone, _days(scenario.duration_s))

    def completed_by(self, texts: Iterable[str], duration_s: float) -> "Start":
        """Give a start that has no zone or no date those of the times in its shift."""
        start, times = self, clock_times_in(texts)
        dated = [(day, time) for time in times if (day := sure_date(time, self.day))]
        if not self.zone and (zoned := [time for time in times if time.zone]):
            start = replace(start, day=self.day or min((day for day, _ in dated), default=None))
            start = replace(self, zone=start._zone_of(zoned, duration_s))
            self._notes.append(
                Message("The start has no time zone, so it is taken to be in {}.", zone_name(start.zone))
            )
        if not self.day and dated:
            start = replace(start, day=dated[0][0])
            first_s = min(start.on(day, time) for day, time in dated)
            start = replace(start, day=dated[0][0] + timedelta(first_s // DAY_S))
            self._notes.append(Message("The start has no date, so it is taken to be on {}.", start.day))
        return replace(start, days=_days(duration_s))

    def for_trials(self) -> "Start":
        """Return a copy, so that what it assumes stays out of the warnings."""
        return Start(self.clock_s, self.day, self.zone, self.days)

    def seconds(self, text: str, *, after_s: float | None = None, near_s: float | None = None) -> float:
        """Return the time from the start. With no day, it is the first time that the clock shows it.

        That is counted from `after_s` if it follows another time, or it is the nearest to a planned `near_s`.
        """
        if (since_s := self.since_s(text, after_s, near_s)) < 0:
            problem = Message("'{}' is before the start, {} on day 1", text, self.text(0))
            raise BadTime(problem, Message("Give a later time"))
        return since_s

    def since_s(self, text: str, after_s: float | None = None, near_s: float | None = None) -> float:
        """As `seconds`, but negative before the start."""
        if (since_s := elapsed_s(text)) is not None:
            return since_s
        time, first = read_time(text), self.day or _ANY_DAY
        if time.date:
            day = date_of(time.date, self.day, self.days)
            if self.day is None:
                remedy = Message(
                    "Leave the date out, or write 'start: {} {}' in the scenario", str(day), self.text(0)
                )
                raise BadTime(Message("'{}' has a date, and the start of the shift has none", text), remedy)
        elif time.has_day or time.clock_s >= DAY_S:
            day = first + timedelta(0 if time.day is None else time.day - 1)
        else:
            day = self._day_of(time, after_s, near_s)
            if after_s is None and day > first and self.on(day, time) - (near_s or 0.0) > _HALF_DAY_S:
                self._next_day.append(text)
        self._check_zone(text, self._moment(day, time))
        return self.on(day, time)

    def text(self, time_s: float) -> str:
        """Return a time with its day, wherever the clock alone would be in doubt."""
        if time_s > _HALF_DAY_S and round(time_s) < DAY_S <= round(self.clock_s + time_s):
            return Message("day 2 {}", clock_time(self.clock_s, time_s))
        return clock_time(self.clock_s, time_s)

    def warnings(self) -> list[str]:
        """Return what was assumed of the times that have been read."""
        found, early = list(dict.fromkeys(self._notes)), list(dict.fromkeys(self._next_day))
        if early:
            named = ", ".join(early[:_MOST_NAMED]) + ", …" * (len(early) > _MOST_NAMED)
            found.append(
                Message("A time before the start at {} is taken to be on day 2: {}.", self.text(0), named)
            )
        return found

    def _day_of(self, time: WrittenTime, after_s: float | None, near_s: float | None) -> date:
        def first_from(from_s: float) -> date:
            about = (self.day or _ANY_DAY) + timedelta((self.clock_s + from_s) // DAY_S)
            days = (about + timedelta(more) for more in range(-2, 4))
            return next(day for day in days if self.on(day, time) >= from_s)

        if after_s is None:
            return first_from(max((near_s or 0.0) - _HALF_DAY_S, 0.0))
        day = first_from(after_s)
        time_s = self.on(day, time)
        is_overnight = (self.clock_s + time_s) // DAY_S > (self.clock_s + after_s) // DAY_S
        # 08:50 after 09:00 is a slip, and no wait of nearly a day. It is left for the caller to refuse.
        is_slip = is_overnight and time_s - after_s > _HALF_DAY_S and time_s >= DAY_S
        return day - timedelta(is_slip)

    def _moment(self, day: date, time: WrittenTime) -> datetime:
        wall = datetime.combine(day, datetime.min.time()) + timedelta(seconds=time.clock_s)
        return wall.replace(tzinfo=(self.zone and (time.zone or self.zone)) or tz.UTC)

    @property
    def _begins(self) -> datetime:
        return self._moment(self.day or _ANY_DAY, WrittenTime(self.clock_s))

    def on(self, day: date, time: WrittenTime) -> float:
        """Return how long after the start a clock shows a time on a date."""
        # Two times of one zone would be subtracted by their clocks, across a change of summer time too.
        return (self._moment(day, time).astimezone(tz.UTC) - self._begins.astimezone(tz.UTC)).total_seconds()

    def _check_zone(self, text: str, moment: datetime) -> None:
        if not self.day and moment.tzinfo and moment.tzinfo.utcoffset(None) is None:
            raise BadTime(Message("the time in {} depends on the date", moment.tzinfo), GIVE_START_A_DATE)
        if not tz.datetime_exists(moment) or tz.datetime_ambiguous(moment):
            problem = Message(
                "the clocks of {} are changed at '{}', so it comes twice or not at all", moment.tzinfo, text
            )
            raise BadTime(problem, Message("Write it with its offset, such as 02:30+02:00"))
        if moment.utcoffset() != self._begins.utcoffset():
            own = zone_name(timezone(self._begins.utcoffset() or timedelta()))
            self._notes.append(
                Message("Times in another zone, or after a change of summer time, are shown in {}.", own)
            )

    def _zone_of(self, zoned: Sequence[WrittenTime], duration_s: float) -> tzinfo | None:
        """Of several zones, the start has that before a change of summer time, or the only one that fits."""
        if len(zones := list(dict.fromkeys(time.zone for time in zoned))) == 1:
            return zones[0]

        def times_s(zone: tzinfo | None) -> list[float]:
            start = replace(self, zone=zone)
            first = start.day or _ANY_DAY
            days = (
                sure_date(time, start.day)
                or (first + timedelta(time.day - 1) if time.day else start._day_of(time, None, None))
                for time in zoned
            )
            return [start.on(day, time) for day, time in zip(days, zoned, strict=True)]

        in_order = sorted(range(len(zoned)), key=times_s(zones[0]).__getitem__)
        in_turn = [zone for zone, _ in groupby(zoned[index].zone for index in in_order)]
        offsets = [(zone and zone.utcoffset(None)) or timedelta() for zone in in_turn]
        if len(offsets) == 2 and abs(offsets[0] - offsets[1]) == timedelta(hours=1):
            return in_turn[0]
        fitting = [zone for zone in zones if all(0 <= time_s <= duration_s for time_s in times_s(zone))]
        if len(fitting) != 1:
            names = ", ".join(map(zone_name, zones[:_MOST_NAMED]))
            remedy = Message("Write its zone after it, such as {} {}", self.text(0), zone_name(zones[0]))
            problem = Message("the start has no time zone, and other times have several: {}", names)
            raise BadTime(problem, remedy)
        return fitting[0]


def clock_times_in(texts: Iterable[str]) -> list[WrittenTime]:
    """Return those that are times by the clock."""
    return [time for time in map(time_or_none, texts) if time]


def _days(duration_s: float) -> float:
    return min(duration_s / DAY_S + 2, MOST_DAYS)


def sure_date(time: WrittenTime, first: date | None) -> date | None:
    with suppress(BadTime):
        return date_of(time.date, first) if time.date else None
    return None
