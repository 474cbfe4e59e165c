"""The commands for bookmarks. They are stored at once, unless the run itself is not saved yet."""

from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QInputDialog

from gorka.formats.recording_file import save_bookmarks
from gorka.gui.model.actions import Action
from gorka.gui.model.player import Bookmark
from gorka.gui.model.scenario_bookmarks import keep_bookmarks
from gorka.gui.workbench.workbench import Workbench
from gorka.language import tr
from gorka.model.errors import InputError

_SAME_S = 0.5


class Bookmarks:
    def __init__(self, bench: Workbench) -> None:
        self._bench, self._model, self._player = bench, bench.model, bench.model.player
        bench.model.actions.add(
            "playback/bookmarks",
            Action("bookmark", tr("Bookmark this moment…"), self.ask, "Ctrl+B", "run"),
            Action("next bookmark", tr("Next bookmark"), self.next, "J", "run"),
            Action("unmark", tr("Remove this bookmark"), self.remove, "Ctrl+Shift+B", "run"),
        )

    def ask(self) -> None:
        """Add a bookmark at the playhead, or change the one that is there."""
        self._player.clock.pause()
        here = self._here() or (self._player.clock.time_s, "")
        dialog = QInputDialog(self._bench.window)
        dialog.setWindowTitle(tr("Bookmark"))
        dialog.setLabelText(tr("Note for {}", self._player.times.text(here[0])))
        dialog.setTextValue(here[1])
        dialog.textValueSelected.connect(partial(self._put, here))
        dialog.finished.connect(dialog.deleteLater)
        dialog.resize(420, dialog.sizeHint().height())
        dialog.open()

    def remove(self) -> None:
        if here := self._here():
            self._keep([each for each in self._player.bookmarks if each != here])
        else:
            self._bench.work.tell(tr("There is no bookmark at this moment"), tr("Go to one first, with J"))

    def next(self) -> None:
        """Go to the next bookmark, and from the last to the first."""
        marks = self._player.bookmarks
        if later := [mark for mark in marks if mark[0] > self._player.clock.time_s + _SAME_S] or marks:
            self._player.stop_at(later[0][0])
            self._bench.work.tell(later[0][1], self._player.times.text(later[0][0]))

    def _here(self) -> Bookmark | None:
        now_s = self._player.clock.time_s
        return next((mark for mark in self._player.bookmarks if abs(mark[0] - now_s) <= _SAME_S), None)

    def _put(self, old: Bookmark, note: str) -> None:
        others = [each for each in self._player.bookmarks if each != old]
        self._keep([*others, (old[0], note.strip() or tr("Bookmark"))])

    def _keep(self, bookmarks: list[Bookmark]) -> None:
        run = self._model.runs.shown
        self._player.set_bookmarks(bookmarks)
        run.bookmarks = self._player.bookmarks
        try:
            if run.made_from:
                keep_bookmarks(run.made_from, run.bookmarks, run.recording.duration_s)
            elif not (run.unsaved or run.lazy):
                save_bookmarks(Path(run.source), run.bookmarks)
        except InputError as error:
            run.unsaved = True
            self._bench.complain(str(error))
        self._model.runs.changed.emit()
