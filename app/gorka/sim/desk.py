"""The commands that work a station. All controllers send them here, where they are checked and logged."""

import heapq
from collections.abc import Iterable, Sequence
from functools import cache
from itertools import pairwise

import numpy as np

from gorka.arrays import Floats, Ints
from gorka.model.messages import Message
from gorka.model.track.geometry import Path
from gorka.model.track.graph import Graph, reach
from gorka.physics.contact_kernel import occupied
from gorka.physics.kernel import direct
from gorka.physics.tables import lay_skates, lift_skates
from gorka.physics.tables_kernel import QUANTUM_S
from gorka.physics.world import World
from gorka.recording.recording import Command, CommandKind

SECTION_M = 6.0  # a switch's track circuit reaches this far from it along every leg
_occupied = direct(occupied)


def switches_on(graph: Graph, darts: Iterable[int], origin_m: float = 0.0) -> list[tuple[int, int, float]]:
    """Return each switch on a path, with the pass that the path needs and its distance beyond an origin."""
    found, along_m = [], 0.0
    for arriving, leaving in pairwise(darts):
        node, along_m = graph.target(arriving), along_m + float(graph.length_m[arriving >> 1])
        if graph.nodes[node].kind.is_switch:
            found.append((node, graph.pass_between(arriving, leaving), along_m - origin_m))
    return found


class Desk:
    def __init__(
        self, world: World, switch_positions: dict[int, int], failed: frozenset[int] = frozenset()
    ) -> None:
        self.failed = failed  # retarders, which stay open
        self._world, self._graph = world, world.station.graph
        self.initial_positions = np.zeros(len(self._graph.nodes), np.int64)
        for node, way in switch_positions.items():
            self.initial_positions[node] = way
            world.connect(node, way)
        self.switch_positions: list[int] = self.initial_positions.tolist()  # or being thrown to
        self._throwing: list[tuple[int, int]] = []  # the quantum in which it ends, and the node
        self._commands: list[Command] = []
        self.skates: dict[int, int] = {}  # by vehicle
        self._locked_switches = self._locked_retarders = frozenset[int]()
        self._skated: set[int] = set()  # darts
        self._stagings = world.yard.clock["stagings"].item
        self._section = cache(self._section_of)

    def is_clear(self, node: int) -> bool:
        return not _occupied(self._world.yard, *self._section(node))

    def _section_of(self, node: int) -> tuple[Ints, Floats]:
        section = reach(self._graph, self._graph.nodes[node].darts, SECTION_M).distance_m
        darts = np.array(list(section))
        within_m = SECTION_M - np.array(list(section.values()))
        return darts, np.minimum(within_m, self._graph.length_m[darts >> 1])

    def is_moving(self, node: int) -> bool:
        return any(node == moving for _, moving in self._throwing)

    def throw(self, node: int, way: int) -> bool:
        """Start a switch toward a pass. It is refused while it moves, is locked or is occupied."""
        if self.switch_positions[node] == way:
            return True
        if self.is_moving(node) or node in self._locked_switches or not self.is_clear(node):
            return False
        self.switch_positions[node] = way
        self._world.connect(node, None)
        quanta = max(round(self._graph.nodes[node].throw_s / QUANTUM_S), 1)
        heapq.heappush(self._throwing, (self._world.quanta + quanta, node))
        self._log(CommandKind.THROW, node, way)
        return True

    def set_route(self, switches: Iterable[tuple[int, int, float]]) -> bool:
        """Throw all that can be thrown of some switches. Return whether they all lie right now."""
        thrown = [self.throw(node, way) and not self.is_moving(node) for node, way, _ in switches]
        return all(thrown)

    def refusal(self, node: int) -> Message:
        """Return why a switch cannot be thrown now."""
        name = self._graph.nodes[node].name
        if self.is_moving(node):
            return Message("Switch {} is not thrown: its blades are still moving.", name)
        if node in self._locked_switches:
            return Message("Switch {} is not thrown: it is locked while the engine takes wagons down.", name)
        return Message("Switch {} is not thrown: a wagon is on its track circuit.", name)

    def set_stage(self, retarder: int, stage: int) -> Message | None:
        """Order a retarder's stage, as the kernels do. Return the reason, if that is refused."""
        yard, name = self._world.yard, self._world.station.retarders[retarder].name
        if retarder in self.failed:
            return Message("Retarder {} has failed, and stays open.", name)
        if stage and retarder in self._locked_retarders:
            return Message("Retarder {} stays open while the engine takes wagons down.", name)
        if yard.retarders["stage"][retarder] != stage:
            yard.retarders["stage"][retarder], yard.clock["pressing"] = stage, True
            self._log(CommandKind.STAGE, retarder, stage)
        return None

    def lock(self, switches: Iterable[int], retarders: Iterable[int]) -> None:
        """Hold just these switches, and keep these retarders open, for an engine's run into the bowl."""
        self._locked_switches, self._locked_retarders = frozenset(switches), frozenset(retarders)

    def drive(self, locomotive: int, speed_ms: float) -> None:
        self._world.drive(locomotive, speed_ms)
        self._log(CommandKind.DRIVE, locomotive, speed_ms)

    def uncouple(self, vehicle: int, kick: bool = False) -> None:
        self._world.uncouple(vehicle, kick)
        self._log(CommandKind.UNCOUPLE, vehicle, 0)

    def secure(self, vehicle: int, forward: int, back: int) -> None:
        """Lay so many skates at a vehicle against motion each way. None at all takes them away."""
        self._world.secure(vehicle, forward, back)
        self.skates[vehicle] = forward + back
        for count in list(filter(None, (forward, -back))) or [0]:
            self._log(CommandKind.SECURE, vehicle, count * int(self._world.bodies.sense[vehicle]))

    def lay_skates(self, path: Path, skate_m: float, stop_m: float) -> None:
        """Lay a pair of skates on a path, and a stop block beyond them."""
        lay_skates(self._world.yard, path, skate_m, stop_m)
        place = int(path.bounds_m.searchsorted(skate_m, "right")) - 1
        if (dart := int(path.darts[place])) not in self._skated:
            self._skated.add(dart)
            self._log(CommandKind.SKATES, dart, skate_m - float(path.bounds_m[place]))

    def lift_skates(self, darts: Sequence[int]) -> None:
        lift_skates(self._world.yard, darts)
        for dart in sorted(self._skated.intersection(darts)):
            self._skated.remove(dart)
            self._log(CommandKind.SKATES, dart, -1)

    def next_due(self, until: int) -> int:
        """Return the quantum in which the next throw ends, if that is before `until`."""
        return min(self._throwing[0][0], until) if self._throwing else until

    def catch_up(self) -> None:
        """End the throws that are due, and log the stages that kernels have set."""
        while self._throwing and self._throwing[0][0] <= self._world.quanta:
            node = heapq.heappop(self._throwing)[1]
            self._world.connect(node, self.switch_positions[node])
        yard = self._world.yard
        if count := self._stagings():
            for retarder, quantum, stage in yard.stagings[:count].tolist():
                self._commands.append(Command(quantum * QUANTUM_S, CommandKind.STAGE, retarder, stage))
            yard.clock["stagings"] = 0

    def commands(self) -> tuple[Command, ...]:
        return tuple(self._commands)

    def _log(self, order: CommandKind, subject: int, value: float) -> None:
        self._commands.append(Command(self._world.time_s, order, subject, value))
