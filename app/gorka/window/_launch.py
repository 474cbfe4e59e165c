"""The job that opens files. It needs no window, so at launch it works while the graphics libraries load."""

from collections.abc import Sequence
from functools import partial

from gorka.window import _tasks
from gorka.window._job import Job
from gorka.window._scratch import Scratch


def opening_job(sources: Sequence[str], scratch: Scratch) -> Job:
    if not sources:
        return Job(_tasks.demonstration)
    return Job(partial(_tasks.read_to_show, list(sources), run_file=scratch.new_file()))
