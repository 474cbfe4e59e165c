"""The part of a station that matters: where the cameras look and the scenery stands."""

import math
from dataclasses import dataclass

import numpy as np

from gorka.arrays import Floats
from gorka.model.track.geometry import Path
from gorka.model.track.spec import Role
from gorka.model.track.station import Hump, Station

_APPROACH_M = 35.0  # of the way up to the crest belongs to the yard
_THROUGH = {Role.RUNNING, Role.LEAD}
_SQUARE_M = 60.0
_LARGEST_M = 700.0  # from the densest place of a station with no hump


@dataclass(frozen=True, eq=False)
class Extent:
    points: Floats  # [point, 3] on its tracks
    heading: float  # its long axis; the way that cuts roll
    hump: Hump | None
    crest: Floats  # or, with no hump, its middle
    descent: Floats  # the middle of the switches below the crest
    whole: Floats  # [point, 3] on all tracks where vehicles stand


def find_extent(station: Station, hump_index: int | None) -> Extent:
    if hump_index is None:
        points = _dense_part(station.geometry.xyz_m[::3])
        middle = points.mean(axis=0)
        axis = np.linalg.eigh((points - middle)[:, :2].T @ (points - middle)[:, :2])[1][:, -1]
        heading = math.atan2(axis[1], axis[0]) % math.pi
        return Extent(points, heading, None, middle, middle, _whole(station, points))
    hump = station.humps[hump_index]
    routes = [station.route_path(track) for track in hump.bowl_tracks]
    approach = Path(station.geometry, hump.approach)
    stretches = [route.locate(np.linspace(0, route.end_m, 24))[0] for route in routes]
    points = np.concatenate([*stretches, approach.locate([approach.end_m - _APPROACH_M])[0]])
    crest = station.node_xyz_m[hump.crests[0]]
    heads = station.node_xyz_m[station.graph.source[[track.darts[0] for track in hump.bowl_tracks]]]
    way = points.mean(axis=0) - crest
    heading = math.atan2(way[1], way[0])
    return Extent(points, heading, hump, crest, heads.mean(axis=0), _whole(station, points))


def _whole(station: Station, yard: Floats) -> Floats:
    paths = [Path(station.geometry, track.darts) for track in station.tracks if track.roles - _THROUGH]
    if not station.lines:
        return np.r_[yard, station.node_xyz_m]
    return np.concatenate([yard, *(path.locate([0, path.end_m])[0] for path in paths)])


def _dense_part(samples: Floats) -> Floats:
    """Return the samples around the place with most track that have a good share of its density."""
    cell = np.floor(samples[:, :2] / _SQUARE_M).astype(np.int64)
    keys, index, counts = np.unique((cell[:, 0] << 32) + cell[:, 1], return_inverse=True, return_counts=True)
    density = np.zeros(len(keys))
    for step in ((i << 32) + j for i in (-1, 0, 1) for j in (-1, 0, 1)):
        found = np.minimum(np.searchsorted(keys, keys + step), len(keys) - 1)
        density += counts[found] * (keys[found] == keys + step)
    own = density[index]
    near = np.linalg.norm(samples - samples[own.argmax()], axis=1) < _LARGEST_M
    chosen = samples[near & (own >= 0.4 * own.max())]
    return chosen[:: len(chosen) // 1000 + 1]
