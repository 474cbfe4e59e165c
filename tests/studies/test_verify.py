import json
import math
import subprocess
import sys

import pytest

import gorka
from gorka.formats.recording_file import write_recording
from gorka.formats.studies.identifiers import is_identifier
from support.small_shifts import train, transit, write
from support.written_shift import written_shift


def table(path, *rows, mark=",", encoding="utf-8"):
    path.write_text("\n".join(mark.join(map(str, row)) for row in rows), encoding=encoding)
    return path


def test_the_u_test_gives_the_exact_figures(tmp_path):
    """Five against five: 1 of the 252 orders has no inversion, and 19 have at most five."""
    observed = table(tmp_path / "o.csv", ("apart", "mixed"), *zip(range(1, 6), (1, 2, 3, 6, 9), strict=True))
    modelled = table(
        tmp_path / "m.csv", ("mixed", "apart"), *zip((4, 5, 7, 10, 11), range(6, 11), strict=True)
    )
    done = subprocess.run(
        [sys.executable, "-m", "gorka", "verify", observed, modelled, "--json"],
        capture_output=True,
        check=True,
    )
    columns = json.loads(done.stdout)["columns"]
    assert [columns["apart"][key] for key in ("u", "p", "agrees")] == [0, pytest.approx(2 / 252), False]
    assert [columns["mixed"][key] for key in ("u", "p", "agrees")] == [5, pytest.approx(2 * 19 / 252), True]


def test_columns_of_any_length_are_read_and_small_samples_called_so(tmp_path):
    rows = (
        ("Поезд", "Простой", "Транзит"),
        ("А", "1,5", 2),
        ("Б", "2,5", 3),
        ("В", "3,5", ""),
        ("Г", "4,5", ""),
    )
    path = table(tmp_path / "o.csv", *rows, mark=";", encoding="cp1251")
    found = gorka.verify(path, path, encoding="cp1251", pdf=tmp_path / "v.pdf", tables=tmp_path / "v.xlsx")
    assert found["columns"]["Простой"]["observed"]["values"] == [1.5, 2.5, 3.5, 4.5]
    assert [own["agrees"] for own in found["columns"].values()] == [True, None]
    assert found["warnings"] == [
        "o.csv: Columns not read: 'Поезд'.",
        "The samples of 'Транзит' are too small for the test.",
    ]


def test_a_word_among_numbers_is_refused_at_its_line(tmp_path):
    path = table(tmp_path / "o.csv", ("dwell",), (1,), ("soon",), (3,))
    with pytest.raises(gorka.InputError, match="soon") as caught:
        gorka.verify(path, path)
    assert caught.value.line == 3


def test_dwells_are_tested_against_a_recording(tmp_path, shift_path, shift_recording):
    path = table(tmp_path / "o.csv", ("receiving_min",), *[(500 + n,) for n in range(6)])
    found = gorka.verify(path, shift_path)["columns"]["receiving_min"]
    humped = [log for log in shift_recording.shift.trains if log.break_up_s and log.arrived_s]
    assert found["modelled"]["values"] == sorted((log.break_up_s[0] - log.arrived_s) / 60 for log in humped)
    assert (found["u"], found["agrees"]) == (6 * len(humped), False)


def test_stops_speeds_and_times_are_checked_within_a_window(tmp_path):
    """The tank wagon is the fourth vehicle of 20 m, and the track begins at 500 m."""
    write_recording(written_shift(), run := tmp_path / "r.gorka")
    path = table(
        tmp_path / "o.csv",
        ("check", "subject", "where", "at", "value", "tolerance"),
        ("stop", "50000011", "Путь 1", "", 145, 10),
        ("speed", "50000011", "", "170 s", 25, ""),
        ("end", "11", "Inspect", "", "08:15", 2),
        ("speed", "99", "", "1020 s", 18, ""),
    )
    found = gorka.verify(path, run, pdf=tmp_path / "v.pdf")
    assert [row["modelled"] for row in found["checks"]] == [700 - 50 - 500, 18, 970, None]
    assert [row["agrees"] for row in found["checks"]] == [True, False, True, None]
    assert [row["check"] for row in gorka.verify(path, run, from_s=180, train="11")["checks"]] == [
        "stop",
        "end",
    ]


