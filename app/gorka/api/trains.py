"""A long train on the open line."""

from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from gorka.api.arguments import File, Result, check_range
from gorka.api.reporting import reserve_report
from gorka.formats.files.output import all_or_none
from gorka.formats.files.output_kinds import TRIP, check_suffix
from gorka.model.messages import Message
from gorka.progress import Progress, silent

if TYPE_CHECKING:
    from gorka.longtrain.trip import TrainCase, Trip


@all_or_none()
def train(
    case: File,
    *,
    line: File | None = None,
    running_min: float | None = None,
    pdf: File | None = None,
    picture: File | None = None,
    tables: File | None = None,
    encoding: str | None = None,
    force: bool = False,
    progress: Progress = silent,
) -> Result:
    """Run a long train's case, and return its speeds and the forces in its couplers."""
    check_suffix(picture, ".png", ".svg")
    read = _case_in(case, line, running_min, encoding)
    reserve_report(TRIP, pdf, tables, force, (picture, TRIP))

    from gorka.longtrain.driving.trips import run_trip
    from gorka.longtrain.summary import summary

    trip = run_trip(read, progress)
    if pdf or picture:
        from gorka.reports.pdf import write_pdf
        from gorka.reports.trip import trip_report, write_picture

        if pdf:
            write_pdf(trip_report(trip), Path(pdf))
        if picture:
            write_picture(trip, Path(picture))
    if tables:
        from gorka.reports.spreadsheets import write_tables
        from gorka.reports.trip_tables import trip_tables

        write_tables(trip_tables(trip), Path(tables))
    return {"name": trip.case.name} | summary(trip)


def trip_in(
    case: File, line: File | None = None, running_min: float | None = None, progress: Progress = silent
) -> "Trip":
    from gorka.longtrain.driving.trips import run_trip

    return run_trip(_case_in(case, line, running_min), progress)


def _case_in(
    case: File, line: File | None, running_min: float | None, encoding: str | None = None
) -> "TrainCase":
    if running_min is not None:
        check_range(Message("the running time"), running_min, 0.1, 2880, Message("min"))

    from gorka.formats.longtrain.case_file import read_case
    from gorka.longtrain.trip import Timed

    read = read_case(case, line, encoding)
    return replace(read, driving=Timed(60 * running_min)) if running_min else read
