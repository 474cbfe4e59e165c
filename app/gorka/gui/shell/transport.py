"""The actions that move the playhead, and the bar along the bottom: buttons, time, timeline and speed."""

from functools import partial

from PySide6.QtCore import QSize
from PySide6.QtWidgets import QComboBox, QToolBar

from gorka.gui.model.actions import Action
from gorka.gui.model.playhead import SPEEDS
from gorka.gui.model.time_format import clock_text
from gorka.gui.views.timeline import Timeline
from gorka.gui.widgets.basic import label
from gorka.gui.widgets.icons import icon
from gorka.gui.widgets.tables import RIGHT
from gorka.gui.widgets.text import pace_text
from gorka.gui.workbench.workbench import Workbench
from gorka.language import tr

_FINE_S, _STEP_S, _LONG_S = 0.1, 1.0, 10.0


class Transport(QToolBar):
    def __init__(self, bench: Workbench) -> None:
        super().__init__(tr("Playback"), movable=False, iconSize=QSize(22, 22))
        player, actions = bench.model.player, bench.actions
        self._model, self._player, self._clock = bench.model, player, player.clock
        self._add_actions()
        self._play = actions["play"]
        self.time = label(role="heading")
        self.time.setAlignment(RIGHT)
        self.note = label(role="muted")
        self.timeline = Timeline(player)
        self.speed = QComboBox(maxVisibleItems=len(SPEEDS))
        self.speed.addItems([pace_text(speed) for speed in SPEEDS])
        self.speed.setToolTip(tr("Speed of playing: [ is slower and ] is faster"))
        self.speed.setAccessibleName(tr("Speed of playing"))
        self.addActions([actions[name] for name in ("start", "back", "play", "forward", "next move")])
        for widget in (self.time, self.note, self.timeline, self.speed):
            self.addWidget(widget)

        self.speed.activated.connect(lambda row: self._clock.set_speed(SPEEDS[row]))
        self._clock.changed.connect(self._show_pace)
        bench.model.tour_speed_changed.connect(self._show_pace)
        player.opened.connect(self._show_duration)
        player.revised.connect(self._show_duration)
        player.moved.connect(self._show_time)
        self._show_pace()
        self._show_duration()

    def _add_actions(self) -> None:
        add, player, clock = self._model.actions.add, self._player, self._clock
        step, skip = clock.step, player.skip_to_move
        add(
            "playback/pace",
            Action("play", tr("Play or pause"), clock.toggle, "Space", "run", repeats=False),
            Action("slower", tr("Slower"), clock.slower, "[", "run"),
            Action("faster", tr("Faster"), clock.faster, "]", "run"),
        )
        add(
            "playback/steps",
            Action("back", tr("Back 1 s"), partial(step, -_STEP_S), "Left", "run", icon="back"),
            Action("forward", tr("Forward 1 s"), partial(step, _STEP_S), "Right", "run", icon="forward"),
            Action("fine back", tr("Back 0.1 s"), partial(step, -_FINE_S), ",", "run"),
            Action("fine forward", tr("Forward 0.1 s"), partial(step, _FINE_S), ".", "run"),
            Action("long back", tr("Back 10 s"), partial(step, -_LONG_S), "Shift+Left", "run"),
            Action("long forward", tr("Forward 10 s"), partial(step, _LONG_S), "Shift+Right", "run"),
        )
        add(
            "playback/jumps",
            Action("start", tr("To the start"), partial(clock.seek, 0.0), "Home", "run", icon="start"),
            Action("end", tr("To the end"), lambda: clock.seek(clock.duration_s), "End", "run"),
            Action("previous", tr("Previous warning or alarm"), player.previous_trouble, "P", "run"),
            Action("next", tr("Next warning or alarm"), player.next_trouble, "N", "run"),
            Action("previous move", tr("Previous move"), partial(skip, False), "Shift+M", "shift"),
            Action("next move", tr("Next move"), partial(skip, True), "M", "shift", icon="next move"),
        )

    def _show_pace(self) -> None:
        """A tour moves the playhead in the clock's place, at the speed of its shot."""
        speed = self._model.tour_speed
        self._play.setIcon(icon("pause" if speed is not None or self._clock.playing else "play"))
        self.speed.setEnabled(speed is None)
        if speed is not None:
            self.speed.setPlaceholderText(pace_text(float(f"{speed:.2g}")))
        self.speed.setCurrentIndex(self.speed.findText(pace_text(self._clock.speed)) if speed is None else -1)

    def _show_duration(self) -> None:
        self.setEnabled(self._player.has_run)
        # Fixed widths keep the timeline still while the figures change.
        for shown, text in zip((self.time, self.note), self._texts(self._clock.duration_s), strict=True):
            shown.setFixedWidth(shown.fontMetrics().horizontalAdvance(text) + 14)
        self._show_time()

    def _show_time(self) -> None:
        for shown, text in zip((self.time, self.note), self._texts(self._clock.time_s), strict=True):
            shown.setText(text)

    def _texts(self, time_s: float) -> tuple[str, str]:
        times, duration_s = self._player.times, self._clock.duration_s
        if self._player.is_shift:
            return times.hour(time_s), tr(" day {}", times.day(time_s)) if times.day(duration_s) > 1 else ""
        return clock_text(time_s, tenths=True), f" / {clock_text(duration_s)}"
