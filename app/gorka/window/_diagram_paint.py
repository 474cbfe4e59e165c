"""Draws the track diagram: the tracks, and on them all that a state shows."""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from gorka._arrays import Bools, Floats, Ints
from gorka.record._locking import Aspect
from gorka.record._scenario import Fault
from gorka.scene._picking import Pick
from gorka.track._signals import SignalKind
from gorka.window import _theme as theme
from gorka.window._diagram_plan import DiagramPlan, Lens
from gorka.window._diagram_tags import TAG_PX, Tags, draw_tag
from gorka.window._doings import Doings
from gorka.window._replay import Replay
from gorka.window._selection import Choice, Topic
from gorka.window._subjects import chosen_vehicles, exists
from gorka.window._text import tr

_SIGNALS_FROM_PX = 3.5  # of track spacing: with less, signals at stop would hide the tracks
_SWITCH_NAMES_FROM_PX_PER_M = 1.2
_ARROW = np.array([[-0.7, -1.0], [1.0, 0.0], [-0.7, 1.0]])
_NAME_INSET_PX, _NAME_STEP_PX = 26, 22
_ALL_NAMED_FROM_PX = 7.0  # of track spacing: with less, a name would hide the neighbours too
_QUEUE_SHOWN = 4
_ASPECTS = {Aspect.STOP: theme.ALARM, Aspect.PROCEED: theme.GOOD, Aspect.SHUNT: theme.PAPER}


