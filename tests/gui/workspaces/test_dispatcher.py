"""The dispatcher's views of the day shift."""

import csv
from xml.etree import ElementTree

import openpyxl
import pytest
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from gorka.analysis.plan_graph.bars import BarKind
from gorka.formats.recording_file import read_recording
from gorka.gui.model.selection import Topic
from gorka.gui.widgets import theme
from gorka.gui.workspaces.dispatcher.order_offers import options
from gorka.model.orders import SetOut
from gorka.model.scenario import Action
from gorka.model.track.geometry import Path
from gorka.recording.recording import Severity
from gorka.recording.shift import Nature
from gorka.scene.picking import Pick
from support.window_driver import texts


def colours_near(widget, at, reach=1):
    image, span = widget.grab().toImage(), range(-reach, reach + 1)
    return {image.pixelColor(at + QPoint(x, y)).name() for x in span for y in span}


def operation(shift, train, action):
    return next(a for a in shift.activities if (a.train, a.action, a.parent) == (train, action, None))


def test_the_diagram_shows_a_signal_a_route_and_then_the_train_on_its_track(dispatcher):
    user, diagram, shift = dispatcher, dispatcher.bench.board.diagram, dispatcher.player.shift
    station, train = user.player.recording.station, user.player.index.trains["2002"]
    track = station.tracks[train.track]
    path = Path(station.geometry, track.darts)
    route = next(r for r in shift.routes if shift.activities[r.activity].train == "2002" and not r.shunting)
    signal, cleared_s, closed_s = route.signals[0]
    user.press("F7")
    user.settle()
    on_track = diagram.pixel_of(path.locate(0.55 * path.end_m)[0]).toPoint()
    at_signal = QPointF(*diagram.lens.pixels(diagram.plan.signals[signal])).toPoint()

    user.clock.seek(train.arrived_s + 1)
    assert theme.INK in colours_near(diagram, on_track)
    assert theme.ALARM in colours_near(diagram, at_signal)
    user.clock.seek((cleared_s + closed_s) / 2)  # backward, to before the train came
    assert colours_near(diagram, on_track, 0) == {theme.GOOD}
    assert theme.ALARM not in colours_near(diagram, at_signal)
    user.click(diagram, at_signal)
    assert user.inspected()[1]["Now"] == "proceed"
    user.click(diagram, on_track)
    heading, facts = user.inspected()
    assert (heading, facts["Now"]) == (f"Track {track.name}", "free")
    assert "2002" in facts["Locked for"]
    assert facts["Role"].startswith("passive")

    user.clock.seek(train.arrived_s + 1)
    user.click(diagram, on_track)
    assert user.selection.vehicle in train.wagons
    diagram.repaint()
    user.click(diagram, next(t for t in diagram.painter.tags if t.text == "2002").box.center().toPoint())
    assert [row.text(0) for row in user.panel.trains.table.selectedItems()] == ["2002"]


