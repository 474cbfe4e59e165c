"""Stops wagons that roll back toward the switches, as a yard's skatemen do."""

import math

from gorka.model.messages import Message
from gorka.physics.world import PhysicsEvent, Started
from gorka.recording.recording import EventKind
from gorka.sim.hump.setup import HumpYard

_NOTICED_MS = 0.1
_WATCHED_M = 40.0  # beyond a track's fouling point and last retarder
_AXLES_PER_SKATE = 8


class Runaways:
    def __init__(self, setting: HumpYard) -> None:
        self._setting = setting
        self._watched: set[int] = set()

    def __bool__(self) -> bool:
        return bool(self._watched)

    def notice(self, happening: PhysicsEvent) -> None:
        if isinstance(happening, Started) and not happening.forward:
            self._watched.add(happening.vehicle)

    def catch(self) -> None:
        setting, world = self._setting, self._setting.world
        for vehicle in sorted(self._watched):
            numbers = world.bodies.chain(world.body_of(vehicle)).vehicles.tolist()
            last, speed_ms = min(numbers, key=setting.tail_m), world.speed_ms(vehicle)
            if speed_ms >= 0 or world.stock[last].traction:
                self._watched.remove(vehicle)
            elif speed_ms < -_NOTICED_MS and setting.tail_m(last) < self._guarded_m(last):
                self._watched.remove(vehicle)
                axles = sum(world.stock[number].axles for number in numbers)
                setting.desk.secure(last, 0, math.ceil(axles / _AXLES_PER_SKATE))
                text = Message(
                    "Skates are laid behind wagon {}, which was rolling back.", world.stock[last].number
                )
                setting.journal.add(EventKind.SECURED, text, setting.cut_of.get(last), last)

    def _guarded_m(self, vehicle: int) -> float:
        setting = self._setting
        if vehicle in setting.cut_of:
            track = setting.cuts[setting.cut_of[vehicle]].bound_for
        else:
            track = next(index for index, wagons in enumerate(setting.standing) if vehicle in wagons)
        return setting.lanes[track].clear_m + _WATCHED_M
