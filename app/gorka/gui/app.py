"""Starting the window."""

import gc
import signal
import socket
import sys
import traceback
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from types import TracebackType
from typing import TYPE_CHECKING

from PySide6.QtCore import QLibraryInfo, QLocale, QSize, QSocketNotifier, Qt, QTranslator
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QApplication

from gorka.gui.graphics import bare_application, renderer
from gorka.gui.launch import opening_job
from gorka.gui.storage import preferences
from gorka.gui.storage.scratch import Scratch
from gorka.language import install, tr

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
    window.rv.turn(rv)

    def follow(successor: "MainWindow") -> None:
        nonlocal window
        window = successor
        sys.excepthook = partial(_report_fault, window)
        window.outdated.connect(lambda: follow(renew(window)), Qt.ConnectionType.QueuedConnection)

    follow(window)
    with closed_by_signals(lambda: window.close_now()):
        qt.exec()
    return 2 if window.desk.refused and not window.replay.is_open else 0


def application() -> QApplication:
    from gorka.gui.widgets.theme import apply_theme  # loads NumPy, so not before the first job has started

    apply_theme(qt := bare_application(), preferences.theme())
    speak(preferences.language())
    return qt


def launch(path: str | None) -> "MainWindow":
    bare_application()  # a job that starts without one is never heard from
    speak(preferences.language())
    sources = [] if path is None else [path]
    job = opening_job(sources, scratch := Scratch())
    job.start()
    application()
    from gorka.gui.shell.main_window import MainWindow  # loads VTK, while the job reads the file
    from gorka.gui.shell.start import is_shown_at_launch

    window = MainWindow(scratch)
    window.replay.opened.connect(_settle_memory)
    window.opening.wait_for(job, sources)
    room = QGuiApplication.primaryScreen().availableSize()
    window.resize(_LARGEST.boundedTo(room))
    if window.arrangement.restore() or window.size() == _LARGEST:
        window.show()
    else:
        window.showMaximized()
    if not sources and is_shown_at_launch():
        window.start.present(behind_it_opens=True)
    window.recovering.offer()
    return window


def renew(old: "MainWindow") -> "MainWindow":
    """Put a window in the language and theme that the user now prefers in the place of another."""
    from gorka.gui.shell.main_window import MainWindow
    from gorka.gui.shell.succession import hand_over

    application()
    window = MainWindow(old.desk.scratch)
    window.replay.opened.connect(_settle_memory)
    hand_over(old, window)
    return window


def _settle_memory() -> None:
    """Keep the collector off the objects of a recording. Walking a busy day's would stall a seek."""
    gc.unfreeze()
    gc.collect()
    gc.freeze()


@contextmanager
def closed_by_signals(close_window: Callable[[], object]) -> Iterator[None]:
    """Close tidily on Ctrl+C in the terminal. A paused window runs no Python, so a socket must wake it."""

    def close() -> None:
        notifier.setEnabled(False)
        close_window()
        QApplication.exit()

    heard, told = socket.socketpair()
    with heard, told:
        told.setblocking(False)
        notifier = QSocketNotifier(heard.fileno(), QSocketNotifier.Type.Read)
        notifier.activated.connect(close)
        before = {
            number: signal.signal(number, lambda *_: None) for number in (signal.SIGINT, signal.SIGTERM)
        }
        signal.set_wakeup_fd(told.fileno())
        try:
            yield
        finally:
            signal.set_wakeup_fd(-1)
            notifier.setEnabled(False)
            for number, handler in before.items():
                signal.signal(number, handler)


def _report_fault(
    window: "MainWindow", kind: type[BaseException], error: BaseException, trace: TracebackType | None
) -> None:
    """Show a bug to the user, who may have no terminal. One in drawing would come again in every frame."""
    from gorka.gui.widgets.prompts import complain  # not before the first job has started

    sys.excepthook = sys.__excepthook__
    sys.excepthook(kind, error, trace)
    window.replay.clock.pause()
    box = complain(
        window, tr("Gorka has met a fault of its own."), "".join(traceback.format_exception(error))
    )
    box.finished.connect(lambda _: setattr(sys, "excepthook", partial(_report_fault, window)))


def speak(code: str) -> None:
    """Change Gorka's language, and that of Qt's number fields, standard buttons and file dialogs."""
    install(code)
    QLocale.setDefault(QLocale(code))
    application = QApplication.instance()
    assert application
    translator = application.findChild(QTranslator) or QTranslator(application)
    application.removeTranslator(translator)
    if translator.load(f"qtbase_{code}", QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)):
        application.installTranslator(translator)
