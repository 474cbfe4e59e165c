import copy
import json
import random
from itertools import permutations

import openpyxl
import pytest

import gorka
from gorka.analysis.cargo.lots import lots_of
from gorka.formats.recording_file import read_recording
from gorka.formats.scenario.file import load_scenario
from gorka.model.stock.cargo import PASSENGERS
from gorka.sim.simulation import run_by_norms
from gorka.sim.yard.eligibility import TrackEligibility
from gorka.sim.yard.shift_check import check_shift
from gorka.studies.planning.checker import violations
from gorka.studies.planning.snapshot import scenario_from
from support import shift_checks
from support.small_shifts import through_one_crew, train, transit, write

PORT = {"name": "Port", "wagons": 4, "line": "East"}


def queue_min(jobs):
    """Return the waits of jobs, each a ready time and a duration, that one crew does in this order."""
    free_s = waited_s = 0
    for ready_s, takes_s in jobs:
        waited_s += max(free_s - ready_s, 0)
        free_s = max(free_s, ready_s) + takes_s
    return waited_s / 60


@pytest.mark.parametrize("seed", range(3))
def test_a_small_plan_equals_exhaustive_search(tmp_path, seed):
    """The first train keeps the crew until all have come, so the rest can be worked in any order."""
    sizes = [12, *random.Random(seed).sample(range(2, 12), 3)]
    trains = [transit(1001 + index, 10 * index, ["East"] * size) for index, size in enumerate(sizes)]
    keys = through_one_crew(per_wagon_min=5) | {"crews": {"Technical crew": 1}}
    plan = gorka.plan(write(tmp_path / "s.yaml", trains, **keys))
    first, *rest = [(row["time_s"], 300 * row["wagons"]) for row in plan["arrivals"]]
    assert plan["excess_min_first_come"] == pytest.approx(queue_min([first, *rest]), abs=0.1)
    best_min = min(queue_min([first, *order]) for order in permutations(rest))
    assert plan["excess_min"] == pytest.approx(best_min, abs=0.1)
    assert plan["violations"] == []


def test_work_left_unfinished_is_charged_up_to_the_horizon(tmp_path):
    trains = [transit(1001, 0, ["East"] * 2), transit(1002, 10, ["East"] * 2)]
    keys = through_one_crew(minutes=200) | {"crews": {"Technical crew": 1}, "hours": 1}
    plan = gorka.plan(write(tmp_path / "s.yaml", trains, **keys))
    assert plan["excess_min"] == pytest.approx(60 - plan["arrivals"][1]["time_s"] / 60, abs=0.1)


def test_the_busy_day_is_planned_better_than_first_come():
    plan = gorka.plan("busy-day")
    assert plan["excess_min"] < plan["excess_min_first_come"]
    assert (plan["violations"], len(plan["break_up"])) == ([], 33)
    assert all(row["locomotive"] and row["crew"] and row["mass_t"] for row in plan["departures"])


@pytest.mark.parametrize("seed", [71, 72])
def test_a_plan_of_random_traffic_keeps_the_rules_and_is_never_worse(tmp_path, seed):
    gorka.traffic("district", tmp_path / "s.yaml", trains=11, hours=8, seed=seed)
    plan = gorka.plan(tmp_path / "s.yaml", effort=0.2)
    assert plan["excess_min"] <= plan["excess_min_first_come"]
    assert plan["violations"] == []
    for row in plan["own_trains"]:
        (ready,) = [each for each in plan["ready"] if each["train"] == row["train"]]
        stages_s = [(row | ready)[f"t{stage}_s"] for stage in range(3, 9)]
        assert stages_s == sorted(stages_s)


@pytest.fixture(scope="module")
def plans():
    found = {}
    for name in ("two-groups", "day-shift"):
        station, scenario = load_scenario(name)
        useful_m = {berth.name: berth.useful_m for berth in TrackEligibility(station, scenario).layout.berths}
        found[name] = json.loads(json.dumps(gorka.plan(name, effort=0.1))), station, scenario, useful_m
    return found


