"""Whole runs, refusals and prints, in Russian."""

import random
import re

import pytest
import yaml
from matplotlib.figure import Figure

import gorka
from gorka.analysis.plan_graph.rows import plan_rows
from gorka.analysis.shift.history import history, search
from gorka.analysis.shift.indicators import indicators
from gorka.analysis.shift.reasons import why_waiting
from gorka.formats.scenario.file import read_scenario
from gorka.formats.station_file import from_template
from gorka.gui.widgets.column_names import in_words
from gorka.language import localize
from gorka.model.bundled_texts import marked
from gorka.model.errors import InputError
from gorka.recording.state.playback import Playback
from gorka.reports.plan_graph import write_plan_graph
from gorka.reports.plan_sheet import PlanGraphSheet
from gorka.resources import SCENARIOS
from gorka.scene.overlays import annotations
from gorka.sim.journal import _ALARMS, _ENDINGS
from gorka.stations.generate.template import Sizes
from support.russian import english_in, names_in

pytestmark = pytest.mark.usefixtures("russian")


def test_a_humping_is_told_in_russian(demo_recording):
    texts = [event.text for event in demo_recording.events] + list(demo_recording.station.spec.assumptions)
    texts += [text for vehicle in demo_recording.vehicles for text in (vehicle.cargo, vehicle.note)]
    names = names_in(demo_recording)
    assert len(english_in(texts, names)) > 20
    assert english_in(map(localize, texts), names) == []


def test_a_shift_is_told_in_russian(shift_recording):
    recording, shift, playback = shift_recording, shift_recording.shift, Playback(shift_recording)
    subjects = [*range(0, len(recording.vehicles), 40), *(train.number for train in shift.trains)]
    subjects += [units[0] for units in shift.engines.values()]
    texts = {event.text for event in recording.events} | {found.text for found in search(recording, "1")}
    texts |= {text for each in shift.activities for text in (each.name, each.holder, each.executor)}
    texts |= {text for each in indicators(recording) for text in (each.group, each.name, each.unit)}
    texts |= {entry.text for subject in subjects for entry in history(recording, subject)}
    for hour in range(12):
        state = playback.state_at(hour * 3600 + 900)
        texts |= {why_waiting(recording, state, subject) for subject in subjects}
    names = names_in(recording)
    assert len(english_in(texts, names)) > 500
    assert english_in(map(localize, texts), names) == []


@pytest.mark.parametrize(
    ("name", "read"), [("worked-example.yaml", read_scenario), ("hump-demo.csv", gorka.consist)]
)
def test_damaged_files_are_refused_in_russian(name, read, tmp_path):
    text, path, chance, refusals = (
        (SCENARIOS / name).read_text("utf-8"),
        tmp_path / name,
        random.Random(1),
        [],
    )
    for word in chance.sample(list(re.finditer(r"[\w.]+|[:,\[\]{}]", text))[:300], 12):
        path.write_text(
            text[: word.start()] + chance.choice(["", "Ж9", "-5", "["]) + text[word.end() :], "utf-8"
        )
        try:
            read(path)
        except InputError as error:
            refusals.append(localize(str(error)))
    assert len(refusals) >= 3
    # Lists of what a file may hold are in its own words.
    told = [
        re.sub(r"(только|из:|например|Ближайшие:|среди которых есть) [^.—]*|в \w+ указано", "", r)
        for r in refusals
    ]
    assert english_in(told) == []


def test_the_plan_graph_is_printed_in_russian(shift_recording, tmp_path):
    write_plan_graph(shift_recording, path := tmp_path / "plan.svg", 0, 2 * 3600)
    texts = re.findall(r">([^<>]+)</text>", path.read_text("utf-8"))
    assert {"Технический осмотр", "Накопление", "Бригады"} <= set(texts)
    assert english_in(texts, names_in(shift_recording)) == []


def test_russian_words_stay_on_the_printed_page(shift_recording):
    PlanGraphSheet(figure := Figure((420 / 25.4, 297 / 25.4)), shift_recording, (0, 3600)).draw(
        plan_rows(shift_recording)[:2], 1.0, "", ""
    )
    ends = [text.get_window_extent().x1 for text in figure.axes[0].texts]
    assert 0.9 * figure.bbox.x1 < max(ends) < figure.bbox.x1


def test_lessons_and_tours_are_told_in_russian_and_keep_their_facts():
    files = [marked(yaml.safe_load(file.read_text("utf-8")), file) for file in SCENARIOS.glob("*/*.yaml")]
    parts = [part for file in files for part in (file, *file.get("shots", ()))]
    texts = [part[key] for part in parts for key in ("title", "description", "caption") if key in part]
    texts += [hint for file in files for hint in file.get("hints", ())]
    assert len(texts) > 50
    fact = re.compile(r"\{\w+\}")
    assert [fact.findall(localize(text)) for text in texts] == [fact.findall(text) for text in texts]
    assert english_in(fact.sub("", localize(text)) for text in texts) == []


def test_the_scene_names_each_alarm_in_russian():
    assert english_in(localize(annotations._ALARMS[kind]) for kind in _ALARMS | _ENDINGS) == []


def test_a_station_from_a_template_is_named_in_russian_but_for_the_users_own_name():
    station = from_template("district", "Depot", Sizes(4, 4, 850, 2, 6, 850))
    names = [each.name for each in (*station.tracks, *station.lines, *station.fronts)]
    assert (station.spec.name, english_in(names)) == ("Depot", [])
    assert "Запад" in names


def test_the_window_names_a_column_and_leaves_the_users_cell_and_file_alone(tmp_path):
    (path := tmp_path / "bad.csv").write_text("number,destination,cargo_t\n60000007,North,tare_t\n")
    with pytest.raises(InputError) as caught:
        gorka.consist(path)
    assert "cargo_t is 'tare_t'" in str(caught.value)
    assert in_words(str(caught.value)).startswith(f"{path}, строка 2: в столбце «Груз, т» указано «tare_t»")
