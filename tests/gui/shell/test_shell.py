"""What lies around the workspaces: the start screen, the remembered layout, themes and languages."""

import subprocess
import sys
from pathlib import Path

import pytest
from PySide6.QtCore import QEvent, QPoint, QSettings, QSize
from PySide6.QtWidgets import QApplication, QFileDialog, QLabel, QScrollArea, QSplitter

from gorka.gui import app
from gorka.gui.model.actions import Action, Menu
from gorka.gui.shell.main_window import MainWindow
from gorka.gui.shell.start import StartButton
from gorka.gui.storage.recent import recent_files
from gorka.gui.storage.settings import SETTINGS
from gorka.gui.workbench.workspace import Workspace
from gorka.gui.workspace_list import WORKSPACES
from gorka.model.errors import InputError
from gorka.model.messages import Message
from gorka.resources import LESSONS, SCENARIOS, STATION_MODELS, TOURS, TRAINS
from gorka.scene.picking import Pick
from support.window_driver import User, texts, until


def entries(user):
    return {entry.title: entry for entry in user.window.start.findChildren(StartButton)}


def choose(user, title):
    QApplication.processEvents()
    user.window.start.findChild(QScrollArea).ensureWidgetVisible(entry := entries(user)[title])
    user.click(entry)


@pytest.fixture
def later_windows(gorka_app):
    windows = []
    yield windows
    for window in windows:
        window.close_now()
        window.deleteLater()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    SETTINGS.clear()
    app.application()


def test_the_start_screen_lists_all_that_is_bundled_and_opens_it(newcomer):
    bundled = [
        file
        for folder in (SCENARIOS, STATION_MODELS, LESSONS, TOURS, TRAINS)
        for file in folder.glob("*.yaml")
    ]
    assert len(entries(newcomer)) == len(bundled)
    assert "Marshalling station, 24 h" in texts(entries(newcomer)["Busy day"])
    choose(newcomer, "Hump yard")
    newcomer.wait()
    assert newcomer.player.recording.station.name == "Hump yard"
    assert not newcomer.window.start.isVisible()
    assert newcomer.panel.isVisible()


def test_a_choice_breaks_off_the_shift_that_was_to_play_behind_the_start_screen(newcomer):
    newcomer.bench.open(["busy-day"])
    newcomer.window.start.present(behind_it_opens=True)
    choose(newcomer, "Hump yard")
    until(lambda: newcomer.player.is_open)
    assert newcomer.player.recording.station.name == "Hump yard"
    assert not newcomer.window.start.isVisible()


def test_recent_files_are_those_that_still_exist(dispatcher, tmp_path):
    dispatcher.menu("save")
    dispatcher.name_file(tmp_path / "смена 2.gorka")
    assert [file.name for file in recent_files()] == ["смена 2.gorka", "day-shift.gorka"]
    (tmp_path / "day-shift.gorka").unlink()
    dispatcher.press("Ctrl+0")
    assert not dispatcher.panel.isVisible()
    assert "смена 2.gorka" in entries(dispatcher)
    assert "day-shift.gorka" not in entries(dispatcher)
    dispatcher.press("Esc")
    assert dispatcher.panel.isVisible()
    dispatcher.window.menus["file"].aboutToShow.emit()
    assert [action.text() for action in dispatcher.window.menus["recent"].actions()] == ["смена 2.gorka"]
    assert dispatcher.bench.actions["scenario busy-day"].text() == "Busy day"
    dispatcher.window.menus["recent"].actions()[0].trigger()
    assert dispatcher.bench.awaited == [str(tmp_path / "смена 2.gorka")]


