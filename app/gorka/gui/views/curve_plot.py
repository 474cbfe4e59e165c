"""The speed of a cut over the profile. pyqtgraph is slow to load, so import this only when needed."""

import math

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import Qt
from PySide6.QtGui import QColor

from gorka.gui.model.player import Player
from gorka.gui.widgets import theme
from gorka.gui.widgets.plot import Plot, present_dot
from gorka.gui.widgets.text import tooltip
from gorka.language import tr
from gorka.recording.state.curves import CutCurve, cut_curve
from gorka.recording.state.so_far import has_ended
from gorka.units import KMH_PER_MS

_BEYOND_M = 30.0
_RETARDER_ALPHA, _TAIL_ALPHA = 85, 24
_LIVE_TOP_KMH = 25.0  # keeps the scale still while a curve grows


class CurvePlot(Plot):
    def __init__(self, player: Player) -> None:
        super().__init__(tr("Click to go to the moment when the cut was there"))
        self._player = player
        self.curve: CutCurve | None = None
        self.retarders: list[pg.LinearRegionItem] = []
        self._tails: list[pg.LinearRegionItem] = []
        self._marked: tuple[float, float] | None = None
        self._frame: object = None  # all that lies behind the curve depends on this
        self.setAntialiasing(True)

        plot = self.getPlotItem()
        self.show_axis("bottom", theme.MUTED, tr("head of the cut, m from the crest"))
        self.show_axis("left", theme.ACCENT, tr("speed, km/h"))
        self.show_axis("right", theme.MUTED, tr("height, m"))
        self._heights = pg.ViewBox(enableMouse=False, enableMenu=False)
        self._heights.setZValue(plot.vb.zValue() - 1)
        plot.scene().addItem(self._heights)
        plot.getAxis("right").linkToView(self._heights)
        plot.vb.sigResized.connect(self._align)

        self._profile = pg.PlotCurveItem(pen=pg.mkPen(theme.MUTED), brush=theme.BAND, antialias=True)
        self._heights.addItem(self._profile)
        self._speed = pg.PlotCurveItem(pen=pg.mkPen(theme.ACCENT, width=2), antialias=True)
        self.place = pg.InfiniteLine(pen=pg.mkPen(theme.INK, style=Qt.PenStyle.DotLine))
        self._dot = present_dot(10)
        for item in (self._speed, self.place, self._dot):
            plot.addItem(item)

    def show_cut(self, cut: int) -> None:
        """Draw as much of a cut's run as is known. Until it ends, the plot has room for the whole route."""
        player = self._player
        self.curve = curve = cut_curve(player.playback, cut, player.known_s)
        speed_kmh = curve.speed_ms * KMH_PER_MS
        self._speed.setData(curve.distance_m, speed_kmh, antialias=True)
        end_m, top_kmh = max(curve.distance_m.max(), 0.0) + _BEYOND_M, max(speed_kmh.max(), 5.0)
        if not has_ended(player.recording.cuts[cut], player.known_s):
            end_m, top_kmh = curve.profile_distance_m[-1], max(top_kmh, _LIVE_TOP_KMH)
        speeds_kmh = min(speed_kmh.min(), 0.0), top_kmh * 1.2
        frame = id(player.recording), cut, curve.retarders, end_m, speeds_kmh
        if frame != self._frame or player.known_s == math.inf:
            self._frame = frame
            self._show_ground(curve, end_m, speeds_kmh)
            length_m = sum(player.recording.vehicles[i].length_m for i in player.recording.cuts[cut].vehicles)
            self._show_retarders(curve, length_m)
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

    def clicked_at(self, x: float) -> None:
        if self.curve is not None:
            # A cut may stand or roll back, so take the first time that it got so far.
            reached_m, first = np.unique(np.maximum.accumulate(self.curve.distance_m), return_index=True)
            self._player.clock.seek(float(np.interp(x, reached_m, self.curve.time_s[first])))

    def _show_ground(self, curve: CutCurve, end_m: float, speeds_kmh: tuple[float, float]) -> None:
        start_m = curve.profile_distance_m[0]
        shown = curve.profile_distance_m <= max(end_m, start_m)
        heights = curve.profile_height_m[shown] - curve.profile_height_m[shown].min()
        self._profile.setData(curve.profile_distance_m[shown], heights, fillLevel=-1.0, antialias=True)
        self.getPlotItem().vb.setRange(xRange=(start_m, end_m), yRange=speeds_kmh, padding=0)
        self._heights.setRange(xRange=(start_m, end_m), yRange=(-0.2, heights.max() * 1.2 + 0.1), padding=0)

    def _show_retarders(self, curve: CutCurve, length_m: float) -> None:
        """The curve is of the cut's head, so braking goes on for a cut's length beyond a retarder."""
        for band in (*self.retarders, *self._tails):
            self.getPlotItem().removeItem(band)
        self.retarders = [
            self._band(entry, end, index, _RETARDER_ALPHA) for entry, end, index in curve.retarders
        ]
        self._tails = [
            self._band(end, end + length_m, index, _TAIL_ALPHA) for _, end, index in curve.retarders
        ]

    def _band(self, from_m: float, to_m: float, retarder: int, alpha: int) -> pg.LinearRegionItem:
        colour = QColor(theme.MUTED)
        colour.setAlpha(alpha)
        band = pg.LinearRegionItem((from_m, to_m), movable=False, brush=colour, pen=pg.mkPen(None))
        band.setZValue(-1)
        name = self._player.recording.station.retarders[retarder].name
        band.setToolTip(tooltip(tr("Retarder {}", name)))
        self.getPlotItem().addItem(band)
        return band

    def _align(self) -> None:
        self._heights.setGeometry(self.getPlotItem().vb.sceneBoundingRect())
