"""The bar along the bottom: play and step, the time, the timeline and the speed."""

from collections.abc import Mapping
from typing import TYPE_CHECKING

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QComboBox, QToolBar

from gorka.gui.model.playhead import SPEEDS
from gorka.gui.model.replay import Replay
from gorka.gui.views.timeline import Timeline
from gorka.gui.widgets.basic import label
from gorka.gui.widgets.icons import icon
from gorka.gui.widgets.text import clock_text
from gorka.language import tr

if TYPE_CHECKING:
    from gorka.gui.workspaces.presenter.player import Player


class Transport(QToolBar):
    def __init__(self, replay: Replay, actions: Mapping[str, QAction]) -> None:
        super().__init__(tr("Playback"), movable=False, iconSize=QSize(22, 22))
        self._replay, self._clock = replay, replay.clock
        self._play = actions["play"]
        self._player: Player | None = None
        self.time = label(role="heading")
        self.time.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        self.note = label(role="muted")
        self.timeline = Timeline(replay)
        self.speed = QComboBox(maxVisibleItems=len(SPEEDS))
        self.speed.addItems([f"{speed:g}×" for speed in SPEEDS])
        self.speed.setToolTip(tr("Speed of playing: [ is slower and ] is faster"))
        self.speed.setAccessibleName(tr("Speed of playing"))
        self.addActions([actions[name] for name in ("start", "back", "play", "forward", "next move")])
        for widget in (self.time, self.note, self.timeline, self.speed):
            self.addWidget(widget)

        self.speed.activated.connect(lambda row: self._clock.set_speed(SPEEDS[row]))
        self._clock.changed.connect(self._show_pace)
        replay.opened.connect(self._show_duration)
        replay.revised.connect(self._show_duration)
        replay.moved.connect(self._show_time)
        self._show_pace()
        self._show_duration()

    def follow(self, player: "Player") -> None:
        """A tour moves the playhead in the clock's place, at the speed of its shot."""
        self._player = player
        player.changed.connect(self._show_pace)

    def _show_pace(self) -> None:
        cue = self._player.cue if self._player and self._player.playing else None
        self._play.setIcon(icon("pause" if cue or self._clock.playing else "play"))
        self.speed.setEnabled(cue is None)
        if cue:
            self.speed.setPlaceholderText(f"{float(f'{cue.speed:.2g}'):g}×")
        self.speed.setCurrentIndex(-1 if cue else self.speed.findText(f"{self._clock.speed:g}×"))

    def _show_duration(self) -> None:
        self.setEnabled(self._replay.has_run)
        # Fixed widths keep the timeline still while the figures change.
        for shown, text in zip((self.time, self.note), self._texts(self._clock.duration_s), strict=True):
            shown.setFixedWidth(shown.fontMetrics().horizontalAdvance(text) + 14)
        self._show_time()

    def _show_time(self) -> None:
        for shown, text in zip((self.time, self.note), self._texts(self._clock.time_s), strict=True):
            shown.setText(text)

    def _texts(self, time_s: float) -> tuple[str, str]:
        dial, duration_s = self._replay.dial, self._clock.duration_s
        if self._replay.is_shift:
            return dial.hour(time_s), tr(" day {}", dial.day(time_s)) if dial.day(duration_s) > 1 else ""
        return clock_text(time_s, tenths=True), f" / {clock_text(duration_s)}"
