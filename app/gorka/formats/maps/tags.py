"""What OpenStreetMap's tags say about the railway. Every reader hands its features to `MapCollector`."""

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from pathlib import Path

import numpy as np

from gorka.model.errors import InputError
from gorka.model.messages import Message
from gorka.model.track.spec import Structure
from gorka.stations.maps.railway_map import Box, LonLat, MapLine, Mark, MarkKind, RailwayMap, Traits

Tags = Mapping[str, str]

OSM_CREDIT = Message("© OpenStreetMap contributors, ODbL")
FORMATS = Message("Give OSM XML, PBF, Overpass JSON or GeoJSON")
FETCH_AGAIN = Message("Download or export the map again")
IN_DEGREES = Message("Export the map in degrees (WGS 84, EPSG:4326)")

_TRACKS = ("rail", "narrow_gauge")  # the second counts only on a map without the first
_MARKS = {
    "switch": MarkKind.SWITCH,
    "railway_crossing": MarkKind.DIAMOND,
    "buffer_stop": MarkKind.BUFFER_STOP,
    "hump_yard": MarkKind.CREST,
    "hump": MarkKind.CREST,
    "crest": MarkKind.CREST,
    "rail_brake": MarkKind.RETARDER,
    "retarder": MarkKind.RETARDER,
}
_NAMED_GAUGES = {"standard": 1435, "russian": 1520}


class MapCollector:
    """Gathers the railway among a map's features."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.attribution: str = OSM_CREDIT
        self.bounds: Box | None = None
        self.assumptions: list[str] = []
        self.warnings: list[str] = []
        self._lines: dict[str, list[MapLine]] = {kind: [] for kind in _TRACKS}
        self._marks: list[Mark] = []
        self._others: Counter[str] = Counter()
        self._missing = 0

    def add_line(self, points: Sequence[LonLat | None], tags: Tags) -> None:
        """Take a way. None stands for a node that the file lacks, where the track is cut."""
        kind = _word(tags, "railway")
        if kind not in _TRACKS:
            self._others.update([kind] if kind else [])
            return
        gaps = [index for index, point in enumerate(points) if point is None]
        self._missing += len(gaps)
        for before, after in zip([-1, *gaps], [*gaps, len(points)], strict=True):
            if after - before > 2:
                piece = self._checked(np.array(points[before + 1 : after], dtype=float))
                cut = before >= 0, after < len(points)
                self._lines[kind].append(MapLine(piece, _traits(tags), _gauge_mm(tags), cut))

    def add_point(self, point: LonLat, tags: Tags) -> None:
        kind = _mark_kind(tags)
        if kind:
            self._checked(np.array([point], dtype=float))
            self._marks.append(Mark(point, kind, _label(tags.get("ref") or tags.get("local_ref", ""))))

    def railway_map(self) -> RailwayMap:
        lines = next((lines for lines in self._lines.values() if lines), None)
        if not lines:
            raise self._no_rails()
        lacking = Message("The tracks name {} nodes that the file lacks; they are cut there.", self._missing)
        warnings = self.warnings + ([lacking] if self._missing else [])
        name = self.path.name.split(".")[0].strip() or "station"
        return RailwayMap(name, self.attribution, lines, self._marks, self.bounds, self.assumptions, warnings)

    def _no_rails(self) -> InputError:
        if self._missing:
            problem = Message("the tracks have no coordinates, because the file lacks their nodes")
            return InputError(
                problem, Message("Export the ways with their nodes ('out geom' in Overpass)"), self.path
            )
        others = ", ".join(f"railway={kind}" for kind, _ in self._others.most_common(3))
        problem = Message("the map has no railway tracks")
        if others:
            problem = Message("the map has no railway tracks, only {}", others)
        return InputError(problem, Message("Export an area with lines tagged railway=rail"), self.path)

    def _checked(self, points: np.ndarray) -> np.ndarray:
        sound = (np.abs(points) <= (180, 90)).all(axis=1)
        if not sound.all():
            lon, lat = points[~sound][0]
            problem = Message("the point {} is not a longitude and a latitude", f"{lon:.10g}, {lat:.10g}")
            raise InputError(problem, IN_DEGREES, self.path)
        return points


def _word(tags: Tags, key: str) -> str:
    return tags.get(key, "").strip().lower()


def _is_set(tags: Tags, key: str) -> bool:
    return _word(tags, key) not in ("", "no", "false", "0")


def _label(text: str) -> str:
    return " ".join("".join(char if char.isprintable() else " " for char in text).split())[:40]


def _mark_kind(tags: Tags) -> MarkKind | None:
    kind = _MARKS.get(_word(tags, "railway"))
    if kind is MarkKind.SWITCH and _word(tags, "railway:switch") == "single_slip":
        return MarkKind.SINGLE_SLIP
    if "railway" not in tags and (_is_set(tags, "railway:hump") or _is_set(tags, "hump")):
        return MarkKind.CREST
    return kind


def _traits(tags: Tags) -> Traits:
    structure, level = Structure.GROUND, 0
    if _is_set(tags, "bridge"):
        structure, level = Structure.BRIDGE, 1
    elif _is_set(tags, "tunnel") and _word(tags, "tunnel") != "building_passage":
        structure, level = Structure.TUNNEL, -1
    layer = re.match(r"[-+]?\d\b", _word(tags, "layer"))
    service = _is_set(tags, "service")
    main = _word(tags, "usage") in ("main", "branch") and not service
    # On a running line `ref` is the number of the whole route, not of the track.
    name = tags.get("railway:track_ref") or tags.get("track_ref") or (tags.get("ref", "") if service else "")
    return Traits(structure, (int(layer[0]) if layer else 0) or level, main, _label(name))


def _gauge_mm(tags: Tags) -> int | None:
    text = _word(tags, "gauge")
    number = re.match(r"\d{3,4}\b", text)
    return int(number[0]) if number and 300 <= int(number[0]) <= 3000 else _NAMED_GAUGES.get(text)
