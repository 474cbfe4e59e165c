"""A job's side in its child process: it tells the window of its progress, and hears of a cancel."""

import gc
import os
import signal
import sys
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from multiprocessing.connection import Connection
from typing import Any

from gorka.formats.files.inputs import Input, listening
from gorka.language import install
from gorka.progress import WHILE_COMPILING, Cancelled

_ORPHAN_GRACE_S = 3.0
_REPORT_EVERY_S = 0.05
_BACKGROUND_NICENESS = 10


class _Link:
    def __init__(self, window: Connection) -> None:
        self._window, self._cancelled = window, False
        self._stage, self._reported_s = "", 0.0
        threading.Thread(target=self._watch, daemon=True).start()

    def progress(self, stage: str, share: float) -> None:
        if self._cancelled:
            raise Cancelled
        self.tell(stage, share)

    def tell(self, stage: str, share: float) -> None:
        if stage != self._stage or time.monotonic() - self._reported_s > _REPORT_EVERY_S:
            self._stage, self._reported_s = stage, time.monotonic()
            with suppress(OSError):  # the window is gone, and `_watch` knows
                self._window.send((stage, float(share)))

    def _watch(self) -> None:
        """Anything from the window cancels the task. If the window is gone, nobody else will end this."""
        with suppress(EOFError, OSError):
            while True:
                self._window.recv()
                self._cancelled = True
        self._cancelled = True
        time.sleep(_ORPHAN_GRACE_S)
        os._exit(1)


_link: _Link


def connect(window: Connection, language: str, in_background: bool) -> None:
    global _link
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C in the terminal is the window's to handle
    if in_background and sys.platform != "win32":
        os.nice(_BACKGROUND_NICENESS)
    gc.set_threshold(400_000)  # as a command does: a job makes many objects, and little garbage
    install(language)
    _link = _Link(window)
    WHILE_COMPILING.append(_link.tell)


def work(task: Callable[..., Any]) -> tuple[Any, list[Input]]:
    """Return the task's result, and the files that it read."""
    read: list[Input] = []
    with listening(read.append):
        return task(progress=_link.progress), list(dict.fromkeys(read))
