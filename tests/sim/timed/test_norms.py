"""Norm-timed moves, and durations."""

import numpy as np
import pytest
from scipy import stats

import gorka
from gorka.model.scenario import Distribution, Duration, Formula
from gorka.sim.durations import drawn, mean_s
from gorka.sim.movement.driver import SLOWING_MS2
from gorka.sim.timed.mover import timing


def test_a_long_half_run_takes_the_time_of_its_trapezium():
    seconds, end_ms = timing(2000, 0, 10, 0, 0.1)
    assert seconds(2000) == pytest.approx(2000 / 10 + 10 / (2 * 0.1) + 10 / (2 * SLOWING_MS2))
    assert (seconds(125), seconds(600), end_ms) == pytest.approx((50, 110, 0))


def test_a_short_half_run_never_reaches_its_limit():
    seconds, _ = timing(50, 0, 10, 0, 0.1)
    assert seconds(50) == pytest.approx((2 * 50 * (1 / 0.1 + 1 / SLOWING_MS2)) ** 0.5)


@pytest.mark.parametrize(
    ("formula", "minutes"),
    [(Formula.SECURING, 3.32), (Formula.INSPECTION, 25.65), (Formula.UNSECURING, 3.08)],
)
def test_a_fitted_formula_gives_its_published_value_and_stays_sensible(formula, minutes):
    times_s = [mean_s(Duration(formula=formula), wagons, 0) for wagons in range(1, 101)]
    assert times_s[49] / 60 == pytest.approx(minutes, abs=0.01)
    assert 0 < times_s[0] < times_s[24] < times_s[56] < times_s[99] < 2 * times_s[56]


@pytest.mark.parametrize(
    ("distribution", "law"),
    [
        (Distribution.GAMMA, stats.gamma(1 / 0.09, scale=0.9)),
        (Distribution.NORMAL, stats.norm(10, 3)),
        (Distribution.LOGNORMAL, stats.lognorm(np.log(1.09) ** 0.5, scale=10 / 1.09**0.5)),
        (Distribution.UNIFORM, stats.uniform(10 - 27**0.5, 2 * 27**0.5)),
        (Distribution.EXPONENTIAL, stats.expon(scale=10)),
    ],
)
def test_durations_follow_the_chosen_distribution(distribution, law):
    random = np.random.default_rng(1)
    assert law.mean() == pytest.approx(10)
    assert stats.kstest([drawn(random, distribution, 10, 0.3) for _ in range(3000)], law.cdf).pvalue > 0.01


def test_the_norms_keep_wagons_as_long_as_the_physics_does(shift_path):
    found = gorka.verify(shift_path)
    dwell = found["wagon_dwell_min"]
    assert dwell["norms"] == pytest.approx(dwell["physics"], rel=0.1)
    assert dwell["norms"] != dwell["physics"]
    assert found["agrees"]
