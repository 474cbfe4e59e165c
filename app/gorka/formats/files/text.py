"""The one way in for a user's file: its bytes, or its text in whichever encoding it was saved."""

import codecs
import re
from pathlib import Path

from gorka.formats.files.inputs import note_read
from gorka.formats.files.spelling import guess_code_page
from gorka.model.errors import InputError
from gorka.model.messages import Message

MAX_BYTES = 512 * 2**20  # the map of a large junction is about 20 MB

# UTF-32 comes first, because its little-endian mark begins with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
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


def read_bytes(path: str | Path, what: str, max_bytes: int = MAX_BYTES) -> bytes:
    """Return the content of a file that should hold `what`, such as "a consist"."""
    path = Path(path)
    too_large = InputError(
        Message("it is larger than {:g} MB", max_bytes / 2**20), Message("Give {} within that", what), path
    )
    try:
        if path.is_dir():
            raise InputError(Message("this is a folder"), Message("Give the file that holds {}", what), path)
        size = path.stat().st_size
        if size > max_bytes:
            raise too_large
        with path.open("rb") as file:
            data = file.read((size or max_bytes) + 1)  # a pipe has no size
    except (FileNotFoundError, NotADirectoryError):
        raise InputError(
            Message("there is no such file"), Message("Check the path to {}", what), path
        ) from None
    except (OSError, ValueError) as error:
        problem = Message("it cannot be read ({})", getattr(error, "strerror", None) or error)
        raise InputError(
            problem, Message("Check that you may read it and that no program holds it"), path
        ) from error
    if len(data) > max_bytes:
        raise too_large
    if not data:
        raise _empty(path, what)
    note_read(path, data)
    return data


def read_text(path: str | Path, what: str, max_bytes: int = MAX_BYTES) -> str:
    """Return the text of a file that should hold `what`, with "\\n" ending its lines."""
    return decode(read_bytes(path, what, max_bytes), path, what)


def decode(data: bytes, path: str | Path, what: str) -> str:
    """Return the text in bytes that `read_bytes` gave, for a reader that first had to look at them."""
    kind = binary_kind(data)
    text = "" if kind else _decoded(data, path)
    if kind or _CONTROL.search(text, 0, _SAMPLE):
        problem = Message("this is {}, not {}", kind or Message("a binary file"), what)
        raise InputError(problem, Message("Give {}, saved as text", what), path)
    text = text.lstrip("\ufeff").rstrip("\x1a")  # DOS programs end a file with Ctrl+Z
    if not text or text.isspace():
        raise _empty(path, what)
    return text.replace("\r\n", "\n").replace("\r", "\n") if "\r" in text else text


def binary_kind(data: bytes) -> str:
    """Name the well-known binary format that `data` begins with, or return ""."""
    if b"\x09OSMHeader" in data[:20]:
        return Message("a map")
    return next((name for signature, name in _SIGNATURES if data.startswith(signature)), "")


def _empty(path: str | Path, what: str) -> InputError:
    return InputError(Message("the file is empty"), Message("Give a file that holds {}", what), path)


def _decoded(data: bytes, path: str | Path) -> str:
    declared = next((name for mark, name in _MARKS if data.startswith(mark)), None) or _bare_utf16(data)
    try:
        return data.decode(declared or "utf-8")
    except UnicodeDecodeError as error:
        before = error.object[: error.start].decode(error.encoding, errors="replace")
        # A code page fails at its first letter, so a later failure is damage to Unicode text.
        if declared or (_is_damaged_utf8(data) and not _CONTROL.search(before, 0, _SAMPLE)):
            problem = Message("the {} text is damaged or cut off here", error.encoding.upper())
            raise InputError(
                problem, Message("Save or copy it again"), path, before.count("\n") + 1
            ) from None
    return data.decode(guess_code_page(data), errors="replace")


def _bare_utf16(data: bytes) -> str | None:
    """Without a mark, UTF-16 shows in its high bytes: 0 for Latin and 4 for Cyrillic."""
    head = data[:400]
    for name, high, low in (("utf-16-le", head[1::2], head[::2]), ("utf-16-be", head[::2], head[1::2])):
        if 0 in high and high.count(0) + high.count(4) > 0.9 * len(high) and low.count(0) < 0.1 * len(low):
            return name
    return None


def _is_damaged_utf8(data: bytes) -> bool:
    text = data.decode("utf-8", errors="replace")
    broken = text.count("\ufffd")
    whole = len(text) - len(text.encode("ascii", errors="ignore")) - broken
    return whole >= 4 * broken


def refuse_cut_off(text: str, path: Path, first_line: str, last_line: str) -> None:
    """A file that begins as Gorka writes it must also end so. Any part of a YAML file may well be valid."""
    if first_line.startswith(text[: len(first_line)].rstrip()) and last_line not in text:
        remedy = Message("Copy it again, or if nothing is missing, end it with the line '{}'", last_line)
        raise InputError(Message("the file is cut off here"), remedy, path, text.rstrip().count("\n") + 1)
