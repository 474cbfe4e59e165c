"""The state of a recording at any time, as a look-up that goes either way."""

from bisect import bisect_right
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from gorka.arrays import Bools, Floats, Ints
from gorka.model.track.station import Station
from gorka.recording.recording import CommandKind, CutStatus, Recording
from gorka.recording.state.locking import Locking
from gorka.recording.state.lookup import SortedGroups, Stepwise
from gorka.recording.state.motion import Motion, PoseCache


@dataclass(frozen=True, eq=False)
class State:
    """States may share arrays, so nobody writes to them."""

    time_s: float
    present: Bools  # [vehicle] inside the boundary; the rest says nothing of one that is not
    pivots_m: Floats  # [vehicle, 2, 3] bogie pivots 1 and 2 at rail level
    bogie_heading_rad: Floats  # [vehicle, 2] of the track under each pivot, pointing from 2 toward 1
    speed_ms: Floats  # [vehicle] positive toward pivot 1
    travelled_m: Floats  # [vehicle] since the start, positive toward pivot 1
    edge: Ints  # [vehicle] under its centre
    switch_pass: Ints  # [node] the pass that it is set for, or is being thrown to
    switch_from: Ints  # [node] the pass that it lay in before
    switch_share: Floats  # [node] how much of the last throw is done; 1 at rest
    retarder_stage: Ints  # [retarder] as ordered
    retarder_pressure: Floats  # [retarder] 0 released to 1 at the highest stage
    pushing_ms: float  # the speed last ordered by the hump control; 0 is stop and negative is back
    cut_status: tuple[CutStatus, ...]  # [cut]
    edge_route: Ints  # [edge] the index in `shift.routes` of the route that locks it, or -1
    signal_aspect: Ints  # [signal of `shift.signals`] an `Aspect`
    outages: tuple[tuple[str, str, float, float], ...]  # those of `shift.outages` that are in force
    motion: Motion

    @cached_property
    def edge_occupied(self) -> Bools:
        """[edge] under any part of a vehicle. Few views ask for it."""
        return self.motion.occupied(self.time_s, self.present.nonzero()[0])


def still(station: Station) -> Recording:
    """Return a recording in which nothing happens, to show a station by itself."""
    switches = np.zeros(len(station.graph.nodes), np.int64)
    return Recording(station, station.name, 0.0, station.hump_index(), (), (), switches, (), (), (), {}, {})


class _Commands:
    """The commands of one kind, sorted so that the latest for every subject is found at once."""

    def __init__(self, recording: Recording, order: CommandKind, initial: Floats) -> None:
        rows = [(subject, -1e6, value) for subject, value in enumerate(initial)]
        rows += [(c.subject, c.time_s, c.value) for c in recording.commands if c.order is order]
        subject, self.time_s, self.value = np.reshape(sorted(rows, key=lambda row: row[:2]), (-1, 3)).T.copy()
        self.subject = subject.astype(np.int64)
        self.times = SortedGroups(self.time_s, np.bincount(self.subject))
        self.all = np.arange(len(initial))


class _Retarders:
    def __init__(self, recording: Recording) -> None:
        units = recording.station.retarders
        self._orders = orders = _Commands(recording, CommandKind.STAGE, np.zeros(len(units)))
        self._stages = orders.value.astype(np.int64)
        ratings = np.reshape([(unit.stages, unit.close_s, unit.release_s) for unit in units], (-1, 3))
        stages, close_s, release_s = ratings[orders.subject].T
        # [order] its time, the pressure then, that ordered, and the times to close and to release
        self._ramps = np.c_[orders.time_s, np.zeros(len(stages)), orders.value / stages, close_s, release_s]
        # The pressure at each order follows from that at the one before, for all retarders side by side.
        goes_on, rows = np.diff(orders.subject, append=-1) == 0, orders.times.first
        while len(rows := rows[goes_on[rows]]):
            self._ramps[rows + 1, 1] = self._pressure(self._ramps[rows], orders.time_s[rows + 1])
            rows = rows + 1
        self._in_force = Stepwise(self._orders_at, orders.time_s)

    def at(self, time_s: float) -> tuple[Ints, Floats]:
        """Return the stage of each, and its pressure."""
        stages, ramps = self._in_force(time_s)
        return stages, self._pressure(ramps, time_s)

    def _orders_at(self, time_s: float) -> tuple[Ints, Floats]:
        rows = self._orders.times.before(self._orders.all, time_s)
        return self._stages[rows], self._ramps.take(rows, 0)

    def _pressure(self, ramps: Floats, time_s: Floats | float) -> Floats:
        """It follows each order at a steady rate."""
        ordered_s, then, ordered, close_s, release_s = ramps.T
        elapsed_s = time_s - ordered_s
        return np.minimum(np.maximum(ordered, then - elapsed_s / release_s), then + elapsed_s / close_s)


class Playback:
    def __init__(self, recording: Recording) -> None:
        self.recording = recording
        self.motion = Motion(recording)
        self._poses = PoseCache(self.motion)
        station = recording.station
        self._throws = _Commands(recording, CommandKind.THROW, recording.switches.astype(float))
        self._settings = Stepwise(self._settings_at, self._throws.time_s)
        self._throw_s = np.array([node.throw_s for node in station.graph.nodes])
        self._retarders = _Retarders(recording)
        self._drives = [command for command in recording.commands if command.order is CommandKind.DRIVE]
        history = [entry for cut in recording.cuts for entry in cut.history]
        since_s = np.array([entry[0] for entry in history], float)
        self._since = SortedGroups(since_s, [len(cut.history) for cut in recording.cuts])
        self._statuses = np.array([entry[1] for entry in history], object)
        self._cut_status = Stepwise(self._statuses_at, since_s)
        self._locking = Locking(recording)
        self._outages = recording.shift.outages if recording.shift else ()

    def state_at(self, time_s: float) -> State:
        time_s = min(max(time_s, 0.0), self.recording.duration_s)
        (stage, pressures), (now, earlier, thrown_s) = self._retarders.at(time_s), self._settings(time_s)
        drive = bisect_right(self._drives, time_s, key=lambda command: command.time_s)
        return State(
            time_s,
            *self._poses.at(time_s),
            switch_pass=now,
            switch_from=earlier,
            switch_share=np.minimum((time_s - thrown_s) / self._throw_s, 1),
            retarder_stage=stage,
            retarder_pressure=pressures,
            pushing_ms=self._drives[drive - 1].value if drive else 0.0,
            cut_status=self._cut_status(time_s),
            edge_route=self._locking.edge_routes(time_s),
            signal_aspect=self._locking.aspects(time_s),
            outages=tuple(outage for outage in self._outages if outage[2] <= time_s < outage[3]),
            motion=self.motion,
        )

    def _settings_at(self, time_s: float) -> tuple[Ints, Ints, Floats]:
        """Return the pass of each switch, the pass before that, and when it was thrown."""
        throws, throw = self._throws, self._throws.times.before(self._throws.all, time_s)
        earlier = np.where(throws.time_s[throw] < 0, throw, throw - 1)
        return (
            throws.value[throw].astype(np.int64),
            throws.value[earlier].astype(np.int64),
            throws.time_s[throw],
        )

    def _statuses_at(self, time_s: float) -> tuple[CutStatus, ...]:
        return tuple(self._statuses[self._since.before(np.arange(len(self.recording.cuts)), time_s)].tolist())
