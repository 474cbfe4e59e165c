"""A control point's history. pyqtgraph is slow to load, so import this only when needed."""

import numpy as np
import pyqtgraph as pg

from gorka.gui.model.player import Player
from gorka.gui.widgets import theme
from gorka.gui.widgets.plot import Plot
from gorka.gui.workspaces.trackstress.readings import history_of
from gorka.language import localize, tr
from gorka.model.messages import joined
from gorka.scene.picking import Pick
from gorka.trackstress.assessment import Assessment
from gorka.trackstress.measures import READING_UNITS, STRESSES, TRACK_MEASURES

_TICKS = 4


class HistoryPlot(Plot):
    """A reading has a stem for the peak of each passage. What builds up is a line with a step at each."""

    def __init__(self, player: Player) -> None:
        super().__init__(tr("Each dot is a passage of wheels. Click one to go to its moment and wagon"))
        self._player = player
        self.times_s, self.values, self._vehicles = np.zeros(0), np.zeros(0), np.zeros(0, np.int64)
        for side in ("bottom", "left"):
            self.show_axis(side, theme.MUTED).setStyle(maxTextLevel=0)
        self._head = pg.InfiniteLine(pen=pg.mkPen(theme.ACCENT))
        self.setMinimumSize(120, 60)

    def show_history(self, assessment: Assessment, point: int, key: str) -> None:
        plot, measure, end_s = self.getPlotItem(), TRACK_MEASURES[key], assessment.duration_s
        passages, pen = assessment.passages[assessment.rows_of(point)], pg.mkPen(theme.INK)
        column = list(READING_UNITS).index(key) if key in READING_UNITS else None
        # A moment and a wagon are kept only for the peaks that have limits.
        timed = STRESSES.index(key if key in STRESSES else "rail_mpa")
        self.times_s = passages["start_s"] + passages["peak_after_s"][:, timed]
        self._vehicles = passages["peak_vehicle"][:, timed]
        plot.clear()
        if column is None:
            line = history_of(assessment, point)[key]
            self.values, top = line[1:], line.max()
            plot.addItem(pg.PlotCurveItem(np.r_[0, self.times_s, end_s], line, stepMode="center", pen=pen))
        else:
            self.values = passages["peak"][:, column].astype(float) / READING_UNITS[key]
            stems = np.c_[np.zeros(len(passages)), self.values].ravel()
            top = self.values.max(initial=0)
            plot.addItem(pg.PlotCurveItem(self.times_s.repeat(2), stems, connect="pairs", pen=theme.RAIL))
        limit, passed = None, np.zeros(len(passages), bool)
        if key in assessment.laws.limits:
            limit = assessment.laws.limits[key][point]
            passed = self.values < limit if key == "condition" else self.values > limit
            plot.addItem(pg.InfiniteLine(limit, 0, pg.mkPen(theme.ALARM, dash=[4, 3])))
            if column is not None or limit < 3 * top:  # a far limit would flatten a shift's wear
                top = max(top, limit)
        for chosen, symbol, size, colour in ((~passed, "o", 6, theme.INK), (passed, "d", 9, theme.ALARM)):
            dots = self.times_s[chosen], self.values[chosen]
            plot.addItem(pg.ScatterPlotItem(*dots, symbol=symbol, size=size, brush=colour, pen=None))
        top = 1.3 * top or 1.0
        name = localize(joined(", ", filter(None, (measure.title, measure.unit))))
        title = pg.TextItem(name if len(passages) else tr("No wheel passes here"), theme.MUTED, anchor=(1, 0))
        title.setPos(end_s, top)
        plot.addItem(title)
        plot.addItem(self._head)
        plot.getAxis("bottom").setTicks([self._player.times.ticks(0, end_s, _TICKS)])
        plot.vb.setRange(xRange=(0, end_s), yRange=(0, top), padding=0.02)

    def show_time(self, time_s: float) -> None:
        if abs(time_s - self._head.value()) > self._player.clock.duration_s / max(self.width(), 1) / 2:
            self._head.setValue(time_s)

    def clicked_at(self, x: float) -> None:
        if len(self.times_s):
            nearest = np.abs(self.times_s - x).argmin()
            self._player.stop_at(float(self.times_s[nearest]))
            self._player.selection.choose(Pick("vehicle", int(self._vehicles[nearest])))
