"""What the window's plots share. pyqtgraph is slow to load, so import this only when needed."""

import pyqtgraph as pg
from PySide6.QtCore import Qt
from PySide6.QtGui import QMouseEvent

from gorka.gui.widgets import theme


class Plot(pg.PlotWidget):
    """A plot in the theme's colours, which the mouse does not move. A click goes to `clicked_at`."""

    def __init__(self, tip: str) -> None:
        super().__init__(background=theme.PAPER, enableMenu=False)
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
        raise NotImplementedError

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            place = self.mapToScene(event.position().toPoint())
            self.clicked_at(self.getPlotItem().vb.mapSceneToView(place).x())


def present_dot(size: int) -> pg.ScatterPlotItem:
    """Return the dot that marks the present moment on a curve."""
    return pg.ScatterPlotItem([0], [0], size=size, brush=theme.ACCENT, pen=pg.mkPen(theme.PAPER, width=1.5))
