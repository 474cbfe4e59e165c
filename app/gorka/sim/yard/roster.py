"""Which locomotives and crews may take a train: those of its section that have had their turnaround."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from itertools import count

from gorka.model.messages import Message
from gorka.model.scenario import Action
from gorka.recording.shift import Cause
from gorka.sim.movement.state import ShiftState
from gorka.sim.queues import Obstacle


class Roster:
    def __init__(self, state: ShiftState, spares: Iterator[list[int]], rostered: Sequence[list[int]]) -> None:
        """`rostered` are the vehicles of the roster's locomotives. Like the spares, they wait on a line."""
        self._state, self._spares, self._called = state, spares, count(1)
        self.section_of = (scenario := state.scenario).section_of
        # These two are by section, each with when it is ready.
        self._crews: dict[str, list[tuple[float, str]]] = defaultdict(list)
        self._outside: dict[str, list[tuple[float, list[int]]]] = defaultdict(list)  # no vehicles for a spare
        self._left = Counter[tuple[str, bool]]()  # for trains made up here, by section and whether crews
        self._anywhere, engines = scenario.depot, iter(rostered)
        for each in scenario.roster:
            self._left[each.section, each.is_crew] += 1
            if each.is_crew:
                self._crews[each.section].append((self.wake_at(each.ready_s), each.name))
            else:
                self._outside[each.section].append((self.wake_at(each.ready_s), next(engines)))
        for train in scenario.trains:
            if any(each.action is Action.RELEASE_LOCOMOTIVE for each in scenario.process_of(train)):
                for is_crew in (False, True):
                    self._left[self.section_of(train.line).name, is_crew] += 1
                    if train.to_line:
                        self._left[self.section_of(train.to_line).name, is_crew] -= 1

    def wake_at(self, time_s: float) -> float:
        clock = self._state.clock
        if self._state.scenario.sections and time_s > self._state.world.time_s:
            clock.at(time_s + 0.05).callbacks.append(lambda _: self._state.jobs.notify())
        return time_s

    def lacks(self, line: str) -> Obstacle | None:
        """Return what one more train would never get. It had better wait in the bowl than block a track."""
        if (section := self.section_of(line)).reserve:
            return None
        if self._left[section.name, False] <= 0 and not self._anywhere:
            what = Message("a locomotive of section {}, which has no more", section.name)
            return Obstacle(Cause.LOCOMOTIVE, what)
        if self._left[section.name, True] <= 0:
            return Obstacle(Cause.CREW, Message("a crew of section {}, which has no more", section.name))
        return None

    def promise(self, line: str) -> None:
        if not (section := self.section_of(line)).reserve:
            self._left[section.name, True] -= 1
            if self._left[section.name, False] > 0:
                self._left[section.name, False] -= 1
            else:
                self._anywhere -= 1

    def rest(self, crew: str, line: str) -> None:
        section = self.section_of(line)
        self._crews[section.name].append((self.wake_at(self._state.world.time_s + section.crew_s), crew))

    def has_crew(self, line: str) -> bool:
        section, now_s = self.section_of(line), self._state.world.time_s
        return section.reserve or any(at_s <= now_s for at_s, _ in self._crews[section.name])

    def take_crew(self, line: str) -> str:
        crews = self._crews[self.section_of(line).name]
        if not crews or (first := min(crews))[0] > self._state.world.time_s:
            return Message("Reserve {}", next(self._called))
        crews.remove(first)
        return first[1]

    def sent_out(self, line: str) -> None:
        """A locomotive for which the depot had no room gives its section one that can be called."""
        if not (section := self.section_of(line)).reserve:
            ready_s = self.wake_at(self._state.world.time_s + section.locomotive_s)
            self._outside[section.name].append((ready_s, []))

    def call(self, line: str) -> list[int] | None:
        """Return a locomotive that will come light from a line."""
        section = self.section_of(line)
        waiting = self._outside[section.name]
        if waiting and (first := min(waiting))[0] <= self._state.world.time_s:
            waiting.remove(first)
            return first[1] or next(self._spares, None)
        return next(self._spares, None) if section.reserve else None
