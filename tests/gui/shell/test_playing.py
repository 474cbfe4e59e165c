"""Watching a recording in the real window: keys, the timeline, the camera and the look of it."""

import re
from dataclasses import replace

import numpy as np
import pytest
from PySide6.QtCore import QPoint, Qt, QTimer
from PySide6.QtGui import QCursor
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QLabel

from gorka.recording.recording import Event, EventKind, Severity
from support.folders import DOCS
from support.window_driver import LEFT, RIGHT, texts, until


@pytest.fixture
def troubled(user):
    """The demonstration with events whose times are known, and text that looks like markup."""
    events = (
        Event(5.0, EventKind.PUSHING, Severity.INFO, "Pushing"),
        Event(100.0, EventKind.STOPPED_SHORT, Severity.WARNING, "<b>Short</b>", cut=1),
        Event(200.0, EventKind.HARD_IMPACT, Severity.ALARM, "Hard", cut=2),
    )
    user.model.runs.open(replace(user.player.recording, events=events), user.player.source)
    return user


def crest(user):
    station = user.player.recording.station
    return station.node_xyz_m[station.humps[0].crests[0]]


def on_timeline(user, share):
    timeline = user.window.transport.timeline
    return QPoint(round(timeline.x_of(share * user.clock.duration_s)), timeline.height() // 2)


def test_space_plays_and_pauses_wherever_the_focus_is(user):
    window = user.window
    button = window.transport.widgetForAction(window.bench.actions["forward"])
    user.click_tab(user.panel.events)
    events = user.panel.events
    for widget in (user.view, events.list, events.severity, window.transport.speed, button):
        widget.setFocus()
        before_s = user.clock.time_s
        user.press("Space")
        assert QApplication.focusWidget() is widget
        until(lambda before_s=before_s: user.clock.time_s > before_s)
        user.press("Space")
        assert not user.clock.playing
    assert QApplication.activePopupWidget() is None


def test_keys_and_buttons_step_and_set_the_speed(user):
    transport = user.window.transport
    for keys in ("Shift+Right", "Right", "Right", "Left", ".", ".", ","):
        user.press(keys)
    assert transport.time.text() == "0:11.1"
    user.click(transport.widgetForAction(user.bench.actions["back"]))
    assert user.player.state.time_s == 10.1
    user.press("[")
    assert transport.speed.currentText() == "0.5×"
    user.click(transport.speed)
    until(transport.speed.view().isVisible)
    for key in (Qt.Key.Key_End, Qt.Key.Key_Return):
        QTest.keyClick(transport.speed.view(), key)
    assert user.clock.speed == 1000
    user.press("Space")
    until(lambda: not user.clock.playing)
    assert user.clock.time_s == user.player.recording.duration_s
    user.press("Home")
    assert user.clock.time_s == 0


def test_the_timeline_is_dragged_either_way_and_the_picture_comes_back(user):
    timeline, duration_s, seen = user.window.transport.timeline, user.clock.duration_s, []
    user.click(timeline, on_timeline(user, 0.25))
    first = user.picture()
    user.clock.moved.connect(seen.append)
    user.drag(timeline, [on_timeline(user, share) for share in (0.5, 1.2, 0.1)])
    assert seen == pytest.approx([0.5 * duration_s, duration_s, 0.1 * duration_s], abs=duration_s / 900)
    assert (user.picture() != first).any()
    user.click(timeline, on_timeline(user, 0.25))
    assert (user.picture() == first).all()

    user.press("Space")
    user.drag(timeline, [on_timeline(user, share) for share in (0.6, 0.4)])
    assert user.clock.playing


def test_the_view_moves_like_a_map(user):
    start = user.pixel_of(crest(user))
    user.drag(user.view, [start, start + QPoint(30, -5), start + QPoint(90, -20)])
    held = user.pixel_of(crest(user))
    assert (held - start - QPoint(90, -20)).manhattanLength() <= 8
    assert (user.view.camera, user.selection.pick) == (None, None)

    camera = user.view.renderer.GetActiveCamera()
    range_m = camera.GetDistance()
    user.wheel(held, 2)
    assert (user.pixel_of(crest(user)) - held).manhattanLength() <= 8
    assert camera.GetDistance() == pytest.approx(range_m / 1.25**2)

    focus, before = camera.GetFocalPoint(), np.array(camera.GetDirectionOfProjection())
    user.drag(user.view, [QPoint(300, 300), QPoint(400, 380)], RIGHT)
    after = np.array(camera.GetDirectionOfProjection())
    assert camera.GetFocalPoint() == pytest.approx(focus, abs=0.01)
    assert after[2] < before[2] - 0.1  # dragging down looks from higher
    assert abs(np.cross(before, after)[2]) > 0.1

    user.press("2")
    assert user.pixel_of(crest(user)) == start
    assert user.bench.actions["camera hump"].isChecked()


def test_a_double_click_follows_a_wagon(user):
    cut = user.player.recording.cuts[0]
    wagon, parted_s = cut.vehicles[0], cut.history[1][0]

    def roof():
        return user.pixel_of(user.player.state.pivots_m[wagon].mean(axis=0) + np.array([0, 0, 1.2]))

    user.clock.seek(parted_s + 5)
    at = roof()
    user.click(user.view, at)
    QTest.mouseDClick(user.view, LEFT, pos=at)
    assert user.view.camera == "follow"
    user.clock.seek(parted_s + 60)
    assert (roof() - user.view.rect().center()).manhattanLength() < 40


def test_events_are_seen_as_they_happen_and_lead_to_their_moment(troubled):
    user, panel, notices = (
        troubled,
        troubled.window.workspaces["dispatcher"].panel,
        troubled.window.bench.viewport.notices,
    )
    user.clock.seek(99.9)
    assert not any(texts(notices))
    until(lambda: "1:40  <b>Short</b>" in texts(notices))
    user.click(notices.cards[0])
    assert (user.clock.time_s, user.clock.playing, user.selection.cut) == (100, False, 1)
    assert {label.textFormat() for label in user.window.findChildren(QLabel)} == {Qt.TextFormat.PlainText}

    user.click_tab(panel.events)
    user.click_row(panel.events.list, 0)
    assert user.clock.time_s == 5
    QTest.keyClick(panel.events.severity, Qt.Key.Key_Down)  # to warnings and alarms
    user.click_row(panel.events.list, 1)
    assert (user.clock.time_s, user.selection.cut) == (200, 2)
    wagon = user.pixel_of(user.player.state.pivots_m[user.selection.vehicle].mean(axis=0))
    assert (wagon - user.view.rect().center()).manhattanLength() < 40

    user.press("P")
    assert user.clock.time_s == 100
    timeline = user.window.transport.timeline
    mark = QPoint(round(timeline.x_of(200)), 7)
    colour = timeline.grab().toImage().pixelColor(mark * timeline.devicePixelRatioF())
    assert colour.red() > 2 * colour.green()
    user.click(timeline, mark + QPoint(3, 0))
    assert user.clock.time_s == 200


def test_the_event_list_keeps_the_present_in_sight(user):
    events = user.panel.events.list
    QCursor.setPos(0, 0)  # under the pointer the list holds still

    def in_sight(row):
        return events.viewport().rect().contains(events.visualRect(events.model().index(row, 0)).center())

    user.press("End")
    user.click_tab(user.panel.events)
    assert (in_sight(0), in_sight(len(user.player.recording.events) - 1)) == (False, True)
    user.press("Home")
    assert in_sight(0)


def test_a_paused_window_neither_draws_nor_keeps_time(user, qtbot):
    user.click_row(user.panel.cuts, 0)
    user.press("Space")
    until(lambda: user.clock.time_s > 0)
    user.press("Space")
    user.settle()
    with qtbot.assertNotEmitted(user.view.frameSwapped, wait=300):
        assert not [timer for timer in user.window.findChildren(QTimer) if timer.isActive()]


def test_the_scene_has_most_of_a_small_screen(user):
    window = user.window
    QApplication.processEvents()
    assert user.view.width() * user.view.height() > 0.6 * 1366 * 768
    user.click_row(user.panel.cuts, 0)
    for name in ("hump", "roll", "video"):
        user.menu(name)
        (dialog,) = user.dialogs()
        assert dialog.width() < 1200
        assert dialog.height() < 680
        QTest.keyClick(dialog, Qt.Key.Key_Escape)
    assert window.minimumSizeHint().width() < 1366 / 1.5
    assert window.minimumSizeHint().height() < 768 / 1.5
    user.press("F9")
    until(lambda: user.view.width() == 1366)


def test_the_manual_and_the_help_name_every_key(user):
    keys = {action.shortcut().toString() for action in user.bench.actions.values()} - {""}
    pages = (DOCS / f"{name}.md" for name in ("window", "training", "teaching"))
    manual = "".join(page.read_text(encoding="utf-8") for page in pages)
    tables = re.findall(r"\| Keys \|.*\n(?:\|.*\n)+", manual)
    assert set(re.findall(r"`(.+?)`", "".join(tables))) == keys
    user.press("F1")
    assert "Play or pause" in texts(user.dialogs()[0])
