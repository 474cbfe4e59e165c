"""A row of buttons for a choice. Where it has no room, it folds into one button with a menu."""

from collections.abc import Sequence

from PySide6.QtGui import QAction
from PySide6.QtWidgets import QHBoxLayout, QMenu, QToolButton, QWidget

from gorka.window._widgets import action_button


class ChoiceRow(QWidget):
    def __init__(self, name: str, actions: Sequence[QAction], parent: QWidget | None = None) -> None:
        """Folded, it shows the first action that is checked, or else `name`."""
        super().__init__(parent)
        self._name, self._actions = name, actions
        self.buttons = [action_button(action) for action in actions]
        self.folded = QToolButton(popupMode=QToolButton.ToolButtonPopupMode.InstantPopup)
        self.folded.setToolTip(name)
        self.folded.setProperty("role", "folded")
        self.folded.setMenu(menu := QMenu(self))
        menu.addActions(actions)
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.setSpacing(0)
        for button in (*self.buttons, self.folded):
            row.addWidget(button)
        self.folded.hide()
        for text in (name, *(action.text() for action in actions)):  # as wide as its longest, to stay still
            self.folded.setText(text)
            self.folded.setMinimumWidth(max(self.folded.minimumWidth(), self.folded.sizeHint().width()))
        for action in actions:
            action.toggled.connect(self._show_choice)
        self._show_choice()

    def fit(self, room_px: int) -> None:
        folds = sum(button.sizeHint().width() for button in self.buttons) > room_px
        if folds == self.folded.isHidden():
            for button in self.buttons:
                button.setVisible(not folds)
            self.folded.setVisible(folds)

    def _show_choice(self) -> None:
        self.folded.setText(next((each.text() for each in self._actions if each.isChecked()), self._name))
