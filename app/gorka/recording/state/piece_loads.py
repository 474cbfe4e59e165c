"""How each piece load stands on its wagon at any time."""

import math
from collections import defaultdict
from functools import cached_property
from typing import NamedTuple
from weakref import WeakKeyDictionary

import numpy as np

from gorka.model.stock.piece_load import DAMAGING, Mishap, PieceLoad
from gorka.model.stock.vehicle import Vehicle
from gorka.recording.recording import Recording, Slip
from gorka.recording.state.lading import Lading

SHIFTED_M = 0.05  # a load that has moved less has held


class LoadPose(NamedTuple):
    along_m: float  # its centre from the wagon's, toward pivot 1
    up_m: float  # and above the floor
    tilt_rad: float
    shift_m: float  # from where it was loaded
    stretch_m: tuple[float, float]  # of the lashings that hold it from going forward, and back
    mishaps: tuple[Mishap, ...]  # in their order
    impact_ms: float  # the hardest so far that friction alone could not hold

    @property
    def shifted(self) -> bool:
        return abs(self.shift_m) >= SHIFTED_M

    @property
    def broken(self) -> tuple[bool, bool]:
        return Mishap.BROKE_FORWARD in self.mishaps, Mishap.BROKE_BACK in self.mishaps

    @property
    def damage(self) -> Mishap | None:
        """The worst that it has suffered."""
        return next((mishap for mishap in DAMAGING if mishap in self.mishaps), None)


def carried(recording: Recording) -> dict[int, float]:
    """Return each wagon that begins with a piece load, and when that is unloaded."""
    until_s = {i: math.inf for i, wagon in enumerate(recording.vehicles) if wagon.load and wagon.cargo_kg}
    if until_s and recording.handling.flows:
        lading = Lading(recording)
        for vehicle, time_s in zip(*(each.tolist() for each in lading.changes()), strict=True):
            if until_s.get(vehicle) == math.inf and not lading.mass_kg(time_s)[vehicle]:
                until_s[vehicle] = time_s
    return until_s


class PieceLoads:
    def __init__(self, recording: Recording) -> None:
        self.until_s, self._vehicles = carried(recording), recording.vehicles
        self.slips: dict[int, list[Slip]] = defaultdict(list)
        for slip in recording.slips:
            self.slips[slip.vehicle].append(slip)
        self._poses: dict[int, tuple[int, LoadPose]] = {}  # at rest, after so many slips

    @cached_property
    def furthest_first(self) -> list[int]:
        """The wagons, by how far their loads have moved in the end."""
        return sorted(self.until_s, key=lambda vehicle: -abs(self.last(vehicle).shift_m))

    def load(self, vehicle: int) -> PieceLoad:
        load = self._vehicles[vehicle].load
        assert load is not None
        return load

    def at(self, vehicle: int, time_s: float) -> LoadPose | None:
        """Return None for a wagon that has no piece load now. At rest, it gives the very same object."""
        return self.last(vehicle, time_s) if time_s < self.until_s.get(vehicle, -math.inf) else None

    def last(self, vehicle: int, time_s: float = math.inf) -> LoadPose:
        """Return how a load stands, or stood as it was unloaded."""
        begun = [slip for slip in self.slips[vehicle] if slip.time_s[0] <= time_s]
        if begun and time_s < begun[-1].time_s[-1]:
            return _pose(self._vehicles[vehicle], self.load(vehicle), begun, time_s)
        if self._poses.get(vehicle, (None,))[0] != len(begun):
            self._poses[vehicle] = (
                len(begun),
                _pose(self._vehicles[vehicle], self.load(vehicle), begun, time_s),
            )
        return self._poses[vehicle][1]

    def hardest(self, vehicle: int, by_s: float = math.inf) -> Slip | None:
        begun = (slip for slip in self.slips[vehicle] if slip.time_s[0] <= by_s)
        return max(begun, key=lambda slip: (slip.impact_ms, np.ptp(slip.along_m)), default=None)


_kept: WeakKeyDictionary[Recording, PieceLoads] = WeakKeyDictionary()


def loads_of(recording: Recording) -> PieceLoads:
    """Return the look-up that all views of a recording share."""
    if recording not in _kept:
        _kept[recording] = PieceLoads(recording)
    return _kept[recording]


def _pose(wagon: Vehicle, load: PieceLoad, slips: list[Slip], time_s: float) -> LoadPose:
    upright_m, from_m = load.size_m[2] / 2, wagon.cargo_along_m
    rows = [(-1.0, from_m, upright_m, 0.0)]
    for slip in slips:
        count = len(slip.time_s)
        ups_m, tilts = slip.up_m or (upright_m,) * count, slip.tilt_rad or (0.0,) * count
        rows += zip(slip.time_s, slip.along_m, ups_m, tilts, strict=True)
    times_s, *columns = np.array(rows).T
    along_m, up_m, tilt_rad = (float(np.interp(time_s, times_s, column)) for column in columns)
    past_m, ups = np.r_[columns[0][times_s <= time_s], along_m], np.r_[columns[1][times_s <= time_s], up_m]
    forward_m, back_m = (
        max(float(np.hypot(past_m - from_m + way * load.anchor_m, ups).max()) - load.lashing_m, 0.0)
        for way in (1, -1)
    )
    mishaps = tuple(mishap for slip in slips for at_s, mishap in slip.mishaps if at_s <= time_s)
    impact_ms = max((slip.impact_ms for slip in slips), default=0.0)
    return LoadPose(along_m, up_m, tilt_rad, along_m - from_m, (forward_m, back_m), mishaps, impact_ms)
