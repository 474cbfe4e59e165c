"""Speed, controls, profile and the heat map of forces, one above another under one cursor."""

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QRectF, Qt, Signal
from PySide6.QtGui import QColor, QMouseEvent
from PySide6.QtWidgets import QWidget

from gorka.gui.widgets import theme
from gorka.gui.widgets.basic import label
from gorka.gui.widgets.layout import NO_MARGINS, vbox
from gorka.gui.widgets.plot import Plot
from gorka.language import tr
from gorka.longtrain.dynamics.long_train import NOTCHES
from gorka.longtrain.series import LOCOMOTIVE_COLOURS, Series, force_colours
from gorka.longtrain.trip import Trip, TripMoment, km_of
from gorka.units import KMH_PER_MS

_AXIS_PX = 52
_COLUMNS = 700  # of the heat map; about one for each pixel


class _Strip(Plot):
    pointed = Signal(float, float)

    def __init__(self, name: str, tip: str) -> None:
        super().__init__(tip + " " + tr("Click or drag to go there, and turn the wheel to zoom."))
        self.show_axis("left", theme.MUTED, name).setWidth(_AXIS_PX)
        self.getPlotItem().hideAxis("bottom")
        self.getPlotItem().setMouseEnabled(True, False)
        self.marker = pg.InfiniteLine(pen=pg.mkPen(theme.INK, width=1))
        self.marker.setZValue(9)
        self.addItem(self.marker, ignoreBounds=True)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self.mouseMoveEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if event.buttons() & Qt.MouseButton.LeftButton:
            at = self.getPlotItem().vb.mapSceneToView(self.mapToScene(event.position().toPoint()))
            self.pointed.emit(at.x(), at.y())


