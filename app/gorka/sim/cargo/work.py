"""All the cargo work of a shift."""

from collections.abc import Sequence

from gorka.model.messages import Message
from gorka.model.scenario import Formation
from gorka.model.stock.cargo import Cargo, cargo_named, pieces_on
from gorka.model.stock.stowage import floor_m, hold_of
from gorka.recording.handling import OUTSIDE, Holder, HolderKind
from gorka.recording.recording import EventKind
from gorka.sim.cargo.front import WorkingFront
from gorka.sim.cargo.holds import CargoSpace
from gorka.sim.cargo.log import CargoLog
from gorka.sim.cargo.lorries import Gate
from gorka.sim.cargo.passengers import Platforms
from gorka.sim.cargo.rules import loading_misfit, unloading_misfit
from gorka.sim.cargo.scales import Scales
from gorka.sim.cargo.wagons import LoadingPlan, WagonGroup
from gorka.sim.movement.places import BerthState
from gorka.sim.movement.state import ShiftState
from gorka.sim.queues import Obstacle, Task

_OVERHANG_M = 3.0  # by which a wagon's end may stand beyond a front


class CargoOperations:
    def __init__(self, state: ShiftState) -> None:
        self._state, self.log, self.scales = state, CargoLog(), Scales(state)
        self.platforms, scenario = Platforms(state, self.log, self.scales), state.scenario

        sites = [WorkingFront(state, self.log, index) for index in range(len(state.layout.station.fronts))]
        self._gates = {site.front.track: Gate(state, self.log, site) for site in sites}
        gate_of = {gate.site.front.name: gate for gate in self._gates.values()}
        self.executors = tuple(site.executors for site in sites)
        self._brought_kg = self._taken_kg = 0.0
        for each in scenario.stores:
            cargo = self._named(each.cargo)
            for bay, lot_kg in gate_of[each.front].site.store.stock(cargo, each.mass_kg) or ():
                self.log.flow((0.0, 0.0), (OUTSIDE, bay.holder), cargo, lot_kg, int(bool(cargo.piece_kg)))
        self.initial_kg = self.on_site_kg
        visits = [(time_s, each) for each in scenario.lorries for time_s in each.times_s(scenario.duration_s)]
        visits.sort(key=lambda visit: visit[0])
        for number, (due_s, service) in enumerate([] if state.by_norms else visits, 1):
            gate_of[service.front].expect(number, service, self._named(service.cargo), due_s)

    @property
    def on_site_kg(self) -> float:
        """Return what the stores and the lorries hold."""
        return sum(
            gate.site.store.mass_kg + (gate.inside.hold.mass_kg if gate.inside else 0.0)
            for gate in self._gates.values()
        )

    @property
    def by_road_kg(self) -> tuple[float, float]:
        """Return what has come and what has gone other than by rail."""
        gates = self._gates.values()
        return (
            self._brought_kg + self.platforms.boarded_kg + sum(gate.brought_kg for gate in gates),
            self._taken_kg + self.platforms.alighted_kg + sum(gate.taken_kg for gate in gates),
        )

    def misfit(self, wagon: int, place: BerthState, plan: LoadingPlan) -> Message | None:
        front = self._state.layout.station.front_on(place.berth.track)
        vehicle = self._state.world.stock[wagon]
        reason = unloading_misfit(front, vehicle, self.scales.cargo_of(wagon))
        return reason or loading_misfit(front, vehicle, plan.load)

    def plan(self, formation: Formation) -> LoadingPlan:
        load = self._named(formation.load) if formation.load else None
        return LoadingPlan(load, formation.load_kg, formation.direct)

    def is_equipped(self, place: BerthState) -> bool:
        return place.berth.track in self._gates

    def work(
        self, place: BerthState, wagons: Sequence[int], plan: LoadingPlan, operation: int, norm_s: float
    ) -> Task[None]:
        """Handle wagons where they stand. `norm_s` is what that takes on a track with no equipment."""
        state, gate = self._state, self._gates.get(place.berth.track)
        site = gate.site if gate else None
        name = site.front.name if site else place.name

        def claim() -> Obstacle | None:
            if place.worker:
                return place.obstacle()
            place.worker, place.handled = Message("front {}", name), True
            return None

        yield from state.jobs.get(operation, claim)
        holds = self._holds(place, wagons, plan, operation)
        before_t = sum(hold.mass_kg for hold in holds) / 1e3
        full_kg = [plan.full_kg(state.world.stock[hold.holder.which]) for hold in holds]
        if site and state.by_norms:  # at its rate, as if its store and its lorries never held it up
            for hold, most_kg in zip(holds, full_kg, strict=True):
                yield from site.wait_until_open(operation)
                work_s = (hold.mass_kg + most_kg) / site.front.rate_kg_s
                yield from self._by_norm([hold], [most_kg], plan.load, operation, work_s)
        elif gate:
            yield from WagonGroup(state, gate, self.scales, plan, operation).work(holds, full_kg)
        else:
            yield from self._by_norm(holds, full_kg, plan.load, operation, norm_s)
        place.handled = False
        state.places.release([place])
        if holds:
            wagons, after_t = [hold.holder.which for hold in holds], sum(hold.mass_kg for hold in holds) / 1e3
            facts = state.named(wagons), name, before_t, after_t
            text = Message("{!c} handled at front {}: {:.0f} t of cargo before, and {:.0f} t now.", *facts)
            state.report(EventKind.HANDLED, text, wagons[0], operation)

    def _holds(
        self, place: BerthState, wagons: Sequence[int], plan: LoadingPlan, operation: int
    ) -> list[CargoSpace]:
        state, front, holds = self._state, self._state.layout.station.front_on(place.berth.track), []
        for group in place.groups(0):
            end_m = group.near_m
            for index in group.vehicles:
                wagon, cargo = state.world.stock[index], self.scales.cargo_of(index)
                end_m += wagon.length_m
                if index not in wagons:
                    continue
                along_m, up_m, reason = end_m - wagon.length_m / 2, 0.0, self.misfit(index, place, plan)
                if front:
                    along_m, up_m = along_m - front.from_m, floor_m(wagon) - front.section.floor_m
                    slack_m = (front.length_m - wagon.length_m) / 2 + _OVERHANG_M
                    if abs(along_m - front.length_m / 2) > slack_m:
                        reason = Message("it stands beyond the reach of front {}", front.name)
                if reason:
                    text = Message("Wagon {} is not handled: {}.", wagon.number, reason)
                    state.report(EventKind.NOT_HANDLED, text, index, operation)
                    continue
                holds.append(
                    CargoSpace(Holder(HolderKind.WAGON, index), (along_m, 0.0, up_m), hold_of(wagon))
                )
                if cargo:
                    holds[-1].fill(cargo, wagon.cargo_kg, pieces_on(wagon, cargo))
        return holds

    def _by_norm(
        self, holds: list[CargoSpace], full_kg: list[float], load: Cargo | None, operation: int, norm_s: float
    ) -> Task[None]:
        """With no equipment the customers' own lorries do the work, one wagon after another."""
        state = self._state
        for hold, most_kg in zip(holds, full_kg, strict=True):
            start_s, wagon = state.world.time_s, hold.holder.which
            name = Message("Handle {}", state.named([wagon]))
            with state.ledger.doing(name, operation, physical=True, vehicles=(wagon,)):
                yield state.clock.sleep(norm_s / len(holds))
            end_s = state.world.time_s
            empty_s = end_s if not load else (start_s + end_s) / 2 if hold.cargo else start_s
            if hold.cargo:
                self._taken_kg += self.log.flow_all((start_s, empty_s), hold, inward=False)
                hold.cargo, hold.mass_kg, hold.pieces_kg = None, 0.0, []
                self.scales.reweigh(hold)
            if load:
                hold.fill(load, most_kg, load.pieces_in(most_kg))
                self.log.flow((empty_s, end_s), (OUTSIDE, hold.holder), load, most_kg, len(hold.pieces_kg))
                self._brought_kg += most_kg
                self.scales.reweigh(hold)

    def _named(self, name: str) -> Cargo:
        cargo = cargo_named(name, self._state.scenario.cargoes)
        assert cargo is not None
        return cargo
