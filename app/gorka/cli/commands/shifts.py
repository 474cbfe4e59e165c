"""The commands that write, run and compare shifts. docs/commands.md documents them."""

from pathlib import Path
from typing import Annotated

import typer
from typer import Argument, Option

from gorka import api
from gorka.cli import report, shift_report
from gorka.cli.commands.trackstress import worn
from gorka.cli.options import AsJson, Encoding, Force, Mode, Run, RunOutput, Seed, StationName
from gorka.cli.progress import progress_bar
from gorka.model.errors import RunError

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
    result = api.traffic(station, output, trains=trains, hours=hours, seed=seed, force=force)
    report.show(result, as_json, shift_report.traffic)


@shifts.command("run")
def _run(
    scenario: Annotated[str, Argument(metavar="SCENARIO", help="A file, or the name of a bundled scenario.")],
    output: RunOutput,
    mode: Mode = "v",
    seed: Annotated[int | None, Option(metavar="N", help="Instead of the scenario's own.")] = None,
    encoding: Encoding = None,
    force: Force = False,
    as_json: AsJson = False,
) -> None:
    """Run a shift, and record it."""
    with progress_bar() as progress:
        result = api.run(
            scenario, output, mode=mode, seed=seed, encoding=encoding, force=force, progress=progress
        )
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
        result = api.branch(run, orders, output, force=force, progress=progress)
    _finish(result, output, as_json)


@shifts.command("compare")
def _compare(
    run: Run,
    other: Annotated[Path, Argument(metavar="RUN2", help="Another recording.", readable=False)],
    as_json: AsJson = False,
) -> None:
    """Set the indicators of two recorded shifts side by side."""
    report.show(api.compare(run, other), as_json, shift_report.comparison)


def _finish(result: api.Result, output: str, as_json: bool) -> None:
    report.show(result, as_json, shift_report.shift)
    if "track" in result and not as_json:
        report.show(result["track"], as_json, worn)
    if result["stuck"]:
        raise RunError(f"{' '.join(result['stuck'])} {output} shows the run up to then.")
