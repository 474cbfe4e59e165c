"""The command that checks a hump."""

import json
from typing import Annotated

import typer
from typer import Option

from gorka.cli.options import AsJson, Force, Language, StationName
from gorka.cli.terminal import progress_bar

checks = typer.Typer()


def _figure(metavar: str, text: str) -> object:
    return Option(metavar=metavar, help=text)


@checks.command("check")
def _check(
    station: StationName,
    hump: Annotated[
        str | None, Option(metavar="NAME", help="By default, the one with the most tracks.")
    ] = None,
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
    from gorka.api.yard import check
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
    with progress_bar() as progress:
        found = check(station, conditions, hump=hump, pdf=pdf, force=force, progress=progress)
    print(json.dumps(summary(found)) if as_json else "\n".join(check_report(found).lines()))
