"""A wagon's load at the playhead, in words."""

from gorka.analysis.cargo.loads import loaded_at
from gorka.analysis.shift.under_way import handling_of
from gorka.gui.model.player import Player
from gorka.gui.widgets.basic import Facts
from gorka.language import tr
from gorka.model.stock.cargo import PASSENGERS, Cargo, CargoState, cargo_of, passengers_on, pieces_on
from gorka.model.stock.overload import overload_kg
from gorka.model.stock.stowage import beyond_gauge_m, floor_pressure_pa
from gorka.model.stock.vehicle import Vehicle
from gorka.recording.state.lading import Held


def tonnes_text(mass_kg: float) -> str:
    return tr("{:.1f} t", mass_kg / 1e3)


def held_text(held: Held) -> str:
    return tr("{}, {}", held.cargo.name, amount_text(held)) if held.cargo else tr("no load")


def amount_text(held: Held) -> str:
    mass = tonnes_text(held.mass_kg)
    return tr("{}, {} pcs", mass, held.pieces) if held.pieces else mass


def now_laden(player: Player, index: int) -> tuple[Vehicle, Cargo | None]:
    (vehicle,) = loaded_at(player.recording, [index], player.clock.time_s)
    return vehicle, cargo_of(vehicle, player.shift.scenario.cargoes if player.is_shift else ())


def cargo_facts(player: Player, index: int) -> Facts:
    """Return what the inspector says of a vehicle's mass and load."""
    vehicle, cargo = now_laden(player, index)
    mass = tonnes_text(vehicle.mass_kg)
    if vehicle.traction:
        return [(tr("Mass"), mass)]
    load = tr("cargo {:.1f} t", vehicle.cargo_kg / 1e3) if vehicle.cargo_kg else tr("empty")
    facts = [(tr("Handling"), _handling(player, index)), (tr("Mass"), f"{mass}, {load}")]
    if excess_kg := overload_kg(vehicle):
        text = tr("{:.1f} t over its capacity of {:g} t", excess_kg / 1e3, vehicle.capacity_kg / 1e3)
        facts.append((tr("Overload"), text))
    if cargo is None:
        return [*facts, (tr("Cargo"), vehicle.cargo)]
    if cargo == PASSENGERS:
        return [*facts, (tr("Passengers"), str(passengers_on(vehicle)))]
    pieces = pieces_on(vehicle, cargo)
    state = tr("one piece") if vehicle.load else _state_name(cargo.state)
    if pieces and not vehicle.load:
        state = tr("{}, {} pcs", state, pieces)
    beyond_m = beyond_gauge_m(vehicle, cargo, pieces, player.recording.station.gauge_m)
    return [
        *facts,
        (tr("Cargo"), vehicle.cargo or cargo.name),
        (tr("State", sense="of cargo"), state),
        (tr("Loading gauge"), tr("{:.0f} mm out", 1e3 * beyond_m) if beyond_m else tr("within")),
        (tr("Floor pressure"), tr("{:.1f} kPa", floor_pressure_pa(vehicle, cargo) / 1e3)),
    ]


def wagon_line(player: Player, index: int) -> str:
    """Say in one line what a wagon at a front holds, and what that does to it."""
    vehicle, cargo = now_laden(player, index)
    parts = [tr("empty"), tr("gross {:.1f} t", vehicle.mass_kg / 1e3)]
    if cargo:
        parts[0] = tr("{} {}", vehicle.cargo or cargo.name, tonnes_text(vehicle.cargo_kg))
        parts.append(tr("floor {:.1f} kPa", floor_pressure_pa(vehicle, cargo) / 1e3))
    if handling_of(player.recording, player.clock.time_s, index):
        parts.append(tr("being handled"))
    return ", ".join(parts)


def _handling(player: Player, index: int) -> str:
    if not (step := handling_of(player.recording, player.clock.time_s, index)):
        return ""
    text = tr("under way until {}; it cannot be moved", player.times.text(step.end_s, False))
    return tr("{}: {}", step.executor, text) if step.executor else text


def _state_name(state: CargoState) -> str:
    return {
        CargoState.BULK: tr("in bulk"),
        CargoState.CONTAINERS: tr("in containers"),
        CargoState.LONG: tr("long load"),
        CargoState.PACKAGED: tr("packaged"),
        CargoState.LIQUID: tr("liquid"),
    }[state]
