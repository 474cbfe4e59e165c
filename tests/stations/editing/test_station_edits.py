import random
from contextlib import suppress
from dataclasses import replace

import numpy as np
import pytest
from scipy.spatial import cKDTree

import gorka
from gorka.formats.recording_file import read_recording
from gorka.formats.scenario.file import load_scenario
from gorka.formats.station_file import from_template, load_station, save_station
from gorka.model.track.compile.station import compile_station
from gorka.model.track.spec import GradeSpec, Role
from gorka.sim.movement.layout import Layout
from gorka.sim.simulation import run_shift
from gorka.stations.editing.cutting import remove_track, split
from gorka.stations.editing.equipment import add_boundary, add_front, add_retarder, with_equipment
from gorka.stations.editing.laying import add_crossover, add_track
from gorka.stations.editing.places import Spot, nearest, spot_of
from gorka.stations.editing.problems import problems
from gorka.stations.editing.profile import ProfileRunners, with_profile
from gorka.stations.editing.tracks import settings_of, with_settings
from gorka.stations.generate.template import Sizes
from support import shift_checks
from support.small_shifts import train, transit, write
from support.station_places import on, spot_on
from support.track_plans import edge, node, station_spec

PORT = [{"name": "Port", "wagons": 4, "line": "East"}]


@pytest.fixture(scope="module")
def district():
    return load_station("district")


def changed(station, track, **keys):
    at = spot_on(station, track).edge
    return with_settings(station, at, replace(settings_of(station, at), **keys))


def worked(tmp_path, station, trains, **keys):
    save_station(station.spec, tmp_path / "own.yaml")
    run = run_shift(*load_scenario(write(tmp_path / "s.yaml", trains, station="own.yaml", hours=1, **keys)))
    assert shift_checks.faults(run) == []
    return run


def two_lines(apart_m=5.3):
    ends = [node(f"{n}{e}", 1000 * e, n * apart_m, "boundary") for n in range(2) for e in range(2)]
    edges = [edge(name, f"{n}0", f"{n}1") for n, name in enumerate(("south", "north"))]
    tracks = [{"name": "N", "roles": ["lead"], "edges": ["north"]}]
    lines = [{"name": "West", "entries": ["00"], "exits": ["00"]}]
    return compile_station(station_spec(ends, edges, tracks=tracks, lines=lines))


@pytest.mark.parametrize("seed", range(4))
def test_parting_edges_moves_no_track(district, seed):
    draws, station, before = random.Random(seed), district, district.geometry
    curved = np.flatnonzero(np.abs(np.diff(before.heading_rad)) > 1e-3).tolist()
    for row in draws.sample(curved, 8):
        with suppress(gorka.InputError):
            station, _ = split(station, nearest(station, before.xyz_m[row]))
    assert len(station.graph.edges) > len(district.graph.edges)
    assert station.graph.length_m.sum() == pytest.approx(district.graph.length_m.sum(), abs=0.01)
    points = station.geometry.xyz_m
    row = cKDTree(before.xyz_m[:, :2]).query(points[:, :2])[1]
    assert np.hypot(*(points - before.xyz_m[row])[:, :2].T).max() < 0.51  # samples are a metre apart
    for old, new in zip(district.tracks, station.tracks, strict=True):
        assert station.graph.length_of(new.darts) == pytest.approx(
            district.graph.length_of(old.darts), abs=0.01
        )
    for old, new in zip(district.retarders, station.retarders, strict=True):
        places = [s.geometry.locate(r.edge, r.start_m)[0] for s, r in ((district, old), (station, new))]
        assert places[0] == pytest.approx(places[1], abs=0.01)


def test_a_crossover_joins_what_could_not_be_reached_and_can_be_removed():
    apart = two_lines()
    assert problems(apart)[0].text == "Track N cannot be reached from any line."
    joined = add_crossover(apart, np.array([300.0, 0]), np.array([310.0, 5.3]))
    assert joined.graph.length_m[-1] == pytest.approx(np.hypot(9 * 5.3, 5.3) + 22.4, abs=1)
    assert sum(each.kind.is_switch for each in joined.graph.nodes) == 2
    assert not [each for each in problems(joined) if each.spot]
    again = remove_track(joined, len(joined.graph.edges) - 1)
    assert again.graph.length_m.sum() == pytest.approx(2000)
    assert problems(again)[0].text == "Track N cannot be reached from any line."


