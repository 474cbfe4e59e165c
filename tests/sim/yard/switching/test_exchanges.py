"""Two-group trains and changes of mass, with the physics."""

import pytest

import gorka
from gorka.sim.simulation import run_by_norms, run_shift
from gorka.sim.yard.eligibility import TrackEligibility
from gorka.sim.yard.switching.exchange_costs import queueing
from support import shift_checks
from support.small_shifts import read, train, transit, write

PLAN = [
    {"name": "Port", "wagons": 40, "line": "East", "tracks": ["13"]},
    {"name": "Mine", "wagons": 40, "line": "West"},
]
TWO_GROUPS = transit(2501, 30, ["Port"] * 6 + ["Mine"] * 3, drop=3, take="Port")


def shift(tmp_path, *trains, **keys):
    return read(tmp_path / "s.yaml", trains, {"13": ["Port"] * 5}, formation=PLAN, hours=1, **keys)


def leaving(run):
    (log,) = [log for log in run.shift.trains if log.departed_s]
    return [run.vehicles[wagon].destination for wagon in log.wagons_out]


@pytest.mark.parametrize(("way", "humped"), [("yard", 0), ("hump", 9)])
def test_each_way_of_exchanging_is_real_shunting(tmp_path, way, humped):
    run = run_shift(*shift(tmp_path, TWO_GROUPS, exchange=way))
    assert shift_checks.faults(run) == []
    assert leaving(run) == ["Port"] * 9
    assert (run.summary["wagons_humped"], run.summary["wagons_remaining"]) == (humped, 5)


@pytest.mark.parametrize(("keys", "wagons"), [({"mass_t": 250}, 4), ({"mass_t": 490, "take": "Port"}, 8)])
def test_a_transit_train_changes_its_mass(tmp_path, keys, wagons):
    run = run_shift(*shift(tmp_path, transit(1001, 5, ["Port"] * 6, **keys)))
    assert shift_checks.faults(run) == []
    assert len(leaving(run)) == wagons  # of 60 t each


def test_the_cheaper_way_is_taken_and_the_forecast_counts(tmp_path):
    def choice(*others):
        (made,) = run_by_norms(TrackEligibility(*shift(tmp_path, TWO_GROUPS, *others))).shift.choices
        assert sum(made.costs[made.way].values()) == min(sum(own.values()) for own in made.costs.values())
        return made.costs["hump"]

    alone, crowded = choice(), choice(train(2001, 40, ["Mine"] * 30), train(2002, 45, ["Mine"] * 30))
    assert list(alone) == ["wagons", "shunters", "locomotive", "crew", "other_trains"]
    assert alone["other_trains"] == 0 < crowded["other_trains"]


def test_a_job_waits_for_those_before_it_and_delays_those_after():
    assert queueing([(0, 100, 10), (60, 100, 20)], (50, 30, 5), 1) == (50, 30 * 20)
    assert queueing([(0, 100, 10), (90, 100, 20)], (50, 30, 5), 2) == (0, 0)


def test_a_train_that_would_keep_no_wagon_is_refused(tmp_path):
    path = write(tmp_path / "s.yaml", [transit(2501, 5, ["Port"] * 3, drop=3)], formation=PLAN)
    with pytest.raises(gorka.InputError) as caught:
        gorka.run(path, tmp_path / "r.gorka")
    assert caught.value.line
    assert "drop" in str(caught.value) or "no wagon" in str(caught.value)
