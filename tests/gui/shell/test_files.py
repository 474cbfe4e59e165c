"""Opening, making and saving files in the real window, with good input and with bad."""

import csv
import json
import math
import subprocess
import sys
from pathlib import Path

import imageio_ffmpeg
import numpy as np
import pytest
from PIL import Image
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QFileDialog, QMessageBox, QToolButton

from gorka.formats.recording_file import read_recording
from support.window_driver import PATIENCE_S, texts, until

CHOICE = QMessageBox.StandardButton
TRAIN = "number,destination\n65260184,Port\n68301662,Port\n26473826,Mill\n"


def write_map(file, kind="rail"):
    """A straight line of 0.01° of latitude: 1.11 km."""
    line = {"type": "LineString", "coordinates": [[7.0, 50.0], [7.0, 50.005], [7.0, 50.01]]}
    feature = {"type": "Feature", "properties": {"railway": kind}, "geometry": line}
    file.write_text(json.dumps({"type": "FeatureCollection", "features": [feature]}))
    return file


def test_a_recording_opens_by_the_menu_and_plays_in_view(newcomer, demo_path):
    user = newcomer
    assert user.window.start.isVisible()
    user.menu("open")
    user.name_file(demo_path)
    user.wait()
    assert (user.clock.playing, user.view.camera) == (True, "hump")
    assert demo_path.name in user.window.windowTitle()
    assert not user.window.start.isVisible()
    assert len(np.unique(user.picture().reshape(-1, 3), axis=0)) > 500


def test_bad_files_get_one_message_each_and_what_was_open_stays(user, demo_path, tmp_path):
    recording = user.player.recording
    user.clock.seek(42)
    contents = {
        "empty.gorka": b"",
        "cut.gorka": demo_path.read_bytes()[:9000],
        "photo.yaml": b"\x89PNG\r\n\x1a\n\0",
    }
    for name, data in contents.items():
        (tmp_path / name).write_bytes(data)
    for name in (*contents, "missing.gorka"):
        user.drop(tmp_path / name)
        assert name in user.answer()
        assert (user.player.recording, user.clock.time_s, user.dialogs()) == (recording, 42, [])


def test_a_dropped_map_is_imported_and_a_station_without_a_hump_says_so(newcomer, tmp_path):
    user, output = newcomer, tmp_path / "line.yaml"
    user.drop(write_map(tmp_path / "line.geojson"))
    (form,) = user.dialogs()
    user.type(form.box, "7, 50")
    user.click(form.go)
    assert "'7, 50' is not the four sides of a box" in user.answer()
    user.type(form.box, "6.9, 49.9, 7.1, 50.1")
    user.click(form.go)
    user.name_file(output)
    user.wait()
    (report,) = user.dialogs()
    assert {"1.1 km", *user.player.recording.station.spec.assumptions} <= set(texts(report))
    report.accept()
    assert (user.player.source, user.view.camera, user.clock.playing) == (str(output), "overview", False)
    assert not user.bench.actions["video"].isEnabled()
    user.press("Ctrl+T")
    assert "no hump" in user.answer()
    assert user.dialogs() == []


def test_a_station_by_itself_leads_on_to_humping(newcomer):
    user, stage = newcomer, newcomer.bench.viewport
    user.bench.actions["station hump-yard"].trigger()
    user.wait()
    assert not user.bench.actions["camera follow"].isEnabled()
    user.click(next(b for b in stage.next_step.findChildren(QToolButton) if b.text() == "Hump a train"))
    (form,) = user.dialogs()
    user.click(form.go)
    assert "There is no train to hump" in user.answer()
    user.click(form.consists.sample_button)
    until(lambda: not form.work.busy)
    user.click(form.go)
    assert (stage.next_step.isVisible(), user.bench.work.isVisible()) == (False, True)
    user.click(user.bench.work.cancel)
    user.wait()
    assert stage.next_step.isVisible()


def test_a_map_without_rails_is_refused_and_leaves_no_file(newcomer, tmp_path):
    user, source = newcomer, write_map(tmp_path / "trams.geojson", "tram")
    user.menu("import")
    user.name_file(source)
    user.click(user.dialogs()[0].go)
    assert Path(user.dialogs(QFileDialog)[0].directory().path()) == Path.cwd()  # and not the map's folder
    user.name_file(tmp_path / "trams.yaml")
    user.wait()
    assert "trams.geojson" in user.answer()
    assert list(tmp_path.iterdir()) == [source]


def test_a_dropped_consist_is_humped_and_the_run_is_offered_for_saving(user, tmp_path):
    (tmp_path / "train.csv").write_text(TRAIN)
    user.drop(tmp_path / "train.csv")
    (form,) = user.dialogs()
    assert form.consists.wagons.topLevelItemCount() == 3
    assert "26473826" in form.consists.warnings.toPlainText()  # its check digit is wrong
    for field, value in (
        (form.weather.temperature, -10),
        (form.weather.wind, 2),
        (form.seed, 7),
        (form.standing, 10),
    ):
        user.type(field, value)
    before = user.player.recording
    user.click(form.go)
    user.click(user.bench.work.cancel)
    user.wait()
    assert (user.player.recording, user.dialogs()) == (before, [])

    user.press("Ctrl+T")
    user.click(form.go)
    user.press("Right")
    assert (user.bench.work.busy, user.clock.time_s) == (True, 1)  # the window is alive meanwhile
    user.wait()
    assert user.clock.playing
    user.clock.pause()
    assert [len(cut.vehicles) for cut in user.player.recording.cuts] == [2, 1]

    user.press("Ctrl+Q")
    user.answer(CHOICE.Cancel)
    assert user.window.isVisible()
    user.press("Ctrl+Q")
    user.answer(CHOICE.Save)
    user.name_file(tmp_path / "mine")
    assert not user.window.isVisible()
    inputs = read_recording(tmp_path / "mine.gorka").inputs
    assert [inputs[key] for key in ("temperature_c", "wind_ms", "seed", "standing")] == [-10, 2, 7, 0.1]


