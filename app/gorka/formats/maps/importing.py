"""Import a station from a map."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from gorka.formats.maps.read import read_map
from gorka.model.errors import InputError
from gorka.model.messages import Message
from gorka.model.track.spec import StationSpec
from gorka.progress import Progress, silent
from gorka.stations.maps.build import build_station
from gorka.stations.maps.railway_map import Box


def import_station(
    path: Path,
    bbox: Box | None = None,
    crests: Sequence[tuple[float, float]] = (),
    progress: Progress = silent,
) -> tuple[StationSpec, dict[str, Any]]:
    """Return the station on a map, and a summary of it.

    `bbox` is west, south, east and north. Each crest is a latitude and a longitude.
    """
    _check_options(bbox, crests)
    progress(Message("Reading the map"), 0.0)
    railway_map = read_map(path)
    try:
        station, warnings = build_station(railway_map, bbox, [(lon, lat) for lat, lon in crests], progress)
    except InputError as error:
        raise InputError(error.problem, error.remedy, path) from None
    humps = [
        {"name": hump.name, "bowl_tracks": len(hump.bowl_tracks), "retarders": len(hump.retarders)}
        for hump in station.humps
    ]
    return station.spec, {
        "track_km": round(float(station.graph.length_m.sum()) / 1000, 3),
        "switches": sum(node.kind.is_switch for node in station.graph.nodes),
        "humps": humps,
        "assumptions": list(station.spec.assumptions),
        "warnings": warnings,
    }


def _check_options(bbox: Box | None, crests: Sequence[tuple[float, float]]) -> None:
    if bbox and not (-180 <= bbox[0] < bbox[2] <= 180 and -90 <= bbox[1] < bbox[3] <= 90):
        raise InputError(
            Message("the box {} is not an area", ",".join(f"{side:.10g}" for side in bbox)),
            Message(
                "Give west,south,east,north in degrees, with west less than east and south less than north"
            ),
        )
    for lat, lon in crests:
        if not (abs(lat) <= 90 and abs(lon) <= 180):
            problem = Message("the crest {} is not a place on the Earth", f"{lat:.10g},{lon:.10g}")
            raise InputError(problem, Message("Give its latitude and longitude in degrees"))
