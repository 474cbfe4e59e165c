"""A recording as one SQLite file. docs/recordings.md describes the format."""

import gc
import os
import shutil
import sqlite3
import zlib
from collections.abc import Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager, suppress
from dataclasses import fields
from functools import cache
from itertools import chain
from pathlib import Path
from typing import Any
from urllib.parse import quote, unquote

import numpy as np
from pydantic import ConfigDict, TypeAdapter

from gorka.formats.files.inputs import Input, note
from gorka.formats.files.output import final_folder, inputs_so_far, whole_file
from gorka.formats.files.recording_database import (
    APPLICATION_ID,
    VERSION,
    Inflater,
    is_plain_run,
    open_database,
    version_of,
)
from gorka.formats.recording_checks import check_references
from gorka.formats.recording_messages import MessageReader, MessageWriter
from gorka.formats.recording_moves import PER_ROW, moves_in, row_of
from gorka.formats.recording_upgrade import from_format_1
from gorka.model.errors import InputError
from gorka.model.messages import Message
from gorka.model.stock.vehicle import Vehicle
from gorka.model.texts import replace_texts
from gorka.model.track.compile.station import compile_station
from gorka.model.track.spec import StationSpec
from gorka.recording.handling import Handling
from gorka.recording.recording import Command, CommandKind, Cut, Event, EventKind, Recording, Severity, Slip
from gorka.recording.shift import Shift
from gorka.resources import ASSETS, SCENARIOS, STATION_MODELS

_SCHEMA = f"""
PRAGMA journal_mode = OFF;
PRAGMA synchronous = OFF;
PRAGMA application_id = {APPLICATION_ID};
PRAGMA user_version = {VERSION};
CREATE TABLE parts (name TEXT PRIMARY KEY, json BLOB NOT NULL);
CREATE TABLE moves (origin_m BLOB, vehicles BLOB, offsets_m BLOB, facing BLOB, darts BLOB,
                    time_s BLOB, place_m BLOB, speed_ms BLOB, lengths BLOB);
CREATE TABLE commands (time_s REAL, "order" TEXT, subject INTEGER, value REAL);
CREATE TABLE events (time_s REAL, kind TEXT, severity TEXT, text TEXT, cut INTEGER, vehicle INTEGER,
                     value REAL, train TEXT);
"""
_OPTIONAL = {"shift": b"null", "bookmarks": b"[]", "handling": b"{}", "slips": b"[]"}
_BOOKMARKS = TypeAdapter(tuple[tuple[float, str], ...])  # the user's plain text, the same in every version
_COMMAND_KINDS = {kind.value: kind for kind in CommandKind}  # several times as quick as calling the enum
_ANY_NAME = "surrogateescape"  # a file's name need not be Unicode
_SOURCES = TypeAdapter(list[tuple[str, str, str, int]])  # each an `Input`, by its path from the recording


@cache
def _parts() -> dict[str, TypeAdapter[Any]]:
    """They are slow to build, and the window, which reads files by a job, starts without them."""
    return {
        "station": TypeAdapter(StationSpec),
        "title": TypeAdapter(str),
        "duration_s": TypeAdapter(float),
        "hump": TypeAdapter(int | None),
        "vehicles": TypeAdapter(tuple[Vehicle, ...]),
        "switches": TypeAdapter(list[int]),
        "cuts": TypeAdapter(tuple[Cut, ...]),
        "inputs": TypeAdapter(dict[str, Any]),
        "summary": TypeAdapter(dict[str, Any]),
        # An outage or a locking that never ends lasts to infinity.
        "shift": TypeAdapter(Shift | None, config=ConfigDict(ser_json_inf_nan="strings")),
        "handling": TypeAdapter(Handling),
        "slips": TypeAdapter(tuple[Slip, ...]),
    }


def write_recording(recording: Recording, path: Path) -> None:
    values = {field.name: getattr(recording, field.name) for field in fields(recording)}
    values["switches"] = recording.switches.tolist()
    values["station"] = recording.station.spec
    messages = MessageWriter()
    encode = messages.encode
    parts = {name: _dump(adapter, replace_texts(values[name], encode)) for name, adapter in _parts().items()}
    parts["bookmarks"] = _dump(_BOOKMARKS, recording.bookmarks)
    if (inputs := inputs_so_far()) is not None:
        parts["sources"] = _sources(inputs, path)
    batches = (recording.moves[first : first + PER_ROW] for first in range(0, len(recording.moves), PER_ROW))
    with ThreadPoolExecutor(2) as pool:  # zlib lets another thread run
        moves = list(pool.map(row_of, batches))
    commands = [(c.time_s, str(c.order), int(c.subject), float(c.value)) for c in recording.commands]
    events = [
        (e.time_s, e.kind, e.severity, e.text, _plain(e.cut), _plain(e.vehicle), e.value, e.train)
        for e in replace_texts(recording.events, encode)
    ]
    parts["messages"] = messages.table()
    with whole_file(path) as draft:
        try:
            with closing(sqlite3.connect(draft)) as base, base:
                base.executescript(_SCHEMA)
                base.executemany(
                    "INSERT INTO parts VALUES (?, ?)", [(n, zlib.compress(p, 3)) for n, p in parts.items()]
                )
                base.executemany("INSERT INTO moves VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)", moves)
                base.executemany("INSERT INTO commands VALUES (?, ?, ?, ?)", commands)
                base.executemany("INSERT INTO events VALUES (?, ?, ?, ?, ?, ?, ?, ?)", events)
        except sqlite3.OperationalError as error:
            raise OSError(str(error)) from error


