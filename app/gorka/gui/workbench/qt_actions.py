"""Qt's actions for those of the registry, for menus and buttons. Each is made when it is first asked for."""

from PySide6.QtGui import QAction, QActionGroup, QKeySequence
from PySide6.QtWidgets import QWidget

from gorka.gui.model.actions import ActionRegistry
from gorka.gui.widgets.icons import icon


class QtActions(dict[str, QAction]):
    def __init__(self, registry: ActionRegistry, window: QWidget) -> None:
        super().__init__()
        self._registry, self._window = registry, window
        self._groups: dict[str, QActionGroup] = {}
        self._enabled: set[str] = set()
        registry.changed.connect(self._refresh)

    def __missing__(self, name: str) -> QAction:
        action = self._registry.all[name]
        self[name] = made = QAction(action.text, self._window)
        made.setObjectName(name)
        made.setShortcuts([QKeySequence(key) for key in action.keys.split()])
        made.setCheckable(action.checked is not None)
        made.setEnabled(name in self._enabled)
        made.setAutoRepeat(action.repeats)
        if action.keys:
            keys = made.shortcut().toString(QKeySequence.SequenceFormat.NativeText)
            made.setToolTip(action.tip or f"{action.text} ({keys})")
        if action.icon:
            made.setIcon(icon(action.icon))
        made.setIconVisibleInMenu(False)
        if action.group:
            if action.group not in self._groups:
                self._groups[action.group] = QActionGroup(self._window)
            self._groups[action.group].addAction(made)
        made.triggered.connect(lambda: self._registry.trigger(name))
        self._window.addAction(made)  # its keys then work when the menu bar is hidden
        return made

    def within(self, menu: str) -> list[QAction]:
        return [self[action.name] for action in self._registry.within(menu)]

    def _refresh(self) -> None:
        before, self._enabled = self._enabled, self._registry.enabled()
        for name in (before ^ self._enabled) & self.keys():
            self[name].setEnabled(name in self._enabled)
        for name, action in self._registry.all.items():
            if action.checked and name in self:
                self[name].setChecked(action.checked())
