"""Long work, done in a child process: the window stays alive, and even a compiler can be stopped."""

import os
import pickle
import shutil
import sys
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any

from PySide6.QtCore import QObject, QProcess, QProcessEnvironment, QTimer, Signal

from gorka.formats.files.output import put_in_place, stage_for
from gorka.gui.jobs import worker
from gorka.gui.model.in_use import remember_inputs
from gorka.language import language, tr
from gorka.model.errors import InputError
from gorka.model.messages import Message

_GRACE_MS = 700  # for a cancelled task to stop its own children, such as the video encoder
_BACKGROUND_NICENESS = 10
_NEXT_PART_MS = 30


class Job(QObject):
    """Runs `task(progress=...)`, or `task(output=..., progress=...)` if it writes a file.

    The file is written in a hidden folder beside its place and moved there at the end, so that a task that
    is killed leaves nothing. `ended` always comes, and then `done` or `failed` unless it was cancelled.
    """

    progressed = Signal(str, float)
    ended = Signal()
    done = Signal(object)
    failed = Signal(str, str)  # the message; and the details, if the fault is not the user's

    def __init__(self, task: Callable[..., Any], output: Path | None = None, parent: QObject | None = None):
        super().__init__(parent)
        self._task, self._output = task, output
        self._draft: Path | None = None
        self._replaces = False  # a file that the user was asked about
        self._received = bytearray()
        self._outcome: tuple[str, Any] | None = None
        self._cancelled = self._draining = False
        self._process = QProcess(self)
        self._process.readyReadStandardOutput.connect(self._read)
        self._process.finished.connect(self._finish)
        self._killer = QTimer(self, singleShot=True, interval=_GRACE_MS)
        self._killer.timeout.connect(self._process.kill)

    def start(self) -> None:
        """Start the process. Signals come only from the event loop, even if that fails."""
        try:
            task = (
                self._task if self._output is None else partial(self._task, output=self._stage(self._output))
            )
        except InputError as error:
            QTimer.singleShot(0, self, partial(self._end, "refused", str(error)))
            return
        environment = QProcessEnvironment.systemEnvironment()
        environment.insert("PYTHONPATH", os.pathsep.join(sys.path))
        self._process.setProcessEnvironment(environment)
        self._process.start(sys.executable, ["-P", "-m", worker.__name__, language()])
        if not self._process.waitForStarted():
            QTimer.singleShot(0, self, partial(self._end, "crashed", self._process.errorString()))
            return
        self._process.write(pickle.dumps(task, pickle.HIGHEST_PROTOCOL))
        self._process.waitForBytesWritten(0)  # so that it works even before the event loop runs

    def give_way(self) -> None:
        """Let the window, and all else that wants a core, go before the started process."""
        if sys.platform != "win32" and (process := self._process.processId()):
            with suppress(OSError):  # it has ended already
                os.setpriority(os.PRIO_PROCESS, process, _BACKGROUND_NICENESS)

    def cancel(self) -> None:
        self._cancelled = True
        self._process.closeWriteChannel()
        self._killer.start()

    def stop(self, grace_ms: int = _GRACE_MS) -> None:
        """Cancel, and return only when the process and its files are gone."""
        if self._process.state() != QProcess.ProcessState.NotRunning:
            self.cancel()
            if not self._process.waitForFinished(grace_ms):
                self._process.kill()
                self._process.waitForFinished()

    def _stage(self, output: Path) -> Path:
        self._draft, self._replaces = stage_for(output), output.exists()
        return self._draft

    def _read(self) -> None:
        """Take a long message whole. A playing window would otherwise take one pipeful for each frame."""
        self._take_messages()
        if not self._draining:
            self._draining = True
            while self._received and self._process.waitForReadyRead(_NEXT_PART_MS):
                pass  # each part comes here again, by the signal
            self._draining = False

    def _take_messages(self) -> None:
        self._received += self._process.readAllStandardOutput().data()
        while len(self._received) >= worker.HEADER.size:
            end = worker.HEADER.size + worker.HEADER.unpack_from(self._received)[0]
            if len(self._received) < end:
                return
            kind, *values = pickle.loads(self._received[worker.HEADER.size : end])
            del self._received[:end]
            if kind == "progress":
                self.progressed.emit(*values)
            elif kind == "read":
                if (
                    self._output is None
                ):  # a file that is made needs its inputs no longer, or names them itself
                    remember_inputs(self._task, values[0])
            else:
                self._outcome = kind, values[0]

    def _finish(self) -> None:
        self._killer.stop()
        self._take_messages()
        last_words = bytes(self._process.readAllStandardError().data()).decode(errors="replace")
        kind, value = self._outcome or ("crashed", f"Exit status {self._process.exitCode()}\n{last_words}")
        self._end("cancelled" if self._cancelled else kind, value)

    def _end(self, kind: str, value: Any) -> None:
        if self._draft and self._output:
            try:
                if kind == "done":
                    if self._output.exists() and not self._replaces:
                        raise InputError(
                            Message("another file of this name has appeared meanwhile"),
                            Message("Give it another name"),
                            self._output,
                        )
                    put_in_place(self._draft, self._output)
                elif kind == "refused":
                    value = value.replace(str(self._draft), str(self._output))
            except InputError as error:
                kind, value = "refused", str(error)
            shutil.rmtree(self._draft.parent, ignore_errors=True)
        self.ended.emit()
        if kind == "done":
            self.done.emit(value)
        elif kind == "refused":
            self.failed.emit(value, "")
        elif kind == "crashed":
            self.failed.emit(tr("The work stopped because of a fault in Gorka. Nothing was changed."), value)
        self.deleteLater()
