"""Running scenarios from the window, and taking over."""

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QContextMenuEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QMessageBox

import gorka
from gorka.formats.recording_file import read_recording
from support.window_driver import texts, until

SCENARIO = """\
format: gorka-scenario
version: 1
station: district
start: 08:00
hours: 1
engines:
- {name: Shunter, track: E1, model: ChME3}
formation:
- {name: Port, wagons: 40, line: East}
trains: |
  train,category,from,due,to
  2001,break_up,West,08:05,
  2002,break_up,West,08:15,
  101,passenger,East,08:40,West
wagons: |
  train,track,number,type,cargo_t,destination
  2001,,60000015,gondola,69,Port
  2001,,70000005,tank,0,Port
  2002,,20000006,box,41.5,Port
  101,,00000018,coach,4,West
  ,13,40000002,flat,30,Port
disturbances:
- {fault: failed_engine, subject: Shunter, at: 08:00, for_min: 60}  # so both trains wait for it
"""


@pytest.fixture
def scenario(tmp_path):
    (path := tmp_path / "small.yaml").write_text(SCENARIO)
    return path


def digest(user):
    return user.player.recording.summary["digest"]


def give(user, order, **fields):
    """Fill in the form of an order, which the menu opens unless it is open."""
    if not user.dialogs():
        user.menu(f"order {order}")
    (form,) = user.dialogs()
    assert form.order_type.__name__ == order
    for name, text in fields.items():
        user.type(form.names[name].lineEdit(), text)
        form.names[name].completer().popup().hide()
    user.click(form.go)
    user.wait()


def lines(tree):
    groups = [tree.topLevelItem(row) for row in range(tree.topLevelItemCount())]
    return {
        (group.text(0), item.text(0)): (item.text(1), item.text(2))
        for group in groups
        for item in map(group.child, range(group.childCount()))
    }


def test_the_demonstration_is_the_day_shift_as_it_runs_headless(newcomer, shift_recording):
    newcomer.menu("demonstration")
    newcomer.wait()
    assert (newcomer.clock.playing, newcomer.bench.board.diagram.isVisible()) == (True, True)
    assert newcomer.clock.duration_s >= 12 * 3600
    assert digest(newcomer) == shift_recording.summary["digest"]


def test_a_dispatcher_takes_over_and_the_digests_are_those_of_headless_runs(newcomer, scenario, tmp_path):
    user, window, headless = newcomer, newcomer.window, tmp_path / "headless.gorka"
    user.drop(scenario)
    original = user.player.recording
    before, names = user.player.index.trains, [track.name for track in original.station.tracks]
    user.press("Space")
    timeline = window.transport.timeline
    user.drag(timeline, [QPoint(round(timeline.x_of(time_s)), 22) for time_s in (3000, 500, 2000)])
    user.press("Home")
    user.press("Shift+Right")
    assert digest(user) == gorka.run(scenario, headless)["digest"]

    give(user, "ReceiveOn", train="2001", track="E1")
    refusal = user.answer()
    assert "E1" in refusal
    assert "\n" not in refusal
    assert user.player.recording is original
    give(user, "ReceiveOn", track="5")  # the form is back, with the train still in it
    assert (user.clock.time_s, names[user.player.index.trains["2001"].track]) == (10, "5")
    user.press("C")
    assert lines(window.workspaces["dispatcher"].comparison.trains)["2001", "Track"] == (
        names[before["2001"].track],
        "5",
    )
    assert window.bench.board.tabs.tabAt(QPoint(5, 5)) == 0

    give(user, "HumpNext", train="2002")
    give(user, "CloseTrack", track="1")
    give(user, "PickOut", wagon="40000002", to_track="6")
    user.clock.seek(held_s := before["101"].arrived_s)
    table = window.workspaces["dispatcher"].panel.trains.table
    user.click_item(row := window.workspaces["dispatcher"].panel.trains.rows[user.player.train_topic("101")])
    at = table.visualItemRect(row).center()
    asked = QContextMenuEvent(QContextMenuEvent.Reason.Mouse, at, table.viewport().mapToGlobal(at))
    QApplication.sendEvent(table.viewport(), asked)
    menu = window.workspaces["dispatcher"].menu
    user.click(menu, menu.actionGeometry(next(a for a in menu.actions() if "Hold" in a.text())).center())
    give(user, "Hold")
    after, branch = user.player.index.trains, user.player.recording
    assert after["2002"].break_up_s[0] < after["2001"].break_up_s[0]
    assert before["2002"].break_up_s[0] > before["2001"].break_up_s[0]
    assert names[after["2002"].track] != "1"
    compared = lines(window.workspaces["dispatcher"].comparison.trains)
    ended = tuple(user.player.times.text(run["2001"].break_up_s[1], False) for run in (before, after))
    assert compared["2001", "Break-up ends"] == ended
    assert after["101"].departed_s >= held_s + 1800 > before["101"].departed_s
    user.press("End")
    user.find("40000002")
    assert user.inspected()[1]["Now"].endswith("on track 6")

    orders = [
        gorka.ReceiveOn("2001", "5", at_s=10),
        gorka.HumpNext("2002", at_s=10),
        gorka.CloseTrack("1", 1800, at_s=10),
        gorka.PickOut("40000002", "6", at_s=10),
        gorka.Hold("101", 1800, at_s=held_s),
    ]
    assert digest(user) == gorka.run(scenario, headless, orders=orders)["digest"]
    user.press("B")
    assert user.player.recording is original
    assert user.inspected()[1]["Now"].endswith("on track 13")

    user.press("Ctrl+Q")
    assert "Branch 1" in user.answer(QMessageBox.StandardButton.Save)
    user.name_file(tmp_path / "mine.gorka")
    assert read_recording(tmp_path / "mine.gorka").summary["digest"] == branch.summary["digest"]
    assert not window.isVisible()


