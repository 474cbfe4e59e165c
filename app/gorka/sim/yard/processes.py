"""Runs a train's process: each operation when its preconditions are met, with its executor and its time."""

import zlib
from collections.abc import Callable, Mapping, Sequence
from itertools import groupby

import simpy

from gorka.model.messages import Message
from gorka.model.scenario import Action, Distribution, Operation
from gorka.recording.shift import Cause
from gorka.sim.cargo.goods import Goods
from gorka.sim.durations import drawn, mean_s
from gorka.sim.ledger import Facts
from gorka.sim.randomness import RandomSource, stream
from gorka.sim.waiting import Obstacle, Task
from gorka.sim.works import Works
from gorka.sim.yard.bowl import Bowl
from gorka.sim.yard.train import Train

Doer = Callable[[Train, int], Task[None]]


class Processes:
    def __init__(self, works: Works, bowl: Bowl, goods: Goods, doers: Mapping[Action, Doer]) -> None:
        self._works, self._bowl, self._goods, self._doers = works, bowl, goods, doers
        self.crews = {
            name: {f"{name} {number + 1}": "" for number in range(count)}
            for name, count in works.scenario.crews.items()
        }
        """The train that each member of each kind is working on."""

    def run(self, train: Train, operations: Sequence[Operation]) -> Task[None]:
        env = self._works.clock.env
        begun: dict[str, simpy.Process] = {}
        for operation in operations:
            before = [begun[name] for name in operation.after if name in begun]
            begun[operation.name] = env.process(self._operate(train, operation, before))
        yield env.all_of(begun.values())

    def _operate(self, train: Train, operation: Operation, before: list[simpy.Process]) -> Task[None]:
        works, action = self._works, operation.action
        yield works.clock.env.all_of(before)
        track = train.place.berth.track if train.place else None
        facts: Facts = {
            "action": action.value,
            "train": train.number,
            "vehicles": tuple(train.wagons),
            "track": track,
        }
        name = operation.name.replace("_", " ")
        with works.ledger.doing(
            name[:1].upper() + name[1:], None, physical=operation.physical, **facts
        ) as index:
            yield from works.delay(Message("Delay before {}", name.lower()), index, operation.delay_s)
            if action is Action.HANDLE and train.place and self._goods.is_equipped(train.place):
                yield from self._goods.handle(train, index, 0.0)  # the front sets the time
            elif (
                (seconds := self._duration_s(train, operation))
                or operation.executor
                or action is Action.HANDLE
            ):
                yield from self._work(train, operation, index, seconds)
            if action in (
                Action.RELEASE_LOCOMOTIVE,
                Action.COUPLE_LOCOMOTIVE,
                Action.EXCHANGE,
                Action.TRANSFER,
                Action.SET_OUT,
            ):
                yield from works.jobs.get(index, train.hold)
            if action not in (Action.WORK, Action.HANDLE):
                yield from self._doers[action](train, index)

    def _work(self, train: Train, operation: Operation, index: int, seconds: float) -> Task[None]:
        works, member, crew = self._works, "", self.crews.get(operation.executor, {})

        def take() -> str | Obstacle:
            if free := next((name for name, busy in crew.items() if not busy), ""):
                crew[free] = train.number
            return free or Obstacle(
                Cause.CREW, Message("the {}", operation.executor), next(iter(crew.values()), "")
            )

        if operation.executor:
            member = works.ledger[index].executor = yield from works.jobs.get(index, take, train.rank)
        physical = operation.physical or operation.action in (Action.SECURE, Action.UNSECURE)
        booking = works.ledger.book(member, index) if member else None
        if operation.action is Action.HANDLE:
            yield from self._goods.handle(train, index, seconds)
        else:
            with works.ledger.doing(works.ledger[index].name, index, physical=physical):
                yield works.clock.sleep(seconds)
        if booking:
            works.ledger.end(booking)
            crew[member] = ""
            works.jobs.notify()

    def _duration_s(self, train: Train, operation: Operation) -> float:
        duration = operation.duration
        cuts = (
            sum(1 for _ in groupby(map(self._bowl.formation_of, train.wagons))) if duration.per_cut_s else 0
        )
        seconds = mean_s(duration, len(train.wagons), cuts)
        is_random = duration.variation or duration.distribution is Distribution.EXPONENTIAL
        if not (seconds and is_random) or duration.distribution is Distribution.CONSTANT:
            return seconds
        subject = zlib.crc32(f"{train.number}\n{operation.name}".encode())
        random = stream(self._works.scenario.seed, RandomSource.DURATION, subject)
        return drawn(random, duration.distribution, seconds, duration.variation)
