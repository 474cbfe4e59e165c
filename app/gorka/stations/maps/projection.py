"""From degrees to metres. A place in plan is a complex number: east + north * 1j."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

import numpy as np
import shapely
from numpy.typing import ArrayLike, NDArray
from pyproj import Proj

from gorka.arrays import Floats
from gorka.model.errors import InputError
from gorka.model.messages import Message
from gorka.stations.maps.railway_map import Box, MapLine, RailwayMap

Places = NDArray[np.complex128]

_WIDEST_M = 200e3
CROP = Message("Choose the station with --bbox W,S,E,N")


def as_xy(places: ArrayLike) -> Floats:
    points = np.asarray(places, dtype=complex)
    return np.stack([points.real, points.imag], axis=-1)


def as_places(xy: Floats) -> Places:
    return np.asarray(xy[..., 0] + 1j * xy[..., 1])


def along_m(places: Places) -> Floats:
    """Return the distance of each point of a polygon from its first."""
    return np.concatenate([[0.0], np.cumsum(np.abs(places[1:] - places[:-1]))])


def named_by_side(places: Iterable[complex], compass: Sequence[str]) -> list[str]:
    """Name places by their direction from 0. `compass` goes anticlockwise from the east."""
    sides = [compass[round(len(compass) * np.angle(place) / (2 * np.pi)) % len(compass)] for place in places]
    return [f"{s}-{sides[:i].count(s) + 1}" if sides.count(s) > 1 else s for i, s in enumerate(sides)]


class Projection:
    """A true-to-scale plane about the middle of the tracks."""

    def __init__(self, lines: list[MapLine]) -> None:
        west, south, east, north = _extent(lines)
        self.lon, self.lat = round((west + east) / 2, 5), round((south + north) / 2, 5)
        self._projection = Proj(proj="tmerc", lon_0=self.lon, lat_0=self.lat, ellps="WGS84")
        if not abs(np.diff(self.places([(west, south), (east, north)]))[0]) < _WIDEST_M:
            raise InputError(Message("the tracks spread over more than {:g} km", _WIDEST_M / 1000), CROP)

    def places(self, lonlat: ArrayLike) -> Places:
        return as_places(np.column_stack(self._projection(*np.reshape(lonlat, (-1, 2)).T)))

    def describe(self, place: complex) -> str:
        """Return a place as the user would type it."""
        lon, lat = self._projection(place.real, place.imag, inverse=True)
        return f"{lat:.6f},{lon:.6f}"


def within(lonlat: ArrayLike, box: Box, margin: float = 0.0) -> NDArray[np.bool_]:
    points = np.reshape(lonlat, (-1, 2))
    inside = (points >= np.add(box[:2], margin)) & (points <= np.subtract(box[2:], margin))
    return np.asarray(inside.all(axis=1))


def clip(railway_map: RailwayMap, box: Box) -> RailwayMap:
    """Return the part of a map inside a box."""
    lines = [piece for line in railway_map.lines for piece in _pieces(line, box)]
    if not lines:
        given, extent = (
            ",".join(f"{side:.7g}" for side in sides) for sides in (box, _extent(railway_map.lines))
        )
        remedy = Message("Give west,south,east,north; the tracks lie within {}", extent)
        raise InputError(Message("no track lies in the box {}", given), remedy)
    return replace(
        railway_map, lines=lines, marks=[mark for mark in railway_map.marks if within(mark.place, box)[0]]
    )


def _pieces(line: MapLine, box: Box) -> list[MapLine]:
    if within(line.points, box).all():
        return [line]
    pieces = []
    for part in shapely.get_parts(shapely.clip_by_rect(shapely.linestrings(line.points), *box)):
        points = shapely.get_coordinates(part)
        first, last = (line.cut[end] or bool((points[end] != line.points[end]).any()) for end in (0, -1))
        pieces.append(replace(line, points=points, cut=(first, last)))
    return pieces


def _extent(lines: list[MapLine]) -> Box:
    points = np.concatenate([line.points for line in lines])
    (west, south), (east, north) = points.min(axis=0).tolist(), points.max(axis=0).tolist()
    return west, south, east, north
