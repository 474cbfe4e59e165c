"""`gorka pile`. benchmarks/piles.py pours many more heaps."""

import json

import numpy as np
import pytest

from support.heap_fits import fits

ONE_HEAP_DEG = 3.5  # three times the scatter between seeds


def test_granite_heaps_in_a_clean_triangle_at_its_angle(command):
    status, printed, error = command("pile", "--cargo", "crushed-granite", "--seed", 1, "--json")
    heap = json.loads(printed)
    assert (status, error, heap["cargo"]) == (0, "", "crushed granite")
    angles = [heap["angle_deg"], *fits(heap["grains"])]
    assert angles == pytest.approx([38] * 4, abs=ONE_HEAP_DEG)
    assert np.mean(angles) == pytest.approx(38, abs=2)
    x, z = np.array(heap["grains"]).T
    assert 0 < z.min() < 0.04
    assert abs(x.mean()) < 0.1
    assert np.diff(np.sort(x)).max() < 0.2  # no strays


@pytest.mark.parametrize(
    ("options", "words"),
    [
        (["--cargo", "moonrock"], "'moonrock' is not in the catalogue. Give its angle of repose, or choose"),
        (["--cargo", "timber", "--repose", 30], "'timber' is not bulk"),
        (["--cargo", "sand", "--repose", 42.5], "42.5 degrees. Give a value from 25 to 42"),
        (["--cargo", "sand", "--repose", 0], "is 0 degrees"),
        (["--cargo", "sand", "--repose", "nan"], "is nan degrees"),
        (["--cargo", "sand", "--source", "shovel"], "'shovel'. Give chute, grab or hatch"),
        (["--cargo", "sand", "--seed", -1], "the seed is -1"),
    ],
)
def test_bad_input_is_refused(command, options, words):
    status, printed, error = command("pile", *options, "--json")
    assert (status, printed) == (2, "")
    assert words in error


def test_a_cargo_of_ones_own_is_poured_at_the_given_angle(command):
    status, printed, error = command("pile", "--cargo", "salt", "--repose", 26.5, "--source", "grab")
    assert status == 0
    assert "'salt' is not in the catalogue" in error
    assert float(printed.split("Measured")[1].split("°")[0]) == pytest.approx(26.5, abs=ONE_HEAP_DEG)
