"""The design of a hump's profile and retarders."""

from itertools import pairwise

import numpy as np
import pytest

from gorka.model.track.compile.station import compile_station
from gorka.stations.hump.design import equip_hump
from gorka.stations.hump.runners import STEP_M, VERY_BAD, roll
from support.design_runners import faults
from support.track_plans import ladder_hump


def test_a_runner_on_a_long_slope_reaches_the_speed_at_which_the_air_holds_it():
    steps = 4000
    height_m = roll(VERY_BAD, np.full(steps, 0.010 * STEP_M), np.zeros((steps, 1)))[-1, 0]
    drag = 17.8 * 1.36 * 8.5 / (248 * 22)  # N/kN for each (m/s)²
    speed_ms = np.sqrt((10 - 4.9) / drag) - 5
    # Each step takes its resistance at a height half a step's fall too great, which errs to the safe side.
    assert height_m + 0.005 * STEP_M == pytest.approx(speed_ms**2 / (2 * 9.81 / (1 + 1.68 / 22)), rel=1e-3)


@pytest.mark.parametrize(
    "shape",
    [
        {"count": 3},
        {"count": 5, "first_m": 15},
        {"count": 5, "backward": True},
        {"count": 4, "first_m": 120, "piece_m": 4},
        {"count": 6},
        {"count": 10, "frog": 6},
    ],
    ids=str,
)
def test_a_designed_hump_gets_the_bad_runner_in_and_holds_the_good_one(shape):
    station = compile_station(equip_hump(ladder_hump(**shape), 0))
    assert faults(station) == []
    falls = [grade.gradient_permille for grade in station.spec.humps[0].profile[1:]]
    assert all(0 <= upper - lower <= 25 for upper, lower in pairwise(falls))


def test_the_check_finds_a_hump_that_is_too_low_or_too_weakly_braked():
    low, weak = (equip_hump(ladder_hump(5), 0) for _ in range(2))
    low.humps[0].profile[1].gradient_permille /= 2
    for retarder in weak.retarders:
        retarder.energy_height_m /= 2
    assert any("bad runner" in fault for fault in faults(compile_station(low)))
    assert any("good runner" in fault for fault in faults(compile_station(weak)))
