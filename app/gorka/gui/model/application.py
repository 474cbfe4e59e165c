"""The state of the application. Workspaces subscribe to it, and tell it what they can open and do."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import NamedTuple, Protocol

from PySide6.QtCore import QObject, Signal

from gorka.gui.model.actions import Action, ActionRegistry
from gorka.gui.model.mode import Mode
from gorka.gui.model.player import Player
from gorka.gui.model.runs import OpenRuns
from gorka.gui.storage.recovery import RecoveredWork, RecoveryCopy
from gorka.gui.storage.scratch import Scratch
from gorka.language import tr
from gorka.scene.look import Look


class Document(Protocol):
    """Work of the user's besides the runs, such as a tour."""

    @property
    def unsaved(self) -> bool: ...

    def offer_to_save(self, then: Callable[[], object]) -> None:
        """Go on once it is saved or given up, and not if the user cancels."""


class Opener(NamedTuple):
    open: Callable[[str], object]
    listed: bool = True  # in the Open dialog
    follows_run: bool = False  # a run that is opened together with the file is shown first


class Restorer(NamedTuple):
    """`restore` drops the copy, or goes on with it, once the work is in hand again."""

    restore: Callable[[RecoveredWork, RecoveryCopy], object]
    question: Callable[[str], str] = lambda name: tr(
        "Gorka ended before the changes to '{}' were saved. Bring them back?", name
    )


class StartList(NamedTuple):
    heading: str
    folder: Path  # of bundled files
    column: int


class AppModel(QObject):
    workspace_changed = Signal()
    presenting_changed = Signal()
    look_changed = Signal()
    tour_speed_changed = Signal()
    # Requests, which one part of the window makes of another without knowing it.
    run_wanted = Signal()  # the start screen should give way
    pause_wanted = Signal()  # of whatever moves the playhead in the clock's place
    order_wanted = Signal(object, float, str)  # a lasting order: its type, its earliest time and its track
    watching_wanted = Signal(object)  # the open run is a lesson to watch, with these warnings

    def __init__(self, scratch: Scratch | None = None, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.scratch = scratch or Scratch()
        self.player = player = Player(self)
        self.runs, self.mode, self.look = OpenRuns(player, self.scratch), Mode(player), Look()
        self.workspace = ""
        self.presenting = False  # only the scene is shown, on the full screen
        self.tour_speed: float | None = None  # while a tour plays
        self.opened_together: dict[str, str] = {}  # the kind of each file that was last opened

        self.actions = ActionRegistry(self)
        self.workspaces: dict[str, bool] = {}  # whether each shows the lower panel at first
        self.openers: dict[str, Opener] = {}  # by the kind of file
        self.restorers: dict[str, Restorer] = {}  # by the kind of work that a crash left unsaved
        self.start_lists: list[StartList] = []
        self.run_documents: list[Document] = []  # that are lost with the open runs
        self.other_documents: list[Document] = []  # that are lost only with the window

        self.actions.conditions |= {
            "open": lambda: player.is_open,
            "run": lambda: player.has_run,
            "shift": lambda: player.is_shift,
            "scenario": lambda: player.is_shift and bool(self.runs.all[0].made_from),
            "branch": lambda: self.runs.branch is not None,
            "hump": lambda: player.is_open and bool(player.recording.station.humps),
        }
        for signal in (player.opened, self.runs.changed, self.workspace_changed, self.look_changed):
            signal.connect(self.actions.refresh)

    @property
    def unsaved(self) -> bool:
        documents = *self.run_documents, *self.other_documents
        return any(run.unsaved for run in self.runs.all) or any(each.unsaved for each in documents)

    @property
    def first_workspace(self) -> str:
        return next(iter(self.workspaces))

    def add_workspace(self, name: str, title: str, shows_board: bool = True) -> None:
        """Let the user switch to a workspace. Its name becomes the condition that it is current."""

        def is_current() -> bool:
            return self.workspace == name

        self.workspaces[name], self.workspace = shows_board, self.workspace or name
        self.actions.conditions[name] = is_current
        switch, keys = partial(self.switch_to, name), f"Ctrl+{len(self.workspaces)}"
        self.actions.add(
            "view/workspaces", Action(name, title, switch, keys, checked=is_current, group="workspace")
        )

    def switch_to(self, workspace: str) -> None:
        self.run_wanted.emit()
        if workspace != self.workspace and workspace in self.workspaces:
            self.workspace = workspace
            self.workspace_changed.emit()

    def set_presenting(self, presenting: bool) -> None:
        self.presenting = presenting
        self.run_wanted.emit()
        self.presenting_changed.emit()

    def set_look(self, look: Look) -> None:
        if look != self.look:
            self.look = look
            self.look_changed.emit()

    def set_tour_speed(self, speed: float | None) -> None:
        self.tour_speed = speed
        self.tour_speed_changed.emit()

    def pause(self) -> None:
        self.player.clock.pause()
        self.pause_wanted.emit()

    def take_over(self, old: "AppModel") -> None:
        """Open the runs of another window's model, at the same moment and in the same mode."""
        if old.player.is_open:
            self.runs.take_over(old.runs)
        self.mode.take_over(old.mode)
        self.set_look(old.look)
