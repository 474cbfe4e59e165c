"""Whole humpings, judged from their recordings."""

from itertools import pairwise

import numpy as np
import pytest

import gorka
from gorka.formats.recording_file import read_recording
from gorka.formats.station_file import load_station, save_station
from gorka.recording.recording import CommandKind, EventKind
from gorka.recording.state.playback import Playback
from gorka.resources import SCENARIOS
from support.drawn_maps import ladder_yard
from support.shared_data import shared
from support.trains import audit, write_train

DEMO = SCENARIOS / "hump-demo.csv"
WEATHERS = [(15, 0), (-25, 5), (30, -5)]
SMALL_YARD = """format: gorka-yard
version: 1
name: Small
receiving: {tracks: 2, length_m: 500}
bowl: {groups: 1, tracks_per_group: 4, length_m: 250}
"""


@pytest.fixture
def run(tmp_path):
    return tmp_path / "run.gorka"


@pytest.fixture
def small_yard(tmp_path):
    (tmp_path / "small.yaml").write_text(SMALL_YARD)
    return tmp_path / "small.yaml"


@pytest.fixture(scope="module")
def gremberg(tmp_path_factory):
    path = tmp_path_factory.mktemp("gremberg") / "gremberg.yaml"
    return path, gorka.import_map(shared("data/maps/gremberg.osm"), path)


def texts(run, kind):
    return [event.text for event in read_recording(run).events if event.kind is kind]


def test_every_wagon_ends_on_the_track_of_its_destination(demo_recording):
    recording = demo_recording
    end = Playback(recording).state_at(recording.duration_s)
    tracks = recording.station.humps[recording.hump].bowl_tracks
    found = {}
    for cut in recording.cuts:
        for number in cut.vehicles:
            assert end.edge[number] in np.array(tracks[cut.track].darts) >> 1
            found.setdefault(recording.vehicles[number].destination, set()).add(cut.track)
    assert all(len(tracks) == 1 for tracks in found.values())
    assert len(set.union(*found.values())) == len(found)
    assert not end.speed_ms.any()


def test_no_switch_moves_under_a_wagon(demo_recording):
    playback, station = Playback(demo_recording), demo_recording.station
    throws = [command for command in demo_recording.commands if command.order is CommandKind.THROW]
    assert len(throws) > 10
    for throw in throws:
        for share in (0, 1):
            state = playback.state_at(throw.time_s + share * station.graph.nodes[throw.subject].throw_s)
            apart_m = np.linalg.norm(state.pivots_m - station.node_xyz_m[throw.subject], axis=2)
            assert apart_m.min() > 4


def test_the_control_learns_each_resistance_without_being_told(demo_recording):
    errors = np.array([cut.estimate - cut.resistance for cut in demo_recording.cuts])
    scatter = np.std([cut.resistance for cut in demo_recording.cuts])
    assert errors.all()
    assert np.sqrt(np.mean(errors**2)) < scatter / 3


def test_a_run_is_a_function_of_its_seed(demo_recording, run):
    digests = [gorka.hump("hump-yard", DEMO, run, standing=0.6, seed=seed)["digest"] for seed in (1, 2)]
    assert digests[0] == demo_recording.summary["digest"] != digests[1]


def test_cuts_reach_the_standing_wagons_gently_in_all_weathers(run):
    results = [
        gorka.hump("hump-yard", DEMO, run, standing=0.6, temperature_c=t, wind_ms=wind, seed=seed)
        for t, wind in WEATHERS
        for seed in range(3)
    ]
    assert np.mean([speed <= 5 for result in results for speed in result["impacts_kmh"]]) >= 0.95
    assert not any(result["misrouted"] or result["stuck"] for result in results)
    assert all(calm["cuts_reached"] >= calm["cuts_to_occupied_tracks"] / 2 for calm in results[:3])


@pytest.mark.parametrize(("index", "weather"), [(0, WEATHERS[0]), (1, WEATHERS[1]), (1, WEATHERS[2])])
def test_the_real_train_passes_the_outside_audit_on_both_humps_of_gremberg(gremberg, run, index, weather):
    station, imported = gremberg
    options = {"hump": imported["humps"][index]["name"], "temperature_c": weather[0], "wind_ms": weather[1]}
    result = gorka.hump(station, shared("data/consists/asoup904_train2632.txt"), run, standing=0.6, **options)
    assert (result["wagons"], result["cuts"], result["misrouted"], result["stuck"]) == (48, 23, 0, [])
    assert result["humping_s"] <= 900
    audited = audit(run)
    assert audited["faults"] == {}
    assert max(audited["impacts_kmh"]) == pytest.approx(max(result["impacts_kmh"]), abs=0.3)


