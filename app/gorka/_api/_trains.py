"""A long train on the open line."""

from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from gorka._api._arguments import File, Result, check_range
from gorka._api._reporting import check_suffix, reserve_report
from gorka._progress import Progress, silent
from gorka.formats._output import all_or_none
from gorka.formats._output_kinds import TRIP

if TYPE_CHECKING:
    from gorka.record._trip import TrainCase, Trip


@all_or_none()
def train(
    case: File,
    *,
    line: File | None = None,
    running_min: float | None = None,
    pdf: File | None = None,
    picture: File | None = None,
    tables: File | None = None,
    force: bool = False,
    progress: Progress = silent,
) -> Result:
    """Run a long train's case, and return its speeds and the forces in its couplers."""
    check_suffix(picture, ".png", ".svg")
    read = _case_in(case, line, running_min)
    reserve_report(TRIP, pdf, tables, force, (picture, TRIP))

    from gorka.analysis._trip_summary import summary
    from gorka.operations._driving._trips import run_trip

    trip = run_trip(read, progress)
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
    from gorka.operations._driving._trips import run_trip

    return run_trip(_case_in(case, line, running_min), progress)


def _case_in(case: File, line: File | None, running_min: float | None) -> "TrainCase":
    if running_min is not None:
        check_range("the running time", running_min, 0.1, 2880, "min")

    from gorka.formats._trains._case_file import read_case
    from gorka.record._trip import Timed

    read = read_case(case, line)
    return replace(read, driving=Timed(60 * running_min)) if running_min else read
