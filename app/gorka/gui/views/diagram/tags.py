"""The labels of the track diagram. None covers another or what it must keep clear of; each can be clicked."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike
from PySide6.QtCore import QPointF, QRect, QRectF, Qt
from PySide6.QtGui import QColor, QPainter

from gorka.arrays import Bools, Floats
from gorka.gui.model.selection import Choice

TAG_PX = 12
_HALF_PX = TAG_PX / 2 - 1  # of a box's height: letters do not fill their line
_STAIR_PX = 1.5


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
    """Lines [line, 2, 2] in pixels, each with the width that it is drawn with.

    They are asked about in every frame, so they are kept as boxes, a slanting one as a stair of several.
    """

    def __init__(self, *parts: tuple[Floats, ArrayLike]) -> None:
        ends = np.concatenate([lines for lines, _ in parts])
        reach_px = np.concatenate([np.full(len(lines), width) / 2 for lines, width in parts])
        way = ends[:, 1] - ends[:, 0]
        stairs = (np.abs(way).min(axis=1) / _STAIR_PX).astype(int) + 1
        self.count, self._line = len(ends), np.repeat(np.arange(len(ends)), stairs)
        stair = np.arange(len(self._line)) - (np.cumsum(stairs) - stairs)[self._line]
        step = (way / stairs[:, None])[self._line]
        middle = ends[self._line, 0] + step * (stair[:, None] + 0.5)
        half = np.abs(step) / 2 + reach_px[self._line, None]
        self._boxes = np.vstack([(middle - half).T, (middle + half).T])

    def touch(self, boxes: Floats, spared: Bools | None = None) -> Bools:
        """Tell for each box (left, top, right, bottom) whether it touches a line that is not spared."""
        around = np.r_[boxes[:, :2].min(axis=0, initial=np.inf), boxes[:, 2:].max(axis=0, initial=-np.inf)]
        near = _overlap(self._boxes, around)
        if spared is not None:
            near &= ~spared[self._line]
        return np.asarray(_overlap(self._boxes[:, near], boxes.T[..., None]).any(axis=1))


class Tags(list[Tag]):
    def rooms(self, boxes: Floats, obstacles: Sequence[Obstacles] = ()) -> Iterator[QRectF]:
        """Yield those of some boxes that cover no label and no obstacle."""
        for each in obstacles:
            boxes = boxes[~each.touch(boxes)] if len(boxes) else boxes
        return filter(self.leave_free, _rects(boxes))

    def leave_free(self, box: QRectF) -> bool:
        return not any(box.intersects(tag.box) for tag in self)


def boxes_at(room: QRect, width: int, middles: ArrayLike) -> Floats:
    """Return the boxes of a label at those of some places [place, 2] that are in the picture."""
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


def _overlap(one: Floats, other: Floats) -> Bools:
    return (one[0] < other[2]) & (one[2] > other[0]) & (one[1] < other[3]) & (one[3] > other[1])
