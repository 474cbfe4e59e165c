"""Fouling points against the distance at which two centre lines are the clearance apart."""

import math

import pytest

from gorka.model.track.compile.station import compile_station
from gorka.model.track.fouling import Fouling, beyond, foul_for_m
from gorka.model.track.geometry import Path
from support.track_plans import edge, node, station_spec

CLEARANCE_M = 4.1


def loop(frog, spacing_m=5.3, clearance_m=CLEARANCE_M):
    """A 1000 m straight between two turnouts of radius 200 m, and a loop beside it."""
    tangent_m = 200 * math.tan(math.atan(1 / frog) / 2)
    aside_m = tangent_m + spacing_m * frog
    west = [(tangent_m, 0, 200), (aside_m, spacing_m, 50)]
    east = [(1000 - x, y, radius) for x, y, radius in west[::-1]]
    nodes = [
        node("w", -100, 0, "boundary"),
        node("a", 0, 0, "turnout", "in-main in-loop"),
        node("b", 1000, 0, "turnout", "out-main out-loop"),
        node("e", 1100, 0, "boundary"),
    ]
    edges = [edge("main", "a", "b"), edge("loop", "a", "b", *west, *east), edge("in", "w", "a")]
    spec = station_spec(nodes, [*edges, edge("out", "b", "e")], fouling_clearance_m=clearance_m)
    return compile_station(spec), tangent_m


def crossing(angle, above_m=None):
    """Two straights of 400 m that cross in their middles, at a diamond or one above the other."""
    x, y = 200 * math.cos(angle), 200 * math.sin(angle)
    nodes = [node("w", -200, 0, "boundary"), node("e", 200, 0, "boundary")]
    nodes += [node(name, k * x, k * y, "boundary", z_m=above_m or 0) for name, k in (("s", -1), ("n", 1))]
    if above_m:
        nodes += [node("x", 0, 0), node("y", 0, 0, z_m=above_m)]
    else:
        nodes += [node("x", 0, 0, "diamond", "west-east south-north")]
    other = "y" if above_m else "x"
    edges = [edge("east", "x", "e"), edge("west", "w", "x"), edge("south", "s", other)]
    return compile_station(station_spec(nodes, [*edges, edge("north", other, "n")]))


@pytest.mark.parametrize("frog", [6, 9, 11])
@pytest.mark.parametrize("clearance_m", [3.5, 4.1])
def test_the_fouling_points_of_a_loop(frog, clearance_m):
    station, tangent_m = loop(frog, clearance_m=clearance_m)
    fouling_m = tangent_m + clearance_m / math.sin(math.atan(1 / frog))
    first_m, last_m = Fouling(station).clear_stretch_m([0])
    # Places are tried a metre apart, and the answer must err to the safe side.
    assert 0 <= first_m - fouling_m <= 1
    assert 0 <= (1000 - last_m) - fouling_m <= 1
    routes = Path(station.geometry, [4, 0]), Path(station.geometry, [4, 2])
    assert foul_for_m(*(beyond(route, 100) for route in routes), clearance_m) == pytest.approx(
        fouling_m, abs=1
    )


def test_the_track_before_a_turnout_is_clear_up_to_the_blades():
    assert Fouling(loop(9)[0]).clear_stretch_m([4]) == (0, 100)


def test_tracks_laid_closer_than_the_clearance_still_have_a_useful_length():
    station, tangent_m = loop(9, spacing_m=4.0)
    assert Fouling(station).clear_stretch_m([0])[0] == pytest.approx(tangent_m + 3.8 * 9, abs=1.5)


def test_tracks_closer_than_a_wagon_is_wide_are_foul_throughout():
    assert Fouling(loop(9, spacing_m=2.5)[0]).clear_stretch_m([0]) is None


@pytest.mark.parametrize("degrees", [6.3, 12, 30, 60, 90])
def test_the_fouling_point_of_a_diamond(degrees):
    first_m, last_m = Fouling(crossing(math.radians(degrees))).clear_stretch_m([0])
    assert 0 <= first_m - CLEARANCE_M / math.sin(math.radians(degrees)) <= 1
    assert last_m == 200


def test_a_flyover_fouls_nothing():
    assert Fouling(crossing(0.2, above_m=7)).clear_stretch_m([0]) == (0, 200)
