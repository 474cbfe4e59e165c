"""The SQLite file that holds a recording: opening it safely, and unpacking its parts."""

import json
import re
import sqlite3
import zlib
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path

from gorka.formats.files.text import read_bytes
from gorka.model.errors import InputError
from gorka.model.messages import Message

VERSION = 2
SQLITE_MARK = b"SQLite format 3\0"
APPLICATION_ID = int.from_bytes(b"GRKA")
_MOST_GROWTH, _FREE_BYTES = 100, 64 * 2**20  # when it is unpacked; a real one grows 2 or 3 times
_PLAIN_TABLE = re.compile(r'CREATE TABLE \w+ \([\w\s",]*\)')


def is_sqlite(path: Path) -> bool:
    try:
        with path.open("rb") as file:
            return file.read(len(SQLITE_MARK)) == SQLITE_MARK
    except OSError:
        return False


@contextmanager
def open_database(path: Path) -> Iterator[sqlite3.Connection]:
    remedy = Message("Give a file that `gorka run` or `gorka hump` wrote")
    if not is_sqlite(path):
        read_bytes(path, Message("a recording"))  # which names a missing or an empty file as such
        raise InputError(Message("this is not a Gorka recording"), remedy, path)
    try:
        with closing(sqlite3.connect(f"{path.resolve().as_uri()}?mode=ro&immutable=1", uri=True)) as base:
            base.execute("PRAGMA trusted_schema = OFF")
            if base.execute("PRAGMA application_id").fetchone()[0] != APPLICATION_ID:
                raise InputError(Message("this database is not a Gorka recording"), remedy, path)
            if (version := version_of(base)) > VERSION:
                problem = Message(
                    "the recording has format version {}, and this Gorka reads up to {}", version, VERSION
                )
                raise InputError(problem, Message("Open it with a newer Gorka"), path)
            # A view, a trigger or a computed column would be the file's own code.
            described = base.execute("SELECT sql FROM sqlite_schema WHERE sql IS NOT NULL")
            if not all(_PLAIN_TABLE.fullmatch(sql) for (sql,) in described):
                raise ValueError("it has more than plain tables")
            if base.execute("PRAGMA quick_check").fetchone()[0] != "ok":
                raise ValueError("its pages do not add up")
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


def version_of(base: sqlite3.Connection) -> int:
    return base.execute("PRAGMA user_version").fetchone()[0]


def is_plain_run(path: Path) -> bool:
    """Tell a recording that holds nothing of the user's own, such as bookmarks or an attempt at the desk."""
    with suppress(InputError), open_database(path) as base:
        inflate, stored = Inflater(path), dict(base.execute("SELECT name, json FROM parts"))
        if "by_hand" in stored or ("bookmarks" in stored and inflate(stored["bookmarks"]) != b"[]"):
            return False
        # A command names its sources. Without them, any action but to take a control is a person's.
        actions = json.loads(inflate(stored["inputs"])).get("actions", ())
        return "sources" in stored or all(not row[0] and row[2:4] == [None, None] for row in actions)
    return False


class Inflater:
    """Unpacks the parts of one file, up to a limit for them all."""

    def __init__(self, path: Path) -> None:
        self._path, self.left = path, _FREE_BYTES + _MOST_GROWTH * path.stat().st_size

    def __call__(self, blob: bytes) -> bytes:
        inflater = zlib.decompressobj()
        data = inflater.decompress(blob, self.left + 1)
        self.left -= len(data)
        if self.left < 0:
            problem = Message("it unpacks to over {} times its size, as no recording does", _MOST_GROWTH)
            raise InputError(problem, Message("Copy it again, or repeat the run"), self._path)
        if not inflater.eof:
            raise ValueError("a part is cut off")
        return data
