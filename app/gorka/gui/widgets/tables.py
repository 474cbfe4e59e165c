"""Tables of text and figures."""

from collections.abc import Collection, Iterable, Sequence

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QAbstractItemView, QFrame, QHeaderView, QTreeView, QTreeWidget, QTreeWidgetItem

from gorka.gui.widgets import theme
from gorka.gui.widgets.text import tooltip
from gorka.language import localize

RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter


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


def fit_columns(view: QTreeView, columns: Iterable[int], spare_px: int = 0, most_px: int = 10_000) -> None:
    for column in columns:
        view.resizeColumnToContents(column)
        view.setColumnWidth(column, min(view.columnWidth(column) + spare_px, most_px))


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
        tree.headerItem().setTextAlignment(column, RIGHT)
    return tree


def add_row(tree: QTreeWidget, texts: Sequence[str], figures: Collection[int] = ()) -> QTreeWidgetItem:
    item = QTreeWidgetItem(tree, list(map(localize, texts)))
    for column, text in enumerate(texts):
        if column in figures:
            item.setTextAlignment(column, RIGHT)
        elif text:
            item.setToolTip(column, tooltip(text))
    return item


def add_band(tree: QTreeWidget, text: str) -> None:
    """Add a shaded heading across all columns."""
    item = add_row(tree, [text])
    item.setBackground(0, QColor(theme.BAND))
    item.setFirstColumnSpanned(True)
    item.setFlags(Qt.ItemFlag.ItemIsEnabled)
