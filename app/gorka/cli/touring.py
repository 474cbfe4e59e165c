"""What `gorka render` is to show: a recording, and perhaps a tour of it."""

from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TYPE_CHECKING

from gorka import api
from gorka.cli.open import load
from gorka.formats.kinds import kind_of
from gorka.progress import Progress
from gorka.recording.recording import Recording

if TYPE_CHECKING:
    from gorka.scene.film.cues import Cue

_AUTOMATIC = "auto"


def recording_and_cues(run: str, tour: str | None, progress: Progress) -> tuple[Recording, list["Cue"]]:
    is_tour = tour is None and kind_of(run) == "tour"
    if tour is None and not is_tour:
        return load(run), []

    from gorka.formats.tour_file import load_tour
    from gorka.scene.film.cues import CueBuilder
    from gorka.scene.film.director import direct

    if tour == _AUTOMATIC:
        recording = load(run)
        return recording, CueBuilder(recording).cues(direct(recording))
    read = load_tour(run if tour is None else tour)
    source = read.source() if is_tour else run
    if source is None:
        remedy = f"Give the recording first: gorka render RUN --tour {run}"
        raise read.file.error(("recording",), "the tour names no recording", remedy)
    recording = _run(source, progress) if kind_of(source) == "scenario" else load(source)
    with read.file.blamed():
        return recording, CueBuilder(recording).cues(read.tour)


def _run(scenario: str, progress: Progress) -> Recording:
    with TemporaryDirectory() as folder:
        api.run(scenario, path := Path(folder) / "shift.gorka", progress=progress)
        return load(str(path))
