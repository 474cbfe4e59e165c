"""What an output may replace: an empty file or an earlier output of its own kind, and never an input."""

import inspect
import json
import os
import shutil
import sqlite3
import zlib
from contextlib import closing
from dataclasses import replace
from functools import partial
from pathlib import Path
from xml.etree import ElementTree

import openpyxl
import pytest
from matplotlib.figure import Figure
from PIL import Image
from typer.main import get_command

import gorka
from gorka.cli.main import app
from gorka.formats.files.output import _Job, all_or_none, reserve
from gorka.formats.files.output_kinds import CAPACITY, FIT, PLAN, STUDY, VERIFICATION
from gorka.formats.recording_file import read_recording, save_bookmarks, write_recording
from gorka.language import install
from gorka.scene.film.render import render
from support.drawn_maps import ladder_yard
from support.stored_files import V1

V1_OUTPUTS = V1.with_name("v1_outputs")  # written by Gorka 0.1
MINE = b"train,note\r\n2001,mine\r\n"
# Each command that writes, a file that it reads by name or by reference, and its outputs by option.
WRITERS = [
    ("import map.osm", "map.osm", {"--output": "o.yaml"}),
    ("hump yard.yaml consist.csv", "consist.csv", {"--output": "o.gorka"}),
    ("traffic scheme.yaml --trains 1 --hours 1", "scheme.yaml", {"--output": "o.yaml"}),
    ("run s.yaml", "wagons.csv", {"--output": "o.gorka"}),
    ("branch s.gorka orders.yaml", "trains.csv", {"--output": "o.gorka"}),
    (
        "export s.gorka --step 600",
        "trains.csv",
        {"--positions": "p.csv", "--events": "e.txt", "--plan-graph": "o.svg", "--tables": "out/waits.csv"},
    ),
    ("plan s.yaml", "scheme.yaml", {"--play": "o.gorka", "--pdf": "o.pdf", "--tables": "out/departures.csv"}),
    ("study study.yaml -n 1 --workers 1", "scenario.yaml", {"--pdf": "o.pdf", "--tables": "out/means.csv"}),
    ("study s.yaml --replay 1", "trains.csv", {"--output": "o.gorka"}),
    ("capacity s.yaml --hours 6", "wagons.csv", {"--pdf": "o.pdf", "--tables": "out/switches_1.csv"}),
    ("verify s.gorka", "s.yaml", {"--pdf": "o.pdf", "--tables": "out/u_test.csv"}),
    ("fit times.csv", "times.csv", {"--pdf": "o.pdf", "--tables": "out/norms.csv"}),
    ("wear s.gorka", "s.yaml", {"--save-state": "o.yaml", "--points": "o.csv", "--field": "o.vts"}),
    (
        "train c.yaml",
        "controls.csv",
        {"--pdf": "o.pdf", "--picture": "o.png", "--tables": "out/controls.csv"},
    ),
    ("check yard.yaml", "yard.yaml", {"--pdf": "o.pdf"}),
    ("lesson lesson.yaml", "yard.yaml", {"--output": "o.gorka", "--pdf": "o.pdf"}),
    ("lesson lesson.yaml", "lesson.yaml", {"--copy": "o.yaml"}),
    ("render s.gorka --size 64x48 --to 0.1 --quality fast", "trains.csv", {"--output": "o.mp4"}),
    ("tour s.gorka", "s.yaml", {"--output": "o.yaml"}),
]
# The other parameters that take a text. A new one belongs here or above.
NOT_WRITTEN = """at bbox bodies camera cargo case code colour consists crest cut cutaway encoding file host
hump language lesson light line map_file map_key measure mode modelled more name observed orders other point
profile quality recording_file run scenario scheduler size source state station tour train variant wheel"""


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    folder = tmp_path_factory.mktemp("original")
    shutil.copytree(V1, folder, dirs_exist_ok=True)
    head = (V1 / "scenario.yaml").read_text().partition("trains: |")[0]
    case = (V1 / "train.yaml").read_text().partition("controls:")[0]
    wagons = "number,type,cargo_t,destination\n60000015,gondola,69,Port\n"
    files = {
        "s.yaml": f"{head}trains: trains.csv\nwagons: wagons.csv\n",
        "trains.csv": "train,category,from,due\n2001,break_up,West,08:05\n",
        "wagons.csv": "train,number,type,cargo_t,destination\n"
        + "".join(f"2001,{number},gondola,69,Port\n" for number in (60000015, 60000023, 60000031)),
        "orders.yaml": "format: gorka-orders\nversion: 1\norders:\n"
        "- {order: hump_next, at: 08:10, train: 2001}\n",
        "consist.csv": wagons,
        "c.yaml": f"{case}controls: {{notches: controls.csv}}\nstart_m: 1200\nend_m: 1400\n",
        "controls.csv": "location_m,notch\n0,8\n",
        "times.csv": "operation,wagons,minutes\nSecuring,50,3\nSecuring,40,4\n",
    }
    for name, text in files.items():
        (folder / name).write_text(text)
    ladder_yard(3).save(folder / "map.osm")
    gorka.run(folder / "s.yaml", folder / "s.gorka")
    return folder


