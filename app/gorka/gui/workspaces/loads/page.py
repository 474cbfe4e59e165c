"""All piece loads side by side, each on a card that shows it as it stands at the playhead."""

import math

from PySide6.QtCore import (
    QModelIndex,
    QPersistentModelIndex,
    QPointF,
    QRectF,
    QSize,
    QStringListModel,
    Qt,
    Signal,
)
from PySide6.QtGui import QColor, QFont, QPainter, QPen, QResizeEvent
from PySide6.QtWidgets import QFrame, QListView, QStyle, QStyledItemDelegate, QStyleOptionViewItem

from gorka.gui.model.player import Player
from gorka.gui.views.inspector.wagon_words import lashing_text, shape_name, shift_text
from gorka.gui.widgets import theme
from gorka.gui.widgets.basic import RefreshedOnShow
from gorka.gui.widgets.text import speed_text
from gorka.language import tr
from gorka.model.stock.loading import floor_of
from gorka.model.stock.piece_load import Mishap
from gorka.model.stock.vehicle import Vehicle
from gorka.recording.state.piece_loads import LoadPose, loads_of

Index = QModelIndex | QPersistentModelIndex
_LEAST_WIDTH, _MOST_WIDTH, _MARGIN = 240, 460, 8
_ROOM_M = 1.2  # in the drawing, on either side of a load and its lashings


