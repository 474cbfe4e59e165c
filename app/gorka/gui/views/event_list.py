"""The events and bookmarks of a run. Those still to come are pale, and choosing one seeks to it."""

from bisect import bisect_right
from typing import Any

from PySide6.QtCore import QAbstractListModel, QItemSelection, QModelIndex, QPersistentModelIndex, QSize, Qt
from PySide6.QtGui import QColor, QShowEvent
from PySide6.QtWidgets import QComboBox, QFrame, QLineEdit, QListView, QWidget

from gorka.gui.model.known_events import KnownEvents, known_events
from gorka.gui.model.player import Player
from gorka.gui.widgets import theme
from gorka.gui.widgets.basic import label
from gorka.gui.widgets.form import choice
from gorka.gui.widgets.icons import bookmark_icon, severity_icon
from gorka.gui.widgets.layout import NO_MARGINS, hbox, vbox
from gorka.gui.widgets.text import event_kind_name, severity_name, tooltip
from gorka.language import localize, tr
from gorka.recording.recording import Event, EventKind, Severity

Index = QModelIndex | QPersistentModelIndex
_MEASURED_ROWS = 200  # in a longer list each row has two lines, as measuring them all would stall the window
_ROLE = Qt.ItemDataRole


class _Bookmark(Event):
    pass


class _Events(QAbstractListModel):
    def __init__(self, player: Player, parent: QWidget) -> None:
        super().__init__(parent)
        self._player = player
        self.events: list[Event] = []
        self.past = 0  # how many have happened
        self.row_size: QSize | None = None

    def fill(self, events: list[Event]) -> None:
        self.beginResetModel()
        self.events, self.past = events, 0
        self.endResetModel()

    def rowCount(self, parent: Index | None = None) -> int:
        return 0 if parent is not None and parent.isValid() else len(self.events)

    def data(self, index: Index, role: int = _ROLE.DisplayRole) -> Any:
        event = self.events[index.row()]
        if role in (_ROLE.DisplayRole, _ROLE.ToolTipRole):
            text = tr("{}  {}", self._player.times.text(event.time_s), event.text)
            return text if role == _ROLE.DisplayRole else tooltip(text)
        if role == _ROLE.DecorationRole:
            return bookmark_icon() if isinstance(event, _Bookmark) else severity_icon(event.severity)
        if role == _ROLE.AccessibleDescriptionRole:
            return severity_name(event.severity)
        if role == _ROLE.ForegroundRole and index.row() >= self.past:
            return QColor(theme.TO_COME)
        return self.row_size if role == _ROLE.SizeHintRole else None


class EventList(QWidget):
    def __init__(self, player: Player) -> None:
        super().__init__()
        self._player = player
        self._model = _Events(player, self)
        troubles = {"troubles": tr("Warnings, alarms"), "alarms": tr("Alarms")}
        self.severity = choice({"all": tr("All"), **troubles, "marks": tr("Bookmarks")})
        self.kind, self.words = QComboBox(maxVisibleItems=20), QLineEdit(placeholderText=tr("Text or train"))
        self.list = QListView(wordWrap=True, spacing=2)
        self._nothing = label(tr("No event fits these filters."), "muted")
        self._lay_out()

        for changed in (self.severity.currentIndexChanged, self.kind.activated, self.words.textChanged):
            changed.connect(self._fill)
        self.list.clicked.connect(self._go_to)  # also when the row is chosen already
        self.list.selectionModel().selectionChanged.connect(self._follow_keys)
        player.opened.connect(self._open)
        KnownEvents(player, self).changed.connect(self._renew)
        player.bookmarks_changed.connect(self._fill)
        player.moved.connect(self._refresh)

    @property
    def events(self) -> list[Event]:
        return self._model.events

    def showEvent(self, event: QShowEvent) -> None:
        self._scroll_to_now()

    def _lay_out(self) -> None:
        self.list.setIconSize(QSize(14, 14))
        self.list.setFrameShape(QFrame.Shape.NoFrame)
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.list.setResizeMode(QListView.ResizeMode.Adjust)
        self.list.setModel(self._model)
        self.words.setClearButtonEnabled(True)
        self._nothing.setMargin(8)
        filters = hbox(margins=(6, 4, 6, 4), spacing=4)
        for widget, name in (
            (self.severity, tr("Severity")),
            (self.kind, tr("Kind")),
            (self.words, tr("Text")),
        ):
            widget.setAccessibleName(name)
            widget.setMinimumWidth(60)
            filters.addWidget(widget, 1)
        vbox(filters, self._nothing, self.list, on=self, margins=NO_MARGINS, spacing=0)

    def _open(self) -> None:
        if not self._player.resumed:
            self.kind.setCurrentIndex(0)
            self.words.clear()
        self._renew()

    def _renew(self) -> None:
        before = self.kind.currentData()
        self.kind.clear()
        self.kind.addItem(tr("Any kind"), "")
        for kind in sorted({event.kind for event in known_events(self._player)}):
            self.kind.addItem(event_kind_name(kind), kind.value)
        self.kind.setCurrentIndex(max(self.kind.findData(before), 0))
        self._fill()

    def _fill(self) -> None:
        if not self._player.is_open:
            return
        level, kind = self.severity.currentData(), self.kind.currentData()
        words = self.words.text().casefold().split()
        least = {
            "all": set(Severity),
            "troubles": {Severity.WARNING, Severity.ALARM},
            "alarms": {Severity.ALARM},
        }
        severities = least.get(level, ())
        events = [e for e in known_events(self._player) if e.severity in severities and kind in ("", e.kind)]
        if level == "marks" or (level == "all" and not kind):
            events += [
                _Bookmark(at_s, EventKind.NOTE, Severity.INFO, note) for at_s, note in self._player.bookmarks
            ]
        events = [
            e for e in events if all(word in f"{e.train} {localize(e.text)}".casefold() for word in words)
        ]
        is_long = len(events) > _MEASURED_ROWS
        self._model.row_size = QSize(0, 2 * self.fontMetrics().lineSpacing() + 2) if is_long else None
        self.list.setUniformItemSizes(is_long)
        self._model.fill(sorted(events, key=lambda event: event.time_s))
        self._nothing.setVisible(not events and bool(level != "all" or kind or words))
        self._refresh()

    def _refresh(self) -> None:
        past = bisect_right(self._model.events, self._player.clock.time_s, key=lambda event: event.time_s)
        if past != self._model.past:
            self._model.past = past
            self.list.viewport().update()  # only colours change, and `dataChanged` would measure every row
            if self.isVisible() and not self.list.underMouse():
                self._scroll_to_now()

    def _scroll_to_now(self) -> None:
        self.list.scrollTo(self._model.index(max(self._model.past - 1, 0)))

    def _follow_keys(self, chosen: QItemSelection) -> None:
        for index in chosen.indexes():
            self._go_to(index)

    def _go_to(self, index: Index) -> None:
        self._player.go_to(self._model.events[index.row()])
