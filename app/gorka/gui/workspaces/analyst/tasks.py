"""What the analyst's jobs do in their child process, beside the functions of the API."""

from pathlib import Path
from typing import Any

import gorka
from gorka.formats.files.output import only_output
from gorka.formats.files.output_kinds import OutputKind
from gorka.gui.jobs.tasks import Made, read_to_show
from gorka.progress import Progress
from gorka.reports.model import Report


def play_plan(source: str, output: Path, progress: Progress, **options: Any) -> Made:
    result = gorka.plan(source, play=output, progress=progress, **options)
    return read_to_show([str(output)], progress)[0], result


def replay(source: str, number: int, output: Path, progress: Progress, **options: Any) -> Made:
    summary = gorka.replay_replication(source, number, output, progress=progress, **options)
    return read_to_show([str(output)], progress)[0], summary


def fit(observed: str, progress: Progress, **options: Any) -> dict[str, Any]:
    return gorka.fit(observed, **options)


def look_into(study: str, progress: Progress) -> tuple[int, str]:
    """Return a study's replications, and its scenario."""
    from gorka.formats.studies.study_file import read_study

    read, scenario = read_study(study)
    return read.replications, str(scenario)


def write(form: str, kind: OutputKind, report: Report, output: Path, progress: Progress) -> None:
    from gorka.reports.pdf import write_pdf
    from gorka.reports.spreadsheets import write_tables

    with only_output(output, kind):
        write_pdf(report, output) if form == "pdf" else write_tables(report.tables(), output)
