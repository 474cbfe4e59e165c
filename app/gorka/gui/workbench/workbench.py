"""What the commands share: the open runs, the job in hand, and the offer to save what would be lost."""

from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from typing import Any, Protocol

from PySide6.QtWidgets import QDialog, QWidget

from gorka.formats.files.inputs import Input
from gorka.formats.files.output import check_output, whole_file
from gorka.gui.jobs.job import Job
from gorka.gui.jobs.work import JobCard
from gorka.gui.model.replay import Replay
from gorka.gui.model.runs import Run, Runs
from gorka.gui.storage.recent import remember
from gorka.gui.storage.scratch import Scratch
from gorka.gui.widgets.prompts import Prompts, ask_to_save, complain
from gorka.language import tr
from gorka.model.errors import InputError
from gorka.recording.recording import Recording
from gorka.scene.prepared import PreparedScene

_MOST_TOLD = 5


class Keeper(Protocol):
    """Holds work of the user's besides the runs, such as a tour."""

    @property
    def unsaved(self) -> bool: ...

    def offer_to_save(self, then: Callable[[], object]) -> None:
        """Go on once it is saved or given up, and not if the user cancels."""


class Desk:
    def __init__(self, window: QWidget, replay: Replay, work: JobCard, scratch: Scratch) -> None:
        self.window, self.replay, self.work, self.scratch = window, replay, work, scratch
        self.runs = Runs(replay, scratch)
        self.prompts = Prompts(lambda: [each for run in self.runs.all for each in run.inputs()])
        self.keepers: list[Keeper] = []
        self.refused = False  # some input was bad

    @property
    def unsaved(self) -> bool:
        return any(run.unsaved for run in self.runs.all) or any(each.unsaved for each in self.keepers)

    @property
    def name(self) -> str:
        """A name for the files that are made from what is shown."""
        return self._name_of(self.runs.shown)

    def show(
        self, recording: Recording, source: str, groundwork: PreparedScene | None = None, made_from: str = ""
    ) -> None:
        unsaved = self.scratch.holds(source) and not made_from
        self.runs.begin(Run(recording, source, groundwork, made_from, unsaved))
        if not unsaved:
            remember(made_from or source)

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
        try:
            if output:
                check_output(output, *inputs)
        except InputError as error:
            self.complain(str(error), form=form)
            return
        job = Job(task, output)
        self.work.watch(job, title, done, partial(self.complain, form=form))
        job.start()

    def complain(self, message: str, details: str = "", form: QDialog | None = None) -> None:
        self.refused = True
        if message.startswith("the "):  # others begin with the name of a file, which must stay as it is
            message = f"T{message[1:]}"
        box = complain(self.window, message, details)
        if form:
            box.finished.connect(lambda _: form.open())

    def tell_stuck(self, reasons: Sequence[str]) -> None:
        if reasons:
            heading = tr("The run could not finish. The recording shows how far it came.")
            more = [tr("Summary lists {} more.", len(reasons) - _MOST_TOLD)] * (len(reasons) > _MOST_TOLD)
            self.complain("\n\n".join([heading, *reasons[:_MOST_TOLD], *more]))

    def write(self, output: Path, writer: Callable[[Path], object]) -> bool:
        """Write a file that takes no time to make, and return whether that worked."""
        try:
            with whole_file(output) as draft:
                writer(draft)
        except InputError as error:
            self.complain(str(error))
            return False
        self.tell_saved(output)
        return True

    def tell_saved(self, output: Path) -> None:
        self.work.tell(tr("Saved {}", output.name), str(output.parent))

    def save_as(self, run: Run | None = None, then: Callable[[], object] = lambda: None) -> None:
        saved = run or self.runs.shown

        def save(output: Path) -> None:
            others = (Input(Path(other.source)) for other in self.runs.all if other is not saved)
            if any(other.is_at(output) for other in others):
                self.complain(tr("{}: another open run is in this file. Give another name.", output))
            elif self.write(output, saved.copy_to):
                self.runs.saved(saved, output)
                remember(output)
                then()

        self.prompts.choose_output(
            self.window, tr("Save the recording"), "recording", self._name_of(saved), save
        )

    def leave(self, then: Callable[[], object], first: int = 0) -> None:
        """Do something that loses the open runs, after an offer to save each that would be lost."""
        for index, run in list(enumerate(self.runs.all))[first:]:
            if run.unsaved:
                go_on = partial(self.leave, then, index + 1)
                name = run.name if len(self.runs.all) > 1 else tr("This run")
                ask_to_save(self.window, name, partial(self.save_as, run, go_on), go_on)
                return
        self.ask_keepers(then)

    def ask_keepers(self, then: Callable[[], object], first: int = 0) -> None:
        for index, keeper in list(enumerate(self.keepers))[first:]:
            if keeper.unsaved:
                keeper.offer_to_save(partial(self.ask_keepers, then, index + 1))
                return
        then()

    def _name_of(self, run: Run) -> str:
        original = self.runs.all[0]
        if run.made_from or not self.scratch.holds(run.source):
            return Path(run.made_from or run.source).stem
        return "hump" if run is original else f"{self._name_of(original)}-{run.name.lower()}"
