"""Tell what kind of file a user has opened or dropped."""

import re
from pathlib import Path
from typing import Literal

from gorka._errors import InputError
from gorka._resources import STATION_MODELS
from gorka.formats._recording_file import is_sqlite
from gorka.formats._text import read_bytes, read_text

FileKind = Literal["recording", "station", "map", "consist"]

_WHAT = "a recording, a station, a map or a consist"
_BY_SUFFIX: dict[str, FileKind] = {
    ".gorka": "recording",
    **dict.fromkeys((".yaml", ".yml"), "station"),
    **dict.fromkeys((".osm", ".pbf", ".geojson", ".json", ".gz", ".bz2"), "map"),
    **dict.fromkeys((".csv", ".tsv", ".xlsx"), "consist"),
}


def kind_of(name: str | Path) -> FileKind:
    """Go by the content; where that is too damaged to tell, by the suffix, so that its reader says why."""
    path = Path(name)
    if not path.is_file() and str(name) in (bundled.stem for bundled in STATION_MODELS.glob("*.yaml")):
        return "station"
    if is_sqlite(path):
        return "recording"
    if b"OSMHeader" in read_bytes(path, _WHAT)[:64]:
        return "map"
    try:
        text = read_text(path, _WHAT)
    except InputError:
        text = ""
    if re.search(r"format['\"]?\s*:\s*['\"]?gorka-", text):
        return "station"
    if re.search(r'<osm\b|"elements"\s*:|"FeatureCollection"', text):
        return "map"
    if re.search(r"\(:\s*(02|904)\b", text):
        return "consist"
    if path.suffix.lower() in _BY_SUFFIX:
        return _BY_SUFFIX[path.suffix.lower()]
    if re.search(r"destination|назначен", text, re.IGNORECASE):
        return "consist"
    raise InputError(f"this is not {_WHAT}", "Open one of those", path)
