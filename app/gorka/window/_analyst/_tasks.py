"""What the analyst's jobs do in their child process, beside the functions of the API."""

from pathlib import Path
from typing import Any

from gorka import _api
from gorka._progress import Progress
from gorka.formats._analyst._report import Report
from gorka.formats._output import only_output
from gorka.formats._output_kinds import Kind
from gorka.window._tasks import Made, read_to_show


def play_plan(source: str, output: Path, progress: Progress, **options: Any) -> Made:
    result = _api.plan(source, play=output, progress=progress, **options)
    return read_to_show([str(output)], progress)[0], result


def replay(source: str, number: int, output: Path, progress: Progress, **options: Any) -> Made:
    summary = _api.replay_replication(source, number, output, progress=progress, **options)
    return read_to_show([str(output)], progress)[0], summary


def fit(observed: str, progress: Progress, **options: Any) -> dict[str, Any]:
    return _api.fit(observed, **options)


def look_into(study: str, progress: Progress) -> tuple[int, str]:
    """Return a study's replications, and its scenario."""
    from gorka.formats._analyst._study_file import read_study

    read, scenario = read_study(study)
    return read.replications, str(scenario)


def write(form: str, kind: Kind, report: Report, output: Path, progress: Progress) -> None:
    from gorka.formats._analyst._writing import write_pdf, write_tables

    with only_output(output, kind):
        (write_pdf if form == "pdf" else write_tables)(report, output)
