"""`gorka doctor`: what this machine has, and lacks. Whatever may crash is tried in a process of its own."""

import json
import platform
import re
import runpy
import subprocess
import sys
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from importlib import metadata
from typing import NamedTuple

from gorka.cache import cache_root
from gorka.cli.open import has_display
from gorka.model.errors import NO_OPENGL
from gorka.resources import START

_PATIENCE_S = 120
_REINSTALL = "Install Gorka again, with pip."
_PROBES = {
    "Window": ("from gorka.gui.graphics import renderer; print(renderer())", NO_OPENGL),
    "Pictures": ("from gorka.scene.film.offscreen import renderer_name; print(renderer_name())", NO_OPENGL),
    "Video": ("import imageio_ffmpeg; print('FFmpeg', imageio_ffmpeg.get_ffmpeg_version())", _REINSTALL),
    "Physics": ("import numba, pymunk, scipy.spatial; print('Numba', numba.__version__)", _REINSTALL),
    "Maps": ("import osmium, pyproj, shapely; print('PROJ', pyproj.proj_version_str)", _REINSTALL),
}


class Diagnosis(NamedTuple):
    name: str
    passed: bool
    detail: str
    advice: str = ""


def report(as_json: bool) -> None:
    found = list(_diagnoses())
    if as_json:
        print(json.dumps({"passed": all(e.passed for e in found), "checks": [e._asdict() for e in found]}))
        return
    for each in found:
        print(f"{'ok     ' if each.passed else 'PROBLEM'} {each.name}: {each.detail}")
    for advice in dict.fromkeys(each.advice for each in found if not each.passed):
        print(f"\n{advice}")


def _diagnoses() -> Iterator[Diagnosis]:
    yield Diagnosis(
        "Gorka",
        True,
        f"{metadata.version('gorka')}, on Python {platform.python_version()}, {platform.platform()}",
    )
    yield _python_libraries()
    if sys.platform == "linux":
        yield _system_libraries()
    names = [name for name in _PROBES if name != "Window" or has_display()]
    if "Window" not in names:
        advice = (
            "Start Gorka from a desktop with X11 or XWayland. All commands but the window work without one."
        )
        yield Diagnosis("Window", False, "there is no display", advice)
    with ThreadPoolExecutor(2) as pool:
        yield from pool.map(_probe, names)
    yield Diagnosis("Cache", True, str(cache_root()))


def _python_libraries() -> Diagnosis:
    names = [
        re.split(r"[^\w.-]", each)[0] for each in metadata.requires("gorka") or () if "extra" not in each
    ]
    if missing := [name for name in names if not any(metadata.distributions(name=name))]:
        return Diagnosis("Python libraries", False, f"missing: {', '.join(missing)}", _REINSTALL)
    return Diagnosis("Python libraries", True, f"all {len(names)} are installed")


def _system_libraries() -> Diagnosis:
    start = runpy.run_path(str(START))  # it must know them before Gorka is installed, so it keeps the list
    if not (missing := start["missing_needs"](["always", "pictures", "window"])):
        return Diagnosis("System libraries", True, "all are installed")
    installer = start["find_installer"]()
    advice = start["advice"](installer, [need.packages.get(installer, "") for need in missing])
    return Diagnosis("System libraries", False, f"missing: {', '.join(n.files[0] for n in missing)}", advice)


def _probe(name: str) -> Diagnosis:
    code, advice = _PROBES[name]
    try:
        done = subprocess.run([sys.executable, "-P", "-c", code], capture_output=True, timeout=_PATIENCE_S)
    except subprocess.TimeoutExpired:
        return Diagnosis(name, False, "it did not answer", advice)
    words = (done.stderr if done.returncode else done.stdout).decode(errors="replace").strip().splitlines()
    if not done.returncode:
        return Diagnosis(name, True, words[-1])
    is_told = not words or NO_OPENGL in words[-1]
    return Diagnosis(name, False, "it does not work here" if is_told else words[-1][:200], advice)
