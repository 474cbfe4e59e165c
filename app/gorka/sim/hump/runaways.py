"""Stops wagons that roll back toward the switches, as a yard's skatemen do."""

import math

from gorka.model.messages import Message
from gorka.physics.world import PhysicsEvent, Started
from gorka.recording.recording import EventKind
from gorka.sim.hump.state import HumpState

_NOTICED_MS = 0.1
_WATCHED_M = 40.0  # beyond a track's fouling point and last retarder
_AXLES_PER_SKATE = 8


class Runaways:
    def __init__(self, state: HumpState) -> None:
        self._state = state
        self._watched: set[int] = set()

    def __bool__(self) -> bool:
        return bool(self._watched)

    def notice(self, event: PhysicsEvent) -> None:
        if isinstance(event, Started) and not event.forward:
            self._watched.add(event.vehicle)

    def catch(self) -> None:
        state, world = self._state, self._state.world
        for vehicle in sorted(self._watched):
            numbers = world.bodies.chain(world.body_of(vehicle)).vehicles.tolist()
            last, speed_ms = min(numbers, key=state.tail_m), world.speed_ms(vehicle)
            if speed_ms >= 0 or world.stock[last].traction:
                self._watched.remove(vehicle)
            elif speed_ms < -_NOTICED_MS and state.tail_m(last) < self._guarded_m(last):
                self._watched.remove(vehicle)
                axles = sum(world.stock[number].axles for number in numbers)
                state.desk.secure(last, 0, math.ceil(axles / _AXLES_PER_SKATE))
                text = Message(
                    "Skates are laid behind wagon {}, which was rolling back.", world.stock[last].number
                )
                state.journal.add(EventKind.SECURED, text, state.cut_of.get(last), last)

    def _guarded_m(self, vehicle: int) -> float:
        state = self._state
        if vehicle in state.cut_of:
            track = state.cuts[state.cut_of[vehicle]].bound_for
        else:
            track = next(index for index, wagons in enumerate(state.standing) if vehicle in wagons)
        return state.routes[track].clear_m + _WATCHED_M
