"""What came of a trip: its figures, the limits that were passed, and its regime map."""

from PySide6.QtCore import QSignalBlocker, Qt, Signal
from PySide6.QtWidgets import QListWidget, QListWidgetItem, QTabWidget, QTreeWidgetItem, QWidget

from gorka.gui.widgets import theme
from gorka.gui.widgets.basic import FactTable, label, scrolled, show_text
from gorka.gui.widgets.layout import STRETCH, vbox
from gorka.gui.widgets.tables import fit_columns, table
from gorka.language import localize, tr
from gorka.longtrain.summary import regime_map, summary
from gorka.longtrain.trip import Trip
from gorka.reports import trip_words as words

_GO = Qt.ItemDataRole.UserRole


class Results(QTabWidget):
    sought = Signal(float)
    joint_chosen = Signal(int)

    def __init__(self) -> None:
        super().__init__()
        self.setMinimumWidth(290)
        self.heading, self.train = label(role="heading", wrap=True), label(role="muted", wrap=True)
        self.verdict, self.facts = label(wrap=True), FactTable()
        self.warnings = label(role="alarm", wrap=True)
        self._other, self.other_facts = label(role="heading", wrap=True), FactTable()
        self.passed, self.regimes = QListWidget(), table(words.regime_table([]).columns)
        self.passed.setWordWrap(True)
        self.passed.setAlternatingRowColors(True)  # spacing would cut off the last line of a row
        self.passed.setResizeMode(QListWidget.ResizeMode.Adjust)
        self.passed.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        top, page = (self.heading, self.train, self.warnings, self.verdict), QWidget()
        vbox(*top, self.facts, self._other, self.other_facts, STRETCH, on=page)
        self.addTab(scrolled(page), tr("Results"))
        self.addTab(self.passed, "")
        self.addTab(self.regimes, tr("Regime map"))
        self.passed.currentItemChanged.connect(self._go_to_exceedance)
        self.passed.itemClicked.connect(self._go_to_exceedance)
        self.regimes.currentItemChanged.connect(self._go_to_regime)

    def show_trip(self, trip: Trip, automatic: Trip | None = None, is_growing: bool = False) -> None:
        """With an `automatic` trip beside it, a finished one gets a debrief."""
        found, name = summary(trip), localize(trip.case.name)
        faults = [localize(found["failure"])] if found["failure"] else []
        is_debrief = automatic is not None and not is_growing
        if is_debrief:
            faults = words.verdict(found, trip.case.end_m - trip.samples["head_m"][-1])
        self.heading.setText(tr("Debrief: {}", name) if is_debrief else name)
        self.train.setText(words.train_text(found))
        show_text(self.warnings, "\n".join(map(localize, found["warnings"])))
        self.verdict.setText("\n".join(faults) or tr("Driven within all limits."))
        self.verdict.setStyleSheet(f"color: {theme.ALARM if faults else theme.GOOD}")
        self.verdict.setVisible(bool(faults) or is_debrief)
        self.facts.show_facts(words.facts(found))
        self._other.setText(
            tr("The automatic trip") if automatic else tr("Energy of the plan") if trip.plan else ""
        )
        self.other_facts.show_facts(words.facts(summary(automatic)) if automatic else words.plan_facts(found))

        for rows in (self.passed, self.regimes):
            with QSignalBlocker(rows):  # or a row of the trip before becomes current, and is sought
                rows.clear()
        for over in found["exceedances"]:
            QListWidgetItem(words.exceedance_text(over), self.passed).setData(
                _GO, (over["time_s"], over["joint"])
            )
        self.setTabText(1, tr("Limits passed: {}", len(found["exceedances"])))
        legs = regime_map(trip) if trip.plan else []
        for leg, row in zip(legs, words.regime_table(legs).texts(), strict=True):
            QTreeWidgetItem(self.regimes, row).setData(0, _GO, leg.from_s)
        fit_columns(self.regimes, range(self.regimes.columnCount()))
        self.setTabVisible(2, bool(legs))

    def _go_to_regime(self, item: QTreeWidgetItem | None) -> None:
        if item:
            self.sought.emit(item.data(0, _GO))

    def _go_to_exceedance(self, item: QListWidgetItem | None) -> None:
        if item:
            time_s, joint = item.data(_GO)
            self.sought.emit(time_s)
            self.joint_chosen.emit(joint - 1)
