"""How long plain work takes: its mean by the norm, and a draw from its distribution."""

import math
from collections.abc import Callable, Sequence

import numpy as np

from gorka.model.scenario import Distribution, Duration, Formula, Operation

_FITTED_MIN: dict[Formula, Callable[[float], float]] = {
    Formula.SECURING: lambda m: 8.135 - 2.314 * math.sqrt(m) + 0.231 * m,
    Formula.INSPECTION: lambda m: 1 / (0.011 + 0.028 * math.sqrt(m) - 0.0034 * m),
    Formula.UNSECURING: lambda m: 0.910 + 0.151 * math.sqrt(m) + 0.022 * m,
}
_FEWEST, _MOST = 25, 57  # wagons that the formulas were fitted to
_FIXED_SHARE = 0.4  # of the time for the fewest, that even one wagon takes


def mean_s(duration: Duration, wagons: int, cuts: int) -> float:
    fitted_min = 0.0
    if duration.formula:
        within = min(max(wagons, _FEWEST), _MOST)
        scale = wagons / within if wagons >= within else _FIXED_SHARE + (1 - _FIXED_SHARE) * wagons / within
        fitted_min = _FITTED_MIN[duration.formula](within) * scale
    return duration.fixed_s + duration.per_wagon_s * wagons + duration.per_cut_s * cuts + 60 * fitted_min


def longest_path_s(process: Sequence[Operation], wagons: int, cuts: int = 0) -> float:
    """Return what a process takes without its moves, and with no wait."""
    done_s: dict[str, float] = {}
    for each in process:
        took_s = each.delay_s + mean_s(each.duration, wagons, cuts)
        done_s[each.name] = max((done_s[name] for name in each.after), default=0) + took_s
    return max(done_s.values())


def drawn(random: np.random.Generator, distribution: Distribution, mean: float, variation: float) -> float:
    """`variation` is the deviation over the mean. An exponential distribution has its own, of 1."""
    if distribution is Distribution.EXPONENTIAL:
        return float(random.exponential(mean))
    if distribution is Distribution.CONSTANT or not variation:
        return mean
    match distribution:
        case Distribution.NORMAL:  # cut off evenly on both sides, so that it keeps its mean
            return mean * (1 + min(max(variation * random.standard_normal(), -1), 1))
        case Distribution.LOGNORMAL:
            spread = math.log1p(variation**2)
            return mean * float(random.lognormal(-spread / 2, math.sqrt(spread)))
        case Distribution.UNIFORM:
            return mean * (1 + min(variation * math.sqrt(3), 1) * random.uniform(-1, 1))
    return float(random.gamma(variation**-2, mean * variation**2))
