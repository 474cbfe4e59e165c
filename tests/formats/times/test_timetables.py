"""Times in a scenario: days, dates, zones, and trains that share a number."""

import datetime
from functools import cache

import openpyxl
import pytest

import gorka
from gorka.formats.kinds import station_in
from gorka.formats.scenario.file import read_orders, read_scenario
from gorka.formats.times.clock_times import Start
from gorka.formats.times.written_times import BadTime

H = 3600
_station_in = cache(station_in)
ONE = "train_id,wagon_id,destination\n1001,60000411,Port"
TWICE = "train,category,from,due,to\n3501,transit,West,09:00,East\n3501,transit,West,{},East"


@pytest.fixture
def read(tmp_path, monkeypatch):
    monkeypatch.setattr("gorka.formats.scenario.file.station_in", _station_in)

    def scenario_file(start="2025-03-02 08:00", more="", **tables):
        text = f"format: gorka-scenario\nversion: 1\nstation: district\nstart: {start}\nhours: 72\n{more}\n"
        text += "engines: [{name: S, track: E1}]\nformation: [{name: Port, wagons: 3, line: East}]\n"
        for key, table in ({"wagons": ONE} | tables).items():
            text += f"{key}: " + ("|\n  " + table.replace("\n", "\n  ") if "\n" in table else table) + "\n"
        (tmp_path / "s.yaml").write_text(text, encoding="utf-8")
        return read_scenario(tmp_path / "s.yaml")

    return scenario_file


def transit(headings, cells):
    return f"train;category;from;to;{headings}\n1001;transit;West;East;{cells}"


@pytest.mark.parametrize(
    ("text", "seconds"),
    [
        ("25:10", 17 * H + 600),
        ("25:10:00", 17 * H + 600),
        ("25.10", 17 * H + 600),
        ("2510", 17 * H + 600),
        ("24:00", 16 * H),
        ("49:00", 41 * H),
        ("01:10+1", 17 * H + 600),
        ("01:10 (+1)", 17 * H + 600),
        ("2025-03-03 25:10", 41 * H + 600),
        ("1 day, 1:10:00", 17 * H + 600),
        ("2-е сутки 01:10", 17 * H + 600),
        ("08:30:15.25", 1815.25),
        ("08:30:15,25", 1815.25),
        ("2025-03-02 08:30:15.250000", 1815.25),
        ("2025-03-02T05:30:15.25Z", 1815.25),
        ("2025-03-02T08:30:15.25+03:00", 1815.25),
        ("2025-03-02 10:30:00+05", 1800),
        ("2025-03-02 00:30:00 -0500", 1800),
        ("2025-03-01T23:30-06:00", 1800),
        ("20250302T053000Z", 1800),
        ("Sun, 02 Mar 2025 05:30:00 GMT", 1800),
        ("08:30 МСК", 1800),
        ("10:30 MSK+2", 1800),
        ("11:00 UTC+5:30", 1800),
        ("06:30 Europe/Berlin", 1800),
        ("05:30Z", 1800),
        ("08:30 03.03.2025", 24.5 * H),
        ("пн 08:30", 24.5 * H),
    ],
)
def test_a_time_counts_from_the_start_in_moscow(text, seconds):
    assert Start.written("2025-03-02 08:00 +03:00").seconds(text) == seconds


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("08:30-09:00", "not a time"),
        ("08:30 - 09:00", "not a time"),
        ("08:30 XYZT", "no known time zone"),
        ("08:30 Europe/Nowhere", "no time zone"),
        ("March 2025 08:30", "no day"),
        ("45718 08:30", "count of days"),
        ("2025-03-30 02:30", "twice or not at all"),
        ("2025-10-26 02:30", "twice or not at all"),
    ],
)
def test_a_time_in_doubt_is_refused_with_its_cause(text, words):
    with pytest.raises(BadTime, match=words):
        Start.written("2025-03-29 22:00 Europe/Berlin").seconds(text)


def test_a_date_with_no_year_may_be_in_the_next():
    assert Start.written("31.12.2025 20:00").seconds("01.01 02:00") == 6 * H


