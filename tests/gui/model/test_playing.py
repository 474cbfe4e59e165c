"""The window's models, which need no widget."""

import pytest

from gorka.gui.model.playhead import Playhead
from gorka.gui.model.selection import Selection
from gorka.gui.model.time_format import clock_text
from gorka.gui.workbench.notices import recent
from gorka.recording.recording import Cut, Event, EventKind, Severity
from gorka.scene.picking import Pick


@pytest.fixture
def clock(gorka_app):
    clock = Playhead()
    clock.reset(600.0)
    yield clock
    clock.pause()


@pytest.mark.parametrize("speed", [0.1, 1, 1000])
@pytest.mark.parametrize("frames", [2, 30])
def test_the_speed_of_playing_does_not_depend_on_the_frame_rate(clock, speed, frames):
    clock.set_speed(speed)
    for _ in range(frames):
        clock.advance(0.5 / frames)
    assert clock.time_s == pytest.approx(0.5 * speed)


def test_a_computer_that_slept_does_not_skip_the_run(clock):
    clock.advance(3600)
    assert clock.time_s == 1


def test_playing_stops_at_the_end_and_starts_again_from_the_start(clock):
    clock.set_speed(1000)
    clock.play()
    clock.advance(0.7)
    assert (clock.time_s, clock.playing) == (600, False)
    clock.play()
    assert (clock.time_s, clock.playing) == (0, True)


def test_steps_pause_and_come_back_to_the_same_moment(clock):
    clock.play()
    for step_s in [0.1] * 7 + [-0.1] * 4:
        clock.step(step_s)
    assert (clock.time_s, clock.playing) == (0.3, False)


def test_speeds_end_at_a_tenth_and_a_thousand(clock):
    for change, last in ((clock.faster, 1000), (clock.slower, 0.1)):
        for _ in range(20):
            change()
        assert clock.speed == last


def test_a_wagon_brings_its_cut_and_a_retarder_keeps_it():
    selection, seen = Selection(), []
    selection.reset([Cut(1, "", vehicles, "", 0, 0, 0, (), 0, None, None) for vehicles in ((4,), (6, 5))])
    selection.changed.connect(lambda: seen.append((selection.vehicle, selection.cut)))
    for pick in (Pick("vehicle", 5), Pick("vehicle", 5), Pick("retarder", 4), Pick("vehicle", 0)):
        selection.choose(pick)
    selection.choose_cut(1)
    selection.choose(None)
    assert seen == [(5, 1), (None, 1), (0, None), (6, 1), (None, None)]


def test_notices_last_eight_real_seconds_and_warnings_do_not_push_out_an_alarm():
    severities = [Severity.ALARM] + [Severity.WARNING] * 4
    events = [Event(10.0 + i, EventKind.NOTE, severity, "") for i, severity in enumerate(severities)]

    def shown(time_s, speed):
        return [event.time_s for event in recent(events, time_s, speed)]

    assert shown(9.9, 1) == []
    assert shown(14, 1) == [10, 13, 14]
    assert shown(21.5, 1) == [14]
    assert shown(89, 10) == [10, 13, 14]


@pytest.mark.parametrize(("time_s", "text"), [(0.3, "0:00.3"), (59.99, "0:59.9"), (3725, "1:02:05.0")])
def test_times_read_like_a_clock(time_s, text):
    assert clock_text(time_s, tenths=True) == text
