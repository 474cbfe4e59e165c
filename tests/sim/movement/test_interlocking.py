"""Faults that other simulators have had."""

import numpy as np
import pytest
import simpy

from gorka.model.orders import MoveTrain, RunRound
from gorka.model.scenario import Disturbance, Fault, Limits, StandingWagons
from gorka.model.track.spec import SpecError
from gorka.recording.state.motion import Motion
from gorka.recording.state.playback import Playback
from gorka.sim.movement.interlocking import Interlocking
from gorka.sim.queues import Queue
from gorka.sim.yard.shift_check import check_shift
from support.drawn_station import ENGINE_M, WAGON_M, run, scenario, station, train, wagons
from support.shift_checks import faults, outline_m
from support.shift_views import waits, west_to_east


def when_near(recording, vehicles, point, within_m):
    """Return the seconds at which any of some vehicles is near a point."""
    motion, found = Motion(recording), []
    for time_s in range(int(recording.duration_s)):
        poses = motion.poses(time_s)
        there = [vehicle for vehicle in vehicles if poses.present[vehicle]]
        if there and np.hypot(*(outline_m(recording, poses, there)[:, :2] - point).T).min() < within_m:
            found.append(time_s)
    return found


def test_a_second_move_enters_a_dead_end_only_after_the_first_has_left():
    recording = run(
        standing=(StandingWagons("1", wagons(3)), StandingWagons("2", wagons(3, 11))),
        orders=(MoveTrain(["1", "2", "3"], "1", "front"), MoveTrain(["11", "12", "13"], "2", "front")),
    )
    first, second = (
        when_near(recording, engine, (1200, -6), 95) for engine in recording.shift.engines.values()
    )
    assert max(first) < min(second) or max(second) < min(first)
    assert [wait.name for wait in waits(recording, "no_track")] == ["Waits for track front"]
    assert west_to_east(recording, "front") == ["11", "12", "13", "1", "2", "3"]
    assert faults(recording) == []


def test_of_two_hostile_routes_asked_for_in_one_quantum_one_waits():
    recording = run(trains=(train("1", "west", "east"), train("2", "west", "east")))
    first, second = recording.shift.trains
    wait = waits(recording, "route")[0]
    assert (wait.start_s, wait.train, wait.holder) == (0, "2", "1")
    passes_s = when_near(recording, first.wagons, (36, 4), 5)
    assert second.entered_s > max(passes_s)
    assert first.track != second.track
    assert faults(recording) == []


def test_two_trains_timed_to_meet_on_a_diamond_pass_it_in_turn():
    trains = train("1", "west", "east"), train("2", "north", "south")
    alone = [run(trains=(each,)) for each in trains]
    alone_s = [when_near(each, each.shift.trains[0].wagons, (-260, 0), 4) for each in alone]
    assert len(set(alone_s[0]) & set(alone_s[1])) > 5
    recording = run(trains=trains)
    first_s, second_s = (when_near(recording, log.wagons, (-260, 0), 4) for log in recording.shift.trains)
    assert max(first_s) < min(second_s)
    assert faults(recording) == []


def test_the_longest_train_that_a_track_takes_stands_clear_at_both_ends():
    def is_taken(count):
        try:
            return bool(check_shift(station(), scenario(trains=(train("1", "west", "east", count),))))
        except SpecError as error:
            assert "fits no track" in error.problem  # noqa: PT017
            return False

    count = next(count for count in range(66, 0, -1) if is_taken(count))
    recording = run(trains=(train("1", "west", "east", count, leave_s=600.0),))
    poses = Motion(recording).poses(590)
    moving = [
        i for i in np.flatnonzero(poses.present) if not recording.vehicles[i].number.startswith(("A", "B"))
    ]
    points = outline_m(recording, poses, moving)
    other = "2" if recording.station.tracks[recording.shift.trains[0].track].name == "1" else "1"
    geometry, graph = recording.station.geometry, recording.station.graph
    rails = geometry.xyz_m[geometry.rows([edge.id for edge in graph.edges].index(other))]
    assert np.linalg.norm(points[:, None] - rails, axis=2).min() >= 4.1
    assert count >= 52  # and it is not refused for nothing: the tracks have some 800 m between fouling points


@pytest.mark.parametrize(("spare_m", "works"), [(0.5, True), (-0.5, False)])
def test_a_lead_must_hold_the_length_after_coupling(spare_m, works):
    """A move stops 10 m past its switch and 15 m inside the boundary."""
    count, to_switch_m = 30, np.hypot(36, 4)
    west_m = count * WAGON_M + ENGINE_M + 10 + 15 - to_switch_m + spare_m
    numbers = [str(i + 1) for i in range(count)]
    recording = run(
        west_m, 100, standing=(StandingWagons("1", wagons(count)),), orders=(MoveTrain(numbers, "1", "2"),)
    )
    assert west_to_east(recording, "2" if works else "1") == numbers
    assert ["no lead long enough" in refusal for refusal in recording.summary["refused"]] == [True][works:]
    assert faults(recording) == []


