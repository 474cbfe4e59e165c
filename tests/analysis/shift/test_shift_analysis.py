"""Indicators, the plan-graph's rows, histories, reasons and phases of a shift with closed forms."""

import json
from dataclasses import replace

import numpy as np
import pytest

import gorka
from gorka.analysis.plan_graph.bars import BarKind, children
from gorka.analysis.plan_graph.rows import plan_rows
from gorka.analysis.shift.history import history, search
from gorka.analysis.shift.indicators import compare, indicators
from gorka.analysis.shift.phases import phase_curve, phases_of
from gorka.analysis.shift.reasons import why_waiting
from gorka.analysis.shift.under_way import Agency, classes, in_force, role_of
from gorka.analysis.shift_index import clock_text
from gorka.cli.shift_text import comparison
from gorka.model.scenario import Category, Fact
from gorka.recording.shift import Cause, Deviation, TrainLog
from gorka.recording.state.playback import Playback
from gorka.reports.shift_tables import shift_tables
from support.written_shift import GATHERED, RUN_IN, RUN_OUT, SHUNTER, written_shift

WRITTEN = written_shift()
PLAYBACK = Playback(WRITTEN)


def with_shift(**changes):
    return replace(WRITTEN, shift=replace(WRITTEN.shift, **changes))


def values_of(recording):
    return {(each.group, each.name): each.value for each in indicators(recording)}


def test_indicators_are_those_of_the_closed_forms():
    expected = {
        ("Traffic", "Wagons departed"): 2,
        ("Dwell of trains", "Transit trains"): 810 / 60,
        ("Dwell of trains", "Passenger trains"): None,
        ("Dwell of wagons by yard", "Приёмный"): 810 / 60,
        ("Accumulation", "A wagon"): (1 * 500 + 3 * 1000) / 3 / 60,
        ("Use", "inspection 1"): 30,
        ("Use", "Hump"): 0,
        ("Waits by cause", "All waits"): 3.5,
        ("Waits by cause", "No crew"): 2,
        ("Prolonging delays", "All delays"): 1,
    }
    found = values_of(WRITTEN)
    assert {key: found[key] for key in expected} == pytest.approx(expected)


def test_the_hump_and_kicks_and_the_record_are_told_apart():
    def broken_up(number, method, took_s, kwh):
        span = {"break_up_s": (100, 100 + took_s), "method": method, "break_up_j": kwh * 3.6e6}
        return TrainLog(number, Category.BREAK_UP, (2, 3), **span)

    found = values_of(
        with_shift(
            trains=(
                broken_up("1", "hump", 60, 1),
                broken_up("2", "hump", 180, 3),
                broken_up("3", "kick", 600, 9),
            ),
            scenario=replace(WRITTEN.shift.scenario, record=(Fact("1"),)),
            deviations=(Deviation("1", "arrival", 900, 300, ""), Deviation("1", "track", "1", "2", "")),
        )
    )
    for group, figures in (("Break-up over the hump", [2, 60, 1]), ("Break-up by kicks", [10, 300, 4.5])):
        assert [
            found[group, name] for name in ("Time for a train", "Time for a wagon", "Energy for a wagon")
        ] == figures
    assert (found["Record", "Deviations"], found["Record", "Largest deviation"]) == (2, 10)


def test_a_comparison_gives_the_change_of_each_indicator_and_train():
    log = WRITTEN.shift.trains[0]
    later = with_shift(trains=(replace(log, departed_s=1120), TrainLog("12", Category.OWN, ())))
    found = json.loads(json.dumps(compare(WRITTEN, later), allow_nan=False))
    assert {row["name"]: row["change"] for row in found["indicators"] if row["change"]} == {
        "Transit trains": 2
    }
    old, new = found["trains"]
    assert (old["changed"], old["change"]["departed_s"], old["change"]["arrived_s"]) == (True, 120, 0)
    assert (new["train"], new["first"]["wagons"], new["second"]["wagons"]) == ("12", None, 0)
    assert not compare(WRITTEN, WRITTEN)["trains"][0]["changed"]