@pytest.fixture(autouse=True)
def here(original, tmp_path, monkeypatch):
    """A copy, so that each test also finds the files behind a recording after their folder has moved."""
    shutil.copytree(original, tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)


def all_files():
    return {path: path.is_file() and path.read_bytes() for path in Path().rglob("*")}


def refused(command, *arguments):
    before = all_files()
    status, _, told = command(*arguments)
    assert (status, all_files() == before) == (2, True), told
    return told


def options(outputs):
    return [word for option, name in outputs.items() for word in (option, name.partition("/")[0])]


def test_every_command_that_writes_is_tried_here_and_can_be_forced():
    tried = {(line.split()[0], option) for line, _, outputs in WRITERS for option in outputs}
    writers = {name for name, _ in tried}
    for name, each in get_command(app).commands.items():
        hints = inspect.signature(each.callback).parameters
        texts = [p for p in each.params if any(k in str(hints[p.name].annotation) for k in ("[str", "Path"))]
        unknown = [
            p.opts[0] for p in texts if (name, p.opts[0]) not in tried and p.name not in NOT_WRITTEN.split()
        ]
        assert (name, unknown) == (name, [])
        assert (name, "force" in hints) == (name, name in {*writers, "open"})
    for name in gorka.__all__:
        if inspect.isfunction(function := getattr(gorka, name)):
            takes = inspect.signature(function).parameters.keys()
            assert ("force" in takes) == bool(takes & {"output", "pdf", "tables", "points"}), name


@pytest.mark.parametrize(("line", "source", "outputs"), WRITERS, ids=[each[0] for each in WRITERS])
def test_a_command_replaces_only_its_own_output(command, monkeypatch, line, source, outputs):
    arguments, paths = [*line.split(), *options(outputs)], [Path(name) for name in outputs.values()]
    Path("out").mkdir()
    with monkeypatch.context() as patch:  # so that a refusal at the end, after the work, is none
        patch.setattr(
            "gorka.formats.files.output._hidden_beside", lambda *_: pytest.fail("it began to write")
        )
        for path in paths:
            path.write_bytes(MINE)
            assert f"{path}: this file exists" in refused(command, *arguments)
            for link in (os.link, os.symlink):
                path.unlink()
                link(Path(source).absolute(), path)
                assert f"{path}: the output would replace an input" in refused(command, *arguments, "--force")
            path.unlink()
    if line.startswith("capacity"):
        return  # it takes long, so test_capacity.py tries its outputs
    for path in paths:
        path.write_bytes(MINE)
    assert command(*arguments, "--force")[0] == 0
    assert MINE not in [path.read_bytes() for path in paths]

    # The same again gets as far as its work, and at the end its outputs are checked in the same way.
    def checked(job, check=_Job.check):
        check(job)
        raise SystemExit(len(list(job.files())))

    written = [path for path in Path().rglob("*") if path in paths or path.parent.name == "out"]
    monkeypatch.setattr(_Job, "check", checked)
    assert command(*arguments) == (len(written), "", "")


@pytest.mark.parametrize(
    "line",
    [
        "export s.gorka --tables .",
        "train c.yaml --tables .",
        "run s.yaml -o s.yaml",
        "wear s.gorka --points wagons.csv",
    ],
)
def test_an_input_is_named_as_such_with_or_without_force(command, line):
    for force in ([], ["--force"]):
        assert "would replace an input" in refused(command, *line.split(), *force)


def test_a_state_is_not_saved_over_the_one_that_it_began_from(command):
    told = refused(
        command, "wear", "s.gorka", "--state", "track-state.yaml", "--save-state", "track-state.yaml"
    )
    assert "would replace an input" in told


