"""`traffic`, `run`, `branch` and `compare`, from the command line and from Python."""

import csv
import json
import re
from pathlib import Path

import numpy as np
import openpyxl
import pytest

import gorka
from gorka.formats.recording_file import read_recording
from gorka.recording.state.playback import Playback
from support.manual import SMALL, examples, line_of

HEADING = "format: gorka-orders\nversion: 1\norders:\n"
LONG_TRAIN = "".join(f"  2001,,{61000000 + index},gondola,0,Mine\n" for index in range(90))


@pytest.fixture(scope="module")
def small(tmp_path_factory):
    folder = tmp_path_factory.mktemp("small")
    (folder / "small.yaml").write_text(SMALL, encoding="utf-8")
    gorka.run(folder / "small.yaml", folder / "small.gorka")
    return folder / "small.gorka"


def test_run_prints_the_keys_that_scripts_rely_on(command, small):
    status, printed, _ = command("run", small.with_suffix(".yaml"), "-o", "r.gorka", "--mode", "v", "--json")
    result = json.loads(printed)
    expected = {
        "simulated_s": 7200,
        "trains_arrived": 2,
        "trains_departed": 2,  # the passenger train, and the three wagons for Port
        "wagons_initial": 1,
        "wagons_arrived": 4,
        "wagons_departed": 4,
        "wagons_remaining": 1,
        "wagons_humped": 3,
        "stuck": [],
        "digest": read_recording(small).summary["digest"],
    }
    assert (status, {key: result[key] for key in expected}) == (0, expected)


def test_generated_traffic_runs_and_speaks_to_a_person(command):
    assert "1 to break up" in command("traffic", "district", "--trains", 1, "--hours", 0.2, "-o", "s.yaml")[1]
    status, printed, _ = command("run", "s.yaml", "-o", "r.gorka", "--seed", 5)
    assert (status, "Trains: 1 arrived" in printed) == (0, True)
    assert read_recording("r.gorka").shift.scenario.seed == 5


@pytest.mark.parametrize(
    ("text", "culprit", "message"),
    [
        (SMALL.replace(",13,", ",99,"), ",99,", "there is no track '99'. Choose from: .*13"),
        (SMALL + "  ,14,70000005,tank,0,Mine\n", ",14,", "wagon '?70000005'? is .*(twice|already)"),
        (SMALL + LONG_TRAIN, "2001,break_up", r"train 2001 fits no track: .*\d+ m.*Shorten it"),
    ],
    ids=["unknown track", "repeated wagon", "train that fits no track"],
)
def test_a_bad_scenario_is_refused_before_the_run(command, tmp_path, monkeypatch, text, culprit, message):
    monkeypatch.delattr("gorka.api.shifts._record")
    Path("bad.yaml").write_text(text, encoding="utf-8")
    status, printed, error = command("run", "bad.yaml", "-o", "r.gorka", "--json")
    assert (status, printed, error.count("\n")) == (2, "", 1)
    assert re.search(rf"bad\.yaml, line {line_of(text, culprit)}: .*{message}", error)
    assert [path.name for path in tmp_path.iterdir()] == ["bad.yaml"]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("run night-shift -o out", "night-shift: .*day-shift"),
        ("run district -o out", "a station.*gorka traffic"),
        ("run SHIFT -o out", "small.gorka: "),
        ("run small.yaml -o small.yaml", r"small\.yaml: "),
        ("run small.yaml -o out --seed -1", "seed is -1"),
        ("traffic district --trains 0 --hours 1 -o out", "trains is 0.*1 to 1500"),
        ("traffic district --trains 1 --hours nan -o out", "nan h"),
        ("traffic hump-yard --trains 1 --hours 1 -o out", "hump-yard: no shift.*no lines"),
        ("branch HUMPING orders.yaml -o out", "a humping, not a shift"),
        ("branch SHIFT small.yaml -o out", r"small\.yaml, line \d+: "),
        (
            "branch SHIFT orders.yaml -o out",
            r"orders\.yaml, line 5: the order is refused: .*already been given",
        ),
        ("compare SHIFT HUMPING", "a humping, not a shift"),
        ("export HUMPING --plan-graph out.pdf", "a humping, not a shift"),
        ("export SHIFT --events e.csv --tables out.xls", r"\.xlsx"),
    ],
)
def test_bad_input_gets_one_message_and_leaves_no_file(
    command, tmp_path, small, demo_path, arguments, message
):
    Path("small.yaml").write_text(SMALL, encoding="utf-8")
    late = "- {order: hold, at: 08:21, train: 101}\n- {order: receive_on, at: 08:15, train: 2001, track: 5}\n"
    Path("orders.yaml").write_text(HEADING + late)
    before = {path: path.read_bytes() for path in tmp_path.iterdir()}
    named = {"SHIFT": small, "HUMPING": demo_path}
    status, printed, error = command(*(named.get(word, word) for word in arguments.split()))
    assert (status, printed, error.count("\n")) == (2, "", 1)
    assert re.search(message, error)
    assert {path: path.read_bytes() for path in tmp_path.iterdir()} == before