CHECKS = "check", "subject", "where", "at", "value", "tolerance"
AGREEING = "speed", "50000011", "", "170 s", 18, ""


@pytest.mark.parametrize(
    ("check", "agrees"),
    [
        (("speed", "60000007", "", "170 s", 18, ""), None),
        (("speed", "50000011", "", "9000 s", 0, ""), None),
        (("stop", "50000011", "Путь 9", "", 150, ""), None),
        (("stop", "50000011", "Путь 1", "9000 s", 150, ""), None),
        (("end", "12", "Inspect", "", "08:15", ""), None),
        (("end", "11", "Inspekt", "", "08:15", ""), None),
        (("speed", "50000011", "", "1500 s", 0, ""), False),
        (("stop", "50000011", "2", "", 150, ""), False),
        (("end", "11", "Inspect", "", "12:00", ""), False),
    ],
)
def test_only_what_the_run_can_tell_is_judged(tmp_path, check, agrees):
    write_recording(written_shift(), run := tmp_path / "r.gorka")
    found = gorka.verify(table(tmp_path / "o.csv", CHECKS, AGREEING, check), run)
    assert [row["agrees"] for row in found["checks"]] == [True, agrees]
    assert found["agrees"] is agrees
    assert bool(found["warnings"]) == (agrees is None)


def test_an_empty_window_gives_no_verdict(tmp_path, shift_path):
    write_recording(written_shift(), run := tmp_path / "r.gorka")
    found = gorka.verify(table(tmp_path / "o.csv", CHECKS, AGREEING), run, from_s=500, tables=tmp_path / "t")
    assert found["agrees"] is None
    assert "no verdict" in (tmp_path / "t" / "summary.csv").read_text(encoding="utf-8")
    dwells = table(tmp_path / "d.csv", ("receiving_min",), *[(50 + n,) for n in range(6)])
    assert gorka.verify(dwells, shift_path, to_s=60)["columns"]["receiving_min"]["agrees"] is None
    for window in ({"to_s": 60}, {"from_s": 1e6}):
        found = gorka.verify(shift_path, **window)
        assert {found["agrees"], *(own["agrees"] for own in found["columns"].values())} == {None}


@pytest.mark.parametrize(
    ("trains", "reason"),
    [
        ([train(2001, 5, ["Port"] * 4)], "freight trains left within the shift or its window (0,"),
        ([transit(1001 + n, 15 * n, ["Port"]) for n in range(4)], "(4 of 34,"),
    ],
)
def test_a_shift_that_few_wagons_leave_gives_no_verdict(tmp_path, trains, reason):
    plan = [{"name": "Port", "wagons": 50, "line": "East", "tracks": ["13"]}]
    path = write(tmp_path / "s.yaml", trains, {"13": ["Port"] * 30}, formation=plan, hours=4)
    found = gorka.verify(path, tables=tmp_path / "t")
    assert {found["agrees"], *found["wagon_dwell_min"].values()} == {None}
    assert any(reason in text for text in found["warnings"])
    assert "A wagon stays" not in (tmp_path / "t" / "summary.csv").read_text(encoding="utf-8")


def test_identifiers_are_named_and_not_tested(tmp_path):
    heads = "n", "train", "track", "dwell_min", "wagons"
    tracks = 1, 2, "II", 3, "4a"
    observed, modelled = (
        table(
            tmp_path / f"{first}.csv",
            heads,
            *((n + 1, first + n, tracks[n], 50 + n, 60 + n) for n in range(5)),
        )
        for first in (2001, 3001)
    )
    found = gorka.verify(observed, modelled)
    assert list(found["columns"]) == ["dwell_min", "wagons"]
    assert found["identifiers"] == ["train", "track", "n"]
    assert [text.split("'")[1] for text in found["warnings"]] == found["identifiers"]


