"""One cycle of each kind of machine. Its time comes from its motions, and it returns when it ends."""

from gorka.model.stock.cargo import Cargo
from gorka.model.track.front import Front
from gorka.recording.equipment import aisle_m
from gorka.recording.handling import HolderKind, MoverKind, Point
from gorka.sim.cargo.holds import LEAST_KG, CargoSpace
from gorka.sim.cargo.log import ACROSS, ALONG, UP, CargoLog, Drive

_FILL = 0.8  # of a grab or a bucket
_DROP_M = 1.0  # from an opening grab to what lies below
_SPREAD = (0.0, -0.33, 0.33, -0.17, 0.17)  # of a hold's length: where the bites go in turn
_HATCHES_S = 90.0  # to open a wagon's hatches, and again to close them
_TIPPING_KG_S = 300.0


class Cycles:
    def __init__(self, front: Front, log: CargoLog) -> None:
        self._front, self._log, self._machine = front, log, front.machine
        self._paced_s, self._bites = 0.0, 0

    def lift(
        self, drive: Drive, aisle: int, time_s: float, source: CargoSpace, target: CargoSpace, most_kg: float
    ) -> float:
        """Carry a piece or a bite from one hold to another."""
        cargo, machine = source.cargo, self._machine
        assert cargo is not None
        bite_kg = min(_FILL * machine.bucket_m3 * cargo.density_kg_m3, machine.capacity_kg)
        mass_kg = source.top_kg if cargo.piece_kg else _portion_kg(source, min(bite_kg, most_kg))
        self._bites += 1
        taken_m = self._reach_m(drive, source, cargo, 0.0)
        source.take(mass_kg)
        target.put(cargo, mass_kg)
        left_m = self._reach_m(drive, target, cargo, _DROP_M)

        at_s = self._go(drive, aisle, time_s, taken_m, cargo, False)
        taken_s = at_s + machine.take_s
        there_s = self._go(drive, aisle, taken_s, left_m, cargo, True)
        done_s = there_s + machine.release_s
        # A piece passes in an instant: as it is lifted, and as it is set down.
        spans_s = ((taken_s,) * 2, (there_s,) * 2) if cargo.piece_kg else ((at_s, taken_s), (there_s, done_s))
        pieces = int(bool(cargo.piece_kg))
        self._log.flow(spans_s[0], (source.holder, drive.holder), cargo, mass_kg, pieces)
        self._log.flow(spans_s[1], (drive.holder, target.holder), cargo, mass_kg, pieces)
        self._paced_s = max(self._paced_s, time_s) + mass_kg / self._front.rate_kg_s
        return max(done_s, self._paced_s)

    def park(self, drive: Drive, aisle: int, time_s: float) -> float:
        """Get clear of the wagon or the lorry."""
        if drive.kind in (MoverKind.FORKLIFT, MoverKind.LOADER):
            return drive.move(drive.move(time_s, ACROSS, aisle_m(self._front, aisle)), UP, _DROP_M / 5)
        return drive.move(time_s, UP, max(drive.at_m[UP], self._front.section.clear_m))

    def pour(
        self, chute: Drive | None, time_s: float, source: CargoSpace, target: CargoSpace, most_kg: float
    ) -> float:
        """Let bulk cargo run: from the belt's chute, through hatches, or off a tipping lorry."""
        cargo, mass_kg, machine = source.cargo, _portion_kg(source, most_kg), self._machine
        assert cargo is not None
        is_tipped = source.holder.kind is HolderKind.MOVER
        runs_s = mass_kg / (_TIPPING_KG_S if is_tipped else self._front.rate_kg_s)
        before_s, after_s = (machine.take_s, machine.release_s) if chute or is_tipped else (_HATCHES_S,) * 2
        if chute:  # it travels the length of the wagon as that fills
            full_kg = target.mass_kg + target.spare_kg(cargo)
            start_m, end_m = (
                target.floor_m[ALONG] + 0.8 * target.room.length_m * (kg / full_kg - 0.5)
                for kg in (target.mass_kg, target.mass_kg + mass_kg)
            )
            time_s = chute.move(time_s, ALONG, start_m)
            runs_s = chute.move(time_s + before_s, ALONG, end_m, runs_s) - time_s - before_s
        source.take(mass_kg)
        target.put(cargo, mass_kg)
        span_s = time_s + before_s, time_s + before_s + runs_s
        self._log.flow(span_s, (source.holder, target.holder), cargo, mass_kg, 0)
        return span_s[1] + after_s

    def _reach_m(self, drive: Drive, hold: CargoSpace, cargo: Cargo, above_m: float) -> Point:
        along_m, across_m, up_m = hold.top_m()
        if drive.kind is MoverKind.HOOK:
            return along_m, across_m, up_m + cargo.size_m[2]
        is_bay = hold.holder.kind is HolderKind.BAY
        if drive.kind is MoverKind.FORKLIFT:  # a wagon is entered by its door, and a lorry by its side
            return (along_m, across_m, up_m) if is_bay else (*hold.floor_m[:2], 0.0)
        along_m += _SPREAD[self._bites % len(_SPREAD)] * (hold.room.ridge_m if is_bay else hold.room.length_m)
        if drive.kind is MoverKind.LOADER:  # it digs at the foot of a heap, and tips over a lorry's side
            foot_m = self._front.section.store_m[1] - _DROP_M
            return (along_m, foot_m, 0.0) if is_bay else (along_m, across_m, self._front.section.clear_m)
        return along_m, across_m, max(up_m + above_m - _DROP_M / 3, hold.floor_m[UP])

    def _go(self, drive: Drive, aisle: int, time_s: float, to_m: Point, cargo: Cargo, laden: bool) -> float:
        clear_m = self._front.section.clear_m
        if drive.kind in (MoverKind.FORKLIFT, MoverKind.LOADER):
            return drive.roll(time_s, to_m, aisle_m(self._front, aisle), _DROP_M / 5)
        return drive.fly(time_s, to_m, clear_m + laden * cargo.size_m[2])


def _portion_kg(source: CargoSpace, most_kg: float) -> float:
    return source.mass_kg if source.mass_kg - most_kg < LEAST_KG / 2 else most_kg
