from contextlib import ExitStack, closing

import numpy as np
import pytest
from vtkmodules.util.numpy_support import vtk_to_numpy
from vtkmodules.vtkCommonCore import vtkFloatArray

from gorka.recording.state.playback import Playback
from gorka.scene.film.offscreen import offscreen, picture
from gorka.scene.scene import Scene


class Studio:
    """A scene in a hidden window. Points are projected by VTK, not by the scene's own arithmetic."""

    def __init__(self, renderer, scene, recording):
        self.renderer, self.scene, self.camera = renderer, scene, scene.camera
        self.state_at = Playback(recording).state_at

    def draw(self, state):
        self.scene.show(state)
        return picture(self.renderer).astype(int)

    def depths(self, state):
        """Return the depth buffer, in which shadows and labels leave no mark."""
        height, width, _ = self.draw(state).shape
        values = vtkFloatArray()
        self.renderer.GetRenderWindow().GetZbufferData(0, 0, width - 1, height - 1, values)
        return vtk_to_numpy(values).reshape(height, width)[::-1].copy()

    def pixel(self, xyz):
        self.renderer.SetWorldPoint(*xyz, 1)
        self.renderer.WorldToDisplay()
        return np.array(self.renderer.GetDisplayPoint()[:2])

    def colour_at(self, image, xyz):
        x, y = self.pixel(xyz).astype(int)
        return image[-1 - y, x]

    def look(self, xyz, range_m, from_above=False):
        self.camera.use("follow")
        self.camera.look_at(xyz)
        self.camera.zoom(self.camera.range_m / range_m)
        if from_above:
            self.camera.orbit(0, -10_000)


@pytest.fixture
def studio_of():
    with ExitStack() as stack:

        def open_studio(recording, quality="fast"):
            renderer = stack.enter_context(offscreen((640, 360)))
            return Studio(
                renderer, stack.enter_context(closing(Scene(renderer, recording, quality))), recording
            )

        yield open_studio


@pytest.fixture
def studio(studio_of, demo_recording):
    return studio_of(demo_recording)
