"""The events of a run. Those still to come are pale, and choosing one seeks to it."""

from bisect import bisect_right
from typing import Any

from PySide6.QtCore import QAbstractListModel, QItemSelection, QModelIndex, QPersistentModelIndex, QSize, Qt
from PySide6.QtGui import QColor, QShowEvent
from PySide6.QtWidgets import QCheckBox, QFrame, QListView, QVBoxLayout, QWidget

from gorka.record._recording import Event
from gorka.window._icons import severity_icon
from gorka.window._replay import Replay
from gorka.window._text import clock_text, severity_name, tr
from gorka.window._theme import MUTED

Index = QModelIndex | QPersistentModelIndex


class _Events(QAbstractListModel):
    events: tuple[Event, ...] = ()
    past = 0  # how many have happened

    def fill(self, events: tuple[Event, ...]) -> None:
        self.beginResetModel()
        self.events, self.past = events, 0
        self.endResetModel()

    def rowCount(self, parent: Index | None = None) -> int:
        return 0 if parent is not None and parent.isValid() else len(self.events)

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        event = self.events[index.row()]
        match role:
            case Qt.ItemDataRole.DisplayRole:
                return f"{clock_text(event.time_s)}  {event.text}"
            case Qt.ItemDataRole.DecorationRole:
                return severity_icon(event.severity)
            case Qt.ItemDataRole.AccessibleDescriptionRole:
                return severity_name(event.severity)
            case Qt.ItemDataRole.ForegroundRole if index.row() >= self.past:
                return QColor(MUTED).lighter(120)
        return None


class EventList(QWidget):
    def __init__(self, replay: Replay) -> None:
        super().__init__()
        self._replay = replay
        self._model = _Events(self)
        self.only_troubles = QCheckBox(tr("Only warnings and alarms"))
        self.list = QListView(wordWrap=True, spacing=2)
        self.list.setIconSize(QSize(14, 14))
        self.list.setFrameShape(QFrame.Shape.NoFrame)
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.list.setResizeMode(QListView.ResizeMode.Adjust)
        self.list.setModel(self._model)
        self.only_troubles.setStyleSheet("margin: 5px 8px")
        rows = QVBoxLayout(self)
        rows.setContentsMargins(0, 0, 0, 0)
        rows.setSpacing(0)
        rows.addWidget(self.only_troubles)
        rows.addWidget(self.list)

        self.only_troubles.toggled.connect(self._fill)
        self.list.clicked.connect(self._go_to)  # also when the row is chosen already
        self.list.selectionModel().selectionChanged.connect(self._follow_keys)
        replay.opened.connect(self._fill)
        replay.moved.connect(self._refresh)

    def showEvent(self, event: QShowEvent) -> None:
        self._scroll_to_now()

    def _fill(self) -> None:
        if self._replay.is_open:
            filtered = self.only_troubles.isChecked()
            self._model.fill(self._replay.troubles if filtered else self._replay.recording.events)
            self._refresh()

    def _refresh(self) -> None:
        past = bisect_right(self._model.events, self._replay.clock.time_s, key=lambda event: event.time_s)
        if past != self._model.past:
            self._model.past = past
            self.list.viewport().update()  # only colours change, and `dataChanged` would measure every row
            if self.isVisible() and not self.underMouse():
                self._scroll_to_now()

    def _scroll_to_now(self) -> None:
        self.list.scrollTo(self._model.index(max(self._model.past - 1, 0)))

    def _follow_keys(self, chosen: QItemSelection) -> None:
        for index in chosen.indexes():
            self._go_to(index)

    def _go_to(self, index: Index) -> None:
        self._replay.go_to(self._model.events[index.row()])
