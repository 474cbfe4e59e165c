"""What the window's plots share. pyqtgraph is slow to load, so import this only when needed."""

import pyqtgraph as pg
from PySide6.QtCore import Qt
from PySide6.QtGui import QMouseEvent

from gorka.gui.widgets import theme
from gorka.gui.widgets.text import decimal_mark

_SIDES = "left", "bottom", "right"


class _Axis(pg.AxisItem):
    def tickStrings(self, values: list[float], scale: float, spacing: float) -> list[str]:
        return [text.replace(".", decimal_mark()) for text in super().tickStrings(values, scale, spacing)]


class Plot(pg.PlotWidget):
    """A plot in the theme's colours, which the mouse does not move. A click goes to `clicked_at`."""

    def __init__(self, tip: str) -> None:
        item = pg.PlotItem(axisItems={side: _Axis(side) for side in _SIDES}, enableMenu=False)
        item.hideAxis("right")
        super().__init__(background=theme.PAPER, plotItem=item)
        self.setAcceptDrops(False)  # a dropped file is the window's
        self.viewport().setAcceptDrops(False)
        self.setToolTip(tip)
        self.getPlotItem().setMouseEnabled(False, False)
        self.getPlotItem().hideButtons()

    def show_axis(self, side: str, colour: str, name: str = "") -> pg.AxisItem:
        self.getPlotItem().showAxis(side)
        axis = self.getPlotItem().getAxis(side)
        axis.enableAutoSIPrefix(False)
        axis.setPen(theme.LINE)
        axis.setTextPen(colour)
        axis.setStyle(maxTickLevel=1)
        if name:
            axis.setLabel(name, color=colour)
        return axis

    def clicked_at(self, x: float) -> None:
        """A plot of a run goes to the moment that is there."""

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            place = self.mapToScene(event.position().toPoint())
            self.clicked_at(self.getPlotItem().vb.mapSceneToView(place).x())


def present_dot(size: int) -> pg.ScatterPlotItem:
    """Return the dot that marks the present moment on a curve."""
    return pg.ScatterPlotItem([0], [0], size=size, brush=theme.ACCENT, pen=pg.mkPen(theme.PAPER, width=1.5))
