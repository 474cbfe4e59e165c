"""Control points: the named places at which the track's history is kept."""

from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from gorka.arrays import Floats, Ints
from gorka.model.messages import Message
from gorka.model.track.chainage import Chainage
from gorka.model.track.frogs import frogs_of
from gorka.model.track.station import Station
from gorka.model.track.structure import LaidTrack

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
    locations: tuple[PointLocation, ...]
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


def locations_of(station: Station, laid: LaidTrack) -> list[PointLocation]:
    """Return every frog and joint, and then the other places that deserve a point."""
    geometry, nodes = station.geometry, station.graph.nodes
    locations = [
        PointLocation(frog.edge, frog.offset_m, "frog", nodes[frog.node].name, (frog.left, not frog.left))
        for frog in frogs_of(station)
    ]
    locations += [
        PointLocation(r.edge, (r.start_m + r.end_m) / 2, "retarder", r.name) for r in station.retarders
    ]
    for edge, length_m in enumerate(geometry.length_m.tolist()):
        builds, rails = laid.build[geometry.rows(edge)][:-1], max(round(length_m / RAIL_M), 1)
        shares = (np.arange(rails) + 0.5) / rails
        cells = (shares * len(builds)).astype(int)
        for share, build in zip(shares.tolist(), builds[cells], strict=True):
            jointed = laid.builds[build].jointed
            kind = "joint" if jointed else "plain"
            locations.append(PointLocation(edge, share * length_m, kind, "", (jointed, jointed)))
        bounds = np.r_[0, np.flatnonzero(np.diff(builds)) + 1, len(builds)]
        for start, end in pairwise(bounds):
            if not ((cells >= start) & (cells < end)).any():  # a short stretch of another build
                locations.append(
                    PointLocation(edge, float((start + end) / 2 / len(builds) * length_m), "plain")
                )
    return sorted(locations, key=lambda place: _RANKS[place.kind])


def control_points(
    station: Station, chainage: Chainage, laid: LaidTrack, locations: list[PointLocation]
) -> ControlPoints:
    rows, _ = station.geometry.cell([each.edge for each in locations], [each.offset_m for each in locations])
    kept: dict[tuple[int, int], list[PointLocation]] = {}
    for place, build in zip(locations, laid.build[rows].tolist(), strict=True):
        others = kept.setdefault((place.edge, build), [])
        if all(abs(other.offset_m - place.offset_m) >= _APART_M for other in others):
            others.append(place)
    chosen = sorted(place for each in kept.values() for place in each)
    edge = np.array([place.edge for place in chosen])
    offset_m = np.array([place.offset_m for place in chosen])
    tracks = tuple(station.graph.edges[index].track for index in edge)
    metres = chainage.metres(edge, offset_m)
    names: dict[str, None] = {}
    for track, at_m in zip(tracks, metres, strict=True):
        candidates = (Message(f"{{}}+{{:.{digits}f}}", track, at_m) for digits in range(20))
        names[next(name for name in candidates if name not in names)] = None
    xyz_m, rows = station.geometry.locate(edge, offset_m)[0], station.geometry.cell(edge, offset_m)[0]
    return ControlPoints(tuple(names), tracks, tuple(chosen), edge, offset_m, metres, xyz_m, laid.build[rows])
