"""The colouring of wagons and the light: chosen in the View menu, and kept from scene to scene."""

from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QActionGroup

from gorka.language import tr
from gorka.scene.look import COLOURINGS, LIGHTS, Look

if TYPE_CHECKING:
    from gorka.gui.shell.main_window import MainWindow


class Looks(QObject):
    changed = Signal()

    def __init__(self, window: "MainWindow") -> None:
        super().__init__(window)
        self.look = Look()
        self._view, self._commands = window.stage.view, window.commands
        self._commands.menus["view"].addSeparator()
        colourings = tr("Their own paint"), tr("By type"), tr("By destination"), tr("By load"), tr("By dwell")
        lights = tr("By the clock"), tr("Always day"), tr("Always night")
        self._offer("colour", tr("Colour of wagons"), dict(zip(COLOURINGS, colourings, strict=True)))
        self._offer("light", tr("Light"), dict(zip(LIGHTS, lights, strict=True)))
        self._view.built.connect(self._show)
        self._show()

    def set_look(self, look: Look) -> None:
        if look != self.look:
            self.look = look
            self._show()
            self.changed.emit()

    def _offer(self, field: str, title: str, names: dict[str, str]) -> None:
        menu, group = self._commands.menus["view"].addMenu(title), QActionGroup(self)
        for value, text in names.items():
            action = self._commands.add(menu, f"{field} {value}", text, partial(self._choose, field, value))
            action.setCheckable(True)
            group.addAction(action)

    def _choose(self, field: str, value: str) -> None:
        self.set_look(replace(self.look, **{field: value}))

    def _show(self) -> None:
        for name in (f"colour {self.look.colour}", f"light {self.look.light}"):
            self._commands.actions[name].setChecked(True)
        if self._view.scene:
            self._view.scene.set_look(self.look)
            self._view.update()
