"""Each bundled lesson shows what it says it does, can be lost, and can be won."""

import math
from dataclasses import replace
from functools import cache

import numpy as np
import pytest

from gorka.analysis.humping.debrief import debrief
from gorka.api.lessons import ways_for
from gorka.formats.bundled import names_in
from gorka.formats.lesson_file import lesson_spec, load_lesson
from gorka.recording.brief import brief_of
from gorka.recording.recording import EventKind
from gorka.recording.state.curves import cut_curve
from gorka.recording.state.playback import Playback
from gorka.resources import LESSONS
from gorka.sim.hump.attempt import Attempt
from support.careful_trainee import work


@cache
def automatic(name, **changes):
    lesson = load_lesson(name)
    return replace(lesson, conditions=replace(lesson.conditions, **changes)).automatic()


@cache
def untouched(name):
    attempt = Attempt(automatic(name), brief_of(automatic(name)).first_actions)
    attempt.reach(math.inf)
    return debrief(attempt.recording, automatic(name))


def exit_speeds_kmh(recording, retarder=-1):
    playback, speeds = Playback(recording), []
    for index in range(len(recording.cuts)):
        curve = cut_curve(playback, index)
        speeds.append(3.6 * np.interp(curve.retarders[retarder][1] + 14, curve.distance_m, curve.speed_ms))
    return np.array(speeds)


@pytest.mark.parametrize("name", [name for name in names_in(LESSONS) if not lesson_spec(name)[1].watch])
def test_doing_nothing_fails_and_a_careful_trainee_passes(name):
    reference = automatic(name)
    careful = debrief(work(reference, pushing_kmh=5 if "intervals" in name else None), reference)
    assert careful.automatic.score == 100
    assert careful.passed
    assert not untouched(name).passed


def test_bad_runners_need_about_twice_the_speed_of_good_ones():
    speeds = exit_speeds_kmh(automatic("1-runners"))
    assert speeds[1::2].min() > 1.9 * speeds[::2].max()


def test_at_the_first_speed_cuts_for_neighbouring_tracks_are_not_separated():
    judged = untouched("2-intervals")
    close = [m.event.cut for m in judged.mistakes if m.event.kind is EventKind.NOT_SEPARATED]
    assert judged.own.misrouted > 0
    assert judged.attempt.cuts[close[0]].resistance > 3 * judged.attempt.cuts[close[0] - 1].resistance


def test_like_cuts_leave_the_faster_the_further_they_must_run():
    recording = automatic("3-aiming")
    tracks = recording.station.humps[0].bowl_tracks
    free_m = [recording.inputs["free_m"][tracks[cut.track].name] for cut in recording.cuts]
    assert np.argsort(exit_speeds_kmh(recording)).tolist() == np.argsort(free_m).tolist()


def test_summer_habits_leave_the_empty_wagons_short_in_frost():
    winter, summer_kmh = (
        automatic("4-frost"),
        exit_speeds_kmh(automatic("4-frost", temperature_c=20, wind_ms=0)),
    )
    more_kmh = exit_speeds_kmh(winter) - summer_kmh
    assert more_kmh[::2].min() > 2 * more_kmh[1::2].max() > 0
    habit = debrief(work(winter, need=lambda reading, _: summer_kmh[reading.cut] / 3.6), winter)
    assert {0, 2, 4} <= {m.event.cut for m in habit.mistakes if m.event.kind is EventKind.STOPPED_SHORT}


def test_only_cuts_behind_the_failed_retarder_need_the_upper_one():
    judged = untouched("5-failed-retarder")
    assert {m.event.cut for m in judged.mistakes if m.event.kind is EventKind.HARD_IMPACT} == {0, 2, 4}
    speeds = exit_speeds_kmh(judged.reference, retarder=1)
    assert speeds[::2].max() < speeds[1::2].min() - 3


def test_kicks_take_more_time_moves_and_energy_than_the_hump():
    hump, kicks = ways_for(automatic("6-hump-or-kicks"))
    assert kicks.duration_s > 1.3 * hump.duration_s
    assert kicks.half_runs > 2 * hump.half_runs
    assert kicks.energy_j > 1.2 * hump.energy_j
    assert hump.recording.summary["wagons_humped"] == 9
    assert sum(event.kind is EventKind.KICKED for event in kicks.recording.events) >= 5
