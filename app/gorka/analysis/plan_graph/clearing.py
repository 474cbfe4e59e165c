"""When the vehicles of an operation have left its track."""

from collections import defaultdict

import numpy as np

from gorka.analysis.shift_index import shift_of
from gorka.recording.recording import Recording
from gorka.recording.shift import Activity, Stay
from gorka.recording.state.motion import Motion

_STRIDE_S = 60.0  # too short to draw a train off its track and set it back
_EXACT_S = 1.0


class Clearing:
    def __init__(self, recording: Recording) -> None:
        self._tracks, self._motion = recording.station.tracks, Motion(recording)
        self._stays: dict[int, list[Stay]] = defaultdict(list)
        for stay in shift_of(recording).stays:
            self._stays[stay.track].append(stay)

    def cleared_s(self, operation: Activity) -> float:
        """Return the operation's end, unless its vehicles leave its track for good before that."""
        if operation.track is None or not operation.vehicles:
            return operation.end_s
        own = set(operation.vehicles)
        # A stay ends when its wagons start to leave, and the motion tells the rest.
        ends_s = [
            stay.end_s
            for stay in self._stays[operation.track]
            if stay.start_s <= operation.end_s and stay.end_s > operation.start_s and own & set(stay.vehicles)
        ]
        on_s = max(ends_s, default=operation.start_s)
        edges, vehicles = np.right_shift(self._tracks[operation.track].darts, 1), np.array(operation.vehicles)

        def is_on(time_s: float) -> bool:
            return bool(self._motion.occupied(time_s, vehicles)[edges].any())

        if on_s >= operation.end_s or not is_on(on_s) or is_on(operation.end_s):
            return operation.end_s
        while is_on(off_s := min(on_s + _STRIDE_S, operation.end_s)):
            on_s = off_s
        while off_s - on_s > _EXACT_S:
            middle_s = (on_s + off_s) / 2
            on_s, off_s = (middle_s, off_s) if is_on(middle_s) else (on_s, middle_s)
        return off_s
