"""From the bowl onward: re-sorting, making up, and the runs to the departure yard and to the fronts."""

from collections.abc import Sequence
from itertools import groupby

from gorka.operations._bowl import Bowl
from gorka.operations._fitting import Fitting
from gorka.operations._ledger import Facts
from gorka.operations._places import Place
from gorka.operations._planner import Entry, Way
from gorka.operations._shunting import Shunter, centred_m, fetch, idle, leave, no_engine, take_to, with_duty
from gorka.operations._train import Train
from gorka.operations._wagon_moves import WagonMove, WagonMoves
from gorka.operations._waiting import Obstacle, Task
from gorka.operations._works import Works
from gorka.record._recording import EventKind
from gorka.record._scenario import Duty
from gorka.record._shift import Cause


class MakeUp:
    def __init__(self, works: Works, fitting: Fitting, bowl: Bowl, shunters: Sequence[Shunter]) -> None:
        self._works, self._fitting, self._bowl = works, fitting, bowl
        self._shunters, self._moves = with_duty(shunters, Duty.MAKE_UP), WagonMoves(works, bowl)
        self._clearing: set[Place] = set()

    def make_up(self, train: Train, operation: int) -> Task[None]:
        works, bowl, place, formation = self._works, self._bowl, train.place, train.formation
        assert place is not None
        assert formation is not None
        targets = list(self._fitting.targets_m(place.berth, formation.line, formation.front))
        targets = [berth for berth in targets if berth in train.tracks] or targets

        def choose() -> tuple[Shunter, Place] | list[int] | Obstacle:
            if train.held or place.worker:
                return train.hold() or place.obstacle()
            if strangers := bowl.surplus(place):
                return strangers
            length_m = works.places.length_m(place.vehicles)
            free = [
                works.places[berth]
                for berth in targets
                if works.places[berth].is_free or berth is place.berth
            ]
            if not free:
                if strays := self._strays([works.places[berth] for berth in targets]):
                    return strays
                only = works.places[targets[0]]
                return only.obstacle() if len(targets) == 1 else Obstacle(Cause.NO_TRACK, "a departure track")
            options = [
                (len(target.berth.roles), cost_m, order, shunter, target)
                for order, (shunter, target) in enumerate((s, t) for s in idle(self._shunters) for t in free)
                if (cost_m := self._cost_m(place, length_m, shunter, target)) is not None
            ]
            if not options:
                return no_engine(self._shunters)
            *_, shunter, target = min(options)
            shunter.engage(operation)
            works.places.claim([place, target], shunter.name)
            target.train = train.number
            return shunter, target

        while isinstance(chosen := (yield from works.jobs.get(operation, choose, train.rank)), list):
            yield from self._sort_again(train, chosen)
        train.shunter, train.target = chosen
        train.wagons = place.in_order(1)
        train.log.wagons = works.ledger[operation].vehicles = tuple(train.wagons)
        yield from fetch(train.shunter.mover, operation, place, 1)
        train.log.made_up_s = works.world.time_s
        text = f"Train {train.number} for {formation.name} is made up on track {place.name}"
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

        def head_m(way: Way) -> float:
            assert isinstance(way.goal, Entry)
            is_open = works.world.station.graph.onward[mover.course.darts[-1]]
            return centred_m(mover, way) if is_open else target.berth.clear_m(way.goal.end)[1]

        if target is not place:
            with works.ways.planner.undisturbed():
                goals = works.ways.deliveries(target.berth, shunter.home)
            yield from take_to(
                mover, operation, target, goals, head_m, on_leaving=lambda: self._bowl.emptied(place)
            )
        train.place, train.log.track = target, target.berth.track
        yield from leave(mover, operation)
        yield from shunter.go_home(lambda: works.places.release([target]), holds_up=operation)

    def set_out(self, train: Train, operation: int) -> Task[None]:
        yield from self.transfer(train, operation)
        assert train.place is not None
        text = f"{self._works.numbers(train.wagons).capitalize()} set out at front {train.place.name}."
        self._works.journal.add(EventKind.SHUNTED, text, vehicle=train.wagons[0], train=train.number)

    def collect(self, train: Train, operation: int) -> Task[None]:
        """Take handled wagons back to the bowl, for the formation that carries them on."""
        assert train.formation is not None
        assert train.place is not None
        front = train.place
        self._bowl.sent_on |= dict.fromkeys(train.wagons, self._bowl.formations[train.formation.onward])
        move = yield from self._to_bowl(train, front, train.wagons, operation)
        assert move is not None
        train.on_last_move, front.train = True, ""
        yield from self._moves.carry_out(move, operation)

    def _cost_m(self, place: Place, length_m: float, shunter: Shunter, target: Place) -> float | None:
        ways = self._works.ways
        if not (fetching := ways.light(place.berth, 1, shunter.home)) or target is place:
            return fetching.cost_m if fetching else None
        haul = ways.haul(place.berth, length_m, shunter.home, ways.deliveries(target.berth, shunter.home))
        return haul.way.cost_m + fetching.cost_m if haul else None

    def _strays(self, targets: list[Place]) -> list[int]:
        """Return wagons to take to the bowl, if those left on its tracks shut a train out."""
        if any(place.train or place.worker or place in self._clearing for place in targets):
            return []
        for place in targets:
            for end in place.berth.ends if place.holds_strays else ():
                formation, wagons = next(groupby(place.in_order(end), self._bowl.formation_of))
                if formation:
                    self._clearing.add(place)
                    return list(wagons)
        return []

    def _sort_again(self, train: Train, wagons: list[int]) -> Task[None]:
        works, bowl, place = self._works, self._bowl, self._works.places.of(wagons[0])
        assert place is not None
        formation = bowl.formation_of(wagons[0])
        if formation and formation.front == place.name:  # they have been where they were bound
            bowl.sent_on |= dict.fromkeys(wagons, bowl.formations[formation.onward])
        facts: Facts = {
            "action": "pick_out",
            "train": train.number,
            "vehicles": tuple(wagons),
            "track": place.berth.track,
        }
        with works.ledger.doing(f"Sort {works.numbers(wagons)} again", None, **facts) as operation:
            if move := (yield from self._to_bowl(train, place, wagons, operation)):
                yield from self._moves.carry_out(move, operation)
        self._clearing.discard(place)
        works.jobs.notify()

    def _to_bowl(
        self, train: Train, source: Place, wagons: list[int], operation: int
    ) -> Task[WagonMove | None]:
        def choose() -> WagonMove | Obstacle | None:
            if not source.worker and not source.vehicles.issuperset(wagons):
                return None  # the dispatcher has had them moved meanwhile
            if train.held or not (targets := self._bowl.track_for(wagons, source)):
                return train.hold() or self._bowl.make_room()
            return self._moves.claim(
                wagons,
                source,
                targets[:4],
                self._shunters,
                lambda target: [target, *self._moves.spares()],
                operation,
            )

        return self._works.jobs.get(operation, choose, train.rank)
