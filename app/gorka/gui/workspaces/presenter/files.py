"""Opening a tour with the recording that it names, saving it, and the offer to save before it is lost."""

from collections.abc import Callable
from functools import partial
from itertools import count
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, QTimer, Signal

from gorka.gui.model.application import Restorer
from gorka.gui.model.runs import Run
from gorka.gui.storage.recent import remember
from gorka.gui.storage.recovery import RecoveredWork, RecoveryCopy
from gorka.gui.widgets.prompts import ask_to_save, save_again
from gorka.gui.workbench.workbench import Workbench, offer_to_save
from gorka.gui.workspaces.presenter.draft import EMPTY, TourDraft
from gorka.language import tr
from gorka.model.errors import InputError
from gorka.model.messages import Message

if TYPE_CHECKING:
    from gorka.formats.tour_file import TourFile

_DEMONSTRATION = "day-shift"  # whose recording is kept, and so opens at once


class TourFiles(QObject):
    opened = Signal()

    def __init__(self, bench: Workbench, draft: TourDraft) -> None:
        super().__init__(bench.window)
        self._bench, self._model, self._player, self._draft = bench, bench.model, bench.model.player, draft
        self._awaited: tuple[TourFile, str] | None = None  # with what it shows, which is being opened
        self._asked: list[str] = []
        self._original: Run | None = None
        self._recovering: tuple[RecoveryCopy, Path | None] | None = None
        self.copy = RecoveryCopy()
        self._model.restorers["tour"] = Restorer(self._recover)
        draft.changed.connect(self._keep_copy)
        self._model.runs.changed.connect(self._notice_run)
        self._player.opened.connect(draft.refit)
        self._player.revised.connect(draft.refit)

    @property
    def unsaved(self) -> bool:
        return self._draft.unsaved

    def offer_to_save(self, then: Callable[[], object]) -> None:
        def discard() -> None:
            self._draft.begin(EMPTY)
            then()

        ask_to_save(self._bench.window, tr("The tour"), partial(self.save, then), discard)

    def replace(self, then: Callable[[], object]) -> None:
        """Do something that loses the tour in hand."""
        offer_to_save([self], then)

    def choose(self) -> None:
        self._bench.choose(tr("Open a tour"), ["tour"], self.open)

    def open(self, name: str) -> None:
        from gorka.formats.kinds import kind_of  # the readers would slow every start
        from gorka.formats.tour_file import load_tour

        try:
            read = load_tour(name)
            source = read.source()
            if source is None and not self._player.is_open:
                remedy = Message("Open a recording first, or add the line 'recording: FILE'")
                raise read.file.error(("recording",), Message("the tour names no recording"), remedy)
            if source and kind_of(source) not in ("recording", "scenario", "station"):
                remedy = Message("Name a recording, a scenario or a station")
                raise read.file.error(
                    ("recording",), Message("a tour cannot show '{}'", read.tour.recording), remedy
                )
        except InputError as error:
            self._bench.complain(str(error))
            return
        if source is None or self._shows(source):
            self.replace(partial(self._take, read))
        else:
            self._awaited, self._asked = (read, source), [] if source == _DEMONSTRATION else [source]
            self._bench.open(self._asked)
            if job := self._bench.work.job:
                job.failed.connect(self._give_up)

    def _recover(self, kept: RecoveredWork, copy: RecoveryCopy) -> None:
        """The copy stays until the tour is in hand again, for what it shows may fail to open."""
        self._recovering = copy, kept.file
        if self._bench.write(
            file := copy.path.with_suffix(".yaml"), lambda d: d.write_text(kept.content, encoding="utf-8")
        ):
            self._bench.work.stop()
            self.open(str(file))
            file.unlink()

    def _keep_copy(self) -> None:
        if not (self.unsaved and self._model.runs.all):
            self.copy.drop()
            return
        from gorka.formats.tour_file import tour_text

        run, tour = self._model.runs.shown, self._draft.tour
        text = tour_text(tour, self.copy.path, run.made_from or run.source)
        self.copy.keep("tour", tour.title or tr("The tour"), self._draft.path, text)

    def save(self, then: Callable[[], object] = lambda: None) -> None:
        if self._draft.path:
            write, known = partial(self._write, then, self._draft.path), self._draft.original.on_disk
            save_again(self._bench.window, self._draft.path, known, write, partial(self.save_as, then))
        else:
            self.save_as(then)

    def save_as(self, then: Callable[[], object] = lambda: None) -> None:
        name = self._draft.path.stem if self._draft.path else f"{self._model.runs.file_stem()}-tour"
        self._bench.choose_output(tr("Save the tour"), "tour", name, partial(self._write, then))

    def _write(self, then: Callable[[], object], output: Path) -> None:
        from gorka.formats.tour_file import tour_text

        bench, run = self._bench, self._model.runs.shown
        if not self._model.runs.has_file(run) and not self._save_run(run, output):
            return
        original = self._draft.original.refreshed(self._draft.path)
        text = tour_text(self._draft.tour, output, run.made_from or run.source, original)
        if bench.write(
            output, lambda draft: draft.write_text(text, encoding="utf-8", newline=original.newline)
        ):
            self._draft.saved(output, original.saved(text))
            remember(output)
            then()

    def _save_run(self, run: Run, tour: Path) -> bool:
        """A tour is nothing without its run, so one that has no file yet is saved beside it."""
        names = (tour.with_name(f"{tour.stem}{f'-{n}' if n > 1 else ''}.gorka") for n in count(1))
        file = next(name for name in names if not name.exists())
        if saved := self._bench.write(file, run.copy_to):
            self._model.runs.saved(run, file)
        return saved

    def _shows(self, source: str) -> bool:
        runs = self._model.runs
        if not runs.all:
            return False
        name = runs.shown.made_from or runs.shown.source
        return source in (name, str(Path(name).resolve()))

    def _give_up(self) -> None:
        self._awaited = None

    def _notice_run(self) -> None:
        """A tour stays with the branches of its run. One that was not saved is never dropped unasked."""
        if (original := self._model.runs.all[0]) is self._original:
            return
        awaited, self._awaited, self._original = self._awaited, None, original
        # The user may have called the opening off, and then opened the same recording by itself.
        if awaited and self._shows(awaited[1]) and self._bench.awaited is self._asked:
            QTimer.singleShot(0, self, partial(self._take, awaited[0]))
        elif not self.unsaved:
            self._draft.begin(EMPTY)

    def _take(self, read: "TourFile") -> None:
        draft, path = self._draft, read.file.path
        if self._recovering and path == self._recovering[0].path.with_suffix(".yaml"):
            draft.begin(read.tour, self._recovering[1], kept=False)
            self._recovering[0].drop()
        elif read.bundled:
            draft.begin(read.tour)
        else:
            draft.begin(read.tour, path.absolute())
            remember(path)
        self.opened.emit()
        if fault := draft.fault:  # it is opened all the same, so that it can be put right here
            self._bench.complain(str(read.file.error(fault.where, fault.problem, fault.remedy)))
