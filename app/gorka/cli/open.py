"""`gorka [FILE]`: the window, or pictures where there is no display."""

import ctypes
import os
import sys
from collections.abc import Sequence
from difflib import get_close_matches
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TYPE_CHECKING

from gorka.api.shifts import demonstration, run_to_show
from gorka.cli.terminal import progress_bar
from gorka.formats.files.output import all_or_none, reserve
from gorka.formats.files.output_kinds import RENDERING
from gorka.model.errors import InputError
from gorka.model.messages import Message
from gorka.progress import Progress

if TYPE_CHECKING:
    from gorka.recording.recording import Recording

_PICTURES = Path("pictures")
_FIRST_STEP = {"map": "import", "consist": "hump", "scenario": "run", "train": "train", "study": "study"}


def open_file(name: str | None, rv: bool, force: bool, commands: Sequence[str]) -> int:
    if name is not None:
        _refuse_bad(name, commands)
    if not has_display():
        _draw_instead(name, rv, force)
        return 0
    from gorka.gui.app import run_window

    return run_window(name, rv)


def load(name: str) -> "Recording":
    """Return a recording, or a station as one in which nothing happens."""
    from gorka.formats.kinds import kind_of
    from gorka.formats.recording_file import read_recording

    kind = kind_of(name)
    if kind == "recording":
        return read_recording(name)
    if kind != "station":
        step = _FIRST_STEP.get(kind)
        remedy = Message("Run `gorka {}` on it first", step) if step else Message("Give one of those")
        raise InputError(Message("this is a {}, not a recording or a station", kind), remedy, name)
    from gorka.formats.station_file import load_station
    from gorka.recording.state.playback import still

    return still(load_station(name))


def has_display() -> bool:
    if sys.platform in ("win32", "darwin"):
        return True
    if not os.environ.get("DISPLAY"):  # the 3D view needs X11, which Wayland desktops also provide
        return False
    try:
        x11 = ctypes.CDLL("libX11.so.6")
    except OSError:
        return False
    # Qt aborts the process if the display does not answer, so ask it first.
    x11.XOpenDisplay.restype = ctypes.c_void_p
    # The connection stays open: a bare X server resets itself when its last client leaves.
    return bool(x11.XOpenDisplay(None))


def _refuse_bad(name: str, commands: Sequence[str]) -> None:
    """A bad file named on the command line is reported there, where a script sees the exit status."""
    from gorka.formats.kinds import kind_of
    from gorka.formats.recording_file import check_recording

    path = Path(name)
    if not (path.exists() or path.suffix) and (like := get_close_matches(name, commands, 1, 0.7)):
        problem = Message("'{}' is neither a command nor a file", name)
        raise InputError(problem, Message("The nearest command is `gorka {}`", like[0]))
    kind = kind_of(name)
    if kind == "recording":
        check_recording(path)
    elif kind == "station":
        load(name)
    elif kind == "scenario":
        from gorka.formats.scenario.file import load_scenario

        load_scenario(name)
    elif kind == "tour":
        from gorka.formats.tour_file import load_tour

        load_tour(name).source()
    elif kind == "lesson":
        from gorka.formats.lesson_file import load_lesson

        load_lesson(name)
    elif kind == "train":
        from gorka.formats.longtrain.case_file import read_case

        read_case(name)
    elif kind == "study":
        from gorka.formats.studies.study_file import read_study

        read_study(name)


def _to_show(name: str | None, progress: Progress) -> "Recording":
    from gorka.formats.kinds import kind_of

    if name is not None and kind_of(name) == "lesson":
        from gorka.formats.lesson_file import load_lesson

        return load_lesson(name).automatic(progress)
    if name is not None and kind_of(name) == "tour":
        from gorka.formats.tour_file import load_tour

        name = load_tour(name).source() or name
    if name is None or kind_of(name) != "scenario":
        return load(name or str(demonstration(progress)))
    return run_and_load(name, progress)


def run_and_load(scenario: str, progress: Progress) -> "Recording":
    with TemporaryDirectory() as folder:
        run_to_show(scenario, path := Path(folder) / "shift.gorka", progress)
        return load(str(path))


def _draw_instead(name: str | None, rv: bool, force: bool) -> None:
    is_new = not _PICTURES.exists()
    try:
        _PICTURES.mkdir(exist_ok=True)
    except OSError as error:
        problem = Message("there is no display, and no folder for pictures ({})", error.strerror)
        raise InputError(
            problem, Message("Start from a folder that you can write to"), _PICTURES.resolve()
        ) from error
    try:
        paths = _draw(name, rv, force)
    finally:
        if is_new and not any(_PICTURES.iterdir()):
            _PICTURES.rmdir()
    print("There is no display to open a window on, so here are pictures:", *paths, sep="\n  ")


@all_or_none()
def _draw(name: str | None, rv: bool, force: bool) -> list[Path]:
    from gorka.scene.film.render import render

    stem = Path(name or "demonstration").stem
    paths = {
        camera: _PICTURES.resolve() / f"{stem}-{camera}.png" for camera in ("overview", "hump", "follow")
    }
    reserve(*((path, RENDERING) for path in paths.values()), force=force, reads=[name])
    with progress_bar() as progress:
        recording = _to_show(name, progress)
        cameras = ["overview"] + ["hump"] * bool(recording.station.humps) + ["follow"] * bool(recording.cuts)
        found = None
        if recording.duration_s and (rv or recording.inputs.get("mode") == "rv"):
            from gorka.trackstress.results import assess_track

            found = assess_track(recording, progress=progress)
        for camera in cameras:
            render(recording, paths[camera], camera=camera, progress=progress, stress=found)
    return [paths[camera] for camera in cameras]
