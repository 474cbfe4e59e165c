"""Starting the window."""

import gc
import sys
import traceback
from functools import partial
from types import TracebackType
from typing import TYPE_CHECKING

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QGuiApplication

from gorka.gui.graphics import bare_application, renderer
from gorka.gui.jobs import tasks
from gorka.gui.jobs.job import Job
from gorka.gui.startup import application, closed_by_signals, speak
from gorka.gui.storage import preferences
from gorka.gui.storage.scratch import Scratch
from gorka.language import tr

if TYPE_CHECKING:
    from gorka.gui.shell.main_window import MainWindow

_LARGEST = QSize(1600, 900)


def run_window(path: str | None, rv: bool = False) -> int:
    """Show a file, a bundled station or scenario, or the demonstration, until the user closes the window.

    Return 2 if the input was refused and nothing else was opened, or else 0.
    """
    # A frame gives up Python's lock many times. Beside a busy thread, it would wait 5 ms for it each time.
    sys.setswitchinterval(0.0003)
    qt = bare_application()
    renderer()
    window = launch(path)
    window.model.mode.set_rv(rv)

    def follow(successor: "MainWindow") -> None:
        nonlocal window
        window = successor
        sys.excepthook = partial(_report_fault, window)
        window.outdated.connect(lambda: follow(renew(window)), Qt.ConnectionType.QueuedConnection)

    follow(window)
    with closed_by_signals(lambda: window.close_now()):
        qt.exec()
    return 2 if window.bench.refused and not window.model.player.is_open else 0


def launch(path: str | None) -> "MainWindow":
    bare_application()  # a job that starts without one is never heard from
    speak(preferences.language())
    sources, scratch = [] if path is None else [path], Scratch()
    job = Job(tasks.opening(sources, scratch.new_file))
    job.start()
    window = _new_window(scratch)  # loads VTK, while the job reads the file
    window.bench.wait_for(job, sources)
    room = QGuiApplication.primaryScreen().availableSize()
    window.resize(_LARGEST.boundedTo(room))
    if window.arrangement.restore() or window.size() == _LARGEST:
        window.show()
    else:
        window.showMaximized()
    if not sources and window.start.shown_at_launch:
        window.start.present(behind_it_opens=True)
    window.recovering.offer()
    return window


def renew(old: "MainWindow") -> "MainWindow":
    """Put a window in the language and theme that the user now prefers in the place of another."""
    window = _new_window(old.model.scratch)
    window.take_over(old)
    return window


def _new_window(scratch: Scratch) -> "MainWindow":
    application()
    from gorka.gui.shell.main_window import MainWindow
    from gorka.gui.workspace_list import WORKSPACES

    window = MainWindow(WORKSPACES, scratch)
    window.model.player.opened.connect(_settle_memory)
    return window


def _settle_memory() -> None:
    """Keep the collector off the objects of a recording. Walking a busy day's would stall a seek."""
    gc.unfreeze()
    gc.collect()
    gc.freeze()


def _report_fault(
    window: "MainWindow", kind: type[BaseException], error: BaseException, trace: TracebackType | None
) -> None:
    """Show a bug to the user, who may have no terminal. One in drawing would come again in every frame."""
    from gorka.gui.widgets.prompts import complain  # not before the first job has started

    sys.excepthook = sys.__excepthook__
    sys.excepthook(kind, error, trace)
    window.model.player.clock.pause()
    box = complain(
        window, tr("Gorka has met a fault of its own."), "".join(traceback.format_exception(error))
    )
    box.finished.connect(lambda _: setattr(sys, "excepthook", partial(_report_fault, window)))
