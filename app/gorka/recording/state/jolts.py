"""The speed of single vehicles through a whole recording, with the jumps that impacts make in it."""

from typing import NamedTuple

import numpy as np

from gorka.arrays import Floats
from gorka.recording.recording import EventKind, Move, Recording
from gorka.recording.state.lookup import joined

_SAME_S = 1e-6


class Speeds(NamedTuple):
    time_s: Floats  # [sample] never falling: an impact is two samples at one time
    speed_ms: Floats  # [sample] toward pivot 1


class Jolts:
    def __init__(self, recording: Recording) -> None:
        self._moves = recording.moves
        self._members = joined([move.vehicles for move in self._moves], np.int64)
        self._facing = joined([move.facing for move in self._moves])
        self._move = np.repeat(np.arange(len(self._moves)), [len(move.vehicles) for move in self._moves])
        self._stops = [
            event
            for event in recording.events
            if event.kind in (EventKind.STRUCK_STOP, EventKind.ACCIDENT) and event.value
        ]

    def speeds(self, vehicle: int) -> Speeds:
        times, speeds = [], []
        for row in np.flatnonzero(self._members == vehicle).tolist():
            move = self._moves[self._move[row]]
            time_s, speed_ms = move.time_s, move.speed_ms
            if struck_ms := self._struck_ms(move):  # its last sample has the speed after the blow
                time_s, speed_ms = np.r_[time_s, time_s[-1]], np.r_[speed_ms[:-1], struck_ms, 0]
            times.append(time_s)
            speeds.append(speed_ms * self._facing[row])
        return Speeds(joined(times), joined(speeds))

    def closing_ms(self, vehicle: int, from_s: float, to_s: float) -> float:
        """Return the speed of the hardest impact that a vehicle's chain has within a span, or 0."""
        found = [0.0]
        for index in self._move[self._members == vehicle].tolist():
            move = self._moves[index]
            if from_s - _SAME_S <= move.time_s[-1] <= to_s:
                found.append(abs(self._struck_ms(move)))
            if from_s - _SAME_S <= move.time_s[0] <= to_s:  # of two that met, each has one of its ends
                found.append(abs(self._before_ms(index, 0) - self._before_ms(index, -1)))
        return max(found)

    def _before_ms(self, index: int, place: int) -> float:
        """Return the speed along a move's path with which one of its vehicles entered it."""
        move = self._moves[index]
        rows = np.flatnonzero(self._members[: self._move.searchsorted(index)] == move.vehicles[place])
        if not len(rows):
            return float(move.speed_ms[0])
        return float(
            self._moves[self._move[rows[-1]]].speed_ms[-1] * self._facing[rows[-1]] * move.facing[place]
        )

    def _struck_ms(self, move: Move) -> float:
        """Return the speed along its path at which a move ends against a stop, or 0."""
        for event in self._stops:
            if abs(event.time_s - move.time_s[-1]) < _SAME_S and event.vehicle in move.vehicles:
                return (event.value or 0.0) * float(np.sign(move.place_m[-1] - move.place_m[0]))
        return 0.0
