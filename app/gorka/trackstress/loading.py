"""The wheels at one moment, and the track's answer under them."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from gorka.arrays import Floats, Ints, Records
from gorka.physics.tables_kernel import NONE
from gorka.recording.state.motion import Motion
from gorka.trackstress.assessment import Assessment
from gorka.trackstress.mechanics.beam_kernel import read_axles, read_sleepers
from gorka.trackstress.mechanics.bed_kernel import AXLE, READINGS, SPANS, SUBGRADE, SUM
from gorka.trackstress.traffic import lineup_for


@dataclass(frozen=True, eq=False)
class Axles:
    """Sides are left and right of the direction of `rows["dart"]`."""

    rows: Records  # of `AXLE`
    readings: Floats  # [axle, side, reading] under each wheel, in SI units


class TrackPosition(NamedTuple):
    """A vehicle's centre of mass, projected on the track."""

    track: str
    metres: float
    left_m: float  # looking toward its pivot 1
    height_m: float


class Loading:
    def __init__(self, assessment: Assessment, motion: Motion) -> None:
        self.assessment, self.bed, self._motion = assessment, assessment.bed, motion
        self._traffic = traffic = assessment.traffic._replace(stock=assessment.stock.table())
        self._tables = self.bed.tables, traffic, lineup_for(self.bed, traffic)
        self._slots = np.full(len(self.bed.sleeper_edge), NONE)
        self._loaded_s = 0.0
        counted = np.r_[0, traffic.stock["axles"][traffic.members["vehicle"]].cumsum()]
        self._axles = np.diff(counted[np.r_[traffic.chains["first_member"], len(traffic.members)]])

    def stock(self, time_s: float) -> Records:
        """Return the table of `VEHICLE` with the lading at a time. It holds until the next call."""
        if time_s != self._loaded_s:
            self.assessment.stock.load(self._traffic.stock, time_s)
            self._loaded_s = time_s
        return self._traffic.stock

    def edges_of(self, time_s: float, vehicle: int) -> Ints:
        """Return the edges of the move that a vehicle in the station is making."""
        chain = self._traffic.chains[self._motion.chains(time_s, np.array([vehicle]))[0][0, 0]]
        return self._traffic.darts[chain["first_dart"] :][: chain["darts"]] >> 1

    def axles(self, time_s: float, vehicles: Ints | None = None) -> Axles:
        """Return every axle in the station of these vehicles, or of all, and of those coupled to them."""
        chains, motions = self._chains(time_s, vehicles)
        most = int(self._axles[chains[:, 0]].sum())
        rows, readings = np.zeros(most, AXLE), np.zeros((most, 2, READINGS))
        condition = self.assessment.condition_at(time_s)
        count = read_axles(*self._tables, chains, motions, condition, np.zeros(2, SUM), rows, readings)
        return Axles(rows[:count], readings[:count])

    def sleepers(self, time_s: float, sleepers: Ints, vehicles: Ints | None = None) -> Floats:
        """Return [sleeper, span, side, reading] in SI units, for some rows of `bed.tables.sleepers`.

        The middle span is over the sleeper itself, and sides are seen along its edge. Readings of a wheel
        are 0. To save time, `vehicles` may name those that are near.
        """
        chains, motions = self._chains(time_s, vehicles)
        wanted = np.ascontiguousarray(sleepers)
        sums, readings = np.zeros((len(wanted), SPANS, 2), SUM), np.zeros((len(wanted), SPANS, 2, READINGS))
        self._slots[wanted] = own = np.arange(len(wanted))
        order = self._slots[wanted]  # a sleeper that is asked for twice has one slot
        condition = self.assessment.condition_at(time_s)
        read_sleepers(*self._tables, chains, motions, condition, wanted, self._slots, sums, readings)
        self._slots[wanted] = NONE
        return readings if np.array_equal(order, own) else readings[order]

    def hardest_pressed(self, time_s: float) -> int | None:
        """Return the control point that is nearest to the greatest stress on the subgrade."""
        axles = self.axles(time_s)
        if not len(axles.rows):
            return None
        worst = axles.rows[axles.readings[..., SUBGRADE].max(axis=1).argmax()]
        return self.bed.points.nearest(worst["dart"] >> 1, worst["on_edge_m"])

    def position(self, time_s: float, vehicle: int) -> TrackPosition | None:
        along_m, left_m, height_m = self.stock(time_s)[vehicle][["along_m", "across_m", "height_m"]].item()
        if (place := self._motion.place_on(vehicle, along_m, time_s)) is None:
            return None
        track = self.bed.station.graph.edges[place[0]].track
        return TrackPosition(track, float(self.bed.chainage.metres(*place)), left_m, height_m)

    def _chains(self, time_s: float, vehicles: Ints | None) -> tuple[Ints, Floats]:
        self.stock(time_s)
        return self._motion.chains(time_s, vehicles)
