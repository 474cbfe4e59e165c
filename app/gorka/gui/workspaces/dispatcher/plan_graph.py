"""The plan-graph: tracks, the hump, shunters, crews, accumulation and loading fronts against time."""

from bisect import bisect_right
from collections.abc import Iterator
from functools import cached_property
from itertools import pairwise

from PySide6.QtCore import QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QColor, QPainter, QPen, QResizeEvent, QShowEvent, QWheelEvent

from gorka.analysis.plan_graph.bars import Bar, BarKind, PlanRow, RowKind
from gorka.analysis.plan_graph.rows import plan_rows
from gorka.gui.model.player import Player
from gorka.gui.model.selection import Choice, Topic
from gorka.gui.widgets import theme
from gorka.gui.widgets.canvas import Canvas
from gorka.gui.widgets.text import capitalized
from gorka.gui.workspaces.dispatcher.bars import bar_tip, draw_bar, outline
from gorka.gui.workspaces.dispatcher.plan_sheet import NAMES_PX, RULER_PX, Band, PlanGraphLayout
from gorka.language import localize, tr
from gorka.model.messages import Message
from gorka.scene.picking import Pick

_TICK_GAP_PX, _COUNT_PX, _LEVEL_GAP_PX = 64, 22, 90
_SCROLL_PER_ANGLE = 0.4
_PAST_SHARE = 0.2  # of the page that is turned to when the playhead leaves the view


