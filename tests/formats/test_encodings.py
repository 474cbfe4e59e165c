"""A guessed code page is named, and the user's own choice overrides it."""

import inspect

import pytest

import gorka
from gorka.api.lessons import check_lesson
from gorka.formats.drafts.draft import Draft, open_draft
from gorka.formats.drafts.merging import merged
from gorka.formats.drafts.rewriting import scenario_text
from gorka.formats.drafts.sources import read_sources
from gorka.formats.scenario.file import read_scenario
from gorka.formats.yaml.original import read_original
from gorka.model.errors import InputError

# In CP866 this is too short to tell from Windows-1251.
WAGONS = "train,number,destination\n2001,60000015,Юг\n"
SCENARIO = """format: gorka-scenario
version: 1
station: district
hours: 2
engines: [{name: Shunter, track: E1}]
formation: [{name: South, destinations: [Юг], wagons: 1, line: East}]
trains: [{train: 2001, from: West, due: 08:05}]
wagons: wagons.csv
"""


@pytest.fixture
def wagons(tmp_path):
    (tmp_path / "wagons.csv").write_text(WAGONS, encoding="cp866")
    return tmp_path / "wagons.csv"


def scenario(folder, more="", encoding="utf-8"):
    (folder / "shift.yaml").write_text(SCENARIO + more, encoding=encoding)
    return folder / "shift.yaml"


def destination(read):
    return read.scenario.trains[0].wagons[0].destination


def test_a_guess_is_named_with_the_ways_to_override_it(wagons):
    warning = gorka.consist(wagons)["warnings"][0]
    assert warning.startswith("wagons.csv: The encoding is taken to be Windows-1251.")
    assert "--encoding" in warning


@pytest.mark.parametrize("encoding", ["cp866", "IBM866", "866"])
def test_an_encoding_that_is_given_needs_no_warning(wagons, encoding):
    read = gorka.consist(wagons, encoding=encoding)
    assert read["wagons"][0]["destination"] == "Юг"
    assert not [each for each in read["warnings"] if "encoding" in each]


@pytest.mark.parametrize(
    ("encoding", "message"),
    [
        ("dos", "there is no encoding 'dos'. Give one such as utf-8, utf-16, cp1251"),
        ("base64", "there is no encoding 'base64'"),
        ("utf-8", "wagons.csv, line 2: the text does not fit the encoding 'utf-8'"),
    ],
)
def test_a_wrong_encoding_gets_one_message(wagons, encoding, message):
    with pytest.raises(InputError, match=message):
        gorka.consist(wagons, encoding=encoding)


def test_a_refusal_that_quotes_a_misread_cell_names_the_guess(tmp_path):
    (tmp_path / "a.csv").write_text("number,type,destination\n60000015,цс,A\n", encoding="cp866")
    with pytest.raises(InputError, match=r"not a known type of wagon.* taken to be Windows-1251"):
        gorka.consist(tmp_path / "a.csv")


def test_a_scenario_names_the_encoding_of_its_tables_and_a_command_overrides_that(wagons):
    assert destination(read_scenario(scenario(wagons.parent, "encoding: cp866\n"), True)) == "Юг"
    assert destination(read_scenario(scenario(wagons.parent, "encoding: cp1252\n"), True, "cp866")) == "Юг"
    assert "taken to be Windows-1251" in read_scenario(scenario(wagons.parent), True).warnings[0]
    with pytest.raises(InputError, match=r"shift\.yaml, line 9: there is no encoding 'dos'"):
        read_scenario(scenario(wagons.parent, "encoding: dos\n"))


def test_the_key_also_replaces_a_guess_at_the_scenario_itself(wagons):
    read = read_scenario(scenario(wagons.parent, "encoding: cp866\n", "cp866"), True)
    assert read.scenario.formation[0].destinations == ("Юг",)
    assert not [each for each in read.warnings if "encoding" in each]
    guessed = read_scenario(scenario(wagons.parent, encoding="cp1251"), True)
    assert guessed.warnings[0].startswith("shift.yaml: The encoding is taken to be Windows-1251.")


def test_a_choice_for_one_file_is_kept_and_spoils_no_other(wagons):
    assert merged(Draft({}), read_sources(wagons, "cp866")).keys == {"encoding": "cp866"}
    with_consists = Draft({"standing": [{"track": "1", "consist": "other.csv"}]})
    assert "encoding" not in merged(with_consists, read_sources(wagons, "cp866")).keys

    wagons.write_text(WAGONS, encoding="utf-8")
    (timetable := wagons.with_name("trains.csv")).write_text("поезд,откуда,прибытие\n2001,West,9:00", "cp866")
    draft = merged(open_draft(path := scenario(wagons.parent)), read_sources(timetable, "cp866"))
    path.write_text(scenario_text(draft, path, read_original(path)), encoding="utf-8")
    assert destination(read_scenario(path, True)) == "Юг"


@pytest.mark.parametrize(
    "name", ["consist", "hump", "roll", "run", "plan", "study", "capacity", "verify", "fit", "train"]
)
def test_each_job_that_reads_a_table_heeds_the_encoding(wagons, name):
    job, output = getattr(gorka, name), wagons.with_name("out.gorka")
    shift = scenario(wagons.parent)
    (case := wagons.with_name("case.yaml")).write_text(
        "format: gorka-train\nversion: 1\nvehicles: {l: {model: VL80S}}\nconsist: [{vehicle: l}]\n"
        "line: {gradients: wagons.csv}\n"
    )
    arguments = {
        **dict.fromkeys(("plan", "study", "capacity"), (shift,)),
        "hump": ("district", wagons, output),
        "run": (shift, output),
        "verify": (wagons, wagons),
        "train": (case,),
    }.get(name, (wagons,))
    figures = {"mass_t": 80, "resistance_n_per_kn": 1, "speed_ms": 1, "at_m": [1]}
    needed = {key: value for key, value in figures.items() if key in inspect.signature(job).parameters}
    with pytest.raises(InputError, match=r"wagons\.csv, line 2: the text does not fit the encoding 'ascii'"):
        job(*arguments, **needed, encoding="ascii")


@pytest.mark.parametrize(("encoding", "named"), [("cp1251", ["Windows-1251"]), ("utf-8", [])])
def test_the_guessed_code_page_of_a_lesson_is_named(tmp_path, encoding, named):
    text = (
        "format: gorka-lesson\nversion: 1\ntitle: Роспуск состава\n"
        "description: Распустите состав с горки без сильных соударений.\n"
        "station: district\ncuts: [{track: 11}]\n"
    )
    (path := tmp_path / "lesson.yaml").write_text(text, encoding=encoding)
    told = "lesson.yaml: The encoding is taken to be {}. If names look wrong, save it as UTF-8."
    found = check_lesson(path)
    assert found["title"] == "Роспуск состава"
    assert found["warnings"] == [told.format(name) for name in named]
    assert check_lesson(path, encoding=encoding)["warnings"] == []