def test_the_page_of_fronts_follows_the_playhead_and_the_choice(dispatcher):
    user, page, recording = (
        dispatcher,
        dispatcher.workspaces["dispatcher"].fronts,
        dispatcher.player.recording,
    )
    wait = next(a for a in recording.shift.activities if a.train and a.name == "Waits for Crane at Grab")
    unloading = next(a for a in recording.shift.activities if a.parent == wait.parent)
    (wagon,) = unloading.vehicles
    user.clock.seek(unloading.end_s / 2)
    assert "sheet" not in vars(page)
    user.selection.choose(Pick("front", [front.name for front in recording.station.fronts].index("Grab")))
    sheet = page.sheet
    assert (sheet.isVisible(), sheet.heading.text(), sheet.why.isVisible()) == (True, "Front Grab", False)
    user.selection.choose(Pick("vehicle", wagon))
    facts = user.inspected()[1]
    cargo_t = float(facts["Mass"].split()[-2])
    assert cargo_t == pytest.approx(
        recording.vehicles[wagon].cargo_kg / 2e3, abs=4
    )  # half-way, within 2 bites
    assert float(facts["Floor pressure"].split()[0]) == pytest.approx(9.81 * cargo_t / (12.72 * 2.9), abs=0.1)
    assert (facts["Cargo"], facts["Handling"].split(":")[0]) == ("coal", "Crane at Grab")

    user.clock.seek(wait.start_s + 300)
    shown = {heading: dict(facts) for heading, facts in sheet.sections}
    assert f"held by {wait.holder} (5 min)" in sheet.why.text()
    assert shown["Crane at Grab"]["Role"] == f"active: Load {wait.holder}"
    assert shown["Lorries"]["In the lane"].startswith(f"{wait.holder}: coal")
    assert shown["Wagons"][recording.vehicles[wagon].number].startswith("empty")
    assert user.inspected()[1]["Mass"].endswith("empty")
    user.click(sheet.show_button)
    assert user.bench.viewport.view.camera.endswith("Grab")
    user.click_item(sheet.list.findItems("7", Qt.MatchFlag.MatchExactly)[0])
    assert [heading for heading, _ in sheet.sections] == ["Front", "Wagons"]
    assert user.inspected()[0] == "Track 7"
    assert options(user.player, SetOut, "front")[4:] == ["Trestle", "6", "7"]


def test_a_bar_seeks_and_opens_into_steps_half_runs_and_a_phase_curve(dispatcher):
    user, pages, shift = dispatcher, dispatcher.workspaces["dispatcher"], dispatcher.player.shift
    humping, graph = operation(shift, "2001", Action.HUMP), pages.plan.graph
    user.press("G")
    user.settle()
    assert {"Hump", "Shunters", "Crews", "Accumulation", "bowl"} <= set(graph.sheet.groups)
    boxes = [pair for band in graph.sheet.bands_seen() for pair in graph.sheet.boxes(band)]
    bar, box = next(pair for pair in boxes if pair[0].activity == shift.activities.index(humping))
    user.click(graph, box.center().toPoint())
    assert user.clock.time_s == bar.start_s
    assert humping.start_s <= bar.start_s < humping.end_s
    assert user.inspected()[1]["Class"] == "physical, pure, soft, full"

    opened = [(shift.activities[bar.activity], bar, box) for bar, box in pages.steps.boxes()]
    assert {bar.kind for each, bar, _ in opened if each.nature is Nature.DELAY} == {BarKind.DELAY}
    run, _, box = max((each for each in opened if each[0].switches), key=lambda each: each[2].width())
    user.click(pages.steps, box.center().toPoint())
    assert (user.clock.time_s, user.inspected()[1]["Switches"]) == (run.start_s, ", ".join(run.switches))
    phases = user.panel.inspector.phases
    assert phases.curve.distance_m[-1] == pytest.approx(run.distance_m, abs=1)
    user.click(phases.viewport())
    assert run.start_s < user.clock.time_s < run.end_s
    assert user.player.state.speed_ms[list(run.vehicles)].all()
    user.press("D")
    (diagram := user.bench.board.diagram).repaint()
    assert set(run.switches) & {t.text for t in diagram.painter.tags if t.choice.kind == "switch"}


