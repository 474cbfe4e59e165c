"""A row of buttons for a choice. Where it has no room, it folds into one button with a menu."""

from collections.abc import Sequence

from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMenu, QToolButton, QWidget

from gorka.gui.widgets.basic import action_button
from gorka.gui.widgets.layout import NO_MARGINS, hbox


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
        hbox(*self.buttons, self.folded, on=self, margins=NO_MARGINS, spacing=0)
        self.folded.hide()
        for text in (name, *(action.text() for action in actions)):  # as wide as its longest, to stay still
            self.folded.setText(text)
            self.folded.setMinimumWidth(max(self.folded.minimumWidth(), self.folded.sizeHint().width()))
        for action in actions:
            action.toggled.connect(self._show_choice)
        for action, button in zip(actions, self.buttons, strict=True):
            action.visibleChanged.connect(self._show_buttons)
            if action.menu():
                button.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
                button.setProperty("role", "folded")
        self._show_buttons()
        self._show_choice()

    def fit(self, room_px: int) -> None:
        offered = (button for button in self.buttons if button.defaultAction().isVisible())
        folds = sum(button.sizeHint().width() for button in offered) > room_px
        if folds == self.folded.isHidden():
            self.folded.setVisible(folds)
            self._show_buttons()

    def _show_buttons(self) -> None:
        for button in self.buttons:
            button.setVisible(self.folded.isHidden() and button.defaultAction().isVisible())

    def _show_choice(self) -> None:
        self.folded.setText(next((each.text() for each in self._actions if each.isChecked()), self._name))
