"""Long trains."""

from collections.abc import Iterator
from typing import Annotated

import typer
from typer import Argument, Context, Option

import gorka
from gorka.api.arguments import Result
from gorka.cli.open import has_display
from gorka.cli.options import AsJson, Encoding, Force, Language
from gorka.cli.terminal import call, show
from gorka.language import localize
from gorka.model.errors import RunError

trains = typer.Typer()


@trains.command("train")
def _train(
    context: Context,
    case: Annotated[
        str, Argument(metavar="CASE", help="A file, a bundled name, or railtoolkit's rolling stock.")
    ],
    line: Annotated[
        str | None, Option(metavar="PATH", help="A running path of railtoolkit to run on.")
    ] = None,
    running_min: Annotated[
        float | None, Option(metavar="MIN", help="Drive with the least energy, in this running time.")
    ] = None,
    pdf: Annotated[
        str | None, Option(metavar="FILE", help="Write the figures, regime map and charts.")
    ] = None,
    picture: Annotated[str | None, Option(metavar="PNG|SVG", help="Write the charts.")] = None,
    tables: Annotated[str | None, Option(metavar="XLSX|FOLDER", help="Write the tables.")] = None,
    language: Language = "en",
    encoding: Encoding = None,
    force: Force = False,
    as_json: AsJson = False,
) -> None:
    """Run a long train on its line, and find the forces in its couplers."""
    result = call(gorka.train, context)
    show(result, as_json, _trip_lines)
    if result["failure"]:
        raise RunError(result["failure"])


@trains.command("desk")
def _desk(
    code: Annotated[str, Argument(metavar="CODE", help="The join code that the host's window shows.")],
    host: Annotated[str, Option(metavar="ADDRESS", help="The host's computer.")] = "127.0.0.1",
) -> None:
    """Join a train that is driven by hand, at the desk of one of its locomotives."""
    from gorka.gui.workspaces.longtrain.messages import read_code

    read_code(code)
    if not has_display():
        raise RunError("A desk needs a display. Start it from a desktop.")
    from gorka.gui.workspaces.longtrain.guest_desk import run_desk

    raise typer.Exit(run_desk(host, code))


def _trip_lines(result: Result) -> Iterator[str]:
    from gorka.reports import trip_words as words

    yield f"{localize(result['name'])}: {words.train_text(result)}"
    yield from words.facts_table(result).lines()
    yield from map(words.exceedance_text, result["exceedances"])
