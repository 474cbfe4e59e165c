"""A branch beside the original: indicators on the left, and trains on the right."""

from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QShowEvent
from PySide6.QtWidgets import (
    QCheckBox,
    QFrame,
    QGridLayout,
    QHeaderView,
    QTreeWidget,
    QTreeWidgetItem,
    QWidget,
)

from gorka.analysis._indicators import compare
from gorka.analysis._shift_index import shift_of
from gorka.window import _theme as theme
from gorka.window._order_words import order_text
from gorka.window._runs import Run, Runs
from gorka.window._text import figure_text, retell, tooltip, tr
from gorka.window._widgets import label, table

_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
_AMOUNTS = ("break_up_took_s", "break_up_kwh", "waited_s")  # the other times are moments


class Comparison(QWidget):
    def __init__(self, runs: Runs) -> None:
        super().__init__()
        self._runs, self._replay = runs, runs.replay
        self._written: tuple[Run | None, bool] = None, True
        self.orders = label(wrap=True)
        self.only_changes = QCheckBox(tr("Only what differs"))
        self.only_changes.setChecked(True)
        self.indicators, self.trains = _table(tr("Indicator")), _table(tr("Train"))
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setSpacing(1)
        self.orders.setContentsMargins(8, 3, 8, 3)
        grid.addWidget(self.orders, 0, 0, 1, 2)
        grid.addWidget(self.only_changes, 0, 2, Qt.AlignmentFlag.AlignTop)
        grid.addWidget(self.indicators, 1, 0)
        grid.addWidget(self.trains, 1, 1, 1, 2)
        for column, stretch in enumerate((5, 3, 1)):
            grid.setColumnStretch(column, stretch)

        self.only_changes.toggled.connect(self._write)
        self.trains.itemClicked.connect(self._choose_train)
        runs.changed.connect(self._write)

    def showEvent(self, event: QShowEvent) -> None:
        self._write()

    def _write(self) -> None:
        branch, only_changes = self._runs.branch, self.only_changes.isChecked()
        if branch is None or not self.isVisible() or (branch, only_changes) == self._written:
            return
        self._written = branch, only_changes
        original = self._runs.all[0]
        given = shift_of(branch.recording).scenario.orders[
            len(shift_of(original.recording).scenario.orders) :
        ]
        told = [f"{self._replay.dial.text(order.at_s, False)} {order_text(order)}" for order in given]
        self.orders.setText(f"{branch.name}: {'; '.join(told)}")
        result = compare(original.recording, branch.recording)
        for tree in (self.indicators, self.trains):
            tree.clear()
            tree.headerItem().setText(2, branch.name)
        self._fill(self.indicators, [self._indicator(row) for row in result["indicators"]])
        self._fill(self.trains, [line for row in result["trains"] for line in self._train(row)])

    def _fill(self, tree: QTreeWidget, lines: list[tuple[str, list[str]]]) -> None:
        groups: dict[str, QTreeWidgetItem] = {}
        for group, texts in lines:
            differs = texts[1] != texts[2]
            if differs or not self.only_changes.isChecked():
                if group not in groups:
                    groups[group] = QTreeWidgetItem(tree, [group])
                    groups[group].setBackground(0, QColor(theme.BAND))
                    groups[group].setFirstColumnSpanned(True)
                item = QTreeWidgetItem(groups[group], [*texts[:3], texts[3] if differs else ""])
                item.setToolTip(0, tooltip(texts[0]))
                for column in (1, 2, 3):
                    item.setTextAlignment(column, _RIGHT)
        if not groups:
            QTreeWidgetItem(tree, [tr("Nothing differs")]).setForeground(0, QColor(theme.MUTED))
        tree.expandAll()

    def _indicator(self, row: dict[str, Any]) -> tuple[str, list[str]]:
        first, second = (figure_text(row[key], row["unit"]) for key in ("first", "second"))
        return retell(row["group"]), [retell(row["name"]), first, second, _change(row["change"], row["unit"])]

    def _train(self, row: dict[str, Any]) -> list[tuple[str, list[str]]]:
        def text(key: str, value: Any) -> str:
            if value is None:
                return "–"
            if key == "method":
                return tr("by kicks") if value == "kick" else tr("over the hump")
            if key in _AMOUNTS:
                return figure_text(*_in_unit(key, value))
            return self._replay.dial.text(value, False) if key.endswith("_s") else str(value)

        names = {
            "track": tr("Track"),
            "arrived_s": tr("Arrival"),
            "method": tr("Break-up"),
            "break_up_s": tr("Break-up begins"),
            "break_up_end_s": tr("Break-up ends"),
            "break_up_took_s": tr("Break-up takes"),
            "break_up_kwh": tr("Break-up energy"),
            "made_up_s": tr("Make-up"),
            "departed_s": tr("Departure"),
            "wagons": tr("Wagons"),
            "waited_s": tr("Waits"),
        }
        lines = []
        for key, name in names.items():
            first, second, change = (row[side][key] for side in ("first", "second", "change"))
            if first is not None or second is not None:
                shift = _change(*_in_unit(key, change or 0))
                lines.append((row["train"], [name, text(key, first), text(key, second), shift]))
        return lines

    def _choose_train(self, item: QTreeWidgetItem) -> None:
        if train := self._replay.train_topic((item.parent() or item).text(0)):
            self._replay.point_out(train)


def _in_unit(key: str, value: float) -> tuple[float, str]:
    return (value / 60, "min") if key.endswith("_s") else (value, "kWh" if key.endswith("_kwh") else "")


def _change(change: float | None, unit: str) -> str:
    return ("+" if change > 0 else "−") + figure_text(abs(change), unit) if change else ""


def _table(first: str) -> QTreeWidget:
    tree = table([first, tr("Original"), "", tr("Change")])
    tree.setFrameShape(QFrame.Shape.NoFrame)
    tree.setIndentation(10)
    tree.setStyleSheet("QTreeView::item { padding: 1px 5px }")
    tree.header().setStretchLastSection(False)
    tree.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
    tree.header().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
    for column in (1, 2, 3):
        tree.headerItem().setTextAlignment(column, _RIGHT)
    return tree
