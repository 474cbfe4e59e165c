"""The cut list, with each cut's status at the present moment."""

from PySide6.QtCore import QSignalBlocker, QSize, Qt
from PySide6.QtWidgets import QFrame, QTreeWidget, QTreeWidgetItem

from gorka.record._recording import Cut, CutStatus
from gorka.window._facts import cut_progress, cut_track
from gorka.window._icons import icon
from gorka.window._replay import Replay
from gorka.window._text import tooltip, tr
from gorka.window._theme import STATUS_COLOURS
from gorka.window._widgets import as_table

NUMBER, WAGONS, MASS, TRACK, STATUS = range(5)
_WIDEST = 110  # pixels; a long name of a track must leave room for the status


class CutList(QTreeWidget):
    def __init__(self, replay: Replay) -> None:
        super().__init__()
        self._replay = replay
        self._rows: list[QTreeWidgetItem] = []
        self._shown: tuple[CutStatus | None, ...] = ()
        as_table(self)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setHeaderLabels([tr("Cut"), tr("Wagons"), tr("Tonnes"), tr("Track"), tr("Status")])
        self.header().setMinimumSectionSize(24)
        self.itemSelectionChanged.connect(self._choose)
        replay.opened.connect(self._fill)
        replay.moved.connect(self._refresh)
        replay.selection.changed.connect(self._show_selection)

    def _fill(self) -> None:
        with QSignalBlocker(self):
            self.clear()
        self._rows = [self._row(cut) for cut in self._replay.recording.cuts]
        self._shown = (None,) * len(self._rows)
        self.addTopLevelItems(self._rows)
        for column in range(STATUS):
            self.resizeColumnToContents(column)
            self.setColumnWidth(column, min(self.columnWidth(column) + 2, _WIDEST))

    def _row(self, cut: Cut) -> QTreeWidgetItem:
        recording = self._replay.recording
        tonnes = sum(recording.vehicles[vehicle].mass_kg for vehicle in cut.vehicles) / 1000
        track = cut_track(recording, cut, cut.history[-1][1])  # at its longest, to size the column
        row = QTreeWidgetItem([str(cut.number), str(len(cut.vehicles)), f"{tonnes:.0f}", track])
        row.setSizeHint(STATUS, QSize(0, self.fontMetrics().height() + 8))
        for column in (NUMBER, WAGONS, MASS):
            row.setTextAlignment(column, Qt.AlignmentFlag.AlignCenter)
        for column in range(self.columnCount()):
            row.setToolTip(column, tooltip(tr("Train {}, for {}").format(cut.train, cut.destination)))
        return row

    def _refresh(self) -> None:
        """Touch only the rows that changed or are rolling, so that a long list costs no more."""
        statuses, recording = self._replay.state.cut_status, self._replay.recording
        parted = None
        for index, (before, status) in enumerate(zip(self._shown, statuses, strict=True)):
            row = self._rows[index]
            if status is not before:
                row.setIcon(STATUS, icon("dot", STATUS_COLOURS[status]))
                row.setText(TRACK, cut_track(recording, recording.cuts[index], status))
                parted = row if status is CutStatus.ROLLING else parted
            if status is not before or status is CutStatus.ROLLING:
                row.setText(STATUS, cut_progress(self._replay, index))
        self._shown = statuses
        if parted and self._replay.selection.cut is None and not self.underMouse():
            self.scrollToItem(parted)

    def _choose(self) -> None:
        for row in self.selectedItems():
            self._replay.selection.choose_cut(self.indexOfTopLevelItem(row))

    def _show_selection(self) -> None:
        cut = self._replay.selection.cut
        with QSignalBlocker(self):
            if cut is None:
                self.clearSelection()
            else:
                self.setCurrentItem(self._rows[cut])
