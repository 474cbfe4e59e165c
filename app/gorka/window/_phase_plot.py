"""The phase curve of a half-run. pyqtgraph is slow to load, so import this only when needed."""

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import Qt
from PySide6.QtGui import QMouseEvent

from gorka.analysis._phases import Phase, PhaseCurve, phase_curve
from gorka.window import _theme as theme
from gorka.window._replay import Replay
from gorka.window._text import KMH_PER_MS, tr

_FILLS = {Phase.ACCEL: "#a9dfcd", Phase.CONST: "#dfe4e9", Phase.DECEL: "#f6d9a0"}
_NAMED_FROM = 0.13  # of the distance: a shorter phase has no room for its name


class PhasePlot(pg.PlotWidget):
    def __init__(self, replay: Replay) -> None:
        super().__init__(background=theme.PAPER, enableMenu=False)
        self._replay = replay
        self.curve: PhaseCurve | None = None
        self.setFixedHeight(112)
        self.setAcceptDrops(False)  # a dropped file is the window's
        self.viewport().setAcceptDrops(False)
        self.setToolTip(tr("Speed in km/h against distance in m. Green: accel. Grey: const. Amber: decel"))
        plot = self.getPlotItem()
        plot.setMouseEnabled(False, False)
        plot.hideButtons()
        for side in ("bottom", "left"):
            plot.getAxis(side).setPen(theme.LINE)
            plot.getAxis(side).setTextPen(theme.MUTED)
            plot.getAxis(side).setStyle(maxTickLevel=1, maxTextLevel=0)
        plot.getAxis("left").setWidth(26)
        self._dot = pg.ScatterPlotItem([0], [0], size=9, brush=theme.ACCENT, pen=pg.mkPen(theme.PAPER))
        self._now = pg.TextItem(color=theme.MUTED, anchor=(1, 0))

    def show_half_run(self, activity: int) -> None:
        self.curve = curve = phase_curve(self._replay.playback, activity)
        plot, speed_kmh = self.getPlotItem(), curve.speed_ms * KMH_PER_MS
        length_m, top_kmh = max(curve.distance_m.max(), 1.0), max(speed_kmh.max(), 1.0) * 1.35
        plot.clear()
        for phase, first, last in curve.phases:
            if phase is not Phase.STATIC:
                part_m, part_kmh = curve.distance_m[first : last + 1], speed_kmh[first : last + 1]
                plot.addItem(pg.PlotCurveItem(part_m, part_kmh, pen=None, fillLevel=0, brush=_FILLS[phase]))
                if part_m[-1] - part_m[0] >= _NAMED_FROM * length_m:
                    self._write(
                        pg.TextItem(phase.value, theme.INK, anchor=(0.5, 1)), (part_m[0] + part_m[-1]) / 2, 0
                    )
        plot.addItem(pg.PlotCurveItem(curve.distance_m, speed_kmh, pen=pg.mkPen(theme.INK), antialias=True))
        plot.addItem(self._dot)
        self._write(self._now, length_m, top_kmh)
        plot.vb.setRange(xRange=(0, length_m), yRange=(0, top_kmh), padding=0.02)

    def show_time(self, time_s: float) -> None:
        if curve := self.curve:
            at_m, speed_ms = (
                float(np.interp(time_s, curve.time_s, y)) for y in (curve.distance_m, curve.speed_ms)
            )
            self._dot.setPos(at_m, speed_ms * KMH_PER_MS)
            begun = [phase for phase, first, _ in curve.phases if curve.time_s[first] <= time_s]
            text = tr("{}, {:.1f} km/h at {:.0f} m")
            self._now.setText(text.format(begun[-1] if begun else Phase.STATIC, speed_ms * KMH_PER_MS, at_m))

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if self.curve and event.button() == Qt.MouseButton.LeftButton:
            at_m = self.getPlotItem().vb.mapSceneToView(self.mapToScene(event.position().toPoint())).x()
            along_m = np.maximum.accumulate(self.curve.distance_m)
            self._replay.stop_at(float(np.interp(at_m, along_m, self.curve.time_s)))

    def _write(self, text: pg.TextItem, x: float, y: float) -> None:
        text.setPos(x, y)
        self.getPlotItem().addItem(text)
