"""Join a map's lines into a network. Equal coordinates make a junction, so all formats are alike."""

from collections import Counter
from dataclasses import replace
from itertools import pairwise

import numpy as np
import shapely

from gorka.model.errors import InputError
from gorka.model.messages import Message
from gorka.model.track.compile.graph import MOST_TRACK_M
from gorka.stations.maps.network import SHORTEST_RUN_M, Network, TrackRun
from gorka.stations.maps.projection import CROP, Projection, as_xy, within
from gorka.stations.maps.railway_map import Notes, RailwayMap

_SNAP_M = 1.0  # far less than the distance between two tracks
_SLIVER_M = 5.0
_EDGE_OF_MAP_DEG = (5e-4, 1e-4)  # for a running line, and for other track
SHARPEST_KINK_RAD = np.radians(80)


def weld(railway_map: RailwayMap, frame: Projection, notes: Notes) -> Network:
    network = _runs(railway_map, frame)
    if network.runs:
        if snapped := _snap_ends(network):
            text = Message(
                "Joined {:track end|track ends} to track drawn less than {:g} m away.", snapped, _SNAP_M
            )
            notes.assumptions.append(text)
        tidy(network)
    length_m = sum(run.length_m for run in network.runs)
    if not length_m:
        remedy = Message("Export a larger area, with coordinates in degrees")
        raise InputError(Message("the tracks have no length"), remedy)
    if length_m > MOST_TRACK_M * 0.95:
        problem = Message("the map has {:.0f} km of track, more than any station", length_m / 1000)
        raise InputError(problem, CROP)
    return network


def tidy(network: Network) -> None:
    """Leave no run too short to hold a curve, and none that ends where it starts."""
    network.fuse()
    _absorb_slivers(network)
    while short := [(run.start, run.end) for run in network.runs if run.length_m < SHORTEST_RUN_M]:
        network.merge(short)
        network.fuse()
    loops = [(index, run.length_m) for index, run in enumerate(network.runs) if run.start == run.end]
    network.cut([(index, length_m * share) for index, length_m in loops for share in (1 / 3, 2 / 3)])


def _absorb_slivers(network: Network) -> None:
    """Move the end of a bridge or tunnel onto the switch that lies just beside it."""
    for darts in network.leaving().values():
        short, *others = sorted((dart >> 1 for dart in darts), key=lambda run: network.runs[run].length_m)
        if len(others) == 1 and network.runs[short].length_m < _SLIVER_M:
            network.runs[short] = replace(network.runs[short], traits=network.runs[others[0]].traits)
    network.fuse()


def _runs(railway_map: RailwayMap, frame: Projection) -> Network:
    lonlat = np.concatenate([line.points for line in railway_map.lines])
    _, first, vertex = np.unique(np.round(lonlat * 1e7) @ [1, 1j], return_index=True, return_inverse=True)
    places = frame.places(lonlat[first])
    network = Network(places.tolist(), [])
    counts = [len(line.points) for line in railway_map.lines]
    if railway_map.bounds:
        main = np.repeat([line.traits.main for line in railway_map.lines], counts)
        inside = np.where(main, *(within(lonlat, railway_map.bounds, margin) for margin in _EDGE_OF_MAP_DEG))
        network.open_ends.update(vertex[~inside].tolist())
        network.bounded = bool(network.open_ends)  # an area far larger than the tracks says nothing
    starts = np.cumsum(counts)[:-1]
    chains = [part[np.r_[True, np.diff(part) != 0]].tolist() for part in np.split(vertex, starts)]
    uses = Counter(node for chain in chains for node in chain)
    drawn = set()  # overlapping exports hold a way twice
    for line, chain in zip(railway_map.lines, chains, strict=True):
        network.open_ends.update(chain[end] for end in (0, -1) if line.cut[end])
        sides = np.diff(places[chain])
        kinked = np.r_[True, np.abs(np.angle(sides[1:] / sides[:-1])) > SHARPEST_KINK_RAD, True]
        for begin, end in pairwise(i for i, node in enumerate(chain) if kinked[i] or uses[node] > 1):
            part = tuple(chain[begin : end + 1])
            if part not in drawn:
                drawn |= {part, part[::-1]}
                network.runs.append(TrackRun(part[0], part[-1], places[list(part)], line.traits))
    return network


def _snap_ends(network: Network) -> int:
    """Join the loose ends that were drawn onto another track without a common point."""
    leaving = network.leaving()
    ends = [node for node, darts in leaving.items() if len(darts) == 1 and node not in network.open_ends]
    points, shapes = shapely.points(as_xy([network.places[node] for node in ends])), network.shapes()
    end, other = shapely.STRtree(shapes).query(points, "dwithin", _SNAP_M)
    joins: dict[int, tuple[int, float]] = {}
    for pair in np.argsort(shapely.distance(points[end], shapes[other]), kind="stable"):
        node, index = ends[end[pair]], int(other[pair])
        own, run = network.directed(leaving[node][0]), network.runs[index]
        offset_m = float(shapely.line_locate_point(shapes[index], points[end[pair]]))
        head_on = min(offset_m, run.length_m - offset_m) < _SNAP_M
        # The leg of a turnout that the map cuts short lies close to the other leg too.
        sibling = own.end in (run.start, run.end) and own.length_m < 25
        meets = head_on or own.traits.level == run.traits.level
        if meets and not sibling and index != leaving[node][0] >> 1:
            joins.setdefault(node, (index, offset_m))
    pairs = list(zip(network.cut(list(joins.values())), joins, strict=True))
    network.merge(pairs)
    return len({frozenset(pair) for pair in pairs})
