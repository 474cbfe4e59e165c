"""The job that opens files. It needs no window, so at launch it works while the graphics libraries load."""

from collections.abc import Sequence
from functools import partial

from gorka.window import _tasks
from gorka.window._job import Job


def opening_job(sources: Sequence[str]) -> Job:
    return Job(partial(_tasks.read_to_show, list(sources)) if sources else _tasks.demonstration)
