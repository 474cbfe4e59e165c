"""The plan-graph and the tables of a shift, read back by other readers."""

import csv
import re
from dataclasses import replace
from functools import partial
from xml.etree import ElementTree

import openpyxl
import pytest
from pypdf import PdfReader

import gorka
from gorka.reports.plan_graph import write_plan_graph
from gorka.reports.shift_tables import shift_tables
from gorka.reports.spreadsheets import write_tables
from support.written_shift import written_shift

WRITTEN = written_shift()
TABLES = {table.key: table for table in shift_tables(WRITTEN)}
SVG = "{http://www.w3.org/2000/svg}"


def records(table):
    return [dict(zip(table.columns, row, strict=True)) for row in table.rows]


def test_the_tables_tell_of_wagons_half_runs_and_waits():
    through, _, gathered = records(TABLES["wagons"])
    assert [through[key] for key in ("inbound_train", "outbound_train", "dwell_s", "final_track")] == [
        "11",
        "11",
        810,
        None,
    ]
    assert (gathered["inbound_train"], gathered["final_track"]) == (None, "2")
    assert [(row["operation"], row["switches"]) for row in records(TABLES["half_runs"])] == [
        (1, "1, 3"),
        (3, None),
    ]
    pauses = [(row["nature"], row["cause"], row["duration_s"]) for row in records(TABLES["waits"])]
    assert pauses == [
        ("wait", "no_track", 60),
        ("wait", "crew", 120),
        ("delay", None, 60),
        ("wait", "route", 30),
    ]


def test_a_workbook_and_a_folder_hold_the_same_and_no_formula(tmp_path):
    write_tables(TABLES.values(), tmp_path / "day.xlsx")
    write_tables(TABLES.values(), tmp_path / "day")
    book = openpyxl.load_workbook(tmp_path / "day.xlsx")
    for name, table in TABLES.items():
        assert list(book[name].values) == [tuple(table.columns), *table.rows]
        with (tmp_path / "day" / f"{name}.csv").open(encoding="utf-8-sig", newline="") as file:
            assert len(list(csv.DictReader(file))) == len(table.rows)
    assert (book["wagons"]["A3"].value, book["wagons"]["A3"].data_type) == ("=1+1", "s")
    assert "\n'=1+1,tank" in (tmp_path / "day" / "wagons.csv").read_text(encoding="utf-8")


def test_a_folder_of_tables_is_renewed_whole_or_not_at_all(tmp_path):
    (tmp_path / "trains.csv").write_text("old")
    (tmp_path / "waits.csv").mkdir()
    with pytest.raises(gorka.InputError, match=r"waits\.csv"):
        write_tables(TABLES.values(), tmp_path)
    assert sorted(path.name for path in tmp_path.iterdir()) == ["trains.csv", "waits.csv"]
    assert (tmp_path / "trains.csv").read_text() == "old"


@pytest.mark.parametrize(
    ("write", "name", "span", "words"),
    [
        (partial(write_tables, TABLES.values()), "day.xls", (), r"\.xlsx"),
        (partial(write_tables, TABLES.values()), "absent/day", (), "does not exist"),
        (partial(write_plan_graph, WRITTEN), "day.png", (), r"\.pdf or \.svg"),
        (partial(write_plan_graph, WRITTEN), "day.pdf", (3000, 4000), "from 0 to 2000 s"),
        (partial(write_plan_graph, WRITTEN), "day.pdf", (float("nan"),), "from 0 to 2000 s"),
    ],
)
def test_a_wrong_export_is_refused_and_leaves_nothing(tmp_path, write, name, span, words):
    with pytest.raises(gorka.InputError, match=words):
        write(tmp_path / name, *span)
    assert not list(tmp_path.iterdir())


def test_a_bar_of_the_plan_graph_lies_between_its_times_on_the_clock(tmp_path):
    write_plan_graph(WRITTEN, tmp_path / "day.svg", 0, 1800)
    root = ElementTree.parse(tmp_path / "day.svg").getroot()
    texts = {text.text: float(text.get("x")) for text in root.iter(f"{SVG}text") if text.get("x")}
    assert {"Путь 1", "Омск", "Wait (a result)", "Prolonging delay (an input)"} <= texts.keys()
    per_s = (texts["08:10"] - texts["08:00"]) / 600
    _in_legend, delay = (each for each in root.iter() if "#f0e442" in each.get("style", ""))
    if name := delay.get("{http://www.w3.org/1999/xlink}href"):
        delay = root.find(f".//*[@id='{name[1:]}']")
    corners = [float(x) for x in re.findall(r"[ML] (\S+)", delay.get("d"))]
    assert [(x - texts["08:00"]) / per_s for x in (min(corners), max(corners))] == pytest.approx([310, 370])


def test_a_long_run_takes_several_a3_pages(tmp_path):
    assert write_plan_graph(replace(WRITTEN, duration_s=36 * 3600), tmp_path / "days.pdf") == 3
    pages = PdfReader(tmp_path / "days.pdf").pages
    assert [(int(page.mediabox.width), int(page.mediabox.height)) for page in pages] == [(1190, 841)] * 3
    assert all(words in pages[2].extract_text() for words in ("Page 3 of 3", "Путь 1"))
