"""When a cut passes each place of its way, and the interval that it leaves to the next cut."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from gorka.arrays import Floats
from gorka.model.messages import Term


@dataclass(frozen=True, eq=False)
class Passage:
    """One roll, in samples close enough for straight lines between them."""

    time_s: Floats
    head_m: Floats  # its leading end, from the crest
    speed_ms: Floats
    length_m: float

    @cached_property
    def _reached_m(self) -> Floats:
        return np.maximum.accumulate(self.head_m)  # a cut may stand, or roll back

    @property
    def end_m(self) -> float:
        return float(self._reached_m[-1])

    def time_at(self, head_m: float) -> float | None:
        """Return when its head first got to a place, or None if it never did."""
        after = int(np.searchsorted(self._reached_m, head_m))
        if after == len(self.time_s):
            return None
        pair = slice(max(after - 1, 0), after + 1)
        return float(np.interp(head_m, self.head_m[pair], self.time_s[pair]))

    def speed_at(self, head_m: float) -> float:
        time_s = self.time_at(head_m)
        return 0.0 if time_s is None else float(np.interp(time_s, self.time_s, self.speed_ms))

    def later(self, by_s: float) -> "Passage":
        return replace(self, time_s=self.time_s + by_s)


class Element(Term):
    SWITCH = "switch"
    RETARDER = "retarder"
    FOULING_POINT = "fouling point"


@dataclass(frozen=True)
class DividingPoint:
    """A stretch that one cut must have left some time before the next enters it."""

    element: Element
    name: str  # a fouling point has that of its switch
    from_m: float
    to_m: float
    spare_s: float
    throw_s: float = 0.0  # of a switch, whose blades lie in the middle of the stretch


@dataclass(frozen=True)
class Interval:
    point: DividingPoint
    cleared_s: float | None  # when the leader's tail left it; None if it never did
    entered_s: float | None  # when the follower's head came to it
    needed_s: float

    @property
    def interval_s(self) -> float | None:
        return None if self.cleared_s is None or self.entered_s is None else self.entered_s - self.cleared_s

    @property
    def margin_s(self) -> float:
        """Return the time in hand. There is none to be had if either cut stopped short."""
        return -np.inf if self.interval_s is None else self.interval_s - self.needed_s


def interval_at(point: DividingPoint, leader: Passage, follower: Passage) -> Interval:
    entered_s, needed_s = follower.time_at(point.from_m), point.spare_s
    if point.throw_s and entered_s is not None:
        # A throw that has begun goes on while the follower runs up to the blades.
        at_blades_s = follower.time_at((point.from_m + point.to_m) / 2)
        needed_s += 0.0 if at_blades_s is None else max(point.throw_s - (at_blades_s - entered_s), 0.0)
    return Interval(point, leader.time_at(point.to_m + leader.length_m), entered_s, needed_s)
