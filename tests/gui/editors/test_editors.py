"""From a map or a template, and a spreadsheet, to a replay, with no file edited by hand."""

import subprocess
import sys

import numpy as np
import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QMessageBox

from gorka.formats.station_file import load_station
from gorka.gui.storage import recovery
from gorka.model.track.spec import Role
from support.drawn_maps import ladder_yard
from support.station_places import on
from support.window_driver import until

ANSWER = QMessageBox.StandardButton
TABLE = """Arrivals
Train;Arrival;From;Wagon;Bound for;Cargo, kg
2001;23.40;Moscow;60000015;Port;69 000
;;;70000005;Mine;0
2002;0:25;Moscow;20000006;Port;41 500
"""


def key(editor, keys):
    editor.activateWindow()
    until(editor.isActiveWindow)
    QTest.keySequence(QApplication.focusWidget() or editor, QKeySequence(keys))


def problems(editor):
    until(lambda: not (editor.background.busy or getattr(editor, "busy", False)))
    return [editor.problems.item(row).text() for row in range(editor.problems.count())]


def click(user, editor, track, share=0.5, by_m=(0, 0, 0)):
    QApplication.processEvents()
    user.click(editor.plan, editor.plan.point(on(editor.state, track, share) + by_m).toPoint())


def enter(user, field, text):
    field.setFocus()
    user.type(field, text)
    QTest.keyClick(field, Qt.Key.Key_Return)


@pytest.fixture
def editor(newcomer):
    newcomer.menu("template")
    (form,) = newcomer.dialogs()
    form.receiving.setValue(4)
    newcomer.click(form.go)
    assert problems(newcomer.workspaces["editors"].station) == ["None found."]
    return newcomer.workspaces["editors"].station


