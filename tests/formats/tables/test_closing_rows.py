"""Summaries that are told by a formula, a place or a figure, and the data that resembles them."""

import re
import zipfile

import pytest

import gorka
from gorka.formats.profile_file import read_profile
from gorka.formats.studies.samples import read_samples
from gorka.formats.tables.workbooks.grid import sums_up
from support.workbooks import workbook

EIGHT = [40, 44, 47, 51, 55, 58, 62, 66]
ROWS = [[2001 + at, value] for at, value in enumerate(EIGHT)]
HEAD = ["train", "wait_min"]
TRAINS = "train;wait_min\n" + "".join(f"{train};{value}\n" for train, value in ROWS)
WAGONS = "number;cargo_t;destination\n60001005;30;Port\n60001013;30;Port\n"
PROFILE = "name;length_m;gradient_permille\nA;30;45\nB;60;3,2\nC;100;0,5\n"


@pytest.fixture
def saved(tmp_path):
    def save(text):
        (tmp_path / "t.csv").write_text(text, encoding="utf-8")
        return tmp_path / "t.csv"

    return save


def calculated(path, rows):
    """Save a workbook in which every formula has the value 7, which is no statistic of the data."""
    workbook(path, A=rows)
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    with zipfile.ZipFile(path, "w") as archive:
        for name, part in parts.items():
            archive.writestr(name, re.sub(rb"</f><v ?(/>|></v>)", b"</f><v>7</v>", part))
    return path


@pytest.mark.parametrize(
    "last",
    [
        *(f"{label};45" for label in ("Ср.", "Overall", "All trains", "Норма", "План", "Размах")),
        *(f"{label};45" for label in ("Коэф. вариации", "95th percentile", "За сутки", "8 trains")),
        "Standard error;2.3\nRange;11",
        "Both shifts;423",
        "Typical;52.9",
        "\nLast year;45",
        "Mean;52.9\nLast year;45",
        "\n;52.875\n;9.01",
    ],
)
def test_a_closing_row_is_no_observation(saved, last):
    found = read_samples(saved(f"{TRAINS}{last}\n"))
    assert found.columns == {"wait_min": EIGHT}
    assert "Rows not read" in found.warnings[0]


def test_the_names_may_stand_in_any_column(saved):
    rows = "".join(f"{value};{train}\n" for train, value in ROWS)
    assert read_samples(saved(f"wait_min;train\n{rows}2.3;Standard error\n26;Range\n")).columns == {
        "wait_min": EIGHT
    }


def test_a_train_with_a_name_is_data_and_is_named_if_it_comes_last(saved):
    found = read_samples(saved(TRAINS + "Сборный;45\n"))
    assert found.columns == {"wait_min": [*EIGHT, 45]}
    assert found.warnings == ["t.csv: Rows read as data, though they may be totals or notes: #10 'Сборный'."]
    assert read_samples(saved(TRAINS.replace("2005", "Сборный"))) == ({"wait_min": EIGHT}, ["train"], [])


@pytest.mark.parametrize("labels", ["Пн|Вт|Ср", "За 1 смену|За 2 смену|За 3 смену", "План|Факт|План"])
def test_rows_that_are_all_named_in_words_are_data(saved, labels):
    rows = "".join(f"{label};{value}\n" for label, value in zip(labels.split("|"), EIGHT, strict=False))
    assert read_samples(saved(f"when;wait_min\n{rows}")).columns == {"wait_min": EIGHT[:3]}


def test_a_mean_right_below_whole_numbers(saved):
    bare = "wait_min;\n" + "".join(f"{value};\n" for value in EIGHT)
    for last in ("52.875;", "52.875;среднее", "52.9;\n9.01;"):
        assert read_samples(saved(bare + last)).columns == {"wait_min": EIGHT}
    for last in (53, 47.5):
        assert read_samples(saved(f"{bare}{last};")).columns == {"wait_min": [*EIGHT, last]}


def test_a_subtotal_with_any_label_is_told_by_its_figure(saved):
    assert read_samples(saved(TRAINS.replace("2005", "Ivanov;182\n2005"))).columns == {"wait_min": EIGHT}


