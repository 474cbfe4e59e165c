"""One table of a shift, to type in."""

from collections.abc import Callable, Mapping
from typing import Any, cast

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QComboBox, QStyledItemDelegate, QStyleOptionViewItem, QTableView, QWidget

from gorka.gui.editors.words import shown_cell, typed_cell
from gorka.gui.widgets import theme
from gorka.gui.widgets.column_names import column_name
from gorka.gui.widgets.form import name_box

Cells = dict[str, str]
Names = Callable[[str], Mapping[str, str]]  # for a column, what its cells may hold, and how each is shown
Index = QModelIndex | QPersistentModelIndex
_ROOT = QModelIndex()
_MEASURED_ROWS = 60


class _Model(QAbstractTableModel):
    def __init__(self, parent: QWidget, typed: Callable[[int, str, str], object], names: Names) -> None:
        super().__init__(parent)
        self.rows, self.columns, self._typed, self.names = list[Cells](), list[str](), typed, names
        self.faulty: int | None = None

    def rowCount(self, parent: Index = _ROOT) -> int:
        return len(self.rows)

    def columnCount(self, parent: Index = _ROOT) -> int:
        return len(self.columns)

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        if role in (Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.EditRole):
            key = self.columns[index.column()]
            return shown_cell(key, self.rows[index.row()].get(key, ""), self.names(key))
        is_marked = role == Qt.ItemDataRole.BackgroundRole and index.row() == self.faulty
        return QColor(theme.WAITING_PALE) if is_marked else None

    def headerData(
        self, at: int, orientation: Qt.Orientation, role: int = Qt.ItemDataRole.DisplayRole
    ) -> Any:
        if role != Qt.ItemDataRole.DisplayRole:
            return None
        return column_name(self.columns[at]) if orientation == Qt.Orientation.Horizontal else at + 1

    def flags(self, index: Index) -> Qt.ItemFlag:
        return super().flags(index) | Qt.ItemFlag.ItemIsEditable

    def setData(self, index: Index, value: Any, role: int = Qt.ItemDataRole.EditRole) -> bool:
        if (text := " ".join(str(value).split())) != self.data(index):
            key = self.columns[index.column()]
            self._typed(index.row(), key, typed_cell(key, text, self.names(key)))
        return True


class _Offers(QStyledItemDelegate):
    def createEditor(self, parent: QWidget, option: QStyleOptionViewItem, index: Index) -> QWidget:
        cells = cast(_Model, index.model())
        if not (names := cells.names(cells.columns[index.column()])):
            return super().createEditor(parent, option, index)
        box = name_box(parent)
        box.addItems(list(names.values()))
        return box

    def setEditorData(self, editor: QWidget, index: Index) -> None:
        super().setEditorData(editor, index)
        if isinstance(editor, QComboBox) and (line := editor.lineEdit()):
            line.selectAll()  # so that typing replaces it, as in any other cell


class TableEditor(QTableView):
    """`typed` gets the rows that are chosen, the column, and the text for them all."""

    def __init__(self, typed: Callable[[list[int], str, str], object], names: Names) -> None:
        super().__init__()
        self.cells = _Model(
            self, lambda row, key, text: typed(sorted({row, *self.chosen_rows()}), key, text), names
        )
        self.setModel(self.cells)
        self.setItemDelegate(_Offers(self))
        self.verticalHeader().setDefaultSectionSize(22)
        self.horizontalHeader().setMinimumSectionSize(90)
        self.horizontalHeader().setResizeContentsPrecision(_MEASURED_ROWS)

    def chosen_rows(self) -> list[int]:
        return sorted({index.row() for index in self.selectedIndexes()})

    def show_rows(self, rows: list[Cells], columns: list[str]) -> None:
        cells = self.cells
        if len(rows) == len(cells.rows) and columns == cells.columns:  # the cursor stays where it is
            cells.rows = rows
            self.viewport().update()
        else:
            cells.beginResetModel()
            cells.rows, cells.columns = rows, columns
            cells.endResetModel()
        self.resizeColumnsToContents()

    def go_to(self, row: int) -> None:
        self.setCurrentIndex(self.cells.index(row, 0))
        self.setFocus()
