"""Shunting by order: checked when the order is given, and again when its turn comes."""

from gorka.model.messages import Message, capital
from gorka.model.orders import MoveTrain, PickOut, RunRound, SetOut, Trim
from gorka.model.scenario import Action, Category
from gorka.model.track.spec import Role
from gorka.sim.cargo.wagons import LoadingPlan
from gorka.sim.durations import mean_s
from gorka.sim.movement.places import BerthState
from gorka.sim.movement.state import ShiftState
from gorka.sim.queues import Obstacle, Task
from gorka.sim.yard.break_up.operation import BreakUp
from gorka.sim.yard.shunting import Shunter, idle, no_engine
from gorka.sim.yard.state import YardState
from gorka.sim.yard.switching.wagon_moves import WagonMove, WagonMoves

_MoveOrder = MoveTrain | PickOut | SetOut
_FIRST = -1e9  # in the queue for engines and tracks


class Refusal(Exception):
    """An order is not carried out."""

    def __init__(self, reason: Message) -> None:
        self.reason = reason


def place_named(state: ShiftState, name: str) -> BerthState:
    if place := state.places.by_name.get(state.layout.station.track_of_front(name)):
        return place
    if any(track.name == name for track in state.layout.station.tracks):
        raise Refusal(Message("vehicles left on track {} would be in the way of other moves", name))
    raise Refusal(Message("the station has no track {}", name))


