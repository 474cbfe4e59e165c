"""The desk's panel: the descent with its switches, retarders and cuts. A click throws a switch."""

from collections.abc import Iterator

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QMouseEvent, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QWidget

from gorka.analysis.humping.readings import Bank, HumpBreak, Reading
from gorka.gui.widgets import theme
from gorka.gui.workspaces.trainer.levers import Levers
from gorka.gui.workspaces.trainer.mimic_plan import MimicPlan
from gorka.language import localize, tr
from gorka.recording.actions import POSITIONS, Control
from gorka.sim.desk import SECTION_M
from gorka.units import KMH_PER_MS

_START_M = -45.0
_LEFT, _RIGHT, _TOP, _BOTTOM, _REACH = 8, 44, 18, 16, 11  # pixels
_RETARDER_NAMES_PX, _SWITCH_NAMES_PX = 20, 27  # all are written if a row is higher


class Mimic(QWidget):
    def __init__(self, levers: Levers) -> None:
        super().__init__()
        self._levers, self._sitting, self._player = levers, levers.sitting, levers.sitting.player
        self._instruments = self._sitting.instruments
        self._plan = MimicPlan(self._instruments.routes, self._used())
        self._named: list[QRectF] = []  # where names were last written
        self.setMinimumHeight(90)
        self.setMouseTracking(True)
        self.setAccessibleName(tr("Desk"))
        levers.changed.connect(self._refresh)
        self._player.selection.changed.connect(self.update)

    def place_of(self, node: int) -> QPointF:
        return self._at(self._plan.points[node].at_m, self._plan.points[node].row)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        over = self._switch_at(event.position()) is not None
        self.setCursor(Qt.CursorShape.PointingHandCursor if over else Qt.CursorShape.ArrowCursor)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        at = event.position()
        if (node := self._switch_at(at)) is not None:
            self._levers.throw(node)
        elif banks := [bank for bank, box in self._banks() if box.adjusted(-4, -4, 4, 4).contains(at)]:
            self._levers.take_bank(banks[0])
        else:
            for reading in self._cuts:
                middle = self._on(reading.track, (reading.front_m + reading.tail_m) / 2)
                if (middle - at).manhattanLength() < 20:
                    self._player.selection.choose_cut(reading.cut)

    def paintEvent(self, event: QPaintEvent) -> None:
        font = self.font()
        font.setPointSizeF(font.pointSizeF() * 0.85)
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor(theme.PAPER))
            if self._sitting.is_shown:
                painter.setRenderHint(QPainter.RenderHint.Antialiasing)
                painter.setFont(font)
                self._named = []
                self._draw_tracks(painter)
                self._draw_banks(painter)
                self._draw_switches(painter)
                for reading in self._cuts:
                    if reading.front_m > _START_M and reading.tail_m < self._plan.end_m:
                        self._draw_cut(painter, reading)
                if self._sitting.hump_break:
                    self._draw_train(painter, self._sitting.hump_break)

    @property
    def _cuts(self) -> list[Reading]:
        """In a break, those that wait are drawn as part of the train."""
        return [each for each in self._sitting.readings if not (each.is_held and self._sitting.hump_break)]

    @property
    def _row_px(self) -> float:
        return (self.height() - _TOP) / len(self._plan.tracks)

    @property
    def _has_room(self) -> bool:
        return self._row_px > _RETARDER_NAMES_PX

    @property
    def _size(self) -> float:
        """Of the signs, which shrink when there are many rows."""
        return min(max((self.height() - _TOP - _BOTTOM) / len(self._plan.tracks) / 18, 0.5), 1.0)

    def _used(self) -> set[int]:
        used = {cut.track for cut in self._player.recording.cuts} | {r.track for r in self._sitting.readings}
        train, routes = self._sitting.hump_break, self._instruments.routes
        if train and all(train.front_m > routes.shared_m(train.track, each) for each in used):
            used.add(train.track)  # it has left the ways that have a row
        return used

    def _refresh(self) -> None:
        if self._used() != set(self._plan.tracks):
            self._plan = MimicPlan(self._instruments.routes, self._used())
        self.update()

    def _at(self, at_m: float, row: float) -> QPointF:
        across = (at_m - _START_M) / (self._plan.end_m - _START_M)
        down = (row + 0.3) / (len(self._plan.tracks) - 0.4)
        width, height = self.width() - _LEFT - _RIGHT, self.height() - _TOP - _BOTTOM
        return QPointF(_LEFT + across * width, _TOP + down * height)

    def _on(self, track: int, at_m: float) -> QPointF:
        return self._at(at_m, self._plan.row(track, at_m))

    def _stretch(self, track: int, from_m: float, to_m: float) -> list[QPointF]:
        from_m, to_m = max(from_m, _START_M), min(to_m, self._plan.end_m)
        bends_m = [at_m for at_m in self._plan.lines[track][0] if from_m < at_m < to_m]
        return [self._on(track, at_m) for at_m in (from_m, *bends_m, to_m)]

    def _switch_at(self, at: QPointF) -> int | None:
        apart = {node: (self.place_of(node) - at).manhattanLength() for node in self._plan.points}
        return min(
            (node for node in apart if apart[node] < 1.5 * _REACH), key=apart.__getitem__, default=None
        )

    def _banks(self) -> Iterator[tuple[Bank, QRectF]]:
        found = {bank.units: (bank, t) for t in self._plan.tracks for bank in self._instruments.banks[t]}
        for bank, track in found.values():
            box = QRectF(self._on(track, bank.exit_m), self._on(track, bank.exit_m))
            box.setLeft(self._on(track, bank.entry_m).x())
            yield bank, box.adjusted(0, -6 * self._size, 0, 6 * self._size)

    def _draw_tracks(self, painter: QPainter) -> None:
        routes, positions = self._instruments.routes, self._player.state.switch_pass
        painter.setPen(QPen(QColor(theme.RAIL), 1.5))
        for point in self._plan.points.values():
            for leg in point.legs.values():
                painter.drawLine(self._at(point.at_m, point.row), self._at(*leg))
        for track in self._plan.tracks:
            painter.setPen(QPen(QColor(theme.RAIL), 1.5))
            painter.drawPolyline(line := self._stretch(track, _START_M, self._plan.end_m))
            painter.setPen(QColor(theme.INK))
            painter.drawText(line[-1] + QPointF(8, 4), localize(routes[track].name))
        painter.setPen(QPen(QColor(theme.GOOD), 3))
        for track in self._plan.tracks:  # the way that a cut would take now
            against_m = [at_m for node, way, at_m in routes[track].switches if positions[node] != way]
            painter.drawPolyline(self._stretch(track, _START_M, min(against_m, default=self._plan.end_m)))
        crest = self._on(self._plan.tracks[0], 0.0)
        painter.setPen(QColor(theme.MUTED))
        painter.drawLine(crest + QPointF(0, 4), crest + QPointF(0, 14))
        self._name(painter, crest + QPointF(0, 15), 0.5, tr("crest"))

    def _name(self, painter: QPainter, top: QPointF, before: float, text: str) -> None:
        """Write a name, with a share of it before a point, unless another is there."""
        width = painter.fontMetrics().horizontalAdvance(text) + 2
        box = QRectF(top.x() - before * width, top.y(), width, painter.fontMetrics().ascent() + 1)
        if not any(box.intersects(other) for other in self._named):
            self._named.append(box)
            painter.drawText(box.bottomLeft() - QPointF(0, 1), text)

    def _draw_banks(self, painter: QPainter) -> None:
        turns = [self._levers.turn(control) for control in POSITIONS if control in self._sitting.by_hand]
        worked = {turn[1].units for turn in turns if turn}
        for bank, box in self._banks():
            stage = self._levers.stage(bank)
            failed = self._levers.has_failed(bank)
            in_hand = bank.units in worked
            outline = theme.ALARM if failed else theme.ACCENT if in_hand else theme.MUTED
            painter.setPen(QPen(QColor(outline), 2.5 if in_hand else 1))
            painter.setBrush(QColor(theme.WARNING if stage else theme.PANEL))
            painter.drawRect(box)
            if failed:
                painter.drawLine(box.topLeft(), box.bottomRight())
                painter.drawLine(box.bottomLeft(), box.topRight())
            painter.setPen(QColor(theme.MUTED))
            text = f"{bank.name}: {stage}" if stage else bank.name
            if bank.control is Control.BOWL and (self._has_room or in_hand or stage):
                self._name(painter, box.topRight() + QPointF(4, -7), 0, text)  # nothing lies beyond it
            elif self._has_room:
                self._name(painter, QPointF(box.center().x(), box.bottom() + 3), 0.7, text)

    def _draw_switches(self, painter: QPainter) -> None:
        state, nodes = self._player.state, self._player.recording.station.graph.nodes
        by_hand = Control.SWITCHES in self._sitting.by_hand
        wrong = [node for node, _, _ in self._levers.wrong_switches() if by_hand]
        chosen = self._player.selection.index_of("switch")
        for node, point in self._plan.points.items():
            at = self.place_of(node)
            if leg := point.legs.get(int(state.switch_pass[node])):
                toward = self._at(*leg) - at
                painter.setPen(QPen(QColor(theme.INK), 3))
                painter.drawLine(at, at + toward * 16 / max((toward.x() ** 2 + toward.y() ** 2) ** 0.5, 16))
            painter.setPen(QPen(QColor(theme.WARNING), 2.5) if node in wrong else Qt.PenStyle.NoPen)
            painter.setBrush(QColor(theme.CHOSEN) if node == chosen else Qt.BrushStyle.NoBrush)
            painter.drawEllipse(at, 9 * self._size, 9 * self._size)
            painter.setPen(QPen(QColor(theme.INK), 1.5))
            painter.setBrush(QColor(theme.ALARM if self._is_occupied(node) else theme.PAPER))
            painter.drawEllipse(at, 4.5 * self._size, 4.5 * self._size)
            painter.setPen(QColor(theme.MUTED))
            if self._row_px > _SWITCH_NAMES_PX or node in (*wrong[:1], chosen):
                self._name(painter, at + QPointF(5, 7), 1, nodes[node].name)  # the cuts' labels are above

    def _is_occupied(self, node: int) -> bool:
        if self._instruments.is_occupied(self._sitting.readings, node):
            return True
        train = self._sitting.hump_break
        return train is not None and any(
            switch == node and tail_m - SECTION_M <= at_m <= front_m + SECTION_M
            for switch, _, at_m in self._instruments.routes[train.track].switches
            for _, tail_m, front_m in train.vehicles
        )

    def _draw_train(self, painter: QPainter, train: HumpBreak) -> None:
        track = max(self._plan.tracks, key=lambda each: self._instruments.routes.shared_m(train.track, each))
        for index, tail_m, front_m in train.vehicles:
            if front_m > _START_M and tail_m + 0.7 < self._plan.end_m:
                vehicle = self._player.recording.vehicles[index]
                colour = theme.WARNING if vehicle.no_hump else theme.INK if vehicle.traction else theme.ACCENT
                painter.setPen(QPen(QColor(colour), 7, c=Qt.PenCapStyle.FlatCap))
                painter.drawPolyline(self._stretch(track, tail_m + 0.7, front_m))

    def _draw_cut(self, painter: QPainter, reading: Reading) -> None:
        cut, chosen = self._player.recording.cuts[reading.cut], self._player.selection.cut == reading.cut
        colour = theme.ALARM if reading.astray else theme.INK if chosen else theme.ACCENT
        painter.setPen(QPen(QColor(colour), 7, c=Qt.PenCapStyle.FlatCap))
        painter.drawPolyline(line := self._stretch(reading.track, reading.tail_m + 0.7, reading.front_m))
        text = str(cut.number)
        if reading.tail_m > 0 and reading.needs:
            text += f" · {abs(reading.speed_ms) * KMH_PER_MS:.0f}"
        middle = (line[0] + line[-1]) / 2
        painter.drawText(QRectF(middle.x() - 40, middle.y() - 21, 80, 14), Qt.AlignmentFlag.AlignCenter, text)
