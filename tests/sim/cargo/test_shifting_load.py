"""A piece load against closed forms. The wagon's speed is given, and falls by `change_ms` at 1 s."""

import math

import numpy as np
import pytest

from gorka.model.stock.piece_load import Mishap
from gorka.model.stock.vehicle import Kind
from gorka.physics.draft_gear import cushioned
from gorka.sim.cargo.shifting_load import ShiftingLoad
from support.struck_loads import CARGO_KG, carrier
from support.worlds import G

SUDDEN_S = 0.002
TALL = {"load_length_m": 1.0, "load_height_m": 3.0, "friction": 1.0}


def ride(wagon, time_s, speed_ms):
    """Return the last place along, up and tilt, all samples, and the mishaps."""
    corners = cushioned(np.array(time_s, float), np.array(speed_ms, float), wagon.load.draft_gear_s)
    spells = list(ShiftingLoad(wagon).ride(*corners))
    samples = np.array([(0, 0, 0, 0), *(sample for spell in spells for sample in spell.samples)])[:, 1:]
    return samples[-1], samples, [mishap for spell in spells for _, mishap in spell.mishaps]


def struck(wagon, change_ms):
    return ride(wagon, [0, 1, 1, 9], [change_ms, change_ms, 0, 0])


@pytest.mark.parametrize("friction", [0.2, 0.4, 0.55])
@pytest.mark.parametrize("change_ms", [0.7, 5 / 3.6, -9 / 3.6])
def test_a_free_block_slides_as_far_as_its_energy_lasts(change_ms, friction):
    textbook_m = change_ms * abs(change_ms) / (2 * friction * G)
    sudden, cushioned = (carrier(friction=friction, draft_gear_s=pulse_s) for pulse_s in (SUDDEN_S, 0.1))
    assert struck(sudden, change_ms)[0][0] == pytest.approx(textbook_m, rel=0.02)
    # During a pulse the wagon itself goes on by half its length times the change.
    assert struck(cushioned, change_ms)[0][0] == pytest.approx(textbook_m - change_ms * 0.1 / 2, rel=0.01)


def test_braking_moves_it_only_beyond_friction_and_alike_at_any_sampling():
    wagon = carrier(friction=0.2)
    assert len(ride(wagon, [0, 2], [4 * 0.98 * 0.1 * G, 0])[1]) == 1  # and nothing was stepped
    for count in (2, 11, 41):
        along_m = ride(wagon, np.linspace(0, 2, count), np.linspace(5, 0, count))[0][0]
        assert along_m == pytest.approx(5**2 / (2 * 0.2 * G) - 5**2 / (2 * 2.5), rel=0.005)


def test_a_steady_push_lifts_its_edge_at_the_ratio_of_length_to_height():
    tilts = [ride(carrier(**TALL), [0, 4], [4 * share * G / 3, 0])[0][2] for share in (0.98, 1.02)]
    assert tilts == pytest.approx([0, -math.pi / 2], abs=1e-3)


def test_a_pulse_overturns_it_as_housner_found():
    """His rectangular pulse: cosh(p t) = 1 + 1 / (2 k (k - 1)), with k the push over that which lifts it."""
    slender = TALL | {"load_length_m": 0.4}
    angle, rate = math.atan(0.4 / 3), math.sqrt(3 * G / (2 * math.hypot(0.4, 3)))
    least_s = math.acosh(1 + 1 / (2 * 3 * 2)) / rate
    stays, falls = (
        struck(carrier(**slender, draft_gear_s=pulse_s), 3 * angle * G * pulse_s)
        for pulse_s in (0.97 * least_s, 1.03 * least_s)
    )
    assert stays[0][2] == pytest.approx(0, abs=1e-3)
    assert stays[1][:, 2].min() < -angle / 2
    assert falls[0][1:] == pytest.approx([0.2, -math.pi / 2], abs=1e-3)
    assert (Mishap.TIPPED in stays[2], Mishap.TIPPED in falls[2]) == (False, True)


def lashed_work_j(along_m, friction, force_n, height_m=2.2):
    """The lashing's force times its stretch, and friction under the weight and the lashing's pull."""
    up_m, from_m = height_m / 2, height_m / 2 * math.sqrt(3)
    stretch_m = math.hypot(from_m + along_m, up_m) - height_m
    pressed_m = up_m * (math.asinh((from_m + along_m) / up_m) - math.asinh(from_m / up_m))
    return force_n * stretch_m + friction * (CARGO_KG * G * along_m + force_n * pressed_m)


def test_lashings_take_their_force_times_their_stretch_and_then_break():
    wagon = carrier(friction=0.3, lashings=2, lashing_kn=60, draft_gear_s=SUDDEN_S)
    breaking_m = math.sqrt((2.2 + 0.12) ** 2 - 1.1**2) - 1.1 * math.sqrt(3)
    breaking_j = lashed_work_j(breaking_m, 0.3, 120e3)
    for share in (0.3, 0.96):
        last, _, mishaps = struck(wagon, math.sqrt(2 * share * breaking_j / CARGO_KG))
        assert (lashed_work_j(last[0], 0.3, 120e3), mishaps) == (
            pytest.approx(share * breaking_j, rel=0.03),
            [],
        )
    assert struck(wagon, -math.sqrt(2 * 1.04 * breaking_j / CARGO_KG))[2] == [Mishap.BROKE_BACK]
    last, _, mishaps = struck(wagon, math.sqrt(2 * 2 * breaking_j / CARGO_KG))
    assert last[0] == pytest.approx(breaking_m + breaking_j / (0.3 * CARGO_KG * G), rel=0.03)
    assert mishaps == [Mishap.BROKE_FORWARD, Mishap.TOO_FAR]


def test_it_stays_where_it_ends_and_a_stretched_lashing_is_slack():
    wagon = carrier(lashings=2, draft_gear_s=SUDDEN_S)
    once_m = struck(wagon, 1.0)[0][0]
    twice_m = ride(wagon, [0, 1, 1, 5, 5, 9], [1, 1, 0, 0, 0.5, 0.5])[0][0]
    assert once_m - twice_m == pytest.approx(0.5**2 / (2 * 0.45 * G), rel=0.03)


def test_the_end_wall_stops_it_and_damages_it():
    wagon = carrier(kind=Kind.GONDOLA, load_length_m=12.32, friction=0.3)
    last, _, mishaps = struck(wagon, 2.5)
    assert (last[0], mishaps) == (pytest.approx(0.2, abs=0.003), [Mishap.STRUCK_END])


def test_a_load_that_trips_over_the_end_board_stays_on_its_flat():
    wagon = carrier(**TALL | {"friction": 0.02})
    _, samples, mishaps = struck(wagon, 5.0)
    along_m, _, tilt_rad = samples[np.abs(samples[:, 2]).argmax()]
    assert Mishap.STRUCK_END in mishaps
    # It leans out until its upper corner is above the coupler.
    corner_m = along_m + 0.5 * math.cos(tilt_rad) + 1.5 * abs(math.sin(tilt_rad))
    assert corner_m == pytest.approx(wagon.length_m / 2, abs=0.03)
