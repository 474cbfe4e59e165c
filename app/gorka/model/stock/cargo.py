"""Kinds of cargo, from assets/catalogues/cargo.yaml."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import StrEnum
from functools import cache
from typing import Any

from gorka.model.catalogues import catalogue, figures_of, reading_figures
from gorka.model.messages import Message
from gorka.model.stock.vehicle import Kind, Vehicle

REPOSE_DEG = (25.0, 42.0)  # what the grains can be calibrated for


class CargoState(StrEnum):
    BULK = "bulk"
    CONTAINERS = "containers"
    LONG = "long"
    PACKAGED = "packaged"
    LIQUID = "liquid"
    PASSENGERS = "passengers"


@dataclass(frozen=True)
class Cargo:
    name: str
    state: CargoState
    colour: str = "#8c8c8c"
    density_kg_m3: float = 0.0  # of a liquid, or of bulk cargo in the heap
    repose_deg: float = 0.0
    piece_kg: float = 0.0  # the most in one piece; 0 for what flows
    size_m: tuple[float, float, float] = (0.0, 0.0, 0.0)  # of a piece: length, width and height

    def pieces_in(self, mass_kg: float) -> int:
        return math.ceil(mass_kg / self.piece_kg - 1e-9) if self.piece_kg else 0


# The mass is that of a passenger with luggage.
PASSENGERS = Cargo(Message("passengers", sense="name"), CargoState.PASSENGERS, piece_kg=100.0)


def cargoes() -> tuple[Cargo, ...]:
    return tuple(dict.fromkeys(_by_name().values()))


def cargo_named(name: str, own: Sequence[Cargo] = ()) -> Cargo | None:
    """Return one of a scenario's `own`, or else of the catalogue, by any of its names."""
    known = _by_name().get(key := name.strip().casefold())
    return next((each for each in own if each.name.casefold() in (key, known and known.name)), known)


def cargo_of(wagon: Vehicle, own: Sequence[Cargo] = ()) -> Cargo | None:
    """Return what a wagon carries. Unknown cargo keeps its name, and behaves as is usual in such a wagon."""
    if wagon.kind is Kind.COACH:
        return PASSENGERS
    if wagon.traction or not (wagon.cargo_kg or wagon.containers):
        return None
    named = cargo_named(wagon.cargo, own)
    if wagon.containers and not (named and named.state is CargoState.CONTAINERS):
        return cargo_named("containers", own)
    if named:
        return named
    usual = _by_name()[catalogue("cargo")["usual"][wagon.kind]]
    return replace(usual, name=wagon.cargo or Message("unnamed cargo"))


def pieces_on(wagon: Vehicle, cargo: Cargo) -> int:
    return wagon.containers or cargo.pieces_in(wagon.cargo_kg)


def passengers_on(coach: Vehicle) -> int:
    return int(coach.cargo_kg / PASSENGERS.piece_kg + 1e-9) if coach.kind is Kind.COACH else 0


@cache
def _by_name() -> dict[str, Cargo]:
    with reading_figures("cargo", Message("a cargo has a missing or wrong figure ({})")):
        return {
            str(name).casefold(): cargo
            for entry in catalogue("cargo")["cargoes"]
            for cargo in [_cargo(figures_of(entry))]
            for name in (entry["name"], *entry.get("also", ()))
        }


def _cargo(figures: dict[str, Any]) -> Cargo:
    cargo = Cargo(str(figures["name"]), CargoState(figures["state"]), figures["colour"])
    if cargo.state in (CargoState.BULK, CargoState.LIQUID):
        repose_deg = float(figures["repose_deg"]) if cargo.state is CargoState.BULK else 0.0
        return replace(cargo, density_kg_m3=1e3 * figures["density_t_m3"], repose_deg=repose_deg)
    length_m, width_m, height_m = map(float, figures["size_m"])
    return replace(cargo, piece_kg=1e3 * figures["piece_t"], size_m=(length_m, width_m, height_m))
