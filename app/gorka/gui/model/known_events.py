"""The events that views may show. In a live attempt they come one by one, and may be revised."""

from bisect import bisect_right

from PySide6.QtCore import QObject, Signal

from gorka.gui.model.player import Player
from gorka.recording.recording import Event


def known_events(player: Player) -> tuple[Event, ...]:
    events = player.recording.events
    return events[: bisect_right(events, player.known_s, key=lambda event: event.time_s)]


class KnownEvents(QObject):
    """`Player.known_changed` comes with every frame. This tells of the few that bring something new."""

    changed = Signal()  # but not for a newly opened recording

    def __init__(self, player: Player, parent: QObject) -> None:
        super().__init__(parent)
        self._player = player
        self._told: object = None
        player.opened.connect(self._open)
        player.revised.connect(self._look)
        player.known_changed.connect(self._look)

    def _news(self) -> object:
        player = self._player
        return known_events(player), player.known_s >= player.recording.duration_s

    def _open(self) -> None:
        self._told = self._news()

    def _look(self) -> None:
        if (news := self._news()) != self._told:
            self._told = news
            self.changed.emit()
