"""Gives a train an engine and room in the bowl, and has it humped or kicked.

Only this engine ever stands in the way of others while it waits, at the crest or on the lead. There is one
such engine at a time, and all others wait where they stand clear, so no circle of waits can close.
"""

from collections.abc import Callable, Sequence

from gorka.model.messages import Message
from gorka.model.scenario import Duty
from gorka.model.track.graph import reverse
from gorka.recording.recording import Cut, EventKind
from gorka.recording.shift import HUMP, Cause
from gorka.sim.movement.mover import Mover, Onward
from gorka.sim.movement.places import BerthState
from gorka.sim.movement.planner import Goal, Way
from gorka.sim.movement.securing import open_far_end
from gorka.sim.movement.ways import KICKING_RUN_M, Lead, entries
from gorka.sim.queues import Obstacle, Task
from gorka.sim.yard.access import longest_m
from gorka.sim.yard.bowl import Allocation
from gorka.sim.yard.break_up.bowl_runs import BowlRuns
from gorka.sim.yard.break_up.by_norms import NormKicks
from gorka.sim.yard.break_up.hump_job import HumpJob
from gorka.sim.yard.break_up.kicks import Kicks, part_to_draw
from gorka.sim.yard.shunting import Shunter, fetch, idle, no_engine, way_off, with_duty
from gorka.sim.yard.state import YardState
from gorka.sim.yard.train import Train

_ENGINE_AHEAD_S = 600.0  # how long before a recorded humping its engine is sent
_THE_HUMP, _RECORDED_TIME = Message("the hump"), Message("its recorded time")


