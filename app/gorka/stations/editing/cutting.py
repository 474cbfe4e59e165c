"""Split an edge without moving it, and remove track."""

from collections.abc import Collection
from itertools import takewhile

from gorka.model.errors import InputError
from gorka.model.messages import Message
from gorka.model.track.plan import parted
from gorka.model.track.spec import NodeKind, NodeSpec, Role, StationSpec
from gorka.model.track.station import Station
from gorka.stations.editing.places import Spot, described_tracks, draft, rebuilt, stretch_at, unused_id

_NEAREST_M = 6.0  # to a switch or an end, whose own section that is


def split(station: Station, spot: Spot) -> tuple[Station, int]:
    """Return the station with a joint at a place, and that node. One that is there already will do."""
    graph, (index, at_m) = station.graph, spot
    for end, away_m in enumerate((at_m, graph.length_m[index] - at_m)):
        if away_m < _NEAREST_M:
            if graph.nodes[node := int(graph.source[2 * index + end])].kind is NodeKind.JOINT:
                return station, node
            problem = Message("this is too close to a switch or an end")
            raise InputError(problem, Message("Choose a place on plain track"))
    spec = draft(station)
    first, (start, end_node) = spec.edges[index], (spec.nodes[n] for n in graph.source[2 * index :][:2])
    before, (x_m, y_m), after = parted(
        [(start.x_m, start.y_m), *first.via_m, (end_node.x_m, end_node.y_m)], at_m
    )
    z_m = round(float(station.geometry.locate(index, at_m)[0][2]), 3)
    joint = NodeSpec(id=unused_id(spec.nodes, "j"), x_m=x_m, y_m=y_m, z_m=z_m)
    spec.nodes.append(joint)
    second = first.model_copy(update={"id": unused_id(spec.edges, "e"), "start": joint.id})
    spec.edges.append(second)
    second.via_m, second.heights_m = after, [(s - at_m, z) for s, z in first.heights_m if s > at_m + 1]
    first.via_m, first.heights_m = before, [(s, z) for s, z in first.heights_m if s < at_m - 1]
    first.end = joint.id
    end_node.passes = [
        (second.id if one == first.id else one, second.id if other == first.id else other)
        for one, other in end_node.passes
    ]
    for names, darts in _lists(station, spec):
        if first.id in names:
            at = names.index(first.id)
            names.insert(at + 1 - darts[at] % 2, second.id)
    for retarder in (each for each in spec.retarders if each.edge == first.id):
        if abs(retarder.at_m - at_m) < retarder.length_m / 2:
            problem = Message("retarder {} lies here", retarder.name)
            raise InputError(problem, Message("Choose a place clear of it"))
        if retarder.at_m > at_m:
            retarder.edge, retarder.at_m = second.id, round(retarder.at_m - at_m, 3)
    return rebuilt(spec), len(spec.nodes) - 1


def _lists(station: Station, spec: StationSpec) -> list[tuple[list[str], tuple[int, ...]]]:
    """Return every list of edges in running order, with its darts."""
    tracks = zip(described_tracks(spec), station.tracks, strict=True)
    found = [(given.edges, track.darts) for given, track in tracks]
    return found + [(a.approach, b.approach) for a, b in zip(spec.humps, station.humps, strict=True)]


def remove_track(station: Station, edge: int) -> Station:
    """Take away a track, a crossover or any stretch between switches, with all that lies on it."""
    spec = draft(station)
    take_away(station, spec, {dart >> 1 for dart in stretch_at(station, edge)})
    return rebuilt(spec)


def take_away(station: Station, spec: StationSpec, edges: Collection[int]) -> None:
    graph = station.graph
    gone = {graph.edges[edge].id for edge in edges}
    for hump in station.humps:
        kept = [track for track in hump.bowl_tracks if not any(dart >> 1 in edges for dart in track.darts)]
        needed = (hump.approach[-1], *(dart for track in kept for dart in track.route))
        if not kept or any(dart >> 1 in edges for dart in needed):
            problem = Message("hump {} needs this track", hump.name)
            raise InputError(problem, Message("Remove the bowl tracks beyond it first"))
    spec.edges = [each for each in spec.edges if each.id not in gone]
    spec.retarders = [each for each in spec.retarders if each.edge not in gone]
    spec.tracks = [each for each in spec.tracks if gone.isdisjoint(each.edges)]
    for described in spec.humps:
        described.approach = list(takewhile(lambda name: name not in gone, described.approach[::-1]))[::-1]
        described.bowl_tracks = [each for each in described.bowl_tracks if gone.isdisjoint(each.edges)]
    for node in [spec.nodes[n] for n in {int(graph.source[2 * e + end]) for e in edges for end in (0, 1)}]:
        node.passes = [pair for pair in node.passes if gone.isdisjoint(pair)]
        _fit_kind(spec, node)
    drop_dangling_names(spec)


def _fit_kind(spec: StationSpec, node: NodeSpec) -> None:
    """Give a node the kind that its passes make it. An edge that leads nowhere ends at a stop of its own."""
    spec.nodes.remove(node)
    used = [name for pair in node.passes for name in pair]
    for edge in (each for each in spec.edges if node.id in (each.start, each.end) and each.id not in used):
        name = unused_id([node, *spec.nodes], "j")
        stop = NodeSpec(id=name, kind=NodeKind.BUFFER_STOP, x_m=node.x_m, y_m=node.y_m, z_m=node.z_m)
        spec.nodes.append(stop)
        setattr(edge, "start" if edge.start == node.id else "end", name)
    if node.passes:
        spec.nodes.append(node)
        if len(node.passes) == 1:
            node.kind, node.name, node.throw_s = NodeKind.JOINT, "", None
        elif len(set(used)) == 3:
            node.kind = NodeKind.TURNOUT


def drop_dangling_names(spec: StationSpec) -> None:
    """Drop what is said of tracks, yards and boundaries that are no longer there."""
    bowl = {track.name for hump in spec.humps for track in hump.bowl_tracks}
    names = {e.track or e.id for e in spec.edges} | {track.name for track in spec.tracks} | bowl
    yards = {name for track in spec.tracks for name in (track.yard, *track.roles)}
    yards |= {name for hump in spec.humps for name in ("bowl", f"bowl {hump.name}")}
    front_tracks = {track.name for track in spec.tracks if Role.FRONT in track.roles}
    spec.fronts = [front for front in spec.fronts if front.track in front_tracks]
    spec.speed_limits_kmh = {name: kmh for name, kmh in spec.speed_limits_kmh.items() if name in names}
    spec.destinations = {name: own for name, own in spec.destinations.items() if name in names}
    for entry in [each for each in spec.track_structure if each.tracks or each.yards]:
        entry.tracks = [name for name in entry.tracks if name in names]
        entry.yards = [name for name in entry.yards if name in yards]
        if not (entry.tracks or entry.yards):
            spec.track_structure = [each for each in spec.track_structure if each is not entry]
    boundaries = {node.id for node in spec.nodes if node.kind is NodeKind.BOUNDARY}
    for line in spec.lines:
        line.entries, line.exits = ([n for n in own if n in boundaries] for own in (line.entries, line.exits))
    spec.lines = [line for line in spec.lines if line.entries or line.exits]
