"""What RV-mode's tables and rows of buttons share."""

from collections.abc import Collection, Sequence

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor
from PySide6.QtWidgets import (
    QFrame,
    QHeaderView,
    QTreeWidget,
    QTreeWidgetItem,
    QWidget,
)

from gorka.gui.widgets import theme
from gorka.gui.widgets.basic import table
from gorka.gui.widgets.layout import NO_MARGINS, hbox, vbox
from gorka.gui.widgets.text import tooltip
from gorka.language import localize

_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter


def flat_table(headings: Sequence[str], wide: int = 0, figures: Collection[int] = ()) -> QTreeWidget:
    tree = table(headings)
    tree.setFrameShape(QFrame.Shape.NoFrame)
    tree.setIndentation(0)
    tree.setFocusPolicy(Qt.FocusPolicy.TabFocus)
    tree.setStyleSheet("QTreeView::item { padding: 1px 4px }")
    tree.header().setStretchLastSection(False)
    tree.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
    tree.header().setSectionResizeMode(wide, QHeaderView.ResizeMode.Stretch)
    for column in figures:
        tree.headerItem().setTextAlignment(column, _RIGHT)
    return tree


def add_row(tree: QTreeWidget, texts: Sequence[str], figures: Collection[int] = ()) -> QTreeWidgetItem:
    item = QTreeWidgetItem(tree, list(map(localize, texts)))
    for column, text in enumerate(texts):
        if column in figures:
            item.setTextAlignment(column, _RIGHT)
        elif text:
            item.setToolTip(column, tooltip(text))
    return item


def add_band(tree: QTreeWidget, text: str) -> None:
    item = add_row(tree, [text])
    item.setBackground(0, QColor(theme.BAND))
    item.setFirstColumnSpanned(True)
    item.setFlags(Qt.ItemFlag.ItemIsEnabled)


def stack(page: QWidget, top: Sequence[QWidget], wide: QWidget, *below: QWidget) -> None:
    """Lay a page out as a row of tools, of which one takes the spare width, over its tables."""
    tools = hbox(*((tool, tool is wide) for tool in top), margins=(8, 2, 6, 3), spacing=6)
    vbox(tools, *below[:-1], (below[-1], 1), on=page, margins=NO_MARGINS, spacing=0)
