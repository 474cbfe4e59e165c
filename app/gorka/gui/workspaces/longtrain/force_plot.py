"""The force along the train at the present moment, between its limits."""

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import Qt, Signal

from gorka.gui.widgets import theme
from gorka.gui.widgets.plot import Plot
from gorka.language import tr
from gorka.longtrain.driving.limits import limits_at_n
from gorka.longtrain.series import force_colours
from gorka.longtrain.trip import TrainCase, TripMoment


class ForcePlot(Plot):
    joint_chosen = Signal(int)

    def __init__(self) -> None:
        super().__init__(tr("Tension is up and compression down. Click a joint to look at it."))
        self._case: TrainCase | None = None
        self.show_axis("left", theme.MUTED, tr("Force now, kN"))
        self.show_axis("bottom", theme.MUTED, tr("Joint, from the head"))
        self.setMinimumHeight(130)
        self.sides = [
            self.plot(stepMode="center", fillLevel=0, pen=None, brush=tuple(colour.round()))
            for colour in force_colours(np.array([0.7, -0.7]))
        ]
        dashed = pg.mkPen(theme.ALARM, style=Qt.PenStyle.DashLine)
        self._limits = [self.plot(stepMode="center", pen=dashed) for _ in range(2)]
        self._engines = pg.ScatterPlotItem(symbol="s", size=7, brush=theme.INK, pen=None)
        self.addItem(self._engines)

    def open(self, case: TrainCase, scale_kn: float) -> None:
        self._case, self._edges = case, np.arange(len(case.train.cars)) + 0.5
        powered = [index + 0.5 for group in case.train.locomotives for index in group]
        self._engines.setData(powered, [0] * len(powered))
        self.setRange(xRange=(0, len(self._edges)), yRange=(-1.2 * scale_kn, 1.2 * scale_kn), padding=0.01)

    def show_moment(self, moment: TripMoment) -> None:
        if self._case and len(moment.force_n):
            tension_n, compression_n = limits_at_n(self._case, moment)
            forces_n = np.maximum(moment.force_n, 0), np.minimum(moment.force_n, 0), tension_n, -compression_n
            for curve, force_n in zip([*self.sides, *self._limits], forces_n, strict=True):
                curve.setData(self._edges, force_n / 1e3)

    def clicked_at(self, x: float) -> None:
        if self._case and (joints := len(self._case.train.slack_m)):
            self.joint_chosen.emit(min(max(round(x), 1), joints) - 1)
