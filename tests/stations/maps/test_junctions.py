"""What the import makes of the places where tracks meet, cross and end."""

from collections import Counter

import numpy as np
import pytest

from gorka.model.track.fouling import Fouling
from gorka.model.track.graph import reach
from support.drawn_maps import Drawing
from support.track_plans import least_radius_m, worst_kink_deg


def kinds(station):
    return Counter(str(node.kind) for node in station.graph.nodes if node.kind != "joint")


def journeys(station, **ends):
    """Return the pairs of named track ends that a train can run between without reversing."""
    graph = station.graph
    tips = [index for index, node in enumerate(graph.nodes) if len(node.darts) == 1]
    places = station.node_xyz_m[tips, :2] @ [1, 1j]
    # The station's origin is the middle of the map.
    given = np.array(list(ends.values()))
    middle = complex(given.real.min() + given.real.max(), given.imag.min() + given.imag.max()) / 2
    names = {tips[np.argmin(abs(places + middle - at))]: name for name, at in ends.items()}
    assert len(names) == len(tips)
    found = {
        (names[tip], names[graph.target(dart)])
        for tip in tips
        for dart in reach(graph, graph.nodes[tip].darts).distance_m
        if graph.target(dart) in names
    }
    assert found == {pair[::-1] for pair in found}
    return " ".join(sorted("".join(pair) for pair in found if pair[0] < pair[1]))


def cross(slope):
    ends = {"a": -300, "b": 300, "c": -300 - 300j * slope, "d": 300 + 300j * slope}
    return Drawing().line(-300, 0, 300).line(ends["c"], 0, ends["d"]), ends


def test_a_turnout_joins_its_trunk_to_each_leg_but_not_the_legs(tmp_path):
    station, summary = Drawing().line(-300, 0, 300).line(0, 270 + 30j).imported(tmp_path)
    assert journeys(station, a=-300, b=300, c=270 + 30j) == "ab ac"
    assert summary["switches"] == 1
    assert worst_kink_deg(station) < 0.2
    assert least_radius_m(station) > 140


def test_a_three_way_turnout(tmp_path):
    station, _ = Drawing().line(-300, 0, 300).line(0, 270 + 30j).line(0, 270 - 30j).imported(tmp_path)
    assert journeys(station, a=-300, b=300, c=270 + 30j, d=270 - 30j) == "ab ac ad"
    assert kinds(station)["turnout"] == 1


@pytest.mark.parametrize(
    ("slope", "tags", "kind", "expected"),
    [
        (1 / 9, {"kind": "railway_crossing"}, "diamond", ["ab cd"]),
        (1 / 9, {"kind": "switch", "railway:switch": "double_slip"}, "double_slip", ["ab ad bc cd"]),
        (1 / 9, {"kind": "switch", "railway:switch": "single_slip"}, "single_slip", ["ab ad cd", "ab bc cd"]),
        (1 / 9, None, "double_slip", ["ab ad bc cd"]),
        (1 / 3, None, "diamond", ["ab cd"]),
    ],
)
def test_the_passes_of_a_crossing(tmp_path, slope, tags, kind, expected):
    drawing, ends = cross(slope)
    station, _ = (drawing.mark(0, **tags) if tags else drawing).imported(tmp_path)
    assert kinds(station)[kind] == 1
    assert journeys(station, **ends) in expected
    assert worst_kink_deg(station) < 0.2


@pytest.mark.parametrize("middle", [[], [0]], ids=["no common node", "common node"])
def test_the_middle_of_a_scissors_crossover_is_a_diamond(tmp_path, middle):
    drawing = Drawing()
    for y in (2.65j, -2.65j):
        drawing.line(-300 + y, -24 + y, 24 + y, 300 + y).line(-24 + y, *middle, 24 - y)
    station, _ = drawing.imported(tmp_path)
    assert (kinds(station)["turnout"], kinds(station)["diamond"]) == (4, 1)
    assert journeys(station, a=-300 + 2.65j, b=300 + 2.65j, c=-300 - 2.65j, d=300 - 2.65j) == "ab ad bc cd"


