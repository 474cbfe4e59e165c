"""The presenter's workspace, end to end in the real window."""

import shutil

import imageio_ffmpeg
import numpy as np
import pytest
from PIL import Image
from PySide6.QtCore import QPoint, Qt, QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QLineEdit, QMessageBox

from gorka.formats.tour_file import load_tour, save_tour
from gorka.formats.tour_spec import ShotSpec, Tour
from gorka.gui.workspaces.presenter.draft import EMPTY, TourDraft
from gorka.scene.picking import Pick
from support.window_driver import until

Answer = QMessageBox.StandardButton


@pytest.fixture
def presenter(user):
    user.window.resize(1000, 600)  # fewer pixels to draw in software
    user.press("Ctrl+3")
    own = user.workspaces["presenter"]
    user.panel, user.draft, user.tour_player = own.panel, own.draft, own.tour_player
    return user


def eye(user):
    user.settle()
    return user.view.renderer.GetActiveCamera().GetPosition()


def open_tour(user, path, *shots):
    save_tour(Tour(shots=tuple(ShotSpec(flight_s=0.1, **shot) for shot in shots)), path, None)
    user.menu("open tour")
    user.name_file(path)


def test_a_tour_is_made_edited_saved_on_closing_and_opened_again(presenter, tmp_path):
    user, panel, form = presenter, presenter.panel, presenter.panel.form
    wagon = user.player.recording.cuts[0].vehicles[0]
    user.clock.seek(60)
    user.drag(user.view, [QPoint(300, 300), QPoint(380, 340)])
    fixed = eye(user)
    user.click(panel.buttons["add shot"])
    user.type(form.caption, "A fixed view, 1 of 2.")  # with letters and digits that are commands
    user.view.setFocus()
    user.clock.seek(90)
    user.selection.choose(Pick("vehicle", wagon))
    user.press("6")
    in_cab = eye(user)
    user.press("V")
    assert eye(user) == pytest.approx(in_cab)
    form.at.setFocus()
    user.type(form.at, "soon\r")
    assert "'soon' is not a moment" in form.refusal.text()
    user.view.setFocus()
    user.menu("shot up")
    user.menu("remove shot")
    user.press("Ctrl+Z")

    user.press("Ctrl+Q")
    assert "The tour has not been saved" in user.answer(Answer.Cancel)
    user.click(panel.buttons["save tour"])
    user.name_file(path := tmp_path / "mine.yaml")
    cab, view = load_tour(path).tour.shots
    assert (cab.at, cab.camera, cab.wagon) == ("90", "cab", user.player.recording.vehicles[wagon].number)
    assert (view.at, view.caption) == ("60", "A fixed view, 1 of 2.")

    user.menu("new tour")
    user.drop(path)
    assert (user.tour_player.playing, user.draft.unsaved) == (True, False)
    speed = user.window.transport.speed
    until(lambda: user.tour_player.played_s > 0)
    for playing in (False, True):
        user.press("Space")
        assert (user.tour_player.playing, user.clock.playing, speed.isEnabled()) == (
            playing,
            False,
            not playing,
        )
    user.click_row(panel.shots, 1)
    until(lambda: not user.tour_player.moving)
    assert (user.clock.time_s, user.tour_player.titles.caption) == (60, view.caption)
    assert eye(user) == pytest.approx(fixed, abs=0.1)
    user.type(form.title, "Changed")
    user.press("Ctrl+Q")
    user.answer(Answer.Save)
    assert (user.window.isVisible(), load_tour(path).tour.shots[1].title) == (False, "Changed")


def test_a_typed_title_is_undone_at_once_back_to_the_saved_tour(presenter):
    (draft := presenter.draft).begin(saved := Tour(title="Day", shots=(ShotSpec(),)))
    presenter.type(presenter.panel.title, "Night")
    assert (draft.tour.title, draft.unsaved) == ("Night", True)
    assert "not saved" in presenter.panel.length.text()

    successor = TourDraft(presenter.player)  # as in the window of another language
    successor.take_over(draft)
    successor.undo()
    assert (successor.tour, successor.unsaved, successor.history.canUndo()) == (saved, False, False)
    draft.begin(EMPTY)


