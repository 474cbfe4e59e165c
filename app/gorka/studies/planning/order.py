"""Search for the order of work with the least excess. Every try is a whole norm-timed run."""

import math
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import permutations, zip_longest

from gorka.analysis.shift_index import own_waits, shift_of
from gorka.model.messages import Message
from gorka.model.scenario import Category, Distribution, Scenario
from gorka.model.track.station import Station
from gorka.progress import Progress, silent
from gorka.recording.recording import Recording
from gorka.recording.shift import Cause
from gorka.sim.simulation import run_by_norms
from gorka.sim.yard.eligibility import TrackEligibility

_ALL_ORDERS = 5  # of so many trains are tried
_WORK = 400  # trains times tries; a count and not a time, so that every machine finds the same plan
_FEWEST_TRIES = 6  # three swaps and three rules
_BY_TURN = {
    Cause.CREW,
    Cause.ENGINE,
    Cause.HUMP,
    Cause.NO_TRACK,
    Cause.NO_ROOM,
    Cause.LOCOMOTIVE,
    Cause.ROUTE,
}
_STRICT_S, _STEP_S = 1e5, 300.0
_RULES = (  # head starts for a whole category
    (Category.BREAK_UP, 1800.0),
    (Category.LOCAL, -3600.0),
    (Category.OWN, -1800.0),
    (Category.TRANSIT, -1800.0),
    (Category.OWN, 1800.0),
    (Category.LOCAL, 3600.0),
)

Order = dict[str, float]
"""The head start of each train, in every queue for a crew, an engine, a track or a route."""


@dataclass(frozen=True)
class FormationPlan:
    run: Recording  # by the norms
    first_come: Recording
    to_play: Scenario  # the same order of work, with the durations as random as they were
    tries: int


def excess_s(run: Recording) -> float:
    """Sum each operation's duration and wait less its norm. At mean durations that leaves the waits."""
    horizon_s = shift_of(run).scenario.duration_s
    endless_s = run.duration_s if run.summary["stuck"] else math.inf  # what waits then would wait for ever
    return sum(
        max((horizon_s if each.end_s >= endless_s else min(each.end_s, horizon_s)) - each.start_s, 0.0)
        for each in own_waits(run)
    )


def _with_mean_durations(scenario: Scenario) -> Scenario:
    processes = {
        name: tuple(
            replace(o, duration=replace(o.duration, distribution=Distribution.CONSTANT)) for o in process
        )
        for name, process in scenario.processes.items()
    }
    return replace(scenario, processes=processes)


def make_plan(
    station: Station, scenario: Scenario, effort: float = 1.0, progress: Progress = silent
) -> FormationPlan:
    def run(order: Order) -> Recording:
        return run_by_norms(TrackEligibility(station, replace(mean, ahead_s=order)))

    mean = _with_mean_durations(scenario)
    progress(Message("Planning first come, first served"), 0.0)
    search = _Search(first_come := run({}))
    count = len(search.turns)
    most = max(round(effort * _WORK / count), _FEWEST_TRIES) if count > _ALL_ORDERS else math.factorial(count)
    tries = 0
    for tries, order in zip(range(1, most + 1), search.orders(), strict=False):
        progress(Message("Trying other orders of work"), tries / most)
        search.judge(run(order))
    to_play = replace(scenario, ahead_s=shift_of(search.best).scenario.ahead_s)
    return FormationPlan(search.best, first_come, to_play, tries)


class _Search:
    def __init__(self, first_come: Recording) -> None:
        self.best = first_come

    @property
    def turns(self) -> dict[str, float]:
        return {log.key: log.turn_s for log in shift_of(self.best).trains if log.key}

    def judge(self, run: Recording) -> None:
        """Keep a run that has less excess, unless it leaves more work undone."""
        is_as_complete = len(run.summary["stuck"]) <= len(self.best.summary["stuck"])
        if is_as_complete and excess_s(run) < excess_s(self.best) - 1e-6:
            self.best = run

    def orders(self) -> Iterator[Order]:
        """Each order is a change of the best so far."""
        if len(keys := list(self.turns)) <= _ALL_ORDERS:
            for order in permutations(keys):
                yield {key: _STRICT_S * place for place, key in enumerate(order)}
            return
        for pair in zip_longest(self._swaps(), self._by_rules()):
            yield from (self._moved(change) for change in pair if change)

    def _by_rules(self) -> Iterator[Order]:
        for category, by_s in _RULES:
            trains = shift_of(self.best).trains
            yield {log.key: by_s for log in trains if log.key and log.category is category}

    def _swaps(self) -> Iterator[Order]:
        tried: set[tuple[str, str]] = set()
        while pair := next((pair for pair in self._hindrances() if pair not in tried), None):
            tried.add(pair)
            yield {pair[0]: max(self.turns[pair[0]] - self.turns[pair[1]], 0) + _STEP_S}

    def _moved(self, by_s: Order) -> Order:
        order = shift_of(self.best).scenario.ahead_s
        return order | {key: order.get(key, 0.0) + seconds for key, seconds in by_s.items()}

    def _hindrances(self) -> list[tuple[str, str]]:
        """Pair each train with one that left the same queue before it. The longest shared waits lead."""
        shift, together_s = shift_of(self.best), Counter[tuple[str, str]]()
        key_of = {log.number: log.key for log in shift.trains}
        begun = [each for each in own_waits(self.best) if each.cause in _BY_TURN and key_of.get(each.train)]
        waiting = begun[:0]
        for wait in begun:
            waiting = [each for each in waiting if each.end_s > wait.start_s]
            for other in waiting:
                if other.train != wait.train and other.cause is wait.cause:
                    first, later = sorted((other, wait), key=lambda each: each.end_s)
                    together_s[key_of[later.train], key_of[first.train]] += round(first.end_s - wait.start_s)
            waiting.append(wait)
        return [pair for pair, _ in together_s.most_common()]
