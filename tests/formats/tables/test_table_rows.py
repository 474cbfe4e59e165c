"""Which rows are data, what a missing value looks like, and what is told of the rest."""

from datetime import timedelta

import pytest

import gorka
from gorka.formats.consists.wagon_types import kind_named
from gorka.formats.scenario.columns import TRAINS
from gorka.formats.scenario.file import read_scenario
from gorka.formats.studies.samples import read_samples
from gorka.formats.studies.study_file import read_study
from gorka.formats.tables.header import METRES, Column
from gorka.formats.tables.left_out import left_out
from gorka.formats.tables.row import rows_of
from gorka.formats.tables.table import read_tables
from gorka.model.errors import InputError
from support.workbooks import workbook

EIGHT = [40, 44, 47, 51, 55, 58, 62, 66]
DAYS = "day,receiving_min\n" + "".join(f"d{day},{value}\n" for day, value in enumerate(EIGHT))
PROFILE = (Column("length_m", "length", METRES, True), Column("gradient", "gradient", {"‰": 1.0}, True))


@pytest.fixture
def saved(tmp_path):
    def save(text, name="t.csv"):
        (tmp_path / name).write_text(text, encoding="utf-8")
        return tmp_path / name

    return save


def column(path, key):
    return [wagon[key] for wagon in gorka.consist(path)["wagons"]]


@pytest.mark.parametrize(
    "last",
    [
        "Итого;;47",
        "Итого;2;47",
        "ИТОГО:;2 вагона;47",
        "Всего вагонов: 2;;",
        "Port Total;;47",
        "Общий итог;;47",
        ";Total;47",
        "Port;Итого;47",
        "Среднее;;23,5",
        "Итого по поезду 2001;2;47",
        ";;47",
        "Составил дежурный;;",
    ],
)
def test_a_summary_is_no_wagon_and_a_destination_is_no_summary(saved, last):
    path = saved(f"destination;number;tare\nTotal;60000015;23,5\nИтого-Сервис;60000023;23,5\n{last}\n")
    assert column(path, "destination") == ["Total", "Итого-Сервис"]
    assert gorka.consist(path)["warnings"][0].startswith("t.csv: Rows not read: #4 '")


@pytest.mark.parametrize("numbers", [("W1", "W2", "W3"), ("1", "2", "3")])
def test_a_destination_called_total_with_short_wagon_numbers(saved, numbers):
    path = saved("destination,number\nPort,{}\nTotal Oil,{}\nTotal,{}\n".format(*numbers))
    assert column(path, "destination") == ["Port", "Total Oil", "Total"]


def test_trains_and_profile_elements_with_names_like_summaries(saved):
    text = "from,train,due\nTotal siding,2001,08:00\nСредняя,2003,09:00\nN,2005,10:00\nВсего,3,\n"
    (trains,) = read_tables(saved(text), "trains", TRAINS)
    assert [row.number for row in trains.rows] == [2, 3, 4]
    text = (
        "name,length,gradient,note\nСкоростной,30,45,max\nСредняя тормозная позиция,30,12,\nMin grade,80,1,\n"
    )
    (profile,) = read_tables(saved(text + "Итого,140,12.8,\n"), "a profile", PROFILE)
    assert [row.number for row in profile.rows] == [2, 3, 4]


