"""The statistics of observations: the U test, and fits of operation times and rolling resistance."""

from collections.abc import Callable, Sequence
from statistics import fmean, median
from typing import Any

import numpy as np

from gorka.studies.replications.measures import interval

_LEVEL = 0.05
FEWEST = 4  # in each sample of a U test; with fewer, hardly any difference could show
_FEWEST_TO_FIT = 5
_MOST_N_PER_KN = 40.0


def u_test(observed: Sequence[float], modelled: Sequence[float]) -> dict[str, Any]:
    """The two-sided Wilcoxon (Mann–Whitney) test.

    `u` counts the pairs in which the observed value is the greater, and half of the ties.
    """
    from scipy.stats import mannwhitneyu

    too_small = min(len(observed), len(modelled)) < FEWEST
    found: dict[str, Any] = {"u": None, "p": None, "agrees": None, "too_small": too_small}
    if observed and modelled:
        test = mannwhitneyu(observed, modelled)
        p = 1.0 if len({*observed, *modelled}) == 1 else float(test.pvalue)
        found |= {"u": float(test.statistic), "p": p, "agrees": None if too_small else p >= _LEVEL}
    for name, values in (("observed", observed), ("modelled", modelled)):
        mean, middle = (fmean(values), median(values)) if values else (None, None)
        found[name] = {"n": len(values), "mean": mean, "median": middle, "values": sorted(values)}
    return found


def fitted_norm(wagons: Sequence[float], minutes: Sequence[float]) -> dict[str, Any]:
    """Return a fixed time and one for each wagon, neither below 0, with the scatter about their sum."""
    from scipy.optimize import nnls

    sizes, times = np.array(wagons, float), np.array(minutes, float)
    has_slope = len(times) >= _FEWEST_TO_FIT and np.ptp(sizes) > 0
    fixed, each = nnls(np.c_[np.ones(len(sizes)), sizes], times)[0] if has_slope else (times.mean(), 0.0)
    spare = len(times) - 1 - has_slope
    variation = np.sqrt(((times / (fixed + each * sizes) - 1) ** 2).sum() / spare) if spare else 0.0
    return {
        "minutes": round(float(fixed), 2),
        "per_wagon_min": round(float(each), 4),
        "variation": round(min(float(variation), 1.0), 3),
        "n": len(times),
        "too_small": len(times) < _FEWEST_TO_FIT,
    }


def fitted_resistance(too_far: Callable[[float], float]) -> float | None:
    """Return the resistance, in N/kN, at which a roll is as observed. `too_far` falls as that rises."""
    from scipy.optimize import brentq

    if too_far(0.0) < 0 or too_far(_MOST_N_PER_KN) > 0:
        return None
    return round(float(brentq(too_far, 0.0, _MOST_N_PER_KN, xtol=1e-4)), 3)


def resistances(found: Sequence[float | None]) -> dict[str, Any]:
    values = [each for each in found if each is not None]
    deviation = float(np.std(values, ddof=1)) if len(values) > 1 else None
    return interval(values) | {"deviation": deviation, "too_small": len(values) < _FEWEST_TO_FIT}
