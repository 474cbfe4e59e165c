"""The commands that write, run, compare and export shifts. docs/commands.md documents them."""

from pathlib import Path
from typing import Annotated

import typer
from typer import Argument, Context, Option

import gorka
from gorka.api.arguments import Result
from gorka.cli import shift_text
from gorka.cli.commands.trackstress import wear_lines
from gorka.cli.options import AsJson, Encoding, Force, From, Mode, Run, RunOutput, Seed, StationName, To
from gorka.cli.terminal import call, fail_if_stuck, show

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
    result = gorka.traffic(station, output, trains=trains, hours=hours, seed=seed, force=force)
    show(result, as_json, shift_text.traffic)


@shifts.command("run")
def _run(
    context: Context,
    scenario: Annotated[str, Argument(metavar="SCENARIO", help="A file, or the name of a bundled scenario.")],
    output: RunOutput,
    mode: Mode = "v",
    seed: Annotated[int | None, Option(metavar="N", help="Instead of the scenario's own.")] = None,
    encoding: Encoding = None,
    force: Force = False,
    as_json: AsJson = False,
) -> None:
    """Run a shift, and record it."""
    _finish(call(gorka.run, context), output, as_json)


@shifts.command("branch")
def _branch(
    context: Context,
    recording_file: Run,
    orders: Annotated[str, Argument(metavar="ORDERS", help="A YAML file of orders.")],
    output: RunOutput,
    force: Force = False,
    as_json: AsJson = False,
) -> None:
    """Run a recorded shift again, with more orders."""
    _finish(call(gorka.branch, context), output, as_json)


@shifts.command("compare")
def _compare(
    run: Run,
    other: Annotated[Path, Argument(metavar="RUN2", help="Another recording.", readable=False)],
    as_json: AsJson = False,
) -> None:
    """Set the indicators of two recorded shifts side by side."""
    show(gorka.compare(run, other), as_json, shift_text.comparison)


@shifts.command("export")
def _export(
    context: Context,
    recording_file: Run,
    positions: Annotated[str | None, Option(metavar="CSV", help="Write every vehicle's positions.")] = None,
    step_s: Annotated[float, Option("--step", metavar="S", help="Seconds between positions.")] = 1.0,
    events: Annotated[str | None, Option(metavar="CSV", help="Write the events.")] = None,
    plan_graph: Annotated[str | None, Option(metavar="PDF|SVG", help="Draw a shift's plan-graph.")] = None,
    tables: Annotated[
        str | None, Option(metavar="XLSX|FOLDER", help="Write a shift's tables: a workbook, or CSV files.")
    ] = None,
    from_s: From = None,
    to_s: To = None,
    force: Force = False,
    as_json: AsJson = False,
) -> None:
    """Write a recording's positions, events, plan-graph or tables."""
    show(call(gorka.export, context), as_json, shift_text.exported)


def _finish(result: Result, output: str, as_json: bool) -> None:
    show(result, as_json, shift_text.shift)
    if "track" in result and not as_json:
        show(result["track"], as_json, wear_lines)
    fail_if_stuck(result, output)
