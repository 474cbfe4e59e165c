"""What a timetable's sheets, titles and headings say of its times, in a scenario and in New shift."""

from functools import cache

import openpyxl
import pytest

import gorka
from gorka.formats.drafts.completing import completed
from gorka.formats.drafts.draft import Draft, open_draft
from gorka.formats.drafts.merging import merged, retyped
from gorka.formats.drafts.rewriting import scenario_text
from gorka.formats.drafts.sources import read_sources
from gorka.formats.kinds import station_in
from gorka.formats.scenario.file import read_scenario
from gorka.formats.yaml.original import read_original

_station_in = cache(station_in)
START = "2025-03-02 08:00 +03:00"
HEAD = "train;category;from;to;"


def table(*rows, headings="due"):
    """Rows are times, which get the trains 1, 2 and so on, or else captions in brackets."""
    numbers = iter(range(1, 10))
    lines = [row[1:-1] if row[0] == "[" else f"{next(numbers)};transit;West;East;{row}" for row in rows]
    return "\n".join([HEAD + headings, *lines])


def wagons(count):
    return "train;number;destination\n" + "\n".join(f"{n};W{n};Port" for n in range(1, count + 1))


def saved(path, given):
    """A dict is the sheets of a workbook."""
    if isinstance(given, str):
        (path := path.with_suffix(".csv")).write_text(given, encoding="utf-8")
        return path
    book = openpyxl.Workbook(write_only=True)
    for title, text in given.items():
        sheet = book.create_sheet(title)
        for line in text.splitlines():
            sheet.append([cell or None for cell in line.split(";")])
    book.save(path := path.with_suffix(".xlsx"))
    return path


@pytest.fixture
def read(tmp_path, monkeypatch):
    """Return a scenario's file, and the warnings. The editor must see the same trains in it."""
    monkeypatch.setattr("gorka.formats.scenario.file.station_in", _station_in)

    def reader(trains, listed, start=START, hours=72, way="scenario"):
        paths, path = [saved(tmp_path / "t", trains), saved(tmp_path / "w", listed)], tmp_path / "s.yaml"
        if way == "new shift":
            keys = {"station": "district"} | ({"start": start} if start else {})
            draft = merged(Draft(keys), [source for each in paths for source in read_sources(each)])
            draft = completed(draft, _station_in("district"))
            path.write_text(draft.written(path)[0], encoding="utf-8")
            return read_scenario(path).scenario, " ".join(draft.notes)
        path.write_text(
            f"format: gorka-scenario\nversion: 1\nstation: district\nstart: {start}\nhours: {hours}\n"
            f"trains: {paths[0].name}\nwagons: {paths[1].name}\n"
        )
        found, copy = read_scenario(path), tmp_path / "copy.yaml"
        copy.write_text(open_draft(path).written(copy)[0], encoding="utf-8")
        assert read_scenario(copy).scenario.trains == found.scenario.trains
        return found.scenario, " ".join(found.warnings)

    return reader


def due_h(scenario):
    return [train.due_s / 3600 for train in scenario.trains]


WAYS = pytest.mark.parametrize("way", ["scenario", "new shift"])


@WAYS
@pytest.mark.parametrize(
    ("trains", "hours"),
    [
        ({"02.03": table("09:00"), "03.03": HEAD + "due\n2;transit;West;East;10:00"}, [1, 26]),
        ({"Sun": table("09:00"), "Tue": HEAD + "due\n2;transit;West;East;10:00"}, [1, 50]),
        (table("[Day 1]", "09:00", "[2-е сутки]", "09:00"), [1, 25]),
        ({"3 марта": "График на 02.03.2025\n" + table("09:00")}, [25]),
        ("Расписание на «03» марта 2025 г.\n" + table("09:00", "day 1 10:00"), [25, 2]),
        ("Arrivals, March 3rd\nPrinted on 2025-03-02\n" + table("09:00"), [25]),
        (table("[02.03.2025]", "09:00", "[Дата:;03.03.2025]", "09:00", "[2025-03-04]", "07:00"), [1, 25, 47]),
        (table("09:00", "[3 марта]", "18:00", "23:00", "01:00"), [1, 34, 39, 41]),
        (table("[3 марта]", "15:00", "09:00", "25:00"), [31, 25, 41]),
        (table("[2 марта]", "07:00", "09:00"), [23, 1]),
        (table("[3 марта]", "09:00", "[# 02.03]", "10:00"), [25, 26]),
    ],
)
def test_a_date_holds_for_the_rows_under_it(read, way, trains, hours):
    scenario, told = read(trains, wagons(len(hours)), way=way)
    assert due_h(scenario) == hours
    assert "take that of their sheet or title" in told
    assert "Rows not read" not in told


