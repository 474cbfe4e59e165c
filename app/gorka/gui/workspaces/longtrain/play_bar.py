"""The bar under a trip: play, the timeline, the figures at the cursor, and the speed of playing."""

from collections.abc import Mapping

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QComboBox, QSlider, QToolBar

from gorka.gui.model.playhead import SPEEDS, Playhead
from gorka.gui.model.time_format import clock_text
from gorka.gui.widgets.basic import label
from gorka.gui.widgets.icons import icon
from gorka.gui.widgets.text import pace_text, speed_text
from gorka.language import tr
from gorka.longtrain.trip import TripMoment, km_of

_TICKS_PER_S = 100


class PlayBar(QToolBar):
    def __init__(self, clock: Playhead, actions: Mapping[str, QAction]) -> None:
        super().__init__(tr("Playback"), movable=False, iconSize=QSize(22, 22))
        self._clock, self._play, self._start = clock, actions["play"], actions["start"]
        self.figures = label(role="heading")
        self.figures.setFixedWidth(self.figures.fontMetrics().horizontalAdvance("0" * 52))
        self.timeline = QSlider(Qt.Orientation.Horizontal)
        self.timeline.setSingleStep(_TICKS_PER_S // 5)
        self.timeline.setPageStep(10 * _TICKS_PER_S)
        self.speed = QComboBox(maxVisibleItems=len(SPEEDS))
        self.speed.addItems(list(map(pace_text, SPEEDS)))
        self.speed.setToolTip(tr("Speed of playing: [ is slower and ] is faster"))
        self._start.setIcon(icon("start"))
        self.addActions([self._start, self._play])
        for widget in (self.figures, self.timeline, self.speed):
            self.addWidget(widget)
        self.speed.activated.connect(lambda row: clock.set_speed(SPEEDS[row]))
        self.timeline.actionTriggered.connect(
            lambda: clock.seek(self.timeline.sliderPosition() / _TICKS_PER_S)
        )
        clock.changed.connect(self._show_pace)

    def set_live(self, is_live: bool) -> None:
        """A train that is being driven cannot go back."""
        self.timeline.setEnabled(not is_live)
        self._start.setEnabled(not is_live)
        self._show_pace()

    def show_moment(self, moment: TripMoment) -> None:
        place = tr("head at km {:.2f}", km_of(moment.head_m))
        self.figures.setText(
            f" {clock_text(moment.time_s, tenths=True)}    {place}    {speed_text(moment.speed_ms)}"
        )
        if not self.timeline.isSliderDown():
            self.timeline.setValue(round(moment.time_s * _TICKS_PER_S))

    def _show_pace(self) -> None:
        self._play.setIcon(icon("pause" if self._clock.playing else "play"))
        self.speed.setCurrentText(pace_text(self._clock.speed))
        self.timeline.setMaximum(round(self._clock.duration_s * _TICKS_PER_S) * self._start.isEnabled())
