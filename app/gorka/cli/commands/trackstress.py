"""The commands of RV-mode."""

from collections.abc import Iterator
from typing import Annotated

import typer
from typer import Context, Option

import gorka
from gorka.api.arguments import Result
from gorka.cli.options import AsJson, Force, Run, numbers
from gorka.cli.terminal import call, show
from gorka.trackstress.measures import TRACK_MEASURES

tracks = typer.Typer()
_TOLD = 10
_METHODS = {"hump": "Over the hump", "kick": "By kicks"}


# A further wheel may lie at a negative place, and then looks like an option.
@tracks.command("stress", context_settings={"ignore_unknown_options": True})
def _stress(
    context: Context,
    wheel: Annotated[
        list[str], Option(metavar="X_M:KN", help="A wheel's place and load. Repeat it for each.")
    ],
    modulus_mpa: Annotated[float, Option(metavar="U", help="The track modulus of one rail.")],
    inertia_cm4: Annotated[float, Option(metavar="I", help="The rail's moment of inertia.")],
    section_cm3: Annotated[float, Option(metavar="W", help="Its section modulus.")],
    young_gpa: Annotated[float, Option(metavar="E", help="Young's modulus.")] = 210.0,
    wheel_radius_mm: Annotated[float, Option(metavar="R", help="For the contact pressure.")] = 475.0,
    crown_radius_mm: Annotated[float, Option(metavar="R", help="Across the rail's head.")] = 500.0,
    more: Annotated[list[str] | None, typer.Argument(metavar="[X_M:KN]...", help="Further wheels.")] = None,
    as_json: AsJson = False,
) -> None:
    """Bend one rail under wheels at rest."""
    wheels = [numbers(text, "--wheel", "1.85:115", 2, ":") for text in (*wheel, *(more or ()))]
    show(call(gorka.stress, context, wheels=wheels), as_json, _stress_lines)


@tracks.command("wear")
def _wear(
    context: Context,
    recording_file: Run,
    months: Annotated[float, Option(metavar="N", help="How far to project the traffic.")] = 12.0,
    runs_a_day: Annotated[float | None, Option(metavar="N", help="How often the run repeats.")] = None,
    state: Annotated[str | None, Option(metavar="YAML", help="Worn track to start from.")] = None,
    save_state: Annotated[
        str | None, Option(metavar="YAML", help="Write the track's state at the end.")
    ] = None,
    points: Annotated[str | None, Option(metavar="CSV|XLSX", help="Write the control points.")] = None,
    field: Annotated[str | None, Option(metavar="VTS", help="Write the stress field, for ParaView.")] = None,
    at_s: Annotated[
        float | None, Option("--at", metavar="S", help="Of the field. By default, the worst moment.")
    ] = None,
    point: Annotated[
        str | None, Option(metavar="NAME", help="Of the field. By default, the worst place.")
    ] = None,
    force: Force = False,
    as_json: AsJson = False,
) -> None:
    """Tell what a recorded run does to the track, and when limits will be reached."""
    show(call(gorka.track_wear, context), as_json, wear_lines)


def _stress_lines(result: Result) -> Iterator[str]:
    yield "Deflection        {deflection_mm:8.3f} mm".format(**result)
    yield "Bending moment    {moment_knm:8.2f} kN·m".format(**result)
    yield "Rail stress       {rail_stress_mpa:8.1f} MPa".format(**result)
    yield "Contact pressure  {contact_pressure_mpa:8.0f} MPa".format(**result)


def wear_lines(result: Result) -> Iterator[str]:
    forecast = result["forecast"]
    yield f"The worst of {result['control_points']} control points (an engineering estimate):"
    for key, worst in result["worst"].items():
        limit = f", limit {worst['limit']:g}" if "limit" in worst else ""
        measure = TRACK_MEASURES[key]
        yield f"  {measure.title:20}{measure.text(worst['value']):>12} at {worst['point']}{limit}"
    for title, passed in (("Limits passed", True), ("Warnings", False)):
        found = [each for each in result["findings"] if (each["verdict"] == "exceeded") == passed]
        yield f"{title}: {len(found)}"
        yield from (f"  {each['time_s']:7.0f} s  {each['text']}" for each in found[:_TOLD])
    yield "Points at a limit in {months:g} months, at {runs_a_day:.3g} such runs a day: {points}".format(
        **forecast
    )
    for each in forecast["first"][:_TOLD]:
        when = f"in {each['days']:.0f} d" if each["days"] else "already"
        yield f"  {each['point']:20}{TRACK_MEASURES[each['what']].title:20}{when}"
    for method, found in result["break_ups"].items():
        wear = "{tonne_km:.0f} t·km, {settlement_mm_m:.1f} mm·m of settlement, {creep_mm_m:.2f} mm·m of creep"
        yield f"{_METHODS[method]}, for 100 wagons: {wear.format(**found['per_100_wagons'])}"
    if "point_rows" in result:
        yield f"Wrote {result['point_rows']} control points."
    if "field" in result:
        yield "Wrote the field at {point} and {time_s:.1f} s. Its peak is {peak_kpa:.0f} kPa.".format(
            **result["field"]
        )
