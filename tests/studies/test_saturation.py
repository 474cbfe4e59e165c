"""The search for the limit and the ranking, on stations that are only a formula and so have known answers."""

import random
from collections import Counter

import pytest

from gorka.model.scenario import Category
from gorka.progress import silent
from gorka.reports.studies.capacity import capacity_report
from gorka.studies.capacity.findings import capacity
from gorka.studies.capacity.trials import Change, TrialOutcome
from gorka.studies.replications.design import Arrivals, Variant
from support.small_shifts import read, train, transit

CREW, ENGINE = Change("crew", "Technical crew"), Change("engine", "hump")


@pytest.fixture(scope="module")
def found_for(tmp_path_factory):
    station, scenario = read(tmp_path_factory.mktemp("formula") / "s.yaml", [transit(1001, 0, ["East"])])

    def found_for(carried, now=14):
        """`carried` takes the trains that come in a day, the change, and the number of the run."""

        def outcome(trial, number):
            done = round(2 * carried(now * trial.scale, trial.change, number))
            waits_s, wanted_s = Counter(locomotive=9, route=1), Counter({CREW: 1e5})
            came = Counter({Category.TRANSIT: round(2 * now * trial.scale)})
            return TrialOutcome(came, Counter({Category.TRANSIT: done}), 0, waits_s, wanted_s, [])

        def spread(function, jobs):
            return ((key, outcome(*key)) for key in jobs)

        found = capacity(Variant("", station.spec, scenario, Arrivals()), 48 * 3600, 0, spread, silent)
        return found | {"name": "", "hours": 48}

    return found_for


@pytest.mark.parametrize("now", [2, 14, 23, 60])
@pytest.mark.parametrize("most", [22, 25, 31])
def test_a_station_that_chokes_takes_the_most_that_it_keeps_up_with(found_for, now, most):
    """An engine raises the limit by a third. A crew helps only once the station has choked."""

    def carried(offered, change, number):
        return offered if offered <= most * (4 / 3 if change == ENGINE else 1) else 18 + 2 * (change == CREW)

    found = found_for(carried, now)
    assert found["trains_per_day"] == max(step["carried"] for step in found["steps"])
    assert found["trains_per_day"] == pytest.approx(most, abs=found["half_trains_per_day"] + 0.25)
    assert found["half_trains_per_day"] < 0.08 * most
    assert found["choked_trains_per_day"] == 18
    assert found["limit"] == ENGINE._asdict()
    first, *others = found["bottlenecks"]
    assert first["gain_trains_per_day"] == pytest.approx(most / 3, abs=first["difference"]["half"] + 0.5)
    assert {each["gain_trains_per_day"] for each in others} == {0}


def test_transit_trains_that_pass_a_full_hump_do_not_raise_the_figure(tmp_path):
    """The hump takes 30 trains, and in this shift a quarter of the trains are transit: so 40 in all."""
    trains = [transit(1001, 0, ["Port"] * 6), *(train(2001 + n, 0, ["Port"] * 10) for n in range(3))]
    plan = [{"name": "Port", "wagons": 40, "line": "East"}]
    station, scenario = read(tmp_path / "s.yaml", trains, formation=plan)

    def spread(function, jobs):
        for trial, number in jobs:
            came = Counter(
                {Category.BREAK_UP: round(24 * trial.scale), Category.TRANSIT: round(8 * trial.scale)}
            )
            done = came & Counter({Category.BREAK_UP: 60, Category.TRANSIT: 1000})
            yield (trial, number), TrialOutcome(came, done, 0, Counter(), Counter(), [])

    found = capacity(Variant("", station.spec, scenario, Arrivals()), 48 * 3600, 0, spread, silent)
    figures = [found[f"{key}_per_day"] for key in ("trains", "break_up_trains", "transit_trains", "wagons")]
    assert figures == [40, 30, 10, 30 * 10 + 10 * 6]


def test_noise_is_seldom_called_a_gain_and_a_shared_one_hides_none(found_for):
    """Runs differ by 3 trains a day, and changes within a run by 0.7. Only the crew gains, and only 2.5."""
    false = named = 0
    for seed in range(40):

        def carried(offered, change, number, seed=seed):
            shared, own = random.Random(f"{seed} {number}"), random.Random(f"{seed} {number} {change}")
            return min(offered, 40 + shared.gauss(0, 3) + own.gauss(0, 0.7) + 2.5 * (change == CREW))

        found = found_for(carried)
        named += found["limit"] == CREW._asdict()
        false += sum(
            each["gain_trains_per_day"] > 0 for each in found["bottlenecks"] if each["kind"] != "crew"
        )
    assert named >= 36
    assert false <= 4  # of 80


def test_where_nothing_gains_the_longest_wait_is_named(found_for):
    found = found_for(lambda offered, change, number: min(offered, 30 + (change == CREW) * (number % 2)))
    assert {each["gain_trains_per_day"] for each in found["bottlenecks"]} == {0}
    assert "No train locomotive" in capacity_report(found).words[1]
