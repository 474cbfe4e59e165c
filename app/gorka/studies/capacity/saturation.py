"""Raise the traffic until the station cannot keep up, and find the most that gets through.

That need not be what gets through an overload, for a station can choke: trains to break up fill the tracks
that its own trains leave from. So the traffic just short of an overload is searched too.
"""

import math
from dataclasses import dataclass, replace

from gorka.studies.capacity.trials import Change, Trial, Trials

FIRST_RUNS, ALL_RUNS = 3, 6  # of a comparison; and of a trial that the capacity or a gain rests on
_PROBES = 2  # runs of a step of the search
_RAISE, _MOST_RAISES = 1.8, 12  # until it first fails
_OVERLOAD, _JUST_OVER = 1.35, 1.12  # times what gets through
_AS_GOOD = 0.18  # a trial so near to the overload serves for it
_STEP, _MOST_STEPS, _FINEST = 1.25, 6, 1.07
_CHOKE = 0.03  # the share that an overload must lose


@dataclass(frozen=True)
class Saturation:
    peak: Trial  # carries most
    overload: Trial  # trains always wait outside
    too_much: Trial  # to try changes under. Once choked, a station is held back by other things than before
    chokes: bool


def saturate(trials: Trials) -> Saturation | None:
    """Return None if the station keeps up with all that is tried."""
    trials.run([trial := Trial()], 1)
    for _ in range(_MOST_RAISES):
        if trials.grows(trial):
            break
        trials.run([trial := Trial(trial.scale * _RAISE)], 1)
    else:
        return None
    a_day = trials.offered(trial) / trial.scale  # at the scenario's own traffic

    def scale_for(trials_made: list[Trial]) -> float:
        return max(*map(trials.carried, trials_made), trials.one_train) / a_day

    def chokes(peak: Trial) -> bool:
        most = trials.carried(peak)
        lost = most - trials.carried(overload)
        return peak.scale < overload.scale and lost > max(_CHOKE * most, trials.one_train)

    overload = Trial(_OVERLOAD * scale_for(trials.of(None)))
    if abs(trial.scale / overload.scale - 1) < _AS_GOOD:
        overload = trial
    trials.run([overload], _PROBES)
    for _ in range(_MOST_STEPS):  # the runs are short, or the first were unlucky
        if trials.grows(overload):
            break
        trials.run([overload := Trial(_OVERLOAD * overload.scale)], _PROBES)
    climb(trials, Trial(max(_JUST_OVER * scale_for([overload]), scale_for(trials.of(None)))))
    trials.run([overload], FIRST_RUNS)
    # The trial that changes are compared with gets all its runs now, for it may yet turn out the best.
    while True:
        peak = _best(trials, None)
        too_much = next_above(trials, peak) if chokes(peak) else overload
        if len(trials.outcomes[too_much]) == ALL_RUNS:
            return Saturation(peak, overload, too_much, chokes(peak))
        trials.run([too_much], ALL_RUNS)


def climb(trials: Trials, start: Trial) -> Trial:
    """Raise the traffic from a trial until it is too much, and return the one that carries most."""
    trials.run([low := start], _PROBES)
    high = start
    for _ in range(_MOST_STEPS):
        if trials.grows(high):
            break
        low = high
        higher = [each for each in trials.of(start.change) if 1 < each.scale / low.scale <= _STEP]
        trials.run([high := next(iter(higher), replace(low, scale=_STEP * low.scale))], _PROBES)
    while high.scale > _FINEST * low.scale:
        trials.run([middle := replace(low, scale=math.sqrt(low.scale * high.scale))], _PROBES)
        low, high = (low, middle) if trials.grows(middle) else (middle, high)
    return _best(trials, start.change)


def _best(trials: Trials, change: Change | None) -> Trial:
    """The best of several means is apt to be a lucky one, so each is run more until one holds its place."""
    while len(trials.outcomes[peak := max(trials.of(change), key=trials.carried)]) < ALL_RUNS:
        trials.run([peak], min(len(trials.outcomes[peak]) + _PROBES, ALL_RUNS))
    return peak


def next_above(trials: Trials, trial: Trial) -> Trial:
    """Return the next trial up that is too much."""
    higher = (each for each in trials.of(trial.change) if each.scale > trial.scale and trials.grows(each))
    return next(higher, trial)


def unsearched(trials: Trials, peak: Trial) -> float:
    """Return how many more trains a day a station that chokes might take before the next trial's traffic."""
    return 0.0 if trials.grows(peak) else trials.offered(next_above(trials, peak)) - trials.offered(peak)