@pytest.mark.parametrize(
    ("formula", "expected"),
    {
        "SUM(B2:B5)": True,
        "of:=AVERAGE([.B2:.B9])": True,
        "ROUND(_xlfn.STDEV.S($B$2:$B$9),1)": True,
        "SUBTOTAL(9,B2:B5)": True,
        "B2+B3+B4": True,
        "B6+B11": True,
        "SUM(C2:D2)": False,
        "SUM(AB2:AB5)": False,
        "SUM(B5:D5)": False,
        "AVERAGE(Monday!B2:B9)": False,
        "of:=AVERAGE([$Monday.B2:.B9])": False,
        "1000-SUM(B2:B5)": False,
        "MAX(B$1:B4)+1": False,
        "B4+5": False,
    }.items(),
)
def test_formulas_that_sum_up_their_column(formula, expected):
    assert sums_up(formula, 1, {6, 11}) is expected


def test_a_formula_is_a_summary_whatever_its_label(tmp_path):
    rows = [HEAD, *ROWS[:4], [1, "=SUM(B2:B5)"], *ROWS[4:], [2, "=SUM(B7:B10)"], [None, "=B6+B11"]]
    found = read_samples(calculated(tmp_path / "a.xlsx", rows))
    assert found.columns == {"wait_min": EIGHT}
    assert re.findall(r"#(\d+)", found.warnings[0]) == ["6", "11", "12"]


def test_a_formula_takes_no_data_with_it(tmp_path):
    rows = [["a_min", "b_min"], [1, 5], [2, 6], [4, 8], ["=AVERAGE(A2:A4)", 9], [None, 3]]
    found = read_samples(calculated(tmp_path / "a.xlsx", rows))
    assert found.columns == {"a_min": [1, 2, 4], "b_min": [5, 6, 8, 9, 3]}
    tares = [23, 24, 25, "=AVERAGE(C2:C4)"]
    rows = [["number", "destination", "tare"], *([60000010 + at, "A", e] for at, e in enumerate(tares))]
    assert len(gorka.consist(calculated(tmp_path / "a.xlsx", rows))["wagons"]) == 4


def test_a_summary_sheet_and_merged_observations(tmp_path):
    short = [["shift", "wait_min"], ["Day", 52], ["Night", 54]]
    workbook(path := tmp_path / "a.xlsx", Log=[HEAD, *ROWS], Summary=short)
    assert read_samples(path) == ({"wait_min": EIGHT}, ["train"], ["a.xlsx: Sheets not read: 'Summary'."])
    workbook(path, Log=[HEAD, *ROWS], Other=short)
    assert "sheets with different columns: Log, Other" in read_samples(path).warnings[-1]
    rows = [[*HEAD, "speed_kmh"], [2001, 40, 5], [None, None, 6], [2002, 44, 7], [None, None, 9]]
    workbook(path, ["A2:A3", "B2:B3", "A4:A5", "B4:B5"], Log=rows)
    assert read_samples(path).columns == {"wait_min": [40, 44], "speed_kmh": [5, 6, 7, 9]}


@pytest.mark.parametrize(
    "last", ["Вся горка;190;8,4", "Hump;190;8,38", ";190;8,4", "Whole;190;16", "Hump;190;"]
)
def test_the_whole_of_a_profile_is_no_element(saved, last):
    grades, warnings = read_profile(saved(PROFILE + last))
    assert [grade.length_m for grade in grades] == [30, 60, 100]
    assert "Rows not read: #5" in warnings[0]


@pytest.mark.parametrize("last", ["D;190;0,6", "Вся стрелочная зона;80;1,5", "D;190;8"])
def test_an_element_that_resembles_the_whole(saved, last):
    assert len(read_profile(saved(PROFILE + last))[0]) == 4


@pytest.mark.parametrize(
    "last",
    [
        "Итого;60;\n\nДежурный по станции;;Петров",
        "Итого;60;\nМастер;;Петров",
        "2 wagons;60;Port",
        "в т.ч. груженых;30;Port",
        "Составил;Иванова;",
        ";Составил;Иванова",
    ],
)
def test_a_tally_or_a_signature_is_no_wagon(saved, last):
    found = gorka.consist(saved(f"{WAGONS}{last}\n"))
    assert len(found["wagons"]) == 2
    assert f"#{4 + last.count(chr(10))} '" in found["warnings"][0].partition("Rows not read")[2]


@pytest.mark.parametrize("last", ["б/н;60;Port", "Итого;60;\nКран;45;Depot", "Total;60;\n\n60001021;;Mine"])
def test_a_last_wagon_that_resembles_one(saved, last):
    assert len(gorka.consist(saved(f"{WAGONS}{last}\n"))["wagons"]) == 3
