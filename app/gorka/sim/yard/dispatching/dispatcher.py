"""Takes a dispatcher's orders at their times, and refuses those that are unsafe or cannot be carried out."""

from gorka.model import orders
from gorka.model.errors import InputError
from gorka.model.messages import Message
from gorka.model.scenario import Category, Fault
from gorka.model.track.spec import Role
from gorka.recording.recording import EventKind
from gorka.recording.shift import Answer
from gorka.sim.queues import Task
from gorka.sim.yard.dispatching.ordered_moves import OrderedMoves, Refusal, place_named
from gorka.sim.yard.dispatching.outages import Outages
from gorka.sim.yard.dispatching.speed_limits import SpeedLimits
from gorka.sim.yard.eligibility import TRAIN_ROLES
from gorka.sim.yard.state import YardState
from gorka.sim.yard.train import Train

_DUE_SOON_S = 600.0


class Dispatcher:
    def __init__(self, yard: YardState, moves: OrderedMoves, outages: Outages) -> None:
        self._state, self._eligibility, self._bowl = yard.shift, yard.eligibility, yard.bowl
        self._trains, self._moves, self._outages = yard.trains, moves, outages
        self._limits = SpeedLimits(yard.shift)
        self.answers: list[Answer] = []

    def carry_out(self, index: int, strict: bool) -> Task[None]:
        state, order = self._state, self._state.scenario.orders[index]
        yield state.clock.at(order.at_s)
        self.answers.append(Answer(index))
        try:
            text, task = self._accept(order)
            train = getattr(order, "train", "")
            state.journal.add(EventKind.ORDERED, Message("Order: {}.", text), train=train)
            state.jobs.notify()
            if task:
                yield from task
        except Refusal as refusal:
            if strict:
                raise InputError(Message("the order is refused: {}", refusal.reason)) from None
            self.answers[self.answers.index(Answer(index))] = Answer(index, refusal.reason)
            state.journal.add(EventKind.REFUSED, Message("An order is refused: {}.", refusal.reason))

    def _accept(self, order: orders.Instruction) -> tuple[Message, Task[None] | None]:
        match order:
            case orders.ReceiveOn():
                return self._receive_on(order), None
            case orders.HumpNext(number):
                self._to_break_up(number).urged_s = self._state.world.time_s
                return Message("break up train {} next", number), None
            case orders.BreakUpBy():
                return self._break_up_by(order), None
            case orders.Hold():
                return self._hold(order), None
            case orders.CloseTrack():
                return self._close(order), None
            case orders.LimitSpeed():
                return self._limits.impose(order), None
            case orders.MakeUp(name):
                return self._make_up(name), None
            case _:
                return self._moves.accept(order)

    def _train(self, number: str) -> Train:
        if not (train := self._trains.get(number)):
            raise Refusal(Message("there is no train {} at this time", number))
        if train.on_last_move and train.log.category is Category.BREAK_UP:
            raise Refusal(Message("train {} is being broken up, or has been", number))
        if train.on_last_move:
            raise Refusal(Message("train {} has set off", number))
        return train

    def _to_break_up(self, number: str) -> Train:
        if (train := self._train(number)).log.category is not Category.BREAK_UP:
            raise Refusal(Message("train {} is not to be broken up", number))
        return train

    def _receive_on(self, order: orders.ReceiveOn) -> Message:
        train, place = self._train(order.train), place_named(self._state, order.track)
        if train.place or not train.inbound:
            where = Message("track {}", train.place.name) if train.place else Message("a track")
            raise Refusal(Message("train {} has already been given {}", train.number, where))
        if not place.berth.roles & set(TRAIN_ROLES):
            raise Refusal(Message("track {} is not one that trains are received on", place.name))
        if place.closed:
            raise Refusal(Message("track {} is closed", place.name))
        if reason := self._eligibility.misfit(train.inbound, place.berth):
            raise Refusal(reason)
        is_due = train.since_s < self._state.world.time_s + _DUE_SOON_S
        if place.train and is_due:
            raise Refusal(Message("track {} is taken by train {}", place.name, place.train))
        if place.vehicles and not place.train:
            raise Refusal(Message("wagons stand on track {}", place.name))
        train.tracks, train.may_divert = [place.berth], False
        return Message("receive train {} on track {}", train.number, place.name)

    def _break_up_by(self, order: orders.BreakUpBy) -> Message:
        state, train, by_kicks = self._state, self._to_break_up(order.train), order.method == "kick"
        how = Message("by kicks" if by_kicks else "over the hump")
        if train.place and train.place.worker:
            raise Refusal(Message("an engine has already been sent for train {}", train.number))
        berths = [train.place.berth] if train.place else train.tracks
        with state.ways.planner.undisturbed():
            length_m = state.places.length_m(train.wagons)
            berths = [berth for berth in berths if self._eligibility.can_break_up(berth, length_m, by_kicks)]
        if not berths:
            raise Refusal(Message("no engine can break up train {} {} from its track", train.number, how))
        train.method, train.tracks, train.may_divert = order.method, berths, False
        return Message("break up train {} {}", train.number, how)

    def _hold(self, order: orders.Hold) -> Message:
        train = self._train(order.train)
        train.held, train.holds = order.for_s > 0, train.holds + 1

        def lift(number: int) -> Task[None]:
            yield self._state.clock.sleep(order.for_s)
            train.held &= train.holds != number
            self._state.jobs.notify()

        self._state.clock.env.process(lift(train.holds))
        if train.held:
            return Message("hold train {} for {:g} min", train.number, order.for_s / 60)
        return Message("let train {} go", train.number)

    def _close(self, order: orders.CloseTrack) -> Message:
        outages, name = self._outages, order.track
        if not (track := outages.track_named(name)):
            raise Refusal(Message("the station has no track {}", name))
        if order.for_s == 0:
            if not outages.is_closed(name):
                raise Refusal(Message("track {} is not closed", name))
            outages.reopen(name)
            return Message("open track {}", name)
        if Role.ENGINE in track.roles:
            raise Refusal(Message("track {} is where a shunter stands between its jobs", name))
        if outages.is_in_use(name):
            raise Refusal(Message("a move onto or over track {} is under way", name))
        self._state.clock.env.process(outages.impose(Fault.CLOSED_TRACK, name, order.at_s, order.for_s))
        return Message("close track {}", name)

    def _make_up(self, name: str) -> Message:
        place = place_named(self._state, name)
        if place.berth.bowl_index is None or not place.vehicles or not place.label:
            raise Refusal(
                Message("track {} is not a bowl track with wagons of the formation plan on it", name)
            )
        if place in self._bowl.ready:
            raise Refusal(Message("a train is already being made up on track {}", name))
        if place.worker:
            raise Refusal(Message("{} is sending wagons onto track {}", place.worker, name))
        self._bowl.declare_ready(place)
        return Message("make up a train on track {}", name)
