"""Ditto marks, marks in words, gross masses, and formats that change what a number means."""

from datetime import timedelta

import pytest

import gorka
from gorka.formats.studies.identifiers import is_identifier
from gorka.formats.tables.workbooks.ods import _number
from gorka.formats.tables.workbooks.shown import NumberFormat, format_of, shown
from gorka.model.errors import InputError


@pytest.fixture
def consist(tmp_path):
    def read(text):
        (tmp_path / "t.csv").write_text(text, encoding="utf-8")
        return gorka.consist(tmp_path / "t.csv")

    return read


@pytest.mark.parametrize("mark", ["-//-", "То же", "〃", '-"-', "»", "— „ —", "ditto"])
def test_a_ditto_mark_is_the_cell_above(consist, mark):
    head = "number;cargo_t;destination\n"
    wagons = consist(f"{head}60001005;69;Port\n60001013;{mark};{mark}\n60001021;50;{mark}\n")["wagons"]
    assert [(w["cargo_t"], w["destination"]) for w in wagons] == [(69, "Port"), (69, "Port"), (50, "Port")]
    with pytest.raises(InputError, match="no row is above it"):
        consist(f"{head}60001005;69;{mark}\n")


@pytest.mark.parametrize("heading", ["special mark", "Не спускать с горки"])
@pytest.mark.parametrize(
    "mark", ["Не спускать с горки", "с горки НЕ спускать!", "Роспуск запрещён", "No humping"]
)
def test_a_ban_on_humping_in_words(consist, heading, mark):
    wagons = consist(f"number;destination;{heading}\n60001005;A;{mark}\n60001013;A;\n")["wagons"]
    assert [wagon["no_hump"] for wagon in wagons] == [True, False]


@pytest.mark.parametrize(
    ("masses", "cargo_t", "told"),
    [
        ("23;0;92", 69, "has a cargo of 0, so its gross mass of 92 t is used"),
        ("23;40;92", 40, "has a gross mass of 92 t, but its tare and cargo make 63 t"),
        (";0;92", 0, "has a gross mass of 92 t, but"),
        ("23,4;68,4;92", 68.4, None),
        ("23;0;23", 0, None),
        ("23;40;0", 40, None),
    ],
)
def test_a_gross_mass_that_contradicts_the_others(consist, masses, cargo_t, told):
    found = consist(f"number;tare;net;gross;destination\n60001005;{masses};A\n")
    assert found["wagons"][0]["cargo_t"] == cargo_t
    assert [told in each for each in found["warnings"] if "gross" in each] == [True] * bool(told)


@pytest.mark.parametrize(
    ("value", "code", "seen"),
    [(22, '"1 in "0', "1 in 22"), (22, '"1:"0', "1:22"), (9.3, "0.00", "9.30"), (11, "0.00", "11.00")],
)
def test_ods_and_excel_show_a_number_alike(value, code, seen):
    assert shown(value, format_of(code)) == _number(value, seen.replace(".", ","), False) == seen


def test_a_date_in_the_format_of_a_time():
    assert shown(timedelta(hours=1097241), NumberFormat()) == "2025-03-02 09:00:00"


@pytest.mark.parametrize("heading", ["Нитка", "Нитка графика", "Headcode", "Service", "Platform", "Brigade"])
def test_more_names_of_things_are_identifiers(heading):
    assert is_identifier(heading, ["12", "14"])
    assert not is_identifier(f"{heading} time", ["12", "14"])
