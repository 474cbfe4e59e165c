"""A long train on the open line."""

from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from gorka._api._arguments import File, Result, check_range
from gorka._api._reporting import check_outputs
from gorka._progress import Progress, silent

if TYPE_CHECKING:
    from gorka.record._trip import Trip


def train(
    case: File,
    *,
    line: File | None = None,
    running_min: float | None = None,
    pdf: File | None = None,
    picture: File | None = None,
    tables: File | None = None,
    progress: Progress = silent,
) -> Result:
    """Run a long train's case, and return its speeds and the forces in its couplers."""
    check_outputs((case, line or case), (pdf, ".pdf"), (picture, ".png .svg"), (tables, ".xlsx /"))
    trip = trip_in(case, line, running_min, progress)

    from gorka.analysis._trip_summary import summary

    if pdf or picture:
        from gorka.formats._trains._report import write_picture, write_report

        for file, write in ((pdf, write_report), (picture, write_picture)):
            if file:
                write(trip, Path(file))
    if tables:
        from gorka.formats._trains._results import write_tables

        write_tables(trip, Path(tables))
    return {"name": trip.case.name} | summary(trip)


def trip_in(
    case: File, line: File | None = None, running_min: float | None = None, progress: Progress = silent
) -> "Trip":
    if running_min is not None:
        check_range("the running time", running_min, 0.1, 2880, "min")

    from gorka.formats._trains._case_file import read_case
    from gorka.operations._driving._trips import run_trip
    from gorka.record._trip import Timed

    read = read_case(case, line)
    return run_trip(replace(read, driving=Timed(60 * running_min)) if running_min else read, progress)
