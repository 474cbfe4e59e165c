"""Warnings and alarms, shown over the scene as they happen.

They follow from the playhead alone, so they come back after a seek and stay while the run is paused.
"""

from bisect import bisect_right
from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtGui import QMouseEvent
from PySide6.QtWidgets import QWidget

from gorka.gui.model.player import Player
from gorka.gui.widgets.basic import Card, label
from gorka.gui.widgets.icons import severity_icon
from gorka.gui.widgets.layout import NO_MARGINS, hbox, vbox
from gorka.language import localize, tr
from gorka.recording.recording import Event, Severity

_READING_S = 8.0  # of real time
_MOST = 3
_WIDTH = 380


def recent(troubles: Sequence[Event], time_s: float, speed: float, most: int = _MOST) -> list[Event]:
    """Return the few latest events that there has not been time to read. Alarms outlast warnings."""
    first, last = (
        bisect_right(troubles, at, key=lambda event: event.time_s)
        for at in (time_s - _READING_S * speed, time_s)
    )
    kept = sorted(troubles[first:last], key=lambda event: event.severity is Severity.ALARM)[-most:]
    return sorted(kept, key=lambda event: event.time_s)


class Notice(Card):
    def __init__(self, player: Player) -> None:
        super().__init__()
        self._player = player
        self._event: Event | None = None
        self._mark, self.text = label(), label(wrap=True)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setToolTip(tr("Go to this moment"))
        hbox(self._mark, (self.text, 1), on=self, margins=(9, 6, 9, 6))
        self.hide()

    def tell(self, event: Event | None) -> None:
        if event is not self._event:
            self._event = event
            if event:
                self._mark.setPixmap(severity_icon(event.severity).pixmap(16))
                self.text.setText(f"{self._player.times.text(event.time_s)}  {localize(event.text)}")
            self.setVisible(event is not None)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if self._event:
            self._player.go_to(self._event)


class Notices(QWidget):
    def __init__(self, player: Player) -> None:
        super().__init__()
        self._player = player
        self.cards = [Notice(player) for _ in range(_MOST)]
        self.setFixedWidth(_WIDTH)
        vbox(*self.cards, on=self, margins=NO_MARGINS, spacing=4)
        player.findings_changed.connect(self._refresh)
        player.moved.connect(self._refresh)

    def _refresh(self) -> None:
        clock = self._player.clock
        most = 1 if self._player.findings else _MOST  # more would hide the track that they speak of
        events = iter(recent(self._player.troubles, clock.time_s, clock.speed, most))
        for notice in self.cards:
            notice.tell(next(events, None))
