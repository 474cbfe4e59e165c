"""What the analyst's jobs share: their files of results."""

from collections.abc import Callable, Iterable
from pathlib import Path
from typing import TYPE_CHECKING

from gorka._api._arguments import File, Result
from gorka._errors import InputError
from gorka.formats._output import check_output

if TYPE_CHECKING:
    from gorka.formats._analyst._report import Report


def check_outputs(inputs: Iterable[File], *outputs: tuple[File | None, str]) -> None:
    """Refuse before any long work. Each output comes with its suffixes; "/" allows a folder."""
    for file, suffixes in outputs:
        if not file or ("/" in suffixes and Path(file).is_dir()):
            continue
        if suffixes and (Path(file).suffix.lower() or "/") not in suffixes.split():
            wanted = " or ".join(suffix for suffix in suffixes.split() if suffix != "/")
            raise InputError("this kind of file cannot be written", f"End its name with {wanted}", file)
        check_output(Path(file), *inputs)


def check_reports(inputs: Iterable[File], pdf: File | None, tables: File | None) -> None:
    check_outputs(list(inputs), (pdf, ".pdf"), (tables, ".xlsx /"))


def reported(
    result: Result, report_of: "Callable[[Result], Report]", pdf: File | None, tables: File | None
) -> Result:
    from gorka.formats._analyst._writing import write_pdf, write_tables

    for file, write in ((pdf, write_pdf), (tables, write_tables)):
        if file:
            write(report_of(result), Path(file))
    return result
