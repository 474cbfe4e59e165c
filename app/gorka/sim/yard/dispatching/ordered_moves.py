"""Shunting by order: checked when the order is given, and again when its turn comes."""

from collections.abc import Sequence

from gorka.model.messages import Message
from gorka.model.orders import MoveTrain, PickOut, RunRound, SetOut, Trim
from gorka.model.scenario import Action, Category
from gorka.model.track.spec import Role
from gorka.sim.cargo.wagons import LoadingPlan
from gorka.sim.cargo.work import CargoOperations
from gorka.sim.durations import mean_s
from gorka.sim.ledger import Facts
from gorka.sim.movement.places import BerthState
from gorka.sim.movement.state import ShiftState
from gorka.sim.queues import Obstacle, Task
from gorka.sim.yard.bowl import Bowl
from gorka.sim.yard.break_up.operation import BreakUp
from gorka.sim.yard.shunting import Shunter, idle, no_engine
from gorka.sim.yard.switching.wagon_moves import WagonMove, WagonMoves
from gorka.sim.yard.train import Train

_FIRST = -1e9  # in the queue for engines and tracks


class Refusal(Exception):
    """Why an order is not carried out."""


def place_named(state: ShiftState, name: str) -> BerthState:
    if place := state.places.by_name.get(state.layout.station.track_of_front(name)):
        return place
    if any(track.name == name for track in state.layout.station.tracks):
        raise Refusal(Message("vehicles left on track {} would be in the way of other moves", name))
    raise Refusal(Message("the station has no track {}", name))