class PlanGraph(Canvas):
    """Its rows are made when it is first looked at."""

    redrawn = Signal()

    def __init__(self, player: Player) -> None:
        super().__init__(player, tr("Plan-graph"))
        self._earlier: PlanGraphLayout | None = None
        self._cursor_x = 0
        self._clicked: PlanRow | None = None
        player.opened.connect(self._open)
        player.moved.connect(self._follow)
        player.selection.changed.connect(self._reveal)

    @cached_property
    def sheet(self) -> PlanGraphLayout:
        sheet = PlanGraphLayout(
            plan_rows(self._player.recording), self._player.clock.duration_s, self._earlier
        )
        sheet.size, self._earlier = self.size(), None
        return sheet

    def redraw(self) -> None:
        super().redraw()
        self.redrawn.emit()

    def pan(self, by: QPointF) -> None:
        sheet = self.sheet
        sheet.look(sheet.from_s - by.x() / sheet.px_per_s, sheet.span_s)
        self.scroll_to(sheet.scrolled - round(by.y()))

    def scroll_to(self, scrolled: int) -> None:
        self.sheet.scroll(scrolled)
        self.redraw()

    def zoom(self, factor: float, at: QPointF | None = None) -> None:
        sheet = self.sheet
        fixed_s = self._player.clock.time_s if at is None else sheet.time_at(at.x())
        sheet.zoom(factor, min(max(fixed_s, sheet.from_s), sheet.to_s))
        self.redraw()

    def fit(self) -> None:
        self.sheet.look(0.0, self.sheet.duration_s)
        self.redraw()

    def choose_at(self, at: QPointF, seek: bool) -> None:
        player, band, bar = self._player, self.sheet.band_at(at.y()), self.sheet.bar_at(at)
        self._clicked = row = band.row if band else None
        if bar and row:
            choice = self._choice_of(bar) or self._choice_of_row(row)
            if seek:
                player.stop_at(bar.start_s, choice)
            else:
                player.selection.choose(choice)
        elif at.x() >= NAMES_PX:
            if seek:
                player.clock.seek(self.sheet.time_at(at.x()))
        elif row and (choice := self._choice_of_row(row)):
            player.point_out(choice)
        elif band and row is None and seek:
            self.sheet.fold(band.group)
            self.redraw()

    def tip_at(self, at: QPointF) -> str:
        band, time_s = self.sheet.band_at(at.y()), self.sheet.time_at(at.x())
        if bar := self.sheet.bar_at(at):
            return bar_tip(self._player, bar)
        if at.x() < NAMES_PX:
            return localize(band.row.name) if band and band.row else ""
        moment = self._player.times.text(time_s)
        if band and (row := band.row) and row.curve:
            count = row.curve[bisect_right(row.curve, time_s, key=lambda step: step[0]) - 1][1]
            if row.kind is RowKind.STORE:
                return tr("{}: {} t in the store, of the limit of {} t", moment, count, row.norm)
            return tr("{}: {:wagon|wagons} for {}, of the norm of {}", moment, count, row.name, row.norm)
        return moment

    def wheelEvent(self, event: QWheelEvent) -> None:
        if event.modifiers() & Qt.KeyboardModifier.ControlModifier or event.position().y() < RULER_PX:
            super().wheelEvent(event)
        else:
            self.pan(QPointF(event.angleDelta()) * _SCROLL_PER_ANGLE)

    def resizeEvent(self, event: QResizeEvent) -> None:
        if self._player.is_shift:
            self.sheet.size = self.size()
            self.sheet.scroll(self.sheet.scrolled)
            self._reveal()
            self.redraw()

    def showEvent(self, event: QShowEvent) -> None:
        self._follow()
        self._reveal()
        self.redraw()

    def draw_still(self, painter: QPainter) -> None:
        sheet, width = self.sheet, self.width()
        ticks = self._player.times.ticks(sheet.from_s, sheet.to_s, (width - NAMES_PX) / _TICK_GAP_PX)
        painter.setPen(QColor(theme.MUTED))
        for time_s, text in ticks:
            x = round(sheet.x_of(time_s))
            painter.fillRect(x, RULER_PX - 4, 1, self.height(), theme.LINE)
            painter.drawText(QRectF(x - 40, 0, 80, RULER_PX - 3), Qt.AlignmentFlag.AlignCenter, text)
        for band in sheet.bands_seen():
            painter.setClipRect(0, RULER_PX, width, self.height())
            self._draw_name(painter, band)
            painter.setClipRect(self._field)
            for bar, box in sheet.boxes(band):
                draw_bar(painter, box, bar, self._text_of(band, bar))
            if band.row and band.row.curve:
                self._draw_curve(painter, band, band.row)

    def draw_live(self, painter: QPainter) -> None:
        painter.setClipRect(self._field)
        for band in self.sheet.bands_seen() if self._player.selection.pick else ():
            for bar, box in self.sheet.boxes(band):
                if self._is_chosen(bar):
                    outline(painter, box)
        painter.setClipRect(NAMES_PX - 5, 0, self.width(), self.height())
        x = round(self.sheet.x_of(self._player.clock.time_s))
        painter.fillRect(x - 1, RULER_PX, 2, self.height(), theme.ACCENT)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(QColor(theme.ACCENT))
        painter.drawPolygon(
            [QPointF(x - 5, RULER_PX - 5), QPointF(x + 5, RULER_PX - 5), QPointF(x, RULER_PX + 2)]
        )

    @property
    def _field(self) -> QRectF:
        return QRectF(NAMES_PX, RULER_PX, self.width() - NAMES_PX, self.height() - RULER_PX)

    def _draw_name(self, painter: QPainter, band: Band) -> None:
        top, row = self.sheet.y_of(band), band.row
        box = QRectF(0, top, self.width(), band.height)
        if row is None:
            folded = band.group in self.sheet.folded
            count = f" ({len(self.sheet.groups[band.group])})" * folded
            text, indent = f"{'▸' if folded else '▾'} {capitalized(band.group)}{count}", 6
            painter.fillRect(box, theme.PANEL)
        else:
            text, indent = localize(row.name), 6 if len(self.sheet.groups[band.group]) == 1 else 18
            chosen = self._player.selection.pick and self._choice_of_row(row) == self._player.selection.pick
            painter.fillRect(0, top, NAMES_PX, band.height, theme.CHOSEN if chosen else theme.PAPER)
            painter.fillRect(0, top + band.height - 1, self.width(), 1, theme.PANEL)
            text = painter.fontMetrics().elidedText(text, Qt.TextElideMode.ElideMiddle, NAMES_PX - indent - 2)
        painter.setPen(QColor(theme.INK if row else theme.MUTED))
        painter.drawText(box.adjusted(indent, 0, 0, 0), Qt.AlignmentFlag.AlignVCenter, text)

    def _draw_curve(self, painter: QPainter, band: Band, row: PlanRow) -> None:
        sheet, base = self.sheet, self.sheet.y_of(band) + band.height - 1
        scale = (band.height - 4) / max(row.norm, *(count for _, count in row.curve), 1)
        counts, free_x = [], NAMES_PX
        for (start_s, count), (end_s, _) in pairwise(row.curve):
            if count and end_s > sheet.from_s and start_s < sheet.to_s:
                left, right = (
                    round(sheet.x_of(s)) for s in (max(start_s, sheet.from_s), min(end_s, sheet.to_s))
                )
                painter.fillRect(
                    QRectF(left, base - count * scale, right - left, count * scale), theme.GATHERED
                )
                # A store's level changes by the bite, so it is written at intervals.
                if left >= free_x if row.kind is RowKind.STORE else right - left >= _COUNT_PX:
                    counts.append((left + 3, str(count)))
                    free_x = left + _LEVEL_GAP_PX
        painter.setPen(QColor(theme.INK))
        for x, text in counts:
            painter.drawText(x, base - 2, text)
        painter.setPen(QPen(QColor(theme.MUTED), 1, Qt.PenStyle.DotLine))
        painter.drawLine(NAMES_PX, y := round(base - row.norm * scale), self.width(), y)

    def _text_of(self, band: Band, bar: Bar) -> str:
        """A stay counts its wagons. Off its track, a bar must say which train it is about."""
        name = localize(bar.label)
        if bar.kind is BarKind.STAY:
            wagons = sum(not self._player.recording.vehicles[each].traction for each in bar.vehicles)
            return ", ".join(filter(None, (name, tr("{:wagon|wagons}", wagons) if wagons else "")))
        about = bar.label.args if isinstance(bar.label, Message) else (bar.label,)
        named = (band.row and band.row.kind is RowKind.TRACK) or bar.train in ("", *about)
        return name if named else f"{bar.train} {name}"

    def _choice_of(self, bar: Bar) -> Choice | None:
        if bar.activity is not None:
            return Topic("activity", bar.activity)
        return self._player.train_topic(bar.train)

    def _choice_of_row(self, row: PlanRow) -> Choice | None:
        if row.kind is RowKind.ENGINE:
            return Pick("vehicle", self._player.shift.engines[row.name][0])
        return None if row.track is None else Topic("track", row.track)

    def _is_chosen(self, bar: Bar) -> bool:
        pick, player = self._player.selection.pick, self._player
        if pick is None or pick.kind not in ("activity", "train", "vehicle"):
            return False
        if pick.kind == "activity":
            operation_of = player.index.operation_of
            return bar.activity is not None and operation_of[bar.activity] == operation_of[pick.index]
        if pick.kind == "train":
            return bar.train == player.shift.trains[pick.index].number
        return pick.index in bar.vehicles

    def _chosen_rows(self) -> Iterator[PlanRow]:
        sheet, now_s = self.sheet, self._player.clock.time_s
        rows = [row for rows in sheet.groups.values() for row in rows]
        yield from (row for row in rows if self._choice_of_row(row) == self._player.selection.pick)
        for row in sorted(rows, key=lambda row: row is not self._clicked):
            if any(b.start_s <= now_s <= b.end_s and self._is_chosen(b) for b in (*row.bars, *row.behind)):
                yield row

    def _open(self) -> None:
        earlier = vars(self).pop("sheet", self._earlier)
        self._earlier, self._clicked = earlier if self._player.resumed else None, None
        self.redraw()

    def _reveal(self) -> None:
        if self.isVisible() and self._player.is_shift:
            if self._player.selection.pick and (row := next(self._chosen_rows(), None)):
                self.sheet.reveal(row)
            self.redraw()

    def _follow(self) -> None:
        """Turn the page when the playhead leaves it, unless the user has looked away while it plays."""
        if not (self.isVisible() and self._player.is_shift):
            return
        sheet, clock = self.sheet, self._player.clock
        was_seen = NAMES_PX <= self._cursor_x <= self.width() and self._last_at is None
        if not sheet.from_s <= clock.time_s <= sheet.to_s and (was_seen or not self.underMouse()):
            sheet.look(clock.time_s - _PAST_SHARE * sheet.span_s, sheet.span_s)
            self.redraw()
        if (x := round(sheet.x_of(clock.time_s))) != self._cursor_x:
            self._cursor_x = x
            self.update()
