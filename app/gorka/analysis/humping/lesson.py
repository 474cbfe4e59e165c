"""A lesson: a train, a hump and its conditions, with a brief for the trainee."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from gorka.model.messages import Message
from gorka.model.stock.vehicle import Consist
from gorka.model.track.station import Station
from gorka.progress import Progress, silent
from gorka.recording.actions import Control
from gorka.recording.brief import Brief, with_brief
from gorka.recording.recording import Recording
from gorka.sim.hump.run import run_hump
from gorka.sim.hump.setup import Conditions
from gorka.sim.hump.standing import standing_wagons

_PRACTICE_M = 170.0
_PRACTICE_TRACKS = 6
_PRACTICE_STANDING = 0.8


@dataclass(frozen=True)
class Lesson:
    brief: Brief
    station: Station
    hump: int
    consists: Sequence[Consist]
    conditions: Conditions
    warnings: tuple[str, ...] = ()  # about the reading of its files

    def automatic(self, progress: Progress = silent) -> Recording:
        """Hump its train with nothing done by hand."""
        recording = run_hump(self.station, self.hump, self.consists, self.conditions, progress)
        return with_brief(recording, self.brief)


def practice(station: Station, hump: int, seed: int) -> Lesson:
    """Invent a short train for any hump."""
    random = np.random.default_rng(seed)
    note = Message("invented, for practice")
    wagons = [
        replace(wagon, destination="ABCDEF"[random.integers(_PRACTICE_TRACKS)], note=note)
        for wagon in standing_wagons(_PRACTICE_M, random, set())
    ]
    positions = {Control(station.retarders[index].position.value) for index in station.humps[hump].retarders}
    by_hand = (Control.BOWL,) if Control.BOWL in positions else ()
    brief = Brief(Message("Practice on {}", station.name), by_hand=by_hand)
    conditions = Conditions(_PRACTICE_STANDING, seed=seed)
    return Lesson(brief, station, hump, [Consist("2001", tuple(wagons))], conditions)
