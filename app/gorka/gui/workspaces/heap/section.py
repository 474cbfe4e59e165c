"""The cross-section: the machine, the grains at one moment, and the slopes of the finished heap."""

import math

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QPen, QPolygonF
from PySide6.QtWidgets import QWidget

from gorka.gui.widgets import theme
from gorka.language import tr
from gorka.sim.cargo.bulk.heap import Flank, Heap

_GROUND_PX = 26
_LEAST_HALF_M, _HEIGHT_M, _BESIDE_M = 2.9, 3.5, 0.3
_SHADES = (78, 100, 122)  # per cent of the cargo's lightness, so that single grains can be followed
_MIDDLE = Qt.AlignmentFlag.AlignCenter


class HeapView(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.heap: Heap | None = None
        self.frame = 0
        self._wanted_deg, self._colour = 0.0, QColor()
        self._scale = 1.0  # pixels a metre
        self.setAccessibleName(tr("Cross-section of the heap"))
        self.setMinimumSize(420, 240)

    def show_heap(self, heap: Heap, wanted_deg: float, colour: str) -> None:
        self.heap, self._wanted_deg, self._colour = heap, wanted_deg, QColor(colour)
        self.show_frame(0)

    def show_frame(self, frame: int) -> None:
        self.frame = frame
        self.update()

    def pixel_of(self, x_m: float, z_m: float) -> QPointF:
        scale = self._scale
        return QPointF(self.width() / 2 + x_m * scale, self.height() - _GROUND_PX - z_m * scale)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.fillRect(self.rect(), theme.PAPER)
            self._fit()
            self._draw_ground(painter)
            if self.heap is None:
                painter.drawText(self.rect(), _MIDDLE, tr("Choose a cargo, and press Pour."))
                return
            self._draw_frame(painter, self.heap)
            if self.frame == len(self.heap.frames) - 1:
                for flank in self.heap.flanks:
                    self._draw_flank(painter, flank, self.heap.height_m)
                self._draw_legend(painter, self.heap)

    def _fit(self) -> None:
        reach_m = float(np.abs(self.heap.grains_m[:, 0]).max()) if self.heap else 0.0
        half_m = max(reach_m + _BESIDE_M, _LEAST_HALF_M)
        self._scale = min(self.width() / 2 / half_m, (self.height() - _GROUND_PX) / _HEIGHT_M)

    def _draw_ground(self, painter: QPainter) -> None:
        level = self.height() - _GROUND_PX
        painter.fillRect(0, level, self.width(), _GROUND_PX, theme.BAND)
        painter.setPen(theme.MUTED)
        painter.drawLine(0, level, self.width(), level)
        most_m = int((self.width() / 2 - _GROUND_PX) / self._scale)
        for x_m in range(-most_m, most_m + 1):
            at = self.pixel_of(x_m, 0)
            painter.drawLine(at, at + QPointF(0, 4))
            painter.drawText(QRectF(at.x() - 30, level, 60, _GROUND_PX), _MIDDLE, tr("{:.0f} m", abs(x_m)))

    def _draw_frame(self, painter: QPainter, heap: Heap) -> None:
        frame = heap.frames[self.frame]
        painter.setPen(theme.RAIL)
        painter.setBrush(QColor(theme.BAND))
        for part in frame.machine_m:
            painter.drawPolygon(QPolygonF([self.pixel_of(*corner) for corner in part.tolist()]))
        own = self._colour
        hue, saturation, lightness = own.hslHue(), own.hslSaturation(), own.lightness()
        # Coal would vanish on dark paper, and fertiliser on white.
        lightness = max(lightness, 105) if theme.NAME == "dark" else min(lightness, 165)
        painter.setPen(Qt.PenStyle.NoPen)
        grains = list(zip(frame.grains_m.tolist(), (heap.radii_m * self._scale).tolist(), strict=False))
        for first, shade in enumerate(_SHADES):
            painter.setBrush(QColor.fromHsl(hue, saturation, min(lightness * shade // 100, 255)))
            for place, radius in grains[first :: len(_SHADES)]:
                painter.drawEllipse(self.pixel_of(*place), radius, radius)

    def _draw_flank(self, painter: QPainter, flank: Flank, height_m: float) -> None:
        """The wanted slope crosses the fitted one halfway up."""
        middle_m, half_m = flank.foot_m + flank.run * height_m / 2, height_m / 2
        wanted_run = math.copysign(1 / math.tan(math.radians(self._wanted_deg)), flank.run)
        for run, pen in zip((flank.run, wanted_run), _pens(), strict=True):
            painter.setPen(pen)
            painter.drawLine(
                self.pixel_of(middle_m - run * half_m, 0), self.pixel_of(middle_m + run * half_m, height_m)
            )
        place = QRectF(0, 0, 60, 24)
        place.moveCenter(self.pixel_of(middle_m, half_m) + QPointF(-math.copysign(32, flank.run), -20))
        painter.setPen(theme.ACCENT)
        painter.drawText(place, _MIDDLE, tr("{:.1f}°", flank.angle_deg))

    def _draw_legend(self, painter: QPainter, heap: Heap) -> None:
        texts = tr("Measured {:.1f}°", heap.angle_deg), tr("Wanted {:.1f}°", self._wanted_deg)
        line = painter.fontMetrics().height() + 4
        for row, (text, pen) in enumerate(zip(texts, _pens(), strict=True), 1):
            painter.setPen(pen)
            painter.drawLine(QLineF(12, row * line, 40, row * line))
            painter.setPen(theme.INK)
            painter.drawText(QRectF(48, (row - 0.5) * line, 240, line), Qt.AlignmentFlag.AlignVCenter, text)


def _pens() -> tuple[QPen, QPen]:
    """Of the measured slope, and of the wanted one."""
    return QPen(QColor(theme.ACCENT), 2), QPen(QColor(theme.ENGINE), 1.5, Qt.PenStyle.DashLine)
