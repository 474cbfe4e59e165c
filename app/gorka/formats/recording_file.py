"""A recording as one SQLite file. docs/recordings.md describes the format."""

import os
import re
import shutil
import sqlite3
import zlib
from collections.abc import Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager, suppress
from dataclasses import fields
from pathlib import Path
from typing import Any
from urllib.parse import quote, unquote

import numpy as np
from pydantic import ConfigDict, TypeAdapter

from gorka.formats.files.inputs import Input, note
from gorka.formats.files.output import final_folder, inputs_so_far, whole_file
from gorka.formats.files.text import read_bytes
from gorka.model.errors import InputError
from gorka.model.messages import Message
from gorka.model.stock.vehicle import Vehicle
from gorka.model.track.compile.station import compile_station
from gorka.model.track.spec import StationSpec
from gorka.recording.handling import Handling, Keeper
from gorka.recording.recording import Command, CommandKind, Cut, Event, EventKind, Move, Recording, Severity
from gorka.recording.shift import Shift
from gorka.recording.slips import Slip
from gorka.recording.state.lookup import joined
from gorka.resources import ASSETS, SCENARIOS, STATION_MODELS

VERSION = 1
SQLITE_MARK = b"SQLite format 3\0"
_APPLICATION_ID = int.from_bytes(b"GRKA")
_MOST_GROWTH, _FREE_BYTES = 100, 64 * 2**20  # when it is unpacked; a real one grows 2 or 3 times
_PLAIN_TABLE = re.compile(r'CREATE TABLE \w+ \([\w\s",]*\)')
_SCHEMA = f"""
PRAGMA journal_mode = OFF;
PRAGMA synchronous = OFF;
PRAGMA application_id = {_APPLICATION_ID};
PRAGMA user_version = {VERSION};
CREATE TABLE parts (name TEXT PRIMARY KEY, json BLOB NOT NULL);
CREATE TABLE moves (origin_m REAL, vehicles BLOB, offsets_m BLOB, facing BLOB, darts BLOB,
                    time_s BLOB, place_m BLOB, speed_ms BLOB);
CREATE TABLE commands (time_s REAL, "order" TEXT, subject INTEGER, value REAL);
CREATE TABLE events (time_s REAL, kind TEXT, severity TEXT, text TEXT, cut INTEGER, vehicle INTEGER,
                     value REAL, train TEXT);
"""
_ARRAYS = {
    "vehicles": "<i8",
    "offsets_m": "<f8",
    "facing": "<i8",
    "darts": "<i8",
    "time_s": "<f8",
    "place_m": "<f8",
    "speed_ms": "<f8",
}
_PARTS: dict[str, TypeAdapter[Any]] = {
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
    "bookmarks": TypeAdapter(tuple[tuple[float, str], ...]),
    "handling": TypeAdapter(Handling),
    "slips": TypeAdapter(tuple[Slip, ...]),
}
_OPTIONAL = {"shift": b"null", "bookmarks": b"[]", "handling": b"{}", "slips": b"[]"}
_ANY_NAME = "surrogateescape"  # a file's name need not be Unicode
_SOURCES = TypeAdapter(list[tuple[str, str, str, int]])  # each an `Input`, by its path from the recording


def write_recording(recording: Recording, path: Path) -> None:
    values = {field.name: getattr(recording, field.name) for field in fields(recording)}
    values["switches"] = recording.switches.tolist()
    parts = {name: _dump(adapter, values[name]) for name, adapter in _PARTS.items()}
    parts["station"] = recording.station.spec.model_dump_json().encode()
    if (inputs := inputs_so_far()) is not None:
        parts["sources"] = _sources(inputs, path)
    half = len(recording.moves) // 2
    with ThreadPoolExecutor(1) as pool:  # zlib lets another thread run
        later = pool.submit(_move_rows, recording.moves[half:])
        moves = _move_rows(recording.moves[:half]) + later.result()
    commands = [(c.time_s, str(c.order), int(c.subject), float(c.value)) for c in recording.commands]
    events = [
        (e.time_s, e.kind, e.severity, e.text, _plain(e.cut), _plain(e.vehicle), e.value, e.train)
        for e in recording.events
    ]
    with whole_file(path) as draft:
        try:
            with closing(sqlite3.connect(draft)) as base, base:
                base.executescript(_SCHEMA)
                base.executemany(
                    "INSERT INTO parts VALUES (?, ?)", [(n, zlib.compress(p, 3)) for n, p in parts.items()]
                )
                base.executemany("INSERT INTO moves VALUES (?, ?, ?, ?, ?, ?, ?, ?)", moves)
                base.executemany("INSERT INTO commands VALUES (?, ?, ?, ?)", commands)
                base.executemany("INSERT INTO events VALUES (?, ?, ?, ?, ?, ?, ?, ?)", events)
        except sqlite3.OperationalError as error:
            raise OSError(str(error)) from error


