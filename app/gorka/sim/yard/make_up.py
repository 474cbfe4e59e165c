"""From the bowl onward: making up, and the runs to the departure yard and to the fronts."""

from collections.abc import Sequence
from functools import partial

from gorka.model.messages import Message, capital
from gorka.model.scenario import Duty
from gorka.recording.recording import EventKind
from gorka.sim.movement.places import BerthState, none_free
from gorka.sim.waiting import Obstacle, Task
from gorka.sim.works import Works
from gorka.sim.yard.bowl import Bowl
from gorka.sim.yard.eligibility import TrackEligibility
from gorka.sim.yard.rota import Rota
from gorka.sim.yard.shunting import Shunter, fetch, idle, leave, no_engine, set_down_m, take_to, with_duty
from gorka.sim.yard.tidying import Tidying
from gorka.sim.yard.train import Train


class MakeUpWork:
    def __init__(
        self,
        works: Works,
        fitting: TrackEligibility,
        bowl: Bowl,
        shunters: Sequence[Shunter],
        tidying: Tidying,
        rota: Rota,
    ) -> None:
        self._rota = rota
        self._works, self._fitting, self._bowl = works, fitting, bowl
        self._shunters, self._tidying = with_duty(shunters, Duty.MAKE_UP), tidying

    def make_up(self, train: Train, operation: int) -> Task[None]:
        works, bowl, place, formation = self._works, self._bowl, train.place, train.formation
        assert place is not None
        assert formation is not None
        targets = list(self._fitting.targets_m(place.berth, formation.line, formation.front))
        targets = [berth for berth in targets if berth in train.tracks] or targets

        is_new = bool(formation.line and formation.destinations)  # the core of a transit train has its own

        def choose() -> tuple[Shunter, BerthState] | list[int] | Obstacle:
            if train.held or place.worker:
                return train.hold() or place.obstacle()
            if is_new and (lacking := self._rota.lacks(formation.line)):
                return lacking
            if strangers := bowl.surplus(place):
                return strangers
            length_m = works.places.length_m(place.vehicles)
            free = [
                works.places[berth]
                for berth in targets
                if works.places[berth].is_free or berth is place.berth
            ]
            if not free:
                wanted = [works.places[berth] for berth in targets]
                return self._tidying.strays(wanted) or none_free(wanted, Message("a departure track"))
            options = [
                (len(target.berth.roles), cost_m, order, shunter, target)
                for order, (shunter, target) in enumerate((s, t) for s in idle(self._shunters) for t in free)
                if (cost_m := self._cost_m(place, length_m, shunter, target)) is not None
            ]
            if not options:
                return no_engine(self._shunters)
            *_, shunter, target = min(options)
            if is_new:
                self._rota.promise(formation.line)
            shunter.engage(operation)
            works.places.claim([place, target], shunter.name)
            target.train = train.number
            return shunter, target

        if bowl.to_join(place)[1]:
            yield from self._tidying.join(train, place)
        while isinstance(chosen := (yield from works.jobs.get(operation, choose, train.rank)), list):
            yield from self._tidying.sort_again(train, chosen)
        train.shunter, train.target = chosen
        train.wagons = place.in_order(1)
        train.log.wagons = works.ledger[operation].vehicles = tuple(train.wagons)
        yield from fetch(train.shunter.mover, operation, place, 1)
        train.log.made_up_s = works.world.time_s
        text = Message("Train {} for {} is made up on track {}", train.number, formation.name, place.name)
        text += f": {works.numbers(train.wagons)}."
        works.journal.add(EventKind.MADE_UP, text, vehicle=train.wagons[0], train=train.number)

    def transfer(self, train: Train, operation: int) -> Task[None]:
        """Take a train from the bowl to its departure track or its front, unless it leaves from the bowl."""
        works, shunter, place, target = self._works, train.shunter, train.place, train.target
        assert shunter is not None
        assert place is not None
        assert target is not None
        mover = shunter.mover
        shunter.engage(operation)

        if target is not place:
            with works.ways.planner.undisturbed():
                goals = works.ways.deliveries(target.berth, shunter.home)
            yield from take_to(
                mover,
                operation,
                target,
                goals,
                partial(set_down_m, mover),
                on_leaving=lambda: self._bowl.emptied(place),
            )
        train.place, train.log.track = target, target.berth.track
        yield from leave(mover, operation)
        yield from shunter.go_home(lambda: works.places.release([target]), holds_up=operation)

    def set_out(self, train: Train, operation: int) -> Task[None]:
        yield from self.transfer(train, operation)
        assert train.place is not None
        text = Message(
            "{} set out at front {}.", capital(self._works.numbers(train.wagons)), train.place.name
        )
        self._works.journal.add(EventKind.SHUNTED, text, vehicle=train.wagons[0], train=train.number)

    def collect(self, train: Train, operation: int) -> Task[None]:
        """Take handled wagons back to the bowl, for the formation that carries them on."""
        assert train.formation is not None
        assert train.place is not None
        self._bowl.sent_on |= dict.fromkeys(train.wagons, self._bowl.formations[train.formation.onward])
        yield from self._tidying.to_bowl(train, train.place, train.wagons, operation)

    def _cost_m(
        self, place: BerthState, length_m: float, shunter: Shunter, target: BerthState
    ) -> float | None:
        ways = self._works.ways
        if not (fetching := ways.light(place.berth, 1, shunter.home)) or target is place:
            return fetching.cost_m if fetching else None
        haul = ways.haul(place.berth, length_m, shunter.home, ways.deliveries(target.berth, shunter.home))
        return haul.way.cost_m + fetching.cost_m if haul else None
