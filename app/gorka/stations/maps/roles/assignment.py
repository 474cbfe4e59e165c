"""Take sidings out of the running network one by one, without cutting any way that the work relies on."""

from collections.abc import Callable, Iterable, Sequence
from copy import copy
from dataclasses import dataclass, replace
from functools import cache, partial

import numpy as np

from gorka.model.track.fouling import Fouling
from gorka.model.track.spec import Role
from gorka.model.track.station import Line, Station
from gorka.sim.movement.layout import Berth, Layout
from gorka.sim.movement.planner import Way
from gorka.sim.movement.ways import Ways
from gorka.sim.yard.access import ENGINE_M
from gorka.stations.maps.roles.sidings import Siding, standing_stretch_m

_DETOUR_M = 1200.0  # how much longer a way may grow as tracks are taken
_BOWL_HEAD_M, _BOWL_END_M = 70.0, 45.0  # about what the retarder and the far throat take of a bowl track

Need = Callable[[Ways], Way | None]
"""Finds a way that some work takes."""
NeedsOf = Callable[[Ways, Berth], list[Need]]


@dataclass(frozen=True)
class _KeptWay:
    need: Need
    most_m: float
    edges: frozenset[int]  # of the way last found: only if one is taken must it be sought again


class _Sketch(Layout):
    """A layout with all that finding ways needs. It skips measuring the bowl, which takes a second."""

    def __init__(self, station: Station, hump: int | None) -> None:
        self.station, self.hump_index = station, hump
        self.hump = None if hump is None else station.humps[hump]
        own = self.hump.bowl_tracks if self.hump else ()
        others = [track for each in station.humps for track in each.bowl_tracks if track not in own]
        closed = {edge for each in station.humps for edge in each.edges}
        self.blocked = np.zeros(len(station.graph.edges), bool)
        self.blocked[list(closed - {dart >> 1 for track in others for dart in track.darts})] = True
        self.berths = []
        for index, track in enumerate(own):
            length_m = station.graph.length_of(track.darts)
            stretch = _BOWL_HEAD_M, length_m - _BOWL_END_M
            roles = frozenset([Role.BOWL])
            self.berths.append(Berth(index, track.name, roles, track.darts, length_m, *stretch, index))


class RoleAssignment:
    def __init__(self, station: Station, hump: int | None, sidings: Sequence[Siding]) -> None:
        self.station, self.free = station, list(sidings)
        self.ways = Ways(_Sketch(station, hump), ENGINE_M)
        self._stretch_m = cache(partial(standing_stretch_m, station, fouling=Fouling(station)))
        self._kept: list[_KeptWay] = []

    def with_role(self, role: Role) -> list[Berth]:
        return self.ways.layout.with_role(role)

    def keep(self, needs: Iterable[Need]) -> None:
        """Keep open, from now on, those of the ways that exist."""
        for need in needs:
            if way := need(self.ways):
                self._kept.append(_KeptWay(need, way.cost_m + _DETOUR_M, _edges(way)))

    def holds(self, siding: Siding, least_m: float) -> bool:
        stretch = self._stretch_m(siding) if siding.length_m > least_m else None
        return stretch is not None and stretch[1] - stretch[0] >= least_m

    def take(self, siding: Siding, role: Role, needs_of: NeedsOf) -> bool:
        """Make a berth of a siding, if `needs_of` finds the ways for its work and it spoils no other."""
        if not (stretch := self._stretch_m(siding)):
            return False
        layout = copy(self.ways.layout)
        berth = Berth(len(layout.berths), "", frozenset([role]), siding.darts, siding.length_m, *stretch)
        layout.berths, layout.blocked = [*layout.berths, berth], layout.blocked.copy()
        layout.blocked[list(siding.edges)] = True
        ways = Ways(layout, ENGINE_M)
        needs = needs_of(ways, berth)
        if not needs or not self._adopt(ways, siding.edges):
            return False
        self.free.remove(siding)
        self.keep(needs)
        return True

    def share(self, berth: Berth, role: Role, needs_of: NeedsOf) -> None:
        """Give a berth one more role, if it can do that work too."""
        if needs := needs_of(self.ways, berth):
            self.ways.layout.berths[berth.track] = replace(berth, roles=berth.roles | {role})
            self.keep(needs)

    def narrow(self, lines: Sequence[Line]) -> bool:
        """Take other lines, if all the ways that were kept open still are."""
        layout = copy(self.ways.layout)
        layout.station = replace(self.station, lines=tuple(lines))
        return self._adopt(Ways(layout, ENGINE_M), None)

    def _adopt(self, ways: Ways, lost: set[int] | None) -> bool:
        kept = list(self._kept)
        for index, each in enumerate(kept):
            if lost is None or lost & each.edges:
                way = each.need(ways)
                if not way or (lost and way.cost_m > each.most_m):
                    return False
                kept[index] = replace(each, edges=_edges(way))
        self.ways, self._kept = ways, kept
        return True


def _edges(way: Way) -> frozenset[int]:
    return frozenset(dart >> 1 for half_run in way.half_runs for dart in half_run.darts)
