"""The forces on a recorded cut, one by one, and its energy heights.

The kernel keeps only the sum of the forces, so they are read off its tables. Nothing here moves anything.
That they add up to the recorded acceleration is a check on both.
"""

from collections import defaultdict
from dataclasses import dataclass
from functools import lru_cache
from inspect import unwrap
from typing import NamedTuple

import numpy as np

from gorka.analysis.humping.cut_roll import CutRoll
from gorka.arrays import Floats, Records
from gorka.model.track.station import Station
from gorka.physics.chain import drag_m2
from gorka.physics.forces_kernel import _HUMP_LAW_MS
from gorka.physics.laws_kernel import SKATE_FRICTION, air_force_n, bearable_pressure
from gorka.physics.resistance import Weather
from gorka.physics.tables import COUPLING_M, axle_force_n, build_yard, vehicle_table
from gorka.physics.tables_kernel import QUANTUM_S
from gorka.recording.recording import Command, CommandKind, Recording
from gorka.stations.hump.intervals import hump_routes
from gorka.units import GRAVITY_MS2

_air_force_n, _bearable = unwrap(air_force_n), unwrap(bearable_pressure)  # the laws, with nothing to compile
_SLOPE_M = 0.05

_MOST_SAMPLES = 12_000


class ForceTerms(NamedTuple):
    """In newtons toward the bowl, at each of some times. At rest only gravity and the air are known."""

    gravity: Floats
    rolling: Floats
    air: Floats
    curves: Floats  # and switches
    frost: Floats
    retarder: Floats
    skate: Floats


LOSSES = tuple(name for name in ForceTerms._fields if name != "gravity")


@lru_cache(maxsize=2)
def _rails(station: Station) -> Records:
    return build_yard(station, (), Weather(), COUPLING_M).rails


@lru_cache(maxsize=2)
def _commands(recording: Recording) -> dict[tuple[CommandKind, int], list[Command]]:
    found = defaultdict(list)
    for command in recording.commands:
        found[command.order, command.subject].append(command)
    return dict(found)


def prepare(recording: Recording) -> None:
    """Work out what all the cuts of a station share, which is the slow part."""
    _rails(recording.station)
    hump_routes(recording.station, recording.hump or 0)


