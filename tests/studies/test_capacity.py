import random
import re
from dataclasses import replace
from itertools import combinations

import pytest

import gorka
from gorka.formats.files.output import all_or_none, reserve
from gorka.formats.files.output_kinds import CAPACITY, NUMBER
from gorka.progress import silent
from gorka.reports.studies.capacity import capacity_report
from gorka.sim.simulation import run_by_norms
from gorka.sim.yard.eligibility import TrackEligibility
from gorka.studies.capacity.findings import capacity
from gorka.studies.capacity.throats import greatest_set
from gorka.studies.capacity.trials import Trial, Trials
from gorka.studies.replications.design import Arrivals, Variant
from gorka.studies.replications.executor import open_executor
from support.small_shifts import read, through_one_crew, train, transit, write


@pytest.fixture(scope="module")
def found(tmp_path_factory):
    """Two crews, each of which deals with a train an hour."""
    folder = tmp_path_factory.mktemp("capacity")
    trains = [transit(1001 + n, 60 * n, ["East"] * 10) for n in range(12)]
    path = write(folder / "s.yaml", trains, hours=24, **through_one_crew(minutes=60))
    result = gorka.capacity(path, crews=2, hours=24, pdf=folder / "c.pdf", tables=folder / "c")
    assert (folder / "c.pdf").read_bytes().startswith(b"%PDF")
    with all_or_none():  # the same command would know all that this one wrote
        reserve((folder / "c.pdf", CAPACITY), tables=(folder / "c", CAPACITY), force=False)
    assert {re.sub(r"\d+", NUMBER, file.stem) for file in (folder / "c").iterdir()} <= CAPACITY.tables.keys()
    return result


def test_the_crews_and_not_the_tracks_are_the_servers(found):
    (yard,) = found["elements"]
    assert found["simulated_trains_per_day"] == pytest.approx(2 * 24, abs=1)
    assert (found["trains_per_day"], found["wagons_per_day"]) == pytest.approx((48, 480), rel=0.02)
    assert found["choked_trains_per_day"] is None
    assert 60 < yard["occupation_min"] < 70
    assert found["formula_trains_per_day"] == pytest.approx(
        1440 * yard["tracks"] / yard["occupation_min"], 0.01
    )
    assert [step["grows"] for step in found["steps"]] == [step["offered"] > 52 for step in found["steps"]]


def test_one_more_crew_gains_what_it_can_do_and_nothing_else_gains(found):
    first, *others = found["bottlenecks"]
    assert found["limit"] == {"kind": "crew", "name": "Technical crew"}
    assert first["gain_trains_per_day"] == pytest.approx(24, abs=first["difference"]["half"])
    assert {each["gain_trains_per_day"] for each in others} == {0}
    assert capacity_report(found).words[:2] == [
        "The station takes 48.0 ± 1.0 freight trains a day, with 480 wagons.",
        "The number of crews limits it: Technical crew.",
    ]


def test_tracks_are_the_servers_where_no_crew_is_needed(tmp_path):
    """Five tracks, each taken for 8 h and the few minutes of running in and out."""
    keys = through_one_crew(minutes=480)
    del keys["processes"]["transit"][1]["crew"]
    trains = [transit(1001 + n, 120 * n, ["East"] * 3) for n in range(12)]
    found = gorka.capacity(write(tmp_path / "s.yaml", trains, hours=24, **keys), hours=48)
    assert found["trains_per_day"] == pytest.approx(5 * 1440 / 485, abs=0.5)
    assert found["limit"] == {"kind": "track", "name": "receiving-departure"}
    assert found["bottlenecks"][0]["gain_trains_per_day"] == pytest.approx(1440 / 485, abs=0.5)


