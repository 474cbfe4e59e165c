"""How the time of each yard's tracks, and of the hump, is spent."""

from collections import Counter, defaultdict
from dataclasses import dataclass, field

import numpy as np

from gorka.analysis.shift.stages import TrainStages, stages_of
from gorka.analysis.shift_index import index_of, overlap_s, shift_of
from gorka.model.scenario import Action, Category
from gorka.model.track.spec import Role
from gorka.recording.recording import Recording
from gorka.recording.shift import HUMP, Level, Nature
from gorka.units import DAY_S

WORK, FIXED, FREE = "work", "fixed", "free"
YARD_ROLES = {Role.RECEIVING, Role.DEPARTURE, Role.TRANSIT, Role.BOWL}
_TICK_S = 5.0


@dataclass
class Utilisation:
    servers: int = 0
    seconds: Counter[str] = field(default_factory=Counter)  # work, fixed work, and waits by cause
    work_s: list[float] = field(default_factory=list)  # on each freight train that it has dealt with
    categories: Counter[Category] = field(default_factory=Counter)

    def __add__(self, other: "Utilisation") -> "Utilisation":
        """Return the use over both runs, as if one followed the other."""
        return Utilisation(
            max(self.servers, other.servers),
            self.seconds + other.seconds,
            self.work_s + other.work_s,
            self.categories + other.categories,
        )

    def formula_a_day(self, span_s: float) -> float | None:
        """Return (1440 m − ΣT) / t."""
        if not sum(self.work_s):
            return None
        return DAY_S * (self.servers - self.seconds[FIXED] / span_s) / float(np.mean(self.work_s))

    def trains_a_day(self, span_s: float) -> float:
        return len(self.work_s) * DAY_S / span_s

    def shares_pct(self, span_s: float) -> dict[str, float]:
        shares = {name: 100 * s / span_s / self.servers for name, s in self.seconds.most_common() if s}
        shares[FREE] = 100 - sum(shares.values())
        return {name: round(share, 1) for name, share in shares.items()}


def uses(run: Recording, from_s: float, to_s: float) -> dict[str, Utilisation]:
    """Return the use of each yard, and of the hump."""
    shift, tracks, found = shift_of(run), run.station.tracks, defaultdict[str, Utilisation](Utilisation)
    for track in tracks:
        if track.roles & YARD_ROLES:
            found[track.yard].servers += 1
    times = _TrainTimes(run)

    def add(name: str, stages: TrainStages, start_s: float, end_s: float | None) -> None:
        use, end_s = found[name], run.duration_s if end_s is None else end_s
        if stages.log.category is Category.PASSENGER:
            use.seconds[FIXED] += round(overlap_s(start_s, end_s, from_s, to_s))
            return
        use.seconds.update(times.spent_s(stages, max(start_s, from_s), min(end_s, to_s)))
        if from_s <= end_s < to_s:
            use.work_s.append(times.spent_s(stages, start_s, end_s)[WORK])
            use.categories[stages.log.category] += 1

    by_number = {each.log.number: each for each in stages_of(run)}
    for stages in by_number.values():
        for index, start_s, end_s in _occupations(stages, times):
            if tracks[index].roles & YARD_ROLES:
                add(tracks[index].yard, stages, start_s, end_s)
    for booking in shift.bookings:
        train = shift.activities[booking.activity].train
        if booking.executor == HUMP and train in by_number:
            found[HUMP].servers = 1
            add(HUMP, by_number[train], booking.start_s, booking.end_s)
    yard_of = {track.name: track.yard for track in tracks if track.roles & YARD_ROLES}
    for _, subject, start_s, end_s in shift.outages:
        if subject in yard_of:
            found[yard_of[subject]].seconds[FIXED] += round(overlap_s(start_s, end_s, from_s, to_s))
    return dict(found)


def _occupations(stages: TrainStages, times: "_TrainTimes") -> list[tuple[int, float, float | None]]:
    """A track is taken from when it is promised to a train until that has drawn off it."""
    log, found = stages.log, list[tuple[int, float, float | None]]()
    made = stages.operation(Action.MAKE_UP)
    if made and made.track is not None and log.made_up_s:
        start_s = max(stages.gathering_s or 0.0, times.freed_s(made.track, made.start_s))
        found.append((made.track, start_s, log.made_up_s))
    promised_s = times.promised_s.get(log.number)
    if log.track is not None and promised_s is not None and not (made and made.track == log.track):
        end_s = log.break_up_s[0] if log.break_up_s else log.departed_s
        found.append((log.track, promised_s, end_s and end_s + times.clearing_s(log.number, end_s)))
    return found


class _TrainTimes:
    def __init__(self, run: Recording) -> None:
        shift, index = shift_of(run), index_of(run)
        self._waits = defaultdict(list)
        self.promised_s: dict[str, float] = {}
        self._made_s, self._routes = defaultdict(list), defaultdict(list)
        for number, each in enumerate(shift.activities):
            action = index.operation(number).action
            if each.nature is Nature.WAIT and each.cause:
                self._waits[each.train].append((each.start_s, each.end_s, each.cause.value))
            elif each.level is Level.STEP and action in (Action.RECEIVE, Action.MAKE_UP) and each.distance_m:
                self.promised_s.setdefault(each.train, each.start_s)
            if each.action == Action.MAKE_UP and (log := index.trains.get(each.train)) and log.made_up_s:
                self._made_s[each.track].append(log.made_up_s)
        for route in shift.routes:
            self._routes[shift.activities[route.activity].train].append(route)

    def freed_s(self, track: int, before_s: float) -> float:
        return max((time_s for time_s in self._made_s[track] if time_s < before_s), default=0.0)

    def clearing_s(self, train: str, from_s: float) -> float:
        """Return how long a train that sets off then takes to leave its first stretch of track behind."""
        routes = (route for route in self._routes[train] if route.released_s and route.released_s[0] > from_s)
        return next((route.released_s[0] - from_s for route in routes), 0.0)

    def spent_s(self, stages: TrainStages, from_s: float, to_s: float) -> dict[str, float]:
        """A train waits when all its operations do. Gathering wagons in the bowl is work."""
        ticks_s = np.arange(from_s + _TICK_S / 2, to_s, _TICK_S)
        active, waiting = np.zeros((2, len(ticks_s)), int)
        causes = np.full(len(ticks_s), WORK, object)
        for each in stages.operations:
            active[slice(*ticks_s.searchsorted([each.start_s, each.end_s]))] += 1
        for start_s, end_s, cause in self._waits[stages.log.number]:
            waiting[rows := slice(*ticks_s.searchsorted([start_s, end_s]))] += 1
            causes[rows] = cause
        causes[waiting < active] = WORK
        return {WORK: 0.0} | {name: count * _TICK_S for name, count in Counter(causes.tolist()).items()}