class CutForces:
    def __init__(self, roll: CutRoll) -> None:
        self.roll, self._station = roll, roll.recording.station
        vehicles, cut = roll.vehicles, roll.cut
        self._weather = Weather(cut.temperature_c, cut.wind_ms)
        rows = vehicle_table(vehicles, self._weather)
        self.inertia_kg, self.weight_n = float(rows["inertia_kg"].sum()), roll.mass_kg * GRAVITY_MS2
        lengths_m = np.array([vehicle.length_m for vehicle in vehicles])
        centres_m = np.cumsum(lengths_m) - lengths_m / 2
        # [axle], the leading one first
        self._back_m = np.concatenate(
            [at + np.array(v.axle_offsets_m) for at, v in zip(centres_m, vehicles, strict=True)]
        )
        self._axle_n = np.repeat(GRAVITY_MS2 * rows["mass_kg"] / rows["axles"], rows["axles"])
        self._frost_n = self._axle_n * np.repeat(rows["frost"], rows["axles"])
        self._bearable = np.array([_bearable(load_n / GRAVITY_MS2) for load_n in self._axle_n])
        self.centre_m = float(self._back_m @ self._axle_n / self.weight_n)  # of mass, behind the head
        self._middle = int(np.searchsorted(self._back_m, roll.length_m / 2))
        self._drag_m2 = drag_m2(vehicles), drag_m2(vehicles[::-1])
        self._skate_m = hump_routes(self._station, roll.recording.hump or 0)[cut.reached].skate_m
        grips, retarders = dict(cut.grips), self._station.retarders
        self._retarders = [
            (entry_m, exit_m, axle_force_n(retarders[i]) * grips.get(i, 1.0), self._pressures(i))
            for entry_m, exit_m, i in self._station.retarders_on(roll.path)
        ]

    def height_m(self, head_m: Floats) -> Floats:
        """Return the mean level of the rails under its weight."""
        return self.roll.path.locate(head_m[:, None] - self._back_m)[0][..., 2] @ self._axle_n / self.weight_n

    def at(self, time_s: Floats) -> ForceTerms:
        head_m, speed_ms = self.roll.at(time_s)
        places_m, against = head_m[:, None] - self._back_m, -np.sign(speed_ms)
        darts, offsets_m = self.roll.path.on_edges(places_m)
        rails = _rails(self._station)[self._station.geometry.cell(darts >> 1, offsets_m)[0]]
        fall = (self.height_m(head_m - _SLOPE_M) - self.height_m(head_m + _SLOPE_M)) / (2 * _SLOPE_M)
        heading = rails["heading_rad"][:, self._middle] + np.pi * (darts[:, self._middle] & 1)
        return ForceTerms(
            self.weight_n * fall,
            against * self.weight_n * self.roll.cut.resistance,
            self._air_n(speed_ms, heading),
            against * (rails["turning"] @ self._axle_n) * np.minimum(np.abs(speed_ms), _HUMP_LAW_MS) ** 2,
            against * (rails["frosty"] @ self._frost_n),
            against * self._retarding_n(time_s, places_m),
            against * self._skates_n(time_s, places_m[:, 0], speed_ms),
        )

    def _air_n(self, speed_ms: Floats, heading: Floats) -> Floats:
        (east, north), density = self._weather.wind_ms, self._weather.air_kg_m3
        along_ms = speed_ms - east * np.cos(heading) - north * np.sin(heading)
        across_ms = east * np.sin(heading) - north * np.cos(heading)
        pairs = zip(along_ms.tolist(), across_ms.tolist(), strict=True)
        return np.array(
            [_air_force_n(self._drag_m2[along <= 0], along, across, density) for along, across in pairs]
        )

    def _retarding_n(self, time_s: Floats, places_m: Floats) -> Floats:
        total_n = np.zeros(len(time_s))
        for entry_m, exit_m, axle_n, pressures in self._retarders:
            if (inside := (places_m >= entry_m) & (places_m < exit_m)).any():
                # A quantum runs with the pressure at its end.
                pressure = np.interp(time_s + QUANTUM_S / 2, *pressures)
                total_n += axle_n * (np.minimum(pressure[:, None], self._bearable) * inside).sum(axis=1)
        return total_n

    def _pressures(self, index: int) -> tuple[Floats, Floats]:
        """Return the times and the values at the corners of a retarder's pressure."""
        retarder, corners = self._station.retarders[index], [(-1.0, 0.0), (-1.0, 0.0)]
        for command in _commands(self.roll.recording).get((CommandKind.STAGE, index), ()):
            (from_s, first), (to_s, last) = corners[-2:]
            if command.time_s < to_s:  # the last change is cut short
                last = first + (last - first) * (command.time_s - from_s) / (to_s - from_s)
                corners.pop()
            wanted = command.value / retarder.stages
            takes_s = abs(wanted - last) * (retarder.close_s if wanted > last else retarder.release_s)
            corners += [(command.time_s, last), (command.time_s + takes_s, wanted)]
        times_s, values = np.array(corners).T.copy()
        return times_s, values

    def _skates_n(self, time_s: Floats, axle_m: Floats, speed_ms: Floats) -> Floats:
        """Those at the end of its track, and any that are laid at its wagons."""
        roll, borne_n = self.roll, self._axle_n[0] * (axle_m >= self._skate_m)
        for number, vehicle in zip(roll.cut.vehicles, roll.vehicles, strict=True):
            laid, laid_s = np.zeros(len(time_s)), -1.0
            for command in _commands(roll.recording).get((CommandKind.SECURE, number), ()):
                since = time_s >= command.time_s
                if command.time_s > laid_s:  # both sides are laid at once, in place of any before
                    laid[since], laid_s = 0, command.time_s
                laid += since * abs(command.value) * (command.value * roll.cut.sense * speed_ms > 0)
            borne_n = borne_n + laid * GRAVITY_MS2 * vehicle.mass_kg / vehicle.axles
        return SKATE_FRICTION * borne_n


@dataclass(frozen=True, eq=False)
class Energy:
    """Heights are in metres, and levels from that of the crest."""

    time_s: Floats
    centre_m: Floats  # of its mass, from the crest
    level_m: Floats  # of the rails under its weight
    speed_height_m: Floats  # v² / 2g', where g' allows for its spinning wheels
    losses_m: dict[str, Floats]  # the work of each force since the parting, over its weight

    @property
    def line_m(self) -> Floats:
        return self.level_m + self.speed_height_m

    @property
    def unexplained_m(self) -> Floats:
        """The line comes from the recorded motion and the losses from the forces, so this is a true check."""
        return self.line_m[0] - self.line_m - sum(self.losses_m.values())


def energy_of(forces: CutForces) -> Energy | None:
    """Return those from its parting until it first stops or touches wagons, or None if it never rolled."""
    roll = forces.roll
    if not roll.free_until_s > roll.parted_s:
        return None
    steps = min(round((roll.free_until_s - roll.parted_s) / QUANTUM_S), _MOST_SAMPLES)
    # The last instant belongs to the impact.
    time_s = np.linspace(roll.parted_s, roll.free_until_s - 1e-4, steps + 1)
    head_m, speed_ms = roll.at(time_s)
    acting = forces.at((time_s[1:] + time_s[:-1]) / 2)._asdict()
    return Energy(
        time_s,
        head_m - forces.centre_m,
        forces.height_m(head_m) - roll.path.locate(0.0)[0][2],
        forces.inertia_kg * speed_ms**2 / (2 * forces.weight_n),
        {name: np.r_[0, np.cumsum(-acting[name] * np.diff(head_m))] / forces.weight_n for name in LOSSES},
    )
