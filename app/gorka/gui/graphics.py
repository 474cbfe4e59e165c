"""Start Qt, and make sure of OpenGL before VTK, which would crash without it."""

import os
import sys

from PySide6.QtCore import QMessageLogContext, QtMsgType, qInstallMessageHandler
from PySide6.QtGui import QOffscreenSurface, QOpenGLContext, QSurfaceFormat
from PySide6.QtWidgets import QApplication

from gorka.model.errors import NO_OPENGL, RunError

_NEEDED = (3, 2)
_RENDERER = 0x1F01  # GL_RENDERER


def bare_application() -> QApplication:
    if isinstance(qt := QApplication.instance(), QApplication):
        return qt
    surface = QSurfaceFormat()  # what VTK needs; it must be set before any window is made
    surface.setRenderableType(QSurfaceFormat.RenderableType.OpenGL)
    surface.setProfile(QSurfaceFormat.OpenGLContextProfile.CoreProfile)
    surface.setVersion(*_NEEDED)
    QSurfaceFormat.setDefaultFormat(surface)
    before = qInstallMessageHandler(_advise_if_fatal)
    qt = QApplication(["gorka"])
    qInstallMessageHandler(before)
    qt.setApplicationName("Gorka")
    return qt


def renderer() -> str:
    """Return the name of what would draw the window, or raise `RunError`."""
    bare_application()
    before, context, surface = qInstallMessageHandler(_advise_if_fatal), QOpenGLContext(), QOffscreenSurface()
    try:
        surface.create()
        if not (context.create() and context.format().version() >= _NEEDED and context.makeCurrent(surface)):
            raise RunError(NO_OPENGL)
        name = context.functions().glGetString(_RENDERER)
        context.doneCurrent()
        return str(name)
    finally:
        qInstallMessageHandler(before)


def _advise_if_fatal(kind: QtMsgType, _: QMessageLogContext, text: str) -> None:
    """Qt would abort after this, with a dump of its core."""
    if kind is QtMsgType.QtFatalMsg:
        reason = text.partition("\n")[0]
        advice = f"The window cannot be opened ({reason}). Run `gorka doctor` to see what is missing."
        print(f"gorka: {advice}", file=sys.stderr, flush=True)
        os._exit(3)
