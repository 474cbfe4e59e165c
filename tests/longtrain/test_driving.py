"""Running times, the least energy, and the ways in which a trip can fail."""

import csv
from dataclasses import replace

import numpy as np
import pytest
from scipy.integrate import cumulative_trapezoid
from scipy.optimize import brentq, minimize_scalar

import gorka
from gorka.longtrain.driving.by_hand import HandDrive, HandlePositions
from gorka.longtrain.driving.trips import run_trip
from gorka.longtrain.series import Series
from gorka.longtrain.summary import regime_map, summary
from gorka.longtrain.trip import Regime
from gorka.reports.spreadsheets import write_tables
from gorka.reports.trip_tables import trip_tables
from support.long_trains import LOCO, case_of, rows, write_case
from support.shared_data import shared

WAGON = {"mass_t": 90, "axles": 4, "length_m": 14}
BANK = {"speed_kmh": 70, "gradients": rows("location_m gradient_permille", (0, 0), (2500, 7), (4000, 0))}


@pytest.mark.parametrize("path", ["const", "slope", "speed", "realworld"])
def test_freight_running_times_are_those_published(path):
    folder = shared("data/running-times")
    with (folder / "expected_times.csv").open() as file:
        expected_s = {row["train_path"]: float(row["time_s"]) for row in csv.DictReader(file)}
    found = gorka.train(folder / "trains_freight.yaml", line=folder / f"paths_{path}.yaml")
    assert found["running_s"] == pytest.approx(expected_s[f"freight_{path}"], rel=0.01)
    assert found["over_speed_kmh"] == 0


def least_energy_j(distance_m, running_s, braking_ms2):
    """Power, hold, coast and brake on level track, for `LOCO` and 12 `WAGON`s, by quadrature over speed."""
    mass_kg, speed = 1214e3, np.linspace(0, 33, 20_001)
    kmh = 3.6 * speed
    drag_n = sum(
        n * (2.943 * t + 89.2 * axles + 0.0306 * t * kmh + 0.122 * kmh**2)
        for n, t, axles in ((3.2, 134, 6), (12, 90, 4))
    )
    pull_n = np.minimum(500e3, 3000e3 / np.maximum(speed, 1e-9))
    per_ms = mass_kg / (pull_n - drag_n), mass_kg / drag_n
    up_s, up_m, up_j, down_s, down_m = (
        lambda v, rate=rate: np.interp(v, speed, cumulative_trapezoid(rate, speed, initial=0))
        for rate in (per_ms[0], per_ms[0] * speed, per_ms[0] * speed * pull_n, per_ms[1], per_ms[1] * speed)
    )

    def run(hold, brake):
        held_m = distance_m - up_m(hold) - down_m(hold) + down_m(brake) - brake**2 / 2 / braking_ms2
        time_s = up_s(hold) + held_m / hold + down_s(hold) - down_s(brake) + brake / braking_ms2
        return time_s, up_j(hold) + held_m * np.interp(hold, speed, drag_n), held_m

    def energy_j(hold):
        if run(hold, hold)[0] > running_s or run(hold, 0)[0] < running_s:
            return 1e15
        _, found_j, held_m = run(hold, brentq(lambda brake: run(hold, brake)[0] - running_s, 0, hold))
        return found_j if held_m >= 0 else 1e15

    holds = np.linspace(distance_m / running_s, 30, 60)
    best = int(np.argmin([energy_j(hold) for hold in holds]))
    return minimize_scalar(energy_j, bounds=holds[[best - 1, best + 1]], method="bounded").fun


@pytest.mark.parametrize(("km", "minutes"), [(40, 42), (12, 13)])
def test_the_optimiser_finds_the_known_optimum_on_level_track(tmp_path, km, minutes):
    keys = {"controls": {"running_min": minutes, "braking_ms2": 0.2}, "line": {"speed_kmh": 110}}
    trip = run_trip(
        case_of(tmp_path, [(LOCO, 1), (WAGON, 12)], laws="benchmark-2017", end_m=1000 * km, **keys)
    )
    plan, found = trip.plan.chosen, summary(trip)
    assert plan.energy_j == pytest.approx(least_energy_j(1000 * km, plan.running_s, 0.2), rel=0.01)
    assert [plan.running_s, found["running_s"]] == pytest.approx([60 * minutes] * 2, rel=0.005)
    regimes = [leg.regime for leg in regime_map(trip)]
    assert regimes == [each for each in Regime if km == 40 or each is not Regime.HOLD]
    assert found["plan"]["energy_kwh"] < found["plan"]["steady_kwh"] < found["plan"]["flat_out_kwh"]


def test_the_heavy_train_keeps_its_time_its_limits_and_its_couplers():
    found = gorka.train("heavy-train")
    assert found["running_s"] == pytest.approx(42 * 60, rel=0.005)
    assert (found["ending"], found["exceedances"], found["failure"]) == ("arrived", [], "")
    assert found["over_speed_kmh"] == 0
    assert found["energy_kwh"] == pytest.approx(found["plan"]["energy_kwh"], rel=0.04)


def weakly_coupled(tmp_path, tension_kn):
    consist = [(LOCO, 2), (WAGON | {"tension_kn": tension_kn}, 40)]
    return write_case(tmp_path, consist, line=BANK, end_m=8000, controls={"running_min": 14})


