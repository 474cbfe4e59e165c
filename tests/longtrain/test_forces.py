"""Coupler forces against closed forms, published values and an independent solver."""

import math
from dataclasses import replace

import numpy as np
import pytest

import gorka
from gorka.formats.longtrain.case_file import read_case
from gorka.longtrain.driving.cab import Cab
from gorka.longtrain.driving.limits import limits_n
from gorka.longtrain.driving.trips import by_controls, run_trip
from gorka.longtrain.dynamics.coupled import CoupledTrain
from gorka.longtrain.summary import summary
from gorka.longtrain.trip import Impact
from support.long_trains import LOCO, case_of, random_case, rows
from support.shared_data import shared
from support.train_reference import solved, stepped

WAGON = {"mass_t": 80, "axles": 4, "length_m": 14}
PLAIN = {"laws": "benchmark-2017"}  # no rotating mass, and one formula of resistance


def resistance_n(mass_t, axles, speed_ms):
    kmh = 3.6 * speed_ms
    return 2.943 * mass_t + 89.2 * axles + 0.0306 * mass_t * kmh + 0.122 * kmh**2


def notches(*values, names="t_s notch", **others):
    return {"notches": rows(names, *values)} | others


def test_train_1_lies_in_the_published_range():
    found = gorka.train(shared("data/ltd/train1.yaml"))
    assert 84.99 <= found["top_kmh"] <= 88.19
    assert 65.01 <= found["mean_kmh"] <= 65.73
    assert 549 <= found["tension_kn"] <= 611
    assert 339 <= found["compression_kn"] <= 355
    assert found["tension_joint"] == found["compression_joint"] == 2


@pytest.mark.parametrize("seed", range(5))
def test_half_the_step_gives_the_same_peaks(tmp_path, seed):
    case = random_case(tmp_path, seed, end_m=5000)
    usual, finer = (summary(by_controls(Cab(case, finer=finer), case.driving)) for finer in (1, 2))
    for key in ("tension_kn", "compression_kn", "top_kmh"):
        assert usual[key] == pytest.approx(finer[key], rel=0.02)


def test_scipy_finds_the_same_run_out(tmp_path):
    line = {"gradients": rows("location_m gradient_permille", (-500, -6), (40, 8))}
    case = case_of(
        tmp_path, [(LOCO, 1), (WAGON, 8), (LOCO, 1), (WAGON | {"bar_group": 2}, 6)], line=line, start_kmh=30
    )
    own, other = stepped(case, 8, 15), solved(case, 8, 15, "RK23", 1e-3)
    assert own[0] == pytest.approx(other[0], abs=0.02)
    assert own[1] == pytest.approx(other[1], abs=0.04 * other[1].max())


def test_each_coupler_pulls_what_is_behind_it_up_a_bank(tmp_path):
    line = {"gradients": rows("location_m gradient_permille", (0, 6))}
    case = case_of(
        tmp_path, [(LOCO, 1), (WAGON, 20)], line=line, controls=notches((0, 8)), end_m=25_000, **PLAIN
    )
    trip = run_trip(case)
    speed_ms = trip.samples["speed_ms"][-1]
    each_n = 80e3 * 9.81 * 0.006 + resistance_n(80, 4, speed_ms)
    assert trip.force_n[-1] == pytest.approx(each_n * np.arange(20, 0, -1), rel=0.03)
    own_n = 134e3 * 9.81 * 0.006 + 3.2 * resistance_n(134, 6, speed_ms)
    assert (20 * each_n + own_n) * speed_ms == pytest.approx(3000e3, rel=0.01)


def struck(tmp_path, loading_kn, unloading_kn, closing_ms):
    gear = rows("deflection_mm loading_kn unloading_kn", (0, 0, 0), (100, loading_kn, unloading_kn))
    case = case_of(
        tmp_path, [(LOCO | {"mass_t": 80}, 1), (WAGON, 1)], coupling={"gear": gear, "slack_mm": 300}, **PLAIN
    )
    return run_trip(replace(case, driving=Impact(0, np.array([5.0, 5 + closing_ms]))))


def test_an_impact_on_springs_has_the_peak_of_its_energy_and_the_rebound_of_the_unloading_curve(tmp_path):
    trip = struck(tmp_path, 2000, 500, 1.5)
    joint_n_m, pair_kg = 2000e3 / 0.2, 40e3  # two gears in series
    assert trip.compression_n.max() == pytest.approx(1.5 * math.sqrt(joint_n_m * pair_kg), rel=0.01)
    # It gives back a quarter, and a little more from the frames. That then goes into the gears once more.
    assert 0.5 <= trip.tension_n.max() / trip.compression_n.max() <= 0.56
    slowed_ms = (3.2 * resistance_n(80, 6, 5.75) + resistance_n(80, 4, 5.75)) / 160e3  # in that second
    assert trip.samples["speed_ms"][100] == pytest.approx(5.75 - slowed_ms, abs=0.001)


