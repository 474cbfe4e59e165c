"""The views of a humping follow a revised recording, and keep a live attempt's future to themselves."""

from dataclasses import replace

import pytest

from gorka.gui.views.cut_list import STATUS, TRACK
from gorka.recording.recording import CutStatus, EventKind, Severity
from gorka.recording.state.playback import Playback
from gorka.recording.state.so_far import heading_for
from gorka.sim.hump.run import again
from support.window_driver import texts


@pytest.fixture(scope="module")
def hurried(demo_recording):
    """The same train, pushed too fast for the control."""
    return again(demo_recording, {"pushing_ms": 3.5, "wind_ms": 8.0})


def parting_s(cut):
    return next(time_s for time_s, status in cut.history if status is CutStatus.ROLLING)


def test_nothing_later_than_what_is_known_is_shown(user, demo_recording):
    panel, curve, cut = user.panel, user.bench.board.curve, demo_recording.cuts[5]
    now_s = parting_s(cut) + 10
    user.player.know_until(0.0)
    user.clock.seek(now_s)
    user.selection.choose_cut(5)
    user.click_tab(panel.summary)
    user.settle()

    past = [event for event in demo_recording.events if event.time_s <= now_s]
    assert 0 < len(past) < len(demo_recording.events)
    assert panel.events.events == past
    kinds = {panel.events.kind.itemData(row) for row in range(1, panel.events.kind.count())}
    assert kinds == {event.kind for event in past}
    assert curve.plot.curve.time_s[-1] == pytest.approx(now_s)
    assert "estimated" not in user.inspected()[1]["Resistance"]
    shown = texts(panel.summary)
    struck = sum(event.kind in (EventKind.COUPLED, EventKind.HARD_IMPACT) for event in past)
    assert shown[0] == "Result so far"
    assert shown[shown.index("Impacts") + 1].startswith(f"{struck}, ")
    assert "Humping time" not in shown
    panel.inspector.tabs.setCurrentIndex(1)
    assert [entry.text for _, entry in panel.inspector.story.lines] == [e.text for e in past if e.cut == 5]

    user.clock.seek(demo_recording.duration_s)
    user.clock.seek(now_s)  # what has been seen stays known
    user.settle()
    assert panel.events.events == list(demo_recording.events)
    assert curve.plot.curve.speed_ms[-1] == 0
    assert panel.inspector.story.lines[-1][1].start_s > now_s
    assert "estimated" in user.inspected()[1]["Resistance"]
    assert "Humping time" in texts(panel.summary)


def test_the_timeline_marks_a_trouble_only_once_it_has_happened(user, hurried):
    timeline = user.window.transport.timeline
    trouble = [event for event in hurried.events if event.severity is not Severity.INFO][-1]
    user.player.know_until(0.0)
    user.player.revise(hurried)

    def is_marked():
        picture = timeline.grab().toImage()
        return picture.pixel(round(timeline.x_of(trouble.time_s)), 8) != picture.pixel(1, 8)

    assert not is_marked()
    user.clock.seek(trouble.time_s)
    assert is_marked()


def test_the_views_follow_another_course_of_the_humping(user, demo_recording, hurried):
    panel, curve = user.panel, user.bench.board.curve
    end_s = min(demo_recording.duration_s, hurried.duration_s)
    pairs = enumerate(zip(demo_recording.cuts, hurried.cuts, strict=True))
    index = next(
        i for i, (a, b) in pairs if a.impact_ms and b.impact_ms and abs(a.impact_ms - b.impact_ms) > 0.1
    )
    user.clock.seek(end_s)
    user.selection.choose_cut(index)
    user.settle()
    user.player.revise(hurried)

    impact = f"{hurried.cuts[index].impact_ms * 3.6:.1f} km/h"
    assert panel.cuts.topLevelItem(index).text(STATUS).endswith(impact)
    assert user.inspected()[1]["Status"].endswith(impact)
    assert curve.plot.curve.time_s[-1] == pytest.approx(hurried.duration_s)
    assert panel.events.events == list(hurried.events)
    user.click_tab(panel.summary)
    assert "8 m/s" in texts(panel.summary)


def test_a_wrong_track_is_told_only_when_the_cut_has_taken_it(user, demo_recording):
    """The cut is said to have been sent to the neighbouring track, so the last switch leads it astray."""
    tracks, cut = demo_recording.station.humps[0].bowl_tracks, demo_recording.cuts[0]
    route = tracks[cut.reached].route
    others = [i for i in range(len(tracks)) if i != cut.reached]
    sent = max(others, key=lambda i: len(set(tracks[i].route) & set(route)))
    astray = replace(demo_recording, cuts=(replace(cut, track=sent), *demo_recording.cuts[1:]))
    own_edges = {dart >> 1 for dart in set(route) - set(tracks[sent].route)}
    playback = Playback(astray)
    taken_s = next(s for s in range(600) if playback.state_at(s).edge[cut.vehicles[0]] in own_edges)
    assert heading_for(playback, astray.cuts[0], taken_s - 5) == sent

    user.player.know_until(0.0)
    user.player.revise(astray)
    row = user.panel.cuts.topLevelItem(0)
    user.clock.seek(taken_s - 5)
    assert (row.text(TRACK), row.text(STATUS).split()[0]) == (tracks[sent].name, "rolling")
    user.clock.seek(taken_s)
    assert row.text(TRACK) == f"{tracks[cut.reached].name}, not {tracks[sent].name}"
