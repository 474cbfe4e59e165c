"""Runs a command's job, shows its progress, and prints its result as JSON or as text."""

import json
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from inspect import signature
from typing import TypeVar

from typer import Context

from gorka.api.arguments import Result
from gorka.model.errors import RunError
from gorka.progress import WHILE_COMPILING, Progress, silent

Found = TypeVar("Found")


def call(job: Callable[..., Found], context: Context, **others: object) -> Found:
    """Call a job with those of a command's parameters that it has too, by name, and with any `others`."""
    wanted = signature(job).parameters
    arguments = {name: value for name, value in context.params.items() if name in wanted} | others
    if "progress" not in wanted:
        return job(**arguments)
    with progress_bar() as progress:
        return job(**arguments, progress=progress)


def show(result: Result, as_json: bool, describe: Callable[[Result], Iterable[str]]) -> None:
    for warning in result.get("warnings", ()):
        if warning not in result.get("stuck", ()):  # which is told last, as the error
            print(f"warning: {warning}", file=sys.stderr)
    print(json.dumps(result) if as_json else "\n".join(describe(result)))


def fail_if_stuck(result: Result, output: str) -> None:
    if result["stuck"]:
        raise RunError(f"{' '.join(result['stuck'])} {output} shows the run up to then.")


@contextmanager
def progress_bar() -> Iterator[Progress]:
    """Show a bar on a terminal, and nothing to a script, whose standard error holds only what matters."""
    if not sys.stderr.isatty():
        yield silent
        return
    from rich.console import Console
    from rich.progress import BarColumn, TextColumn, TimeElapsedColumn
    from rich.progress import Progress as Bar

    columns = TextColumn("{task.description}", markup=False), BarColumn(), TimeElapsedColumn()
    with Bar(*columns, console=Console(stderr=True), transient=True, redirect_stdout=False) as bar:
        task = bar.add_task("Starting", total=1)
        WHILE_COMPILING.append(
            show := lambda stage, share: bar.update(task, description=stage, completed=share)
        )
        try:
            yield show
        finally:
            WHILE_COMPILING.remove(show)
