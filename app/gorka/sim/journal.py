"""The events of a run, as the user reads them."""

from collections.abc import Sequence
from copy import copy
from typing import Self

from gorka.model.messages import Message
from gorka.model.stock.vehicle import Vehicle
from gorka.physics.world import World
from gorka.recording.recording import Event, EventKind, Severity

_WARNINGS = {EventKind.HELD, EventKind.STOPPED_SHORT, EventKind.ROLLED_BACK, EventKind.TRACK_FULL}
_WARNINGS |= {EventKind.ENTERED_TOO_FAST, EventKind.NOTE, EventKind.WAITS_OUTSIDE}
_WARNINGS |= {EventKind.DISTURBANCE, EventKind.REFUSED, EventKind.CANCELLED, EventKind.OFF_RECORD}
_WARNINGS |= {EventKind.NOT_HANDLED, EventKind.OVERLOADED, EventKind.OUT_OF_GAUGE}
_ALARMS = {EventKind.HARD_IMPACT, EventKind.NOT_SEPARATED, EventKind.MISROUTED, EventKind.STRUCK_STOP}
_ENDINGS = {EventKind.ACCIDENT, EventKind.STUCK}
_SEVERITIES = dict.fromkeys(_WARNINGS, Severity.WARNING) | dict.fromkeys(_ALARMS | _ENDINGS, Severity.ALARM)


class Journal:
    def __init__(self, world: World) -> None:
        self._world, self._cuts_before = world, 0
        self.events: list[Event] = []
        self.stuck: list[Message] = []  # why the work could not be finished

    def after_cuts(self, count: int) -> Self:
        """Return a journal that writes in this one, for a spell of humping that counts its cuts from 0."""
        later = copy(self)
        later._cuts_before = count
        return later

    def add(
        self,
        kind: EventKind,
        text: Message,
        cut: int | None = None,
        vehicle: int | None = None,
        value: float | None = None,
        train: str = "",
    ) -> None:
        if kind in _ENDINGS:
            self.stuck.append(text)
        severity, cut = _SEVERITIES.get(kind, Severity.INFO), None if cut is None else cut + self._cuts_before
        self.events.append(Event(self._world.time_s, kind, severity, text, cut, vehicle, value, train))

    def withdraw(self, kind: EventKind, cut: int) -> None:
        withdrawn = kind, cut + self._cuts_before
        self.events[:] = [event for event in self.events if (event.kind, event.cut) != withdrawn]


def wagons_named(stock: Sequence[Vehicle], wagons: Sequence[int]) -> Message:
    if len(wagons) == 1:
        return Message("wagon {}", stock[wagons[0]].number)
    return Message("{:wagon|wagons}", len(wagons))
