"""A wagon that may not be humped never rolls free: in a humping, in a lesson or in a shift."""

import math

import numpy as np
import pytest

import gorka
from gorka.formats.lesson_file import load_lesson
from gorka.formats.recording_file import read_recording
from gorka.formats.scenario.file import load_scenario
from gorka.model.stock.numbers import check_digit
from gorka.recording.actions import Control, DeskAction
from gorka.recording.recording import CommandKind, CutStatus, EventKind
from gorka.recording.state.curves import cut_curve
from gorka.recording.state.playback import Playback
from gorka.sim.hump.attempt import Attempt
from gorka.sim.hump.run import again
from gorka.studies.hump_or_kicks import two_ways

YARD = """format: gorka-yard
version: 1
name: Small
receiving: {tracks: 2, length_m: 500}
bowl: {groups: 1, tracks_per_group: 4, length_m: 250}
"""
LIST = """(:02 1000 2001 1000 01 2000 1 01 02 10 30 003 0255 0 0000 0 0
01 60000015 1 060 01230 16100 1111 0 0 9 0 00/00 00000 024
02 70000021 1 055 04560 22600 1111 0 5 7 0 00/00 00000 032
03 60000031 1 060 07890 16100 1111 0 0 0 0 00/00 00000 024:)
"""
SHIFT = """format: gorka-scenario
version: 1
station: district
hours: 1
engines: [{name: H, track: E1}]
formation:
- {name: All, destinations: ['01230', '07890'], wagons: 40, line: East}
- {name: Gas, destinations: ['04560'], wagons: 40, line: East}
trains:
- {train: 2001, from: West, due: 08:02, consist: list.txt}
"""


def train(path, wagons, first=0):
    """Each word is a wagon's destination, with ! if its special mark is 7."""
    rows = ["number,destination,cargo_t,special_mark"]
    for index, word in enumerate(wagons.split()):
        stem = f"6{first + index + 1:06}"
        rows.append(f"{stem}{check_digit(stem)},{word.rstrip('!')},60,{'7' * word.endswith('!')}")
    path.write_text("\n".join(rows))
    return path


def hump(folder, *trains, **options):
    (folder / "yard.yaml").write_text(YARD)
    files = [train(folder / f"{2001 + i}.csv", wagons, 100 * i) for i, wagons in enumerate(trains)]
    result = gorka.hump(folder / "yard.yaml", files, folder / "run.gorka", **options)
    return result, read_recording(folder / "run.gorka")


def free_speeds_ms(recording):
    """Return the greatest speed of each move that marked wagons make by themselves."""
    marked = [index for index, wagon in enumerate(recording.vehicles) if wagon.no_hump]
    return [
        np.abs(move.speed_ms).max()
        for move in recording.moves
        if np.isin(move.vehicles, marked).any()
        and not any(recording.vehicles[index].traction for index in move.vehicles)
        and all(recording.vehicles[index].no_hump for index in move.vehicles)
    ]


@pytest.mark.parametrize(
    "trains",
    [["A B! A C B"], ["A! B C"], ["A B B!"], ["A! A! B! A"], ["A!"], ["A B!", "C! A"], ["A B", "C A! A"]],
)
def test_the_engine_takes_it_down_and_the_rest_is_humped(tmp_path, trains):
    result, recording = hump(tmp_path, *trains, standing=0.3)
    count, marked = len(" ".join(trains).split()), " ".join(trains).count("!")
    assert (result["wagons"], result["wagons_humped"]) == (count, count - marked)
    assert (result["wagons_taken_down"], result["misrouted"], result["stuck"]) == (marked, 0, [])
    assert sum("may not be humped" in warning for warning in result["warnings"]) == marked
    breaks = [e for e in recording.events if e.kind is EventKind.HELD and e.cut is None]
    left = [e for e in recording.events if e.kind is EventKind.SHUNTED]
    assert [e.vehicle for e in breaks] == [e.vehicle for e in left]
    assert len(breaks) == result["cuts_taken_down"]
    for stop, end in zip(breaks, left, strict=True):
        assert stop.text.startswith("Pushing has stopped: the engine takes ")
        parted_s = [
            e.time_s for e in recording.events if e.kind is EventKind.PARTED and e.time_s < end.time_s
        ]
        assert (
            0
            <= stop.time_s - max(parted_s, default=0)
            < (30 if len(trains) == 1 and marked == 1 else math.inf)
        )
    assert max(free_speeds_ms(recording)) == 0
    assert [cut.number for cut in recording.cuts] == list(range(1, len(recording.cuts) + 1))
    for event in (each for each in recording.events if each.kind is EventKind.PARTED):
        assert event.vehicle == recording.cuts[event.cut].vehicles[0]
    assert sum(event.kind is EventKind.TRAIN_HUMPED for event in recording.events) == len(trains)

    end = Playback(recording).state_at(recording.duration_s)
    tracks = [np.array(track.darts) >> 1 for track in recording.station.humps[0].bowl_tracks]
    found = {
        (recording.vehicles[wagon].destination, next(i for i, edges in enumerate(tracks) if edge in edges))
        for wagon, edge in enumerate(end.edge[:count])
    }
    assert len(found) == len({name for name, _ in found}) == len({track for _, track in found})