@pytest.mark.parametrize(
    "text",
    [
        DAYS + "Mean,52.9\nSt. dev.,9\nCount,8\n",
        DAYS + "n,8\nmin,40\nmax,66\n",
        DAYS + "count,8\nmean,52.875\nstd,9.03\nmin,40\n25%,46.25\n50%,53\n75%,59\nmax,66\n",
        DAYS + "Среднее значение,52.9\nСКО,9\nМедиана,53\n",
        DAYS + "Mean receiving time,52.9\n",
        DAYS + ",423\n",
        DAYS.replace("d4,", "Итого за март,182\nd4,"),
        DAYS.replace("d3", "Total Oil").replace("d5", "Max"),
        DAYS.replace("d3", "Total"),
        DAYS.replace("d2,", "Total,84\nd2,") + "Total,339\nTotal,423\n",
        DAYS.replace("min\n", "min\n,min\n"),
        "Observed in,2025\n" + DAYS,
        "receiving_min\nmin\n" + "\n".join(map(str, EIGHT)),
        "receiving_min\n[s]\n" + "\n".join(str(60 * value) for value in EIGHT),
        "receiving_min\n" + "\n".join(f"{value} мин" for value in EIGHT),
        "receiving_min\n" + "\n".join(map(str, EIGHT)) + "\n\n423\n",
        DAYS + "d8,NULL\nd9,\\N\nd10,NaN\nd11,—\n",
    ],
)
def test_samples_without_their_summaries_and_units(saved, text):
    assert read_samples(saved(text)).columns == {"receiving_min": EIGHT}


def test_a_last_figure_that_happens_to_be_the_sum_is_data(saved):
    labelled = read_samples(saved("day,min\nMon,10\nTue,15\nWed,20\nThu,15\nFri,60\n"))
    assert labelled.columns == {"min": [10, 15, 20, 15, 60]}
    bare = read_samples(saved("dwell\n10\n15\n20\n15\n60\n"))
    assert bare.columns == {"dwell": [10, 15, 20, 15, 60]}
    assert "Row 6 is the sum of those above it" in bare.warnings[0]


def test_samples_whose_headings_are_hard_to_find(saved):
    assert read_samples(saved("Wait, min\n40,5\n44,5\n")).columns == {"Wait, min": [40.5, 44.5]}
    assert read_samples(saved("day,wait\nMon,40\nTue,NULL\nWed,44\nThu,45\n")).columns == {
        "wait": [40, 44, 45]
    }
    with pytest.raises(InputError, match="'0:45', which may be hours and minutes, or minutes and seconds"):
        read_samples(saved("wait_min\n0:45\n1:10\n"))


def test_samples_on_several_sheets_and_as_durations(tmp_path):
    april = [[(timedelta(minutes=value), "[h]:mm")] for value in EIGHT[4:]]
    march = [[value] for value in EIGHT[:4]]
    sheets = {
        "Notes": [["By the duty officer"]],
        "March": [["wait_min"], *march],
        "April": [["Wait, min"], *april],
    }
    workbook(tmp_path / "a.xlsx", **sheets)
    assert read_samples(tmp_path / "a.xlsx") == (
        {"wait_min": EIGHT},
        [],
        ["a.xlsx: Sheets not read: 'Notes'."],
    )


@pytest.mark.parametrize(
    "head",
    [
        "Номер вагона;Станция назначения;Масса, кг;\n;;тара;груз",
        "Номер;Станция;Тара,;Масса\nвагона;назначения;кг;груза, кг",
        "Вагон;Станция;Вагон;Груз\nномер;назначения;тара, кг;масса, кг",
        "Wagon;Destination;Tare;Load\nno.;-;(in kg);kg",
        "number;destination;tare;load\n1;2;3;4\n;;kg;kg",
    ],
)
def test_headings_in_two_rows(saved, head):
    found = gorka.consist(saved(f"{head}\n60000015;Port;23500;69000\n"))
    assert [(w["destination"], w["tare_t"], w["cargo_t"]) for w in found["wagons"]] == [("Port", 23.5, 69)]
    assert not any("not read" in warning for warning in found["warnings"])


@pytest.mark.parametrize("missing", ["NULL", "N/A", "None", "NaN", "\\N", "—", "н/д"])
def test_a_missing_value_is_no_name_and_no_figure(saved, missing):
    head = "number;destination;type;cargo name;tare_t;cargo_t\n"
    (wagon,) = gorka.consist(saved(head + ";".join(["70000005", "Port", *[missing] * 4])))["wagons"]
    assert (wagon["type"], wagon["cargo"], wagon["tare_t"], wagon["cargo_t"]) == ("tank", "", 25.5, 0)
    with pytest.raises(InputError, match="wagon 70000005 has no destination"):
        gorka.consist(saved(f"{head}70000005;{missing}"))
    with pytest.raises(InputError, match="the wagon has no number"):
        gorka.consist(saved(f"{head}{missing};Port"))