@pytest.mark.parametrize(("moved", "edited"), [("", True), ("s.gorka", True), ("s.gorka trains.csv", False)])
def test_the_tables_behind_a_recording_are_found_after_a_move(monkeypatch, tmp_path, moved, edited):
    gorka.run("s.yaml", "s.gorka")
    places = {name: tmp_path / name for name in ("s.gorka", "trains.csv")}
    for number, name in enumerate(moved.split()):
        (folder := tmp_path / "far" / str(number)).mkdir(parents=True)
        places[name] = places[name].rename(folder / name)
    if edited:
        places["trains.csv"].write_bytes(MINE)
    monkeypatch.chdir(tmp_path.parent)
    gorka.branch(places["s.gorka"], [], branch := tmp_path / "branch.gorka")
    for run in (places["s.gorka"], branch):
        with pytest.raises(gorka.InputError, match="an input"):
            gorka.export(run, events=places["trains.csv"], force=True)


def test_a_recording_does_not_tell_where_gorka_or_the_user_is():
    gorka.hump("hump-yard", "consist.csv", "h.gorka")
    with closing(sqlite3.connect("h.gorka")) as base:
        (part,) = base.execute("SELECT json FROM parts WHERE name = 'sources'").fetchone()
    assert [row[0] for row in json.loads(zlib.decompress(part))] == ["", "consist.csv"]


def test_a_copy_of_an_input_and_the_parent_of_a_branch_are_no_inputs():
    gorka.export("s.gorka", events=shutil.copy("trains.csv", "copy.csv"), force=True)
    assert Path("copy.csv").read_text().startswith("t_s,kind")
    gorka.branch("s.gorka", "orders.yaml", "b.gorka")
    gorka.branch("b.gorka", [], "s.gorka")
    assert len(read_recording("s.gorka").shift.scenario.orders) == 1


@pytest.mark.parametrize(
    "line",
    [
        "export s.gorka --events a.csv --positions ./a.csv",
        "export s.gorka --events new/events.csv --tables new",
        "plan s.yaml --pdf a.pdf --play a.pdf",
        "plan s.yaml --tables a --play a",
        "wear s.gorka --points a.csv --save-state link.csv",
    ],
)
def test_two_outputs_cannot_share_a_file(command, line):
    Path("new").mkdir()
    Path("link.csv").symlink_to("a.csv")
    assert "cannot share a file" in refused(command, *line.split(), "--force")


def test_an_empty_file_is_replaced_and_a_pipe_or_a_read_only_file_is_not(command):
    Path("e.csv").touch()
    assert command("export", "s.gorka", "--events", "e.csv")[0] == 0
    Path("e.csv").chmod(0o444)
    assert "read-only" in refused(command, "export", "s.gorka", "--events", "e.csv")
    os.mkfifo("pipe")
    assert "a device or a pipe" in refused(command, "export", "s.gorka", "--events", "pipe", "--force")


def test_what_the_user_has_changed_is_the_users_own(command):
    def traffic(seed):
        return "traffic", "scheme.yaml", "--trains", 1, "--hours", 1, "-o", "t.yaml", "--seed", seed

    assert [command(*traffic(seed))[0] for seed in (1, 2)] == [0, 0]
    Path("t.yaml").write_text(Path("t.yaml").read_text().replace("seed: 2", "seed: 3"))
    assert "was changed after Gorka wrote it" in refused(command, *traffic(1))

    export = "export", "s.gorka", "--tables", "t.xlsx", "--events", "e.csv"
    assert [command(*export)[0] for _ in range(2)] == [0, 0]
    (book := openpyxl.load_workbook("t.xlsx"))["trains"]["A5"] = "my note"
    book.save("t.xlsx")
    assert "t.xlsx: this file exists" in refused(command, *export)
    Path("t.xlsx").unlink()
    Path("e.csv").write_bytes(Path("e.csv").read_bytes() + b"0,note,,My own row\r\n")
    assert "e.csv: this file was changed after Gorka wrote it" in refused(command, *export)
    Path("e.csv").write_bytes(Path("e.csv").read_bytes().replace(b"train\r", b"train,note\r", 1))
    assert "e.csv: this file exists" in refused(command, *export)

    save_bookmarks(Path("s.gorka"), [(60.0, "Look here")])
    assert "this file exists" in refused(command, "run", "s.yaml", "-o", "s.gorka")


def test_an_attempt_at_the_desk_is_not_a_plain_run(command):
    run = read_recording("humping.gorka")
    write_recording(
        replace(run, inputs=run.inputs | {"actions": [[9.5, "bowl", 2, 3, False]]}), Path("a.gorka")
    )
    for line in ("lesson lesson.yaml -o a.gorka", "run s.yaml -o a.gorka"):
        assert "this file exists" in refused(command, *line.split())


