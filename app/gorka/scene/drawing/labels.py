"""Text over the picture. A label that would overlap a more important one moves, or is left out."""

from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from importlib.util import find_spec
from math import inf
from pathlib import Path
from typing import NamedTuple

import numpy as np
import vtkmodules.vtkRenderingFreeType  # noqa: F401  (registers the text renderer)
from PIL import ImageFont
from vtkmodules.vtkCommonCore import VTK_FONT_FILE
from vtkmodules.vtkRenderingCore import vtkCoordinate, vtkRenderer, vtkTextActor

from gorka.scene.drawing import palette
from gorka.scene.drawing.mesh import Colour
from gorka.scene.drawing.view import View

Box = tuple[float, float, float, float]
"""Left, bottom, right and top, in pixels."""

_TEXT_SHARE = 1 / 56  # of the height of the picture
_LEAST_TEXT_PX = 11
_GAP_PX = 3
_QUIET_SIZE, _QUIET_GAP = 0.85, 0.9  # in heights of the usual text
_KEPT = 200  # hidden labels, for when they come back
_CREDIT = 2  # the style after the usual and the quiet one
_OPACITIES = 0.92, 0.7, 0.55


class Label(NamedTuple):
    text: str
    anchors: Sequence[Sequence[float]]  # points where it may stand, best first
    ground: Colour = palette.WHITE
    quiet: bool = False  # small and pale, with room around it


def font_file(name: str) -> str:
    """Return one of Matplotlib's fonts without importing it. VTK's own have no Cyrillic."""
    spec = find_spec("matplotlib")
    if spec is None or spec.origin is None:
        raise ModuleNotFoundError("matplotlib")
    return str(Path(spec.origin).parent / "mpl-data" / "fonts" / "ttf" / name)


@lru_cache(8)
def font(size_px: int, bold: bool = False) -> ImageFont.FreeTypeFont:
    return ImageFont.truetype(font_file("DejaVuSans-Bold.ttf" if bold else "DejaVuSans.ttf"), size_px)


def text_height_px(size: tuple[int, int], renderer: vtkRenderer) -> int:
    """On a screen that is scaled up, the window has that much more than VTK's usual 72 dots an inch."""
    scale = window.GetDPI() / 72 if (window := renderer.GetRenderWindow()) else 1
    return round(max(size[1] * _TEXT_SHARE, _LEAST_TEXT_PX * scale))


_Face = tuple[str, Colour, int]
"""A text, its ground and its style."""


