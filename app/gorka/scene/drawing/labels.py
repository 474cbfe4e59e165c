"""Text over the picture. A label that would overlap a more important one moves, or is left out."""

from collections.abc import Iterable, Sequence
from importlib.util import find_spec
from itertools import chain
from math import inf
from pathlib import Path
from typing import NamedTuple

import numpy as np
import vtkmodules.vtkRenderingFreeType  # noqa: F401  (registers the text renderer)
from vtkmodules.vtkCommonCore import VTK_FONT_FILE
from vtkmodules.vtkRenderingCore import vtkRenderer, vtkTextActor

from gorka.arrays import Floats
from gorka.scene.drawing import palette
from gorka.scene.drawing.mesh import Colour
from gorka.scene.drawing.view import View
from gorka.scene.overlays.label_kernel import FITTED, UNSEEN, fit

Box = tuple[float, float, float, float]
"""Left, bottom, right and top, in pixels."""

_TEXT_SHARE = 1 / 56  # of the height of the picture
_LEAST_TEXT_PX = 11
_GAP_PX = 3
_QUIET_SIZE, _QUIET_GAP = 0.85, 0.9  # in heights of the usual text
_KEPT = 200  # hidden labels, for when they come back
_UNMEASURED = (0.0, 0.0, 0.0)
_CREDIT = 2  # the style after the usual and the quiet one
_OPACITIES = 0.92, 0.7, 0.55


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


_Face = tuple[str, Colour, int]
"""A text, its ground and its style."""


class Labels:
    def __init__(self, renderer: vtkRenderer, credit: str) -> None:
        self._renderer, self._credit = renderer, " ".join(credit.split())
        self._fonts = font_file("DejaVuSans.ttf"), font_file("DejaVuSans-Bold.ttf")
        self._text_px = 0
        self._measures: dict[_Face, tuple[float, float, float]] = {}  # the width, the height and the gap
        self._actors: dict[tuple[_Face, int], vtkTextActor] = {}  # a face may be shown more than once
        self._shown: dict[tuple[_Face, int], list[float]] = {}  # and its box
        self.tools_px = 0, 0  # the width and the height of what a window lays over the top left corner

    @property
    def placed(self) -> list[tuple[str, Box]]:
        return [(face[0], (box[0], box[1], box[2], box[3])) for (face, _), box in self._shown.items()]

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
            shown[credit, 0] = list(taken[-1])
        for face, box in self._fit(view, labels, taken) if labels else ():
            key = face, 0
            while key in shown:
                key = face, key[1] + 1
            shown[key] = box
        for key, box in shown.items():
            if (old := before.pop(key, None)) != box:
                actor = self._actors.get(key) or self._actor(key)
                actor.SetPosition(box[0], box[1])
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

    def _fit(
        self, view: View, labels: Sequence[Label], taken: list[Box]
    ) -> Iterable[tuple[_Face, list[float]]]:
        """Return those that have room, with their boxes. Measuring is slow, so a text must be seen first."""
        texts, places, grounds, styles = zip(*labels, strict=True)
        faces, anchors = list(zip(texts, grounds, styles, strict=True)), np.concatenate(places)
        spots, seen = np.empty((3, len(anchors))), np.empty(len(anchors), bool)
        table, boxes = np.empty((len(faces), 4)), np.empty((len(taken) + len(faces), 4))
        table[:, 3], boxes[: len(taken)] = list(map(len, places)), taken
        while True:
            measures = [self._measures.get(face, _UNMEASURED) for face in faces]
            table[:, :3] = np.fromiter(chain.from_iterable(measures), float).reshape(-1, 3)
            fit(
                view.lens,
                anchors,
                table,
                spots,
                seen,
                boxes,
                len(taken),
                found := np.zeros(len(faces), np.int64),
            )
            fates = list(zip(faces, found.tolist(), measures, strict=True))
            if not (new := {face for face, fate, own in fates if own is _UNMEASURED and fate != UNSEEN}):
                fitted = [face for face, fate, _ in fates if fate == FITTED]
                return zip(fitted, boxes[len(taken) :][: len(fitted)].tolist(), strict=True)
            for face in sorted(new):
                self._measure(face)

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
