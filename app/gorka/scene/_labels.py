"""Text over the picture. A label that would overlap a more important one moves, or is left out."""

from collections.abc import Iterable, Sequence
from importlib.util import find_spec
from itertools import islice
from pathlib import Path
from typing import NamedTuple

import numpy as np
import vtkmodules.vtkRenderingFreeType  # noqa: F401  (registers the text renderer)
from vtkmodules.vtkCommonCore import VTK_FONT_FILE
from vtkmodules.vtkRenderingCore import vtkRenderer, vtkTextActor

from gorka._arrays import Floats
from gorka.scene import _palette as palette
from gorka.scene._mesh import Colour
from gorka.scene._view import View

Box = tuple[float, float, float, float]
"""Left, bottom, right and top, in pixels."""

_TEXT_SHARE = 1 / 56  # of the height of the picture
_LEAST_TEXT_PX = 11
_GAP_PX = 3
_QUIET_SIZE, _QUIET_GAP = 0.85, 0.9  # in heights of the usual text
_KEPT = 200  # hidden labels, for when they come back


class Label(NamedTuple):
    text: str
    anchors: Floats  # [place, 3] where it may stand, best first
    ground: Colour = palette.WHITE
    quiet: bool = False  # small and pale, with room around it


def font_file(name: str) -> str:
    """Return one of Matplotlib's fonts without importing it. VTK's own have no Cyrillic."""
    spec = find_spec("matplotlib")
    if spec is None or spec.origin is None:
        raise ModuleNotFoundError("matplotlib")
    return str(Path(spec.origin).parent / "mpl-data" / "fonts" / "ttf" / name)


def text_height_px(size: tuple[int, int], renderer: vtkRenderer) -> int:
    """On a screen that is scaled up, the window has that much more than VTK's usual 72 dots an inch."""
    scale = window.GetDPI() / 72 if (window := renderer.GetRenderWindow()) else 1
    return round(max(size[1] * _TEXT_SHARE, _LEAST_TEXT_PX * scale))


class Labels:
    def __init__(self, renderer: vtkRenderer, credit: str) -> None:
        self._renderer, self._credit = renderer, " ".join(credit.split())
        self._fonts = font_file("DejaVuSans.ttf"), font_file("DejaVuSans-Bold.ttf")
        self._actors: dict[tuple, tuple[vtkTextActor, list[float]]] = {}
        self._shown: dict[tuple, tuple[float, float]] = {}  # and where
        self._before = self._shown
        self.placed: list[tuple[str, Box]] = []
        self._taken: list[Box] = []
        self.tools_px = 0, 0  # the width and the height of what a window lays over the top left corner

    def place(self, view: View, labels: Sequence[Label], covered: Sequence[Box] = ()) -> None:
        """Show the labels for which there is room. They come in falling order of importance."""
        self._before, self._shown, self.placed = self._shown, {}, []
        text_px, self._taken = text_height_px(view.size, self._renderer), list(covered)
        small_px = round(text_px * _QUIET_SIZE)
        if self._credit:
            key = (self._credit, palette.WHITE, 0.55, small_px, False, 0)
            width, _ = self._actor(key)[1]
            self._put(key, max(view.size[0] - width - _GAP_PX, 0), _GAP_PX)
        anchors = np.concatenate([np.zeros((0, 3)), *(label.anchors for label in labels)])
        pixels, depth = view.project(anchors)
        places, (right, top) = zip(pixels.tolist(), depth.tolist(), strict=True), view.size
        styles = (0.92, text_px, _GAP_PX), (0.7, small_px, _QUIET_GAP * text_px)
        twins: dict[str, int] = {}
        for text, own, ground, quiet in labels:
            seen = [
                (x, y)
                for (x, y), away in islice(places, len(own))
                if away > 0 and 0 < x < right and 0 < y < top
            ]
            if not seen:
                continue
            opacity, size_px, gap_px = styles[quiet]
            key = (text, ground, opacity, size_px, not quiet, twins.get(text, 0))
            if self._fit(key, seen, view, gap_px):
                twins[text] = twins.get(text, 0) + 1
        for key in self._before.keys() - self._shown.keys():
            self._actors[key][0].VisibilityOff()
        if len(self._actors) > len(self._shown) + _KEPT:
            self._remove(self._actors.keys() - self._shown.keys())

    def close(self) -> None:
        self._remove(list(self._actors))
        self._shown = {}

    def _fit(self, key: tuple, pixels: list[tuple[float, float]], view: View, gap_px: float) -> bool:
        """Put a label at the first of its places that has room. For so few, plain Python beats NumPy."""
        width, height = self._actor(key)[1]
        for x, y in pixels:
            left, bottom = round(x - width / 2), round(y)
            if left < self.tools_px[0]:
                bottom = min(bottom, round(view.size[1] - self.tools_px[1] - height - _GAP_PX))
            if left < 0 or left + width > view.size[0] or bottom + height > view.size[1]:
                continue
            west, south, east, north = (
                left - gap_px,
                bottom - gap_px,
                left + width + gap_px,
                bottom + height + gap_px,
            )
            for box in reversed(self._taken):
                if west < box[2] and east > box[0] and south < box[3] and north > box[1]:
                    break
            else:
                self._put(key, left, bottom)
                return True
        return False

    def _put(self, key: tuple, left: float, bottom: float) -> None:
        actor, (width, height) = self._actors[key]
        self._shown[key] = left, bottom
        if self._before.get(key) != (left, bottom):
            actor.SetPosition(left, bottom)
            actor.VisibilityOn()
        self._taken.append((left, bottom, left + width, bottom + height))
        self.placed.append((key[0], self._taken[-1]))

    def _actor(self, key: tuple) -> tuple[vtkTextActor, list[float]]:
        if key not in self._actors:
            text, ground, opacity, text_px, bold, _ = key
            actor, size = vtkTextActor(), [0.0, 0.0]
            actor.SetInput(f" {text} ")
            style = actor.GetTextProperty()
            style.SetFontFamily(VTK_FONT_FILE)
            style.SetFontFile(self._fonts[bold])
            style.SetFontSize(round(text_px * 72 / self._renderer.GetRenderWindow().GetDPI()))
            is_dark = np.dot(ground[:3], (0.3, 0.6, 0.1)) < 0.52
            style.SetColor((1, 1, 1) if is_dark else palette.INK[:3])
            style.SetBackgroundColor(ground[:3])
            style.SetBackgroundOpacity(opacity)
            actor.GetSize(self._renderer, size)
            actor.VisibilityOff()
            self._renderer.AddViewProp(actor)
            self._actors[key] = actor, size
        return self._actors[key]

    def _remove(self, keys: Iterable[tuple]) -> None:
        for key in keys:
            self._renderer.RemoveViewProp(self._actors.pop(key)[0])
