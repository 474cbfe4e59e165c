"""What a front's store holds, at a moment and over the run, and what its wagons and lorries lack."""

import math
from bisect import bisect_right
from collections import defaultdict
from dataclasses import dataclass

from gorka.analysis.cargo.fronts import LORRY, FrontWork
from gorka.analysis.cargo.loads import lading_of
from gorka.analysis.shift_index import index_of
from gorka.model.messages import Message
from gorka.model.stock.cargo import Cargo
from gorka.model.stock.stowage import Room
from gorka.recording.handling import Holder, HolderKind
from gorka.recording.recording import Recording
from gorka.recording.shift import Activity, ActivityKind, Cause
from gorka.recording.state.lading import Held

_STEP_S = 60.0  # of a store's level, in a long flow
_FULL = 0.95  # of its limit: a store may then lack room for one more piece


@dataclass(frozen=True)
class StoreContents:
    contents: list[Held]  # one for each cargo
    bays: int  # that hold anything
    pressure_pa: float  # the greatest on the floor

    @property
    def mass_kg(self) -> float:
        return sum(each.mass_kg for each in self.contents)


def stored(recording: Recording, work: FrontWork, time_s: float) -> StoreContents:
    lots: dict[Cargo, list[Held]] = defaultdict(list)
    pressures_pa = []
    for number in work.bays:
        bay = recording.handling.bays[number]
        held = lading_of(recording).held(Holder(HolderKind.BAY, number), time_s)
        if held.cargo and work.front:
            lots[held.cargo].append(held)
            room = Room(bay.length_m, bay.width_m, work.front.section.stack_m)
            pressures_pa.append(room.pressure_pa(held.cargo, held.mass_kg, held.pieces, walled=False))
    contents = [
        Held(cargo, sum(each.mass_kg for each in same), sum(each.pieces for each in same))
        for cargo, same in sorted(lots.items(), key=lambda pair: pair[0].name)
    ]
    return StoreContents(contents, len(pressures_pa), max(pressures_pa, default=0.0))


def store_curve(recording: Recording, work: FrontWork) -> list[tuple[float, int]]:
    """Return the whole tonnes in a store as steps, from time 0 to the end of the run."""
    if work.curve:
        return work.curve
    bays, changes_kg = set(work.bays), defaultdict(float, {0.0: 0.0})
    for flow in recording.handling.flows:
        for sign, holder in ((-1, flow.source), (1, flow.target)):
            if holder.kind is HolderKind.BAY and holder.which in bays:
                span_s = flow.end_s - flow.start_s
                parts = math.ceil(span_s / _STEP_S) or 1
                for part in range(parts):
                    changes_kg[flow.start_s + span_s * (part + 1) / parts] += sign * flow.mass_kg / parts
    curve, mass_kg = work.curve, 0.0
    for time_s, change_kg in sorted(changes_kg.items()):
        mass_kg += change_kg
        if time_s <= recording.duration_s and (not curve or round(mass_kg / 1e3) != curve[-1][1]):
            curve.append((time_s, round(mass_kg / 1e3)))
    curve.append((recording.duration_s, curve[-1][1]))
    return curve


def lacks_bays(recording: Recording, work: FrontWork, wait: Activity) -> bool:
    """Tell whether a wait for room is for want of a bay, in a store that is short of its limit."""
    if not (work.front and wait.kind is ActivityKind.WAIT_FOR_ROOM):
        return False
    curve = store_curve(recording, work)
    _, tonnes = curve[bisect_right(curve, wait.start_s, key=lambda step: step[0]) - 1]
    return 1e3 * tonnes < _FULL * work.front.store_kg


def lack_text(recording: Recording, work: FrontWork, wait: Activity) -> str:
    """Say what a wait is for, in the few words that a bar has room for."""
    match wait.cause:
        case Cause.STORE if wait.kind is ActivityKind.WAIT_FOR_ROOM:
            return Message("Bays full") if lacks_bays(recording, work, wait) else Message("Store full")
        case Cause.STORE:
            return Message("No cargo in store")
        case Cause.LORRY if index_of(recording).operation(wait.parent or 0).action == LORRY:
            return Message("Lane busy") if wait.holder else Message("No wagon")
        case Cause.LORRY:
            return Message("No lorry")
        case Cause.MACHINE:
            return Message("Machine busy") if wait.holder else Message("Bay busy")
        case Cause.HOURS:
            return Message("Front shut")
    return wait.name
