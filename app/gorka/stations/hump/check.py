"""Check a hump with design runners: its height, its retarders, its intervals and its highest speed."""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np
from scipy.optimize import minimize

from gorka.arrays import Floats
from gorka.model.messages import Message
from gorka.model.track.station import Station
from gorka.progress import Progress, silent
from gorka.sim.hump.control.aim_kernel import LEAST_DESCENT_MS
from gorka.stations.hump.check_result import (
    COUPLING_MS,
    FASTEST_MS,
    SLOWEST_MS,
    BrakingCheck,
    CheckConditions,
    HumpCheck,
    ReachCheck,
    RetarderEntry,
    Succession,
)
from gorka.stations.hump.intervals import Passage, hump_routes, interval_at, points_on
from gorka.stations.hump.profile import DESIGN_POINT_M
from gorka.stations.hump.runner_trials import RunnerTrial, positions_on

_SPEED_STEP_MS, _SHARE_STEP = 0.01, 0.01
_SHOWN_M = 30.0  # beyond the last place that matters
_EASE = 0.02  # of two ways to brake with the same tightest interval, take that with more in hand elsewhere


def check_hump(
    station: Station, hump: int, conditions: CheckConditions, progress: Progress = silent
) -> HumpCheck:
    progress(Message("Rolling the bad runner"), 0)
    speed_ms = conditions.speed_ms or station.humps[hump].speed_ms
    runs = _SingleRunners(station, hump, conditions)
    routes, tracks = runs.routes, range(len(runs.routes))
    reaches = [runs.reach(track, speed_ms) for track in tracks]
    hard = min(
        tracks, key=lambda t: (reaches[t].speed_ms, (reaches[t].stop_m or 0) - reaches[t].design_point_m)
    )
    holds = []
    for track in tracks:
        progress(Message("Braking the good runner"), 0.1 + 0.3 * track / len(tracks))
        holds.append(runs.hold(track, speed_ms))
    easy = max(tracks, key=lambda t: (not holds[t].passed, holds[t].share or 0, holds[t].exit_ms))

    trio, spaced = _tightest(runs, hard, speed_ms, progress)
    succession = spaced if spaced and spaced.speed_ms == speed_ms else trio.at(speed_ms)
    tight = trio.track
    safe_ms = runs.highest_held(spaced.speed_ms) if spaced else None

    along_m = np.arange(0.0, min(reaches[tight].design_point_m + _SHOWN_M, routes[tight].path.end_m))
    heights_m = routes[tight].path.locate(along_m)[0][:, 2]
    return HumpCheck(
        station.name,
        station.humps[hump].name,
        replace(conditions, speed_ms=speed_ms),
        tuple(reaches),
        tuple(holds),
        hard,
        easy,
        succession,
        spaced,
        safe_ms,
        (along_m, heights_m - heights_m[0]),
        tuple((entry_m, exit_m) for entry_m, exit_m, _ in routes[tight].retarders),
    )


def _tightest(
    runs: "_SingleRunners", hard: int, speed_ms: float, progress: Progress
) -> tuple["_RunnerTrio", Succession | None]:
    """Return the runners whose intervals allow the lowest speed, and their roll at that speed.

    By custom they go to the hard track. But another, with a switch further down, may well be worse.
    """
    progress(Message("Finding the intervals"), 0.4)
    worst = last = _RunnerTrio(runs, hard)
    spaced = worst.highest(worst.at(speed_ms))
    for track in range(len(runs.routes)):
        progress(Message("Finding the intervals"), 0.5 + 0.5 * track / len(runs.routes))
        if spaced and track != hard:
            last = _RunnerTrio(runs, track, last)
            if not (tried := last.at(spaced.speed_ms, enough=True)).passed:
                worst, spaced = last, last.highest(tried)
    return worst, spaced


