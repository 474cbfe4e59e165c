"""Moves and impacts of a station's run, opened as long trains."""

import numpy as np
import pytest

from gorka import InputError
from gorka.longtrain.driving.trips import run_trip
from gorka.longtrain.from_station import impact_case, move_case
from gorka.longtrain.series import Series
from gorka.recording.state.motion import Motion
from gorka.scene.cameras.auto_follow import half_runs


def test_every_kind_of_move_follows_its_record_on_its_own_profile(shift_recording):
    motion, pushed = Motion(shift_recording), set()
    for run in half_runs(shift_recording)[::4]:
        middle_s = (run.start_s + run.end_s) / 2
        chain = motion.coupled_to(run.vehicles[0], middle_s)
        if len(chain) < 2 or not any(shift_recording.vehicles[each].traction for each in chain):
            continue
        case = move_case(shift_recording, run.vehicles[0], middle_s, "a move")
        series = Series(run_trip(case), True)
        assert np.abs(series.speed_kmh - series.wanted_kmh).max() < 5
        assert series.trip.ending not in ("stalled", "rolled_back")
        # Its head is the end that is ahead.
        head = next(
            each
            for each in chain[[0, -1]]
            if shift_recording.vehicles[each].number == case.train.cars[0].vehicle.number
        )
        now, later = (motion.poses(middle_s + ahead_s, chain).pivots_m.mean(axis=1) for ahead_s in (0, 0.5))
        inner = now[1] if head == chain[0] else now[-2]
        assert (later - now)[chain == head][0] @ (now[chain == head][0] - inner) >= 0
        pushed.add(case.train.cars[0].effort_n is None)
    assert pushed == {False, True}


def test_a_train_on_the_hump_climbs_it(demo_recording):
    cut = demo_recording.cuts[0]
    case = move_case(demo_recording, cut.vehicles[0], 1.0, "pushing")
    chain = Motion(demo_recording).coupled_to(cut.vehicles[0], 1.0)
    heights_m = Motion(demo_recording).poses(0.0, chain).pivots_m[:, :, 2].mean(axis=1)
    surveyed_m = case.line.height_m(case.start_m - case.train.centre_m)
    assert surveyed_m[0] - surveyed_m[-1] == pytest.approx(abs(heights_m[0] - heights_m[-1]), abs=0.05)


def test_an_impact_closes_at_its_recorded_speed_behind_the_standing_wagons(demo_recording):
    struck = [(index, cut) for index, cut in enumerate(demo_recording.cuts) if cut.impact_ms]
    for index, cut in struck:
        case = impact_case(demo_recording, index, "an impact")
        joint, speeds_ms = case.driving.joint, case.driving.speeds_ms
        assert speeds_ms[joint + 1] - speeds_ms[joint] == pytest.approx(cut.impact_ms, abs=0.01)
        assert case.train.cars[joint + 1].vehicle.number == demo_recording.vehicles[cut.vehicles[0]].number
        assert run_trip(case).compression_n[:, joint].max() > 100e3
    assert len(struck) > 10


def test_wagons_without_an_engine_have_no_move(demo_recording):
    with pytest.raises(InputError, match="no engine"):
        move_case(demo_recording, demo_recording.cuts[0].vehicles[0], demo_recording.duration_s, "")
