"""How the bars of the plan-graph look. Waits are hatched and prolonging delays dotted."""

from functools import cache

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QBrush, QColor, QPainter

from gorka.analysis.plan_graph.bars import Bar, BarKind
from gorka.gui.model.player import Player
from gorka.gui.widgets import theme
from gorka.gui.widgets.text import duration_text
from gorka.language import localize, tr

_STYLE = Qt.BrushStyle
_LOOKS = {  # the ground in the light theme and in the dark, and a pattern on it with its two colours
    BarKind.STAY: ("#e4e8ec", "#2e353d", _STYLE.NoBrush, "", ""),
    BarKind.TRAIN_MOVE: ("#5aa5d6", "#1a68a8", _STYLE.NoBrush, "", ""),
    BarKind.BREAK_UP: ("#6cc9ad", "#116b52", _STYLE.NoBrush, "", ""),
    BarKind.SHUNTING: ("#a9d9f5", "#3f697f", _STYLE.NoBrush, "", ""),
    BarKind.WORK: ("#e2b3cd", "#87506e", _STYLE.NoBrush, "", ""),
    BarKind.WAIT: ("#fff3ea", "#3d2b1d", _STYLE.BDiagPattern, "#e8975a", "#b8672b"),
    BarKind.DELAY: ("#f7f1a0", "#68621a", _STYLE.Dense7Pattern, "#66717e", "#c9c270"),
    BarKind.OUTAGE: ("#ffffff", "#1b2026", _STYLE.DiagCrossPattern, "#9aa3ad", "#6f7a86"),
}
_LABELLED_FROM_PX, _CAPTION_PX = 26, 15


def bar_names() -> dict[BarKind, str]:
    return {
        BarKind.TRAIN_MOVE: tr("train"),
        BarKind.BREAK_UP: tr("break-up"),
        BarKind.SHUNTING: tr("shunting"),
        BarKind.WORK: tr("work"),
        BarKind.WAIT: tr("wait"),
        BarKind.DELAY: tr("delay"),
        BarKind.STAY: tr("stands"),
        BarKind.OUTAGE: tr("outage"),
    }


def brushes(kind: BarKind) -> tuple[QBrush, ...]:
    light, dark, pattern, on_light, on_dark = _LOOKS[kind]
    return _brushes(theme.either(light, dark), pattern, theme.either(on_light, on_dark))


@cache
def _brushes(ground: str, pattern: Qt.BrushStyle, colour: str) -> tuple[QBrush, ...]:
    return (QBrush(QColor(ground)), *([QBrush(QColor(colour), pattern)] if colour else []))


def draw_bar(painter: QPainter, box: QRectF, bar: Bar, text: str) -> None:
    """Draw a bar with its pauses. The box may reach far beyond what is seen."""
    seen = box.intersected(painter.clipBoundingRect())
    for brush in brushes(bar.kind):
        painter.fillRect(seen, brush)
    scale = box.width() / max(bar.end_s - bar.start_s, 1e-9)
    for start_s, end_s, kind in bar.pauses:
        if (width := (end_s - start_s) * scale) >= 1:
            part = QRectF(box.left() + (start_s - bar.start_s) * scale, box.top(), width, box.height())
            for brush in brushes(kind):
                painter.fillRect(part.intersected(seen), brush)
    if box.width() >= 4:
        painter.fillRect(QRectF(box.right() - 1, box.top(), 1, box.height()), theme.PAPER)
    if text and seen.width() >= _LABELLED_FROM_PX and box.height() >= painter.font().pixelSize():
        room = QRectF(seen.left() + 2, box.top(), seen.width() - 2, box.height())
        if bar.kind is BarKind.STAY:  # operations lie over the rest of it
            room.setHeight(min(room.height(), _CAPTION_PX))
            if painter.fontMetrics().horizontalAdvance(text) > room.width():
                text = localize(bar.label)
        painter.setPen(QColor(theme.MUTED if bar.kind is BarKind.STAY else theme.INK))
        shown = painter.fontMetrics().elidedText(text, Qt.TextElideMode.ElideRight, int(room.width()))
        painter.drawText(room, Qt.AlignmentFlag.AlignVCenter, shown if len(shown) > 3 else "")


def outline(painter: QPainter, box: QRectF) -> None:
    seen = box.intersected(painter.clipBoundingRect().adjusted(-3, -3, 3, 3))
    painter.setBrush(Qt.BrushStyle.NoBrush)
    for colour, grown in ((theme.CHOSEN, 1), (theme.INK, 0)):
        painter.setPen(QColor(colour))
        painter.drawRect(seen.adjusted(-grown, -grown, grown - 1, grown - 1))


def bar_tip(player: Player, bar: Bar) -> str:
    names_train = bar.train and bar.train != bar.label
    lines = [
        tr("{}, train {}", bar.label, bar.train) if names_train else localize(bar.label),
        f"{player.times.span(bar.start_s, bar.end_s)}, {duration_text(bar.end_s - bar.start_s)}",
    ]
    if bar.kind is BarKind.WAIT and bar.activity is not None:
        wait = player.shift.activities[bar.activity]
        if wait.name != bar.label:  # the label is only its cause
            lines.insert(1, tr("{}: {}", player.index.operation(bar.activity).name, wait.name))
    for kind in (BarKind.WAIT, BarKind.DELAY):
        if total_s := sum(end_s - start_s for start_s, end_s, each in bar.pauses if each is kind):
            lines.append(
                tr("Waits: {}" if kind is BarKind.WAIT else "Prolonging delays: {}", duration_text(total_s))
            )
    return "\n".join(lines)
