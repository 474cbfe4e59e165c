"""The speed of a cut over the profile. pyqtgraph is slow to load, so import this only when needed."""

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QMouseEvent

from gorka.record._curves import CutCurve, cut_curve
from gorka.window import _theme as theme
from gorka.window._replay import Replay
from gorka.window._text import KMH_PER_MS, tooltip, tr

_BEYOND_M = 30.0
_RETARDER, _TAIL = "#66717e55", "#66717e14"


class CurvePlot(pg.PlotWidget):
    def __init__(self, replay: Replay) -> None:
        super().__init__(background=theme.PAPER, enableMenu=False)
        self._replay = replay
        self.curve: CutCurve | None = None
        self.retarders: list[pg.LinearRegionItem] = []
        self._tails: list[pg.LinearRegionItem] = []
        self._marked: tuple[float, float] | None = None
        self.setAntialiasing(True)
        self.setAcceptDrops(False)  # a dropped file is the window's
        self.viewport().setAcceptDrops(False)
        self.setToolTip(tr("Click to go to the moment when the cut was there"))

        plot = self.getPlotItem()
        plot.setMouseEnabled(False, False)
        plot.hideButtons()
        self._name_axis("bottom", tr("head of the cut, m from the crest"), theme.MUTED)
        self._name_axis("left", tr("speed, km/h"), theme.ACCENT)
        self._name_axis("right", tr("height, m"), theme.MUTED)
        self._heights = pg.ViewBox(enableMouse=False, enableMenu=False)
        self._heights.setZValue(plot.vb.zValue() - 1)
        plot.scene().addItem(self._heights)
        plot.getAxis("right").linkToView(self._heights)
        plot.vb.sigResized.connect(self._align)

        self._profile = pg.PlotCurveItem(
            pen=pg.mkPen(theme.MUTED), brush=QColor(theme.LINE).lighter(108), antialias=True
        )
        self._heights.addItem(self._profile)
        self._speed = pg.PlotCurveItem(pen=pg.mkPen(theme.ACCENT, width=2), antialias=True)
        self.place = pg.InfiniteLine(pen=pg.mkPen(theme.INK, style=Qt.PenStyle.DotLine))
        self._dot = pg.ScatterPlotItem(
            [0], [0], size=10, brush=theme.ACCENT, pen=pg.mkPen(theme.PAPER, width=1.5)
        )
        for item in (self._speed, self.place, self._dot):
            plot.addItem(item)

    def show_cut(self, cut: int) -> None:
        self.curve = curve = cut_curve(self._replay.playback, cut)
        start_m, end_m = curve.profile_distance_m[0], max(curve.distance_m.max(), 0.0) + _BEYOND_M
        shown = curve.profile_distance_m <= max(end_m, start_m)
        heights = curve.profile_height_m[shown] - curve.profile_height_m[shown].min()
        self._profile.setData(curve.profile_distance_m[shown], heights, fillLevel=-1.0, antialias=True)
        self._speed.setData(curve.distance_m, curve.speed_ms * KMH_PER_MS, antialias=True)
        speeds = (
            min(curve.speed_ms.min() * KMH_PER_MS, 0.0),
            max(curve.speed_ms.max() * KMH_PER_MS, 5.0) * 1.2,
        )
        self.getPlotItem().vb.setRange(xRange=(start_m, end_m), yRange=speeds, padding=0)
        self._heights.setRange(xRange=(start_m, end_m), yRange=(-0.2, heights.max() * 1.2 + 0.1), padding=0)
        vehicles = self._replay.recording.vehicles
        self._show_retarders(
            curve, sum(vehicles[i].length_m for i in self._replay.recording.cuts[cut].vehicles)
        )
        self._marked = None

    def show_time(self, time_s: float) -> None:
        if self.curve is None:
            return
        curve = self.curve
        distance_m = float(np.interp(time_s, curve.time_s, curve.distance_m))
        speed_kmh = float(np.interp(time_s, curve.time_s, curve.speed_ms)) * KMH_PER_MS
        for item in (self.place, self._dot):
            item.setVisible(bool(time_s >= curve.time_s[0]))  # before that it is short of the plot
        if (distance_m, speed_kmh) != self._marked:
            self._marked = distance_m, speed_kmh
            self.place.setValue(distance_m)
            self._dot.setPos(distance_m, speed_kmh)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if self.curve is not None and event.button() == Qt.MouseButton.LeftButton:
            at_m = self.getPlotItem().vb.mapSceneToView(self.mapToScene(event.position().toPoint())).x()
            # A cut may stand or roll back, so take the first time that it got so far.
            reached_m, first = np.unique(np.maximum.accumulate(self.curve.distance_m), return_index=True)
            self._replay.clock.seek(float(np.interp(at_m, reached_m, self.curve.time_s[first])))

    def _name_axis(self, side: str, text: str, colour: str) -> None:
        self.getPlotItem().showAxis(side)
        axis = self.getPlotItem().getAxis(side)
        axis.enableAutoSIPrefix(False)
        axis.setPen(theme.LINE)
        axis.setTextPen(colour)
        axis.setStyle(maxTickLevel=1)
        axis.setLabel(text, color=colour)

    def _show_retarders(self, curve: CutCurve, length_m: float) -> None:
        """The curve is of the cut's head, so braking goes on for a cut's length beyond a retarder."""
        for band in (*self.retarders, *self._tails):
            self.getPlotItem().removeItem(band)
        self.retarders = [self._band(entry, end, index, _RETARDER) for entry, end, index in curve.retarders]
        self._tails = [self._band(end, end + length_m, index, _TAIL) for _, end, index in curve.retarders]

    def _band(self, from_m: float, to_m: float, retarder: int, colour: str) -> pg.LinearRegionItem:
        band = pg.LinearRegionItem((from_m, to_m), movable=False, brush=colour, pen=pg.mkPen(None))
        band.setZValue(-1)
        name = self._replay.recording.station.retarders[retarder].name
        band.setToolTip(tooltip(tr("Retarder {}").format(name)))
        self.getPlotItem().addItem(band)
        return band

    def _align(self) -> None:
        self._heights.setGeometry(self.getPlotItem().vb.sceneBoundingRect())