def test_each_workspace_keeps_its_layout_into_the_next_sitting(dispatcher, later_windows, shift_recording):
    window = dispatcher.window
    handle = window.centralWidget().findChild(QSplitter).handle(1)
    before_px = window.bench.board.height()
    dispatcher.drag(handle, [QPoint(300, 0), QPoint(300, -100)])
    assert (wanted_px := window.bench.board.height()) == pytest.approx(before_px + 100, abs=3)
    dispatcher.press("F9")
    dispatcher.press("Ctrl+3")
    assert (window.bench.board.isVisible(), window.bench.sides.isVisible()) == (False, True)
    window.arrangement.store()

    later_windows.append(later := MainWindow(WORKSPACES))
    assert later.arrangement.restore()
    later.show()
    later.model.runs.open(shift_recording, "day-shift")
    later.model.player.clock.pause()
    assert (later.model.workspace, later.size()) == ("presenter", window.size())
    User(later).press("Ctrl+1")
    assert not later.bench.sides.isVisible()
    assert later.bench.board.height() == pytest.approx(wanted_px, abs=3)
    User(later).menu("reset")
    assert later.bench.sides.isVisible()
    assert later.bench.board.height() == pytest.approx(before_px, abs=3)


@pytest.mark.parametrize("value", ["", "[1", "[1, null]", '"\\u0000"', "1e999", "NaN", "-7", "{}"])
def test_damaged_settings_do_not_keep_the_window_shut(newcomer, later_windows, value):
    settings = QSettings(QSettings.Format.IniFormat, QSettings.Scope.UserScope, "gorka", "window")
    for key in (
        "recent",
        "geometry",
        "workspace",
        "theme",
        "quality",
        "dispatcher/share",
        "dispatcher/side_px",
    ):
        settings.setValue(f"version-1/{key}", value)
    later_windows.append(later := MainWindow(WORKSPACES))
    assert not later.arrangement.restore()
    later.arrangement.share_height()
    assert (later.model.workspace, recent_files()) == ("dispatcher", [])


def renewed(window, later_windows):
    window.setAttribute = lambda _: None  # the fixture deletes it
    later_windows.append(later := app.renew(window))
    return later


def test_another_theme_and_language_keep_the_run_the_moment_and_the_choice(dispatcher, later_windows):
    window = dispatcher.window
    window.workspaces["presenter"].draft.add(at="10", caption="Not saved")
    dispatcher.player.stop_at(3000, Pick("vehicle", 5))
    dispatcher.bookmark("here")
    window.bench.actions["theme dark"].trigger()
    window.bench.actions["language ru"].trigger()
    later = renewed(window, later_windows)
    assert not window.isVisible()
    assert later.palette().window().color().lightness() < 80
    assert later.menuBar().actions()[0].text().replace("&", "") == "Файл"
    player = later.model.player
    assert (player.clock.time_s, player.clock.playing, player.selection.vehicle) == (3000, False, 5)
    assert player.bookmarks == ((3000, "here"),)
    assert (later.workspaces["presenter"].draft.shot.caption, later.model.unsaved) == ("Not saved", True)

    # Russian has the longest words. Nothing of the bars may be hidden or cut short on a small screen.
    bar, cameras = later.menuBar(), later.bench.viewport.cameras
    later.model.switch_to("presenter")
    tour = later.workspaces["presenter"].panel.findChild(QScrollArea)
    for width, folds in ((910, True), (1366, False)):
        later.resize(width, 512)
        User(later).settle()
        assert later.switcher.folded.isVisible() == folds
        assert 0 < bar.actionGeometry(bar.actions()[-1]).right() < later.switcher.x()
        assert bar.actionGeometry(bar.actions()[0]).center().y() == pytest.approx(bar.height() / 2, abs=2)
        assert all(part.width() >= part.sizeHint().width() for part in (cameras, later.switcher))
        assert tour.widget().width() <= tour.viewport().width()


def test_another_theme_keeps_an_attempt_at_the_desk_going(newcomer, later_windows):
    trainer = newcomer.workspaces["trainer"]
    trainer.open_lesson("3-aiming")
    until(lambda: trainer.sitting)
    newcomer.press("K")
    newcomer.press("X")
    time_s, actions = newcomer.clock.time_s, trainer.sitting.attempt.actions
    user = User(later := renewed(newcomer.window, later_windows))
    assert (user.clock.time_s, later.model.unsaved) == (time_s, True)
    user.clock.step(20)
    user.press("X")
    assert user.player.state.time_s == pytest.approx(time_s + 20, abs=0.1)
    assert later.workspaces["trainer"].sitting.attempt.actions[:-1] == actions


