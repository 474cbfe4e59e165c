"""The trainer's work for the child process. What is heavy is imported inside the functions."""

from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING

from gorka.api import lessons
from gorka.api.arguments import blaming
from gorka.formats.files.output import only_output
from gorka.formats.files.output_kinds import DEBRIEF
from gorka.model.messages import Message
from gorka.progress import Progress

if TYPE_CHECKING:
    from gorka.analysis.humping.debrief import Debrief
    from gorka.model.track.station import Station
    from gorka.recording.recording import Recording
    from gorka.scene.prepared import PreparedScene
    from gorka.studies.hump_or_kicks import BreakUpTrial


@dataclass(frozen=True)
class Exercise:
    reference: "Recording"  # by the automatic control
    prepared: "PreparedScene"
    ways: "tuple[BreakUpTrial, BreakUpTrial] | None"
    warnings: tuple[str, ...] = ()  # about the reading of a lesson's files


def lesson(source: str, progress: Progress) -> Exercise:
    from gorka.formats.lesson_file import load_lesson

    with blaming(source):
        read = load_lesson(source)
        exercise = exercise_for(read.automatic(progress), progress)
        return replace(exercise, warnings=read.warnings)


def same_train(recording: "Recording", progress: Progress) -> Exercise:
    return exercise_for(lessons.automatic_for(recording, progress), progress)


def practice(station: "Station", hump: int, seed: int, progress: Progress) -> Exercise:
    from gorka.analysis.humping.lesson import practice

    return exercise_for(practice(station, hump, seed).automatic(progress), progress)


def pdf(
    debrief: "Debrief", ways: "tuple[BreakUpTrial, BreakUpTrial] | None", output: Path, progress: Progress
) -> None:
    from gorka.reports.debrief import debrief_report
    from gorka.reports.pdf import write_pdf

    with only_output(output, DEBRIEF):
        write_pdf(debrief_report(debrief, ways), output)


def exercise_for(reference: "Recording", progress: Progress) -> Exercise:
    from gorka.scene.prepared import PreparedScene

    ways = lessons.ways_for(reference, progress)
    progress(Message("laying out the scene"), 0.5)
    prepared = PreparedScene(reference)
    prepared.sites.pending = True
    return Exercise(reference, prepared, ways)
