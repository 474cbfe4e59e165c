"""What the diagrams share. pyqtgraph is slow to load, so import this only when needed."""

from collections.abc import Callable

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QPen
from PySide6.QtWidgets import QGraphicsPathItem

from gorka.analysis.humping.cut_roll import CutRoll
from gorka.arrays import Floats
from gorka.gui.widgets import plot, theme
from gorka.language import tr


def pen(colour: str, width: float = 1.0, dashed: bool = False) -> QPen:
    return pg.mkPen(colour, width=width, style=Qt.PenStyle.DashLine if dashed else Qt.PenStyle.SolidLine)


def sheer(colour: str, opacity: float) -> QColor:
    made = QColor(colour)
    made.setAlphaF(opacity)
    return made


class CutPlot(plot.Plot):
    """It keeps its items from one drawing to the next, as a live attempt redraws it many times a second."""

    def __init__(self, across: str, up: str, clicked: Callable[[float], object]) -> None:
        super().__init__(tr("Click to go to the moment when the cut was there"))
        self._clicked = clicked
        self.parts: dict[object, pg.GraphicsObject] = {}
        self._used: set[object] = set()
        self.show_axis("bottom", theme.MUTED, across)
        self.show_axis("left", theme.MUTED, up)
        self.dots = pg.ScatterPlotItem(size=9, pen=pen(theme.PAPER))
        self.dots.setZValue(9)
        self.getPlotItem().addItem(self.dots)

    def begin(self, across: tuple[float, float], up: tuple[float, float]) -> None:
        self._used = set()
        self.getPlotItem().vb.setRange(xRange=across, yRange=up, padding=0)

    def end(self) -> None:
        for key in self.parts.keys() - self._used:
            self.getPlotItem().removeItem(self.parts.pop(key))

    def line(self, key: object, x: Floats, y: Floats, stroke: QPen) -> None:
        self._part(key, pg.PlotCurveItem, 3).setData(x, y, pen=stroke, antialias=True)

    def area(self, key: object, x: Floats, y: Floats, colour: QColor, depth: int = 1) -> None:
        """Fill the outline through some points."""
        shape = self._part(key, QGraphicsPathItem, depth)
        shape.setPath(pg.arrayToQPath(x, y))
        shape.setPen(pg.mkPen(None))
        shape.setBrush(colour)

    def text(
        self, key: object, x: float, y: float, text: str, colour: str, anchor: tuple[float, float]
    ) -> None:
        item = self._part(key, pg.TextItem, 5)
        item.fill = pg.mkBrush(sheer(theme.PAPER, 0.7))  # curves pass behind it
        item.textItem.document().setDocumentMargin(1)
        item.setText(text, colour)
        item.setAnchor(anchor)
        item.setPos(x, y)

    def retarders(self, roll: CutRoll, low: float, high: float) -> None:
        for entry_m, exit_m, index in roll.recording.station.retarders_on(roll.path):
            x, y = np.array([(entry_m, low), (exit_m, low), (exit_m, high), (entry_m, high)]).T
            self.area(("retarder", index), x, y, sheer(theme.MUTED, 0.16), 2)

    def clicked_at(self, x: float) -> None:
        self._clicked(x)

    def _part(self, key: object, kind: type, depth: int) -> pg.GraphicsObject:
        self._used.add(key)
        if key not in self.parts:
            self.parts[key] = kind()
            self.parts[key].setZValue(depth)
            self.getPlotItem().addItem(self.parts[key], ignoreBounds=True)
        return self.parts[key]
