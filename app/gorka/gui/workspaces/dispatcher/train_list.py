"""The shunters and the trains, with what each is doing now."""

from PySide6.QtCore import QPoint, QSignalBlocker, QSize, Qt
from PySide6.QtWidgets import QCheckBox, QFrame, QTreeWidgetItem, QWidget

from gorka.gui.model.player import Player
from gorka.gui.model.selection import Choice, Topic
from gorka.gui.model.status import ShiftStatus, Status, WorkStatus
from gorka.gui.widgets import theme
from gorka.gui.widgets.basic import RefreshedOnShow
from gorka.gui.widgets.icons import icon
from gorka.gui.widgets.layout import NO_MARGINS, vbox
from gorka.gui.widgets.tables import fit_columns, table
from gorka.gui.widgets.text import category_name, tooltip
from gorka.language import localize, tr
from gorka.recording.recording import Recording
from gorka.scene.picking import Pick

NAME, TRACK, NOW = range(3)
_WIDEST_NAME_PX, _WIDEST_TRACK_PX = 190, 132


def _colour(kind: WorkStatus) -> str:
    return {
        WorkStatus.TO_COME: theme.LINE,
        WorkStatus.WORKING: theme.GOOD,
        WorkStatus.WAITING: theme.WARNING,
        WorkStatus.IDLE: theme.MUTED,
        WorkStatus.FAILED: theme.ALARM,
        WorkStatus.OVER: theme.LINE,
    }[kind]


class TrainList(RefreshedOnShow, QWidget):
    def __init__(self, player: Player) -> None:
        super().__init__()
        self._player = player
        self.rows: dict[Choice, QTreeWidgetItem] = {}
        self._shown: dict[Choice, Status] = {}
        self._listed: Recording | None = None
        self.table = table([tr("Train"), tr("Track"), tr("Now")])
        self.table.setFrameShape(QFrame.Shape.NoFrame)
        self.table.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        self.all = QCheckBox(tr("Also those that are gone or not made up"))
        self.all.setStyleSheet("margin: 2px 8px")
        vbox(self.table, self.all, on=self, margins=NO_MARGINS, spacing=0)

        self.all.toggled.connect(self._refresh_all)
        self.table.itemSelectionChanged.connect(self._choose)
        self.table.customContextMenuRequested.connect(self._ask_menu)
        player.opened.connect(self._fill)
        player.moved.connect(self._refresh)
        player.selection.changed.connect(self._show_selection)

    def _fill(self) -> None:
        with QSignalBlocker(self.table):
            self.table.clear()
        self.rows, self._shown, self._listed = {}, {}, self._player.recording
        if not self._player.is_shift:
            return
        shift, tracks = self._player.shift, self._player.recording.station.tracks
        for name, units in shift.engines.items():
            self._add(Pick("vehicle", units[0]), localize(name), "", tr("Shunter"))
        begun_s = [train.due_s or train.made_up_s or 0.0 for train in shift.trains]
        for index in sorted(range(len(begun_s)), key=begun_s.__getitem__):
            train = shift.trains[index]
            track = "" if train.track is None else localize(tracks[train.track].name)
            about = tr("{}, {:wagon|wagons}", category_name(train.category), len(train.wagons))
            self._add(Topic("train", index), train.number, track, about)
        fit_columns(self.table, [NAME], 4, _WIDEST_NAME_PX)
        fit_columns(self.table, [TRACK], 4, _WIDEST_TRACK_PX)

    def _add(self, choice: Choice, name: str, track: str, about: str) -> None:
        row = self.rows[choice] = QTreeWidgetItem(self.table, [name, track])
        row.setSizeHint(NOW, QSize(0, self.fontMetrics().height() + 6))
        row.setToolTip(NAME, tooltip(f"{name}: {about}"))

    def _refresh_all(self) -> None:
        self._shown = {}
        self._refresh()

    def _refresh(self) -> None:
        # The panel may be shown for a new recording before this list has heard of it.
        if not (self.isVisible() and self._player.is_shift and self._listed is self._player.recording):
            return
        shift, statuses = self._player.shift, ShiftStatus(self._player)
        now: dict[Choice, Status] = {
            Topic("train", i): statuses.of_train(t) for i, t in enumerate(shift.trains)
        }
        now |= {
            Pick("vehicle", shift.engines[name][0]): each for name, each in statuses.of_shunters().items()
        }
        for choice, status in now.items():
            if status != self._shown.get(choice):
                row = self.rows[choice]
                row.setText(NOW, status.text)
                row.setToolTip(NOW, tooltip(status.text))
                row.setIcon(NOW, icon("dot", _colour(status.kind)))
                row.setHidden(status.kind is WorkStatus.OVER and not self.all.isChecked())
        self._shown = now

    def _choose(self) -> None:
        if choice := next((choice for choice, row in self.rows.items() if row.isSelected()), None):
            self._player.point_out(choice)

    def _ask_menu(self, at: QPoint) -> None:
        self._player.menu_wanted.emit(self.table.viewport().mapToGlobal(at))

    def _show_selection(self) -> None:
        pick = self._player.selection.pick
        with QSignalBlocker(self.table):
            if pick in self.rows:
                self.table.setCurrentItem(self.rows[pick])
            else:
                self.table.clearSelection()
