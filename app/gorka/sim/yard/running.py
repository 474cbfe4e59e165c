"""What a train does under its own locomotive: come in, give it up or take one, and leave."""

from gorka.model.messages import Message
from gorka.model.scenario import Category
from gorka.model.track.spec import Role
from gorka.recording.recording import EventKind
from gorka.recording.shift import Cause
from gorka.sim.cargo.scales import Scales
from gorka.sim.movement.places import BerthState, none_free
from gorka.sim.movement.securing import in_words, secure, unsecure
from gorka.sim.movement.ways import best
from gorka.sim.waiting import Obstacle, Task
from gorka.sim.works import Works
from gorka.sim.yard.bowl import Bowl
from gorka.sim.yard.eligibility import TrackEligibility
from gorka.sim.yard.locomotives import Depot
from gorka.sim.yard.shunting import centred_m, leave
from gorka.sim.yard.tidying import Tidying
from gorka.sim.yard.train import Train

_TOLD_AFTER_S = 120.0  # of waiting outside


class Running:
    def __init__(
        self,
        works: Works,
        fitting: TrackEligibility,
        bowl: Bowl,
        depot: Depot,
        trains: dict[str, Train],
        tidying: Tidying,
        scales: Scales,
    ) -> None:
        self._works, self._fitting, self._depot, self._trains = works, fitting, depot, trains
        self._bowl, self._tidying, self._scales = bowl, tidying, scales
        lines = {fitting.lines[each.line] for each in works.scenario.formation if each.line}
        departure = works.places.with_role(Role.DEPARTURE)
        self._outlets = [
            [p for p in departure if works.ways.leaving_end(p.berth, line) is not None] for line in lines
        ]

    def receive(self, train: Train, operation: int) -> Task[None]:
        works, mover, inbound, log = self._works, train.locomotive, train.inbound, train.log
        assert mover is not None
        assert inbound is not None
        line = self._fitting.lines[inbound.line]

        def choose() -> tuple[BerthState, list[int]] | list[int] | Obstacle:
            places = self._tracks(train)
            free = [place for place in places if place.is_free and self._may_take(train, place)]
            for place in () if train.held else free:
                if ends := self._fitting.ends_for(inbound, place.berth):
                    place.train, train.place = train.number, place
                    return place, ends
            if train.held or free:
                return train.hold() or Obstacle(
                    Cause.DISTURBANCE, Message("a track where all its work can be done")
                )
            return self._tidying.strays(places) or none_free(places, Message("a free track"))

        works.clock.env.process(self._tell_if_outside(train))
        while isinstance(chosen := (yield from works.jobs.get(operation, choose, train.rank)), list):
            yield from self._tidying.sort_again(train, chosen)
        place, ends = chosen
        log.track = works.ledger[operation].track = place.berth.track
        log.locomotive, log.crew = mover.name, Message("Crew {}", train.number)
        mover.name, mover.with_train, mover.coming = train.number, True, train.wagons
        mover.head_start_s = train.head_start_s
        with works.ledger.doing(Message("Run in to track {}", place.name), operation) as step:
            way = yield from mover.set_off(
                step, lambda: best(works.ways.arrival(line, place.berth, e) for e in ends)
            )
            log.entered_s = works.world.time_s  # stands if the run ends on the way
            yield from mover.enter(way, centred_m(mover, way))
        log.entered_s, log.arrived_s = mover.entered_s, works.world.time_s
        text = Message("Train {} has arrived from {} on track {}", train.number, line.name, place.name)
        self._tell(EventKind.ARRIVED, train, Message("{}, with {:wagon|wagons}.", text, len(train.wagons)))
        self._scales.inspect(train.wagons, train.number)

    def secure(self, train: Train, operation: int) -> Task[None]:
        skates = in_words(secure(self._works, train.wagons))
        self._works.ledger.rigid(Message("Lay {}", skates), operation)
        self._tell(EventKind.SHUNTED, train, Message("Train {} is secured with {}.", train.number, skates))
        yield from ()

    def unsecure(self, train: Train, operation: int) -> Task[None]:
        self._works.ledger.rigid(
            Message("Take away {}", in_words(unsecure(self._works, train.wagons))), operation
        )
        yield from ()

    def release_locomotive(self, train: Train, operation: int) -> Task[None]:
        works, mover, train.locomotive = self._works, train.locomotive, None
        assert mover is not None
        mover.name, mover.with_train, mover.coming = works.world.stock[mover.engine[0]].number, False, []
        works.ledger[operation].executor, mover.head_start_s = mover.name, 0.0
        self._depot.rota.rest(train.log.crew, train.log.line)
        train.log.locomotive = train.log.crew = ""
        yield from leave(mover, operation, secured=True)
        yield from self._depot.send_away(mover, train.log.line, operation)

    def couple_locomotive(self, train: Train, operation: int) -> Task[None]:
        assert train.place is not None
        with self._works.ways.planner.undisturbed():
            end = self._works.ways.leaving_end(train.place.berth, self._fitting.lines[train.log.to_line])
        assert end is not None
        log = train.log
        train.locomotive, log.crew = yield from self._depot.bring(train.place, end, log.to_line, operation)
        log.locomotive = train.locomotive.name

    def depart(self, train: Train, operation: int) -> Task[None]:
        works, mover, place, log = self._works, train.locomotive, train.place, train.log
        assert mover is not None
        assert place is not None
        line = self._fitting.lines[log.to_line]
        end = next(end for end in place.berth.ends if place.in_order(end)[0] in mover.engine)
        yield from works.wait_for_time(Message("its time to leave"), operation, train.leave_s)
        yield from works.jobs.get(operation, train.hold)
        train.on_last_move = True
        mover.name, mover.with_train, mover.head_start_s = train.number, True, train.head_start_s

        def vacate() -> None:
            place.train = ""
            if place.berth.lane is not None:
                self._bowl.emptied(place)
            works.jobs.notify()

        with works.ledger.doing(Message("Run out to {}", line.name), operation) as step:
            yield from mover.set_off(step, lambda: works.ways.departure(place.berth, end, line), None, vacate)
            log.departed_s = works.world.time_s
            text = Message("Train {} leaves track {} for {}", train.number, place.name, line.name)
            self._tell(
                EventKind.DEPARTED, train, Message("{}, with {:wagon|wagons}.", text, len(train.wagons))
            )
            yield from mover.run_out()
        log.left_s = works.world.time_s

    def _tracks(self, train: Train) -> list[BerthState]:
        """Return a train's own tracks or, if none will come free by itself, all that could take it."""
        works, fitting, inbound = self._works, self._fitting, train.inbound
        own = [works.places[berth] for berth in train.tracks]
        if not (inbound and train.may_divert and all(place.closed or place.holds_strays for place in own)):
            return own
        with works.ways.planner.undisturbed():
            return [works.places[b] for b in fitting.usual_tracks(inbound) if fitting.ends_for(inbound, b)]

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

    def _tell_if_outside(self, train: Train) -> Task[None]:
        yield self._works.clock.sleep(_TOLD_AFTER_S)
        if train.log.entered_s is None:
            text = Message("Train {} waits outside, on the line from {}.", train.number, train.log.line)
            self._works.journal.add(EventKind.WAITS_OUTSIDE, text, train=train.number)

    def _tell(self, kind: EventKind, train: Train, text: str) -> None:
        self._works.journal.add(kind, text, vehicle=train.wagons[0], train=train.number)
