"""True shadows: the scene's depth as the sun sees it, finely near the camera and coarsely further out."""

import math
from collections.abc import Callable

import numpy as np
from vtkmodules.vtkRenderingCore import vtkRenderWindow
from vtkmodules.vtkRenderingOpenGL2 import (
    vtkOpenGLFramebufferObject,
    vtkOpenGLRenderWindow,
    vtkOpenGLTexture,
    vtkTextureObject,
)

from gorka.scene.drawing.glsl import SHADOW_MAP_PX
from gorka.scene.drawing.view import View

Square = list[float]
"""The middle of a level square, and half its side."""

_LEAST_M, _FAR_TIMES = 20.0, 6
_FLATTEST_SINE = 0.15
_GL_DEPTH_BUFFER_BIT, _GL_DEPTH_TEST, _GL_SCISSOR_TEST, _GL_LEQUAL = 0x100, 0xB71, 0xC11, 0x203


def squares(view: View, height_m: float, origin: list[float]) -> list[Square]:
    """Return the near and the far square ahead of an eye so high above the ground, from an origin."""
    focus_m = max(height_m / max(-view.axes[2, 2], _FLATTEST_SINE), _LEAST_M)
    # Sizes go by steps and middles by whole texels, or the edges of shadows would crawl.
    near_m, eye, found = 2 ** (math.ceil(2 * math.log2(focus_m)) / 2), view.eye - origin, []
    for half_m in (near_m, _FAR_TIMES * near_m):
        texel_m = 2 * half_m / SHADOW_MAP_PX
        middle = np.round((eye[:2] + 0.75 * half_m * view.axes[2, :2]) / texel_m) * texel_m
        found.append([*middle.tolist(), 20.0 * round((eye[2] - height_m) / 20), half_m])
    return found


class ShadowMap:
    """The casters are drawn with their usual shaders, which read `texture`. So that is only a copy."""

    def __init__(self, window: vtkRenderWindow) -> None:
        self._window = window = vtkOpenGLRenderWindow.SafeDownCast(window)
        self._drawn = vtkTextureObject()
        self._copy = vtkTextureObject()
        self._frame = vtkOpenGLFramebufferObject()
        for depths in (self._drawn, self._copy):
            depths.SetContext(window)
            depths.AllocateDepth(2 * SHADOW_MAP_PX, SHADOW_MAP_PX, vtkTextureObject.Fixed24)
        self._frame.SetContext(window)
        self.texture = vtkOpenGLTexture()
        self.texture.SetTextureObject(self._copy)

    def draw(self, seen: list[Square], cast: Callable[[Square], None]) -> None:
        state, side = self._window.GetState(), SHADOW_MAP_PX
        state.PushFramebufferBindings()
        self._frame.Bind()
        self._frame.AddDepthAttachment(self._drawn)
        self._frame.DeactivateDrawBuffers()
        self._frame.DeactivateReadBuffer()
        state.vtkglDisable(_GL_SCISSOR_TEST)
        state.vtkglEnable(_GL_DEPTH_TEST)
        state.vtkglDepthFunc(_GL_LEQUAL)
        state.vtkglDepthMask(True)
        state.vtkglClearDepth(1.0)
        state.vtkglClear(_GL_DEPTH_BUFFER_BIT)
        for index, square in enumerate(seen):
            state.vtkglViewport(index * side, 0, side, side)
            cast(square)
        self._copy.CopyFromFrameBuffer(0, 0, 0, 0, 2 * side, side)
        self._copy.Deactivate()
        state.PopFramebufferBindings()

    def close(self) -> None:
        for part in (self._frame, self._drawn, self._copy):
            part.ReleaseGraphicsResources(self._window)
