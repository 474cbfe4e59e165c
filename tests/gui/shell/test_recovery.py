"""An attempt at the hump desk and a trip by hand are never lost unasked, nor in a crash."""

import json
import os
import subprocess
import sys
from dataclasses import asdict

import numpy as np
import pytest
from PySide6.QtCore import QEvent
from PySide6.QtWidgets import QApplication, QMessageBox

from gorka.formats.longtrain.case_file import read_case
from gorka.formats.recording_file import read_recording
from gorka.gui import app
from gorka.gui.storage import recovery
from gorka.gui.workspace_list import WORKSPACES
from gorka.gui.workspaces.longtrain import trip_copy
from gorka.longtrain.driving.by_hand import HandlePositions
from gorka.longtrain.driving.trips import run_trip
from gorka.recording.actions import actions_of
from support.long_trains import LOCO, write_case
from support.window_driver import User, until

ANSWER = QMessageBox.StandardButton
CONSIST = [(LOCO, 1), ({"model": "gondola", "cargo_t": 60}, 6)] * 2
DOOMED = """import json, sys
from gorka.longtrain.driving.by_hand import HandlePositions
from gorka.gui.app import launch
from support.window_driver import until
window = launch("3-aiming")
until(lambda: window.workspaces["trainer"].sitting)
for name in ("skip", "harder bowl", "harder bowl"):
    window.bench.actions[name].trigger()
    window.model.player.clock.step(0.7)
window.model.player.clock.pause()
window.workspaces["longtrain"].open(sys.argv[1])
until(lambda: window.workspaces["longtrain"].window)
(trip := window.workspaces["longtrain"].window).commands["by hand"].trigger()
trip.clock.pause()
for group, setting in ((0, HandlePositions(6)), (1, HandlePositions(2)), (0, HandlePositions(0, 0.5))):
    trip.clock.seek(trip.clock.time_s + 11.37)
    trip.crew.desks[group].moved.emit(setting)
drive, sitting = trip.crew.drive, window.workspaces["trainer"].sitting
actions = [vars(each) for each in sitting.attempt.actions]
found = [actions, window.model.player.clock.time_s, drive.time_s, drive.reading(1)]
sitting.attempt.reach(1e9)
drive.run(60)
print(json.dumps([*found, sitting.attempt.recording.summary["digest"], drive.reading(1)]), flush=True)
sys.stdin.read()"""


def copies():
    return sorted(file.suffix for file in recovery.folder().glob("*"))


def renewed(window):
    window.setAttribute = lambda _: None  # the fixture deletes it
    return app.renew(window)


def delete(window):
    window.close_now()
    window.deleteLater()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


def test_an_attempt_and_a_trip_go_on_to_the_bit_after_the_window_is_killed(newcomer, tmp_path):
    user, window, case = newcomer, newcomer.window, write_case(tmp_path, CONSIST)
    environment = os.environ | {"TMPDIR": str(tmp_path), "PYTHONPATH": os.pathsep.join(sys.path)}
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen([sys.executable, "-c", DOOMED, case], env=environment, **pipes) as doomed:
        try:
            actions, playhead_s, driven_s, reading, digest, later = json.loads(doomed.stdout.readline())
            window.recovering.offer()
            assert not user.dialogs()  # they are that window's own
        finally:
            doomed.kill()
    case.unlink()
    window.recovering.offer()
    for _ in range(2):
        until(lambda: user.dialogs(QMessageBox))
        assert "Bring it back?" in user.answer(ANSWER.Yes)
    until(lambda: window.workspaces["trainer"].sitting and window.workspaces["longtrain"].window)

    sitting, trip = window.workspaces["trainer"].sitting, window.workspaces["longtrain"].window
    assert ([vars(each) for each in sitting.attempt.actions], len(actions)) == (actions, 3)
    assert (user.clock.time_s, sitting.is_live, sitting.unsaved) == (playhead_s, True, True)
    sitting.finish()
    assert sitting.attempt.recording.summary["digest"] == digest
    assert (trip.clock.time_s, trip.clock.playing, trip.hand.unsaved) == (driven_s, False, True)
    assert list(trip.crew.drive.reading(1)) == reading
    assert [desk.setting for desk in trip.crew.desks] == [HandlePositions(0, 0.5), HandlePositions(2)]
    trip.clock.seek(60)
    assert list(trip.crew.drive.reading(1)) == later != reading

    window.close()
    assert sorted("attempt" in user.answer(ANSWER.Discard) for _ in range(2)) == [False, True]
    assert (window.isVisible(), copies()) == (False, [])


