"""The chosen operation, opened: its steps and under them their half-runs, over the whole width."""

from dataclasses import replace

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter

from gorka.analysis.plan_graph.bars import Bar, BarKind, bar_of, children
from gorka.analysis.shift_index import is_half_run
from gorka.gui.model.player import Player
from gorka.gui.model.selection import Topic
from gorka.gui.views.inspector.shift_facts import half_run_text
from gorka.gui.widgets import theme
from gorka.gui.widgets.canvas import Canvas
from gorka.gui.workspaces.dispatcher.bars import bar_tip, draw_bar, outline
from gorka.gui.workspaces.dispatcher.plan_sheet import NAMES_PX
from gorka.language import localize, tr

_LANE_PX, _TOP_PX = 17, 4
_LEAST_PX = 3.0
_LONGEST_WAIT = 0.12  # of the work: a longer wait is drawn short, or it would leave the steps no room


class StepStrip(Canvas):
    def __init__(self, player: Player) -> None:
        super().__init__(player, tr("Steps and half-runs"))
        self._operation: int | None = None
        self._wanted = False
        self._lanes: tuple[list[Bar], list[Bar]] = [], []
        self._knots: tuple[list[float], list[float]] = [], []
        self.setFixedHeight(2 * _LANE_PX + _TOP_PX + 1)
        self.hide()
        player.opened.connect(self._forget)
        player.selection.changed.connect(self._open_operation)
        player.moved.connect(self.update)

    def set_wanted(self, wanted: bool) -> None:
        self._wanted = wanted
        self.setVisible(wanted and self._operation is not None)

    def boxes(self) -> list[tuple[Bar, QRectF]]:
        found = []
        for lane, bars in enumerate(self._lanes):
            for bar in sorted(bars, key=lambda bar: bar.start_s - bar.end_s):  # the short ones on top
                left, right = self._x_of(bar.start_s), self._x_of(bar.end_s)
                found.append(
                    (bar, QRectF(left, _TOP_PX + lane * _LANE_PX, max(right - left, _LEAST_PX), _LANE_PX - 2))
                )
        return found

    def draw_still(self, painter: QPainter) -> None:
        painter.fillRect(0, 0, self.width(), 1, theme.MUTED)
        painter.setClipRect(self.rect())
        for lane, name in enumerate((tr("Steps"), tr("Half-runs"))):
            painter.setPen(QColor(theme.MUTED))
            room = QRectF(6, _TOP_PX + lane * _LANE_PX, NAMES_PX, _LANE_PX - 2)
            painter.drawText(room, Qt.AlignmentFlag.AlignVCenter, name)
        for bar, box in self.boxes():
            draw_bar(painter, box, bar, self._text_of(bar))

    def draw_live(self, painter: QPainter) -> None:
        painter.setClipRect(self.rect())
        for bar, box in self.boxes():
            if bar.activity == self._player.selection.index_of("activity"):
                outline(painter, box)
        if self._knots[0] and self._knots[0][0] <= (now_s := self._player.clock.time_s) <= self._knots[0][-1]:
            painter.fillRect(round(self._x_of(now_s)) - 1, 1, 2, self.height(), theme.ACCENT)

    def choose_at(self, at: QPointF, seek: bool) -> None:
        if seek and (bar := self._bar_at(at)) and bar.activity is not None:
            self._player.stop_at(bar.start_s, Topic("activity", bar.activity))

    def tip_at(self, at: QPointF) -> str:
        bar = self._bar_at(at)
        if bar is None:
            return ""
        tip, activity = bar_tip(self._player, bar), self._player.shift.activities[bar.activity or 0]
        return f"{tip}\n{half_run_text(activity)}" if is_half_run(activity) else tip

    def _bar_at(self, at: QPointF) -> Bar | None:
        return next((bar for bar, box in reversed(self.boxes()) if box.contains(at)), None)

    def _text_of(self, bar: Bar) -> str:
        activity = self._player.shift.activities[bar.activity or 0]
        return half_run_text(activity) if is_half_run(activity) else localize(bar.label)

    def _x_of(self, time_s: float) -> float:
        return NAMES_PX + float(np.interp(time_s, *self._knots)) * (self.width() - NAMES_PX - 8)

    def _forget(self) -> None:
        self._operation, self._lanes = None, ([], [])

    def _open_operation(self) -> None:
        chosen, recording = self._player.selection.index_of("activity"), self._player.recording
        operation = None if chosen is None else self._player.index.operation_of[chosen]
        if operation is not None and operation != self._operation:
            whole = bar_of(recording, operation)
            steps = list(children(recording, whole)) or [whole]
            runs = [run for step in steps if step is not whole for run in children(recording, step)]
            # A step's pauses show in the lane below it.
            self._lanes = [replace(step, pauses=()) for step in steps], runs
            self._knots = _shortened(whole)
        self._operation = operation
        self.set_wanted(self._wanted)
        self.redraw()


def _shortened(whole: Bar) -> tuple[list[float], list[float]]:
    """Return moments of an operation, and the share of the width that lies before each."""
    waits = sorted((start_s, end_s) for start_s, end_s, kind in whole.pauses if kind is BarKind.WAIT)
    times = np.maximum.accumulate(
        [whole.start_s, *(time_s for wait in waits for time_s in wait), whole.end_s]
    )
    spans = np.diff(times)
    spans[1::2] = np.minimum(spans[1::2], max(spans[::2].sum() * _LONGEST_WAIT, 1.0))
    return times.tolist(), (np.r_[0, np.cumsum(spans)] / max(spans.sum(), 1e-9)).tolist()
