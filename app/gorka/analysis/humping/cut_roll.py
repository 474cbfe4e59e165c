"""One cut's roll, read from a recording: its way, where it was when, and for how long it ran by itself."""

import math
from bisect import bisect_left
from functools import cached_property
from itertools import islice

import numpy as np

from gorka.analysis.cargo.loads import loaded_at
from gorka.arrays import Floats
from gorka.model.track.geometry import Path
from gorka.recording.recording import Move
from gorka.recording.state.playback import Playback
from gorka.stations.hump.intervals import Passage

_STEP_S = 0.1
_EARLY_S = 1e-6
_BEFORE_CREST_S = 5.0


class CutRoll:
    def __init__(self, playback: Playback, index: int) -> None:
        self.playback, self.recording, self.index = playback, playback.recording, index
        self.cut = cut = self.recording.cuts[index]
        self.vehicles = loaded_at(self.recording, cut.vehicles, cut.during_s[0])
        self.length_m = sum(vehicle.length_m for vehicle in self.vehicles)
        self.mass_kg = sum(vehicle.mass_kg for vehicle in self.vehicles)
        self.parted_s = cut.history[1][0] if cut.history[1:] else math.inf
        self.over_s = min(cut.during_s[1], self.recording.duration_s)
        self._lead = np.array(cut.vehicles[:1])
        before_m = playback.motion.poses(cut.during_s[0], self._lead).travelled_m.item()
        self._start_m = cut.start_m - cut.sense * before_m

    def at(self, time_s: Floats) -> tuple[Floats, Floats]:
        """Return its head's distance from the crest, and its speed toward the bowl."""
        poses = self.playback.motion.poses(time_s, self._lead.repeat(len(time_s)))
        return self._start_m + self.cut.sense * poses.travelled_m, self.cut.sense * poses.speed_ms

    def is_alone(self, time_s: float) -> bool:
        return len(self.playback.motion.coupled_to(self.cut.vehicles[0], time_s)) == len(self.vehicles)

    @cached_property
    def free_until_s(self) -> float:
        """When it first stopped or touched other wagons, once it had left the train."""
        if self._first_move is None:
            return self.parted_s
        return min(float(self._first_move.time_s[-1]), self.over_s)

    @cached_property
    def path(self) -> Path:
        """Its way, measured from the crest. A train may have come up by another track than the usual one."""
        station = self.recording.station
        hump = station.humps[self.recording.hump or 0]
        route, approach = hump.bowl_tracks[self.cut.reached].route, list(hump.approach)
        darts = [] if self._first_move is None else self._first_move.darts.tolist()
        behind = darts[: darts.index(route[0])] if route[0] in darts else []
        if not set(behind) <= set(approach):
            approach = behind
        return Path(station.geometry, (*approach, *route), -station.graph.length_of(approach))

    @cached_property
    def passage(self) -> Passage:
        """From just before its head came to the crest until it first stood, alone or with what it met."""
        begun_s = self.cut.during_s[0]
        sampled_s, _, speed_ms = self.playback.motion.journey(self.cut.vehicles[0], begun_s, self.over_s)
        over_crest = sampled_s[(self.at(sampled_s)[0] >= 0) & (sampled_s >= self.cut.drawn_back_s)]
        stands = sampled_s[(sampled_s > self.parted_s) & (speed_ms == 0)]
        from_s = max(over_crest[0] - _BEFORE_CREST_S if len(over_crest) else self.over_s, begun_s)
        to_s = stands[0] if len(stands) else self.over_s
        time_s = np.append(np.arange(from_s, to_s, _STEP_S), to_s)
        return Passage(time_s, *self.at(time_s), self.length_m)

    @cached_property
    def _first_move(self) -> Move | None:
        moves, own = self.recording.moves, set(self.cut.vehicles)
        first = bisect_left(moves, self.parted_s - _EARLY_S, key=lambda move: move.time_s[0])
        alone = (move for move in islice(moves, first, None) if set(move.vehicles.tolist()) == own)
        return next(alone, None)
