"""The job that opens files. It needs no window, so at launch it works while the graphics libraries load."""

from collections.abc import Sequence
from functools import partial

from gorka.gui.jobs import tasks
from gorka.gui.jobs.job import Job
from gorka.gui.storage.scratch import Scratch


def opening_job(sources: Sequence[str], scratch: Scratch) -> Job:
    if not sources:
        return Job(tasks.demonstration)
    return Job(partial(tasks.read_to_show, list(sources), run_file=scratch.new_file()))
