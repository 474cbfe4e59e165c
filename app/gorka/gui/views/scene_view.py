"""The 3D view: it hosts the scene, and turns the mouse into moves of the camera and picks."""

from time import monotonic

from PySide6.QtCore import QEvent, QPointF, Qt, Signal
from PySide6.QtGui import QCloseEvent, QImage, QMouseEvent, QNativeGestureEvent, QWheelEvent
from PySide6.QtWidgets import QApplication, QWidget

from gorka.gui.model.player import Player
from gorka.gui.model.subjects import chosen_place, chosen_vehicles
from gorka.gui.views.site_job import SiteJob
from gorka.gui.widgets.vtk_widget import VtkView
from gorka.scene.cameras.camera import WATCHING_CAMERAS
from gorka.scene.cameras.pose import Aim, Pose
from gorka.scene.drawing.mesh import eased
from gorka.scene.picking import Pick
from gorka.scene.scene import Scene

_ZOOM_PER_NOTCH = 1.25
_NOTCH = 120  # Qt's units of wheel angle
_KEY_STEP_PX = 60
_ORBIT_KEYS = Qt.KeyboardModifier.ControlModifier | Qt.KeyboardModifier.ShiftModifier
_EMPTY = (0.91, 0.93, 0.95)
_FLIGHT_S = 1.2
_BUILDING_S = 0.006  # into the update of a frame, after which new tiles wait for the next frames


