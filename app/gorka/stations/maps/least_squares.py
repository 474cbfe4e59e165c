"""Sparse least squares with bounds and forgiving terms, by reweighting."""

from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from gorka.arrays import Floats

_ROUNDS = 25
_SETTLED = 0.02


@dataclass(frozen=True, eq=False)
class Constraint:
    """Each row of `form`, applied to the unknowns, should lie between `low` and `high`."""

    form: sparse.csr_array
    weight: Floats | float
    low: Floats | float = 0.0
    high: Floats | float = 0.0
    forgiving: float = np.inf  # a miss beyond this costs in proportion to itself, not to its square


def solve(wishes: list[Constraint], fixed: Floats) -> Floats:
    """Return the unknowns that miss the wishes least. `fixed` is NaN for those that are free."""
    form = sparse.vstack([wish.form for wish in wishes], format="csr")
    weight, low, high, forgiving = (
        np.concatenate([np.broadcast_to(getattr(wish, key), wish.form.shape[:1]) for wish in wishes])
        for key in ("weight", "low", "high", "forgiving")
    )
    free, values = np.isnan(fixed), np.nan_to_num(fixed)
    if not free.any():
        return values
    given, part = form @ values, form[:, free]
    now = given
    for _ in range(_ROUNDS):
        aim = np.clip(now, low, high)
        miss = np.abs(now - aim)
        active = weight * ((miss > 0) | (low == high)) / np.maximum(miss / forgiving, 1)
        weighted = part.T * active
        solver = splu((weighted @ part).tocsc(), "MMD_AT_PLUS_A", 0, options={"SymmetricMode": True})
        step = solver.solve(weighted @ (aim - given)) - values[free]
        change = part @ step
        # A full step may overshoot bounds that were not yet active.
        shares = (2.0, 1.0, 0.5, 0.25, 0.1, 0.03)
        share = min(shares, key=lambda share: _cost(now + share * change, weight, low, high, forgiving))
        values[free] += share * step
        now = now + share * change
        if np.abs(step).max() < _SETTLED:
            break
    return values


def _cost(now: Floats, weight: Floats, low: Floats, high: Floats, forgiving: Floats) -> float:
    miss = np.abs(now - np.clip(now, low, high))
    near = np.minimum(miss, forgiving)
    return float((weight * near * (2 * miss - near)).sum())