def test_a_shift_that_cannot_go_on_exits_with_3_and_says_who_waits_for_whom(command):
    Path("s.yaml").write_text(SMALL + "disturbances: [{fault: failed_engine, subject: Shunter}]\n")
    status, printed, error = command("run", "s.yaml", "-o", "r.gorka", "--json")
    (reason,) = json.loads(printed)["stuck"]
    assert (status, reason in error) == (3, True)
    assert re.search("2001.*waits.*Shunter", reason)
    assert read_recording("r.gorka").summary["trains_departed"] == 1


def test_a_branch_is_its_original_until_the_order_and_compare_tells_the_rest(command, small):
    first = read_recording(small)
    passenger = next(train for train in first.shift.trains if train.number == "101")
    at_s = round(passenger.arrived_s) + 10
    Path("o.yaml").write_text(HEADING + f"- {{order: hold, at: {at_s} s, train: 101, for_min: 20}}\n")
    assert command("branch", small, "o.yaml", "-o", "b.gorka")[0] == 0
    old, new = Playback(first).state_at, Playback(read_recording("b.gorka")).state_at
    for time_s in range(0, at_s, 50):
        assert np.array_equal(old(time_s).pivots_m, new(time_s).pivots_m)

    found = json.loads(command("compare", small, "b.gorka", "--json")[1])
    held = next(train for train in found["trains"] if train["train"] == "101")
    assert held["second"]["departed_s"] == pytest.approx(at_s + 1200, abs=10)  # and the throw of a switch
    assert re.search(r"Train 101: departed \d+ min later", command("compare", small, "b.gorka")[1])
    assert "No indicator differs" in command("compare", small, small)[1]

    same = gorka.run(small.with_suffix(".yaml"), "p.gorka", orders=[gorka.Hold("101", 1200, at_s=at_s)])
    assert same["digest"] == read_recording("b.gorka").summary["digest"] != first.summary["digest"]


@pytest.mark.parametrize(
    ("order", "words"),
    [
        (gorka.MoveTrain(["40000002"], "14", "6"), "stands on track 13, not 14"),
        (gorka.PickOut("40000002", "E1"), "kept for locomotives"),
        (gorka.PickOut("4", "6"), "no wagon '4'"),
        (gorka.Hold("101", at_s=-5), "at_s is -5"),
        ("hold 101", "is not an order"),
    ],
)
def test_a_programs_bad_order_raises_and_leaves_no_file(small, tmp_path, order, words):
    with pytest.raises(gorka.InputError, match=words):
        gorka.branch(small, [order], tmp_path / "b.gorka")
    assert not list(tmp_path.iterdir())


def test_the_manuals_program_moves_its_wagons(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    exec(examples("api.md", "python")[-1], {})
    assert "Use Shunter" in capsys.readouterr().out
    heads, *rows = openpyxl.load_workbook("second.xlsx")["wagons"].values
    final = heads.index("final_track")
    moved = {row[0]: row[final] for row in rows if row[final] != "2"}
    assert moved == {"26473826": "6", "72130347": "7", "25855438": "7"}


def test_one_export_writes_all_that_is_asked_for(command, small):
    outputs = "--positions p.csv --step 30 --events e.csv --plan-graph g.svg --tables t --json"
    result = json.loads(command("export", small, *outputs.split())[1])
    counts = {
        "p.csv": result["position_rows"],
        "e.csv": result["event_rows"],
        "t/wagons.csv": 5,
        "t/trains.csv": 3,
    }
    for name, count in counts.items():
        with Path(name).open(encoding="utf-8-sig", newline="") as file:
            assert len(list(csv.DictReader(file))) == count > 0
    assert ">Port<" in Path("g.svg").read_text(encoding="utf-8")


def test_with_no_display_the_demonstration_is_drawn_to_files(command, shift_path, monkeypatch):
    monkeypatch.setattr("gorka.cli.open.has_display", lambda: False)
    monkeypatch.setattr("gorka.cli.open.demonstration", lambda _: shift_path)
    monkeypatch.setattr("gorka.scene.film.render._TIMED_STILLS", 1)
    status, printed, _ = command()
    paths = [Path(line.strip()) for line in printed.splitlines()[1:]]
    assert (status, [path.stem.split("-")[-1] for path in paths]) == (0, ["overview", "hump", "follow"])
    assert len({path.read_bytes() for path in paths}) == 3