class Labels:
    def __init__(self, renderer: vtkRenderer, credit: str) -> None:
        self._renderer, self._credit = renderer, " ".join(credit.split())
        self._fonts = font_file("DejaVuSans.ttf"), font_file("DejaVuSans-Bold.ttf")
        self._text_px = 0
        self._measures: dict[_Face, tuple[float, float, float]] = {}  # the width, the height and the gap
        self._actors: dict[tuple[_Face, int], vtkTextActor] = {}  # a face may be shown more than once
        self._shown: dict[tuple[_Face, int], Box] = {}
        self.tools_px = 0, 0  # the width and the height of what a window lays over the top left corner

    @property
    def placed(self) -> list[tuple[str, Box]]:
        return [(face[0], box) for (face, _), box in self._shown.items()]

    def place(self, view: View, labels: Sequence[Label], covered: Sequence[Box] = ()) -> None:
        """Show the labels for which there is room. They come in falling order of importance."""
        if (text_px := text_height_px(view.size, self._renderer)) != self._text_px:
            self.close()
            self._text_px = text_px
        tools = -inf, view.size[1] - self.tools_px[1], self.tools_px[0] or -inf, inf
        before, shown, taken = self._shown, {}, [tools, *covered]
        if self._credit:
            credit = self._credit, palette.WHITE, _CREDIT
            width, height, _ = self._measures.get(credit) or self._measure(credit)
            left = max(view.size[0] - width - _GAP_PX, 0)
            taken.append((left, _GAP_PX, left + width, _GAP_PX + height))
            shown[credit, 0] = taken[-1]
        for face, box in self._fit(view, labels, taken):
            key = face, 0
            while key in shown:
                key = face, key[1] + 1
            shown[key] = box
        for key, box in shown.items():
            if (old := before.pop(key, None)) != box:
                actor = self._actors.get(key) or self._actor(key)
                actor.GetPositionCoordinate().GetReferenceCoordinate().SetValue(box[0], box[1])
                if old is None:
                    actor.VisibilityOn()
        for key in before:
            self._actors[key].VisibilityOff()
        self._shown = shown
        if len(self._actors) > len(shown) + _KEPT:
            self._remove(self._actors.keys() - shown.keys())

    def close(self) -> None:
        self._remove(list(self._actors))
        self._shown = {}

    def _fit(self, view: View, labels: Sequence[Label], taken: list[Box]) -> Iterator[tuple[_Face, Box]]:
        """Put each label at the first of its anchors that has room. For so few, plain Python beats NumPy.

        The first of the `taken` boxes is in the top left corner, and a label gives way to it downwards.
        """
        (wide, high), focal, (east, north, up) = view.size, view.focal_px, view.eye.tolist()
        (right_x, right_y, _), (up_x, up_y, up_z), (ahead_x, ahead_y, ahead_z) = view.axes.tolist()
        _, tools_bottom, tools_right, _ = taken[0]
        for text, anchors, ground, quiet in labels:
            for x, y, z in anchors:
                x, y, z = x - east, y - north, z - up
                if (depth := x * ahead_x + y * ahead_y + z * ahead_z) <= 0:
                    continue
                across = (x * right_x + y * right_y) * focal / depth + wide / 2
                upward = (x * up_x + y * up_y + z * up_z) * focal / depth + high / 2
                if not (0 < across < wide and 0 < upward < high):
                    continue
                face = text, ground, quiet
                width, height, gap = self._measures.get(face) or self._measure(face)
                left, bottom = round(across - width / 2), round(upward)
                if left < tools_right:
                    bottom = min(bottom, int(tools_bottom - height - gap))
                box = left, bottom, left + width, bottom + height
                if left >= 0 and box[2] <= wide and box[3] <= high and _has_room(box, gap, taken):
                    taken.append(box)
                    yield face, box
                    break

    def _measure(self, face: _Face) -> tuple[float, float, float]:
        size, key = [0.0, 0.0], (face, 0)
        (self._actors.get(key) or self._actor(key)).GetSize(self._renderer, size)
        self._measures[face] = size[0], size[1], _QUIET_GAP * self._text_px if face[2] else _GAP_PX
        return self._measures[face]

    def _actor(self, key: tuple[_Face, int]) -> vtkTextActor:
        text, ground, kind = key[0]
        text_px = round(self._text_px * _QUIET_SIZE) if kind else self._text_px
        actor = self._actors[key] = vtkTextActor()
        actor.SetInput(f" {text} ")
        # It is moved by its reference, for VTK draws the letters anew whenever its own position changes.
        actor.GetPositionCoordinate().SetReferenceCoordinate(corner := vtkCoordinate())
        corner.SetCoordinateSystemToViewport()
        style = actor.GetTextProperty()
        style.SetFontFamily(VTK_FONT_FILE)
        style.SetFontFile(self._fonts[not kind])
        style.SetFontSize(round(text_px * 72 / self._renderer.GetRenderWindow().GetDPI()))
        is_dark = np.dot(ground[:3], (0.3, 0.6, 0.1)) < 0.52
        style.SetColor((1, 1, 1) if is_dark else palette.INK[:3])
        style.SetBackgroundColor(ground[:3])
        style.SetBackgroundOpacity(_OPACITIES[kind])
        actor.VisibilityOff()
        self._renderer.AddViewProp(actor)
        return actor

    def _remove(self, keys: Iterable[tuple[_Face, int]]) -> None:
        for key in keys:
            self._renderer.RemoveViewProp(self._actors.pop(key))
            self._measures.pop(key[0], None)


def _has_room(box: Box, gap: float, taken: list[Box]) -> bool:
    left, bottom, right, top = box[0] - gap, box[1] - gap, box[2] + gap, box[3] + gap
    for other in reversed(taken):  # the last is most often a neighbour
        if left < other[2] and right > other[0] and bottom < other[3] and top > other[1]:
            return False
    return True
