import json
import re
import subprocess
import sys

import pytest
from typer.testing import CliRunner

from gorka import InputError
from gorka.cli.main import app
from gorka.formats.lesson_file import load_lesson
from gorka.resources import LESSONS, SCENARIOS

TEXT = (LESSONS / "5-failed-retarder.yaml").read_text(encoding="utf-8")


def changed(folder, old, new):
    assert old in TEXT
    (path := folder / "lesson.yaml").write_text(TEXT.replace(old, new, 1), encoding="utf-8")
    return path


def lesson_command(*arguments):
    done = CliRunner().invoke(app, ["lesson", *map(str, arguments), "--json"], catch_exceptions=False)
    return json.loads(done.stdout)


@pytest.mark.parametrize(
    ("old", "new", "value", "remedy"),
    [
        ("station: district", "station: nowhere", "nowhere", "hump-yard"),
        ("seed: 1", "hump: West", "West", "Choose from"),
        ("seed: 1", "sead: 1", "sead", "'seed'"),
        ("version: 1", "version: 2", "version 2", "Update"),
        ("pushing_kmh: 3", "pushing_kmh: 30", "30", "at most 10"),
        ("[upper]", "[uper]", "uper", "'upper'"),
        ("G1.2]", "G9]", "G9", "G2.1"),
        ("{11: 140", "{11: 1400", "1400", "at most 8"),
        ("{track: 22,", "{track: 99,", "99", "21, 22"),
        ("{track: 22,", "{track: 11,", "track 11", "'wagons'"),
        ("{track: 22,", "{wagons: 15, track: 22,", "lacks 40 m", "free_m"),
        ("type: tank", "type: barge", "barge", "gondola"),
        ("cargo_t: 68", "cargo_t: 680", "680", "at most 69.5"),
        ("seed: 1", "consist: train.csv", "both", "or else"),
    ],
)
def test_a_fault_is_told_with_its_line_value_and_remedy(tmp_path, old, new, value, remedy):
    with pytest.raises(InputError) as caught:
        load_lesson(path := changed(tmp_path, old, new))
    error = caught.value
    assert (error.file, error.line) == (path, TEXT[: TEXT.index(old)].count("\n") + 1)
    assert value in error.problem
    assert remedy in error.remedy


def test_a_faulty_lesson_is_refused_before_a_window_opens(tmp_path):
    path = changed(tmp_path, "station: district", "station: nowhere")
    done = subprocess.run([sys.executable, "-m", "gorka", path], capture_output=True, text=True, timeout=60)
    assert done.returncode == 2
    assert re.search(r"lesson.yaml, line \d+: .*nowhere", done.stderr)


def test_the_train_may_be_a_consist_beside_the_lesson(tmp_path):
    (tmp_path / "train.csv").write_bytes((SCENARIOS / "hump-demo.csv").read_bytes())
    path = changed(tmp_path, TEXT[TEXT.index("free_m") :], "consist: train.csv\n")
    assert len(load_lesson(path).consists[0].wagons) == 45


def test_a_lesson_is_listed_copied_changed_run_and_debriefed_again(tmp_path):
    assert "3-aiming" in [each["name"] for each in lesson_command()["lessons"]]
    copy = tmp_path / "mine.yaml"
    assert lesson_command("3-aiming", "--copy", copy)["wagons"] == 5
    with pytest.raises(InputError, match="exists"):
        lesson_command("1-runners", "--copy", copy)
    title = r"Горка $\bad{ <b>"
    copy.write_text(copy.read_text(encoding="utf-8").replace("Aiming at 5 km/h", title), encoding="utf-8")
    run = lesson_command(copy, "-o", tmp_path / "run.gorka", "--pdf", pdf := tmp_path / "debrief.pdf")
    assert (run["title"], run["attempt"]["hard_impacts"], run["automatic"]["hard_impacts"]) == (title, 5, 0)
    assert lesson_command(tmp_path / "run.gorka") == run
    assert re.search(rb"/FontFile2 .*%%EOF", pdf.read_bytes(), re.DOTALL)
