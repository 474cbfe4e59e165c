"""A lot is all of one cargo that went into or out of one wagon or lorry, in one operation."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field

from gorka.analysis.shift_index import shift_of, weakly_cached
from gorka.model.scenario import Action
from gorka.model.stock.cargo import Cargo
from gorka.recording.handling import Flow, Holder, HolderKind, MoverKind
from gorka.recording.recording import Recording

_PLACES = {
    HolderKind.WAGON: "wagon",
    HolderKind.BAY: "store",
    HolderKind.MOVER: "lorry",
    HolderKind.OUTSIDE: "town",
}


@dataclass
class Lot:
    holder: Holder
    inward: bool
    cargo: Cargo
    operation: int
    other: HolderKind  # where it came from or went
    start_s: float
    end_s: float
    mass_kg: float = 0.0
    pieces: int = 0
    cycles: Counter[int] = field(default_factory=Counter)  # of each machine

    @property
    def other_end(self) -> str:
        return _PLACES[self.other]

    @property
    def is_of_wagon(self) -> bool:
        return self.holder.kind is HolderKind.WAGON


def mean_cycles_s(recording: Recording) -> dict[int, tuple[float, int]]:
    """Return for each machine that worked its time at work over its cycles, and their number."""
    cycles, busy_s = Counter[int](), defaultdict[str, float](float)
    for lot in lots_of(recording):
        if lot.is_of_wagon or lot.other is HolderKind.BAY:  # a wagon's and a lorry's lot share their cycles
            cycles.update(lot.cycles)
    for booking in recording.shift.bookings if recording.shift else ():
        busy_s[booking.executor] += booking.end_s - booking.start_s
    movers = recording.handling.movers
    return {machine: (busy_s[movers[machine].name] / count, count) for machine, count in cycles.items()}


@weakly_cached
def lots_of(recording: Recording) -> list[Lot]:
    """Return the lots in order of their start. What the end of the run cut off does not count."""
    if not recording.handling.flows:
        return []
    activities, movers = shift_of(recording).activities, recording.handling.movers
    of_wagon = defaultdict(list)
    for number, activity in enumerate(activities):
        if activity.parent is None and activity.action in (Action.HANDLE, Action.BOARD):
            for wagon in activity.vehicles:
                of_wagon[wagon].append(number)
    lots: dict[tuple[Holder, bool, int, int], Lot] = {}
    for flow, inward, other, machine in _transfers(recording):
        holder = flow.target if inward else flow.source
        if holder.kind is HolderKind.WAGON:
            operation = max(n for n in of_wagon[holder.which] if activities[n].start_s <= flow.start_s)
        elif holder.kind is HolderKind.MOVER and other.kind is not HolderKind.OUTSIDE:
            operation = movers[holder.which].operation or 0
        else:
            continue
        if flow.start_s > recording.duration_s:
            continue
        cargo, end_s = recording.handling.cargoes[flow.cargo], min(flow.end_s, recording.duration_s)
        lot = lots.setdefault(
            (holder, inward, flow.cargo, operation),
            Lot(holder, inward, cargo, operation, other.kind, flow.start_s, end_s),
        )
        share = 1.0 if end_s == flow.end_s else (end_s - flow.start_s) / (flow.end_s - flow.start_s)
        lot.start_s, lot.end_s = min(lot.start_s, flow.start_s), max(lot.end_s, end_s)
        lot.mass_kg += share * flow.mass_kg
        lot.pieces += round(share * flow.pieces)
        if machine is not None:
            lot.cycles[machine] += 1
    return sorted(lots.values(), key=lambda lot: lot.start_s)


def _transfers(recording: Recording) -> Iterator[tuple[Flow, bool, Holder, int | None]]:
    """Yield both ends of each transfer: the flow there, if it is inward, the far end and the machine."""
    handling = recording.handling
    machines = {n: mover for n, mover in enumerate(handling.movers) if mover.kind is not MoverKind.LORRY}
    chutes = {mover.front: n for n, mover in machines.items() if mover.kind is MoverKind.CHUTE}
    lifted: dict[Holder, Flow] = {}
    for flow in handling.flows:
        if flow.target.kind is HolderKind.MOVER and flow.target.which in machines:
            lifted[flow.target] = flow
            continue
        first, machine = lifted.pop(flow.source, flow), None
        if first is not flow:
            machine = flow.source.which
        elif flow.source.kind is HolderKind.BAY and flow.target.kind is HolderKind.WAGON:
            # A chute never holds the cargo, so no flow names it.
            machine = chutes.get(handling.bays[flow.source.which].front)
        yield first, False, flow.target, machine
        yield flow, True, first.source, machine
