"""Named operations, and the two ways to break a train up."""

from dataclasses import replace

import numpy as np
import pytest

import gorka
from gorka.formats.scenario.file import read_scenario
from gorka.model.scenario import StandingWagons
from gorka.model.track.fouling import Fouling
from gorka.model.track.geometry import Path
from gorka.recording.state.motion import Motion
from gorka.sim.simulation import run_shift
from support.shift_checks import faults
from support.shift_views import below, logs, operations, west_to_east

WAGON = "26473826"


@pytest.fixture(scope="module")
def example():
    read = read_scenario("worked-example")
    return run_shift(read.station, read.scenario)


def test_the_worked_example_has_the_steps_and_half_runs_of_the_method(example):
    steps = [step for step in below(example, example.shift.activities[0]) if step.distance_m]
    assert [step.name for step in steps] == [
        "Run light to track 2",
        "Take 25 wagons to track 3",
        "Take 24 wagons to track 2",
        "Run light to track 3",
        f"Take wagon {WAGON} to track 6",
    ]
    half_runs = [each for each in below(example, steps[1]) if each.distance_m]
    assert [(each.pushing, each.switches, len(each.vehicles)) for each in half_runs] == [
        (False, ("29", "27"), 26),
        (True, ("27",), 26),
    ]
    assert faults(example) == []


def test_the_worked_example_leaves_its_wagon_75_m_in_and_the_rest_in_order(example):
    before = west_to_east(example, "2", 0)
    assert (len(before), before[::-1].index(WAGON)) == (50, 24)
    assert west_to_east(example, "2") == [number for number in before if number != WAGON]
    assert west_to_east(example, "6") == [WAGON]

    station, index = example.station, [each.number for each in example.vehicles].index(WAGON)
    darts = next(track.darts for track in station.tracks if track.name == "6")
    clear = Path(station.geometry, darts).locate(Fouling(station).clear_stretch_m(darts))[0]
    middle = Motion(example).poses(example.duration_s).pivots_m[index].mean(axis=0)
    from_entry_m = np.linalg.norm(clear[clear[:, 0].argmax()] - middle)
    assert from_entry_m + example.vehicles[index].length_m / 2 == pytest.approx(75, abs=1)


def test_kicks_sort_a_train_as_the_hump_does_but_take_longer_and_more_work(morning, again):
    first = morning.shift.scenario.trains[:1]
    humped, kicked = again(trains=first), again(gorka.BreakUpBy("2001", "kick"), trains=first)
    by_hump, by_kicks = logs(humped)["2001"], logs(kicked)["2001"]
    assert (by_hump.method, by_kicks.method, len(kicked.cuts)) == ("hump", "kick", 0)
    assert np.ptp(by_kicks.break_up_s) > 2 * np.ptp(by_hump.break_up_s)
    assert by_kicks.break_up_j > 2 * by_hump.break_up_j

    names = [step.name for step in below(kicked, operations(kicked, "2001")["Break-up by kicks"])]
    assert sum(name.endswith("onto the lead") for name in names) <= 2  # the lead takes 850 m
    assert sum(name.startswith("Kick") for name in names) >= 8
    destination = {each.number: each.destination for each in kicked.vehicles}
    for track in kicked.station.humps[0].bowl_tracks:
        assert len({destination[number] for number in west_to_east(kicked, track.name)}) <= 1
    assert faults(kicked) == []


def test_a_wagon_that_must_not_be_humped_is_taken_down_coupled_to_the_engine(morning, again):
    train = morning.shift.scenario.trains[0]
    wagons = [replace(each, no_hump=index == 20) for index, each in enumerate(train.wagons)]
    recording = again(trains=(replace(train, wagons=tuple(wagons)),))
    index = [each.number for each in recording.vehicles].index(wagons[20].number)
    step = next(each for each in recording.shift.activities if " down to track " in each.name)
    motion, engine = Motion(recording), recording.shift.engines[step.executor][0]
    for time_s in np.linspace(step.start_s, step.end_s, 20):
        speeds_ms = np.abs(motion.poses(time_s).speed_ms[[index, engine]])
        assert speeds_ms[0] == pytest.approx(speeds_ms[1])
    assert wagons[20].number in west_to_east(recording, recording.station.tracks[step.track].name, step.end_s)
    assert recording.summary["wagons_humped"] == len(wagons) - 1
    assert faults(recording) == []


def test_a_wagon_on_the_wrong_bowl_track_is_sorted_again_before_the_train_leaves(morning, again):
    first, second = morning.shift.scenario.standing[:2]
    stray = second.wagons[0]
    mixed = replace(first, wagons=(*first.wagons[:1], stray, *first.wagons[1:]))
    recording = again(gorka.MakeUp(first.track), trains=(), standing=(mixed,))
    (train,) = recording.shift.trains
    assert {recording.vehicles[each].number for each in train.wagons} == {w.number for w in first.wagons}
    assert train.left_s is not None
    assert recording.summary["wagons_remaining"] == 1
    assert faults(recording) == []


def test_wagons_left_on_every_departure_track_are_cleared_for_a_train(morning, again):
    gathered, other = morning.shift.scenario.standing[0], morning.shift.scenario.trains[0].wagons
    left = [replace(gathered, track=track, wagons=other[i : i + 1]) for i, track in enumerate("12345")]
    recording = again(gorka.MakeUp(gathered.track), trains=(), standing=(gathered, *left))
    assert recording.summary["trains_departed"] == 1
    assert sum(bool(west_to_east(recording, track)) for track in "12345") == 4
    assert faults(recording) == []


def test_a_formation_that_has_its_norm_on_two_tracks_is_joined_and_leaves(morning, again):
    scenario = morning.shift.scenario
    plan = scenario.formation[0]
    wagons = [replace(each, destination=plan.name, no_hump=False) for each in scenario.trains[0].wagons]
    standing = StandingWagons("11", tuple(wagons[:14])), StandingWagons("12", tuple(wagons[14:27]))
    recording = again(trains=(), standing=standing, formation=(replace(plan, wagons=20),))
    assert (recording.summary["wagons_departed"], recording.summary["wagons_remaining"]) == (20, 7)
    assert faults(recording) == []


def test_the_demonstration_really_kicks(shift_recording):
    assert sum(event.kind == "kicked" for event in shift_recording.events) >= 4
