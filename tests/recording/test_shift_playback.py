"""A recorded shift: stored, played back and exported as positions."""

import csv
import sqlite3
from contextlib import closing
from dataclasses import replace

import numpy as np
import pytest

import gorka
from gorka.formats.recording_file import read_recording, save_bookmarks, write_recording
from gorka.model.orders import CloseTrack, Hold, MoveTrain
from gorka.model.track.geometry import Path
from gorka.progress import silent
from gorka.recording.state.curves import cut_curve
from gorka.recording.state.locking import Aspect
from gorka.recording.state.playback import Playback
from gorka.reports.positions import write_positions
from support.written_shift import LENGTH_M, TRAIN, head_m, written_shift


@pytest.fixture(scope="module")
def written():
    return written_shift()


def positions(recording, path, step_s, from_s=0.0, to_s=np.inf):
    write_positions(recording, path, step_s, from_s, to_s, silent)
    with path.open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def test_a_shift_comes_back_whole(written, tmp_path):
    orders = (MoveTrain(["1"], "2", "3", 75.0, at_s=5.0), Hold("11"), CloseTrack("2"))
    shift = replace(written.shift, scenario=replace(written.shift.scenario, orders=orders))
    write_recording(replace(written, shift=shift, bookmarks=((3.0, "Здесь"),)), tmp_path / "a.gorka")
    again = read_recording(tmp_path / "a.gorka")
    assert vars(again.shift) == vars(shift)
    assert (again.events, again.bookmarks) == (written.events, ((3.0, "Здесь"),))


def test_bookmarks_are_saved_into_the_file(written, tmp_path):
    write_recording(written, path := tmp_path / "a.gorka")
    save_bookmarks(path, [(9.0, "late"), (1.0, "early")])
    assert read_recording(path).bookmarks == ((1.0, "early"), (9.0, "late"))
    assert list(tmp_path.iterdir()) == [path]


def test_bookmarks_leave_another_database_alone(tmp_path):
    with closing(sqlite3.connect(path := tmp_path / "other.db")) as base:
        base.execute("CREATE TABLE parts (name, json)")
    before = path.read_bytes()
    with pytest.raises(gorka.InputError, match="not a Gorka recording"):
        save_bookmarks(path, [(1.0, "")])
    assert path.read_bytes() == before


@pytest.mark.parametrize("fault", [{"vehicles": (99,)}, {"track": 7}, {"parent": 5}])
def test_a_shift_that_refers_to_nothing_is_refused(written, tmp_path, fault):
    first, *rest = written.shift.activities
    shift = replace(written.shift, activities=(replace(first, **fault), *rest))
    write_recording(replace(written, shift=shift), tmp_path / "a.gorka")
    with pytest.raises(gorka.InputError, match="damaged"):
        read_recording(tmp_path / "a.gorka")


@pytest.mark.parametrize("time_s", [0, 100.5, 101.2, 104.4, 170.3, 600, 1020.7, 1053.5, 1058, 2000])
def test_a_vehicle_is_present_while_its_centre_is_inside_the_boundary(written, time_s):
    state = Playback(written).state_at(time_s)
    centres_m = head_m(time_s) - LENGTH_M * (np.array(TRAIN) + 0.5)
    inside = (centres_m >= 0) & (centres_m <= 1000)
    assert state.present.tolist() == [*inside, True, True]
    assert state.pivots_m[:4, :, 0].mean(axis=1)[inside] == pytest.approx(centres_m[inside])
    assert not state.speed_ms[~state.present].any()


def test_a_seek_into_a_half_released_route_shows_what_is_still_locked(written):
    playback = Playback(written)
    expected = {140: [-1, 0, 0, -1], 1040: [-1, -1, -1, 1], 96: [0, 0, 0, -1], 500: [-1] * 4, 90: [-1] * 4}
    assert {t: playback.state_at(t).edge_route[:4].tolist() for t in expected} == expected


def test_a_seek_into_a_half_released_route_of_a_real_run_agrees_with_where_the_tail_is(shift_recording):
    geometry, shift = shift_recording.station.geometry, shift_recording.shift
    playback, random = Playback(shift_recording), np.random.default_rng(0)
    trains = {train.number: train for train in shift.trains if train.entered_s is not None}
    receptions = [
        (number, route, trains[route.holder])
        for number, route in enumerate(shift.routes)
        if route.holder in trains and route.locked_s <= trains[route.holder].entered_s
    ]
    half_released = 0
    for pick in random.integers(len(receptions), size=150):  # so that seeks go both ways
        number, route, train = receptions[pick]
        state = playback.state_at(random.uniform(train.entered_s, train.arrived_s))
        edges, last = np.array(route.darts) >> 1, train.wagons[-1]
        ends_m = np.cumsum(geometry.length_m[edges])
        places_m = np.arange(0, ends_m[-1], 0.5)
        points = Path(geometry, route.darts).locate(places_m)[0]
        centre_m = places_m[np.linalg.norm(points - state.pivots_m[last].mean(axis=0), axis=1).argmin()]
        tail_m = centre_m - shift_recording.vehicles[last].length_m / 2 if state.present[last] else -1
        locked = state.edge_route[edges] == number
        assert locked[ends_m > tail_m].all()
        assert not locked[ends_m < tail_m - 25].any()  # a switch's 6 m, the 11 m of the manual, and a quantum
        half_released += 0 < locked.sum() < len(locked)
    assert half_released > 50


