"""Reception and departure: a train comes in, is secured, gives up or takes a locomotive, and leaves."""

from gorka.model.messages import Message
from gorka.model.scenario import Category
from gorka.model.track.spec import Role
from gorka.recording.recording import EventKind
from gorka.recording.shift import Cause
from gorka.sim.movement.places import BerthState, none_free
from gorka.sim.movement.securing import secure, skates_named, unsecure
from gorka.sim.movement.ways import best
from gorka.sim.queues import Obstacle, Task
from gorka.sim.yard.shunting import centred_m, leave
from gorka.sim.yard.state import YardState
from gorka.sim.yard.switching.re_sorting import ReSorting
from gorka.sim.yard.train import Train

_REPORTED_AFTER_S = 120.0  # of waiting outside


class Reception:
    def __init__(self, yard: YardState, re_sorting: ReSorting) -> None:
        state, eligibility = self._state, self._eligibility = yard.shift, yard.eligibility
        self._bowl, self._depot, self._trains = yard.bowl, yard.depot, yard.trains
        self._re_sorting, self._cargo_work = re_sorting, yard.cargo_work
        lines = {eligibility.lines[each.line] for each in state.scenario.formation if each.line}
        departure = state.places.with_role(Role.DEPARTURE)
        self._outlets = [
            [p for p in departure if state.ways.leaving_end(p.berth, line) is not None] for line in lines
        ]

    def receive(self, train: Train, operation: int) -> Task[None]:
        state, mover, inbound, log = self._state, train.locomotive, train.inbound, train.log
        assert mover is not None
        assert inbound is not None
        line = self._eligibility.lines[inbound.line]

        def choose() -> tuple[BerthState, list[int]] | list[int] | Obstacle:
            places = self._tracks(train)
            free = [place for place in places if place.is_free and self._may_take(train, place)]
            for place in () if train.held else free:
                if ends := self._eligibility.ends_for(inbound, place.berth):
                    place.train, train.place = train.number, place
                    return place, ends
            if train.held or free:
                return train.hold() or Obstacle(
                    Cause.DISTURBANCE, Message("a track where all its work can be done")
                )
            return self._re_sorting.strays(places) or none_free(places, Message("a free track"))

        state.clock.env.process(self._report_if_outside(train))
        while isinstance(chosen := (yield from state.jobs.get(operation, choose, train.rank)), list):
            yield from self._re_sorting.sort_again(train, chosen)
        place, ends = chosen
        log.track = state.ledger[operation].track = place.berth.track
        log.locomotive, log.crew = mover.name, Message("Crew {}", train.number)
        mover.name, mover.with_train, mover.coming = train.number, True, train.wagons
        mover.head_start_s = train.head_start_s
        with state.ledger.doing(Message("Run in to track {}", place.name), operation) as step:
            way = yield from mover.set_off(
                step, lambda: best(state.ways.arrival(line, place.berth, e) for e in ends)
            )
            log.entered_s = state.world.time_s  # stands if the run ends on the way
            yield from mover.enter(way, centred_m(mover, way))
        log.entered_s, log.arrived_s = mover.entered_s, state.world.time_s
        facts = train.number, line.name, place.name, len(train.wagons)
        text = Message("Train {} has arrived from {} on track {}, with {:wagon|wagons}.", *facts)
        state.report(EventKind.ARRIVED, text, train.wagons[0], operation)
        self._cargo_work.scales.inspect(train.wagons, train.number)

    def board(self, train: Train, operation: int) -> Task[None]:
        assert train.inbound is not None
        return self._cargo_work.platforms.board(train.inbound, train.wagons, operation)

    def secure(self, train: Train, operation: int) -> Task[None]:
        skates = skates_named(secure(self._state, train.wagons))
        self._state.ledger.rigid(Message("Lay {}", skates), operation)
        text = Message("Train {} is secured with {}.", train.number, skates)
        self._state.report(EventKind.SHUNTED, text, train.wagons[0], operation)
        yield from ()

    def unsecure(self, train: Train, operation: int) -> Task[None]:
        skates = skates_named(unsecure(self._state, train.wagons))
        self._state.ledger.rigid(Message("Take away {}", skates), operation)
        yield from ()

    def release_locomotive(self, train: Train, operation: int) -> Task[None]:
        state, mover, train.locomotive = self._state, train.locomotive, None
        assert mover is not None
        mover.name, mover.with_train, mover.coming = state.world.stock[mover.engine[0]].number, False, []
        state.ledger[operation].executor, mover.head_start_s = mover.name, 0.0
        self._depot.roster.rest(train.log.crew, train.log.line)
        train.log.locomotive = train.log.crew = ""
        yield from leave(mover, operation, secured=True)
        yield from self._depot.send_away(mover, train.log.line, operation)

    def couple_locomotive(self, train: Train, operation: int) -> Task[None]:
        with self._state.ways.planner.undisturbed():
            end = self._state.ways.leaving_end(train.track.berth, self._eligibility.lines[train.log.to_line])
        assert end is not None
        log = train.log
        train.locomotive, log.crew = yield from self._depot.bring(train.track, end, log.to_line, operation)
        log.locomotive = train.locomotive.name

    def depart(self, train: Train, operation: int) -> Task[None]:
        state, mover, place, log = self._state, train.locomotive, train.track, train.log
        assert mover is not None
        line = self._eligibility.lines[log.to_line]
        end = next(end for end in place.berth.ends if place.in_order(end)[0] in mover.engine)
        yield from state.wait_for_time(Message("its time to leave"), operation, train.leave_s)
        yield from state.jobs.get(operation, train.hold)
        train.on_last_move = True
        mover.name, mover.with_train, mover.head_start_s = train.number, True, train.head_start_s

        def vacate() -> None:
            place.train = ""
            if place.berth.bowl_index is not None:
                self._bowl.emptied(place)
            state.jobs.notify()

        with state.ledger.doing(Message("Run out to {}", line.name), operation) as step:
            yield from mover.set_off(step, lambda: state.ways.departure(place.berth, end, line), None, vacate)
            log.departed_s = state.world.time_s
            facts = train.number, place.name, line.name, len(train.wagons)
            text = Message("Train {} leaves track {} for {}, with {:wagon|wagons}.", *facts)
            state.report(EventKind.DEPARTED, text, train.wagons[0], operation)
            yield from mover.run_out()
        log.left_s = state.world.time_s

    def _tracks(self, train: Train) -> list[BerthState]:
        """Return a train's own tracks or, if none will come free by itself, all that could take it."""
        state, eligibility, inbound = self._state, self._eligibility, train.inbound
        own = [state.places[berth] for berth in train.tracks]
        if not (inbound and train.may_divert and all(place.closed or place.holds_strays for place in own)):
            return own
        with state.ways.planner.undisturbed():
            return [
                state.places[b] for b in eligibility.usual_tracks(inbound) if eligibility.ends_for(inbound, b)
            ]

    def _may_take(self, train: Train, place: BerthState) -> bool:
        """Keep a departure track for each line, since trains to be broken up may wait for it to be used."""

        def is_outlet(other: BerthState) -> bool:
            there = self._trains.get(other.train)
            passing = there.log.category is not Category.BREAK_UP if there else not other.vehicles
            return other is not place and passing and not other.closed

        return train.log.category is not Category.BREAK_UP or all(
            place not in outlets or len(outlets) == 1 or any(map(is_outlet, outlets))
            for outlets in self._outlets
        )

    def _report_if_outside(self, train: Train) -> Task[None]:
        yield self._state.clock.sleep(_REPORTED_AFTER_S)
        if train.log.entered_s is None:
            text = Message("Train {} waits outside, on the line from {}.", train.number, train.log.line)
            self._state.journal.add(EventKind.WAITS_OUTSIDE, text, train=train.number)
