"""The key to the colours of wagons, drawn at the side of the scene so that pictures and video have it."""

import math

import numpy as np
from PIL import Image, ImageDraw, ImageFont
from vtkmodules.vtkFiltersSources import vtkPlaneSource
from vtkmodules.vtkRenderingCore import vtkPolyDataMapper2D, vtkRenderer, vtkTexturedActor2D

from gorka.scene.drawing import palette
from gorka.scene.drawing.labels import Box, font_file, text_height_px
from gorka.scene.drawing.mesh import Colour
from gorka.scene.drawing.polydata import texture
from gorka.scene.vehicles.colouring import ColourScheme

_LOW = 0.2  # of the height: captions and the credit lie below, and the clock and buttons along the top
_HIGH = 0.87  # the top of a card at the left, where the picture is mostly sky
_TOOLS_EMS = 7  # the window's two rows of buttons lie above it
_MOST_ROWS = 12
_LONGEST = 22  # letters of a name


class Card:
    """A picture at the side of the scene."""

    def __init__(self, renderer: vtkRenderer) -> None:
        self._renderer, self._actor, self._plane = renderer, vtkTexturedActor2D(), vtkPlaneSource()
        mapper = vtkPolyDataMapper2D()
        mapper.SetInputConnection(self._plane.GetOutputPort())
        self._actor.SetMapper(mapper)
        self._actor.VisibilityOff()
        renderer.AddViewProp(self._actor)
        self.boxes: list[Box] = []  # what it covers

    def show(self, card: Image.Image, size: tuple[int, int], at_left: bool = False) -> None:
        margin = text_height_px(size, self._renderer)
        left = margin if at_left else size[0] - margin - card.width
        top = min(round(_HIGH * size[1]), size[1] - _TOOLS_EMS * margin)
        bottom = top - card.height if at_left else round(_LOW * size[1])
        bottom = max(min(bottom, size[1] - card.height), 0)
        self._plane.SetOrigin(0, 0, 0)
        self._plane.SetPoint1(card.width, 0, 0)
        self._plane.SetPoint2(0, card.height, 0)
        self._actor.SetPosition(left, bottom)
        self._actor.SetTexture(texture(np.asarray(card)[::-1]))
        self._actor.VisibilityOn()
        self.boxes = [(left, bottom, left + card.width, bottom + card.height)]

    def hide(self) -> None:
        self._actor.VisibilityOff()
        self.boxes = []

    def close(self) -> None:
        self._renderer.RemoveViewProp(self._actor)


class Legend:
    def __init__(self, renderer: vtkRenderer) -> None:
        self._renderer, self._card = renderer, Card(renderer)
        self._drawn: tuple[ColourScheme | None, tuple[int, int]] | None = None

    @property
    def boxes(self) -> list[Box]:
        return self._card.boxes

    def show(self, colouring: ColourScheme | None, size: tuple[int, int]) -> None:
        if self._drawn == (colouring, size):
            return
        self._drawn = colouring, size
        if colouring and colouring.entries:
            self._card.show(_card(colouring, text_height_px(size, self._renderer), size[1]), size)
        else:
            self._card.hide()

    def close(self) -> None:
        self._card.close()


def _card(colouring: ColourScheme, em: int, room_px: int) -> Image.Image:
    plain, bold = (ImageFont.truetype(font_file(f"DejaVuSans{face}.ttf"), em) for face in ("", "-Bold"))
    entries = colouring.entries
    texts = [e.text if len(e.text) <= _LONGEST else e.text[: _LONGEST - 1] + "…" for e in entries]
    line, edge = round(1.45 * em), round(0.8 * em)
    columns = math.ceil(len(entries) / min(max(room_px // line - 2, 1), _MOST_ROWS))
    rows = math.ceil(len(entries) / columns)
    swatch, indent = round(1.8 * em), round(2.3 * em)
    column = indent + math.ceil(max(map(plain.getlength, texts))) + edge
    width = edge + max(columns * column, math.ceil(bold.getlength(colouring.title)) + edge)
    card = Image.new("RGBA", (width, (rows + 1) * line + 3 * edge // 2), as_bytes(palette.WHITE, 0))
    pen, ink = ImageDraw.Draw(card), as_bytes(palette.INK)
    pen.rounded_rectangle((0, 0, card.width - 1, card.height - 1), em // 2, as_bytes(palette.WHITE, 235))
    pen.text((edge, edge + em // 2), colouring.title, ink, bold, "lm")
    for index, (text, entry) in enumerate(zip(texts, entries, strict=True)):
        x, y = edge + index // rows * column, edge + em // 2 + (index % rows + 1) * line
        top, bottom = y - em // 2, y + em // 2
        pen.rectangle((x, top, x + swatch, bottom), as_bytes(entry.colour))
        if entry.band:
            pen.rectangle((x + swatch // 2, top, x + 3 * swatch // 4, bottom), as_bytes(entry.band))
        pen.rectangle((x, top, x + swatch, bottom), outline=as_bytes(palette.ROOF))
        pen.text((x + indent, y), text, ink, plain, "lm")
    return card


def as_bytes(colour: Colour, opacity: int = 255) -> tuple[int, ...]:
    return *(round(255 * part) for part in colour[:3]), opacity
