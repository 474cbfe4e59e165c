"""Grains on Pymunk. Whole heaps at the cargoes' angles are in tests/commands and benchmarks/piles.py."""

import math

import numpy as np
import pymunk
import pytest

from gorka.model.stock.cargo import REPOSE_DEG, CargoState, cargoes
from gorka.sim.cargo.bulk.grains import GRAVITY_MS2, Grains, pour
from gorka.sim.cargo.bulk.heap import FRAME_S, GRAIN_M, PourSource, flanks_of, friction_for
from tools.calibrate_grains import frictions_at


@pytest.mark.parametrize(("left_deg", "right_deg"), [(25, 25), (42, 42), (30, 38)])
def test_the_flanks_of_a_drawn_triangle_are_found(left_deg, right_deg):
    x, z = np.random.default_rng(1).uniform((-5, 0), (5, 2), (100_000, 2)).T
    inside = z < 2 - abs(x) * np.tan(np.radians(np.where(x < 0, left_deg, right_deg)))
    left, right = flanks_of(np.column_stack([x, z])[inside])
    assert (left.angle_deg, right.angle_deg) == pytest.approx((left_deg, right_deg), abs=0.3)
    assert right.foot_m == pytest.approx(2 / math.tan(math.radians(right_deg)), abs=GRAIN_M)


def test_a_grain_slides_as_far_as_coulomb_says():
    grains = Grains(0.3, np.random.default_rng(0))
    grains.add_solid(pymunk.Segment(grains.space.static_body, (-1, 0.5), (9, 0.5), 0.5), 0.25)
    grains.add(0, 1 + GRAIN_M, 0, 0)
    for frame in range(100):
        if frame == 20:
            next(iter(grains.space.bodies)).velocity = 3, 0
        grains.advance()
    assert grains.states()[0, 0] == pytest.approx(3**2 / (2 * 0.25 * GRAVITY_MS2), rel=0.02)


@pytest.mark.parametrize("source", PourSource)
def test_every_grain_falls_to_the_ground_and_rests_apart_from_the_others(source):
    heap = pour(0.3, source, 1, grains=200, film=True)
    grains, radii = heap.grains_m, heap.radii_m
    assert len(grains) == 200
    assert heap.duration_s == pytest.approx(len(heap.frames) * FRAME_S)
    assert heap.frames[0].grains_m[:, 1].min(initial=9) > 0.25
    assert grains == pytest.approx(heap.frames[-10].grains_m, abs=0.002)
    gaps = np.linalg.norm(grains - grains[:, None], axis=2) - radii - radii[:, None] + np.eye(200)
    over_ground = grains[:, 1] - radii
    assert min(gaps.min(), over_ground.min()) > -0.05 * GRAIN_M
    below = np.where(grains[:, 1] < grains[:, 1:], gaps, 1).min(axis=1)
    assert np.minimum(below, over_ground).max() < 0.02 * GRAIN_M  # each lies on something
    assert heap.height_m < 1
    assert (grains[:, 0] < 0).sum() == pytest.approx(100, abs=20)


def test_a_seed_gives_one_heap_whether_it_is_filmed_or_not():
    first, again, other = (
        pour(0.3, PourSource.GRAB, seed, grains=100, film=film).grains_m
        for seed, film in ((5, False), (5, True), (6, False))
    )
    assert np.array_equal(first, again)
    assert not np.allclose(first, other, atol=GRAIN_M)


@pytest.mark.parametrize("source", PourSource)
def test_the_calibration_rises_through_the_angles_of_all_cargoes(source):
    assert (np.diff([friction_for(angle, source) for angle in np.linspace(*REPOSE_DEG, 50)]) > 0).all()
    bulk = [cargo.repose_deg for cargo in cargoes() if cargo.state is CargoState.BULK]
    assert REPOSE_DEG[0] <= min(bulk) <= max(bulk) <= REPOSE_DEG[1]


def test_the_calibration_reads_a_known_law_backward_and_does_not_guess_beyond_it():
    frictions = np.linspace(0.1, 0.5, 41)
    found, scatter = frictions_at(np.array([24.0, 36.0]), frictions, 20 + 100 * frictions**2)
    assert (*found, scatter) == pytest.approx((0.2, 0.4, 0), abs=1e-6)
    with pytest.raises(SystemExit):
        frictions_at(np.array([24.0, 46.0]), frictions, 20 + 100 * frictions**2)