def _least(holds: Callable[[float], bool], low: float, high: float, step: float) -> float:
    """Return the least multiple of a step at which something holds. It must hold at `high`."""
    below, above = math.floor(low / step) - 1, math.ceil(high / step - 1e-9)
    while above - below > 1:
        middle = (below + above) // 2
        below, above = (below, middle) if holds(middle * step) else (middle, above)
    return round(above * step, 6)


class _SingleRunners:
    """Single runners on each track."""

    def __init__(self, station: Station, hump: int, given: CheckConditions) -> None:
        self.station, self.routes = station, hump_routes(station, hump)
        bad = given.bad_mass_t * 1000, given.bad_resistance_n_per_kn / 1000
        good = given.good_mass_t * 1000, given.good_resistance_n_per_kn / 1000
        winter, summer = (given.winter_c, given.head_wind_ms), (given.summer_c, -given.tail_wind_ms)
        self.bad, self.good, self._best = (
            RunnerTrial(station, station.humps[hump], self.routes, runner, weather)
            for runner, weather in ((bad, winter), (good, winter), (good, summer))
        )

    def aimed_m(self, track: int) -> float:
        """Return the end of a track's last retarder or, if that comes first, its fouling point."""
        route = self.routes[track]
        last_m = route.retarders[-1][1] if route.retarders else -math.inf
        return last_m if last_m > route.head_m else route.clear_m

    def design_point_m(self, track: int) -> float:
        return min(self.aimed_m(track) + DESIGN_POINT_M, self.routes[track].skate_m)

    def reach(self, track: int, speed_ms: float) -> ReachCheck:
        route, design_m = self.routes[track], self.design_point_m(track)
        passage = self.bad.roll(track, speed_ms, route.skate_m)
        stop_m = passage.end_m if passage.end_m < route.skate_m else None
        return ReachCheck(route.name, design_m, passage.speed_at(design_m), stop_m)

    def hold(self, track: int, speed_ms: float) -> BrakingCheck:
        with_all = self._braked(track, speed_ms, 1.0)
        if not with_all.passed:
            return with_all
        share = _least(lambda tried: self._braked(track, speed_ms, tried).passed, 0, 1, _SHARE_STEP)
        return self._braked(track, speed_ms, share)

    def highest_held(self, most_ms: float) -> float | None:
        """Return the highest speed, up to a given one, at which every track's retarders hold the runner."""

        def escapes(speed_ms: float) -> bool:
            return not all(self._braked(track, speed_ms, 1.0).passed for track in range(len(self.routes)))

        if not escapes(most_ms):
            return most_ms
        if escapes(SLOWEST_MS):
            return None
        return round(_least(escapes, SLOWEST_MS, most_ms, _SPEED_STEP_MS) - _SPEED_STEP_MS, 2)

    def _braked(self, track: int, speed_ms: float, share: float) -> BrakingCheck:
        route, left_m = self.routes[track], self.aimed_m(track) + self._best.length_m
        passage = self._best.roll(track, speed_ms, left_m, [share] * len(route.retarders), LEAST_DESCENT_MS)
        retarders = [(self.station.retarders[index], entry_m) for entry_m, _, index in route.retarders]
        entries = tuple(
            RetarderEntry(r.name, passage.speed_at(at_m), r.entry_limit_ms) for r, at_m in retarders
        )
        exit_ms = passage.speed_at(left_m)
        held = exit_ms <= COUPLING_MS and all(entry.speed_ms <= entry.limit_ms for entry in entries)
        return BrakingCheck(route.name, share if held else None, entries, exit_ms, passage)


class _IntervalsKept(Exception):
    """Ends a search for braking at the first that will do."""

    def __init__(self, succession: Succession) -> None:
        self.succession = succession


