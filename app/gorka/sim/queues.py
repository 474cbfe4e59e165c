"""Waits, each with its cause. A request takes all that it needs at once or nothing, so none can deadlock."""

from collections.abc import Callable, Generator
from dataclasses import dataclass
from typing import Any, TypeVar

import simpy

from gorka.model.messages import Message
from gorka.recording.shift import ActivityKind, Cause, Nature, holder_text
from gorka.sim.ledger import Ledger

T = TypeVar("T")
Task = Generator[simpy.Event, Any, T]


@dataclass(slots=True)
class Obstacle:
    cause: Cause
    text: str  # what is waited for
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
        self.out_of_service = ""  # in words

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
                facts = {"cause": outcome.cause, "holder": outcome.holder, "kind": outcome.kind}
                name = f"Waits for {outcome.text}{self._because(outcome)}"
                request.waits = tuple(
                    self._ledger.open(name, activity, Nature.WAIT, echo=index > 0, **facts)
                    for index, activity in enumerate(request.activities)
                )
        return changed

    def who_waits(self) -> list[str]:
        told = []
        for request in self._requests:
            activity = self._ledger[request.activities[0]]
            who = (
                Message("Train {}", activity.train)
                if activity.train
                else activity.executor or Message("An order")
            )
            if obstacle := request.obstacle:
                held = holder_text(obstacle.cause, obstacle.holder)
                told.append(
                    f"{who} ({activity.name}) waits for {obstacle.text}{self._because(obstacle)}{held}."
                )
        return told

    def _because(self, obstacle: Obstacle) -> str:
        is_unnamed = obstacle.cause is Cause.DISTURBANCE and not obstacle.holder
        return (
            Message(" (out of service: {})", self.out_of_service)
            if is_unnamed and self.out_of_service
            else ""
        )
