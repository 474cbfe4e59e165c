"""Trains that share a number, as a daily train does. Each gets a name of its own: 3501, 3501-2 and so on."""

from collections.abc import Container, Iterator
from dataclasses import replace
from itertools import count
from typing import NamedTuple

from gorka.model.messages import Message
from gorka.model.orders import BreakUpBy, Hold, HumpNext, Instruction, ReceiveOn
from gorka.model.scenario import Disturbance, Fault
from gorka.model.track.spec import SpecError, Where

_STILL_COMING_S = 1800.0  # after it is due, a train may yet wait outside


class Namesake(NamedTuple):
    name: str
    from_s: float  # when it is planned to be here
    to_s: float

    def away_s(self, time_s: float) -> float:
        return max(self.from_s - time_s, time_s - self.to_s, 0.0)


def names_for(number: str) -> Iterator[str]:
    yield number
    yield from (f"{number}-{place}" for place in count(2))


class Namesakes:
    def __init__(self, typed: Container[str]) -> None:
        """`typed` holds all numbers as they are written, so that no name is given that one has."""
        self._typed = typed
        self._trains: dict[str, list[Namesake]] = {}
        self._unused: dict[str, Iterator[str]] = {}
        self.warnings: list[str] = []

    def add(self, number: str, from_s: float, to_s: float) -> str:
        """Return the name of the next train with this number."""
        names = self._unused.setdefault(number, names_for(number))
        name = next(name for name in names if name == number or name not in self._typed)
        self._trains.setdefault(number, []).append(Namesake(name, from_s, to_s))
        if name != number:
            self.warnings.append(Message("Train {} comes more than once, so one is called {}.", number, name))
        return name

    def called(self, number: str) -> list[Namesake]:
        """Return the trains that a number may mean. 3501-1 is the first of those numbered 3501."""
        if number in self._trains:
            return self._trains[number]
        stem = number.rpartition("-")[0]
        own = self._trains.get(stem, [])
        if len(own) > 1 and number == f"{stem}-1":
            return own[:1]
        return [train for train in own if train.name == number]

    def choices(self, number: str) -> str:
        return ", ".join([f"{number}-1", *(train.name for train in self._trains[number][1:])])[:200]

    def in_order(self, order: Instruction, where: Where) -> Instruction:
        if not isinstance(order, BreakUpBy | Hold | HumpNext | ReceiveOn):
            return order
        name = self._meant(order.train, order.at_s, isinstance(order, ReceiveOn), (*where, "train"))
        return replace(order, train=name)

    def in_disturbance(self, given: Disturbance, where: Where) -> Disturbance:
        if given.fault is not Fault.LATE_TRAIN:
            return given
        return replace(given, subject=self._meant(given.subject, given.at_s, True, (*where, "subject")))

    def _meant(self, number: str, at_s: float, is_to_come: bool, where: Where) -> str:
        """Return the train that is next to come at a time, or else that whose stay is nearest to it."""
        if len(trains := self.called(number)) < 2:
            return trains[0].name if trains else number
        if not at_s:
            remedy = Message("Write one of {}, or give the time in 'at'", self.choices(number))
            problem = Message("train {} comes more than once, and it is not said which", number)
            raise SpecError(where, problem, remedy)
        coming = [train for train in trains if is_to_come and train.from_s + _STILL_COMING_S > at_s]
        meant = min(coming or trains, key=lambda train: train.away_s(at_s))
        if meant.name != number:
            self.warnings.append(
                Message("By its time, an order or a delay for train {} is for {}.", number, meant.name)
            )
        return meant.name
