"""Progress on standard error."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager

from gorka.progress import WHILE_COMPILING, Progress, silent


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