def row_of(plan, table, number, **keys):
    return next(row for row in plan[table] if row["train"] == number and keys.items() <= row.items())


def same_track(plan):
    first = plan["arrivals"][0]
    plan["arrivals"][1] |= {"track": first["track"], "time_s": first["time_s"] + 5}


def same_crew(plan):
    first, second = (row_of(plan, "operations", n, operation="Securing") for n in ("2001", "2002"))
    first["end_s"] = second["end_s"]


def hurried(plan):
    row = row_of(plan, "operations", "2001", operation="Commercial inspection")
    row["work_s"] = row["end_s"] - 30


def of_other_section(plan):
    own = next(row for row in plan["departures"] if row["line"] == "West")
    own["locomotive"] = [row for row in plan["arrivals"] if row["line"] == "East"][-1]["locomotive"]


def crew_not_rested(plan):
    own = plan["departures"][0]
    own["crew"] = [row for row in plan["arrivals"] if row["line"] == own["line"]][-1]["crew"]


def handled_at_once(plan):
    row = next(row for row in plan["local_trips"] if row["t5_s"] and row["handled_s"] and row["handled_t"])
    row["handled_s"] = row["t5_s"] + 1


BREACHES = {
    "have track": same_track,
    "have the crew": same_crew,
    "have the engine": lambda plan: plan["break_up"][0].update(t2_s=1e6),
    "Humping begins before": lambda p: row_of(p, "operations", "2001", operation="Humping").update(start_s=1),
    "shorter than its norm": hurried,
    "longer than track": lambda plan: plan["departures"][0].update(length_m=3000),
    "leaves twice": lambda plan: plan["departures"][1]["wagon_numbers"].extend(
        plan["departures"][0]["wagon_numbers"]
    ),
    "before its own is broken up": lambda plan: plan["break_up"][0].update(start_s=1e6),
    "is not for train": lambda plan: plan["own_trains"][0].update(formation="Granite"),
    "is over its norm": lambda plan: plan["own_trains"][0].update(wagons=51),
    "Train 1001 is over its norm": lambda plan: row_of(plan, "departures", "1001").update(mass_t=2700),
    "made up before its norm": lambda plan: row_of(plan, "own_trains", "3101").update(train="3999"),
    "leaves before its time": lambda plan: row_of(plan, "departures", "3101").update(time_s=30_000),
    "has no crew": lambda plan: plan["departures"][0].update(crew=""),
    "of another section": of_other_section,
    "or not ready": crew_not_rested,
    "before the handling norm": handled_at_once,
}


@pytest.mark.parametrize("words", BREACHES)
def test_the_checker_finds_each_broken_rule(plans, words):
    plan, *inputs = plans["day-shift" if "handling" in words else "two-groups"]
    assert violations(plan, *inputs) == []
    BREACHES[words](broken := copy.deepcopy(plan))
    assert any(words in text for text in violations(broken, *inputs))


@pytest.mark.parametrize("words", ["begins before", "shorter than its norm"])
def test_the_checker_knows_an_operation_whatever_its_title(plans, words):
    plan, *inputs = plans["two-groups"]
    BREACHES.get(words, BREACHES["Humping begins before"])(broken := copy.deepcopy(plan))
    for row in broken["operations"]:
        row["operation"] = "Work"
    assert any(words in text for text in violations(broken, *inputs))


def test_a_destination_with_no_track_is_named_and_the_rest_planned(tmp_path):
    path = write(tmp_path / "s.yaml", [train(2001, 5, ["Port"] * 4 + ["Nowhere"] * 2)], formation=[PORT])
    plan = gorka.plan(path)
    assert [row["wagons"] for row in plan["departures"]] == [4]
    assert plan["unmet"] == ["No track leads on for destination Nowhere, so its wagons stay in the bowl: 2."]


