"""The work that teaching's jobs do in the child process. What is heavy is imported inside the functions."""

from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any

from gorka._progress import Progress

if TYPE_CHECKING:
    from gorka.analysis._check_result import CheckConditions, HumpCheck
    from gorka.record._recording import Recording
    from gorka.scene._groundwork import Groundwork
    from gorka.track._station import Station


def check(station: "Station", hump: int, conditions: "CheckConditions", progress: Progress) -> "HumpCheck":
    from gorka.analysis._hump_check import check_hump

    return check_hump(station, hump, conditions, progress)


def roll_again(
    recording: "Recording",
    changes: Mapping[str, Any],
    cargo_kg: Mapping[str, float],
    output: Path,
    progress: Progress,
) -> tuple["Recording", "Groundwork"]:
    from gorka.formats._recording_file import write_recording
    from gorka.operations._hump_run import again
    from gorka.scene._groundwork import Groundwork

    new = again(recording, changes, cargo_kg, progress)
    write_recording(new, output)
    progress("laying out the scene", 1.0)
    return new, Groundwork(new)
