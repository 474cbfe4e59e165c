"""A half-run's phase curve: speed against distance, with its phases marked."""

from dataclasses import dataclass
from itertools import groupby

import numpy as np

from gorka.analysis.shift_index import index_of
from gorka.arrays import Floats
from gorka.model.messages import Term
from gorka.recording.shift import Nature
from gorka.recording.state.playback import Playback

_STEADY_MS2 = 0.015  # a loaded train behind one shunter gains speed about twice as fast
_LEAST_CHANGE_MS = 0.15  # less is the driver holding his speed
_LEAST_STEADY_S = 3.0  # less is the turn from power to brake
_ADJACENT_S = 0.5


class Phase(Term):
    STATIC = "static"
    ACCEL = "accel"
    CONST = "const"
    DECEL = "decel"


@dataclass(frozen=True, eq=False)
class PhaseCurve:
    time_s: Floats  # [sample]
    distance_m: Floats  # [sample] from the start, in the direction of the move
    speed_ms: Floats  # [sample] likewise
    phases: tuple[tuple[Phase, int, int], ...]  # each with its first and last sample; they share their ends


def phase_curve(playback: Playback, activity: int) -> PhaseCurve:
    """Return the curve of a half-run, from the motion of its driven vehicle.

    It begins with `static` if the half-run waited or was delayed, and ends with it if it comes to rest.
    """
    index = index_of(playback.recording)
    half_run = index.activities[activity]
    start_s = half_run.start_s
    for earlier in reversed([] if half_run.parent is None else index.children[half_run.parent]):
        pause = index.activities[earlier]
        if earlier < activity and pause.nature is not Nature.WORK and pause.end_s >= start_s - _ADJACENT_S:
            start_s = min(start_s, pause.start_s)
    time_s, travelled_m, speed_ms = playback.motion.journey(half_run.vehicles[0], start_s, half_run.end_s)
    sense = -1 if travelled_m[-1] < 0 else 1
    speed_ms = speed_ms * sense + 0.0
    return PhaseCurve(time_s, travelled_m * sense + 0.0, speed_ms, phases_of(time_s, speed_ms))


def phases_of(time_s: Floats, speed_ms: Floats) -> tuple[tuple[Phase, int, int], ...]:
    rates = np.diff(speed_ms) / np.diff(time_s)
    resting = (speed_ms[:-1] == 0) & (speed_ms[1:] == 0)
    tests = [resting, np.abs(rates) < _STEADY_MS2, rates > 0]
    marks = list(map(Phase, np.select(tests, [Phase.STATIC, Phase.CONST, Phase.ACCEL], Phase.DECEL)))
    for phase, first, last in _runs(marks):
        slight = abs(speed_ms[last] - speed_ms[first]) < _LEAST_CHANGE_MS
        if phase is not Phase.STATIC and slight and speed_ms[first] != 0 and speed_ms[last] != 0:
            marks[first:last] = [Phase.CONST] * (last - first)
    for phase, first, last in _runs(marks):
        if phase is Phase.CONST and time_s[last] - time_s[first] < _LEAST_STEADY_S and first:
            before = marks[first - 1]
            marks[first:last] = [Phase.ACCEL if before is Phase.STATIC else before] * (last - first)
    phases = _runs(marks)
    if speed_ms[-1] == 0 and marks[-1:] != [Phase.STATIC]:
        phases.append((Phase.STATIC, len(marks), len(marks)))
    return tuple(phases)


def _runs(marks: list[Phase]) -> list[tuple[Phase, int, int]]:
    runs, first = [], 0
    for phase, same in groupby(marks):
        runs.append((phase, first, first := first + len(list(same))))
    return runs
