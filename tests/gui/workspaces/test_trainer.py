"""The trainer's workspace, worked as a newcomer would."""

import pytest
from PySide6.QtWidgets import QMessageBox

from gorka.formats.recording_file import read_recording
from gorka.gui.storage.recent import recent_files
from gorka.recording.actions import Control, actions_of
from gorka.recording.recording import CommandKind, EventKind
from gorka.resources import LESSONS
from support.window_driver import texts, until

ANSWER = QMessageBox.StandardButton


def seated(user):
    user.wait()
    until(lambda: user.workspaces["trainer"].sitting)
    return user.workspaces["trainer"], user.workspaces["trainer"].sitting


def test_a_lesson_from_its_task_to_a_retry_a_pdf_and_a_saved_attempt(newcomer, tmp_path):
    user, window = newcomer, newcomer.window
    user.drop(LESSONS / "3-aiming.yaml")
    trainer, sitting = seated(user)
    assert "Aiming at 5 km/h" in texts(trainer.brief)
    assert (window.model.workspace, user.clock.playing, window.model.unsaved) == ("trainer", False, False)
    user.click(trainer.brief.start)
    assert user.clock.playing
    assert trainer.brief.isHidden()
    user.press("Space")

    # The first cut is braked by key and by mouse, down to the speed that the gauge asks for.
    user.press("K")
    lever = trainer.desk_page.retarders[Control.BOWL]
    assert lever.gauge.texts[0].startswith("Cut 1, heavy, in ")
    user.press("X")
    user.click(lever.stages[4])
    reading, bank, need_ms = trainer.levers.turn(Control.BOWL)
    assert user.player.state.retarder_stage[bank.units[0]] == 4
    while reading.speed_ms > need_ms + 0.25:
        user.clock.step(0.1)
        reading, _, need_ms = trainer.levers.turn(Control.BOWL)
    user.press("Shift+Z")
    assert not user.player.troubles  # those to come are not shown
    assert user.clock.duration_s == 300  # nor is the end
    user.press("Ctrl+E")
    page = trainer.debrief_page
    assert page.verdict.text() == "Not passed: 20 points of 100"
    assert [mistake.event.cut for mistake in sitting.debrief.mistakes].count(0) == 0

    mistake = min(sitting.debrief.mistakes, key=lambda each: each.retry_s)
    row = sitting.debrief.mistakes.index(mistake)
    user.click(page.shows[row])
    assert (user.clock.time_s, user.selection.cut) == (mistake.event.time_s, mistake.event.cut)
    assert user.view.camera == "follow"
    user.click(page.retries[row])
    assert user.clock.time_s == mistake.retry_s
    assert not user.player.troubles
    user.clock.step(3)
    user.click(lever.automatic)
    user.clock.set_speed(1000)
    user.press("Space")
    until(lambda: sitting.debrief)
    assert trainer.debrief_page.verdict.text() == "Not passed: 20 points of 100"
    assert "By hand: bowl retarders (cut 1)." in " ".join(texts(trainer.debrief_page))

    user.click(trainer.debrief_page.pdf)
    user.name_file(tmp_path / "debrief.pdf")
    user.wait()
    assert (tmp_path / "debrief.pdf").read_bytes().startswith(b"%PDF")
    window.close()
    assert "The attempt has not been saved" in user.answer(ANSWER.Cancel)
    user.click(trainer.debrief_page.save)
    user.name_file(tmp_path / "mine.gorka")
    assert not window.model.unsaved
    saved, score = read_recording(tmp_path / "mine.gorka"), sitting.debrief.own.score
    assert actions_of(saved) == sitting.attempt.actions

    user.drop(tmp_path / "mine.gorka")
    assert trainer.sitting is None
    user.click(trainer.home.buttons["judge saved"])
    assert seated(user)[1].debrief.own.score == score


def test_the_desk_takes_any_humping_and_its_switches_and_engine_obey(user):
    user.press("Ctrl+2")
    user.click(user.workspaces["trainer"].home.buttons["take desk"])
    trainer, sitting = seated(user)
    user.clock.step(1)
    before_ms = user.player.state.pushing_ms
    user.press("Up")
    user.clock.step(0.1)
    assert user.player.state.pushing_ms == pytest.approx(before_ms + 0.5 / 3.6, abs=0.02)
    assert not trainer.desk_page.pushing.automatic.isChecked()

    node, way, at_m = sitting.attempt.routes[user.player.recording.cuts[0].track].switches[0]
    user.click(trainer.mimic, trainer.mimic.place_of(node).toPoint())
    assert user.player.state.switch_pass[node] != way
    user.clock.step(1)
    user.press("T")
    assert user.player.state.switch_pass[node] == way
    while sitting.readings[0].front_m < at_m:
        user.clock.step(1)
    user.press("Y")
    user.press("Shift+T")
    assert user.player.state.switch_pass[node] == way
    assert user.player.troubles[-1].kind is EventKind.REFUSED
    assert any("a wagon is on its track circuit" in text for text in texts(user.bench.viewport.notices))

    # To act at an earlier moment undoes all that came after it, and an export sees the attempt as it is.
    user.clock.seek(0.5)
    user.press("Shift+Down")
    user.answer(ANSWER.Discard)
    assert [action.value for action in sitting.attempt.actions] == [0]
    orders = [c.value for c in read_recording(user.player.source).commands if c.order is CommandKind.DRIVE]
    assert orders == [before_ms, 0]


def test_the_task_shows_the_warnings_of_a_lessons_consist(newcomer, tmp_path):
    wagons = "number,destination,tare,net,gross,Owner\n60001005,Port,23,40,92,PGK\nTotal,,23,40,92,\n"
    (tmp_path / "wagons.csv").write_text(wagons, encoding="utf-8")
    text = (LESSONS / "3-aiming.yaml").read_text(encoding="utf-8").partition("\ncuts:")[0]
    (path := tmp_path / "mine.yaml").write_text(f"{text}\nconsist: wagons.csv\n", encoding="utf-8")
    newcomer.drop(path)
    trainer, _ = seated(newcomer)
    assert trainer.brief.isVisible()
    assert "wagons.csv: Columns not read: 'Owner'. Rows not read: #3 'Total'." in texts(trainer.brief)[-1]


def test_a_faulty_lesson_is_refused_and_what_was_open_stays(user, tmp_path):
    text = (LESSONS / "3-aiming.yaml").read_text(encoding="utf-8")
    (path := tmp_path / "mine.yaml").write_text(text.replace("track: 22", "track: 99"), encoding="utf-8")
    before = user.player.recording
    user.drop(path)
    until(lambda: user.dialogs(QMessageBox))
    assert "mine.yaml, line 18: there is no bowl track '99'. Choose from: 11," in user.answer()
    assert user.player.recording is before
    assert path not in recent_files()


def test_the_kicks_can_be_watched_from_the_debrief_and_the_attempt_is_kept(newcomer):
    user = newcomer
    user.bench.open(["6-hump-or-kicks"])
    trainer, sitting = seated(user)
    user.press("T")
    user.press("Ctrl+E")
    user.click(trainer.debrief_page.watches[1])
    assert any(event.kind is EventKind.KICKED for event in user.player.recording.events)
    assert (user.clock.playing, user.model.unsaved) == (True, True)
    user.click(trainer.debrief_page.retries[0])
    assert sitting.is_live
    assert trainer.desk_page.isVisible()
    assert len(actions_of(user.player.recording)) == 2