def test_a_clicker_steps_blanks_and_leaves_the_full_screen(presenter, tmp_path):
    user, window, tour_player = presenter, presenter.window, presenter.tour_player
    shots = [{"at": str(100 * n), "seconds": 0.5, "speed": 4, "caption": f"Shot {n}"} for n in (1, 2, 3)]
    open_tour(user, tmp_path / "tour.yaml", *shots)
    until(lambda: tour_player.finished)
    assert user.clock.time_s == 302

    user.press("F5")
    user.press("PgDown")
    until(lambda: not tour_player.moving and user.view.size() == window.size())
    assert window.isFullScreen()
    assert not any(
        part.isVisible() for part in (window.menuBar(), window.transport, window.bench.viewport.cameras)
    )
    assert (user.clock.time_s, tour_player.titles.caption, tour_player.titles.clock) == (
        202,
        "Shot 2",
        "4×  3:22",
    )
    assert not [timer for timer in tour_player.findChildren(QTimer) if timer.isActive()]
    for blank, back in (("B", "B"), (".", "Right")):
        user.press(blank)
        assert window.grab().toImage().pixelColor(window.rect().center()) == Qt.GlobalColor.black
        user.press(back)
        assert (window.workspaces["presenter"].show.curtain.isVisible(), user.clock.time_s) == (False, 202)
    for key, caption in (("Right", "Shot 3"), ("Down", "Shot 3"), ("PgUp", "Shot 2"), ("Left", "Shot 1")):
        user.press(key)
        assert tour_player.titles.caption == caption
    user.press("Esc")
    assert (window.isFullScreen(), user.panel.isVisible(), tour_player.playing) == (False, True, False)
    user.press("Home")
    assert (user.clock.time_s, tour_player.titles.caption, tour_player.titles.clock) == (0, "", "")


def test_a_saved_view_is_flown_to(presenter):
    user, saved = presenter, presenter.panel.saved
    user.wheel(QPoint(200, 300), 3)
    named = eye(user)
    user.click(user.panel.buttons["save view"])
    user.type(user.dialogs()[0].findChild(QLineEdit), "Crest\r")
    user.press("1")
    far = eye(user)
    QTest.keyClick(saved, Qt.Key.Key_Down)
    assert (saved.currentText(), user.view.flying) == ("Crest", True)
    assert user.view.renderer.GetActiveCamera().GetPosition() == pytest.approx(far)
    assert eye(user) == pytest.approx(named)
    user.click(user.panel.forget)
    assert not saved.count()


def test_a_tour_becomes_a_picture_of_any_size_and_a_video(presenter, tmp_path):
    user = presenter
    open_tour(user, tmp_path / "tour.yaml", {"at": "100", "seconds": 0.6, "caption": "Горка " * 9})
    user.press("Ctrl+P")
    (form,) = user.dialogs()
    user.type(form.shot.size.width, 333)
    user.type(form.shot.size.height, 201)
    form.shot.quality.setCurrentText("Fast")
    user.click(form.go)
    user.name_file(tmp_path / "a.png")
    user.wait()
    with Image.open(tmp_path / "a.png") as picture:
        assert picture.size == (333, 201)
        assert np.median(np.array(picture)[175:188, 130:200]) < 80  # the ground of the caption

    for cancels in (True, False):
        user.click(user.panel.buttons["tour video"])
        (form,) = user.dialogs()
        user.type(form.frame.width, 321)
        user.type(form.frame.height, 180)
        user.click(form.go)
        user.name_file(tmp_path / "a.mp4")
        if cancels:
            user.click(user.bench.work.cancel)
        user.wait()
        assert len(list(tmp_path.iterdir())) == (2 if cancels else 3)
    about, *frames = imageio_ffmpeg.read_frames(str(tmp_path / "a.mp4"))
    assert (about["size"], len(frames)) == ((322, 180), 15)


def test_the_directors_tour_of_an_unsaved_run_is_saved_with_it(presenter, demo_path, tmp_path):
    user, model = presenter, presenter.model
    model.runs.open(user.player.recording, str(shutil.copy(demo_path, model.scratch.new_file())))
    user.click(user.panel.buttons["direct"])
    assert user.tour_player.playing
    user.press("Space")
    assert (user.tour_player.playing, user.clock.playing, user.tour_player.showing) == (False, False, True)
    user.click(user.panel.buttons["save tour"])
    user.name_file(tmp_path / "auto.yaml")
    assert (load_tour(tmp_path / "auto.yaml").source(), model.unsaved) == (
        str(tmp_path / "auto.gorka"),
        False,
    )


def test_a_faulty_tour_is_told_and_loses_nothing(presenter, tmp_path):
    user, path = presenter, tmp_path / "tour.yaml"
    user.press("V")
    path.write_text("format: gorka-tour\nversion: 1\nshots:\n- camera: drone\n")
    user.menu("open tour")
    user.name_file(path)
    assert f"{path}, line 4: there is no camera 'drone'" in user.answer()
    assert user.draft.unsaved

    path.unlink()
    open_tour(user, path, {"at": "99999"})
    user.answer(Answer.Discard)
    assert "line 5: '99999' is after the end" in user.answer()
    assert not user.panel.buttons["play tour"].isEnabled()
    user.click(user.panel.buttons["retake"])
    assert user.panel.buttons["play tour"].isEnabled()


def test_a_tour_opens_the_recording_that_it_names(newcomer, demo_path, tmp_path):
    save_tour(
        Tour(shots=(ShotSpec(at="wagon parts", title="Go"),)), path := tmp_path / "a.yaml", str(demo_path)
    )
    newcomer.drop(path)
    own = newcomer.workspaces["presenter"]
    until(lambda: own.tour_player.playing)
    QApplication.processEvents()
    assert (newcomer.player.source, own.tour_player.titles.title, own.panel.isVisible()) == (
        str(demo_path),
        "Go",
        True,
    )