@WAYS
def test_a_departure_past_24_00_is_of_the_titles_day(read, way):
    scenario, _ = read("на 03.03.2025\n" + table("23:00;25:00", headings="due;leave"), wagons(1), way=way)
    assert scenario.trains[0].leave_s == 41 * 3600


@pytest.mark.parametrize(("day", "hours"), [("15.12.2024", 72), ("01.03.2025", 72), ("03.03.2025", 4)])
def test_a_title_outside_the_shift_is_named_and_not_used(read, day, hours):
    scenario, told = read(f"График с {day}\n" + table("09:00"), wagons(1), hours=hours)
    assert due_h(scenario) == [1]
    assert f"the date {day} is outside the shift" in told


def test_a_day_outside_the_shift_is_not_run_on_another_of_the_file(read):
    with pytest.raises(gorka.InputError, match="'2025-03-01 09:00' is before the start"):
        read(table("[01.03]", "09:00", "[02.03]", "10:00"), wagons(2))


@WAYS
@pytest.mark.parametrize("year", ["", ".2025"])
def test_a_start_with_no_date_is_on_the_earliest(read, way, year):
    scenario, _ = read(
        table(f"[04.03{year}]", "10:00", f"[03.03{year}]", "08:30"), wagons(2), "08:00", way=way
    )
    assert due_h(scenario) == [26, 0.5]
    assert scenario.start_date == ("2025-03-03" if year and way == "new shift" else "")


@WAYS
@pytest.mark.parametrize(
    ("trains", "listed"),
    [
        (table("09:00", "33:00"), "train;date;number;destination\n1;03.03.2025;W2;P\n1;02.03.2025;W1;P"),
        (
            table("[02.03]", "25:00", "[03.03]", "25:00"),
            {"03.03": "train;number;destination\n1;W2;P", "02.03": "train;number;destination\n1;W1;P"},
        ),
    ],
)
def test_wagons_find_a_daily_train_by_their_date(read, way, trains, listed):
    scenario, _ = read(trains.replace("\n2;", "\n1;"), listed, way=way)
    assert [[wagon.number for wagon in train.wagons] for train in scenario.trains] == [["W1"], ["W2"]]


@WAYS
@pytest.mark.parametrize(
    ("headings", "cells"),
    [
        ("Прибытие, ч:мин;Отправление, час. мин.", "09:00;11:00"),
        ("Arrival time (hh:mm);Scheduled departure", "09:00;11:00"),
        ("Прибытие (МСК+2);Отправление, время московское", "11:00;11:00"),
        ("due_utc;leave (hh:mm, Europe/Berlin)", "06:00;09:00"),
        ("due;leave\n;;;;час. мин.;h:min", "09:00;11:00"),
        ("due;leave\n;;;;UTC;UTC", "06:00;11:00 MSK"),
        ("due;leave\n;;;;time;hrs", "09:00;11:00"),
        ("due;leave\n-;;;;-;", "09:00;11:00"),
        ("Прибытие;;Отправление;\n;;;;факт;план;план;факт", "09:20;09:00;11:00;11:20"),
        ("Факт;;План;\n;;;;прибытие;отправление;прибытие;отправление", "09:20;11:20;09:00;11:00"),
    ],
)
def test_headings_of_times(read, way, headings, cells):
    scenario, told = read(table(cells, headings=headings), wagons(1), way=way)
    assert [(train.due_s, train.leave_s) for train in scenario.trains] == [(3600, 3 * 3600)]
    assert ("Columns not read" in told and "акт" in told) == ("акт" in headings)


def test_an_edited_row_leaves_the_others_their_days(read, tmp_path):
    read(table("[02.03]", "06:00", "[03.03]", "06:00", headings="due (UTC)"), wagons(2))
    draft, path = open_draft(tmp_path / "s.yaml"), tmp_path / "s.yaml"
    original = read_original(path)
    assert scenario_text(draft, path, original) == path.read_text()
    text = scenario_text(retyped(draft, "trains", [0], "due", "10:00", []), path, original)
    path.write_text(text, encoding="utf-8")
    assert due_h(read_scenario(path).scenario) == [2, 25]
