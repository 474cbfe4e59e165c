"""Plausible trade for the fronts of generated traffic: what their wagons carry, and their lorries."""

import math
from dataclasses import replace
from typing import NamedTuple

from gorka.model.scenario import Inbound, Lorries, Scenario, StoredCargo
from gorka.model.stock.cargo import Cargo, cargo_named
from gorka.model.stock.stowage import full_load_kg, lorry_room
from gorka.model.stock.vehicle import Kind
from gorka.model.track.front import Front
from gorka.model.track.spec import FrontKind
from gorka.model.track.station import Station
from gorka.recording.equipment import bays_of
from gorka.sim.cargo.holds import Store
from gorka.sim.cargo.rules import cargo_misfit
from gorka.studies.traffic.resources import MOST_MASS_KG
from gorka.studies.traffic.wagons import WagonSource, within

_LORRY_KG = 24_000.0
_QUICKEST_S = 600.0  # between two lorries
_SURPLUS = 1.3  # lorries for more than comes by rail, since it comes in lots


class _Trade(NamedTuple):
    wagon: Kind
    length_m: float
    cargo: str
    arrives: bool  # by rail; otherwise it leaves by rail


_TRADES = {
    FrontKind.RAISED_TRACK: _Trade(Kind.GONDOLA, 13.92, "crushed granite", True),
    FrontKind.GRAB_CRANE: _Trade(Kind.GONDOLA, 13.92, "coal", True),
    FrontKind.CONVEYOR: _Trade(Kind.GONDOLA, 13.92, "sand", False),
    FrontKind.GANTRY_CRANE: _Trade(Kind.FLAT, 14.62, "containers", True),
    FrontKind.SHED: _Trade(Kind.BOX, 14.73, "general goods", True),
}


def fronts_in_turn(station: Station, seed: int) -> list[str]:
    """Return the tracks of the fronts that can take their usual trade. Seeds begin with each in turn."""
    names = [
        station.tracks[front.track].name
        for front in station.fronts
        if not cargo_misfit(front, cargo := _cargo(front), cargo.piece_kg)
    ]
    return names[seed % len(names) :] + names[: seed % len(names)] if names else []


def with_trade(station: Station, scenario: Scenario, source: WagonSource) -> Scenario:
    for front in station.fronts:
        track = station.tracks[front.track].name
        if name := next((each.name for each in scenario.formation if each.front == track), ""):
            scenario = _trading(front, name, scenario, source)
    return scenario


def _cargo(front: Front) -> Cargo:
    cargo = cargo_named(_TRADES[front.kind].cargo)
    assert cargo is not None
    return cargo


def _trading(front: Front, name: str, scenario: Scenario, source: WagonSource) -> Scenario:
    trade, cargo, total_kg = _TRADES[front.kind], _cargo(front), 0.0

    def changed(train: Inbound) -> Inbound:
        nonlocal total_kg
        wagons = list(train.wagons)
        for index in (index for index, each in enumerate(wagons) if each.destination == name):
            wagon = source.empty(trade.wagon, trade.length_m, name)
            total_kg += (load_kg := 1e3 * int(0.95e-3 * full_load_kg(wagon, cargo)))
            containers = cargo.pieces_in(load_kg) if cargo.name == "containers" else 0
            loaded = replace(wagon, cargo=cargo.name, cargo_kg=load_kg, containers=containers)
            wagons[index] = loaded if trade.arrives else wagon
        return replace(train, wagons=tuple(within(iter(wagons), len(wagons), math.inf, MOST_MASS_KG)))

    scenario = replace(scenario, trains=tuple(map(changed, scenario.trains)))
    if not total_kg:
        return scenario
    lorry_kg = min(_LORRY_KG, 1e3 * int(1e-3 * lorry_room(cargo).takes_kg(cargo)))
    every_s = max(60 * round(scenario.duration_s * lorry_kg / (60 * _SURPLUS * total_kg)), _QUICKEST_S)
    lorries = Lorries(front.name, cargo.name, not trade.arrives, lorry_kg, min(900.0, every_s), every_s)
    store = Store(front, enumerate(bays_of(front, 0)))
    store.stock(cargo, front.store_kg)
    stored_kg = 1e3 * int(1e-3 * store.mass_kg * (0.3 if trade.arrives else 0.7))
    loading = [replace(f, load=cargo.name) if f.name == name else f for f in scenario.formation]
    return replace(
        scenario,
        formation=scenario.formation if trade.arrives else tuple(loading),
        stores=(*scenario.stores, *[StoredCargo(front.name, cargo.name, stored_kg)] * bool(stored_kg)),
        lorries=(*scenario.lorries, *[lorries] * (lorries.first_s <= scenario.duration_s)),
    )