def save_bookmarks(path: Path, bookmarks: Iterable[tuple[float, str]]) -> None:
    """Replace the bookmarks of a recording in one transaction, and leave the rest of the file alone."""
    with open_database(path):
        pass
    try:
        _put(path, bookmarks=_dump(_BOOKMARKS, tuple(sorted(bookmarks))))
    except sqlite3.Error as error:
        problem = Message("the bookmarks cannot be written ({})", error)
        raise InputError(problem, Message("Save the recording in another place"), path) from error


def copy_recording(source: Path, draft: Path, bookmarks: Iterable[tuple[float, str]], by_hand: bool) -> None:
    """Save a run under another name. `by_hand` tells that it holds work which no command would give again."""
    shutil.copyfile(source, draft)
    parts = {"by_hand": b"true"} if by_hand or not is_plain_run(source) else {}
    parts["bookmarks"] = _dump(_BOOKMARKS, tuple(sorted(bookmarks)))
    try:
        _put(draft, sources=_sources(inputs_of(source), draft), **parts)
    except sqlite3.Error as error:
        raise OSError(str(error)) from error


def inputs_of(path: Path) -> list[Input]:
    """Return a recording's own file, and those that it was made from."""
    with open_database(path) as base:
        return _inputs(base, path)


def _inputs(base: sqlite3.Connection, path: Path) -> list[Input]:
    inputs, folder = [Input(path.resolve())], final_folder(path)
    for (blob,) in base.execute("SELECT json FROM parts WHERE name = 'sources'"):
        for name, place, content, size in _SOURCES.validate_json(Inflater(path)(blob)):
            file = Path(os.path.normpath(folder / unquote(name, errors=_ANY_NAME)))
            inputs.append(Input(file, place, content, size))
    return inputs


def _sources(inputs: Iterable[Input], path: Path) -> bytes:
    """An earlier recording has no checksum, and is left out: this one holds all that it took from there."""
    rows = []
    for file, place, content, size in inputs:
        if not content or file.is_relative_to(ASSETS):  # which are part of the program
            continue
        name = file.name  # if it is on another drive
        with suppress(ValueError):
            name = Path(os.path.relpath(file, final_folder(path))).as_posix()
        if size < 0 or file.is_relative_to(SCENARIOS) or file.is_relative_to(STATION_MODELS):
            name, size = "", -1  # a bundled file is known by its place alone, and a copy of it is no input
        rows.append((quote(name, errors=_ANY_NAME), place, content, size))
    return _SOURCES.dump_json(sorted(set(rows)))


def _put(path: Path, **parts: bytes) -> None:
    with closing(sqlite3.connect(f"{path.resolve().as_uri()}?mode=rw", uri=True)) as base, base:
        base.execute("PRAGMA trusted_schema = OFF")
        rows = [(name, zlib.compress(part)) for name, part in parts.items()]
        base.executemany("INSERT OR REPLACE INTO parts VALUES (?, ?)", rows)


def read_recording(path: str | Path) -> Recording:
    with open_database(Path(path)) as base, _without_collection():
        note(*_inputs(base, Path(path)))
        inflate = Inflater(Path(path))
        stored = {name: inflate(json) for name, json in base.execute("SELECT name, json FROM parts")}
        stored = _OPTIONAL | stored
        parts = {name: adapter.validate_json(stored[name]) for name, adapter in _parts().items()}
        events = tuple(
            Event(float(time_s), EventKind(kind), Severity(severity), *rest)
            for time_s, kind, severity, *rest in _rows(base, "events")
        )
        if version_of(base) > 1:
            messages = MessageReader(stored["messages"], inflate.left)
            parts, events = replace_texts((parts, events), messages.decode)
        parts["station"] = compile_station(parts["station"])
        parts["bookmarks"] = _BOOKMARKS.validate_json(stored["bookmarks"])
        parts["switches"] = np.array(parts["switches"], np.int64)
        moves = tuple(move for row in _rows(base, "moves") for move in moves_in(row, inflate))
        commands = tuple(
            Command(float(time_s), _COMMAND_KINDS[order], int(subject), float(value))
            for time_s, order, subject, value in _rows(base, "commands")
        )
        recording = Recording(moves=moves, commands=commands, events=events, **parts)
        check_references(recording)
        if recording.shift:
            _share_vehicle_lists(recording.shift)
            if version_of(base) == 1:
                return from_format_1(recording, recording.shift)
    return recording


def check_recording(path: Path) -> None:
    """Refuse a file that is no recording, is damaged or is too new, without the work of loading it."""
    with open_database(path) as base:
        inflate = Inflater(path)
        for row in chain(_rows(base, "parts"), _rows(base, "moves")):
            for blob in row[1:]:
                inflate(blob)


@contextmanager
def _without_collection() -> Iterator[None]:
    """Reading makes no garbage, yet the collector would spend a fifth of the time on looking for some."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


def _rows(base: sqlite3.Connection, table: str) -> sqlite3.Cursor:
    return base.execute(f"SELECT * FROM {table} ORDER BY rowid")


def _share_vehicle_lists(shift: Shift) -> None:
    """Most activities are about the same wagons as their parent. One copy saves memory and pickling."""
    known: dict[tuple[int, ...], tuple[int, ...]] = {}
    for activity in shift.activities:
        activity.vehicles = known.setdefault(activity.vehicles, activity.vehicles)


def _plain(value: Any) -> Any:
    return value.tolist() if isinstance(value, np.generic) else value


def _dump(adapter: TypeAdapter[Any], value: Any) -> bytes:
    return adapter.dump_json(value, warnings=False, fallback=_plain)
