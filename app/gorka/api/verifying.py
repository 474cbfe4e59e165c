"""The model against observation, and its figures fitted to that."""

import math
from pathlib import Path
from typing import TYPE_CHECKING

from gorka.api.arguments import File, Result, check_range, check_weather
from gorka.api.planning import scenario_in
from gorka.api.reporting import reported, reserve_report
from gorka.api.shifts import shift_in
from gorka.formats.files.output import all_or_none
from gorka.formats.files.output_kinds import FIT, VERIFICATION
from gorka.model.errors import InputError
from gorka.model.messages import Message
from gorka.progress import Progress, silent

if TYPE_CHECKING:
    from gorka.formats.studies.samples import Samples
    from gorka.model.scenario import Scenario
    from gorka.model.track.station import Station

_WHOLE = 0.0, math.inf


@all_or_none()
def verify(
    observed: File,
    modelled: File | None = None,
    *,
    from_s: float | None = None,
    to_s: float | None = None,
    train: str | None = None,
    pdf: File | None = None,
    tables: File | None = None,
    encoding: str | None = None,
    force: bool = False,
    progress: Progress = silent,
) -> Result:
    """Test observations against a table or a recording. A shift alone tests the norm-timed moves."""
    from gorka.formats.tables.sheets import TABLE_SUFFIXES
    from gorka.reports.studies.verification import verification_report

    span_s = from_s or 0.0, math.inf if to_s is None else to_s
    check_range(Message("the start"), span_s[0], 0, span_s[1], Message("s"))
    if modelled:  # comparing is quick, so the outputs are reserved after it
        result = _against(Path(observed), Path(modelled), span_s, train, encoding)
        reserve_report(VERIFICATION, pdf, tables, force)
    else:
        if Path(observed).suffix.lower() in TABLE_SUFFIXES:
            problem = Message("there is nothing to test this table against")
            raise InputError(problem, Message("Give a modelled table or a recording too"), observed)
        station, scenario, warnings = scenario_in(observed, encoding=encoding)
        reserve_report(VERIFICATION, pdf, tables, force)
        result = _norms_against_physics(observed, station, scenario, span_s, progress)
        result["warnings"][:0] = warnings
    if train and "checks" not in result:
        result["warnings"].append(
            Message("A train is chosen only for a table of checks, so all trains count here.")
        )
    return reported(result, verification_report, pdf, tables)


def _against(
    observed: Path, modelled: Path, span_s: tuple[float, float], train: str | None, encoding: str | None
) -> Result:
    from gorka.formats.files.recording_database import is_sqlite
    from gorka.formats.recording_file import read_recording
    from gorka.formats.studies.observed import read_observations
    from gorka.formats.studies.samples import Samples, headings, read_samples

    if not is_sqlite(modelled):
        found = _tested(read_samples(observed, encoding), read_samples(modelled, encoding), observed)
        if span_s != _WHOLE:
            found["warnings"].append(
                Message("A window of time applies only to a run, so all rows count here.")
            )
        return found
    from gorka.analysis.shift.stages import dwells_min, stages_of
    from gorka.formats.times.clock_times import Start
    from gorka.studies.verification.observations import connected, judged, verdict

    recording = read_recording(modelled)
    if not {"check", "проверка"} & {name.casefold() for name in headings(observed, encoding)}:
        shift_in(recording, modelled)
        return _tested(
            read_samples(observed, encoding), Samples(dwells_min(stages_of(recording), *span_s)), observed
        )
    if train and not (subjects := connected(recording, train)):
        raise InputError(
            Message("there is no train '{}'", train), Message("Name one that the recording has"), modelled
        )
    start = Start.of(recording.shift.scenario) if recording.shift else Start(0.0)
    observations, warnings = read_observations(observed, start, encoding)
    checks = judged(recording, observations, span_s, subjects if train else None)
    warnings += [] if checks else [Message("No observation lies within the window.")]
    if unjudged := sum(each["agrees"] is None for each in checks):
        warnings.append(Message("Observations that the run can say nothing about: {}.", unjudged))
    return {"checks": checks, "agrees": verdict(checks), "warnings": warnings}


