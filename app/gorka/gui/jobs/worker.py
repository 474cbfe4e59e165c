"""The child process that does one task for the window. Its argument is the language of pictures and reports.

The task comes pickled on standard input, and the end of that input cancels it. Reports go back on standard
output, each a length and a pickle. Both ends of these pipes are the same program; no file holds a pickle.
"""

import os
import pickle
import signal
import struct
import sys
import threading
import time
import traceback
from contextlib import suppress
from typing import Any, BinaryIO

from gorka.formats.files.inputs import Input, listening
from gorka.language import ENGLISH
from gorka.model.errors import GorkaError, lack_of_room
from gorka.progress import WHILE_COMPILING, Cancelled

HEADER = struct.Struct("<Q")
_ORPHAN_GRACE_S = 3.0
_REPORT_EVERY_S = 0.05


class _Link:
    def __init__(self, requests: BinaryIO, reports: BinaryIO) -> None:
        self._requests, self._reports = requests, reports
        self._cancelled = False
        self._stage, self._reported_s = "", 0.0

    def watch(self) -> None:
        """Wait for a cancel. If the task does not heed it and the window is gone, end it from here."""
        self._requests.read()
        self._cancelled = True
        time.sleep(_ORPHAN_GRACE_S)
        os._exit(1)

    def progress(self, stage: str, share: float) -> None:
        if self._cancelled:
            raise Cancelled
        self.tell(stage, share)

    def tell(self, stage: str, share: float) -> None:
        if stage != self._stage or time.monotonic() - self._reported_s > _REPORT_EVERY_S:
            self._stage, self._reported_s = stage, time.monotonic()
            self.send("progress", stage, float(share))

    def send(self, *report: Any) -> None:
        data = pickle.dumps(report, pickle.HIGHEST_PROTOCOL)
        with suppress(OSError):  # the window is gone, and `watch` knows
            self._reports.write(HEADER.pack(len(data)) + data)
            self._reports.flush()


def _take_pipes() -> tuple[BinaryIO, BinaryIO]:
    """Move the pipes off the standard streams, where a library's output would break a report."""
    requests, reports = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)
    return requests, reports


def _speak(code: str = ENGLISH) -> None:
    if code != ENGLISH:  # English work need not wait for Qt to load
        from gorka.language import install

        install(code)


def main() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C in the terminal is the window's to handle
    requests, reports = _take_pipes()
    link = _Link(requests, reports)
    WHILE_COMPILING.append(link.tell)
    read: list[Input] = []
    try:
        task = pickle.load(requests)
        _speak(*sys.argv[1:])
        threading.Thread(target=link.watch, daemon=True).start()
        with listening(read.append):
            result = task(progress=link.progress)
        link.send("read", list(dict.fromkeys(read)))
        link.send("done", result)
    except Cancelled:
        pass
    except GorkaError as error:
        link.send("refused", str(error))
    except Exception as error:
        if advice := lack_of_room(error):
            link.send("refused", advice)
        else:
            link.send("crashed", traceback.format_exc())
    os._exit(0)  # all is written, and unloading VTK or Numba would only keep the user waiting


if __name__ == "__main__":
    main()