class BreakUp:
    def __init__(self, yard: YardState) -> None:
        self._state, self._eligibility, self._bowl = yard.shift, yard.eligibility, yard.bowl
        self._shunters, self._trains = yard.shunters, yard.trains
        self.cuts: list[Cut] = []

    def hump(self, train: Train, operation: int) -> Task[None]:
        return self._break_up(train, operation, "hump")

    def kick(self, train: Train, operation: int) -> Task[None]:
        return self._break_up(train, operation, "kick")

    def trimmers(self, name: str) -> list[Shunter]:
        named = [each for each in self._shunters if each.name == name] or with_duty(self._shunters, Duty.HUMP)
        return [shunter for shunter in named if self._state.ways.from_crest(shunter.home)]

    def trim(self, place: BerthState, engine: str, operation: int) -> Task[None]:
        state, bowl, hump = self._state, self._bowl, self._state.layout.descent.hump

        def choose() -> tuple[Shunter, HumpJob] | Obstacle:
            if bowl.worker:
                return Obstacle(Cause.HUMP, _THE_HUMP, bowl.worker)
            if place.worker or place.train or place not in bowl.below_hump():
                return place.obstacle()
            if not (free := idle(self.trimmers(engine))):
                return no_engine(self.trimmers(engine))
            free[0].engage(operation)
            job, bowl.worker = HumpJob(free[0].mover, bowl, operation, self.cuts), free[0].name
            job.claim(Allocation(labels={place: place.label}))
            return free[0], job

        shunter, job = yield from state.jobs.get(operation, choose, lambda: -1e9)
        mover, booking = shunter.mover, state.ledger.book(HUMP, operation)
        with state.ledger.doing(Message("Run light to the crest"), operation) as step:
            yield from mover.set_off(step, lambda: way_off(mover, [(hump.approach[-1], None)]), job.onward())
            job.reach_crest()
            yield from mover.stand_at(job.runs.rest_m)
        if place.vehicles:
            yield from job.trim(place)
        bowl.give_back(job.claimed)
        yield from self._go_home(shunter, job.runs, operation)
        state.ledger.end(booking)

    def _break_up(self, train: Train, operation: int, method: str) -> Task[None]:
        state, bowl, place, log = self._state, self._bowl, train.track, train.log
        train.awaits_engine = True
        if train.hump_s is not None:
            yield from state.wait_for_time(_RECORDED_TIME, operation, train.hump_s - _ENGINE_AHEAD_S)
        allocated: list[Allocation] = []

        def take_bowl(shunter: Shunter, end: int, lead: Lead | None) -> Obstacle | None:
            if allocated:
                return None
            if bowl.worker:
                return Obstacle(Cause.HUMP, _THE_HUMP, bowl.worker)
            order = [vehicle for vehicle in place.in_order(1 - end) if vehicle not in shunter.mover.engine]
            allowed = [p for p in bowl.places if lead and p.berth in lead.routes and not p.closed]
            if isinstance(found := bowl.allocate(order, allowed if lead else bowl.below_hump()), Obstacle):
                return found
            bowl.take(found, shunter.name)
            bowl.worker = shunter.name
            allocated.append(found)
            return None

        def choose() -> tuple[Shunter, int, Lead | None] | Obstacle | None:
            if train.held or place.worker:
                return train.hold() or place.obstacle()
            if not place.vehicles:
                return None
            if first := self._ordered_before(train):
                return Obstacle(Cause.HELD, Message("a train that is ordered to be broken up first"), first)
            kicks = (train.method or method) == "kick"
            shunters = self._shunters if kicks else with_duty(self._shunters, Duty.HUMP)
            for shunter in idle(shunters):
                if found := self._engine_end(place, shunter, kicks):
                    # An engine that is also needed to make room in the bowl must not wait for that room.
                    if shunter.duty is not Duty.HUMP and (obstacle := take_bowl(shunter, *found)):
                        return obstacle
                    shunter.engage(operation, place)
                    return shunter, *found
            return no_engine(shunters)

        chosen = yield from state.jobs.get(operation, choose, train.rank)
        train.awaits_engine, train.had_turn = False, True
        state.jobs.notify()

        def vacate() -> None:
            if place.train == train.number:
                place.train = ""
                state.places.release([place])

        if chosen is None:  # the dispatcher has had all its wagons moved
            vacate()
            return
        shunter, end, lead = chosen
        mover, train.wagons = shunter.mover, place.in_order(end)
        count = part_to_draw(mover, train.wagons, self._kickable_m(place, end, lead)) if lead else None
        yield from fetch(mover, operation, place, end, count)
        yield from state.wait_for_time(_RECORDED_TIME, operation, train.hump_s)
        yield from state.jobs.get(
            operation, lambda: train.hold() or take_bowl(shunter, end, lead), train.rank
        )
        train.on_last_move, log.method = True, "kick" if lead else "hump"
        if log.method != method:
            state.ledger[operation].name = Message("Break-up by kicks" if lead else "Humping")
            state.ledger[operation].action = log.method
        ready_s = state.world.time_s
        if lead:
            runs, last_s = yield from self._kick(mover, operation, train, end, lead, allocated[0], vacate)
        else:
            runs, last_s = yield from self._hump(mover, operation, train, allocated[0], vacate)
        vacate()
        own = [each for each in state.ledger.activities[operation:] if each.train == train.number]
        began_s = next(each.start_s for each in own if each.distance_m and each.start_s >= ready_s)
        log.break_up_s, log.break_up_j = (began_s, last_s), sum(each.energy_j for each in own)
        text = Message("Train {} is broken up by kicks." if lead else "Train {} is humped.", train.number)
        state.report(EventKind.TRAIN_HUMPED, text, mover.engine[0], operation)
        yield from self._go_home(shunter, runs, operation)

    def _ordered_before(self, train: Train) -> str:
        """Return a train to let go first. One with no track may need this one's, and is left out."""
        urged = (other for other in self._trains.values() if other.urged_s is not None and other.place)
        return next((o.number for o in urged if not (o.had_turn or o.held) and o.rank() < train.rank()), "")

    def _engine_end(self, place: BerthState, shunter: Shunter, kicks: bool) -> tuple[int, Lead | None] | None:
        if kicks:
            found = self._eligibility.kicking(place.berth, shunter.home)
            return found and (found[1], found[0])
        length_m = self._state.places.length_m(place.vehicles)
        haul = self._state.ways.to_crest(place.berth, length_m, shunter.home)
        return (haul.engine_end, None) if haul else None

    def _hump(
        self, mover: Mover, operation: int, train: Train, allocation: Allocation, vacate: Callable[[], None]
    ) -> Task[tuple[BowlRuns, float]]:
        state, hump = self._state, self._state.layout.descent.hump
        job = HumpJob(mover, self._bowl, operation, self.cuts)
        job.claim(allocation)
        booking = state.ledger.book(HUMP, operation)
        step = state.ledger.open(Message("Push over the crest"), operation)
        goals = [(hump.approach[-1], True)]
        yield from mover.set_off(step, lambda: way_off(mover, goals), job.onward(), vacate)
        yield from job.hump(train.number, step)
        state.ledger.end(booking)
        self._bowl.give_back(job.claimed, job.allocation.full)
        return job.runs, job.last_left_s

    def _kickable_m(self, place: BerthState, end: int, lead: Lead) -> float:
        ways = self._state.ways
        goals: list[Goal] = [(lead.dart, False)]
        with ways.planner.undisturbed():
            return longest_m(
                ways.kickable_m(lead), lambda m: ways.off(place.berth, end, False, m + ways.engine_m, goals)
            )

    def _kick(
        self,
        mover: Mover,
        operation: int,
        train: Train,
        end: int,
        lead: Lead,
        allocation: Allocation,
        vacate: Callable[[], None],
    ) -> Task[tuple[BowlRuns, float]]:
        state, place, coming = self._state, train.track, set(train.wagons)
        routes = {each: lead.routes[each.berth] for each in allocation.labels}
        goals: list[Goal] = [(lead.dart, False)]
        for each in routes:
            open_far_end(state, each)
        while True:
            with state.ways.planner.undisturbed():
                headshunt = state.ways.planner.headshunt(lead.dart, mover.length_m + KICKING_RUN_M + 1)
            head_m, is_last = mover.length_m + KICKING_RUN_M, len(mover.wagons()) == len(coming)
            name = Message("Draw {} onto the lead", state.named(mover.wagons()))
            with state.ledger.doing(name, operation) as step:
                onward, on_leaving = Onward(headshunt[1:], head_m + 1), vacate if is_last else None
                yield from mover.set_off(step, lambda: way_off(mover, goals), onward, on_leaving)
                yield from mover.stand_at(mover.course.bounds_m[-1 - len(headshunt)] + head_m)
            runs = BowlRuns(mover, reverse(headshunt), routes, 1, KICKING_RUN_M)
            kicks = NormKicks if state.by_norms else Kicks
            yield from kicks(runs, operation, allocation.place_of, coming).kick_all()
            self._bowl.count()
            if is_last:
                self._bowl.give_back(routes, allocation.full)
                return runs, state.world.time_s
            count = part_to_draw(mover, place.in_order(end), self._kickable_m(place, end, lead))
            yield from fetch(mover, operation, place, end, count, self._from(runs, reverse(headshunt)))

    def _from(self, runs: BowlRuns, darts: Sequence[int]) -> Callable[[list[Goal]], Way | None]:
        mover = runs.mover
        return lambda goals: self._state.ways.planner.find(mover.facing(darts), False, mover.length_m, goals)

    def _go_home(self, shunter: Shunter, runs: BowlRuns, operation: int) -> Task[None]:
        def let_next_in() -> None:
            self._bowl.worker = ""
            self._state.jobs.notify()

        find = self._from(runs, runs.way_out())
        with self._state.ways.planner.undisturbed():
            is_short = not find(entries(shunter.home))
        if is_short:  # a long last cut has left it behind the switches that lead off the approach
            yield from runs.draw_up(operation)
        yield from shunter.go_home(let_next_in, lambda: find(entries(shunter.home)))
