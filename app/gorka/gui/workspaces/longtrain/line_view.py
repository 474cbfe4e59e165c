"""The train in 3D. The mouse moves a camera that goes with it."""

from PySide6.QtCore import QPointF
from PySide6.QtGui import QMouseEvent, QWheelEvent
from PySide6.QtWidgets import QWidget

from gorka.gui.storage.settings import recall
from gorka.gui.widgets.text import quality_names
from gorka.gui.widgets.vtk_widget import VtkView
from gorka.language import tr
from gorka.longtrain.trip import TrainCase, TripMoment
from gorka.scene.open_line.scene import Chase, LineScene

_RAD_PER_PX = 0.006


class LineView(VtkView[LineScene]):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self._last_at = QPointF()
        self.setToolTip(tr("Drag to look around, and turn the wheel to come nearer"))
        self.setMinimumSize(240, 160)

    def open(self, case: TrainCase, scale_kn: float) -> None:
        self._close_scene()
        quality = recall("quality", "")
        self.scene = LineScene(self.renderer, case, scale_kn, quality if quality in quality_names() else None)

    def show_moment(self, moment: TripMoment) -> None:
        if self.scene:
            self.scene.moment = moment
            self.update()

    def look_at(self, joint: int | None) -> None:
        """With no joint, see the whole train."""
        if self.scene:
            self._chase(self.scene.whole() if joint is None else self.scene.beside(joint))

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._last_at = event.position()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if event.buttons() and self.scene:
            way, self._last_at = (event.position() - self._last_at) * _RAD_PER_PX, event.position()
            self._chase(self.scene.chase.moved(-way.x(), way.y()))

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        event.accept()

    def wheelEvent(self, event: QWheelEvent) -> None:
        if self.scene:
            self._chase(self.scene.chase.moved(nearer=1.25 ** (event.angleDelta().y() / 120)))

    def _chase(self, chase: Chase) -> None:
        if self.scene:
            self.scene.chase = chase
            self.update()
