"""The phase curve of a half-run. pyqtgraph is slow to load, so import this only when needed."""

import numpy as np
import pyqtgraph as pg

from gorka.analysis.shift.phases import Phase, PhaseCurve, phase_curve
from gorka.gui.model.player import Player
from gorka.gui.widgets import theme
from gorka.gui.widgets.plot import Plot, present_dot
from gorka.language import localize, tr
from gorka.units import KMH_PER_MS

_FILLS = {  # in the light theme and in the dark
    Phase.ACCEL: ("#a9dfcd", "#17604c"),
    Phase.CONST: ("#dfe4e9", "#3d4650"),
    Phase.DECEL: ("#f6d9a0", "#73561a"),
}
_WIDTH_PX = 330  # of the plot in the side panel, to tell whether a phase has room for its name


class PhasePlot(Plot):
    def __init__(self, player: Player) -> None:
        super().__init__(tr("Speed in km/h against distance in m. Green: accel. Grey: const. Amber: decel"))
        self._player = player
        self.curve: PhaseCurve | None = None
        self.setFixedHeight(112)
        for side in ("bottom", "left"):
            self.show_axis(side, theme.MUTED).setStyle(maxTextLevel=0)
        self.getPlotItem().getAxis("left").setWidth(26)
        self._dot = present_dot(9)
        self._now = pg.TextItem(color=theme.MUTED, anchor=(1, 0))

    def show_half_run(self, activity: int) -> None:
        self.curve = curve = phase_curve(self._player.playback, activity)
        plot, speed_kmh = self.getPlotItem(), curve.speed_ms * KMH_PER_MS
        length_m, top_kmh = max(curve.distance_m.max(), 1.0), max(speed_kmh.max(), 1.0) * 1.35
        plot.clear()
        for phase, first, last in curve.phases:
            if phase is not Phase.STATIC:
                part_m, part_kmh = curve.distance_m[first : last + 1], speed_kmh[first : last + 1]
                fill = theme.either(*_FILLS[phase])
                plot.addItem(pg.PlotCurveItem(part_m, part_kmh, pen=None, fillLevel=0, brush=fill))
                name = pg.TextItem(localize(phase), theme.INK, anchor=(0.5, 1))
                if (part_m[-1] - part_m[0]) / length_m * _WIDTH_PX >= name.boundingRect().width():
                    self._write(name, (part_m[0] + part_m[-1]) / 2, 0)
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
            phase = begun[-1] if begun else Phase.STATIC
            self._now.setText(tr("{}, {:.1f} km/h at {:.0f} m", phase, speed_ms * KMH_PER_MS, at_m))

    def clicked_at(self, x: float) -> None:
        if self.curve:
            along_m = np.maximum.accumulate(self.curve.distance_m)
            self._player.stop_at(float(np.interp(x, along_m, self.curve.time_s)))

    def _write(self, text: pg.TextItem, x: float, y: float) -> None:
        text.setPos(x, y)
        self.getPlotItem().addItem(text)
