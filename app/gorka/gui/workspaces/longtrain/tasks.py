"""The job that writes a trip's report, charts or tables."""

from pathlib import Path

from gorka.formats.files.output import only_output
from gorka.formats.files.output_kinds import TRIP, TRIP_BY_HAND
from gorka.longtrain.trip import Trip
from gorka.progress import Progress


def write(kind: str, trip: Trip, automatic: Trip | None, output: Path, progress: Progress) -> None:
    from gorka.reports.pdf import write_pdf
    from gorka.reports.spreadsheets import write_tables
    from gorka.reports.trip import trip_report, write_picture
    from gorka.reports.trip_tables import trip_tables

    with only_output(output, TRIP_BY_HAND if automatic else TRIP):
        if kind == "pdf":
            write_pdf(trip_report(trip, automatic), output)
        elif kind == "svg":
            write_picture(trip, output)
        else:
            write_tables(trip_tables(trip), output)
