"""The cut list, with each cut's status at the present moment. In a shift it has one humping at a time."""

from bisect import bisect_right
from itertools import groupby

from PySide6.QtCore import QSignalBlocker, QSize, Qt, Signal
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QFrame, QTreeWidget, QTreeWidgetItem

from gorka.analysis.cargo.loads import gross_kg
from gorka.gui.model.player import Player
from gorka.gui.views.inspector.facts import cut_progress, cut_track, cut_way
from gorka.gui.widgets import theme
from gorka.gui.widgets.icons import icon
from gorka.gui.widgets.tables import as_table, fit_columns
from gorka.gui.widgets.text import tooltip
from gorka.language import figure, tr
from gorka.recording.recording import Cut, CutStatus

NUMBER, WAGONS, MASS, TRACK, STATUS = range(5)
_WIDEST = 110  # pixels; a long name of a track must leave room for the status


class CutListView(QTreeWidget):
    chosen = Signal()  # by the user, in this list

    def __init__(self, player: Player) -> None:
        super().__init__()
        self._player = player
        self._humpings: list[range] = []  # the cuts of each
        self._listed = range(0)
        self._rows: list[QTreeWidgetItem] = []
        self._shown: tuple[CutStatus | None, ...] = ()
        as_table(self)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setHeaderLabels([tr("Cut"), tr("Wagons"), tr("Tonnes"), tr("Track"), ""])
        self.header().setMinimumSectionSize(24)
        self.itemSelectionChanged.connect(self._choose)
        player.opened.connect(self._open)
        player.revised.connect(self._outdate)
        player.moved.connect(self._refresh)
        player.selection.changed.connect(self._show_selection)

    def showEvent(self, event: QShowEvent) -> None:
        self._refresh()
        self._show_selection()

    def _open(self) -> None:
        cuts = self._player.recording.cuts
        groups = [list(same) for _, same in groupby(range(len(cuts)), lambda cut: cuts[cut].during_s)]
        self._humpings = [range(same[0], same[-1] + 1) for same in groups] or [range(0)]
        self._fill(self._humping())

    def _outdate(self) -> None:
        self._shown = (None,) * len(self._rows)

    def _humping(self) -> range:
        """Return that of the chosen cut, or the one that goes on, or the next, or the last."""
        player, humpings = self._player, self._humpings
        if (cut := player.selection.cut) is not None:
            return next(each for each in humpings if cut in each)
        ends_s = [player.recording.cuts[each[0]].during_s[1] for each in humpings[:-1]]
        return humpings[bisect_right(ends_s, player.clock.time_s)]

    def _fill(self, listed: range) -> None:
        with QSignalBlocker(self):
            self.clear()
        self._listed, cuts = listed, self._player.recording.cuts[listed.start : listed.stop]
        named = self._player.is_shift and cuts
        self.headerItem().setText(STATUS, tr("Train {}", cuts[0].train) if named else tr("Status"))
        self._rows = [self._row(cut) for cut in cuts]
        self._shown = (None,) * len(self._rows)
        self.addTopLevelItems(self._rows)
        fit_columns(self, range(STATUS), 2, _WIDEST)

    def _row(self, cut: Cut) -> QTreeWidgetItem:
        recording = self._player.recording
        tonnes = gross_kg(recording, cut.vehicles, cut.during_s[0]) / 1000
        # At its longest, to size the column.
        is_live = self._player.known_s < recording.duration_s
        track = cut_track(recording, cut, CutStatus.WAITING if is_live else cut.history[-1][1])
        row = QTreeWidgetItem([str(cut.number), str(len(cut.vehicles)), figure(tonnes, ".0f"), track])
        row.setSizeHint(STATUS, QSize(0, self.fontMetrics().height() + 8))
        for column in (NUMBER, WAGONS, MASS):
            row.setTextAlignment(column, Qt.AlignmentFlag.AlignCenter)
        for column in range(self.columnCount()):
            row.setToolTip(column, tooltip(tr("Train {}, for {}", cut.train, cut.destination)))
        return row

    def _refresh(self) -> None:
        """Touch only the rows that changed or are rolling, so that a long list costs no more."""
        if not (self.isVisible() and self._humpings):
            return
        if (humping := self._humping()) != self._listed:
            self._fill(humping)
        statuses = self._player.state.cut_status[humping.start : humping.stop]
        parted = None
        for index, row, before, status in zip(humping, self._rows, self._shown, statuses, strict=True):
            if status is not before:
                row.setIcon(STATUS, icon("dot", theme.STATUS_COLOURS[status]))
                parted = row if status is CutStatus.ROLLING else parted
            if status is not before or status is CutStatus.ROLLING:
                row.setText(STATUS, cut_progress(self._player, index))
                self._show_track(row, cut_way(self._player, index))
        self._shown = statuses
        if parted and self._player.selection.cut is None and not self.underMouse():
            self.scrollToItem(parted)

    def _show_track(self, row: QTreeWidgetItem, track: str) -> None:
        if track != row.text(TRACK):
            row.setText(TRACK, track)
            wanted = min(self.fontMetrics().horizontalAdvance(track) + 10, _WIDEST)
            self.setColumnWidth(TRACK, max(self.columnWidth(TRACK), wanted))

    def _choose(self) -> None:
        for row in self.selectedItems():
            self._player.selection.choose_cut(self._listed[self.indexOfTopLevelItem(row)])
            self.chosen.emit()

    def _show_selection(self) -> None:
        cut = self._player.selection.cut
        self._refresh()
        with QSignalBlocker(self):
            if cut is None or cut not in self._listed:
                self.clearSelection()
            else:
                self.setCurrentItem(self._rows[self._listed.index(cut)])
