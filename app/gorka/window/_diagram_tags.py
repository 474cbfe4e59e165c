"""The labels of the track diagram. None covers another, and each can be clicked."""

from collections.abc import Iterable
from dataclasses import dataclass

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QPainter

from gorka.window._selection import Choice

TAG_PX = 12


@dataclass(frozen=True)
class Tag:
    box: QRectF
    text: str
    choice: Choice


class Tags(list[Tag]):
    def place(
        self, painter: QPainter, text: str, places: Iterable[tuple[float, float]], choice: Choice
    ) -> Tag | None:
        """Add a label at the first of some places where it covers no other."""
        width, room = painter.fontMetrics().horizontalAdvance(text) + 6, QRectF(painter.window())
        for x, y in places:
            left = min(max(x - width / 2, 0), room.width() - width)
            box = QRectF(left, y - TAG_PX / 2 + 1, width, TAG_PX - 2)
            if 0 <= x <= room.width() and room.contains(box) and self.leave_free(box):
                self.append(tag := Tag(box, text, choice))
                return tag
        return None

    def leave_free(self, box: QRectF) -> bool:
        return not any(box.intersects(tag.box) for tag in self)


def draw_tag(painter: QPainter, tag: Tag | None, paper: str, ink: str) -> None:
    if tag:
        if paper:
            painter.fillRect(tag.box, paper)
        painter.setPen(QColor(ink))
        painter.drawText(tag.box.adjusted(0, -1, 0, 1), Qt.AlignmentFlag.AlignCenter, tag.text)
