"""What each node is, and which pairs of its tracks a vehicle can run between."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import combinations

import numpy as np
import shapely
from scipy.spatial import cKDTree

from gorka.model.messages import Message, joined
from gorka.model.track.spec import NodeKind
from gorka.stations.maps.ends import MARK_M, add_trunks, find_ends
from gorka.stations.maps.network import Network
from gorka.stations.maps.projection import Projection, as_xy
from gorka.stations.maps.railway_map import Mark, MarkKind, Notes
from gorka.stations.maps.weld import SHARPEST_KINK_RAD

Pass = tuple[int, int]  # two darts that leave one node

_WIDEST_TURN_RAD = np.radians(40)  # turnouts are under 13°, but maps are drawn coarsely
_WIDEST_SLIP_RAD = np.radians(14)
_SCISSORS_M = 70.0


@dataclass(frozen=True)
class Junction:
    kind: NodeKind
    passes: list[Pass]
    name: str = ""


def find_junctions(
    network: Network, marks: list[Mark], frame: Projection, notes: Notes
) -> dict[int, Junction]:
    """Return the junction at each node. A track that leads into no other at its node is given its own end."""
    add_trunks(network, notes)
    leaving = network.leaving()
    tagged = _tagged_nodes(network, list(leaving), marks, frame)
    junctions = {}
    for node, darts in leaving.items():
        mark = tagged.get(node)
        passes = _passes(network, leaving, darts, mark.kind if mark else None)
        if passes:
            junctions[node] = Junction(_kind(passes), passes, mark.name if mark else "")
    loose = [
        (node, dart)
        for node, darts in leaving.items()
        for dart in darts
        if len(darts) > 1 and not (node in junctions and any(dart in pair for pair in junctions[node].passes))
    ]
    for node, dart in loose:
        _detach(network, node, dart)
    if loose:
        text = Message(
            "{:track|tracks} meeting others too sharply to pass were left unconnected, the first at {}.",
            len(loose),
            frame.describe(network.places[loose[0][0]]),
        )
        notes.warnings.append(text)
    junctions |= {node: Junction(kind, []) for node, kind in find_ends(network, marks, frame).items()}
    notes.assumptions += _guesses(junctions, tagged)
    if plain := _switches_without_branch(network, junctions, marks, frame):
        text = Message("The map lacks the branch of {:switch|switches}: the track is plain there.", plain)
        notes.assumptions.append(text)
    return junctions


def _tagged_nodes(
    network: Network, nodes: list[int], marks: list[Mark], frame: Projection
) -> dict[int, Mark]:
    marks = [mark for mark in marks if mark.kind not in (MarkKind.CREST, MarkKind.RETARDER)]
    tree = cKDTree(as_xy(frame.places([mark.place for mark in marks])))
    _, nearest = tree.query(as_xy([network.places[node] for node in nodes]), distance_upper_bound=MARK_M)
    return {node: marks[mark] for node, mark in zip(nodes, nearest, strict=True) if mark < len(marks)}


def _turn(network: Network, pair: Pass, reach_m: float = 12.0) -> float:
    return abs(float(np.angle(-network.bearing(pair[0], reach_m) / network.bearing(pair[1], reach_m))))


def _passes(
    network: Network, leaving: dict[int, list[int]], darts: list[int], tag: MarkKind | None
) -> list[Pass]:
    widest = SHARPEST_KINK_RAD if len(darts) == 2 else _WIDEST_TURN_RAD
    turns = {pair: _turn(network, pair) for pair in combinations(darts, 2)}
    passes = sorted((pair for pair in turns if turns[pair] < widest), key=turns.__getitem__)
    if len(darts) != 4 or len(passes) < 3:
        return passes
    # Where two tracks cross, each leads to the one that is next but one around the node.
    a, b, c, d = sorted(darts, key=lambda dart: float(np.angle(network.bearing(dart))))
    straight = [pair for pair in passes if set(pair) in ({a, c}, {b, d})]
    if len(straight) < 2:
        return passes  # a three-way turnout
    curved = sorted((pair for pair in passes if pair not in straight), key=lambda p: _turn(network, p, 40))
    if tag is MarkKind.SINGLE_SLIP:
        return straight + curved[:1]
    steep = np.mean([turns[pair] for pair in curved]) > _WIDEST_SLIP_RAD
    if tag is MarkKind.DIAMOND or (tag is None and (steep or _is_bypassed(network, leaving, curved))):
        return straight
    return straight + curved


def _is_bypassed(network: Network, leaving: dict[int, list[int]], curved: list[Pass]) -> bool:
    """In a scissors crossover a track runs past on each side, so slips in the middle would add nothing."""
    return all(
        any(
            network.target(dart) == network.target(other)
            and network.runs[dart >> 1].length_m < 2 * _SCISSORS_M
            for dart in leaving[network.target(one)]
        )
        for one, other in curved
    )


def _kind(passes: list[Pass]) -> NodeKind:
    uses = Counter(dart for pair in passes for dart in pair)
    if max(uses.values()) == 1:
        return NodeKind.JOINT if len(passes) == 1 else NodeKind.DIAMOND
    if sum(count > 1 for count in uses.values()) == 1:
        return NodeKind.TURNOUT
    return NodeKind.SINGLE_SLIP if len(passes) == 3 else NodeKind.DOUBLE_SLIP


def _detach(network: Network, node: int, dart: int) -> None:
    own, run = network.add_node(network.places[node]), network.runs[dart >> 1]
    network.runs[dart >> 1] = network.moved(run, *((run.start, own) if dart & 1 else (own, run.end)))
    if node in network.open_ends:
        network.open_ends.add(own)


def _guesses(junctions: dict[int, Junction], tagged: dict[int, Mark]) -> Iterator[str]:
    guessed = Counter(junction.kind for node, junction in junctions.items() if node not in tagged)
    counts = (
        Message("{:turnout|turnouts}", guessed[NodeKind.TURNOUT]),
        Message("{:single slip|single slips}", guessed[NodeKind.SINGLE_SLIP]),
        Message("{:double slip|double slips}", guessed[NodeKind.DOUBLE_SLIP]),
        Message("{:diamond|diamonds}", guessed[NodeKind.DIAMOND]),
        Message("{:buffer stop|buffer stops}", guessed[NodeKind.BUFFER_STOP]),
    )
    if listed := [each for each in counts if each.args[0]]:
        yield Message("Inferred from the geometry, for want of tags: {}.", joined(", ", listed))
    kinds = Counter(junction.kind for junction in junctions.values())
    if count := kinds[NodeKind.BOUNDARY]:
        yield Message(
            "The station has a boundary at {:track end|track ends}, where the map is cut or a line leads"
            " away.",
            count,
        )
    if count := kinds[NodeKind.SINGLE_SLIP]:
        yield Message(
            "The map does not say on which side a single slip has its curve: the gentler is taken ({}).",
            count,
        )


def _switches_without_branch(
    network: Network, junctions: dict[int, Junction], marks: list[Mark], frame: Projection
) -> int:
    places = frame.places([m.place for m in marks if m.kind in (MarkKind.SWITCH, MarkKind.SINGLE_SLIP)])
    near = shapely.STRtree(network.shapes()).query(shapely.points(as_xy(places)), "dwithin", 0.1)
    switches = [network.places[node] for node, junction in junctions.items() if junction.kind.is_switch]
    return int((cKDTree(as_xy(switches)).query(as_xy(places[np.unique(near[0])]))[0] > MARK_M).sum())
