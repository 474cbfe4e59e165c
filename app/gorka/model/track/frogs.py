"""Where two rails cross: at the frogs of switches, slips and diamonds."""

from collections.abc import Iterator
from itertools import combinations
from typing import NamedTuple

import numpy as np

from gorka.model.track.geometry import Path
from gorka.model.track.station import Station

_LOOK_M = 80.0  # beyond the frog of the flattest turnout
_STEP_M = 0.5


class Frog(NamedTuple):
    node: int
    edge: int
    offset_m: float
    left: bool  # its rail, looking along the edge


def frogs_of(station: Station) -> Iterator[Frog]:
    """Yield each frog once for each of its two tracks. It lies where their centres are a gauge apart."""
    places_m = np.arange(0, _LOOK_M, _STEP_M)
    for index, node in enumerate(station.graph.nodes):
        if len(node.darts) < 3:
            continue
        paths = [_straight_on(station, dart) for dart in node.darts]
        for pair in combinations([(path, *path.locate(places_m)) for path in paths], 2):
            (_, one_m, heading), (_, other_m, other_heading) = pair
            apart_m = (other_m - one_m)[:, :2]
            across_m = apart_m[:, 1] * np.cos(heading) - apart_m[:, 0] * np.sin(heading)
            parted = np.flatnonzero(np.abs(across_m) >= station.gauge_m)
            if np.cos(heading[0] - other_heading[0]) <= 0 or not len(parted):
                continue
            near = slice(parted[0] - 1, parted[0] + 1)
            at_m = np.interp(station.gauge_m, np.abs(across_m[near]), places_m[near])
            for (path, *_), left in zip(pair, across_m[parted[0]] * np.array([1, -1]) > 0, strict=True):
                dart, offset_m = path.on_edges(at_m)
                yield Frog(index, int(dart) >> 1, float(offset_m), bool(left) != bool(dart & 1))


def _straight_on(station: Station, dart: int) -> Path:
    darts, graph = [dart], station.graph
    while graph.length_of(darts) < _LOOK_M and graph.onward[darts[-1]]:
        darts.append(graph.onward[darts[-1]][0])
    return Path(station.geometry, darts)
