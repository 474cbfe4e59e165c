"""The forces that are shown must explain the motion that was recorded."""

import numpy as np
import pytest

from gorka.analysis.humping.cut_forces import LOSSES, CutForces, energy_of
from gorka.analysis.humping.cut_roll import CutRoll
from gorka.formats.lesson_file import load_lesson
from gorka.progress import silent
from gorka.recording.actions import Control, DeskAction
from gorka.recording.state.playback import Playback
from gorka.resources import LESSONS
from gorka.sim.hump.attempt import Attempt
from gorka.sim.hump.run import again
from gorka.stations.hump.intervals import (
    DividingPoint,
    Element,
    Passage,
    dividing_points,
    hump_routes,
    interval_at,
)


@pytest.fixture(scope="module")
def winter(demo_recording):
    return again(demo_recording, {"temperature_c": -30.0, "wind_ms": 3.0, "standing": 0.0})


@pytest.fixture(params=["winter", "shift_recording"])
def rolls(request):
    playback = Playback(request.getfixturevalue(request.param))
    count = len(playback.recording.cuts)
    return [CutRoll(playback, index) for index in range(0, count, count // 6)]


def test_the_forces_add_up_to_the_recorded_acceleration(rolls):
    for roll in rolls:
        forces = CutForces(roll)
        time_s, _, speed_ms = roll.playback.motion.journey(
            roll.cut.vehicles[0], roll.parted_s, roll.free_until_s
        )
        time_s, recorded = time_s[:-1], (np.diff(speed_ms * roll.cut.sense) / np.diff(time_s))[:-1]
        within_s = time_s[:-1, None] + np.diff(time_s)[:, None] * np.arange(0.025, 1, 0.05)
        summed_n = sum(forces.at(within_s.ravel())).reshape(within_s.shape).mean(axis=1)
        inertia_kg = sum(vehicle.mass_kg + 420 * vehicle.axles for vehicle in roll.vehicles)
        error = np.abs(summed_n / inertia_kg - recorded)
        # The kernel counts an axle as in a retarder, or on a skate, for whole quanta.
        assert error.max() < 0.06
        assert np.quantile(error, 0.8) < 0.001  # 0.1 N/kN


def test_the_energy_balance_closes(rolls):
    for roll in rolls:
        energy = energy_of(CutForces(roll))
        assert energy.level_m[0] - energy.level_m[-1] > 1.5
        assert np.abs(energy.unexplained_m).max() < 0.02
        run_m = energy.centre_m[-1] - energy.centre_m[0]
        assert energy.losses_m["rolling"][-1] == pytest.approx(roll.cut.resistance * run_m)


def test_every_loss_is_larger_than_what_the_balance_allows(winter):
    playback = Playback(winter)
    energies = [energy_of(CutForces(CutRoll(playback, index))) for index in range(0, len(winter.cuts), 2)]
    assert max(np.abs(each.unexplained_m).max() for each in energies) < 0.02
    assert min(max(each.losses_m[name][-1] for each in energies) for name in LOSSES) > 0.04


def test_an_interval_between_two_steady_cuts():
    time_s = np.arange(100.0)
    leader = Passage(time_s, 4 * time_s, np.full(100, 4.0), 28.0)
    follower = Passage(time_s + 20, 5 * time_s, np.full(100, 5.0), 14.0)
    found = interval_at(DividingPoint(Element.SWITCH, "1", 94, 106, spare_s=1, throw_s=2), leader, follower)
    assert found.interval_s == pytest.approx(20 + 94 / 5 - (106 + 28) / 4)
    assert found.needed_s == pytest.approx(1 + 2 - 6 / 5)
    assert (
        interval_at(DividingPoint(Element.RETARDER, "2", 370, 380, 1), leader, follower).margin_s == -np.inf
    )


def test_switches_were_thrown_within_the_intervals_that_are_shown(demo_recording):
    playback, station, cuts = Playback(demo_recording), demo_recording.station, demo_recording.cuts
    for index in range(1, len(cuts)):
        switch = dividing_points(station, hump_routes(station, 0), cuts[index - 1].track, cuts[index].track)[
            0
        ]
        found = interval_at(switch, CutRoll(playback, index - 1).passage, CutRoll(playback, index).passage)
        throws = [c for c in demo_recording.commands if c.order == "throw"]
        times_s = [c.time_s for c in throws if station.graph.nodes[c.subject].name == switch.name]
        assert any(
            found.cleared_s <= time_s <= min(found.cleared_s + 0.5, found.entered_s) for time_s in times_s
        )


def test_the_balance_closes_with_a_failed_retarder_and_wrong_tracks():
    attempt = Attempt(
        load_lesson(LESSONS / "5-failed-retarder.yaml").automatic(silent), [DeskAction(0, Control.SWITCHES)]
    )
    attempt.reach(np.inf)
    playback, cuts = Playback(attempt.recording), attempt.recording.cuts
    assert any(cut.reached != cut.track for cut in cuts)
    for index in range(len(cuts)):
        assert np.abs(energy_of(CutForces(CutRoll(playback, index))).unexplained_m).max() < 0.02
