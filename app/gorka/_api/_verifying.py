"""The model against observation, and its figures fitted to that."""

import math
from collections.abc import Mapping, Sequence
from pathlib import Path

from gorka._api._arguments import File, Result, check_range, check_weather
from gorka._api._planning import scenario_in
from gorka._api._reporting import check_reports, reported
from gorka._api._shifts import shift_in
from gorka._errors import InputError
from gorka._progress import Progress, silent

Samples = Mapping[str, Sequence[float]]
_AGREES_PCT = 10.0


def verify(
    observed: File,
    modelled: File | None = None,
    *,
    from_s: float | None = None,
    to_s: float | None = None,
    train: str | None = None,
    pdf: File | None = None,
    tables: File | None = None,
    progress: Progress = silent,
) -> Result:
    """Test observations against a table or a recording. A shift alone tests the norm-timed moves."""
    from gorka.formats._analyst._check_report import verification_report

    check_reports((observed, modelled or observed), pdf, tables)
    span_s = from_s or 0.0, math.inf if to_s is None else to_s
    check_range("the start", span_s[0], 0, span_s[1], "s")
    result = (
        _against(Path(observed), Path(modelled), span_s, train) if modelled else _engines(observed, progress)
    )
    return reported(result, verification_report, pdf, tables)


def _against(observed: Path, modelled: Path, span_s: tuple[float, float], train: str | None) -> Result:
    from gorka.formats._analyst._observed import headings, read_observations, read_samples
    from gorka.formats._recording_file import is_sqlite, read_recording

    if not is_sqlite(modelled):
        return _tested(read_samples(observed), read_samples(modelled), observed)
    from gorka.analysis._stages import dwells_min, stages_of
    from gorka.analysis._verifying._observations import connected, judged
    from gorka.formats._clock_times import Start

    recording = read_recording(modelled)
    if not {"check", "проверка"} & {name.casefold() for name in headings(observed)}:
        shift_in(recording, modelled)
        return _tested(read_samples(observed), dwells_min(stages_of(recording), *span_s), observed)
    if train and not (subjects := connected(recording, train)):
        raise InputError(f"there is no train '{train}'", "Name one that the recording has", modelled)
    start = Start(recording.shift.scenario.clock_s if recording.shift else 0.0)
    checks = judged(recording, read_observations(observed, start), span_s, subjects if train else None)
    warnings = [] if checks else ["No observation lies within the window."]
    return {
        "checks": checks,
        "agrees": all(each["agrees"] for each in checks) if checks else None,
        "warnings": warnings,
    }


def _tested(observed: Samples, modelled: Samples, file: File) -> Result:
    from gorka.analysis._verifying._u_test import u_test
    from gorka.formats._spelling import fold

    others = {fold(name): values for name, values in modelled.items()}
    columns = {
        name: u_test(values, others[fold(name)]) for name, values in observed.items() if fold(name) in others
    }
    if not columns:
        remedy = f"Name its columns as the modelled ones: {', '.join(modelled)[:300]}"
        raise InputError("the two tables have no column of numbers in common", remedy, file)
    shared = set(map(fold, columns))
    warnings = [
        f"Column '{name}' is in only one of the two."
        for name in (*observed, *modelled)
        if fold(name) not in shared
    ]
    warnings += [
        f"The samples of '{name}' are too small for the test."
        for name, own in columns.items()
        if own["too_small"]
    ]
    return {"columns": columns, "warnings": warnings}


def _engines(source: File, progress: Progress) -> Result:
    from gorka.analysis._stages import dwells_min, stages_of, wagon_dwell_min
    from gorka.formats._recording_file import is_sqlite, read_recording
    from gorka.operations._fitting import Fitting
    from gorka.operations._shift_run import run_by_norms, run_shift

    if Path(source).suffix.lower() in (".csv", ".tsv", ".xlsx"):
        raise InputError(
            "there is nothing to test this table against", "Give a modelled table or a recording too", source
        )
    station, scenario, _ = scenario_in(source)
    physical = read_recording(source) if is_sqlite(Path(source)) else run_shift(station, scenario, progress)
    runs = physical, run_by_norms(Fitting(station, scenario))
    physics_min, norms_min = (wagon_dwell_min(run, 0.0, scenario.duration_s) for run in runs)
    if not (physics_min and norms_min):
        raise InputError("no wagon comes or goes in this shift", "Give one with trains", source)
    off_pct = 100 * (norms_min / physics_min - 1)
    dwell = {
        "physics": round(physics_min, 1),
        "norms": round(norms_min, 1),
        "difference_pct": round(off_pct, 1),
    }
    found = _tested(dwells_min(stages_of(runs[0])), dwells_min(stages_of(runs[1])), source)
    return found | {"wagon_dwell_min": dwell, "agrees": abs(off_pct) <= _AGREES_PCT}


def fit(
    observed: File,
    *,
    profile: File | None = None,
    drag_m2: float = 0.0,
    temperature_c: float = 15.0,
    wind_ms: float = 0.0,
    pdf: File | None = None,
    tables: File | None = None,
) -> Result:
    """Fit norms to a table of operation times. With a `profile`, fit the resistance to a table of rolls."""
    from gorka.analysis._verifying._fits import fitted_norm, fitted_resistance, resistances
    from gorka.formats._analyst._check_report import fit_report
    from gorka.formats._analyst._observed import Rolled, read_rolls, read_times

    check_reports((observed, profile or observed), pdf, tables)
    if not profile:
        norms = {name: fitted_norm(*own) for name, own in read_times(Path(observed)).items()}
        warnings = [
            f"The sample of '{name}' is too small for more than a mean."
            for name, own in norms.items()
            if own["too_small"]
        ]
        return reported({"norms": norms, "warnings": warnings}, fit_report, pdf, tables)
    from gorka.analysis._roll import roll
    from gorka.formats._profile_file import read_profile
    from gorka.physics._resistance import Weather

    check_range("the drag area", drag_m2, 0, 200, "m²")
    check_weather(temperature_c, wind_ms)
    grades, weather = read_profile(Path(profile)), Weather(temperature_c, (-wind_ms, 0.0))

    def fitted(seen: Rolled) -> float | None:
        def too_far(n_per_kn: float) -> float:
            """Its energy at the place; or, if it stops before, how far before."""
            made = roll(
                grades, seen.mass_kg, n_per_kn / 1e3, seen.start_ms, drag_m2, weather, [seen.distance_m]
            )
            there = made.points[0][1] ** 2 if made.points else ((made.stop_m or 0.0) - seen.distance_m) / 100
            return there - seen.end_ms**2

        return fitted_resistance(too_far)

    rolls = [
        {"line": e.line, "mass_t": e.mass_kg / 1e3, "resistance_n_per_kn": fitted(e)}
        for e in read_rolls(Path(observed))
    ]
    mean = resistances([each["resistance_n_per_kn"] for each in rolls])
    warnings = [
        f"No resistance explains the roll on line {e['line']}."
        for e in rolls
        if e["resistance_n_per_kn"] is None
    ]
    warnings += ["The sample of rolls is too small to trust its mean."] * mean["too_small"]
    return reported(
        {"resistance_n_per_kn": mean, "rolls": rolls, "warnings": warnings}, fit_report, pdf, tables
    )
