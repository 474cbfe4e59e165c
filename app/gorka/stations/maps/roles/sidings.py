"""The stretches of plain track on a map that vehicles could be left on."""

from collections.abc import Collection
from dataclasses import dataclass

import numpy as np

from gorka.model.track.fouling import Fouling
from gorka.model.track.geometry import Path
from gorka.model.track.graph import reverse
from gorka.model.track.signals import useful_stretch_m
from gorka.model.track.spec import NodeKind, Structure
from gorka.model.track.station import Station, Track
from gorka.sim.movement.planner import Goal
from gorka.stations.maps.heights import YARD_GRADIENT

_SHORTEST_M = 70.0
_TOUCHING_M = 3.1  # another track this near is blocked by whatever stands here
_STEP_M = 4.0


@dataclass(frozen=True, eq=False)
class Siding:
    """From a junction to a junction, or to a buffer stop."""

    darts: tuple[int, ...]
    length_m: float
    is_blind: bool

    @property
    def edges(self) -> set[int]:
        return {dart >> 1 for dart in self.darts}

    @property
    def entrances(self) -> list[Goal]:
        """Return the darts that a move comes in by."""
        darts = self.darts[:1] if self.is_blind else (self.darts[0], self.darts[-1] ^ 1)
        return [(dart, None) for dart in darts]


def find_sidings(station: Station, barred: Collection[int]) -> list[Siding]:
    graph, found = station.graph, []
    for node in graph.nodes:
        for first in node.darts if len(node.darts) > 2 else ():
            darts = [first]
            while len((end := graph.nodes[graph.target(darts[-1])]).darts) == 2 and graph.onward[darts[-1]]:
                darts.append(graph.onward[darts[-1]][0])
            is_blind = not graph.onward[darts[-1]]
            is_once = is_blind or darts < reverse(darts)
            is_free = all(
                dart >> 1 not in barred and graph.edges[dart >> 1].structure is not Structure.TUNNEL
                for dart in darts
            )
            length_m = graph.length_of(darts)
            if is_once and is_free and end.kind is not NodeKind.BOUNDARY and length_m >= _SHORTEST_M:
                found.append(Siding(tuple(darts), length_m, is_blind))
    return found


def standing_stretch_m(station: Station, siding: Siding, fouling: Fouling) -> tuple[float, float] | None:
    """Return a siding's useful stretch, unless that is too steep to stand on or in another track's way."""
    stretch = useful_stretch_m(station, Track("", "", frozenset(), siding.darts), fouling)
    if stretch is None:
        return None
    path, places = Path(station.geometry, siding.darts), np.arange(stretch[0], stretch[1], _STEP_M)
    heights_m = path.locate(np.array(stretch))[0][:, 2]
    is_level = abs(heights_m[1] - heights_m[0]) <= YARD_GRADIENT * (stretch[1] - stretch[0])
    return stretch if is_level and fouling.spacing_m(path, places).min() > _TOUCHING_M else None
