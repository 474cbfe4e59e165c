"""Wheel loads and wear follow cargo that is unloaded or that shifts. The answers come from statics."""

from dataclasses import replace

import numpy as np
import pytest

from gorka.recording.handling import OUTSIDE, Flow, Handling, Holder, HolderKind
from gorka.recording.recording import Slip
from gorka.trackstress.mechanics.bed_kernel import ALONG, WHEEL
from gorka.trackstress.mechanics.passage_kernel import CYCLES, MASS
from support.loaded_track import G, loading_of, ore, running, straight

TARE_KG, PIVOTS_M = 24e3, 8.65


def unloaded(recording, from_s, to_s, mass_kg, wagon=0):
    flow = Flow(from_s, to_s, Holder(HolderKind.WAGON, wagon), OUTSIDE, 0, mass_kg, 0)
    return replace(recording, handling=Handling(flows=(flow,)))


def point_near(assessment, x_m):
    return int(np.abs(assessment.bed.points.xyz_m[:, 0] - x_m).argmin())


def test_wheels_and_binding_follow_a_wagon_that_is_unloaded_whichever_way_time_goes():
    wagons = [ore(cargo_across_m=0.2), ore("2")]
    loading = loading_of(unloaded(running(straight(), wagons, 60, for_s=10), 2, 6, 68e3))
    for time_s, cargo_kg in ((3, 51e3), (8, 0), (1, 68e3), (5, 17e3)):
        rows = loading.axles(time_s).rows
        weights_n = np.bincount(rows["vehicle"], rows["vertical_n"].sum(axis=1))
        assert weights_n == pytest.approx([(TARE_KG + cargo_kg) * G, 92e3 * G])
        position, share = loading.position(time_s, 0), cargo_kg / (TARE_KG + cargo_kg)
        assert (position.left_m, position.height_m) == pytest.approx((0.2 * share, 1.13 + 1.17 * share))


def test_a_load_that_shifts_moves_weight_to_one_bogie_and_wears_the_track_from_then_on():
    slip = Slip(0, (100.0, 100.2, 100.4), (0.0, 1.2, 1.5))
    loading = loading_of(replace(running(straight(), [ore()], 30, 1.0, 200), slips=(slip,)))
    assessment, speed_factor = loading.assessment, 1 + 2 * 0.2 * 3.6 / 60
    for time_s, x_m, along_m in ((50, 75, 0.0), (150, 175, 1.5)):
        wheel_n = (92e3 / 2 + 68e3 * along_m / PIVOTS_M) * G / 4 * speed_factor
        assert loading.axles(time_s).rows["vertical_n"][-1] == pytest.approx(wheel_n, 1e-3)
        assert assessment.end.peak[point_near(assessment, x_m), WHEEL] == pytest.approx(wheel_n, 1e-3)
    passed = assessment.end.total[:, CYCLES] > 0
    assert assessment.end.total[passed, CYCLES].max() == 4  # no axle is counted twice where the run is cut


def test_a_wagon_that_is_unloaded_within_a_move_comes_full_and_leaves_empty():
    recording = running(straight(), [ore()], 30, for_s=200)
    (move,) = recording.moves
    # It runs for 70 s, stands for 30 s and then gathers speed.
    going_s = np.maximum(move.time_s - 100, 0)
    place_m = move.place_m + np.minimum(move.time_s, 70) + 0.02 * going_s**2 / 2
    move = replace(move, place_m=place_m, speed_ms=(move.time_s < 70) + 0.02 * going_s)
    assessment = loading_of(unloaded(replace(recording, moves=(move,)), 75, 95, 68e3)).assessment
    before, after = (point_near(assessment, x_m) for x_m in (60, 160))
    assert assessment.end.total[[before, after], MASS] == pytest.approx([92e3, TARE_KG])
    assert assessment.end.peak[after, ALONG] == pytest.approx(TARE_KG * 0.02 / 8, 1e-3)
    assert assessment.done(assessment.conditions[0]).total == pytest.approx(assessment.done().total)


def test_a_wagon_that_is_unloaded_as_it_creeps_is_weighed_at_each_point():
    assessment = loading_of(unloaded(running(straight(), [ore()], 30, 1.0, 200), 0, 200, 60e3)).assessment
    for point in (point_near(assessment, x_m) for x_m in (60, 110, 190)):
        over_s = assessment.bed.points.xyz_m[point, 0] - (30 - 6.96)
        assert assessment.end.total[point, MASS] == pytest.approx(92e3 - 300 * over_s, abs=60)
