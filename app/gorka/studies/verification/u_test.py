"""The Wilcoxon (Mann–Whitney) U test, two-sided."""

from collections.abc import Sequence
from statistics import fmean, median
from typing import Any

LEVEL = 0.05
FEWEST = 4  # in each sample; with fewer, hardly any difference could show


def u_test(observed: Sequence[float], modelled: Sequence[float]) -> dict[str, Any]:
    """`u` counts the pairs in which the observed value is the greater, and half of the ties."""
    from scipy.stats import mannwhitneyu

    too_small = min(len(observed), len(modelled)) < FEWEST
    found: dict[str, Any] = {"u": None, "p": None, "agrees": None, "too_small": too_small}
    if observed and modelled:
        test = mannwhitneyu(observed, modelled)
        p = 1.0 if len({*observed, *modelled}) == 1 else float(test.pvalue)
        found |= {"u": float(test.statistic), "p": p, "agrees": None if too_small else p >= LEVEL}
    for name, values in (("observed", observed), ("modelled", modelled)):
        mean, middle = (fmean(values), median(values)) if values else (None, None)
        found[name] = {"n": len(values), "mean": mean, "median": middle, "values": sorted(values)}
    return found
