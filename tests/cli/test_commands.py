"""The command line as a script sees it: exit status, one JSON object, one message, and no partial file."""

import json
import re
import subprocess
import sys
from pathlib import Path

import pytest

import gorka
from gorka.resources import SCENARIOS
from support.trains import write_train

DEMO = str(SCENARIOS / "hump-demo.csv")
NO_HUMP = """format: gorka-station
version: 1
name: Halt
nodes:
  - {id: a, kind: boundary, x_m: 0, y_m: 0}
  - {id: b, kind: boundary, x_m: 900, y_m: 0}
edges:
  - {id: line, start: a, end: b}
"""


def test_python_m_gorka_prints_one_json_object(tmp_path):
    arguments = ["hump", "hump-yard", DEMO, "-o", tmp_path / "сортировка 1.gorka", "--wind", "-3", "--json"]
    done = subprocess.run([sys.executable, "-m", "gorka", *arguments], capture_output=True, check=True)
    result = json.loads(done.stdout)
    assert {"wagons", "cuts", "misrouted", "impacts_kmh", "gap_m_per_wagon", "humping_s"} <= set(result)
    assert result["wagons"] == len(Path(DEMO).read_text().splitlines()) - 1


def test_every_command_also_speaks_to_a_person(command):
    Path("p.csv").write_text("length_m,gradient_permille\n100,0\n")
    assert "wagons for" in command("consist", DEMO)[1]
    assert "Misrouted wagons: 0" in command("hump", "hump-yard", DEMO, "-o", "r.gorka")[1]
    assert "event rows" in command("export", "r.gorka", "--events", "e.csv")[1]
    assert (
        "It stops at"
        in command("roll", "p.csv", "--mass-t", 80, "--resistance", 2, "--speed", 1, "--at", 9)[1]
    )


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("hump hump-yard missing.csv -o out", r"missing\.csv: "),
        ("hump hump-yard empty -o out", "empty: .*empty"),
        ("hump nowhere train.csv -o out", "nowhere: .*hump-yard"),
        ("hump halt.yaml train.csv -o out", r"halt\.yaml: the station has no hump.*--crest"),
        ("hump train.csv train.csv -o out", r"train\.csv"),
        ("hump hump-yard halt.yaml -o out", r"halt\.yaml"),
        ("hump hump-yard train.csv -o out --hump north", "no hump 'north'. Choose from"),
        ("hump hump-yard train.csv -o out --standing 60", "standing share is 60.*from 0 to 1"),
        ("hump hump-yard train.csv -o out --wind nan", "wind is nan"),
        ("hump hump-yard train.csv train.csv -o out", "already in a train"),
        ("hump hump-yard train.csv -o train.csv", r"train\.csv"),
        ("hump hump-yard train.csv -o no/folder/out", "folder"),
        ("hump hump-yard endless.csv -o out", "m long.*Divide the train"),
        ("import train.csv -o out", r"train\.csv"),
        ("import empty -o out --crest 50", "--crest is '50'"),
        ("export train.csv --positions out", "not a Gorka recording"),
        ("render empty -o out.png", "empty: .*empty"),
        ("roll train.csv --mass-t 80 --resistance 2 --speed 1 --at 9", "length_m"),
        ("missing.gorka", r"missing\.gorka: "),
        ("hmup", "gorka hump"),
    ],
)
def test_bad_input_gets_one_message_and_leaves_no_file(command, tmp_path, arguments, message):
    write_train(tmp_path / "train.csv", [("A", 2, 50)])
    write_train(tmp_path / "endless.csv", [("A", 190, 50)])
    Path("halt.yaml").write_text(NO_HUMP)
    Path("empty").touch()
    before = {path: path.read_bytes() for path in tmp_path.iterdir()}
    status, printed, error = command(*arguments.split())
    assert (status, printed, error.count("\n")) == (2, "", 1)
    assert re.search(message, error)
    assert {path: path.read_bytes() for path in tmp_path.iterdir()} == before


def test_work_that_cannot_be_finished_exits_with_3_and_keeps_its_recording(command, tmp_path):
    write_train(tmp_path / "light.csv", [(f"D{i}", 1, 0) for i in range(30)])
    status, printed, error = command(
        "hump", "hump-yard", "light.csv", "-o", "r.gorka", "--wind", 20, "--json"
    )
    assert status == 3
    assert json.loads(printed)["stuck"][0] in error
    assert gorka.export("r.gorka", events="e.csv")["event_rows"] > 0
