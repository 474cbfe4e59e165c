"""Lay a track or a crossover, on turnouts of 1 in 9."""

from itertools import pairwise

import numpy as np
import shapely

from gorka.arrays import Floats
from gorka.model.errors import InputError
from gorka.model.messages import Message
from gorka.model.track.fouling import HEADROOM_M
from gorka.model.track.geometry import Path
from gorka.model.track.spec import BowlTrackSpec, EdgeSpec, NodeKind, NodeSpec, Role, StationSpec, TrackSpec
from gorka.model.track.station import Station
from gorka.stations.editing.cutting import drop_dangling_names, split
from gorka.stations.editing.places import (
    described_tracks,
    draft,
    nearest,
    rebuilt,
    spot_of,
    track_at,
    track_names,
    unit,
    unused,
    unused_id,
    way_on,
)

SPACING_M = 5.3
_FROG, _RADIUS_M, _TANGENT_M = 9.0, 200.0, 11.2
_SHORTEST_M = 50.0  # beside the track that it leaves
_TOUCHING_M = 3.0
_PARALLEL = 0.87  # the cosine of the widest angle between two tracks that a crossover joins
_OPEN = {Role.LEAD, Role.RUNNING}


def add_track(station: Station, start_m: Floats, end_m: Floats) -> Station:
    """Branch off at one point. With the other on the same track it is a loop, and beside it a siding."""
    spot, span = nearest(station, start_m), end_m[:2] - start_m[:2]
    way = way_on(station, spot, span, 1.5 * float(np.hypot(*span)))
    places_m = np.arange(0.0, max(way.end_m, 1.0))
    points, headings = way.locate(places_m)
    at = int(((points[:, :2] - end_m[:2]) ** 2).sum(axis=1).argmin())
    across_m = float(unit(headings[at] + np.pi / 2) @ (end_m[:2] - points[at, :2]))
    if abs(across_m) > SPACING_M / 2:
        offset_m = across_m if abs(across_m) > 1.5 * SPACING_M else np.sign(across_m) * SPACING_M
        return _beside(station, way, places_m[at], offset_m, False)
    try:
        return _beside(station, way, places_m[at], SPACING_M, True)
    except InputError:
        return _beside(station, way, places_m[at], -SPACING_M, True)


def add_crossover(station: Station, start_m: Floats, end_m: Floats) -> Station:
    """The second switch moves on along its track, if the two are too close for the curves between them."""
    span = end_m[:2] - start_m[:2]
    leaving = way_on(station, nearest(station, start_m), span, 1.0)
    start, heading = leaving.locate(0.0)
    joining = way_on(station, nearest(station, end_m), ahead := unit(heading), 400.0)
    points, headings = joining.locate(np.arange(0.0, max(joining.end_m, 1.0)))
    apart = points[:, :2] - start[:2]
    across_m = np.abs(apart @ unit(heading + np.pi / 2))
    fits = (apart @ ahead >= _FROG * across_m + 2 * _TANGENT_M) & (unit(headings) @ ahead > _PARALLEL)
    if not fits.any() or across_m[at := int(fits.argmax())] < _TOUCHING_M:
        remedy = Message("Choose two neighbouring tracks, where both have room")
        raise InputError(Message("no crossover fits between these places"), remedy)
    corners = [start[:2] + _TANGENT_M * ahead, points[at, :2] - _TANGENT_M * unit(headings[at])]
    ways = [*leaving.darts, *joining.darts]
    _check_room(station, [start[:2], *corners, points[at, :2]], start[2], ways)
    return rebuilt(_laid(station, start, [[*each, _RADIUS_M] for each in corners], points[at], True))


def _beside(station: Station, way: Path, length_m: float, offset_m: float, rejoins: bool) -> Station:
    ramp_m = _TANGENT_M + _FROG * abs(offset_m)
    if length_m < (least_m := (ramp_m + _TANGENT_M) * (1 + rejoins) + _SHORTEST_M):
        remedy = Message("Choose places at least {:.0f} m apart along one track", least_m)
        raise InputError(Message("a track of {:.0f} m is too short", length_m), remedy)
    places_m = np.linspace(ramp_m, length_m - ramp_m * rejoins, int(length_m / 25) + 2)
    points, headings = way.locate(places_m)
    beside = shapely.linestrings(points[:, :2] + offset_m * unit(headings + np.pi / 2))
    corners = shapely.get_coordinates(beside.simplify(0.05)).tolist()
    (start, end), (first_rad, last_rad) = way.locate([0.0, length_m])
    via_m = [[*start[:2] + _TANGENT_M * unit(first_rad), _RADIUS_M], [*corners[0], _RADIUS_M], *corners[1:-1]]
    if rejoins:
        via_m += [[*corners[-1], _RADIUS_M], [*end[:2] - _TANGENT_M * unit(last_rad), _RADIUS_M]]
    else:
        end[:2] = corners[-1]
    _check_room(station, [start[:2], *(each[:2] for each in via_m), end[:2]], start[2], way.darts.tolist())
    spec = _laid(station, start, via_m, end, rejoins)
    levels = shapely.get_coordinates(shapely.linestrings(places_m, points[:, 2]).simplify(0.02))
    laid = spec.edges[-1]
    laid.heights_m = [(round(s, 1), round(z, 3)) for s, z in levels.tolist() if s < length_m - _SHORTEST_M]
    laid.track = unused(track_names(station))
    parent = track_at(station, int(way.on_edges(length_m / 2)[0]) >> 1)
    if parent and Role.BOWL in parent.roles and (rejoins or way.darts[0] in parent.darts):
        hump = next(h for h in spec.humps if any(track.name == parent.name for track in h.bowl_tracks))
        hump.bowl_tracks.append(BowlTrackSpec(name=laid.track, edges=[laid.id]))
    elif parent and not parent.roles & {*_OPEN, Role.BOWL} and rejoins:
        roles = sorted(parent.roles)
        spec.tracks.append(TrackSpec(name=laid.track, yard=parent.yard, roles=roles, edges=[laid.id]))
    else:
        spec.tracks.append(TrackSpec(name=laid.track, roles=[Role.HOLDING], edges=[laid.id]))
    return rebuilt(spec)


