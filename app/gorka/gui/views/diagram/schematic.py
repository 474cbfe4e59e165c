"""The station's plan as a track diagram draws it: along its main axis, unbent, and with no empty ground."""

import numpy as np
import shapely
from numpy.typing import ArrayLike

from gorka.arrays import Floats, Ints
from gorka.model.track.station import Station

_BIN_M, _SMOOTHED_BINS = 100.0, 5  # the stretches over which the bend of the station is measured
_STEEPEST = 1.0  # a track at more than 45° crosses the station, and does not show its bend
_WIDEST_GAP_M = 11.0  # between yards
_BEYOND_ALONG, _BEYOND_ACROSS = 0.07, 0.06  # of the yards' size: the room for all that lies outside them
_TOLERANCE_M = 0.25


class Schematic:
    """Places are (along, across), in metres of the diagram. `along` is the way that the hump rolls."""

    def __init__(self, station: Station) -> None:
        geometry = station.geometry
        self._edge_of = np.repeat(np.arange(len(geometry.length_m)), np.diff(geometry.first))
        core = np.isin(self._edge_of, _core_edges(station))
        self._angle = _main_axis(station, geometry.heading_rad[core])
        x, y = self._turned(geometry.xyz_m).T
        self._spine = _spine(x[core], np.tan(geometry.heading_rad[core] - self._angle))
        y = y - np.interp(x, *self._spine)
        ends = np.array([x[core].min(), x[core].max() + 1])
        self._along = _with_margins(x, ends, ends, _BEYOND_ALONG)
        self._across = _with_margins(y, *_closed_up(y[core]), _BEYOND_ACROSS)
        places = self.project(geometry.xyz_m)
        self.low, self.high = places.min(axis=0), places.max(axis=0)
        lines = shapely.simplify(shapely.linestrings(places, indices=self._edge_of), _TOLERANCE_M)
        corners, owners = shapely.get_coordinates(lines, return_index=True)
        self.edges: list[Floats] = np.split(corners, np.flatnonzero(np.diff(owners)) + 1)
        joined = np.flatnonzero(np.diff(owners) == 0)
        self.segments: Floats = np.stack([corners[joined], corners[joined + 1]], axis=1)  # [segment, 2, 2]
        self.segment_edge: Ints = owners[joined]

    def project(self, xyz_m: ArrayLike) -> Floats:
        turned = self._turned(xyz_m)
        x, y = turned[..., 0], turned[..., 1] - np.interp(turned[..., 0], *self._spine)
        return np.stack([np.interp(x, *self._along), np.interp(y, *self._across)], axis=-1)

    def _turned(self, xyz_m: ArrayLike) -> Floats:
        cos, sin = np.cos(self._angle), np.sin(self._angle)
        return np.asarray(xyz_m, dtype=float)[..., :2] @ np.array([[cos, -sin], [sin, cos]])


def _core_edges(station: Station) -> list[int]:
    """Return the edges that the diagram is about: those of the tracks that have a use, or else all."""
    darts = [dart for track in station.tracks for dart in track.darts]
    darts += [dart for hump in station.humps for track in hump.bowl_tracks for dart in track.darts]
    return [dart >> 1 for dart in darts] or list(range(len(station.graph.edges)))


def _main_axis(station: Station, headings: Floats) -> float:
    # A track has no front or back, so its angle is doubled for the mean. The median then drops the ladders.
    angle = float(np.angle(np.exp(2j * headings).sum()) / 2)
    angle += float(np.median(np.angle(np.exp(2j * (headings - angle))) / 2))
    if (largest := station.hump_index()) is not None:
        hump = station.humps[largest]
        end = station.graph.target(hump.bowl_tracks[0].darts[-1])
        way = station.node_xyz_m[end] - station.node_xyz_m[hump.crests[0]]
        angle += np.pi * (way[0] * np.cos(angle) + way[1] * np.sin(angle) < 0)
    return angle


def _spine(x: Floats, slopes: Floats) -> tuple[Floats, Floats]:
    """Return the curve that most tracks are parallel to."""
    knots = np.arange(x.min(), x.max() + 2 * _BIN_M, _BIN_M)
    reach_m = _BIN_M * _SMOOTHED_BINS / 2
    near = (slopes[(np.abs(x - knot) < reach_m) & (np.abs(slopes) < _STEEPEST)] for knot in knots)
    slope = np.array([np.median(found) if len(found) else 0.0 for found in near])
    return knots, np.r_[0, np.cumsum((slope[:-1] + slope[1:]) / 2) * _BIN_M]


def _closed_up(y: Floats) -> tuple[Floats, Floats]:
    """Return a map across the station that leaves only a narrow gap wherever no track lies."""
    levels = np.unique(np.r_[np.floor(y), np.floor(y.max()) + 1])
    return levels, np.r_[0, np.cumsum(np.minimum(np.diff(levels), _WIDEST_GAP_M))]


def _with_margins(values: Floats, knots: Floats, mapped: Floats, share: float) -> tuple[Floats, Floats]:
    """Extend a map to all values. Those outside it keep their scale at first, and then close up."""
    room = max(share * (mapped[-1] - mapped[0]), _WIDEST_GAP_M)
    beyond = np.geomspace(room / 4, max(float(np.ptp(values)), room), 24)
    squeezed = beyond / (1 + beyond / room)
    return (
        np.r_[knots[0] - beyond[::-1], knots, knots[-1] + beyond],
        np.r_[mapped[0] - squeezed[::-1], mapped, mapped[-1] + squeezed],
    )
