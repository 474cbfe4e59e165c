"""A dispatcher's orders and a shift's disturbances have their effects, and no others."""

from dataclasses import replace

import numpy as np
import pytest

import gorka
from gorka.model.scenario import Disturbance, Fact, Fault, Outbound, StandingWagons
from gorka.recording.recording import CommandKind
from gorka.recording.state.motion import Motion
from support import drawn_station
from support.shift_checks import faults
from support.shift_views import logs, track_of, waits


def test_the_same_inputs_give_the_same_digest_and_another_seed_does_not(morning, again):
    assert again().summary["digest"] == morning.summary["digest"] != again(seed=5).summary["digest"]


def test_a_train_is_received_on_the_track_ordered_and_nothing_differs_before(morning, again):
    before = logs(morning)["2003"]
    track = next(
        name
        for name in "12345"
        if name
        not in {track_of(morning, log) for log in logs(morning).values() if log.category == "break_up"}
    )
    recording = again(gorka.ReceiveOn("2003", track, at_s=before.due_s - 1))
    assert track_of(recording, logs(recording)["2003"]) == track
    poses = [Motion(each).poses(before.due_s - 1) for each in (morning, recording)]
    assert np.array_equal(*(each.pivots_m[each.present] for each in poses))
    assert faults(recording) == []


def test_a_train_ordered_to_the_hump_overtakes_one_that_came_before(morning, again):
    def humping_order(recording):
        broken_up = [log for log in recording.shift.trains if log.break_up_s]
        return [log.number for log in sorted(broken_up, key=lambda log: log.break_up_s)]

    failed = tuple(
        Disturbance(Fault.FAILED_ENGINE, each.name, 0, 9000) for each in morning.shift.scenario.engines
    )
    usual, urged = again(disturbances=failed), again(gorka.HumpNext("2003", at_s=8000), disturbances=failed)
    assert (humping_order(usual), humping_order(urged)) == (
        ["2001", "2002", "2003"],
        ["2003", "2001", "2002"],
    )
    assert min(log.break_up_s[0] for log in usual.shift.trains if log.break_up_s) > 9000
    assert waits(usual, "disturbance", "2001")[0].end_s == 9000


def test_the_hump_waits_for_a_train_that_is_ordered_next_and_is_still_being_inspected(morning, again):
    assert logs(morning)["2001"].break_up_s < logs(morning)["2002"].break_up_s
    recording = again(gorka.HumpNext("2002", at_s=10))
    assert logs(recording)["2002"].break_up_s < logs(recording)["2001"].break_up_s
    assert waits(recording, "held", "2001")[0].holder == "2002"
    assert faults(recording) == []


def test_a_held_train_waits_outside_until_it_is_let_go(again):
    recording = again(gorka.Hold("2001", 7200), gorka.Hold("2001", 0, at_s=900))
    assert [(wait.start_s, wait.end_s) for wait in waits(recording, "held")] == [(60, 900)]
    assert logs(recording)["2001"].entered_s > 900


def test_no_train_is_sent_onto_a_closed_track(morning, again):
    usual = track_of(morning, logs(morning)["2001"])
    recording = again(gorka.CloseTrack(usual))
    assert usual not in {track_of(recording, log) for log in recording.shift.trains}
    assert faults(recording) == []


def test_unsafe_orders_are_refused_with_the_reason_and_change_nothing(morning, again):
    first, scenario = logs(morning)["2001"], morning.shift.scenario
    track, bowl = track_of(morning, first), max(scenario.standing, key=lambda group: len(group.wagons))
    numbers = [wagon.number for wagon in bowl.wagons]
    coming_s, standing_s = first.entered_s + 5, logs(morning)["2002"].due_s - 1
    reasons = {
        gorka.CloseTrack(track, at_s=coming_s): f"a move onto or over track {track} is under way",
        gorka.ReceiveOn("2002", track, at_s=standing_s): f"track {track} is taken by train 2001",
        gorka.ReceiveOn("2002", bowl.track): "is not one that trains are received on",
        gorka.ReceiveOn("2002", "P1"): "and track P1 takes",
        gorka.PickOut(numbers[0], track, at_s=coming_s): f"track {track} is promised to train 2001",
        gorka.PickOut(scenario.trains[0].wagons[0].number, "8", at_s=standing_s): "is being worked on",
        gorka.MoveTrain(tuple(numbers), bowl.track, "6"): "would stand foul on track 6",
        gorka.MoveTrain((numbers[0], numbers[2]), bowl.track, "8"): "do not stand next to one another",
        gorka.PickOut(numbers[0], "Lead"): "would be in the way of other moves",
        gorka.Hold("2001", at_s=first.break_up_s[0] + 1): "is being broken up",
    }
    recording = again(*reasons)
    refusals = {answer.order: answer.refusal for answer in recording.shift.answers}
    for index, reason in enumerate(reasons.values()):
        assert reason in refusals[index]
    assert np.allclose(
        *(
            (poses := Motion(each).poses(morning.duration_s)).pivots_m[poses.present]
            for each in (morning, recording)
        )
    )


