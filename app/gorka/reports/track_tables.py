"""What a run did to the track, as tables for a spreadsheet."""

import math
from pathlib import Path

import numpy as np

from gorka.formats.files.output import whole_file
from gorka.language import localize
from gorka.recording.recording import Recording
from gorka.reports.model import ReportTable
from gorka.reports.spreadsheets import write_csv, write_tables
from gorka.trackstress.results import StressResults

_DECIMALS = 4


def write_points(recording: Recording, results: StressResults, path: Path) -> int:
    """Write the control points. A workbook also gets the findings, the limits, and hump against kicks."""
    points = _points(results)
    if path.suffix.lower() == ".csv":
        with whole_file(path) as draft:
            write_csv(points, draft)
    else:
        write_tables([points, _findings(recording, results), _limits(results), _break_ups(results)], path)
    return len(points.rows)


def _points(results: StressResults) -> ReportTable:
    assessment, forecast, bed = results.assessment, results.forecast, results.assessment.bed
    points, tables = bed.points, bed.tables
    builds = [bed.builds[index] for index in points.build]
    rows, edges = bed.station.geometry.cell(points.edge, points.offset_m)[0], tables.edges[points.edge]
    cell_m = edges["length_m"] / edges["cells"]
    sense = np.sign(bed.chainage.metres(points.edge, points.offset_m + 1) - points.metres)
    first, last = edges["first"], edges["first"] + edges["cells"]
    before, here, after = (tables.cells["z_m"][np.clip(rows + step, first, last)] for step in (-1, 0, 1))
    bend = np.where(rows > first, (before - 2 * here + after) / cell_m**2, 0.0)
    days = forecast.first_days()
    columns: dict[str, list[str | float | None]] = {
        "point": list(points.names),
        "track": list(points.tracks),
        "metres": _figures(points.metres, 1),
        "kind": [place.kind for place in points.locations],
        "of": [place.owner for place in points.locations],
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
    return ReportTable("control_points", tuple(columns), list(zip(*columns.values(), strict=True)))


def _figures(values: np.ndarray, decimals: int) -> list[str | float | None]:
    return [value + 0.0 if math.isfinite(value) else None for value in values.round(decimals).tolist()]


def _radii(curvature: np.ndarray) -> list[str | float | None]:
    """What is straighter than a radius of 50 km is left empty."""
    return [round(1 / each) if each > 2e-5 else None for each in np.abs(curvature).tolist()]


def _findings(recording: Recording, results: StressResults) -> ReportTable:
    names = results.assessment.bed.points.names
    columns = "t_s", "verdict", "what", "point", "value", "limit", "vehicle", "like_points", "days", "text"
    rows = [
        (
            *(round(each.time_s, 2), each.verdict.value, each.key, names[each.point], round(each.value, 3)),
            *(each.limit, recording.vehicles[each.vehicle].number, each.others),
            *(each.days and round(each.days, 1), localize(each.text(recording, results.assessment))),
        )
        for each in results.findings
    ]
    return ReportTable("findings", columns, rows)


def _limits(results: StressResults) -> ReportTable:
    rows = {
        (key, limit.value, limit.source or "default, unverified")
        for build in results.assessment.bed.builds
        for key, limit in build.limits.items()
    }
    return ReportTable("limits", ("what", "limit", "source"), sorted(rows))


def _break_ups(results: StressResults) -> ReportTable:
    rows = [
        (method, found["wagons"], part, key, round(value, _DECIMALS))
        for method, found in results.break_ups.items()
        for part in ("peak", "per_100_wagons")
        for key, value in found[part].items()
    ]
    return ReportTable("break_ups", ("method", "wagons", "figure", "what", "value"), rows)
