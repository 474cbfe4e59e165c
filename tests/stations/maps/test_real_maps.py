"""Real maps, against the figures that come with them."""

from collections import Counter
from functools import cache

import numpy as np
import pytest
import shapely

import gorka
from gorka.formats.maps.importing import import_station
from gorka.formats.station_file import save_station
from gorka.model.track.compile.station import compile_station
from gorka.model.track.graph import reach
from gorka.sim.yard.access import survey
from support.design_runners import faults
from support.shared_data import shared
from support.track_plans import least_radius_m, worst_kink_deg

GREMBERG, YEKATERINBURG = "gremberg.osm", "yekaterinburg-sortirovochny.geojson"
CRESTS = {YEKATERINBURG: [(56.87705, 60.48914), (56.87072, 60.50941)]}


@cache
def imported(name):
    spec, summary = import_station(shared(f"data/maps/{name}"), crests=CRESTS.get(name, ()))
    return compile_station(spec), summary


def kinds(name):
    return Counter(str(node.kind) for node in imported(name)[0].graph.nodes)


@pytest.mark.parametrize(
    ("name", "km", "switches"),
    [
        (GREMBERG, 195.2, 391),
        ("koeln-eifeltor.osm", 104.0, 230),
        (YEKATERINBURG, 351.7, 712),
        ("helsinki.osm.pbf", 16.2, 64),
        ("haldensleben.overpass.json", 12.2, 37),
        ("bad-vilbel.overpass.json", 26.5, 20),
    ],
)
def test_length_switches_and_smoothness(name, km, switches):
    station, summary = imported(name)
    assert summary["track_km"] == pytest.approx(km, rel=0.03)
    assert summary["switches"] == pytest.approx(switches, rel=0.03, abs=3)  # some lack their branch
    assert worst_kink_deg(station) < 0.6
    assert least_radius_m(station) > 60 or any("true curve" in line for line in summary["warnings"])
    geometry = station.geometry
    for edge in range(len(geometry.length_m)):
        rises = np.diff(geometry.xyz_m[geometry.rows(edge), 2]) / geometry.offsets_m(edge)[1]
        assert abs(rises).max() < 0.05


@pytest.mark.parametrize("name", [GREMBERG, YEKATERINBURG])
def test_both_humps_suit_the_design_runners_and_can_be_reached_from_outside(name):
    station, _ = imported(name)
    graph = station.graph
    entries = [node.darts[0] for node in graph.nodes if node.kind == "boundary"]
    assert len(station.humps) == 2
    for index, hump in enumerate(station.humps):
        assert 31 <= len(hump.bowl_tracks) <= 36
        assert len(hump.crests) == 2
        assert hump.approach[-1] in reach(graph, entries).distance_m
        assert faults(station, index) == []


@pytest.mark.parametrize("name", [GREMBERG, YEKATERINBURG])
def test_tracks_that_cross_without_a_node_have_headroom(name):
    station, _ = imported(name)
    geometry, ends = station.geometry, station.graph.source.reshape(-1, 2)
    lines = np.array([shapely.LineString(geometry.xyz_m[geometry.rows(e)]) for e in range(len(ends))])
    headroom_m = []
    for a, b in shapely.STRtree(lines).query(lines, "intersects").T:
        if a < b and not set(ends[a]) & set(ends[b]):
            for point in shapely.get_parts(lines[a].intersection(lines[b])):
                upper, lower = (line.interpolate(line.project(point)).z for line in lines[[a, b]])
                headroom_m.append(abs(upper - lower))
    assert len(headroom_m) >= 10
    assert min(headroom_m) > 6.5


@pytest.mark.parametrize("name", [GREMBERG, YEKATERINBURG])
def test_every_track_that_was_given_a_role_can_do_its_work(name):
    station, summary = imported(name)
    hump = max(station.humps, key=lambda hump: len(hump.bowl_tracks))
    access = survey(station, station.humps.index(hump))
    assert access.problems == []
    assert len(access.bowl) == len(hump.bowl_tracks)
    assert all(len(tracks) >= 4 and min(tracks.values()) > 600 for tracks in access.receiving.values())
    assert min(len(access.receiving), len(access.departing), len(access.hump_tracks)) >= 2
    assert not any("No shift" in line for line in summary["warnings"])


@pytest.mark.parametrize(
    "name", ["koeln-eifeltor.osm", "haldensleben.overpass.json", "bad-vilbel.overpass.json"]
)
def test_a_station_without_a_hump_gets_tracks_for_transit_trains(name):
    station, summary = imported(name)
    assert any(line != onward for line, onward in survey(station, None).transit)
    assert "no hump" in summary["warnings"][-1]


def test_gremberg_works_a_shift_as_imported(tmp_path):
    save_station(imported(GREMBERG)[0].spec, tmp_path / "yard.yaml")
    gorka.traffic(tmp_path / "yard.yaml", tmp_path / "shift.yaml", trains=3, hours=3, seed=0)
    result = gorka.run(tmp_path / "shift.yaml", tmp_path / "shift.gorka")
    assert (result["stuck"], result["trains_arrived"]) == ([], 3)
    assert 2 * result["wagons_departed"] >= result["wagons_arrived"]


def test_slips_and_diamonds_are_those_of_the_map():
    assert (kinds(GREMBERG)["double_slip"], kinds(GREMBERG)["diamond"]) == (29, 11)
    assert kinds("helsinki.osm.pbf")["double_slip"] == 34


def test_helsinki_is_a_terminus_of_19_platform_tracks():
    assert kinds("helsinki.osm.pbf")["buffer_stop"] == 19
