"""The commands on a station and its hump. docs/commands.md documents them."""

import json
from typing import Annotated

import typer
from typer import Argument, Context, Option

import gorka
from gorka.api.yard import check
from gorka.cli import yard_text
from gorka.cli.options import (
    AsJson,
    Encoding,
    Force,
    Language,
    RunOutput,
    Seed,
    StationName,
    Temperature,
    Wind,
    numbers,
)
from gorka.cli.terminal import call, fail_if_stuck, show

yard = typer.Typer()

HumpName = Annotated[str | None, Option(metavar="NAME", help="By default, the one with the most tracks.")]


@yard.command("import")
def _import(
    context: Context,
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
    box = None if bbox is None else numbers(bbox, "--bbox", "W,S,E,N, such as 7.02,50.89,7.06,50.92", 4)
    crests = [numbers(text, "--crest", "LAT,LON, such as 50.9018,7.0446", 2) for text in crest or ()]
    show(call(gorka.import_map, context, bbox=box, crests=crests), as_json, yard_text.station)


@yard.command("consist")
def _consist(
    file: Annotated[str, Argument(metavar="FILE", help="A natural list or a table.")],
    encoding: Encoding = None,
    as_json: AsJson = False,
) -> None:
    """List the wagons of a consist."""
    show(gorka.consist(file, encoding=encoding), as_json, yard_text.consist)


@yard.command("hump")
def _hump(
    context: Context,
    station: StationName,
    consists: Annotated[list[str], Argument(metavar="CONSIST...", help="The trains, in humping order.")],
    output: RunOutput,
    hump: HumpName = None,
    standing: Annotated[float, Option(metavar="SHARE", help="Fill each bowl track up to this share.")] = 0.0,
    temperature_c: Temperature = 15.0,
    wind_ms: Wind = 0.0,
    seed: Seed = 0,
    true_resistances: Annotated[
        bool, Option("--true-resistances", help="Tell the control every resistance, for comparison.")
    ] = False,
    encoding: Encoding = None,
    force: Force = False,
    as_json: AsJson = False,
) -> None:
    """Hump trains under automatic control, and record it."""
    result = call(gorka.hump, context)
    show(result, as_json, yard_text.humping)
    fail_if_stuck(result, output)


@yard.command("roll")
def _roll(
    context: Context,
    profile: Annotated[str, Argument(metavar="PROFILE", help="A table of length_m and gradient_permille.")],
    mass_t: Annotated[float, Option(metavar="T", help="Gross mass.")],
    resistance_n_per_kn: Annotated[
        float, Option("--resistance", metavar="N_PER_KN", help="Basic resistance.")
    ],
    speed_ms: Annotated[float, Option("--speed", metavar="MS", help="At the start.")],
    at: Annotated[str, Option(metavar="S,S,...", help="Distances to report, in metres.")],
    drag_m2: Annotated[float, Option(metavar="A", help="Cx times S.")] = 0.0,
    temperature_c: Temperature = 15.0,
    wind_ms: Wind = 0.0,
    encoding: Encoding = None,
    as_json: AsJson = False,
) -> None:
    """Roll one wagon down a profile."""
    at_m = numbers(at, "--at", "distances in metres, such as 50,120,300")
    show(call(gorka.roll, context, at_m=at_m), as_json, yard_text.rolling)


def _figure(metavar: str, text: str) -> object:
    return Option(metavar=metavar, help=text)


@yard.command("check")
def _check(
    context: Context,
    station: StationName,
    hump: HumpName = None,
    speed: Annotated[float | None, _figure("MS", "Humping speed; by default the hump's own.")] = None,
    temperature: Annotated[float | None, _figure("C", "In winter; by default -25.")] = None,
    wind: Annotated[float | None, _figure("MS", "Head wind in winter; by default 5.")] = None,
    summer_temperature: Annotated[float | None, _figure("C", "By default 30.")] = None,
    tail_wind: Annotated[float | None, _figure("MS", "In summer; by default 5.")] = None,
    bad_mass_t: Annotated[float | None, _figure("T", "Of the bad runner; by default 22.")] = None,
    bad_resistance: Annotated[float | None, _figure("N_PER_KN", "By default 4.5.")] = None,
    good_mass_t: Annotated[float | None, _figure("T", "Of the very good runner; by default 100.")] = None,
    good_resistance: Annotated[float | None, _figure("N_PER_KN", "By default 0.5.")] = None,
    pdf: Annotated[
        str | None, Option("--pdf", metavar="PDF", help="Write the report, with its curves.")
    ] = None,
    language: Language = "en",
    force: Force = False,
    as_json: AsJson = False,
) -> None:
    """Check a hump with design runners: height, retarders, intervals and highest speed."""
    from gorka.reports.hump_check import check_report, summary
    from gorka.stations.hump.check_result import CheckConditions

    given = {
        "speed_ms": speed,
        "winter_c": temperature,
        "head_wind_ms": wind,
        "summer_c": summer_temperature,
        "tail_wind_ms": tail_wind,
        "bad_mass_t": bad_mass_t,
        "bad_resistance_n_per_kn": bad_resistance,
        "good_mass_t": good_mass_t,
        "good_resistance_n_per_kn": good_resistance,
    }
    conditions = CheckConditions(**{name: value for name, value in given.items() if value is not None})
    found = call(check, context, conditions=conditions)
    print(json.dumps(summary(found)) if as_json else "\n".join(check_report(found).lines()))
