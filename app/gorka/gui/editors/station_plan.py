"""The plan on which a station is edited."""

from collections import defaultdict
from typing import Literal, NamedTuple

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QColor, QPainter, QPainterPath

from gorka.arrays import Floats
from gorka.gui.editors.words import role_names
from gorka.gui.widgets import theme
from gorka.gui.widgets.ground_plan import GroundPlan, path_of
from gorka.language import localize, tr
from gorka.model.track.geometry import Path
from gorka.model.track.spec import NodeKind, Role
from gorka.model.track.station import Station
from gorka.stations.editing.places import Spot, nearest, stretch_at

_NEAR, _NEAR_A_MARK = 9.0, 6.0  # pixels
_EVERY = 4  # samples


class Chosen(NamedTuple):
    """A track or an end is held by its place, which outlasts the changes that number everything anew."""

    kind: Literal["track", "end", "retarders", "fronts"]
    point_m: Floats
    which: int = 0  # of a retarder or a front


def role_colours() -> dict[Role, str]:
    return {
        Role.RECEIVING: theme.ACCENT,
        Role.DEPARTURE: theme.SHUNTING_ROUTE,
        Role.TRANSIT: "#8e6bc0",
        Role.PASSENGER: "#cc79a7",
        Role.BOWL: theme.GOOD,
        Role.FRONT: theme.WARNING,
        Role.HOLDING: "#8c7a2b",
        Role.DEPOT: "#9c3d54",
        Role.ENGINE: theme.ENGINE,
        Role.LEAD: theme.INK,
        Role.RUNNING: theme.MUTED,
    }


