"""Gathers every text that a window shows: in its widgets, lists, tooltips and charts."""

import re

from matplotlib.text import Text
from PySide6.QtCore import QModelIndex, QPointF, Qt
from PySide6.QtGui import QAction, QTextDocumentFragment
from PySide6.QtWidgets import (
    QAbstractItemView,
    QApplication,
    QComboBox,
    QFileDialog,
    QGraphicsTextItem,
    QGraphicsView,
    QHeaderView,
    QTabBar,
    QWidget,
)

from gorka.gui.widgets.canvas import CachedPicture
from gorka.gui.widgets.text import tooltip

_PROPERTIES = (
    "text plainText title toolTip placeholderText accessibleName suffix specialValueText windowTitle"
)
_ROWS, _TIP_STEP_PX = 60, 37


def texts_of(window):
    QApplication.processEvents()
    if isinstance(window, QFileDialog):  # the rest is Qt's, and the user's files
        return {window.windowTitle(), *window.nameFilters()}
    found = set()
    for each in (window, *window.findChildren(QWidget), *window.findChildren(QAction)):
        found |= {each.property(name) for name in _PROPERTIES.split()} | set(_contents(each))
    return {_plain(text).strip() for text in found if isinstance(text, str)}


def on_every_tab(window):
    found = texts_of(window)
    for bar in window.findChildren(QTabBar):
        for tab in range(bar.count()):
            if bar.isVisible() and bar.isTabVisible(tab):
                bar.setCurrentIndex(tab)
                found |= texts_of(bar.parentWidget())
    return found | texts_of(window)


def _contents(part):
    if isinstance(part, QTabBar):
        yield from map(part.tabText, range(part.count()))
    elif isinstance(part, QComboBox):
        yield from map(part.itemText, range(part.count()))
    elif isinstance(part, QGraphicsView):
        yield from (item.toPlainText() for item in part.items() if isinstance(item, QGraphicsTextItem))
    elif isinstance(part, QHeaderView):
        yield from (part.model().headerData(at, part.orientation()) for at in range(part.count()))
    elif isinstance(part, QAbstractItemView) and part.model():
        yield from _cells(part.model(), QModelIndex())
    elif isinstance(part, CachedPicture) and part.isVisible():
        part.repaint()
        down = range(0, part.height(), _TIP_STEP_PX // 2)
        yield from (tooltip(part.tip_at(QPointF(y * _TIP_STEP_PX % part.width(), y))) for y in down)
    elif part.inherits("FigureCanvasQTAgg"):
        part.draw()
        yield from (text.get_text() for text in part.figure.findobj(Text) if text.get_visible())


def _cells(model, parent):
    for row in range(min(model.rowCount(parent), _ROWS)):
        for index in (model.index(row, column, parent) for column in range(20)):
            if index.isValid():
                yield from (index.data(), index.data(Qt.ItemDataRole.ToolTipRole))
        if not model.inherits("QAbstractListModel") and not model.inherits("QAbstractTableModel"):
            yield from _cells(model, model.index(row, 0, parent))


def _plain(text):
    return QTextDocumentFragment.fromHtml(text).toPlainText() if re.search(r"</?\w+[ >]", text) else text