def test_pushing_slows_where_light_and_heavy_single_wagons_follow_too_closely(small_yard, tmp_path, run):
    train = write_train(tmp_path / "t.csv", [("ABCD"[i % 4], 1, 68 * (i % 2)) for i in range(24)])
    spec = load_station(small_yard).spec
    spec.humps[0].speed_ms = 2.3
    save_station(spec, tmp_path / "hurried.yaml")
    result = gorka.hump(tmp_path / "hurried.yaml", train, run, temperature_c=-25, wind_ms=5)
    assert (result["misrouted"], result["stuck"]) == (0, [])
    assert texts(run, EventKind.SLOWED)


def test_destinations_share_a_track_when_there_are_too_few(small_yard, tmp_path, run):
    train = write_train(tmp_path / "t.csv", [(name, 2, 50) for name in "ABCDEF"])
    result = gorka.hump(small_yard, train, run)
    assert (result["wagons_humped"], result["misrouted"]) == (12, 0)
    assert any("6 destinations" in warning and "sorted again" in warning for warning in result["warnings"])


def test_a_full_track_overflows_onto_a_free_one(small_yard, tmp_path, run):
    result = gorka.hump(small_yard, write_train(tmp_path / "t.csv", [("A", 28, 50)]), run)
    assert (result["wagons_humped"], result["stuck"]) == (28, [])
    assert any("no room" in warning for warning in result["warnings"])
    assert len({cut.track for cut in read_recording(run).cuts}) == 2


def test_a_full_bowl_stops_the_work_and_says_why(small_yard, tmp_path, run):
    trains = [write_train(tmp_path / f"{i}.csv", [("A", 26, 50)], 100 * i) for i in range(2)]
    result = gorka.hump(small_yard, trains, run, standing=1, seed=3)
    assert 0 < result["wagons_humped"] < 52
    assert "No bowl track has room" in result["stuck"][0]


def test_two_trains_go_over_one_after_the_other(tmp_path, run):
    trains = [
        write_train(tmp_path / f"{i}.csv", [(name, 3, 50) for name in "ABC"], 100 * i) for i in range(2)
    ]
    result = gorka.hump("hump-yard", trains, run)
    assert (result["wagons_humped"], result["misrouted"], result["stuck"]) == (18, 0, [])
    parted_s = [cut.history[1][0] for cut in read_recording(run).cuts]
    assert all(a < b for a, b in pairwise(parted_s))


def test_a_long_heavy_cut_leaves_the_crest_once_and_stays_off_the_stop_block(tmp_path, run):
    gorka.hump("hump-yard", write_train(tmp_path / "t.csv", [("A", 18, 68), ("B", 18, 68)]), run)
    assert len(texts(run, EventKind.PARTED)) == 2
    assert not texts(run, EventKind.STRUCK_STOP)


def test_a_gale_leaves_wagons_short_and_those_that_it_blows_back_are_secured(tmp_path, run):
    train = write_train(tmp_path / "t.csv", [(f"D{i}", 1, 0) for i in range(12)])
    gorka.hump("hump-yard", train, run, temperature_c=-35, wind_ms=12)
    assert texts(run, EventKind.STOPPED_SHORT)
    assert texts(run, EventKind.ROLLED_BACK)
    assert texts(run, EventKind.SECURED)
    assert not texts(run, EventKind.ACCIDENT)


def test_worn_retarders_give_hard_impacts_that_are_alarms(small_yard, tmp_path, run):
    spec = load_station(small_yard).spec
    for retarder in spec.retarders:
        retarder.energy_height_m /= 10
    save_station(spec, tmp_path / "worn.yaml")
    result = gorka.hump(
        tmp_path / "worn.yaml", write_train(tmp_path / "t.csv", [("A", 1, 68), ("B", 1, 68)] * 2), run
    )
    hard = [speed for speed in result["impacts_kmh"] if speed > 5]
    assert len(texts(run, EventKind.HARD_IMPACT)) == len(hard) > 0


def test_long_cuts_couple_gently_where_the_last_retarder_is_near_the_crest(tmp_path, run):
    """There is little level track to measure them on, and the control must know how little it knows."""
    drawing = ladder_yard(6)
    save_station(drawing.imported(tmp_path, crests=[drawing.degrees(2j)])[0].spec, tmp_path / "ladder.yaml")
    train = write_train(tmp_path / "t.csv", [("ABCDE"[i % 5], 4, 30 * (i % 3)) for i in range(12)])
    results = [gorka.hump(tmp_path / "ladder.yaml", train, run, standing=0.6, seed=seed) for seed in range(5)]
    assert np.mean([speed <= 5 for result in results for speed in result["impacts_kmh"]]) >= 0.95
