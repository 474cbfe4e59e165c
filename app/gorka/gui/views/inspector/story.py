"""The inspector's list: the history of a vehicle, a train or a track, or the steps of an operation."""

from PySide6.QtCore import QSignalBlocker
from PySide6.QtGui import QBrush, QColor
from PySide6.QtWidgets import QFrame, QHeaderView, QTreeWidget, QTreeWidgetItem

from gorka.analysis.shift.history import HistoryLine, history
from gorka.analysis.shift_index import is_half_run
from gorka.gui.model.known_events import KnownEvents
from gorka.gui.model.player import Player
from gorka.gui.model.selection import Choice, Topic
from gorka.gui.views.inspector.shift_facts import half_run_text
from gorka.gui.widgets import theme
from gorka.gui.widgets.basic import RefreshedOnShow
from gorka.gui.widgets.icons import icon
from gorka.gui.widgets.tables import RIGHT
from gorka.gui.widgets.text import duration_text, tooltip
from gorka.language import localize, tr
from gorka.recording.shift import Nature

_TOLD = ("vehicle", "train", "track", "activity")
_SAME_S = 1e-6


class Story(RefreshedOnShow, QTreeWidget):
    """It is written when it is looked at. Lines that are still to come are pale."""

    def __init__(self, player: Player) -> None:
        super().__init__()
        self._player = player
        self._about: Choice | None = None
        self.lines: list[tuple[QTreeWidgetItem, HistoryLine]] = []
        self._past: list[bool] = []
        self.setColumnCount(2)
        self.setHeaderHidden(True)
        self.setIndentation(12)
        self.setUniformRowHeights(True)
        self.setAllColumnsShowFocus(True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.header().setStretchLastSection(False)
        self.header().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        self.header().setSectionResizeMode(1, QHeaderView.ResizeMode.ResizeToContents)
        self.itemClicked.connect(self._go_to)
        self.itemSelectionChanged.connect(self._follow_keys)
        self.itemDoubleClicked.connect(self._open_operation)
        player.opened.connect(self._forget)
        KnownEvents(player, self).changed.connect(self._rewrite)
        player.selection.changed.connect(self._refresh)
        player.moved.connect(self._show_time)

    @property
    def name(self) -> str:
        """What its tab is called, or nothing if there is no story to tell."""
        pick = self._player.selection.pick
        if pick is None or pick.kind not in (_TOLD if self._player.is_shift else _TOLD[:1]):
            return ""
        return tr("Steps") if pick.kind == "activity" else tr("History")

    def _forget(self) -> None:
        self._about, self.lines, self._past = None, [], []
        with QSignalBlocker(self):
            self.clear()

    def _rewrite(self) -> None:
        self._forget()
        self._refresh()

    def _refresh(self) -> None:
        pick = self._player.selection.pick
        if pick is None or not self.name or not self.isVisible():
            return
        is_operation = pick.kind == "activity"
        about = Topic("activity", self._player.index.operation_of[pick.index]) if is_operation else pick
        with QSignalBlocker(self):
            if about != self._about:
                self._forget()
                self._about = about
                self.setRootIsDecorated(False)
                if is_operation:
                    self._add_activity(self.invisibleRootItem(), about.index)
                    self.expandAll()
                else:
                    for entry in self._history(about):
                        time = self._player.times.text(entry.start_s, False)
                        self._add(self.invisibleRootItem(), entry, time)
                self._past = [True] * len(self.lines)
                self._show_time()
                if not is_operation and self.lines:
                    latest, _ = self.lines[max(sum(self._past) - 1, 0)]
                    self.scrollToItem(latest, self.ScrollHint.PositionAtCenter)
            if is_operation:
                self.setCurrentItem(next(item for item, entry in self.lines if entry.activity == pick.index))

    def _history(self, about: Choice) -> list[HistoryLine]:
        player = self._player
        if about.kind != "track":
            subject = player.shift.trains[about.index].number if about.kind == "train" else about.index
            return [each for each in history(player.recording, subject) if each.start_s <= player.known_s]
        return [
            HistoryLine(each.start_s, each.end_s, tr("{} {}", each.train, each.name).strip(), activity=number)
            for number, each in enumerate(player.shift.activities)
            if each.parent is None and each.track == about.index
        ]

    def _add_activity(self, parent: QTreeWidgetItem, number: int) -> None:
        activity = self._player.shift.activities[number]
        text = half_run_text(activity) if is_half_run(activity) else activity.name
        entry = HistoryLine(activity.start_s, activity.end_s, text, activity=number)
        took = "" if activity.rigid else duration_text(activity.end_s - activity.start_s)
        item = self._add(parent, entry, took)
        if activity.nature is Nature.WAIT:
            item.setIcon(0, icon("dot", theme.WARNING))
        elif activity.nature is Nature.DELAY:
            item.setIcon(0, icon("pause", theme.MUTED))
        for child in self._player.index.children[number]:
            self._add_activity(item, child)

    def _add(self, parent: QTreeWidgetItem, entry: HistoryLine, time: str) -> QTreeWidgetItem:
        item = QTreeWidgetItem(parent, [text := localize(entry.text), time])
        item.setTextAlignment(1, RIGHT)
        item.setToolTip(0, tooltip(f"{self._player.times.text(entry.start_s)}  {text}"))
        self.lines.append((item, entry))
        return item

    def _show_time(self) -> None:
        for row, (item, entry) in enumerate(self.lines if self.isVisible() else ()):
            if (past := entry.start_s <= self._player.clock.time_s + _SAME_S) != self._past[row]:
                self._past[row] = past
                for column in range(2):
                    item.setForeground(column, QBrush() if past else QColor(theme.TO_COME))

    def _entry(self, item: QTreeWidgetItem) -> HistoryLine:
        return next(entry for each, entry in self.lines if each is item)

    def _go_to(self, item: QTreeWidgetItem) -> None:
        """A history keeps its subject, so that one can go through it line by line."""
        entry, about = self._entry(item), self._about
        is_step = about and about.kind == "activity" and entry.activity is not None
        self._player.stop_at(entry.start_s, Topic("activity", entry.activity or 0) if is_step else about)

    def _follow_keys(self) -> None:
        for item in self.selectedItems():
            self._go_to(item)

    def _open_operation(self, item: QTreeWidgetItem) -> None:
        if (activity := self._entry(item).activity) is not None:
            self._player.selection.choose(Topic("activity", activity))