def test_a_section_with_no_locomotive_is_named_and_the_rest_planned(tmp_path):
    keys = {
        "formation": [PORT, {"name": "Mine", "wagons": 4, "line": "West"}],
        "sections": [{"name": "West", "crew_min": 150}, {"name": "East"}],
    }
    plan = gorka.plan(write(tmp_path / "s.yaml", [train(2001, 5, ["Port"] * 4 + ["Mine"] * 4)], **keys))
    (came,), (left,) = plan["arrivals"], plan["departures"]
    assert (left["formation"], left["locomotive"], left["crew"]) == ("Mine", came["locomotive"], "Crew 2001")
    assert left["time_s"] > came["time_s"] + 150 * 60
    assert ["locomotive of section East" in text for text in plan["unmet"]] == [True]


def test_a_rostered_locomotive_comes_light_when_it_is_ready(tmp_path):
    keys = {
        "formation": [PORT],
        "sections": [{"name": "East"}, {"name": "West"}],
        "roster": [{"locomotive": "L-7", "crew": "East 1", "section": "East", "ready": "3 h"}],
    }
    plan = gorka.plan(write(tmp_path / "s.yaml", [train(2001, 5, ["Port"] * 4)], **keys))
    light = next(row for row in plan["light_engines"] if row["way"] == "in")
    assert (light["locomotive"], light["time_s"]) == ("L-7", pytest.approx(3 * 3600, abs=60))
    assert [(row["locomotive"], row["crew"]) for row in plan["departures"]] == [("L-7", "East 1")]


@pytest.mark.parametrize("at_s", [1500, 4056, 9000, 19_850, 26_000, 38_000])
def test_a_plan_from_any_moment_takes_over_all_that_has_not_left(shift_path, shift_recording, at_s):
    plan, logs = gorka.plan(shift_path, at_s=at_s, effort=0.1), shift_recording.shift.trains
    gone = {w for log in logs if (log.departed_s or 1e9) <= at_s for w in log.wagons_out}
    sent = {number for row in plan["departures"] for number in row["wagon_numbers"]}
    assert sent.isdisjoint(shift_recording.vehicles[wagon].number for wagon in gone)
    unsorted = {log.number for log in logs if log.break_up_s and sum(log.break_up_s) / 2 > at_s}
    assert {row["train"] for row in plan["break_up"]} == unsorted
    assert plan["violations"] == []
    assert not [text for text in plan["unmet"] if "wait" in text]


def test_a_plan_is_played_with_the_physics_and_compared(tmp_path):
    keys = {"formation": [PORT], "norms": {"Commercial inspection": {"minutes": 40, "variation": 0.5}}}
    path = write(tmp_path / "s.yaml", [train(2001, 5, ["Port"] * 4)], **keys)
    files = {"play": tmp_path / "r.gorka", "pdf": tmp_path / "p.pdf", "tables": tmp_path / "p.xlsx"}
    plan, played = gorka.plan(path, **files), read_recording(files["play"])
    assert shift_checks.faults(played) == []
    humped, left = plan["outcome"]
    assert (left["planned_s"], left["actual_s"]) == pytest.approx(
        (plan["departures"][0]["time_s"], played.shift.trains[1].departed_s), abs=0.01
    )
    assert humped["cause"] == "Commercial inspection"
    assert humped["cause_min"] == pytest.approx(humped["late_min"], abs=6)
    assert files["pdf"].read_bytes().startswith(b"%PDF")
    assert openpyxl.load_workbook(files["tables"])["departures"]["A2"].value == left["train"]


def test_wagons_at_a_front_are_taken_over_and_collected(shift_recording):
    """One moment is in the middle of a loading, and the other just after the last wagon is done."""
    lot = next(
        lot
        for lot in lots_of(shift_recording)
        if lot.inward and lot.holder.kind == "wagon" and lot.cargo != PASSENGERS
    )
    handling = shift_recording.shift.activities[lot.operation]
    for at_s in ((lot.start_s + lot.end_s) / 2, handling.end_s + 1):
        scenario = scenario_from(shift_recording, at_s)
        run = run_by_norms(check_shift(shift_recording.station, scenario))
        numbers = {shift_recording.vehicles[wagon].number for wagon in handling.vehicles}
        collected = [each.vehicles for each in run.shift.activities if each.action == "collect"]
        assert numbers in [{run.vehicles[wagon].number for wagon in own} for own in collected]
        assert run.summary["stuck"] == []
