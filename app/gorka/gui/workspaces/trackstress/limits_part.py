"""The list of exceedances and warnings. A click goes to that moment, wagon and place."""

from PySide6.QtCore import QSignalBlocker
from PySide6.QtWidgets import QTreeWidgetItem, QWidget

from gorka.gui.widgets.basic import RefreshedOnShow, label
from gorka.gui.widgets.icons import severity_icon
from gorka.gui.widgets.layout import tools_over_tables
from gorka.gui.widgets.tables import add_row, flat_table
from gorka.gui.workspaces.trackstress.remedies import Remedies
from gorka.gui.workspaces.trackstress.study import FindingEvent, StressModel
from gorka.language import tr
from gorka.recording.recording import Severity


class LimitsPart(RefreshedOnShow, QWidget):
    def __init__(self, study: StressModel, remedies: Remedies) -> None:
        super().__init__()
        self._study, self._player, self.remedies = study, study.player, remedies
        self._listed: list[FindingEvent] | None = None
        self.count = label(wrap=True)
        self.table = flat_table([tr("Time"), tr("What happens to the track"), tr("Like points")], 1, [2])
        self.table.headerItem().setToolTip(2, tr("Other control points of which the same is true"))
        tools_over_tables(self, [self.count, remedies], self.count, self.table)
        self.table.itemClicked.connect(self._go_to)
        self.table.itemActivated.connect(self._go_to)
        study.changed.connect(self._refresh)

    def mark(self, event: FindingEvent) -> None:
        self._refresh(hidden_too=True)
        row = next((row for row, each in enumerate(self._study.events) if each is event), -1)
        if item := self.table.topLevelItem(row):
            with QSignalBlocker(self.table):
                self.table.setCurrentItem(item)

    def _refresh(self, hidden_too: bool = False) -> None:
        events = self._study.events
        if events is self._listed or not (hidden_too or self.isVisible()):
            return
        self._listed = events
        self.table.clear()
        for event in events:
            others = f"+{event.finding.others}" if event.finding.others else ""
            item = add_row(self.table, [self._player.times.text(event.time_s), event.text, others], [2])
            item.setIcon(0, severity_icon(event.severity))
        passed = sum(event.severity is Severity.ALARM for event in events)
        counted = tr("Exceedances: {}. Warnings: {}. Click one to go there.", passed, len(events) - passed)
        clear = tr("No limit is passed or near. Click the track for its history.")
        self.count.setText("" if self._study.results is None else counted if events else clear)

    def _go_to(self, item: QTreeWidgetItem) -> None:
        self._player.go_to(self._study.events[self.table.indexOfTopLevelItem(item)])