class DiagramPainter:
    """`tags` holds the labels that were drawn last, which can be clicked."""

    def __init__(self, replay: Replay, plan: DiagramPlan, lens: Lens) -> None:
        self._replay, self._plan, self._lens = replay, plan, lens
        vehicles = replay.recording.vehicles
        self._overhang = np.array([(v.length_m - 1.5) / v.pivots_m for v in vehicles])
        self._powered = np.array([v.traction is not None for v in vehicles], bool)
        self._shunting = np.array([r.shunting for r in replay.shift.routes] if replay.is_shift else [], bool)
        self.tags, self._names = Tags(), Tags()

    def vehicle_ends(self, vehicles: Ints | list[int]) -> Floats:
        pivots = self._replay.state.pivots_m[vehicles]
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
        self._names = self._place_names(painter)

    def draw_state(self, painter: QPainter) -> None:
        replay, state = self._replay, self._replay.state
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        self._draw_choice(painter)
        self._edges(painter, state.edge_occupied, theme.MUTED, 1)
        locked = state.edge_route >= 0
        shunting = np.append(self._shunting, False)[state.edge_route]
        self._edges(painter, locked & ~shunting, theme.GOOD, self._thickness(0.4))
        self._edges(painter, locked & shunting, theme.SHUNTING_ROUTE, self._thickness(0.4))
        self._draw_outages(painter)
        present = np.flatnonzero(state.present)
        ends, powered = self.vehicle_ends(present), self._powered[present]
        if self._lens.scale[0] < 0.6:  # gaps of less than a pixel would only make a train look pale
            ends[..., 0] += np.sign(ends[..., 0] - ends[:, ::-1, 0]) * 0.5
        painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)
        _lines(painter, ends[~powered], theme.INK, round(self._thickness(0.5)))
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        self.tags = Tags()
        if replay.is_shift:
            self._tag_queues(painter)
            self._tag_switch_list(painter)
        self._tag_tracks(painter)
        # Over the names of the tracks, which must not hide them.
        _lines(painter, ends[powered], theme.ENGINE, round(self._thickness(0.5)) + 2)
        if replay.is_shift:
            self._draw_signals(painter)
            self._tag_trains(painter)
        self._tag_switches(painter)

    def signals_shown(self) -> list[int]:
        if not self._replay.is_shift:
            return []
        entries = np.array([signal.kind is SignalKind.ENTRY for signal in self._replay.shift.signals], bool)
        clear = self._replay.state.signal_aspect != Aspect.STOP
        return np.flatnonzero(entries | clear | (self._lens.spacing_px >= _SIGNALS_FROM_PX)).tolist()

    def _thickness(self, share: float) -> float:
        return min(max(self._lens.spacing_px * share, 2.0), 14 * share)

    def _edges(
        self, painter: QPainter, which: Bools, colour: str, width: float, dashed: bool = False
    ) -> None:
        schematic = self._plan.schematic
        _lines(
            painter,
            self._lens.pixels(schematic.segments[which[schematic.segment_edge]]),
            colour,
            width,
            dashed,
        )

    def _draw_choice(self, painter: QPainter) -> None:
        pick, plan, width = self._replay.selection.pick, self._plan, self._thickness(0.5) + 7
        if pick is None:
            return
        spots = {"switch": plan.nodes, "retarder": plan.retarders, "signal": plan.signals}
        if pick.kind in spots:
            _disc(painter, self._lens.pixels(spots[pick.kind][pick.index]), 9, theme.CHOSEN)
        elif pick.kind == "track":
            self._edges(painter, plan.track_of_edge == pick.index, theme.CHOSEN, width)
        ends = self.vehicle_ends(chosen_vehicles(self._replay))
        for middle in ends.mean(axis=1):
            _disc(painter, middle, width / 2 + (len(ends) == 1) * 2, theme.CHOSEN)
        _lines(painter, ends, theme.CHOSEN, width)

    def _draw_outages(self, painter: QPainter) -> None:
        station, plan = self._replay.recording.station, self._plan
        kinds: dict[Fault, Sequence[Any]] = {
            Fault.CLOSED_TRACK: station.tracks,
            Fault.FAILED_SWITCH: station.graph.nodes,
            Fault.FAILED_RETARDER: station.retarders,
        }
        for fault, subject, *_ in self._replay.state.outages:
            for index in (i for i, each in enumerate(kinds.get(Fault(fault), ())) if each.name == subject):
                if fault == Fault.CLOSED_TRACK:
                    self._edges(painter, plan.track_of_edge == index, theme.ALARM, 2, dashed=True)
                    spots = plan.levels[index][[0, -1]]
                else:
                    spots = (plan.nodes if fault == Fault.FAILED_SWITCH else plan.retarders)[[index]]
                cross = np.array([[[-4, -4], [4, 4]], [[-4, 4], [4, -4]]])
                _lines(
                    painter,
                    (self._lens.pixels(spots)[:, None, None] + cross).reshape(-1, 2, 2),
                    theme.ALARM,
                    2,
                )

    def _draw_signals(self, painter: QPainter) -> None:
        """Each is an arrowhead that points the way of the moves that it governs."""
        places, aspects = self._lens.pixels(self._plan.signals), self._replay.state.signal_aspect
        shown, small = np.array(self.signals_shown(), int), min(max(self._lens.spacing_px * 0.35, 2.2), 5.0)
        for aspect, colour in _ASPECTS.items():
            these = shown[aspects[shown] == aspect]
            corners = _ARROW * (5.0 if aspect else small) * np.ones((len(these), 1, 1))
            corners[..., 0] *= self._plan.signal_senses[these][:, None]
            painter.setPen(QColor(theme.INK) if aspect else Qt.PenStyle.NoPen)
            painter.setBrush(QColor(colour))
            for arrow in (places[these][:, None] + corners).tolist():
                painter.drawPolygon([QPointF(*corner) for corner in arrow])

    def _tag_queues(self, painter: QPainter) -> None:
        trains, room = self._replay.shift.trains, QRectF(painter.window())
        outside = Doings(self._replay).outside()
        for line, entry in self._plan.entries.items():
            queue = [index for index in outside if trains[index].line == line]
            x, y = np.clip(self._lens.pixels(entry), 0, [room.width(), room.height()])
            step = (TAG_PX + 2) * (1 if y < room.height() / 2 else -1)
            texts = [tr("{} waits").format(trains[index].number) for index in queue[:_QUEUE_SHOWN]]
            texts += [tr("{} more").format(len(queue) - _QUEUE_SHOWN)] * (len(queue) > _QUEUE_SHOWN)
            for row, (text, index) in enumerate(zip(texts, queue, strict=False), 1):
                places = ((x, y + step * (row + more)) for more in range(8))
                self._tag(painter, text, places, Topic("train", index), theme.WAITING_PALE, theme.INK)

    def _place_names(self, painter: QPainter) -> Tags:
        """Name each track near its start, where wagons stand least often."""
        names, tries = Tags(), 4 if self._lens.spacing_px >= _ALL_NAMED_FROM_PX else 1
        for index, track in enumerate(self._replay.recording.station.tracks):
            places = self._lens.pixels(self._plan.levels[index])
            first_x, last_x = max(places[0, 0], 0), min(places[-1, 0], painter.window().width())
            if last_x - first_x > 12:
                half_px = painter.fontMetrics().horizontalAdvance(track.name) / 2
                x = min(first_x + _NAME_INSET_PX + half_px, (first_x + last_x) / 2)
                xs = np.arange(x, last_x, _NAME_STEP_PX)[:tries]
                spots = zip(xs.tolist(), np.interp(xs, *places.T).tolist(), strict=True)
                names.place(painter, track.name, spots, Topic("track", index))
        return names

    def _tag_tracks(self, painter: QPainter) -> None:
        shown = [tag for tag in self._names if self.tags.leave_free(tag.box)]
        for tag in shown:
            paper = theme.CHOSEN if tag.choice == self._replay.selection.pick else theme.PAPER
            draw_tag(painter, tag, paper, theme.MUTED)
        self.tags += shown

    def _tag_trains(self, painter: QPainter) -> None:
        state = self._replay.state
        for index, train in enumerate(self._replay.shift.trains):
            if train.category != "local" and exists(train, state.time_s):
                wagons = [wagon for wagon in train.wagons if state.present[wagon]]
                if train.break_up_s and train.break_up_s[0] <= state.time_s:
                    continue  # its wagons are scattering
                spread = [wagons[int(len(wagons) * share)] for share in (0.2, 0.8, 0.5, 0) if wagons]
                places = iter(self.vehicle_ends(spread).mean(axis=1).tolist())
                self._tag(painter, train.number, places, Topic("train", index), theme.INK, theme.PAPER)

    def _tag_switch_list(self, painter: QPainter) -> None:
        """Mark the switches of the chosen half-run, and name as many as there is room for."""
        activity = self._replay.selection.index_of("activity")
        names = () if activity is None else self._replay.shift.activities[activity].switches
        nodes = self._replay.recording.station.graph.nodes
        for index in (each for each in self._plan.switches.tolist() if nodes[each].name in names):
            x, y = place = self._lens.pixels(self._plan.nodes[index])
            _disc(painter, place, 2.5, theme.ACCENT)
            spots = iter([(x, y - 9), (x, y + 9)])
            self._tag(painter, nodes[index].name, spots, Pick("switch", index), theme.ACCENT, theme.PAPER)

    def _tag_switches(self, painter: QPainter) -> None:
        if self._lens.scale[0] >= _SWITCH_NAMES_FROM_PX_PER_M:
            nodes, switches = self._replay.recording.station.graph.nodes, self._plan.switches
            for index, (x, y) in zip(
                switches.tolist(), self._lens.pixels(self._plan.nodes[switches]), strict=True
            ):
                if 0 < x < painter.window().width() and nodes[index].name != nodes[index].id:
                    self._tag(
                        painter, nodes[index].name, iter([(x, y - 8)]), Pick("switch", index), "", theme.MUTED
                    )

    def _tag(
        self,
        painter: QPainter,
        text: str,
        places: Iterator[tuple[float, float]],
        choice: Choice,
        paper: str,
        ink: str,
    ) -> None:
        draw_tag(painter, self.tags.place(painter, text, places, choice), paper, ink)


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