def test_a_late_train_comes_that_much_later_and_a_cancelled_one_never(morning, again):
    late = Disturbance(Fault.LATE_TRAIN, "2001", for_s=300), Disturbance(Fault.LATE_TRAIN, "2002")
    recording = again(disturbances=late)
    assert logs(recording)["2001"].arrived_s == pytest.approx(logs(morning)["2001"].arrived_s + 300, abs=0.2)
    assert (logs(recording)["2002"].entered_s, recording.summary["trains_arrived"]) == (None, 2)
    assert faults(recording) == []


def test_a_failed_switch_is_not_thrown_until_it_is_repaired(morning, again):
    node = next(command.subject for command in morning.commands if command.order is CommandKind.THROW)
    name = morning.station.graph.nodes[node].name
    recording = again(disturbances=(Disturbance(Fault.FAILED_SWITCH, name, 0, 3000),))
    thrown_s = [c.time_s for c in recording.commands if c.order is CommandKind.THROW and c.subject == node]
    assert min(thrown_s) >= 3000
    assert faults(recording) == []


def test_no_cut_rolls_over_a_failed_retarder(morning, again):
    station = morning.station
    on_way = [
        {index for *_, index in station.retarders_on(station.route_path(track))}
        for track in station.humps[0].bowl_tracks
    ]
    failed = max(
        on_way[morning.cuts[0].reached] - set.intersection(*on_way),
        key=lambda i: -sum(i in w for w in on_way),
    )
    recording = again(disturbances=(Disturbance(Fault.FAILED_RETARDER, station.retarders[failed].name),))
    assert recording.summary["trains_humped"] == 3
    assert not any(failed in on_way[cut.reached] for cut in recording.cuts)
    assert faults(recording) == []


def test_a_firm_path_leaves_on_time_with_what_has_gathered(morning, again):
    gathered = morning.shift.scenario.standing[0]
    recording = again(trains=(), departures=(Outbound("3500", gathered.wagons[0].destination, 9000),))
    log = logs(recording)["3500"]
    assert (len(log.wagons), log.departed_s) == (len(gathered.wagons), pytest.approx(9000, abs=10))


def test_a_replay_keeps_to_a_record_and_reports_what_cannot_be_true(morning, again):
    record = (Fact("2001", 900, "5", 9000), Fact("2002", 2400, "1", 2500))
    recording = again(record=record, trains=morning.shift.scenario.trains[:2])
    first = logs(recording)["2001"]
    assert track_of(recording, first) == "5"
    assert (first.arrived_s, first.break_up_s[0]) == pytest.approx((900, 9000), abs=60)
    assert [(each.train, each.what) for each in recording.shift.deviations] == [("2002", "humping")]
    assert "train 2002" in recording.summary["off_record"][0]


def test_a_wagon_left_on_the_only_track_that_a_train_may_use_is_cleared(morning, again):
    scenario = morning.shift.scenario
    left = StandingWagons("4", scenario.standing[0].wagons[:1])
    recording = again(gorka.ReceiveOn("2001", "4"), trains=scenario.trains[:1], standing=(left,))
    assert "wagons stand on track 4" in recording.summary["refused"][0]
    recording = again(trains=(replace(scenario.trains[0], track="4"),), standing=(left,))
    assert track_of(recording, logs(recording)["2001"]) == "4"
    assert faults(recording) == []


@pytest.mark.parametrize(("closed", "stuck"), [(["P1"], False), (["P1", *"12345"], True)])
def test_a_train_whose_platform_is_closed_takes_another_track_or_says_what_is_closed(again, closed, stuck):
    train = drawn_station.train("1", "West", "East")
    closures = tuple(Disturbance(Fault.CLOSED_TRACK, name) for name in closed)
    summary = again(trains=(train,), engines=(), formation=(), standing=(), disturbances=closures).summary
    assert summary["trains_departed"] == (not stuck)
    assert ["(out of service: track P1, track 1," in text for text in summary["stuck"]] == [True] * stuck


def test_a_path_with_no_wagons_is_cancelled_with_a_warning(morning, again):
    path = Outbound("3500", morning.shift.scenario.formation[0].name, 1800)
    (warning,) = again(trains=(), standing=(), departures=(path,)).summary["warnings"]
    assert warning.startswith("08:30: Train 3500 does not run")