class SceneView(VtkView[Scene]):
    camera_changed = Signal()
    built = Signal()  # `scene` has been made anew
    closing = Signal()
    point_clicked = Signal(int)  # a control point, in RV-mode

    def __init__(self, player: Player, parent: QWidget) -> None:
        super().__init__(parent)
        self._player = player
        self.quality: str | None = None
        self.renderer.SetBackground(*_EMPTY)
        self._pressed_at: QPointF | None = None  # while it may still be a click
        self._last_at: QPointF | None = None  # while a button is down
        self._closed = False
        self._flight: tuple[Pose, float, Aim] | None = None  # from where, since when, and to what
        self._site_job = SiteJob(player, self)
        self._site_job.finished.connect(self._show_state)
        self.frameSwapped.connect(self._site_job.begin)
        self.frameSwapped.connect(self._finish_picture)
        self.frameSwapped.connect(self._fly_on)
        player.opened.connect(self._open)
        player.revised.connect(self._revise)
        player.moved.connect(self._show_state)
        player.selection.changed.connect(self._show_selection)
        player.sought.connect(self._bring_into_view)

    @property
    def camera(self) -> str | None:
        """The named camera in use, or None once the user has moved away from it."""
        return self.scene.camera.name if self.scene else None

    @property
    def size_px(self) -> tuple[int, int]:
        """The size of the picture, in the pixels of the screen."""
        size = self.size() * self.devicePixelRatioF()
        return size.width(), size.height()

    def use_camera(self, name: str) -> None:
        self.jump_to(self._aim_of(name))

    def jump_to(self, aim: Aim) -> None:
        if self.scene:
            self.scene.camera.aim(aim)
            self.show_camera_move()

    @property
    def flying(self) -> bool:
        return self._flight is not None

    def fly_to_camera(self, name: str) -> None:
        self.fly_to(self._aim_of(name))

    def fly_to(self, aim: Aim) -> None:
        if self.scene:
            start = self.scene.camera.pose
            self.scene.camera.aim(aim)
            self.scene.camera.fly(start, 0.0)
            self._flight = start, monotonic(), aim
            self.show_camera_move()

    def show_camera_move(self) -> None:
        """Tell of a move of the camera, and draw it."""
        self.camera_changed.emit()
        self.update()

    def set_quality(self, quality: str | None) -> None:
        self.quality = quality
        if self.scene:
            aim = self.scene.camera.present_aim()
            self._build()
            self._show_selection()
            self.scene.camera.aim(aim)
            self.show_camera_move()

    def zoom(self, notches: float, at: QPointF | None = None) -> None:
        if self.scene:
            self.scene.camera.zoom(_ZOOM_PER_NOTCH**notches, None if at is None else self._pixel(at))
            self.show_camera_move()

    def nudge(self, right: int, down: int, orbit: bool) -> None:
        """Pan or orbit by one press of a key."""
        middle = QPointF(self.rect().center())
        self._drag(middle, middle - QPointF(right, down) * _KEY_STEP_PX, orbit)

    def whole_picture(self) -> QImage:
        """Return the picture with all its detail, even if some was put off to later frames."""
        picture = self.grabFramebuffer()
        while self.scene and self.scene.budget.put_off:
            picture = self.grabFramebuffer()
        return picture

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._pressed_at = self._last_at = event.position()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._last_at is None or not event.buttons():
            return
        at = event.position()
        if self._pressed_at is not None:
            if (at - self._pressed_at).manhattanLength() < QApplication.startDragDistance() / 2:
                return
            self._pressed_at = None
            self.setCursor(Qt.CursorShape.ClosedHandCursor)
        orbit = event.buttons() != Qt.MouseButton.LeftButton or bool(event.modifiers() & _ORBIT_KEYS)
        self._drag(self._last_at, at, orbit)
        self._last_at = at

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        clicked = self._pressed_at is not None
        self._pressed_at = self._last_at = None
        self.unsetCursor()
        asks = event.button() == Qt.MouseButton.RightButton and self._player.is_shift
        if clicked and self.scene and (asks or event.button() == Qt.MouseButton.LeftButton):
            self._choose_at(*self._pixel(event.position()))
            if asks:  # not in `contextMenuEvent`, which on some systems comes before a drag
                self._player.menu_wanted.emit(event.globalPosition().toPoint())

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        """Follow the wagon that the first click chose, or else zoom in as a map does."""
        if event.button() != Qt.MouseButton.LeftButton:
            self.mousePressEvent(event)
        elif self._player.selection.vehicle is None:
            self.zoom(3, event.position())
        else:
            self.use_camera("follow")

    def wheelEvent(self, event: QWheelEvent) -> None:
        self.zoom(event.angleDelta().y() / _NOTCH, event.position())

    def event(self, event: QEvent) -> bool:
        if (
            isinstance(event, QNativeGestureEvent)
            and event.gestureType() == Qt.NativeGestureType.ZoomNativeGesture
        ):
            self.zoom(event.value() * 5, event.position())  # a pinch on a touchpad
            return True
        return super().event(event)

    def closeEvent(self, event: QCloseEvent) -> None:
        if not self._closed:  # VTK closes it once more, when the window is already gone
            self._closed = True
            self.closing.emit()
        self._site_job.stop()
        super().closeEvent(event)

    def _choose_at(self, x: int, y: int) -> None:
        """In RV-mode a switch or a retarder is a piece of track too."""
        assert self.scene
        pick = self.scene.pick(x, y)
        point = None if pick and pick.kind == "vehicle" else self.scene.pick_point(x, y)
        self._player.selection.choose(pick)
        if point is not None:
            self.point_clicked.emit(point)

    def _aim_of(self, name: str) -> Aim:
        return Aim(name, self._vehicle() if name in WATCHING_CAMERAS else None)

    def _fly_on(self) -> None:
        """Each frame asks for the next, so a flight needs no timer. Any other move ends it."""
        if self._flight and self.scene and self.scene.camera.aimed is self._flight[2]:
            start, began_s, _ = self._flight
            self.scene.camera.fly(start, eased((monotonic() - began_s) / _FLIGHT_S))
            self.update()
            if self.scene.camera.flying:
                return
        self._flight = None

    def _finish_picture(self) -> None:
        if self.scene and self.scene.budget.put_off:
            self.update()

    def _pixel(self, at: QPointF) -> tuple[int, int]:
        """VTK counts device pixels, from the bottom."""
        ratio = self.devicePixelRatioF()
        return round(at.x() * ratio), round((self.height() - 1 - at.y()) * ratio)

    def _drag(self, start: QPointF, end: QPointF, orbit: bool) -> None:
        if self.scene:
            if orbit:
                self.scene.camera.orbit(end.x() - start.x(), start.y() - end.y())
            else:
                self.scene.camera.pan(self._pixel(start), self._pixel(end))
            self.show_camera_move()

    def _open(self) -> None:
        before = self.scene.camera if self.scene and self._player.resumed else None
        self._build()
        if before and self.scene:
            self.scene.camera.stand_as(before)
            self.show_camera_move()
        elif self._player.is_shift:
            self.use_camera("follow")
        else:
            self.use_camera("hump" if self._player.recording.cuts else "overview")

    def _revise(self) -> None:
        if self.scene:
            self.scene.revise(self._player.recording)

    def _vehicle(self) -> int | None:
        """Return the vehicle that stands for what is chosen: the driven one of a move, or a train's first."""
        player, activity = self._player, self._player.selection.index_of("activity")
        if player.selection.vehicle is not None:
            return player.selection.vehicle
        # A reception begins before its train is in the station.
        coming = () if activity is None else player.shift.activities[activity].vehicles
        return next(iter(chosen_vehicles(player) or coming), None)

    def _build(self) -> None:
        self._close_scene()
        self.scene = Scene(self.renderer, self._player.recording, self.quality, self._player.prepared)
        self.scene.budget.frame_s = _BUILDING_S
        self.scene.show(self._player.state)
        self.built.emit()

    def _show_state(self) -> None:
        if self.scene:
            self.scene.show(self._player.state)
            self.update()

    def _show_selection(self) -> None:
        if self.scene:
            pick, vehicle = self._player.selection.pick, self._vehicle()
            if not isinstance(pick, Pick):
                pick = None if vehicle is None else Pick("vehicle", vehicle)
            self.scene.select(pick, self._player.selection.cut)
            # In a shift, the camera goes back to finding the action by itself.
            lets_go = self._player.is_shift or self.camera == "tower"
            if self.camera in WATCHING_CAMERAS and (vehicle is not None or lets_go):
                self.scene.camera.follow(vehicle)
            self.update()

    def _bring_into_view(self) -> None:
        self._show_selection()
        followed = self.camera in WATCHING_CAMERAS and self._vehicle() is not None
        if self.scene and not followed and (place := chosen_place(self._player)) is not None:
            self.scene.camera.look_at(place)
            self.show_camera_move()
