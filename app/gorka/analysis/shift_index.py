"""Cross-references of a recorded shift, made once and shared by all that ask about it."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from functools import cached_property
from typing import TypeVar
from weakref import WeakKeyDictionary

import numpy as np

from gorka.model.errors import InputError
from gorka.model.messages import Message
from gorka.model.scenario import Category
from gorka.recording.recording import Recording
from gorka.recording.shift import Activity, Level, Nature, Shift, TrainLog
from gorka.units import DAY_S, HOUR_S

Key = TypeVar("Key")
Result = TypeVar("Result")


def weakly_cached(function: Callable[[Key], Result]) -> Callable[[Key], Result]:
    """Keep each result for as long as its argument lives. A result must not refer to its argument."""
    results: WeakKeyDictionary[Key, Result] = WeakKeyDictionary()

    def cached(key: Key) -> Result:
        if key not in results:
            results[key] = function(key)
        return results[key]

    return cached


def shift_of(recording: Recording) -> Shift:
    if recording.shift is None:
        remedy = Message("Give one that `gorka run` wrote")
        raise InputError(Message("this recording is not of a shift"), remedy)
    return recording.shift


def index_of(recording: Recording) -> "ShiftIndex":
    return _index(shift_of(recording))


def clock_text(recording: Recording, time_s: float, seconds: bool = False) -> str:
    """Return the time of day, such as `14:05`, or `02:30 +1` on the next day."""
    days, rest = divmod(int(shift_of(recording).scenario.clock_s + time_s + 1e-6), DAY_S)
    text = f"{rest // HOUR_S:02}:{rest // 60 % 60:02}" + (f":{rest % 60:02}" if seconds else "")
    return f"{text} {days:+}" if days else text


def span_text(span_s: float) -> str:
    if span_s < 90:
        return Message("{:.0f} s", span_s)
    hours, minutes = divmod(round(span_s / 60), 60)
    return Message("{} h {:02} min", hours, minutes) if hours else Message("{} min", minutes)


def track_name(recording: Recording, track: int | None) -> str | None:
    return None if track is None else recording.station.tracks[track].name


def overlap_s(start_s: float, end_s: float, from_s: float, to_s: float) -> float:
    return max(min(end_s, to_s) - max(start_s, from_s), 0.0)


class ShiftIndex:
    """Activities are named by their index in `Shift.activities`."""

    def __init__(self, shift: Shift) -> None:
        # The shift is this index's weak key, so only its parts may be held.
        self.activities, self._logs = shift.activities, shift.trains
        self.trains = {train.number: train for train in shift.trains}
        self.engine_of = {vehicle: name for name, units in shift.engines.items() for vehicle in units}
        self.children: list[list[int]] = [[] for _ in self.activities]
        self.operation_of: list[int] = []
        for index, activity in enumerate(self.activities):
            self.operation_of.append(index if activity.parent is None else self.operation_of[activity.parent])
            if activity.parent is not None:
                self.children[activity.parent].append(index)
        self._start_s = np.array([activity.start_s for activity in self.activities])
        self._end_s = np.array([activity.end_s for activity in self.activities])

    def operation(self, activity: int) -> Activity:
        return self.activities[self.operation_of[activity]]

    def during(self, time_s: float, last_s: float) -> list[int]:
        """Return the activities in force. At `last_s`, the end of the run, those are the ones it cut off."""
        going_on = self._end_s > time_s if time_s < last_s else self._end_s >= last_s
        return np.flatnonzero((self._start_s <= time_s) & going_on).tolist()

    def pauses(self, activity: int) -> Iterator[Activity]:
        """Yield the waits and delays anywhere inside an activity."""
        for child in self.children[activity]:
            if self.activities[child].nature is Nature.WORK:
                yield from self.pauses(child)
            else:
                yield self.activities[child]

    def paused_s(self, activity: int) -> tuple[float, float]:
        """Return the total time of an activity's waits, and that of its delays."""
        totals_s = dict.fromkeys(Nature, 0.0)
        for pause in self.pauses(activity):
            totals_s[pause.nature] += pause.end_s - pause.start_s
        return totals_s[Nature.WAIT], totals_s[Nature.DELAY]

    def half_runs_of(self, vehicle: int) -> list[int]:
        return [index for index in self._half_runs if vehicle in self.activities[index].vehicles]

    @cached_property
    def trains_of(self) -> dict[int, list[TrainLog]]:
        """The trains that each wagon was in, in order. It has an entry for every vehicle asked about."""
        found = defaultdict(list)
        for train in sorted(self._logs, key=lambda train: (not is_inbound(train), train.made_up_s or 0.0)):
            for wagon in dict.fromkeys((*train.wagons, *train.wagons_out)):
                found[wagon].append(train)
        return found

    @cached_property
    def _half_runs(self) -> list[int]:
        return [index for index, activity in enumerate(self.activities) if is_half_run(activity)]


_index = weakly_cached(ShiftIndex)


def own_waits(recording: Recording) -> list[Activity]:
    """Return every wait once, without its echoes in the operations that it holds up."""
    return [each for each in shift_of(recording).activities if each.nature is Nature.WAIT and not each.echo]


def is_half_run(activity: Activity) -> bool:
    """Waits, delays and rigid acts also lie at the lowest level."""
    moves = activity.nature is Nature.WORK and not activity.rigid and bool(activity.vehicles)
    return moves and activity.level is Level.HALF_RUN


def is_inbound(train: TrainLog) -> bool:
    return train.category not in (Category.OWN, Category.LOCAL)
