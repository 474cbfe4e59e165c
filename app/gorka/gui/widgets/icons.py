"""Icons, drawn as polygons on a square of 24."""

from collections.abc import Sequence
from functools import cache
from math import cos, sin, tau

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QColor, QIcon, QPainter, QPixmap

from gorka.gui.widgets import theme
from gorka.recording.recording import Severity

Outline = Sequence[tuple[float, float]]
_SIDE, _PIXELS = 24, 96


def _box(left: float, top: float, right: float, bottom: float) -> Outline:
    return (left, top), (right, top), (right, bottom), (left, bottom)


def _disc(x: float, y: float, radius: float) -> Outline:
    return [(x + radius * cos(tau * i / 24), y + radius * sin(tau * i / 24)) for i in range(24)]


def _mirrored(outlines: Sequence[Outline]) -> list[Outline]:
    return [[(_SIDE - x, y) for x, y in outline] for outline in outlines]


_FORWARD = [((9, 5), (16, 12), (9, 19), (7, 17), (12, 12), (7, 7))]
_SHAPES: dict[str, Sequence[Outline]] = {
    "play": [((7, 4), (20, 12), (7, 20))],
    "pause": [_box(6, 5, 10, 19), _box(14, 5, 18, 19)],
    "forward": _FORWARD,
    "back": _mirrored(_FORWARD),
    "start": [_box(6, 6, 8.5, 18), ((18, 6), (9, 12), (18, 18))],
    "close": [((7, 6), (18, 17), (17, 18), (6, 7)), ((17, 6), (18, 7), (7, 18), (6, 17))],
    "next move": [((4, 6), (12, 12), (4, 18)), ((11, 6), (19, 12), (11, 18)), _box(18.5, 6, 21, 18)],
    "plus": [_box(5, 11, 19, 13), _box(11, 5, 13, 19)],
    "minus": [_box(5, 11, 19, 13)],
    "fit": [_box(3, 6, 5, 18), _box(19, 6, 21, 18), _box(5, 11, 19, 13)],
    "enlarge": [((5, 15), (12, 8), (19, 15), (17, 17), (12, 12), (7, 17))],
    "shrink": [((5, 9), (12, 16), (19, 9), (17, 7), (12, 12), (7, 7))],
    "bookmark": [((6, 3), (18, 3), (18, 22), (12, 16), (6, 22))],
    "dot": [_disc(12, 12, 6.5)],
    Severity.INFO: [_disc(12, 12, 4.5)],
    Severity.WARNING: [((12, 4), (21, 20), (3, 20))],
    Severity.ALARM: [((12, 2), (22, 12), (12, 22), (2, 12))],
    "gorka": [
        ((0, 16), (5, 13), (24, 20), (24, 24), (0, 24)),
        ((9, 2), (22, 6.8), (19.8, 12.8), (6.8, 8)),
        _disc(9, 11.6, 2),
        _disc(16.4, 14.3, 2),
    ],
}


def icon(name: str, colour: str = "") -> QIcon:
    return _drawn(name, colour or theme.INK)


@cache
def _drawn(name: str, colour: str) -> QIcon:
    picture = QPixmap(_PIXELS, _PIXELS)
    picture.fill(Qt.GlobalColor.transparent)
    with QPainter(picture) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.scale(_PIXELS / _SIDE, _PIXELS / _SIDE)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(QColor(colour))
        for outline in _SHAPES[name]:
            painter.drawPolygon([QPointF(x, y) for x, y in outline])
    drawn = QIcon(picture)
    drawn.addPixmap(picture, QIcon.Mode.Selected)  # or Qt would tint a colour that has a meaning
    return drawn


def bookmark_icon() -> QIcon:
    return icon("bookmark", theme.ACCENT)


def severity_icon(severity: Severity) -> QIcon:
    return icon(severity, theme.SEVERITY_COLOURS[severity])
