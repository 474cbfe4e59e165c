"""The work that jobs do in the child process. The window imports this only to name a task, so what is heavy
is imported inside the functions."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

from gorka import _api
from gorka._progress import Progress

if TYPE_CHECKING:
    from gorka.record._recording import Recording

Report = dict[str, Any]
Made = tuple["Recording | None", Report]  # what was written, read back for the window to show


@dataclass(frozen=True)
class Opened:
    kind: str  # as `kind_of` tells it
    source: str  # a path, or the name of a bundled station
    recording: "Recording | None" = None  # of a run, or of a station standing still
    consist: Report | None = None


def read(sources: Sequence[str], progress: Progress) -> list[Opened]:
    """Read files of any kinds. One that is bad stops them all."""
    return [_read(source) for source in sources]


def _read(source: str) -> Opened:
    from gorka.formats._kinds import kind_of
    from gorka.formats._recording_file import read_recording
    from gorka.formats._station_file import load_station
    from gorka.record._playback import still

    path = Path(source)
    kind = kind_of(source)
    source = str(path.absolute()) if path.is_file() else source
    match kind:
        case "recording":
            return Opened(kind, source, read_recording(path))
        case "station":
            return Opened(kind, source, still(load_station(source)))
        case "consist":
            return Opened(kind, source, consist=_api.consist(path))
    return Opened(kind, source)


def read_consists(sources: Sequence[str], progress: Progress) -> list[Opened]:
    return [Opened("consist", source, consist=_api.consist(Path(source))) for source in sources]


def demonstration(progress: Progress) -> list[Opened]:
    return read([str(_api.demonstration(progress=progress))], progress)


def import_map(map_file: Path, output: Path, progress: Progress, **options: Any) -> Made:
    report = _api.import_map(map_file, output, progress=progress, **options)
    return _read(str(output)).recording, report


def hump(station: str, consists: Sequence[Path], output: Path, progress: Progress, **options: Any) -> Made:
    report = _api.hump(station, consists, output, progress=progress, **options)
    return _read(str(output)).recording, report


def roll(profile: Path, progress: Progress, **options: Any) -> Report:
    return _api.roll(profile, **options)


def export(table: str, recording_file: Path, output: Path, progress: Progress, **options: Any) -> None:
    options[table] = output
    _api.export(recording_file, progress=progress, **options)


def render(recording: "Recording", output: Path, progress: Progress, **options: Any) -> None:
    from gorka.scene._render import render

    render(recording, output, progress=progress, **options)
