"""Validate the description of a station into its frozen model."""

from dataclasses import replace

import numpy as np

from gorka.arrays import Floats, frozen
from gorka.model.messages import Message
from gorka.model.track.compile.fronts import resolve_fronts
from gorka.model.track.compile.graph import NameIndex, check_passes, edge_ends, link, polygons
from gorka.model.track.compile.hump import hump_heights, resolve_hump
from gorka.model.track.compile.tracks import resolve_lines, resolve_tracks
from gorka.model.track.geometry import Geometry
from gorka.model.track.graph import Graph
from gorka.model.track.plan import sample_plans
from gorka.model.track.profile import LINE_RADIUS_M, rounded_heights
from gorka.model.track.spec import SpecError, StationSpec
from gorka.model.track.station import Hump, Retarder, Station, Track

HUMP_THROW_S = 0.6  # the fast point machines of a descent
_ROUNDING_M = 0.05  # files keep coordinates to the centimetre


def compile_station(spec: StationSpec) -> Station:
    """Return the model, or raise `SpecError` with the place of the first contradiction."""
    nodes = NameIndex(Message("node"), [node.id for node in spec.nodes], ("nodes",), "id")
    edges = NameIndex(Message("edge"), [edge.id for edge in spec.edges], ("edges",), "id")
    NameIndex(Message("hump"), [hump.name for hump in spec.humps], ("humps",), "name")
    source = edge_ends(spec, nodes)
    length_m, first, xy, heading = sample_plans(polygons(spec, source))
    geometry = Geometry(frozen(length_m), frozen(first), np.c_[xy, np.zeros(len(xy))], frozen(heading))
    graph = link(spec, source, length_m)
    check_passes(graph, geometry)
    retarders = _retarders(spec, edges, length_m)

    node_xyz = np.array([(node.x_m, node.y_m, node.z_m) for node in spec.nodes])
    humps = []
    laid: dict[int, Floats] = {}
    for index, described in enumerate(spec.humps):
        hump, distance_m = resolve_hump(described, ("humps", index), graph, nodes, edges, retarders)
        summit_m = spec.nodes[hump.crests[0]].z_m
        laid = hump_heights(described, hump, distance_m, graph, geometry, summit_m) | laid
        humps.append(hump)
    for edge, heights in laid.items():
        node_xyz[graph.source[2 * edge : 2 * edge + 2], 2] = heights[0], heights[-1]
    for edge in range(len(spec.edges)):
        ends = node_xyz[graph.source[2 * edge : 2 * edge + 2], 2]
        geometry.xyz_m[geometry.rows(edge), 2] = _heights(spec, edge, geometry, ends, laid.get(edge))
    frozen(geometry.xyz_m)
    tracks, lines = resolve_tracks(spec, graph, edges, humps), resolve_lines(spec, graph, nodes)
    graph = _with_drives_and_names(spec, graph, humps, tracks)
    labels = NameIndex(Message("track"), list(dict.fromkeys(edge.track for edge in graph.edges)), (), "")
    for key in ("destinations", "speed_limits_kmh"):
        for name in getattr(spec, key):
            labels.find(name, (key, name))
    gauge_m = spec.gauge_mm / 1000
    station = Station(
        spec, spec.name, gauge_m, graph, geometry, frozen(node_xyz), retarders, tuple(humps), tracks, lines
    )
    return replace(station, fronts=resolve_fronts(station))


def _heights(spec: StationSpec, edge: int, geometry: Geometry, ends: Floats, laid: Floats | None) -> Floats:
    offsets = geometry.offsets_m(edge)
    if laid is not None:  # where two humps share a node, one of them leans to meet it
        return laid + np.interp(offsets, [0, offsets[-1]], ends - laid[[0, -1]])
    breaks = [(0.0, ends[0]), *spec.edges[edge].heights_m, (offsets[-1], ends[1])]
    for index in range(1, len(breaks) - 1):
        if not breaks[index - 1][0] < breaks[index][0] < offsets[-1]:
            problem = Message(
                "a height at {:g} m is out of order or off edge '{}'", breaks[index][0], spec.edges[edge].id
            )
            remedy = Message("Give rising distances between 0 and {:.2f} m", offsets[-1])
            raise SpecError(("edges", edge, "heights_m", index - 1), problem, remedy)
    return rounded_heights([at for at, _ in breaks], [z for _, z in breaks], LINE_RADIUS_M, offsets)


def _retarders(spec: StationSpec, edges: NameIndex, length_m: Floats) -> tuple[Retarder, ...]:
    NameIndex(Message("retarder"), [retarder.name for retarder in spec.retarders], ("retarders",), "name")
    found: list[Retarder] = []
    for index, given in enumerate(spec.retarders):
        edge = edges.find(given.edge, ("retarders", index, "edge"))
        start, end = given.at_m - given.length_m / 2, given.at_m + given.length_m / 2
        what = Message("retarder '{}' ({:.2f} to {:.2f} m)", given.name, start, end)
        where, remedy = ("retarders", index, "at_m"), Message("Move or shorten it")
        if start < -_ROUNDING_M or end > length_m[edge] + _ROUNDING_M:
            problem = Message("{} does not fit on edge '{}' of {:.2f} m", what, given.edge, length_m[edge])
            raise SpecError(where, problem, remedy)
        for other in found:
            if other.edge == edge and min(end, other.end_m) - max(start, other.start_m) > _ROUNDING_M:
                raise SpecError(where, Message("{} overlaps '{}'", what, other.name), remedy)
        rating = given.model_dump(exclude={"edge", "at_m", "length_m"})
        found.append(Retarder(edge=edge, start_m=start, end_m=end, **rating))
    return tuple(found)


def _with_drives_and_names(
    spec: StationSpec, graph: Graph, humps: list[Hump], tracks: tuple[Track, ...]
) -> Graph:
    """Give the switches of a descent their fast drives, and the edges of a track its name."""
    nodes, edges = list(graph.nodes), list(graph.edges)
    for track in (track for hump in humps for track in hump.bowl_tracks):
        for node in graph.source[list(track.route)]:
            nodes[node] = replace(nodes[node], throw_s=spec.nodes[node].throw_s or HUMP_THROW_S)
    for named in tracks:
        for dart in named.darts:
            edges[dart >> 1] = replace(edges[dart >> 1], track=named.name)
    return replace(graph, nodes=tuple(nodes), edges=tuple(edges))
