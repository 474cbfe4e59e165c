"""The debrief says who worked each control, and passes only the trainee's own work."""

import math
from dataclasses import replace
from functools import cache

import numpy as np
import pytest

from gorka import resources
from gorka.analysis.humping.debrief import Lapse, debrief
from gorka.analysis.humping.worked import Worker
from gorka.api.lessons import debrief_lesson
from gorka.formats.bundled import names_in
from gorka.formats.lesson_file import lesson_spec, load_lesson
from gorka.formats.recording_file import write_recording
from gorka.recording.actions import POSITIONS, Control, DeskAction, actions_of
from gorka.recording.brief import brief_of, with_brief
from gorka.recording.recording import CommandKind, EventKind
from gorka.recording.state.curves import cut_curve
from gorka.recording.state.playback import Playback
from gorka.reports import debrief as words
from gorka.sim.hump.attempt import Attempt
from support.careful_trainee import work
from support.folders import DATA

LESSONS = [name for name in names_in(resources.LESSONS) if not lesson_spec(name)[1].watch]


@cache
def automatic(name, by_hand=None):
    if by_hand is None:
        return load_lesson(name).automatic()
    # With this margin any score would pass.
    return with_brief(automatic(name), replace(brief_of(automatic(name)), by_hand=by_hand, margin=100))


@cache
def careful(name):
    return work(automatic(name), pushing_kmh=5 if "intervals" in name else None)


def judged(reference, *actions):
    attempt = Attempt(reference, sorted(actions, key=lambda action: action.time_s))
    attempt.reach(math.inf)
    return debrief(attempt.recording, reference)


def cuts_of(found, control, worker):
    return [cut for cut, each in found.worked[control].items() if each.worker is worker]


def lapse(found, kind):
    (mistake,) = (each for each in found.mistakes if each.kind is kind)
    return mistake


def passage_s(recording, cut, control):
    """Return when a cut of one wagon is 15 m before a position, and when it has left it."""
    curve, units = cut_curve(Playback(recording), cut), recording.station.retarders
    own = [each for each in curve.retarders if units[each[2]].position.value == control.value]
    return np.interp([own[0][0] - 15, own[-1][1] + 16], curve.distance_m, curve.time_s).round(1).tolist()


@pytest.mark.parametrize("name", LESSONS)
def test_a_lesson_that_is_handed_over_at_the_start_is_not_passed(name):
    brief = brief_of(automatic(name))
    (control,) = brief.by_hand
    found = judged(automatic(name), *brief.first_actions, DeskAction(0.1, control, automatic=True))
    assert not found.passed
    assert found.own.score <= 100 / len(found.attempt.cuts) + 1  # the switches lie right for the first
    assert "Nothing was worked by hand." in words.terms(found)
    assert words.control_name(control).lower() in words.terms(found).partition("automatic control: ")[2]
    assert lapse(found, Lapse.LEFT_TO_AUTOMATIC).retry_s == 0


