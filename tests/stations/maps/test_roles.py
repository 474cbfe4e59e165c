"""Lines and track roles of imported yards. A bundled station, traced as a map, has the right answers."""

from functools import cache

import numpy as np
import pytest

import gorka
from gorka.formats.recording_file import read_recording
from gorka.formats.station_file import load_station
from gorka.model.errors import InputError
from gorka.model.track.geometry import Path
from gorka.model.track.signals import place_signals
from gorka.sim.yard.access import survey
from support.drawn_maps import Drawing, balloon_yard, traced
from support.shift_checks import faults

bundled = cache(load_station)


def with_role(station, role):
    return [track for track in station.tracks if role in track.roles]


def from_crest(station, xyz_m):
    return (xyz_m - station.node_xyz_m[station.humps[0].crests[0]])[..., :2] @ [1, 1j]


def true_names(station, role, model):
    """Return what the model calls the tracks that were given a role."""
    names = []
    for track in with_role(station, role):
        path = Path(station.geometry, track.darts)
        middle = from_crest(station, path.locate(path.end_m / 2)[0])
        row = np.abs(from_crest(model, model.geometry.xyz_m) - middle).argmin()
        names.append(model.graph.edges[np.searchsorted(model.geometry.first, row, "right") - 1].track)
    return set(names)


def names(station, *roles):
    return {track.name for role in roles for track in with_role(station, role)}


def worked(folder, trains, hours):
    gorka.traffic(folder / "station.yaml", folder / "shift.yaml", trains=trains, hours=hours, seed=1)
    result = gorka.run(folder / "shift.yaml", folder / "shift.gorka")
    assert faults(read_recording(folder / "shift.gorka")) == []
    assert result["trains_arrived"] == trains
    assert 2 * result["wagons_departed"] >= result["wagons_arrived"]


@pytest.fixture(scope="module")
def marshalling(tmp_path_factory):
    return traced(bundled("marshalling")).imported(tmp_path_factory.mktemp("traced"))


def test_the_yards_of_a_traced_station_are_found_again(marshalling):
    station, model = marshalling[0], bundled("marshalling")
    # A yard's running track cannot be told from its neighbours.
    for role, count, *true_roles in [
        ("receiving", 8, "receiving", "running"),
        ("departure", 6, "departure", "running"),
        ("depot", 3, "depot"),
        ("engine", 3, "engine", "depot"),
        ("front", 1, "front"),
        ("lead", 1, "lead"),
    ]:
        found = true_names(station, role, model)
        assert len(found) == count
        assert found <= names(model, *true_roles)
    assert survey(station, 0).problems == []


def test_a_double_line_is_one_line_on_which_trains_keep_right(marshalling):
    station = marshalling[0]
    north_of_exit_m = {}
    for line in station.lines:
        (entry,), (way_out,) = line.entries, line.exits
        north_of_exit_m[line.name] = station.node_xyz_m[entry, 1] - station.node_xyz_m[way_out, 1]
    assert north_of_exit_m == pytest.approx({"West": -5.3, "East": 5.3}, abs=0.1)


def test_lines_roles_and_signals_are_listed_as_assumptions(marshalling):
    station, summary = marshalling
    lines, roles, signals = (
        next(text for text in summary["assumptions"] if text.startswith(start))
        for start in ("Lines", "The roles", "Signals")
    )
    assert "West, with 1 in and 1 out" in lines
    assert all(track.name in roles for track in station.spec.tracks)
    kinds = [signal.kind for signal in place_signals(station)]
    assert f"{kinds.count('exit')} exit and {kinds.count('shunting')} shunting" in signals
    assert station.spec.assumptions == summary["assumptions"]


def test_a_small_yard_shares_its_tracks_and_works_a_shift(tmp_path):
    station, summary = traced(bundled("district"), turned_deg=140).imported(tmp_path)
    assert summary["warnings"] == []
    assert names(station, "receiving") & names(station, "departure") & names(station, "transit")
    worked(tmp_path, trains=2, hours=3)


def test_a_map_need_not_say_which_tracks_are_running_lines(tmp_path):
    station, _ = traced(bundled("district"), tagged=False).imported(tmp_path)
    access = survey(station, 0)
    assert access.problems == []
    assert len(access.receiving) >= 2
    assert len(access.bowl) == 12


def test_a_track_keeps_its_name_on_the_map(tmp_path):
    drawing = Drawing().line(-1500, -500, 500, 1500, usage="main")
    drawing.line(-500, -450 + 5j, 450 + 5j, 500, **{"railway:track_ref": "3а"})
    drawing.line(-500, -450 - 5j, 450 - 5j, 500)
    station, summary = drawing.imported(tmp_path)
    assert {track.name: track.roles for track in station.tracks} == {"3а": {"transit"}, "T1": {"transit"}}
    assert summary["warnings"][-1] == "No shift can break up trains here: the station has no hump."


@pytest.mark.parametrize(
    ("west_m", "east_m", "reason"),
    [
        (-1000, 4000, "on no level track can a train arrive"),
        (-4000, 800, "no engine can reach the far end of the bowl"),
    ],
)
def test_a_box_that_cuts_a_yard_in_two_is_told_why_no_shift_can_be_worked(tmp_path, west_m, east_m, reason):
    drawing = traced(bundled("marshalling"))
    _, summary = drawing.imported(tmp_path, bbox=drawing.box(west_m - 300j, east_m + 300j))
    assert reason in summary["warnings"][-1]
    assert "--bbox" in summary["warnings"][-1]
    with pytest.raises(InputError, match="no shift can be worked"):
        gorka.traffic(tmp_path / "station.yaml", tmp_path / "shift.yaml", trains=2, hours=3)


def test_the_smaller_hump_is_worked_if_the_larger_cannot_be(tmp_path):
    drawing, blind = traced(bundled("district")), balloon_yard(4)
    for places, _ in blind.lines:
        drawing.line(*(place - 900j for place in places))
    station, summary = drawing.mark(-900j, "hump_yard").imported(tmp_path)
    smaller = min(station.humps, key=lambda hump: len(hump.bowl_tracks))
    assert sorted(hump["bowl_tracks"] for hump in summary["humps"]) == [12, 16]
    assert any(f"for a shift at hump {smaller.name}," in text for text in summary["assumptions"])
    assert len(survey(station, station.humps.index(smaller)).bowl) == 12
