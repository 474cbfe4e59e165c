"""Locks routes, so that no two holders ever have a section in common, and releases them behind the move."""

from collections import defaultdict
from collections.abc import Iterable, Sequence

from gorka.model.messages import Message
from gorka.model.track.signals import Signal
from gorka.recording.shift import Cause, Route
from gorka.sim.movement.course import Course
from gorka.sim.movement.sections import Sections
from gorka.sim.queues import Obstacle, Queue

_PATIENCE_S = 240.0  # after which later moves stop taking the sections that a route is waiting for
_HOSTILE_ROUTE, _EARLIER_MOVE = Message("a hostile route to clear"), Message("a move that goes first")


class Interlocking:
    def __init__(self, sections: Sections, signals: Sequence[Signal], queue: Queue) -> None:
        self.sections, self.signals, self.queue = sections, signals, queue
        self.routes: list[Route] = []
        self.notes_routes = True
        self.ahead_s: dict[str, float] = {}  # by train, the head start that a plan gives all its moves

        self._held: dict[str, set[int]] = defaultdict(set)
        self._waiting: dict[str, tuple[float, set[int]]] = {}  # its turn, and what it wants
        self._lasting = ""  # the one holder that may stand on its locked route, and wait there
        self._signals_on: dict[int, list[int]] = defaultdict(list)
        for index, signal in enumerate(signals):
            self._signals_on[signal.dart].append(index)

    def holder_of(self, section: int) -> str | None:
        return next((holder for holder, held in self._held.items() if section in held), None)

    def held_by(self, holder: str) -> set[int]:
        return set(self._held[holder])

    def lock(self, holder: str, sections: Iterable[int], turn_s: float, lasting: bool) -> Obstacle | None:
        """Give a holder all these sections in place of those it has, or none of them."""
        wanted = sections if isinstance(sections, set) else set(sections)
        self._waiting[holder] = turn_s, wanted
        if others := self._in_way(holder, wanted):
            return Obstacle(Cause.ROUTE, _HOSTILE_ROUTE, min(others))
        if not self._held[holder] and (first := self._goes_first(wanted, turn_s)):
            return Obstacle(Cause.ROUTE, _EARLIER_MOVE, first)
        self.withdraw(holder)
        if lasting or self._lasting == holder:
            self._lasting = holder if lasting else ""
        self.release(holder, self._held[holder] - wanted)

        self._held[holder] = set(wanted)
        return None

    def withdraw(self, holder: str) -> None:
        if self._waiting.pop(holder, None) and self._waiting:
            self.queue.notify()

    def _in_way(self, holder: str, wanted: set[int]) -> set[str]:
        return {
            other
            for other, held in self._held.items()
            if held and other != holder and not held.isdisjoint(wanted)
        }

    def _goes_first(self, wanted: set[int], turn_s: float) -> str:
        """Return a move to give way to. It waits only for moves under way, so no circle can close."""
        for other, (its_turn_s, its) in self._waiting.items():
            is_due = its_turn_s < turn_s - _PATIENCE_S and not its.isdisjoint(wanted)
            if is_due and self._lasting not in self._in_way(other, its):
                return other
        return ""

    def release(self, holder: str, sections: Iterable[int] | None = None) -> None:
        held = self._held[holder]
        freed = set(held) if sections is None else held.intersection(sections)
        held -= freed
        if not held:  # so that only those with a route are looked through
            del self._held[holder]
        if freed:
            self.queue.notify()

    def signals_along(self, course: Course, from_m: float, to_m: float) -> list[tuple[float, int]]:
        """Return the place and the index of each signal that faces a move."""
        return [
            (place_m, index)
            for dart, start_m in zip(course.darts, course.bounds_m, strict=False)
            for index in self._signals_on.get(dart, ())
            if from_m <= (place_m := start_m + self.signals[index].along_m) < to_m
        ]
