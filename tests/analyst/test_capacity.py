import random
from itertools import combinations

import pytest

import gorka
from gorka.analysis._capacity._throats import greatest_set
from small_shifts import through_one_crew, transit, write


@pytest.fixture(scope="module")
def found(tmp_path_factory):
    """Two crews, each of which deals with a train an hour."""
    folder = tmp_path_factory.mktemp("capacity")
    trains = [transit(1001 + n, 60 * n, ["East"] * 10) for n in range(12)]
    path = write(folder / "s.yaml", trains, hours=24, **through_one_crew(minutes=60))
    result = gorka.capacity(path, crews=2, hours=48, pdf=folder / "c.pdf", tables=folder / "c.xlsx")
    assert (folder / "c.pdf").read_bytes().startswith(b"%PDF")
    return result


def test_the_crews_and_not_the_tracks_are_the_servers(found):
    (yard,) = found["elements"]
    assert found["simulated_trains_per_day"] == pytest.approx(2 * 24, abs=1)
    assert 60 < yard["occupation_min"] < 70
    assert found["formula_trains_per_day"] == pytest.approx(
        1440 * yard["tracks"] / yard["occupation_min"], 0.01
    )
    assert [step["grows"] for step in found["steps"]] == [step["offered"] > 50 for step in found["steps"]]


def test_one_more_crew_gains_what_it_can_do_and_a_track_nothing(found):
    gains = [(each["kind"], each["gain_trains_per_day"]) for each in found["bottlenecks"]]
    assert gains[0] == ("crew", pytest.approx(24, abs=6))
    assert dict(gains)["track"] == pytest.approx(0, abs=1)


def test_track_time_is_split_into_work_and_waits(found):
    (yard,) = found["elements"]
    now, at_limit = yard["time_pct"], yard["time_at_limit_pct"]
    worked_pct = 100 * yard["present_trains_per_day"] * yard["occupation_min"] / 1440 / yard["tracks"]
    assert now["work"] == pytest.approx(worked_pct, rel=0.05)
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
