"""The track's answer to wheels, against published examples, closed forms and a finite-element beam."""

import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.integrate import dblquad

import gorka
from gorka.formats.station_file import load_station
from gorka.model.track.frogs import frogs_of
from gorka.trackstress.ground import Ground, ground_at, path_through
from gorka.trackstress.mechanics.bed_kernel import BALLAST, DEFLECTION, MOMENT, RAIL, SEAT, SLEEPER, SUBGRADE
from gorka.trackstress.mechanics.half_space import under_seat
from gorka.trackstress.mechanics.hertz import contact, wheel_on_rail
from support.loaded_track import BENDING_NM2, G, closed_form, loading_of, ore, running, straight

W3 = {"modulus_mpa": 14, "inertia_cm4": 3690, "section_cm3": 3690 / 9.91, "young_gpa": 200}
WHEEL_N = 92e3 * G / 8
AXLES_M = np.array([-5.25, -3.4, 3.4, 5.25])


def all_sleepers(loading, time_s=0.0):
    """Return the places on a line from x = 0, and the readings over the sleepers themselves."""
    bed = loading.bed
    places_m = 100.0 * bed.sleeper_edge + bed.tables.sleepers["offset_m"]
    return places_m, loading.sleepers(time_s, np.arange(len(places_m)))[:, 2]


@pytest.mark.parametrize(
    ("places_m", "published"), [([0], (5.04, 51.21, 137.54)), ([0, 1.7, 3.4], (7.86, 37.02, 99.42))]
)
def test_the_example_of_boresi_and_schmidt(places_m, published):
    found = gorka.stress([(at_m, 170) for at_m in places_m], **W3)
    assert (found["deflection_mm"], found["moment_knm"], found["rail_stress_mpa"]) == pytest.approx(
        published, 0.002
    )


@given(st.lists(st.tuples(st.floats(-12, 12), st.floats(5, 250)), min_size=1, max_size=12), st.floats(5, 200))
def test_any_wheels_give_the_closed_form(wheels, modulus_mpa):
    places_m, loads_kn = np.array(wheels).T
    at_m = np.r_[places_m, np.arange(-20, 20, 0.004)]
    deflection_m, moment_nm = closed_form(places_m, 1e3 * loads_kn, at_m, 1e6 * modulus_mpa)
    found = gorka.stress(wheels, modulus_mpa=modulus_mpa, inertia_cm4=3540, section_cm3=436)
    assert found["deflection_mm"] == pytest.approx(1e3 * deflection_m.max(), 0.002)
    assert found["rail_stress_mpa"] == pytest.approx(np.abs(moment_nm).max() / 436, 0.002)


def test_contact_pressure_gives_the_published_ellipses():
    crossed = contact(4500, (0.06, 0.13), (0.08, 0.2), math.radians(60), 200e9, 0.29)
    assert crossed.peak_pa == pytest.approx(1596.76e6, 0.04)
    assert crossed.peak_pa == pytest.approx(1642e6, 0.001)  # without the book's rounded coefficients
    assert wheel_on_rail(115e3, 0.475, 0.3) == pytest.approx((7.62e-3, 5.61e-3, 1284e6), 0.002)
    radius_m = (3 * 115e3 * 0.5 / (4 * 210e9 / 1.82)) ** (1 / 3)  # a ball on a plane
    assert wheel_on_rail(115e3, 0.5, 0.5).peak_pa == pytest.approx(
        1.5 * 115e3 / (math.pi * radius_m**2), 1e-4
    )


@pytest.mark.parametrize("front_m", [60, 103.7, 112])
def test_wheels_add_up_across_edges_and_between_uncoupled_wagons(front_m):
    station = straight({"sleeper": "timber", "modulus_mpa": 12})
    groups = [([0], front_m), ([1], front_m - 14.0)]
    places_m, readings = all_sleepers(loading_of(running(station, [ore(), ore("2")], 0, groups=groups)))
    wheels_m = np.r_[front_m - 6.96 + AXLES_M, front_m - 20.96 + AXLES_M]
    deflection_m, moment_nm = closed_form(wheels_m, np.full(8, WHEEL_N), places_m, 12e6)
    moment_nm -= 12e6 * deflection_m * 0.55**2 / 12  # the end moment of a span under its even reaction
    for side in readings.transpose(1, 0, 2):
        assert side[:, DEFLECTION] == pytest.approx(deflection_m, abs=0.001 * deflection_m.max())
        assert side[:, RAIL] == pytest.approx(abs(moment_nm) / 436e-6, abs=0.002 * moment_nm.max() / 436e-6)
        assert side[:, SLEEPER] * 612e-4 == pytest.approx(side[:, SEAT])
        assert side[:, BALLAST] * 2853e-4 == pytest.approx(side[:, SEAT])


@pytest.mark.parametrize(
    "structure",
    [{}, {"spacing_m": 0.7}, {"tracks": ["e1"], "from_m": 1, "sleeper": "timber", "spacing_m": 0.5}],
)
def test_seat_loads_add_up_to_the_wheel_loads(structure):
    _, readings = all_sleepers(loading_of(running(straight(structure), [ore(), ore("2")], 111.3)))
    assert readings[..., SEAT].sum(axis=0) == pytest.approx([8 * WHEEL_N] * 2, 0.01)


