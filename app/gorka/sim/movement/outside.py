"""The lines beyond the boundary signs, on which trains run in and out. A recording does not hold them."""

import math
from dataclasses import replace

import numpy as np

from gorka.model.track.compile.station import compile_station
from gorka.model.track.spec import EdgeSpec, NodeKind, NodeSpec
from gorka.model.track.station import Station
from gorka.recording.recording import Move

APPROACH_M = 300.0  # how far out a train is when its entry signal clears


def with_lines(station: Station, length_m: float) -> tuple[Station, dict[int, int]]:
    """Return the station with a straight, level edge added at each line, and that edge by boundary node."""
    spec, geometry = station.spec, station.geometry
    nodes, edges, edge_at = list(spec.nodes), list(spec.edges), {}
    for index in sorted({node for line in station.lines for node in (*line.entries, *line.exits)}):
        node, dart = nodes[index], station.graph.nodes[index].darts[0]
        row = geometry.first[(dart >> 1) + 1] - 1 if dart & 1 else geometry.first[dart >> 1]
        outward = geometry.heading_rad[row] + (0 if dart & 1 else math.pi)
        name = f"\0{node.id}"  # no file can hold this name
        x_m, y_m = node.x_m + length_m * math.cos(outward), node.y_m + length_m * math.sin(outward)
        z_m = float(station.node_xyz_m[index, 2])
        nodes[index] = node.model_copy(update={"kind": NodeKind.JOINT})
        nodes.append(NodeSpec.model_construct(id=name, kind=NodeKind.BOUNDARY, x_m=x_m, y_m=y_m, z_m=z_m))
        edge_at[index] = len(edges)
        edges.append(EdgeSpec(id=name, start=node.id, end=name))
    changes = {"nodes": nodes, "edges": edges, "lines": [], "fronts": []}
    return compile_station(spec.model_copy(update=changes)), edge_at


def inside(move: Move, station: Station, line_m: float) -> Move | None:
    """Return a move without the darts beyond the boundary, or None if it has no others."""
    within = move.darts < 2 * len(station.graph.edges)
    if within.all():
        return move
    if not within.any():
        return None
    return replace(move, darts=move.darts[within], origin_m=move.origin_m + line_m * (not within[0]))


def never_came(vehicles: list[int]) -> Move:
    """Return a move that keeps vehicles off the track for the whole run."""
    count, zero = len(vehicles), np.zeros(1)
    numbers, dart = np.array(vehicles, np.int64), np.zeros(1, np.int64)
    return Move(numbers, np.zeros(count), np.ones(count, np.int64), dart, 0.0, zero, zero - 100, zero)
