"""The commands and their options. docs/commands.md documents them."""

from typing import Annotated

import typer
from typer import Argument, Option

from gorka import api
from gorka.api.arguments import is_rv
from gorka.cli import report
from gorka.cli.commands.bulk import bulk
from gorka.cli.commands.hump_check import checks
from gorka.cli.commands.lessons import lessons
from gorka.cli.commands.longtrain import trains
from gorka.cli.commands.pictures import pictures
from gorka.cli.commands.setup import setup
from gorka.cli.commands.shifts import shifts
from gorka.cli.commands.studies import analyst
from gorka.cli.commands.trackstress import tracks
from gorka.cli.open import open_file
from gorka.cli.options import (
    AsJson,
    Encoding,
    Force,
    From,
    Mode,
    Run,
    RunOutput,
    Seed,
    StationName,
    Temperature,
    To,
    Wind,
    numbers,
)
from gorka.cli.progress import progress_bar
from gorka.model.errors import RunError

app = typer.Typer(
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"]},
)
_GROUPS = shifts, analyst, tracks, lessons, checks, bulk, trains, pictures, setup
for group in _GROUPS:
    app.add_typer(group)


def _show_version(wanted: bool) -> None:
    if wanted:
        from importlib.metadata import version

        print(f"gorka {version('gorka')}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool, Option("--version", callback=_show_version, is_eager=True, help="Print it.")
    ] = False,
) -> None:
    """A railway marshalling station at work in 3D, moved by real physics.

    `gorka` alone opens the demonstration, and `gorka FILE` a recording, scenario, station, map or consist.
    """


@app.command("open")
def _open(
    file: Annotated[str | None, Argument(metavar="[FILE]")] = None, mode: Mode = "v", force: Force = False
) -> None:
    """Open a file in the window, or the demonstration. The word `open` may be left out."""
    raise typer.Exit(open_file(file, is_rv(mode), force))


@app.command("import")
def _import(
    map_file: Annotated[str, Argument(metavar="MAP", help="OSM XML or PBF, Overpass JSON, or GeoJSON.")],
    output: Annotated[str, Option("--output", "-o", metavar="STATION", help="The station file to write.")],
    bbox: Annotated[str | None, Option(metavar="W,S,E,N", help="Keep only this box, in degrees.")] = None,
    crest: Annotated[
        list[str] | None, Option(metavar="LAT,LON", help="A hump's summit; may be repeated.")
    ] = None,
    force: Force = False,
    as_json: AsJson = False,
) -> None:
    """Make a station from a map."""
    box = None
    if bbox is not None:
        west, south, east, north = numbers(bbox, "--bbox", "W,S,E,N, such as 7.02,50.89,7.06,50.92", 4)
        box = west, south, east, north
    points = [numbers(text, "--crest", "LAT,LON, such as 50.9018,7.0446", 2) for text in crest or ()]
    with progress_bar() as progress:
        result = api.import_map(
            map_file, output, bbox=box, crests=[(a, b) for a, b in points], force=force, progress=progress
        )
    report.show(result, as_json, report.station)


@app.command("consist")
def _consist(
    file: Annotated[str, Argument(metavar="FILE", help="A natural list or a table.")],
    encoding: Encoding = None,
    as_json: AsJson = False,
) -> None:
    """List the wagons of a consist."""
    report.show(api.consist(file, encoding=encoding), as_json, report.consist)


@app.command("hump")
def _hump(
    station: StationName,
    consists: Annotated[list[str], Argument(metavar="CONSIST...", help="The trains, in humping order.")],
    output: RunOutput,
    hump: Annotated[
        str | None, Option(metavar="NAME", help="By default, the one with the most tracks.")
    ] = None,
    standing: Annotated[float, Option(metavar="SHARE", help="Fill each bowl track up to this share.")] = 0.0,
    temperature: Temperature = 15.0,
    wind: Wind = 0.0,
    seed: Seed = 0,
    true_resistances: Annotated[
        bool, Option("--true-resistances", help="Tell the control every resistance, for comparison.")
    ] = False,
    encoding: Encoding = None,
    force: Force = False,
    as_json: AsJson = False,
) -> None:
    """Hump trains under automatic control, and record it."""
    with progress_bar() as progress:
        result = api.hump(
            station,
            consists,
            output,
            hump=hump,
            standing=standing,
            temperature_c=temperature,
            wind_ms=wind,
            seed=seed,
            true_resistances=true_resistances,
            encoding=encoding,
            force=force,
            progress=progress,
        )
    report.show(result, as_json, report.humping)
    if result["stuck"]:
        raise RunError(f"{' '.join(result['stuck'])} {output} shows the run up to then.")


@app.command("roll")
def _roll(
    profile: Annotated[str, Argument(metavar="PROFILE", help="A table of length_m and gradient_permille.")],
    mass_t: Annotated[float, Option(metavar="T", help="Gross mass.")],
    resistance: Annotated[float, Option(metavar="N_PER_KN", help="Basic resistance.")],
    speed: Annotated[float, Option(metavar="MS", help="At the start.")],
    at: Annotated[str, Option(metavar="S,S,...", help="Distances to report, in metres.")],
    drag_m2: Annotated[float, Option(metavar="A", help="Cx times S.")] = 0.0,
    temperature: Temperature = 15.0,
    wind: Wind = 0.0,
    encoding: Encoding = None,
    as_json: AsJson = False,
) -> None:
    """Roll one wagon down a profile."""
    result = api.roll(
        profile,
        mass_t=mass_t,
        resistance_n_per_kn=resistance,
        speed_ms=speed,
        at_m=numbers(at, "--at", "distances in metres, such as 50,120,300"),
        drag_m2=drag_m2,
        temperature_c=temperature,
        wind_ms=wind,
        encoding=encoding,
    )
    report.show(result, as_json, report.rolling)


@app.command("export")
def _export(
    run: Run,
    positions: Annotated[str | None, Option(metavar="CSV", help="Write every vehicle's positions.")] = None,
    step: Annotated[float, Option(metavar="S", help="Seconds between positions.")] = 1.0,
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
    with progress_bar() as progress:
        result = api.export(
            run,
            positions=positions,
            step_s=step,
            events=events,
            plan_graph=plan_graph,
            tables=tables,
            from_s=from_s,
            to_s=to_s,
            force=force,
            progress=progress,
        )
    report.show(result, as_json, report.exported)


COMMANDS = tuple(str(command.name) for each in (app, *_GROUPS) for command in each.registered_commands)
