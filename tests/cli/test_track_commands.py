"""`gorka stress`, `gorka wear` and `--mode rv`, with the files that they read and write."""

import csv
import json

import numpy as np
import pytest
from openpyxl import load_workbook
from vtkmodules.util.numpy_support import vtk_to_numpy
from vtkmodules.vtkIOXML import vtkXMLStructuredGridReader

import gorka
from gorka.formats.recording_file import read_recording
from gorka.resources import SCENARIOS, STATION_MODELS
from support.manual import line_of

WEAK = (SCENARIOS / "weak-stretch.yaml").read_text(encoding="utf-8")
RAIL = "--modulus-mpa", 14, "--inertia-cm4", 3690, "--section-cm3", 372.35, "--young-gpa", 200


@pytest.fixture(scope="module")
def weak(tmp_path_factory):
    path = tmp_path_factory.mktemp("weak") / "weak.gorka"
    return path, gorka.run("weak-stretch", path, mode="rv")


@pytest.mark.parametrize(
    "wheels",
    [
        "--wheel=-1.7:170 --wheel 0:170 --wheel 1.7:170",
        "--wheel -1.7:170 0:170 1.7:170",
        "--wheel 1.7:170 0:170 -1.7:170",
    ],
)
def test_stress_gives_the_published_example(command, wheels):
    status, out, _ = command("stress", *wheels.split(), *RAIL, "--json")
    found = [json.loads(out)[key] for key in ("deflection_mm", "moment_knm", "rail_stress_mpa")]
    assert (status, found) == (0, pytest.approx([7.86, 37.02, 99.42], 0.002))


@pytest.mark.parametrize(
    ("given", "told"),
    [
        ("--wheel 170", "'170'"),
        ("--wheel 0:-5", "-5 kN"),
        ("--wheel 0:nan", "nan"),
        ("--wheel 0:1 --modulus-mpa 0", "0 MPa"),
        ("--wheel 0:1 --modulas 3", "--modulas"),
    ],
)
def test_stress_refuses_what_is_impossible(command, given, told):
    status, out, err = command("stress", *RAIL, *given.split())
    assert (status, out) == (2, "")
    assert told in err


def test_rv_mode_leaves_the_motion_alone_and_finds_the_weak_stretch_and_the_bad_wagon(weak, tmp_path):
    plain, track = gorka.run("weak-stretch", tmp_path / "v.gorka"), weak[1]["track"]
    assert weak[1] == plain | {"track": track}
    passed = [each for each in track["findings"] if each["verdict"] == "exceeded"]
    assert all(each["point"][:2] == "1+" and 150 <= float(each["point"][2:]) <= 230 for each in passed)
    assert (
        passed[0]["vehicle"]
        == next(row for row in WEAK.splitlines() if row.endswith("1.4,0.3")).split(",")[1]
    )
    assert gorka.track_wear(tmp_path / "v.gorka") == track | {"warnings": []}


def test_a_saved_state_starts_the_next_shift(command, weak, tmp_path):
    assert command("wear", weak[0], "--save-state", "worn.yaml")[0] == 0
    (tmp_path / "next.yaml").write_text(WEAK.replace("hours:", "track_state: worn.yaml\nhours:"), "utf-8")
    result = json.loads(command("run", "next.yaml", "-o", "next.gorka", "--mode", "rv", "--json")[1])
    before, after = weak[1]["track"]["worst"], result["track"]["worst"]
    assert result["digest"] == weak[1]["digest"]
    assert after["tonnage_t"]["value"] == pytest.approx(2 * before["tonnage_t"]["value"])
    assert 1.3 < after["settlement_mm"]["value"] / before["settlement_mm"]["value"] < 2.1
    assert after["deflection_mm"]["value"] > before["deflection_mm"]["value"]
    assert gorka.track_wear(weak[0], state="worn.yaml")["worst"] == after
    (tmp_path / "worn.yaml").unlink()  # the recording holds all that it needs
    assert gorka.track_wear("next.gorka")["worst"] == after


