"""Forces as labelled arrows on a staff above a vehicle. They face the camera at a constant size."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from vtkmodules.vtkRenderingCore import vtkRenderer

from gorka.arrays import Floats
from gorka.scene.drawing import palette, shaders
from gorka.scene.drawing.labels import Label, text_height_px
from gorka.scene.drawing.layers import Layer, Layers
from gorka.scene.drawing.mesh import EMPTY, Colour, Mesh, join, quads
from gorka.scene.drawing.view import View

# In heights of the text:
_ROW, _CLEAR, _SIGN, _UNIT = 1.75, 5.5, 0.33, 2.0
_SHAFT, _BARB, _HEAD, _EDGE = 0.2, 0.55, 0.9, 0.1
_NEARER = 0.5  # than the vehicle, so that neither the ground nor anything beside it hides the arrows


class Arrow(NamedTuple):
    text: str
    size: float  # N/kN, positive forward. Its length grows with the root, for a retarder is a hundred winds
    colour: Colour


class Arrows:
    def __init__(self, layers: Layers, renderer: vtkRenderer) -> None:
        self._layer, self._renderer = Layer(layers, shaders.SOLID), renderer
        layers.open()  # again, for this layer

    def clear(self) -> list[Label]:
        self._layer.set(EMPTY)
        return []

    def side_px(self, view: View, arrows: Sequence[Arrow]) -> float:
        """Return the width that the texts need on either side of the staff."""
        signs = max((len(arrow.text) for arrow in arrows), default=0)
        return 2 * (_SIGN * signs + 1) * text_height_px(view.size, self._renderer)

    def draw(
        self, view: View, foot: Floats, forward: Floats, arrows: Sequence[Arrow], covered_px: float = 0.0
    ) -> list[Label]:
        """Draw rows of arrows, each pointing the way that it acts on screen. `covered_px` is at the top.

        Where there is no room for all, only the first is drawn.
        """
        ((x, y), (ahead_x, _)), depths = view.project([foot, foot + forward])
        if depths[0] <= 0 or not (0 < x < view.size[0] and 0 < y < view.size[1]):
            return self.clear()
        text_px, depth_m = text_height_px(view.size, self._renderer), depths[0] * _NEARER
        room = self.side_px(view, arrows)
        if _ROW * (len(arrows) + 1) * text_px > view.size[1] - covered_px:
            arrows = arrows[:1]  # a part of the list would mislead
        rows_px = _ROW * len(arrows) * text_px
        top = min(y + _CLEAR * text_px + rows_px, view.size[1] - covered_px - _ROW * text_px)
        bottom = top - rows_px
        # In a low view the rows would hide the vehicle, so they stand ahead of it.
        aside = math.copysign(room, ahead_x - x) if bottom < y + text_px else 0.0
        staff_x = min(max(x + aside, room), max(view.size[0] - room, view.size[0] / 2))

        def placed(pixels: Floats, nearer: float = 0.0) -> Floats:
            across = (pixels - np.divide(view.size, 2)) / view.focal_px
            return view.eye + depth_m * (1 - nearer) * (across @ view.axes[:2] + view.axes[2])

        def patch(corners: Floats, colour: Colour, nearer: float = 0.0) -> Mesh:
            return quads(placed(corners, nearer), palette.glow(colour))

        line = np.array([(x, y), (staff_x, bottom)]), np.array([(staff_x, bottom), (staff_x, top + text_px)])
        meshes, labels = [patch(np.array([_stroke(*ends) for ends in line]), palette.INK)], []
        for row, (text, size, colour) in enumerate(arrows):
            way = math.copysign(1.0, size * (ahead_x - x))
            start = np.array([staff_x, top - row * _ROW * text_px])
            # The arrow of an impact would otherwise pass the edge of the picture.
            to_edge = (view.size[0] - staff_x if way > 0 else staff_x) / text_px - 1
            length = max(min(_UNIT * math.sqrt(abs(size)), to_edge), _HEAD)
            for edge, paint, nearer in ((_EDGE, palette.INK, 0.002), (0.0, colour, 0.01)) if size else ():
                meshes.append(patch(start + way * text_px * _outline(length, edge), paint, nearer))
            asides = (_SIGN * len(text) + np.array([1.0, 2.5, 4.0])) * text_px
            anchors = start + np.column_stack([-way * asides, np.full(3, -0.65 * text_px)])
            labels.append(Label(text, placed(anchors).tolist(), colour))
        self._layer.set(join(meshes))
        return labels


def _outline(length: float, edge: float) -> Floats:
    """Return the shaft and the head of an arrow toward +x, as two faces."""
    neck, shaft, barb, tip = length - _HEAD - edge, _SHAFT + edge, _BARB + 2 * edge, length + 2 * edge
    return np.array(
        [
            [(0, -shaft), (neck, -shaft), (neck, shaft), (0, shaft)],
            [(neck, -barb), (tip, 0), (neck, barb), (neck, 0)],
        ]
    )


def _stroke(start: Floats, end: Floats) -> Floats:
    way = (end - start) / max(float(np.linalg.norm(end - start)), 1e-6)
    right = 0.75 * np.array([way[1], -way[0]])
    return np.array([start + right, end + right, end - right, start - right])