def test_a_later_cuts_curve_leaves_out_its_ride_behind_the_engine(tmp_path):
    recording = hump(tmp_path, "A B! C")[1]
    curve = cut_curve(Playback(recording), 1)
    assert curve.distance_m[0] < 0
    assert np.diff(curve.distance_m).min() > -0.01


def test_with_no_room_for_it_the_run_says_so(tmp_path):
    result, recording = hump(tmp_path, "A! " * 26, "A! " * 26, standing=1, seed=3)
    assert "No bowl track within reach has room" in result["stuck"][0]
    assert not any(free_speeds_ms(recording))


def test_the_engine_does_not_run_into_a_cut_that_stopped_among_the_switches(tmp_path):
    recording = hump(tmp_path, "A B! C")[1]
    recording = again(recording, {"resistances": {recording.vehicles[0].number: 0.035}})
    assert "No bowl track within reach" in recording.summary["stuck"][0]
    assert [cut.history[-1][1] for cut in recording.cuts] == [CutStatus.STOPPED_SHORT, CutStatus.WAITING]


def test_at_the_desk_its_way_is_locked_and_the_levers_stay_in_hand(tmp_path):
    train(tmp_path / "t.csv", "11 12! 13")
    lesson = (
        "format: gorka-lesson\nversion: 1\ntitle: T\ndescription: D\n"
        "station: district\nconsist: t.csv\nby_hand: [bowl]\n"
    )
    (tmp_path / "lesson.yaml").write_text(lesson)
    automatic = load_lesson(tmp_path / "lesson.yaml").automatic()
    left_s = next(event.time_s for event in automatic.events if event.kind is EventKind.SHUNTED)
    station, track = automatic.station, automatic.station.humps[0].bowl_tracks
    edge = Playback(automatic).state_at(left_s).edge[1]
    way = station.route_path(next(each for each in track if edge in np.array(each.darts) >> 1))
    retarder = station.retarders_on(way)[-1][2]

    attempt = Attempt(automatic)
    attempt.reach(left_s)
    attempt.act([DeskAction(left_s, Control.BOWL, retarder, 2)])
    attempt.reach(math.inf)
    recording = attempt.recording
    (refusal,) = (event.text for event in recording.events if event.kind is EventKind.REFUSED)
    assert "stays open while the engine takes wagons down" in refusal
    assert (recording.summary["wagons_humped"], recording.summary["wagons_taken_down"]) == (2, 1)
    assert max(free_speeds_ms(recording)) == 0

    def bowl_closings(run):
        closed = (
            c.subject for c in run.commands if c.order is CommandKind.STAGE and c.value and c.time_s > left_s
        )
        return sum(station.retarders[index].position.value == Control.BOWL for index in closed)

    assert bowl_closings(automatic) > 0 == bowl_closings(recording)


def test_hump_and_kicks_are_compared_on_such_a_train(tmp_path):
    gorka.hump("district", train(tmp_path / "t.csv", "A B! C"), tmp_path / "run.gorka")
    processes = load_scenario("worked-example")[1].processes
    for way in two_ways(read_recording(tmp_path / "run.gorka"), processes):
        assert max(free_speeds_ms(way.recording)) < 0.05


@pytest.mark.parametrize("method", ["hump", "kick"])
def test_a_natural_lists_marks_hold_in_a_shift_and_in_its_branch(tmp_path, method):
    (tmp_path / "list.txt").write_text(LIST)
    (tmp_path / "shift.yaml").write_text(SHIFT)
    gorka.run(tmp_path / "shift.yaml", tmp_path / "run.gorka")
    order = gorka.BreakUpBy("2001", method)
    assert not gorka.branch(tmp_path / "run.gorka", [order], tmp_path / "branch.gorka")["stuck"]
    recording = read_recording(tmp_path / "branch.gorka")
    marks = {
        w.number: (w.cover_code, w.special_mark, w.no_hump, w.hump_with_care) for w in recording.vehicles
    }
    assert (marks["60000015"], marks["70000021"]) == ((0, 9, False, True), (5, 7, True, False))
    assert max(free_speeds_ms(recording)) < 0.05
