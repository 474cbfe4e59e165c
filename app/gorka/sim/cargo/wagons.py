"""Wagons at a front: each is unloaded, and then loaded if the plan says so."""

from collections import deque
from collections.abc import Sequence
from dataclasses import dataclass

from gorka.model.messages import Message, capital
from gorka.model.stock.cargo import Cargo
from gorka.recording.recording import EventKind
from gorka.recording.shift import Cause, Nature
from gorka.sim.cargo.book import ALONG, Drive
from gorka.sim.cargo.front import Errand, WorkingFront
from gorka.sim.cargo.holds import CargoSpace
from gorka.sim.cargo.lorries import Gate, Lorry
from gorka.sim.cargo.scales import Scales
from gorka.sim.waiting import Obstacle, Task
from gorka.sim.works import Works

_SHUT, _HOPELESS, _DISMISS = "shut", "hopeless", "dismiss"


@dataclass(frozen=True)
class LoadingPlan:
    load: Cargo | None = None
    load_kg: float | None = None  # on each wagon; otherwise as much as it takes
    direct: bool = False  # to and from lorries, and not the store


class WagonGroup:
    """The wagons that stand at a front together."""

    def __init__(
        self, works: Works, site: WorkingFront, gate: Gate, scales: Scales, plan: LoadingPlan, operation: int
    ) -> None:
        self._works, self._site, self._gate, self._scales = works, site, gate, scales
        self._plan, self._operation = plan, operation
        self._errands: deque[deque[Errand]] = deque()  # for each wagon

    def work(self, holds: Sequence[CargoSpace], full_kg: Sequence[float]) -> Task[None]:
        works, site, load = self._works, self._site, self._plan.load
        user = works.ledger[self._operation].train or Message("An order")
        for hold, most_kg in zip(holds, full_kg, strict=True):
            hold.most_kg, wagon = most_kg, works.numbers([hold.holder.which])
            errands = (
                [Errand(hold, hold.cargo, False, Message("Unload {}", wagon), user)] if hold.cargo else []
            )
            errands += [Errand(hold, load, True, Message("Load {}", wagon), user)] if load else []
            self._errands.append(deque(errands))
        gangs = 1 if self._plan.direct else len(site.machines)
        while any(self._errands):
            if shut_s := site.shut_for_s():
                name = Message("Waits for front {} to open", site.front.name)
                # The shift may end meanwhile, and the wagons are then left to the next.
                with (
                    works.ledger.doing(name, self._operation, Nature.WAIT, cause=Cause.HOURS),
                    works.clock.aside(),
                ):
                    yield works.clock.sleep(shut_s + 0.5)
            yield works.clock.env.all_of([works.clock.env.process(self._gang()) for _ in range(gangs)])
            if self._gate.inside and self._gate.inside.called:
                yield from self._gate.drive_out(self._operation)

    def _gang(self) -> Task[None]:
        while self._errands and not self._site.shut_for_s():
            errands = self._errands.popleft()
            while errands and not self._site.shut_for_s():
                yield from self._run(errands)
            if errands:
                self._errands.appendleft(errands)

    def _run(self, errands: deque[Errand]) -> Task[None]:
        """Take one step with a wagon's first errand, and strike that off once it is over."""
        works, site, gate, errand = self._works, self._site, self._gate, errands[0]
        if self._is_done(errand):
            errands.popleft()
            return
        taken = yield from works.cargo.get(self._operation, lambda: self._take(errand))
        if isinstance(taken, Lorry):
            yield from gate.drive_in(taken, errand.hold.floor_m[ALONG], self._operation)
        elif taken == _DISMISS:
            yield from gate.drive_out(self._operation)
        elif taken == _HOPELESS:
            errands.clear()
            self._give_up(errand)
        elif not isinstance(taken, str):
            yield from site.carry(errand, taken, lambda: self._others(errand), self._operation)
            self._scales.reweigh(errand.hold)

    def _is_done(self, errand: Errand) -> bool:
        if not errand.inward:
            return not errand.hold.cargo
        # Pieces differ, so a wagon is full once it has no room for the next one that is at hand.
        sources = self._site.store.holding(errand.cargo)
        if self._plan.direct:
            sources = [lorry.hold for lorry in self._gate.may_help(errand, True) if lorry.hold.cargo][:1]
        piece_kg = min((source.top_kg for source in sources), default=errand.cargo.piece_kg)
        return not errand.hold.takes(errand.cargo, piece_kg)

    def _others(self, errand: Errand) -> list[CargoSpace]:
        if not self._plan.direct:
            return self._site.bays_for(errand)
        lorry = self._gate.inside
        return (
            [lorry.hold]
            if lorry in self._gate.may_help(errand, True) and lorry and errand.suits(lorry.hold)
            else []
        )

    def _take(self, errand: Errand) -> Drive | Lorry | str | Obstacle | None:
        site, gate, direct = self._site, self._gate, self._plan.direct
        if site.shut_for_s() or self._is_done(errand):
            return _SHUT
        if others := self._others(errand):
            if all(other.busy for other in others):
                return Obstacle(Cause.MACHINE, Message("a bay of front {}", site.front.name))
            return site.engage(errand)
        helpers = gate.may_help(errand, direct)
        if not direct:
            return site.lack(errand) if helpers or site.at_work else _HOPELESS
        if gate.inside and gate.inside.called:
            return _DISMISS
        if not (helpers := [lorry for lorry in helpers if errand.suits(lorry.hold)]):
            return _HOPELESS
        first = min(helpers, key=lambda lorry: lorry.due_s)
        if gate.inside or first.due_s > self._works.world.time_s + 0.1:
            return Obstacle(Cause.LORRY, Message("a lorry at front {}", site.front.name))
        gate.let_in(first)
        return first

    def _give_up(self, errand: Errand) -> None:
        hold, front = errand.hold, self._site.front.name
        wagon, mass_t = capital(self._works.numbers([hold.holder.which])), hold.mass_kg / 1e3
        if self._plan.direct:
            reason = Message("no more lorries are to come for it")
        else:
            reason = (
                Message("the store has run out")
                if errand.inward
                else Message("the store is full, and no lorry is to come")
            )
        text = Message(
            "{} is left with {:.1f} t of {} at front {}: {}.", wagon, mass_t, errand.cargo.name, front, reason
        )
        train = self._works.ledger[self._operation].train
        self._works.journal.add(EventKind.NOT_HANDLED, text, vehicle=hold.holder.which, train=train)
