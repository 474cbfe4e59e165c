"""The seal of an output: its kind and a checksum, in a comment that other programs pass over.

A program that saves the file again drops the seal or breaks it, and so makes the file the user's own.
"""

import hashlib
import re
import zlib
from pathlib import Path
from typing import BinaryIO

_SEAL = re.compile(rb"Written by Gorka: ([a-z-]+), checksum ([0-9a-f]{16})")
_TAIL = 512  # bytes at the end of a file, where its seal lies
_CHUNK = 2**20
# By format: the seal goes before the last of these, or with none at the very end.
_BEFORE = {"yaml": b"# End of the", "xml": b"</", "pdf": b"startxref", "png": b"\0\0\0\0IEND", "mp4": b""}
_NO_ZIP_COMMENT = b"\0\0"


def seal(path: Path, kind: str) -> None:
    """Seal a finished file, if its format has a place for that."""
    with path.open("rb+") as file:
        form, start, tail = _ends(file)
        tail = tail.removesuffix(_NO_ZIP_COMMENT) if form == "zip" else tail
        text = f"Written by Gorka: {kind}, checksum {_checksum(file, start, tail)}".encode()
        if (at := tail.rfind(_BEFORE.get(form, b""))) >= 0:
            file.seek(start + at)
            file.write(_comment(form, text) + tail[at:])


def seal_of(path: Path) -> tuple[str, bool] | None:
    """Return the kind that a file's seal names, and whether the seal is intact."""
    with path.open("rb") as file:
        form, start, tail = _ends(file)
        if not (found := _SEAL.search(tail)):
            return None
        checksum = _checksum(file, start, tail.replace(_comment(form, found[0]), b"", 1))
        return found[1].decode(), checksum == found[2].decode()


def _ends(file: BinaryIO) -> tuple[str, int, bytes]:
    """Return the format that a file's head shows, where its tail starts, and the tail."""
    head = file.read(8)
    marks = {b"%PDF": "pdf", b"\x89PNG": "png", b"PK\3\4": "zip", b"<?xm": "xml"}
    form = "mp4" if head[4:] == b"ftyp" else marks.get(head[:4], "yaml")
    start = file.seek(max(file.seek(0, 2) - _TAIL, 0))
    return form, start, file.read()


def _checksum(file: BinaryIO, start: int, tail: bytes) -> str:
    digest = hashlib.sha256()
    file.seek(0)
    for at in range(0, start, _CHUNK):
        digest.update(file.read(min(_CHUNK, start - at)))
    digest.update(tail)
    return digest.hexdigest()[:16]


def _comment(form: str, text: bytes) -> bytes:
    match form:
        case "png":
            chunk = b"tEXtComment\0" + text
            return (len(chunk) - 4).to_bytes(4) + chunk + zlib.crc32(chunk).to_bytes(4)
        case "mp4":
            return (len(text) + 8).to_bytes(4) + b"free" + text
        case "zip":
            return len(text).to_bytes(2, "little") + text
    return {"yaml": b"# %s\n", "xml": b"<!-- %s -->", "pdf": b"%% %s\n"}[form] % text
