"""What is worth watching in a recording, as a function of time alone, so that seeking agrees with playing."""

from bisect import bisect_right
from typing import NamedTuple

from gorka.record._recording import CutStatus, Recording

_GLIDE_S = 6.0  # from one cut back to the next
_LEAD_S = _GLIDE_S + 1  # a cut is picked up at least this long before it parts
_LINGER_S = 3.0  # and left this long after it comes to rest
_LONGEST_S = 150.0  # or after this long, so that one that creeps does not hide the rest of the train
_UNDER_WAY = (CutStatus.WAITING, CutStatus.ROLLING)


class Roll(NamedTuple):
    start_s: float
    end_s: float
    cut: int


class Shot(NamedTuple):
    """The camera is `share` of the way from the vehicle that it leaves to the one that it takes."""

    left: int
    taken: int
    share: float


def rolls(recording: Recording) -> list[Roll]:
    """Return when each cut rolled, from the crest to its first rest or impact, in order of parting."""
    found = []
    for index, cut in enumerate(recording.cuts):
        starts = [since for since, status in cut.history if status is CutStatus.ROLLING]
        if starts:
            # A long cut may be caught up by its train and wait again, which does not end its roll.
            ends = (since for since, status in cut.history if since > starts[0] and status not in _UNDER_WAY)
            found.append(Roll(starts[0], next(ends, recording.duration_s), index))
    return sorted(found)


def lively_moment_s(recording: Recording) -> float:
    """Return the first moment at which most cuts are on their way down."""
    all_rolls = rolls(recording)
    moments = [min(roll.start_s + 8, (roll.start_s + roll.end_s) / 2) for roll in all_rolls]

    def descending(time_s: float) -> int:
        return sum(start <= time_s < min(end, start + 60) for start, end, _ in all_rolls)

    return max(moments, key=descending, default=0.0)


class Director:
    """Stays with one cut from the crest until it rests, and then takes the next to part."""

    def __init__(self, recording: Recording) -> None:
        self._from_s: list[float] = []
        self._vehicles: list[int] = []
        free_s = 0.0
        for start_s, end_s, cut in rolls(recording):
            if not self._vehicles or start_s >= free_s + _LEAD_S:
                self._from_s.append(free_s)
                self._vehicles.append(recording.cuts[cut].vehicles[0])
                free_s = min(end_s + _LINGER_S, start_s + _LONGEST_S)
        engines = [index for index, vehicle in enumerate(recording.vehicles) if vehicle.traction]
        self._otherwise = engines[0] if engines else 0 if recording.vehicles else None

    def shot_at(self, time_s: float) -> Shot | None:
        if not self._vehicles:
            return None if self._otherwise is None else Shot(self._otherwise, self._otherwise, 1.0)
        index = max(bisect_right(self._from_s, time_s) - 1, 0)
        done = min((time_s - self._from_s[index]) / _GLIDE_S, 1.0) if index else 1.0
        return Shot(self._vehicles[max(index - 1, 0)], self._vehicles[index], done * done * (3 - 2 * done))
