"""What the jobs that make a report share: its PDF and its tables."""

from collections.abc import Callable, Iterable
from pathlib import Path
from typing import TYPE_CHECKING

from gorka.api.arguments import File, Result
from gorka.formats.files.output import Wanted, reserve
from gorka.formats.files.output_kinds import OutputKind, check_suffix

if TYPE_CHECKING:
    from gorka.reports.model import Report


def reserve_report(
    kind: OutputKind,
    pdf: File | None,
    tables: File | None,
    force: bool,
    *others: Wanted,
    reads: Iterable[File | None] = (),
) -> None:
    check_suffix(pdf, ".pdf")
    reserve((pdf, kind), *others, tables=(tables, kind), force=force, reads=reads)


def reported(
    result: Result, report_of: "Callable[[Result], Report]", pdf: File | None, tables: File | None
) -> Result:
    if pdf:
        from gorka.reports.pdf import write_pdf

        write_pdf(report_of(result), Path(pdf))
    if tables:
        from gorka.reports.spreadsheets import write_tables

        write_tables(report_of(result).tables(), Path(tables))
    return result
