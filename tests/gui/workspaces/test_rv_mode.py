"""RV-mode in the real window. The work of its jobs is done in this process."""

import csv
import pickle
from dataclasses import replace

import numpy as np
import pytest
from PySide6.QtCore import Qt, QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from gorka.formats.files.output import stage_for
from gorka.formats.kinds import kind_of
from gorka.gui.jobs.job import Job
from gorka.gui.jobs.tasks import read_to_show
from gorka.gui.workspaces.trackstress import tasks
from gorka.gui.workspaces.trackstress.point_search import points_like
from gorka.model.errors import InputError
from gorka.progress import silent
from gorka.recording.recording import Severity
from support.window_driver import until

BAD_WAGON = "60137510"


@pytest.fixture(scope="module")
def weak(tmp_path_factory):
    return read_to_show(["weak-stretch"], silent, tmp_path_factory.mktemp("weak") / "weak.gorka")[0]


@pytest.fixture(scope="module")
def assessed(weak):
    return tasks.assess_runs([weak.recording], None, tasks.Horizon(), silent)[0]


@pytest.fixture(scope="module")
def state(weak, assessed, tmp_path_factory):
    path, assessment = tmp_path_factory.mktemp("state") / "worn.yaml", assessed.assessment
    tasks.save_state(weak.recording.station.name, assessment.laws.saved(assessment.end), path, silent)
    return path


@pytest.fixture
def quick_jobs(monkeypatch):
    """A process of its own would load the kernels anew for each. Task and result are still pickled."""

    def start(job, in_background=False):
        def work():
            job._draft, job._replaces = job._output and stage_for(job._output), True
            output = {"output": job._draft} if job._output else {}
            result = pickle.loads(pickle.dumps(job._task))(progress=silent, **output)
            job._future.set_result((pickle.loads(pickle.dumps(result)), []))
            job._end()

        QTimer.singleShot(0, job, work)

    monkeypatch.setattr(Job, "start", start)


def rows(tree):
    items = map(tree.topLevelItem, range(tree.topLevelItemCount()))
    return [[item.text(column) for column in range(tree.columnCount())] for item in items]


def figure(text):
    return float(text.split()[0])


