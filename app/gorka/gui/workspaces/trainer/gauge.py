"""The speed of the cut that a lever works, against the speed at which it should leave the retarder."""

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from gorka.analysis.humping.readings import Turn
from gorka.gui.widgets import theme
from gorka.gui.widgets.text import speed_text
from gorka.language import figure, tr
from gorka.units import KMH_PER_MS

_FULL_MS = 8.5
_OVER_MS, _UNDER_MS = 0.08, 0.3  # from the needed speed, what still counts as right
_BAR = 8


def weight_name(weight_class: int) -> str:
    return (tr("light"), tr("light-medium"), tr("medium"), tr("medium-heavy"), tr("heavy"))[weight_class]


class SpeedGauge(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.texts = "", ""
        self._turn: Turn | None = None
        self.setFixedHeight(self.fontMetrics().height() + _BAR + 7)

    def show_turn(self, turn: Turn | None, number: int) -> None:
        texts = tr("No cut is coming"), ""
        if turn:
            reading, bank, need_ms = turn
            to_go_m = bank.entry_m - reading.front_m
            where = tr("in {:.0f} m", to_go_m) if to_go_m > 0 else tr("inside")
            where = tr("stopped") if reading.has_stopped else where
            speed = figure(abs(reading.speed_ms) * KMH_PER_MS, ".1f")
            texts = (
                tr("Cut {}, {}, {}", number, weight_name(reading.weight_class), where),
                f"{speed} → {speed_text(need_ms)}" if need_ms else speed_text(reading.speed_ms),
            )
        if texts != self.texts:
            self.texts, self._turn = texts, turn
            self.setAccessibleName(" ".join(texts))
            self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        width, line, font = self.width(), self.fontMetrics().height(), self.font()
        with QPainter(self) as painter:
            font.setBold(True)
            painter.setFont(font)
            painter.setPen(QColor(theme.INK))
            used = painter.drawText(QRectF(0, 0, width, line), Qt.AlignmentFlag.AlignRight, self.texts[1])
            room = int(width - used.width() - 6)
            painter.setFont(self.font())
            painter.setPen(QColor(theme.INK if self._turn else theme.MUTED))
            shown = self.fontMetrics().elidedText(self.texts[0], Qt.TextElideMode.ElideRight, room)
            painter.drawText(QRectF(0, 0, room, line), Qt.AlignmentFlag.AlignLeft, shown)
            painter.fillRect(QRectF(0, line + 4, width, _BAR), QColor(theme.LINE))
            if self._turn:
                reading, _, need_ms = self._turn
                bar = QRectF(0, line + 4, width * max(reading.speed_ms, 0) / _FULL_MS, _BAR)
                painter.fillRect(bar, QColor(_colour(self._turn)))
                if need_ms:
                    mark = QRectF(width * min(need_ms / _FULL_MS, 1) - 2, line + 1, 2, _BAR + 6)
                    painter.fillRect(mark, QColor(theme.INK))


def _colour(turn: Turn) -> str:
    reading, bank, need_ms = turn
    if need_ms is None or not reading.is_in(bank):
        return theme.MUTED
    excess_ms = reading.speed_ms - need_ms
    return theme.ALARM if excess_ms > _OVER_MS else theme.GOOD if excess_ms > -_UNDER_MS else theme.ACCENT
