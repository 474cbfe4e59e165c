"""Runs a train's process: each operation when its preconditions are met, with its executor and its time."""

import zlib
from collections.abc import Callable, Mapping, Sequence
from itertools import groupby

import simpy

from gorka.model.messages import Message, lowered
from gorka.model.scenario import Action, Distribution, Operation, operation_title
from gorka.recording.shift import ActivityKind, Cause
from gorka.sim.durations import drawn, mean_s
from gorka.sim.queues import Obstacle, Task
from gorka.sim.randomness import RandomSource, stream
from gorka.sim.yard.state import YardState
from gorka.sim.yard.train import Train

ActionTask = Callable[[Train, int], Task[None]]

_STOPPED_BY_HOLD = {Action.RELEASE_LOCOMOTIVE, Action.COUPLE_LOCOMOTIVE, Action.EXCHANGE}
_STOPPED_BY_HOLD |= {Action.TRANSFER, Action.SET_OUT}


class Processes:
    def __init__(self, yard: YardState, actions: Mapping[Action, ActionTask]) -> None:
        self._state, self._bowl, self._cargo_work = yard.shift, yard.bowl, yard.cargo_work
        self._actions = actions
        self.crews = {
            name: dict[str, str]((Message("{} {}", name, number + 1), "") for number in range(count))
            for name, count in yard.shift.scenario.crews.items()
        }
        """The train that each member of each kind is working on."""

    def run(self, train: Train, operations: Sequence[Operation]) -> Task[None]:
        env = self._state.clock.env
        begun: dict[str, simpy.Process] = {}
        for operation in operations:
            before = [begun[name] for name in operation.after if name in begun]
            begun[operation.name] = env.process(self._operate(train, operation, before))
        yield env.all_of(begun.values())

    def _operate(self, train: Train, operation: Operation, before: list[simpy.Process]) -> Task[None]:
        state, action = self._state, operation.action
        yield state.clock.env.all_of(before)
        track = train.place.berth.track if train.place else None
        name = operation_title(operation.name)
        facts = {"train": train.number, "key": operation.name, "physical": operation.physical}
        with state.operation(name, action.value, track, train.wagons, **facts) as index:
            if operation.delay_s:
                is_bundled = isinstance(operation.name, Message)
                delay = Message("Delay before {}", lowered(name) if is_bundled else name.lower())
                yield from state.delay(delay, index, operation.delay_s, kind=ActivityKind.DELAY_BEFORE)
            seconds = self._duration_s(train, operation)
            if action is Action.HANDLE and train.place and self._cargo_work.is_equipped(train.place):
                yield from self._handle(train, index, 0.0)  # the front sets the time
            elif seconds or operation.executor or action is Action.HANDLE:
                yield from self._work(train, operation, name, index, seconds)
            if action in _STOPPED_BY_HOLD:
                yield from state.jobs.get(index, train.hold)
            if action not in (Action.WORK, Action.HANDLE):
                yield from self._actions[action](train, index)

    def _work(
        self, train: Train, operation: Operation, name: Message, index: int, seconds: float
    ) -> Task[None]:
        state, member, crew = self._state, "", self.crews.get(operation.executor, {})

        def take() -> str | Obstacle:
            if free := next((each for each, busy in crew.items() if not busy), ""):
                crew[free] = train.number
            return free or Obstacle(Cause.CREW, awaited, next(iter(crew.values()), ""))

        if operation.executor:
            awaited = Message("the {}", operation.executor)
            member = state.ledger[index].executor = yield from state.jobs.get(index, take, train.rank)
        physical = operation.physical or operation.action in (Action.SECURE, Action.UNSECURE)
        booking = state.ledger.book(member, index) if member else None
        if operation.action is Action.HANDLE:
            yield from self._handle(train, index, seconds)
        else:
            with state.ledger.doing(name, index, physical=physical):
                yield state.clock.sleep(seconds)
        if booking:
            state.ledger.end(booking)
            crew[member] = ""
            state.jobs.notify()

    def _handle(self, train: Train, operation: int, norm_s: float) -> Task[None]:
        assert train.formation is not None
        plan = self._cargo_work.plan(train.formation)
        return self._cargo_work.work(train.track, train.wagons, plan, operation, norm_s)

    def _duration_s(self, train: Train, operation: Operation) -> float:
        duration = operation.duration
        cuts = len(list(groupby(train.wagons, self._bowl.formation_of))) if duration.per_cut_s else 0
        seconds = mean_s(duration, len(train.wagons), cuts)
        if not seconds or not (duration.variation or duration.distribution is Distribution.EXPONENTIAL):
            return seconds
        subject = zlib.crc32(f"{train.number}\n{operation.name}".encode())
        random = stream(self._state.scenario.seed, RandomSource.DURATION, subject)
        return drawn(random, duration.distribution, seconds, duration.variation)
