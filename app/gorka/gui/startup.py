"""What any of Gorka's windows needs of Qt: the user's theme and language, and a tidy end on Ctrl+C."""

import signal
import socket
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from PySide6.QtCore import QLibraryInfo, QLocale, QSocketNotifier, QTranslator
from PySide6.QtWidgets import QApplication

from gorka.gui.graphics import bare_application
from gorka.gui.storage import preferences
from gorka.language import install


def application() -> QApplication:
    from gorka.gui.widgets.theme import apply_theme  # loads NumPy, so not before the first job has started

    apply_theme(qt := bare_application(), preferences.theme())
    speak(preferences.language())
    return qt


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
