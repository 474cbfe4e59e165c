"""Refusals and warnings come out whole in Russian, and what the user typed stays as it is in them."""

import pytest

import gorka
from gorka.formats.drafts.draft import Draft
from gorka.formats.maps.read import read_map
from gorka.formats.scenario.file import read_scenario
from gorka.language import localize
from gorka.model.errors import InputError
from support.russian import english_in, speaking_russian

HEAD = "format: gorka-scenario\nversion: 1\nstation: district\nhours: 2\n"


def in_russian(text):
    with speaking_russian():
        return localize(text)


def refusal(read, path, text):
    path.write_text(text, encoding="utf-8")
    with pytest.raises(InputError) as caught:
        read(path)
    return in_russian(str(caught.value)).removeprefix(f"{path}, ")


@pytest.mark.parametrize(
    ("text", "typed"),
    [
        ("seed: -1", "'-1'"),
        ("mode: wagon", "'v' или 'rv'"),
        ("cargoes: [{name: a, colour: track}]", "'track'"),
        ("cargoes: [{name: a, size_m: [1]}]", "«size_m»"),
        ("cargoes: [{name: a, piece_t: 0}]", "0.1"),
        ("seed: [1\nname: a", "']'"),
        ("seed: {a: 1\nname: a", "'}'"),
        ("name: a: b", "«name: a: b»"),
        ("start: 08:00 Mars/Olympus", "«Mars/Olympus»"),
        ("engines: [{name: engine, track: E1}, {name: engine, track: E1}]", "локомотив «engine»"),
        ("trains: |\n  train,from,due\n  1,West,#REF!\n", "«#REF!»"),
        ("trains: |\n  train,from,due\n  1,West,length\n", "«length»"),
    ],
)
def test_a_scenario_is_refused_in_russian(tmp_path, text, typed):
    told = refusal(read_scenario, tmp_path / "a.yaml", HEAD + text)
    assert typed in told
    assert english_in([told]) == []


@pytest.mark.parametrize("text", ['{"type": "Point" "a"}', "<osm>\n<way></osm>"])
def test_a_damaged_map_is_refused_in_russian(tmp_path, text):
    assert english_in([refusal(read_map, tmp_path / "a.osm", text)]) == []


def test_the_warnings_of_a_consist_keep_its_own_words(tmp_path):
    rows = [f"{number};{goal};Wagon" for number, goal in enumerate(["Север", "север", *["Depot"] * 5], 1)]
    (tmp_path / "train.csv").write_text("\n".join(["number;destination;Cargo owner", *rows]), "cp1251")
    read = gorka.consist(tmp_path / "train.csv")
    told = [in_russian(each) for each in (*read["warnings"], read["wagons"][0]["note"])]
    assert told[0].startswith("train.csv: Принята кодировка Windows-1251.")
    assert "'Cargo owner'" in told[0]
    assert told[1].startswith("train: ")
    assert told[1].endswith("север прочитано как Север.")
    assert told[2].endswith("«5» в строке 6 и ещё 2.")
    assert english_in(told, ["train"]) == []


def test_a_draft_names_rows_and_not_lines_but_leaves_a_name_alone():
    draft = Draft({"station": "district", "hours": 2})
    wagon = {"track": "13", "number": "60000015", "destination": "A"}
    draft.tables["wagons"] = [wagon | {"number": "70000005"}, wagon, wagon]
    fault, row, _ = draft.checked()
    assert (in_russian(fault).partition(".")[0], row) == (
        "вагон 60000015 уже указан в строке 2",
        ("wagons", 2),
    )
    draft.tables["wagons"] = [wagon | {"track": "on line 7"}]
    assert "'on line 7'" in draft.checked().fault