def test_signals_occupancy_and_outages_are_those_of_the_moment(written):
    at = Playback(written).state_at
    assert [at(t).signal_aspect.tolist() for t in (105, 110, 1010)] == [
        [Aspect.PROCEED, Aspect.STOP],
        [Aspect.STOP, Aspect.STOP],
        [Aspect.STOP, Aspect.SHUNT],
    ]
    # At 125.3 s the head is 3 m over the first joint, and at 132.8 s the tail is 2 m short of it.
    occupied = [np.flatnonzero(at(t).edge_occupied).tolist() for t in (50, 124.9, 125.3, 132.8, 133.1, 1500)]
    assert occupied == [[4], [0, 4], [0, 1, 4], [0, 1, 4], [1, 4], [4]]
    assert [[outage[1] for outage in at(t).outages] for t in (299, 300, 600, 2000)] == [[], ["2"], [], ["A"]]


def test_positions_tell_when_a_vehicle_came_and_that_it_left(written, tmp_path):
    rows = positions(written, tmp_path / "p.csv", 2.0)
    last_wagon = [row for row in rows if row["vehicle"] == "'=1+1"]
    # Its centre is 70 m behind the head: it comes in at 107 s and goes out at 1057 s.
    assert [float(row["t_s"]) for row in last_wagon] == [*range(108, 191, 2), *range(1002, 1059, 2)]
    assert [row["present"] for row in last_wagon] == ["1"] * (len(last_wagon) - 1) + ["0"]
    assert [row["t_s"] for row in rows if row["vehicle"] == "A"] == ["0"]


@pytest.mark.parametrize("step_s", [0.3, 7.0])
def test_positions_agree_with_playback_at_every_sample(demo_recording, tmp_path, step_s):
    rows, playback = positions(demo_recording, tmp_path / "p.csv", step_s, 90, 170), Playback(demo_recording)
    numbers, told = [vehicle.number for vehicle in demo_recording.vehicles], {}
    columns = ["x1_m", "y1_m", "z1_m", "x2_m", "y2_m", "z2_m", "speed_ms"]
    for sample in range(int(np.ceil(90 / step_s)), int(170 / step_s) + 1):
        while rows and float(rows[0]["t_s"]) < (sample + 0.5) * step_s:
            row = rows.pop(0)
            told[row["vehicle"]] = [float(row[column]) for column in columns]
        state = playback.state_at(sample * step_s)
        true = np.c_[state.pivots_m.reshape(-1, 6), state.speed_ms]
        assert np.abs([told[number] for number in numbers] - true).max() < 5.1e-4
    assert not rows


def test_a_cuts_curve_is_that_of_its_own_humping_whichever_end_leads(demo_recording):
    cut = demo_recording.cuts[0]
    whole = cut_curve(Playback(demo_recording), 0)
    parted_s = cut.history[1][0]
    start_m = float(np.interp(parted_s, whole.time_s, whole.distance_m))
    turned = replace(
        demo_recording,
        moves=tuple(replace(move, facing=-move.facing) for move in demo_recording.moves),
        cuts=(replace(cut, start_m=start_m, during_s=(parted_s, parted_s + 30), sense=-1),),
    )
    part = cut_curve(Playback(turned), 0)
    assert (part.time_s[0], part.time_s[-1]) == (parted_s, parted_s + 30)
    assert part.distance_m == pytest.approx(np.interp(part.time_s, whole.time_s, whole.distance_m), abs=0.05)
    assert part.speed_ms.min() > 1


@pytest.mark.parametrize("name", ["written", "demo_recording", "shift_recording"])
def test_a_state_does_not_depend_on_the_states_before_it(request, name):
    recording, random = request.getfixturevalue(name), np.random.default_rng(3)
    playback, times_s = Playback(recording), []
    for index in random.integers(len(recording.moves), size=40):
        move = recording.moves[index]
        for edge_s in (move.time_s[0], random.choice(move.time_s), move.time_s[-1]):
            times_s += list(edge_s + random.permutation([-30, -1e-6, -5e-10, 0, 1e-6, 30]))
    states = [playback.state_at(time_s) for time_s in times_s]
    for state in states:  # only now, so that a later look-up would have spoilt an earlier state
        # With a time for each vehicle, nothing is shared or kept.
        poses = playback.motion.poses(np.full(len(recording.vehicles), state.time_s))
        for field, expected in poses._asdict().items():
            np.testing.assert_array_equal(getattr(state, field), expected, f"{field} at {state.time_s}")
        everywhere = playback.motion.occupied(state.time_s, np.arange(len(recording.vehicles)))
        np.testing.assert_array_equal(state.edge_occupied, everywhere)
    for state in states[::90]:
        for field, expected in vars(Playback(recording).state_at(state.time_s)).items():
            if field != "motion":
                np.testing.assert_array_equal(getattr(state, field), expected, f"{field} at {state.time_s}")
