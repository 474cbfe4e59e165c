"""Shunting that no process lists: wagons that are in the wrong place are taken to the right bowl track."""

from collections.abc import Callable, Sequence
from itertools import groupby

from gorka.model.messages import Message
from gorka.model.scenario import Duty
from gorka.recording.shift import Cause
from gorka.sim.movement.places import BerthState
from gorka.sim.queues import Obstacle, Task
from gorka.sim.yard.shunting import with_duty
from gorka.sim.yard.state import YardState
from gorka.sim.yard.switching.wagon_moves import WagonMove, WagonMoves
from gorka.sim.yard.train import Train


class ReSorting:
    def __init__(self, yard: YardState) -> None:
        self._state, self._bowl = yard.shift, yard.bowl
        self._shunters = with_duty(yard.shunters, Duty.MAKE_UP)
        self._moves = WagonMoves(yard.shift, yard.bowl)
        self._clearing: set[BerthState] = set()

    def strays(self, places: Sequence[BerthState]) -> list[int]:
        """Return wagons to sort again, if those left on a train's tracks shut it out of them all."""
        if any(place.train or place.worker or place in self._clearing for place in places):
            return []
        for place in places:
            for end in place.berth.ends if place.holds_strays else ():
                formation, wagons = next(groupby(place.in_order(end), self._bowl.formation_of))
                if formation:
                    self._clearing.add(place)
                    return list(wagons)
        return []

    def sort_again(self, train: Train, wagons: list[int]) -> Task[None]:
        state, bowl, place = self._state, self._bowl, self._state.places.of(wagons[0])
        assert place is not None
        formation = bowl.formation_of(wagons[0])
        if formation and formation.front == place.name:  # they have been where they were bound
            bowl.sent_on |= dict.fromkeys(wagons, bowl.formations[formation.onward])
        name = Message("Sort {} again", state.named(wagons))
        with state.operation(name, "pick_out", place.berth.track, wagons, train=train.number) as operation:
            yield from self.to_bowl(train, place, wagons, operation)
        self._clearing.discard(place)
        state.jobs.notify()

    def to_bowl(
        self, train: Train, source: BerthState, wagons: list[int], operation: int, stays: bool = False
    ) -> Task[None]:
        """Take some wagons of one formation to a track that gathers it. The rest of their train may stay."""

        def choose() -> WagonMove | Obstacle | None:
            if not source.worker and not source.vehicles.issuperset(wagons):
                return None  # the dispatcher has had them moved meanwhile
            if train.held or not (targets := self._bowl.track_for(wagons, source)):
                return train.hold() or self._bowl.make_room()
            return self._claim(wagons, source, targets[:4], operation)

        if move := (yield from self._state.jobs.get(operation, choose, train.rank)):
            if source.train == train.number and not stays:
                train.on_last_move, source.train = True, ""
            yield from self._moves.carry_out(move, operation)

    def join(self, train: Train, place: BerthState) -> Task[None]:
        """Bring a train its formation's wagons from another bowl track, if that can be done."""
        state = self._state

        def choose() -> WagonMove | Obstacle | None:
            if train.held or place.worker:
                return train.hold() or place.obstacle()
            source, wagons = self._bowl.to_join(place)
            if not wagons or not self._moves.has_room(wagons, place):
                return None
            move = self._claim(wagons, source, [place], operation)
            return move if isinstance(move, WagonMove) or move.cause is Cause.ENGINE else None

        name, wagons = Message("Join its wagons on track {}", place.name), self._bowl.to_join(place)[1]
        with state.operation(name, "pick_out", place.berth.track, wagons, train=train.number) as operation:
            if move := (yield from state.jobs.get(operation, choose, train.rank)):
                yield from self._moves.carry_out(move, operation)

    def bring(
        self,
        train: Train,
        place: BerthState,
        group: Callable[[], tuple[BerthState, list[int]]],
        operation: int,
    ) -> Task[list[int]]:
        """Couple to a train the wagons that `group` names when an engine is free, and return them."""

        def choose() -> WagonMove | Obstacle | None:
            if train.held or place.worker:
                return train.hold() or place.obstacle()
            source, wagons = group()
            if not wagons:
                return None
            move = self._claim(wagons, source, [place], operation)
            is_hopeless = isinstance(move, Obstacle) and move.cause is not Cause.ENGINE and not source.worker
            return None if is_hopeless else move

        if not (move := (yield from self._state.jobs.get(operation, choose, train.rank))):
            return []
        yield from self._moves.carry_out(move, operation, joins=place.berth.bowl_index is None)
        return list(move.wagons)

    def _claim(
        self, wagons: list[int], source: BerthState, targets: list[BerthState], operation: int
    ) -> WagonMove | Obstacle:
        moves = self._moves
        return moves.claim(
            wagons, source, targets, self._shunters, lambda target: [target, *moves.spares()], operation
        )