def test_a_tare_or_a_length_of_zero_is_missing(saved):
    (wagon,) = gorka.consist(saved("number;destination;tare;length;axles\n70000005;A;0;0,00;0\n"))["wagons"]
    assert (wagon["tare_t"], wagon["note"]) == (25.5, "tare and length from the catalogue")


@pytest.mark.parametrize("error", ["#N/A", "#DIV/0!", "#Н/Д", "#ЗНАЧ!", "Err:502", "########"])
def test_an_error_cell_is_refused(saved, error):
    with pytest.raises(InputError, match=f"line 3: cell A3 shows the error '{error}'"):
        gorka.consist(saved(f"destination;number\nPort;60000015\n{error};60000023\n"))


def test_a_point_between_thousands(saved):
    head = "number;tare_t;Load (kg);destination\n"
    assert column(saved(f"{head}60000015;24;69.000;A\n60000023;24;68,500;A\n"), "cargo_t") == [69, 68.5]
    with pytest.raises(InputError, match=r"'69\.000', which may be 0\.069 or 69"):
        gorka.consist(saved(f"{head}60000015;23.5;69.000;A\n"))
    with pytest.raises(InputError, match="the heaviest cargo is '69', under a heading in kg"):
        gorka.consist(saved(f"{head}60000015;24;69;A\n"))
    (table,) = read_tables(saved("length;gradient\n30;45\n1.200;1\n"), "a profile", PROFILE)
    with pytest.raises(InputError, match=r"may be 1\.2 or 1200"):
        rows_of(table)[1].number("length_m", 0, 1e5)


@pytest.mark.parametrize(
    ("kind", "names"),
    {
        "box": "20|Крытые|крытый вагон|boxes|Box cars|КР (20)|covered wagons",
        "flat": "40|96|94|Платформы|фитинговые платформы|Фитинговые|flats|container flats|контейнеровозы",
        "gondola": "60|60.0|60 ПВ|П/В|Полувагоны|полувагонов|Полувагон 4-осный|gondolas|open wagons|open top",
        "tank": "70|Цистерны для мазута|вагон-цистерна|Tank cars|tankers|cement tank|ЦС",
        "refrigerated": "87|80|рефрижераторы|Изотермические|reefers|refrigerated vans|вагоны-термосы",
        "hopper": "92|93|95|Зерновозы|хопперы-дозаторы|covered hoppers|крытый хоппер|цементовозы",
        "coach": "Пассажирские|coaches|passenger cars",
        None: "90|Прочие|other|0|грузовой",
    }.items(),
)
def test_type_codes_and_plurals(kind, names):
    assert {name: kind_named(name) for name in names.split("|")} == dict.fromkeys(names.split("|"), kind)


@pytest.mark.parametrize("name", ["55", "600", "passenger car carrier", "tank or hopper"])
def test_a_doubtful_type_is_unknown(name):
    with pytest.raises(KeyError):
        kind_named(name)


def test_a_wagon_is_a_coach_only_if_its_type_or_number_says_so(saved):
    rows = "50000116,,24.5,55,0\n90000126,,23.9,,0\nA17,,24.4,,0\n1234566,,14,24,60\n01234566,,,,\n"
    text = "number,type,length_m,tare_t,cargo_t,destination\n" + (rows + "B2,coach,,,\n").replace(
        "\n", ",A\n"
    )
    assert [kind == "coach" for kind in column(saved(text), "type")] == [False] * 4 + [True] * 2


def test_what_holds_no_data_is_not_worth_a_warning(saved):
    text = "Profile\n# by levelling\n№,length,gradient,note\n-----\n1,30,45,\n# the flat part\n2,60,12,-\n"
    assert left_out(read_tables(saved(text), "a profile", PROFILE)) == []


