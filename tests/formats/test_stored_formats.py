"""What users have stored opens in every later release, and the published schemas describe it."""

import json

import jsonschema
import pytest
import yaml

import gorka
from gorka.api.lessons import debrief_lesson
from gorka.formats.recording_file import read_recording
from gorka.formats.schemas import MODELS, schema_of
from gorka.model.messages import Message
from gorka.recording.moves import digest
from gorka.resources import ASSETS, SCENARIOS, STATION_MODELS
from support import shift_checks
from support.folders import DOCS
from support.stored_files import READERS, V1, V2, opened
from support.texts import as_data, texts_in

SCHEMAS = DOCS / "schemas"


def test_every_format_has_a_stored_file_of_its_version():
    assert {f"{name}.yaml" for name in MODELS} - READERS.keys() == {"processes.yaml"}  # which is not a user's
    assert {model.model_fields["version"].default for model in MODELS.values()} == {1}


def test_stored_stations_open_whole():
    station, scheme, yard = map(opened, ("station.yaml", "scheme.yaml", "yard.yaml"))
    assert [len(each.humps[0].bowl_tracks) for each in (station, scheme, yard)] == [2, 6, 12]
    assert (station.spec.destinations, station.spec.speed_limits_kmh) == ({"1": ["Port"]}, {"2": 15})
    assert (len(station.retarders), station.spec.track_structure[0].rail) == (3, "R50")


def test_a_stored_shift_opens_whole_and_can_be_taken_over(tmp_path):
    run, (_, scenario) = opened("shift.gorka"), opened("scenario.yaml")
    assert (digest(run.moves), shift_checks.faults(run)) == (run.summary["digest"], [])
    for each in (scenario, run.shift.scenario):
        assert [(t.number, t.due_s, len(t.wagons)) for t in each.trains] == [("2001", 300, 3)]
        assert (each.sections[0].name, each.standing[0].track) == ("East", "13")
    assert gorka.branch(V1 / "shift.gorka", V1 / "orders.yaml", tmp_path / "b.gorka")["wagons_departed"] == 3


def test_a_recording_of_format_1_has_only_plain_text():
    run = opened("shift.gorka")
    assert {type(text) for text in texts_in([run.events, run.shift.activities, run.summary])} == {str}


def test_a_stored_shift_of_format_2_opens_whole_with_its_messages(tmp_path):
    run = read_recording(V2 / "shift.gorka")
    assert (digest(run.moves), shift_checks.faults(run)) == (run.summary["digest"], [])
    arrival = run.events[0].text
    assert arrival == "Train 2001 has arrived from West on track 1, with 2 wagons."
    assert as_data(arrival)[2:] == ("2001", ("West", "name"), "1", 2)
    own = [*(each.name for each in run.shift.scenario.formation), run.bookmarks[0][1]]
    assert list(map(as_data, own)) == ["West", "@home", "@0"]
    assert isinstance(run.station.fronts[0].name, Message)
    assert run.shift.activities[run.handling.movers[-1].operation].action == "lorry"
    branch = gorka.branch(V2 / "shift.gorka", [gorka.Hold("2001", 60)], tmp_path / "b.gorka")
    assert (branch["wagons_humped"], branch["cargo_departed_t"]) == (2, 10)


def test_a_stored_attempt_opens_whole_and_keeps_its_pass():
    attempt, found = read_recording(V1 / "attempt.gorka"), debrief_lesson(V1 / "attempt.gorka")
    assert digest(attempt.moves) == attempt.summary["digest"]
    assert (found["passed"], found["attempt"]["score"]) == (True, 100)
    assert found["worked"]["bowl"]["trainee"] == [1, 2, 3, 4, 5]


def test_the_other_stored_files_open_whole():
    assert [each.name for each in opened("study.yaml").variants] == ["As it is", "More crews"]
    assert [shot.seconds for shot in opened("tour.yaml").tour.shots] == [5, 8]
    assert len(opened("lesson.yaml").automatic(lambda *_: None).cuts) == 2
    assert len(opened("train.yaml").train.cars) == 7
    points, warnings = opened("track-state.yaml")
    assert (len(points), warnings) == (3, [])


@pytest.mark.parametrize("name", [name for name in READERS if name.endswith(".yaml")])
def test_a_file_of_a_newer_version_is_named_as_such(tmp_path, name):
    text = (V1 / name).read_text().replace("version: 1", "version: 2").replace("train/1", "train/2")
    (tmp_path / name).write_text(text)
    with pytest.raises(gorka.InputError, match="newer Gorka"):
        READERS[name](tmp_path / name)


@pytest.mark.parametrize("name", MODELS)
def test_a_published_schema_is_current(name):
    published = json.loads((SCHEMAS / f"{name}.json").read_text(encoding="utf-8"))
    assert published == schema_of(name), f"run: gorka schema {name} > docs/schemas/{name}.json"
    jsonschema.Draft202012Validator.check_schema(published)


def test_the_schemas_accept_every_bundled_file_and_no_misspelt_key():
    paths = [path for folder in (V1, SCENARIOS, STATION_MODELS) for path in folder.rglob("*.yaml")]
    for path in (*paths, ASSETS / "processes.yaml"):
        data = json.loads(json.dumps(yaml.safe_load(path.read_text(encoding="utf-8"))))
        judge = jsonschema.Draft202012Validator(
            schema_of(data["format"].removeprefix("gorka-").split("/")[0])
        )
        assert [(path.name, each.message) for each in judge.iter_errors(data)] == []
        assert not judge.is_valid(data | {"nmae": "x"})
