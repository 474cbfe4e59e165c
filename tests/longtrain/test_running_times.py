"""A running time that is offered, or that a message names, is one that the train keeps."""

import re
from dataclasses import replace

import pytest

import gorka
from gorka.formats.longtrain.case_file import read_case
from gorka.longtrain.driving.planning import offered_min
from gorka.longtrain.driving.trips import run_trip
from gorka.longtrain.summary import summary
from gorka.longtrain.trip import Timed
from support.long_trains import LOCO, random_run, rows, write_case


def assert_kept(case, minutes):
    found = summary(run_trip(replace(case, driving=Timed(60 * minutes))))
    assert (found["failure"], found["over_speed_kmh"]) == ("", 0)
    assert found["running_s"] == pytest.approx(60 * minutes, rel=0.005)


def named_min(text):
    return float(re.search(r"needs (\S+) min", str(text))[1])


@pytest.mark.parametrize("name", ["emergency-stop", "run-in"])
def test_the_offer_is_kept(name):
    assert_kept(case := read_case(name), offered_min(case))


def test_a_time_that_is_too_short_is_told_with_one_that_is_kept(tmp_path):
    flat_out = run_trip(case := random_run(tmp_path, 4, end_m=2500))
    with pytest.raises(gorka.RunError, match=r"1\.00 min cannot be met: flat out") as refused:
        run_trip(replace(case, driving=Timed(60)))
    assert_kept(case, least_min := named_min(refused.value))
    assert 60 * least_min <= flat_out.running_s + 6
    # The plan flat out is quicker than its driver, so its time is tried and missed.
    late = summary(run_trip(replace(case, driving=Timed(flat_out.plan.flat_out.running_s))))
    assert named_min(late["failure"]) == least_min


def test_weak_couplers_make_the_time_longer(tmp_path):
    weak = {"model": "gondola", "cargo_t": 66, "tension_kn": 400}
    line = {"speed_kmh": 70, "gradients": rows("location_m gradient_permille", (0, 3))}
    case = read_case(write_case(tmp_path, [(LOCO, 2), (weak, 20)], line=line, end_m=800))
    with pytest.raises(gorka.RunError, match="within the limits of its couplers the train needs") as refused:
        run_trip(replace(case, driving=Timed(60)))
    assert_kept(case, named_min(refused.value))
