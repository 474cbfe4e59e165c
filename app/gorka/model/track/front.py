"""A loading front in the frozen model, and the frame in which its cargo work is described."""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from gorka.arrays import Floats
from gorka.model.track.geometry import Path
from gorka.model.track.spec import FrontKind
from gorka.units import DAY_S

LANE_BEYOND_M = 12.0  # lorries come into view so far before a front, and leave it so far beyond


@dataclass(frozen=True)
class Machine:
    count: int
    capacity_kg: float  # of one lift
    bucket_m3: float  # what a grab or a bucket takes in one bite
    speeds_ms: tuple[float, float, float]  # along, across, up
    start_s: float  # that starting and stopping add to each motion
    take_s: float  # to close the grab, sling the load, or start the belt
    release_s: float


@dataclass(frozen=True)
class CrossSection:
    """Distances are from the track's centre line toward the store, and heights above the floor."""

    floor_m: float  # above the rail
    reach_m: tuple[float, float]  # all the ground that the front takes
    store_m: tuple[float, float]
    aisle_m: float  # where machines on wheels drive along
    lane_m: float  # of lorries
    bay_m: tuple[float, float]  # length and width, about
    stack_m: float  # the highest heap or stack
    clear_m: float  # at which the underside of a load travels


@dataclass(frozen=True, eq=False)
class Front:
    name: str
    kind: FrontKind
    track: int  # index in `Station.tracks`
    path: Path  # that track
    from_m: float  # along it
    length_m: float
    side: int  # of the store, looking along the track: +1 left, -1 right
    rate_kg_s: float
    store_kg: float
    floor_pa: float  # the most that the store's floor bears
    hours_s: tuple[tuple[float, float], ...]  # times of day; none for a front never shut
    machine: Machine
    section: CrossSection

    def locate(self, along_m: ArrayLike, across_m: ArrayLike, up_m: ArrayLike) -> tuple[Floats, Floats]:
        """Return the station's coordinates of points in the front's frame, and the heading of the track.

        Beyond its ends the frame goes on straight and level.
        """
        within_m = np.clip(along_m, 0, self.length_m)
        xyz, heading = self.path.locate(self.from_m + within_m)
        ahead_m, left_m = np.asarray(along_m) - within_m, self.side * np.asarray(across_m)
        cos, sin = np.cos(heading), np.sin(heading)
        up = self.section.floor_m + np.asarray(up_m)
        offsets = np.broadcast_arrays(ahead_m * cos - left_m * sin, ahead_m * sin + left_m * cos, up)
        return xyz + np.stack(offsets, -1), heading

    def shut_for_s(self, clock_s: float) -> float:
        """Return how long it is from a time of day until the front opens, or 0 if it is open."""
        now_s = clock_s % DAY_S
        if not self.hours_s or any(start_s <= now_s < end_s for start_s, end_s in self.hours_s):
            return 0.0
        return min((start_s - now_s) % DAY_S for start_s, _ in self.hours_s)

    def room_m(self, points_m: Floats) -> float:
        """Return how far the nearest of some points lies outside the front's ground. Inside is negative."""
        along_m = np.linspace(0, self.length_m, math.ceil(self.length_m / 5) + 1)
        centres, heading = self.locate(along_m, 0, 0)
        low_m, high_m = self.section.reach_m
        near_m = self.length_m / 2 + LANE_BEYOND_M + high_m + 10
        points_m = points_m[np.hypot(*(points_m[:, :2] - centres[len(centres) // 2, :2]).T) < near_m]
        offsets = points_m[:, None, :2] - centres[:, :2]
        nearest = np.square(offsets).sum(-1).argmin(1)
        (east, north), angle = offsets[np.arange(len(offsets)), nearest].T, heading[nearest]
        along = along_m[nearest] + east * np.cos(angle) + north * np.sin(angle)
        across = self.side * (north * np.cos(angle) - east * np.sin(angle))
        outside = np.max([low_m - across, across - high_m, -along, along - self.length_m], axis=0)
        return float(outside.min(initial=np.inf))
