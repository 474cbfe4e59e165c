"""The caption and the clock. They are drawn into the scene, so the window and a video show the same."""

import math
from functools import lru_cache

import numpy as np
from PIL import Image, ImageDraw, ImageFont
from vtkmodules.vtkCommonCore import vtkCommand
from vtkmodules.vtkRenderingCore import vtkRenderer

from gorka.analysis.shift_index import clock_text
from gorka.language import figure
from gorka.recording.recording import Recording
from gorka.scene.drawing.labels import font
from gorka.scene.overlays.legend import Card

_TEXT_SHARE = 1 / 29  # of the height of a picture of 16 : 9; legible from the back of a room
_LEAST_TEXT_PX = 9
_WIDEST, _HIGHEST = 0.78, 0.3  # of the picture, by a caption
_LEADING, _PADDING = 1.3, 0.6  # in heights of the text
_GROUND, _TEXT, _TITLE = (20, 26, 33, 215), (255, 255, 255), (255, 214, 110)
_AFTER_THE_SCENE = -1.0  # the priority of an observer

Line = tuple[str, bool]
"""A text, and whether it is of the title."""


def clock_words(recording: Recording, time_s: float, speed: float) -> str:
    """Return the time of day in a shift, or else the time from the start, and the speed if it is not 1."""
    if not recording.duration_s:
        return ""
    minutes, seconds = divmod(int(time_s + 1e-6), 60)
    time = clock_text(recording, time_s, True) if recording.shift else f"{minutes}:{seconds:02}"
    times = figure(speed, ".0f" if speed >= 10 else ".2g")
    return time if times in ("0", "1") else f"{times}×  {time}"


class Titles:
    """Set the three texts; they are laid out as each render begins."""

    def __init__(self, renderer: vtkRenderer) -> None:
        self.title = self.caption = self.clock = ""
        self._renderer, self._cards = renderer, (Card(renderer), Card(renderer))
        self._observer = renderer.AddObserver(vtkCommand.StartEvent, self._lay_out, _AFTER_THE_SCENE)

    def close(self) -> None:
        self._renderer.RemoveObserver(self._observer)
        for card in self._cards:
            card.hide()

    def _lay_out(self, *_: object) -> None:
        (width, height), (words, clock) = self._renderer.GetSize(), self._cards
        text_px = max(round(min(height, width * 9 / 16) * _TEXT_SHARE), _LEAST_TEXT_PX)
        if self.title.strip() or self.caption.strip():
            image = _caption(self.title, self.caption, text_px, width, height)
            words.show(image, (width - image.width) // 2, round(1.3 * text_px))
        else:
            words.hide()
        if self.clock:
            image = _card(((self.clock, False),), text_px)
            clock.show(image, width - image.width - text_px // 2, height - image.height - text_px // 2)
        else:
            clock.hide()
        # VTK draws in the order of adding, and the scene adds labels all the time.
        props = self._renderer.GetViewProps()
        for card in self._cards:
            if card.boxes:
                props.RemoveItem(card.actor)
                props.AddItem(card.actor)


@lru_cache(2)
def _caption(title: str, caption: str, text_px: int, width: int, height: int) -> Image.Image:
    """Wrap the words, in smaller letters if they would take too much of the picture."""
    while True:
        lines = tuple(
            (line, bold)
            for text, bold in ((title, True), (caption, False))
            for paragraph in text.splitlines()
            for line in _balanced(paragraph, font(text_px, bold), _WIDEST * width)
        )
        if len(lines) * _LEADING * text_px <= _HIGHEST * height or text_px <= _LEAST_TEXT_PX:
            return _card(lines, text_px)
        text_px = int(0.9 * text_px)


def _balanced(text: str, face: ImageFont.FreeTypeFont, most_px: float) -> list[str]:
    """Return as few lines as there is room for, and of like lengths."""
    fewest = _wrapped(text, face, most_px)
    even_px = face.getlength(text) / max(len(fewest), 1)
    tries = (_wrapped(text, face, px) for px in np.linspace(even_px, most_px, 8))
    return next(lines for lines in tries if len(lines) <= len(fewest)) if len(fewest) > 1 else fewest


def _wrapped(text: str, face: ImageFont.FreeTypeFont, most_px: float) -> list[str]:
    lines: list[str] = []
    for word in filter(None, text.replace("\t", " ").split(" ")):
        if lines and face.getlength(f"{lines[-1]} {word}") <= most_px:
            lines[-1] += f" {word}"
        else:
            letters = max(int(len(word) * most_px / max(face.getlength(word), 1)), 1)
            lines += [word[first : first + letters] for first in range(0, len(word), letters)]
    return lines


@lru_cache(2)
def _card(lines: tuple[Line, ...], text_px: int) -> Image.Image:
    step, padding = _LEADING * text_px, _PADDING * text_px
    width = max(font(text_px, bold).getlength(text) for text, bold in lines) + 2.6 * padding
    image = Image.new("RGBA", (math.ceil(width), math.ceil(len(lines) * step + 1.2 * padding)))
    pen = ImageDraw.Draw(image)
    pen.rounded_rectangle((0, 0, image.width - 1, image.height - 1), text_px // 3, _GROUND)
    for row, (text, bold) in enumerate(lines):
        place = width / 2, 0.6 * padding + (row + 0.5) * step
        pen.text(place, text, _TITLE if bold else _TEXT, font(text_px, bold), "mm")
    return image
