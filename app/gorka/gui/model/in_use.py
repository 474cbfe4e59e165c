"""The files behind what the window shows, which no save may replace."""

from collections.abc import Callable, Iterable
from contextlib import suppress
from pathlib import Path
from typing import Any

from gorka.formats.files.inputs import Input
from gorka.formats.files.output import check_folder, check_output
from gorka.model.errors import InputError

_DOCUMENTS = ("recording", "scenario", "tour", "study")
_by_task: dict[str, list[Input]] = {}


def remember_inputs(task: Callable[..., Any], inputs: list[Input]) -> None:
    """A job's result is shown until the next of the same task, such as a plan or a trip, takes its place."""
    function = getattr(task, "func", task)
    _by_task[f"{function.__module__}.{function.__name__}"] = inputs


def check_save(path: Path, kind: str, others: Iterable[Input] = ()) -> None:
    """Refuse a file that is in use, unless it is the open document that is being saved."""
    if kind == "folder":
        check_folder(path)
        return
    check_output(path)
    if path.exists() and not _is_document(path, kind):
        check_output(path, *others, *(each for inputs in _by_task.values() for each in inputs))


def _is_document(path: Path, kind: str) -> bool:
    from gorka.formats.kinds import kind_of  # the readers would slow every start
    from gorka.formats.station_file import is_in_full

    with suppress(InputError):
        return is_in_full(path) if kind == "station" else kind in _DOCUMENTS and kind_of(path) == kind
    return False