def save_bookmarks(path: Path, bookmarks: Iterable[tuple[float, str]]) -> None:
    """Replace the bookmarks of a recording in one transaction, and leave the rest of the file alone."""
    with _opened(path):
        pass
    try:
        _put(path, bookmarks=_dump(_PARTS["bookmarks"], tuple(sorted(bookmarks))))
    except sqlite3.Error as error:
        problem = Message("the bookmarks cannot be written ({})", error)
        raise InputError(problem, Message("Save the recording in another place"), path) from error


def copy_recording(source: Path, draft: Path, bookmarks: Iterable[tuple[float, str]], by_hand: bool) -> None:
    """Save a run under another name. `by_hand` tells that it holds work which no command would give again."""
    shutil.copyfile(source, draft)
    parts = {"by_hand": b"true"} if by_hand or not is_plain_run(source) else {}
    parts["bookmarks"] = _dump(_PARTS["bookmarks"], tuple(sorted(bookmarks)))
    try:
        _put(draft, sources=_sources(inputs_of(source), draft), **parts)
    except sqlite3.Error as error:
        raise OSError(str(error)) from error


def is_plain_run(path: Path) -> bool:
    """Tell a recording that holds nothing of the user's own, such as bookmarks or an attempt at the desk."""
    with suppress(InputError), _opened(path) as base:
        inflate, stored = _Inflater(path), dict(base.execute("SELECT name, json FROM parts"))
        if "by_hand" in stored or ("bookmarks" in stored and inflate(stored["bookmarks"]) != b"[]"):
            return False
        # A command names its sources. Without them, any action but to take a control is a person's.
        actions = _PARTS["inputs"].validate_json(inflate(stored["inputs"])).get("actions", ())
        return "sources" in stored or all(not row[0] and row[2:4] == [None, None] for row in actions)
    return False


def inputs_of(path: Path) -> list[Input]:
    """Return a recording's own file, and those that it was made from."""
    with _opened(path) as base:
        return _inputs(base, path)


def _inputs(base: sqlite3.Connection, path: Path) -> list[Input]:
    inputs, folder = [Input(path.resolve())], final_folder(path)
    for (blob,) in base.execute("SELECT json FROM parts WHERE name = 'sources'"):
        for name, place, content, size in _SOURCES.validate_json(_Inflater(path)(blob)):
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
    with _opened(Path(path)) as base:
        note(*_inputs(base, Path(path)))
        inflate = _Inflater(Path(path))
        stored = {name: inflate(json) for name, json in base.execute("SELECT name, json FROM parts")}
        stored = _OPTIONAL | stored
        parts = {name: adapter.validate_json(stored[name]) for name, adapter in _PARTS.items()}
        parts["switches"] = np.array(parts["switches"], np.int64)
        moves = tuple(
            Move(
                origin_m=float(origin_m),
                **{n: _unpack(inflate(b), k) for (n, k), b in zip(_ARRAYS.items(), blobs, strict=True)},
            )
            for origin_m, *blobs in base.execute("SELECT * FROM moves ORDER BY rowid")
        )
        commands = tuple(
            Command(float(time_s), CommandKind(order), int(subject), float(value))
            for time_s, order, subject, value in base.execute("SELECT * FROM commands ORDER BY rowid")
        )
        events = tuple(
            Event(float(time_s), EventKind(kind), Severity(severity), *rest)
            for time_s, kind, severity, *rest in base.execute("SELECT * FROM events ORDER BY rowid")
        )
        station = compile_station(StationSpec.model_validate_json(stored["station"]))
        recording = Recording(station=station, moves=moves, commands=commands, events=events, **parts)
        _check_references(recording)
        _check_handling(recording)
        if recording.shift:
            _check_shift(recording, recording.shift)
            _share_vehicle_lists(recording.shift)
    return recording