def test_kicks_that_begin_sooner_are_seen_to_end_later_and_cost_more():
    def run(method, span_s, kwh):
        facts = {"break_up_s": span_s, "method": method, "break_up_j": kwh * 3.6e6}
        return with_shift(trains=(TrainLog("1", Category.BREAK_UP, (2, 3), **facts),))

    found = compare(run("hump", (600, 900), 10), run("kick", (480, 1800), 25))
    keys = ("break_up_s", "break_up_end_s", "break_up_took_s", "break_up_kwh")
    assert [found["trains"][0]["change"][key] for key in keys] == [-120, 900, 1020, 15]
    assert list(comparison(found))[-1] == (
        "Train 1: broken up by kicks instead of over the hump, break-up began 2 min earlier, "
        "break-up ended 15 min later, took 22 min instead of 5, used 25 kWh instead of 10"
    )


def test_an_echo_is_the_trains_wait_but_is_not_summed_again():
    listed = list(WRITTEN.shift.activities)
    listed[10] = replace(listed[10], echo=True)
    own = {"train": "", "vehicles": (SHUNTER,), "track": None}
    listed += [replace(listed[8], **own), replace(listed[10], parent=len(listed), echo=False, **own)]
    run = with_shift(activities=tuple(listed))
    assert values_of(run)["Waits by cause", "Hostile route"] == 0.5
    waits = next(table for table in shift_tables(run) if table.key == "waits")
    assert [row[waits.columns.index("cause")] for row in waits.rows].count("route") == 1
    assert compare(run, run)["trains"][0]["first"]["waited_s"] == 60 + 120 + 30
    assert plan_rows(run)[1].bars[-1].pauses == ((970, 1000, BarKind.WAIT),)
    assert "hostile route" in why_waiting(run, PLAYBACK.state_at(980), "11")


def test_what_has_failed_holds_nothing_and_one_wagon_is_not_several():
    listed = list(WRITTEN.shift.activities)
    listed[5] = replace(listed[5], name="Waits for a repair", cause=Cause.DISTURBANCE, holder="A")
    run = with_shift(activities=tuple(listed), trains=(replace(WRITTEN.shift.trains[0], wagons=(2,)),))
    assert "waits for a repair, as A has failed, since" in why_waiting(run, PLAYBACK.state_at(250), "11")
    assert search(run, "11")[0].text == "Train 11, transit, 1 wagon"


def test_a_run_of_the_hump_alone_has_no_indicators(demo_recording):
    with pytest.raises(gorka.InputError, match="not of a shift"):
        indicators(demo_recording)


def test_a_train_is_on_its_tracks_row_only_once_it_may_come_in():
    rows = {row.name: row for row in plan_rows(WRITTEN)}
    assert list(rows) == ["Outside", "Путь 1", "2", "Hump", "A", "inspection 1", "Омск"]
    assert [(bar.start_s, bar.end_s) for bar in rows["Outside"].bars] == [(40, 100)]
    reception, inspection, _ = rows["Путь 1"].bars
    assert (reception.start_s, reception.kind, reception.pauses) == (100, BarKind.TRAIN_MOVE, ())
    assert inspection.pauses == ((190, 310, BarKind.WAIT), (310, 370, BarKind.DELAY))
    assert [(bar.kind, bar.end_s) for bar in rows["A"].behind] == [(BarKind.OUTAGE, 2000)]
    step = children(WRITTEN, reception)[-1]
    assert [(bar.activity, children(WRITTEN, bar)) for bar in children(WRITTEN, step)] == [(RUN_IN, ())]


def test_a_bar_leaves_a_tracks_row_with_its_last_wagon():
    *_, inspection, departure = plan_rows(WRITTEN)[1].bars
    tail_s = 1000 + (2 * (750 - 620) / 0.25) ** 0.5  # from rest at 620 m to the track's end at 750 m
    assert (inspection.end_s, departure.start_s) == (970, 970)
    assert tail_s <= departure.end_s <= tail_s + 1


def test_operations_at_one_time_lie_in_different_lanes():
    documents = replace(WRITTEN.shift.activities[4], name="Documents", end_s=400)
    row = plan_rows(with_shift(activities=(*WRITTEN.shift.activities, documents)))[1]
    lanes = {bar.label: bar.lane for bar in row.bars}
    assert (row.lanes, lanes) == (2, {"Receive": 0, "Documents": 0, "Inspect": 1, "Depart": 0})


def test_a_search_puts_the_best_match_first():
    assert [found.subject for found in search(WRITTEN, " 1 1")] == ["11", 3, 0, 1, GATHERED, 2]
    assert search(WRITTEN, "77") == search(WRITTEN, "") == []


