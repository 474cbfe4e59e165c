"""A poured heap in cross-section, and the angle of its flanks. x is across, and z is up from the ground."""

import math
from dataclasses import dataclass
from enum import StrEnum

import numpy as np

from gorka.arrays import Floats
from gorka.model.catalogues import catalogue

GRAIN_M = 0.06  # the mean diameter
FRAME_S = 1 / 25
FLANK = (0.15, 0.9)  # of the height: the toe and the rounded top are no part of the slope


class PourSource(StrEnum):
    CHUTE = "chute"
    GRAB = "grab"
    HATCH = "hatch"


@dataclass(frozen=True)
class PourFrame:
    grains_m: Floats  # (x, z) of those that have been let out, in that order
    machine_m: tuple[Floats, ...]  # the corners of each of its parts


@dataclass(frozen=True)
class Flank:
    foot_m: float  # where its line meets the ground
    run: float  # the change of x with z

    @property
    def angle_deg(self) -> float:
        return math.degrees(math.atan2(1, abs(self.run)))


@dataclass(frozen=True)
class Heap:
    friction: float  # between grains
    grains_m: Floats  # (x, z) of each centre, at rest
    radii_m: Floats
    duration_s: float
    frames: tuple[PourFrame, ...]  # one each `FRAME_S`, if the pour was filmed

    @property
    def height_m(self) -> float:
        return float(self.grains_m[:, 1].max())

    @property
    def flanks(self) -> tuple[Flank, Flank]:
        return flanks_of(self.grains_m)

    @property
    def angle_deg(self) -> float:
        return sum(flank.angle_deg for flank in self.flanks) / 2


def flanks_of(grains_m: Floats) -> tuple[Flank, Flank]:
    """Fit a line to the leftmost grain of each level layer, and one to the rightmost."""
    low_m, high_m = np.multiply(FLANK, grains_m[:, 1].max())
    slope = grains_m[(low_m <= grains_m[:, 1]) & (grains_m[:, 1] <= high_m)]
    slope = slope[np.argsort(slope[:, 0])]
    layers = np.minimum((slope[:, 1] - low_m) // GRAIN_M, (high_m - low_m) // GRAIN_M - 1)
    return _flank(slope, layers), _flank(slope[::-1], layers[::-1])


def _flank(inward_m: Floats, layers: Floats) -> Flank:
    x_m, z_m = inward_m[np.unique(layers, return_index=True)[1]].T
    run, foot_m = np.polyfit(z_m, x_m, 1)
    return Flank(float(foot_m), float(run))


def friction_for(repose_deg: float, source: PourSource) -> float:
    """Return the friction at which grains heap at an angle, from assets/catalogues/grains.yaml."""
    table = catalogue("grains")
    return float(np.interp(repose_deg, table["repose_deg"], table["friction"][source]))