def check_recording(path: Path) -> None:
    """Refuse a file that is no recording, is damaged or is too new, without the work of loading it."""
    with _opened(path) as base:
        inflate = _Inflater(path)
        for row in base.execute("SELECT json FROM parts"):
            inflate(row[0])
        for row in base.execute("SELECT * FROM moves"):
            for blob in row[1:]:
                inflate(blob)


def is_sqlite(path: Path) -> bool:
    try:
        with path.open("rb") as file:
            return file.read(len(SQLITE_MARK)) == SQLITE_MARK
    except OSError:
        return False


@contextmanager
def _opened(path: Path) -> Iterator[sqlite3.Connection]:
    remedy = Message("Give a file that `gorka run` or `gorka hump` wrote")
    if not is_sqlite(path):
        read_bytes(path, Message("a recording"))  # which names a missing or an empty file as such
        raise InputError(Message("this is not a Gorka recording"), remedy, path)
    try:
        with closing(sqlite3.connect(f"{path.resolve().as_uri()}?mode=ro&immutable=1", uri=True)) as base:
            base.execute("PRAGMA trusted_schema = OFF")
            if base.execute("PRAGMA application_id").fetchone()[0] != _APPLICATION_ID:
                raise InputError(Message("this database is not a Gorka recording"), remedy, path)
            if (version := base.execute("PRAGMA user_version").fetchone()[0]) > VERSION:
                problem = Message(
                    "the recording has format version {}, and this Gorka reads up to {}", version, VERSION
                )
                raise InputError(problem, Message("Open it with a newer Gorka"), path)
            # A view, a trigger or a computed column would be the file's own code.
            described = base.execute("SELECT sql FROM sqlite_schema WHERE sql IS NOT NULL")
            if not all(_PLAIN_TABLE.fullmatch(sql) for (sql,) in described):
                raise ValueError("it has more than plain tables")
            if base.execute("PRAGMA quick_check").fetchone()[0] != "ok":
                raise ValueError(Message("its pages do not add up"))
            yield base
    except (
        sqlite3.Error,
        zlib.error,
        ValueError,
        LookupError,
        TypeError,
        AttributeError,
        OverflowError,
    ) as error:
        raise InputError(
            Message("the recording is damaged or cut off"), Message("Copy it again, or repeat the run"), path
        ) from error


def _check_references(recording: Recording) -> None:
    station, count = recording.station, len(recording.vehicles)
    nodes, moves, cuts = station.graph.nodes, recording.moves, recording.cuts
    subjects = {CommandKind.THROW: len(nodes), CommandKind.STAGE: len(station.retarders)}
    subjects[CommandKind.SKATES] = 2 * len(station.graph.edges)
    tracks = next((len(h.bowl_tracks) for i, h in enumerate(station.humps) if i == recording.hump), 0)
    sound = (
        np.array_equal(np.unique(joined([move.vehicles for move in moves], np.int64)), np.arange(count))
        and all(len(m.vehicles) == len(m.offsets_m) == len(m.facing) for m in moves)
        and all(len(m.time_s) == len(m.place_m) == len(m.speed_ms) > 0 for m in moves)
        and all(len(move.darts) for move in moves)
        and _within(np.unique(joined([move.darts for move in moves], np.int64)), 2 * len(station.graph.edges))
        and len(recording.switches) == len(nodes)
        and all(0 <= c.subject < subjects.get(c.order, count) for c in recording.commands)
        and all(
            max(cut.track, cut.reached) < tracks and max(cut.vehicles) < count and cut.history for cut in cuts
        )
        and all(
            (e.cut or 0) < max(len(cuts), 1) and (e.vehicle or 0) < max(count, 1) for e in recording.events
        )
        and all(_is_whole(slip) and 0 <= slip.vehicle < count for slip in recording.slips)
    )
    if not sound:
        raise ValueError(Message("it refers to something that it does not hold"))


def _is_whole(slip: Slip) -> bool:
    count, columns = len(slip.time_s), (slip.time_s, slip.along_m, slip.up_m, slip.tilt_rad)
    return (
        len(slip.along_m) == count > 0
        and {len(slip.up_m), len(slip.tilt_rad)} <= {0, count}
        and all(np.isfinite(column).all() for column in columns)
        and list(slip.time_s) == sorted(slip.time_s)
    )


