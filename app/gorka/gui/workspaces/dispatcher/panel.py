"""The panel beside the scene: a search, and trains, cuts, events and reports in tabs, above the inspector."""

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import QSplitter, QTabWidget, QWidget

from gorka.gui.model.player import Player
from gorka.gui.views.cut_list import CutListView
from gorka.gui.views.event_list import EventList
from gorka.gui.views.inspector.inspector import Inspector
from gorka.gui.views.search import Search
from gorka.gui.views.summary import Page, run_report, station_report
from gorka.gui.widgets.layout import NO_MARGINS, vbox
from gorka.gui.workspaces.dispatcher.train_list import TrainList
from gorka.language import tr

_SHUT_PX, _OPEN_PX = 64, 270  # the inspector's height, with nothing and with something chosen
_SHIFT_SHARE = 0.58  # of the panel, in a shift, where the inspector has more to say


class Panel(QSplitter):
    def __init__(self, player: Player) -> None:
        super().__init__(Qt.Orientation.Vertical, childrenCollapsible=False, handleWidth=1)
        self._player = player
        self._inspecting = False
        self.cuts, self.events = CutListView(player), EventList(player)
        self.summary = Page(player, run_report)
        self.station = Page(player, lambda player: station_report(player.recording))
        self.inspector = Inspector(player)
        self.trains, self.search = TrainList(player), Search(player)
        self.tabs = QTabWidget()
        self.tabs.addTab(self.trains, tr("Trains"))
        self.tabs.addTab(self.cuts, tr("Cuts"))
        self.tabs.addTab(self.events, tr("Events"))
        self.tabs.addTab(self.summary, tr("Summary"))
        self.tabs.addTab(self.station, tr("Station"))
        self.search.setStyleSheet("margin: 5px 6px 0 6px; padding: 2px")
        vbox(self.search, self.tabs, on=(lists := QWidget()), margins=NO_MARGINS, spacing=0)
        self.addWidget(lists)
        self.addWidget(self.inspector)
        self.setStretchFactor(0, 1)
        self.setSizes([400, _SHUT_PX])
        player.opened.connect(self._show_tabs)
        player.selection.changed.connect(self._make_room)

    def sizeHint(self) -> QSize:
        return QSize(370, 600)

    def _show_tabs(self) -> None:
        """A station by itself has no cuts, events or result."""
        for page in (self.cuts, self.events, self.summary):
            self.tabs.setTabVisible(self.tabs.indexOf(page), self._player.has_run)
        self.tabs.setTabVisible(self.tabs.indexOf(self.trains), self._player.is_shift)
        self.search.setVisible(self._player.has_run)
        if not self._player.resumed:
            first = self.trains if self._player.is_shift else self.cuts
            self.tabs.setCurrentWidget(first if self._player.has_run else self.station)

    def _make_room(self) -> None:
        inspecting = self._player.selection.pick is not None
        if inspecting != self._inspecting:
            self._inspecting = inspecting
            room = self.height()
            wanted = int(room * _SHIFT_SHARE) if self._player.is_shift else min(_OPEN_PX, room // 2)
            height = wanted if inspecting else _SHUT_PX
            self.setSizes([sum(self.sizes()) - height, height])
            for listed in (self.cuts, self.trains.table):
                listed.scrollTo(listed.currentIndex())
