"""Finding a hump on a map, and humping over it."""

import numpy as np
import pytest

import gorka
from gorka.resources import SCENARIOS
from support.design_runners import faults
from support.drawn_maps import balloon_yard, ladder_yard


def about_the_hump(summary):
    """These maps have a hump and nothing else, so each is also told that no shift can be worked."""
    return [warning for warning in summary["warnings"] if not warning.startswith("No shift")]


@pytest.mark.parametrize(
    ("drawing", "tracks"),
    [
        (ladder_yard(2), 2),
        (ladder_yard(4, lat=-33.9, lon=-70.6, turned_deg=200), 4),
        (ladder_yard(6, first_m=250), 6),
        (ladder_yard(8, through=True, lat=69, turned_deg=90), 8),
        (balloon_yard(2, length_m=300), 4),
        (balloon_yard(3, lat=0, lon=0, turned_deg=-45), 8),
    ],
)
def test_a_crest_given_beside_the_track_yields_a_hump_that_suits_both_runners(tmp_path, drawing, tracks):
    station, summary = drawing.imported(tmp_path, "map.geojson", crests=[drawing.degrees(4j)])
    (hump,) = station.humps
    assert len(hump.bowl_tracks) == tracks
    assert station.graph.length_of(hump.approach) == pytest.approx(1000, abs=1)
    assert station.node_xyz_m[hump.crests[0], 2] == pytest.approx(
        station.geometry.xyz_m[:, 2].max(), abs=0.01
    )
    assert about_the_hump(summary) == []
    assert faults(station) == []


def test_a_crest_given_past_the_first_switch_is_questioned(tmp_path):
    drawing = balloon_yard(3)
    _, summary = drawing.imported(tmp_path, crests=[drawing.degrees(110 + 5j)])
    assert summary["humps"][0]["bowl_tracks"] == 4
    assert summary["warnings"][0].endswith("it would serve 8.")


def test_a_ladder_too_long_for_a_bad_runner_says_so(tmp_path):
    station, summary = ladder_yard(12).mark(0, "hump_yard").imported(tmp_path)
    found = faults(station)
    assert found
    assert all("bad runner" in fault for fault in found)
    assert any("very bad runner stops short" in line for line in summary["assumptions"])


def test_bowl_tracks_are_numbered_from_the_left_unless_the_map_names_them(tmp_path):
    drawing = ladder_yard(4).mark(0, "hump_yard")
    drawing.lines[1][1]["railway:track_ref"] = "17а"
    station, _ = drawing.imported(tmp_path)
    tracks = station.humps[0].bowl_tracks
    assert [track.name for track in tracks] == ["1", "2", "3", "17а"]
    north_m = [station.node_xyz_m[station.graph.target(track.darts[-1]), 1] for track in tracks]
    assert np.diff(north_m) == pytest.approx(-5.3, abs=0.2)


def test_a_mapped_retarder_keeps_its_place_and_the_others_are_added(tmp_path):
    station, summary = ladder_yard(4).mark(0, "hump_yard").mark(260, "rail_brake").imported(tmp_path)
    *others, last = (station.retarders_on(station.route_path(t)) for t in station.humps[0].bowl_tracks)
    assert (last[-1][0] + last[-1][1]) / 2 == pytest.approx(260, abs=7)
    assert all(station.retarders[zones[-1][2]].position == "bowl" for zones in others)
    assert any("retarders of the map: 1 bowl" in line for line in summary["assumptions"])


def test_a_map_without_a_crest_has_no_hump_and_says_how_to_give_one(tmp_path):
    _, summary = ladder_yard(4).imported(tmp_path)
    assert summary["humps"] == []
    assert "--crest" in summary["warnings"][0]


def test_a_box_that_cuts_approach_and_bowl_leaves_a_hump(tmp_path):
    drawing = balloon_yard(3).mark(0, "hump_yard")
    station, summary = drawing.imported(tmp_path, bbox=drawing.box(-300 - 99j, 700 + 99j))
    assert summary["humps"][0]["bowl_tracks"] == 8
    assert about_the_hump(summary) == ["The approach to hump main is only 300 m long."]
    assert faults(station) == []


def test_a_train_is_humped_over_an_imported_yard(tmp_path):
    balloon_yard(3, length_m=900, approach_m=1300).mark(0, "hump_yard").imported(tmp_path)
    result = gorka.hump(tmp_path / "station.yaml", SCENARIOS / "hump-demo.csv", tmp_path / "run.gorka")
    assert (result["misrouted"], result["stuck"]) == (0, [])
    assert result["humping_s"] > 0
