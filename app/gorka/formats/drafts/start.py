"""When a shift should begin, by the times at which its trains are due."""

import math
from collections.abc import Mapping
from contextlib import suppress
from datetime import timedelta
from itertools import pairwise
from typing import Any

from gorka.formats.tables.cells import readings
from gorka.formats.times.clock_times import Start, clock_times_in, sure_date
from gorka.formats.times.written_times import BadTime
from gorka.units import DAY_S, HOUR_S

_USUAL_S = 8.0 * HOUR_S


def shift_span(keys: Mapping[str, Any], times: list[str]) -> tuple[Start, float]:
    """Return the start and the duration that a scenario's keys give, as far as they can be read."""
    duration_s = HOUR_S * max(readings(str(keys.get("hours"))).values(), default=math.inf)
    with suppress(BadTime):
        return Start.written(str(keys.get("start") or "08:00")).completed_by(times, duration_s), duration_s
    return Start(_USUAL_S), duration_s


def kept_start(text: str, dues: list[str]) -> Start | None:
    """Return the start that the user has, unless it lacks the trains' date or some come before it."""
    with suppress(BadTime):
        given = Start.written(text)
        start = given.completed_by(dues, math.inf)
        if start.day == given.day and not any(_is_before(start, due) for due in dues):
            return start
    return None


def proposed_start(dues: list[str]) -> Start:
    """Return the hour of the first train, in its zone.

    Where no time has a day, it is that after the longest gap on the clock, so a night may cross midnight.
    """
    times = clock_times_in(dues)
    if dated := [(day, time) for time in times if (day := sure_date(time, None))]:
        clock = Start(0.0, dated[0][0], next((time.zone for time in times if time.zone), None))
        day, first = min(dated, key=lambda pair: clock.on(*pair))
        days, clock_s = divmod(first.clock_s, DAY_S)
        return Start(clock_s // HOUR_S * HOUR_S, day + timedelta(days), first.zone or clock.zone)
    if any(time.day or time.clock_s >= DAY_S for time in times):
        first_s = min(DAY_S - 1, *(((time.day or 1) - 1) * DAY_S + time.clock_s for time in times))
    else:
        clocks_s = sorted(time.clock_s for time in times) or [_USUAL_S]
        first_s = max(pairwise([clocks_s[-1] - DAY_S, *clocks_s]), key=lambda pair: pair[1] - pair[0])[1]
    zone = next((time.zone for time in times if time.clock_s == first_s), None)
    return Start(max(first_s, 0) // HOUR_S * HOUR_S, zone=zone)


def _is_before(start: Start, due: str) -> bool:
    with suppress(BadTime):
        return start.since_s(due) < 0
    return False
