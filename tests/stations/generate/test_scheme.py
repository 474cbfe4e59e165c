"""Stations generated from a scheme. Their plans are measured from the sampled centre lines alone."""

import re
from collections import Counter
from functools import cache
from itertools import pairwise
from pathlib import Path

import numpy as np
import pytest
import shapely

import gorka
from gorka.formats.station_file import load_station, save_station
from gorka.model.errors import InputError
from gorka.model.track.signals import place_signals
from gorka.resources import STATION_MODELS
from gorka.sim.yard.access import survey
from support.design_runners import faults
from support.folders import DOCS
from support.track_plans import worst_kink_deg

DOC = DOCS / "stations.md"
SMALL = re.findall(r"```yaml\n(format: gorka-scheme.*?)```", DOC.read_text("utf-8"), re.S)[0]
GAUGE_M, CLEARANCE_M = 1.52, 4.1

bundled = cache(load_station)
both = pytest.mark.parametrize("name", ["district", "marshalling"])


def load(folder, text, encoding="utf-8"):
    (folder / "yard.yaml").write_bytes(text.encode(encoding))
    return load_station(folder / "yard.yaml")


def points(station, dart):
    """Return a dart's centre line as complex numbers, about a metre apart."""
    xy = station.geometry.xyz_m[station.geometry.rows(dart >> 1), :2] @ [1, 1j]
    return xy[::-1] if dart & 1 else xy


def line(places):
    return shapely.LineString(np.c_[places.real, places.imag])


def centre_lines(station):
    edges = range(len(station.graph.edges))
    return shapely.simplify([line(points(station, 2 * edge)) for edge in edges], 0.005)


def frog_number(station, node):
    """The frog lies where the two legs are one gauge apart. Its number is the cotangent of their angle."""
    legs = (points(station, dart) for dart in set(node.passes[0]) ^ set(node.passes[1]))
    # A leg that ends before the frog goes straight on.
    one, other = (np.r_[leg, leg[-1] + (leg[-1] - leg[-2]) * np.arange(1, 40)] for leg in legs)
    headings = []
    for leg, beside in ((one, other), (other, one)):
        apart_m = shapely.distance(shapely.points(leg.real, leg.imag)[:60], line(beside[:80]))
        at = np.argmax(apart_m >= GAUGE_M)
        headings.append(leg[at] - leg[at - 1])
    return 1 / np.tan(abs(np.angle(headings[0] / headings[1])))


def with_role(station, role):
    return [track for track in station.tracks if role in track.roles]


def useful_m(station, track, lines):
    """Return the length of a track that is clear of every other."""
    (dart,) = track.darts
    own = points(station, dart)
    others = shapely.STRtree(np.delete(lines, dart >> 1))
    foul = others.query(shapely.points(own.real, own.imag), "dwithin", CLEARANCE_M)[0]
    return np.delete(np.abs(np.diff(own, prepend=own[0])), foul).sum()


@pytest.mark.parametrize(
    ("name", "counts"),
    [
        ("district", {"receiving": 5, "departure": 5, "bowl": 12, "lead": 2, "front": 7, "passenger": 1}),
        ("marshalling", {"receiving": 9, "bowl": 32, "lead": 2, "departure": 8, "transit": 4, "front": 8}),
    ],
)
def test_a_bundled_station_has_its_tracks_and_every_one_can_be_worked(name, counts):
    station = bundled(name)
    assert {role: len(with_role(station, role)) for role in counts} == counts
    access = survey(station, 0)
    assert access.problems == []
    assert access.kicks
    assert access.depot
    assert set(access.receiving) == set(access.departing) == {"West", "East"}


def test_every_cut_at_marshalling_meets_three_braking_positions():
    station = bundled("marshalling")
    for track in station.humps[0].bowl_tracks:
        met = [station.retarders[i].position for _, _, i in station.retarders_on(station.route_path(track))]
        assert list(dict.fromkeys(met)) == ["upper", "group", "bowl"]


@both
def test_the_hump_suits_both_design_runners(name):
    assert faults(bundled(name)) == []


@both
def test_turnouts_have_true_angles(name):
    station, found = bundled(name), Counter()
    graph = station.graph
    descent = {graph.source[dart] for track in station.humps[0].bowl_tracks for dart in track.route[1:]}
    for index, node in enumerate(graph.nodes):
        if node.kind == "turnout":
            number = frog_number(station, node)
            on_main = any(graph.edges[dart >> 1].track in ("I", "II") for dart in node.darts)
            allowed = [6] if index in descent else [11] if on_main else [9, 11]
            # A link's next curve may begin right at the frog.
            assert any(number == pytest.approx(each, rel=0.05) for each in allowed), (node.id, number)
            found[round(number)] += 1
    assert found[6] == len(station.humps[0].bowl_tracks) - 1
    assert found[9] > found[11] > 0


@both
def test_no_curve_is_sharper_than_200_m_and_no_node_has_a_kink(name):
    station = bundled(name)
    for edge in range(len(station.graph.edges)):
        chords = np.diff(points(station, 2 * edge))
        assert np.all(np.abs(np.angle(chords[1:] / chords[:-1])) <= np.abs(chords[1:]) / 199)
    assert worst_kink_deg(station) < 0.05


@both
def test_tracks_meet_only_at_nodes(name):
    station = bundled(name)
    lines, ends = centre_lines(station), station.graph.source.reshape(-1, 2)
    for a, b in shapely.STRtree(lines).query(lines, "dwithin", 1.0).T:
        assert set(ends[a]) & set(ends[b])


