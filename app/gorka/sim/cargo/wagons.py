"""Wagons at a front: each is unloaded, and then loaded if the plan says so."""

from collections import deque
from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum, auto

from gorka.model.messages import Message
from gorka.model.stock.cargo import Cargo
from gorka.model.stock.stowage import full_load_kg
from gorka.model.stock.vehicle import Vehicle
from gorka.recording.recording import EventKind
from gorka.recording.shift import Cause
from gorka.sim.cargo.front import CargoJob
from gorka.sim.cargo.holds import CargoSpace
from gorka.sim.cargo.log import ALONG, Drive
from gorka.sim.cargo.lorries import Gate, Lorry
from gorka.sim.cargo.scales import Scales
from gorka.sim.movement.state import ShiftState
from gorka.sim.queues import Obstacle, Task


class _Next(Enum):
    NOTHING = auto()  # the front has shut, or the job is done
    GIVE_UP = auto()
    DISMISS_LORRY = auto()


@dataclass(frozen=True)
class LoadingPlan:
    load: Cargo | None = None
    load_kg: float | None = None  # on each wagon; otherwise as much as it takes
    direct: bool = False  # to and from lorries, and not the store

    def full_kg(self, wagon: Vehicle) -> float:
        return (self.load_kg or full_load_kg(wagon, self.load)) if self.load else 0.0


class WagonGroup:
    """The wagons that stand at a front together."""

    def __init__(
        self, state: ShiftState, gate: Gate, scales: Scales, plan: LoadingPlan, operation: int
    ) -> None:
        self._state, self._site, self._gate, self._scales = state, gate.site, gate, scales
        self._plan, self._operation = plan, operation
        self._jobs: deque[deque[CargoJob]] = deque()  # for each wagon

    def work(self, holds: Sequence[CargoSpace], full_kg: Sequence[float]) -> Task[None]:
        state, site, load = self._state, self._site, self._plan.load
        user = state.ledger[self._operation].train or Message("An order")
        for hold, most_kg in zip(holds, full_kg, strict=True):
            hold.most_kg, wagon = most_kg, state.named([hold.holder.which])
            self._jobs.append(jobs := deque[CargoJob]())
            if hold.cargo:
                jobs.append(CargoJob(hold, hold.cargo, False, Message("Unload {}", wagon), user))
            if load:
                jobs.append(CargoJob(hold, load, True, Message("Load {}", wagon), user))
        gangs = 1 if self._plan.direct else len(site.machines)
        while any(self._jobs):
            yield from site.wait_until_open(self._operation)
            yield state.clock.env.all_of([state.clock.env.process(self._gang()) for _ in range(gangs)])
            if self._gate.inside and self._gate.inside.called:
                yield from self._gate.drive_out(self._operation)

    def _gang(self) -> Task[None]:
        while self._jobs and not self._site.shut_for_s():
            jobs = self._jobs.popleft()
            while jobs and not self._site.shut_for_s():
                yield from self._run(jobs)
            if jobs:
                self._jobs.appendleft(jobs)

    def _run(self, jobs: deque[CargoJob]) -> Task[None]:
        """Take one step with a wagon's first job, and strike that off once it is over."""
        state, site, gate, job = self._state, self._site, self._gate, jobs[0]
        if self._is_done(job):
            jobs.popleft()
            return
        taken = yield from state.cargo.get(self._operation, lambda: self._take(job))
        if isinstance(taken, Lorry):
            yield from gate.drive_in(taken, job.hold.floor_m[ALONG], self._operation)
        elif taken is _Next.DISMISS_LORRY:
            yield from gate.drive_out(self._operation)
        elif taken is _Next.GIVE_UP:
            jobs.clear()
            self._give_up(job)
        elif not isinstance(taken, _Next):
            yield from site.carry(job, taken, lambda: self._others(job), self._operation)
            self._scales.reweigh(job.hold)

    def _is_done(self, job: CargoJob) -> bool:
        if not job.inward:
            return not job.hold.cargo
        # Pieces differ, so a wagon is full once it has no room for the next one that is at hand.
        sources = self._site.store.holding(job.cargo)
        if self._plan.direct:
            sources = [lorry.hold for lorry in self._gate.may_help(job, True) if lorry.hold.cargo][:1]
        piece_kg = min((source.top_kg for source in sources), default=job.cargo.piece_kg)
        return not job.hold.takes(job.cargo, piece_kg)

    def _others(self, job: CargoJob) -> list[CargoSpace]:
        if not self._plan.direct:
            return self._site.bays_for(job)
        lorry = self._gate.inside
        is_helper = lorry in self._gate.may_help(job, True)
        return [lorry.hold] if lorry and is_helper and job.suits(lorry.hold) else []

    def _take(self, job: CargoJob) -> Drive | Lorry | _Next | Obstacle | None:
        site, gate, direct = self._site, self._gate, self._plan.direct
        if site.shut_for_s() or self._is_done(job):
            return _Next.NOTHING
        if others := self._others(job):
            if all(other.busy for other in others):
                return site.bay_busy
            return site.engage(job)
        helpers = gate.may_help(job, direct)
        if not direct:
            return site.lack(job) if helpers or site.at_work else _Next.GIVE_UP
        if gate.inside and gate.inside.called:
            return _Next.DISMISS_LORRY
        if not (helpers := [lorry for lorry in helpers if job.suits(lorry.hold)]):
            return _Next.GIVE_UP
        first = min(helpers, key=lambda lorry: lorry.due_s)
        if gate.inside or first.due_s > self._state.world.time_s + 0.1:
            return Obstacle(Cause.LORRY, Message("a lorry at front {}", site.front.name))
        gate.let_in(first)
        return first

    def _give_up(self, job: CargoJob) -> None:
        hold, front = job.hold, self._site.front.name
        wagon, mass_t = self._state.named([hold.holder.which]), hold.mass_kg / 1e3
        reason = Message(
            "the store has run out" if job.inward else "the store is full, and no lorry is to come"
        )
        if self._plan.direct:
            reason = Message("no more lorries are to come for it")
        text = Message(
            "{!c} is left with {:.1f} t of {} at front {}: {}.", wagon, mass_t, job.cargo.name, front, reason
        )
        self._state.report(EventKind.NOT_HANDLED, text, hold.holder.which, self._operation)
