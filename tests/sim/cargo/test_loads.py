"""Piece loads in whole runs."""

import math
from dataclasses import replace

import numpy as np
import pytest

from gorka.api.lessons import automatic_for
from gorka.formats.lesson_file import load_lesson
from gorka.formats.recording_file import read_recording, write_recording
from gorka.formats.scenario.file import load_scenario
from gorka.model.errors import InputError
from gorka.model.stock.cargo import cargo_named
from gorka.recording.handling import OUTSIDE, Flow, Handling, Holder, HolderKind
from gorka.recording.recording import Event, EventKind, Severity
from gorka.recording.state.lading import Lading
from gorka.recording.state.piece_loads import PieceLoads
from gorka.resources import LESSONS
from gorka.sim.cargo.load_shifts import with_load_shifts
from gorka.sim.hump.attempt import Attempt
from gorka.sim.hump.run import again, run_hump
from gorka.sim.simulation import run_shift
from support.struck_loads import carrier, lesson_run, recorded
from support.worlds import G, inertia_kg, line, play, put, world_on


def slide_m(change_ms, friction=0.2):
    return change_ms**2 / (2 * friction * G) - change_ms * 0.1 / 2


def shifts_m(recording):
    return [row["shift_m"] for row in recording.summary["loads"]]


@pytest.mark.parametrize("gap_m", [5.0, 5.04, 6.3])  # they meet at other moments of a quantum and a sample
def test_both_wagons_feel_their_own_share_of_an_impact(gap_m):
    striking, standing = carrier("1", friction=0.2), replace(carrier("2", friction=0.2), tare_kg=60e3)
    world = world_on(line(), [striking, standing])
    put(world, [0], 100, 3.0)
    put(world, [1], 100 + gap_m + standing.length_m)
    play(world, 6)
    recording, masses = recorded(world), np.array([inertia_kg(41.4), inertia_kg(80)])
    own, other = 3.0 * masses[::-1] / masses.sum()
    assert shifts_m(recording) == pytest.approx([slide_m(own), -slide_m(other)], rel=0.01)
    assert [slip.impact_ms for slip in recording.slips] == pytest.approx([3, 3], rel=1e-3)


@pytest.mark.parametrize(("front_m", "way"), [(2995, 1), (20, -1)])
def test_a_stop_block_is_an_impact_too(front_m, way):
    world = world_on(line(), [carrier(friction=0.2)])
    put(world, [0], front_m, way * 2.0)
    struck = world.run(9)[0]
    event = Event(world.time_s, EventKind.STRUCK_STOP, Severity.ALARM, "", None, 0, struck.speed_ms)
    play(world, 9)
    assert shifts_m(recorded(world, [event])) == pytest.approx([way * slide_m(2.0)], rel=0.01)


def test_the_lesson_shows_a_load_that_holds_shifts_and_breaks_loose():
    recording = lesson_run()
    rows, kinds = recording.summary["loads"], [event.kind for event in recording.events]
    assert len({replace(wagon, number="", destination="") for wagon in recording.vehicles[:3]}) == 1
    assert [3.6 * cut.impact_ms for cut in recording.cuts] == pytest.approx([3, 5, 9], abs=0.05)
    assert [(row["shifted"], row["broke_loose"], row["damaged"]) for row in rows] == [
        (False, False, False),
        (True, False, False),
        (True, True, True),
    ]
    told = EventKind.LOAD_SHIFTED, EventKind.LASHING_BROKE, EventKind.LOAD_DAMAGED
    assert [kinds.count(kind) for kind in told] == [2, 1, 1]
    assert Lading(recording).along_m(recording.duration_s)[:3] == pytest.approx(shifts_m(recording), abs=1e-3)


