"""Fixtures that open the real window. They fail a test that leaks."""

import gc
import shutil
import tempfile

import pytest
from PySide6.QtCore import QEvent, Qt, QTimer
from PySide6.QtWidgets import QApplication

from gorka.gui.shell.main_window import MainWindow
from gorka.gui.startup import application
from gorka.gui.storage import recovery
from gorka.gui.storage.settings import SETTINGS
from gorka.gui.workspace_list import WORKSPACES
from support.window_driver import PATIENCE_S, User, children


@pytest.fixture(scope="session")
def gorka_app():
    QApplication.setAttribute(Qt.ApplicationAttribute.AA_DontUseNativeDialogs)
    return application()


@pytest.fixture
def newcomer(gorka_app, qtbot, tmp_path_factory, monkeypatch):
    """A user at an empty window of 1366 × 768."""
    scratch = tmp_path_factory.mktemp("scratch")
    monkeypatch.setattr(tempfile, "tempdir", str(scratch))
    widgets, processes = set(QApplication.allWidgets()), children()
    SETTINGS.clear()
    shutil.rmtree(recovery.folder(), ignore_errors=True)
    window = MainWindow(WORKSPACES)
    window.resize(1366, 768)
    with qtbot.waitExposed(window, timeout=PATIENCE_S * 1000):
        window.show()
    yield User(window)
    window.close_now()
    assert not [timer for timer in window.findChildren(QTimer) if timer.isActive()]
    assert children() <= processes
    assert not list(scratch.iterdir())
    window.deleteLater()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    gc.collect()
    assert set(QApplication.allWidgets()) <= widgets
    gc.freeze()  # walking the libraries' objects again would cost each test half a second


@pytest.fixture
def user(newcomer, demo_recording, demo_path):
    """A user with a humping open, paused at its start."""
    newcomer.model.runs.open(demo_recording, str(demo_path))
    newcomer.clock.pause()
    return newcomer


@pytest.fixture
def dispatcher(newcomer, shift_recording, shift_path, tmp_path):
    """A user with a copy of the day shift open, paused at its start."""
    newcomer.model.runs.open(shift_recording, shutil.copy(shift_path, str(tmp_path)))
    newcomer.clock.pause()
    return newcomer
