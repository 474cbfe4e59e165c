"""What the analyst's jobs share: their files of results."""

from collections.abc import Callable, Iterable
from pathlib import Path
from typing import TYPE_CHECKING

from gorka.api.arguments import File, Result
from gorka.formats.files.output import Wanted, reserve
from gorka.formats.files.output_kinds import OutputKind
from gorka.model.errors import InputError
from gorka.model.messages import Message

if TYPE_CHECKING:
    from gorka.reports.model import Report


def check_suffix(file: File | None, *suffixes: str) -> None:
    if file is not None and Path(file).suffix.lower() not in suffixes:
        wanted = Message(" or ").join(suffixes)
        raise InputError(
            Message("this kind of file cannot be written"), Message("End its name with {}", wanted), file
        )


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
    from gorka.reports.writing import write_pdf, write_tables

    for file, write in ((pdf, write_pdf), (tables, write_tables)):
        if file:
            write(report_of(result), Path(file))
    return result
