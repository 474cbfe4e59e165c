"""Which frames a picture or a video has: of a stretch of a recording, or of a tour."""

import math
from bisect import bisect_right
from collections.abc import Sequence
from itertools import accumulate

from gorka.model.errors import InputError
from gorka.model.messages import Message
from gorka.scene.film.cues import ROUNDING_S, Cue
from gorka.scene.film.video import FRAMES_PER_S

_SPEEDS = (0.01, 10_000.0)


class CueList:
    """Cues end to end."""

    def __init__(self, cues: Sequence[Cue]) -> None:
        self.cues = cues
        *self._starts_s, self.length_s = accumulate((cue.length_s for cue in cues), initial=0.0)

    def find(self, time_s: float) -> tuple[int, float]:
        """Return the cue that is on the screen at a time of the tour, and for how long it has been."""
        index = max(bisect_right(self._starts_s, time_s + 1e-9) - 1, 0)
        return index, max(time_s - self._starts_s[index], 0.0)


def video_times(
    from_s: float | None, to_s: float | None, speed: float, length_s: float, of_tour: bool
) -> list[float]:
    if not _SPEEDS[0] <= speed <= _SPEEDS[1]:
        raise InputError(
            Message("the speed {:g} is out of range", speed), Message("Give {:g} to {:g}", *_SPEEDS)
        )
    if length_s <= 0:
        raise InputError(Message("nothing moves in this recording"), Message("Write a .png of it instead"))
    start_s = time_within(from_s or 0.0, length_s, of_tour)
    # An end beyond the recording means "to the end".
    end_s = length_s if to_s is None else min(to_s, length_s)
    if not end_s > start_s:
        raise InputError(
            Message("the video would run from {:g} s to {:g} s", start_s, end_s),
            Message("Give an end after the start"),
        )
    count = max(math.ceil((end_s - start_s) * FRAMES_PER_S / speed - 1e-6), 1)
    return [start_s + frame * speed / FRAMES_PER_S for frame in range(count)]


def time_within(time_s: float, length_s: float, of_tour: bool) -> float:
    if not 0 <= time_s <= length_s + ROUNDING_S:
        remedy = Message("Give a time from 0 to {:.0f} s", length_s)
        if of_tour:
            raise InputError(Message("the time {:g} s is outside the tour", time_s), remedy)
        raise InputError(Message("the time {:g} s is outside the recording", time_s), remedy)
    return min(time_s, length_s)
