"""The View menu's cameras and its choices of how the scene and the window look."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import partial
from typing import TypeVar

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QMenu

from gorka.formats.tour_spec import FRONT
from gorka.gui.model.actions import Action, Menu
from gorka.gui.storage import preferences
from gorka.gui.storage.settings import keep, recall
from gorka.gui.views.camera_names import camera_name
from gorka.gui.widgets.text import quality_names
from gorka.gui.workbench.workbench import Workbench
from gorka.language import LANGUAGES, localize, tr
from gorka.scene.cameras.camera import CAMERAS, MOVING_CAMERAS
from gorka.scene.look import COLOURINGS, LIGHTS

_T = TypeVar("_T")


class ViewMenu(QObject):
    preferences_changed = Signal()  # the language or the theme

    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench.window)
        self._bench, self._model, self._view = bench, bench.model, bench.viewport.view
        self._actions, self._camera = bench.model.actions, self._view.camera
        self._actions.add("view/workspaces view/cameras view/pages view/settings view/layout view/look")
        show_diagram = partial(bench.show_page, bench.board.diagram)
        self._actions.add("view/pages", Action("diagram", tr("Track diagram"), show_diagram, "D", "open"))
        self._add_cameras()
        self._add_choices()

    def fill_fronts(self, menu: QMenu) -> None:
        """Keep a menu filled with the cameras of the open station's loading fronts."""
        self._fronts = menu
        menu.menuAction().setCheckable(True)
        menu.menuAction().setVisible(False)
        self._model.player.opened.connect(self._list_fronts)
        self._view.camera_changed.connect(self._check_camera)

    def _add_cameras(self) -> None:
        add, view = self._actions.add, self._view
        for digit, name in enumerate(CAMERAS, 1):
            fly, needs = partial(view.fly_to_camera, name), "run" if name in MOVING_CAMERAS else "open"
            used, title = partial(self._uses, name), camera_name(name)
            add("view/cameras", Action(f"camera {name}", title, fly, str(digit), needs, checked=used))
        add("view/cameras", Menu("fronts", tr("Loading front")), Menu("moves", tr("Move the camera")))
        add(
            "moves/all",
            Action("zoom in", tr("Zoom in"), partial(view.zoom, 1), "+ =", "open"),
            Action("zoom out", tr("Zoom out"), partial(view.zoom, -1), "-", "open"),
        )
        for key, right, down, pan, orbit in (
            ("Left", -1, 0, tr("Pan left"), tr("Turn left")),
            ("Right", 1, 0, tr("Pan right"), tr("Turn right")),
            ("Up", 0, -1, tr("Pan ahead"), tr("Look from higher")),
            ("Down", 0, 1, tr("Pan back"), tr("Look from lower")),
        ):
            add(
                "moves/all",
                Action(f"pan {key}", pan, partial(view.nudge, right, down, False), f"Ctrl+{key}", "open"),
                Action(f"orbit {key}", orbit, partial(view.nudge, right, down, True), f"Alt+{key}", "open"),
            )

    def _add_choices(self) -> None:
        view, model, theme, language = self._view, self._model, preferences.theme(), preferences.language()
        view.set_quality(kept if (kept := recall("quality", "")) in quality_names() else None)
        colours = tr("Their own paint"), tr("By type"), tr("By destination"), tr("By load"), tr("By dwell")
        lights = tr("By the clock"), tr("Always day"), tr("Always night")
        self._actions.add("view/settings", Menu("quality", tr("Quality")), Menu("theme", tr("Theme")))
        self._actions.add("view/settings", Menu("language", "Language / Язык"))
        self._actions.add("view/look", Menu("colour", tr("Colour of wagons")), Menu("light", tr("Light")))
        self._offer("quality", quality_names(), lambda: view.quality, self._set_quality)
        self._offer("theme", preferences.theme_names(), lambda: theme, self._prefer)
        self._offer("language", LANGUAGES, lambda: language, self._prefer)
        self._offer(
            "colour", dict(zip(COLOURINGS, colours, strict=True)), lambda: model.look.colour, self._look
        )
        self._offer("light", dict(zip(LIGHTS, lights, strict=True)), lambda: model.look.light, self._look)

    def _offer(
        self, name: str, texts: Mapping[_T, str], now: Callable[[], _T], choose: Callable[[str, _T], object]
    ) -> None:
        def action(value: _T) -> Action:
            def do() -> None:
                if value != now():
                    choose(name, value)

            return Action(f"{name} {value}", texts[value], do, checked=lambda: value == now(), group=name)

        self._actions.add(f"{name}/all", *map(action, texts))

    def _set_quality(self, name: str, quality: str | None) -> None:
        keep(name, quality)
        self._view.set_quality(quality)

    def _prefer(self, name: str, value: str) -> None:
        if self._bench.work.busy and self._model.player.is_open:
            self._bench.complain(tr("Wait for the work in hand to end, or cancel it."))
        else:
            keep(name, value)
            self.preferences_changed.emit()

    def _look(self, name: str, value: str) -> None:
        self._model.set_look(replace(self._model.look, **{name: value}))

    def _uses(self, camera: str) -> bool:
        return self._view.camera == camera

    def _list_fronts(self) -> None:
        self._fronts.clear()
        for front in self._model.player.recording.station.fronts:
            camera, text = FRONT + front.name, localize(front.name).replace("&", "&&")
            action = self._fronts.addAction(text, partial(self._view.fly_to_camera, camera))
            action.setCheckable(True)
            action.setData(camera)
        self._fronts.menuAction().setVisible(not self._fronts.isEmpty())
        self._check_camera()

    def _check_camera(self) -> None:
        for action in self._fronts.actions():
            action.setChecked(self._uses(action.data()))
        self._fronts.menuAction().setChecked(any(action.isChecked() for action in self._fronts.actions()))
        if self._view.camera != self._camera:  # this is called for every move of the mouse in a drag
            self._camera = self._view.camera
            self._actions.refresh()
