"""The commands about lessons. docs/training.md documents them."""

from collections.abc import Iterator
from typing import Annotated

import typer
from typer import Argument, Context, Option

from gorka.api.arguments import Result
from gorka.api.lessons import check_lesson, debrief_lesson, list_lessons
from gorka.cli.options import AsJson, Encoding, Force
from gorka.cli.terminal import call, show
from gorka.model.errors import InputError
from gorka.model.messages import Message

lessons = typer.Typer()


@lessons.command("lesson")
def _lesson(
    context: Context,
    lesson: Annotated[
        str | None, Argument(metavar="[LESSON]", help="A file, a bundled name or a saved attempt.")
    ] = None,
    check: Annotated[bool, Option("--check", help="Only read it.")] = False,
    copy: Annotated[str | None, Option(metavar="FILE", help="Copy it, for you to change.")] = None,
    output: Annotated[str | None, Option("--output", "-o", metavar="RUN", help="Record the run.")] = None,
    pdf: Annotated[str | None, Option(metavar="FILE", help="Write the debrief.")] = None,
    encoding: Encoding = None,
    force: Force = False,
    as_json: AsJson = False,
) -> None:
    """List the lessons; check, copy or run one; or debrief a saved attempt."""
    if lesson is None:
        if check or copy or output or pdf:
            raise InputError(
                Message("no lesson is named"), Message("Name one; `gorka lesson` alone lists them")
            )
        show(list_lessons(), as_json, _listed)
    elif check or copy:
        if output or pdf:
            raise InputError(
                Message("--check and --copy run nothing"), Message("Give them without -o and --pdf")
            )
        show(check_lesson(lesson, copy, force, encoding), as_json, _checked)
        if copy and not as_json:
            print(f"Copied it to {copy}.")
    else:
        show(call(debrief_lesson, context, source=lesson), as_json, _debriefed)


def _listed(result: Result) -> Iterator[str]:
    yield from ("{name:22}{title}".format(**each) for each in result["lessons"])
    yield "Open one with `gorka NAME`, or copy it with `gorka lesson NAME --copy FILE`."


def _checked(result: Result) -> Iterator[str]:
    yield Message(
        "'{}' is sound: {:wagon|wagons} on {}.", result["title"], result["wagons"], result["station"]
    )


def _debriefed(result: Result) -> Iterator[str]:
    from gorka.reports.model import ReportTable

    yield from (result["title"], result["verdict"])
    for columns, *rows in result["tables"]:
        yield from ("", *ReportTable("", columns, rows, flush_right=True).lines())
    yield ""
    yield from ("{time_s:7.1f} s  {text}".format(**each) for each in result["mistakes"])