def test_a_slow_hump_is_named_and_gains_what_its_speed_saves(tmp_path, monkeypatch):
    """Its cycle is taken from two trains that stand ready together, and is mostly the pushing."""
    plan = [{"name": name, "wagons": 40, "line": "East"} for name in ("Port", "Mill")]
    trains = [train(2001 + n, 0, ["Port"] * 19 + ["Mill"]) for n in range(3)]
    station, scenario = read(tmp_path / "s.yaml", trains, formation=plan, hours=6)
    station = replace(
        station, humps=(replace(station.humps[0], speed_ms=0.03),)
    )  # slower than a file may say
    variant = Variant("", station.spec, scenario, Arrivals())
    monkeypatch.setattr("gorka.studies.capacity.trials.unpacked", lambda _: (variant, station))
    logs = run_by_norms(TrackEligibility(station, scenario)).shift.trains
    *_, before_s, last_s = sorted(log.break_up_s[1] for log in logs if log.break_up_s)
    cycle_s, pushing_s = last_s - before_s, sum(each.length_m for each in scenario.trains[0].wagons) / 0.03
    assert 0.7 * cycle_s < pushing_s < cycle_s
    with open_executor(workers=1) as executor:
        found = capacity(variant, 48 * 3600, 0, executor, silent)
    assert found["trains_per_day"] == pytest.approx(86400 / cycle_s, abs=found["half_trains_per_day"])
    assert found["limit"] == {"kind": "hump", "name": "Hump"}
    gain = 86400 / (cycle_s - pushing_s / 6) - 86400 / cycle_s
    assert found["bottlenecks"][0]["gain_trains_per_day"] == pytest.approx(gain, abs=0.5)


def test_trains_whose_wagons_only_pile_up_in_the_bowl_do_not_count(tmp_path):
    """Each train that comes makes one that leaves, and a crew takes 4 h over that: 6 a day."""
    steps = [{"name": name, "action": name} for name in ("make_up", "transfer", "couple_locomotive")]
    steps += [{"name": "Check", "crew": "Cargo crew", "minutes": 240}]
    steps += [{"name": name, "action": name} for name in ("unsecure", "depart")]
    plan = [{"name": "Port", "wagons": 5, "line": "East"}]
    trains = [train(2001 + n, 120 * n, ["Port"] * 5) for n in range(10)]
    station, scenario = read(tmp_path / "s.yaml", trains, formation=plan, hours=24, processes={"own": steps})
    with open_executor(workers=1) as executor:
        trials = Trials(Variant("", station.spec, scenario, Arrivals()), 48 * 3600, 0, executor, silent)
        trials.run([Trial()], 3)
    assert min(each.done.total() for each in trials.outcomes[Trial()]) > 2 * 7.5
    assert trials.carried(Trial()) == pytest.approx(6, abs=0.75)
    assert trials.grows(Trial())


def test_track_time_is_split_into_work_and_waits(found):
    (yard,) = found["elements"]
    now, at_limit = yard["time_pct"], yard["time_at_limit_pct"]
    worked_pct = 100 * yard["present_trains_per_day"] * yard["occupation_min"] / 1440 / yard["tracks"]
    assert now["work"] == pytest.approx(worked_pct, rel=1 / 12)  # one train lies across an end
    assert at_limit["crew"] == pytest.approx(100 * (1 - 2 / yard["tracks"]), abs=12)
    assert at_limit["free"] < 5


def test_switch_time_adds_up_and_parallel_channels_share_no_switch(found):
    assert len(found["throats"]) >= 2
    for throat in found["throats"]:
        for each in throat["switches"]:
            shares = each["load_pct"], each["structural_pct"], each["technological_pct"]
            assert sum(shares) == pytest.approx(100, abs=0.2)
        switches = [name for way in throat["channels"] if way["parallel"] for name in way["switches"]]
        assert len(switches) == len(set(switches)) >= throat["parallel_moves"] >= 1


@pytest.mark.parametrize("seed", range(8))
def test_the_most_parallel_moves_are_those_of_exhaustive_search(seed):
    draws = random.Random(seed)
    taken = [set(draws.sample(range(12), draws.randint(1, 4))) for _ in range(9)]
    most = max(
        size
        for size in range(1, 10)
        for group in combinations(taken, size)
        if sum(map(len, group)) == len(set().union(*group))
    )
    assert len(greatest_set(taken, [draws.randrange(99) for _ in taken], [True] * 9)) == most
