"""Vehicles that stand where their last move left them, with the clock and the desk that go with that."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from gorka.model.stock.vehicle import Vehicle
from gorka.model.track.geometry import Path
from gorka.model.track.station import Station
from gorka.physics.resistance import Weather
from gorka.physics.tables_kernel import NONE, QUANTUM_S
from gorka.physics.world import Position, World
from gorka.sim.clock import Clock
from gorka.sim.desk import Desk


@dataclass(eq=False, slots=True)
class Body:
    number: int
    vehicles: list[int]  # from its rear, along its darts
    darts: Sequence[int]
    rear_m: float
    length_m: float


class NormWorld(World):
    """It has none of the physics' tables, and answers only what the processes ask."""

    def __init__(self, station: Station, stock: Sequence[Vehicle], weather: Weather) -> None:
        self.station, self.stock, self.weather = station, list(stock), weather
        self.now, self._count = 0, 0
        self.body: dict[int, Body] = {}  # by vehicle

    @property
    def quanta(self) -> int:
        return self.now

    @property
    def time_s(self) -> float:
        return self.now * QUANTUM_S

    def body_of(self, vehicle: int) -> int:
        return body.number if (body := self.body.get(vehicle)) else NONE

    def position(self, vehicle: int) -> Position:
        body = self.body[vehicle]
        return body.vehicles, body.darts, 0.0, body.rear_m, body.length_m

    def coupled(self, vehicle: int) -> list[int]:
        return self.body[vehicle].vehicles

    def length_m(self, vehicle: int) -> float:
        return self.body[vehicle].length_m

    def odometer(self, vehicle: int) -> Callable[[], float]:
        return lambda: self.body[vehicle].rear_m

    def put(
        self, vehicles: Sequence[int], darts: Sequence[int], head_m: float, speed_ms: float = 0.0
    ) -> None:
        length_m = sum(self.stock[vehicle].length_m for vehicle in vehicles)
        self._count += 1
        body = Body(self._count, list(vehicles[::-1]), darts, head_m - length_m, length_m)
        self.body |= dict.fromkeys(vehicles, body)

    def join(self, rear: int, front: list[int]) -> None:
        """Couple the body of some vehicles, listed from the nearest, to the front of another."""
        body = self.body[rear]
        body.vehicles, body.length_m = body.vehicles + front, body.length_m + self.body[front[0]].length_m
        self.body |= dict.fromkeys(front, body)

    def split(self, one: int, other: int) -> None:
        body = self.body[one]
        at = max(map(body.vehicles.index, (one, other)))
        self.put(body.vehicles[at:][::-1], body.darts, body.rear_m + body.length_m)
        body.length_m -= self.body[body.vehicles[at]].length_m
        body.vehicles = body.vehicles[:at]

    def take_away(self, vehicle: int) -> None:
        for each in self.body[vehicle].vehicles:
            del self.body[each]

    def reload(self, wagon: int, laden: Vehicle) -> None:
        self.stock[wagon] = laden

    def falling(self, wagons: Sequence[int]) -> float:
        return 0.0  # the norm is for the level

    def orient(self, vehicle: int, along_path: bool) -> None:
        """Its mover has laid it along its course."""

    def connect_brakes(self, wagons: Sequence[int], connected: bool) -> None:
        """The norm has one rate of slowing."""


class NormDesk(Desk):
    """The interlocking has already made sure that nothing stands on a switch."""

    def __init__(self, world: NormWorld, positions: dict[int, int]) -> None:
        self.switch_positions = [positions.get(node, 0) for node in range(len(world.station.graph.nodes))]
        self.initial_positions = np.array(self.switch_positions, np.int64)
        self.skates, self._commands, self._throwing = {}, [], []

    def throw(self, node: int, way: int) -> bool:
        self.switch_positions[node] = way
        return True

    def secure(self, vehicle: int, forward: int, back: int) -> None:
        self.skates[vehicle] = forward + back

    def lay_skates(self, path: Path, skate_m: float, stop_m: float) -> None:
        """Nothing rolls onto them."""

    def lift_skates(self, darts: Sequence[int]) -> None:
        """None were laid."""


class NormClock(Clock):
    _world: NormWorld

    @property
    def is_idle(self) -> bool:
        return self.env.peek() == math.inf

    def step(self, until: int) -> None:
        self._world.now = int(min(until, self.env.peek()))
        self.catch_up()
