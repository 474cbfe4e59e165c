"""`gorka train`, and the files that it reads and writes."""

import json
import re

import openpyxl
import pytest
from PIL import Image
from pypdf import PdfReader

from support.long_trains import LOCO, rows, write_case
from support.manual import examples

CONSIST = [(LOCO, 1), ({"model": "gondola", "cargo_t": 60}, 10)]
GEAR = "deflection_mm,loading_kn,unloading_kn\n0,0,0\n"


def test_the_manuals_case_gives_the_keys_that_scripts_read_and_all_its_files(command, tmp_path):
    (tmp_path / "case.yaml").write_text(examples("trains.md", "yaml")[0])
    code, out, _ = command(
        "train", "case.yaml", "--json", "--pdf", "a.pdf", "--picture", "a.png", "--tables", "a.xlsx"
    )
    found, book = json.loads(out), openpyxl.load_workbook(tmp_path / "a.xlsx")
    assert code == 0
    assert {"top_kmh", "mean_kmh", "compression_kn", "compression_joint"} < found.keys()
    _, *joints = book["joints"].values
    strongest = max(joints, key=lambda row: row[3])
    assert (strongest[0], strongest[3]) == pytest.approx(
        (found["tension_joint"], found["tension_kn"]), abs=0.1
    )
    _, *forces = book["forces_kn"].values
    assert max(max(row[2:]) for row in forces) == pytest.approx(found["tension_kn"], abs=1)
    regimes = [row[0] for row in book["regime_map"].values]
    assert (regimes[1], regimes[-1]) == ("power", "brake")
    printed = "".join(page.extract_text() for page in PdfReader(tmp_path / "a.pdf").pages)
    assert all(words in printed for words in ("Most tension", "Place of the head, km", "Head at km", "→"))
    assert len(Image.open(tmp_path / "a.png").getcolors(10**6)) > 200


def test_an_incident_is_told_with_its_time_place_and_wagons(command):
    code, out, _ = command("train", "emergency-stop")
    assert code == 0
    assert "at joint 32, between 32 (empty) and 33 (loaded)" in out
    joint_km, head_km = map(
        float, re.search(r"joint is then at km (\S+), and the head at km (\S+)\.", out).groups()
    )
    assert head_km - joint_km == pytest.approx((2 * 18.15 + 30 * 13.92) / 1e3, abs=0.011)


def test_a_stall_exits_with_3_after_its_figures(command, tmp_path):
    code, out, err = command(
        "train", write_case(tmp_path, CONSIST, controls={"notches": rows("t_s notch", (0, 0))}), "--json"
    )
    assert (code, json.loads(out)["ending"]) == (3, "stalled")
    assert "stalls with its head at km 0.00" in err


@pytest.mark.parametrize(
    ("keys", "table", "words"),
    [
        (
            {"line": {"gradients": "t.csv"}},
            "location_m,gradient_permille\n0,1\n900,2\n400,3\n",
            "t.csv, line 4: location_m is 400, after 900",
        ),
        ({"line": {"gradients": "t.csv"}}, "location_m,gradient_permille\n0,nan\n", "t.csv, line 2"),
        ({"line": {"curves": "t.csv"}}, "start_m,signed_radius_m\n0,0\n", "t.csv, line 2: a radius of 0 m"),
        ({"coupling": {"gear": "t.csv"}}, GEAR + "50,100,900\n", "t.csv, line 3: the gear gives back 900"),
        (
            {"coupling": {"gear": "t.csv"}},
            GEAR + "50,900,90\n20,500,50\n",
            "t.csv, line 4: deflection_mm is 20",
        ),
        ({"coupling": {"gear": "t.csv"}}, GEAR, "not a whole gear"),
        ({"coupling": {"gear": "Sh-9"}}, "", "there is no gear 'Sh-9'"),
        ({"controls": {"notches": "t.csv"}}, "t_s,notch\n0,12\n", "t.csv, line 2"),
        (
            {"controls": {"notches": "t.csv"}},
            "t_s,notch,notch_2\n0,1,1\n",
            "a locomotive that the train lacks",
        ),
        ({"end_m": -5}, "", "the trip runs from 0 m to -5 m"),
        ({"format": "gorka-train/2"}, "", "newer"),
    ],
)
def test_a_faulty_case_gets_one_message_and_no_file(command, tmp_path, keys, table, words):
    (tmp_path / "t.csv").write_text(table)
    code, out, err = command("train", write_case(tmp_path, CONSIST, **keys), "--pdf", "a.pdf")
    assert (code, out, err.count("\n")) == (2, "", 1)
    assert words in err
    assert not (tmp_path / "a.pdf").exists()


def test_a_desk_refuses_what_is_no_code(command):
    code, _, err = command("desk", "12")
    assert code == 2
    assert "'12' is not a join code" in err
