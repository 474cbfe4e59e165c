"""The texts and names of bundled files are translated, and a user's never are."""

import pickle
import re
import shutil

import pytest

import gorka
from gorka.formats.bundled import bundled_in, names_in
from gorka.formats.consists.file import read_consists
from gorka.formats.lesson_file import lesson_spec, load_lesson
from gorka.formats.longtrain.case_file import read_case
from gorka.formats.recording_file import read_recording
from gorka.formats.scenario.file import load_scenario, scenario_of
from gorka.formats.station_file import load_station, save_station
from gorka.formats.studies.study_file import read_study
from gorka.formats.tour_file import load_tour
from gorka.formats.yaml.documents import YamlFile
from gorka.language import Translation, install
from gorka.model.bundled_texts import files_with_texts, messages_in
from gorka.model.catalogues import catalogue
from gorka.model.messages import Message
from gorka.resources import LESSONS, SCENARIOS, STATION_MODELS, STUDIES, TOURS, TRAINS
from support.texts import texts_in

say = Translation("ru").say
OWN_SCENARIO = """\
format: gorka-scenario
version: 1
name: Day shift
station: district
hours: 0.5
engines: [{name: Shunter, track: E2}]
formation: [{name: North, destinations: [North, West], wagons: 50, line: West}]
processes:
  crew_change:
  - {name: Reception, action: receive}
  - {name: Brake test, crew: Signaller, minutes: 1}
  - {name: Departure, action: depart}
disturbances: [{fault: closed_track, subject: Lead, at: "08:01", for_min: 1}]
trains: |
  train,category,from,due,to,process
  1001,transit,West,08:00,East,crew_change
wagons: |
  train,number,destination,cargo,cargo_t
  1001,60000015,West,coal,50
"""


def is_russian(text):
    return bool(re.search("[а-яА-Я]", say(text))) and not re.search(
        "[a-z]{2}", re.sub(r"\{\w+\}", "", say(text))
    )


def untranslated(names):
    return {name for name in names if re.search("[a-z]{2}", name) and not is_russian(name)}


def names_of(station):
    named = (station, *station.tracks, *station.fronts, *station.lines, *station.humps, *station.retarders)
    yards, labels = (track.yard for track in station.tracks), (edge.track for edge in station.spec.edges)
    return [*(each.name for each in named), *yards, *labels]


@pytest.fixture(scope="module")
def read():
    """What each reader makes of each of its bundled files."""
    readers = {
        STATION_MODELS: load_station,
        SCENARIOS: lambda path: load_scenario(path)[1],
        LESSONS: lambda path: lesson_spec(path)[1],
        TOURS: lambda path: load_tour(path).tour,
        TRAINS: read_case,
        STUDIES: lambda path: read_study(path)[0],
    }
    return {
        folder: {name: reader(folder / f"{name}.yaml") for name in names_in(folder)}
        for folder, reader in readers.items()
    }


def test_every_name_in_a_bundled_station_is_translated(read):
    for station in read[STATION_MODELS].values():
        assert untranslated(names_of(station)) == set()
    district = read[STATION_MODELS]["district"]
    assert [say(line.name) for line in district.lines] == ["Запад", "Восток"]
    assert district.track_of_front("Grab") == "G3"  # the key is still English


def test_every_name_in_a_bundled_scenario_is_translated(read):
    for scenario in read[SCENARIOS].values():
        keys = {*scenario.processes, "ChME3", *texts_in(scenario.track), *(o.kind for o in scenario.orders)}
        assert untranslated(texts_in(scenario)) <= keys


def test_the_translators_get_exactly_what_the_readers_mark(read):
    catalogues = [catalogue(path.stem) for path in files_with_texts() if path.parent.name == "catalogues"]
    found = texts_in(
        [read, list(map(bundled_in, read)), catalogues, read_consists(SCENARIOS / "hump-demo.csv")]
    )
    found += texts_in([text.args for text in found if isinstance(text, Message)])  # as in "3 (empty)"
    marked = {(text.id, text.sense) for text in found if isinstance(text, Message)}
    listed = {(text.id, text.sense) for path in files_with_texts() for text in messages_in(path).values()}
    assert listed - marked == set()
    assert {each for each in marked - listed if each[1] == "name"} == set()


def test_the_lists_of_bundled_files_have_translated_titles():
    for folder in (STATION_MODELS, SCENARIOS, LESSONS, TOURS, TRAINS, STUDIES):
        for _, head in bundled_in(folder):
            assert all(map(is_russian, (head[key] for key in head.keys() & {"name", "title", "description"})))
            assert head.keys() & {"name", "title"}


def test_a_bundled_lesson_and_tour_are_translated_and_their_copies_are_not(tmp_path):
    lesson, tour = LESSONS / "7-shifting-load.yaml", TOURS / "a-wagons-way.yaml"
    brief, own = load_lesson(lesson).brief, load_lesson(shutil.copy(lesson, tmp_path)).brief
    assert all(map(is_russian, texts_in(brief)))
    assert [say(text) for text in texts_in(own)] == texts_in(brief)
    install("ru")
    try:
        captions = [load_tour(path).tour.shots[1].caption for path in (tour, shutil.copy(tour, tmp_path))]
    finally:
        install("en")
    assert [caption[:13] for caption in captions] == ["Поезд {train}", "Train {train}"]


def test_a_users_copy_of_a_station_keeps_its_names(read, tmp_path):
    district = read[STATION_MODELS]["district"]
    save_station(district.spec, tmp_path / "saved.yaml")
    for path in (tmp_path / "saved.yaml", shutil.copy(STATION_MODELS / "district.yaml", tmp_path)):
        station = load_station(path)
        names = [station.name, *(each.name for each in (*station.tracks, *station.fronts))]
        assert [say(name) for name in names] == names
        assert {"District station", "Neck", "Shed"} < set(names)


def test_a_name_that_is_typed_into_a_bundled_scenario_is_the_users():
    text = (path := SCENARIOS / "worked-example.yaml").read_text().replace("Shunter", "Hump engine 1")
    scenario = scenario_of(YamlFile(text, path)).scenario
    assert (say(scenario.engines[0].name), is_russian(scenario.name)) == ("Hump engine 1", True)


def test_a_users_scenario_keeps_its_names_and_shows_those_of_its_bundled_station(tmp_path):
    (tmp_path / "own.yaml").write_text(OWN_SCENARIO)
    gorka.run(tmp_path / "own.yaml", tmp_path / "run.gorka")
    gorka.branch(tmp_path / "run.gorka", [gorka.CloseTrack("Lead", at_s=60)], tmp_path / "branch.gorka")
    for name in ("run.gorka", "branch.gorka"):
        run = pickle.loads(pickle.dumps(read_recording(tmp_path / name)))
        scenario, wagon = run.shift.scenario, next(v for v in run.vehicles if v.number == "60000015")
        formation, process = scenario.formation[0], scenario.processes["crew_change"]
        own = [scenario.name, *run.shift.engines, formation.name, *formation.destinations, process[1].name]
        assert list(map(say, own)) == ["Day shift", "Shunter", "North", "North", "West", "Brake test"]
        assert (say(wagon.destination), say(wagon.cargo)) == ("West", "coal")
        bundled = [formation.line, run.shift.trains[0].to_line, run.shift.outages[0][1], process[1].executor]
        assert list(map(say, bundled)) == ["Запад", "Восток", "Вытяжной", "Сигналист"]
        assert say(scenario.processes["transit"][0].name) == "Приём"
        assert untranslated(names_of(run.station)) == set()
    assert say(scenario.orders[0].track) == "Вытяжной"
