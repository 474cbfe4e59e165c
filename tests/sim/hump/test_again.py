"""A recording holds all that it takes to hump its trains again."""

import pytest

from gorka import hump
from gorka.formats.recording_file import read_recording
from gorka.recording.recording import CommandKind
from gorka.resources import SCENARIOS
from gorka.sim.hump.run import again


@pytest.fixture(scope="module")
def first(tmp_path_factory):
    path = tmp_path_factory.mktemp("again") / "run.gorka"
    hump("hump-yard", SCENARIOS / "hump-demo.csv", path, standing=0.3, wind_ms=2, seed=4)
    return read_recording(path)


def test_the_same_inputs_give_the_same_motion(first):
    assert again(first).summary["digest"] == first.summary["digest"]


def test_speed_resistance_and_load_can_be_changed(first):
    wagons = [first.vehicles[index].number for index in first.cuts[0].vehicles]
    changes = {"pushing_ms": 0.9, "resistances": dict.fromkeys(wagons, 0.004)}
    second = again(first, changes, {wagons[0]: 1234.0})
    assert second.cuts[0].resistance == pytest.approx(0.004)
    assert second.cuts[1].resistance == first.cuts[1].resistance
    assert second.vehicles[first.cuts[0].vehicles[0]].cargo_kg == 1234
    assert max(c.value for c in second.commands if c.order is CommandKind.DRIVE) == 0.9
    assert all(0.7 <= grip <= 1.3 for cut in second.cuts for _, grip in cut.grips)
    assert all(cut.grips for cut in second.cuts)
