"""The open recording and the branches that were made from it. One of them is shown."""

from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from PySide6.QtCore import QObject, Signal

from gorka.formats.files.inputs import Input
from gorka.formats.recording_file import copy_recording, inputs_of, write_recording
from gorka.gui.model.player import Bookmark, Player
from gorka.gui.model.scenario_bookmarks import kept_bookmarks
from gorka.gui.storage.recent import remember
from gorka.gui.storage.scratch import Scratch
from gorka.language import tr
from gorka.model.errors import InputError
from gorka.recording.recording import Recording
from gorka.scene.prepared import PreparedScene


@dataclass(eq=False)
class Run:
    recording: Recording
    source: str  # its file, or the name of a bundled station
    prepared: PreparedScene | None = None
    made_from: str = ""  # the scenario that gives it again, if its file is not the user's
    unsaved: bool = False  # something would be lost with it
    branch: int = 0  # its number; the original has 0
    bookmarks: tuple[Bookmark, ...] = ()
    lazy: bool = False  # its file is written only when something needs it

    @property
    def name(self) -> str:
        return tr("Branch {}", self.branch) if self.branch else tr("Original")

    def write_out(self) -> None:
        if self.lazy and not Path(self.source).exists():
            write_recording(self.recording, Path(self.source))

    def copy_to(self, draft: Path) -> None:
        self.write_out()
        copy_recording(Path(self.source), draft, self.bookmarks, by_hand=self.unsaved)

    def inputs(self) -> list[Input]:
        """Return its file, and those that it was made from."""
        named = [Input(Path(each)) for each in (self.source, self.made_from) if each]
        with suppress(InputError):  # it is a station, or has no file yet
            named += inputs_of(Path(self.source))
        return named


class OpenRuns(QObject):
    changed = Signal()

    def __init__(self, player: Player, scratch: Scratch) -> None:
        super().__init__(player)
        self.player, self._scratch = player, scratch
        self.all: list[Run] = []  # the original first
        self.branch: Run | None = None  # the one that was shown last
        self._shown = 0
        player.write_out = lambda: self.shown.write_out() if self.all else None

    @property
    def shown(self) -> Run:
        return self.all[self._shown]

    def has_file(self, run: Run) -> bool:
        """Tell whether the user has a file that holds a run, or gives it again."""
        return bool(run.made_from) or not self._scratch.holds(run.source)

    def file_stem(self, run: Run | None = None) -> str:
        """Return a name for the files that are made from a run, by default the shown one."""
        run = run or self.shown
        if self.has_file(run):
            return Path(run.made_from or run.source).stem
        return "hump" if run is self.all[0] else f"{self.file_stem(self.all[0])}-branch-{run.branch}"

    def open(
        self, recording: Recording, source: str, prepared: PreparedScene | None = None, made_from: str = ""
    ) -> None:
        """Show a run that has just been read or made."""
        run = Run(recording, source, prepared, made_from)
        run.unsaved = not self.has_file(run)
        self.begin(run)
        if not run.unsaved:
            remember(made_from or source)

    def take_over(self, old: "OpenRuns") -> None:
        """Open the runs of another window, and stand at the same moment."""
        self.all, self.branch = list(old.all), old.branch
        self._show(old.all[0], None)
        self.switch_to(old.shown)
        self.player.clock.pause()
        self.player.clock.seek(old.player.clock.time_s)

    def begin(self, run: Run) -> None:
        """Put a run in the place of all that is open."""
        for old in self.all:
            self._drop(old, run)
        run.branch, run.bookmarks = 0, run.recording.bookmarks
        if run.made_from:
            run.bookmarks = tuple(
                m for m in kept_bookmarks(run.made_from) if m[0] <= run.recording.duration_s
            )
        self.all, self.branch, self._shown = [run], None, 0
        self._show(run, None)

    def add_branch(self, run: Run, parent: Run, at_s: float) -> None:
        """A branch of the original is a new one. A branch of a branch has its orders too, and replaces it."""
        run.bookmarks, run.prepared, run.unsaved = parent.bookmarks, parent.prepared, True
        if place := self.all.index(parent):
            run.branch, self.all[place] = parent.branch, run
            self._drop(parent, run)
        else:
            run.branch = len(self.all)
            self.all.append(run)
        self._show(run, at_s)

    def revise(self, recording: Recording, duration_s: float) -> None:
        """Go on with another course of the shown humping. A file of the user's stays as it was saved."""
        run = self.shown
        if self._scratch.holds(run.source):
            Path(run.source).unlink(missing_ok=True)
        else:
            run.source = self.player.source = str(self._scratch.new_file())
        run.recording, run.lazy = recording, True
        self.player.revise(recording, duration_s)

    def switch_to(self, run: Run) -> None:
        if run is not self.shown:
            playing = self.player.clock.playing
            self._show(run, self.player.clock.time_s)
            if playing and self.player.clock.time_s < self.player.clock.duration_s:
                self.player.clock.play()

    def toggle(self) -> None:
        self.switch_to(self.all[0] if self._shown or self.branch is None else self.branch)

    def saved(self, run: Run, file: Path) -> None:
        before = Run(run.recording, run.source)
        run.source, run.made_from, run.unsaved, run.lazy = str(file), "", False, False
        self._drop(before, run)
        self.player.source = self.shown.source
        self.changed.emit()

    def _show(self, run: Run, at_s: float | None) -> None:
        self._shown = self.all.index(run)
        self.branch = run if self._shown else self.branch
        self.player.open(run.recording, run.source, run.prepared, at_s)
        self.player.set_bookmarks(run.bookmarks)
        run.prepared = self.player.prepared
        self.changed.emit()

    def _drop(self, old: Run, new: Run) -> None:
        if self._scratch.holds(old.source) and old.source != new.source:
            Path(old.source).unlink(missing_ok=True)
