"""A row of swatches with their names. It shows as many as there is room for."""

from collections.abc import Sequence

from PySide6.QtCore import QRect, Qt
from PySide6.QtGui import QBrush, QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from gorka.gui.widgets import theme
from gorka.language import tr

Key = Sequence[tuple[str, Sequence[QBrush]]]
_SWATCH_PX, _GAP_PX = 12, 9


def diagram_key() -> Key:
    colours = {
        tr("wagons"): theme.INK,
        tr("engine"): theme.ENGINE,
        tr("train route"): theme.GOOD,
        tr("shunting route"): theme.SHUNTING_ROUTE,
        tr("stop, closure, failure"): theme.ALARM,
    }
    return [(name, [QBrush(QColor(colour))]) for name, colour in colours.items()]


class LegendRow(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._key: Key = ()
        font = self.font()
        font.setPixelSize(11)
        self.setFont(font)

    def show_key(self, key: Key) -> None:
        self._key = key
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        x = _GAP_PX
        with QPainter(self) as painter:
            painter.setPen(QColor(theme.MUTED))
            for name, layers in self._key:
                width = self.fontMetrics().horizontalAdvance(name)
                if x + _SWATCH_PX + 3 + width > self.width():
                    break
                for brush in layers:
                    painter.fillRect(QRect(x, self.height() // 2 - 4, _SWATCH_PX, 9), brush)
                x += _SWATCH_PX + 3
                painter.drawText(QRect(x, 0, width + 1, self.height()), Qt.AlignmentFlag.AlignVCenter, name)
                x += width + _GAP_PX
