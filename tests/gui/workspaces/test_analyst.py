import openpyxl
import pytest

import gorka
from gorka.gui.widgets.form import choose_file
from gorka.reports.model import ReportTable
from support.small_shifts import transit, write
from support.window_driver import until

PLAN = [{"name": "Port", "wagons": 40, "line": "East", "tracks": ["13"]}]


@pytest.fixture
def analyst(user, tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CONFIG_HOME", str(tmp_path))
    trains = [transit(2501, 5, ["Port"] * 6, drop=2, take="Port"), transit(1001, 40, ["Port"] * 6)]
    user.drop(write(tmp_path / "s.yaml", trains, {"13": ["Port"] * 5}, formation=PLAN, hours=3))
    user.press("Ctrl+4")
    return user.workspaces["analyst"]


def press(user, tab, name):
    panel = user.workspaces["analyst"].panel
    panel.tabs.setCurrentIndex(tab)
    user.click(panel.buttons[name])
    user.wait()


def show(user, title):
    """Choose a part of the report, and return the cells of its table."""
    analyst = user.workspaces["analyst"]
    user.click_row(analyst.panel.parts, row := [part.title for part in analyst.report.parts].index(title))
    table = analyst.page.table
    assert table.isVisible() == isinstance(analyst.report.parts[row], ReportTable)
    rows = map(table.topLevelItem, range(table.topLevelItemCount()))
    return [[item.text(column) for column in range(table.columnCount())] for item in rows]


def test_a_plan_is_made_exported_and_played(user, analyst, tmp_path):
    press(user, 0, "exchanges")
    assert [row[2] for row in show(user, analyst.report.parts[0].title)] == ["By a shunter", "Over the hump"]
    press(user, 0, "plan")
    planned = [row["train"] for row in gorka.plan(tmp_path / "s.yaml")["departures"]]
    assert [row[0] for row in show(user, "Departures")] == planned
    show(user, "Stages of each consist")
    assert analyst.page.canvas.isVisible()
    user.click(analyst.panel.buttons["save_workbook"])
    user.name_file(tmp_path / "plan.xlsx")
    user.wait()
    assert openpyxl.load_workbook(tmp_path / "plan.xlsx")["departures"].max_row == 3
    before = user.player.recording
    press(user, 0, "play")
    until(lambda: user.player.recording is not before)
    assert [row[1] for row in show(user, "Plan and outcome")] == planned


def test_a_study_is_written_run_and_opened_in_3d(user, analyst, tmp_path):
    press(user, 1, "write_study")
    (form,) = user.dialogs()
    form.crews["Technical crew"].setValue(1)
    form.accept()
    user.name_file(tmp_path / "study.yaml")
    user.wait()
    analyst.panel.replications.setValue(2)
    press(user, 1, "study")
    assert {row[1] for row in show(user, "Means")} == {"As it is", "Changed"}
    analyst.panel.variant.setCurrentIndex(1)
    analyst.panel.number.setValue(2)
    press(user, 1, "replay")
    until(lambda: user.player.shift.scenario.name == "Changed, replication 2")
    assert user.player.shift.scenario.crews["Technical crew"] == 1


def test_capacity_and_verification_are_reported(user, analyst, tmp_path):
    analyst.panel.hours.setValue(6)
    press(user, 2, "capacity")
    assert analyst.panel.words.text().startswith("The station takes")
    assert any(row[0] == "One more crew: Technical crew" for row in show(user, "Bottlenecks"))
    diagram = user.bench.board.diagram
    pictures = []
    for index in (0, 1):
        analyst.panel.throat.setCurrentIndex(index)
        analyst.panel.throat.activated.emit(index)
        until(diagram.isVisible)
        pictures.append(diagram.grab().toImage())
    assert pictures[0] != pictures[1]
    press(user, 3, "verify")
    assert "No observations are chosen" in user.answer()
    (table := tmp_path / "o.csv").write_text("transit_min\n50\n60\n")
    choose_file(analyst.panel.observed, str(table))
    press(user, 3, "verify")
    assert show(user, "The U test")[0][-2] == "too small a sample"
    choose_file(analyst.panel.modelled, str(table))
    press(user, 3, "verify")
    assert analyst.report.warnings == [
        "The samples of 'Dwell of transit trains, min' are too small for the test."
    ]
    analyst.panel.modelled.setCurrentIndex(0)
    press(user, 3, "engines")
    assert "No verdict: too few freight trains" in analyst.panel.warnings.text()
