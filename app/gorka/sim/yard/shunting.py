"""The steps that shunting operations are made of, and the shunters that do them."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import accumulate

import simpy

from gorka.model.messages import Message
from gorka.model.scenario import Duty
from gorka.recording.shift import ActivityKind, Booking, Cause
from gorka.sim.movement.layout import Berth
from gorka.sim.movement.mover import Mover
from gorka.sim.movement.places import BerthState
from gorka.sim.movement.planner import BerthEnd, Goal, Way
from gorka.sim.movement.securing import secure, skates_named
from gorka.sim.movement.ways import best, entries
from gorka.sim.queues import Obstacle, Task

# Made once, since a day has thousands of these steps.
_A_SHUNTER, _COUPLE, _UNCOUPLE = Message("a shunter"), Message("Couple"), Message("Uncouple")
_JOIN_HOSES, _PREPARE = Message("Join the brake hoses"), Message("Prepare to uncouple")


def way_off(mover: Mover, goals: Sequence[Goal]) -> Way | None:
    """Return the best way for a consist off its berth, by an end that nothing else stands in the way of."""
    place, ways = mover.place, mover.state.ways
    assert place is not None
    found = []
    for end in place.berth.ends:
        outermost = place.groups(end)[0]
        if mover.engine[0] in outermost.vehicles:
            pushing = outermost.vehicles[0] not in mover.engine
            found.append(ways.off(place.berth, end, pushing, mover.length_m, goals))
    return best(found)


def centred_m(mover: Mover, way: Way) -> float:
    """Return where the head stops so that the wagons, or else the engine, stand in the middle of a berth."""
    wagons_m = mover.state.places.length_m(mover.wagons())
    ahead_m = mover.length_m - wagons_m if wagons_m and not way.pushing else 0.0
    return sum(way.entry.berth.clear_m(way.entry.end)) / 2 + (wagons_m or mover.length_m) / 2 + ahead_m


def set_down_m(mover: Mover, way: Way) -> float:
    """Return where the head stops on an empty berth: at its front, its middle or its dead end."""
    berth, end, wagons_m = way.entry.berth, way.entry.end, mover.state.places.length_m(mover.wagons())
    if (head_m := berth.at_front_m(end, wagons_m)) is not None:
        return head_m + (0.0 if way.pushing else mover.length_m - wagons_m)
    is_open = mover.state.world.station.graph.onward[mover.course.darts[-1]]
    return centred_m(mover, way) if is_open else berth.clear_m(end)[1]


def fetch(
    mover: Mover,
    operation: int,
    place: BerthState,
    end: int,
    count: int | None = None,
    find: Callable[[list[Goal]], Way | None] | None = None,
    on_leaving: Callable[[], None] | None = None,
) -> Task[None]:
    """Run light to a berth, and couple to so many wagons from one end, closing the gaps between them."""
    state, ledger, delays = mover.state, mover.state.ledger, mover.state.scenario.delays
    find_way = partial(find or partial(way_off, mover), [(BerthEnd(place.berth, end), None)])
    name, track = Message("Run light to track {}", place.name), place.berth.track
    with ledger.doing(name, operation, track=track) as step:
        way = yield from mover.set_off(step, find_way, None, on_leaving)
        sizes = list(accumulate(len(group.vehicles) for group in place.groups(end)))
        count = count or sizes[-1]
        skates = yield from mover.enter(way, at_least=1 + sum(size < count for size in sizes))
    with ledger.doing(_COUPLE, operation, track=track) as step:
        ledger.rigid(_COUPLE, step)
        yield from state.delay(_JOIN_HOSES, step, delays.coupling_s)
        name = Message("Take away {}", skates_named(skates))
        yield from state.delay(name, step, skates * delays.skate_s, kind=ActivityKind.LIFTING_SKATES)
    if len(wagons := mover.wagons()) > count:
        yield from leave(mover, operation, len(wagons) - count)


def leave(mover: Mover, operation: int, count: int | None = None, secured: bool = False) -> Task[None]:
    """Secure and uncouple so many wagons at the far end of a consist, or all."""
    state, consist, delays = mover.state, mover.consist(), mover.state.scenario.delays
    left = consist[-(count or len(consist) - len(mover.engine)) :]
    order = state.world.coupled(left[0])
    at = order.index(left[0])
    neighbour = next(order[i] for i in (at - 1, at + 1) if 0 <= i < len(order) and order[i] not in left)
    with state.ledger.doing(Message("Leave {}", state.named(left)), operation, vehicles=tuple(left)) as step:
        if not secured:
            name = Message("Lay {}", skates_named(skates := secure(state, left)))
            yield from state.delay(name, step, skates * delays.skate_s, kind=ActivityKind.LAYING_SKATES)
        yield from state.delay(_PREPARE, step, delays.uncoupling_s)
        state.world.connect_brakes(left, False)
        state.world.split(left[0], neighbour)
        state.ledger.rigid(_UNCOUPLE, step)


def take_to(
    mover: Mover,
    operation: int,
    place: BerthState,
    goals: Sequence[Goal],
    head_m: Callable[[Way], float] | None = None,
    join: bool = False,
    on_leaving: Callable[[], None] | None = None,
) -> Task[None]:
    """Take the consist onto a berth: to `head_m` or its middle, or to join the wagons that are there."""
    state, wagons = mover.state, mover.wagons()
    name = Message("Take {} to track {}", state.named(wagons), place.name)
    with state.ledger.doing(name, operation, vehicles=tuple(wagons), track=place.berth.track) as step:
        way = yield from mover.set_off(step, lambda: way_off(mover, goals), on_leaving=on_leaving)
        goal_m = head_m(way) if head_m else 0.0 if place.vehicles else centred_m(mover, way)
        yield from mover.enter(way, goal_m, int(join and bool(place.vehicles)))


def see_off(mover: Mover, operation: int, left: simpy.Event) -> Task[None]:
    """Wait until an engine has left the operation's track. Its wait for a route is the operation's too."""
    with mover.state.ledger.doing(Message("The engine leaves the track"), operation, physical=True) as step:
        mover.holds_up = (step,)
        yield left


@dataclass(eq=False)
class Shunter:
    name: str
    duty: Duty
    home: Berth
    mover: Mover
    job: str = ""  # whom it works for
    failed: bool = False
    booking: Booking | None = None

    def engage(self, operation: int, *places: BerthState) -> None:
        """Take the engine for an operation, with the berths that it alone will move on."""
        ledger = self.mover.state.ledger
        self.mover.state.places.claim(places, self.name)
        if self.booking:
            ledger.end(self.booking)
        self.job, ledger[operation].executor = ledger[operation].train or self.name, self.name
        self.booking = ledger.book(self.name, operation)

    def go_home(
        self,
        on_leaving: Callable[[], None],
        find: Callable[[], Way | None] | None = None,
        holds_up: int | None = None,
    ) -> Task[None]:
        """Send the engine to its own track, and wait only until it has left where it stands."""
        state = self.mover.state
        left = state.clock.env.event()

        def leaving() -> None:
            on_leaving()
            left.succeed()

        state.clock.start(self._return(leaving, find or (lambda: way_off(self.mover, entries(self.home)))))
        if holds_up is None:
            yield left
        else:
            yield from see_off(self.mover, holds_up, left)

    def _return(self, on_leaving: Callable[[], None], find: Callable[[], Way | None]) -> Task[None]:
        state, mover = self.mover.state, self.mover
        name = Message("Return to its track")
        with state.operation(name, "return", self.home.track, mover.engine, executor=self.name) as operation:
            if self.booking:
                state.ledger.end(self.booking)
            booking = state.ledger.book(self.name, operation)
            with state.ledger.doing(Message("Run light to track {}", self.home.name), operation) as step:
                way = yield from mover.set_off(step, find, on_leaving=on_leaving)
                yield from mover.enter(way, centred_m(mover, way))
            state.ledger.end(booking)
        self.job, self.booking = "", None
        state.jobs.notify()


def idle(shunters: Iterable[Shunter]) -> list[Shunter]:
    return [shunter for shunter in shunters if not shunter.job and not shunter.failed]


def no_engine(shunters: Sequence[Shunter]) -> Obstacle:
    """Return why none of some shunters can do a job."""
    if busy := [shunter for shunter in shunters if shunter.job]:
        return Obstacle(Cause.ENGINE, _A_SHUNTER, busy[0].name)
    if failed := [shunter for shunter in shunters if shunter.failed]:
        return Obstacle(Cause.DISTURBANCE, _A_SHUNTER, failed[0].name)
    return Obstacle(Cause.DISTURBANCE, Message("a way that a shunter can take"))


def with_duty(shunters: Iterable[Shunter], duty: Duty) -> list[Shunter]:
    return [shunter for shunter in shunters if shunter.duty in (duty, Duty.ANY)]
