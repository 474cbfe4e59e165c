"""A branch beside the original: indicators on the left, and trains on the right."""

from itertools import groupby
from operator import itemgetter
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QCheckBox, QGridLayout, QTreeWidget, QTreeWidgetItem, QWidget

from gorka.analysis.shift.indicators import compare
from gorka.analysis.shift_index import shift_of
from gorka.gui.model.runs import OpenRuns, Run
from gorka.gui.views.inspector.order_words import order_text
from gorka.gui.widgets import theme
from gorka.gui.widgets.basic import RefreshedOnShow, label
from gorka.gui.widgets.tables import RIGHT, flat_table
from gorka.gui.widgets.text import figure_text, tooltip
from gorka.language import localize, tr

_NUMBERS = Qt.ItemDataRole.UserRole  # of a train, in the original and in the branch
_AMOUNTS = ("break_up_took_s", "break_up_kwh", "waited_s")  # the other times are moments


class Comparison(RefreshedOnShow, QWidget):
    def __init__(self, runs: OpenRuns) -> None:
        super().__init__()
        self._runs, self._player = runs, runs.player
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

        self.only_changes.toggled.connect(self._refresh)
        self.trains.itemClicked.connect(self._choose_train)
        runs.changed.connect(self._refresh)

    def _refresh(self) -> None:
        branch, only_changes = self._runs.branch, self.only_changes.isChecked()
        if branch is None or not self.isVisible() or (branch, only_changes) == self._written:
            return
        self._written = branch, only_changes
        original = self._runs.all[0]
        given = shift_of(branch.recording).scenario.orders[
            len(shift_of(original.recording).scenario.orders) :
        ]
        told = [f"{self._player.times.text(order.at_s, False)} {order_text(order)}" for order in given]
        self.orders.setText(f"{branch.name}: {'; '.join(told)}")
        result = compare(original.recording, branch.recording)
        for tree in (self.indicators, self.trains):
            tree.clear()
            tree.headerItem().setText(2, branch.name)
        for name, rows in groupby(result["indicators"], itemgetter("group")):
            self._add_group(self.indicators, localize(name), [self._indicator(row) for row in rows])
        for row in sorted(result["trains"], key=lambda row: not row["only_in"]):
            if group := self._add_group(self.trains, _heading(row), self._train(row)):
                group.setData(0, _NUMBERS, _numbers(row))
        for tree in (self.indicators, self.trains):
            if not tree.topLevelItemCount():
                QTreeWidgetItem(tree, [tr("Nothing differs")]).setForeground(0, QColor(theme.MUTED))
            tree.expandAll()

    def _add_group(self, tree: QTreeWidget, heading: str, lines: list[list[str]]) -> QTreeWidgetItem | None:
        shown = [texts for texts in lines if texts[1] != texts[2] or not self.only_changes.isChecked()]
        if not shown:
            return None
        group = QTreeWidgetItem(tree, [heading])
        group.setBackground(0, QColor(theme.BAND))
        group.setFirstColumnSpanned(True)
        for texts in shown:
            item = QTreeWidgetItem(group, [*texts[:3], texts[3] if texts[1] != texts[2] else ""])
            item.setToolTip(0, tooltip(texts[0]))
            for column in (1, 2, 3):
                item.setTextAlignment(column, RIGHT)
        return group

    def _indicator(self, row: dict[str, Any]) -> list[str]:
        first, second = (figure_text(row[key], row["unit"]) for key in ("first", "second"))
        return [localize(row["name"]), first, second, _change(row["change"], row["unit"])]

    def _train(self, row: dict[str, Any]) -> list[list[str]]:
        def text(key: str, value: Any) -> str:
            if value is None:
                return "–"
            if key == "method":
                return tr("by kicks") if value == "kick" else tr("over the hump")
            if key in _AMOUNTS:
                return figure_text(*_in_unit(key, value))
            return self._player.times.text(value, False) if key.endswith("_s") else localize(str(value))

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
        lines = [[tr("Number"), *_numbers(row), ""]] if row["ran_as"] not in (None, row["train"]) else []
        for key, name in names.items():
            first, second, change = (row[side][key] for side in ("first", "second", "change"))
            if first is not None or second is not None:
                shift = _change(*_in_unit(key, change or 0))
                lines.append([name, text(key, first), text(key, second), shift])
        shared, before = row["shared_wagons"], row["first"]["wagons"]
        if shared is not None and shared < min(before, row["second"]["wagons"]):
            lines.append(
                [tr("Wagons of the original"), str(before), str(shared), _change(shared - before, "")]
            )
        return lines

    def _choose_train(self, item: QTreeWidgetItem) -> None:
        """A train that the shown run lacks is shown in the other."""
        runs, numbers = self._runs, (item.parent() or item).data(0, _NUMBERS)
        if not numbers or runs.branch is None:
            return
        side = int(runs.shown is runs.branch)
        if not numbers[side]:
            side = 1 - side
            runs.switch_to(runs.branch if side else runs.all[0])
        if train := self._player.train_topic(numbers[side]):
            self._player.point_out(train)


def _numbers(row: dict[str, Any]) -> list[str]:
    return ["" if row["only_in"] == "second" else row["train"], row["ran_as"] or ""]


def _heading(row: dict[str, Any]) -> str:
    name = tr("{} for {}", row["train"], row["formation"]) if row["formation"] else str(row["train"])
    if not row["only_in"]:
        return name
    return tr("{}: only in the original" if row["only_in"] == "first" else "{}: only in the branch", name)


def _in_unit(key: str, value: float) -> tuple[float, str]:
    if key.endswith("_s"):
        return value / 60, tr("min")
    return value, tr("kWh") if key.endswith("_kwh") else ""


def _change(change: float | None, unit: str) -> str:
    return ("+" if change > 0 else "−") + figure_text(abs(change), unit) if change else ""


def _table(first: str) -> QTreeWidget:
    tree = flat_table([first, tr("Original"), "", tr("Change")], figures=(1, 2, 3))
    tree.setIndentation(10)
    tree.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
    tree.setStyleSheet("QTreeView::item { padding: 1px 5px }")
    return tree