def test_a_scenario_is_cancelled_refused_or_stuck_and_keeps_its_bookmarks(newcomer, scenario):
    user, work = newcomer, newcomer.bench.work
    user.drop(scenario)
    first = user.player.recording
    user.clock.pause()
    user.clock.seek(600)
    user.bookmark("Two trains")

    user.bench.actions["scenario busy-day"].trigger()
    until(lambda: work.bar.value() > 0)
    user.click(work.cancel)
    user.wait()
    scenario.write_text(SCENARIO.replace(",13,", ",99,"))
    user.drop(scenario)
    message = user.answer()
    assert all(part in message for part in ("small.yaml", "21", "99"))
    assert user.player.recording is first

    scenario.write_text(SCENARIO.replace(", for_min: 60", ""))
    user.drop(scenario)
    message = user.answer()
    assert all(part in message for part in ("could not finish", "2001", "Shunter"))
    user.press("I")
    QApplication.processEvents()
    assert set(user.player.recording.summary["stuck"]) < set(texts(user.workspaces["dispatcher"].indicators))
    assert user.player.bookmarks == ((600, "Two trains"),)


def test_a_shift_is_written_for_the_open_station_and_run(newcomer, tmp_path):
    user = newcomer
    user.bench.actions["station district"].trigger()
    user.wait()
    user.press("Ctrl+N")
    (form,) = user.dialogs()
    user.type(form.trains, 2)
    user.type(form.hours, 1)
    QTest.keyClick(form.hours, Qt.Key.Key_Return)
    user.name_file(tmp_path / "mine.yaml")
    user.wait()
    assert user.player.recording.summary["trains_arrived"] == 2
    assert "station: district" in (tmp_path / "mine.yaml").read_text()


def test_the_bundled_examples_show_their_half_runs_and_where_a_record_is_missed(newcomer):
    user, story = newcomer, newcomer.panel.inspector.story
    user.bench.actions["scenario worked-example"].trigger()
    user.wait()
    told = {entry.text: item for item, entry in story.lines}
    drawing, pushing = (
        next(text for text in told if text.startswith(sign) and text.endswith(f"m over {switches}"))
        for sign, switches in (("+", "29, 27"), ("−", "27"))
    )
    user.click_item(told[drawing])
    drawn_s = user.clock.time_s
    user.press("M")
    assert user.clock.time_s > drawn_s
    assert story.currentItem() is told[pushing]

    user.bench.actions["scenario replay-example"].trigger()
    user.wait()
    user.press("I")
    QApplication.processEvents()
    shown = texts(user.workspaces["dispatcher"].indicators)
    assert "in the record" in shown[shown.index("Where the record was not kept") + 1]
