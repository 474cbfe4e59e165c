"""Places and stretches of track, as a person points at them on the plan."""

from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from pydantic import ValidationError

from gorka.arrays import Floats
from gorka.model.errors import InputError
from gorka.model.messages import Message
from gorka.model.track.compile.station import compile_station
from gorka.model.track.geometry import Path
from gorka.model.track.graph import reverse
from gorka.model.track.spec import BowlTrackSpec, EdgeSpec, NodeSpec, SpecError, StationSpec, TrackSpec
from gorka.model.track.station import Station, Track
from gorka.model.track.structure import check_structure

_LOOK_M = 25.0  # past a switch, to tell its straight leg


class Spot(NamedTuple):
    edge: int
    offset_m: float


def draft(station: Station) -> StationSpec:
    """Return a copy to change. Its nodes have the heights that a hump gave them, should they leave it."""
    spec = station.spec.model_copy(deep=True)
    for node in _levelled_by_humps(station):
        spec.nodes[node].z_m = round(float(station.node_xyz_m[node, 2]), 3)
    return spec


def with_written_heights(edited: Station, before: Station) -> Station:
    """Give the nodes that are still on a hump the heights that the user's file has. They are not used."""
    written, nodes = {node.id: node.z_m for node in before.spec.nodes}, list(edited.spec.nodes)
    for index in _levelled_by_humps(edited):
        nodes[index] = nodes[index].model_copy(update={"z_m": written.get(nodes[index].id, nodes[index].z_m)})
    return replace(edited, spec=edited.spec.model_copy(update={"nodes": nodes}))


def _levelled_by_humps(station: Station) -> set[int]:
    edges = (edge for hump in station.humps for edge in hump.edges)
    ends = {node for edge in edges for node in station.graph.source[2 * edge : 2 * edge + 2].tolist()}
    return ends - {node for hump in station.humps for node in hump.crests}


def rebuilt(spec: StationSpec) -> Station:
    """Check it as its file would be checked."""
    try:
        station = compile_station(StationSpec.model_validate(spec.model_dump()))
        check_structure(station, station.spec)
    except SpecError as error:
        raise InputError(error.problem, error.remedy) from None
    except ValidationError as error:
        key = next(step for step in reversed(error.errors()[0]["loc"]) if isinstance(step, str))
        raise InputError(Message("that would leave the station with no usable '{}'", key)) from None
    return station


def spot_of(station: Station, row: int) -> Spot:
    geometry = station.geometry
    edge = int(geometry.first.searchsorted(row, "right")) - 1
    return Spot(edge, float(geometry.offsets_m(edge)[row - geometry.first[edge]]))


def nearest(station: Station, xy_m: Floats) -> Spot:
    return spot_of(station, int(((station.geometry.xyz_m[:, :2] - xy_m[:2]) ** 2).sum(axis=1).argmin()))


def track_at(station: Station, edge: int) -> Track | None:
    return next((track for track in station.tracks if any(dart >> 1 == edge for dart in track.darts)), None)


def stretch_at(station: Station, edge: int) -> list[int]:
    """Return the darts of an edge's track or, if it has none, of the unlisted track from switch to switch."""
    if track := track_at(station, edge):
        return list(track.darts)
    graph, taken = station.graph, {edge} | {dart >> 1 for track in station.tracks for dart in track.darts}

    def beyond(dart: int) -> list[int]:
        found = []
        while len(graph.nodes[graph.target(dart)].darts) == 2 and graph.onward[dart]:
            if (dart := graph.onward[dart][0]) >> 1 in taken:
                break
            taken.add(dart >> 1)
            found.append(dart)
        return found

    return [*reverse(beyond(2 * edge + 1)), 2 * edge, *beyond(2 * edge)]


def way_on(station: Station, spot: Spot, toward: Floats, length_m: float) -> Path:
    """Return the straightest way from a place, which is its origin, in about a direction."""
    geometry, graph = station.geometry, station.graph
    backward = unit(geometry.locate(spot.edge, spot.offset_m)[1]) @ toward[:2] < 0
    darts = [2 * spot.edge + int(backward)]
    origin_m = spot.offset_m - graph.length_m[spot.edge] if backward else -spot.offset_m
    while (path := Path(geometry, darts, float(origin_m))).end_m < length_m:
        if not (choices := [dart for dart in graph.onward[darts[-1]] if dart not in darts]):
            break
        ahead = unit(path.locate(path.end_m)[1])
        turns = [unit(Path(geometry, [dart]).locate(_LOOK_M)[1]) @ ahead for dart in choices]
        darts.append(choices[int(np.argmax(turns))])
    return path


def unit(heading_rad: Floats) -> Floats:
    return np.stack([np.cos(heading_rad), np.sin(heading_rad)], axis=-1)


def unused(names: set[str], prefix: str = "") -> str:
    """Return the number after the highest that has this prefix."""
    numbers = [name.removeprefix(prefix) for name in names if name.startswith(prefix)]
    return f"{prefix}{max((int(n) for n in numbers if n.isdecimal() and len(n) < 7), default=0) + 1}"


def unused_id(others: Iterable[NodeSpec | EdgeSpec], prefix: str) -> str:
    return unused({each.id for each in others}, prefix)


def described_tracks(spec: StationSpec) -> list[TrackSpec | BowlTrackSpec]:
    """Return them in the order of `Station.tracks`."""
    return [*spec.tracks, *(track for hump in spec.humps for track in hump.bowl_tracks)]


def track_names(station: Station) -> set[str]:
    return {edge.track for edge in station.graph.edges}
