"""The trainer's side when nobody sits at the desk: what can be begun."""

from collections.abc import Mapping

from PySide6.QtGui import QAction, QShowEvent
from PySide6.QtWidgets import QFrame, QPushButton, QScrollArea, QVBoxLayout, QWidget

from gorka.gui.widgets.basic import button, label
from gorka.language import tr


class HomePage(QScrollArea):
    """It is filled when it is first shown."""

    def __init__(self, actions: Mapping[str, QAction]) -> None:
        super().__init__(widgetResizable=True)
        self._actions = actions
        self.buttons: dict[str, QPushButton] = {}
        self.setFrameShape(QFrame.Shape.NoFrame)

    def showEvent(self, event: QShowEvent) -> None:
        if self.buttons:
            return
        rows = QVBoxLayout(content := QWidget())
        lessons = [name for name in self._actions if name.startswith("lesson ")]
        about = tr("Work the pushing speed, the switches and the retarders yourself, against the automatic.")
        for heading, note, names in (
            (tr("Hump desk"), about, ("take desk", "practice", "judge saved")),
            (tr("Lessons"), "", (*lessons, "open lesson")),
            (tr("Explain a roll"), "", ("forces", "energy", "intervals", "roll again", "check")),
        ):
            rows.addWidget(label(heading, "heading"))
            if note:
                rows.addWidget(label(note, "muted", wrap=True))
            for name in names:
                action = self._actions[name]
                made = self.buttons[name] = button(action.text(), action.trigger)
                made.setEnabled(action.isEnabled())
                made.setStyleSheet("text-align: left; padding: 4px 8px")
                action.enabledChanged.connect(made.setEnabled)
                rows.addWidget(made)
            rows.addSpacing(6)
        rows.addStretch()
        self.setWidget(content)
