"""Trains of two runs are paired by what they are, whatever numbers the station gave them."""

from dataclasses import replace

import pytest

import gorka
from gorka.analysis.shift.indicators import compare
from gorka.analysis.shift.same_trains import same_trains
from gorka.cli.shift_text import comparison
from gorka.model.scenario import Category
from gorka.recording.shift import TrainLog
from gorka.sim.simulation import run_by_norms
from gorka.sim.yard.shift_check import check_shift
from gorka.studies.planning.outcome import outcome
from gorka.studies.verification.observations import Check, Observation, judged
from support.small_shifts import read, train

PLAN = [{"name": name, "wagons": 4, "line": "East"} for name in ("Port", "Mine")]
TRAINS = [train(2001, 90, ["Mine"] * 4), train(2002, 200, ["Port"] * 4)]


@pytest.fixture(scope="module")
def runs(tmp_path_factory):
    """In the second, the wagon that stands for Port is sent off alone, and takes the first number."""
    station, scenario = read(tmp_path_factory.mktemp("s") / "s.yaml", TRAINS, {13: ["Port"]}, formation=PLAN)
    early = replace(scenario, orders=(gorka.MakeUp("13", at_s=10),))
    return [run_by_norms(check_shift(station, each)) for each in (scenario, early)]


def test_one_train_more_shifts_the_numbers_and_delays_nothing(runs):
    found = compare(*runs)
    own = [row for row in found["trains"] if row["formation"]]
    assert [
        [row[key] for key in ("formation", "train", "ran_as", "only_in", "shared_wagons")] for row in own
    ] == [
        ["Mine", "3001", "3002", None, 4],
        ["Port", "3002", "3003", None, 3],
        ["Port", "3001", "3001", "second", None],
    ]
    assert abs(own[0]["change"]["made_up_s"]) < 60  # nothing that was ordered touches it
    assert (own[2]["first"]["departed_s"], own[2]["change"]["departed_s"]) == (None, None)
    lines = list(comparison(found))
    assert lines[-1] == "Train 3001 for Port: only in the second run, with 1 wagon"
    assert lines[-2].startswith("Train 3002 for Port: ran as 3003, ")
    assert "3 wagons in common" in lines[-2]
    back = [(row["train"], row["ran_as"], row["only_in"]) for row in compare(*runs[::-1])["trains"][2:]]
    assert back == [("3001", None, "first"), ("3002", "3001", None), ("3003", "3002", None)]


def test_a_plan_does_not_take_an_extra_train_for_the_next_of_its_formation(runs):
    own = {row["ran_as"]: row for row in outcome(*runs) if row["formation"] == "Port"}
    assert (own["3001"]["train"], own["3001"]["cause"]) == (None, "Not in the plan")
    assert own["3003"]["train"] == "3002"
    assert abs(own["3003"]["late_min"]) < 15


def test_an_observed_departure_is_found_by_a_wagon_and_not_by_a_number_that_has_shifted(runs):
    mine = next(log for log in runs[0].shift.trains if log.formation == "Mine")
    wagon = runs[0].vehicles[mine.wagons[0]].number
    (ready_s,) = (
        a.start_s for a in runs[0].shift.activities if (a.train, a.action) == (mine.number, "make_up")
    )

    def verdicts(run):
        told = (mine.number, ready_s), (wagon, ready_s), (wagon, ready_s + 900)
        seen = [Observation(Check.START, subject, "make_up", None, at_s, 300) for subject, at_s in told]
        return [row["agrees"] for row in judged(run, seen, (0, 1e9), None)]

    assert [verdicts(run) for run in runs] == [[True, True, False], [None, True, False]]


def made(number, wagons, formation="Port", firm=False):
    key = number if firm else f"{formation} #1"
    return TrainLog(number, Category.OWN, tuple(wagons), formation=formation, key=key)


@pytest.mark.parametrize(
    ("ones", "twos", "expected"),
    [
        ([made("1", [0, 1])], [made("1", [2, 3])], [("1", None), (None, "1")]),
        ([made("1", [0, 1])], [made("1", [0, 1], "Mine")], [("1", None), (None, "1")]),
        ([made("1", [0])], [made("1", range(6))], [("1", None), (None, "1")]),
        ([made("1", range(5))], [made("1", [0, 1]), made("2", [2, 3, 4])], [("1", "2"), (None, "1")]),
        ([made("1", [0]), made("2", [1])], [made("1", [1]), made("2", [0])], [("1", "2"), ("2", "1")]),
        ([made("7", [0, 1], firm=True)], [made("7", [2], firm=True)], [("7", "7")]),
        ([made("7", [0, 1], firm=True)], [made("1", [0, 1])], [("7", "1")]),
        ([TrainLog("1", Category.TRANSIT, (0,), key="1")], [made("1", [0])], [("1", None), (None, "1")]),
    ],
    ids=["wagons", "formation", "few", "divided", "swapped", "firm path", "missed path", "inbound"],
)
def test_what_makes_two_trains_the_same(runs, ones, twos, expected):
    both = (replace(runs[0], shift=replace(runs[0].shift, trains=tuple(own))) for own in (ones, twos))
    pairs = same_trains(*both)
    assert [(p.first and p.first.number, p.second and p.second.number) for p in pairs] == expected


def test_a_train_that_was_never_made_up_is_known_by_the_wagons_that_had_gathered(runs):
    unmade = tuple(replace(log, wagons=()) if log.formation else log for log in runs[1].shift.trains)
    pairs = same_trains(runs[0], replace(runs[1], shift=replace(runs[1].shift, trains=unmade)))
    assert [pair.second.number for pair in pairs if pair.first] == ["2001", "2002", "3002", "3003"]