def test_loads_do_not_change_the_motion_and_every_kind_of_humping_has_them():
    lesson, recording = load_lesson("7-shifting-load"), lesson_run()
    plain = [replace(c, wagons=tuple(replace(w, load=None) for w in c.wagons)) for c in lesson.consists]
    without = run_hump(lesson.station, lesson.hump, plain, lesson.conditions)
    assert (without.summary["digest"], without.slips) == (recording.summary["digest"], ())
    attempt = Attempt(recording)
    attempt.reach(math.inf)
    assert attempt.recording.slips == recording.slips
    assert len(again(recording, cargo_kg_by_number={recording.vehicles[0].number: 0}).summary["loads"]) == 2
    assert automatic_for(recording).summary["loads_damaged"] == 0  # at the desk the control aims gently


def test_retarders_move_a_load_on_ice():
    lesson = load_lesson("7-shifting-load")
    icy = replace(carrier(friction=0.05), destination="11")
    recording = run_hump(lesson.station, 0, [replace(lesson.consists[0], wagons=(icy,))], lesson.conditions)
    braked = recording.slips[0]
    assert (braked.impact_ms, braked.along_m[-1] > 0.05) == (0, True)


def test_a_shift_has_them_too():
    station, scenario = load_scenario("day-shift")
    train = next(train for train in scenario.trains if train.category == "break_up")
    through = {name for each in scenario.formation if not each.front for name in each.destinations}
    sent = [wagon for wagon in train.wagons if wagon.destination in through][:8]
    wagons = [replace(carrier(w.number, friction=0.2), destination=w.destination) for w in sent]
    trains = (replace(train, wagons=tuple(wagons), due_s=0.0),)
    bowl = tuple(group for group in scenario.standing if not group.train)
    recording = run_shift(station, replace(scenario, trains=trains, standing=bowl, duration_s=600.0))
    struck = [cut for cut in recording.cuts if (cut.impact_ms or 0) > 1]
    assert struck
    for cut in struck:
        felt_ms = [slip.impact_ms for slip in recording.slips if slip.vehicle == cut.vehicles[0]]
        assert pytest.approx(cut.impact_ms) in felt_ms


def test_an_unloaded_wagon_has_no_load_to_shift():
    recording = lesson_run()
    flow = Flow(50.0, 60.0, Holder(HolderKind.WAGON, 2), OUTSIDE, 0, 25e3, 3)
    recording = with_load_shifts(
        replace(recording, handling=Handling((cargo_named("steel"),), flows=(flow,)))
    )
    assert {slip.vehicle for slip in recording.slips} == {0, 1}
    assert [PieceLoads(recording).at(2, time_s) is None for time_s in (49, 61)] == [False, True]


def test_a_recording_keeps_its_slips_and_refuses_broken_ones(tmp_path):
    recording, path = lesson_run(), tmp_path / "run.gorka"
    write_recording(recording, path)
    assert (read := read_recording(path)).slips == recording.slips
    assert read.vehicles == recording.vehicles
    slip = recording.slips[0]
    for change in ({"vehicle": 10**4}, {"along_m": (0.0,)}, {"time_s": slip.time_s[::-1]}, {"up_m": (1.0,)}):
        write_recording(replace(recording, slips=(replace(slip, **change),)), path)
        with pytest.raises(InputError, match="damaged"):
            read_recording(path)


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("load: coil", "load: coal", "'coal' is not a known load"),
        ("load: coil", "type: flat", "friction but no 'load'"),
        ("load: coil", "load: coil, type: tank", "no floor"),
        ("seed: 1", "by_hand: [bowl]", "nothing to work by hand"),
    ],
)
def test_a_lesson_with_a_wrong_load_is_refused_at_its_line(tmp_path, old, new, words):
    text = (LESSONS / "7-shifting-load.yaml").read_text(encoding="utf-8")
    (path := tmp_path / "mine.yaml").write_text(text.replace(old, new, 1), encoding="utf-8")
    with pytest.raises(InputError, match=f"line {text[: text.index(old)].count(chr(10)) + 1}: .*{words}"):
        load_lesson(path)
