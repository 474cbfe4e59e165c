"""What is told of the day shift's cargo work, against its events, its scenario and its flows."""

import re
from collections import Counter

import numpy as np
import pytest

from gorka.analysis.cargo.fronts import fronts_of, shut_spans_s
from gorka.analysis.cargo.loads import loaded_at
from gorka.analysis.cargo.lots import mean_cycles_s
from gorka.analysis.cargo.store import stored
from gorka.analysis.plan_graph.front_rows import queue
from gorka.analysis.plan_graph.rows import plan_rows
from gorka.analysis.shift.history import history
from gorka.analysis.shift.indicators import indicators
from gorka.recording.shift import Activity, Level, Nature
from gorka.reports.shift_tables import shift_tables


@pytest.fixture(scope="module")
def rows(shift_recording):
    return {(row.group, row.name): row for row in plan_rows(shift_recording)}


@pytest.fixture(scope="module")
def found(shift_recording):
    return {(each.group, each.name): each.value for each in indicators(shift_recording)}


@pytest.fixture(scope="module")
def made(shift_recording):
    return {
        table.key: [dict(zip(table.columns, row, strict=True)) for row in table.rows]
        for table in shift_tables(shift_recording)
    }


def test_tonnes_and_passengers_are_those_that_the_engine_reported(shift_recording, found, made):
    gained_t, lots, people = Counter(), Counter(), np.zeros(2)
    for event in shift_recording.events:
        if told := re.search(r"handled at front (\w+): (\d+) t of cargo before, and (\d+) t", event.text):
            gained_t[told[1]] += int(told[3]) - int(told[2])
            lots[told[1]] += 1
        if told := re.search(r"(\d+) alighted, and (\d+) boarded", event.text):
            people += [int(told[1]), int(told[2])]
    assert len(gained_t) >= 6
    for front, mass_t in gained_t.items():
        loaded, unloaded = (
            found[g, f"Front {front}"] for g in ("Loaded into wagons", "Unloaded from wagons")
        )
        assert loaded - unloaded == pytest.approx(mass_t, abs=lots[front])  # events round to tonnes
        own = [row for row in made["cargo"] if (row["front"], row["holder"]) == (front, "wagon")]
        assert sum(row["mass_t"] for row in own) == pytest.approx(loaded + unloaded, abs=0.1)
    assert [found["Passengers", "Alighted"], found["Passengers", "Boarded"]] == people.tolist()


def test_final_loads_and_stores_add_up_to_the_weighing_in_the_physics(shift_recording, made):
    recording, end_s = shift_recording, shift_recording.duration_s
    wagons_t = sum(row["final_cargo_t"] for row in made["wagons"] if row["final_track"])
    stores_t = sum(stored(recording, work, end_s).mass_kg for work in fronts_of(recording).values()) / 1e3
    assert wagons_t + stores_t == pytest.approx(recording.summary["cargo_remaining_t"], abs=0.1)

    first_t, final_t = Counter(), Counter()
    for row in made["wagons"]:
        first_t[row["outbound_train"]] += row["mass_t"]
        final_t[row["outbound_train"]] += row["final_mass_t"]
    gone = {row["train"]: row for row in made["trains"] if row["left_s"]}
    assert {n: row["departed_mass_t"] for n, row in gone.items()} == pytest.approx(
        {n: final_t[n] for n in gone}
    )
    assert any(abs(first_t[n] - final_t[n]) > 50 for n, row in gone.items() if row["category"] == "own")
    assert gone["101"]["departed_mass_t"] - gone["101"]["mass_t"] == pytest.approx(0.1 * (95 - 140))


def test_a_wagon_has_the_load_of_the_moment_and_tells_of_both(shift_recording, made):
    out, back = [row for row in made["cargo"] if row["front"] == "Gantry" and row["holder"] == "wagon"][:2]
    wagon = [each.number for each in shift_recording.vehicles].index(out["number"])
    moments_s = out["start_s"] - 1, out["end_s"] + 1, back["end_s"] + 1
    loads = [
        (w.cargo, w.cargo_kg / 1e3, w.containers)
        for t in moments_s
        for w in loaded_at(shift_recording, [wagon], t)
    ]
    assert loads == [("containers", out["mass_t"], 2), ("", 0, 0), ("timber", 48, 0)]
    assert "Loaded: timber, 48.0 t" in [entry.text for entry in history(shift_recording, wagon)]


def test_lorries_wait_apart_from_trains(shift_recording, found, made):
    scenario, waits = (
        shift_recording.shift.scenario,
        [row for row in made["waits"] if row["nature"] == "wait"],
    )
    of_lorries = sum(row["duration_s"] for row in waits if row["operation_name"].startswith("Lorry")) / 60
    assert found["Lorries' waits by cause", "All waits"] == pytest.approx(of_lorries) != 0
    others = sum(row["duration_s"] for row in waits) / 60 - of_lorries
    assert found["Waits by cause", "All waits"] == pytest.approx(others)
    due = sum(len(list(each.times_s(scenario.duration_s))) for each in scenario.lorries)
    assert found["Lorries", "Served"] + found["Lorries", "Left unserved"] == due
    assert found["Lorries", "Mean wait"] == pytest.approx(of_lorries / due)


def test_a_cranes_mean_cycle_is_the_time_between_its_lifts(shift_recording):
    handling = shift_recording.handling
    crane = [mover.name for mover in handling.movers].index("Crane at Grab")
    lifts_s = [flow.start_s for flow in handling.flows if flow.target == ("mover", crane)]
    mean_s, count = mean_cycles_s(shift_recording)[crane]
    assert count == len(lifts_s)
    assert mean_s == pytest.approx(np.mean([gap for gap in np.diff(lifts_s) if gap < 200]), rel=0.05)


def test_a_front_has_its_own_rows_with_the_causes_of_its_waits(shift_recording, rows):
    assert [name for group, name in rows if group == "Crews" and " at " in name] == []
    assert not [bar for bar in rows["Front Grab", "Track G3"].bars if bar.label.startswith("Lorry")]
    assert {row.lanes for (_, name), row in rows.items() if name in ("Lorries", "At the gate")} == {1}
    labels = {bar.label for (_, name), row in rows.items() if name == "Wagons wait" for bar in row.bars}
    assert labels >= {"Bays full", "No lorry", "Machine busy", "Front shut"}
    (lunch,) = rows["Front Shed", "Lorries"].behind
    assert (lunch.start_s, lunch.end_s) == (4 * 3600, 4.5 * 3600)
    for work in (work for work in fronts_of(shift_recording).values() if work.front):
        store = rows[f"Front {work.name}", f"Store ({work.front.store_kg / 1e3:.0f} t)"]
        for time_s, tonnes in store.curve[::7]:
            assert tonnes == pytest.approx(stored(shift_recording, work, time_s).mass_kg / 1e3, abs=3)


def test_shut_hours_are_found_over_midnight(shift_recording):
    shed = shift_recording.station.fronts[0]  # 07:00-12:00, 12:30-23:00
    spans_h = np.divide(shut_spans_s(shed, 22 * 3600, 26 * 3600), 3600)
    assert spans_h.tolist() == [[1, 9], [14, 14.5], [25, 26]]


def test_a_queue_is_told_by_its_first_and_its_length():
    spans_s = (0, 10), (4, 20), (30, 40)
    waits = [Activity("", Level.STEP, Nature.WAIT, *span_s, parent) for parent, span_s in enumerate(spans_s)]
    assert list(queue(waits, [0, 1, 2])) == [(0, 4, 0, 1), (4, 10, 0, 2), (10, 20, 1, 1), (30, 40, 2, 1)]
