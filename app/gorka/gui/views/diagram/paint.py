"""Draws the track diagram: the tracks, and on them all that a state shows."""

from collections.abc import Sequence
from itertools import cycle
from typing import Any

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from gorka.arrays import Bools, Floats, Ints
from gorka.gui.model.player import Player
from gorka.gui.model.subjects import chosen_vehicles, failed_engines
from gorka.gui.views.diagram.labels import DiagramLabels, DiagramTraffic, listed_switches
from gorka.gui.views.diagram.plan import DiagramPlan, DiagramTransform
from gorka.gui.views.diagram.tags import Obstacles, Tags, draw_leader, draw_tag
from gorka.gui.widgets import theme
from gorka.model.scenario import Fault
from gorka.model.track.signals import SignalKind
from gorka.recording.state.locking import Aspect

_SIGNALS_FROM_PX = 3.5  # of track spacing: with less, signals at stop would hide the tracks
_CROSS = np.array([[[-4, -4], [4, 4]], [[-4, 4], [4, -4]]])
_ARROW = np.array([[-0.7, -1.0], [1.0, 0.0], [-0.7, 1.0]])


class DiagramPainter:
    """`tags` holds the labels that were drawn last, which can be clicked."""

    _labels: DiagramLabels  # from `draw_tracks`, which comes first

    def __init__(self, player: Player, plan: DiagramPlan, lens: DiagramTransform) -> None:
        self._player, self._plan, self._lens = player, plan, lens
        vehicles = player.recording.vehicles
        self._overhang = np.array([(v.length_m - 1.5) / v.pivots_m for v in vehicles])
        self._powered = np.array([v.traction is not None for v in vehicles], bool)
        self._shunting = np.array([r.shunting for r in player.shift.routes] if player.is_shift else [], bool)
        self.tags = Tags()

    def vehicle_ends(self, vehicles: Ints | list[int]) -> Floats:
        pivots = self._player.state.pivots_m[vehicles]
        middle = pivots.mean(axis=1, keepdims=True)
        ends = middle + (pivots - middle) * self._overhang[vehicles][:, None, None]
        return self._lens.pixels(self._plan.schematic.project(ends))

    def draw_tracks(self, painter: QPainter) -> None:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        named = self._plan.track_of_edge >= 0
        self._edges(painter, ~named, theme.FAINT_RAIL, 1)
        self._edges(painter, named, theme.RAIL, 1)
        length_px, width_px = max(12 * self._lens.scale[0], 3), self._thickness(0.6)
        for x, y in self._lens.pixels(self._plan.retarders):
            painter.fillRect(QRectF(x - length_px / 2, y - width_px / 2, length_px, width_px), theme.RAIL)
        self._labels = DiagramLabels(self._player, self._plan, self._lens, painter)

    def draw_state(self, painter: QPainter) -> None:
        player, state = self._player, self._player.state
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        self._draw_choice(painter)
        self._edges(painter, state.edge_occupied, theme.MUTED, 1)
        locked = state.edge_route >= 0
        shunting = np.append(self._shunting, False)[state.edge_route]
        self._edges(painter, locked & ~shunting, theme.GOOD, self._thickness(0.4))
        self._edges(painter, locked & shunting, theme.SHUNTING_ROUTE, self._thickness(0.4))
        self._draw_outages(painter)
        present, wagon_px = np.flatnonzero(state.present), round(self._thickness(0.5))
        ends = self.vehicle_ends(np.arange(len(state.present)))
        if self._lens.scale[0] < 0.6:  # gaps of less than a pixel would only make a train look pale
            ends[..., 0] += np.sign(ends[..., 0] - ends[:, ::-1, 0]) * 0.5
        widths_px = np.where(self._powered, wagon_px + 2, wagon_px)
        routes = self._lens.pixels(self._plan.schematic.segments[locked[self._plan.schematic.segment_edge]])
        signals = self._lens.pixels(self._plan.signals[self.signals_shown()])
        obstacles = Obstacles(
            (ends[present], widths_px[present]),
            (routes, self._thickness(0.4)),
            (np.stack([signals, signals], axis=1), self._signal_px()),
        )
        self.tags = self._labels.place(DiagramTraffic(ends, obstacles, wagon_px + 2))
        for tag in self.tags:
            draw_leader(painter, tag)
        for switch in listed_switches(player):
            _disc(painter, self._lens.pixels(self._plan.nodes[switch]), 2.5, theme.ACCENT)
        self._draw_failures(painter, ends)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)
        _lines(painter, ends[state.present & ~self._powered], theme.INK, wagon_px)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        _lines(painter, ends[state.present & self._powered], theme.ENGINE, wagon_px + 2)
        if player.is_shift:
            self._draw_signals(painter)
        for tag in self.tags:
            draw_tag(painter, tag)
            if tag.anchor is not None and tag.choice.kind == "train":  # tells it from the trains beside it
                _disc(painter, np.array([tag.anchor.x(), tag.anchor.y()]), 1.8, theme.GATHERED)

    def draw_ways(self, painter: QPainter, ways: Sequence[Sequence[int]]) -> None:
        colours = cycle((theme.ENGINE, theme.ACCENT, theme.GOOD, theme.WARNING, theme.INK))
        for edges, colour in zip(ways, colours, strict=False):
            self._edges(painter, np.isin(np.arange(len(self._plan.track_of_edge)), edges), colour, 4)

    def signals_shown(self) -> list[int]:
        if not self._player.is_shift:
            return []
        entries = np.array([signal.kind is SignalKind.ENTRY for signal in self._player.shift.signals], bool)
        clear = self._player.state.signal_aspect != Aspect.STOP
        return np.flatnonzero(entries | clear | (self._lens.spacing_px >= _SIGNALS_FROM_PX)).tolist()

    def _thickness(self, share: float) -> float:
        return min(max(self._lens.spacing_px * share, 2.0), 14 * share)

    def _signal_px(self) -> float:
        return min(max(self._lens.spacing_px * 0.35, 2.2), 5.0)

    def _edges(
        self, painter: QPainter, which: Bools, colour: str, width: float, dashed: bool = False
    ) -> None:
        schematic = self._plan.schematic
        ends = self._lens.pixels(schematic.segments[which[schematic.segment_edge]])
        _lines(painter, ends, colour, width, dashed)

    def _draw_choice(self, painter: QPainter) -> None:
        pick, plan, width = self._player.selection.pick, self._plan, self._thickness(0.5) + 7
        if pick is None:
            return
        spots = {"switch": plan.nodes, "retarder": plan.retarders, "signal": plan.signals}
        if pick.kind in spots:
            _disc(painter, self._lens.pixels(spots[pick.kind][pick.index]), 9, theme.CHOSEN)
        elif pick.kind == "track":
            self._edges(painter, plan.track_of_edge == pick.index, theme.CHOSEN, width)
        ends = self.vehicle_ends(chosen_vehicles(self._player))
        for middle in ends.mean(axis=1):
            _disc(painter, middle, width / 2 + (len(ends) == 1) * 2, theme.CHOSEN)
        _lines(painter, ends, theme.CHOSEN, width)

    def _draw_outages(self, painter: QPainter) -> None:
        station, plan = self._player.recording.station, self._plan
        kinds: dict[Fault, Sequence[Any]] = {
            Fault.CLOSED_TRACK: station.tracks,
            Fault.FAILED_SWITCH: station.graph.nodes,
            Fault.FAILED_RETARDER: station.retarders,
        }
        for fault, subject, *_ in self._player.state.outages:
            for index in (i for i, each in enumerate(kinds.get(Fault(fault), ())) if each.name == subject):
                if fault == Fault.CLOSED_TRACK:
                    self._edges(painter, plan.track_of_edge == index, theme.ALARM, 2, dashed=True)
                    spots = plan.levels[index][[0, -1]]
                else:
                    spots = (plan.nodes if fault == Fault.FAILED_SWITCH else plan.retarders)[[index]]
                crosses = self._lens.pixels(spots)[:, None, None] + _CROSS
                _lines(painter, crosses.reshape(-1, 2, 2), theme.ALARM, 2)

    def _draw_failures(self, painter: QPainter, ends: Floats) -> None:
        """Ring each failed engine, which a cross would hide."""
        painter.setPen(QPen(QColor(theme.ALARM), 2))
        painter.setBrush(Qt.BrushStyle.NoBrush)
        for units in failed_engines(self._player).values():
            points = ends[units].reshape(-1, 2)
            room_px = self._thickness(0.5) / 2 + 4
            ring = QRectF(QPointF(*points.min(axis=0) - room_px), QPointF(*points.max(axis=0) + room_px))
            painter.drawRoundedRect(ring, room_px, room_px)

    def _draw_signals(self, painter: QPainter) -> None:
        """Each is an arrowhead that points the way of the moves that it governs."""
        places, aspects = self._lens.pixels(self._plan.signals), self._player.state.signal_aspect
        shown, small = np.array(self.signals_shown(), int), self._signal_px()
        lights = {Aspect.STOP: theme.ALARM, Aspect.PROCEED: theme.GOOD, Aspect.SHUNT: "white"}
        for aspect, colour in lights.items():
            these = shown[aspects[shown] == aspect]
            corners = _ARROW * (5.0 if aspect else small) * np.ones((len(these), 1, 1))
            corners[..., 0] *= self._plan.signal_senses[these][:, None]
            painter.setPen(QColor(theme.INK) if aspect else Qt.PenStyle.NoPen)
            painter.setBrush(QColor(colour))
            for arrow in (places[these][:, None] + corners).tolist():
                painter.drawPolygon([QPointF(*corner) for corner in arrow])


def _lines(painter: QPainter, ends: Floats, colour: str, width: float, dashed: bool = False) -> None:
    low, high, room = ends.min(axis=1), ends.max(axis=1), painter.window()
    seen = ((high > -width) & (low < [room.width() + width, room.height() + width])).all(axis=1)
    if seen.any():
        style = Qt.PenStyle.DashLine if dashed else Qt.PenStyle.SolidLine
        painter.setPen(QPen(QColor(colour), width, style, Qt.PenCapStyle.FlatCap))
        painter.drawLines([QLineF(*line) for line in ends[seen].reshape(-1, 4).tolist()])


def _disc(painter: QPainter, centre: Floats, radius: float, colour: str) -> None:
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(QColor(colour))
    painter.drawEllipse(QPointF(*centre), radius, radius)
