"""Gives a wagon its new load in the physics, and reports one that is too heavy or too large."""

from dataclasses import replace

from gorka.model.messages import Message
from gorka.model.stock.cargo import Cargo, CargoState, cargo_of, pieces_on
from gorka.model.stock.catalogue import reladen
from gorka.model.stock.overload import overload_warning
from gorka.model.stock.stowage import beyond_gauge_m
from gorka.recording.recording import EventKind
from gorka.sim.cargo.holds import CargoSpace
from gorka.sim.movement.securing import secure
from gorka.sim.movement.state import ShiftState


class Scales:
    def __init__(self, state: ShiftState) -> None:
        self._state = state
        self._reported: set[tuple[int, EventKind]] = set()

    def cargo_of(self, wagon: int) -> Cargo | None:
        return cargo_of(self._state.world.stock[wagon], self._state.scenario.cargoes)

    def reweigh(self, hold: CargoSpace) -> None:
        """The crew then moves its skates to the heaviest wagon, as the rule for securing asks."""
        state, wagon, cargo = self._state, hold.holder.which, hold.cargo
        before = state.world.stock[wagon]
        containers = len(hold.pieces_kg) if cargo and cargo.state is CargoState.CONTAINERS else 0
        state.world.reload(wagon, reladen(before, cargo.name if cargo else "", hold.mass_kg, containers))
        secure(state, state.world.coupled(wagon))
        if not cargo:
            self._reported -= {(wagon, EventKind.OVERLOADED), (wagon, EventKind.OUT_OF_GAUGE)}
        self.inspect([wagon])

    def seat(self, coach: int, mass_kg: float) -> None:
        self._state.world.reload(coach, replace(self._state.world.stock[coach], cargo_kg=mass_kg))
        self.inspect([coach])

    def inspect(self, wagons: list[int], train: str = "") -> None:
        state, gauge_m = self._state, self._state.layout.station.gauge_m
        for index in wagons:
            wagon, cargo = state.world.stock[index], self.cargo_of(index)
            if not cargo:
                continue
            if text := overload_warning(wagon):
                self._report(EventKind.OVERLOADED, index, text, train)
            if beyond_m := beyond_gauge_m(wagon, cargo, pieces_on(wagon, cargo), gauge_m):
                text = Message(
                    "The load of wagon {} is {:.0f} mm out of gauge.", wagon.number, 1e3 * beyond_m
                )
                self._report(EventKind.OUT_OF_GAUGE, index, text, train)

    def _report(self, kind: EventKind, wagon: int, text: Message, train: str) -> None:
        if (wagon, kind) not in self._reported:
            self._reported.add((wagon, kind))
            self._state.journal.add(kind, text, vehicle=wagon, train=train)
