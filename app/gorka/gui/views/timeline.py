"""The timeline: click or drag to seek. Warnings, alarms and bookmarks are marked above it."""

from PySide6.QtCore import QEvent, QPointF, QRect, QRectF, QSize, Qt
from PySide6.QtGui import QColor, QHelpEvent, QMouseEvent, QPainter, QPaintEvent, QPixmap, QResizeEvent
from PySide6.QtWidgets import QSizePolicy, QToolTip, QWidget

from gorka.gui.model.known_events import KnownEvents
from gorka.gui.model.player import Bookmark, Player
from gorka.gui.widgets import theme
from gorka.gui.widgets.icons import bookmark_icon, severity_icon
from gorka.gui.widgets.text import tooltip
from gorka.language import localize, tr
from gorka.recording.recording import Event, Severity

_MARGIN, _MARK, _GROOVE_Y, _HEIGHT = 16, 12, 20, 44  # pixels
_TICK_GAP = 70


class Timeline(QWidget):
    def __init__(self, player: Player) -> None:
        super().__init__()
        self._player, self._clock = player, player.clock
        self._scale: QPixmap | None = None  # all that does not move, drawn once
        self._head_x = 0
        self._dragging = self._resume = False
        self.setAccessibleName(tr("Timeline"))
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
        player.opened.connect(self._forget_scale)
        player.revised.connect(self._forget_scale)
        KnownEvents(player, self).changed.connect(self._forget_scale)
        player.bookmarks_changed.connect(self._forget_scale)
        player.findings_changed.connect(self._forget_scale)
        player.moved.connect(self._move_head)

    def sizeHint(self) -> QSize:
        return QSize(200, _HEIGHT)

    def x_of(self, time_s: float) -> float:
        return _MARGIN + (self.width() - 2 * _MARGIN) * time_s / (self._clock.duration_s or 1.0)

    def time_at(self, x: float) -> float:
        share = (x - _MARGIN) / max(self.width() - 2 * _MARGIN, 1)
        return min(max(share, 0.0), 1.0) * self._clock.duration_s

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() != Qt.MouseButton.LeftButton:
            return
        if bookmarks := self._bookmarks_at(event.position()):
            self._player.stop_at(bookmarks[0][0])
            return
        if marked := self._marks_at(event.position()):
            self._player.go_to(marked[0])
            return
        self._dragging, self._resume = True, self._clock.playing
        self._clock.pause()
        self.mouseMoveEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._dragging:
            self._clock.seek(self.time_at(event.position().x()))

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if self._dragging and self._resume and self._clock.time_s < self._clock.duration_s:
            self._clock.play()
        self._dragging = False

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent) and self._player.has_run:
            at, times = QPointF(event.pos()), self._player.times
            notes = [
                *self._bookmarks_at(at),
                *((each.time_s, localize(each.text)) for each in self._marks_at(at)),
            ]
            lines = [f"{times.text(time_s)}  {note}" for time_s, note in notes[:5]]
            text = "\n".join(lines) or times.text(self.time_at(event.x()))
            QToolTip.showText(event.globalPos(), tooltip(text), self)
            return True
        return super().event(event)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._forget_scale()

    def paintEvent(self, event: QPaintEvent) -> None:
        if self._scale is None or self._scale.devicePixelRatio() != self.devicePixelRatioF():
            self._scale = self._draw_scale()
        with QPainter(self) as painter:
            painter.drawPixmap(0, 0, self._scale)
            if self._player.has_run:
                x = self.x_of(self._clock.time_s)
                _draw_groove(painter, x, theme.ACCENT)
                painter.drawEllipse(QPointF(x, _GROOVE_Y), 6.5, 6.5)

    def _marks_at(self, place: QPointF) -> list[Event]:
        """Return the events whose marks lie under the pointer, the nearest first."""

        def distance(event: Event) -> float:
            return abs(self.x_of(event.time_s) - place.x())

        if place.y() > _MARK + 1:
            return []
        return sorted(
            (event for event in self._player.troubles if distance(event) <= _MARK / 2), key=distance
        )

    def _bookmarks_at(self, place: QPointF) -> list[Bookmark]:
        marks = self._player.bookmarks if place.y() <= _MARK + 1 else ()
        return [mark for mark in marks if abs(self.x_of(mark[0]) - place.x()) <= _MARK / 2]

    def _forget_scale(self) -> None:
        self._scale = None
        self.update()

    def _move_head(self) -> None:
        x = round(self.x_of(self._clock.time_s))
        if x != self._head_x:
            self._head_x = x
            self.update()

    def _draw_scale(self) -> QPixmap:
        picture = QPixmap(self.size() * self.devicePixelRatioF())
        picture.setDevicePixelRatio(self.devicePixelRatioF())
        picture.fill(Qt.GlobalColor.transparent)
        with QPainter(picture) as painter:
            _draw_groove(painter, self.width() - _MARGIN, theme.LINE)
            if self._player.has_run:
                self._draw_ticks(painter)
            # Alarms come last, so that no warning hides one.
            for event in sorted(self._player.troubles, key=lambda event: event.severity is Severity.ALARM):
                severity_icon(event.severity).paint(painter, self._mark_at(event.time_s))
            for time_s, _ in self._player.bookmarks:
                bookmark_icon().paint(painter, self._mark_at(time_s))
        return picture

    def _mark_at(self, time_s: float) -> QRect:
        return QRect(round(self.x_of(time_s) - _MARK / 2), 1, _MARK, _MARK)

    def _draw_ticks(self, painter: QPainter) -> None:
        most = (self.width() - 2 * _MARGIN) / _TICK_GAP
        font = self.font()
        font.setPointSizeF(font.pointSizeF() * 0.85)
        painter.setFont(font)
        painter.setPen(QColor(theme.MUTED))
        for time_s, text in self._player.times.ticks(0, self._clock.duration_s, most):
            x = round(self.x_of(time_s))
            painter.fillRect(x, _GROOVE_Y + 4, 1, 4, QColor(theme.LINE))
            box = QRectF(x - _TICK_GAP / 2, _GROOVE_Y + 8, _TICK_GAP, _HEIGHT - _GROOVE_Y - 8)
            painter.drawText(box, Qt.AlignmentFlag.AlignCenter, text)


def _draw_groove(painter: QPainter, end_x: float, colour: str) -> None:
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(QColor(colour))
    painter.drawRoundedRect(QRectF(_MARGIN, _GROOVE_Y - 2, end_x - _MARGIN, 4), 2, 2)
