"""A machine that lacks something."""

import json
import os
import subprocess
import sys

import pytest

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="it spoils Mesa, and the folders of Linux")
OLD_OPENGL = {"MESA_GL_VERSION_OVERRIDE": "2.1", "LIBGL_ALWAYS_SOFTWARE": "1"}


def python(*arguments, **variables):
    environment = os.environ | {key: str(value) for key, value in variables.items()}
    return subprocess.run(
        [sys.executable, *arguments], env=environment, capture_output=True, text=True, timeout=200
    )


def test_the_doctor_names_the_renderer_or_gives_advice():
    sound = json.loads(python("-m", "gorka", "doctor", "--json").stdout)
    assert sound["passed"]
    assert {each["name"] for each in sound["checks"] if each["detail"]} >= {
        "Window",
        "Pictures",
        "System libraries",
    }
    lines = python("-m", "gorka", "doctor", **OLD_OPENGL).stdout.splitlines()
    assert [line.split()[1] for line in lines if line.startswith("PROBLEM")] == ["Window:", "Pictures:"]
    assert "Update the graphics driver" in lines[-1]


@pytest.mark.parametrize(
    ("variables", "advice"),
    [(OLD_OPENGL, "Update the graphics driver"), ({"QT_QPA_PLATFORM": "none"}, "gorka doctor")],
)
def test_a_window_that_cannot_open_gives_advice_and_no_crash(variables, advice):
    done = python("-m", "gorka", "district", **variables)
    assert (done.returncode, advice in done.stderr, len(done.stderr.splitlines())) == (3, True, 1)


def test_kernels_are_cached_without_a_cache_folder_and_their_compiling_is_shown(tmp_path):
    code = """import gorka, gorka.progress as p
p.WHILE_COMPILING.append(lambda stage, share: print(stage))
gorka.stress([(0, 100)], modulus_mpa=30, inertia_cm4=3500, section_cm3=435)"""
    (tmp_path / "file").touch()
    first, second = (
        python("-c", code, XDG_CACHE_HOME=tmp_path / "file", TMPDIR=tmp_path, NUMBA_CACHE_DIR="")
        for _ in range(2)
    )
    assert (first.stdout.startswith("Compiling the physics"), second.stdout, second.returncode) == (
        True,
        "",
        0,
    )


def test_help_loads_no_heavy_library():
    loaded = python("-X", "importtime", "-m", "gorka", "--help").stderr
    assert "typer" in loaded
    assert [name for name in ("numpy", "numba", "PySide6", "vtk", "pydantic") if name in loaded] == []