def test_a_station_is_drawn_edited_saved_and_given_a_shift_from_a_spreadsheet(newcomer, editor, tmp_path):
    user, fields = newcomer, editor.properties.pages["track"].fields
    click(user, editor, "13")
    enter(user, fields["destinations"], "Port")
    enter(user, fields["limit_kmh"], 25)
    enter(user, fields["name"], "<b>13")
    click(user, editor, "4")
    user.click(fields[Role.TRANSIT], QPoint(6, fields[Role.TRANSIT].height() // 2))
    user.click(editor.next_steps["shift"])
    user.name_file(tmp_path / "own station.yaml")
    spec = load_station(tmp_path / "own station.yaml").spec
    assert (spec.destinations, spec.speed_limits_kmh) == ({"<b>13": ["Port"]}, {"<b>13": 25})
    assert next(each.roles for each in spec.tracks if each.name == "4") == ["receiving", "departure"]

    shift = user.workspaces["editors"].shift
    (tmp_path / "night.csv").write_text(TABLE)
    key(shift, "Ctrl+O")
    user.name_file(tmp_path / "night.csv")
    until(user.dialogs)
    (form,) = user.dialogs()
    assert "no column is chosen for 'Destination'" in form.verdict.text()
    QTest.keyClicks(form.table.cellWidget(0, 4), "Dest")
    assert form.verdict.text().startswith("Rows to take: 3.")
    user.click(form.go)
    until(shift.history.canUndo)
    assert problems(shift)[0].startswith("Trains, row 1: there is no line 'Moscow'")
    shift.tabs.setCurrentIndex(1)
    user.click_row(shift.problems, 0)
    grid = shift.tabs.currentWidget()
    assert (grid, grid.currentIndex().row()) == (shift.grids["trains"], 0)
    grid.setCurrentIndex(cell := grid.cells.index(0, 2))
    grid.edit(cell)
    enter(user, grid.indexWidget(cell).lineEdit(), "West")
    until(lambda: shift.history.count() == 2)
    assert problems(shift)[0] == "It is ready to run."
    key(shift, "F5")
    user.name_file(tmp_path / "night.yaml")
    until(lambda: user.player.is_shift)
    run = user.player.recording
    assert [(t.number, t.due_s) for t in run.shift.scenario.trains] == [("2001", 2400), ("2002", 5100)]
    assert {
        run.station.humps[0].bowl_tracks[c.reached].name for c in run.cuts if c.destination == "Port"
    } == {"<b>13"}
    assert not list(recovery.folder().glob("*.json"))

    shift.close()
    user.menu("edit shift")
    key(shift, "Ctrl+N")
    assert (shift.path, len(shift.state.tables["trains"]), shift.unsaved) == (
        tmp_path / "night.yaml",
        3,
        True,
    )
    user.window.close()
    assert "has not been saved" in user.answer(ANSWER.Cancel)


def test_track_is_laid_and_removed_and_problems_lead_to_their_place(newcomer, editor):
    user, before = newcomer, editor.state
    key(editor, "Ctrl+1")
    click(user, editor, "P1", 0.2)
    click(user, editor, "P1", 0.8, (0, 9, 0))
    assert "Track P1 now ends at the new switch" in editor.message.text()
    assert len(editor.state.tracks) == len(before.tracks) + 1
    key(editor, "Ctrl+Z")
    assert editor.state is before
    key(editor, "Ctrl+Y")
    key(editor, "Ctrl+2")
    click(user, editor, "II", 0.05)
    click(user, editor, "I", 0.1)
    assert (
        sum(n.kind.is_switch for n in editor.state.graph.nodes)
        == sum(n.kind.is_switch for n in before.graph.nodes) + 3
    )
    key(editor, "Ctrl+4")
    click(user, editor, "P1")
    assert editor.message.text().startswith("No cut rolls here")
    click(user, editor, "15")
    enter(user, editor.properties.pages["retarders"].fields["energy_height_m"], "0.9")
    assert editor.state.retarders[-1].energy_height_m == 0.9
    key(editor, "Esc")
    click(user, editor, "G2", 0.6)
    editor.plan.setFocus()
    key(editor, "Del")
    assert "G2" not in [track.name for track in editor.state.tracks]
    key(editor, "Ctrl+3")
    click(user, editor, "Lead", 0.8)
    assert editor.state.lines[-1].name == "Line 1"
    (row,) = [row for row, text in enumerate(problems(editor)) if "is a lead of" in text]
    click(user, editor, "14")
    (field := editor.properties.pages["track"].fields["destinations"]).setFocus()
    user.type(field, "Port")
    user.click_row(editor.problems, row)  # which also ends the typing
    assert editor.state.spec.destinations["14"] == ["Port"]
    assert editor.properties.pages["track"].fields["name"].text() == "Lead"
    assert (
        editor.plan.point(editor.plan.chosen.point_m).toPoint() - editor.plan.rect().center()
    ).manhattanLength() < 3


def test_the_runners_follow_the_profile_as_it_is_typed(newcomer, editor):
    key(editor, "Ctrl+H")
    page, before = editor.profile, editor.state
    speeds = page.curves[1].getData()[1]
    page.box(1, 1).setFocus()
    newcomer.type(page.box(1, 1), 20)
    assert page.curves[1].getData()[1].max() < speeds.max() - 1
    assert editor.state is before
    key(editor, "Return")
    assert editor.state.spec.humps[0].profile[1].gradient_permille == 20
    editor.history.undo()
    assert np.array_equal(page.curves[1].getData()[1], speeds)


def test_a_map_is_cropped_and_its_crest_clicked(newcomer, tmp_path):
    drawing = ladder_yard(6)
    drawing.marks = [mark for mark in drawing.marks if "hump" not in str(mark)]
    newcomer.drop(drawing.save(tmp_path / "yard.osm"))
    form = newcomer.window.opening.import_form
    until(lambda: form.picker.has_map)

    def at(place):
        return form.picker.at(*drawing.degrees(place)[::-1]).toPoint()

    newcomer.click(form.crop)
    newcomer.drag(form.picker, [at(-600 - 80j), at(0), at(1100 + 120j)])
    newcomer.click(form.picker, at(0) + QPoint(0, 3))
    newcomer.click(form.go)
    newcomer.name_file(tmp_path / "yard.yaml")
    newcomer.wait()
    station = load_station(tmp_path / "yard.yaml")
    assert len(station.humps[0].bowl_tracks) == 6
    assert station.graph.length_m.sum() == pytest.approx(drawing.length_m - 400, abs=15)
    newcomer.dialogs()[0].reject()
    newcomer.menu("edit station")
    assert newcomer.workspaces["editors"].station.path == tmp_path / "yard.yaml"


def test_a_dropped_timetable_begins_a_shift(newcomer, tmp_path):
    (tmp_path / "t.csv").write_text("Train,Arrival,Wagons\n2001,8:10,12\n")
    newcomer.drop(tmp_path / "t.csv")
    until(newcomer.dialogs)
    newcomer.click(newcomer.dialogs()[0].go)
    until((shift := newcomer.workspaces["editors"].shift).history.canUndo)
    assert (problems(shift)[0], len(shift.state.tables["wagons"])) == ("It is ready to run.", 12)


def test_edits_are_recovered_after_a_crash(newcomer):
    code = """import os
from gorka.formats.station_file import load_station
from gorka.gui.startup import application
application()
from gorka.gui.shell.main_window import MainWindow
from gorka.gui.workspace_list import WORKSPACES
window = MainWindow(WORKSPACES)
window.workspaces["editors"].station.begin(load_station("district"), None)
window.workspaces["editors"].station.properties._name_station("name", "Renamed")
window.workspaces["editors"].new_shift()
window.workspaces["editors"].shift.commands["add"].trigger()
os.kill(os.getpid(), 9)"""
    assert subprocess.run([sys.executable, "-c", code]).returncode
    editors = newcomer.workspaces["editors"]
    newcomer.window.recovering.offer()
    assert sorted("Renamed" in newcomer.answer(ANSWER.Yes) for _ in range(2)) == [False, True]
    assert (editors.station.state.name, editors.shift.state.tables["trains"]) == ("Renamed", [{}])
    newcomer.window.recovering.offer()  # these two are in use
    assert (newcomer.dialogs(), editors.station.unsaved) == ([], True)


def test_a_tour_is_recovered_too(user):
    presenter = user.workspaces["presenter"]
    presenter.draft.add(at=5, caption="Kept")
    presenter.files.copy.leave()
    presenter.files.copy = recovery.RecoveryCopy()
    presenter.draft.begin(presenter.draft.tour.model_copy(update={"shots": ()}))
    user.window.recovering.offer()
    user.answer(ANSWER.Yes)
    assert (presenter.draft.shot.caption, presenter.draft.unsaved, presenter.draft.path) == (
        "Kept",
        True,
        None,
    )
    assert list(recovery.folder().glob("*.json")) == [presenter.files.copy.path]