def _tested(observed: "Samples", modelled: "Samples", file: File) -> Result:
    from gorka.formats.files.spelling import fold
    from gorka.formats.studies.identifiers import numbers_rows
    from gorka.reports.studies.study import MEASURES
    from gorka.studies.verification.statistics import u_test

    others = {fold(name): values for name, values in modelled.columns.items()}
    pairs = {
        name: (own, others[fold(name)]) for name, own in observed.columns.items() if fold(name) in others
    }
    of_rows = [name for name, pair in pairs.items() if numbers_rows(name, *pair)]
    left_out = {fold(name): name for name in (*modelled.identifiers, *observed.identifiers, *of_rows)}
    columns = {name: u_test(*pair) for name, pair in pairs.items() if name not in of_rows}
    if not columns:
        problem = Message("the two tables have no column of numbers in common")
        if left_out:
            problem = Message("{}, identifiers aside ({})", problem, ", ".join(left_out.values())[:300])
        names = ", ".join(name for name in modelled.columns if name not in of_rows)[:300]
        remedy = (
            Message("Name its columns as the modelled ones: {}", names)
            if names
            else Message("Give both a measured quantity")
        )
        raise InputError(problem, remedy, file)
    warnings = list(dict.fromkeys((*observed.warnings, *modelled.warnings)))
    warnings += [
        Message(
            "Column '{}' is left out as an identifier. If it is a measure, end its heading with a unit.", name
        )
        for name in left_out.values()
    ]
    warnings += [
        Message("Column '{}' is in only one of the two.", MEASURES.get(name, name))
        for name in (*observed.columns, *modelled.columns)
        if fold(name) not in {*map(fold, columns), *left_out}
    ]
    warnings += [
        Message("The samples of '{}' are too small for the test.", MEASURES.get(name, name))
        for name, own in columns.items()
        if own["too_small"]
    ]
    return {"columns": columns, "identifiers": list(left_out.values()), "warnings": warnings}


def _norms_against_physics(
    source: File, station: "Station", scenario: "Scenario", span_s: tuple[float, float], progress: Progress
) -> Result:
    from gorka.analysis.shift.stages import dwells_min, stages_of
    from gorka.formats.files.recording_database import is_sqlite
    from gorka.formats.recording_file import read_recording
    from gorka.formats.studies.samples import Samples
    from gorka.sim.simulation import run_by_norms, run_shift
    from gorka.sim.yard.eligibility import TrackEligibility
    from gorka.studies.verification.norms_and_physics import dwells_compared

    physics = read_recording(source) if is_sqlite(Path(source)) else run_shift(station, scenario, progress)
    norms = run_by_norms(TrackEligibility(station, scenario))
    one, other = (Samples(dwells_min(stages_of(run), *span_s)) for run in (physics, norms))
    tested, dwell = _tested(one, other, source), dwells_compared(physics, norms, *span_s)
    return tested | dwell | {"warnings": dwell["warnings"] + tested["warnings"]}


@all_or_none()
def fit(
    observed: File,
    *,
    profile: File | None = None,
    drag_m2: float = 0.0,
    temperature_c: float = 15.0,
    wind_ms: float = 0.0,
    pdf: File | None = None,
    tables: File | None = None,
    encoding: str | None = None,
    force: bool = False,
) -> Result:
    """Fit norms to a table of operation times. With a `profile`, fit the resistance to a table of rolls."""
    from gorka.formats.studies.observed import ObservedRoll, read_rolls, read_times
    from gorka.reports.studies.verification import fit_report
    from gorka.studies.verification.statistics import fitted_norm, fitted_resistance, resistances

    reserve_report(FIT, pdf, tables, force, reads=(observed, profile))
    if not profile:
        times, warnings = read_times(Path(observed), encoding)
        norms = {name: fitted_norm(*own) for name, own in times.items()}
        warnings += [
            Message("The sample of '{}' is too small for more than a mean.", name)
            for name, own in norms.items()
            if own["too_small"]
        ]
        return reported({"norms": norms, "warnings": warnings}, fit_report, pdf, tables)
    from gorka.formats.profile_file import read_profile
    from gorka.physics.resistance import Weather
    from gorka.stations.hump.roll import roll

    check_range(Message("the drag area"), drag_m2, 0, 200, Message("m²"))
    check_weather(temperature_c, wind_ms)
    grades, of_profile = read_profile(Path(profile), encoding)
    rolled, of_rolls = read_rolls(Path(observed), encoding)
    weather = Weather(temperature_c, (-wind_ms, 0.0))

    def fitted(seen: ObservedRoll) -> float | None:
        def too_far(n_per_kn: float) -> float:
            """Its energy at the place; or, if it stops before, how far before."""
            made = roll(
                grades, seen.mass_kg, n_per_kn / 1e3, seen.start_ms, drag_m2, weather, [seen.distance_m]
            )
            there = made.points[0][1] ** 2 if made.points else ((made.stop_m or 0.0) - seen.distance_m) / 100
            return there - seen.end_ms**2

        return fitted_resistance(too_far)

    rolls = [{"line": e.line, "mass_t": e.mass_kg / 1e3, "resistance_n_per_kn": fitted(e)} for e in rolled]
    mean = resistances([each["resistance_n_per_kn"] for each in rolls])
    warnings = [*of_rolls, *of_profile] + [
        Message("No resistance explains the roll on line {}.", e["line"])
        for e in rolls
        if e["resistance_n_per_kn"] is None
    ]
    warnings += [Message("The sample of rolls is too small to trust its mean.")] * mean["too_small"]
    return reported(
        {"resistance_n_per_kn": mean, "rolls": rolls, "warnings": warnings}, fit_report, pdf, tables
    )
