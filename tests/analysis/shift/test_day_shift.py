"""The analysis of a real run, against its motion and its own counts."""

import numpy as np
import pytest

from gorka.analysis.plan_graph.rows import plan_rows
from gorka.analysis.shift.history import history
from gorka.analysis.shift.indicators import indicators
from gorka.analysis.shift.reasons import why_waiting
from gorka.recording.state.playback import Playback


@pytest.fixture(scope="module")
def playback(shift_recording):
    return Playback(shift_recording)


def test_indicators_agree_with_the_summary_and_the_motion(shift_recording, playback):
    found = {(each.group, each.name): each.value for each in indicators(shift_recording)}
    for what in ("Trains arrived", "Trains departed", "Wagons arrived", "Wagons departed"):
        assert found["Traffic", what] == shift_recording.summary[what.lower().replace(" ", "_")]

    tracks = [track for track in shift_recording.station.tracks if "bowl" in track.roles]
    edges = [dart >> 1 for track in tracks for dart in track.darts]
    wagons = np.array([not vehicle.traction for vehicle in shift_recording.vehicles])
    states = map(playback.state_at, np.arange(60, shift_recording.duration_s, 120))
    wagon_h = sum((wagons & state.present & np.isin(state.edge, edges)).sum() for state in states) / 30
    assert found["Accumulation", "In all"] == pytest.approx(wagon_h, rel=0.03)


def test_a_shunter_moves_only_within_the_bars_of_its_row(shift_recording, playback):
    rows = {row.name: row for row in plan_rows(shift_recording)}
    times_s = np.arange(0, shift_recording.duration_s, 7.0)
    for name, units in shift_recording.shift.engines.items():
        moving_s = times_s[playback.motion.poses(times_s, np.full(len(times_s), units[0])).speed_ms != 0]
        assert len(moving_s) > 100
        assert [
            t for t in moving_s if not any(bar.start_s <= t <= bar.end_s for bar in rows[name].bars)
        ] == []


def test_a_bar_is_on_a_tracks_row_for_as_long_as_its_wagons_are(shift_recording, playback):
    activities, cut_short = shift_recording.shift.activities, set()
    for row in (row for row in plan_rows(shift_recording) if row.track is not None):
        edges = np.right_shift(shift_recording.station.tracks[row.track].darts, 1)
        for bar in (bar for bar in row.bars if bar.train and bar.vehicles):
            wagons, operation = np.array(bar.vehicles), activities[bar.activity]
            assert playback.motion.occupied(bar.end_s - 1.1, wagons)[edges].any(), bar.label
            if bar.end_s < operation.end_s:
                assert not np.isin(playback.state_at(bar.end_s).edge[wagons], edges).any()
                cut_short.add(operation.action)
    assert cut_short >= {"hump", "kick", "transfer", "depart", "set_out", "collect"}


def test_a_wagon_moves_only_within_the_operations_of_its_history(shift_recording, playback):
    made_up = {w for train in shift_recording.shift.trains if train.category == "own" for w in train.wagons}
    came = [w for train in shift_recording.shift.trains if train.entered_s for w in train.wagons]
    wagon = next(each for each in came if each in made_up)
    entries = history(shift_recording, wagon)
    story = iter(entry.text for entry in entries)
    stages = ("Came in", "Technical inspection", "Humping", "Make-up", "Brake test", "Departure", "Left with")
    assert all(any(text.startswith(stage) for text in story) for stage in stages)
    times_s = np.arange(0, shift_recording.duration_s, 5.0)
    speed_ms = playback.motion.poses(times_s, np.full(len(times_s), wagon)).speed_ms
    spans_s = [(entry.start_s, entry.end_s) for entry in entries if entry.activity is not None]
    # An impact may nudge a standing wagon.
    assert [t for t in times_s[abs(speed_ms) > 1] if not any(a <= t <= b for a, b in spans_s)] == []


def test_every_long_wait_of_a_train_is_given_as_its_reason(shift_recording, playback):
    waits = [a for a in shift_recording.shift.activities if a.nature == "wait" and a.end_s > a.start_s + 60]
    assert len({wait.cause for wait in waits}) >= 4
    for wait in (each for each in waits if each.train):
        told = why_waiting(shift_recording, playback.state_at(wait.start_s + 30), wait.train)
        assert wait.name[1:] in told
        assert wait.holder in told
