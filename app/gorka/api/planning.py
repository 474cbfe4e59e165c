"""The train formation plan, and the station's capacity."""

from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from gorka.api.arguments import File, Result, check_range, check_seed, check_whole
from gorka.api.reporting import reported, reserve_report
from gorka.api.shifts import shift_in
from gorka.formats.files.output import all_or_none
from gorka.formats.files.output_kinds import CAPACITY, PLAN, RECORDING
from gorka.model.errors import InputError
from gorka.model.messages import Message
from gorka.progress import Progress, silent
from gorka.units import HOUR_S

if TYPE_CHECKING:
    from gorka.model.scenario import Scenario
    from gorka.model.track.station import Station

_INSPECTORS = Message("Technical crew")


def scenario_in(
    source: File, at_s: float | None = None, to_plan: bool = False, encoding: str | None = None
) -> tuple["Station", "Scenario", list[str]]:
    """Return a scenario, or that of a recording, and what its reader warns of."""
    from gorka.formats.files.recording_database import is_sqlite
    from gorka.formats.recording_file import read_recording
    from gorka.formats.scenario.file import read_scenario

    if not is_sqlite(Path(source)):
        if at_s:
            raise InputError(
                Message("a scenario has only its start"), Message("Run it, and give the recording"), source
            )
        read = read_scenario(source, to_plan, encoding)
        return read.station, read.scenario, read.warnings
    from gorka.studies.planning.snapshot import scenario_from

    recording = read_recording(source)
    scenario = shift_in(recording, source).scenario
    check_range(Message("the moment"), at_s or 0, 0, recording.duration_s, Message("s"))
    return recording.station, scenario_from(recording, at_s) if at_s else scenario, []


@all_or_none()
def plan(
    source: File,
    *,
    at_s: float | None = None,
    effort: float = 1.0,
    play: File | None = None,
    pdf: File | None = None,
    tables: File | None = None,
    encoding: str | None = None,
    force: bool = False,
    progress: Progress = silent,
) -> Result:
    """Plan a scenario, or a recording from a moment on. `play` is the file for a run with the physics."""
    from gorka.reports.studies.plan import plan_report
    from gorka.sim.yard.eligibility import TrackEligibility
    from gorka.studies.planning.checker import violations
    from gorka.studies.planning.order import make_plan
    from gorka.studies.planning.tables import plan_tables

    check_range(Message("the effort"), effort, 0.1, 1000)
    station, scenario, warnings = scenario_in(source, at_s, to_plan=True, encoding=encoding)
    reserve_report(PLAN, pdf, tables, force, (play, RECORDING))
    made = make_plan(station, scenario, effort, progress)
    result = plan_tables(made) | {"warnings": warnings}
    useful_m = {berth.name: berth.useful_m for berth in TrackEligibility(station, scenario).layout.berths}
    result["violations"] = violations(result, station, scenario, useful_m)
    if play:
        from gorka.formats.recording_file import write_recording
        from gorka.sim.simulation import run_shift
        from gorka.studies.planning.outcome import outcome

        write_recording(played := run_shift(station, made.to_play, progress), Path(play))
        result["outcome"] = outcome(made.run, played)
    return reported(result, plan_report, pdf, tables)


@all_or_none()
def capacity(
    scenario: File,
    *,
    crews: int | None = None,
    hours: float = 48.0,
    seed: int = 0,
    pdf: File | None = None,
    tables: File | None = None,
    encoding: str | None = None,
    force: bool = False,
    progress: Progress = silent,
) -> Result:
    """Find what the station takes, and what limits it. `crews` are those of the technical inspection."""
    from gorka.model.scenario import Category
    from gorka.reports.studies.capacity import capacity_report
    from gorka.studies.capacity import findings
    from gorka.studies.replications.design import Arrivals, Variant
    from gorka.studies.replications.executor import open_executor

    check_range(Message("the length of each run"), hours, 6, 720, Message("h"))
    check_seed(seed)
    station, read, warnings = scenario_in(scenario, encoding=encoding)
    reserve_report(CAPACITY, pdf, tables, force)
    if all(train.category is Category.PASSENGER for train in read.trains):
        raise InputError(
            Message("this scenario has no freight train"),
            Message("Add some, as a sample of the traffic"),
            scenario,
        )
    if crews is not None:
        check_whole(Message("the number of crews"), crews, 1, 100)
        if _INSPECTORS not in read.crews:
            raise InputError(
                Message("this scenario has no '{}'", _INSPECTORS),
                Message("Set its own crews in its file"),
                scenario,
            )
        read = replace(read, crews=read.crews | {_INSPECTORS: int(crews)})
    with open_executor() as executor:
        found = findings.capacity(
            Variant(read.name, station.spec, read, Arrivals()), HOUR_S * hours, seed, executor, progress
        )
    found["warnings"] = [*warnings, *found["warnings"]]
    result = {"name": read.name, "station": station.name, "hours": hours, "crews": read.crews} | found
    return reported(result, capacity_report, pdf, tables)
