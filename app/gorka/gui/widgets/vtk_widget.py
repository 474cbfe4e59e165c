"""pyvistaqt's widget, without the rest of its package.

The package's `__init__` loads PyVista's plotting and Matplotlib. The widget needs neither, and they
take seconds to load.
"""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from importlib.util import find_spec, module_from_spec
from typing import Generic, Protocol, TypeVar

from PySide6.QtGui import QCloseEvent, QKeyEvent
from PySide6.QtWidgets import QWidget
from vtkmodules.vtkRenderingCore import vtkRenderer


@contextmanager
def _bare_package(name: str) -> Iterator[None]:
    """Let a package's modules be imported without running its `__init__`. A later import of it is whole."""
    if name in sys.modules or (spec := find_spec(name)) is None:
        yield
        return
    sys.modules[name] = module_from_spec(spec)
    try:
        yield
    finally:
        del sys.modules[name]


with _bare_package("pyvistaqt"):
    from pyvistaqt.rwi import QVTKRenderWindowInteractor


class _Closable(Protocol):
    def close(self) -> None: ...


_Scene = TypeVar("_Scene", bound=_Closable)


class VtkView(QVTKRenderWindowInteractor, Generic[_Scene]):
    """A renderer, and the scene that is drawn with it."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.scene: _Scene | None = None
        self.renderer = vtkRenderer()
        self.GetRenderWindow().SetMultiSamples(0)
        self.GetRenderWindow().AddRenderer(self.renderer)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        event.ignore()  # VTK has keys of its own, for wireframe, stereo and exit

    def keyReleaseEvent(self, event: QKeyEvent) -> None:
        event.ignore()

    def closeEvent(self, event: QCloseEvent) -> None:
        self._close_scene()
        super().closeEvent(event)

    def _close_scene(self) -> None:
        if self.scene:
            self.GetRenderWindow().MakeCurrent()
            self.scene.close()
            self.scene = None
