"""No cut strikes hard: behind a long one, in a tail wind, or where a wagon needs care."""

import math
from dataclasses import replace

import pytest

import gorka
from gorka.formats.kinds import station_in
from gorka.model.stock.catalogue import wagon
from gorka.model.stock.vehicle import Consist, Kind
from gorka.recording.recording import CommandKind, EventKind
from gorka.sim.hump.run import HumpRun, run_hump
from gorka.sim.hump.setup import Conditions
from support import small_shifts
from support.lumpy_trains import hump_lumpy_train
from support.trains import audit


@pytest.fixture(scope="module")
def yard():
    return station_in("hump-yard")


def kinds(recording):
    return [event.kind for event in recording.events]


def gondolas(destinations, cargo_t=0, **fields):
    return tuple(
        wagon(Kind.GONDOLA, str(index), cargo_kg=1e3 * cargo_t, destination=name, **fields)
        for index, name in enumerate(destinations)
    )


@pytest.mark.parametrize("seed", [20, 22, 43, 59])
def test_a_cut_is_held_back_from_a_slow_one_that_fills_the_head_of_its_track(yard, seed):
    """In each of these trains, a cut that is pushed on at full speed strikes another at over 7 km/h."""
    recording = hump_lumpy_train(yard, seed)
    assert recording.summary["hardest_impact_kmh"] <= 5
    assert (recording.summary["misrouted"], recording.summary["stuck"]) == (0, [])
    assert EventKind.SLOWED in kinds(recording)
    assert EventKind.SKATED not in kinds(recording)


def test_a_long_cut_that_waits_at_the_first_switch_is_sent_only_where_that_lies(yard):
    recording = hump_lumpy_train(yard, 11810)
    assert {EventKind.HELD, EventKind.TRACK_FULL} <= set(kinds(recording))
    assert (recording.summary["misrouted"], recording.summary["stuck"]) == (0, [])


def test_a_shift_with_two_long_cuts_for_one_track_reports_the_hardest_impact_that_an_audit_sees(tmp_path):
    wagons = ["Mine", *["Port"] * 9, "Mine", *["Port"] * 10]
    path = small_shifts.write(
        tmp_path / "shift.yaml",
        [small_shifts.train("2001", 1, wagons)],
        station="marshalling",
        hours=1,
        engines=[{"name": "H", "track": "E1", "units": 2}],
        formation=[
            {"name": name, "wagons": 50, "line": "East", "tracks": [track]}
            for name, track in (("Port", "36"), ("Mine", "14"))
        ],
    )
    path.write_text(path.read_text().replace("cargo_t: 36", "cargo_t: 0"))
    result = gorka.run(path, tmp_path / "run.gorka", seed=2)
    assert (result["wagons_humped"], result["impacts_over_5_kmh"]) == (21, 0)
    assert 0 < result["hardest_impact_kmh"] <= 5
    seen_kmh = max(audit(tmp_path / "run.gorka")["impacts_kmh"])
    assert result["hardest_impact_kmh"] == pytest.approx(seen_kmh, abs=0.4)


def good_runner(yard, **changes):
    """Return a humping of one wagon whose resistance is 0.3 N/kN, on 700 m of track that falls at 0.6 ‰."""
    track = yard.humps[0].bowl_tracks[0].name
    conditions = Conditions(resistances={"0": 3e-4}, tracks={"A": track}, free_m={track: 700}, **changes)
    return HumpRun(yard, 0, [Consist("t", gondolas("A", 68))], conditions)


def test_a_runner_that_gains_speed_along_its_track_is_slowed_on_skates_and_still_couples(yard):
    # From rest, and with no help from the wind, it would meet the wagons at sqrt(2 g h).
    assert math.sqrt(2 * 9.6 * (0.6e-3 - 0.3e-3) * 700) * 3.6 > 7
    (run := good_runner(yard, wind_ms=-3)).work()
    recording = run.recording()
    assert kinds(recording).count(EventKind.SKATED) == 1
    assert len(recording.summary["impacts_kmh"]) == 1
    assert 2 < recording.summary["hardest_impact_kmh"] <= 5
    laid = [command.value for command in recording.commands if command.order is CommandKind.SECURE]
    assert laid[0] != 0 == laid[-1]


def test_no_skate_spoils_an_impact_that_was_ordered(yard):
    (run := good_runner(yard, aims_ms={"0": 2.5})).work()
    assert run.recording().summary["hardest_impact_kmh"] > 7


def test_a_wagon_to_be_humped_with_care_meets_others_at_3_kmh_at_most(yard):
    plain = gondolas("ABABAB", 60)
    careful = (replace(plain[0], hump_with_care=True), *plain[1:])
    on_its_track = []
    for wagons in (plain, careful):
        runs = [run_hump(yard, 0, [Consist("t", wagons)], Conditions(0.8, seed=seed)) for seed in range(4)]
        cuts = [cut for run in runs for cut in run.cuts if cut.destination == "A"]
        on_its_track.append(max(cut.impact_ms or 0 for cut in cuts) * 3.6)
    assert on_its_track[0] > 3.5
    assert 0 < on_its_track[1] <= 3