def test_a_wagon_is_found_and_tells_why_it_stands_and_what_became_of_it(dispatcher):
    user, inspector, shift = dispatcher, dispatcher.panel.inspector, dispatcher.player.shift
    train = user.player.index.trains["2001"]
    wagon, work = (
        train.wagons[5],
        next(a for a in shift.activities if (a.train, a.name) == ("2001", "Technical inspection")),
    )
    user.clock.seek(work.end_s - 5)
    user.find(number := user.player.recording.vehicles[wagon].number)
    heading, facts = user.inspected()
    assert (user.selection.vehicle, heading.split()[-1], facts["Inbound train"]) == (wagon, number, "2001")
    assert facts["Role"].startswith("passive")
    assert inspector.why.text().startswith("Why is it waiting?")
    assert "Technical inspection" in inspector.why.text()
    user.clock.seek(train.arrived_s - 60)
    assert user.inspected()[1]["Role"].startswith("active and passive")
    assert not inspector.why.isVisible()

    user.click(inspector.tabs, inspector.tabs.tabRect(1).center())
    user.click_item(next(item for item, entry in inspector.story.lines if "leaves the crest" in entry.text))
    assert train.break_up_s[0] < user.clock.time_s < train.break_up_s[1]
    assert user.selection.vehicle == wagon

    wait = max(
        (a for a in shift.activities if a.cause == "route" and a.holder and a.train),
        key=lambda a: a.end_s - a.start_s,
    )
    user.clock.seek((wait.start_s + wait.end_s) / 2)
    user.find(wait.train)
    assert user.selection.pick == user.player.train_topic(wait.train)
    assert f"held by {wait.holder}" in inspector.why.text()


def test_events_are_filtered_and_bookmarks_outlast_the_opening(dispatcher):
    user, log, events = dispatcher, dispatcher.panel.events, dispatcher.player.recording.events
    user.click_tab(log)
    assert len(log.events) == len(events)
    QTest.keyClick(log.severity, Qt.Key.Key_Down)
    assert log.events == [event for event in events if event.severity is not Severity.INFO] != []
    QTest.keyClick(log.severity, Qt.Key.Key_Up)
    user.type(log.words, "2002 arrived")
    (arrival,) = log.events
    user.click_row(log.list, 0)
    assert user.clock.time_s == arrival.time_s == pytest.approx(user.player.index.trains["2002"].arrived_s)

    user.bookmark("Look at track 1")
    user.drop(user.player.source)
    user.press("J")
    assert (user.clock.time_s, user.bench.work.heading.text()) == (arrival.time_s, "Look at track 1")
    user.press("Ctrl+Shift+B")
    assert read_recording(user.player.source).bookmarks == ()


def test_indicators_are_shown_and_charts_and_tables_exported(dispatcher, tmp_path):
    user, recording = dispatcher, dispatcher.player.recording
    user.press("I")
    QApplication.processEvents()
    shown = texts(user.workspaces["dispatcher"].indicators)
    assert {"Dwell of wagons by yard", "Waits by cause", "Prolonging delays", "by kicks"} <= set(shown)
    busy_s = sum(b.end_s - b.start_s for b in recording.shift.bookings if b.executor == "Hump")
    assert shown[shown.index("Hump") + 1] == f"{100 * busy_s / recording.duration_s:.1f} %"

    for kind, name in (("pdf", "a.pdf"), ("svg", "a.svg"), ("workbook", "a.xlsx"), ("folder", "tables")):
        user.menu(f"export {kind}")
        user.name_file(tmp_path / name)
        user.wait()
        assert user.dialogs() == []
    assert (tmp_path / "a.pdf").read_bytes().startswith(b"%PDF")
    assert ElementTree.parse(tmp_path / "a.svg").getroot().tag.endswith("svg")
    rows = list(csv.reader((tmp_path / "tables/trains.csv").read_text("utf-8-sig").splitlines()))
    sheets = {sheet.title.lower(): sheet for sheet in openpyxl.load_workbook(tmp_path / "a.xlsx")}
    assert len(rows) == sheets["trains"].max_row == len(recording.shift.trains) + 1


def test_a_humping_opens_after_a_shift_without_its_views(dispatcher, demo_recording, demo_path):
    user, window = dispatcher, dispatcher.window
    user.press("G")
    user.press("M")
    assert isinstance(user.selection.pick, Topic)
    assert window.minimumSizeHint().width() < 1366 / 1.3
    assert window.minimumSizeHint().height() < 768 / 1.3
    window.model.runs.open(demo_recording, str(demo_path))
    user.settle()
    assert (window.bench.board.isVisible(), user.selection.pick, user.clock.speed) == (False, None, 1)
    assert not window.bench.actions["take over"].isEnabled()
