"""How cargo lies in a wagon, a bay or a lorry. The machines and the picture both go by this."""

import math
from dataclasses import dataclass
from functools import cache, lru_cache

import numpy as np

from gorka.model.catalogues import catalogue, figures_of
from gorka.model.stock.cargo import Cargo, CargoState, pieces_on
from gorka.model.stock.vehicle import Kind, Vehicle
from gorka.units import GRAVITY_MS2

_GAP_M = 0.03  # between two pieces


@dataclass(frozen=True)
class Room:
    """A floor, and the height that cargo may reach on it."""

    length_m: float
    width_m: float
    height_m: float

    @property
    def area_m2(self) -> float:
        return self.length_m * self.width_m

    def grid(self, cargo: Cargo) -> tuple[int, int, int]:
        """Return how many pieces go along, across and up."""
        return _grid(self.length_m, self.width_m, self.height_m, cargo.size_m)

    def tiers(self, cargo: Cargo, pieces: int) -> int:
        """Return how many pieces the highest stack has."""
        along, across, up = self.grid(cargo)
        return max(min(pieces, up), math.ceil(pieces / (along * across)))

    def place_m(self, cargo: Cargo, piece: int) -> tuple[float, float, float]:
        """Return the middle of a piece's underside, from that of the floor. Pieces count from 0.

        Stacks are finished one by one: from the ends inward, which keeps a wagon level and its door free,
        and from the far side. Pieces beyond the room go on top.
        """
        along, across, up = self.grid(cargo)
        stacks = along * across
        stack, tier = divmod(piece, up) if piece < stacks * up else divmod(piece, stacks)[::-1]
        row, file = divmod(stack, across)
        row = along - 1 - row // 2 if row % 2 else row // 2
        return (
            self.length_m * ((row + 0.5) / along - 0.5),
            self.width_m * (0.5 - (file + 0.5) / across),
            tier * cargo.size_m[2],
        )

    def takes_kg(self, cargo: Cargo) -> float:
        """Return how much of a cargo fills it, between walls."""
        if cargo.piece_kg:
            return math.prod(self.grid(cargo)) * cargo.piece_kg
        return self.area_m2 * self.height_m * cargo.density_kg_m3

    def heap_m3(self, cargo: Cargo, height_m: float) -> float:
        """Return the volume of a free heap: a ridge with half a cone at each end."""
        reach_m = height_m / math.tan(math.radians(cargo.repose_deg))
        return reach_m * height_m * (self.ridge_m + math.pi * reach_m / 3)

    @property
    def ridge_m(self) -> float:
        return max(self.length_m - self.width_m, 0.0)

    def highest_heap_m(self, cargo: Cargo) -> float:
        half_m = min(self.width_m, self.length_m) / 2
        return min(self.height_m, half_m * math.tan(math.radians(cargo.repose_deg)))

    def heap_height_m(self, cargo: Cargo, mass_kg: float) -> float:
        if mass_kg <= 0:
            return 0.0
        slope, volume_m3 = math.tan(math.radians(cargo.repose_deg)), mass_kg / cargo.density_kg_m3
        height_m = (3 * volume_m3 * slope**2 / math.pi) ** (1 / 3)  # as a cone, which is too high
        while (excess_m3 := self.heap_m3(cargo, height_m) - volume_m3) > 1e-9 * volume_m3:
            reach_m = height_m / slope
            height_m -= excess_m3 / (reach_m * (2 * self.ridge_m + math.pi * reach_m))
        return height_m

    def pressure_pa(self, cargo: Cargo, mass_kg: float, pieces: int, walled: bool) -> float:
        """Return the most that cargo presses on the floor: under the highest stack, or the top of a heap."""
        if cargo.state is CargoState.BULK and not walled:
            return GRAVITY_MS2 * cargo.density_kg_m3 * self.heap_height_m(cargo, mass_kg)
        if not pieces or cargo.state is CargoState.PASSENGERS:
            return GRAVITY_MS2 * mass_kg / self.area_m2
        tiers = self.tiers(cargo, pieces)
        return GRAVITY_MS2 * mass_kg / pieces * tiers / (cargo.size_m[0] * cargo.size_m[1])


@lru_cache(1024)
def _grid(
    length_m: float, width_m: float, height_m: float, size_m: tuple[float, ...]
) -> tuple[int, int, int]:
    counts = length_m / (size_m[0] + _GAP_M), width_m / (size_m[1] + _GAP_M), height_m / size_m[2]
    along, across, up = (max(int(count), 1) for count in counts)
    return along, across, up


@cache
def _hold(kind: Kind) -> dict[str, float]:
    return figures_of(catalogue("cargo")["holds"][kind])


def hold_of(wagon: Vehicle) -> Room:
    figures = _hold(wagon.kind)
    return Room(max(wagon.length_m - figures["shorter_m"], 1.0), figures["width_m"], figures["height_m"])


def floor_m(wagon: Vehicle) -> float:
    """Return the height of a wagon's floor above the rail."""
    return _hold(wagon.kind)["floor_m"]


def full_load_kg(wagon: Vehicle, cargo: Cargo) -> float:
    """Return what a wagon takes of a cargo, by mass or by room."""
    return min(wagon.capacity_kg, hold_of(wagon).takes_kg(cargo))


def floor_pressure_pa(wagon: Vehicle, cargo: Cargo) -> float:
    """Return the most that a wagon's cargo presses on its floor. One piece bears on its whole outline."""
    room = Room(*wagon.load.size_m) if wagon.load else hold_of(wagon)
    return room.pressure_pa(cargo, wagon.cargo_kg, 0 if wagon.load else pieces_on(wagon, cargo), walled=True)


def lorry_room(cargo: Cargo) -> Room:
    return Room(*catalogue("fronts")["lorry"]["size_m" if cargo.piece_kg else "tipper_size_m"])


def beyond_gauge_m(wagon: Vehicle, cargo: Cargo | None, pieces: int, gauge_m: float) -> float:
    """Return how far the load of an open wagon stands outside the loading gauge, or 0."""
    width_m, height_m = wagon.cargo_width_m, wagon.cargo_height_m
    if wagon.load:
        width_m, height_m = width_m or wagon.load.size_m[1], height_m or wagon.load.size_m[2]
    elif cargo and pieces and wagon.kind in (Kind.FLAT, Kind.GONDOLA):
        room = hold_of(wagon)
        across = room.grid(cargo)[1]
        tiers = 1 if cargo.state is CargoState.CONTAINERS else room.tiers(cargo, pieces)
        width_m, height_m = width_m or across * cargo.size_m[1], height_m or tiers * cargo.size_m[2]
    if not (cargo and (width_m or height_m)):
        return 0.0
    gauges = catalogue("cargo")["loading_gauges"]
    nearest = min(gauges, key=lambda each: abs(each["gauge_mm"] - 1e3 * gauge_m))
    heights_m, halves_m = np.transpose(figures_of(nearest)["outline_m"])
    top_m, half_m = floor_m(wagon) + height_m, width_m / 2 + abs(wagon.cargo_across_m)
    return float(max(top_m - heights_m[-1], half_m - np.interp(top_m, heights_m, halves_m), 0))
