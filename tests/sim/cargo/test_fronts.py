"""Cargo work in a shift: its times, its waits, what it refuses, and what it does to the wagons."""

from dataclasses import replace

import numpy as np
import pytest

import gorka
from gorka.formats.scenario.file import read_scenario
from gorka.recording.handling import Holder, HolderKind
from gorka.recording.state.lading import Lading
from gorka.recording.state.motion import Motion
from gorka.sim.simulation import run_shift
from support.cargo_checks import cargo_faults
from support.random_cargo import write_random_cargo
from support.shift_checks import faults
from support.shift_views import waits

COAL = {"type": "gondola", "cargo": "coal", "cargo_t": 60}
BOXES = {"type": "flat", "cargo": "containers", "cargo_t": 40, "containers": 2}
EMPTY = {"type": "gondola", "cargo_t": 0}


def told(recording, kind):
    return [event.text for event in recording.events if event.kind == kind]


def handling(recording):
    return next(each for each in recording.shift.activities if each.action == "handle")


def test_the_day_shift_uses_every_kind_of_front_and_every_direction(shift_recording):
    work, fronts = shift_recording.handling, shift_recording.station.fronts
    logs = [log for log in shift_recording.shift.trains if log.category == "local" and log.made_up_s]
    assert {front.kind for front in fronts if any(log.track == front.track for log in logs)} == {
        *("raised_track", "grab_crane", "conveyor", "gantry_crane", "shed")
    }

    def named(holder):
        return work.movers[holder.which].kind if holder.kind == "mover" else holder.kind

    taken, ways = {}, set()
    for flow in work.flows:
        if named(flow.target) in ("grab", "hook", "forklift", "loader"):
            taken[flow.target] = flow.source
        else:
            ways.add((named(taken.get(flow.source, flow.source)), named(flow.target)))
    assert ways >= {
        ("wagon", "bay"),
        ("bay", "wagon"),
        ("bay", "lorry"),
        ("lorry", "bay"),
        ("wagon", "lorry"),
    }
    assert {"store", "lorry", "machine", "hours"} <= {each.cause for each in shift_recording.shift.activities}
    assert cargo_faults(shift_recording, Motion(shift_recording)) == []


def test_the_check_notices_cargo_that_is_lost(shift_recording):
    work = shift_recording.handling
    lost = next(index for index, flow in enumerate(work.flows) if flow.target.kind == "outside")
    spoilt = replace(
        shift_recording, handling=replace(work, flows=work.flows[:lost] + work.flows[lost + 1 :])
    )
    assert cargo_faults(spoilt, Motion(spoilt))


@pytest.mark.parametrize("seed", [11, 14])
def test_random_cargo_work_keeps_every_limit(tmp_path, seed):
    read = read_scenario(write_random_cargo(tmp_path, seed))
    assert faults(run_shift(read.station, read.scenario)) == []


def test_hatches_empty_a_wagon_evenly_at_the_fronts_rate(worked):
    recording = worked("Trestle", [COAL | {"cargo": "ore"}], {"rate_t_h": 360})
    lading, opened_s = Lading(recording), 90
    masses_t = [lading.mass_kg(opened_s + seconds)[0] / 1e3 for seconds in (0, 150, 300, 600, 3000)]
    assert masses_t == pytest.approx([60, 45, 30, 0, 0], abs=0.02)
    assert handling(recording).end_s == pytest.approx(600 + 2 * opened_s, abs=0.3)


def test_an_emptied_wagon_takes_less_work_to_move(worked):
    def energy_j(**keys):
        recording = worked("Trestle", [COAL] * 3, **keys)
        return sum(
            each.energy_j for each in recording.shift.activities if each.name.startswith("Take 3 wagons")
        )

    untouched = [{"name": name, "action": name} for name in ("make_up", "set_out", "collect")]
    assert energy_j() < 0.7 * energy_j(processes={"local": untouched})


def test_a_full_store_is_a_wait_until_a_lorry_makes_room(worked):
    lorry = {"front": "Gantry", "cargo": "containers", "takes_t": 25, "at": "08:30"}
    recording = worked("Gantry", [BOXES], {"store_t": 30}, lorries=[lorry])
    (wait,) = waits(recording, "store", "3601")
    assert wait.start_s < 600 < 1800 < wait.end_s < 2100
    assert (recording.summary["cargo_departed_t"], Lading(recording).mass_kg(3600)[0]) == (20, 0)


def test_a_wagon_that_no_lorry_will_come_for_is_collected_as_it_is(worked):
    recording = worked("Gantry", [BOXES], {"store_t": 30})
    assert told(recording, "not_handled") == [
        "Wagon W0 is left with 20.0 t of containers at front Gantry: "
        "the store is full, and no lorry is to come."
    ]
    assert faults(recording) == []
    assert any(each.action == "collect" for each in recording.shift.activities)


def test_wagons_are_loaded_straight_from_lorries_and_wait_for_each(worked):
    lorries = {
        "front": "Grab",
        "cargo": "sand",
        "brings_t": 20,
        "at": "08:10",
        "every_min": 30,
        "direct": True,
    }
    recording = worked(
        "Grab", [EMPTY], plan={"load": "sand", "load_t": 30, "direct": True}, lorries=[lorries]
    )
    assert [round(wait.end_s) for wait in waits(recording, "lorry", "3601")] == [600, 2400]
    held = Lading(recording).held(Holder(HolderKind.WAGON, 0), recording.duration_s)
    assert (held.cargo.name, held.mass_kg) == ("sand", pytest.approx(30e3))
    assert recording.summary["cargo_departed_t"] == 10
    assert not any("bay" in (flow.source.kind, flow.target.kind) for flow in recording.handling.flows)


