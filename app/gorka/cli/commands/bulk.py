"""The heap test."""

from collections.abc import Iterator
from typing import Annotated

import typer
from typer import Context, Option

import gorka
from gorka.api.arguments import Result
from gorka.cli.options import AsJson, Seed
from gorka.cli.terminal import call, show

bulk = typer.Typer()


@bulk.command("pile")
def _pile(
    context: Context,
    cargo: Annotated[str, Option(metavar="NAME", help="A bulk cargo, such as sand or coal.")],
    repose_deg: Annotated[
        float | None,
        Option("--repose", metavar="DEG", help="From 25 to 42. By default, that of the catalogue."),
    ] = None,
    source: Annotated[str, Option(metavar="chute|grab|hatch", help="What the grains fall from.")] = "chute",
    seed: Seed = 0,
    as_json: AsJson = False,
) -> None:
    """Pour a heap of bulk cargo, and measure its angle."""
    show(call(gorka.pile, context), as_json, _heaped)


def _heaped(result: Result) -> Iterator[str]:
    poured = "{0} grains of {cargo} fell from a {source}, and were at rest after {simulated_s:.0f} s."
    yield poured.format(len(result["grains"]), **result)
    yield "Angle of repose  {repose_deg:5.1f}°".format(**result)
    yield "Measured         {angle_deg:5.1f}°  (left {:.1f}°, right {:.1f}°)".format(
        *result["flanks_deg"], **result
    )
    yield "Height           {height_m:5.2f} m".format(**result)
    yield "Grain friction   {friction:5.3f}".format(**result)
