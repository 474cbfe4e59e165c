"""What the commands share: the open recording, the job in hand, and the run that is not saved yet."""

import shutil
import tempfile
from collections.abc import Callable
from functools import partial
from itertools import count
from pathlib import Path
from typing import Any

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QDialog, QWidget

from gorka._errors import InputError
from gorka.formats._output import check_output, whole_file
from gorka.record._recording import Recording
from gorka.scene._groundwork import Groundwork
from gorka.window._job import Job
from gorka.window._prompts import Prompts, ask_to_save, complain
from gorka.window._replay import Replay
from gorka.window._text import tr
from gorka.window._work import Work


class Desk(QObject):
    source_changed = Signal()

    def __init__(self, window: QWidget, replay: Replay, work: Work) -> None:
        super().__init__(window)
        self.window, self.replay, self.work = window, replay, work
        self.prompts = Prompts()
        self.refused = False  # some input was bad
        self._scratch: Path | None = None
        self._numbers = count(1)

    @property
    def unsaved(self) -> bool:
        return self.replay.is_open and Path(self.replay.source).parent == self._scratch

    @property
    def name(self) -> str:
        """A name for the files that are made from what is open."""
        return "hump" if self.unsaved else Path(self.replay.source).stem

    def new_run_file(self) -> Path:
        self._scratch = self._scratch or Path(tempfile.mkdtemp(prefix="gorka-"))
        return self._scratch / f"{next(self._numbers)}.gorka"

    def show(self, recording: Recording, source: str, groundwork: Groundwork | None = None) -> None:
        if self.unsaved:
            Path(self.replay.source).unlink(missing_ok=True)
        self.replay.open(recording, source, groundwork)
        self.source_changed.emit()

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
        box = complain(self.window, message, details)
        if form:
            box.finished.connect(lambda _: form.open())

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
        self.work.tell(tr("Saved {}").format(output.name), str(output.parent))

    def save_as(self, then: Callable[[], object] = lambda: None) -> None:
        def save(output: Path) -> None:
            if self.write(output, partial(shutil.copyfile, self.replay.source)):
                self.replay.source = str(output)
                self.source_changed.emit()
                then()

        self.prompts.choose_output(self.window, tr("Save the recording"), "recording", self.name, save)

    def leave(self, then: Callable[[], object]) -> None:
        """Do something that loses the open run, after an offer to save it."""
        if self.unsaved:
            ask_to_save(self.window, partial(self.save_as, then), then)
        else:
            then()

    def close(self) -> None:
        if self._scratch:
            shutil.rmtree(self._scratch, ignore_errors=True)
            self._scratch = None
