import json
import zipfile

import openpyxl
import pytest

from gorka.formats.consists.file import consist_summary, read_consists
from gorka.formats.profile_file import read_profile
from gorka.model.errors import InputError
from gorka.resources import SCENARIOS, STATION_MODELS
from support.shared_data import shared

HEADER = "number,type,tare_t,cargo_t,length_m,destination\n"
CLEAN = HEADER + "60000015,gondola,23.5,69,13.92,01230\n01234566,coach,55,0,24.5,45600\n"
WAGONS = [("60000015", "gondola", 23.5, 69, 13.92, "01230"), ("01234566", "coach", 55, 0, 24.5, "45600")]
SAME_TRAIN = {
    "clean": CLEAN,
    "tabs and capitals": CLEAN.replace(",", "\t").upper(),
    "russian": "Натурный лист, поезд 2001\n\n"
    "№;Номер вагона;Род вагона;Тара, т;Груз;Длина, м;Станция назначения\n"
    "1;6000 0015;ПB;23,5;69;13,92;01230\n;;;;;;\n2;012 34566;Пассажирский;55;-;24,5;45600\n"
    "Итого;;;78,5;69;;\nСоставил дежурный по парку\n",
    "floats": HEADER + "60000015.0,gondola,23.5,69.0,13.92,1230.0\n1234566.0,coach,55,0,24.5,45600.0\n",
    "exponents": CLEAN.replace("60000015", "6.0000015E+07").replace("01230", '"=""01230"""'),
    "other units": "sep=;\nDestination;Owner;Wagon No.;Tare (kg);Gross, t;Length, mm\n"
    "01230;A;60000015;23,500;92.5 t;13 920\n45600;B;01234566;55000;55;24500\n",
    "header repeated, total unlabelled": CLEAN.replace("\n012", f"\n{HEADER}012") + ",,78.5,69,38.42,\n",
    "row of units": CLEAN.replace("tare_t", "tare")
    .replace("23.5", "23500")
    .replace(",55,", ",55000,")
    .replace("destination\n", "destination\n,,[kg],t,m,\n"),
    "decomposed letters": CLEAN.replace("coach", "пассажирскии\u0306"),
    "total under the numbers": CLEAN + "Total,,78.5,69,38.42,\n",
}


def saved(folder, text):
    (folder / "мой поезд.csv").write_text(text, encoding="utf-8")
    return folder / "мой поезд.csv"


def wagons(path):
    keys = HEADER.strip().split(",")
    return [tuple(wagon[key] for key in keys) for wagon in consist_summary(read_consists(path))["wagons"]]


@pytest.mark.parametrize("form", SAME_TRAIN)
def test_tables_as_people_save_them(tmp_path, form):
    assert wagons(saved(tmp_path, SAME_TRAIN[form])) == WAGONS


