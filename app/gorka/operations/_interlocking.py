"""Locks routes, so that no two holders ever have a section in common, and releases them behind the move."""

from collections import defaultdict
from collections.abc import Iterable, Sequence

from gorka.operations._course import Course
from gorka.operations._sections import Sections
from gorka.operations._waiting import Obstacle, Queue
from gorka.record._shift import Cause, Route
from gorka.track._signals import Signal


class Interlocking:
    def __init__(self, sections: Sections, signals: Sequence[Signal], queue: Queue) -> None:
        self.sections, self.signals, self.queue = sections, signals, queue
        self.routes: list[Route] = []
        self._holder: dict[int, str] = {}
        self._held: dict[str, set[int]] = defaultdict(set)
        self._signals_on: dict[int, list[int]] = defaultdict(list)
        for index, signal in enumerate(signals):
            self._signals_on[signal.dart].append(index)

    def holder_of(self, section: int) -> str | None:
        return self._holder.get(section)

    def held_by(self, holder: str) -> set[int]:
        return set(self._held[holder])

    def lock(self, holder: str, sections: Iterable[int]) -> Obstacle | None:
        """Give a holder all these sections in place of those it has, or none of them."""
        wanted = set(sections)
        if others := {self._holder[section] for section in wanted & self._holder.keys()} - {holder}:
            return Obstacle(Cause.ROUTE, "a hostile route to clear", min(others))
        self.release(holder, self._held[holder] - wanted)
        self._holder.update(dict.fromkeys(wanted, holder))
        self._held[holder] = wanted
        return None

    def release(self, holder: str, sections: Iterable[int] | None = None) -> None:
        held = self._held[holder]
        for section in held & set(held if sections is None else sections):
            held.remove(section)
            del self._holder[section]
            self.queue.notify()

    def signals_along(self, course: Course, from_m: float, to_m: float) -> list[tuple[float, int]]:
        """Return the place and the index of each signal that faces a move."""
        return [
            (place_m, index)
            for dart, start_m in zip(course.darts, course.bounds_m, strict=False)
            for index in self._signals_on.get(dart, ())
            if from_m <= (place_m := start_m + self.signals[index].along_m) < to_m
        ]
