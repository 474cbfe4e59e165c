"""The one way out for a file. docs/outputs.md gives the rule for what an output may replace.

A job is `@all_or_none()`. It reads its inputs, calls `reserve` for each output, and only then does its work.
Writers use `whole_file`.
"""

import hashlib
import os
import shutil
import stat
import uuid
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from dataclasses import dataclass, field, replace
from pathlib import Path

from gorka.cache import cache_root
from gorka.formats.files.earlier import is_csv, is_earlier
from gorka.formats.files.inputs import Input, listening, place_checksum
from gorka.formats.files.output_kinds import NUMBER, RECORDING, OutputKind
from gorka.formats.files.reasons import reason
from gorka.formats.files.seal import seal, seal_of
from gorka.model.errors import InputError
from gorka.model.messages import Message

_DRAFT = ".part"
Wanted = tuple[str | Path | None, OutputKind]
"""An output, or None if it is not asked for, and its kind."""


@dataclass
class _Output:
    path: Path
    kind: OutputKind
    force: bool


@dataclass
class _Job:
    inputs: dict[Input, None] = field(default_factory=dict)  # in the order of their reading
    outputs: list[_Output] = field(default_factory=list)  # those of a folder may have NUMBER in their names
    drafts: dict[Path, Path] = field(default_factory=dict)  # by the file that each is for

    def take_input(self, read: Input) -> None:
        self.inputs[read] = None
        for each in self.files():
            check_output(each.path, read)

    def files(self) -> Iterator[_Output]:
        """Yield those that exist."""
        for each in self.outputs:
            paths, (stem, is_numbered, _) = [each.path], each.path.name.partition(NUMBER)
            if is_numbered:
                found = each.path.parent.glob(f"{stem}*.csv")
                paths = [path for path in found if path.stem.removeprefix(stem).isdigit()]
            yield from (replace(each, path=path) for path in paths if path.exists())

    def check(self) -> None:
        files = list(self.files())
        # What was not reserved is of no kind, and so replaces nothing unasked.
        others = self.drafts.keys() - {each.path for each in files}
        force = any(each.force for each in self.outputs)
        files += [_Output(path, OutputKind(""), force) for path in others if path.exists()]
        for each in files:  # first, for no force helps against it
            check_output(each.path, *self.inputs)
        for each in files:
            if not each.force:
                _check_earlier(each.path, each.kind)


_job: ContextVar[_Job | None] = ContextVar("job", default=None)


@contextmanager
def all_or_none() -> Iterator[None]:
    """Note all that is read within. What is written goes to its place at the end, if all has gone well."""
    token = _job.set(job := _Job())
    try:
        with listening(job.take_input):
            yield
        job.check()  # again, for a file may have come while the work went on
        for path, draft in job.drafts.items():
            put_in_place(draft, path)
    finally:
        _job.reset(token)
        for draft in job.drafts.values():
            _remove(draft)


def reserve(
    *files: Wanted, tables: Wanted | None = None, force: bool, reads: Iterable[str | Path | None] = ()
) -> None:
    """Refuse, before any long work, outputs that cannot be written or would replace what they may not.

    `tables` is a workbook, or a folder of CSV files. `reads` are inputs that are yet to be read.
    """
    job = _job.get()
    assert job, "outputs are reserved only under `all_or_none`"
    job.inputs |= dict.fromkeys(Input(Path(file)) for file in reads if file)
    if tables and tables[0] is not None and Path(tables[0]).suffix.lower() != ".xlsx":
        folder, kind, tables = Path(tables[0]), tables[1], None
        check_folder(folder)
        for name, headings in kind.tables.items():
            _add(job, _Output(folder / f"{name}.csv", replace(kind, tables={name: headings}), force))
        if not folder.exists():
            _add(job, _Output(folder, kind, force))
    for file, kind in filter(None, (*files, tables)):
        if file is not None:
            check_output(Path(file))
            _add(job, _Output(Path(file), kind, force))
    job.check()


@contextmanager
def only_output(path: Path, kind: OutputKind) -> Iterator[None]:
    """Be the job of one output, whose name the user has given in a save dialog."""
    with all_or_none():
        reserve((path, kind), force=True)
        yield


def inputs_so_far() -> list[Input] | None:
    """Return what the job in hand has read, if there is one."""
    return list(job.inputs) if (job := _job.get()) else None


def check_output(path: Path, *inputs: Input | str | Path) -> None:
    """Refuse a file that cannot be written or is an input, whatever the user says."""
    with _naming(path):
        if path.is_dir():
            raise InputError(Message("this is a folder"), Message("Give the name of a file to write"), path)
        _check_parent(path)
        if path.exists() and not path.is_file():
            problem = Message("this is a device or a pipe")
            raise InputError(problem, Message("Give the name of a file to write"), path)
        named = (each if isinstance(each, Input) else Input(Path(each)) for each in inputs)
        if path.exists() and any(each.is_at(path) for each in named):
            problem = Message("the output would replace an input")
            raise InputError(problem, Message("Give it another name"), path)


