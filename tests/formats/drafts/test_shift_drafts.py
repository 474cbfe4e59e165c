"""From a dispatcher's own tables to a scenario."""

import datetime

import openpyxl
import pytest

import gorka
from gorka.formats.bundled import names_in
from gorka.formats.drafts.completing import completed
from gorka.formats.drafts.draft import Draft, open_draft
from gorka.formats.drafts.merging import merged, retyped
from gorka.formats.drafts.sources import read_sources
from gorka.formats.scenario.file import load_scenario
from gorka.formats.station_file import load_station
from gorka.formats.times.clock_times import Start
from gorka.formats.times.written_times import BadTime
from gorka.resources import SCENARIOS
from support.small_shifts import read, train

NIGHT = """Ведомость прибытия

№ п/п;Поезд;Время прибытия;Откуда;№ вагона;Род;Масса груза, кг;Станция назначения;Примечание
1;2001;23.40;WEST;60000015;ПВ;69 000;Омск;
2;;;;70000005;ЦС;0;Oмск;=1+1
3;;;;20000006;КР;41 500;Пермь;

4;2002;0:25;East;40000002;ПЛ;30 000;ОМСК;
Итого;;;;;;140 500;;
"""


@pytest.fixture(scope="module")
def district():
    return load_station("district")


def drafted(station, *sources):
    found = [s for each in sources for s in (read_sources(each) if hasattr(each, "suffix") else [each])]
    return completed(merged(Draft({"station": "district"}), found), station)


def scenario_of(draft, folder):
    (path := folder / "смена 1.yaml").write_text(draft.written(path)[0], encoding="utf-8")
    return load_scenario(path)[1]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1251", "cp866"])
def test_one_table_of_a_night_gives_trains_wagons_and_a_plan(district, tmp_path, encoding):
    (path := tmp_path / "ночь.csv").write_text(NIGHT, encoding=encoding)
    scenario = scenario_of(drafted(district, path), tmp_path)
    assert scenario.clock_s == 23 * 3600
    assert [(t.number, t.line, t.due_s) for t in scenario.trains] == [
        ("2001", "West", 2400),
        ("2002", "East", 5100),
    ]
    wagons = [(w.kind, w.cargo_kg, w.destination) for each in scenario.trains for w in each.wagons]
    assert wagons == [
        ("gondola", 69e3, "Омск"),
        ("tank", 0, "Омск"),
        ("box", 41.5e3, "Пермь"),
        ("flat", 30e3, "Омск"),
    ]
    assert [each.destinations for each in scenario.formation] == [("Омск",), ("Пермь",)]


def test_a_timetable_natural_lists_and_a_sheet_of_wagons_are_joined_and_run(district, tmp_path):
    book = openpyxl.Workbook()
    for row in (
        ["Timetable"],
        ["Train No.", "Date", "Arrival", "Kind", "Cars"],
        [2001.0, datetime.datetime(2025, 3, 1), datetime.time(22, 10), None, 2],
        [2002, datetime.datetime(2025, 3, 2), datetime.time(0, 5), None, None],
        [1001, datetime.datetime(2025, 3, 2), datetime.time(1, 0), "Транзит", 7],
    ):
        book.active.append(row)
    sheet = book.create_sheet("Train 2002")
    for row in (["Wagon", "To"], [20000006, 1230], [40000002, 45600]):
        sheet.append(row)
    book.save(tmp_path / "t.xlsx")
    (tmp_path / "list.txt").write_text(LIST)
    draft = drafted(district, tmp_path / "t.xlsx", tmp_path / "list.txt")
    scenario = scenario_of(draft, tmp_path)
    found = [(t.number, t.category, t.due_s, len(t.wagons)) for t in scenario.trains]
    assert found == [
        ("2001", "break_up", 600, 2),
        ("2002", "break_up", 7500, 2),
        ("1001", "transit", 10_800, 7),
    ]
    assert sorted(each.name for each in scenario.formation) == ["01230", "45600"]
    assert "Train 1001 lists no wagons, so they are made up." in draft.notes
    result = gorka.run(tmp_path / "смена 1.yaml", tmp_path / "r.gorka")
    assert (result["stuck"], result["wagons_humped"], result["wagons_departed"]) == ([], 4, 7)


LIST = """(:904 1000 2001 1000 001 2000 1 01 02 10 30 002 00119 0 0000 0 0
01 60000015 0201 069 01230 16100 1111 0 0 0 0 00/00 00000 000 000000 0235 0100 0700
02 50000009 0201 000 45600 42100 1111 0 0 0 0 00/00 00000 000        0260 0086 0660:)
"""


