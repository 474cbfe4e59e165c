"""A map's tracks, on which the user crops the station and clicks its crests."""

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QColor, QMouseEvent, QPainter, QPainterPath, QPen, QPolygonF
from PySide6.QtWidgets import QSizePolicy

from gorka.arrays import Floats
from gorka.gui.widgets import theme
from gorka.gui.widgets.ground_plan import GroundPlan, path_of
from gorka.language import tr

_DEGREE_M = 111_320.0
_NEAR = 10.0  # pixels


class MapPicker(GroundPlan):
    """Places are longitude and latitude. A drag with Shift, or while `cropping`, draws the box."""

    picked = Signal()

    def __init__(self) -> None:
        super().__init__(tr("The map"))
        self.crests: list[tuple[float, float]] = []
        self.box: tuple[float, ...] | None = None
        self.cropping = False
        self._corner: Floats | None = None
        self.setMinimumSize(360, 200)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self.show_map([], [])

    def show_map(self, lines: list[Floats], marked: list[tuple[float, float]]) -> None:
        self._origin = lines[0][0] if lines else np.zeros(2)
        self._per_degree_m = _DEGREE_M * np.array([np.cos(np.radians(self._origin[1])), 1.0])
        lines_m = [self._flat(line) for line in lines]
        self._path, self._marked, self.has_map = path_of(lines_m), marked, bool(lines)
        self._starts_m = np.concatenate([np.zeros((0, 2)), *(line[:-1] for line in lines_m)])
        self._steps_m = np.concatenate([np.zeros((0, 2)), *(np.diff(line, axis=0) for line in lines_m)])
        # A main line may run on for miles, and would leave the station a speck.
        self.fit(np.percentile(np.concatenate(lines_m or [np.zeros((1, 2))]), [1, 99], axis=0))

    def at(self, lon: float, lat: float) -> QPointF:
        return self.point(self._flat(np.array([lon, lat])))

    def choose_at(self, at: QPointF, seek: bool) -> None:
        """Put a crest on the nearest track, or take away the one that is there."""
        if near := [each for each in self.crests if (self.at(*each) - at).manhattanLength() < _NEAR]:
            self.crests.remove(near[0])
        elif self.has_map:
            apart_m, steps_m = self.metres(at) - self._starts_m, self._steps_m
            shares = ((apart_m * steps_m).sum(axis=1) / ((steps_m**2).sum(axis=1) + 1e-9)).clip(0, 1)[:, None]
            best = ((apart_m - shares * steps_m) ** 2).sum(axis=1).argmin()
            point_m = (self._starts_m + shares * steps_m)[best]
            if (self.point(point_m) - at).manhattanLength() < _NEAR:
                lon, lat = self._degrees(point_m).tolist()
                self.crests.append((lon, lat))
        self.picked.emit()

    def draw_still(self, painter: QPainter) -> None:
        self.stroke(painter, self._path, theme.MUTED, 1)

    def draw_live(self, painter: QPainter) -> None:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        if self.box and self.has_map:
            outside = QPainterPath()
            inside = QRectF(self.at(*self.box[:2]), self.at(*self.box[2:])).normalized()
            outside.addRect(self.rect())
            outside.addRect(inside)
            painter.fillPath(outside, QColor("#50808890"))
            painter.setPen(QPen(QColor(theme.ACCENT), 1.5))
            painter.drawRect(inside)
        for places, colour in ((self._marked, theme.GOOD), (self.crests, theme.ALARM)):
            painter.setPen(QColor(theme.PAPER))
            painter.setBrush(QColor(colour))
            for place in places if self.has_map else ():
                painter.drawPolygon(
                    QPolygonF([QPointF(0, 0), QPointF(-7, -13), QPointF(7, -13)]).translated(self.at(*place))
                )

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if self.has_map and (self.cropping or event.modifiers() & Qt.KeyboardModifier.ShiftModifier):
            self._corner = self._degrees(self.metres(event.position()))
        else:
            super().mousePressEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._corner is None:
            super().mouseMoveEvent(event)
            return
        self.box = tuple(
            np.sort([self._corner, self._degrees(self.metres(event.position()))], axis=0).ravel().tolist()
        )
        self.update()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if self._corner is None:
            super().mouseReleaseEvent(event)
            return
        self.mouseMoveEvent(event)
        if (self.point(self._flat(self._corner)) - event.position()).manhattanLength() < _NEAR:
            self.box = None
        self._corner = None
        self.picked.emit()

    def _flat(self, degrees: Floats) -> Floats:
        return (degrees - self._origin) * self._per_degree_m

    def _degrees(self, point_m: Floats) -> Floats:
        return np.asarray(point_m / self._per_degree_m + self._origin).round(7)
