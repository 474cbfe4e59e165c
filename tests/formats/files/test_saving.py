"""A save that cannot end well, and a user's text in what is saved."""

import shutil
import subprocess
import sys
from xml.etree import ElementTree

import openpyxl
import pytest

import gorka
from gorka.formats.files.output import whole_file
from support.stored_files import V1

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="it needs the limits and signals of Unix")
# A limit on the size of files fails a write just as a full disk does.
FULL_DISK = """import resource, sys
from gorka.cli.main import main
resource.setrlimit(resource.RLIMIT_FSIZE, (1500, 1500))
main()"""
KILLED = """import os, pathlib, sys
from gorka.formats.files.output import whole_file
with whole_file(pathlib.Path(sys.argv[1])) as draft:
    draft.write_text("half")
    os.kill(os.getpid(), 9)"""


@pytest.mark.parametrize(
    ("name", "arguments"),
    [
        ("old.yaml", ["traffic", V1 / "scheme.yaml", "--trains", "2", "--hours", "2", "-o"]),
        ("old.gorka", ["run", V1 / "scenario.yaml", "-o"]),
        ("old.xlsx", ["export", V1 / "shift.gorka", "--tables"]),
        ("old.pdf", ["export", V1 / "shift.gorka", "--plan-graph"]),
        ("old.csv", ["export", V1 / "shift.gorka", "--positions"]),
        ("old.png", ["render", V1 / "yard.yaml", "--size", "160x120", "--quality", "fast", "-o"]),
        ("old.mp4", ["render", V1 / "shift.gorka", "--size", "160x120", "--to", "0.2", "-o"]),
    ],
)
def test_a_full_disk_leaves_the_old_file_whole(tmp_path, shift_path, name, arguments):
    """`shift_path` has compiled the kernels, which could not be cached under the limit."""
    (old := tmp_path / name).write_text("old")
    done = subprocess.run(
        [sys.executable, "-B", "-c", FULL_DISK, *arguments, old, "--force"], capture_output=True, text=True
    )
    assert (done.returncode, old.read_text(), list(tmp_path.iterdir())) == (2, "old", [old])
    assert f"{old}: it cannot be written" in done.stderr
    assert "Traceback" not in done.stderr
    assert ".part" not in done.stderr


def test_a_kill_leaves_the_old_file_whole(tmp_path):
    (old := tmp_path / "old.yaml").write_text("old")
    assert subprocess.run([sys.executable, "-c", KILLED, old]).returncode == -9
    assert old.read_text() == "old"


def test_a_save_keeps_a_files_permissions_and_its_link(tmp_path):
    (real := tmp_path / "real.yaml").touch(0o600)
    (link := tmp_path / "link.yaml").symlink_to(real)
    with whole_file(link) as draft:
        draft.write_text("new")
    assert (link.is_symlink(), real.read_text(), real.stat().st_mode & 0o777) == (True, "new", 0o600)


def test_a_users_text_stays_text_in_every_export(tmp_path):
    folder, odd = tmp_path / "моя станция", r"=1+1 <b>&amp; $\frac$"
    shutil.copytree(V1, folder)
    text = (V1 / "scenario.yaml").read_text().replace("Port", odd)
    (folder / "смена 1.yaml").write_text(f"{text}name: {odd}\n", encoding="utf-8")
    gorka.run(folder / "смена 1.yaml", run := folder / "-i смена.gorka")
    gorka.export(run, plan_graph=folder / "g.svg", tables=folder / "t.xlsx")
    gorka.export(run, plan_graph=folder / "g.pdf")
    gorka.plan(run, pdf=folder / "p.pdf", tables=folder / "p.xlsx")
    for name in ("t.xlsx", "p.xlsx"):
        cells = [cell for sheet in openpyxl.load_workbook(folder / name) for row in sheet for cell in row]
        assert odd in {cell.value for cell in cells}
        assert "f" not in {cell.data_type for cell in cells}
    drawing = ElementTree.parse(folder / "g.svg").getroot()
    assert any(odd in words for words in drawing.itertext())
    assert not [each for each in drawing.iter() if each.tag.endswith("}b")]
    video = ["render", run, "-o", "./-y $(x); concat:a|b.mp4", "--to", "0.2", "--size", "64x48"]
    subprocess.run([sys.executable, "-m", "gorka", *video], cwd=folder, check=True, capture_output=True)
    assert (folder / "-y $(x); concat:a|b.mp4").read_bytes()[4:8] == b"ftyp"
