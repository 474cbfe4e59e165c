"""Control points: the named places at which the track's history is kept."""

from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from gorka.arrays import Floats, Ints
from gorka.model.track.chainage import Chainage
from gorka.model.track.frogs import frogs_of
from gorka.model.track.station import Station
from gorka.model.track.structure import Laid

RAIL_M = 25.0
_APART_M = 2.0  # of two that are nearer, the one that matters more is kept
_RANKS = {"frog": 0, "joint": 1, "retarder": 2, "plain": 3}


class PointLocation(NamedTuple):
    edge: int
    offset_m: float
    kind: str  # a key of `_RANKS`
    owner: str = ""  # the switch or the retarder
    sides: tuple[bool, bool] = (False, False)  # the rails that have a dip, left and right


@dataclass(frozen=True, eq=False)
class ControlPoints:
    """They are in order of their edges, and along each."""

    names: tuple[str, ...]  # track and metres, such as "2+125"
    tracks: tuple[str, ...]
    sites: tuple[PointLocation, ...]
    edge: Ints
    offset_m: Floats
    metres: Floats
    xyz_m: Floats
    build: Ints

    def __len__(self) -> int:
        return len(self.names)

    def nearest(self, edge: int, offset_m: float) -> int:
        on_edge = np.flatnonzero(self.edge == edge)
        return int(on_edge[np.abs(self.offset_m[on_edge] - offset_m).argmin()])


def locations_of(station: Station, laid: Laid) -> list[PointLocation]:
    """Return every frog and joint, and then the other places that deserve a point."""
    geometry, nodes = station.geometry, station.graph.nodes
    sites = [
        PointLocation(frog.edge, frog.offset_m, "frog", nodes[frog.node].name, (frog.left, not frog.left))
        for frog in frogs_of(station)
    ]
    sites += [PointLocation(r.edge, (r.start_m + r.end_m) / 2, "retarder", r.name) for r in station.retarders]
    for edge, length_m in enumerate(geometry.length_m.tolist()):
        builds, rails = laid.build[geometry.rows(edge)][:-1], max(round(length_m / RAIL_M), 1)
        shares = (np.arange(rails) + 0.5) / rails
        cells = (shares * len(builds)).astype(int)
        for share, build in zip(shares.tolist(), builds[cells], strict=True):
            jointed = laid.builds[build].jointed
            sites.append(
                PointLocation(edge, share * length_m, "joint" if jointed else "plain", "", (jointed, jointed))
            )
        bounds = np.r_[0, np.flatnonzero(np.diff(builds)) + 1, len(builds)]
        for start, end in pairwise(bounds):
            if not ((cells >= start) & (cells < end)).any():  # a short stretch of another build
                sites.append(PointLocation(edge, float((start + end) / 2 / len(builds) * length_m), "plain"))
    return sorted(sites, key=lambda site: _RANKS[site.kind])


def control_points(
    station: Station, chainage: Chainage, laid: Laid, sites: list[PointLocation]
) -> ControlPoints:
    rows = station.geometry.cell([site.edge for site in sites], [site.offset_m for site in sites])[0]
    kept: dict[tuple[int, int], list[PointLocation]] = {}
    for site, build in zip(sites, laid.build[rows].tolist(), strict=True):
        others = kept.setdefault((site.edge, build), [])
        if all(abs(other.offset_m - site.offset_m) >= _APART_M for other in others):
            others.append(site)
    chosen = sorted(site for each in kept.values() for site in each)
    edge, offset_m = np.array([site.edge for site in chosen]), np.array([site.offset_m for site in chosen])
    tracks, metres = (
        tuple(station.graph.edges[index].track for index in edge),
        chainage.metres(edge, offset_m),
    )
    names: dict[str, None] = {}
    for track, at_m in zip(tracks, metres, strict=True):
        names[next(name for digits in range(20) if (name := f"{track}+{at_m:.{digits}f}") not in names)] = (
            None
        )
    xyz_m, rows = station.geometry.locate(edge, offset_m)[0], station.geometry.cell(edge, offset_m)[0]
    return ControlPoints(tuple(names), tracks, tuple(chosen), edge, offset_m, metres, xyz_m, laid.build[rows])