def test_tables_that_share_only_identifiers_are_refused(tmp_path):
    observed, modelled = (
        table(tmp_path / f"{name}.csv", ("Поезд", name), *((2001 + n, 50 + n) for n in range(5)))
        for name in ("dwell", "Простой")
    )
    with pytest.raises(gorka.InputError, match=r"identifiers aside \(Поезд\)"):
        gorka.verify(observed, modelled)


def test_identifiers_are_told_from_measures_by_their_headings():
    identifiers = (
        "train|Train No.|train_id|TrainNo|trainnumber|Train #|Train's number|wagon|Wagon number|car|track|"
        "Receiving track|No. of track|row|#|No|ID|index|Unnamed: 0|cargo code|delay_code|destination|day|"
        "replication|Поезд|№|№ п/п|N п/п|№ поезда|Номер вагона|№ ваг.|Номера вагонов|Индекс поезда|Путь|"
        "Путь приёма|Сортировочный путь|Код груза|Станция назначения|ЕСР|Смена|Дата"
    )
    measures = (
        "dwell|receiving_min|wagons|Number of wagons|No. of cuts|# of trains|Number humped|train_length_m|"
        "Train length|wagons per train|Wagons in train|Dwell of a train|track occupation|Track, m|train_min|"
        "Простой|Простой вагона|Простой на поезд|Вагонов|Число вагонов|Вагонов в поезде|Масса поезда, т|"
        "Путь, м|Тормозной путь|Поезд, мин|Занятие пути|Скорость, км/ч"
    )
    assert [name for name in identifiers.split("|") if not is_identifier(name, ["3", "7"])] == []
    assert [name for name in measures.split("|") if is_identifier(name, ["3", "7"])] == []
    assert is_identifier("Инв.", ["60000015", "31 80 6650 123-4", ""])
    assert not is_identifier("wagon", ["12,5", "14"])


def test_operation_times_are_fitted(tmp_path):
    rows = [("Inspection", wagons, 4 + 0.3 * wagons) for wagons in range(30, 60, 5)]
    path = table(
        tmp_path / "t.csv",
        ("operation", "wagons", "minutes"),
        *rows,
        ("Securing", 50, 3),
        ("SECURING.", 50, 3),
    )
    found = gorka.fit(path, pdf=tmp_path / "f.pdf")
    assert [found["norms"]["Inspection"][key] for key in ("minutes", "per_wagon_min", "variation")] == [
        4,
        0.3,
        0,
    ]
    assert found["warnings"] == ["The sample of 'Securing' is too small for more than a mean."]


def test_resistance_is_fitted_to_speeds_and_stopping_points(tmp_path):
    """On a slope of 1 ‰, v² falls by 2 g' (w − 1) s / 1000, where g' allows for 420 kg on each axle."""
    g_ms2 = 9.81 * 80 / (80 + 4 * 0.42)
    rows = [(80, 18, 300, 3.6 * math.sqrt(25 - 2 * g_ms2 * (w - 1) * 0.3)) for w in (1.5, 2.5)]
    rows += [(80, 18, 1000 * 25 / (2 * g_ms2 * 3), ""), (80, 5, 100, 60)]
    rolls = table(tmp_path / "r.csv", ("mass_t", "start_kmh", "distance_m", "end_kmh"), *rows)
    profile = table(tmp_path / "p.csv", ("length_m", "gradient_permille"), (1000, 1))
    found = gorka.fit(rolls, profile=profile, pdf=tmp_path / "f.pdf")
    assert [row["resistance_n_per_kn"] for row in found["rolls"][:3]] == pytest.approx(
        [1.5, 2.5, 4], abs=0.02
    )
    assert found["warnings"][0] == "No resistance explains the roll on line 5."
