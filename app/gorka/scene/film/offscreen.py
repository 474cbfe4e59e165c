"""A render window that needs no display."""

from collections.abc import Iterator
from contextlib import contextmanager

import numpy as np
import vtkmodules.vtkRenderingOpenGL2  # noqa: F401  (registers the OpenGL classes)
from numpy.typing import NDArray
from vtkmodules.util.numpy_support import vtk_to_numpy
from vtkmodules.vtkCommonCore import vtkLogger, vtkObject, vtkUnsignedCharArray
from vtkmodules.vtkRenderingCore import vtkRenderer, vtkRenderWindow

from gorka.model.errors import NO_OPENGL, RunError

SIDES_PX = (16, 8192)  # the upper limit is what all graphics drivers can draw


@contextmanager
def offscreen(size: tuple[int, int]) -> Iterator[vtkRenderer]:
    """Yield the renderer of a hidden window."""
    # VTK warns of each way to reach OpenGL that fails, even when the next one works.
    warned, verbosity = vtkObject.GetGlobalWarningDisplay(), vtkLogger.GetCurrentVerbosityCutoff()
    vtkObject.GlobalWarningDisplayOff()
    vtkLogger.SetStderrVerbosity(vtkLogger.VERBOSITY_OFF)
    try:
        window = vtkRenderWindow()
        window.SetOffScreenRendering(True)
        window.SetSize(*size)
        window.Initialize()
    finally:
        vtkObject.SetGlobalWarningDisplay(warned)
        vtkLogger.SetStderrVerbosity(verbosity)
    if not window.GetInitialized():  # to render now would crash
        raise RunError(NO_OPENGL)
    renderer = vtkRenderer()
    window.AddRenderer(renderer)
    try:
        yield renderer
    finally:
        window.Finalize()


def renderer_name() -> str:
    with offscreen((SIDES_PX[0], SIDES_PX[0])) as renderer:
        (window := renderer.GetRenderWindow()).Render()
        return window.ReportCapabilities().partition("OpenGL renderer string:")[2].strip().partition("\n")[0]


def picture(renderer: vtkRenderer) -> NDArray[np.uint8]:
    """Render, and return the pixels [row, column, colour] from the top left."""
    window, pixels = renderer.GetRenderWindow(), vtkUnsignedCharArray()
    window.Render()
    width, height = window.GetSize()
    window.GetPixelData(0, 0, width - 1, height - 1, True, pixels, 0)
    return np.ascontiguousarray(vtk_to_numpy(pixels).reshape(height, width, 3)[::-1])
