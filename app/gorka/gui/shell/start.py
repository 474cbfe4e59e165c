"""The start screen: what is bundled, and the recent files. It lies over the scene, which plays on behind."""

from collections.abc import Callable, Sequence
from functools import partial

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtGui import QAction, QKeyEvent, QMouseEvent
from PySide6.QtWidgets import QCheckBox, QFrame, QHBoxLayout, QSizePolicy, QVBoxLayout, QWidget

from gorka.formats.bundled import bundled_in
from gorka.gui.model.actions import Action
from gorka.gui.storage.recent import recent_files
from gorka.gui.storage.settings import keep, recall
from gorka.gui.widgets import theme
from gorka.gui.widgets.basic import Card, action_button, close_button, label, scrolled
from gorka.gui.widgets.layout import NO_MARGINS, hbox, vbox
from gorka.gui.workbench.workbench import Workbench
from gorka.language import localize, tr
from gorka.resources import SCENARIOS, STATION_MODELS

_WIDTH = 720
_Entry = tuple[str, str, str]  # what is opened, its title and a note


class StartButton(QFrame):
    """A button with a title, and under it a note that wraps."""

    def __init__(self, title: str, note: str, chosen: Callable[[], object]) -> None:
        super().__init__()
        self.title, self._chosen = title, chosen
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setAccessibleName(title)
        notes = [label(note, "muted", wrap=True)] if note else []
        vbox(label(title, "link", wrap=True), *notes, on=self, margins=(8, 4, 8, 4), spacing=0)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton and self.rect().contains(event.position().toPoint()):
            self._chosen()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        event.accept()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self._chosen()
        else:
            super().keyPressEvent(event)


