"""The trainer's side when nobody sits at the desk: what can be begun."""

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QFrame, QPushButton, QScrollArea, QVBoxLayout, QWidget

from gorka.gui.widgets.basic import label, push_button_for
from gorka.gui.workbench.qt_actions import QtActions
from gorka.language import tr


class HomePage(QScrollArea):
    """It is filled when it is first shown."""

    def __init__(self, actions: QtActions) -> None:
        super().__init__(widgetResizable=True)
        self._actions = actions
        self.buttons: dict[str, QPushButton] = {}
        self.setFrameShape(QFrame.Shape.NoFrame)

    def showEvent(self, event: QShowEvent) -> None:
        if self.buttons:
            return
        rows = QVBoxLayout(content := QWidget())
        about = tr("Work the pushing speed, the switches and the retarders yourself, against the automatic.")
        for heading, note, menu in (
            (tr("Hump desk"), about, "practise"),
            (tr("Lessons"), "", "lesson"),
            (tr("Explain a roll"), "", "explain"),
        ):
            rows.addWidget(label(heading, "heading"))
            if note:
                rows.addWidget(label(note, "muted", wrap=True))
            for action in self._actions.within(menu):
                made = self.buttons[action.objectName()] = push_button_for(action, action.text())
                made.setStyleSheet("text-align: left; padding: 4px 8px")
                rows.addWidget(made)
            rows.addSpacing(6)
        rows.addStretch()
        self.setWidget(content)