def test_columns_with_unknown_headings_are_matched_by_the_user(district, tmp_path):
    (path := tmp_path / "zug 4711.tsv").write_text(
        "Wagen\tZiel\tLadung kg\n60000015\tKöln\t12000\n", "cp1252"
    )
    (source,) = read_sources(path)
    with pytest.raises(gorka.InputError, match="no column is chosen for 'destination'"):
        source.rows()
    source.assign(1, "destination")
    source.assign(2, "cargo_t")
    (only,) = scenario_of(drafted(district, source), tmp_path).trains
    assert (only.number, only.wagons[0].destination, only.wagons[0].cargo_kg) == ("4711", "Köln", 12e3)


@pytest.mark.parametrize(
    "text",
    [
        "Train,Expected at the signal,No. of wagons\n2203,01:15,2\n2203,03:40,1\n",
        "Train,ETA,Wagon,To\n2203,01:15,60000015,A\n2203,,70000005,A\n2203,03:40,20000006,A\n",
    ],
)
def test_a_number_that_comes_twice_is_two_trains(district, tmp_path, text):
    (path := tmp_path / "t.csv").write_text(text)
    trains = scenario_of(drafted(district, path), tmp_path).trains
    assert [(t.number, t.due_s, len(t.wagons)) for t in trains] == [("2203", 900, 2), ("2203-2", 9600, 1)]


def test_more_destinations_than_tracks_share_a_formation(district, tmp_path):
    rows = "".join(f"{60000000 + n},To {n % 30}\n" for n in range(45))
    (path := tmp_path / "2001.csv").write_text(f"number,destination\n{rows}")
    plan = scenario_of(drafted(district, path), tmp_path).formation
    assert [len(each.destinations) for each in plan] == [1] * 7 + [23]


def test_a_fault_is_told_with_its_row_and_put_right_by_typing(district, tmp_path):
    (path := tmp_path / "n.csv").write_text(
        NIGHT.replace("WEST", "Москва").replace("East", "Москва").replace("КР", "?!x")
    )
    draft = drafted(district, path)
    assert draft.checked().row == ("wagons", 2)
    draft = retyped(draft, "wagons", [2], "type", "box", [])
    assert draft.checked()[:2] == ("there is no line 'Москва'. Choose from: West, East.", ("trains", 0))
    draft = retyped(retyped(draft, "trains", [0], "from", "West", ["West"]), "trains", [1], "train", "7", [])
    assert [(t.number, t.line, len(t.wagons)) for t in scenario_of(draft, tmp_path).trains] == [
        ("2001", "West", 3),
        ("7", "West", 1),
    ]
    assert retyped(draft, "formation", [1], "wagons", "many", []).checked().row == ("formation", 1)


@pytest.mark.parametrize("name", sorted(set(names_in(SCENARIOS)) - {"busy-day"}))
def test_a_scenario_loses_nothing_in_the_editor(tmp_path, name):
    assert scenario_of(open_draft(name), tmp_path) == load_scenario(name)[1]


@pytest.mark.parametrize(
    "text",
    [
        "8:30",
        "08.30",
        "8,30",
        "08-30",
        "0830",
        "830",
        "8 ч 30 мин",
        "8h30",
        "8:30 a.m.",
        "02.03.2025 8:30",
        "2.3.25 08.30",
        "2 марта 2025 г. 8:30",
        "2-Mar-25 8:30",
        "March 2, 2025 8:30 AM",
        "02.03 08:30",
        "2 мар 8:30",
        "2025-03-02T08:30:00",
        "1899-12-30 08:30:00",
    ],
)
def test_times_are_read_in_their_usual_spellings(text):
    assert Start.written("1 марта 2025 20.00").seconds(text) == 12.5 * 3600


@pytest.mark.parametrize("text", ["8.5", "0,354166667", "45718.35"])
def test_a_time_that_a_spreadsheet_made_a_number_is_called_so(text):
    with pytest.raises(BadTime, match="is a number"):
        Start(0).seconds(text)


def test_names_in_a_scenarios_tables_may_be_in_any_case_and_alphabet(tmp_path):
    plan = [{"name": "Омск", "wagons": 40, "line": "East"}]
    clean = read(tmp_path / "s.yaml", [train(2001, 5, ["Омск"] * 3)], formation=plan)[1]
    typed = train(2001, 5, ["OMCK", "OMCK", "омск"]) | {"from": "WЕSТ"}
    assert read(tmp_path / "s.yaml", [typed], formation=plan)[1] == clean
