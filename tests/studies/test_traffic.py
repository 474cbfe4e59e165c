"""Generated traffic: seeded, plausible, and the same when its file is read back."""

import shutil
from collections import Counter
from dataclasses import replace
from itertools import groupby, pairwise
from statistics import mean

import pytest

import gorka
from gorka.formats.kinds import station_in
from gorka.formats.scenario.file import load_scenario, read_scenario
from gorka.formats.scenario.writer import save_traffic
from gorka.resources import STATION_MODELS
from gorka.studies.traffic.shifts import generate_traffic
from support import drawn_station


@pytest.fixture(scope="module")
def district():
    return station_in("district")


def has_a_true_check_digit(number):
    return sum(sum(divmod(int(digit) * (2 - place % 2), 10)) for place, digit in enumerate(number)) % 10 == 0


def test_the_seed_alone_decides_the_file(tmp_path):
    texts = []
    for seed in (3, 3, 4):
        gorka.traffic("district", tmp_path / "shift.yaml", trains=4, hours=6, seed=seed)
        texts.append((tmp_path / "shift.yaml").read_text(encoding="utf-8").partition("\nwagons:")[2])
    assert texts[0] == texts[1] != texts[2]


@pytest.mark.parametrize(("trains", "hours"), [(1, 0.1), (2, 744), (8, 12), (40, 0.5), (50, 100)])
def test_traffic_of_any_size_is_plausible_and_is_read_back_as_written(district, tmp_path, trains, hours):
    made = generate_traffic(district, trains, 3600 * hours, seed=trains)
    save_traffic(made, "district", tmp_path / "shift.yaml")
    read = read_scenario(tmp_path / "shift.yaml")  # which refuses a train that fits no track
    assert (replace(read.scenario, processes={}), read.warnings) == (made, [])

    due_s = [train.due_s for train in made.trains]
    assert (len(due_s), due_s) == (trains, sorted(due_s))
    assert max(b - a for a, b in pairwise([0, *due_s, made.duration_s])) < made.duration_s * (
        2 / trains + 0.1
    )
    assert Counter(train.category for train in made.trains)["break_up"] >= 0.7 * trains
    for train in made.trains:
        assert len(train.wagons) in (range(6, 13) if train.category == "passenger" else range(35, 61))
        assert sum(wagon.mass_kg for wagon in train.wagons) <= 4e6
        assert all(has_a_true_check_digit(wagon.number) for wagon in train.wagons)
        assert all(wagon.mass_kg / wagon.axles <= 25e3 for wagon in train.wagons)


def test_a_shift_is_named_after_its_station_and_its_size(district):
    assert generate_traffic(district, 1, 1800, seed=0).name == "District station, 1 train in 0.5 h"
    assert generate_traffic(district, 3, 7200, seed=0).name == "District station, 3 trains in 2 h"


def test_trains_are_lumpy_with_many_single_wagons_some_long_blocks_and_recurring_destinations(district):
    trains = [t for t in generate_traffic(district, 60, 86_400, 0).trains if t.category == "break_up"]
    cuts = [
        [(name, len(list(run))) for name, run in groupby(w.destination for w in t.wagons)] for t in trains
    ]
    sizes = [size for train in cuts for _, size in train]
    assert 2.5 < mean(sizes) < 4
    assert sizes.count(1) > 0.35 * len(sizes)
    assert max(sizes) >= 23
    assert sum(size for size in sizes if size >= 10) > 0.25 * sum(sizes)
    # With even shares, a cut would go where the last but one went in 1 / (destinations - 1) of the cases.
    again = mean(a[0] == b[0] for train in cuts for a, b in zip(train, train[2:], strict=False))
    assert again > 2 / (len({name for train in cuts for name, _ in train}) - 1)


def test_a_scenario_finds_its_station_from_any_folder(tmp_path, monkeypatch):
    for folder in ("мой двор", "elsewhere"):
        (tmp_path / folder).mkdir()
    text = (STATION_MODELS / "district.yaml").read_text(encoding="utf-8")
    (tmp_path / "мой двор" / "yard.yaml").write_text(
        text.replace("District station", "Mine"), encoding="utf-8"
    )
    monkeypatch.chdir(tmp_path / "мой двор")
    gorka.traffic("yard.yaml", "../elsewhere/far.yaml", trains=1, hours=1)
    gorka.traffic("yard.yaml", "near.yaml", trains=1, hours=1)
    monkeypatch.chdir(tmp_path)
    assert load_scenario("elsewhere/far.yaml")[0].name == "Mine"
    shutil.move("мой двор", "moved")
    assert load_scenario("moved/near.yaml")[0].name == "Mine"
    with pytest.raises(gorka.InputError, match=r"far\.yaml, line 5: there is no station"):
        load_scenario("elsewhere/far.yaml")


def test_a_file_that_was_cut_off_between_two_rows_is_refused(district, tmp_path):
    save_traffic(generate_traffic(district, 1, 3600, 0), "district", path := tmp_path / "shift.yaml")
    lines = path.read_text(encoding="utf-8").splitlines(keepends=True)[:-5]
    path.write_text("".join(lines), encoding="utf-8")
    with pytest.raises(gorka.InputError, match=f"line {len(lines)}: the file is cut off"):
        load_scenario(path)


def test_at_a_station_without_a_hump_all_trains_pass_through():
    trains = generate_traffic(drawn_station.station(), 9, 7200, 0).trains
    assert Counter(train.category for train in trains) == {"transit": 8, "passenger": 1}
