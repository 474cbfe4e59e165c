"""The commands on a station and its hump. docs/commands.md documents them."""

from typing import Annotated

import typer
from typer import Argument, Option

from gorka import api
from gorka.cli import yard_text
from gorka.cli.options import (
    AsJson,
    Encoding,
    Force,
    RunOutput,
    Seed,
    StationName,
    Temperature,
    Wind,
    numbers,
)
from gorka.cli.terminal import fail_if_stuck, progress_bar, show

yard = typer.Typer()


@yard.command("import")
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
    show(result, as_json, yard_text.station)


@yard.command("consist")
def _consist(
    file: Annotated[str, Argument(metavar="FILE", help="A natural list or a table.")],
    encoding: Encoding = None,
    as_json: AsJson = False,
) -> None:
    """List the wagons of a consist."""
    show(api.consist(file, encoding=encoding), as_json, yard_text.consist)


@yard.command("hump")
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
    show(result, as_json, yard_text.humping)
    fail_if_stuck(result, output)


@yard.command("roll")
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
    show(result, as_json, yard_text.rolling)