def test_each_sheet_of_a_workbook_with_the_columns_is_a_train(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Notes on today"])
    first, second = book.create_sheet("2001"), book.create_sheet("2003")
    for row in (["Train 2001"], [], HEADER.strip().split(",")):
        first.append(row)
    for number, *figures, destination in WAGONS:
        first.append([float(number), *figures, int(destination)])
    second.append(["Вагон", "Назначение"])
    second.append([70000005, 7])
    second["B2"].number_format = "000"
    book.save(tmp_path / "a.xlsx")
    assert [consist.name for consist in read_consists(tmp_path / "a.xlsx")] == ["2001", "2003"]
    assert wagons(tmp_path / "a.xlsx") == [*WAGONS, ("70000005", "tank", 25.5, 0, 12.02, "007")]
    (tmp_path / "cut.xlsx").write_bytes((tmp_path / "a.xlsx").read_bytes()[:-100])
    with pytest.raises(InputError, match="damaged or cut off"):
        read_consists(tmp_path / "cut.xlsx")


@pytest.mark.parametrize("codes", [["01230", "1230"], ["1", "12"], ["Total", "3.10"], ["Port, east", "NO"]])
def test_destinations_are_kept_as_written(tmp_path, codes):
    text = f'destination,number\n"{codes[0]}",60000015\n"{codes[1]}",W2\n'
    assert [wagon[5] for wagon in wagons(saved(tmp_path, text))] == codes


def test_what_is_filled_in_is_said(tmp_path):
    (consist,) = read_consists(saved(tmp_path, "number,destination,tara_lb\n50000009,A,9\n"))
    assert consist.wagons[0].note == "type assumed, for nothing tells it; tare and length from the catalogue"
    assert consist.warnings[0] == "мой поезд.csv: Columns not read: 'tara_lb'."


def test_uic_numbers_and_classes(tmp_path):
    text = "number;type;destination\n33 RIV 80 D-ABC 7800 000–8 Zacns;;A\n31.80.5400.000-5;Eaos;A\n"
    assert [wagon[:2] for wagon in wagons(saved(tmp_path, text))] == [
        ("338078000008", "tank"),
        ("318054000005", "gondola"),
    ]


def test_real_uic_numbers_pass_their_check(tmp_path):
    typed = json.loads(shared("data/consists/uic_numbers.json").read_text("utf-8"))[3:]
    for number in typed:
        (consist,) = read_consists(saved(tmp_path, f'number,destination\n"{number}",A\n'))
        assert len(consist.wagons[0].number) == 12
        assert not any("wagon kept" in warning for warning in consist.warnings), number


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("23.5", "-23.5", "line 2: tare_t is '-23.5', which is impossible"),
        ("69", "69000", "line 2: cargo_t is '69000', which is impossible"),
        ("69", "inf", "line 2: cargo_t is 'inf', which is not a number"),
        ("24.5", "2", "line 3: length_m is '2'"),
        ("23.5", "23,5", "line 2: the row has 7 cells under 6 headings"),
        ("01234566", "6000-0015", "line 3: wagon 60000015 is already listed on line 2"),
        ("60000015", "6.00E+07", r"line 2: a spreadsheet has rounded the wagon number to '6.00E\+07'"),
        ("01234566", "", "line 3: the wagon has no number"),
        (",24.5,45600", "", "line 3: wagon 01234566 has no destination"),
        ("coach", "barge", "line 3: 'barge' is not a known type"),
        ("01230", '"01230', "line 2: a cell never ends"),
        ("destination", "destinaton", "line 1: there is no column 'destination'"),
        ("cargo_t", "Tare_t", "line 1: columns 3 and 4 both hold tare_t"),
        (CLEAN, HEADER, "headings and no rows"),
        (CLEAN, "<?xml version='1.0'?>\n<osm></osm>", "this is a map, not a consist"),
        (CLEAN, '{"type": "FeatureCollection"}', "this is a map, not a consist"),
        (CLEAN, "SQLite format 3\0", "this is a recording"),
        (CLEAN, "A letter about the number of trains to the port", "does not look like a consist"),
    ],
)
def test_a_bad_table_is_refused_with_line_and_value(tmp_path, old, new, message):
    with pytest.raises(InputError, match=message):
        read_consists(saved(tmp_path, CLEAN.replace(old, new)))


def test_a_scenario_a_station_or_an_archive_is_no_consist(tmp_path):
    with pytest.raises(InputError, match="this is a scenario, not a consist"):
        read_consists(SCENARIOS / "day-shift.yaml")
    with pytest.raises(InputError, match="this is a station, not a consist"):
        read_consists(min(STATION_MODELS.glob("*.yaml")))
    with zipfile.ZipFile(tmp_path / "a.zip", "w") as archive:
        archive.writestr("train.csv", CLEAN)
    with pytest.raises(InputError, match="no XLSX, XLS or ODS workbook"):
        read_consists(tmp_path / "a.zip")


def test_the_demonstration_train_is_faultless_and_varied():
    (consist,) = read_consists(SCENARIOS / "hump-demo.csv")
    assert consist.warnings == ()
    assert {w.kind for w in consist.wagons} == {"gondola", "box", "flat", "tank", "hopper", "refrigerated"}
    assert sum(wagon.length_m for wagon in consist.wagons) <= 700


@pytest.mark.parametrize(
    "text",
    [
        "length_m,gradient_permille\n30,45\n1200,0.6\n100,-2\n",
        "Профиль\nУклон, ‰;Длина, м\n45;30\n0,6;1 200\n−2;100\nВсего;1330\n",
        'Length,Gradient %\n30,4.5\n"1,200",0.06\n100,-0.2\n',
    ],
)
def test_a_profile(tmp_path, text):
    grades, _ = read_profile(saved(tmp_path, text))
    assert [(grade.length_m, grade.gradient_permille) for grade in grades] == [
        (30, 45),
        (1200, 0.6),
        (100, -2),
    ]


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ("0,5", "line 2: length_m is '0'"),
        ("10,", "line 2: gradient_permille is ''"),
        ("10,500", "line 2: gradient_permille is '500'"),
        ('"1,200",5', "line 2: length_m is '1,200', which may be 1.2 or 1200"),
    ],
)
def test_a_bad_profile_is_refused(tmp_path, rows, message):
    with pytest.raises(InputError, match=message):
        read_profile(saved(tmp_path, f"length_m,gradient_permille\n{rows}\n"))
