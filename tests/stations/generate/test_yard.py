"""Yards generated from a short description."""

from itertools import pairwise

import pytest

from gorka.formats.station_file import load_station
from gorka.model.track.compile.station import compile_station
from gorka.model.track.fouling import Fouling
from gorka.model.track.graph import reach
from gorka.stations.generate.yard import generate_yard
from gorka.stations.generate.yard_spec import YardSpec
from support.design_runners import faults
from support.track_plans import least_radius_m, worst_kink_deg, worst_pinch_m


@pytest.fixture(scope="module", params=[(1, 2), (1, 8), (3, 5), (8, 8), "hump-yard"], ids=str)
def yard(request):
    """Return the station, and the number and useful length of the bowl tracks asked for."""
    if request.param == "hump-yard":
        return load_station("hump-yard"), 32, 850
    groups, tracks = request.param
    bowl = {"groups": groups, "tracks_per_group": tracks, "length_m": 600}
    spec = YardSpec(name="Test", receiving={"tracks": 3, "length_m": 900}, bowl=bowl)
    return compile_station(generate_yard(spec)), groups * tracks, 600


def test_the_bowl_has_the_tracks_asked_for(yard):
    station, count, length_m = yard
    fouling = Fouling(station)
    stretches = [fouling.clear_stretch_m(track.darts) for track in station.humps[0].bowl_tracks]
    assert len(stretches) == count
    assert length_m <= min(last - first for first, last in stretches) < length_m + 100


def test_the_plan_is_smooth_and_neighbours_keep_apart(yard):
    station = yard[0]
    assert worst_kink_deg(station) < 0.1
    assert least_radius_m(station) > 175
    for one, other in pairwise(station.humps[0].bowl_tracks):
        assert worst_pinch_m(station, one.route, other.route, 4.1) < 0.1


def test_a_train_from_the_line_can_reach_every_track(yard):
    graph = yard[0].graph
    (entry,) = (node.darts for node in graph.nodes if node.kind == "boundary")
    assert {dart >> 1 for dart in reach(graph, entry).distance_m} == set(range(len(graph.edges)))


def test_the_hump_suits_both_design_runners(yard):
    assert faults(yard[0]) == []
