"""Tell what kind of file a user has opened or dropped."""

import re
from pathlib import Path
from typing import Literal

from gorka.formats.bundled import names_in
from gorka.formats.files.recording_database import is_sqlite
from gorka.formats.files.text import decode, read_bytes
from gorka.formats.recording_file import read_recording
from gorka.formats.station_file import load_station
from gorka.formats.tables.sheets import TABLE_SUFFIXES
from gorka.model.errors import InputError
from gorka.model.messages import Message
from gorka.model.track.station import Station
from gorka.resources import LESSONS, SCENARIOS, STATION_MODELS, STUDIES, TOURS, TRAINS

FileKind = Literal[
    "recording",
    "station",
    "scenario",
    "lesson",
    "tour",
    "map",
    "consist",
    "track state",
    "train",
    "rolling stock",
    "running path",
    "study",
]

_WHAT = Message("a recording, a station, a scenario, a lesson, a tour, a map or a consist")
_BY_SUFFIX: dict[str, FileKind] = {
    ".gorka": "recording",
    **dict.fromkeys((".yaml", ".yml"), "station"),
    **dict.fromkeys((".osm", ".pbf", ".geojson", ".json", ".gz", ".bz2"), "map"),
    **dict.fromkeys(TABLE_SUFFIXES, "consist"),
}
_BUNDLED: dict[FileKind, Path] = {
    "station": STATION_MODELS,
    "scenario": SCENARIOS,
    "lesson": LESSONS,
    "tour": TOURS,
    "train": TRAINS,
    "study": STUDIES,
}


def kind_of(name: str | Path) -> FileKind:
    """Go by the content; where that is too damaged to tell, by the suffix, so that its reader says why."""
    path = Path(name)
    for kind, folder in () if path.is_file() else _BUNDLED.items():
        if str(name) in names_in(folder):
            return kind
    if is_sqlite(path):
        return "recording"
    if b"OSMHeader" in (data := read_bytes(path, _WHAT))[:64]:
        return "map"
    try:
        text = decode(data, path, _WHAT).text
    except InputError:
        text = ""
    if named := re.search(r"format['\"]?\s*:\s*['\"]?gorka-(\w*)", text):
        if named[1] == "orders":
            problem = Message("this is a file of orders")
            raise InputError(problem, Message("Give it to `gorka branch` with a recording"), path)
        if named[1] == "track" and text.startswith("-state", named.end()):
            return "track state"
        return next((kind for kind in _BUNDLED if kind == named[1]), "station")
    if schema := re.search(r"\bschema['\"]?\s*:\s*[^\s,]*(rolling-stock|running-path)", text):
        return "rolling stock" if schema[1] == "rolling-stock" else "running path"
    if re.search(r'<osm\b|"elements"\s*:|"FeatureCollection"', text):
        return "map"
    if re.search(r"\(:\s*(02|904)\b", text):
        return "consist"
    if path.suffix.lower() in _BY_SUFFIX:
        return _BY_SUFFIX[path.suffix.lower()]
    if re.search(r"destination|назначен", text, re.IGNORECASE):
        return "consist"
    raise InputError(Message("this is not {}", _WHAT), Message("Open one of those"), path)


def station_in(name: str | Path) -> Station:
    """Return a station by its file or bundled name, or that of a recording."""
    return read_recording(name).station if is_sqlite(Path(name)) else load_station(name)
