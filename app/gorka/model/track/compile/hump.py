"""Resolve a hump's approach and routes, and lay its profile over the descent and the bowl."""

from collections.abc import Sequence

import numpy as np

from gorka.arrays import Floats
from gorka.model.messages import Message
from gorka.model.track.compile.graph import NameIndex
from gorka.model.track.geometry import Geometry
from gorka.model.track.graph import Graph, reach, reverse
from gorka.model.track.profile import drop_m, rounded_heights
from gorka.model.track.spec import HumpSpec, SpecError, Where
from gorka.model.track.station import BowlTrack, Hump, Retarder

_LONGEST_DESCENT_M = 3000.0
_SAME_DESCENT_M = 60.0  # a second crest's way to a track is no longer than the first's by more than this


def resolve_hump(
    spec: HumpSpec,
    where: Where,
    graph: Graph,
    nodes: NameIndex,
    edges: NameIndex,
    retarders: Sequence[Retarder],
) -> tuple[Hump, dict[int, float]]:
    """Return the hump, and the distance from the summit of each node at or below it."""
    crests = tuple(nodes.find(name, (*where, "crests", i)) for i, name in enumerate(spec.crests))
    listed = [edges.find(name, (*where, "approach", i)) for i, name in enumerate(spec.approach)]
    approach = reverse(chain(graph, graph.nodes[crests[0]].darts, listed[::-1], (*where, "approach")))
    below = reach(graph, graph.onward[approach[-1]], _LONGEST_DESCENT_M)

    NameIndex(
        Message("bowl track"), [track.name for track in spec.bowl_tracks], (*where, "bowl_tracks"), "name"
    )
    tracks: list[BowlTrack] = []
    for index, track in enumerate(spec.bowl_tracks):
        here = (*where, "bowl_tracks", index, "edges")
        listed = [edges.find(name, (*here, i)) for i, name in enumerate(track.edges)]
        heads = [dart for dart in (2 * listed[0], 2 * listed[0] + 1) if dart in below.distance_m]
        if not heads:
            problem = Message(
                "no cut can roll from the crest to '{}' of bowl track {}", track.edges[0], track.name
            )
            raise SpecError(here, problem, Message("Correct the edges, or the passes on the way"))
        darts = chain(graph, [min(heads, key=below.distance_m.__getitem__)], listed, here)
        tracks.append(BowlTrack(track.name, tuple(darts), (*below.path_to(darts[0])[:-1], *darts)))
    _check_apart(tracks, where)

    routes = [track.route for track in tracks]
    for crest in crests[1:]:
        other = reach(graph, graph.nodes[crest].darts, _LONGEST_DESCENT_M)
        heads = [track.darts[0] for track in tracks]
        near = [h for h in heads if other.distance_m.get(h, np.inf) < below.distance_m[h] + _SAME_DESCENT_M]
        routes += [tuple(other.path_to(head)[:-1]) for head in near]
    distance_m = dict.fromkeys(crests, 0.0)
    for route in routes:
        for dart, end_m in zip(route, np.cumsum([graph.length_m[d >> 1] for d in route]), strict=True):
            distance_m.setdefault(graph.target(dart), float(end_m))
    own = {dart >> 1 for route in routes for dart in route}
    own |= _links(graph, distance_m, {graph.target(track.darts[-1]) for track in tracks})
    braking = tuple(index for index, retarder in enumerate(retarders) if retarder.edge in own)
    hump = Hump(spec.name, crests, tuple(approach), tuple(tracks), braking, frozenset(own), spec.speed_ms)
    return hump, distance_m


def chain(graph: Graph, starts: Sequence[int], edges: Sequence[int], where: Where) -> list[int]:
    """Return the darts that run over edges in order, beginning with one of `starts`."""
    darts: list[int] = []
    for edge in edges:
        choices = [dart for dart in (graph.onward[darts[-1]] if darts else starts) if dart >> 1 == edge]
        if not choices:
            neighbour = f"'{graph.edges[darts[-1] >> 1].id}'" if darts else Message("the crest")
            problem = Message("a vehicle cannot run between '{}' and {}", graph.edges[edge].id, neighbour)
            raise SpecError(where, problem, Message("List edges that follow one another, in running order"))
        darts.append(choices[0])
    return darts


def _check_apart(tracks: Sequence[BowlTrack], where: Where) -> None:
    for index, track in enumerate(tracks):
        own = {dart >> 1 for dart in track.darts}
        for other in tracks:
            if other is not track and any(dart >> 1 in own for dart in other.route):
                problem = Message("the way to bowl track {} runs over bowl track {}", other.name, track.name)
                remedy = Message(
                    "Begin each track after its last dividing switch, and end it before it joins another"
                )
                raise SpecError((*where, "bowl_tracks", index, "edges"), problem, remedy)


def _links(graph: Graph, distance_m: dict[int, float], far_ends: set[int]) -> set[int]:
    """Return the edges that lead straight downhill between two nodes of the descent, such as crossovers."""
    return {
        dart >> 1
        for node in distance_m.keys() - far_ends
        for dart in graph.nodes[node].darts
        if graph.target(dart) not in far_ends
        and abs(distance_m.get(graph.target(dart), np.inf) - distance_m[node] - graph.length_m[dart >> 1]) < 3
    }


def hump_heights(
    spec: HumpSpec,
    hump: Hump,
    distance_m: dict[int, float],
    graph: Graph,
    geometry: Geometry,
    summit_m: float,
) -> dict[int, Floats]:
    """Return the rail level at every sample of the hump's edges."""
    heights = {}
    for edge in hump.edges:
        ends = distance_m[int(graph.source[2 * edge])], distance_m[int(graph.source[2 * edge + 1])]
        along = np.linspace(*ends, len(geometry.offsets_m(edge)))
        heights[edge] = summit_m - drop_m(spec.profile, spec.vertical_radius_m, along)
    change = (spec.profile[-1].gradient_permille - spec.bowl_end.gradient_permille) / 1000
    rises = [min(spec.bowl_end.length_m, graph.length_of(track.darts) / 3) for track in hump.bowl_tracks]
    # Tracks that join at their far end must arrive there at one level.
    lift_m: dict[int, float] = {}
    for track, rise_m in zip(hump.bowl_tracks, rises, strict=True):
        lift_m.setdefault(graph.target(track.darts[-1]), rise_m * change)
    for track, rise_m in zip(hump.bowl_tracks, rises, strict=True):
        length_m, begin_m = graph.length_of(track.darts), 0.0
        knots = [0, length_m - rise_m, length_m], [0, 0, lift_m[graph.target(track.darts[-1])]]
        for dart in track.darts:
            along = begin_m + geometry.offsets_m(dart >> 1)[:: -1 if dart & 1 else 1]
            heights[dart >> 1] += rounded_heights(*knots, spec.vertical_radius_m, along)
            begin_m += graph.length_m[dart >> 1]
    return heights
