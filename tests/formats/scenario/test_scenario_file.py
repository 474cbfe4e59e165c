"""Scenario files: what they mean, the forms of their tables, and what is refused."""

import datetime
import re
from functools import cache

import openpyxl
import pytest

import gorka
from gorka.formats.bundled import names_in
from gorka.formats.kinds import station_in
from gorka.formats.scenario.file import load_scenario
from gorka.formats.times.clock_times import Start
from gorka.formats.times.written_times import BadTime
from gorka.model.scenario import Disturbance, Fact, Fault
from gorka.resources import SCENARIOS
from support.manual import ADDITIONS, SMALL, line_of

_station_in = cache(station_in)
NO_TRAINS = re.sub(r"trains: \|\n(  .*\n)+", "", SMALL)


@pytest.fixture
def read(tmp_path, monkeypatch):
    monkeypatch.setattr("gorka.formats.scenario.file.station_in", _station_in)

    def scenario_of(text):
        (tmp_path / "shift.yaml").write_text(text, encoding="utf-8")
        return load_scenario(tmp_path / "shift.yaml")[1]

    return scenario_of


def test_the_examples_of_the_manual_mean_what_they_say(read):
    scenario = read(SMALL + "".join(ADDITIONS))
    assert (scenario.clock_s, scenario.duration_s) == (8 * 3600, 7200)
    assert [(t.number, t.category, t.due_s, [w.number for w in t.wagons]) for t in scenario.trains] == [
        ("2001", "break_up", 300, ["60000015", "70000005", "20000006"]),
        ("101", "passenger", 1200, ["00000018"]),
    ]
    assert [(group.track, group.wagons[0].cargo_kg) for group in scenario.standing] == [("13", 30e3)]
    assert scenario.disturbances == (
        Disturbance(Fault.LATE_TRAIN, "2001", 0, 900),
        Disturbance(Fault.CLOSED_TRACK, "1", 0, 3600),
    )
    assert scenario.orders == (
        gorka.ReceiveOn("2001", "4"),
        gorka.Hold("101", 600, at_s=1320),
        gorka.PickOut("40000002", "14", at_s=60),
    )
    assert scenario.record == (Fact("2001", 720, "4", 3000), Fact("101", 1680, "P1", None, 2100))
    inspection = next(each for each in scenario.processes["own"] if each.name == "Technical inspection")
    assert vars(inspection.duration) == pytest.approx(
        {"fixed_s": 600, "per_wagon_s": 18, "per_cut_s": 0, "formula": None, "variation": 0.15}
        | {"distribution": "gamma"}
    )
    assert [(each.after, each.delay_s) for each in scenario.processes["passenger"]] == [
        ((), 0),
        (("Reception",), 0),
        (("Reception",), 0),
        (("Boarding", "Watering"), 240),
    ]


def test_a_table_is_the_same_in_every_form(read, tmp_path):
    russian = "Подход поездов\n\nПоезд;Категория;Откуда;Подход;Куда\n2,001;;West;8:05:00;\n"
    russian += "1.01E+02;Пассажирский;East;8:20 AM;West\n"
    (tmp_path / "поезда.csv").write_text(russian, encoding="cp1251", newline="\r\n")
    book = openpyxl.Workbook()
    book.active.append(["Notes"])
    sheet = book.create_sheet("Trains")
    sheet.append(["Train No.", "From", "Due", "Kind", "To", "Remark"])
    sheet.append([2001, "West", datetime.time(8, 5), None, None, "heavy"])
    sheet.append([101, "East", datetime.time(8, 20), "passenger", "West"])
    book.save(tmp_path / "shift.xlsx")
    listed = "\n- {train: 2001, from: West, due: 5 min}"
    listed += "\n- {train: 101, category: passenger, from: East, due: 08:20, to: West}"
    forms = [read(f"{NO_TRAINS}trains: {form}\n") for form in ("поезда.csv", "shift.xlsx", listed)]
    assert forms == [read(SMALL)] * 3


def test_wagons_can_come_from_consists(read, tmp_path):
    (tmp_path / "a.csv").write_text("number,destination\n60000023,Port\n60000031,Mine\n")
    (tmp_path / "b.csv").write_text("number,destination\n60000049,Mine\n")
    text = SMALL.replace("due,to\n", "due,to,consist\n  2002,,East,09:00,,a.csv\n")
    scenario = read(text + "standing: [{track: 4, consist: b.csv, train: 2000}]\nno_hump: [60000031]\n")
    assert [(w.number, w.no_hump) for w in scenario.trains[0].wagons] == [
        ("60000023", False),
        ("60000031", True),
    ]
    assert [(group.track, group.train) for group in scenario.standing] == [("4", "2000"), ("13", "")]


