"""The labels of the track diagram. None covers another or what it must keep clear of; each can be clicked."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
import shapely
from numpy.typing import ArrayLike
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter

from gorka._arrays import Bools, Floats
from gorka.window._selection import Choice

TAG_PX = 12
_HALF_PX = TAG_PX / 2 - 1  # of a box's height: letters do not fill their line


@dataclass(frozen=True)
class Tag:
    box: QRectF
    text: str
    choice: Choice
    paper: str
    ink: str
    anchor: QPointF | None = None  # what it names, if it stands apart from that

    def tangles(self, other: "Tag") -> bool:
        """Tell whether two labels with leaders could be taken for each other's."""
        if self.anchor is None or other.anchor is None:
            return False
        one, two = (
            QRectF(box.center(), anchor).normalized().adjusted(-2, 0, 2, 0)
            for box, anchor in ((self.box, self.anchor), (other.box, other.anchor))
        )
        return one.intersects(two) or one.intersects(other.box) or two.intersects(self.box)


class Obstacles:
    """Lines [line, 2, 2] in pixels, each with the width that it is drawn with."""

    def __init__(self, *parts: tuple[Floats, ArrayLike]) -> None:
        ends = np.concatenate([lines for lines, _ in parts])
        self._reach_px = np.concatenate([np.full(len(lines), width) / 2 for lines, width in parts])
        # GEOS finds nothing near a line of no length.
        self._tree = shapely.STRtree(shapely.linestrings(ends + np.array([[0, 0], [1e-3, 0]])))

    def __len__(self) -> int:
        return len(self._reach_px)

    def touch(self, boxes: Floats, spared: Bools | None = None) -> Bools:
        """Tell for each box (left, top, right, bottom) whether it touches a line that is not spared."""
        shapes = shapely.box(*boxes.T)
        box, line = self._tree.query(shapes, "dwithin", self._reach_px.max(initial=0))
        hit = shapely.distance(shapes[box], self._tree.geometries[line]) < self._reach_px[line]
        return np.bincount(box[hit if spared is None else hit & ~spared[line]], minlength=len(boxes)) > 0


class Tags(list[Tag]):
    def rooms(self, boxes: Floats, obstacles: Sequence[Obstacles] = ()) -> Iterator[QRectF]:
        """Yield those of some boxes that cover no label and no obstacle."""
        for each in obstacles:
            boxes = boxes[~each.touch(boxes)] if len(boxes) else boxes
        return filter(self.leave_free, _rects(boxes))

    def leave_free(self, box: QRectF) -> bool:
        return not any(box.intersects(tag.box) for tag in self)


def boxes_at(painter: QPainter, text: str, middles: ArrayLike) -> Floats:
    """Return the boxes of a text at those of some places [place, 2] that are in the picture."""
    width, room = painter.fontMetrics().horizontalAdvance(text) + 6, painter.window()
    x, y = np.reshape(middles, (-1, 2)).T
    left = np.clip(x - width / 2, 0, room.width() - width)
    inside = (x >= 0) & (x <= room.width()) & (y >= _HALF_PX) & (y <= room.height() - _HALF_PX)
    return np.stack([left, y - _HALF_PX, left + width, y + _HALF_PX], axis=1)[inside]


def draw_leader(painter: QPainter, tag: Tag) -> None:
    if tag.anchor is not None:
        painter.setPen(QColor(tag.paper))
        painter.drawLine(tag.box.center(), tag.anchor)


def draw_tag(painter: QPainter, tag: Tag) -> None:
    if tag.paper:
        painter.fillRect(tag.box, tag.paper)
    painter.setPen(QColor(tag.ink))
    painter.drawText(tag.box.adjusted(0, -1, 0, 1), Qt.AlignmentFlag.AlignCenter, tag.text)


def _rects(boxes: Floats) -> Iterator[QRectF]:
    return (QRectF(left, top, right - left, bottom - top) for left, top, right, bottom in boxes.tolist())
