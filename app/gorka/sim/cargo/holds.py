"""Whatever holds cargo at a front: a wagon, a lorry, or a bay of the store."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, field

from gorka.model.stock.cargo import Cargo
from gorka.model.stock.stowage import Room
from gorka.model.track.front import Front
from gorka.recording.handling import Bay, Holder, HolderKind, Point
from gorka.units import GRAVITY_MS2

LEAST_KG = 1.0  # less than this is no room, and a bite takes such a rest with it


@dataclass(eq=False)
class CargoSpace:
    holder: Holder
    floor_m: Point  # its middle
    room: Room
    most_kg: float = math.inf
    floor_pa: float = math.inf
    cargo: Cargo | None = None
    mass_kg: float = 0.0
    pieces_kg: list[float] = field(default_factory=list)  # the last is on top
    busy: bool = False  # a machine is at it

    def has(self, cargo: Cargo) -> bool:
        """Cargoes are slow to compare, and a day at a front asks this some 400,000 times."""
        return self.cargo is cargo or (self.cargo is not None and self.cargo == cargo)

    def spare_kg(self, cargo: Cargo) -> float:
        """Return how much more of a bulk cargo it takes."""
        if self.cargo and not self.has(cargo):
            return 0.0
        room, volume_m3 = self.room, self.room.area_m2 * self.room.height_m
        if self.holder.kind is HolderKind.BAY:
            borne_m = self.floor_pa / (GRAVITY_MS2 * cargo.density_kg_m3)
            volume_m3 = room.heap_m3(cargo, min(room.highest_heap_m(cargo), borne_m))
        return min(self.most_kg, volume_m3 * cargo.density_kg_m3) - self.mass_kg

    def takes(self, cargo: Cargo, piece_kg: float) -> bool:
        """Return whether it has room for a piece, or for any bulk cargo."""
        if not cargo.piece_kg:
            return self.spare_kg(cargo) >= LEAST_KG
        along, across, up = self.room.grid(cargo)
        count = len(self.pieces_kg)
        stack_kg = piece_kg + sum(self.pieces_kg[count - count % up :])
        return (
            (not self.cargo or self.has(cargo))
            and count < along * across * up
            and self.mass_kg + piece_kg <= self.most_kg + LEAST_KG
            and GRAVITY_MS2 * stack_kg <= self.floor_pa * cargo.size_m[0] * cargo.size_m[1]
        )

    @property
    def top_kg(self) -> float:
        return self.pieces_kg[-1] if self.pieces_kg else 0.0

    def put(self, cargo: Cargo, mass_kg: float) -> None:
        self.cargo, self.mass_kg = cargo, self.mass_kg + mass_kg
        self.pieces_kg += [mass_kg] if cargo.piece_kg else []

    def fill(self, cargo: Cargo, mass_kg: float, pieces: int) -> None:
        for _ in range(pieces or 1):
            self.put(cargo, mass_kg / (pieces or 1))

    def take(self, mass_kg: float) -> None:
        """Take a bite, or the top piece."""
        self.mass_kg -= mass_kg
        del self.pieces_kg[-1:]
        if not self.pieces_kg and self.mass_kg < 1e-6:
            self.cargo, self.mass_kg = None, 0.0

    def top_m(self) -> Point:
        """Return the underside of the top piece, or a point on the surface of bulk cargo."""
        (along_m, across_m, up_m), room, cargo = self.floor_m, self.room, self.cargo
        assert cargo is not None
        if cargo.piece_kg:
            ahead_m, aside_m, above_m = room.place_m(cargo, len(self.pieces_kg) - 1)
            return along_m + ahead_m, across_m + aside_m, up_m + above_m
        if self.holder.kind is HolderKind.BAY:
            return along_m, across_m, up_m + room.heap_height_m(cargo, self.mass_kg)
        return along_m, across_m, up_m + self.mass_kg / (cargo.density_kg_m3 * room.area_m2)


class Store:
    def __init__(self, front: Front, bays: Iterable[tuple[int, Bay]]) -> None:
        self._most_kg = front.store_kg
        self.leaving_kg = 0.0  # promised to a cycle under way, and still taking room
        self.bays = [
            CargoSpace(
                Holder(HolderKind.BAY, index),
                (bay.along_m, bay.across_m, 0.0),
                Room(bay.length_m, bay.width_m, front.section.stack_m),
                floor_pa=front.floor_pa,
            )
            for index, bay in bays
        ]

    @property
    def mass_kg(self) -> float:
        return sum(bay.mass_kg for bay in self.bays)

    @property
    def spare_kg(self) -> float:
        return self._most_kg - self.mass_kg - self.leaving_kg

    def with_room(self, cargo: Cargo, piece_kg: float) -> list[CargoSpace]:
        if self.spare_kg < max(piece_kg, LEAST_KG):
            return []
        return [bay for bay in self.bays if bay.takes(cargo, piece_kg)]

    def holding(self, cargo: Cargo) -> list[CargoSpace]:
        return [bay for bay in self.bays if bay.has(cargo)]

    def stock(self, cargo: Cargo, mass_kg: float) -> list[tuple[CargoSpace, float]] | None:
        """Put in what is there at the start. Return each lot with its bay, or None if there is no room."""
        lots, pieces = [], cargo.pieces_in(mass_kg)
        piece_kg = pieces and mass_kg / pieces
        while mass_kg >= LEAST_KG:
            if not (bays := self.with_room(cargo, piece_kg)):
                return None
            bay = min(bays, key=lambda bay: not bay.cargo)
            lot_kg = piece_kg or min(mass_kg, bay.spare_kg(cargo), self.spare_kg)
            bay.put(cargo, lot_kg)
            lots.append((bay, lot_kg))
            mass_kg -= lot_kg
        return lots