class StationPlan(GroundPlan):
    stretches = True
    clicked = Signal(QPointF)

    def __init__(self) -> None:
        super().__init__(tr("Plan of the station"))
        self.chosen: Chosen | None = None
        self.first_m: Floats | None = None  # of a tool that takes two clicks
        self.trouble_m: list[Floats] = []
        self._named: list[tuple[QRectF, Chosen]] = []
        self.setMinimumSize(300, 200)

    def show_station(self, station: Station) -> None:
        self._station, geometry, colours = station, station.geometry, role_colours()
        colour_of = {
            dart >> 1: next(colours[role] for role in Role if role in track.roles)
            for track in station.tracks
            for dart in track.darts
        }
        lines = defaultdict(list)
        for edge in range(len(geometry.length_m)):
            lines[colour_of.get(edge, theme.RAIL)].append(self._line(edge))
        self._paths = {colour: path_of(own) for colour, own in lines.items()}
        self._marks = [
            Chosen("retarders", geometry.locate(each.edge, (each.start_m + each.end_m) / 2)[0], index)
            for index, each in enumerate(station.retarders)
        ]
        self._marks += [
            Chosen("fronts", each.path.locate(each.from_m + each.length_m / 2)[0], index)
            for index, each in enumerate(station.fronts)
        ]
        self._marks += [
            Chosen("end", station.node_xyz_m[index], index)
            for index, node in enumerate(station.graph.nodes)
            if len(node.darts) == 1
        ]
        self.redraw()

    def mark(self, kind: str, which: int) -> Chosen | None:
        return next((each for each in self._marks if (each.kind, each.which) == (kind, which)), None)

    def spot_at(self, at: QPointF) -> Floats | None:
        """Return the place on the track that is drawn nearest, if any is near."""
        points_m = self._station.geometry.xyz_m
        apart = ((self.pixels(points_m) - (at.x(), at.y())) ** 2).sum(axis=1)
        return points_m[apart.argmin()] if apart.min() < _NEAR**2 else None

    def thing_at(self, at: QPointF) -> Chosen | None:
        if named := [thing for box, thing in self._named if box.contains(at)]:
            return named[0]
        apart = [float(np.hypot(*(self.pixels(mark.point_m) - (at.x(), at.y())))) for mark in self._marks]
        if apart and min(apart) < _NEAR_A_MARK:
            return self._marks[int(np.argmin(apart))]
        return None if (point_m := self.spot_at(at)) is None else Chosen("track", point_m)

    def choose_at(self, at: QPointF, seek: bool) -> None:
        self.clicked.emit(at)

    def tip_at(self, at: QPointF) -> str:
        point_m = self.spot_at(at)
        if point_m is None:
            return ""
        return self._station.graph.edges[nearest(self._station, point_m).edge].track

    def draw_still(self, painter: QPainter) -> None:
        station = self._station
        for colour, path in self._paths.items():
            self.stroke(painter, path, colour, 1 if colour == theme.RAIL else 1.8)
        labels = [
            (Chosen("track", station.node_xyz_m[hump.crests[0]]), "▲ " + tr("Crest"))
            for hump in station.humps
        ]
        painter.setPen(Qt.PenStyle.NoPen)
        for mark in self._marks:
            at = self.point(mark.point_m)
            painter.setBrush(QColor({"fronts": theme.WARNING, "end": theme.MUTED}.get(mark.kind, theme.INK)))
            if mark.kind == "end" and station.graph.nodes[mark.which].kind is NodeKind.BOUNDARY:
                painter.drawEllipse(at, 3.5, 3.5)
                labels += [(mark, localize(line.name))] if (line := station.line_at(mark.which)) else []
            else:
                wide, high = {"end": (1, 3), "retarders": (2.5, 2), "fronts": (6, 4)}[mark.kind]
                painter.drawRect(QRectF(at.x() - wide, at.y() - high, 2 * wide, 2 * high))
        taken, self._named = self._legend(painter), []
        for thing, text in labels:
            self._label(painter, text, [self.point(thing.point_m) - QPointF(0, 11)], thing, taken)
        for track in station.tracks:
            way = Path(station.geometry, track.darts)
            places_m = way.locate(way.end_m * np.array([0.42, 0.58, 0.3, 0.7, 0.18, 0.82]))[0]
            places = list(map(self.point, places_m))
            self._label(painter, localize(track.name), places, Chosen("track", places_m[0]), taken)

    def draw_live(self, painter: QPainter) -> None:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        rings = [(point_m, theme.ALARM) for point_m in self.trouble_m]
        if self.chosen and self.chosen.kind == "track":
            self.stroke(painter, self._stretch(nearest(self._station, self.chosen.point_m)), "#a0f0c020", 7)
        elif self.chosen:
            rings.append((self.chosen.point_m, theme.ACCENT))
        for point_m, colour in rings + ([] if self.first_m is None else [(self.first_m, theme.ACCENT)]):
            painter.setPen(QColor(colour))
            painter.drawEllipse(self.point(point_m), 8, 8)

    def _stretch(self, spot: Spot) -> QPainterPath:
        return path_of(self._line(dart >> 1) for dart in stretch_at(self._station, spot.edge))

    def _line(self, edge: int) -> Floats:
        points_m = self._station.geometry.xyz_m[self._station.geometry.rows(edge)]
        return np.concatenate([points_m[:-1:_EVERY], points_m[-1:]])

    def _legend(self, painter: QPainter) -> list[QRectF]:
        x, colours = 8, role_colours()
        painter.fillRect(0, 0, self.width(), 20, QColor(theme.PAPER))
        for role, name in role_names().items():
            if any(role in track.roles for track in self._station.tracks):
                painter.fillRect(x, 10, 12, 3, QColor(colours[role]))
                painter.setPen(QColor(theme.MUTED))
                painter.drawText(x + 16, 15, name)
                x += 28 + self.fontMetrics().horizontalAdvance(name)
        return [QRectF(0, 0, x, 20)]

    def _label(
        self, painter: QPainter, text: str, places: list[QPointF], thing: Chosen, taken: list[QRectF]
    ) -> None:
        """Write it at the first place that is free."""
        box, sheet = QRectF(0, 0, self.fontMetrics().horizontalAdvance(text) + 4, 11), QRectF(self.rect())
        for at in filter(sheet.contains, places):
            box.moveCenter(at)
            box.moveLeft(min(max(box.left(), 0), sheet.width() - box.width()))
            if not any(map(box.intersects, taken)):
                taken.append(box)
                self._named.append((box, thing))
                painter.fillRect(box, QColor(theme.PAPER))
                painter.setPen(QColor(theme.INK))
                painter.drawText(box, Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextDontClip, text)
                return