def check_folder(path: Path) -> None:
    with _naming(path):
        if not path.is_dir() and (path.suffix or path.exists()):
            remedy = Message("End the name with .xlsx for a workbook, or name a folder for CSV files")
            raise InputError(Message("the tables cannot be written to this kind of file"), remedy, path)
        _check_parent(path / "any" if path.is_dir() else path)


@contextmanager
def whole_file(path: Path, is_folder: bool = False) -> Iterator[Path]:
    """Yield a path to write to, with the same suffix. It replaces `path` only if the block ends well."""
    check_output(path)
    job, draft = _job.get(), _hidden_beside(path, path.suffix)
    try:
        with _naming(path, draft):
            draft.mkdir() if is_folder else draft.touch()
            yield draft
            kind = next((each.kind for each in job.outputs if each.path == path), None) if job else None
            if kind and not (is_folder or kind is RECORDING or kind.copy_of or is_csv(path, kind)):
                seal(draft, kind.name)
            for written in draft.iterdir() if is_folder else [draft]:
                with written.open("rb+") as file:
                    os.fsync(file.fileno())
        if job:
            job.drafts[path] = draft
        else:
            put_in_place(draft, path)
    finally:
        if not (job and job.drafts.get(path) == draft):
            _remove(draft)


def put_in_place(draft: Path, path: Path) -> None:
    """A link stays one, and a file keeps its permissions."""
    with _naming(path):
        with suppress(OSError):
            shutil.copymode(path, draft)
        draft.replace(_real(path))
        for written in path.iterdir() if path.is_dir() else [path]:
            if written.suffix.lower() == ".csv":
                _note_checksum(written)


def stage_for(path: Path) -> Path:
    """Return the same name in a new hidden folder beside it, for another process to write to."""
    with _naming(path):
        (folder := _hidden_beside(path)).mkdir()
    return folder / path.name


def final_folder(path: Path) -> Path:
    """Return the folder that a file lies in, or will when it has left its stage."""
    folder = _real(path).parent
    return folder.parent if folder.name.startswith(".") and folder.suffix == _DRAFT else folder


def _hidden_beside(path: Path, suffix: str = "") -> Path:
    return _real(path).with_name(f".{uuid.uuid4().hex[:12]}{_DRAFT}{suffix}")


def _real(path: Path) -> Path:
    return Path(os.path.realpath(path))  # `resolve` raises an error of its own at a loop of links


def _add(job: _Job, output: _Output) -> None:
    with _naming(path := output.path):
        for other in (each.path for each in job.outputs):
            if _real(path) == _real(other) or (path.exists() and Input(other).is_at(path)):
                problem = Message("two outputs cannot share a file")
                raise InputError(problem, Message("Give them different names"), path)
    job.outputs.append(output)


def _check_parent(path: Path) -> None:
    if not path.parent.is_dir():
        problem = Message("the folder '{}' does not exist", path.parent)
        raise InputError(problem, Message("Create it, or write elsewhere"), path)
    if not os.access(path.parent, os.W_OK):
        problem = Message("this folder cannot be written to")
        raise InputError(problem, Message("Choose another place"), path.parent)


def _check_earlier(path: Path, kind: OutputKind) -> None:
    remedy = Message("Give another name, or replace it with --force")
    with _naming(path):
        if not (status := path.stat()).st_size:
            return
        if not status.st_mode & stat.S_IWUSR:
            raise InputError(Message("this file is marked as read-only"), remedy, path)
        if (is_own := is_earlier(path, kind)) and not _was_changed(path):
            return
        if is_own or seal_of(path) == (kind.name, False):
            raise InputError(Message("this file was changed after Gorka wrote it"), remedy, path)
    raise InputError(Message("this file exists, and is not an earlier output of this kind"), remedy, path)


@contextmanager
def _naming(path: Path, draft: Path | None = None) -> Iterator[None]:
    """Turn a failure into a message that names the user's file, and never its draft."""
    try:
        yield
    except OSError as error:
        problem = Message("it cannot be written ({})", reason(error.strerror or error))
        raise InputError(problem, Message("Choose another place, or make room"), path) from error
    except InputError as error:
        if draft and error.file == draft:
            raise InputError(error.problem, error.remedy, path) from error
        raise


def _remove(draft: Path) -> None:
    with suppress(OSError):
        shutil.rmtree(draft) if draft.is_dir() else draft.unlink()


def _note_checksum(path: Path) -> None:
    """A CSV file has no place for a seal, so its checksum is kept in the cache."""
    with suppress(OSError):  # the file is written; without the note it is known by its headings alone
        (note := _note(path)).parent.mkdir(exist_ok=True)
        note.write_bytes(_checksum(path))


def _was_changed(path: Path) -> bool:
    """Return whether a file differs from the one that Gorka last wrote in that place."""
    return (note := _note(path)).exists() and note.read_bytes() != _checksum(path)


def _note(path: Path) -> Path:
    return cache_root() / "written" / place_checksum(path)


def _checksum(path: Path) -> bytes:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").digest()
