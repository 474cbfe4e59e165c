"""The commands and their options. docs/commands.md documents them."""

from pathlib import Path
from typing import Annotated

import typer
from typer import Argument, Option

from gorka import _api
from gorka._errors import InputError, RunError
from gorka.cli import _report
from gorka.cli._open import open_file
from gorka.cli._options import AsJson, Mode, Run, RunOutput, Seed, StationName, check_mode
from gorka.cli._progress import progress_bar
from gorka.cli._shift_commands import shifts

COMMANDS = (
    "open",
    "import",
    "consist",
    "hump",
    "roll",
    "traffic",
    "run",
    "branch",
    "compare",
    "export",
    "render",
)

app = typer.Typer(
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"]},
)
app.add_typer(shifts)

Temperature = Annotated[float, Option(metavar="C", help="Air temperature.")]
Wind = Annotated[float, Option(metavar="MS", help="Head wind; a negative value is a tail wind.")]
From = Annotated[float | None, Option("--from", metavar="S", help="Start, in seconds of the run.")]
To = Annotated[float | None, Option("--to", metavar="S", help="End, in seconds of the run.")]


def _numbers(
    text: str, option: str, example: str, count: int | None = None, between: str = ","
) -> list[float]:
    try:
        numbers = [float(part) for part in text.lower().strip(" ,").split(between)]
    except ValueError:
        numbers = []
    if not numbers or count not in (None, len(numbers)):
        raise InputError(f"{option} is '{text}'", f"Write it as {example}")
    return numbers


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
def _open(file: Annotated[str | None, Argument(metavar="[FILE]")] = None) -> None:
    """Open a file in the window, or the demonstration. The word `open` may be left out."""
    raise typer.Exit(open_file(file))


@app.command("import")
def _import(
    map_file: Annotated[str, Argument(metavar="MAP", help="OSM XML or PBF, Overpass JSON, or GeoJSON.")],
    output: Annotated[str, Option("--output", "-o", metavar="STATION", help="The station file to write.")],
    bbox: Annotated[str | None, Option(metavar="W,S,E,N", help="Keep only this box, in degrees.")] = None,
    crest: Annotated[
        list[str] | None, Option(metavar="LAT,LON", help="A hump's summit; may be repeated.")
    ] = None,
    as_json: AsJson = False,
) -> None:
    """Make a station from a map."""
    box = None
    if bbox is not None:
        west, south, east, north = _numbers(bbox, "--bbox", "W,S,E,N, such as 7.02,50.89,7.06,50.92", 4)
        box = west, south, east, north
    points = [_numbers(text, "--crest", "LAT,LON, such as 50.9018,7.0446", 2) for text in crest or ()]
    with progress_bar() as progress:
        result = _api.import_map(
            map_file, output, bbox=box, crests=[(a, b) for a, b in points], progress=progress
        )
    _report.show(result, as_json, _report.station)


@app.command("consist")
def _consist(
    file: Annotated[str, Argument(metavar="FILE", help="A natural list or a table.")], as_json: AsJson = False
) -> None:
    """List the wagons of a consist."""
    _report.show(_api.consist(file), as_json, _report.consist)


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
    as_json: AsJson = False,
) -> None:
    """Hump trains under automatic control, and record it."""
    with progress_bar() as progress:
        result = _api.hump(
            station,
            consists,
            output,
            hump=hump,
            standing=standing,
            temperature_c=temperature,
            wind_ms=wind,
            seed=seed,
            true_resistances=true_resistances,
            progress=progress,
        )
    _report.show(result, as_json, _report.humping)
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
    as_json: AsJson = False,
) -> None:
    """Roll one wagon down a profile."""
    result = _api.roll(
        profile,
        mass_t=mass_t,
        resistance_n_per_kn=resistance,
        speed_ms=speed,
        at_m=_numbers(at, "--at", "distances in metres, such as 50,120,300"),
        drag_m2=drag_m2,
        temperature_c=temperature,
        wind_ms=wind,
    )
    _report.show(result, as_json, _report.rolling)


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
    as_json: AsJson = False,
) -> None:
    """Write a recording's positions, events, plan-graph or tables."""
    with progress_bar() as progress:
        result = _api.export(
            run,
            positions=positions,
            step_s=step,
            events=events,
            plan_graph=plan_graph,
            tables=tables,
            from_s=from_s,
            to_s=to_s,
            progress=progress,
        )
    _report.show(result, as_json, _report.exported)


@app.command("render")
def _render(
    run: Annotated[str, Argument(metavar="RUN", help="A recording, or a station to show by itself.")],
    output: Annotated[
        str, Option("--output", "-o", metavar="PNG|MP4", help="The picture or video to write.")
    ],
    at: Annotated[float | None, Option(metavar="S", help="The moment of a picture.")] = None,
    from_s: From = None,
    to_s: To = None,
    camera: Annotated[str, Option(metavar="NAME", help="overview, hump, follow or station.")] = "overview",
    size: Annotated[str, Option(metavar="WxH")] = "1280x720",
    quality: Annotated[str | None, Option(metavar="fast|balanced|best")] = None,
    speed: Annotated[float, Option(metavar="X", help="Of a video, against real time.")] = 1.0,
    mode: Mode = "v",
    as_json: AsJson = False,
) -> None:
    """Draw a picture or a video, with or without a display."""
    from gorka.cli._open import load
    from gorka.formats._output import check_output

    check_mode(mode)
    width, height = _numbers(size.replace("×", "x"), "--size", "WxH, such as 1280x720", 2, "x")
    if not (width.is_integer() and height.is_integer()):
        raise InputError(f"--size is '{size}'", "Give whole pixels, such as 1280x720")
    check_output(Path(output), run)
    recording = load(run)

    from gorka.scene._render import render

    with progress_bar() as progress:
        pixels = int(width), int(height)
        result = render(recording, Path(output), at, from_s, to_s, camera, pixels, quality, speed, progress)
    _report.show(result, as_json, _report.rendered)