def test_no_load_is_lost_or_doubled_in_switches(demo_recording):
    loading = loading_of(demo_recording)
    for time_s in np.linspace(60, 400, 7):
        readings = loading.sleepers(time_s, np.arange(len(loading.bed.sleeper_edge)))
        assert readings[:, 2, :, SEAT].sum() == pytest.approx(
            loading.axles(time_s).rows["vertical_n"].sum(), 0.005
        )


def test_the_stress_over_any_plane_adds_up_to_the_wheel_loads():
    loading = loading_of(running(straight(), [ore(cargo_across_m=0.3)], 107))
    ground = ground_at(loading, 1, 0.0, 0.0)
    across_m = ground.across_m
    stress_pa = ground.stress_pa(ground.readings(0.0))
    carried_n = np.trapezoid(np.trapezoid(stress_pa, ground.along_m, axis=0), across_m, axis=0)
    assert carried_n == pytest.approx(8 * WHEEL_N, 0.02)
    assert across_m[stress_pa[..., 3].max(axis=0).argmax()] == pytest.approx(0.8, abs=0.15)  # the left rail
    assert ground.xyz_m()[:, -1, 0, 1] == pytest.approx(15)


def test_the_subgrade_reading_is_the_field_at_the_foot_of_the_ballast():
    loading = loading_of(running(straight({"ballast_depth_m": 0.4}), [ore(cargo_across_m=-0.2)], 107))
    path = path_through(loading, 3, np.zeros(0, int))  # against the edges
    ground = Ground(loading, path, 100.0, 8.0, np.array([0.7975, -0.7975]), np.array([0.4]))
    readings = ground.readings(0.0)
    shown = np.isin(ground.sleepers_m, ground.along_m)
    stress_pa = ground.stress_pa(readings)[2::4, :, 0]
    assert readings[shown, 2, :, SUBGRADE] == pytest.approx(stress_pa, abs=0.01 * float(stress_pa.max()))
    assert stress_pa[:, 0].max() > 1.3 * stress_pa[:, 1].max()


@pytest.mark.parametrize("place", [(0, 0, 0.3), (0.4, 0.2, 0.5), (-1.0, 0.9, 1.5)])
def test_the_stress_under_a_seat_is_that_of_its_point_loads(place):
    x, y, z = place
    point_pa = lambda v, u: 3 * z**3 / (2 * math.pi * math.hypot(x - u, y - v, z) ** 5) / 0.3  # noqa: E731
    assert under_seat(x, y, z, 0.25, 0.3) == pytest.approx(
        dblquad(point_pa, -0.125, 0.125, -0.6, 0.6)[0], 1e-6
    )


def beam_on_springs(sleepers_m, spring_n_per_m, wheels_m, load_n):
    """Return the deflections, moments and seat loads of Euler-Bernoulli elements on springs."""
    nodes_m = np.unique(np.r_[sleepers_m, wheels_m].round(6))
    stiffness, forces, elements = np.zeros((2 * len(nodes_m),) * 2), np.zeros(2 * len(nodes_m)), []
    for i, h in enumerate(np.diff(nodes_m)):
        scale = np.array([1, h, 1, h])
        shape = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]])
        elements.append(BENDING_NM2 / h**3 * shape * np.outer(scale, scale))
        stiffness[2 * i : 2 * i + 4, 2 * i : 2 * i + 4] += elements[-1]
    sprung = 2 * np.searchsorted(nodes_m, sleepers_m.round(6))
    stiffness[sprung, sprung] += spring_n_per_m
    forces[2 * np.searchsorted(nodes_m, wheels_m.round(6))] = load_n
    moved = np.linalg.solve(stiffness, forces)
    moments_nm = [element[1] @ moved[2 * i : 2 * i + 4] for i, element in enumerate(elements)]
    return moved[::2], np.abs(moments_nm), spring_n_per_m * moved[sprung]


@pytest.mark.parametrize("modulus_mpa", [12, 26.5, 70, 147])
def test_a_finite_element_beam_on_single_sleepers_agrees(modulus_mpa):
    """The greatest values as a wagon rolls over one crib, each by its own method."""
    station, ours, theirs = straight({"modulus_mpa": modulus_mpa}), [], []
    for front_m in 50.01 + np.arange(6) * 0.55 / 6:
        loading = loading_of(running(station, [ore()], front_m))
        places_m, readings = all_sleepers(loading)
        wheels = loading.axles(0.0).readings
        ours.append((readings[..., DEFLECTION].max(), wheels[..., MOMENT].max(), readings[..., SEAT].max()))
        spring = 1e6 * modulus_mpa * (places_m[1] - places_m[0])
        near_m = places_m[abs(places_m - 43) < 18]
        deflection_m, moment_nm, seats_n = beam_on_springs(near_m, spring, front_m - 6.96 + AXLES_M, WHEEL_N)
        theirs.append((deflection_m.max(), moment_nm.max(), seats_n.max()))
    assert np.max(ours, axis=0) == pytest.approx(np.max(theirs, axis=0), 0.05)


def test_every_switch_has_a_frog_on_both_tracks_where_the_rails_cross():
    station = load_station("district")
    crossings = {}
    for frog in frogs_of(station):
        xyz_m, heading = station.geometry.locate(frog.edge, frog.offset_m)
        left = np.array([-np.sin(heading), np.cos(heading)]) * (1 if frog.left else -1)
        crossings.setdefault(frog.node, []).append(xyz_m[:2] + left * station.gauge_m / 2)
    assert set(crossings) == {i for i, node in enumerate(station.graph.nodes) if node.kind.is_switch}
    assert all(len(pair) == 2 and math.dist(*pair) < 0.15 for pair in crossings.values())
