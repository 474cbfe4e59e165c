"""Long work, done in a child process: the window stays alive, and even a compiler can be stopped."""

import os
import shutil
import threading
import traceback
from collections.abc import Callable
from concurrent.futures import Future, wait
from contextlib import suppress
from functools import partial
from multiprocessing import Pipe
from pathlib import Path
from typing import Any

from loky import ProcessPoolExecutor
from PySide6.QtCore import QObject, Qt, QTimer, Signal

from gorka.formats.files.output import put_in_place, stage_for
from gorka.gui.jobs import worker
from gorka.gui.model.in_use import remember_inputs
from gorka.gui.widgets.column_names import in_words
from gorka.language import language, tr
from gorka.model.errors import GorkaError, InputError, lack_of_room
from gorka.model.messages import Message

_GRACE_MS = 700  # for a cancelled task to tidy up


class Job(QObject):
    """Runs `task(progress=...)`, or `task(output=..., progress=...)` if it writes a file.

    The file is written in a hidden folder beside its place and moved there at the end, so that a task that
    is killed leaves nothing. `ended` always comes, and then `done` or `failed` unless it was cancelled.
    """

    progressed = Signal(object, float)
    ended = Signal()
    done = Signal(object)
    failed = Signal(str, str)  # the message, in words; and the details, if the fault is not the user's
    _reported = Signal(object)
    _answered = Signal()

    def __init__(self, task: Callable[..., Any], output: Path | None = None, parent: QObject | None = None):
        super().__init__(parent)
        self._task, self._output = task, output
        self._draft: Path | None = None
        self._replaces = False  # a file that the user was asked about
        self._pool: ProcessPoolExecutor | None = None
        self._future: Future[Any] = Future()
        self._cancelled = self._is_over = False
        self._reported.connect(self._pass_on, Qt.ConnectionType.QueuedConnection)
        self._answered.connect(self._end, Qt.ConnectionType.QueuedConnection)

    def start(self, in_background: bool = False) -> None:
        """Signals come only from the event loop. In the background, all else that wants a core goes first."""
        os.environ["PYTHONSAFEPATH"] = "1"  # or a user's `random.py` in the current folder would be imported
        try:
            task = self._task
            if self._output:
                self._draft, self._replaces = stage_for(self._output), self._output.exists()
                task = partial(task, output=self._draft)
            self._link, theirs = Pipe()
            with theirs:
                settings = theirs, language(), in_background
                self._pool = ProcessPoolExecutor(1, initializer=worker.connect, initargs=settings)
                self._future = self._pool.submit(worker.work, task)
            threading.Thread(target=self._listen, daemon=True).start()
        except (InputError, OSError) as error:
            self._future.set_exception(error)
        self._future.add_done_callback(self._answer)

    def cancel(self) -> None:
        self._cancelled = True
        if self._pool:
            with suppress(OSError):  # it has ended already
                self._link.send("cancel")
            QTimer.singleShot(_GRACE_MS, self, self._end)

    def stop(self, grace_ms: int = _GRACE_MS) -> None:
        """Cancel, and return only when the process and its files are gone."""
        if self._pool:
            self.cancel()
            wait([self._future], grace_ms / 1000)
            self._end()

    def _listen(self) -> None:
        with suppress(EOFError, OSError, RuntimeError):  # the process has ended, or this job is deleted
            while True:
                self._reported.emit(self._link.recv())

    def _answer(self, _: Future[Any]) -> None:
        with suppress(RuntimeError):  # this job is deleted
            self._answered.emit()

    def _pass_on(self, report: tuple[str, float]) -> None:
        if not self._is_over:
            self.progressed.emit(*report)

    def _end(self) -> None:
        if self._is_over:
            return
        self._is_over = True
        if self._pool:
            self._pool.shutdown(kill_workers=True)  # unloading VTK or Numba would only keep the user waiting
            self._pool = None
        try:
            tell = None if self._cancelled else partial(self.done.emit, self._result())
        except Exception as error:
            tell = partial(self.failed.emit, *self._words(error))
        if self._draft:
            shutil.rmtree(self._draft.parent, ignore_errors=True)
        self.ended.emit()
        if tell:
            tell()
        self.deleteLater()

    def _result(self) -> Any:
        result, inputs = self._future.result()
        if not (self._draft and self._output):
            remember_inputs(self._task, inputs)  # a file that is made needs them no longer, or names them
        elif self._output.exists() and not self._replaces:
            problem = Message("another file of this name has appeared meanwhile")
            raise InputError(problem, Message("Give it another name"), self._output)
        else:
            put_in_place(self._draft, self._output)
        return result

    def _words(self, error: Exception) -> tuple[str, str]:
        if refusal := str(error) if isinstance(error, GorkaError) else lack_of_room(error):
            words = in_words(refusal)
            return words.replace(str(self._draft), str(self._output)) if self._draft else words, ""
        details = "".join(traceback.format_exception(error))
        return tr("The work stopped because of a fault in Gorka. Nothing was changed."), details