def test_a_plan_is_corrected_until_the_couplers_hold(tmp_path):
    assert gorka.train(weakly_coupled(tmp_path, 5000))["tension_kn"] > 700
    found = gorka.train(weakly_coupled(tmp_path, 500))
    assert found["plan"]["corrections"] > 0
    assert (found["tension_kn"] <= 500, found["failure"]) == (True, "")
    assert found["running_s"] == pytest.approx(14 * 60, rel=0.005)


def test_couplers_that_cannot_hold_are_reported(tmp_path):
    with pytest.raises(gorka.RunError, match="within the limits of its couplers"):
        gorka.train(weakly_coupled(tmp_path, 100))


def test_a_train_that_cannot_stop_in_its_room_is_told(tmp_path):
    # From 70 km/h, a stop in 200 m would need 0.95 m/s².
    keys = {"line": BANK, "start_m": 400, "end_m": 600, "start_kmh": 70}
    found = gorka.train(write_case(tmp_path, [(LOCO, 1), (WAGON, 20)], **keys))
    assert found["failure"].startswith("The train does not stop at the end")


def test_the_lines_speed_holds_before_the_first_limit(tmp_path):
    line = BANK | {"limits": rows("location_m speed_kmh", (2000, 25), (2300, 90))}
    case = case_of(tmp_path, [(LOCO, 1), (WAGON, 5)], line=line)
    assert 3.6 * case.limit_ms(np.array([500, 2100, 3000])) == pytest.approx([70, 25, 70])


def test_the_regime_map_brakes_where_the_driver_does(tmp_path):
    line = {
        "speed_kmh": 60,
        "gradients": rows("location_m gradient_permille", (0, 0), (1500, -12), (6000, 0)),
    }
    trip = run_trip(
        case_of(tmp_path, [(LOCO, 1), (WAGON, 40)], line=line, end_m=8000, controls={"running_min": 12})
    )
    legs, air_n, heads_m = regime_map(trip), np.abs(trip.samples["air_n"]), trip.samples["head_m"]
    assert [leg.from_m for leg in legs[1:]] == [leg.to_m for leg in legs[:-1]]
    assert not any(leg.handle for leg in legs if leg.regime in (Regime.POWER, Regime.COAST))
    told = np.any([(leg.from_m <= heads_m) & (heads_m <= leg.to_m) for leg in legs if leg.handle], axis=0)
    assert air_n[told].sum() > 0.9 * air_n.sum() > 0  # the rest is brakes that linger


def test_a_stall_is_told_with_its_place(tmp_path):
    line = {"speed_kmh": 40, "gradients": rows("location_m gradient_permille", (0, 0), (2000, 20))}
    with pytest.raises(gorka.RunError, match=r"stalls with its head at km [23]\.\d\d, even at full power"):
        gorka.train(write_case(tmp_path, [(LOCO, 1), (WAGON, 50)], line=line))
    for notch, ending in ((6, "rolled_back"), (0, "stalled")):
        controls = {"notches": rows("t_s notch", (0, notch))}
        found = gorka.train(write_case(tmp_path, [(LOCO, 1), (WAGON, 50)], line=line, controls=controls))
        assert found["ending"] == ending
        assert found["failure"].startswith("The train stalls")


@pytest.mark.parametrize(
    "speeds",
    [
        rows("t_s speed_kmh", (0, 0), (100, 40), (160, 40), (260, 0), (300, 0), (380, 25), (480, 0)),
        rows("location_m speed_kmh", (0, 0), (700, 45), (2000, 45), (2600, 20), (3000, 20), (3300, 0)),
    ],
)
def test_recorded_speeds_are_followed(tmp_path, speeds):
    trip = run_trip(case_of(tmp_path, [(LOCO, 1), (WAGON, 20)], controls={"speeds": speeds}, end_m=3300))
    series = Series(trip, True)
    assert np.abs(series.speed_kmh - series.wanted_kmh).mean() < 1.2
    assert abs(series.speed_kmh[-1]) < 0.3


def test_a_trip_by_hand_runs_again_from_its_exported_controls(tmp_path):
    consist = [(LOCO, 1), (WAGON, 20), (LOCO, 1), (WAGON, 10)]
    drive = HandDrive(case_of(tmp_path, consist))
    for time_s, group, setting in (
        (2, 0, HandlePositions(5)),
        (40.3, 1, HandlePositions(8)),
        (70, 0, HandlePositions(-3, 0.4)),
        (80, 1, HandlePositions(0, 2.0)),
    ):
        drive.run(time_s)
        drive.set(group, setting)
    drive.run(200)
    write_tables(trip_tables(by_hand := drive.trip()), tmp_path / "trip")
    again = run_trip(case_of(tmp_path, consist, controls={"notches": "trip/controls.csv"}))
    assert by_hand.ending == again.ending == "stopped"
    count = len(again.samples)
    assert again.force_n == pytest.approx(by_hand.force_n[:count], abs=1)


def test_a_safe_locomotive_pulls_nothing_and_releases_nothing(tmp_path):
    case = case_of(tmp_path, [(LOCO, 1), (WAGON, 10), (LOCO, 1)])
    for group, before, after in (
        (1, HandlePositions(6, 0.0), HandlePositions(0, 0.0)),
        (1, HandlePositions(-4, 0.3), HandlePositions(-4, 0.3)),
        (0, HandlePositions(6, 0.0), HandlePositions(0, 1.0)),
        (0, HandlePositions(0, 2.0), HandlePositions(0, 2.0)),
    ):
        drive = HandDrive(replace(case, start_ms=10.0))
        drive.set(group, before)
        drive.make_safe(group)
        assert drive.settings[group] == after