class LoadsPage(RefreshedOnShow, QListView):
    share = 0.3  # of the window's height
    chosen = Signal(int)  # a vehicle

    def __init__(self, player: Player) -> None:
        super().__init__()
        self._player, self._names = player, QStringListModel(self)
        self.wagons: list[int] = []
        self.stands: list[LoadPose] = []
        self.setModel(self._names)
        self.setItemDelegate(_Card(self))
        self.setFlow(QListView.Flow.LeftToRight)
        self.setUniformItemSizes(True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setEditTriggers(QListView.EditTrigger.NoEditTriggers)
        self.setHorizontalScrollMode(QListView.ScrollMode.ScrollPerPixel)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setToolTip(tr("Click a load to watch its hardest impact."))
        for signal in (self.clicked, self.activated):
            signal.connect(lambda index: self.chosen.emit(self.wagons[index.row()]))
        player.moved.connect(self._refresh)

    def wagon(self, row: int) -> Vehicle:
        return self._player.recording.vehicles[self.wagons[row]]

    def lines(self, row: int) -> tuple[str, str, str, str]:
        """Return a card's heading, its verdict and two lines of detail."""
        wagon, stand = self.wagon(row), self.stands[row]
        assert wagon.load is not None
        name = f"{shape_name(wagon.load.shape)}, {wagon.number}"
        if stand.damage:
            verdict = tr("Tipped over") if stand.damage is Mishap.TIPPED else tr("Damaged")
        elif any(stand.broken):
            verdict = tr("Broke loose")
        elif stand.shifted:
            verdict = tr("Shifted")
        else:
            verdict = tr("Held", sense="a load") if stand.impact_ms else tr("No hard impact")
        if stand.impact_ms:
            verdict = f"{speed_text(stand.impact_ms)} · {verdict}"
        lashings = tr("Lashings: {}", lashing_text(wagon.load, stand))
        return name, verdict, tr("Load: {}", shift_text(stand)), lashings

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self.scheduleDelayedItemsLayout()

    def _refresh(self) -> None:
        if not (self.isVisible() and self._player.is_open):
            return
        loads, time_s = loads_of(self._player.recording), self._player.clock.time_s
        wagons = loads.furthest_first if self._player.is_shift else list(loads.until_s)  # a shift has dozens
        stands = [loads.last(wagon, time_s) for wagon in wagons]
        if (wagons, stands) != (self.wagons, self.stands):
            self.wagons, self.stands = wagons, stands
            if (names := [self.wagon(row).number for row in range(len(wagons))]) != self._names.stringList():
                self._names.setStringList(names)
            self.viewport().update()


class _Card(QStyledItemDelegate):
    def __init__(self, page: LoadsPage) -> None:
        super().__init__(page)
        self._page = page

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        room = self._page.viewport().size()
        width = (room.width() - 2) // max(len(self._page.wagons), 1)
        return QSize(min(max(width, _LEAST_WIDTH), _MOST_WIDTH), room.height())

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        row, line = index.row(), option.fontMetrics.height() + 1
        stand, card = self._page.stands[row], QRectF(option.rect).adjusted(4, 4, -4, -4)
        tint = theme.ALARM if stand.damage or any(stand.broken) else theme.WARNING
        if tint != theme.ALARM and not stand.shifted:
            tint = theme.GOOD if stand.impact_ms else theme.MUTED
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(QColor(theme.ACCENT if option.state & QStyle.StateFlag.State_Selected else theme.LINE))
        painter.setBrush(QColor(theme.PANEL))
        painter.drawRoundedRect(card, 5, 5)
        inner = card.adjusted(_MARGIN, 4, -_MARGIN, -4)
        tops = inner.top(), inner.top() + line, inner.bottom() - 2 * line, inner.bottom() - line
        inks = theme.MUTED, tint, theme.INK, theme.INK
        for place, (text, top, ink) in enumerate(zip(self._page.lines(row), tops, inks, strict=True)):
            font = QFont(option.font)
            font.setBold(place == 1)
            painter.setFont(font)
            painter.setPen(QColor(ink))
            shown = painter.fontMetrics().elidedText(text, Qt.TextElideMode.ElideRight, int(inner.width()))
            painter.drawText(QRectF(inner.left(), top, inner.width(), line), shown)
        if (room := inner.adjusted(0, 2 * line + 3, 0, -2 * line - 3)).height() > line:
            _draw_side(painter, room, self._page.wagon(row), stand, tint)
        painter.restore()


def _draw_side(painter: QPainter, room: QRectF, wagon: Vehicle, stand: LoadPose, tint: str) -> None:
    """Draw a load to scale, in metres up from the floor, with a dashed outline where it was loaded."""
    assert wagon.load is not None
    load, from_m, (half_m, end_m) = wagon.load, wagon.cargo_along_m, floor_of(wagon)
    length_m, _, height_m = load.size_m
    wide_m = max(length_m, 2 * load.anchor_m) + 2 * max(_ROOM_M, abs(stand.shift_m))
    scale = min(room.width() / wide_m, (room.height() - 3) / (height_m + 0.1))
    painter.setClipRect(room)
    painter.translate(room.center().x() - scale * from_m, room.bottom() - 3)
    painter.scale(scale, -scale)

    def use(ink: str, width: float, style: Qt.PenStyle = Qt.PenStyle.SolidLine) -> None:
        pen = QPen(QColor(ink), width, style)
        pen.setCosmetic(True)
        painter.setPen(pen)

    outline, pale = QRectF(-length_m / 2, -height_m / 2, length_m, height_m), QColor(tint)
    pale.setAlpha(70)
    painter.save()
    painter.translate(stand.along_m, stand.up_m)
    painter.rotate(math.degrees(stand.tilt_rad))
    use(tint, 1.5)
    painter.setBrush(pale)
    painter.drawRect(outline)
    painter.restore()
    painter.setBrush(Qt.BrushStyle.NoBrush)
    use(theme.MUTED, 1, Qt.PenStyle.DashLine)
    painter.drawRect(outline.translated(from_m, height_m / 2))
    use(theme.MUTED, 2)
    corners = (-half_m, end_m), (-half_m, 0), (half_m, 0), (half_m, end_m)
    painter.drawPolyline([QPointF(*corner) for corner in corners])
    eye = QPointF(stand.along_m, stand.up_m)
    for way, broken in zip((1, -1), stand.broken, strict=True) if load.lashings else ():
        anchor = QPointF(from_m - way * load.anchor_m, 0)
        use(theme.ALARM if broken else theme.INK, 1.5)
        for start, end in ((anchor, eye), (eye, anchor)):
            painter.drawLine(start, start + (end - start) * (0.3 if broken else 0.5))