class Charts(QWidget):
    sought = Signal(float)  # a time
    joint_chosen = Signal(int)

    def __init__(self) -> None:
        super().__init__()
        self._series: Series | None = None
        self._joint: int | None = None
        self._head_m = 0.0
        self.places = label(role="muted", wrap=True)
        self.speed = _Strip(
            tr("Speed, km/h"), tr("The limit is red, and what was planned or recorded dashed.")
        )
        self.controls = _Strip(tr("Notch"), tr("A line for each locomotive. The air brake is shaded."))
        self.profile = _Strip(tr("Height, m"), tr("The level of the rails under the head."))
        self.heat = _Strip(tr("Joint"), tr("Tension is blue and compression orange."))
        self.strips = self.speed, self.controls, self.profile, self.heat
        self._axis = self.heat.show_axis("bottom", theme.MUTED)
        self.heat.getPlotItem().invertY(True)
        self.image = pg.ImageItem(
            axisOrder="col-major", lut=force_colours(np.linspace(-1, 1, 255)).astype(np.uint8)
        )
        self.heat.addItem(self.image)
        self._limit = self.speed.plot(pen=theme.ALARM)
        self._wanted = self.speed.plot(pen=pg.mkPen(theme.MUTED, style=Qt.PenStyle.DashLine))
        self._speed = self.speed.plot(pen=theme.INK)
        (braked := QColor(theme.ALARM)).setAlpha(90)
        self._brake = self.controls.plot(stepMode="right", fillLevel=0, pen=None, brush=braked)
        self._notches: list[pg.PlotDataItem] = []
        self._height = self.profile.plot(pen=None, brush=theme.FAINT_RAIL)
        self.controls.setYRange(-NOTCHES, NOTCHES, padding=0.06)
        self.controls.getAxis("left").setTicks([[(notch, str(notch)) for notch in (-8, -4, 0, 4, 8)]])
        rows = vbox(self.places, on=self, margins=NO_MARGINS, spacing=1)
        for strip, share in zip(self.strips, (5, 4, 3, 9), strict=True):
            rows.addWidget(strip, share)
            strip.setMinimumHeight(60)
            strip.pointed.connect(self._seek)
            if strip is not self.heat:
                strip.setXLink(self.heat)
        self.heat.pointed.connect(self._choose)
        self.heat.sigXRangeChanged.connect(self._paint_heat)

    def show_trip(self, trip: Trip, by_time: bool, scale_kn: float, is_growing: bool = False) -> None:
        """A trip that is still being driven is shown with all of the line that lies ahead."""
        series, case = Series(trip, by_time), trip.case
        is_new = not self._series or not is_growing or by_time or len(series.x) < 2
        self._series, self._scale_kn, x = series, scale_kn, series.x
        line_x, limit_kmh, height_m = x, series.limit_kmh, series.height_m
        if is_growing and not by_time:
            places_m = np.linspace(case.start_m, case.end_m, 2000)
            line_x, height_m = places_m / 1e3, case.line.height_m(places_m)
            limit_kmh = KMH_PER_MS * case.limit_ms(places_m)
        self._speed.setData(x, series.speed_kmh)
        self._wanted.setData(*(() if series.wanted_kmh is None else (x, series.wanted_kmh)))
        self._limit.setData(line_x, np.minimum(limit_kmh, 1e3))
        top_kmh = max(series.speed_kmh.max(), 1, limit_kmh.max() * (is_growing and limit_kmh.max() < 200))
        self.speed.setYRange(min(series.speed_kmh.min(), 0), 1.2 * top_kmh, padding=0.04)
        low_m, span_m = height_m.min(), max(np.ptp(height_m), 1.0)
        self._height.setData(line_x, height_m, fillLevel=low_m - span_m)
        self.profile.setYRange(low_m, low_m + span_m, padding=0.15)
        self._show_controls(series)
        self._axis.setLabel(tr("Time, s") if by_time else tr("Place of the head, km"), color=theme.MUTED)
        self.heat.setYRange(0.5, trip.force_n.shape[1] + 0.5, padding=0)
        if is_new:
            span = line_x[0], max(line_x[-1], line_x[0] + 1e-3)
            for strip in self.strips:
                strip.setLimits(xMin=span[0], xMax=span[1], minXRange=(span[1] - span[0]) / 2000)
            self.heat.setXRange(*span, padding=0)
        self._paint_heat()

    def show_moment(self, moment: TripMoment) -> None:
        if self._series:
            for strip in self.strips:
                strip.marker.setValue(moment.time_s if self._series.by_time else moment.head_m / 1e3)
            self._head_m = moment.head_m
            self.show_joint(self._joint)

    def show_joint(self, joint: int | None) -> None:
        """The cursor is at the head. Say so, and where a chosen joint is then."""
        self._joint, head_km = joint, km_of(self._head_m)
        if joint is None or not self._series:
            self.places.setText(tr("Cursor: the head is at km {:.2f}", head_km))
        else:
            joint_km = km_of(self._head_m - self._series.trip.case.train.rear_m[joint])
            text = tr(
                "Cursor: the head is at km {:.2f}, and joint {} at km {:.2f}", head_km, joint + 1, joint_km
            )
            self.places.setText(text)

    def _show_controls(self, series: Series) -> None:
        while len(self._notches) < len(series.notches):
            colour = LOCOMOTIVE_COLOURS[len(self._notches) % len(LOCOMOTIVE_COLOURS)]
            self._notches.append(self.controls.plot(stepMode="right", pen=colour))
        for group, curve in enumerate(self._notches):
            curve.setData(*(_steps(series.x, series.notches[group]) if group < len(series.notches) else ()))
        self._brake.setData(*_steps(series.x, -NOTCHES * np.minimum(series.brake, 1)))
        self.controls.setVisible(len(series.notches) > 0)

    def _paint_heat(self) -> None:
        series, (low, high) = self._series, self.heat.viewRange()[0]
        is_drawn = series is not None and series.trip.force_n.size > 0 and low < series.x[-1]
        self.image.setVisible(bool(is_drawn))
        if series and is_drawn:
            high = min(high, series.x[-1])
            heat_kn = series.heat_kn(low, high, _COLUMNS)
            self.image.setImage(heat_kn, levels=(-self._scale_kn, self._scale_kn))
            self.image.setRect(QRectF(low, 0.5, high - low, heat_kn.shape[1]))

    def _seek(self, x: float, _y: float) -> None:
        if self._series:
            self.sought.emit(self._series.time_at(x))

    def _choose(self, _x: float, y: float) -> None:
        if self._series and 1 <= round(y) <= self._series.trip.force_n.shape[1]:
            self.joint_chosen.emit(round(y) - 1)


def _steps(x: np.ndarray, values: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Return only the corners, which are few."""
    kept = np.r_[np.diff(values, prepend=np.nan)[:-1] != 0, True]
    return x[kept], values[kept]
