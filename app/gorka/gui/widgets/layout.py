"""Rows, columns and splitters of widgets."""

from collections.abc import Mapping, Sequence
from typing import TypeVar

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QBoxLayout, QHBoxLayout, QLayout, QSplitter, QVBoxLayout, QWidget

Part = QWidget | QLayout | tuple[QWidget | QLayout, int] | None
"""A widget or a layout, alone or with its share of the spare room; or `STRETCH`."""
Margins = tuple[int, int, int, int]
_Box = TypeVar("_Box", bound=QBoxLayout)

STRETCH = None
NO_MARGINS = 0, 0, 0, 0


def hbox(
    *parts: Part, on: QWidget | None = None, margins: Margins | None = None, spacing: int = -1
) -> QHBoxLayout:
    return _filled(QHBoxLayout(on) if on else QHBoxLayout(), parts, margins, spacing)


def vbox(
    *parts: Part, on: QWidget | None = None, margins: Margins | None = None, spacing: int = -1
) -> QVBoxLayout:
    return _filled(QVBoxLayout(on) if on else QVBoxLayout(), parts, margins, spacing)


def _filled(box: _Box, parts: tuple[Part, ...], margins: Margins | None, spacing: int) -> _Box:
    box.setSpacing(spacing)
    if margins:
        box.setContentsMargins(*margins)
    for part in parts:
        item, stretch = part if isinstance(part, tuple) else (part, 0)
        if item is None:
            box.addStretch()
        elif isinstance(item, QWidget):
            box.addWidget(item, stretch)
        else:
            box.addLayout(item, stretch)
    return box


def splitter(percents: Mapping[QWidget, int], vertical: bool = False, collapsible: bool = False) -> QSplitter:
    way = Qt.Orientation.Vertical if vertical else Qt.Orientation.Horizontal
    made = QSplitter(way, childrenCollapsible=collapsible)
    for part in percents:
        made.addWidget(part)
    made.setSizes([100 * percent for percent in percents.values()])  # it scales them down alike
    return made


def tools_over_tables(page: QWidget, top: Sequence[QWidget], wide: QWidget, *below: QWidget) -> None:
    """The `wide` one of the tools takes the spare width, and the last table the spare height."""
    tools = hbox(*((tool, tool is wide) for tool in top), margins=(8, 2, 6, 3), spacing=6)
    vbox(tools, *below[:-1], (below[-1], 1), on=page, margins=NO_MARGINS, spacing=0)
