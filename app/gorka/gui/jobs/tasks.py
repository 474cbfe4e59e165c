"""The work that jobs do in the child process. The window imports this only to name a task, so what is heavy
is imported inside the functions."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

import gorka
from gorka.api import shifts
from gorka.api.shifts import branch_of, run_to_show
from gorka.formats.files.output import only_output
from gorka.formats.files.output_kinds import RENDERING
from gorka.model.errors import InputError
from gorka.model.messages import Message
from gorka.progress import Progress

if TYPE_CHECKING:
    from gorka.arrays import Floats
    from gorka.model.orders import Instruction
    from gorka.model.track.station import Station
    from gorka.recording.recording import Recording
    from gorka.scene.prepared import PreparedScene
    from gorka.scene.terrain.clearance import Clearance
    from gorka.scene.track.sites import SignalSites

Report = dict[str, Any]
_DEMONSTRATION = "day-shift"  # the bundled scenario that `shifts.demonstration` runs


@dataclass(frozen=True)
class Opened:
    kind: str  # as `kind_of` tells it, or "timetable"
    source: str  # a path, or the name of a bundled station
    recording: "Recording | None" = None  # of a run, or of a station standing still
    consist: Report | None = None
    prepared: "PreparedScene | None" = None  # of the recording's scene, if it is to be shown
    made_from: str = ""  # the scenario, if the recording is not a file of the user's


Made = tuple[Opened, Report]  # what was written, read back for the window to show


def opening(sources: Sequence[str], new_file: Callable[[], Path]) -> Callable[..., list[Opened]]:
    """Return the task that opens files, or with none the demonstration."""
    return partial(read_to_show, list(sources), run_file=new_file()) if sources else demonstration


def read(sources: Sequence[str], progress: Progress) -> list[Opened]:
    """Read files of any kinds. One that is bad stops them all."""
    return [_read(source) for source in sources]


def read_to_show(sources: Sequence[str], progress: Progress, run_file: Path | None = None) -> list[Opened]:
    """Read files, and prepare the scene of the last that has one. A scenario is run into `run_file`."""
    opened = read(sources, progress)
    for index, each in reversed(list(enumerate(opened))):
        if each.kind == "scenario" and run_file:
            run_to_show(each.source, run_file, progress)
            each = replace(_read(str(run_file)), made_from=each.source)
        if each.recording:
            from gorka.scene.prepared import PreparedScene

            progress(Message("laying out the scene"), 0.5)
            prepared = PreparedScene(each.recording)
            prepared.sites.pending = bool(each.recording.station.humps) or prepared.sites.signals is None
            opened[index] = replace(each, prepared=prepared)
            break
    return opened


def _read(source: str) -> Opened:
    from gorka.formats.kinds import kind_of
    from gorka.formats.recording_file import read_recording
    from gorka.formats.station_file import load_station
    from gorka.recording.state.playback import still

    path = Path(source)
    kind = kind_of(source)
    source = str(path.absolute()) if path.is_file() else source
    match kind:
        case "recording":
            return Opened(kind, source, read_recording(path))
        case "station":
            return Opened(kind, source, still(load_station(source)))
        case "consist" if _has_times(path):
            return Opened("timetable", source)
        case "consist":
            return Opened(kind, source, consist=gorka.consist(path))
    return Opened(kind, source)


def _has_times(table: Path) -> bool:
    from gorka.formats.drafts.sources import read_sources

    with suppress(InputError):  # the reader of consists will say what is wrong
        return any({"train", "due"} <= source.names.keys() for source in read_sources(table))
    return False


def posts_and_signals(
    station: "Station", survey: "Clearance", progress: Progress
) -> tuple["Floats", "SignalSites"]:
    from gorka.scene.track.sites import fouling_posts, standing_signals

    return fouling_posts(station, survey), standing_signals(station, survey)


def read_consists(sources: Sequence[str], progress: Progress) -> list[Opened]:
    return [Opened("consist", source, consist=gorka.consist(Path(source))) for source in sources]


def demonstration(progress: Progress) -> list[Opened]:
    (opened,) = read_to_show([str(shifts.demonstration(progress=progress))], progress)
    return [replace(opened, made_from=_DEMONSTRATION)]


def traffic(station: str, scenario: Path, progress: Progress, **options: Any) -> Report:
    return gorka.traffic(station, scenario, force=True, **options)  # the save dialog has asked


def branch(recording_file: Path, orders: Sequence["Instruction"], output: Path, progress: Progress) -> Made:
    report = branch_of(recording_file, orders, output, progress, assess=False)
    return _read(str(output)), report


def map_lines(map_file: Path, progress: Progress) -> tuple[list["Floats"], list[tuple[float, float]]]:
    """Return its tracks, and the crests that it marks."""
    from gorka.formats.maps.read import read_map
    from gorka.stations.maps.railway_map import MarkKind

    survey = read_map(map_file)
    return [line.points for line in survey.lines], [m.place for m in survey.marks if m.kind is MarkKind.CREST]


def import_map(map_file: Path, output: Path, progress: Progress, **options: Any) -> Made:
    report = gorka.import_map(map_file, output, progress=progress, **options)
    return read_to_show([str(output)], progress)[0], report


def hump(station: str, consists: Sequence[Path], output: Path, progress: Progress, **options: Any) -> Made:
    report = gorka.hump(station, consists, output, progress=progress, **options)
    return read_to_show([str(output)], progress)[0], report


def roll(profile: Path, progress: Progress, **options: Any) -> Report:
    return gorka.roll(profile, **options)


def export(table: str, recording_file: Path, output: Path, progress: Progress, **options: Any) -> None:
    options[table] = output
    gorka.export(recording_file, progress=progress, **options)


def render(recording: "Recording", output: Path, progress: Progress, **options: Any) -> None:
    from gorka.scene.film.render import render

    with only_output(output, RENDERING):
        render(recording, output, progress=progress, **options)
