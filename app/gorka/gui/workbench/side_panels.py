"""The place beside the scene, where each workspace has its own panel."""

from PySide6.QtCore import QSize, Signal
from PySide6.QtWidgets import QSizePolicy, QStackedWidget, QWidget

from gorka.gui.model.application import AppModel

SIDE_PX = 370


class SidePanels(QStackedWidget):
    wanted_changed = Signal()

    def __init__(self, model: AppModel) -> None:
        super().__init__()
        self._model, self.wanted = model, True
        self._panels: dict[str, QWidget] = {}
        model.workspace_changed.connect(self._show_current)

    def sizeHint(self) -> QSize:
        return QSize(SIDE_PX, 600)

    def add(self, workspace: str, panel: QWidget) -> None:
        self._panels[workspace] = panel
        self.addWidget(panel)
        self._show_current()

    def set_wanted(self, wanted: bool) -> None:
        self.wanted = wanted
        self.wanted_changed.emit()

    def _show_current(self) -> None:
        if shown := self._panels.get(self._model.workspace):
            for panel in self._panels.values():  # a stack is otherwise as large as its largest page
                policy = QSizePolicy.Policy.Preferred if panel is shown else QSizePolicy.Policy.Ignored
                panel.setSizePolicy(policy, policy)
            self.setCurrentWidget(shown)
