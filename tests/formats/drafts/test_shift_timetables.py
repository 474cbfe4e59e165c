"""New shift reads days, zones, repeated numbers and marks as a scenario does."""

import pytest

from gorka.formats.drafts.completing import completed
from gorka.formats.drafts.draft import Draft, open_draft
from gorka.formats.drafts.merging import merged
from gorka.formats.drafts.sources import read_sources
from gorka.formats.scenario.file import load_scenario
from gorka.formats.station_file import load_station

LIST = "(:02 1000 2001 1000 01 2000 1 01 02 10 30 000 0000\n01 {} 1 060 01230 16100 1111 0 5 {} 0:)\n"


@pytest.fixture(scope="module")
def district():
    return load_station("district")


@pytest.fixture
def shift(district, tmp_path, monkeypatch):
    monkeypatch.setattr("gorka.formats.scenario.file.station_in", lambda _: district)

    def saved(draft):
        (path := tmp_path / "s.yaml").write_text(draft.written(path)[0], encoding="utf-8")
        return path

    def scenario_of(*texts):
        for index, text in enumerate(texts):
            (tmp_path / f"{index}.csv").write_text(text, encoding="utf-8")
        sources = [each for index in range(len(texts)) for each in read_sources(tmp_path / f"{index}.csv")]
        path = saved(completed(merged(Draft({"station": "district"}), sources), district))
        scenario = load_scenario(path)[1]
        assert load_scenario(saved(completed(open_draft(path), district)))[1] == scenario
        return scenario

    return scenario_of


@pytest.mark.parametrize(
    "table",
    [
        "Train,Arrival,Departure,Cars\n1,23:30,25:00,1\n2,48:30,49:00,1",
        "Train,Day,Arrival,Departure,Cars\n1,1,23:30,01:00,1\n2,3,00:30,01:00,1",
        "Train,Date,Arrival,Departure,Cars\n1,2025-03-02,23:30,01:00,1\n2,2025-03-03,24:30,25:00,1",
        "Поезд;Дата прибытия;Время прибытия;Дата отправления;Время отправления;Вагонов\n"
        "1;02.03.2025;23.30;03.03.2025;01.00;1\n2;04.03.2025;00.30;04.03.2025;01.00;1",
        "Train,Seen,Departure,Cars\n1,2025-03-02T23:30:00.000+03:00,01:00,1\n2,2025-03-03T21:30:00Z,22:00Z,1",
        "Train,ETA,ETD,Cars\n1,2025-03-29T23:30+01:00,01:00,1\n2,2025-03-31T01:30+02:00,02:00+02:00,1",
    ],
)
def test_a_timetable_of_three_days(shift, table):
    scenario = shift(table)
    assert (scenario.clock_s, scenario.duration_s) == (23 * 3600, 30 * 3600)
    assert [(t.due_s / 3600, t.leave_s / 3600) for t in scenario.trains] == [(0.5, 2), (25.5, 26)]


DAILY = "Train,Date,Due\n2001,2025-03-02,09:00\n2001,2025-03-03,09:00"
DAYS = ((2, 60000015), (3, 60000023))


@pytest.mark.parametrize(
    "texts",
    [
        [DAILY, "Train,Date,Wagon,To\n2001,03.03.2025,60000023,A\n2001,02.03.2025,60000015,A"],
        [LIST.format(60000015, 0) + LIST.format(60000023, 0), DAILY],
        [DAILY, "Train,Wagon,To\n2001,60000015,A", "Train,Wagon,To\n2001,60000023,A"],
        [f"Train,Date,Due,Wagon,To\n2001,2025-03-0{day},09:00,{number},A" for day, number in DAYS],
    ],
)
def test_a_daily_train_gets_each_days_wagons(shift, texts):
    found = [(t.number, t.due_s, [w.number for w in t.wagons]) for t in shift(*texts).trains]
    assert found == [("2001", 0, ["60000015"]), ("2001-2", 86_400, ["60000023"])]


def test_a_natural_lists_marks_are_saved(shift):
    trains = shift(LIST.format(60000015, 7), LIST.format(60000023, 9)).trains
    marks = [(w.cover_code, w.special_mark, w.no_hump, w.hump_with_care) for t in trains for w in t.wagons]
    assert marks == [(5, 7, True, False), (5, 9, False, True)]


@pytest.mark.parametrize(
    "trains",
    [
        "|\n  train,from,day,due\n  1,West,2,09:00\n  2,West,1,10:00",
        "[{train: 1, from: West, day: 2, due: 09:00}, {train: 2, from: West, due: 10:00}]",
    ],
)
def test_a_scenario_keeps_its_days_in_the_editor(district, tmp_path, trains):
    (path := tmp_path / "s.yaml").write_text(
        f"format: gorka-scenario\nversion: 1\nstation: district\nstart: 08:00\nhours: 2\ntrains: {trains}\n"
        "wagons: |\n  train,number,destination\n  1,60000015,A\n  2,60000023,A\n"
    )
    path.write_text(completed(open_draft(path), district).written(path)[0])
    scenario = load_scenario(path)[1]
    assert ([train.due_s / 3600 for train in scenario.trains], scenario.duration_s / 3600) == ([25, 2], 29)