def test_wagons_keep_their_order_through_cutting_recoupling_and_reversing():
    orders = (
        MoveTrain(["4", "5"], "1", "front"),
        RunRound("1", at_s=3000.0),
        MoveTrain(["9", "10"], "1", "front", at_s=6000.0),
    )
    recording = run(standing=(StandingWagons("1", wagons(10)),), orders=orders)
    assert west_to_east(recording, "1") == ["1", "2", "3", "6", "7", "8"]
    assert west_to_east(recording, "front") == ["9", "10", "4", "5"]
    assert west_to_east(recording, "2") == []
    facing = np.diff(Motion(recording).poses(recording.duration_s).pivots_m[:10, :, 0])
    assert (facing < 0).all()  # no wagon has been turned
    assert recording.summary["refused"] == faults(recording) == []


def test_a_seek_into_a_half_released_route_shows_it_free_behind_the_train():
    recording = run(trains=(train("1", "west", "east"),))
    log, playback = recording.shift.trains[0], Playback(recording)
    edge = {each.id: index for index, each in enumerate(recording.station.graph.edges)}
    moment_s = when_near(recording, log.wagons[-1:], (-50, 0), 10)[0]
    playback.state_at(recording.duration_s)
    locked = playback.state_at(moment_s).edge_route >= 0
    assert not locked[[edge["west-diamond"], edge["diamond-f"], edge["f-e"]]].any()
    assert locked[[edge["e-a"], edge["a-c"], edge["1"]]].all()
    assert (playback.state_at(log.entered_s + 1).edge_route[[edge["west-diamond"], edge["1"]]] >= 0).all()


def test_a_signal_clears_after_its_switches_lie_right_and_falls_as_the_train_passes():
    recording = run(trains=(train("1", "west", "east", track="2"),))
    route = recording.shift.routes[0]
    (signal, cleared_s, fallen_s), *_ = route.signals
    thrown_s = [command.time_s + 3 for command in recording.commands if command.time_s < 10]
    assert recording.shift.signals[signal].name == "west"
    assert route.locked_s < max(thrown_s) <= cleared_s
    # It is 300 m out when the signal clears, which stands 10 m inside, and runs at 40 km/h.
    assert fallen_s - cleared_s == pytest.approx(310 / (40 / 3.6), abs=0.5)


def test_work_that_cannot_go_on_says_who_waits_for_whom():
    recording = run(
        trains=(train("1", "west", "east", track="1"), train("2", "west", "east", due_s=300.0, track="1")),
        disturbances=(Disturbance(Fault.FAILED_SWITCH, "b", 30.0),),
    )
    assert sorted(recording.summary["stuck"]) == [
        "Train 1 (Run out to east) waits for a way through (out of service: switch b).",
        "Train 2 (Receive) waits for track 1, held by 1.",
    ]


def test_speed_limits_depend_on_pushing_and_pulling_and_coupling_is_gentle():
    limits = Limits(light_ms=30 / 3.6, pulling_ms=22 / 3.6, pushing_ms=15 / 3.6)
    recording = run(
        standing=(StandingWagons("1", wagons(20)),), orders=(MoveTrain(["9"], "1", "front"),), limits=limits
    )
    motion, fastest = Motion(recording), {}
    for each in recording.shift.activities:
        if each.name.startswith("Half-run"):
            kind = "light" if len(each.vehicles) == 1 else "pushing" if each.pushing else "pulling"
            during = abs(motion.journey(each.vehicles[0], each.start_s, each.end_s)[2])
            fastest[kind] = max(fastest.get(kind, 0), 3.6 * during.max())
    assert fastest == pytest.approx({"light": 30, "pulling": 22, "pushing": 15}, abs=0.5)
    engine = recording.shift.engines[recording.shift.activities[0].executor]
    joined = next(m for m in recording.moves if engine[0] in m.vehicles and len(m.vehicles) == 21)
    before_ms = abs(motion.poses(joined.time_s[0] - 0.2).speed_ms[engine[0]])
    assert 0.5 < before_ms <= 3 / 3.6


def test_a_move_that_has_waited_long_is_not_starved_by_later_ones():
    env = simpy.Environment()
    interlocking = Interlocking(None, (), Queue(env, None))
    assert interlocking.lock("under way", {1}, 0, False) is None
    assert interlocking.lock("waiting", {1, 2}, 10, False).holder == "under way"
    assert interlocking.lock("soon after", {2}, 20, False) is None
    interlocking.release("soon after")
    assert interlocking.lock("late", {2}, 600, False).holder == "waiting"
    # An engine at the crest may itself be waiting for the late move, which must then go.
    assert interlocking.lock("under way", {1}, 0, True) is None
    assert interlocking.lock("late", {2}, 600, False) is None
