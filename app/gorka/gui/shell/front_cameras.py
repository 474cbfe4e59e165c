"""The menu of the open station's loading fronts, each of which has a camera."""

from functools import partial

from PySide6.QtWidgets import QMenu, QWidget

from gorka.formats.tour_spec import FRONT
from gorka.gui.model.replay import Replay
from gorka.gui.views.scene_view import SceneView
from gorka.language import tr
from gorka.scene.cameras.camera import front_cameras


class FrontCameras(QMenu):
    def __init__(self, replay: Replay, view: SceneView, parent: QWidget) -> None:
        super().__init__(tr("Loading front"), parent)
        self._replay, self._view = replay, view
        self.menuAction().setCheckable(True)
        self.menuAction().setVisible(False)
        replay.opened.connect(self._list)
        view.camera_changed.connect(self._show_choice)

    def _list(self) -> None:
        self.clear()
        for camera in front_cameras(self._replay.recording.station):
            action = self.addAction(camera.removeprefix(FRONT).replace("&", "&&"))
            action.setCheckable(True)
            action.setData(camera)
            action.triggered.connect(partial(self._fly, camera))
        self.menuAction().setVisible(not self.isEmpty())
        self._show_choice()

    def _fly(self, camera: str, *_: object) -> None:
        self._view.fly_to_camera(camera)

    def _show_choice(self) -> None:
        for action in self.actions():
            action.setChecked(action.data() == self._view.camera)
        self.menuAction().setChecked(any(action.isChecked() for action in self.actions()))
