"""All that a workspace may use: the model, the window's shared parts, jobs, and the saving of files."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import Any

from PySide6.QtCore import QObject, QTimer, Signal
from PySide6.QtWidgets import QDialog, QWidget

from gorka.formats.bundled import bundled_in, title_of
from gorka.formats.files.inputs import Input
from gorka.formats.files.output import check_output, whole_file
from gorka.gui.jobs import tasks
from gorka.gui.jobs.job import Job
from gorka.gui.jobs.work import JobCard
from gorka.gui.model.actions import Action, Menu
from gorka.gui.model.application import AppModel, Document
from gorka.gui.model.runs import Run
from gorka.gui.storage.recent import remember
from gorka.gui.widgets.prompts import Prompts, ask_to_save, complain
from gorka.gui.workbench.board import Board
from gorka.gui.workbench.qt_actions import QtActions
from gorka.gui.workbench.side_panels import SidePanels
from gorka.gui.workbench.viewport import Viewport
from gorka.language import localize, tr
from gorka.model.errors import InputError
from gorka.model.messages import joined

_MOST_TOLD = 5


class Workbench(QObject):
    files_read = Signal(object)  # what `open` has found, as a list of `Opened`

    def __init__(self, window: QWidget, model: AppModel) -> None:
        """`window` is only the parent of dialogs."""
        super().__init__(window)
        self.window, self.model, self._runs = window, model, model.runs
        self.work, self.actions = JobCard(), QtActions(model.actions, window)
        self.board, self.viewport, self.sides = Board(model), Viewport(model, self.work), SidePanels(model)
        self.prompts = Prompts(lambda: [each for run in model.runs.all for each in run.inputs()])
        self.awaited: Sequence[str] = ()  # what `open` was last given
        self.refused = False  # some input was bad
        model.actions.conditions["idle"] = lambda: not self.work.busy
        self.work.busy_changed.connect(model.actions.refresh)

    def add_bundled(self, places: str, kind: str, folder: Path, title: str) -> None:
        """Offer a menu, named by their kind, that opens the bundled files of a folder."""
        self.model.actions.add(places, Menu(kind, title))
        for name, head in bundled_in(folder):
            text, open_it = localize(head.get("title") or head["name"]), partial(self.open, [name])
            self.model.actions.add(f"{kind}/files", Action(f"{kind} {name}", text, open_it, needs="idle"))

    def show_page(self, page: QWidget) -> None:
        """Turn the lower panel to a page that the user has asked for."""
        self.board.turn_to(page)
        self.model.run_wanted.emit()

    def copy_view(self, old: "Workbench") -> None:
        """Take another window's workspace, speed, selection and camera. Its run must be open here."""
        player, before, view = self.model.player, old.model.player, self.viewport.view
        self.model.switch_to(old.model.workspace)
        player.clock.set_speed(before.clock.speed)
        player.selection.choose(before.selection.pick)
        if view.scene and (scene := old.viewport.view.scene):
            view.scene.camera.stand_as(scene.camera)
            view.show_camera_move()
        if before.clock.playing:
            player.clock.play()

    def open(self, sources: Sequence[str]) -> None:
        """Open files of any kinds, or with none the demonstration."""
        job = Job(tasks.opening(sources, self.model.scratch.new_file))
        self.wait_for(job, sources)
        job.start()

    def open_instead(self, source: str) -> None:
        """Open a file, and break off the job in hand for it."""
        if job := self.work.job:
            job.ended.connect(lambda: QTimer.singleShot(0, self, partial(self.open, [source])))
            job.cancel()
        else:
            self.open([source])

    def wait_for(self, job: Job, sources: Sequence[str]) -> None:
        self.awaited = sources
        names = joined(", ", map(title_of, sources))
        title = tr("Opening {}", names) if sources else tr("Preparing the demonstration")
        self.work.watch(job, title, self.files_read.emit, self.complain)

    def run(
        self,
        title: str,
        task: Callable[..., Any],
        done: Callable[[Any], object],
        output: Path | None = None,
        inputs: tuple[str | Path, ...] = (),
        form: QDialog | None = None,
    ) -> None:
        """Do a task as a job. If it is refused, the form that it came from is shown again."""
        with self.complaining(form):
            if output:
                check_output(output, *inputs)
            self.work.watch(job := Job(task, output), title, done, partial(self.complain, form=form))
            job.start()

    def choose(self, title: str, kinds: list[str], then: Callable[[str], object]) -> None:
        self.prompts.choose(self.window, title, kinds, then)

    def choose_output(self, title: str, kind: str, name: str, then: Callable[[Path], object]) -> None:
        self.prompts.choose_output(self.window, title, kind, name, then)

    def export(
        self, kind: str, name: str, task: Callable[..., Any], form: QDialog | None = None, title: str = ""
    ) -> None:
        """Ask for a file, and let a job write it."""

        def start(output: Path) -> None:
            self.run(
                tr("Writing {}", output.name), task, lambda _: self.work.tell_saved(output), output, form=form
            )

        self.choose_output(title or tr("Save as"), kind, name, start)

    def write(self, output: Path, writer: Callable[[Path], object]) -> bool:
        """Write a file that takes no time to make, and return whether that worked."""
        with self.complaining():
            with whole_file(output) as draft:
                writer(draft)
            self.work.tell_saved(output)
            return True
        return False

    def complain(self, message: str, details: str = "", form: QDialog | None = None) -> None:
        self.refused = True
        box = complain(self.window, message, details)
        if form:
            box.finished.connect(lambda _: form.open())

    @contextmanager
    def complaining(self, form: QDialog | None = None) -> Iterator[None]:
        """Bad input ends the block, and is shown to the user. Then the form that it came from opens again."""
        try:
            yield
        except InputError as error:
            self.complain(str(error), form=form)

    def tell_stuck(self, reasons: Sequence[str]) -> None:
        if reasons:
            heading = tr("The run could not finish. The recording shows how far it came.")
            more = [tr("Summary lists {} more.", len(reasons) - _MOST_TOLD)] * (len(reasons) > _MOST_TOLD)
            self.complain(joined("\n\n", [heading, *reasons[:_MOST_TOLD], *more]))

    def save_as(self, run: Run | None = None, then: Callable[[], object] = lambda: None) -> None:
        def save(output: Path) -> None:
            if any(Input(Path(other.source)).is_at(output) for other in runs.all if other is not saved):
                self.complain(tr("{}: another open run is in this file. Give another name.", output))
            elif self.write(output, saved.copy_to):
                runs.saved(saved, output)
                remember(output)
                then()

        runs, saved = self._runs, run or self._runs.shown
        self.choose_output(tr("Save the recording"), "recording", runs.file_stem(saved), save)

    def leave(self, then: Callable[[], object], first: int = 0) -> None:
        """Do something that loses the open runs, after an offer to save all that would be lost."""
        for index, run in enumerate(self._runs.all[first:], first):
            if run.unsaved:
                go_on = partial(self.leave, then, index + 1)
                name = run.name if len(self._runs.all) > 1 else tr("This run")
                ask_to_save(self.window, name, partial(self.save_as, run, go_on), go_on)
                return
        offer_to_save(self.model.run_documents, then)


def offer_to_save(documents: Sequence[Document], then: Callable[[], object]) -> None:
    """Go on once each document is saved or given up."""
    for index, document in enumerate(documents):
        if document.unsaved:
            document.offer_to_save(partial(offer_to_save, documents[index + 1 :], then))
            return
    then()
