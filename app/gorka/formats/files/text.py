"""The one way in for a user's file: its bytes, or its text in whichever encoding it was saved."""

import re
from pathlib import Path
from typing import NamedTuple

from charset_normalizer import from_bytes

from gorka.formats.files.inputs import note_read
from gorka.formats.files.reasons import reason
from gorka.model.errors import InputError
from gorka.model.messages import Message

MAX_BYTES = 512 * 2**20  # the map of a large junction is about 20 MB

CODE_PAGES = {"cp1251": "Windows-1251", "cp866": "CP866", "cp1252": "Windows-1252"}
ENCODINGS = {"utf-8": "UTF-8", "utf-16": "UTF-16", **CODE_PAGES}
"""Those that are documented, with the names by which people know them."""

_UTF_8 = ("ascii", "utf_8")
_DETECTED = [*_UTF_8, "utf_16", "utf_16_le", "utf_16_be", "utf_32", *CODE_PAGES]
_SIGNATURES = (
    (b"SQLite format 3\0", Message("a recording or another database")),
    (b"PK\3\4", Message("a ZIP archive or an office document")),
    (b"\xd0\xcf\x11\xe0", Message("an Excel or Word file of the old format")),
    (b"\x1f\x8b", Message("a compressed file")),
    (b"BZh91AY", Message("a compressed file")),
    (b"%PDF", Message("a PDF document")),
    (b"\x89PNG", Message("a picture")),
    (b"\xff\xd8\xff\xe0", Message("a picture")),
)
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x19\x1c-\x1f]")
_SAMPLE = 65536


class Decoded(NamedTuple):
    text: str  # with "\n" ending its lines
    guess: str = ""  # the name of its code page, if that had to be guessed


def read_bytes(path: str | Path, what: str, max_bytes: int = MAX_BYTES) -> bytes:
    """Return the content of a file that should hold `what`, such as "a consist"."""
    path = Path(path)
    try:
        if path.is_dir():
            raise InputError(Message("this is a folder"), Message("Give the file that holds {}", what), path)
        size = path.stat().st_size
        with path.open("rb") as file:
            data = b"" if size > max_bytes else file.read((size or max_bytes) + 1)  # a pipe has no size
    except (FileNotFoundError, NotADirectoryError):
        problem = Message("there is no such file")
        raise InputError(problem, Message("Check the path to {}", what), path) from None
    except (OSError, ValueError) as error:
        problem = Message("it cannot be read ({})", reason(getattr(error, "strerror", None) or error))
        remedy = Message("Check that you may read it and that no program holds it")
        raise InputError(problem, remedy, path) from error
    if max(size, len(data)) > max_bytes:
        problem = Message("it is larger than {:g} MB", max_bytes / 2**20)
        raise InputError(problem, Message("Give {} within that", what), path)
    if not data:
        raise _empty(path, what)
    note_read(path, data)
    return data


def read_text(path: str | Path, what: str, max_bytes: int = MAX_BYTES) -> str:
    return decode(read_bytes(path, what, max_bytes), path, what).text


def decode(data: bytes, path: str | Path, what: str, encoding: str | None = None) -> Decoded:
    """Return the text of a file that should hold `what`. With no `encoding`, it is detected."""
    if kind := _binary_kind(data):
        raise _not_text(kind, path, what)
    text, guess = (_in_encoding(data, encoding, path), "") if encoding else _detected(data, path, what)
    if _CONTROL.search(text, 0, _SAMPLE):
        raise _misfit(encoding, path) if encoding else _not_text(Message("a binary file"), path, what)
    text = text.lstrip("\ufeff").rstrip("\x1a")  # DOS programs end a file with Ctrl+Z
    if not text or text.isspace():
        raise _empty(path, what)
    return Decoded(text.replace("\r\n", "\n").replace("\r", "\n") if "\r" in text else text, guess)


def check_encoding(encoding: str | None) -> None:
    """Any that Python knows will do, such as koi8-r."""
    try:
        "a".encode(encoding or "utf-8")
    except (LookupError, ValueError):
        remedy = Message("Give one such as {}", ", ".join(ENCODINGS))
        raise InputError(Message("there is no encoding '{}'", str(encoding)[:40]), remedy) from None


def guess_warnings(path: Path, guess: str) -> list[str]:
    """Return the warning for a file that is no table, and so has no other way to name its encoding."""
    warning = Message(
        "{}: The encoding is taken to be {}. If names look wrong, save it as UTF-8.", path.name, guess
    )
    return [warning] if guess else []


def _detected(data: bytes, path: str | Path, what: str) -> Decoded:
    # docs/architecture.md gives the reasons for these arguments, and for the order of the results.
    spaced = data.replace(b"\t", b" ")
    matches = from_bytes(
        spaced, threshold=1, language_threshold=1, cp_isolation=_DETECTED, preemptive_behaviour=False
    )
    utf_8 = next((each for each in matches if each.encoding in _UTF_8), None)
    match = utf_8 or min(matches, key=lambda each: (each.chaos, len(each.alphabets)), default=None)
    if match is None:
        problem = Message("this is a binary file, not {}, or else its text is damaged or cut off", what)
        raise InputError(problem, Message("Save or copy it again"), path)
    return Decoded(data.decode(match.encoding, "replace"), CODE_PAGES.get(match.encoding, ""))


def _in_encoding(data: bytes, encoding: str, path: str | Path) -> str:
    try:
        return data.decode(encoding)
    except UnicodeDecodeError as error:
        raise _misfit(encoding, path, data.count(b"\n", 0, error.start) + 1) from None
    except UnicodeError:
        raise _misfit(encoding, path) from None


def _misfit(encoding: str, path: str | Path, line: int | None = None) -> InputError:
    problem = Message("the text does not fit the encoding '{}'", encoding)
    return InputError(problem, Message("Name another, or none to have it detected"), path, line)


def _not_text(kind: str, path: str | Path, what: str) -> InputError:
    return InputError(
        Message("this is {}, not {}", kind, what), Message("Give {}, saved as text", what), path
    )


def _binary_kind(data: bytes) -> str:
    """Name the well-known binary format that `data` begins with, or return ""."""
    if b"\x09OSMHeader" in data[:20]:
        return Message("a map")
    return next((name for signature, name in _SIGNATURES if data.startswith(signature)), "")


def _empty(path: str | Path, what: str) -> InputError:
    return InputError(Message("the file is empty"), Message("Give a file that holds {}", what), path)


def refuse_cut_off(text: str, path: Path, first_line: str, last_line: str) -> None:
    """A file that begins as Gorka writes it must also end so. Any part of a YAML file may well be valid."""
    if first_line.startswith(text[: len(first_line)].rstrip()) and last_line not in text:
        remedy = Message("Copy it again, or if nothing is missing, end it with the line '{}'", last_line)
        raise InputError(Message("the file is cut off here"), remedy, path, text.rstrip().count("\n") + 1)
