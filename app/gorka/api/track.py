"""Jobs on the stress in track."""

import math
from collections.abc import Sequence
from difflib import get_close_matches
from pathlib import Path
from typing import TYPE_CHECKING

from gorka.api.arguments import File, Result, check_range
from gorka.formats.files.output import all_or_none, reserve
from gorka.formats.files.output_kinds import FIELD, POINTS, TRACK_STATE, check_suffix
from gorka.model.errors import InputError
from gorka.model.messages import Message, joined
from gorka.progress import Progress, silent

if TYPE_CHECKING:
    from gorka.recording.recording import Recording
    from gorka.trackstress.results import StressResults

_MOST_WHEELS = 1000
_LISTED = 20


def stress(
    wheels: Sequence[tuple[float, float]],
    *,
    modulus_mpa: float,
    inertia_cm4: float,
    section_cm3: float,
    young_gpa: float = 210.0,
    wheel_radius_mm: float = 475.0,
    crown_radius_mm: float = 500.0,
) -> Result:
    """Return the largest response of one rail to wheels at rest. Each is a place in m and a load in kN."""
    import numpy as np

    check_range(Message("the number of wheels"), len(wheels), 1, _MOST_WHEELS)
    for place_m, load_kn in wheels:
        check_range(Message("a wheel's place"), place_m, -1e6, 1e6, Message("m"))
        check_range(Message("a wheel's load"), load_kn, 0, 2000, Message("kN"))
    check_range(Message("the track modulus"), modulus_mpa, 0.5, 1000, Message("MPa"))
    check_range(Message("the moment of inertia"), inertia_cm4, 10, 100_000, Message("cm⁴"))
    check_range(Message("the section modulus"), section_cm3, 1, 10_000, Message("cm³"))
    check_range(Message("Young's modulus"), young_gpa, 10, 500, Message("GPa"))
    check_range(Message("the wheel's radius"), wheel_radius_mm, 50, 2000, Message("mm"))
    check_range(Message("the crown's radius"), crown_radius_mm, 10, 5000, Message("mm"))

    from gorka.trackstress.bed import largest_bending
    from gorka.trackstress.mechanics.hertz import wheel_on_rail

    places_m, loads_n = np.array(wheels, float).T.copy() * [[1], [1e3]]
    bending_nm2 = 10 * young_gpa * inertia_cm4
    deflection_m, moment_nm = largest_bending(places_m, loads_n, 1e6 * modulus_mpa, bending_nm2)
    patch = wheel_on_rail(float(loads_n.max()), wheel_radius_mm / 1e3, crown_radius_mm / 1e3, 1e9 * young_gpa)
    return {
        "deflection_mm": 1e3 * deflection_m,
        "moment_knm": moment_nm / 1e3,
        "rail_stress_mpa": moment_nm / section_cm3,
        "contact_pressure_mpa": patch.peak_pa / 1e6,
    }


@all_or_none()
def track_wear(
    recording_file: File,
    *,
    months: float = 12.0,
    runs_a_day: float | None = None,
    state: File | None = None,
    save_state: File | None = None,
    points: File | None = None,
    field: File | None = None,
    at_s: float | None = None,
    point: str | None = None,
    force: bool = False,
    progress: Progress = silent,
) -> Result:
    """Work out what a recorded run does to the track, and project that over months."""
    from gorka.formats.field_file import check_field_file
    from gorka.formats.recording_file import read_recording
    from gorka.formats.track_state_file import load_track_state, save_track_state
    from gorka.reports.track_tables import write_points
    from gorka.trackstress.forecast import usual_runs_a_day
    from gorka.trackstress.results import USUAL_MONTHS, assess_track

    check_range(Message("the forecast's length"), months, 0.1, 600, Message("months"))
    if runs_a_day is not None:
        check_range(Message("the number of runs a day"), runs_a_day, 0.001, 1000)
    if not field and (at_s is not None or point is not None):
        raise InputError(
            Message("a time and a point are given, but no file for the field"),
            Message("Add --field FILE.vts"),
        )
    check_suffix(points or None, ".csv", ".xlsx")
    if field:
        check_field_file(Path(field))
    recording = read_recording(recording_file)
    if at_s is not None:
        check_range(Message("the time"), at_s, 0, recording.duration_s, Message("s"))
    worn, warnings = load_track_state(Path(state), recording.station) if state else (None, [])
    reserve((points, POINTS), (field, FIELD), (save_state, TRACK_STATE), force=force)
    found = assess_track(recording, worn, progress)
    if months != USUAL_MONTHS or runs_a_day is not None:
        found = found.projected(months, runs_a_day or usual_runs_a_day(recording))
    result = summary(recording, found) | {"warnings": warnings}
    if field:
        result["field"] = _write_field(recording, found, Path(field), at_s, point)
    if points:
        result["point_rows"] = write_points(recording, found, Path(points))
    if save_state:
        assessment = found.assessment
        save_track_state(recording.station.name, assessment.laws.saved(assessment.end), Path(save_state))
    return result


def summary(recording: "Recording", results: "StressResults") -> Result:
    assessment, forecast = results.assessment, results.forecast
    names, days = assessment.bed.points.names, forecast.first_days()
    worst = {
        key: {"value": float(value[at]), "point": names[at]}
        | ({"limit": float(assessment.laws.limits[key][at])} if key in assessment.laws.limits else {})
        for key, value in assessment.laws.values(assessment.end).items()
        for at in [int(value.argmin() if key == "condition" else value.argmax())]
    }
    findings = [
        {
            "time_s": each.time_s,
            "verdict": each.verdict.value,
            "what": each.key,
            "point": names[each.point],
            "value": each.value,
            "limit": each.limit,
            "vehicle": recording.vehicles[each.vehicle].number,
            "days": each.days,
            "text": each.text(recording, assessment),
        }
        for each in results.findings
    ]
    first = [
        {"point": names[at], "what": forecast.first_limit(at), "days": float(days[at])}
        for at in forecast.ranked()[:_LISTED]
    ]
    ahead = {"months": forecast.months, "runs_a_day": forecast.runs_a_day, "points": len(forecast.ranked())}
    return {
        "control_points": len(names),
        "worst": worst,
        "findings": findings,
        "forecast": ahead | {"first": first},
        "break_ups": results.break_ups,
    }


def _write_field(
    recording: "Recording", results: "StressResults", path: Path, at_s: float | None, name: str | None
) -> Result:
    from gorka.formats.field_file import write_field
    from gorka.recording.state.motion import Motion
    from gorka.trackstress.ground import ground_at
    from gorka.trackstress.loading import Loading

    assessment, points = results.assessment, results.assessment.bed.points
    if name is not None and name not in points.names:
        own = [each for each in points.names if each.rpartition("+")[0] == name.rpartition("+")[0]]
        like = get_close_matches(name[:60], own or points.names, 3, 0.0)
        raise InputError(
            Message("there is no control point '{}'", name[:60]),
            Message("The nearest are: {}", joined(", ", like)),
        )
    loading = Loading(assessment, Motion(recording))
    chosen = None if name is None else points.names.index(name)
    if at_s is None:
        chosen, at_s = assessment.hardest_pressed(chosen)
    elif chosen is None:
        chosen = loading.hardest_pressed(at_s)
    if chosen is None or math.isnan(at_s):
        raise InputError(
            Message("no wheel loads the track there and then"), Message("Give another point, or another time")
        )
    ground = ground_at(loading, int(points.edge[chosen]), float(points.offset_m[chosen]), at_s)
    return {"point": points.names[chosen], "time_s": at_s, "peak_kpa": write_field(ground, at_s, path) / 1e3}
