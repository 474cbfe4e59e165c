"""GeoJSON, with OpenStreetMap's tags among the properties or with none.

pyogrio gives no error for a damaged line or an unknown coordinate system, so a map would be wrong in silence.
"""

import re
from collections.abc import Callable, Iterator
from typing import Any

from gorka.formats.maps.tags import IN_DEGREES, MapCollector
from gorka.model.errors import InputError
from gorka.model.messages import Message
from gorka.stations.maps.railway_map import LonLat

_SHAPES = ("LineString", "MultiLineString", "Point", "MultiPoint")
GEOJSON_TYPES = ("FeatureCollection", "Feature", "GeometryCollection", "Polygon", "MultiPolygon", *_SHAPES)

# A file with one of these keys on a line says what its lines are, so untagged ones are not taken for track.
_FEATURE_KEYS = {"railway", "highway", "waterway", "building", "barrier", "power", "natural", "landuse"}
_FEATURE_KEYS |= {"boundary", "route", "aeroway", "man_made", "leisure", "amenity"}
_OTHER_TAG = re.compile(r'"([^"]+)"=>"([^"]*)"')  # how GDAL packs the tags that have no column

_Shape = tuple[bool, list[LonLat]]  # whether it is a line, and its points


def read_geojson(document: dict[str, Any], found: MapCollector) -> None:
    to_degrees = _transform(document, found)
    features = document.get("features") if document["type"] == "FeatureCollection" else [document]
    if not isinstance(features, list):
        problem = Message("the GeoJSON has no list of features")
        raise InputError(problem, Message("Export the map again"), found.path)
    lines = []
    for number, feature in enumerate(features, 1):
        try:
            tags = _tags(feature.get("properties") or {})
            for is_line, points in _shapes(feature.get("geometry", feature), to_degrees):
                if is_line:
                    lines.append((points, tags))
                else:
                    found.add_point(points[0], tags)
        except (AttributeError, IndexError, KeyError, TypeError, ValueError):
            problem = Message("feature {} is not sound GeoJSON: {}", number, str(feature)[:80])
            raise InputError(problem, Message("Export the map again"), found.path) from None
    if lines and not any(_FEATURE_KEYS & tags.keys() for _, tags in lines):
        found.assumptions.append(Message("No line of the map is tagged, so all are taken for railway track."))
        found.attribution = str(document.get("copyright") or document.get("attribution") or "")
        lines = [(points, {"railway": "rail", **tags}) for points, tags in lines]
    for points, tags in lines:
        found.add_line(points, tags)


def _tags(properties: dict[str, Any]) -> dict[str, str]:
    nested = properties.get("tags")
    packed = dict(_OTHER_TAG.findall(str(properties.get("other_tags", ""))))
    merged = properties | packed | (nested if isinstance(nested, dict) else {})
    return {key.strip().lower(): str(value) for key, value in merged.items() if value not in (None, "")}


def _shapes(geometry: dict[str, Any] | None, to_degrees: Callable[..., LonLat]) -> Iterator[_Shape]:
    if not geometry:
        return
    kind = geometry["type"]
    if kind == "GeometryCollection":
        for part in geometry["geometries"]:
            yield from _shapes(part, to_degrees)
    elif kind in _SHAPES and geometry["coordinates"]:
        is_line = kind.endswith("LineString")
        for part in geometry["coordinates"] if kind.startswith("Multi") else [geometry["coordinates"]]:
            yield is_line, [to_degrees(float(at[0]), float(at[1])) for at in (part if is_line else [part])]


def _transform(document: dict[str, Any], found: MapCollector) -> Callable[..., LonLat]:
    """GIS programs still write the `crs` member of the first GeoJSON, for projected coordinates."""
    from pyproj import Transformer
    from pyproj.exceptions import ProjError

    crs = document.get("crs")
    if not crs:
        return lambda lon, lat: (lon, lat)
    try:
        return Transformer.from_crs(crs["properties"]["name"], "EPSG:4326", always_xy=True).transform
    except (KeyError, TypeError, ProjError):
        problem = Message("the coordinate system {} is unknown", str(crs)[:80])
        raise InputError(problem, IN_DEGREES, found.path) from None
