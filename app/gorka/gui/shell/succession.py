"""A change of language or theme makes a new window, which takes over all that was open in the old."""

from typing import TYPE_CHECKING

from PySide6.QtCore import Qt

if TYPE_CHECKING:
    from gorka.gui.shell.main_window import MainWindow


def hand_over(old: "MainWindow", new: "MainWindow") -> None:
    old.arrangement.store()
    new.arrangement.restore()
    new.show()
    if old.replay.is_open:
        _carry_runs(old, new)
        new.trainer.take_over(old.trainer)
        new.workspaces.switch_to(old.workspaces.current)
        _carry_view(old, new)
        new.loads.take_over(old.loads)
        new.analyst.take_over(old.analyst)
        new.presenter.take_over(old.presenter)
    elif old.work.busy:
        new.opening.open(old.opening.awaited)
    new.trains.take_over(old.trains)
    new.editors.take_over(old.editors)
    old.presenter.filing.copy.drop()
    if old.start.shown:
        new.start.present(behind_it_opens=new.work.busy)
    old.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    old.close_now(keep_scratch=True)


def _carry_runs(old: "MainWindow", new: "MainWindow") -> None:
    before, after = old.desk.runs, new.desk.runs
    original, *branches = before.all
    bookmarks = original.bookmarks
    after.begin(original)
    original.bookmarks = bookmarks
    after.replay.set_bookmarks(bookmarks)
    after.all += branches
    after.switch_to(before.shown)
    after.branch = before.branch
    after.changed.emit()
    new.replay.clock.pause()
    new.replay.clock.seek(old.replay.clock.time_s)


def _carry_view(old: "MainWindow", new: "MainWindow") -> None:
    clock = old.replay.clock
    new.replay.clock.set_speed(clock.speed)
    new.replay.selection.choose(old.replay.selection.pick)
    new.looks.set_look(old.looks.look)
    new.rv.take_over(old.rv)
    if (scene := new.stage.view.scene) and old.stage.view.scene:
        scene.camera.stand_as(old.stage.view.scene.camera)
        new.stage.view.camera_changed.emit()
    if clock.playing:
        new.replay.clock.play()
