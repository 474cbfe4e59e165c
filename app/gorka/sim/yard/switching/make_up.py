"""From the bowl onward: making up, and the runs to the departure yard and to the fronts."""

from functools import partial

from gorka.model.messages import Message
from gorka.model.scenario import Duty
from gorka.recording.recording import EventKind
from gorka.sim.movement.places import BerthState, none_free
from gorka.sim.queues import Obstacle, Task
from gorka.sim.yard.shunting import Shunter, fetch, idle, leave, no_engine, set_down_m, take_to, with_duty
from gorka.sim.yard.state import YardState
from gorka.sim.yard.switching.re_sorting import ReSorting
from gorka.sim.yard.train import Train


class MakeUpWork:
    def __init__(self, yard: YardState, re_sorting: ReSorting) -> None:
        self._state, self._eligibility, self._bowl = yard.shift, yard.eligibility, yard.bowl
        self._shunters, self._roster = with_duty(yard.shunters, Duty.MAKE_UP), yard.depot.roster
        self._re_sorting = re_sorting

    def make_up(self, train: Train, operation: int) -> Task[None]:
        state, bowl, place, formation = self._state, self._bowl, train.track, train.formation
        assert formation is not None
        targets = list(self._eligibility.targets_m(place.berth, formation.line, formation.front))
        targets = [berth for berth in targets if berth in train.tracks] or targets

        is_new = bool(formation.line and formation.destinations)  # the core of a transit train has its own

        def choose() -> tuple[Shunter, BerthState] | list[int] | Obstacle:
            if train.held or place.worker:
                return train.hold() or place.obstacle()
            if is_new and (lacking := self._roster.lacks(formation.line)):
                return lacking
            if strangers := bowl.surplus(place):
                return strangers
            length_m = state.places.length_m(place.vehicles)
            wanted = [state.places[berth] for berth in targets]
            if not (free := [target for target in wanted if target.is_free or target is place]):
                return self._re_sorting.strays(wanted) or none_free(wanted, Message("a departure track"))
            options = [
                (len(target.berth.roles), cost_m, order, shunter, target)
                for order, (shunter, target) in enumerate((s, t) for s in idle(self._shunters) for t in free)
                if (cost_m := self._cost_m(place, length_m, shunter, target)) is not None
            ]
            if not options:
                return no_engine(self._shunters)
            *_, shunter, target = min(options)
            if is_new:
                self._roster.promise(formation.line)
            shunter.engage(operation, place, target)
            target.train = train.number
            return shunter, target

        if bowl.to_join(place)[1]:
            yield from self._re_sorting.join(train, place)
        while isinstance(chosen := (yield from state.jobs.get(operation, choose, train.rank)), list):
            yield from self._re_sorting.sort_again(train, chosen)
        train.shunter, train.target = chosen
        train.wagons = place.in_order(1)
        train.log.wagons = state.ledger[operation].vehicles = tuple(train.wagons)
        yield from fetch(train.shunter.mover, operation, place, 1)
        train.log.made_up_s = state.world.time_s
        facts = train.number, formation.name, place.name, state.named(train.wagons)
        text = Message("Train {} for {} is made up on track {}: {}.", *facts)
        state.report(EventKind.MADE_UP, text, train.wagons[0], operation)

    def transfer(self, train: Train, operation: int) -> Task[None]:
        """Take a train from the bowl to its departure track or its front, unless it leaves from the bowl."""
        state, shunter, place, target = self._state, train.shunter, train.track, train.target
        assert shunter is not None
        assert target is not None
        mover = shunter.mover
        shunter.engage(operation)

        if target is not place:
            with state.ways.planner.undisturbed():
                goals = state.ways.deliveries(target.berth, shunter.home)
            emptied = partial(self._bowl.emptied, place)
            yield from take_to(
                mover, operation, target, goals, partial(set_down_m, mover), on_leaving=emptied
            )
        train.place, train.log.track = target, target.berth.track
        yield from leave(mover, operation)
        yield from shunter.go_home(lambda: state.places.release([target]), holds_up=operation)

    def set_out(self, train: Train, operation: int) -> Task[None]:
        yield from self.transfer(train, operation)
        text = Message("{!c} set out at front {}.", self._state.named(train.wagons), train.track.name)
        self._state.report(EventKind.SHUNTED, text, train.wagons[0], operation)

    def collect(self, train: Train, operation: int) -> Task[None]:
        """Take handled wagons back to the bowl, for the formation that carries them on."""
        assert train.formation is not None
        self._bowl.sent_on |= dict.fromkeys(train.wagons, self._bowl.formations[train.formation.onward])
        yield from self._re_sorting.to_bowl(train, train.track, train.wagons, operation)

    def _cost_m(
        self, place: BerthState, length_m: float, shunter: Shunter, target: BerthState
    ) -> float | None:
        ways = self._state.ways
        if not (fetching := ways.light(place.berth, 1, shunter.home)) or target is place:
            return fetching.cost_m if fetching else None
        haul = ways.haul(place.berth, length_m, shunter.home, ways.deliveries(target.berth, shunter.home))
        return haul.way.cost_m + fetching.cost_m if haul else None
