"""Resolve a station's named tracks and its lines."""

from collections.abc import Sequence

from gorka.model.messages import Message
from gorka.model.track.compile.graph import NameIndex
from gorka.model.track.compile.hump import chain
from gorka.model.track.graph import Graph
from gorka.model.track.spec import NodeKind, Role, SpecError, StationSpec, Where
from gorka.model.track.station import Hump, Line, Track

_YARDS = {
    Role.RECEIVING: Message("receiving", sense="yard"),
    Role.DEPARTURE: Message("departure", sense="yard"),
    Role.TRANSIT: Message("transit", sense="yard"),
    Role.PASSENGER: Message("passenger", sense="yard"),
    Role.BOWL: Message("bowl", sense="yard"),
    Role.FRONT: Message("front", sense="yard"),
    Role.HOLDING: Message("holding", sense="yard"),
    Role.DEPOT: Message("depot", sense="yard"),
    Role.ENGINE: Message("engine", sense="yard"),
    Role.LEAD: Message("lead", sense="yard"),
    Role.RUNNING: Message("running", sense="yard"),
}
"""The yard of a track that names none."""


def resolve_tracks(
    spec: StationSpec, graph: Graph, edges: NameIndex, humps: Sequence[Hump]
) -> tuple[Track, ...]:
    """Return the listed tracks, and after them the bowl tracks of every hump."""
    NameIndex(Message("track"), [track.name for track in spec.tracks], ("tracks",), "name")
    bowl: list[Track] = []
    for hump in humps:
        yard = _YARDS[Role.BOWL] if len(humps) == 1 else Message("bowl {}", hump.name)
        bowl += [Track(track.name, yard, frozenset([Role.BOWL]), track.darts) for track in hump.bowl_tracks]
    owner = {dart >> 1: track.name for track in bowl for dart in track.darts}
    tracks = []
    for index, given in enumerate(spec.tracks):
        where = ("tracks", index)
        if Role.BOWL in given.roles or any(given.name == track.name for track in bowl):
            remedy = Message("List bowl tracks under their hump only, and give other tracks other names")
            raise SpecError(
                where, Message("track {} has the name or the role of a bowl track", given.name), remedy
            )
        listed = [edges.find(name, (*where, "edges", i)) for i, name in enumerate(given.edges)]
        for i, edge in enumerate(listed):
            if edge in owner:
                problem = Message("edge '{}' is already part of track {}", given.edges[i], owner[edge])
                raise SpecError((*where, "edges", i), problem, Message("List it once"))
            owner[edge] = given.name
        first = 2 * listed[0]
        backward = len(listed) > 1 and all(dart >> 1 != listed[1] for dart in graph.onward[first])
        darts = chain(graph, [first + backward], listed, (*where, "edges"))
        tracks.append(
            Track(given.name, given.yard or _YARDS[given.roles[0]], frozenset(given.roles), tuple(darts))
        )
    return (*tracks, *bowl)


def resolve_lines(spec: StationSpec, graph: Graph, nodes: NameIndex) -> tuple[Line, ...]:
    def boundaries(names: Sequence[str], where: Where) -> tuple[int, ...]:
        found = tuple(nodes.find(name, (*where, i)) for i, name in enumerate(names))
        for i, node in enumerate(found):
            if graph.nodes[node].kind is not NodeKind.BOUNDARY or len(graph.nodes[node].darts) != 1:
                problem = Message("node '{}' is not a boundary at the end of one edge", names[i])
                raise SpecError((*where, i), problem, Message("Name such a node, or correct its kind"))
        return found

    NameIndex(Message("line", sense="of railway"), [line.name for line in spec.lines], ("lines",), "name")
    return tuple(
        Line(
            line.name,
            boundaries(line.entries, ("lines", index, "entries")),
            boundaries(line.exits, ("lines", index, "exits")),
        )
        for index, line in enumerate(spec.lines)
    )