@pytest.mark.parametrize(
    ("tags", "sign"), [({"bridge": "yes", "layer": "1"}, 1), ({"tunnel": "yes"}, -1), ({}, None)]
)
def test_tracks_that_cross_without_meeting_are_parted_in_height(tmp_path, tags, sign):
    drawing = Drawing().line(-1500, 1500).line(-1500j, -20j).line(-20j, 20j, **tags).line(20j, 1500j)
    station, _ = drawing.imported(tmp_path)
    assert journeys(station, a=-1500, b=1500, c=-1500j, d=1500j) == "ab cd"
    xyz, heading = station.geometry.xyz_m, station.geometry.heading_rad
    near, northward = np.hypot(*xyz[:, :2].T) < 2, abs(np.sin(heading)) > 0.5
    above_m = xyz[near & northward, 2].mean() - xyz[near & ~northward, 2].mean()
    assert 6.95 < (above_m * sign if sign else abs(above_m)) < 7.5
    for edge in range(len(station.graph.edges)):
        rises = np.diff(xyz[station.geometry.rows(edge), 2]) / station.geometry.offsets_m(edge)[1]
        assert abs(rises).max() <= 0.0125


def test_a_track_drawn_almost_onto_another_is_joined(tmp_path):
    station, summary = Drawing().line(-300, 300).line(0.4j, 270 + 30j).imported(tmp_path)
    assert journeys(station, a=-300, b=300, c=270 + 30j) == "ab ac"
    assert any("Joined 1 track end" in line for line in summary["assumptions"])


def test_a_track_that_meets_at_a_right_angle_is_left_apart(tmp_path):
    _, summary = Drawing().line(-300, 0, 300).line(0, 200j).imported(tmp_path)
    assert summary["switches"] == 0
    assert any("too sharply" in line for line in summary["warnings"])


def test_an_imported_loop_has_the_useful_length_of_its_drawing(tmp_path):
    drawing = Drawing().line(-200, 0, 900, 1100).line(0, 47.7 + 5.3j, 852.3 + 5.3j, 900)
    station, _ = drawing.imported(tmp_path)
    for edge in np.argsort(station.graph.length_m)[-2:]:
        first_m, last_m = Fouling(station).clear_stretch_m([2 * edge])
        # A turnout fouls longer than the drawn kink, and no longer than one whose curve begins at the node.
        assert 4.1 * 9 < (900 - (last_m - first_m)) / 2 < 4.1 * 9 + 200 / 18


def test_a_running_line_ends_at_boundaries_and_a_siding_at_a_buffer_stop(tmp_path):
    drawing = Drawing().line(-900, 0, 900, usage="main").line(0, 45 + 5j, 900 + 5j, service="siding")
    assert kinds(drawing.imported(tmp_path)[0]) == {"turnout": 1, "boundary": 2, "buffer_stop": 1}
    drawing.mark(900, "buffer_stop")
    assert kinds(drawing.imported(tmp_path)[0]) == {"turnout": 1, "boundary": 1, "buffer_stop": 2}


def test_a_siding_cut_by_the_box_ends_at_a_boundary(tmp_path):
    drawing = Drawing().line(-900, 0, 900, usage="main").line(0, 45 + 5j, 700 + 5j, service="siding")
    station, summary = drawing.imported(tmp_path, bbox=drawing.box(-400 - 50j, 400 + 50j))
    assert kinds(station) == {"turnout": 1, "boundary": 3}
    assert summary["track_km"] == pytest.approx(1.2, abs=0.002)


def test_the_platform_tracks_of_a_terminus_end_at_buffer_stops(tmp_path):
    drawing = Drawing().line(-900, 0, 400, usage="main")
    drawing.line(0, 54 + 6j, 400 + 6j, usage="main").line(0, 54 - 6j, 400 - 6j, usage="main")
    drawing.bounds = drawing.box(-800 - 300j, 800 + 300j)
    assert kinds(drawing.imported(tmp_path)[0]) == {"turnout": 1, "boundary": 1, "buffer_stop": 3}


def test_an_untagged_line_of_four_tracks_leads_away(tmp_path):
    drawing = Drawing()
    for y in range(4):
        drawing.line(-2000 + 5j * y, 2000 + 5j * y)
    assert kinds(drawing.imported(tmp_path)[0]) == {"boundary": 8}


def test_a_ring_has_no_end(tmp_path):
    drawing = Drawing().line(*(300 * np.exp(2j * np.pi * (np.arange(49) % 48) / 48)))
    station, summary = drawing.imported(tmp_path)
    assert not kinds(station)
    assert summary["track_km"] == pytest.approx(2 * np.pi * 0.3, rel=0.005)