@pytest.mark.parametrize(
    ("start", "due", "leave", "hours"),
    [
        ("2025-03-30 00:00 Europe/Berlin", "01:00", "04:00", (1, 3)),
        ("2025-10-26 00:00 Europe/Berlin", "01:00", "04:00", (1, 5)),
        ("2025-03-30 00:00", "2025-03-30T01:00+01:00", "2025-03-30T04:00+02:00", (1, 3)),
        ("2025-10-26 00:00", "2025-10-26T02:30+02:00", "2025-10-26T02:00+01:00", (2.5, 3)),
        ("2025-03-02 08:00", "2025-03-02T09:00:00+03:00", "2025-03-02T07:00:00Z", (1, 2)),
        ("2025-03-02 08:00", "2025-03-02T09:00:00+00:00", "10:00", (1, 2)),
    ],
)
def test_zones_and_summer_time_keep_the_true_intervals(read, start, due, leave, hours):
    found = read(start, trains=transit("due;leave", f"{due};{leave}"))
    (train,) = found.scenario.trains
    assert (train.due_s / H, train.leave_s / H) == hours
    assert any("time zone" in warning or "summer time" in warning for warning in found.warnings)


def test_a_start_that_could_be_in_either_of_two_zones_is_refused(read):
    with pytest.raises(gorka.InputError, match=r"line 4: .*have several: UTC\+03:00, UTC"):
        read(trains=transit("due;leave", "2025-03-02T15:00+03:00;2025-03-02T13:00Z"))


@pytest.mark.parametrize(
    ("headings", "cells"),
    [
        ("date;due;departs", "2025-03-03;23:00;01:00"),
        ("date;due;departs", "2025-03-03 00:00:00;23.00;25:00"),
        ("Дата;Время прибытия;Время отправления", "03.03;23.00;01.00"),
        ("Дата прибытия;Прибытие;Дата отправления;Отправление", "3 марта 2025 г.;23:00;04.03.25;1:00"),
        ("arrival date;arrival;departure date;departure time", "3/3/2025;11 pm;3/4/2025;1 am"),
        ("day;due;leave", "2;23:00;01:00"),
        ("Сутки;Подход;Отправление", "2.0;23:00;01:00"),
        ("day;due;leave", "Mon;23:00;01:00"),
        ("date;day;due;leave", "03.03.2025;пн;23:00;01:00"),
        ("date;due;leave", "2025-03-02;47:00;49:00"),
        ("due;leave", "day 2 23:00;01:00"),
    ],
)
def test_the_day_may_stand_beside_the_time(read, headings, cells):
    (train,) = read(trains=transit(headings, cells)).scenario.trains
    assert (train.due_s, train.leave_s) == (39 * H, 41 * H)


def test_dates_in_a_workbook_give_a_start_its_date_and_hold_for_the_rows_below(read, tmp_path):
    book = openpyxl.Workbook()
    for row in (
        ["Train", "From", "Date", "Time"],
        [1, "West", datetime.date(2025, 3, 2), datetime.timedelta(hours=25, minutes=10)],
        [2, "West", datetime.date(2025, 3, 4), datetime.time(9, 0, 0, 500_000)],
        [3, "West", None, datetime.time(10, 0)],
    ):
        book.active.append(row)
    book.save(tmp_path / "t.xlsx")
    wagons = "train,number,destination\n1,60000015,Port\n2,60000023,Port\n3,60000031,Port"
    found = read("08:00", trains="t.xlsx", wagons=wagons)
    assert [train.due_s for train in found.scenario.trains] == [17 * H + 600, 49 * H + 0.5, 50 * H]
    assert "The start has no date, so it is taken to be on 2025-03-02." in found.warnings
    assert "t.xlsx: rows with no date, as on line 4, take that above them." in found.warnings


def test_a_time_just_before_the_start_is_said_to_be_on_day_2(read):
    found = read("08:00", trains=transit("due;leave", "07:50;08:40"))
    assert [(t.due_s, t.leave_s) for t in found.scenario.trains] == [(24 * H - 600, 24 * H + 2400)]
    assert "A time before the start at 08:00 is taken to be on day 2: 07:50." in found.warnings
    night = read("20:00", trains=transit("due", "01:00"))
    assert not any("day 2" in warning for warning in night.warnings)
    with pytest.raises(gorka.InputError, match="leaves before it is due"):
        read(trains=transit("due;leave", "09:00;08:50"))