class StartScreen(Card):
    changed = Signal()  # whether it is shown

    def __init__(self, bench: Workbench) -> None:
        super().__init__()
        self._bench, self._model, self._player = bench, bench.model, bench.model.player
        self.shown = self._asked = self._stays = False
        self.shown_at_launch = recall("start screen", True)
        self.setSizePolicy(QSizePolicy.Policy.Maximum, QSizePolicy.Policy.Expanding)
        self.setStyleSheet(
            "StartButton { border-radius: 5px; }"
            f"StartButton:hover, StartButton:focus {{ background: {theme.ACCENT_PALE}; }}"
            f"QLabel[role='link']:enabled {{ color: {theme.ACCENT}; }}"
            f"QLabel[role='title'] {{ font-size: 20px; font-weight: 600; }}"
            f"QScrollArea, #columns {{ background: {theme.PAPER}; }}"
        )
        self._lists = scrolled(QWidget())
        self._close = close_button(tr("Close the start screen (Esc)"), self.dismiss)
        self._commands, self._choices = QHBoxLayout(), QHBoxLayout()
        self._lay_out()
        self.hide()
        self._player.opened.connect(self._opened)
        self._bench.work.busy_changed.connect(self._refresh)
        self._model.run_wanted.connect(self.dismiss)
        actions = self._model.actions
        toggle = Action("start screen", tr("Start screen"), self.toggle, "Ctrl+0", checked=lambda: self.shown)
        actions.add("file/open", toggle)
        actions.triggered.connect(self._give_way)
        self.changed.connect(actions.refresh)

    def sizeHint(self) -> QSize:
        return QSize(_WIDTH, 700)

    def offer(self, commands: Sequence[QAction], choices: Sequence[QAction]) -> None:
        for row, actions in ((self._commands, commands), (self._choices, choices)):
            for action in actions:
                row.addWidget(action_button(action))
        self._commands.addStretch()
        self._refresh()

    def present(self, behind_it_opens: bool = False) -> None:
        """Show it. What is opened next closes it, unless that is only to play behind it."""
        self._asked, self._stays = True, behind_it_opens
        self._refresh()

    def dismiss(self) -> None:
        self._asked = False
        self._refresh()

    def toggle(self) -> None:
        self.dismiss() if self.shown else self.present()

    def _lay_out(self) -> None:
        about = label(tr("A marshalling station at work, moved by real physics"), "muted", wrap=True)
        top = hbox(label("Gorka", "title"), (about, 1), self._close, margins=(8, 0, 0, 0))
        top.insertSpacing(1, 10)
        at_launch = QCheckBox(tr("Show this at the start"))
        at_launch.setChecked(self.shown_at_launch)
        at_launch.toggled.connect(partial(keep, "start screen"))
        bottom = hbox((at_launch, 1), self._choices, margins=(8, 0, 0, 0))
        vbox(top, self._commands, (self._lists, 1), bottom, on=self, margins=(12, 10, 10, 6))

    def _give_way(self, action: Action) -> None:
        """What is done from a workspace's own menu happens in the scene, so it must be seen."""
        actions = self._model.actions
        if any(
            action in part for menu in actions.at("bar/workspaces") for part in actions.sections(menu.name)
        ):
            self.dismiss()

    def _opened(self) -> None:
        self._asked, self._stays = self._asked and self._stays, False
        self._refresh()

    def _refresh(self) -> None:
        is_open, busy = self._player.is_open, self._bench.work.busy
        self._stays = self._stays and (busy or not is_open)
        shown = self._asked or not (is_open or busy)
        self._close.setVisible(is_open)
        self._lists.setEnabled(not busy or self._stays)  # only the shift behind it may be broken off
        if shown != self.shown:
            self.shown = shown
            if shown:
                self._lists.setWidget(self._columns())
            self.setVisible(shown)
            self.changed.emit()

    def _columns(self) -> QWidget:
        stations = {each.name: localize(each.head["name"]) for each in bundled_in(STATION_MODELS)}
        shifts = [
            (each.name, localize(each.head["name"]), _shift_note(each.head, stations))
            for each in sorted(bundled_in(SCENARIOS), key=lambda each: -float(each.head.get("hours", 0)))
        ]
        recent = [(str(file), file.name, str(file.parent)) for file in recent_files()]
        left, right = vbox(spacing=0), vbox(spacing=0)
        self._list(left, tr("Recent files"), recent)
        self._list(left, tr("Replay a shift"), shifts, in_first=True)
        for heading, folder, column in self._model.start_lists:
            self._list((left, right)[column], heading, [_entry(*each) for each in bundled_in(folder)])
        self._list(left, tr("Look at a station"), [(*each, "") for each in stations.items()], in_first=True)
        left.addStretch()
        right.addStretch()
        hbox((left, 2), (right, 3), on=(holder := QWidget()), margins=NO_MARGINS)
        holder.setObjectName("columns")
        return holder

    def _list(self, column: QVBoxLayout, heading: str, entries: list[_Entry], in_first: bool = False) -> None:
        """With `in_first`, what is chosen opens in the first workspace."""
        if entries:
            column.addWidget(shown := label(heading, "heading"))
            shown.setContentsMargins(8, 10, 0, 2)
        for source, title, note in entries:
            column.addWidget(StartButton(title, note, partial(self._choose, source, in_first)))

    def _choose(self, source: str, in_first: bool) -> None:
        self._stays = False
        model, runs = self._model, self._model.runs.all
        if in_first and model.workspace != model.first_workspace:
            model.switch_to(model.first_workspace)
        if in_first and len(runs) == 1 and runs[0].made_from == source:
            self.dismiss()  # it is playing already
        else:
            self._bench.open_instead(source)


def _entry(name: str, head: dict[str, str]) -> _Entry:
    return name, localize(head.get("title") or head["name"]), localize(head.get("description", ""))


def _shift_note(head: dict[str, str], stations: dict[str, str]) -> str:
    station = stations.get(head["station"], head["station"])
    return tr("{}, {:g} h", station, float(head["hours"])) if "hours" in head else station
