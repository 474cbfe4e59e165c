"""Small widgets that several views use. They translate a `Message`, and never read a text as markup."""

from collections.abc import Callable, Sequence

from PySide6.QtCore import QMargins, QSize, Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import (
    QAbstractItemView,
    QFrame,
    QGridLayout,
    QLabel,
    QPushButton,
    QScrollArea,
    QToolButton,
    QTreeView,
    QTreeWidget,
    QWidget,
)

from gorka.gui.widgets.icons import icon
from gorka.language import localize

Facts = list[tuple[str, str]]
"""Names with their values, as text."""

_FRAME = QMargins(4, 32, 4, 4)


def label(text: str = "", role: str = "", wrap: bool = False) -> QLabel:
    """Return a label of plain text. The theme gives each role its look."""
    made = QLabel(localize(text), textFormat=Qt.TextFormat.PlainText, wordWrap=wrap)
    made.setProperty("role", role)
    if wrap:  # one long word, such as a path, must not widen the window
        made.setMinimumWidth(40)
    return made


def card(parent: QWidget | None = None) -> QFrame:
    made = QFrame(parent)
    made.setProperty("role", "card")
    made.setAttribute(Qt.WidgetAttribute.WA_NoMousePropagation)
    return made


def button(text: str, clicked: Callable[[], object]) -> QPushButton:
    made = QPushButton(text, autoDefault=False)
    made.clicked.connect(lambda: clicked())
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


def scrolled(content: QWidget) -> QScrollArea:
    area = QScrollArea(widgetResizable=True)
    area.setFrameShape(QFrame.Shape.NoFrame)
    area.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    area.setWidget(content)
    return area


def room_for(dialog: QWidget) -> QSize:
    """Return the largest size at which a dialog, with its frame, is all on the screen."""
    return dialog.screen().availableSize().shrunkBy(_FRAME)


def as_table(view: QTreeView) -> None:
    """Make a tree view a flat table whose rows are chosen whole."""
    view.setRootIsDecorated(False)
    view.setUniformRowHeights(True)
    view.setAllColumnsShowFocus(True)
    view.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
    view.header().setSectionsMovable(False)


def table(headings: Sequence[str]) -> QTreeWidget:
    made = QTreeWidget()
    made.setHeaderLabels(list(map(localize, headings)))
    as_table(made)
    return made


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
            name, value = label(role="muted"), label(wrap=True)
            name.setAlignment(Qt.AlignmentFlag.AlignTop)
            value.setAlignment(Qt.AlignmentFlag.AlignTop)
            value.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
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
