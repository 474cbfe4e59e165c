"""Sparse least squares with soft bounds and Huber loss, by iterative reweighting."""

from typing import NamedTuple

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from gorka.arrays import Floats

_ROUNDS = 25
_SETTLED = 0.02


class Constraint(NamedTuple):
    """Each row of `matrix`, applied to the unknowns, should lie between `low` and `high`."""

    matrix: sparse.csr_array
    weight: Floats | float
    low: Floats | float = 0.0
    high: Floats | float = 0.0
    huber_delta: float = np.inf  # a miss beyond this costs in proportion to itself, not to its square


def solve(constraints: list[Constraint], fixed: Floats) -> Floats:
    """Return the unknowns that violate the constraints least. `fixed` is NaN for those that are free."""
    matrices, *figures = zip(*constraints, strict=True)
    matrix = sparse.vstack(matrices, format="csr")
    weight, low, high, huber_delta = (
        np.concatenate([np.full(own.shape[0], each) for own, each in zip(matrices, column, strict=True)])
        for column in figures
    )
    free, values = np.isnan(fixed), np.nan_to_num(fixed)
    if not free.any():
        return values
    given, part = matrix @ values, matrix[:, free]
    now = given
    for _ in range(_ROUNDS):
        aim = np.clip(now, low, high)
        miss = np.abs(now - aim)
        active = weight * ((miss > 0) | (low == high)) / np.maximum(miss / huber_delta, 1)
        weighted = part.T * active
        solver = splu((weighted @ part).tocsc(), "MMD_AT_PLUS_A", 0, options={"SymmetricMode": True})
        step = solver.solve(weighted @ (aim - given)) - values[free]
        change = part @ step
        # A full step may overshoot bounds that were not yet active.
        shares = (2.0, 1.0, 0.5, 0.25, 0.1, 0.03)
        share = min(shares, key=lambda share: _cost(now + share * change, weight, low, high, huber_delta))
        values[free] += share * step
        now = now + share * change
        if np.abs(step).max() < _SETTLED:
            break
    return values


def _cost(now: Floats, weight: Floats, low: Floats, high: Floats, huber_delta: Floats) -> float:
    miss = np.abs(now - np.clip(now, low, high))
    near = np.minimum(miss, huber_delta)
    return float((weight * near * (2 * miss - near)).sum())
