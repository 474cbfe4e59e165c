"""The events of a run, as the user reads them."""

from gorka.physics.world import World
from gorka.recording.recording import Event, EventKind, Severity

_WARNINGS = {EventKind.HELD, EventKind.STOPPED_SHORT, EventKind.ROLLED_BACK, EventKind.TRACK_FULL}
_WARNINGS |= {EventKind.ENTERED_TOO_FAST, EventKind.NOTE, EventKind.WAITS_OUTSIDE}
_WARNINGS |= {EventKind.DISTURBANCE, EventKind.REFUSED, EventKind.CANCELLED, EventKind.OFF_RECORD}
_WARNINGS |= {EventKind.NOT_HANDLED, EventKind.OVERLOADED, EventKind.OUT_OF_GAUGE}
_ALARMS = {EventKind.HARD_IMPACT, EventKind.NOT_SEPARATED, EventKind.MISROUTED, EventKind.STRUCK_STOP}
_ENDINGS = {EventKind.ACCIDENT, EventKind.STUCK}


class Journal:
    def __init__(self, world: World) -> None:
        self._world = world
        self.events: list[Event] = []
        self.stuck: list[str] = []  # why the work could not be finished

    def add(
        self,
        kind: EventKind,
        text: str,
        cut: int | None = None,
        vehicle: int | None = None,
        value: float | None = None,
        train: str = "",
    ) -> None:
        severity = Severity.WARNING if kind in _WARNINGS else Severity.INFO
        if kind in _ALARMS | _ENDINGS:
            severity = Severity.ALARM
        if kind in _ENDINGS:
            self.stuck.append(text)
        self.events.append(Event(self._world.time_s, kind, severity, text, cut, vehicle, value, train))

    def withdraw(self, kind: EventKind, cut: int) -> None:
        self.events[:] = [event for event in self.events if (event.kind, event.cut) != (kind, cut)]
