"""What a front's store holds at a moment."""

from collections import defaultdict
from dataclasses import dataclass

from gorka.analysis.cargo.fronts import FrontWork
from gorka.analysis.cargo.loads import lading_of
from gorka.model.stock.cargo import Cargo
from gorka.model.stock.stowage import Room
from gorka.recording.handling import Holder, Keeper
from gorka.recording.recording import Recording
from gorka.recording.state.lading import Held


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
        bay, held = (
            recording.handling.bays[number],
            lading_of(recording).held(Holder(Keeper.BAY, number), time_s),
        )
        if held.cargo and work.front:
            lots[held.cargo].append(held)
            room = Room(bay.length_m, bay.width_m, work.front.section.stack_m)
            pressures_pa.append(room.pressure_pa(held.cargo, held.mass_kg, held.pieces, walled=False))
    contents = [
        Held(cargo, sum(each.mass_kg for each in same), sum(each.pieces for each in same))
        for cargo, same in sorted(lots.items(), key=lambda pair: pair[0].name)
    ]
    return StoreContents(contents, len(pressures_pa), max(pressures_pa, default=0.0))
