"""The numbers of near vehicles, each on a plate on the side that the camera sees."""

import math
from collections.abc import Sequence

import numpy as np
from PIL import Image, ImageDraw, ImageFont

from gorka.arrays import Floats, Ints, frozen
from gorka.scene.drawing import shaders
from gorka.scene.drawing.labels import font_file
from gorka.scene.drawing.layers import Layer, Layers
from gorka.scene.drawing.mesh import EMPTY, LEFT, Mesh
from gorka.scene.drawing.polydata import texture
from gorka.scene.drawing.shadows import squares

_CELL_PX = 40, 64  # of one letter
_LONGEST = 16  # letters; of a longer number the end is shown
_WIDEST_M = 2.6
_CORNERS = np.array([(0, 0), (1, 0), (1, 1), (0, 1)])


class Plates:
    def __init__(self, layers: Layers, numbers: Sequence[str], places_m: Floats) -> None:
        """`places_m` [vehicle, 4] has the middle of a plate (ahead, aside and up), and its height."""
        self._numbers, self._places_m = [f" {number[-_LONGEST:]} " for number in numbers], places_m
        self._letters = {letter: place for place, letter in enumerate(sorted({" ", *"".join(self._numbers)}))}
        self._side = math.ceil(math.sqrt(len(self._letters)))
        self._layer = Layer(layers, shaders.PLATE)
        self._lettered = False
        self._laid: dict[int, Floats] = {}
        self._shown, self._origin = b"", layers.origin

    def show(self, which: Ints, feet: Floats, way: Floats, eye: Floats) -> None:
        """Draw the plates of some vehicles, from the places and directions of all."""
        if not len(which):
            self._layer.set_packed(EMPTY)
            return
        if which.tobytes() != self._shown:
            self._choose(which)
        feet, way = feet.take(which, 0), way.take(which, 0)
        left = way @ LEFT
        side = np.where(left[:, None] @ (eye - feet)[..., None] > 0, 1.0, -1.0)[:, 0]
        outward = left * side
        middles = feet - self._origin + way * self._ahead_m + outward * self._aside_m
        middles, rightward, normals = np.array([middles, way * -side, outward]).repeat(self._counts, 1)
        points = middles + rightward * self._right_m + self._up_m
        self._layer.set_packed(Mesh(points, normals, self._tints, squares(len(points) // 4)[1]))

    def _choose(self, which: Ints) -> None:
        if not self._lettered:
            self._lettered, letters = True, texture(self._alphabet())
            letters.MipmapOn()
            self._layer.use_texture("letters", letters)
        self._laid = {v: self._laid[v] if v in self._laid else self._lay(v) for v in which.tolist()}
        self._shown, table = which.tobytes(), np.concatenate(list(self._laid.values()))
        self._tints, self._right_m = frozen(table[:, :4].copy()), table[:, 4:5].repeat(3, 1)
        self._up_m, self._counts = table[:, 5:] * (0, 0, 1), np.array(list(map(len, self._laid.values())))
        self._ahead_m, self._aside_m = self._places_m[which, :2].T[..., None]

    def _lay(self, vehicle: int) -> Floats:
        """Return for each corner of each letter its tint, how far to the right it is, and its height."""
        text, high_m = self._numbers[vehicle], self._places_m[vehicle, 3]
        widths = np.array([0.3, *[1] * (len(text) - 2), 0.3])  # the blanks at its ends are narrow
        wide_m = min(high_m * _CELL_PX[0] / _CELL_PX[1], _WIDEST_M / widths.sum())
        cells = np.array([divmod(self._letters[letter], self._side)[::-1] for letter in text])
        table = np.zeros((len(text), 4, 6))
        table[..., :2] = (cells[:, None] + _CORNERS) / self._side
        right = np.cumsum(widths)[:, None] + widths[:, None] * (_CORNERS[:, 0] - 1)
        table[..., 4] = (right - widths.sum() / 2) * wide_m
        table[..., 5] = self._places_m[vehicle, 2] + (_CORNERS[:, 1] - 0.5) * high_m
        return table.reshape(-1, 6)

    def _alphabet(self) -> np.ndarray:
        (wide, high), side = _CELL_PX, self._side
        sheet = Image.new("L", (side * wide, side * high))
        pen, font = ImageDraw.Draw(sheet), ImageFont.truetype(font_file("DejaVuSansMono-Bold.ttf"), 56)
        for letter, place in self._letters.items():
            row, column = divmod(place, side)
            pen.text(((column + 0.5) * wide, (side - row - 0.19) * high), letter, 255, font, "ms")
        return np.asarray(sheet)[::-1]