def test_past_its_stroke_a_gear_is_as_hard_as_the_frames(tmp_path):
    left_j = 40e3 * 3**2 / 2 - 500e3 * 0.2 / 2
    peak_n = math.sqrt(500e3**2 + 2 * 100e6 * left_j)
    assert struck(tmp_path, 500, 500, 3.0).compression_n.max() == pytest.approx(peak_n, rel=0.01)


def test_slack_makes_a_jerk_that_bars_do_not(tmp_path):
    def peak_kn(wagon):
        keys = {"controls": notches((0, 8), lag_s=0), "coupling": {"slack_mm": 80}, "end_m": 60}
        return (
            run_trip(case_of(tmp_path, [(LOCO, 1), (wagon, 40)], **keys, **PLAIN))
            .tension_n.max(axis=0)[20:]
            .max()
            / 1e3
        )

    assert peak_kn(WAGON) > 1.3 * peak_kn(WAGON | {"bar_group": 100})


def test_the_brake_runs_along_the_train_at_the_speed_of_its_wave(tmp_path):
    brake = {"service_wave_ms": 150, "emergency_wave_ms": 200, "fill_s": 5, "fill_s_per_km": 10}
    case = case_of(tmp_path, [(LOCO, 1), (WAGON, 70)], air_brake=brake)
    train = CoupledTrain(case.train, case.line, (0, 5000), 1.0)
    train.start(20.0)
    train.controls[0, 1] = 2
    train.run(3.0)
    cylinders, pipe_m = train._state.cars["cylinder"], case.train.centre_m - case.train.centre_m[0]
    assert pipe_m[cylinders > 0].max() == pytest.approx(600, abs=20)
    filling_s = 0.6 * (5 + 10 * pipe_m / 1000)
    assert cylinders == pytest.approx(1 - 0.05 ** (np.maximum(3 - pipe_m / 200, 0) / filling_s), abs=0.03)
    train.controls[0, 1] = 0
    train.run(200)
    assert train.air_n == 0


def test_the_braking_distance_is_that_of_the_blocks_law(tmp_path):
    at_once = {"emergency_wave_ms": 1e6, "fill_s": 0.5, "fill_s_per_km": 0}
    keys = {"controls": notches((0, 0, "emergency"), names="t_s notch brake"), "air_brake": at_once}
    case = case_of(tmp_path, [(LOCO, 1), (WAGON | {"brake": "medium"}, 30)], start_kmh=72, **keys, **PLAIN)
    speed_ms = np.linspace(0, 20, 2001)
    friction = 0.27 * (3.6 * speed_ms + 100) / (18 * speed_ms + 100)
    force_n = (
        (30 * 4 * 49e3 + 6 * 118e3) * friction
        + 30 * resistance_n(80, 4, speed_ms)
        + 3.2 * resistance_n(134, 6, speed_ms)
    )
    found = summary(run_trip(case))
    assert found["ending"] == "stopped"
    assert found["distance_m"] == pytest.approx(
        np.trapezoid(2534e3 * speed_ms / force_n, speed_ms), rel=0.015
    )


def test_a_remote_locomotive_follows_late_unless_it_has_its_own_column(tmp_path):
    consist = [(LOCO, 1), (WAGON, 5), (LOCO, 1)]
    controls = notches((0, 1, None), (10, 4, None), (20, 4, 2), names="t_s notch notch_2", radio_delay_s=4)
    trip = run_trip(case_of(tmp_path, consist, controls=controls, end_m=500))
    assert trip.changes_s == pytest.approx([0, 10, 14, 20])
    assert trip.settings[:, :, 0].tolist() == [[1, 1], [4, 1], [4, 4], [4, 2]]


def test_the_emergency_stop_names_the_last_empty_wagon_in_the_curve():
    trip = run_trip(read_case("emergency-stop"))
    first = summary(trip)["exceedances"][0]
    assert (first["kind"], first["between"]) == ("compression", ["32 (empty)", "33 (loaded)"])
    assert 1480 < first["location_m"] < 1980
    assert first["head_m"] - first["location_m"] == pytest.approx(2 * 18.15 + 30 * 13.92, abs=0.11)
    assert first["from_s"] > 30
    # An empty's 490 kN, and in a 400 m curve three eighths of the way from 0.8 to 1 of that.
    assert first["limit_kn"] == pytest.approx(490 * 0.875, rel=0.01)
    assert limits_n(trip, False)[0, -1] == 980e3
    found = summary(trip)
    greatest = max(found["exceedances"], key=lambda each: each["greatest_kn"])
    assert (greatest["greatest_kn"], greatest["greatest_joint"]) == (
        found["compression_kn"],
        found["compression_joint"],
    )
    assert greatest["from_joint"] <= 32 < greatest["greatest_joint"] <= greatest["to_joint"]


def test_the_run_in_comes_after_shutting_off_and_travels_to_the_tail():
    trip = run_trip(read_case("run-in"))
    shut_s, times_s = trip.changes_s[-1], trip.samples["time_s"]
    assert trip.compression_n[times_s < shut_s].max() < trip.compression_n.max() / 3
    reached_s = [
        times_s[(times_s > shut_s) & (trip.compression_n[:, joint] > 50e3)][0] for joint in (10, 30, 55)
    ]
    assert reached_s == sorted(set(reached_s))