def test_a_shut_front_is_a_wait_that_does_not_prolong_the_shift(worked):
    recording = worked("Gantry", [BOXES] * 4, {"hours": "08:20-08:25"})
    first, second = waits(recording, "hours", "3601")
    assert (first.start_s, round(first.end_s / 60), second.end_s) == (0, 20, 3600)
    assert 0 < Lading(recording).mass_kg(3600).sum() < 160e3
    assert faults(recording) == []


def test_an_order_sets_wagons_out_to_be_handled_and_none_can_move_them_meanwhile(worked):
    wagons = [BOXES | {"track": "8", "destination": "Onward"}, COAL | {"track": "6", "destination": "Onward"}]
    orders = [
        {"order": "set_out", "wagons": ["W1"], "front": "Gantry"},
        {"order": "set_out", "wagons": ["W0"], "front": "Gantry"},
        {"order": "pick_out", "wagon": "W0", "to_track": "8", "at": "08:45"},
    ]
    recording = worked("Gantry", wagons, {"machine": {"take_s": 600, "release_s": 600}}, orders=orders)
    assert [text.split(": ", 1)[1] for text in recording.summary["refused"]] == [
        "wagon W1 cannot be handled: front Gantry handles only containers and long loads, and not coal",
        "the wagons on track G2 are being handled",
    ]
    assert Lading(recording).mass_kg(recording.duration_s)[:2].tolist() == [0, 60e3]
    assert faults(recording) == []


def test_overloaded_and_out_of_gauge_wagons_are_reported(worked):
    wagons = [COAL | {"cargo_t": 75}, COAL | {"cargo_t": 70}, BOXES | {"cargo_width_m": 3.6}, BOXES]
    recording = worked("7", wagons, plan={"load": "steel", "load_t": 71.5})
    assert told(recording, "out_of_gauge") == ["The load of wagon W2 is 175 mm out of gauge."]
    assert told(recording, "overloaded")[0] == "Wagon W0 is overloaded: it carries 75.0 t, and takes 69.5 t."
    assert "Wagon W1 is overloaded: it carries 71.5 t, and takes 69.5 t." in told(recording, "overloaded")


@pytest.mark.parametrize(("doors", "dwell_s"), [(2, 20 + 10 * 4 + 15 * 6), (4, 20 + 5 * 4 + 8 * 6)])
def test_the_dwell_follows_from_the_passengers_and_the_doors(worked, doors, dwell_s):
    train = {"train": 101, "category": "passenger", "from": "East", "to": "West", "due": "08:01"}
    coaches = [{"track": "", "train": 101, "type": "coach", "cargo_t": 5, "destination": "West"}] * 3
    recording = worked("7", coaches, trains=[train | {"alighting": 60, "boarding": 90, "doors": doors}])
    boarding = next(each for each in recording.shift.activities if each.action == "board")
    assert boarding.end_s - boarding.start_s == pytest.approx(dwell_s, abs=0.1)
    assert Lading(recording).mass_kg(boarding.end_s)[:3] == pytest.approx(np.full(3, 6e3))
    assert recording.summary["cargo_departed_t"] == 18 + 6
    assert faults(recording) == []


@pytest.mark.parametrize(
    ("front", "wagon", "keys", "words"),
    [
        ("Shed", COAL, {}, "front Shed handles only packaged goods, and not coal"),
        ("Gantry", BOXES | {"containers": 1}, {}, "lifts 32 t, and a piece of containers weighs 40.0 t"),
        ("Grab", COAL | {"type": "hopper"}, {}, "front Grab cannot work on a wagon of type hopper"),
        ("Conveyor", COAL, {}, "front Conveyor only loads wagons"),
        ("7", EMPTY, {"plan": {"load": "sugar"}}, "a wagon of type gondola cannot carry sugar"),
        ("Grab", EMPTY, {"plan": {"load": "snad"}}, "there is no cargo 'snad'.*sand"),
        ("Grab", COAL, {"stores": [{"front": "Shed", "cargo": "sugar", "mass_t": 900}]}, "has room for"),
        ("Grab", COAL, {"lorries": [{"front": "Trestle", "cargo": "ore", "brings_t": 9}]}, "only take cargo"),
        ("Grab", COAL, {"cargoes": [{"name": "slag", "state": "bulk"}]}, "'slag' needs 'density_t_m3'"),
        ("Grab", COAL, {"changes": {"hours": "8 to 5"}}, "'8 to 5' are not working hours"),
        ("Grab", COAL, {"changes": {"length_m": 900}}, "of 900 m does not fit"),
        ("Grab", COAL, {"changes": {"side": "right"}}, "another track or front is in its way"),
        ("Trestle", COAL, {"changes": {"length_m": 200}}, "cannot climb 3 m"),
    ],
)
def test_what_a_front_cannot_do_is_refused_with_the_line_and_the_reason(written, front, wagon, keys, words):
    with pytest.raises(gorka.InputError, match=words) as caught:
        read_scenario(written(front, [wagon], **keys))
    lines = caught.value.file.read_text().splitlines()
    assert 1 < caught.value.line <= len(lines)
    assert caught.value.remedy
