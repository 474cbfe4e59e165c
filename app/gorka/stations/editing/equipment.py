"""Boundaries, retarders and loading fronts."""

from dataclasses import replace
from typing import Any

import numpy as np
from scipy.sparse import csr_array
from scipy.sparse.csgraph import connected_components

from gorka.model.errors import InputError
from gorka.model.messages import Message
from gorka.model.track.spec import (
    BrakingPosition,
    FrontKind,
    FrontSpec,
    LineSpec,
    NodeKind,
    RetarderSpec,
    Role,
)
from gorka.model.track.station import Station
from gorka.stations.editing.cutting import drop_dangling_names, split, take_away
from gorka.stations.editing.places import Spot, draft, rebuilt, stretch_at, track_names, unused
from gorka.stations.editing.tracks import settings_of, with_settings

_AT_END_M = 30.0
_FRONT_M = 100.0


def add_boundary(station: Station, spot: Spot) -> tuple[Station, int]:
    """Open an end to a new line. In mid-track, the smaller side is cut off. Return the node too."""
    graph = station.graph
    away_m = (spot.offset_m, graph.length_m[spot.edge] - spot.offset_m)
    node = int(graph.source[2 * spot.edge + int(np.argmin(away_m))])
    if min(away_m) > _AT_END_M or len(graph.nodes[node].darts) > 1:
        station, node = _cut_off(station, spot)
    if station.line_at(node):
        return station, node
    name = unused({line.name for line in station.lines}, "Line ")
    return with_line(station, node, name, True, True), node


def _cut_off(station: Station, spot: Spot) -> tuple[Station, int]:
    station, node = split(station, spot)
    graph = station.graph
    ends = graph.source.reshape(-1, 2)
    links = ends[(ends != node).all(axis=1)].T
    joins = csr_array((np.ones(links.shape[1]), tuple(links)), (len(graph.nodes),) * 2)
    _, part = connected_components(joins)
    sides = [part[graph.target(dart)] for dart in graph.nodes[node].darts]
    if sides[0] == sides[1]:
        remedy = Message("Choose an end, or the only track out; or remove the others first")
        raise InputError(Message("other track goes round this place"), remedy)
    outside = min(
        ((part[ends] == side).any(axis=1) for side in sides), key=lambda on: graph.length_m[on].sum()
    )
    spec, place_m = draft(station), station.node_xyz_m[node]
    for track in spec.tracks:  # one that is cut keeps its inner part
        track.edges = [name for name in track.edges if not outside[[e.id for e in spec.edges].index(name)]]
    spec.tracks = [track for track in spec.tracks if track.edges]
    take_away(station, spec, set(np.flatnonzero(outside).tolist()))
    station = rebuilt(spec)
    return station, int(np.abs(station.node_xyz_m - place_m).sum(axis=1).argmin())


def with_line(station: Station, node: int, name: str, is_entry: bool, is_exit: bool) -> Station:
    """Make an end part of a line or, with no name, a buffer stop."""
    spec = draft(station)
    end = spec.nodes[node]
    end.kind = NodeKind.BOUNDARY if name else NodeKind.BUFFER_STOP
    for line in spec.lines:
        line.entries, line.exits = ([n for n in own if n != end.id] for own in (line.entries, line.exits))
    if name:
        if name not in (line.name for line in spec.lines):
            spec.lines.append(LineSpec(name=name))
        line = next(line for line in spec.lines if line.name == name)
        line.entries, line.exits = line.entries + [end.id] * is_entry, line.exits + [end.id] * is_exit
    drop_dangling_names(spec)
    return rebuilt(spec)


def with_line_renamed(station: Station, old: str, new: str) -> Station:
    spec = draft(station)
    next(line for line in spec.lines if line.name == old).name = new
    return rebuilt(spec)


def add_retarder(station: Station, spot: Spot) -> Station:
    """Its position goes by the share of the bowl that lies beyond it."""
    spec = draft(station)
    if not (hump := next((each for each in station.humps if spot.edge in each.edges), None)):
        remedy = Message("Choose a place on a hump's descent or in its bowl")
        raise InputError(Message("no cut rolls here"), remedy)
    beyond = sum(any(dart >> 1 == spot.edge for dart in track.route) for track in hump.bowl_tracks)
    position = BrakingPosition.UPPER if beyond > min(8, len(hump.bowl_tracks) / 2) else BrakingPosition.GROUP
    position = BrakingPosition.BOWL if beyond == 1 else position
    name = unused({each.name for each in spec.retarders}, position[0].upper())
    added = RetarderSpec(name=name, position=position, edge=spec.edges[spot.edge].id, at_m=0)
    half_m = added.length_m / 2
    added.at_m = round(max(min(spot.offset_m, float(station.graph.length_m[spot.edge]) - half_m), half_m), 2)
    spec.retarders.append(added)
    return rebuilt(spec)


def add_front(station: Station, spot: Spot) -> Station:
    """Its track becomes a front. The kind is the first that has room there."""
    old = settings_of(station, spot.edge)
    station = with_settings(station, spot.edge, replace(old, roles=frozenset([Role.FRONT])))
    spec, length_m = draft(station), station.graph.length_of(stretch_at(station, spot.edge))
    name = unused({each.name for each in spec.fronts} | track_names(station), "Front ")
    size_m = max(min(_FRONT_M, round(length_m / 2)), 30)
    spec.fronts.append(added := FrontSpec(name=name, kind=FrontKind.SHED, track=old.name, length_m=size_m))
    for added.kind in FrontKind:
        try:
            return rebuilt(spec)
        except InputError as error:
            refusal = error
    raise refusal


def with_equipment(station: Station, key: str, index: int, changes: dict[str, Any] | None) -> Station:
    """Change one of the `retarders` or `fronts`, or with no changes remove it."""
    listed = getattr(spec := draft(station), key)
    listed[index : index + 1] = [] if changes is None else [listed[index].model_copy(update=changes)]
    return rebuilt(spec)
