"""What a whole run does to the track: every passage over every control point."""

import math
import os
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import partial

import numpy as np

from gorka.arrays import Floats, Records
from gorka.model.messages import Message
from gorka.model.scenario import WornPoint
from gorka.progress import Progress, silent
from gorka.recording.recording import Recording
from gorka.recording.state.lookup import SortedGroups
from gorka.trackstress.bed import TrackBed
from gorka.trackstress.mechanics.bed_kernel import READINGS, SUBGRADE, SUM, Traffic
from gorka.trackstress.mechanics.passage_kernel import PASSAGE, TOTALS, Log, pass_over
from gorka.trackstress.mechanics.wheel_kernel import find_pulls
from gorka.trackstress.traffic import EPOCH_S, lineup_for, pieces_of, traffic_of
from gorka.trackstress.vehicles import VehicleTable
from gorka.trackstress.wear import Wear, WearLaws

_THREADS = min(os.cpu_count() or 1, 4)
_BATCH = 24  # pieces that a thread takes at a time


class Assessment:
    """`passages` are in order of their points, and then of time. `after` is the wear at the end of each."""

    def __init__(
        self, recording: Recording, worn: Sequence[WornPoint] | None = None, progress: Progress = silent
    ) -> None:
        """`worn` replaces the state that the recording's scenario starts from."""
        scenario = recording.shift.scenario if recording.shift else None
        progress(Message("laying the track"), 0.0)
        self.duration_s = recording.duration_s
        self.bed = TrackBed(recording.station, [scenario.track] if scenario else [])
        self.laws, self.stock = WearLaws(self.bed), VehicleTable(recording)
        self.traffic = traffic_of(recording, self.stock.table())
        self.start = self.laws.restored(scenario.worn if scenario and worn is None else worn or ())
        lineup = lineup_for(self.bed, self.traffic)
        self._pieces = pieces_of(self.traffic, self.stock, self.duration_s)
        for traffic, chain, rows in self._loaded(self._pieces):
            find_pulls(self.bed.tables, traffic, lineup, chain, rows)
        epochs = int(recording.duration_s // EPOCH_S) + 1
        wear, logged, conditions = Wear(self.start.peak, self.start.total.copy()), [], []
        for epoch in range(epochs):
            progress(Message("running the wheels over the track"), epoch / epochs)
            conditions.append(self.laws.values(wear)["condition"])
            logged.append(self._passages(self._pieces[self._pieces["epoch"] == epoch], conditions[-1]))
            np.add.at(wear.total, logged[-1]["point"], logged[-1]["total"])
        self.conditions: Floats = np.array(conditions)  # [epoch, point]
        passages = np.concatenate(logged)
        self.passages: Records = passages[np.lexsort((passages["end_s"], passages["point"]))]
        counts = np.bincount(passages["point"], minlength=len(self.bed.points))
        self._ends = SortedGroups(self.passages["end_s"], counts)
        self.after = self._add_up()
        self.end = self.wear_at(np.inf)

    def condition_at(self, time_s: float) -> Floats:
        """Return the score of each control point that the loads at a time are worked out with."""
        return np.asarray(self.conditions[min(int(max(time_s, 0) // EPOCH_S), len(self.conditions) - 1)])

    def wear_at(self, time_s: float) -> Wear:
        """A passage counts once it has ended."""
        used = np.flatnonzero(self._ends.counts)
        rows = self._ends.before(used, min(time_s, 1e300))
        ended = self._ends.values[rows] <= time_s
        wear = Wear(self.start.peak.copy(), self.start.total.copy())
        for now, after in zip(wear, self.after, strict=True):
            now[used[ended]] = after[rows[ended]]
        return wear

    def rows_of(self, point: int) -> slice:
        return slice(int(self._ends.first[point]), int(self._ends.last[point]) + 1)

    def hardest_pressed(self, point: int | None = None) -> tuple[int | None, float]:
        """Return the point and the time of the greatest stress on the subgrade, anywhere or at one point."""
        passages = self.passages if point is None else self.passages[self.rows_of(point)]
        if not len(passages):
            return None, math.nan
        worst = passages[passages["peak"][:, SUBGRADE].argmax()]
        return int(worst["point"]), float(worst["start_s"] + worst["peak_after_s"][SUBGRADE])

    def done(self, condition: Floats | None = None) -> Wear:
        """Return what this run alone does, or what it would do to track in another condition."""
        count = len(self.bed.points)
        wear = Wear(np.zeros((count, READINGS)), np.zeros((count, TOTALS)))
        passages = self.passages if condition is None else self._passages(self._pieces, condition)
        np.maximum.at(wear.peak, passages["point"], passages["peak"].astype(float))
        np.add.at(wear.total, passages["point"], passages["total"])
        return wear

    def _loaded(self, pieces: Records) -> Iterator[tuple[Traffic, int, tuple[int, int]]]:
        """Yield the chain and the samples of each piece, and the traffic with the lading of its time."""
        traffic = self.traffic._replace(stock=self.stock.table())
        for _, chain, first, last, loaded_s in pieces.tolist():
            if not math.isnan(loaded_s):
                self.stock.load(traffic.stock, loaded_s)
            yield traffic, chain, (first, last)

    def _passages(self, pieces: Records, condition: Floats) -> Records:
        """They keep the order of the pieces, so the sums do not depend on the threads."""
        batches = [pieces[first : first + _BATCH] for first in range(0, len(pieces), _BATCH)]
        with ThreadPoolExecutor(_THREADS) as threads:
            logged = threads.map(partial(self._logged, condition), batches)
            return np.concatenate([np.zeros(0, PASSAGE), *logged], dtype=PASSAGE)

    def _logged(self, condition: Floats, pieces: Records) -> Records:
        lineup, count = lineup_for(self.bed, self.traffic), 0
        passages, scratch = np.zeros(1024, PASSAGE), (np.zeros(2, SUM), np.zeros(READINGS))
        for traffic, chain, rows in self._loaded(pieces):
            given = self.bed.tables, traffic, lineup, chain, rows, condition
            while (more := pass_over(*given, Log(passages[count:], *scratch))) < 0:
                room = np.zeros(2 * len(passages), PASSAGE)
                passages = np.concatenate([passages[:count], room], dtype=PASSAGE)
            count += more
        return passages[:count]

    def _add_up(self) -> Wear:
        peak, total = self.passages["peak"].astype(float), self.passages["total"].copy()
        for point in np.flatnonzero(self._ends.counts).tolist():
            rows = self.rows_of(point)
            peak[rows] = np.maximum(np.maximum.accumulate(peak[rows]), self.start.peak[point])
            total[rows] = total[rows].cumsum(axis=0) + self.start.total[point]
        return Wear(peak, total)
