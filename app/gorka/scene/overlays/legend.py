"""The key to the colours of wagons, drawn at the side of the scene so that pictures and video have it."""

import math

import numpy as np
from PIL import Image, ImageDraw
from vtkmodules.vtkFiltersSources import vtkPlaneSource
from vtkmodules.vtkRenderingCore import vtkPolyDataMapper2D, vtkRenderer, vtkTexturedActor2D

from gorka.scene.drawing import palette
from gorka.scene.drawing.labels import Box, font, text_height_px
from gorka.scene.drawing.mesh import Colour
from gorka.scene.drawing.polydata import texture
from gorka.scene.vehicles.colouring import ColourScheme

_LOW = 0.2  # of the height: captions and the credit lie below, and the clock and buttons along the top
_HIGH = 0.87  # the top of a card at the left, where the picture is mostly sky
_TOOLS_EMS = 7  # the window's two rows of buttons lie above it
_MOST_ROWS = 12
_LONGEST = 22  # letters of a name


def as_bytes(colour: Colour, opacity: int = 255) -> tuple[int, ...]:
    return *(round(255 * part) for part in colour[:3]), opacity


INK = as_bytes(palette.INK)


class Card:
    """A picture over the scene, pixel for pixel."""

    def __init__(self, renderer: vtkRenderer) -> None:
        self._renderer, self.actor, self._plane = renderer, vtkTexturedActor2D(), vtkPlaneSource()
        mapper = vtkPolyDataMapper2D()
        mapper.SetInputConnection(self._plane.GetOutputPort())
        self.actor.SetMapper(mapper)
        self._image: Image.Image | None = None
        self.boxes: list[Box] = []  # what it covers

    def show(self, image: Image.Image, left: int, bottom: int) -> None:
        if image is not self._image:
            self._image = image
            self.actor.SetTexture(texture(np.asarray(image)[::-1]))
            self._plane.SetOrigin(0, 0, 0)
            self._plane.SetPoint1(image.width, 0, 0)
            self._plane.SetPoint2(0, image.height, 0)
        self.actor.SetPosition(left, bottom)
        self._renderer.AddViewProp(self.actor)
        self.boxes = [(left, bottom, left + image.width, bottom + image.height)]

    def show_aside(self, image: Image.Image, size: tuple[int, int], at_left: bool = False) -> None:
        margin = text_height_px(size, self._renderer)
        top = min(round(_HIGH * size[1]), size[1] - _TOOLS_EMS * margin)
        bottom = top - image.height if at_left else round(_LOW * size[1])
        left = margin if at_left else size[0] - margin - image.width
        self.show(image, left, max(min(bottom, size[1] - image.height), 0))

    def hide(self) -> None:
        self._renderer.RemoveViewProp(self.actor)
        self.boxes = []


class Legend(Card):
    _drawn: tuple[ColourScheme | None, tuple[int, int]] | None = None

    def update(self, colouring: ColourScheme | None, size: tuple[int, int]) -> None:
        if self._drawn == (colouring, size):
            return
        self._drawn = colouring, size
        if colouring and colouring.entries:
            self.show_aside(_card(colouring, text_height_px(size, self._renderer), size[1]), size)
        else:
            self.hide()


def _card(colouring: ColourScheme, em: int, room_px: int) -> Image.Image:
    plain, bold = font(em), font(em, bold=True)
    entries = colouring.entries
    texts = [e.text if len(e.text) <= _LONGEST else e.text[: _LONGEST - 1] + "…" for e in entries]
    line, edge = round(1.45 * em), round(0.8 * em)
    columns = math.ceil(len(entries) / min(max(room_px // line - 2, 1), _MOST_ROWS))
    rows = math.ceil(len(entries) / columns)
    swatch, indent = round(1.8 * em), round(2.3 * em)
    column = indent + math.ceil(max(map(plain.getlength, texts))) + edge
    width = edge + max(columns * column, math.ceil(bold.getlength(colouring.title)) + edge)
    card, pen = blank_card(width, (rows + 1) * line + 3 * edge // 2, em)
    pen.text((edge, edge + em // 2), colouring.title, INK, bold, "lm")
    for index, (text, entry) in enumerate(zip(texts, entries, strict=True)):
        x, y = edge + index // rows * column, edge + em // 2 + (index % rows + 1) * line
        top, bottom = y - em // 2, y + em // 2
        pen.rectangle((x, top, x + swatch, bottom), as_bytes(entry.colour))
        if entry.band:
            pen.rectangle((x + swatch // 2, top, x + 3 * swatch // 4, bottom), as_bytes(entry.band))
        pen.rectangle((x, top, x + swatch, bottom), outline=as_bytes(palette.ROOF))
        pen.text((x + indent, y), text, INK, plain, "lm")
    return card


def blank_card(width: int, height: int, em: int) -> tuple[Image.Image, ImageDraw.ImageDraw]:
    pen = ImageDraw.Draw(card := Image.new("RGBA", (width, height), as_bytes(palette.WHITE, 0)))
    pen.rounded_rectangle((0, 0, width - 1, height - 1), em // 2, as_bytes(palette.WHITE, 235))
    return card, pen
