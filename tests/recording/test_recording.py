"""Recordings on disk, and what is read from them."""

import csv
import sqlite3
from contextlib import closing

import numpy as np
import pytest

import gorka
from gorka.formats.recording_file import read_recording, write_recording
from gorka.recording.moves import digest
from gorka.recording.state.playback import Playback
from support.folders import DATA

STORED = DATA


def rows_of(path):
    with path.open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def test_a_recording_comes_back_whole(demo_recording, tmp_path):
    write_recording(demo_recording, tmp_path / "again.gorka")
    again = read_recording(tmp_path / "again.gorka")
    assert digest(again.moves) == demo_recording.summary["digest"]
    for part in ("vehicles", "cuts", "events", "commands", "inputs", "summary"):
        assert getattr(again, part) == getattr(demo_recording, part)


def test_a_seek_gives_the_same_state_from_either_side(demo_recording):
    playback = Playback(demo_recording)
    first = playback.state_at(123.4)
    playback.state_at(600)
    again = playback.state_at(123.4)
    assert first.speed_ms.any()
    assert all(np.array_equal(value, getattr(again, name)) for name, value in vars(first).items())


def test_recorded_speeds_are_those_of_the_recorded_places(demo_recording):
    playback = Playback(demo_recording)
    for time_s in (50.03, 120.11, 333.3):
        before, after = playback.state_at(time_s - 0.01), playback.state_at(time_s + 0.01)
        moved_m = np.linalg.norm(after.pivots_m[:, 0] - before.pivots_m[:, 0], axis=1)
        assert moved_m / 0.02 == pytest.approx(np.abs(playback.state_at(time_s).speed_ms), abs=0.02)


def test_a_stored_recording_of_version_1_opens_whole():
    stored = read_recording(STORED / "v1/humping.gorka")
    assert digest(stored.moves) == stored.summary["digest"]
    end = Playback(stored).state_at(stored.duration_s)
    tracks = stored.station.humps[0].bowl_tracks
    for cut in stored.cuts:
        assert stored.station.graph.edges[end.edge[cut.vehicles[0]]].track == tracks[cut.track].name
    assert len(stored.cuts) == 3


@pytest.mark.parametrize("share", [0.001, 0.3, 0.99])
def test_a_cut_off_recording_is_refused(demo_path, tmp_path, share):
    data = demo_path.read_bytes()
    (tmp_path / "cut.gorka").write_bytes(data[: int(len(data) * share)])
    with pytest.raises(gorka.InputError, match=r"cut\.gorka: .*cut off"):
        read_recording(tmp_path / "cut.gorka")


def test_a_newer_format_asks_for_a_newer_gorka(demo_path, tmp_path):
    (tmp_path / "new.gorka").write_bytes(demo_path.read_bytes())
    with closing(sqlite3.connect(tmp_path / "new.gorka")) as base:
        base.execute("PRAGMA user_version = 99")
    with pytest.raises(gorka.InputError, match=r"version 99.*newer Gorka"):
        read_recording(tmp_path / "new.gorka")


def test_positions_have_a_row_at_first_and_then_only_for_change(demo_path, demo_recording, tmp_path):
    gorka.export(demo_path, positions=tmp_path / "p.csv", step_s=2.5, from_s=99, to_s=120)
    rows = rows_of(tmp_path / "p.csv")
    assert ",".join(rows[0]) == "t_s,vehicle,present,x1_m,y1_m,z1_m,x2_m,y2_m,z2_m,length_m,speed_ms,track"
    assert sorted({float(row["t_s"]) for row in rows}) == list(np.arange(100, 121, 2.5))
    assert [row["vehicle"] for row in rows if row["t_s"] == "100"] == [
        v.number for v in demo_recording.vehicles
    ]
    last = {}
    for row in rows:
        state = list(row.values())[2:]
        assert state != last.get(row["vehicle"])
        last[row["vehicle"]] = state


def test_events_are_exported_within_their_span(demo_path, demo_recording, tmp_path):
    gorka.export(demo_path, events=tmp_path / "e.csv", from_s=100, to_s=300)
    expected = [event.text for event in demo_recording.events if 100 <= event.time_s <= 300]
    assert [row["text"] for row in rows_of(tmp_path / "e.csv")] == expected != []
