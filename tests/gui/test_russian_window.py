"""No English is left in the Russian window: in its widgets, its dialogs, its lists or what it paints."""

import re

import pytest
from PySide6.QtCore import QModelIndex, Qt
from PySide6.QtGui import QAction, QPainter, QTextDocumentFragment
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

from gorka.analysis.shift_index import is_half_run
from gorka.gui.model.selection import Topic
from gorka.resources import SCENARIOS, STATION_MODELS
from gorka.scene.drawing.labels import Label
from gorka.scene.picking import Pick
from support.russian import english_in, names_in, speaking_russian

_PROPERTIES = (
    "text plainText title toolTip placeholderText accessibleName suffix specialValueText windowTitle"
)
_KEYS = "Ctrl Shift Alt Esc Space Home End Left Right Up Down PgUp PgDown Enter Return Del Backspace Tab"
# The way back to English, and a command of pyqtgraph's that is never shown.
_MEANT = {"English", "Language / Язык", "Export", "Export..."}
_ROWS = 60


@pytest.fixture(autouse=True)
def painted(gorka_app, monkeypatch):
    """Speak Russian, and note each text that is painted, in a chart or in the scene."""
    texts, draw = set(), QPainter.drawText

    def noting(painter, *given):
        texts.update(each for each in given if isinstance(each, str))
        return draw(painter, *given)

    def labelling(kind, text, *given, **named):
        texts.add(text)
        return make_label(kind, text, *given, **named)

    make_label = Label.__new__
    monkeypatch.setattr(Label, "__new__", labelling)
    monkeypatch.setattr(QPainter, "drawText", noting)
    with speaking_russian():
        yield texts


def texts_of(window):
    QApplication.processEvents()
    found = set()
    for each in (window, *window.findChildren(QWidget), *window.findChildren(QAction)):
        found |= {each.property(name) for name in _PROPERTIES.split()}
        if isinstance(each, QTabBar):
            found |= {each.tabText(tab) for tab in range(each.count())}
        elif isinstance(each, QComboBox):
            found |= {each.itemText(row) for row in range(each.count())}
        elif isinstance(each, QGraphicsView):
            found |= {item.toPlainText() for item in each.items() if isinstance(item, QGraphicsTextItem)}
        elif isinstance(each, QHeaderView):
            found |= {each.model().headerData(at, each.orientation()) for at in range(each.count())}
        elif isinstance(each, QAbstractItemView) and each.model():
            found |= set(cells_of(each.model(), QModelIndex()))
    return {plain(text).strip() for text in found if isinstance(text, str)}


def cells_of(model, parent):
    for row in range(min(model.rowCount(parent), _ROWS)):
        for index in (model.index(row, column, parent) for column in range(8)):
            if index.isValid():
                yield from (index.data(), index.data(Qt.ItemDataRole.ToolTipRole))
        if not model.inherits("QAbstractListModel") and not model.inherits("QAbstractTableModel"):
            yield from cells_of(model, model.index(row, 0, parent))


def plain(text):
    return QTextDocumentFragment.fromHtml(text).toPlainText() if re.search(r"</?\w+[ >]", text) else text


def look_around(user, choices):
    """Turn to every tab of every workspace, with each of some things chosen, and then open each form."""
    window, found = user.window, set()
    for choice in choices:
        user.selection.choose(choice)
        for tab in (0, 1):
            window.workspaces["dispatcher"].panel.inspector.tabs.setCurrentIndex(tab)
            found |= texts_of(window.workspaces["dispatcher"].panel.inspector)
    window.bench.board.set_wanted(True)
    for workspace in window.model.workspaces:
        window.model.switch_to(workspace)
        QApplication.processEvents()
        for bar in window.findChildren(QTabBar):
            for tab in range(bar.count()):
                if bar.isVisible() and bar.isTabVisible(tab):
                    bar.setCurrentIndex(tab)
                    QApplication.processEvents()
        found |= texts_of(window)
    for name, action in window.bench.actions.items():
        if action.isEnabled() and (action.text().endswith("…") or name == "keys"):
            action.trigger()
            for dialog in user.dialogs():
                found |= {dialog.windowTitle()} if isinstance(dialog, QFileDialog) else texts_of(dialog)
                dialog.reject()
            window.bench.work.stop()
            user.wait()
    return found


def assert_russian(texts, recording):
    files = {file.stem for file in STATION_MODELS.iterdir()}
    edges = {edge.id for edge in recording.station.graph.edges}
    left = english_in(texts - _MEANT, {*names_in(recording), *files, *edges, _KEYS})
    assert not left, "\n".join(left)


def test_a_humping_is_shown_in_russian(painted, user, demo_recording):
    user.clock.seek(150)
    switch = next(i for i, node in enumerate(demo_recording.station.graph.nodes) if node.kind.is_switch)
    wagon = demo_recording.cuts[2].vehicles[0]
    found = look_around(user, [Pick("switch", switch), Pick("retarder", 0), Pick("vehicle", wagon)]) | painted
    assert {"Отцепы", "скорость, км/ч", "Условия"} <= found
    assert_russian(found, demo_recording)


def test_a_lesson_and_its_debrief_are_shown_in_russian(painted, newcomer):
    window = newcomer.window
    newcomer.drop(SCENARIOS / "lessons" / "3-aiming.yaml")
    found = texts_of(window)
    for command in ("skip", "finish"):
        window.bench.actions[command].trigger()
        newcomer.wait()
        found |= texts_of(window)
    assert {"Прицельное торможение: 5 км/ч", "Ошибки"} <= found
    assert_russian(found | painted, window.model.replay.recording)


def test_a_shift_is_shown_in_russian(painted, dispatcher, shift_recording):
    shift = shift_recording.shift
    run = next(i for i, each in enumerate(shift.activities) if is_half_run(each) and each.start_s > 7200)
    dispatcher.clock.seek(shift.activities[run].start_s + 5)
    choices = [Topic(kind, 1) for kind in ("train", "track", "signal")]
    choices += [Pick("vehicle", units[0]) for units in shift.engines.values()]
    found = look_around(dispatcher, [*choices, Pick("vehicle", 20), Topic("activity", run)]) | painted
    assert "Горка" in painted
    assert_russian(found, shift_recording)
