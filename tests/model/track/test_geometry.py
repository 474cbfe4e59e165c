"""Plans and profiles against the formulas of circular and parabolic curves."""

import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from gorka.model.track.compile.station import compile_station
from gorka.model.track.geometry import Path
from gorka.model.track.profile import drop_m, rounded_heights
from gorka.model.track.spec import GradeSpec
from support.track_plans import edge, ladder_hump, least_radius_m, node, station_spec


def bend(angle, radius_m, leg_m=1000):
    end = node("b", leg_m * math.cos(angle), leg_m * math.sin(angle), "buffer_stop")
    nodes = [node("a", -leg_m, 0, "boundary"), end]
    return compile_station(station_spec(nodes, [edge("e", "a", "b", (0, 0, radius_m))]))


@given(st.floats(0.05, 1.8), st.floats(100, 600), st.sampled_from([1, -1]))
def test_a_corner_becomes_an_arc_of_its_radius(angle, radius_m, hand):
    station = bend(hand * angle, radius_m)
    length_m = 2000 - 2 * radius_m * math.tan(angle / 2) + radius_m * angle
    assert station.graph.length_m[0] == pytest.approx(length_m)
    assert least_radius_m(station) == pytest.approx(radius_m)
    middle, heading = Path(station.geometry, [0]).locate(length_m / 2)
    assert math.hypot(*middle[:2]) == pytest.approx(radius_m * (1 / math.cos(angle / 2) - 1), abs=0.002)
    assert heading == pytest.approx(hand * angle / 2)


def test_an_arc_without_room_is_made_sharper():
    assert least_radius_m(bend(math.pi / 2, 500, leg_m=80)) == pytest.approx(80)


def test_a_path_run_backward_passes_the_same_points():
    station = bend(1.0, 300)
    there, back = Path(station.geometry, [0]), Path(station.geometry, [1])
    places = np.linspace(0, there.end_m, 17)
    (xyz, heading), (back_xyz, back_heading) = there.locate(places), back.locate(there.end_m - places)
    assert back_xyz == pytest.approx(xyz)
    assert back_heading - heading == pytest.approx(math.pi)
    assert back.place_of(0, 100) == pytest.approx(there.end_m - 100)


def test_a_vertical_curve_is_a_parabola_of_its_radius():
    # From +10 to -10 per mille at 3000 m: the tangents are 30 m long, and the top is cut by T²/2R.
    heights = rounded_heights([0, 500, 1000], [0, 5, 0], 3000, [400, 470, 485, 500, 530])
    assert heights == pytest.approx([4, 4.7, 4.85 - 15**2 / 6000, 5 - 30**2 / 6000, 4.7])


def test_the_last_gradient_of_a_profile_goes_on():
    profile = [GradeSpec(length_m=50, gradient_permille=40), GradeSpec(length_m=10, gradient_permille=1)]
    assert drop_m(profile, 250, [20, 1050]) == pytest.approx([0.8, 3.0])


@pytest.mark.parametrize("backward", [False, True])
def test_every_route_follows_the_profile_and_rises_at_its_end(backward):
    spec = ladder_hump(4, backward=backward)
    spec.humps[0].profile = [
        GradeSpec(length_m=60, gradient_permille=40),
        GradeSpec(length_m=100, gradient_permille=1),
    ]
    station = compile_station(spec)
    for track in station.humps[0].bowl_tracks:
        path = station.route_path(track)
        z = path.locate([30, 260, path.end_m - 80, path.end_m - 30])[0][:, 2]
        assert z[:2] == pytest.approx([4 - 1.2, 4 - 2.4 - 0.2], abs=1e-3)
        assert (z[3] - z[2]) / 50 == pytest.approx(0.002, abs=1e-5)
