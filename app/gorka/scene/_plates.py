"""The numbers of near vehicles, each on a plate on the side that the camera sees."""

import math
from collections.abc import Sequence

import numpy as np
from PIL import Image, ImageDraw, ImageFont

from gorka._arrays import Floats, Ints
from gorka.scene import _shaders as shaders
from gorka.scene._labels import font_file
from gorka.scene._mesh import EMPTY, Mesh
from gorka.scene._polydata import texture
from gorka.scene._shadows import squares
from gorka.scene._stage import Layer, Stage

_CELL_PX = 40, 64  # of one letter
_LONGEST = 16  # letters; of a longer number the end is shown
_WIDEST_M = 2.6
_CORNERS = np.array([(0, 0), (1, 0), (1, 1), (0, 1)])
_LEFT = np.array([(0, 1.0, 0), (-1, 0, 0), (0, 0, 0)])


class Plates:
    def __init__(self, stage: Stage, numbers: Sequence[str], places_m: Floats) -> None:
        """`places_m` [vehicle, 4] has the middle of a plate (ahead, aside and up), and its height."""
        self._numbers, self._places_m = [f" {number[-_LONGEST:]} " for number in numbers], places_m
        self._letters = {letter: place for place, letter in enumerate(sorted({" ", *"".join(self._numbers)}))}
        self._side = math.ceil(math.sqrt(len(self._letters)))
        self._layer = Layer(stage, shaders.PLATE)
        self._lettered = False
        self._laid: dict[int, Floats] = {}
        self._shown, self._table, self._owner = b"", np.zeros((0, 8)), np.zeros(0, np.int64)

    def show(self, which: Ints, feet: Floats, way: Floats, eye: Floats) -> None:
        """Draw the plates of some vehicles, from the places and directions of all."""
        if not len(which):
            self._layer.set_packed(EMPTY)
            return
        if which.tobytes() != self._shown:
            self._choose(which)
        feet, way = feet.take(which, 0), way.take(which, 0)
        left = way @ _LEFT
        side = np.where(np.einsum("ij,ij->i", eye - feet, left) > 0, 1.0, -1.0)[:, None]
        places, outward = self._places_m.take(which, 0), side * left
        middles = feet + places[:, :1] * way + places[:, 1:2] * outward
        middles[:, 2] += places[:, 2]
        owner, table = self._owner, self._table
        points = middles.take(owner, 0) - (side * way).take(owner, 0) * table[:, 4:5]
        points[:, 2] += table[:, 5]
        self._layer.set(Mesh(points, outward.take(owner, 0), table[:, :4], squares(len(owner) // 4)[1]))

    def _choose(self, which: Ints) -> None:
        if not self._lettered:
            self._lettered, letters = True, texture(self._alphabet())
            letters.MipmapOn()
            self._layer.use_texture("letters", letters)
        self._laid = {v: self._laid[v] if v in self._laid else self._lay(v) for v in which.tolist()}
        self._shown, self._table = which.tobytes(), np.concatenate(list(self._laid.values()))
        self._owner = np.arange(len(which)).repeat([len(rows) for rows in self._laid.values()])

    def _lay(self, vehicle: int) -> Floats:
        """Return for each corner of each letter its tint, and how far right and up it is on the plate."""
        text, high_m = self._numbers[vehicle], self._places_m[vehicle, 3]
        widths = np.array([0.3, *[1] * (len(text) - 2), 0.3])  # the blanks at its ends are narrow
        wide_m = min(high_m * _CELL_PX[0] / _CELL_PX[1], _WIDEST_M / widths.sum())
        cells = np.array([divmod(self._letters[letter], self._side)[::-1] for letter in text])
        table = np.zeros((len(text), 4, 6))
        table[..., :2] = (cells[:, None] + _CORNERS) / self._side
        right = np.cumsum(widths)[:, None] + widths[:, None] * (_CORNERS[:, 0] - 1)
        table[..., 4], table[..., 5] = (right - widths.sum() / 2) * wide_m, (_CORNERS[:, 1] - 0.5) * high_m
        return table.reshape(-1, 6)

    def _alphabet(self) -> np.ndarray:
        (wide, high), side = _CELL_PX, self._side
        sheet = Image.new("L", (side * wide, side * high))
        pen, font = ImageDraw.Draw(sheet), ImageFont.truetype(font_file("DejaVuSansMono-Bold.ttf"), 56)
        for letter, place in self._letters.items():
            row, column = divmod(place, side)
            pen.text(((column + 0.5) * wide, (side - row - 0.19) * high), letter, 255, font, "ms")
        return np.asarray(sheet)[::-1]