def test_tracks_lie_at_the_norm_apart_and_groups_of_the_bowl_wider():
    station = bundled("marshalling")

    def gaps_m(role):
        middles = [points(station, track.darts[0]) for track in with_role(station, role)]
        return [a[len(a) // 2].imag - b[len(b) // 2].imag for a, b in pairwise(middles)]

    assert gaps_m("bowl") == pytest.approx(([5.3] * 7 + [6.5]) * 3 + [5.3] * 7, abs=0.01)
    assert gaps_m("departure") == pytest.approx([5.3] * 7, abs=0.01)


@pytest.mark.parametrize(
    ("role", "asked_m"), [("receiving", 1000), ("departure", 1000), ("bowl", 980), ("front", 220)]
)
def test_the_shortest_track_of_a_yard_is_as_long_as_asked(role, asked_m):
    station = bundled("marshalling")
    lines = centre_lines(station)
    shortest_m = min(useful_m(station, track, lines) for track in with_role(station, role))
    assert asked_m <= shortest_m < asked_m + 30


def test_signals_stand_at_the_entries_and_where_moves_leave_tracks(tmp_path):
    station = load(tmp_path, SMALL)
    signals = {signal.name: signal for signal in place_signals(station)}
    kinds = {name: str(signal.kind) for name, signal in signals.items()}
    assert [name for name in kinds if kinds[name] == "entry"] == ["West", "East"]
    assert {name for name in kinds if kinds[name] == "exit"} == {"1A", "1B", "2A", "2B", "3A", "3B"}
    assert (kinds["11B"], "11A" in kinds) == ("shunting", False)
    lines = centre_lines(station)
    for name in ("1A", "2B", "3A", "11B"):
        signal = signals[name]
        place = line(points(station, signal.dart)).interpolate(signal.along_m)
        nearest_m = shapely.distance(place, np.delete(lines, signal.dart >> 1)).min()
        assert nearest_m == pytest.approx(CLEARANCE_M, abs=0.2)
        assert signal.along_m > station.graph.length_m[signal.dart >> 1] / 2  # it faces out of the track


def test_the_documented_scheme_works_a_shift(tmp_path):
    load(tmp_path, SMALL)
    gorka.traffic(tmp_path / "yard.yaml", tmp_path / "shift.yaml", trains=2, hours=3, seed=1)
    result = gorka.run(tmp_path / "shift.yaml", tmp_path / "shift.gorka")
    assert (result["stuck"], result["trains_arrived"]) == ([], 2)
    assert result["wagons_departed"] > 0


def test_other_spacings_are_kept(tmp_path):
    station = load(tmp_path, SMALL + "track_spacing_m: 7.5\n")
    for role in ("receiving", "bowl"):
        middles = [points(station, track.darts[0]) for track in with_role(station, role)]
        assert np.diff([each[len(each) // 2].imag for each in middles]) == pytest.approx(-7.5, abs=0.01)


def test_a_generated_station_keeps_its_tracks_and_lines_when_saved_in_full(tmp_path):
    station = bundled("district")
    save_station(station.spec, tmp_path / "full.yaml")
    again = load_station(tmp_path / "full.yaml")
    assert (again.tracks, again.lines) == (station.tracks, station.lines)


def test_a_scheme_saved_on_windows_is_the_same_station(tmp_path):
    text = (STATION_MODELS / "district.yaml").read_text("utf-8")
    assert load(tmp_path, text.replace("\n", "\r\n"), "utf-16").spec == bundled("district").spec


@pytest.mark.parametrize(
    ("old", "new", "value", "remedy"),
    [
        ("[Hump lead, Neck]", "[Hump lead, Nek]", "'Nek'", "'Neck'"),
        ("[Hump lead, Neck]", "[Neck, Neck]", "'Neck' twice", "different roads"),
        ("[Hump lead, Neck]", "[Hump lead, Main]", "cross road 'Neck'", "neighbouring roads"),
        ("[Hump lead, Neck]", "[Hump lead]", "[Hump lead]", "missing value"),
        ("- link: [Hump lead, Neck]", "- after_m: 5", "0 of the keys", "exactly one"),
        ("- link: [Hump lead, Neck]", "- lnk: [Hump lead, Neck]", "'lnk'", "'link'"),
        ("- {name: Neck}", "- {name: Spare}\n- {name: Neck}", "'Spare'", "Link it"),
        ("{name: Neck}", "{name: Main}", "'Main'", "Rename"),
        ("trains: both", "trains: north", "'north'", "eastbound"),
        ("trains: both", "trains: both, west_m: 90", "'Main'", "boundaries"),
        ("tracks: 3", "tracks: 30", "30", "at most 16"),
        ("length_m: 650", "length_m: 650 m", "'650 m'", "no unit"),
        ("[receiving, departure]", "[arrival]", "'arrival'", "receiving"),
        ("[receiving, departure]", "[bowl]", "'bowl'", "'hump'"),
        (", west: Neck, east: Neck", "", "no ladder", "'west'"),
        ("west: Neck, east: Neck", "west: Neck, in_line: true", "'in_line'", "both ends"),
        ("west: Neck, east: Neck", "west: Neck, west_switches: [4, 4]", "number 4", "another"),
        ("leads: [Lead]", "leads: [Neck]", "'Neck' goes on into the bowl", "begin each lead"),
        ("name: Small station", "lines: [A, A]\nname: Small station", "'A'", "Rename"),
    ],
)
def test_a_wrong_scheme_is_named_with_its_line_and_remedy(tmp_path, old, new, value, remedy):
    number = SMALL[: SMALL.index(old)].count("\n") + 1
    with pytest.raises(InputError) as caught:
        load(tmp_path, SMALL.replace(old, new, 1))
    assert (Path(caught.value.file).name, caught.value.line) == ("yard.yaml", number)
    assert value in caught.value.problem
    assert remedy in caught.value.remedy
