"""Small widgets that several views use. They translate a `Message`, and never read a text as markup."""

from collections.abc import Callable

from PySide6.QtCore import QMargins, QSize, Qt
from PySide6.QtGui import QAction, QShowEvent
from PySide6.QtWidgets import QFrame, QGridLayout, QLabel, QPushButton, QScrollArea, QToolButton, QWidget

from gorka.gui.widgets.icons import icon
from gorka.language import localize

Facts = list[tuple[str, str]]
"""Names with their values, as text."""

_FRAME = QMargins(4, 32, 4, 4)


def label(text: str = "", role: str = "", wrap: bool = False, selectable: bool = False) -> QLabel:
    """Return a label of plain text. The theme gives each role its look."""
    made = QLabel(localize(text), textFormat=Qt.TextFormat.PlainText, wordWrap=wrap)
    made.setProperty("role", role)
    if selectable:
        made.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    if wrap:  # one long word, such as a path, must not widen the window
        made.setMinimumWidth(40)
    return made


def show_text(shown: QLabel, text: str) -> None:
    """A label with nothing to say takes no room."""
    shown.setText(text)
    shown.setVisible(bool(text))


class Card(QFrame):
    """A framed panel. Clicks on it do not reach the scene under it."""

    def __init__(self) -> None:
        super().__init__()
        self.setProperty("role", "card")
        self.setAttribute(Qt.WidgetAttribute.WA_NoMousePropagation)


class RefreshedOnShow:
    """For a widget whose `_refresh` does nothing while it is hidden."""

    def _refresh(self) -> None:
        raise NotImplementedError

    def showEvent(self, event: QShowEvent) -> None:
        self._refresh()


def button(text: str, clicked: Callable[[], object]) -> QPushButton:
    made = QPushButton(text, autoDefault=False)
    made.clicked.connect(lambda: clicked())
    return made


def push_button_for(action: QAction, text: str) -> QPushButton:
    """Return a button that triggers an action, and is enabled when that is."""
    made = button(text, action.trigger)
    made.setEnabled(action.isEnabled())
    action.enabledChanged.connect(made.setEnabled)
    return made


def action_button(action: QAction) -> QToolButton:
    made = QToolButton()
    made.setDefaultAction(action)
    return made


def close_button(name: str, clicked: Callable[[], object]) -> QToolButton:
    return icon_button("close", name, clicked)


def icon_button(shape: str, name: str, clicked: Callable[[], object]) -> QToolButton:
    made = QToolButton()
    made.setFocusPolicy(Qt.FocusPolicy.TabFocus)
    made.setIcon(icon(shape))
    made.setToolTip(name)
    made.setAccessibleName(name)
    made.clicked.connect(lambda: clicked())
    return made


class ScrollPage(QScrollArea):
    """It has no frame, and its content is as wide as it is."""

    def __init__(self) -> None:
        super().__init__(widgetResizable=True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)


def scrolled(content: QWidget) -> QScrollArea:
    area = ScrollPage()
    area.setWidget(content)
    return area


def room_for(dialog: QWidget) -> QSize:
    """Return the largest size at which a dialog, with its frame, is all on the screen."""
    return dialog.screen().availableSize().shrunkBy(_FRAME)


class FactTable(QWidget):
    """Names and values in two columns. Its labels are reused, so it is cheap to refresh in every frame."""

    def __init__(self) -> None:
        super().__init__()
        self.facts: Facts = []
        self._rows: list[tuple[QLabel, QLabel]] = []
        self._form = QGridLayout(self)  # a form layout would cut off a text that grows by a line
        self._form.setColumnStretch(1, 1)
        self._form.setContentsMargins(0, 0, 0, 0)
        self._form.setHorizontalSpacing(12)
        self._form.setVerticalSpacing(3)

    def show_facts(self, facts: Facts) -> None:
        while len(self._rows) < len(facts):
            name, value = label(role="muted"), label(wrap=True, selectable=True)
            name.setAlignment(Qt.AlignmentFlag.AlignTop)
            value.setAlignment(Qt.AlignmentFlag.AlignTop)
            for column, shown in enumerate((name, value)):
                self._form.addWidget(shown, len(self._rows), column)
            self._rows.append((name, value))
        for labels, texts in zip(self._rows, facts, strict=False):
            for shown, text in zip(labels, texts, strict=True):
                shown.setText(localize(text))
        if len(facts) != len(self.facts):
            self._form.setEnabled(False)  # or each label that is shown would lay out all of them anew
            for row, labels in enumerate(self._rows):
                for shown in labels:
                    shown.setVisible(row < len(facts))
            self._form.setEnabled(True)
            self._form.update()
        self.facts = facts