def test_track_is_not_laid_across_other_track_or_too_short():
    with pytest.raises(gorka.InputError, match="run into track N"):
        add_track(two_lines(), np.array([100.0, 0]), np.array([600.0, 20]))
    with pytest.raises(gorka.InputError, match="too short"):
        add_track(two_lines(), np.array([100.0, 0]), np.array([160.0, -6]))


def test_a_new_loop_takes_its_neighbours_roles_and_a_train(district, tmp_path):
    station = add_track(district, on(district, "P1", 0.08), on(district, "P1", 0.92))
    (new,) = {track.name for track in station.tracks} - {track.name for track in district.tracks}
    assert settings_of(station, spot_on(station, new).edge).roles == {Role.PASSENGER}
    station = changed(station, new, name="Новый", roles=frozenset([Role.TRANSIT]), limit_kmh=15)
    assert problems(station) == []
    run = worked(tmp_path, station, [transit(1001, 5, ["East"] * 5, track="Новый")])
    assert run.station.tracks[run.shift.trains[0].track].name == "Новый"
    ways = [move for move in run.moves if spot_on(station, "Новый").edge in move.darts >> 1]
    assert max(abs(move.speed_ms).max() for move in ways) == pytest.approx(15 / 3.6, abs=0.2)


def test_a_new_bowl_track_gathers_the_destination_that_it_is_given(district, tmp_path):
    station = add_track(district, on(district, "22", 0.25), on(district, "22", 0.9))
    new = station.humps[0].bowl_tracks[-1].name
    station = changed(add_retarder(station, spot_on(station, new, 0.17)), new, destinations=("Port",))
    assert station.retarders[-1].position == "bowl"
    run = worked(tmp_path, station, [train(2001, 5, ["Port"] * 4)], formation=PORT)
    assert [station.humps[0].bowl_tracks[cut.reached].name for cut in run.cuts] == [new]
    assert run.summary["wagons_departed"] == 4
    (tmp_path / "c.csv").write_text("number,destination\n60000015,Port\n")
    gorka.hump(tmp_path / "own.yaml", tmp_path / "c.csv", tmp_path / "h.gorka")
    assert read_recording(tmp_path / "h.gorka").cuts[0].reached == 12


def test_what_is_said_of_a_track_follows_its_name_and_goes_with_it(district):
    station = changed(district, "G1", structure={"rail": "R50"}, limit_kmh=10, destinations=("Mill",))
    spec = (station := changed(station, "G1", name="Mill siding")).spec
    assert (spec.speed_limits_kmh, spec.destinations) == ({"Mill siding": 10}, {"Mill siding": ["Mill"]})
    assert (spec.fronts[0].track, spec.track_structure[-1].tracks) == ("Mill siding", ["Mill siding"])
    with pytest.raises(gorka.InputError, match="already a track G2"):
        changed(station, "Mill siding", name="G2")
    spec = remove_track(station, spot_on(station, "Mill siding").edge).spec
    assert (spec.speed_limits_kmh, spec.destinations, len(spec.fronts)) == ({}, {}, 4)
    assert spec.track_structure == district.spec.track_structure


def test_a_bowl_track_can_change_its_role_and_change_back(district):
    aside = changed(district, "22", roles=frozenset([Role.HOLDING]))
    assert len(aside.humps[0].bowl_tracks) == 11
    back = changed(aside, "22", roles=frozenset([Role.BOWL]))
    assert back.geometry.xyz_m == pytest.approx(district.geometry.xyz_m, abs=0.002)
    with pytest.raises(gorka.InputError, match="no cut can roll"):
        changed(district, "P1", roles=frozenset([Role.BOWL]))


def test_a_boundary_cuts_off_the_smaller_side():
    station, end = add_boundary(two_lines(), Spot(0, 700))
    assert station.graph.length_m.sum() == pytest.approx(1700)
    assert station.node_xyz_m[end, 0] == pytest.approx(700)
    assert (station.lines[-1].entries, station.lines[-1].exits) == ((end,), (end,))


def test_a_front_is_placed_where_it_has_room(district):
    bare = with_equipment(district, "fronts", 0, None)
    assert add_front(bare, spot_on(bare, "G1")).spec.fronts[-1].track == "G1"
    with pytest.raises(gorka.InputError, match="has no room"):
        add_front(district, spot_on(district, "2"))