def test_every_way_to_lose_an_attempt_asks_first(newcomer, tmp_path, demo_path):
    user, window = newcomer, newcomer.window
    window.workspaces["trainer"].open_lesson("3-aiming")
    until(lambda: window.workspaces["trainer"].sitting)
    sitting = window.workspaces["trainer"].sitting
    user.menu("again")
    assert (user.dialogs(), copies()) == ([], [])  # nothing is done yet
    user.press("K")
    user.press("X")
    actions = sitting.attempt.actions

    def act_earlier():
        user.clock.seek(1)
        user.press("Up")

    for lose in (
        lambda: user.menu("again"),
        act_earlier,
        lambda: sitting.retry(1),
        lambda: window.workspaces["trainer"].open_lesson("1-runners"),
        lambda: user.drop(demo_path),
        window.close,
    ):
        lose()
        until(lambda: user.dialogs(QMessageBox))
        assert "The attempt has not been saved" in user.answer(ANSWER.Cancel)
        assert (window.workspaces["trainer"].sitting, sitting.attempt.actions) == (sitting, actions)
    user.menu("again")
    user.answer(ANSWER.Save)
    user.name_file(tmp_path / "mine.gorka")
    assert actions_of(read_recording(tmp_path / "mine.gorka")) == actions
    assert (sitting.attempt.actions, user.clock.time_s, copies()) == (sitting.brief.first_actions, 0, [])

    # One that is finished comes back with its debrief, also after a change of language and Ctrl+C.
    user.press("Up")
    user.press("Ctrl+E")
    score = sitting.debrief.own.score
    delete(renewed(window))
    assert copies() == [".data", ".json"]
    (later := type(window)(WORKSPACES)).show()
    later.recovering.offer()
    User(later).answer(ANSWER.Yes)
    until(lambda: later.workspaces["trainer"].sitting)
    assert later.workspaces["trainer"].sitting.debrief.own.score == score
    delete(later)


def test_a_trip_by_hand_goes_on_after_cancel_and_in_another_language(newcomer, tmp_path):
    user, window = newcomer, newcomer.window
    trip = window.workspaces["longtrain"]._show(run_trip(read_case(case := write_case(tmp_path, CONSIST))))
    trip.commands["by hand"].trigger()
    (drive := trip.crew.drive).set(0, HandlePositions(4))
    trip.clock.seek(20)
    for lose in (trip.close, window.close, lambda: window.workspaces["longtrain"].open(str(case))):
        lose()
        assert "The trip by hand has not been saved" in user.answer(ANSWER.Cancel)
        assert (trip.crew.drive, trip.clock.playing) == (drive, False)
    window.bench.open(["hump-yard"])  # which leaves the train's window alone
    user.wait()
    trip = (later := renewed(window)).workspaces["longtrain"].window
    assert (trip.crew.drive, trip.clock.time_s, trip.crew.desks[0].setting) == (
        drive,
        drive.time_s,
        HandlePositions(4),
    )
    trip.finish()
    trip.commands["by hand"].trigger()
    User(later).answer(ANSWER.Cancel)
    assert copies() == [".data", ".json", ".lock"]
    trip.close()
    User(later).answer(ANSWER.Discard)
    assert (trip.isVisible(), copies()) == (False, [])
    delete(later)


def with_plain_text(fields):
    """A bundled name is a message, which NumPy does not take for a string."""
    return {key: "".join(value) if isinstance(value, str) else value for key, value in fields}


@pytest.mark.parametrize("name", ["heavy-train", "run-in", "emergency-stop"])
def test_a_case_is_kept_whole(name, tmp_path):
    trip_copy.write_case(case := read_case(name), tmp_path / "case")
    kept = trip_copy.read_case(tmp_path / "case")
    np.testing.assert_equal(*(asdict(each, dict_factory=with_plain_text) for each in (kept, case)))
    assert type(kept.driving) is type(case.driving)
