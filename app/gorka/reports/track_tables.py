"""What a run did to the track, as tables for a spreadsheet."""

import math
from pathlib import Path

import numpy as np

from gorka.model.errors import InputError
from gorka.model.messages import Message
from gorka.recording.recording import Recording
from gorka.reports.table_output import OutputTable, write_table, write_workbook
from gorka.trackstress.results import StressResults

_DECIMALS = 4


def check_points_file(path: Path) -> None:
    if path.suffix.lower() not in (".csv", ".xlsx"):
        raise InputError(
            Message("control points cannot be written to this kind of file"),
            Message("End the name with .csv or .xlsx"),
            path,
        )


def write_points(recording: Recording, survey: StressResults, path: Path) -> int:
    """Write the control points. A workbook also gets the findings, the limits, and hump against kicks."""
    check_points_file(path)
    points = _points(survey)
    if path.suffix.lower() == ".csv":
        write_table(points, path)
    else:
        others = {
            "findings": _findings(recording, survey),
            "limits": _limits(survey),
            "break_ups": _break_ups(survey),
        }
        write_workbook({"control_points": points, **others}, path)
    return len(points.rows)


def _points(survey: StressResults) -> OutputTable:
    assessment, forecast, bed = survey.assessment, survey.forecast, survey.assessment.bed
    points, tables = bed.points, bed.tables
    builds, rows = (
        [bed.builds[index] for index in points.build],
        bed.station.geometry.cell(points.edge, points.offset_m)[0],
    )
    cell_m = (tables.edges["length_m"] / tables.edges["cells"])[points.edge]
    sense = np.sign(bed.chainage.metres(points.edge, points.offset_m + 1) - points.metres)
    first, last = (
        tables.edges["first"][points.edge],
        (tables.edges["first"] + tables.edges["cells"])[points.edge],
    )
    before, here, after = (tables.cells["z_m"][np.clip(rows + step, first, last)] for step in (-1, 0, 1))
    bend = np.where(rows > first, (before - 2 * here + after) / cell_m**2, 0.0)
    days = forecast.first_days()
    columns: dict[str, list[str | float | None]] = {
        "point": list(points.names),
        "track": list(points.tracks),
        "metres": _figures(points.metres, 1),
        "kind": [site.kind for site in points.sites],
        "of": [site.owner for site in points.sites],
        **{key: _figures(points.xyz_m[:, axis], 2) for axis, key in enumerate(("x_m", "y_m", "z_m"))},
        "plan_radius_m": _radii(tables.cells["curvature"][rows]),
        "profile_radius_m": _radii(bend),
        "gradient_permille": _figures(1e3 * sense * (here - after) / cell_m, 1),
        **{
            key: [getattr(build, key) for build in builds]
            for key in ("rail", "sleeper", "ballast", "subgrade")
        },
        "modulus_mpa": [round(build.modulus_pa / 1e6, 1) for build in builds],
        **{key: _figures(value, _DECIMALS) for key, value in assessment.laws.values(assessment.end).items()},
        "first_limit": [
            forecast.first_limit(at) if days[at] < math.inf else None for at in range(len(points))
        ],
        "days_to_limit": _figures(days, 1),
    }
    return OutputTable(tuple(columns), list(zip(*columns.values(), strict=True)))


def _figures(values: np.ndarray, decimals: int) -> list[str | float | None]:
    return [value + 0.0 if math.isfinite(value) else None for value in values.round(decimals).tolist()]


def _radii(curvature: np.ndarray) -> list[str | float | None]:
    """What is straighter than a radius of 50 km is left empty."""
    return [round(1 / each) if each > 2e-5 else None for each in np.abs(curvature).tolist()]


def _findings(recording: Recording, survey: StressResults) -> OutputTable:
    names = survey.assessment.bed.points.names
    columns = "t_s", "verdict", "what", "point", "value", "limit", "vehicle", "like_points", "days", "text"
    return OutputTable(
        columns,
        [
            (
                *(
                    round(each.time_s, 2),
                    each.verdict.value,
                    each.key,
                    names[each.point],
                    round(each.value, 3),
                    each.limit,
                ),
                *(recording.vehicles[each.vehicle].number, each.others, each.days and round(each.days, 1)),
                each.text(recording, survey.assessment),
            )
            for each in survey.findings
        ],
    )


def _limits(survey: StressResults) -> OutputTable:
    rows = {
        (key, limit.value, limit.source or Message("default, unverified"))
        for build in survey.assessment.bed.builds
        for key, limit in build.limits.items()
    }
    return OutputTable(("what", "limit", "source"), sorted(rows))


def _break_ups(survey: StressResults) -> OutputTable:
    return OutputTable(
        ("method", "wagons", "figure", "what", "value"),
        [
            (method, found["wagons"], part, key, round(value, _DECIMALS))
            for method, found in survey.break_ups.items()
            for part in ("peak", "per_100_wagons")
            for key, value in found[part].items()
        ],
    )
