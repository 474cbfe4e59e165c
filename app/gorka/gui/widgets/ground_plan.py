"""Lines on the ground, in metres, that the mouse moves and zooms."""

from collections.abc import Iterable

import numpy as np
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QColor, QPainter, QPainterPath, QPen, QPolygonF, QTransform

from gorka.arrays import Floats
from gorka.gui.widgets.canvas import CachedPicture

_MARGIN = 24
_CLOSEST = 12.0  # pixels to a metre
_MOST_STRETCH = 8.0


def path_of(lines: Iterable[Floats]) -> QPainterPath:
    path = QPainterPath()
    for line in lines:
        path.addPolygon(QPolygonF([QPointF(x, y) for x, y in line[:, :2].tolist()]))
    return path


class GroundPlan(CachedPicture):
    """A station is far longer than it is wide. So, if it `stretches`, it is laid level and drawn wider."""

    stretches = False

    def __init__(self, name: str) -> None:
        super().__init__(name)
        self._axes, self._centre_m, self._size_m = np.eye(2), np.zeros(2), np.ones(2)
        self._zoom = 1.0

    def fit(self, points_m: Floats) -> None:
        if self.stretches:
            along = np.linalg.eigh(np.cov(points_m[:, :2].T))[1][:, 1]
            along = np.array([1.0, 0.0]) if abs(along[0]) > 0.99 else along * np.sign(along[0] or 1)
            self._axes = np.array([along, (-along[1], along[0])])
        low, high = np.percentile(points_m[:, :2] @ self._axes.T, [0, 100], axis=0)
        self._centre_m, self._size_m, self._zoom = (low + high) / 2, np.maximum(high - low, 20.0), 1.0
        self.redraw()

    def go_to(self, point_m: Floats, span_m: float) -> None:
        self._centre_m, self._zoom = self._axes @ point_m[:2], max(self._size_m[0] / span_m, 1.0)
        self.redraw()

    def pixels(self, points_m: Floats) -> Floats:
        return np.asarray((points_m[..., :2] @ self._axes.T - self._centre_m) * self._scales + self._middle)

    def metres(self, at: QPointF) -> Floats:
        return np.asarray(
            ((np.array([at.x(), at.y()]) - self._middle) / self._scales + self._centre_m) @ self._axes
        )

    def point(self, point_m: Floats) -> QPointF:
        return QPointF(*self.pixels(point_m).tolist())

    def stroke(self, painter: QPainter, path: QPainterPath, colour: str, width: float) -> None:
        origin, east, north = self.pixels(np.array([[0.0, 0], [1, 0], [0, 1]]))
        pen = QPen(QColor(colour), width, c=Qt.PenCapStyle.FlatCap)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.strokePath(QTransform(*(east - origin), *(north - origin), *origin).map(path), pen)

    def pan(self, by: QPointF) -> None:
        self._centre_m = self._centre_m - np.array([by.x(), by.y()]) / self._scales
        self.redraw()

    def zoom(self, factor: float, at: QPointF) -> None:
        under_m = self.metres(at)
        self._zoom = max(self._zoom * min(factor, _CLOSEST / self._scales[0]), 0.8)
        self.pan(at - self.point(under_m))

    def tip_at(self, at: QPointF) -> str:
        return ""

    @property
    def _middle(self) -> Floats:
        return np.array([self.width(), self.height()]) / 2

    @property
    def _scales(self) -> Floats:
        along, across = np.maximum(2 * (self._middle - _MARGIN), 1) / self._size_m
        scale = min(along, across) * self._zoom
        wider = min(across, _MOST_STRETCH * along) * self._zoom**0.6 if self.stretches else 0
        return np.array([scale, -max(scale, wider)])
