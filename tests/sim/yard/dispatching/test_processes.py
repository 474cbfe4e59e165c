"""Durations, skates, crews and the classes of operations."""

from dataclasses import replace
from itertools import pairwise

import numpy as np
import pytest

from gorka.model.scenario import Duration, Formula, StandingWagons
from gorka.model.stock.catalogue import wagon
from gorka.model.stock.vehicle import Kind
from gorka.recording.state.motion import Motion
from gorka.sim.durations import mean_s
from gorka.sim.movement.securing import skates_needed
from support.shift_views import below, operations, waits


@pytest.mark.parametrize(
    ("formula", "minutes"),
    [(Formula.SECURING, 3.32), (Formula.INSPECTION, 25.65), (Formula.UNSECURING, 3.08)],
)
def test_fitted_durations_have_the_published_value_and_no_pole(formula, minutes):
    assert mean_s(Duration(formula=formula), 50, 0) / 60 == pytest.approx(minutes, abs=0.01)
    times_s = [mean_s(Duration(formula=formula), wagons, 0) for wagons in range(1, 121)]
    assert all(0.99 * less < more < 1.1 * less for less, more in pairwise(times_s))


@pytest.mark.parametrize(
    ("axles", "permille", "wind_ms", "skates"),
    [
        (80, 2.5, 0, (2, 0)),
        (200, 0.5, 0, (1, 1)),
        (200, 0.8, 0, (3, 1)),
        (200, 2, 0, (4, 0)),
        (200, 2, 16, (7, 4)),
    ],
)
def test_skates_follow_the_norm(axles, permille, wind_ms, skates):
    assert skates_needed(axles, permille / 1000, wind_ms) == skates


def test_an_operation_begins_only_after_its_preconditions(morning):
    done = operations(morning, "2001")
    process = morning.shift.scenario.processes["break_up"]
    pairs = [(before, each.name) for each in process for before in each.after]
    assert len(pairs) >= 7
    assert all(done[before].end_s <= done[name].start_s for before, name in pairs)


def test_one_crew_inspects_one_train_at_a_time_and_the_others_wait_for_it(morning, again):
    recording = again(crews=morning.shift.scenario.crews | {"Technical crew": 1})
    busy = sorted(
        (b.start_s, b.end_s) for b in recording.shift.bookings if b.executor.startswith("Technical")
    )
    assert all(before[1] <= after[0] for before, after in pairwise(busy))
    wait = waits(recording, "crew", "2002")[0]
    assert (wait.name, wait.holder, wait.end_s) == ("Waits for the Technical crew", "2001", busy[0][1])


def test_operations_are_classed_and_delays_are_apart_from_waits(morning):
    done = operations(morning, "2001")
    assert (done["Reception"].physical, done["Reception"].pure, done["Reception"].full) == (True, True, False)
    assert (done["Documents and cut list"].physical, done["Humping"].full) == (False, True)
    delay, leaving, *_ = below(morning, done["Locomotive to depot"])
    assert (delay.nature, delay.cause, delay.end_s - delay.start_s) == ("delay", None, pytest.approx(60))
    uncoupling = below(morning, leaving)[-1]
    assert (uncoupling.rigid, uncoupling.end_s - uncoupling.start_s) == (True, pytest.approx(0.05))


@pytest.mark.parametrize("wind_ms", [-12, 12])
def test_secured_empty_wagons_are_not_blown_away(morning, again, wind_ms):
    empty = replace(wagon(Kind.BOX, "1"), destination="nowhere")
    standing = tuple(
        StandingWagons(track, (replace(empty, number=track),)) for track in ("1", "5", "8", "11", "22")
    )
    recording = again(trains=(), standing=standing, wind_ms=wind_ms, temperature_c=-30)
    first, last = (Motion(recording).poses(time_s) for time_s in (0, recording.duration_s))
    assert np.allclose(first.pivots_m[first.present], last.pivots_m[last.present], atol=0.01)
