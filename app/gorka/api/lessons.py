"""Jobs on lessons, and on attempts at them."""

import math
from dataclasses import asdict, replace
from pathlib import Path
from typing import TYPE_CHECKING

from gorka.api.arguments import File, Result, blaming
from gorka.formats.files.output import all_or_none, reserve, whole_file
from gorka.formats.files.output_kinds import DEBRIEF, RECORDING, OutputKind
from gorka.progress import Progress, silent
from gorka.resources import LESSONS

if TYPE_CHECKING:
    from gorka.recording.recording import Recording
    from gorka.studies.hump_or_kicks import BreakUpTrial


def list_lessons() -> Result:
    from gorka.formats.bundled import names_in
    from gorka.formats.lesson_file import lesson_spec

    specs = {name: lesson_spec(name)[1] for name in names_in(LESSONS)}
    return {
        "lessons": [{"name": n, "title": s.title, "description": s.description} for n, s in specs.items()]
    }


@all_or_none()
def check_lesson(
    lesson: File, copy: File | None = None, force: bool = False, encoding: str | None = None
) -> Result:
    """Read a lesson without running it, and copy its file if that is asked for."""
    from gorka.formats.bundled import find_file
    from gorka.formats.lesson_file import load_lesson

    read = load_lesson(lesson, encoding)
    if copy:
        source = find_file(lesson, LESSONS)
        reserve((copy, OutputKind("lesson", copy_of=source)), force=force)
        with whole_file(Path(copy)) as draft:
            draft.write_bytes(source.read_bytes())
    wagons = sum(len(consist.wagons) for consist in read.consists)
    warnings = list(read.warnings)
    return {"title": read.brief.title, "station": read.station.name, "wagons": wagons, "warnings": warnings}


def automatic_for(recording: "Recording", progress: Progress = silent) -> "Recording":
    """Hump a recording's trains with nothing done by hand. A lesson keeps its brief."""
    from gorka.recording.brief import Brief, brief_of, with_brief
    from gorka.sim.hump.run import again

    brief = replace(brief_of(recording), title=recording.title)
    if brief.watch:  # at the desk the task is the usual one, to couple gently
        return with_brief(again(recording, {"aims_ms": {}}, progress=progress), Brief(brief.title))
    return with_brief(again(recording, progress=progress), brief)


def ways_for(
    recording: "Recording", progress: Progress = silent
) -> "tuple[BreakUpTrial, BreakUpTrial] | None":
    """Break a lesson's train up over the hump and by kicks, if it asks for that."""
    from gorka.recording.brief import brief_of

    if not brief_of(recording).kicks:
        return None
    from gorka.formats.scenario.processes import technology
    from gorka.formats.scenario.spec import ScenarioSpec
    from gorka.studies.hump_or_kicks import two_ways

    return two_ways(recording, technology(ScenarioSpec(station="-", hours=1))[0], progress)


@all_or_none()
def debrief_lesson(
    source: File,
    *,
    output: File | None = None,
    pdf: File | None = None,
    encoding: str | None = None,
    force: bool = False,
    progress: Progress = silent,
) -> Result:
    """Judge a saved attempt; or for a lesson, what comes of leaving the desk as it is at the start."""
    from gorka.analysis.humping.debrief import debrief
    from gorka.analysis.humping.worked import Worker
    from gorka.formats.files.recording_database import is_sqlite
    from gorka.formats.lesson_file import load_lesson
    from gorka.formats.recording_file import read_recording, write_recording
    from gorka.recording.actions import actions_of
    from gorka.recording.recording import Recording
    from gorka.reports import debrief as words
    from gorka.sim.hump.attempt import Attempt

    found = read_recording(source) if is_sqlite(Path(source)) else load_lesson(source, encoding)
    reserve((output, RECORDING), (pdf, DEBRIEF), force=force)
    with blaming(source):
        if isinstance(found, Recording):
            reference, actions = automatic_for(found, progress), actions_of(found)
        else:
            reference, actions = found.automatic(progress), found.brief.first_actions
        ways = ways_for(reference, progress)
    attempt = Attempt(reference, actions)
    attempt.reach(math.inf)
    judged = debrief(attempt.recording, reference)
    if output:
        write_recording(attempt.recording, Path(output))
    if pdf:
        from gorka.reports.pdf import write_pdf

        write_pdf(words.debrief_report(judged, ways), Path(pdf))
    tables = [words.comparison(judged), *([words.ways_table(ways)] if ways else [])]
    return {
        "title": reference.title,
        "passed": judged.passed,
        "pass_mark": judged.pass_mark,
        "verdict": f"{words.verdict(judged)}. {words.terms(judged)}",
        "attempt": asdict(judged.own),
        "automatic": asdict(judged.automatic),
        "mistakes": [
            {"time_s": round(m.event.time_s, 2), "kind": m.kind.value, "text": words.what_happened(m)}
            for m in judged.mistakes
        ],
        "worked": {
            control.value: {
                worker.value: [cut + 1 for cut, each in cuts.items() if each.worker is worker]
                for worker in Worker
            }
            for control, cuts in judged.worked.items()
        },
        "tables": [[table.columns, *table.rows] for table in tables],
        "digest": attempt.recording.summary["digest"],
    }
