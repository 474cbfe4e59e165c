"""A humping that goes on while a person works the desk.

The engine runs a few seconds ahead of the playhead, as if nothing more were done. An action takes it back to
its last checkpoint. So an attempt is, to the bit, the run that its inputs and its log of actions give.
"""

import math
from collections.abc import Iterable, Sequence
from dataclasses import replace

from gorka.model.stock.vehicle import Vehicle
from gorka.model.track.graph import Graph
from gorka.model.track.station import Hump, Station
from gorka.physics.tables_kernel import QUANTUM_S
from gorka.recording.actions import DeskAction
from gorka.recording.recording import Command, Event, Recording
from gorka.sim.checkpoint import Checkpoint
from gorka.sim.hump.run import HumpRun, conditions_of, consists_of
from gorka.sim.movement.hump_routes import HumpRoutes

AHEAD_S = 4.0
_KEPT = 4  # checkpoints besides the start; to go further back is rare, and takes under a second


class Attempt:
    def __init__(self, like: Recording, actions: Iterable[DeskAction] = ()) -> None:
        """Begin anew the humping that a recording shows."""
        assert like.hump is not None
        self._run = HumpRun(like.station, like.hump, consists_of(like), conditions_of(like), at_desk=True)
        self._like, self.routes = like, self._run.state.routes
        start_m = self._run.state.start_m
        self.trains_m = [  # each train from its head: where the front of each vehicle stands at the start
            {vehicle: start_m.item(vehicle) for vehicle in (*train.wagons, *train.engines)}
            for train in self._run.state.trains
        ]
        self.actions: tuple[DeskAction, ...] = tuple(actions)
        self._start = self._checkpoint()
        self._points: list[tuple[float, Checkpoint]] = []
        self.recording: Recording
        self.ended = False  # the recording is whole
        self.reach(0.0)

    def reach(self, time_s: float) -> None:
        """Have the recording go some seconds beyond a moment, or with infinity to the end."""
        self._work(time_s + AHEAD_S)
        recording = self._run.recording(self.actions)
        lesson = {key: self._like.inputs[key] for key in self._like.inputs.keys() & {"lesson"}}
        self.recording = replace(recording, title=self._like.title, inputs=recording.inputs | lesson)
        self.ended = self._run.ended

    def act(self, actions: Sequence[DeskAction]) -> float:
        """Do some things at one moment, in place of all that was done later. Return its time on the clock."""
        time_s = math.floor(actions[0].time_s / QUANTUM_S + 1e-6) * QUANTUM_S
        self._forget_after(time_s)
        self.actions += tuple(replace(action, time_s=time_s) for action in actions)
        self._work(time_s)
        self.reach(time_s)
        return time_s

    def take_back(self, time_s: float) -> None:
        """Undo all that was done after a moment."""
        self._forget_after(time_s)
        self._work(time_s - 2 * AHEAD_S)
        self.reach(time_s)

    def _forget_after(self, time_s: float) -> None:
        self.actions = tuple(action for action in self.actions if action.time_s <= time_s)
        self._points = [point for point in self._points if point[0] <= time_s]

    def _work(self, until_s: float) -> None:
        at_s, point = self._points[-1] if self._points else (0.0, self._start)
        point.restore()
        self._run.work(self.actions, until_s)
        if (now_s := self._run.state.world.time_s) > at_s and not self._run.ended:
            self._points = [*self._points[1 - _KEPT :], (now_s, self._checkpoint())]

    def _checkpoint(self) -> Checkpoint:
        world = self._run.state.world
        constants = world.stock, world.yard.rails, world.yard.edges, world.yard.grip
        return Checkpoint(self._run, constants, (Station, Graph, Hump, HumpRoutes, Vehicle, Command, Event))