class _RunnerTrio:
    """The bad runners roll free to one track. The good one between them is braked as best suits both.

    It goes to the track that divides from theirs last, and so stays between them for longest.
    """

    def __init__(self, runs: _SingleRunners, track: int, like: "_RunnerTrio | None" = None) -> None:
        routes, others = runs.routes, (other for other in range(len(runs.routes)) if other != track)
        self._runs, self.track = runs, track
        self._beside = max(others, key=lambda other: routes.shared_m(track, other), default=track)
        self._points = points_on(runs.station, routes, track)
        last_m = max((point.to_m for point in self._points), default=0.0)
        self._to_m = last_m + runs.good.length_m
        self._positions = [each for each in positions_on(routes, self._beside) if each[0][0] < last_m]
        self._shares: Floats = np.full(len(self._positions), 0.2)
        if like and len(like._shares) == len(self._shares):
            self._shares = like._shares

    def at(self, speed_ms: float, enough: bool = False) -> Succession:
        """Find the best braking or, if that is `enough`, any that keeps the intervals."""
        bad = self._runs.bad.roll(self.track, speed_ms, self._runs.design_point_m(self.track) + _SHOWN_M)

        def cost(shares: Floats) -> float:
            tried = self._braked(speed_ms, bad, shares.tolist())
            if tried.good.end_m < self._to_m:
                return 1e3 + self._to_m - tried.good.end_m
            if enough and tried.passed:
                raise _IntervalsKept(tried)
            margins = np.array([min(each.margin_s for each in pair) for pair in tried.intervals])
            margins = margins[np.isfinite(margins)]  # no braking helps where the bad runner has stopped
            return -float(margins.min() + _EASE * margins.mean()) if len(margins) else 0.0

        count = len(self._shares)
        # The simplex can fold up against a ridge of the cost, so it is opened once more.
        for size in (0.15, 0.04) if count else ():
            steps = np.diag(np.where(self._shares > 0.5, -size, size))
            simplex = [self._shares, *(self._shares + steps)]
            options = {"initial_simplex": simplex, "xatol": 2e-3, "fatol": 5e-3}
            try:
                self._shares = minimize(
                    cost, self._shares, method="Nelder-Mead", bounds=[(0, 1)] * count, options=options
                ).x
            except _IntervalsKept as kept:
                self._shares = np.array([share for _, share in kept.succession.braking])
                return kept.succession
        return self._braked(speed_ms, bad, self._shares.tolist())

    def highest(self, tried: Succession) -> Succession | None:
        """Return the roll at the highest speed that keeps every interval."""
        safe: Succession | None = None
        low, high = round(SLOWEST_MS / _SPEED_STEP_MS) - 1, round(FASTEST_MS / _SPEED_STEP_MS) + 1
        while True:
            steps = tried.speed_ms / _SPEED_STEP_MS
            if tried.passed:
                safe, low = tried, math.floor(steps + 1e-6)
            else:
                high = math.ceil(steps - 1e-6)
            if high - low <= 1 or (tried.margin_s == -math.inf and not safe):
                break
            # The speed changes little but the headway at the crest, so the margin tells where to look next.
            guess_ms = tried.bad.length_m / max(tried.headway_s - tried.margin_s, 1.0)
            tried = self.at(
                round(min(max(int(guess_ms / _SPEED_STEP_MS), low + 1), high - 1) * _SPEED_STEP_MS, 2)
            )
        return safe

    def _braked(self, speed_ms: float, bad: Passage, shares: Sequence[float]) -> Succession:
        good = self._runs.good.roll(self._beside, speed_ms, self._to_m, shares)
        headway_s = bad.length_m / speed_ms
        second, third = good.later(headway_s), bad.later(2 * headway_s)
        intervals = [(interval_at(at, bad, second), interval_at(at, second, third)) for at in self._points]
        retarders = self._runs.station.retarders
        names = [tuple(retarders[index].name for *_, index in position) for position in self._positions]
        braking = tuple(zip(names, shares, strict=True))
        return Succession(speed_ms, self.track, self._beside, bad, good, braking, tuple(intervals))
