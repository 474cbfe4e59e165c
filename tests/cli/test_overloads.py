"""Every command that takes wagons reports an overload, once and in the same words."""

import json

import openpyxl
import pytest

import gorka
from support.long_trains import LOCO, write_case
from support.small_shifts import transit, write

TOLD = "Wagon 60000015 is overloaded: it carries 92.5 t, and takes 69.5 t."
HEAD = "number,tare_t,length_m,cargo_t,destination,capacity_t,axles\n"


def overloads(result):
    return [text for text in result["warnings"] if "overloaded" in text]


def test_consist_hump_and_run_agree(command, tmp_path):
    (table := tmp_path / "c.csv").write_text(HEAD + "60000015,23.5,13.92,92.5,Port,,\n")
    assert f"warning: {TOLD}" in command("consist", table)[2]
    assert overloads(gorka.hump("hump-yard", table, tmp_path / "h.gorka")) == [TOLD]
    wagon = {"train": "2001", "number": "60000015", "cargo_t": 92.5, "destination": "Port"}
    shift = write(tmp_path / "s.yaml", [transit("2001", 1, [])], wagons=[wagon], hours=1)
    (told,) = overloads(gorka.run(shift, tmp_path / "s.gorka"))
    assert told.endswith(f"2001: {TOLD}")


@pytest.mark.parametrize(
    ("figures", "count"),
    [("70,Port,,", 0), ("71,Port,,", 1), ("75,Port,75,", 0), ("69,Port,60,", 1), ("125,Port,,8", 0)],
)
def test_a_stated_capacity_counts_before_the_catalogues(tmp_path, figures, count):
    (table := tmp_path / "c.csv").write_text(f"{HEAD}60000015,23.5,13.92,{figures}\n")
    assert len(overloads(gorka.consist(table))) == count


def test_a_long_train_tells_each_run_of_overloaded_wagons(command, tmp_path):
    consist = [
        (LOCO, 2),
        ({"model": "gondola", "cargo_t": 120}, 10),
        ({"model": "gondola", "cargo_t": 75, "capacity_t": 75}, 2),
        ({"mass_t": 128, "length_m": 15}, 2),  # of no known type, so of no known capacity
        ({"model": "gondola", "mass_t": 104}, 1),
    ]
    case = write_case(tmp_path, consist, end_m=200)
    code, out, err = command("train", case, "--json", "--tables", "a.xlsx")
    told = [
        "Wagons 3 (v1) to 12 (v1) are overloaded: each carries 120.0 t, and takes 69.5 t.",
        "Wagon 17 (v4) is overloaded: it carries 80.0 t, and takes 69.5 t.",
    ]
    assert (code, json.loads(out)["warnings"]) == (0, told)
    assert f"warning: {told[0]}" in err
    assert ("warning", told[1]) in openpyxl.load_workbook(tmp_path / "a.xlsx")["summary"].values