@pytest.mark.usefixtures("quick_jobs")
def test_a_user_finds_the_weak_stretch_spares_it_and_carries_its_wear_on(newcomer, weak, state):
    user, window, player = newcomer, newcomer.window, newcomer.player
    assert window.workspaces["trackstress"]._views is None  # V-mode has built nothing of it
    window.model.runs.open(weak.recording, weak.source, weak.prepared, weak.made_from)
    study, page = window.workspaces["trackstress"].views.study, window.workspaces["trackstress"].views.page
    until(lambda: study.results)
    assert window.workspaces["trackstress"].button.isChecked()
    assert user.clock.playing
    user.clock.pause()

    user.click_row(page.limits.table, [event.severity for event in study.events].index(Severity.ALARM))
    points = study.results.assessment.bed.points
    point, time_s = study.look.point, user.clock.time_s
    assert points.tracks[point] == "1"
    assert 150 <= points.metres[point] <= 230
    assert study.look.measure == "deflection_mm"  # that of the exceedance
    heading, facts = user.inspected()
    left, right = (np.array(facts[f"{side} wheels"].split()[:4], float) for side in ("Left", "Right"))
    assert BAD_WAGON in heading
    assert (left > right).all()
    assert left[:2].min() > left[2:].max()
    assert f"{0.3 * 75 / 99:.2f} m to the left" in facts["Point binding"]
    assert any(
        BAD_WAGON in card.text.text() and card.isVisible() for card in window.bench.viewport.notices.cards
    )

    user.press("Shift+R")
    user.view.whole_picture()
    scene, controls = user.view.scene, window.workspaces["trackstress"].views.controls
    rear, front = player.playback.state_at(time_s).pivots_m[player.selection.vehicle][::-1]
    assert np.cross(front - rear, scene.camera.view.eye - rear)[2] > 0  # from the left, the heavier side
    top_px = next(box[3] for text, box in scene.labels.placed if BAD_WAGON in text)
    assert user.view.height() - top_px >= controls.geometry().bottom()
    user.press("Shift+R")

    eye = user.view.scene.camera.view.eye
    in_rv = set(player.troubles)
    user.press("R")
    assert not player.troubles  # no wagon is loaded beyond its stated capacity
    assert set(player.troubles) < in_rv
    assert "Left wheels" not in user.inspected()[1]
    assert not page.isVisible()
    assert window.workspaces["trackstress"].render_options() == {}
    user.press("R")
    assert not window.bench.work.busy
    assert set(player.troubles) == in_rv
    assert page.isVisible()
    assert (user.clock.time_s, user.inspected()[0]) == (time_s, heading)
    assert user.view.scene.camera.view.eye == pytest.approx(eye)

    user.press("Ctrl+L")
    user.press("Esc")
    assert not page.point.search.hasFocus()
    user.press("Ctrl+L")
    QTest.keyClicks(QApplication.focusWidget(), "1+190")
    QTest.keyClick(QApplication.activePopupWidget(), Qt.Key.Key_Return)
    point = study.look.point
    assert abs(points.metres[point] - 190) <= 12.5
    assert "soft clay" in page.point.build.text()
    user.click(page.point.plot.viewport(), page.point.plot.rect().bottomRight() * 0.9)
    assert user.clock.time_s > 55 * 60  # the second train's passage
    read = {row[0]: row[1:] for row in rows(page.point.table)}
    assert figure(read["Deflection"][0]) == pytest.approx(page.point.plot.values[-1], rel=0.1)
    assert read["Deflection"][2:] == ["6.4 mm", "default"]

    study.choose(point=None)
    user.press("End")
    user.click(user.view, user.pixel_of(points.xyz_m[point]))
    assert study.look.point == point
    unit = next(vehicle for vehicle in weak.recording.vehicles if vehicle.kind == "mainline")
    passed = [vehicle for vehicle in weak.recording.vehicles if not vehicle.traction] + 4 * [unit]
    read = {row[0]: figure(row[1]) for row in rows(page.point.table)}
    assert read["Axle passes"] == sum(vehicle.axles for vehicle in passed)
    assert read["Tonnage"] == pytest.approx(sum(vehicle.mass_kg for vehicle in passed) / 1e3, abs=1)

    user.press("F")
    reached = page.forecast.table.topLevelItemCount()
    page.forecast.months.setValue(600)
    page.forecast.months.setValue(1)  # while the first is being worked out
    until(lambda: study.results.forecast.months == 1)
    assert 1 < page.forecast.table.topLevelItemCount() < reached

    player.stop_at(time_s)
    user.press("L")
    user.click(page.limits.remedies.close_track)
    user.click(window.workspaces["dispatcher"].form.go)
    user.wait()
    assert window.model.runs.branch
    until(lambda: study.results)
    assert page.comparison.isVisible()
    assert study.results.forecast.months == 1
    compared = rows(page.comparison.runs)
    _, before, after, _ = next(row for row in compared if row[0] == "Tonnage")
    assert compared[0][0] == "Track 1"
    assert figure(after) == pytest.approx(figure(before) / 2, rel=0.01)  # only the first train leaves by it
    _, before, after, _ = next(row for row in compared if row[0] == "Exceedances")
    assert int(before) > int(after) == 0

    user.drop(state)
    user.press("End")
    user.press("Ctrl+L")
    assert "worn.yaml" in page.note.text()
    assert figure(page.point.rows["tonnage_t"].text(1)) == pytest.approx(1.5 * read["Tonnage"], rel=0.01)


def test_the_next_shift_starts_where_the_last_ended(assessed, state, tmp_path):
    assessment = assessed.assessment
    opened = tasks.shift_on("weak-stretch", state, tmp_path / "next.gorka", silent)
    tonnage_t = assessment.laws.values(assessment.end)["tonnage_t"].max()
    assert "track" not in opened.recording.summary  # the window assesses it, and only once
    (found,) = tasks.assess_runs([opened.recording], None, tasks.Horizon(), silent)
    assert assessment.laws.values(found.assessment.end)["tonnage_t"].max() == pytest.approx(2 * tonnage_t)
    assert opened.recording.inputs["mode"] == "rv"
    far = replace(assessment.laws.saved(assessment.end)[0], xyz_m=(9e4, 9e4, 0.0))
    with pytest.raises(InputError, match="not at the station of the open run, 'Elsewhere'"):
        tasks.shift_on("weak-stretch", ("Elsewhere", (far,)), tmp_path / "refused.gorka", silent)


def test_exports_are_of_the_chosen_point_and_fall_back_on_its_worst_moment(weak, assessed, tmp_path):
    points = assessed.assessment.bed.points
    point = points_like(points, "1+190")[0]
    assert points_like(points, points.names[point]) == [point]
    assert not points_like(points, "1+x")
    taken, worst_s = tasks.field(weak.recording, assessed, point, 0.0, tmp_path / "a.vts", silent)
    assert taken == point
    assert 60 < worst_s < 600
    later = tasks.field(weak.recording, assessed, point, worst_s + 1, tmp_path / "b.vts", silent)
    assert later == (point, worst_s + 1)
    tasks.points(weak.recording, assessed, table := tmp_path / "points.csv", silent)
    assert [row["point"] for row in csv.DictReader(table.read_text("utf-8-sig").splitlines())] == list(
        points.names
    )


def test_a_track_state_is_not_taken_for_a_station(state):
    assert kind_of(state) == "track state"
