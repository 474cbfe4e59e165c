"""The driver keeps to speed limits, with the whole of his train."""

import numpy as np
import pytest

import gorka
from gorka.api.trains import trip_in
from gorka.longtrain.driving.trips import run_trip
from support.long_trains import LOCO, case_of, random_run, rows
from support.shared_data import shared

DIESEL, LOADED = {"model": "2TE116"}, {"model": "gondola", "cargo_t": 69}


def most_over_kmh(trip):
    """Judge each limit by itself, from when the head enters it until the tail has left."""
    head_m, speed_ms, limits = trip.samples["head_m"], trip.samples["speed_ms"], trip.case.line.limits_ms
    tail_m, ends_m = head_m - trip.case.train.length_m, [at_m for at_m, _ in limits[1:]] + [np.inf]
    return 3.6 * max(
        speed_ms[(head_m >= from_m) & (tail_m <= to_m)].max(initial=0) - limit_ms
        for (from_m, limit_ms), to_m in zip(limits, ends_m, strict=True)
    )


def descent(permille, kmh):
    return {"speed_kmh": kmh, "gradients": rows("location_m gradient_permille", (0, 0), (1000, -permille))}


@pytest.mark.parametrize("seed", range(15))
def test_random_trains_keep_the_limits_of_random_lines_and_use_them(tmp_path, seed):
    trip = run_trip(random_run(tmp_path, seed, end_m=5000))
    assert trip.ending == "arrived"
    assert most_over_kmh(trip) <= 0
    assert trip.running_s < 1.07 * trip.plan.flat_out.running_s


@pytest.mark.parametrize(
    ("train", "path"), [("local", "speed"), ("longdistance", "speed"), ("longdistance", "slope")]
)
def test_railtoolkits_passenger_trains_keep_them(train, path):
    folder = shared("data/running-times")
    assert -0.5 < most_over_kmh(trip_in(folder / f"trains_{train}.yaml", folder / f"paths_{path}.yaml")) <= 0


def test_the_plan_is_slower_than_the_limit_where_the_brakes_could_not_hold_that(tmp_path):
    # Full service gives 0.8 × 0.30 × 0.27 (V + 100) / (5 V + 100), which is 23 ‰ at 80 km/h.
    trip = run_trip(case_of(tmp_path, [(DIESEL, 2), (LOADED, 40)], line=descent(28, 80), end_m=5000))
    assert most_over_kmh(trip) <= 0
    assert trip.samples["head_m"][-1] == pytest.approx(5000, abs=25)


def test_a_descent_that_no_braking_holds_is_told(tmp_path):
    case = case_of(tmp_path, [(DIESEL, 1), (LOADED | {"brake": "off"}, 40)], line=descent(20, 60))
    with pytest.raises(gorka.RunError, match="The brakes cannot hold the train on the descent"):
        run_trip(case)


@pytest.mark.parametrize("consist", [[(DIESEL, 1)], [({"model": "VL80S"}, 3), (LOADED, 1)]])
@pytest.mark.parametrize("permille", [-30, 3])
def test_a_light_train_crawls_at_the_limit_and_stops(tmp_path, consist, permille):
    line = {"speed_kmh": 5, "gradients": rows("location_m gradient_permille", (0, permille))}
    trip = run_trip(case_of(tmp_path, consist, line=line, end_m=300))
    assert most_over_kmh(trip) <= 0
    assert trip.samples["head_m"][-1] == pytest.approx(300, abs=25)


@pytest.mark.parametrize("by", ["t_s", "location_m"])
@pytest.mark.parametrize(("kmh", "over_kmh"), [(40, (-1, 0)), (50, (9, 13))])
def test_a_record_is_kept_to_the_limit_unless_it_broke_it(tmp_path, by, kmh, over_kmh):
    marks = (0, 60, 300, 400) if by == "t_s" else (0, 350, 3000, 3600)
    speeds = rows(f"{by} speed_kmh", *zip(marks, (0, kmh, kmh, 0), strict=True))
    case = case_of(tmp_path, [(LOCO, 1), (LOADED, 15)], line=descent(18, 40), controls={"speeds": speeds})
    assert over_kmh[0] < most_over_kmh(run_trip(case)) <= over_kmh[1]
