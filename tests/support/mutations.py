"""Damaged copies of sound files, for the readers to accept or refuse with a message."""

import re
import shutil

import gorka
from gorka.formats.drafts.sources import read_sources
from gorka.formats.maps.read import read_map
from gorka.formats.profile_file import read_profile
from gorka.formats.studies.samples import read_samples
from support.drawn_maps import Drawing
from support.manual import examples
from support.stored_files import READERS, V1, V2

ODD = [
    *[
        "0",
        "-1",
        "1e308",
        "nan",
        ".inf",
        "99999999999999999999",
        "0.0001",
        "010",
        "NO",
        "08:30",
        "~",
        "[]",
        "{}",
        "[[1]]",
        "{a:1}",
        "*a",
        "&a",
        "!!set",
        "''",
        '"',
        "=1+1",
        ";",
        "|",
        "ё",
        "²",
        "٣",
    ],
    *("", " ", "\t", "\n", "\0", "x" * 300, "{a: b}", "- 1"),
]
_TOKEN = re.compile(rb"[\w.\x80-\xff-]+")


def samples(folder):
    """Lay the sound files in a folder, and return the reader of each."""
    shutil.copytree(V1, folder, dirs_exist_ok=True)
    shutil.copy(V2 / "shift.gorka", folder / "messages.gorka")
    wagons, profile = examples("consists.md", "csv")
    texts = {
        "wagons.csv": (wagons, gorka.consist),
        "sources.csv": (wagons, lambda path: [each.holds and each.rows() for each in read_sources(path)]),
        "samples.csv": (profile, read_samples),
        "profile.csv": (profile, read_profile),
        "list.txt": (
            "(:904 1000 2001 1000 001 2000 1 01 02 10 30 001 00093 0 0000 0 0\n"
            "01 60000015 0201 069 01230 16100 1111 0 0 0 0 00/00 00000 000 000000 0235 0100 0700:)\n",
            gorka.consist,
        ),
    }
    for name, (text, _) in texts.items():
        (folder / name).write_text(text, encoding="utf-8")
    drawing = Drawing().line(0, 300, 600).line(300, 600 + 20j).mark(300, "switch")
    maps = {drawing.save(folder / name).name: read_map for name in ("map.osm", "map.json", "map.geojson")}
    return (
        READERS
        | {"messages.gorka": READERS["shift.gorka"]}
        | maps
        | {name: reader for name, (_, reader) in texts.items()}
    )


def mutated(data, random):
    lines, tokens = data.split(b"\n"), list(_TOKEN.finditer(data[:20_000]))
    at, line, token = random.randrange(len(data)), random.randrange(len(lines)), random.choice(tokens)
    match random.randrange(2 if data.startswith(b"SQLite") else 10):
        case 0:
            return data[:at] + bytes([random.randrange(256)]) + data[at + 1 :]
        case 1:
            return data[:at]
        case 2:
            return b"\n".join(lines[:line] + lines[line + 1 :])
        case 3:
            return b"\n".join([*lines[:line], random.choice(lines), *lines[line:]])
        case 4 | 5:
            return data[: token.start()] + random.choice(tokens)[0] + data[token.end() :]
    return data[: token.start()] + random.choice(ODD).encode() + data[token.end() :]
