"""A person at the desk: what their actions do to the wagons, and that the log gives the run again."""

import math
import random
from dataclasses import replace

import numpy as np
import pytest

from gorka.analysis.humping.debrief import cost_of, debrief
from gorka.analysis.humping.lesson import practice
from gorka.formats.lesson_file import load_lesson
from gorka.formats.recording_file import read_recording, write_recording
from gorka.formats.station_file import load_station
from gorka.recording.actions import Control, DeskAction, actions_of
from gorka.recording.brief import Brief, with_brief
from gorka.recording.recording import CommandKind, Event, EventKind, Severity
from gorka.recording.state.curves import cut_curve
from gorka.recording.state.playback import Playback
from gorka.sim.hump.attempt import Attempt


@pytest.fixture(scope="module")
def reference():
    return load_lesson("3-aiming").automatic()


def whole(reference, *actions):
    attempt = Attempt(reference, actions)
    attempt.reach(math.inf)
    return attempt.recording


def events(recording, kind):
    return [event for event in recording.events if event.kind is kind]


def retarder(recording, name):
    return [each.name for each in recording.station.retarders].index(name)


def test_an_untouched_desk_gives_the_automatic_run(reference):
    attempt = Attempt(reference)
    for time_s in range(0, 200, 17):
        attempt.reach(time_s)
    attempt.reach(math.inf)
    assert attempt.recording.summary["digest"] == reference.summary["digest"]
    assert attempt.recording.events == reference.events


@pytest.mark.parametrize(("station", "seed"), [("district", 1), ("district", 2), ("hump-yard", 3)])
def test_a_live_attempt_with_retries_is_the_run_that_its_saved_log_gives(station, seed, tmp_path):
    automatic = practice(load_station(station), 0, seed).automatic()
    attempt, chance, time_s = Attempt(automatic), random.Random(seed), 0.0
    switches = sorted({node for lane in attempt.routes.all for node, _, _ in lane.switches})
    retarders = automatic.station.retarders
    for _ in range(14):
        time_s = min(max(time_s + chance.uniform(-8, 25), 0), automatic.duration_s)
        attempt.reach(time_s)
        unit = chance.randrange(len(retarders))
        choices = [
            DeskAction(time_s, Control.PUSHING, None, chance.uniform(0.5, 2.5)),
            DeskAction(time_s, Control.SWITCHES, chance.choice(switches), chance.randrange(2)),
            DeskAction(time_s, Control(retarders[unit].position.value), unit, chance.randrange(5)),
            DeskAction(time_s, chance.choice(list(Control)), automatic=True),
        ]
        attempt.act([chance.choice(choices)])
    attempt.reach(math.inf)
    write_recording(attempt.recording, tmp_path / "attempt.gorka")
    saved = read_recording(tmp_path / "attempt.gorka")
    again = whole(saved, *actions_of(saved))
    assert again.summary == saved.summary
    assert (again.events, again.commands, again.cuts) == (saved.events, saved.commands, saved.cuts)
    assert saved.summary["digest"] != automatic.summary["digest"]


def test_a_stage_set_by_hand_takes_its_share_of_the_rated_energy(reference):
    unit = retarder(reference, "B11")

    def squared_after(stage):
        curve = cut_curve(Playback(whole(reference, DeskAction(0, Control.BOWL, unit, stage))), 0)
        return np.interp(curve.retarders[-1][1] + 15, curve.distance_m, curve.speed_ms) ** 2

    rated, cut = reference.station.retarders[unit], reference.cuts[0]
    inertia_kg = reference.vehicles[cut.vehicles[0]].mass_kg + 4 * 420
    work_j = rated.energy_height_m * 90e3 * 9.81 / rated.stages * dict(cut.grips)[unit]
    assert inertia_kg * (squared_after(0) - squared_after(1)) / 2 == pytest.approx(work_j, rel=0.03)