def _check_room(station: Station, corners: list, z_m: float, own_darts: list[int]) -> None:
    geometry, line = station.geometry, shapely.linestrings(corners)
    low, high = np.reshape(line.buffer(_TOUCHING_M).bounds, (2, 2))
    near = ((geometry.xyz_m[:, :2] > low) & (geometry.xyz_m[:, :2] < high)).all(axis=1)
    near &= np.abs(geometry.xyz_m[:, 2] - z_m) < HEADROOM_M
    for dart in own_darts:
        near[geometry.rows(dart >> 1)] = False
    rows = np.flatnonzero(near)
    # Its own switches may lie as near to other track as a throat's do.
    clear = line.buffer(_TOUCHING_M, cap_style="flat").difference(line.boundary.buffer(2 * _TANGENT_M))
    if len(hit := rows[shapely.contains_xy(clear, *geometry.xyz_m[rows, :2].T)]):
        name = station.graph.edges[spot_of(station, int(hit[0])).edge].track
        raise InputError(Message("it would run into track {}", name), Message("Lay it where there is room"))


def _laid(station: Station, start: Floats, via_m: list, end: Floats, rejoins: bool) -> StationSpec:
    """Return the description with one more edge, which is its last."""
    nodes = []
    for point in (start, end)[: 1 + rejoins]:
        spot = nearest(station, point)
        if not track_at(station, spot.edge) and any(spot.edge in hump.edges for hump in station.humps):
            problem = Message("no switch can be added to a hump's descent")
            raise InputError(problem, Message("Choose a place in the bowl"))
        station, node = split(station, spot)
        nodes.append(node)
    spec, graph = draft(station), station.graph
    if not rejoins:
        x_m, y_m, z_m = end.round(3).tolist()
        name = unused_id(spec.nodes, "j")
        spec.nodes.append(NodeSpec(id=name, kind=NodeKind.BUFFER_STOP, x_m=x_m, y_m=y_m, z_m=z_m))
    edge = EdgeSpec(
        id=unused_id(spec.edges, "e"),
        start=spec.nodes[nodes[0]].id,
        end=spec.nodes[nodes[1] if rejoins else -1].id,
        via_m=[[round(float(figure), 3) for figure in corner] for corner in via_m],
    )
    spec.edges.append(edge)
    for node, corner in zip(nodes, (via_m[0], via_m[-1]), strict=False):
        leg = np.subtract(corner[:2], station.node_xyz_m[node, :2])
        darts = sorted(
            graph.nodes[node].darts, key=lambda d: unit(Path(station.geometry, [d]).locate(0)[1]) @ leg
        )
        trunk, straight = (graph.edges[dart >> 1].id for dart in darts)
        switch = spec.nodes[node]
        switch.name = unused({each.name or each.id for each in spec.nodes})
        switch.kind, switch.passes = NodeKind.TURNOUT, [(trunk, straight), (trunk, edge.id)]
    _shorten(station, spec, set(nodes))
    return spec


def _shorten(station: Station, spec: StationSpec, switches: set[int]) -> None:
    """No move passes along a track where vehicles are left. So it keeps its longest part between switches."""
    graph = station.graph
    for given, track in zip(described_tracks(spec), station.tracks, strict=True):
        cuts = [at for at, dart in enumerate(track.darts) if at and graph.source[dart] in switches]
        if cuts and not track.roles <= _OPEN:
            parts = [slice(*ends) for ends in pairwise([0, *cuts, len(track.darts)])]
            lengths_m = [graph.length_of(track.darts[part]) for part in parts]
            kept = given.edges[parts[lengths_m.index(max(lengths_m))]]
            for edge in spec.edges:
                if edge.id in given.edges and edge.id not in kept:
                    edge.track = ""
            given.edges = kept
    drop_dangling_names(spec)