class OrderedMoves:
    def __init__(self, yard: YardState, break_up: BreakUp) -> None:
        self._state, self._bowl, self._shunters = yard.shift, yard.bowl, yard.shunters
        self._trains, self._cargo_work, self._break_up = yard.trains, yard.cargo_work, break_up
        self._moves, stock = WagonMoves(yard.shift, yard.bowl), yard.shift.world.stock
        self._index = {vehicle.number: index for index, vehicle in enumerate(stock) if not vehicle.traction}

    def accept(self, order: _MoveOrder | Trim | RunRound) -> tuple[Message, Task[None]]:
        """Return the order in words, and the work. Either may raise `Refusal`."""
        state = self._state
        shunters = [shunter for shunter in self._shunters if order.engine in ("", shunter.name)]
        if not shunters:
            raise Refusal(
                Message("there is no engine {}" if order.engine else "there is no engine", order.engine)
            )
        if isinstance(order, Trim):
            return Message("trim track {}", order.track), self._trim(order)
        if isinstance(order, RunRound):
            return Message("run round the wagons on track {}", order.track), self._run_round(order, shunters)
        numbers = [order.wagon] if isinstance(order, PickOut) else list(dict.fromkeys(map(str, order.wagons)))
        if unknown := [number for number in numbers if number not in self._index]:
            raise Refusal(Message("there is no wagon {}", unknown[0]))
        if not numbers:
            raise Refusal(Message("it names no wagon"))
        wagons = [self._index[number] for number in numbers]
        target = place_named(state, order.front if isinstance(order, SetOut) else order.to_track)
        if isinstance(order, SetOut) and Role.FRONT not in target.berth.roles:
            raise Refusal(Message("track {} is not a loading front", target.name))
        source = self._check(order, wagons, target)
        spares, names = self._spares(order, target, False), (state.named(wagons), source.name, target.name)
        with state.ways.planner.undisturbed():
            if not any(self._moves.plan(wagons, source, target, shunter, spares) for shunter in shunters):
                why = Message(
                    "there is no way, no lead long enough to reverse on, or no empty track to draw onto"
                )
                raise Refusal(Message("no engine can take {} from track {} to {}: {}", *names, why))
        text = Message("move {} from track {} to track {}", *names)
        return text, self._move(order, text, wagons, target, shunters)

    def _check(self, order: _MoveOrder, wagons: list[int], target: BerthState) -> BerthState:
        """Return where the wagons stand, if they may go."""
        state, what = self._state, self._state.named(wagons)
        source, first = state.places.of(wagons[0]), state.named(wagons[:1])
        if source is None:
            raise Refusal(Message("{} is not standing on a track of the station", first))
        if isinstance(order, MoveTrain) and order.from_track != source.name:
            raise Refusal(Message("{} stands on track {}, not {}", first, source.name, order.from_track))
        self._check_free_to_shunt(source)
        places = [place for place, vehicle in enumerate(source.in_order(0)) if vehicle in wagons]
        if len(places) != len(wagons) or places[-1] - places[0] >= len(wagons):
            raise Refusal(Message("the wagons do not stand next to one another on track {}", source.name))
        if target is source:
            raise Refusal(Message("{} and the target are on the same track", what))
        if target.closed:
            raise Refusal(Message("track {} is closed", target.name))
        if target.handled:
            raise Refusal(Message("wagons are being handled on track {}", target.name))
        if isinstance(order, SetOut):
            self._check_front(wagons, target)
        if target.train:
            raise Refusal(Message("track {} is promised to train {}", target.name, target.train))
        if target in self._bowl.ready:
            raise Refusal(Message("track {} is promised to a train", target.name))
        if target.berth.roles & {Role.ENGINE, Role.DEPOT}:
            raise Refusal(Message("track {} is kept for locomotives", target.name))
        if not self._moves.has_room(wagons, target, getattr(order, "metres", None)):
            why = Message(
                "{} and an engine would stand foul on track {}: it has too little room", what, target.name
            )
            raise Refusal(why)
        for wagon in wagons if target.berth.bowl_index is not None else ():
            if not (formation := self._bowl.formation_of(wagon)):
                raise Refusal(Message("the formation plan has no train for {}", state.named([wagon])))
            if not self._bowl.cap_m(target, formation):
                raise Refusal(
                    Message("no train for {} can be made up on track {}", formation.name, target.name)
                )
        return source

    def _check_front(self, wagons: list[int], front: BerthState) -> None:
        state, reach_m = self._state, front.berth.front_m
        for wagon in wagons:
            if reason := self._cargo_work.misfit(wagon, front, self._plan(wagons, front)):
                raise Refusal(Message("{} cannot be handled: {}", state.named([wagon]), reason))
        if reach_m and (wagons_m := state.places.length_m(wagons)) > (most_m := reach_m[1] - reach_m[0]):
            facts = front.name, most_m, wagons_m
            raise Refusal(Message("the front on track {} takes {:.0f} m of wagons, and not {:.0f} m", *facts))
        if reach_m and front.vehicles:
            raise Refusal(Message("other wagons stand at the front on track {}", front.name))

    def _plan(self, wagons: list[int], front: BerthState) -> LoadingPlan:
        """Wagons are only unloaded, unless the formation plan sends them to this front for more."""
        formation = self._bowl.formation_of(wagons[0])
        is_planned = formation and formation.front == front.name
        return self._cargo_work.plan(formation) if formation and is_planned else LoadingPlan()

    def _handle(self, wagons: list[int], front: BerthState) -> Task[None]:
        process = self._state.scenario.processes[Category.LOCAL]
        for each in (each for each in process if each.action is Action.HANDLE):
            plan, norm_s = self._plan(wagons, front), mean_s(each.duration, len(wagons), 0)
            name = capital(each.name)
            with self._state.operation(name, each.action, front.berth.track, wagons) as operation:
                yield from self._cargo_work.work(front, wagons, plan, operation, norm_s)

    def _check_free_to_shunt(self, place: BerthState) -> None:
        train = self._trains.get(place.train)
        if place.handled:
            raise Refusal(Message("the wagons on track {} are being handled", place.name))
        if place in self._bowl.ready:
            raise Refusal(Message("the wagons on track {} are being made up into a train", place.name))
        if train and not train.awaits_engine:
            raise Refusal(Message("train {} on track {} is being worked on", train.number, place.name))

    def _spares(self, order: _MoveOrder, target: BerthState, free_only: bool) -> list[BerthState]:
        if name := getattr(order, "spare_track", ""):
            spare = place_named(self._state, name)
            return [spare] if spare.is_free or not free_only else []
        return [*([target] if getattr(order, "metres", None) is None else []), *self._moves.spares(free_only)]

    def _move(
        self, order: _MoveOrder, text: Message, wagons: list[int], target: BerthState, shunters: list[Shunter]
    ) -> Task[None]:
        state = self._state

        def take() -> WagonMove | Obstacle | Refusal:
            source = state.places.of(wagons[0])
            for place in filter(None, (source, target)):
                if place.worker:
                    return place.obstacle()
            try:
                source = self._check(order, wagons, target)
            except Refusal as refusal:
                return refusal
            return self._moves.claim(
                wagons, source, [target], shunters, lambda _: self._spares(order, target, True), operation
            )

        with state.operation(capital(text), order.kind, target.berth.track, wagons) as operation:
            move = yield from state.jobs.get(operation, take, lambda: _FIRST)
            if isinstance(move, WagonMove):
                yield from self._moves.carry_out(move, operation, getattr(order, "metres", None))
        if isinstance(move, Refusal):
            raise move
        if isinstance(order, SetOut):
            yield from self._handle(wagons, target)

    def _trim(self, order: Trim) -> Task[None]:
        place = place_named(self._state, order.track)
        if place.berth.bowl_index is None or not place.vehicles:
            raise Refusal(Message("track {} is not a bowl track with wagons on it", place.name))
        self._check_free_to_shunt(place)
        with self._state.ways.planner.undisturbed():
            if not self._break_up.trimmers(order.engine):
                raise Refusal(Message("no engine can reach the crest"))

        def work() -> Task[None]:
            name, wagons = Message("Trim track {}", place.name), sorted(place.vehicles)
            with self._state.operation(name, order.kind, place.berth.track, wagons) as operation:
                yield from self._break_up.trim(place, order.engine, operation)

        return work()

    def _run_round(self, order: RunRound, shunters: list[Shunter]) -> Task[None]:
        state, place = self._state, place_named(self._state, order.track)
        if not self._bowl.wagons_on(place):
            raise Refusal(Message("no wagons stand on track {}", place.name))
        self._check_free_to_shunt(place)
        with state.ways.planner.undisturbed():
            if all(self._moves.run_round_end(place, shunter) is None for shunter in shunters):
                raise Refusal(Message("no engine can get from one end of track {} to the other", place.name))

        def take(operation: int) -> tuple[Shunter, int] | Obstacle | None:
            if place.worker or not place.vehicles:
                return place.obstacle() if place.worker else None
            for shunter in idle(shunters):
                if (end := self._moves.run_round_end(place, shunter)) is not None:
                    shunter.engage(operation, place)
                    return shunter, end
            return no_engine(shunters)

        def work() -> Task[None]:
            name = Message("Run round on track {}", place.name)
            with state.operation(name, order.kind, place.berth.track, sorted(place.vehicles)) as operation:
                if taken := (yield from state.jobs.get(operation, lambda: take(operation), lambda: _FIRST)):
                    yield from self._moves.run_round(place, *taken, operation)

        return work()