def _check_shift(recording: Recording, shift: Shift) -> None:
    station, activities, routes = recording.station, shift.activities, shift.routes
    lists = {*shift.engines.values(), *(train.wagons for train in shift.trains)}
    lists |= {each.vehicles for part in (activities, shift.stays) for each in part}
    tracks = {each.track for part in (activities, shift.stays, shift.trains) for each in part}
    darts = {signal.dart for signal in shift.signals}.union(*(route.darts for route in routes))
    sound = (
        _within(set().union(*lists), len(recording.vehicles))
        and _within((track for track in tracks if track is not None), len(station.tracks))
        and _within(darts, 2 * len(station.graph.edges))
        and _within((each.activity for part in (shift.bookings, routes) for each in part), len(activities))
        and _within((span[0] for route in routes for span in route.signals), len(shift.signals))
        and _within((answer.order for answer in shift.answers), len(shift.scenario.orders))
        and all(len(route.darts) == len(route.released_s) for route in routes)
        and all(each.parent is None or 0 <= each.parent < index for index, each in enumerate(activities))
    )
    if not sound:
        raise ValueError(Message("its shift refers to something that it does not hold"))


def _check_handling(recording: Recording) -> None:
    handling = recording.handling
    counts = {Keeper.WAGON: len(recording.vehicles), Keeper.BAY: len(handling.bays), Keeper.OUTSIDE: 1}
    counts[Keeper.MOVER] = len(handling.movers)
    holders = {holder for flow in handling.flows for holder in (flow.source, flow.target)}
    sound = (
        all(0 <= holder.which < counts[holder.keeper] for holder in holders)
        and _within((flow.cargo for flow in handling.flows), len(handling.cargoes))
        and _within((stroke.mover for stroke in handling.strokes), len(handling.movers))
        and all(0 < stroke.ramp_s < stroke.end_s - stroke.start_s for stroke in handling.strokes)
        and _within(
            (e.front for part in (handling.bays, handling.movers) for e in part),
            len(recording.station.fronts),
        )
    )
    if not sound:
        raise ValueError(Message("its cargo work refers to something that it does not hold"))


def _within(indices: Iterable[int], count: int) -> bool:
    return all(0 <= index < count for index in indices)


def _share_vehicle_lists(shift: Shift) -> None:
    """Most activities are about the same wagons as their parent. One copy saves memory and pickling."""
    known: dict[tuple[int, ...], tuple[int, ...]] = {}
    for activity in shift.activities:
        activity.vehicles = known.setdefault(activity.vehicles, activity.vehicles)


def _plain(value: Any) -> Any:
    return value.tolist() if isinstance(value, np.generic) else value


def _dump(adapter: TypeAdapter[Any], value: Any) -> bytes:
    return adapter.dump_json(value, warnings=False, fallback=_plain)


def _move_rows(moves: Iterable[Move]) -> list[tuple[Any, ...]]:
    return [
        (move.origin_m, *(_pack(getattr(move, name).astype(kind)) for name, kind in _ARRAYS.items()))
        for move in moves
    ]


def _pack(values: np.ndarray) -> bytes:
    # Neighbouring values share their high bytes, which compress well once they lie together.
    return zlib.compress(np.ascontiguousarray(values).view(np.uint8).reshape(-1, 8).T.tobytes(), 1)


def _unpack(data: bytes, kind: str) -> Any:
    return np.frombuffer(data, np.uint8).reshape(8, -1).T.copy().view(kind).ravel()


class _Inflater:
    """Unpacks the parts of one file, up to a limit for them all."""

    def __init__(self, path: Path) -> None:
        self._path, self._left = path, _FREE_BYTES + _MOST_GROWTH * path.stat().st_size

    def __call__(self, blob: bytes) -> bytes:
        inflater = zlib.decompressobj()
        data = inflater.decompress(blob, self._left + 1)
        self._left -= len(data)
        if self._left < 0:
            problem = Message("it unpacks to over {} times its size, as no recording does", _MOST_GROWTH)
            raise InputError(problem, Message("Copy it again, or repeat the run"), self._path)
        if not inflater.eof:
            raise ValueError("a part is cut off")
        return data
