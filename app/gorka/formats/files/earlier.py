"""Tell an earlier output from a file of the user's, by the file itself."""

import codecs
import csv
import re
from collections import defaultdict
from collections.abc import Iterable
from fnmatch import fnmatchcase
from functools import cache
from pathlib import Path

from gorka.formats.files.output_kinds import FIELD, PLAN_GRAPH, RECORDING, OutputKind
from gorka.formats.files.seal import seal_of
from gorka.language import TRANSLATIONS

_LONGEST_HEADINGS = 2**16  # bytes
_MOST_UNSEALED = 64 * 2**20


def is_earlier(path: Path, kind: OutputKind) -> bool:
    if kind is RECORDING:
        from gorka.formats.files.recording_database import is_plain_run  # slow for a command's start

        return is_plain_run(path)
    if kind.copy_of:
        return path.read_bytes() == kind.copy_of.read_bytes()
    if is_csv(path, kind):
        return _has_headings(path, kind)
    if found := seal_of(path):
        return found == (kind.name, True)
    return path.stat().st_size < _MOST_UNSEALED and _is_of_first_release(path, kind)


def is_csv(path: Path, kind: OutputKind) -> bool:
    """Positions and events are CSV under any name."""
    return bool(kind.tables) and (path.suffix.lower() == ".csv" or not kind.has_bom)


def _has_headings(path: Path, kind: OutputKind) -> bool:
    """Its first line must be as Gorka writes it to the byte, which few programs keep when they save."""
    with path.open("rb") as file:
        line = file.readline(_LONGEST_HEADINGS)
    if not line.endswith(b"\r\n") or line.startswith(codecs.BOM_UTF8) != kind.has_bom:
        return False
    cells = next(csv.reader([line.decode("utf-8-sig", "replace").replace("\r", "")]))
    return _fits(cells, next(iter(kind.tables.values())))


def _fits(cells: Iterable[object], forms: str) -> bool:
    text = "".join(f"{cell}\t" for cell in cells)
    return any(
        re.fullmatch("".join(_pattern(each, translated) for each in form.split("|")), text)
        for translated in (False, True)
        for form in forms.splitlines()
    )


def _pattern(heading: str, translated: bool) -> str:
    if heading == "…":
        return r"(?:[^\t]*\t)*"
    wordings = [heading, *(_translations()[heading] if translated else ())]
    patterns = (r"[^\t]*".join(map(re.escape, re.split(r"\{\d?\}", each))) for each in wordings)
    return rf"(?:{'|'.join(patterns)})\t"


@cache
def _translations() -> dict[str, list[str]]:
    """Return each English text in all other languages and senses, for a report may be in any."""
    from babel.messages.mofile import read_mo

    found = defaultdict(list)
    for path in TRANSLATIONS.glob("*.mo"):
        with path.open("rb") as file:
            for message in read_mo(file):
                found[str(message.id)].append(str(message.string))
    return found


def _is_of_first_release(path: Path, kind: OutputKind) -> bool:
    """Gorka 0.1 sealed nothing. Its YAML files may have been edited since, and so count as the user's."""
    data = path.read_bytes()
    if data.startswith(b"PK"):
        return bool(kind.tables) and _is_first_workbook(path, kind)
    if data.startswith(b"%PDF"):
        # Other programs that use Matplotlib leave its date in, and one that adds notes adds another end.
        is_as_written = b"Matplotlib" in data and b"/CreationDate" not in data and data.count(b"%%EOF") == 1
        if not (is_as_written and (found := re.search(rb"(?s)/Title\s\(((?:\\.|[^\\)])*)\)", data))):
            return False
        title = re.sub(rb"(?s)\\(.)", rb"\1", found[1])
        code = "utf-16" if title.startswith(codecs.BOM_UTF16_BE) else "latin-1"
        return _fits([title.decode(code, "replace")], kind.title or "")
    if kind is PLAN_GRAPH:
        text = data.decode(errors="replace")
        is_as_written = "<!DOCTYPE svg" in text and "Matplotlib" in text and "<dc:date>" not in text
        titles = re.findall(r">([^<>]* · [^<>]*)</text>", text)
        return is_as_written and any(_fits([each], kind.title or "") for each in titles)
    return kind is FIELD and data.startswith(b"<?xml version='1.0'") and b'"sleeper_xyz_m"' in data[:2000]


def _is_first_workbook(path: Path, kind: OutputKind) -> bool:
    """Gorka writes row by row, and so stores no sheet's size. A program that saves it again does."""
    from openpyxl import load_workbook

    try:
        with path.open("rb") as file:
            return all(
                sheet.max_row is None
                and any(
                    fnmatchcase(sheet.title, name) and _fits(next(sheet.values), forms)
                    for name, forms in kind.tables.items()
                )
                for sheet in load_workbook(file, read_only=True)
            )
    except Exception:  # whatever openpyxl makes of a file that is no workbook
        return False