def test_problems_are_found_with_their_places(district):
    assert problems(district) == problems(load_station("marshalling")) == []
    station, _ = add_boundary(district, spot_on(district, "Hump lead", 0.0)._replace(offset_m=530))
    (short,) = [each for each in problems(station) if "is a lead of 420 m" in each.text]
    assert station.graph.edges[short.spot.edge].track == "Hump lead"
    flat = with_profile(district, 0, [GradeSpec(length_m=100, gradient_permille=3)], 1.4)
    assert "stops among the switches" in problems(flat)[0].text
    assert (
        "neither a bowl track nor a front" in problems(changed(district, "P1", destinations=("A",)))[0].text
    )
    spec = two_lines(500).spec
    spec.edges[0].via_m = [[500, 200, 90]]
    sharp = problems(compile_station(spec))[-1]
    assert "a curve of 90 m" in sharp.text
    assert sharp.spot.offset_m == pytest.approx(np.hypot(500, 200), abs=40)


def test_the_runners_follow_the_profile_and_the_crest_rises(district):
    described, runners = district.spec.humps[0], ProfileRunners(district, 0)
    first, *rest = described.profile
    steeper = [
        first,
        GradeSpec(length_m=rest[0].length_m, gradient_permille=rest[0].gradient_permille + 10),
        *rest[1:],
    ]
    rise_m = rest[0].length_m / 100
    before, after = (runners.curves(each, 1.4) for each in (described.profile, steeper))
    gained_m = (after.free_ms[15] ** 2 - before.free_ms[15] ** 2) / (2 * 9.81 / (1 + 1.68 / 100))
    assert gained_m == pytest.approx(rise_m, rel=0.05)
    assert (
        runners.curves(
            [GradeSpec(length_m=20, gradient_permille=20), GradeSpec(length_m=1, gradient_permille=0)], 1.4
        ).bad_stop_m
        < 100
    )
    raised = with_profile(district, 0, steeper, 1.4).node_xyz_m[:, 2] - district.node_xyz_m[:, 2]
    hump = district.humps[0]
    assert raised[[hump.crests[0], district.graph.target(hump.bowl_tracks[0].darts[-1])]] == pytest.approx(
        [rise_m, 0], abs=0.005
    )


@pytest.mark.parametrize("seed", range(3))
def test_any_edits_give_a_station_that_its_file_gives_back(district, tmp_path, seed):
    draws, station, made = random.Random(seed), district, 0
    for _ in range(40):
        row = draws.randrange(len(station.geometry.xyz_m))
        start, spot = station.geometry.xyz_m[row], spot_of(station, row)
        end = np.add(start, (draws.uniform(-500, 500), draws.choice([0, 6, -6, 20]), 0))
        edits = (
            lambda s: add_track(s, start, end),  # noqa: B023
            lambda s: add_crossover(s, start, end),  # noqa: B023
            lambda s: remove_track(s, spot.edge),  # noqa: B023
            lambda s: add_boundary(s, spot)[0],  # noqa: B023
            lambda s: add_retarder(s, spot),  # noqa: B023
            lambda s: add_front(s, spot),  # noqa: B023
        )
        with suppress(gorka.InputError):
            station, made = draws.choice(edits)(station), made + 1
    assert made >= 8
    assert all(each.text for each in problems(station))
    save_station(station.spec, tmp_path / "s.yaml")
    assert load_station(tmp_path / "s.yaml").spec == station.spec


@pytest.mark.parametrize(
    ("template", "sizes"),
    [("district", Sizes(3, 1, 600, 1, 4, 500)), ("marshalling", Sizes(12, 3, 1200, 3, 5, 1100))],
)
def test_a_template_has_the_tracks_that_were_asked_for_and_works(tmp_path, template, sizes):
    layout = Layout(station := from_template(template, "Own", sizes), 0)
    receiving, bowl = layout.with_role(Role.RECEIVING), layout.with_role(Role.BOWL)
    assert (len(receiving), len(bowl)) == (sizes.receiving, sizes.groups * sizes.tracks_per_group)
    assert sizes.train_m <= min(each.useful_m for each in receiving) < sizes.train_m + 60
    assert problems(station) == []
    save_station(station.spec, tmp_path / "own.yaml")
    gorka.traffic(tmp_path / "own.yaml", tmp_path / "s.yaml", trains=3, hours=2, seed=4)
    assert shift_checks.faults(run_shift(*load_scenario(tmp_path / "s.yaml"))) == []
