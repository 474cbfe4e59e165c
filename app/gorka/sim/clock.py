"""Runs the processes and the physics by turns, on one clock that counts quanta."""

import math
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any, Protocol

import simpy

from gorka.physics.tables_kernel import NONE, QUANTUM_S
from gorka.physics.world import Coupled, PhysicsEvent, World
from gorka.sim.desk import Desk
from gorka.sim.queues import Queue, Task

_LONGEST_RUN = round(30 / QUANTUM_S)  # between two looks at the drivers


def vehicle_of(event: PhysicsEvent) -> int:
    return event.rear if isinstance(event, Coupled) else event.vehicle


class Controller(Protocol):
    """The hump control, which must see every quantum while it works."""

    def advance(self, until: int) -> None: ...
    def notice(self, events: Sequence[PhysicsEvent]) -> None: ...


class Listener(Protocol):
    def notice(self, event: PhysicsEvent) -> None: ...
    def check_progress(self) -> None: ...


class Clock:
    def __init__(self, env: simpy.Environment, world: World, desk: Desk, queues: Sequence[Queue]) -> None:
        self.env, self._world, self._desk, self.queues = env, world, desk, queues
        self.control: Controller | None = None
        self.drivers: dict[int, Listener] = {}  # by locomotive, while they are on a half-run
        self.on_other_event: Callable[[PhysicsEvent], None] = lambda event: None
        self.work_left = 0
        self._looked = 0
        self._first: list[Callable[[], bool]] = []

    def sleep(self, seconds: float) -> simpy.Event:
        return self.env.timeout(max(round(seconds / QUANTUM_S), 0))

    def at(self, time_s: float) -> simpy.Event:
        return self.sleep(time_s - self._world.time_s)

    def start(self, task: Task[Any]) -> simpy.Process:
        """Start work that the run must see to its end."""
        self.work_left += 1
        return self.env.process(self._counted(task))

    def _counted(self, task: Task[Any]) -> Task[None]:
        yield from task
        self.work_left -= 1

    @contextmanager
    def uncounted(self) -> Iterator[None]:
        """Stop counting work that `start` began while it pauses, so that the run may end meanwhile."""
        self.work_left -= 1
        yield
        self.work_left += 1

    def first_of_all(self, attempt: Callable[[], bool]) -> None:
        """Try something after every change, before any queue is served, until it succeeds."""
        self._first.append(attempt)

    def call(self, function: Callable[[], object]) -> None:
        """Call a function as a SimPy event at the physics' present time, which SimPy's own may lag."""
        passing = self.env.timeout(self._world.quanta - self.env.now)
        passing.callbacks.append(lambda _: function())  # type: ignore[arg-type]

    def catch_up(self) -> None:
        """Let the processes do all that is due. Requests made in one quantum are served together, by rank."""
        env, now = self.env, self._world.quanta
        if env.now < now:
            env.timeout(now - env.now)
        while True:
            while env.peek() <= now:
                env.step()
            if self._first:
                self._first = [attempt for attempt in self._first if not attempt()]
            for queue in self.queues:
                if queue.changed and queue.serve():
                    break
            else:
                if env.peek() > now:
                    return

    @property
    def is_idle(self) -> bool:
        """Return whether nothing will ever happen again."""
        return self.env.peek() == math.inf and not self.control and not self.drivers and self._world.at_rest

    def step(self, until: int) -> None:
        world, desk = self._world, self._desk
        until = desk.next_due(int(min(until, self.env.peek(), world.quanta + _LONGEST_RUN)))
        if self.control:
            self.control.advance(until)
        else:
            world.advance(until)
        desk.catch_up()
        events = world.settle()
        if self.control:
            self.control.notice(events)
        for event in events:
            body = world.body_of(vehicle_of(event))
            driver = self.drivers.get(int(world.yard.bodies["engine"][body])) if body != NONE else None
            (driver.notice if driver else self.on_other_event)(event)
        if world.quanta >= self._looked + _LONGEST_RUN:
            self._looked = world.quanta
            for driver in list(self.drivers.values()):
                driver.check_progress()
        if self.env.peek() <= world.quanta or any(queue.changed for queue in self.queues):
            self.catch_up()
