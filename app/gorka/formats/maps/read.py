"""Tell a map's format by its content, and read the railway from it."""

import bz2
import gzip
import io
import json
import zlib
from pathlib import Path

from gorka.formats.files.reasons import reason
from gorka.formats.files.text import MAX_BYTES, decode, guess_warnings, read_bytes
from gorka.formats.maps.geojson import GEOJSON_TYPES, read_geojson
from gorka.formats.maps.osm import read_overpass, read_pbf, read_xml
from gorka.formats.maps.tags import FETCH_AGAIN, FORMATS, MapCollector
from gorka.model.errors import InputError
from gorka.model.messages import Message
from gorka.stations.maps.railway_map import RailwayMap

_WHAT = Message("a map")


def read_map(path: Path) -> RailwayMap:
    data = _unpacked(read_bytes(path, _WHAT), path)
    found = MapCollector(path)
    if b"\x09OSMHeader" in data[:20]:
        read_pbf(data, found)
        return found.railway_map()
    text, guess = decode(data, path, _WHAT)
    found.warnings += guess_warnings(path, guess)
    start = text.lstrip()[:40]
    if start.startswith("<"):
        read_xml(text, found)
    elif start.startswith(("{", "[")):
        _read_json(text, found)
    else:
        raise InputError(
            Message("this is not a map: it begins with '{}'", start.splitlines()[0]), FORMATS, path
        )
    return found.railway_map()


def _unpacked(data: bytes, path: Path) -> bytes:
    if not data.startswith((b"\x1f\x8b", b"BZh")):
        return data
    packed = io.BytesIO(data)
    try:
        with bz2.BZ2File(packed) if data.startswith(b"BZh") else gzip.GzipFile(fileobj=packed) as file:
            data = file.read(MAX_BYTES + 1)
    except (EOFError, OSError, zlib.error):
        problem = Message("the compressed file is cut off or damaged")
        raise InputError(problem, Message("Download it again"), path) from None
    if len(data) > MAX_BYTES:
        problem = Message("it unpacks to more than {:g} MB", MAX_BYTES / 2**20)
        raise InputError(problem, Message("Export a smaller area"), path)
    return data


def _read_json(text: str, found: MapCollector) -> None:
    try:
        document = json.loads(text)
    except json.JSONDecodeError as error:
        problem = Message(
            "the JSON is cut off or damaged ({}, column {})", reason(error.msg.lower()), error.colno
        )
        raise InputError(problem, FETCH_AGAIN, found.path, error.lineno) from None
    except (RecursionError, ValueError):
        raise InputError(
            Message("this JSON is nested or numbered like no map"), FORMATS, found.path
        ) from None
    if isinstance(document, dict) and isinstance(document.get("elements"), list):
        read_overpass(document, found)
    elif isinstance(document, dict) and document.get("type") in GEOJSON_TYPES:
        read_geojson(document, found)
    else:
        raise InputError(Message("this JSON is neither GeoJSON nor an Overpass answer"), FORMATS, found.path)
