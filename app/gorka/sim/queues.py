"""Waits, each with its cause. A request takes all that it needs at once or nothing, so none can deadlock."""

from collections.abc import Callable, Generator, Iterator
from dataclasses import dataclass
from typing import Any, TypeVar

import simpy

from gorka.model.messages import Message, joined
from gorka.recording.shift import ActivityKind, Cause, holder_text
from gorka.sim.ledger import Ledger

T = TypeVar("T")
Task = Generator[simpy.Event, Any, T]


@dataclass(slots=True)
class Obstacle:
    cause: Cause
    text: Message  # what is waited for
    holder: str = ""
    kind: ActivityKind = ActivityKind.OTHER


@dataclass(eq=False)
class _Request:
    take: Callable[[], Any]
    rank: Callable[[], float]
    activities: tuple[int, ...]  # its own, and any that it holds up
    granted: simpy.Event
    obstacle: Obstacle | None = None
    waits: tuple[int, ...] = ()


class Queue:
    def __init__(self, env: simpy.Environment, ledger: Ledger) -> None:
        self._env, self._ledger = env, ledger
        self._requests: list[_Request] = []
        self.changed = False
        self.out_of_service: list[Message] = []

    def get(
        self,
        activity: int,
        take: Callable[[], T | Obstacle],
        rank: Callable[[], float] = float,
        holds_up: tuple[int, ...] = (),
    ) -> Task[T]:
        """Wait until `take` succeeds. It is tried after every change: by rank, and the oldest first."""
        self._requests.append(request := _Request(take, rank, (activity, *holds_up), self._env.event()))
        self.changed = True
        return (yield request.granted)

    def notify(self) -> None:
        self.changed = True

    def serve(self) -> bool:
        """Try the requests, if anything has changed. Return whether it had."""
        changed, self.changed = self.changed, False
        for request in sorted(self._requests, key=lambda request: request.rank()) if changed else ():
            outcome = request.take()
            for wait in request.waits if outcome != request.obstacle else ():
                self._ledger.close(wait)
            if not isinstance(outcome, Obstacle):
                self._requests.remove(request)
                request.granted.succeed(outcome)
            elif outcome != request.obstacle:
                request.obstacle = outcome
                what, facts = self._awaited(outcome), {"holder": outcome.holder, "kind": outcome.kind}
                request.waits = tuple(
                    self._ledger.open_wait(what, activity, outcome.cause, echo=index > 0, **facts)
                    for index, activity in enumerate(request.activities)
                )
        return changed

    def who_waits(self) -> Iterator[Message]:
        for request in self._requests:
            if obstacle := request.obstacle:
                activity = self._ledger[request.activities[0]]
                who = Message("Train {}", activity.train) if activity.train else activity.executor
                what = self._awaited(obstacle) + holder_text(obstacle.cause, obstacle.holder)
                yield Message("{} ({}) waits for {}.", who or Message("An order"), activity.name, what)

    def _awaited(self, obstacle: Obstacle) -> Message:
        if obstacle.cause is Cause.DISTURBANCE and not obstacle.holder and self.out_of_service:
            return Message("{} (out of service: {})", obstacle.text, joined(", ", self.out_of_service))
        return obstacle.text