class OrderedMoves:
    def __init__(
        self,
        state: ShiftState,
        bowl: Bowl,
        shunters: Sequence[Shunter],
        trains: dict[str, Train],
        break_up: BreakUp,
        cargo_work: CargoOperations,
    ) -> None:
        self._state, self._bowl, self._shunters, self._trains = state, bowl, shunters, trains
        self._break_up, self._moves, self._cargo_work = break_up, WagonMoves(state, bowl), cargo_work
        self._index = {
            vehicle.number: i for i, vehicle in enumerate(state.world.stock) if not vehicle.traction
        }

    def accept(self, order: MoveTrain | PickOut | SetOut | Trim | RunRound) -> tuple[str, Task[None]]:
        """Return the order in words, and the work. Either may raise `Refusal`."""
        state = self._state
        shunters = [shunter for shunter in self._shunters if order.engine in ("", shunter.name)]
        if not shunters:
            raise Refusal(Message("there is no engine {}", order.engine).strip())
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
        spares = self._spares(order, target, free_only=False)
        with state.ways.planner.undisturbed():
            if not any(self._moves.plan(wagons, source, target, shunter, spares) for shunter in shunters):
                raise Refusal(
                    Message(
                        "no engine can take {} from track {} to {}: there is no way, no lead long enough to"
                        " reverse on, or no empty track to draw onto",
                        state.numbers(wagons),
                        source.name,
                        target.name,
                    )
                )
        text = Message("move {} from track {} to track {}", state.numbers(wagons), source.name, target.name)
        return text, self._move(order, text, wagons, target, shunters)

    def _check(
        self, order: MoveTrain | PickOut | SetOut, wagons: list[int], target: BerthState
    ) -> BerthState:
        """Return where the wagons stand, if they may go."""
        state, what = self._state, self._state.numbers(wagons)
        source, first = state.places.of(wagons[0]), state.numbers(wagons[:1])
        if source is None:
            raise Refusal(Message("{} is not standing on a track of the station", first))
        if isinstance(order, MoveTrain) and order.from_track != source.name:
            raise Refusal(Message("{} stands on track {}, not {}", first, source.name, order.from_track))
        self._check_free_to_shunt(source)
        order_there = source.in_order(0)
        if not set(wagons) <= set(order_there) or any(
            vehicle not in wagons
            for vehicle in order_there[
                min(map(order_there.index, wagons)) : max(map(order_there.index, wagons))
            ]
        ):
            raise Refusal(Message("the wagons do not stand next to one another on track {}", source.name))
        if target is source:
            raise Refusal(Message("{} and the target are on the same track", what))
        if target.closed:
            raise Refusal(Message("track {} is closed", target.name))
        if target.handled:
            raise Refusal(Message("wagons are being handled on track {}", target.name))
        if isinstance(order, SetOut):
            self._check_front(wagons, target)
        if target.train or target in self._bowl.ready:
            raise Refusal(
                Message("track {} is promised to train {}", target.name, target.train)
                if target.train
                else Message("track {} is promised to a train", target.name)
            )
        if target.berth.roles & {Role.ENGINE, Role.DEPOT}:
            raise Refusal(Message("track {} is kept for locomotives", target.name))
        if not self._moves.has_room(wagons, target, getattr(order, "metres", None)):
            raise Refusal(
                Message(
                    "{} and an engine would stand foul on track {}: it has too little room", what, target.name
                )
            )
        if target.berth.bowl_index is not None:
            for wagon in wagons:
                if not (formation := self._bowl.formation_of(wagon)):
                    raise Refusal(
                        Message(
                            "the formation plan has no train for wagon {}", state.world.stock[wagon].number
                        )
                    )
                if not self._bowl.cap_m(target, formation):
                    raise Refusal(
                        Message("no train for {} can be made up on track {}", formation.name, target.name)
                    )
        return source

    def _check_front(self, wagons: list[int], front: BerthState) -> None:
        state, reach_m = self._state, front.berth.front_m
        for wagon in wagons:
            if reason := self._cargo_work.misfit(wagon, front, self._plan(wagons, front)):
                raise Refusal(Message("{} cannot be handled: {}", state.numbers([wagon]), reason))
        if reach_m and (wagons_m := state.places.length_m(wagons)) > (most_m := reach_m[1] - reach_m[0]):
            raise Refusal(
                Message(
                    "the front on track {} takes {:.0f} m of wagons, and not {:.0f} m",
                    front.name,
                    most_m,
                    wagons_m,
                )
            )
        if reach_m and front.vehicles:
            raise Refusal(Message("other wagons stand at the front on track {}", front.name))

    def _plan(self, wagons: list[int], front: BerthState) -> LoadingPlan:
        """Wagons are only unloaded, unless the formation plan sends them to this front for more."""
        formation = self._bowl.formation_of(wagons[0])
        return (
            self._cargo_work.plan(formation) if formation and formation.front == front.name else LoadingPlan()
        )

    def _handle(self, wagons: list[int], front: BerthState) -> Task[None]:
        process = self._state.scenario.processes[Category.LOCAL]
        for each in (each for each in process if each.action is Action.HANDLE):
            operation, norm_s = (
                self._open(each.name, each.action, front, wagons),
                mean_s(each.duration, len(wagons), 0),
            )
            yield from self._cargo_work.work(front, wagons, self._plan(wagons, front), operation, norm_s)
            self._state.ledger.close(operation)

    def _check_free_to_shunt(self, place: BerthState) -> None:
        train = self._trains.get(place.train)
        if place.handled:
            raise Refusal(Message("the wagons on track {} are being handled", place.name))
        if place in self._bowl.ready:
            raise Refusal(Message("the wagons on track {} are being made up into a train", place.name))
        if train and not train.awaits_engine:
            raise Refusal(Message("train {} on track {} is being worked on", train.number, place.name))

    def _spares(
        self, order: MoveTrain | PickOut | SetOut, target: BerthState, free_only: bool
    ) -> list[BerthState]:
        if name := getattr(order, "spare_track", ""):
            spare = place_named(self._state, name)
            return [spare] if spare.is_free or not free_only else []
        return [*([target] if getattr(order, "metres", None) is None else []), *self._moves.spares(free_only)]

    def _open(self, name: str, kind: str, place: BerthState, wagons: Sequence[int]) -> int:
        facts: Facts = {"action": kind, "vehicles": tuple(wagons), "track": place.berth.track}
        return self._state.ledger.open(name[:1].upper() + name[1:], None, **facts)

    def _move(
        self,
        order: MoveTrain | PickOut | SetOut,
        text: str,
        wagons: list[int],
        target: BerthState,
        shunters: list[Shunter],
    ) -> Task[None]:
        state = self._state
        operation = self._open(text, order.kind, target, wagons)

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

        move = yield from state.jobs.get(operation, take, lambda: _FIRST)
        if isinstance(move, WagonMove):
            yield from self._moves.carry_out(move, operation, getattr(order, "metres", None))
        state.ledger.close(operation)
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
            operation = self._open(
                Message("trim track {}", place.name), order.kind, place, sorted(place.vehicles)
            )
            yield from self._break_up.trim(place, order.engine, operation)
            self._state.ledger.close(operation)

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
                    shunter.engage(operation)
                    state.places.claim([place], shunter.name)
                    return shunter, end
            return no_engine(shunters)

        def work() -> Task[None]:
            operation = self._open(
                Message("run round on track {}", place.name), order.kind, place, sorted(place.vehicles)
            )
            if taken := (yield from state.jobs.get(operation, lambda: take(operation), lambda: _FIRST)):
                yield from self._moves.run_round(place, *taken, operation)
            state.ledger.close(operation)

        return work()
