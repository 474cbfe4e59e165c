"""Takes adjacent wagons to another berth, drawing out and putting back those in the way."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial

from gorka.model.messages import Message
from gorka.model.track.spec import Role
from gorka.recording.recording import EventKind
from gorka.recording.shift import Cause
from gorka.sim.movement.mover import INSIDE_M
from gorka.sim.movement.places import BerthState
from gorka.sim.movement.planner import BerthEnd, Way
from gorka.sim.movement.state import ShiftState
from gorka.sim.movement.ways import entries
from gorka.sim.queues import Obstacle, Task
from gorka.sim.yard.bowl import Bowl
from gorka.sim.yard.shunting import Shunter, fetch, idle, leave, no_engine, set_down_m, take_to

_SPARE_ROLES = (Role.HOLDING, Role.BOWL, Role.RECEIVING, Role.DEPARTURE, Role.TRANSIT)


@dataclass(frozen=True)
class WagonMove:
    wagons: tuple[int, ...]
    source: BerthState
    target: BerthState
    shunter: Shunter
    end: int  # of the source, that the engine comes to
    drawn: int  # wagons, with those in the way
    aside: BerthState | None = None  # where the wanted ones are left while the others are put back
    aside_entry: BerthEnd | None = None
    aside_end: int = 0  # that the engine comes back to

    @property
    def places(self) -> list[BerthState]:
        return list(dict.fromkeys(filter(None, (self.source, self.target, self.aside))))


class WagonMoves:
    def __init__(self, state: ShiftState, bowl: Bowl) -> None:
        self._state, self._ways, self._bowl = state, state.ways, bowl

    def has_room(self, wagons: Sequence[int], target: BerthState, metres: float | None = None) -> bool:
        places = self._state.places
        wagons_m = places.length_m([*wagons, *target.vehicles])
        most_m = target.berth.useful_m - self._ways.room_m - 2 * INSIDE_M
        if metres is None:
            return wagons_m <= most_m
        own_m = places.length_m(wagons)
        return wagons_m - own_m + metres <= target.berth.useful_m - INSIDE_M and wagons_m <= most_m

    def spares(self, free_only: bool = True) -> list[BerthState]:
        return [
            place for place in self._state.places.with_role(*_SPARE_ROLES) if place.is_free or not free_only
        ]

    def plan(
        self,
        wagons: Sequence[int],
        source: BerthState,
        target: BerthState,
        shunter: Shunter,
        spares: Sequence[BerthState],
    ) -> WagonMove | None:
        """Return how an engine can do it, drawing as few wagons as may be."""
        ways, places, home, berth = self._ways, self._state.places, shunter.home, source.berth
        deliveries = ways.deliveries(target.berth, home, bool(target.vehicles))
        wanted_m, engine_m = places.length_m(wagons), places.length_m(shunter.mover.engine)
        move = partial(WagonMove, tuple(wagons), source, target, shunter)
        if len(wagons) == len(source.vehicles):
            if not (haul := ways.haul(berth, wanted_m, home, deliveries, engine_m)):
                return None
            return move(haul.engine_end, len(wagons))
        orders = {end: source.in_order(end) for end in berth.ends if ways.light(berth, end, home)}
        strings = {end: order[: max(map(order.index, wagons)) + 1] for end, order in orders.items()}
        for end, string in sorted(strings.items(), key=lambda item: len(item[1])):
            length_m = places.length_m(string) + engine_m
            if len(string) == len(wagons):
                if ways.off(berth, end, False, length_m, deliveries):
                    return move(end, len(string))
                continue
            for aside in spares:
                fits = aside is not source and not aside.vehicles and self.has_room(string, aside)
                way = ways.off(berth, end, False, length_m, entries(aside.berth, True)) if fits else None
                if not way:
                    continue
                haul = ways.haul(aside.berth, wanted_m, home, deliveries, engine_m)
                back = [(BerthEnd(aside.berth, haul.engine_end), None)] if haul else []
                if aside is target or (haul and ways.off(berth, end, False, ways.engine_m, back)):
                    return move(end, len(string), aside, way.entry, haul.engine_end if haul else 0)
        return None

    def claim(
        self,
        wagons: Sequence[int],
        source: BerthState,
        targets: Sequence[BerthState],
        shunters: Sequence[Shunter],
        spares: Callable[[BerthState], Sequence[BerthState]],
        operation: int,
    ) -> WagonMove | Obstacle:
        """Take an engine and all the tracks for the first target that can be served, or nothing."""
        if source.worker:
            return source.obstacle()
        for target in targets:
            for shunter in idle(shunters):
                if move := self.plan(wagons, source, target, shunter, spares(target)):
                    shunter.engage(operation, *move.places)
                    return move
        if len(idle(shunters)) < len(shunters):
            return no_engine(shunters)
        return Obstacle(Cause.NO_TRACK, Message("a spare track that it can reach"))

    def carry_out(
        self, move: WagonMove, operation: int, metres: float | None = None, joins: bool = False
    ) -> Task[None]:
        """If it `joins` the wagons on the target, they are all pushed on to its middle."""
        state, mover, target = self._state, move.shunter.mover, move.target

        def head_m(way: Way) -> float:
            near_m, far_m = target.berth.clear_m(way.entry.end)
            if joins:
                return (near_m + far_m + state.places.length_m([*move.wagons, *target.vehicles])) / 2
            if metres is not None:
                return near_m + metres + (0 if way.pushing else state.places.length_m(mover.engine))
            if target.vehicles or target.berth.bowl_index is not None:
                return 0.0
            return set_down_m(mover, way)

        with state.ways.planner.undisturbed():
            deliveries = state.ways.deliveries(target.berth, move.shunter.home, bool(target.vehicles))
        yield from fetch(mover, operation, move.source, move.end, move.drawn)
        if move.aside and move.aside_entry:
            is_target = move.aside is target
            yield from take_to(
                mover, operation, move.aside, [(move.aside_entry, True)], head_m if is_target else None
            )
            yield from leave(mover, operation, len(move.wagons))
            others, back = len(mover.wagons()), BerthEnd(move.source.berth, move.end)
            yield from take_to(mover, operation, move.source, [(back, True)], join=True)
            yield from leave(mover, operation, max(others, len(mover.wagons())))
            if not is_target:
                yield from fetch(mover, operation, move.aside, move.aside_end)
        if move.aside is not target:
            yield from take_to(mover, operation, target, deliveries, head_m, joins)
            yield from leave(mover, operation)
        text = Message(
            "{!c} moved from track {} to {}.", state.named(move.wagons), move.source.name, target.name
        )
        state.report(EventKind.SHUNTED, text, move.wagons[0], operation)
        standing = [mover.place] if mover.place else []
        self._bowl.give_back([place for place in move.places if place not in standing])
        yield from move.shunter.go_home(lambda: self._bowl.give_back(standing))

    def run_round(self, place: BerthState, shunter: Shunter, end: int, operation: int) -> Task[None]:
        mover = shunter.mover
        for side in (end, 1 - end):
            yield from fetch(mover, operation, place, side)
            yield from leave(mover, operation)
        yield from shunter.go_home(lambda: self._bowl.give_back([place]))

    def run_round_end(self, place: BerthState, shunter: Shunter) -> int | None:
        ways, berth = self._ways, place.berth
        reachable = len(berth.ends) == 2 and all(ways.light(berth, end, shunter.home) for end in berth.ends)
        for end in (0, 1) if reachable else ():
            if ways.off(berth, end, False, ways.engine_m, [(BerthEnd(berth, 1 - end), None)]):
                return end
        return None
