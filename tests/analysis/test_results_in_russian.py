"""The results of analyses, station tools and studies are messages, which come out whole in Russian."""

from dataclasses import replace

import pytest

import gorka
from gorka.analysis.plan_graph.rows import plan_rows
from gorka.analysis.shift.indicators import indicators
from gorka.analysis.shift.under_way import classes, role_of
from gorka.formats.station_file import load_station
from gorka.language import localize
from gorka.model.track.compile.station import compile_station
from gorka.recording.state.playback import Playback
from gorka.stations.editing.problems import problems
from gorka.trackstress.measures import TRACK_MEASURES
from support.drawn_maps import traced
from support.russian import english_in, speaking_russian


def assert_translated(texts, fewest, names=()):
    texts = list(texts)
    assert len(english_in(texts, names)) >= fewest
    with speaking_russian():
        assert english_in(map(localize, texts), names) == []


def test_the_plan_graph(shift_recording):
    rows = plan_rows(shift_recording)
    labels = [bar.label for row in rows for bar in (*row.bars, *row.behind)]
    assert_translated([*labels, *(text for row in rows for text in (row.group, row.name))], 50)


def test_classes_and_roles(shift_recording):
    texts = [word for activity in shift_recording.shift.activities for word in classes(activity)]
    for time_s in range(600, 12_000, 600):
        state = Playback(shift_recording).state_at(time_s)
        for vehicle in state.speed_ms.nonzero()[0][:3].tolist():
            role = role_of(shift_recording, state, "vehicle", vehicle)
            texts += role.agency, role.reason
    assert_translated(texts, 12)


def test_indicators_do_not_depend_on_the_names_of_activities(shift_recording):
    shift = shift_recording.shift
    unnamed = replace(shift, activities=tuple(replace(each, name="?") for each in shift.activities))
    own, other = (set(indicators(run)) for run in (shift_recording, replace(shift_recording, shift=unnamed)))
    assert {"Lay skates", "Lorries arrived"} <= {each.name for each in own & other}
    assert {each.group for each in own ^ other} == {"Prolonging delays"}  # which are listed by name


def test_a_plan():
    plan = gorka.plan("two-groups", effort=0.1)
    rows = [
        row
        for key in ("arrivals", "own_trains", "departures", "operations", "exchanges")
        for row in plan[key]
    ]
    keys = "operation", "executor", "crew", "locomotive", "shunter", "formation", "line", "reason"
    assert_translated((row[key] for row in rows for key in keys if key in row), 20)


def test_an_import(tmp_path):
    _, found = traced(load_station("district")).imported(tmp_path)
    assert_translated(found["assumptions"], 8, ["main", "West", "East", "Lead"])


def test_the_problems_of_a_station():
    spec = load_station("district").spec
    bare = compile_station(spec.model_copy(update={"tracks": [], "fronts": []}))
    assert_translated((each.text for each in problems(bare)), 2)


@pytest.mark.parametrize(("key", "text"), [("rail_mpa", "150 МПа"), ("settlement_mm", "150,25 мм")])
def test_a_measure_of_the_track(key, text):
    with speaking_russian():
        assert localize(TRACK_MEASURES[key].text(150.25)) == text