def test_tables_are_exported(user, tmp_path):
    user.menu("events")
    user.name_file(tmp_path / "events.csv")
    user.wait()
    user.menu("positions")
    (form,) = user.dialogs()
    user.type(form.span.start, 60)
    user.type(form.span.end, 40)
    user.click(form.go)
    assert "is not after the start" in user.answer()
    user.type(form.span.end, 70)
    assert [reading.text() for reading in form.span.readings.values()] == ["1:00", "1:10"]
    user.type(form.step, 5)
    user.click(form.go)
    user.name_file(tmp_path / "positions.csv")
    user.wait()
    events, positions = (
        list(csv.DictReader(file.read_text("utf-8-sig").splitlines())) for file in sorted(tmp_path.iterdir())
    )
    assert len(events) == len(user.player.recording.events)
    assert {float(row["t_s"]) for row in positions} == {60, 65, 70}


def test_a_picture_is_what_was_on_the_screen_and_a_video_has_its_length(user, tmp_path):
    user.wheel(user.view.rect().center(), -3)
    user.press("Ctrl+P")
    user.click(user.dialogs()[0].go)
    user.name_file(tmp_path / "view.png")
    with Image.open(tmp_path / "view.png") as saved:
        assert (np.array(saved.convert("RGB")) == user.picture()).all()

    user.menu("video")
    (form,) = user.dialogs()
    user.type(form.span.end, 5)
    form.speed.setCurrentText("10×")
    form.shot.size.usual.setCurrentIndex(0)
    user.click(form.go)
    user.name_file(tmp_path / "run.mp4")
    user.wait()
    assert imageio_ffmpeg.count_frames_and_secs(tmp_path / "run.mp4")[1] == pytest.approx(0.5, abs=0.1)


def test_closing_the_window_in_the_middle_of_a_video_leaves_nothing(user, tmp_path):
    user.menu("video")
    user.click(user.dialogs()[0].go)
    user.name_file(tmp_path / "run.mp4")
    assert not user.dialogs(QFileDialog)
    until(lambda: user.bench.work.bar.value() > 0)
    user.press("Ctrl+Q")
    assert (user.window.isVisible(), list(tmp_path.iterdir())) == (False, [])


def test_one_wagon_is_rolled_down_a_profile(newcomer, tmp_path):
    user, profile = newcomer, tmp_path / "slope.csv"
    profile.write_text("length_m,gradient_permille\n500,10\n")
    user.menu("roll")
    (form,) = user.dialogs()
    user.type(form.focusWidget(), profile)
    user.type(form.places, "100")
    QTest.keyClick(form.places, Qt.Key.Key_Return)
    until(lambda: not form.work.busy)
    # v² = v0² + 2 g' (i - w) s, where the wheels of an 80 t wagon make g' about 9.6 m/s².
    expected_ms = math.sqrt(1.4**2 + 2 * 9.6 * (0.010 - 0.0015) * 100)
    assert float(form.points.topLevelItem(0).text(1)) == pytest.approx(expected_ms, rel=0.01)
    assert form.outcome.text() == "The wagon does not stop."


LAUNCH = """
import signal, sys
from gorka.gui import app

def listen(path, launch=app.launch):
    window = launch(path)
    window.bench.work.job.ended.connect(lambda: signal.raise_signal(signal.SIGINT))
    return window

app.launch = listen
status = app.run_window(sys.argv[1])
print(*sorted({"numba", "gorka.physics", "gorka.sim", "pyqtgraph"} & set(sys.modules)))
sys.exit(status)
"""


@pytest.mark.parametrize(("source", "status"), [("hump-yard", 0), ("missing.gorka", 2)])
def test_the_program_starts_lean_and_ends_cleanly_on_an_interrupt(gorka_app, source, status):
    ended = subprocess.run(
        [sys.executable, "-c", LAUNCH, source], capture_output=True, text=True, timeout=PATIENCE_S
    )
    assert (ended.returncode, ended.stdout.strip()) == (status, "")
    assert "Traceback" not in ended.stderr


def test_an_opened_scene_gets_its_fouling_posts_from_a_job(newcomer, demo_path, demo_recording):
    newcomer.drop(demo_path)
    prepared = newcomer.player.prepared
    newcomer.clock.pause()
    assert prepared.sites.posts is None
    until(lambda: not prepared.sites.pending)
    tracks = demo_recording.station.humps[0].bowl_tracks
    assert (
        len(tracks) / 2 <= len(prepared.sites.posts) <= 2 * len(tracks)
    )  # at either end, shared by two at most
    newcomer.view.scene.camera.look_at(prepared.sites.posts[0])
    newcomer.view.zoom(8)
    newcomer.settle()
    with_posts = newcomer.picture()
    prepared.sites.pending = True
    newcomer.player.moved.emit()
    newcomer.settle()
    assert (newcomer.picture() != with_posts).any()