def test_forms_scroll_on_a_small_screen(newcomer, monkeypatch):
    monkeypatch.setattr("gorka.gui.widgets.form.room_for", lambda _: QSize(900, 300))
    window = newcomer.window
    for form in (
        window.opening.hump_form,
        window.opening.traffic_form,
        window.workspaces["teaching"].check_form,
    ):
        form.open()
        QApplication.processEvents()
        assert form.size().boundedTo(QSize(900, 300)) == form.size()
        assert form.rect().contains(form.buttons.geometry())
        form.reject()


@pytest.mark.parametrize("workspace", ["dispatcher", "trainer", "presenter"])
def test_the_window_fits_a_small_screen_at_150_percent(dispatcher, workspace):
    dispatcher.model.switch_to(workspace)
    dispatcher.selection.choose(Pick("vehicle", 5))
    QApplication.processEvents()
    least = dispatcher.window.minimumSizeHint()
    assert least.width() <= 1366 / 1.5
    assert least.height() <= 768 / 1.5 - 60  # less the title bar and a task bar


def test_the_list_of_keys_has_every_shortcut_and_none_is_taken_twice(dispatcher):
    actions = [action for action in dispatcher.bench.actions.values() if action.isEnabled()]
    keys = [key.toString() for action in actions for key in action.shortcuts()]
    assert len(keys) == len(set(keys))
    dispatcher.press("F1")
    (dialog,) = dispatcher.dialogs()
    assert set(keys) <= {key for text in texts(dialog) for key in text.split()}
    dialog.accept()


class Weighbridge(Workspace):
    name = "weighbridge"

    def __init__(self, bench):
        super().__init__(bench)
        self.weighed, self.panel = 0, QLabel("Scales")
        bench.model.add_workspace(self.name, "Weighbridge")
        bench.sides.add(self.name, self.panel)
        bench.model.actions.add("bar/workspaces", Menu("weigh", "Weigh"))
        bench.model.actions.add("weigh/all", Action("weigh", "Weigh", self._weigh, "F12", "run weighbridge"))

    def _weigh(self):
        self.weighed += 1

    def take_over(self, old):
        self.weighed = old.weighed


def test_a_new_workspace_needs_only_a_place_in_the_list(newcomer, later_windows, demo_recording, demo_path):
    later_windows.append(window := MainWindow([*WORKSPACES, Weighbridge]))
    window.show()
    window.model.runs.open(demo_recording, str(demo_path))
    user, added = User(window), window.workspaces["weighbridge"]
    user.clock.pause()
    user.press("F12")
    assert (added.weighed, added.panel.isVisible()) == (0, False)
    user.press("Ctrl+5")
    user.press("F12")
    user.menu("weigh")
    assert (added.weighed, added.panel.isVisible()) == (2, True)

    later_windows[:] = [later := MainWindow([*WORKSPACES, Weighbridge])]
    later.take_over(window)
    assert (later.model.workspace, later.workspaces["weighbridge"].weighed) == ("weighbridge", 2)


def test_a_file_dialog_is_russian_in_russian(newcomer, later_windows):
    newcomer.bench.actions["language ru"].trigger()
    user = User(renewed(newcomer.window, later_windows))
    user.press("Ctrl+O")
    (dialog,) = user.dialogs(QFileDialog)
    assert {"&Папка:", "&Тип файлов:", "&Имя файла:"} <= set(texts(dialog))
    dialog.reject()


@pytest.mark.parametrize(
    ("file", "shown"),
    [(None, "The map is empty."), (Path("the yard.osm"), "the yard.osm: the map is empty.")],
)
def test_a_complaint_begins_with_a_capital_unless_it_begins_with_a_file(newcomer, file, shown):
    newcomer.bench.complain(str(InputError(Message("the map is empty"), file=file)))
    assert newcomer.answer() == shown


def test_the_workspaces_load_nothing_heavy_until_they_are_used():
    code = "import sys, gorka.gui.workspace_list; print(*sys.modules)"
    loaded = set(subprocess.run([sys.executable, "-c", code], capture_output=True, text=True).stdout.split())
    assert "gorka.gui.workspaces.longtrain.workspace" in loaded
    assert not loaded & {"numba", "pymunk", "matplotlib", "pyqtgraph", "gorka.gui.editors.editor"}
