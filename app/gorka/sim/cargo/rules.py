"""What each kind of front can handle. Every function returns why not, or nothing."""

from typing import NamedTuple

from gorka.model.messages import Message
from gorka.model.stock.cargo import Cargo, CargoState, pieces_on
from gorka.model.stock.vehicle import Kind, Vehicle
from gorka.model.track.front import Front
from gorka.model.track.spec import FrontKind


class _Ability(NamedTuple):
    states: tuple[CargoState, ...]
    wagons: tuple[Kind, ...]
    unloads: bool = True  # wagons; lorries go the other way
    loads: bool = True


_ABILITIES = {
    FrontKind.RAISED_TRACK: _Ability((CargoState.BULK,), (Kind.GONDOLA, Kind.HOPPER), loads=False),
    FrontKind.GRAB_CRANE: _Ability((CargoState.BULK,), (Kind.GONDOLA,)),
    FrontKind.CONVEYOR: _Ability((CargoState.BULK,), (Kind.GONDOLA, Kind.HOPPER), unloads=False),
    FrontKind.GANTRY_CRANE: _Ability((CargoState.CONTAINERS, CargoState.LONG), (Kind.FLAT, Kind.GONDOLA)),
    FrontKind.SHED: _Ability((CargoState.PACKAGED,), (Kind.BOX, Kind.REFRIGERATED)),
}
_CARRIERS = {
    CargoState.BULK: (Kind.GONDOLA, Kind.HOPPER),
    CargoState.CONTAINERS: (Kind.FLAT, Kind.GONDOLA),
    CargoState.LONG: (Kind.FLAT, Kind.GONDOLA),
    CargoState.PACKAGED: (Kind.BOX, Kind.REFRIGERATED),
    CargoState.LIQUID: (Kind.TANK,),
    CargoState.PASSENGERS: (),
}
_STATES = {
    CargoState.BULK: Message("bulk cargo"),
    CargoState.CONTAINERS: Message("containers"),
    CargoState.LONG: Message("long loads"),
    CargoState.PACKAGED: Message("packaged goods"),
}


def works_both_ways(front: Front) -> bool:
    return _ABILITIES[front.kind].loads and _ABILITIES[front.kind].unloads


def cargo_misfit(front: Front, cargo: Cargo, piece_kg: float) -> Message | None:
    if cargo.state not in _ABILITIES[front.kind].states:
        states = [_STATES[state] for state in _ABILITIES[front.kind].states]
        handled = Message("{} and {}", *states) if len(states) == 2 else states[0]
        return Message("front {} handles only {}, and not {}", front.name, handled, cargo.name)
    if piece_kg > front.machine.capacity_kg:
        lifts_t, piece_t = front.machine.capacity_kg / 1e3, piece_kg / 1e3
        facts = front.name, lifts_t, cargo.name, piece_t
        return Message("front {} lifts {:g} t, and a piece of {} weighs {:.1f} t", *facts)
    return None


def unloading_misfit(front: Front | None, wagon: Vehicle, cargo: Cargo | None) -> Message | None:
    """A front track with no equipment takes anything."""
    if not (front and cargo):
        return None
    if not _ABILITIES[front.kind].unloads:
        return Message("front {} only loads wagons", front.name)
    pieces = pieces_on(wagon, cargo)
    return cargo_misfit(front, cargo, pieces and wagon.cargo_kg / pieces) or _wagon_misfit(front, wagon)


def loading_misfit(front: Front | None, wagon: Vehicle, cargo: Cargo | None) -> Message | None:
    if not cargo:
        return None
    if wagon.kind not in _CARRIERS[cargo.state]:
        return Message("a wagon of type {} cannot carry {}", wagon.kind, cargo.name)
    if front and not _ABILITIES[front.kind].loads:
        return Message("front {} only unloads wagons", front.name)
    return (cargo_misfit(front, cargo, cargo.piece_kg) or _wagon_misfit(front, wagon)) if front else None


def lorry_misfit(front: Front, cargo: Cargo, brings: bool) -> Message | None:
    ability = _ABILITIES[front.kind]
    if brings and not ability.loads:
        return Message("lorries only take cargo from front {}", front.name)
    if not brings and not ability.unloads:
        return Message("lorries only bring cargo to front {}", front.name)
    return cargo_misfit(front, cargo, cargo.piece_kg if brings else 0.0)


def _wagon_misfit(front: Front, wagon: Vehicle) -> Message | None:
    if wagon.kind in _ABILITIES[front.kind].wagons:
        return None
    return Message("front {} cannot work on a wagon of type {}", front.name, wagon.kind)
