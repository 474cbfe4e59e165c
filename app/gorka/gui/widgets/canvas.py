"""What plans and diagrams share: a picture drawn once, and a mouse that moves it."""

from PySide6.QtCore import QEvent, QPointF, Qt
from PySide6.QtGui import (
    QContextMenuEvent,
    QFont,
    QHelpEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QPixmap,
    QResizeEvent,
    QWheelEvent,
)
from PySide6.QtWidgets import QApplication, QToolTip, QWidget

from gorka.gui.model.player import Player
from gorka.gui.widgets import theme
from gorka.gui.widgets.text import tooltip

_ZOOM_PER_NOTCH, _NOTCH = 1.3, 120


class CachedPicture(QWidget):
    """A subclass draws what stands still in `draw_still`, which is kept, and the rest in `draw_live`."""

    def __init__(self, name: str) -> None:
        super().__init__()
        self._still: QPixmap | None = None
        self._last_at: QPointF | None = None  # while the button is down
        self._dragged = False
        self.setAccessibleName(name)
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.setMinimumHeight(110)
        font = QFont(self.font())
        font.setPixelSize(11)
        self.setFont(font)

    def draw_still(self, painter: QPainter) -> None:
        raise NotImplementedError

    def draw_live(self, painter: QPainter) -> None:
        raise NotImplementedError

    def pan(self, by: QPointF) -> None:
        """A picture that always fits need not move."""

    def zoom(self, factor: float, at: QPointF) -> None:
        """Nor need it grow."""

    def choose_at(self, at: QPointF, seek: bool) -> None:
        raise NotImplementedError

    def tip_at(self, at: QPointF) -> str:
        raise NotImplementedError

    def redraw(self) -> None:
        self._still = None
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        ratio = self.devicePixelRatioF()
        if self._still is None or self._still.devicePixelRatio() != ratio:
            still = QPixmap(self.size() * ratio)
            still.setDevicePixelRatio(ratio)
            still.fill(theme.PAPER)
            with QPainter(still) as painter:
                painter.setFont(self.font())
                self.draw_still(painter)
            self._still = still
        with QPainter(self) as painter:
            painter.drawPixmap(0, 0, self._still)
            self.draw_live(painter)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.redraw()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self._last_at, self._dragged = event.position(), False

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._last_at is None:
            return
        by = event.position() - self._last_at
        if self._dragged or by.manhattanLength() >= QApplication.startDragDistance() / 2:
            self._last_at, self._dragged = event.position(), True
            self.setCursor(Qt.CursorShape.ClosedHandCursor)
            self.pan(by)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        clicked = self._last_at is not None and not self._dragged
        self._last_at = None
        self.unsetCursor()
        if clicked:
            self.choose_at(event.position(), seek=True)

    def wheelEvent(self, event: QWheelEvent) -> None:
        self.zoom(_ZOOM_PER_NOTCH ** (event.angleDelta().y() / _NOTCH), event.position())

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent):
            text = self.tip_at(QPointF(event.pos()))
            QToolTip.showText(event.globalPos(), text and tooltip(text), self)
            return True
        return super().event(event)


class Canvas(CachedPicture):
    """It shows a run, and a right click offers orders about what is there."""

    def __init__(self, player: Player, name: str) -> None:
        super().__init__(name)
        self._player = player

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        self.choose_at(QPointF(event.pos()), seek=False)
        self._player.menu_wanted.emit(event.globalPos())
