"""A few of the seeds that benchmarks/shifts.py runs."""

import pytest

import gorka
from gorka.sim.simulation import run_shift
from support.shared_data import shared
from support.shift_checks import faults
from support.shift_views import waits
from support.upsets import upset


def check(recording, trains):
    summary = recording.summary
    assert faults(recording) == []
    assert summary["trains_arrived"] == trains
    assert 2 * summary["wagons_departed"] >= summary["wagons_arrived"]


@pytest.mark.parametrize(
    ("station", "trains", "seed"), [("district", 8, 2), ("district", 8, 4), ("marshalling", 15, 0)]
)
def test_a_random_shift_finishes_with_every_wagon_on_the_right_train(random_shift, station, trains, seed):
    check(recording := random_shift(station, trains, 12, seed), trains)
    assert {"wagon", "bay", "mover"} <= {flow.source.kind for flow in recording.handling.flows}


def test_a_random_shift_finishes_on_the_imported_gremberg(random_shift, tmp_path):
    gorka.import_map(shared("data/maps/gremberg.osm"), tmp_path / "gremberg.yaml")
    check(random_shift(tmp_path / "gremberg.yaml", 12, 12), 12)


def test_too_much_traffic_waits_outside_and_does_not_jam(random_shift):
    recording = random_shift("district", 12, 3)
    check(recording, 12)
    assert recording.duration_s > 2 * 3 * 3600
    outside = [log for log in recording.shift.trains if log.due_s and log.entered_s > log.due_s + 1800]
    assert len(outside) >= 3
    assert all(waits(recording, "no_track", log.number) for log in outside)


@pytest.mark.parametrize("seed", range(4))
def test_a_shift_finishes_whatever_the_weather_the_failures_and_the_orders(morning, seed):
    assert faults(run_shift(morning.station, upset(morning, seed))) == []