def test_a_faulty_state_is_refused_with_its_line(command, weak, demo_path, tmp_path):
    gorka.track_wear(weak[0], save_state="worn.yaml")
    text = (tmp_path / "worn.yaml").read_text(encoding="utf-8")
    row = next(line for line in text.splitlines() if line.startswith("  1+163"))
    cells = row.split(",")
    for faulty, run, told in (
        (
            text.replace(row, ",".join([*cells[:6], "-3", *cells[7:]])),
            weak[0],
            f":{line_of(text, row)}: ballast_mm is '-3'",
        ),
        (text[: len(text) // 2], weak[0], "cut off"),
        (text.replace("version: 1", "version: 2"), weak[0], "newer Gorka"),
        (text, demo_path, "lie off the track"),
    ):
        (tmp_path / "worn.yaml").write_text(faulty, encoding="utf-8")
        status, _, err = command("wear", run, "--state", "worn.yaml")
        assert status == 2
        assert told in err.replace(", line ", ":")


@pytest.mark.parametrize(
    ("right", "wrong", "told"),
    [
        ("rail: R50", "rail: R66", "no rail 'R66'. Choose from: R50, R65"),
        ("ballast: gravel", "ballast: cheese", "no ballast 'cheese'"),
        ("ballast_depth_m: 0.35", "ballast_depth_m: 35", "Give at most 1.5"),
        ("condition: 70", "modulus_mpa: -4", "Give at least 3"),
        ("tracks: ['1']", "tracks: ['99']", "no track '99'"),
        ("tracks: ['1']", "yards: [docks]", "no yard 'docks'"),
        ("from_m: 150, to_m: 230", "from_m: 1500", "beyond the end of track 1"),
        ("to_m: 230", "to_m: 23", "Give a greater 'to_m'"),
        ("1.4,0.3", "5,0.3", "beyond a bogie"),
        ("1.4,0.3", "1.4,30", "cargo_across_m is '30'"),
    ],
)
def test_a_faulty_structure_or_load_is_refused_with_its_line(command, tmp_path, right, wrong, told):
    (tmp_path / "s.yaml").write_text(WEAK.replace(right, wrong), encoding="utf-8")
    with pytest.raises(gorka.InputError, match=told) as refused:
        gorka.run("s.yaml", "s.gorka")
    assert refused.value.line == line_of(WEAK, right)


def test_a_station_names_its_rails_as_railwaymen_write_them(command, tmp_path):
    text = (STATION_MODELS / "hump-yard.yaml").read_text(
        encoding="utf-8"
    ) + "track_structure:\n- {rail: Р-50}\n"
    (tmp_path / "yard.yaml").write_text(text, encoding="utf-8")
    (tmp_path / "c.csv").write_text("number,destination\n1,A\n", encoding="utf-8")
    gorka.hump("yard.yaml", "c.csv", "h.gorka")
    gorka.track_wear("h.gorka", points="p.csv")
    with (tmp_path / "p.csv").open(encoding="utf-8-sig") as file:
        assert {row["rail"] for row in csv.DictReader(file)} == {"R50"}
    (tmp_path / "yard.yaml").write_text(text.replace("Р-50", "Р-51"), encoding="utf-8")
    with pytest.raises(gorka.InputError, match="no rail 'Р-51'") as refused:
        gorka.hump("yard.yaml", "c.csv", "h.gorka")
    assert refused.value.line == text.count("\n")


def test_control_points_and_the_field_are_exported(command, weak, tmp_path):
    status, out, _ = command(
        "wear", weak[0], "--points", "p.xlsx", "--field", "f.vts", "--point", "1+163", "--json"
    )
    result, book = json.loads(out), load_workbook(tmp_path / "p.xlsx")
    heads, *rows = book["control_points"].values
    point = next(dict(zip(heads, row, strict=True)) for row in rows if row[0] == "1+163")
    assert (status, len(rows), point["subgrade"], point["cycles"]) == (
        0,
        result["control_points"],
        "soft_clay",
        280,
    )
    assert point["tonnage_t"] == 2 * 276 + sum(
        24 + int(row.split(",")[4]) for row in WEAK.splitlines() if "gondola" in row
    )
    assert book["findings"].max_row == len(result["findings"]) + 1
    assert ("ballast_kpa", 450, "US Army TI 850-02") in set(book["limits"].values)
    reader = vtkXMLStructuredGridReader(file_name=str(tmp_path / "f.vts"))
    reader.Update()
    grid = reader.GetOutput()
    stress_kpa, depth_m = (
        vtk_to_numpy(grid.GetPointData().GetArray(name)) for name in ("vertical_stress_kpa", "depth_m")
    )
    assert (
        stress_kpa[np.isclose(depth_m, 0.4)].max()
        < point["subgrade_kpa"]
        < 1.03 * stress_kpa[np.isclose(depth_m, 0.3)].max()
    )
    peak_m = vtk_to_numpy(grid.GetPoints().GetData())[stress_kpa.argmax()]
    assert peak_m == pytest.approx([point["x_m"], point["y_m"], point["z_m"]], abs=2)


@pytest.mark.parametrize(
    ("given", "told"),
    [
        ("--points p.doc", ".csv or .xlsx"),
        ("--field f.vts --point 1+164", "1+163"),
        ("--at 5", "Add --field"),
        ("--months 0", "0 months"),
    ],
)
def test_wear_refuses_bad_options_and_leaves_no_file(command, weak, tmp_path, given, told):
    status, _, err = command("wear", weak[0], *given.split())
    assert (status, list(tmp_path.iterdir())) == (2, [])
    assert told in err


def test_a_speed_limit_or_a_closure_spares_the_weak_stretch(weak, tmp_path):
    def second_train(*orders):
        gorka.branch(weak[0], orders, tmp_path / "b.gorka")
        recording = read_recording(tmp_path / "b.gorka")
        assert not recording.summary["stuck"]
        found = recording.summary["track"]["findings"]
        passed = [f["value"] for f in found if f["what"] == "deflection_mm" and f["time_s"] > 3000]
        return max(passed, default=0), max(
            abs(m.speed_ms).max() for m in recording.moves if 3000 < m.time_s[0] < 3600
        )

    (fast_mm, fast_ms), (slow_mm, slow_ms) = (
        second_train(),
        second_train(gorka.LimitSpeed("1", 15, at_s=2400)),
    )
    assert slow_ms == pytest.approx(15 / 3.6, 0.03)
    assert slow_mm < 0.9 * fast_mm
    assert second_train(gorka.LimitSpeed("I", 15, 300, at_s=2400)) == (fast_mm, fast_ms)
    assert second_train(gorka.CloseTrack("1", at_s=2400))[0] == 0
    with pytest.raises(gorka.InputError, match="has no speed limit"):
        second_train(gorka.LimitSpeed("1", for_s=0))
