"""Writes down the flows and strokes of cargo work. A cycle is written whole as it begins."""

import math
from collections.abc import Sequence

from gorka.model.stock.cargo import Cargo
from gorka.recording.handling import (
    OUTSIDE,
    Bay,
    CargoMover,
    Flow,
    Handling,
    Holder,
    HolderKind,
    Point,
    Stroke,
)
from gorka.sim.cargo.holds import CargoSpace

ALONG, ACROSS, UP = range(3)
_NEAR_M = 0.005


def stroke_s(distance_m: float, speed_ms: float, start_s: float) -> tuple[float, float]:
    """Return how long a motion takes, and each of its two ramps. A short one never reaches its speed."""
    if distance_m >= speed_ms * start_s:
        return distance_m / speed_ms + start_s, start_s
    ramp_s = math.sqrt(distance_m * start_s / speed_ms)
    return 2 * ramp_s, ramp_s


class CargoLog:
    def __init__(self) -> None:
        self.bays: list[Bay] = []
        self.movers: list[CargoMover] = []
        self.strokes: list[Stroke] = []
        self._flows: list[Flow] = []
        self._cargoes: dict[Cargo, int] = {}

    def flow(
        self, during_s: tuple[float, float], ends: tuple[Holder, Holder], cargo: Cargo, kg: float, pieces: int
    ) -> None:
        index = self._cargoes.setdefault(cargo, len(self._cargoes))
        self._flows.append(Flow(*during_s, *ends, index, kg, pieces))

    def flow_all(self, during_s: tuple[float, float], hold: CargoSpace, inward: bool) -> float:
        """Note that all the load of a hold comes from outside, or goes there. Return its mass."""
        if hold.cargo:
            ends = (OUTSIDE, hold.holder) if inward else (hold.holder, OUTSIDE)
            self.flow(during_s, ends, hold.cargo, hold.mass_kg, len(hold.pieces_kg))
        return hold.mass_kg

    def finish(self) -> Handling:
        return Handling(
            tuple(self._cargoes),
            tuple(self.bays),
            tuple(self.movers),
            tuple(sorted(self._flows, key=lambda flow: flow.start_s)),
            tuple(sorted(self.strokes, key=lambda stroke: stroke.start_s)),
        )


class Drive:
    """The control point of a machine or a lorry, with a motor for each axis."""

    def __init__(self, log: CargoLog, mover: CargoMover, speeds_ms: Sequence[float], start_s: float) -> None:
        self._log, self._speeds_ms, self._start_s = log, speeds_ms, start_s
        self.name, self.kind, self.at_m = mover.name, mover.kind, list(mover.start_m)
        self.holder = Holder(HolderKind.MOVER, len(log.movers))
        self.user = ""  # whom it works for
        log.movers.append(mover)

    def move(self, time_s: float, axis: int, to_m: float, at_least_s: float = 0.0) -> float:
        """Begin a motion at a time, and return when it ends."""
        if (distance_m := abs(to_m - self.at_m[axis])) < _NEAR_M:
            return time_s + at_least_s
        took_s, ramp_s = stroke_s(distance_m, self._speeds_ms[axis], self._start_s)
        end_s, self.at_m[axis] = time_s + max(took_s, at_least_s), to_m
        self._log.strokes.append(Stroke(self.holder.which, axis, time_s, end_s, ramp_s, to_m))
        return end_s

    def fly(self, time_s: float, to_m: Point, clear_m: float) -> float:
        """As a crane: hoist clear, travel and traverse together, and lower."""
        if math.dist(self.at_m[:2], to_m[:2]) >= _NEAR_M:
            time_s = self.move(time_s, UP, max(self.at_m[UP], clear_m, to_m[UP]))
            time_s = max(self.move(time_s, axis, to_m[axis]) for axis in (ALONG, ACROSS))
        return self.move(time_s, UP, to_m[UP])

    def roll(self, time_s: float, to_m: Point, aisle_m: float, carry_m: float) -> float:
        """On wheels: back out to the aisle, along it with the load at its travelling height, and in."""
        time_s = self.move(time_s, ACROSS, aisle_m)
        time_s = max(self.move(time_s, ALONG, to_m[ALONG]), self.move(time_s, UP, max(carry_m, to_m[UP])))
        return self.move(self.move(time_s, ACROSS, to_m[ACROSS]), UP, to_m[UP])
