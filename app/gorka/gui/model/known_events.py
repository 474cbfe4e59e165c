"""The events that views may show. In a live attempt they come one by one, and may be revised."""

from bisect import bisect_right

from PySide6.QtCore import QObject, Signal

from gorka.gui.model.replay import Replay
from gorka.recording.recording import Event


def known_events(replay: Replay) -> tuple[Event, ...]:
    events = replay.recording.events
    return events[: bisect_right(events, replay.known_s, key=lambda event: event.time_s)]


class KnownEvents(QObject):
    """`Replay.known_changed` comes with every frame. This tells of the few that bring something new."""

    changed = Signal()  # but not for a newly opened recording

    def __init__(self, replay: Replay, parent: QObject) -> None:
        super().__init__(parent)
        self._replay = replay
        self._told: object = None
        replay.opened.connect(self._open)
        replay.revised.connect(self._look)
        replay.known_changed.connect(self._look)

    def _news(self) -> object:
        replay = self._replay
        return known_events(replay), replay.known_s >= replay.recording.duration_s

    def _open(self) -> None:
        self._told = self._news()

    def _look(self) -> None:
        if (news := self._news()) != self._told:
            self._told = news
            self.changed.emit()