@pytest.mark.parametrize("name", LESSONS)
def test_half_a_lesson_is_no_pass_whoever_has_the_rest(name):
    (control,) = brief_of(automatic(name)).by_hand
    reference, done = automatic(name, (control,)), actions_of(careful(name))
    half_s = (
        careful(name).cuts[3].history[1][0] if control is Control.PUSHING else done[len(done) // 2].time_s
    )
    half, last = [action for action in done if action.time_s < half_s], len(reference.cuts) - 1
    handed = judged(reference, *half, DeskAction(half_s, control, automatic=True))
    own, left = (cuts_of(handed, control, worker) for worker in (Worker.TRAINEE, Worker.AUTOMATIC))
    assert max(own) < min(left) <= max(left) == last
    assert {handed.own.points[cut] for cut in left} == {0}
    assert not handed.passed
    assert lapse(handed, Lapse.LEFT_TO_AUTOMATIC).retry_s == pytest.approx(half_s - 6)

    ended = judged(reference, *half)
    assert cuts_of(ended, control, Worker.AUTOMATIC) == []
    if control is Control.PUSHING:  # the speed that was chosen serves every cut
        assert ended.passed
    else:
        assert not ended.passed
        assert min(lapse(ended, Lapse.ABANDONED).cuts) >= max(own)


@pytest.mark.parametrize("control", POSITIONS)
def test_one_cut_that_is_left_to_the_automatic_control_is_named_and_earns_nothing(control):
    reference = automatic("5-failed-retarder" if control is Control.UPPER else "3-aiming", (control,))
    whole = work(reference)
    assert debrief(whole, reference).passed
    from_s, to_s = passage_s(whole, 0, control)
    to_s = min(to_s, passage_s(whole, 1, control)[0])
    others = [action for action in actions_of(whole) if not from_s <= action.time_s <= to_s]
    found = judged(reference, *others, DeskAction(from_s, control, automatic=True), DeskAction(to_s, control))
    assert (cuts_of(found, control, Worker.AUTOMATIC), found.own.points[0], found.passed) == ([0], 0, False)
    assert f"{control.value} retarders (cut 1)" in words.terms(found).partition("automatic control: ")[2]


def test_a_cut_that_the_trainee_began_to_brake_and_the_automatic_control_finished_is_no_pass():
    reference, done = automatic("3-aiming", (Control.BOWL,)), actions_of(careful("3-aiming"))
    last = [action for action in done if action.subject == done[-1].subject]
    begun = [action for action in done if action.time_s <= last[0].time_s]
    found = judged(reference, *begun, DeskAction(last[1].time_s, Control.BOWL, automatic=True))
    assert (cuts_of(found, Control.BOWL, Worker.AUTOMATIC), found.passed) == ([4], False)


def test_a_cut_that_was_let_go_too_fast_is_not_saved_by_the_automatic_controls_skatemen():
    reference = automatic("3-aiming", (Control.BOWL,))
    done = actions_of(work(reference, need=lambda reading, ms: ms + 0.6 * (reading.cut == 4)))
    found = judged(reference, *done, DeskAction(done[-1].time_s + 15, Control.BOWL, automatic=True))
    assert 4 in [event.cut for event in found.attempt.events if event.kind is EventKind.SKATED]
    assert (4 in cuts_of(found, Control.BOWL, Worker.AUTOMATIC), found.passed) == (True, False)


def test_a_cut_that_the_trainee_stopped_stays_the_trainees_when_the_rest_is_handed_over():
    reference = automatic("3-aiming")
    unit = actions_of(careful("3-aiming"))[1].subject
    handed_s = passage_s(careful("3-aiming"), 1, Control.BOWL)[0]
    found = judged(
        reference, DeskAction(0, Control.BOWL, unit, 4), DeskAction(handed_s, Control.BOWL, automatic=True)
    )
    assert "By hand: bowl retarders (cut 1)." in words.terms(found)
    assert [mistake.cuts for mistake in found.mistakes] == [(0,), (1, 2, 3, 4)]


def test_a_moment_of_automatic_switches_throws_for_cuts_that_come_long_after():
    reference, done = automatic("6-hump-or-kicks"), actions_of(careful("6-hump-or-kicks"))
    moment = DeskAction(1, Control.SWITCHES, automatic=True), DeskAction(1.1, Control.SWITCHES)
    found = judged(reference, done[0], *moment, *(action for action in done if action.time_s > 1.1))
    assert [
        each for each in found.attempt.commands if each.order is CommandKind.THROW and 1 <= each.time_s < 1.1
    ]
    assert found.own.left_to_automatic > 0
    assert not found.passed


def test_a_speed_that_the_automatic_control_left_on_the_lever_is_not_the_trainees():
    reference, pushing = automatic("2-intervals", (Control.PUSHING,)), Control.PUSHING
    taken_back = DeskAction(0, pushing), DeskAction(1, pushing, automatic=True), DeskAction(2, pushing)
    assert cuts_of(judged(reference, *taken_back), pushing, Worker.AUTOMATIC) == list(range(8))
    assert judged(reference, *taken_back, DeskAction(3, pushing, None, 1.3)).passed


@pytest.mark.parametrize("name", ["2-intervals", "3-aiming", "6-hump-or-kicks"])
def test_a_slip_of_the_finger_and_a_tick_after_the_work_cost_nothing(name):
    (control,), done = brief_of(automatic(name)).by_hand, actions_of(careful(name))
    slip = DeskAction(0.5, control, automatic=True), DeskAction(0.5, control)
    after_s = max(done[-1].time_s + 2, careful(name).cuts[-1].history[1][0] + 2)
    found = judged(automatic(name), *done, *slip, DeskAction(round(after_s), control, automatic=True))
    assert (found.own.left_to_automatic, found.passed) == (0, True)


@pytest.mark.parametrize("control", Control)
def test_a_control_that_is_only_in_hand_is_not_worked(control):
    found = judged(automatic("3-aiming", (control,)), DeskAction(0, control))
    assert (found.passed, found.pass_mark) == (False, 0)
    assert "By hand:" not in words.terms(found)
    assert f"left untouched: {words.control_name(control).lower()}" in words.terms(found)


def test_where_the_task_names_no_control_any_will_do_for_a_cut():
    reference, done = automatic("3-aiming", ()), actions_of(careful("3-aiming"))
    idle = judged(reference)
    assert (idle.own.score, idle.passed) == (0, False)
    assert (
        words.what_happened(idle.mistakes[0]) == "The whole desk: left to the automatic control for cuts 1–5."
    )
    assert judged(reference, *done).passed
    late = judged(reference, DeskAction(reference.cuts[1].history[1][0] - 1, Control.PUSHING, None, 0.8))
    assert (late.own.points[:2], late.own.left_to_automatic, late.passed) == ((0, 0), 2, False)


def test_a_cut_that_stops_in_a_retarder_earns_nothing_and_that_fails_a_faultless_rest(tmp_path):
    reference = automatic("3-aiming")
    found = debrief(work(reference, need=lambda reading, ms: ms if reading.cut else -9.0), reference)
    assert (found.own.points[0], found.own.stopped_in_retarders, found.passed) == (0, 1, False)
    assert found.own.hard_impacts == 0  # the lever went on to the others
    stop = next(event for event in found.attempt.events if event.kind is EventKind.STOPPED_SHORT)
    assert stop.text == "Cut 1 stopped inside retarder B11, and blocks the way."
    # As the release stored it, the event speaks only of a gap.
    stored = tuple(replace(e, text="Cut 1 stopped short.") if e is stop else e for e in found.attempt.events)
    write_recording(replace(found.attempt, events=stored), tmp_path / "mine.gorka")
    told = debrief_lesson(tmp_path / "mine.gorka")
    assert (told["mistakes"][0]["kind"], told["mistakes"][0]["text"]) == (
        "stopped_in_retarder",
        "Cut 1 stopped inside retarder B11, and blocks the way.",
    )
    assert told["worked"]["bowl"] == {"trainee": [1, 2, 3, 4, 5], "automatic": [], "nobody": []}


def test_a_cut_that_stops_beyond_its_retarder_is_only_short():
    reference = automatic("3-aiming")
    found = debrief(work(reference, need=lambda reading, ms: ms - 0.8 * (reading.cut == 1)), reference)
    assert (found.own.stopped_short, found.own.stopped_in_retarders) == (1, 0)
    assert 40 <= found.own.points[1] <= 90


def test_a_humping_that_the_release_stored_is_debriefed_as_the_automatic_controls():
    told = debrief_lesson(DATA / "v1" / "humping.gorka")
    assert (told["passed"], told["worked"]["pushing"]["trainee"]) == (False, [])
    assert told["mistakes"][0]["text"].startswith("The whole desk: left to the automatic control")