def test_a_wagons_history_runs_from_boundary_to_boundary():
    assert [(entry.start_s, entry.text) for entry in history(WRITTEN, 2)] == [
        (40, "Receive (waited 60 s)"),
        (100, "Came in with train 11"),
        (190, "Inspect (waited 2 min)"),
        (190, "Stood on track Путь 1 for 14 min"),
        (970, "Depart (waited 30 s)"),
        (1060, "Left with train 11"),
    ]


def test_an_operation_on_other_wagons_is_in_a_history_only_while_the_vehicle_moves():
    touching = replace(WRITTEN.shift.activities[7], vehicles=(GATHERED,))
    touched = with_shift(activities=(*WRITTEN.shift.activities, touching))
    assert [entry.text for entry in history(touched, GATHERED)] == ["Stood on track 2 for 33 min"]
    assert [(entry.start_s, entry.text) for entry in history(WRITTEN, 0)] == [
        (100, "Receive"),
        (1000, "Depart"),
    ]


def test_a_train_is_told_what_its_locomotive_waits_for():
    listed = list(WRITTEN.shift.activities)
    listed[7] = replace(listed[7], name="The locomotive leaves", executor="116-A")
    own = {"train": "", "vehicles": (0, 1), "start_s": 370}
    listed += [replace(listed[8], name="Leave", **own), replace(listed[10], parent=len(listed), **own)]
    first, second = why_waiting(with_shift(activities=tuple(listed)), PLAYBACK.state_at(400), "11").split(
        "\n"
    )
    assert first == "Leave: waits for a hostile route to clear, held by A, since 08:06 (30 s)."
    assert "the locomotive leaves" in second


@pytest.mark.parametrize(
    ("time_s", "subject", "words"),
    [
        (10, "11", "still outside the station. It is due from west at 08:00"),
        (70, 0, "waits for track 1, held by 7, since 08:00 (30 s)"),
        (120, 2, "moves at 36.0 km/h"),
        (250, 2, "Inspect, train 11: waits for the inspection crew since 08:03 (60 s)"),
        (320, 1, "prolonging delay"),
        (400, "11", "by inspection 1 is under way until 08:16"),
        (980, 0, "hostile route to clear, held by A"),
        (1500, 3, "Train 11 left at 08:17"),
        (600, GATHERED, "accumulating for Омск on track 2: 1 of the norm of 40"),
        (600, SHUNTER, "idle since 08:00 (10 min)"),
        (1500, SHUNTER, "out of order since 08:20 (5 min)"),
    ],
)
def test_whatever_stands_has_a_reason(time_s, subject, words):
    assert words in why_waiting(WRITTEN, PLAYBACK.state_at(time_s), subject)


def test_operations_in_force_have_their_classes_and_vehicles_their_roles():
    def classed(time_s):
        return [classes(WRITTEN.shift.activities[number]) for number in in_force(WRITTEN, time_s, 2)]

    assert classed(120) == [("physical", "pure", "soft", "partial")] * 3
    assert classed(320) == [("non-physical", "pure"), ("prolonging delay",)]
    roles = [role_of(WRITTEN, PLAYBACK.state_at(120), "vehicle", index).agency for index in (0, 2, SHUNTER)]
    assert roles == [Agency.ACTIVE, Agency.BOTH, Agency.PASSIVE]


def test_a_phase_curve_has_the_phases_and_distances_of_the_closed_form():
    def phases(activity):
        curve = phase_curve(PLAYBACK, activity)
        return [
            (phase, curve.time_s[first], round(curve.distance_m[last], 6))
            for phase, first, last in curve.phases
        ]

    assert phases(RUN_IN) == [("const", 100, 500), ("decel", 150, 700), ("static", 190, 700)]
    assert phases(RUN_OUT) == [("static", 970, 0), ("accel", 1000, 200), ("const", 1040, 400)]


def test_a_drivers_small_corrections_are_no_phases():
    time_s = np.arange(101.0)
    speed_ms = np.interp(time_s, [0, 20, 80, 100], [0, 5, 5, 0]) + 0.04 * np.sin(time_s) * (
        abs(time_s - 50) < 28
    )
    assert [phase for phase, _, _ in phases_of(time_s, speed_ms)] == ["accel", "const", "decel", "static"]


def test_the_clock_counts_days():
    assert clock_text(WRITTEN, 16 * 3600 + 61, seconds=True) == "00:01:01 +1"