def test_an_output_of_another_kind_is_kept(command):
    gorka.fit("times.csv", pdf="a.pdf", tables="a")
    gorka.fit("times.csv", tables="a.xlsx")
    gorka.export("s.gorka", events="e.csv")
    gorka.traffic("scheme.yaml", "t.yaml", trains=1, hours=1)
    for line in (
        *(f"plan s.yaml {each}" for each in ("--pdf a.pdf", "--tables a", "--tables a.xlsx")),
        "export s.gorka --positions e.csv",
        "import map.osm -o t.yaml",
        "import map.osm -o station.yaml",
    ):
        assert "this file exists" in refused(command, *line.split())


def test_a_report_replaces_its_own_in_another_language():
    try:
        for language in ("ru", "en", "ru"):
            install(language)
            gorka.plan("s.yaml", tables="plan")
            assert ("Поезд" in Path("plan/departures.csv").read_text(encoding="utf-8")) == (language == "ru")
    finally:
        install("en")


def test_outputs_of_the_first_release_are_known_without_a_seal(command):
    line = ["export", "shift.gorka", "--tables", "t.xlsx", "--plan-graph"]
    shutil.copytree(V1_OUTPUTS, ".", dirs_exist_ok=True)
    assert "g.pdf: this file exists" in refused(command, "plan", "s.yaml", "--pdf", "g.pdf")
    assert "t.xlsx: this file exists" in refused(command, "plan", "s.yaml", "--tables", "t.xlsx")
    assert command(*line, "g.svg")[0] == command(*line, "g.pdf")[0] == 0
    assert command("run", "s.yaml", "-o", "shift.gorka")[0] == 0
    for name in ("g.pdf", "g.svg"):
        Figure().savefig(name)
        assert f"{name}: this file exists" in refused(command, "export", "s.gorka", "--plan-graph", name)


@pytest.mark.parametrize("kind", [PLAN, STUDY, CAPACITY, VERIFICATION, FIT], ids=lambda kind: kind.name)
def test_russian_reports_of_the_first_release_are_known_whatever_is_translated_since(kind):
    """`headings.json` has the first line of each CSV file that it wrote."""
    Path("out").mkdir()
    for name, line in json.loads((V1_OUTPUTS / "headings.json").read_text("utf-8"))[kind.name].items():
        Path("out", name).write_bytes(f"{line}\r\n".encode("utf-8-sig"))
    with all_or_none():
        reserve(tables=("out", kind), force=False)
    with pytest.raises(gorka.InputError, match="this file exists"), all_or_none():
        reserve(tables=("out", FIT if kind is PLAN else PLAN), force=False)


def test_a_russian_pdf_and_workbook_of_the_first_release_are_replaced(command):
    shutil.copytree(V1_OUTPUTS, ".", dirs_exist_ok=True)
    assert "this file exists" in refused(command, "plan", "s.yaml", "--pdf", "fit.pdf")
    assert command("fit", "times.csv", "--pdf", "fit.pdf", "--tables", "fit.xlsx")[0] == 0


def test_sealed_pictures_are_sound_and_a_failure_leaves_no_output_at_all(monkeypatch):
    gorka.train("c.yaml", picture="p.png")
    gorka.export("s.gorka", plan_graph="g.svg", to_s=600)
    with Image.open("p.png") as picture:
        picture.verify()  # the checksum of each chunk
    assert ElementTree.parse("g.svg").getroot().tag.endswith("svg")

    def progress(stage, _):
        if "tables" in stage:
            raise KeyboardInterrupt

    before = all_files()
    with pytest.raises(KeyboardInterrupt):
        gorka.export("s.gorka", events="e.csv", plan_graph="g.svg", tables="new", progress=progress)
    assert all_files() == before


def test_a_file_that_comes_during_the_work_is_kept():
    with pytest.raises(gorka.InputError, match="this file exists"):
        gorka.export("s.gorka", tables="t.xlsx", progress=lambda *_: Path("t.xlsx").write_bytes(MINE))
    assert Path("t.xlsx").read_bytes() == MINE


def test_pictures_without_a_display_keep_the_users_own(command, monkeypatch):
    monkeypatch.setattr("gorka.cli.open.has_display", lambda: False)
    Path("pictures").mkdir()
    Image.new("RGB", (4, 4)).save(mine := Path("pictures/yard-hump.png"))
    assert "yard-hump.png: this file exists" in refused(command, "yard.yaml")
    monkeypatch.setattr("gorka.scene.film.render.render", partial(render, size=(64, 48), quality="fast"))
    assert command("--force", "yard.yaml")[0] == command("yard.yaml")[0] == 0
    with Image.open(mine) as picture:
        assert picture.size == (64, 48)