def test_a_cut_held_in_a_retarder_stops_and_the_attempt_still_ends(reference):
    held = whole(reference, DeskAction(0, Control.BOWL, retarder(reference, "B11"), 4))
    assert events(held, EventKind.STOPPED_SHORT)[0].cut == 0
    assert not held.summary["stuck"]


def test_the_engine_holds_the_speed_of_the_lever_and_waits_while_it_is_at_zero(reference):
    orders = [DeskAction(at_s, Control.PUSHING, None, ms) for at_s, ms in ((0, 0.0), (100, 2.0))]
    recording = whole(reference, *orders)
    playback, last = Playback(recording), recording.cuts[-1].vehicles[0]
    assert playback.state_at(99).travelled_m[last] == 0
    assert playback.state_at(130).speed_ms[last] == pytest.approx(2.0, abs=0.1)
    assert recording.summary["wagons_humped"] == 5


def test_no_switch_is_thrown_under_a_wagon_and_the_refusal_says_why(reference):
    node, way, at_m = Attempt(reference).routes[reference.cuts[0].track].switches[0]
    curve = cut_curve(Playback(reference), 0)
    over_s = round(float(np.interp(at_m + 5, curve.distance_m, curve.time_s)), 1)
    recording = whole(reference, DeskAction(over_s, Control.SWITCHES, node, 1 - way))
    (refusal,) = events(recording, EventKind.REFUSED)
    assert refusal.text == "Switch 201 is not thrown: a wagon is on its track circuit."
    assert not [c for c in recording.commands if c.order is CommandKind.THROW and c.time_s >= over_s]
    assert [cut.reached == cut.track for cut in recording.cuts[:2]] == [True, False]
    assert "switch 201 set against" in events(recording, EventKind.MISROUTED)[0].text


def test_a_failed_retarder_obeys_nobody():
    automatic = load_lesson("5-failed-retarder").automatic()
    unit = retarder(automatic, "G1.1")
    by_hand = whole(
        automatic, DeskAction(1, Control.GROUP, unit, 4), DeskAction(2, Control.GROUP, automatic=True)
    )
    assert "G1.1 has failed" in events(by_hand, EventKind.REFUSED)[0].text
    for recording in (automatic, by_hand):
        assert not [c for c in recording.commands if (c.order, c.subject) == (CommandKind.STAGE, unit)]


def test_a_retry_begins_before_the_cut_reaches_the_lever_and_can_put_it_right(reference):
    judged = debrief(whole(reference, DeskAction(0, Control.BOWL)), reference)
    assert (judged.own.score, judged.own.hard_impacts, judged.passed) == (0, 5, False)
    mistake = judged.mistakes[0]
    curve = cut_curve(Playback(judged.attempt), mistake.event.cut)
    entering_s = np.interp(curve.retarders[-1][0], curve.distance_m, curve.time_s)
    assert 4 < entering_s - mistake.retry_s < 8
    mended = whole(
        reference, DeskAction(0, Control.BOWL), DeskAction(mistake.retry_s, Control.BOWL, automatic=True)
    )
    assert debrief(mended, reference).own.hard_impacts == 0


def test_the_score_follows_the_published_table(reference):
    def cost(kind, value):
        return cost_of(Event(0, kind, Severity.ALARM, "", value=value))

    assert cost(EventKind.HARD_IMPACT, 7 / 3.6) == pytest.approx(60)
    assert (cost(EventKind.STOPPED_SHORT, 30), cost(EventKind.STOPPED_SHORT, 500)) == (25, 60)
    longer = reference.summary | {"humping_s": 1.5 * reference.summary["humping_s"]}
    slow = with_brief(replace(reference, summary=longer), Brief(watch=True))  # or it would earn nothing
    assert debrief(slow, reference).own.score == 80
    left = debrief(whole(reference, DeskAction(0, Control.PUSHING, None, 0.0)), reference)
    assert (left.own.score, left.passed) == (0, False)