def test_departures_records_and_orders_have_days_too(read, tmp_path):
    found = read(
        "2025-03-02 08:00 +03:00",
        "orders: [{order: hold, train: 1001, at: 2025-03-03T20:10:00Z}]",
        trains="[{train: 1001, category: transit, from: West, to: East, day: 2, due: 23:00}]",
        departures="Поезд;Назначение;Дата;Время\n3001;Port;02.03.2025;12:00\n3001;Port;03.03.2025;12:00",
        record="train,date,arrived,departed\n1001,,23:30,00:30\n3001,2025-03-03,,12:30",
    )
    scenario = found.scenario
    assert [(p.number, p.leave_s / H) for p in scenario.departures] == [("3001", 4), ("3001-2", 28)]
    facts = [(f.train, f.arrived_s, f.departed_s) for f in scenario.record]
    assert facts == [("1001", 39.5 * H, 40.5 * H), ("3001-2", None, 28.5 * H)]
    (tmp_path / "o.yaml").write_text(
        "format: gorka-orders\nversion: 1\norders: [{order: hold, train: 1001, at: 2025-03-03T20:10:00Z}]"
    )
    _, later, (warning,) = read_orders(tmp_path / "o.yaml", found.station, scenario)
    assert "another zone" in warning
    assert scenario.orders == later == (gorka.Hold("1001", at_s=39 * H + 600),)


@pytest.mark.parametrize(
    ("second", "wagons"),
    [
        ("15:00", "train,number,destination\n3501-2,60000023,A\n3501,60000015,A"),
        ("15:00", "train,number,destination\n3501-1,60000015,A\n3501-2,60000023,A"),
        ("15:00", "train,due,number,destination\n3501,15.00,60000023,A\n3501,9:00,60000015,A"),
        ("day 2 09:00", "train,day,number,destination\n3501,2,60000023,A\n3501,1,60000015,A"),
    ],
)
def test_wagons_find_their_train_among_those_of_one_number(read, second, wagons):
    found = read(trains=TWICE.format(second), wagons=wagons)
    trains = [(train.number, [wagon.number for wagon in train.wagons]) for train in found.scenario.trains]
    assert trains == [("3501", ["60000015"]), ("3501-2", ["60000023"])]
    assert "Train 3501 comes more than once, so one is called 3501-2." in found.warnings


def test_each_of_two_natural_lists_of_one_number_goes_to_its_train(read, tmp_path):
    message = "(:02 1000 3501 1000 01 2000 1 01 02 10 30 000 0000\n01 {} 1 060 01230:)\n"
    (tmp_path / "l.txt").write_text(message.format(60000015) + message.format(60000023))
    trains = TWICE.format("15:00").replace(",to", ",to,consist").replace("East", "East,l.txt")
    found = read(trains=trains, wagons="[]").scenario.trains
    assert [train.wagons[0].number for train in found] == ["60000015", "60000023"]


def test_wagons_or_orders_that_could_mean_either_train_are_refused(read):
    wagons = "train,number,destination\n3501,60000015,A\n3501{},60000023,A"
    with pytest.raises(gorka.InputError, match=r"not clear which has wagon 60000015.*3501-1, 3501-2"):
        read(trains=TWICE.format("15:00"), wagons=wagons.format(""))
    with pytest.raises(gorka.InputError, match=r"line 6: .*not said which"):
        read(
            more="orders: [{order: hold, train: 3501}]",
            trains=TWICE.format("15:00"),
            wagons=wagons.format("-2"),
        )


def test_orders_delays_and_the_record_mean_the_train_of_their_time(read):
    scenario = read(
        more="""orders:
- {order: hold, train: 3501, at: 09:05}
- {order: hold, train: 3501, at: 14:50}
- {order: receive_on, train: 3501, track: 4, at: 10:00}
- {order: hold, train: 3501-1}
disturbances: [{fault: late_train, subject: 3501, at: 11:00, for_min: 5}]""",
        trains=TWICE.format("15:00"),
        wagons="train,number,destination\n3501,60000015,A\n3501-2,60000023,A",
        record="train,arrived\n3501,15:20\n3501,09:10",
    ).scenario
    assert [order.train for order in scenario.orders] == ["3501", "3501-2", "3501-2", "3501"]
    assert scenario.disturbances[0].subject == "3501-2"
    assert [(f.train, f.arrived_s) for f in scenario.record] == [("3501-2", 7 * H + 1200), ("3501", H + 600)]