def test_data_above_the_headings_in_a_comment_or_under_no_heading_is_named(saved):
    text = "10,50,\nlength,gradient,\n30,45,steep\n# 40,20,\n60,12,\n"
    assert left_out(read_tables(saved(text), "a profile", PROFILE)) == [
        "t.csv: Columns not read: C. Rows not read: #1 '10', #4 '# 40'."
    ]


def test_a_scenario_names_only_the_sheets_that_none_of_its_tables_reads(tmp_path, saved):
    head = ["train", "number", "destination", "tare_t", "cargo_t", "length_m", "no_hump"]
    wagons = [head, [2001, 60000015, "Port", 24, 69, 14, "yes"], [None, 60000023, None, 24, None, 14]]
    trains = [["train", "from", "due", "driver"], [2001, "West", "08:30", "Ivanov"]]
    merges = ["A2:A3", "C2:C3", "E2:E3", "G2:G3"]
    workbook(tmp_path / "shift.xlsx", merges, wagons=wagons, trains=trains, old=trains)
    text = (
        "format: gorka-scenario\nversion: 1\nstation: district\nstart: 08:00\nhours: 4\n"
        "engines: [{name: Shunter, track: E1}]\nformation: [{name: Port, wagons: 3, line: East}]\n"
        "trains: shift.xlsx\nwagons: shift.xlsx\n"
    )
    read = read_scenario(saved(text, "s.yaml"))
    assert [(w.cargo_kg, w.no_hump) for w in read.scenario.trains[0].wagons] == [(69e3, True)] * 2
    assert [each for each in read.warnings if "not read" in each] == [
        "shift.xlsx: Columns not read: 'driver'. Sheets not read: 'old'."
    ]
    told = "shift.xlsx: Columns not read: 'driver'. Sheets not read: 'old'."
    assert told in gorka.plan(tmp_path / "s.yaml", effort=0.1)["warnings"]
    assert told in read_study(tmp_path / "s.yaml")[0].warnings


def test_roll_verify_and_fit_pass_on_what_their_tables_leave_out(saved):
    profile = saved("length_m,gradient_permille,note\n30,45,steep\n500,0,\n", "p.csv")
    told = "p.csv: Columns not read: 'note'."
    assert gorka.roll(profile, mass_t=80, resistance_n_per_kn=1.5, speed_ms=1.5, at_m=[50])["warnings"] == [
        told
    ]
    rolls = saved("mass_t,start_kmh,distance_m,weather\n80,5,400,rain\n", "r.csv")
    assert gorka.fit(rolls, profile=profile)["warnings"][:2] == ["r.csv: Columns not read: 'weather'.", told]
    times = saved("operation,minutes\nTotal inspection,0:30:00\nTotal inspection,40\nTotal,70\n")
    assert gorka.fit(times)["warnings"][0] == "t.csv: Rows not read: #4 'Total'."
    found = gorka.verify(saved(DAYS + "Mean,52.9\n"), saved(DAYS, "m.csv"))
    assert found["warnings"][0] == "t.csv: Columns not read: 'day'. Rows not read: #10 'Mean'."


def test_a_sheet_of_wagons_that_no_train_takes_is_named(tmp_path, saved):
    sheets = {str(2001 + 2 * n): [["number", "destination"], [f"W{n}", "Port"]] for n in range(3)}
    workbook(tmp_path / "lists.xlsx", **sheets)
    text = (
        "format: gorka-scenario\nversion: 1\nstation: district\nstart: 08:00\nhours: 4\n"
        "engines: [{name: Shunter, track: E1}]\nformation: [{name: Port, wagons: 3, line: East}]\n"
        "trains: |\n  train,from,due,consist\n  2001,West,08:30,lists.xlsx\n  2005,West,09:30,lists.xlsx\n"
    )
    assert (
        read_scenario(saved(text, "s.yaml")).warnings[0]
        == "lists.xlsx: Consists that no train takes: '2003'."
    )