def test_a_mistake_in_a_table_beside_the_scenario_names_that_file(read, tmp_path):
    (tmp_path / "t.csv").write_text(
        "train,from,due,category,to\n2001,West,08:05\n\n101,Est,08:20,passenger,West"
    )
    with pytest.raises(
        gorka.InputError, match=r"t\.csv, line 4: there is no line 'Est'. Choose from: West, E"
    ):
        read(f"{NO_TRAINS}trains: t.csv\n")


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("version: 1", "version: 2", "version"),
        ("station: district", "station: distrct", "no station 'distrct'.*district"),
        ("start: 08:00", "start: 25:00", "'25:00' is not a time of day"),
        ("hours: 2", "hours: -1", "-1"),
        ("track: E1", "track: 3", "'3' is not a free track for engines.*E1"),
        ("model: ChME3", "model: Rocket", "Rocket.*ChME3"),
        ("line: East", "line: North", "no line 'North'"),
        ("wagons: 3, line: East", "wagons: 3", "where the wagons of 'Port' go"),
        ("name: Mine,", "name: Mine, destinations: [Mine, Port],", "destination 'Port' is listed twice"),
        ("due,to", "due,too", "column 'too' is unknown. Did you mean 'to'"),
        ("West,08:05", "West,07:55", "23.9 h after the start"),
        ("West,08:05", "West,soon", "'soon' is not a time"),
        ("2001,break_up", "2001,express", "'express' is not a category"),
        ("101,passenger,East,08:20", "2001,passenger,East,08:05", "train 2001 is already listed on line"),
        ("East,08:20,West", "East,08:20,", "no line to leave by"),
        ("tank,0,Mine", "tank,0,Mines", "'Mines', which is in no formation"),
        ("2001,,70000005", "2010,,70000005", "train 2010 is not among the 'trains'"),
        (",13,40000002", ",,40000002", "in no train and on no track"),
        ("", "ordres: []", "'ordres'.*orders"),
        ("", "crews: {Tehnical crew: 3}", "Tehnical crew.*Technical crew"),
        ("", "norms: {Inspection: {minutes: 5}}", "no operation 'Inspection'"),
        ("", "processes: {passenger: [{name: In, action: receive}]}", r"or \[receive, depart\]"),
        ("", "no_hump: [70000006]", "no wagon '70000006'"),
        ("", "disturbances: [{fault: failed_switch, subject: 999}]", "no switch '999'"),
        ("", "orders: [{order: stop}]", "no order 'stop'"),
        ("", "orders: [{order: hold}]", "hold needs 'train'"),
        ("", "orders: [{order: trim, track: 13, train: 101}]", "trim takes no 'train'"),
        ("", "orders: [{order: pick_out, wagon: 40000002, to_track: 99}]", "no track '99'"),
        ("", "departures: [{train: 3001, formation: Mill, leave: 09:00}]", "'Mill'"),
        ("", "record: [{train: 2001, arrived: 09:00, humped: 08:30}]", "before it arrives"),
        ("", "record: absent.csv", "no file 'absent.csv'"),
    ],
)
def test_a_mistake_is_refused_with_its_line_and_a_remedy(read, old, new, words):
    text = SMALL.replace(old, new) if old else f"{SMALL}{new}\n"
    with pytest.raises(gorka.InputError, match=words) as caught:
        read(text)
    assert (caught.value.file.name, caught.value.line) == ("shift.yaml", line_of(text, new))
    assert caught.value.remedy


@pytest.mark.parametrize(
    ("text", "hours"),
    [
        ("23:30", 1.5),
        ("01:00", 3),
        ("1:00 am", 3),
        ("day 2 22:00", 24),
        ("1,5 h", 1.5),
        *((f"{day} 01:00", 3) for day in ("2025-05-02", "2025/5/2", "02.05.2025", "2 May 2025")),
        ("2/5/2025 01:00", 3),
        ("5/2/2025 01:00", 3),
    ],
)
def test_times_count_from_the_start(text, hours):
    assert Start.written("2025-05-01 22:00").seconds(text) == 3600 * hours


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("3/4/2025 09:00", "2025-03-04 or 2025-04-03"),
        ("31.02.2025 09:00", "no day"),
        ("4 Xyz 2025 09:00", "no day"),
        ("2025-03-03 09:00", "before the start"),
        ("9.3", "is a number"),  # 9.30 that lost its zero, or 9.3 hours
        ("soon", "not a time"),
    ],
)
def test_a_doubtful_time_is_not_guessed(text, words):
    with pytest.raises(BadTime, match=words):
        Start.written("2025-03-04 08:00").seconds(text)


def test_the_bundled_scenarios_are_what_the_manual_says():
    loaded = {name: load_scenario(name) for name in names_in(SCENARIOS)}
    assert set(loaded) == {
        "day-shift",
        "busy-day",
        "worked-example",
        "replay-example",
        "weak-stretch",
        "two-groups",
    }
    (district, day), (marshalling, busy) = loaded["day-shift"], loaded["busy-day"]
    assert (district.name, day.duration_s) == ("District station", 12 * 3600)
    assert (marshalling.name, busy.duration_s) == ("Marshalling station", 24 * 3600)
    humped = [train for train in busy.trains if train.category == "break_up" and not train.process]
    assert len(humped) >= 30
    assert sum(not wagon.no_hump for train in humped for wagon in train.wagons) >= 1700
