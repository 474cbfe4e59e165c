"""The work that teaching's jobs do in the child process. What is heavy is imported inside the functions."""

from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any

from gorka.model.messages import Message
from gorka.progress import Progress

if TYPE_CHECKING:
    from gorka.model.track.station import Station
    from gorka.recording.recording import Recording
    from gorka.scene.prepared import PreparedScene
    from gorka.stations.hump.check_result import CheckConditions, HumpCheck


def check(station: "Station", hump: int, conditions: "CheckConditions", progress: Progress) -> "HumpCheck":
    from gorka.stations.hump.check import check_hump

    return check_hump(station, hump, conditions, progress)


def roll_again(
    recording: "Recording",
    changes: Mapping[str, Any],
    cargo_kg: Mapping[str, float],
    output: Path,
    progress: Progress,
) -> tuple["Recording", "PreparedScene"]:
    from gorka.formats.recording_file import write_recording
    from gorka.scene.prepared import PreparedScene
    from gorka.sim.hump.run import again

    new = again(recording, changes, cargo_kg, progress)
    write_recording(new, output)
    progress(Message("laying out the scene"), 1.0)
    return new, PreparedScene(new)
