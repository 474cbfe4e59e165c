"""The commands that write, run and compare shifts. docs/commands.md documents them."""

from pathlib import Path
from typing import Annotated

import typer
from typer import Argument, Option

from gorka import _api
from gorka._errors import RunError
from gorka.cli import _report, _shift_report
from gorka.cli._options import AsJson, Force, Mode, Run, RunOutput, Seed, StationName
from gorka.cli._progress import progress_bar
from gorka.cli._track_commands import worn

shifts = typer.Typer()


@shifts.command("traffic")
def _traffic(
    station: StationName,
    trains: Annotated[int, Option(metavar="N", help="Arriving trains, of all categories.")],
    hours: Annotated[float, Option(metavar="H", help="The length of the shift.")],
    output: Annotated[str, Option("--output", "-o", metavar="SCENARIO", help="The scenario to write.")],
    seed: Seed = 0,
    force: Force = False,
    as_json: AsJson = False,
) -> None:
    """Write a plausible random shift for a station."""
    result = _api.traffic(station, output, trains=trains, hours=hours, seed=seed, force=force)
    _report.show(result, as_json, _shift_report.traffic)


@shifts.command("run")
def _run(
    scenario: Annotated[str, Argument(metavar="SCENARIO", help="A file, or the name of a bundled scenario.")],
    output: RunOutput,
    mode: Mode = "v",
    seed: Annotated[int | None, Option(metavar="N", help="Instead of the scenario's own.")] = None,
    force: Force = False,
    as_json: AsJson = False,
) -> None:
    """Run a shift, and record it."""
    with progress_bar() as progress:
        result = _api.run(scenario, output, mode=mode, seed=seed, force=force, progress=progress)
    _finish(result, output, as_json)


@shifts.command("branch")
def _branch(
    run: Run,
    orders: Annotated[str, Argument(metavar="ORDERS", help="A YAML file of orders.")],
    output: RunOutput,
    force: Force = False,
    as_json: AsJson = False,
) -> None:
    """Run a recorded shift again, with more orders."""
    with progress_bar() as progress:
        result = _api.branch(run, orders, output, force=force, progress=progress)
    _finish(result, output, as_json)


@shifts.command("compare")
def _compare(
    run: Run,
    other: Annotated[Path, Argument(metavar="RUN2", help="Another recording.", readable=False)],
    as_json: AsJson = False,
) -> None:
    """Set the indicators of two recorded shifts side by side."""
    _report.show(_api.compare(run, other), as_json, _shift_report.comparison)


def _finish(result: _api.Result, output: str, as_json: bool) -> None:
    _report.show(result, as_json, _shift_report.shift)
    if "track" in result and not as_json:
        _report.show(result["track"], as_json, worn)
    if result["stuck"]:
        raise RunError(f"{' '.join(result['stuck'])} {output} shows the run up to then.")
