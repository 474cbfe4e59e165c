"""Which of the kinds of work the window is set up for. Each has its own panel beside the scene."""

from PySide6.QtCore import QSize, Signal
from PySide6.QtWidgets import QSizePolicy, QStackedWidget, QWidget

from gorka.language import tr

DISPATCHER, TRAINER, PRESENTER, ANALYST = "dispatcher", "trainer", "presenter", "analyst"


def workspace_names() -> dict[str, str]:
    return {
        DISPATCHER: tr("Dispatcher"),
        TRAINER: tr("Trainer"),
        PRESENTER: tr("Presenter"),
        ANALYST: tr("Analyst"),
    }


class Workspaces(QStackedWidget):
    changed = Signal()

    def __init__(self, panel: QWidget) -> None:
        super().__init__()
        self.current = DISPATCHER
        self._sides: dict[str, QWidget] = {}
        self.set_side(DISPATCHER, panel)

    def sizeHint(self) -> QSize:
        return QSize(370, 600)

    def set_side(self, name: str, side: QWidget) -> None:
        self._sides[name] = side
        self.addWidget(side)
        self._show_side()

    def switch_to(self, name: str) -> None:
        if name != self.current:
            self.current = name
            self._show_side()
            self.changed.emit()

    def _show_side(self) -> None:
        shown = self._sides.get(self.current, self._sides[DISPATCHER])
        for side in self._sides.values():  # a stack is otherwise as large as its largest page
            policy = QSizePolicy.Policy.Preferred if side is shown else QSizePolicy.Policy.Ignored
            side.setSizePolicy(policy, policy)
        self.setCurrentWidget(shown)
