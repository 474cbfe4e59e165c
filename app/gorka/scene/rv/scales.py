"""The colours of RV-mode: one ramp that lightens evenly, and a colour of its own past a limit."""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike, NDArray

from gorka.arrays import Floats
from gorka.scene.drawing import palette

# Viridis without its darkest end, which would pass for a sleeper's own colour and is akin to `PAST`.
_STOPS = np.array([palette.colour(code) for code in ("3b4aa0", "2a788e", "22a884", "7ad151", "fde725")])
PAST = palette.colour("ff1f8f")
_STEPS = 256
_TABLE = np.array(
    [np.interp(np.linspace(0, 1, _STEPS), np.linspace(0, 1, len(_STOPS)), part) for part in _STOPS.T]
).T
_TABLE = np.r_[_TABLE, [PAST]].astype(np.float32)
_TABLE[:, 3] = 1
_TRAFFIC = ("tonnage_t", "cycles")  # a hump carries a hundred times as much as a siding
_NEAR_LIMIT = 0.7  # a run whose peak has this share of a limit is shown up to that limit

# Stress dies away quickly with depth, so the bands of the cutaway widen.
BANDS_KPA = (10, 20, 30, 50, 70, 100, 150)


def ramp(shares: ArrayLike) -> NDArray:
    return _TABLE.take(np.rint(np.clip(shares, 0, 1) * (_STEPS - 1)).astype(np.intp), 0)


BAND_COLOURS = ramp(np.linspace(0, 1, len(BANDS_KPA)))


@dataclass(frozen=True)
class Scale:
    key: str
    mild: float  # the value at the dark end of the ramp,
    severe: float  # and at the light one
    limits: tuple[float, ...] = ()  # builds of track differ in theirs

    @property
    def logarithmic(self) -> bool:
        return self.key in _TRAFFIC

    def shares(self, values: Floats) -> Floats:
        if self.logarithmic:
            return np.log(np.maximum(values / self.mild, 1)) / math.log(self.severe / self.mild)
        return (values - self.mild) / (self.severe - self.mild)

    def colours(self, values: Floats, past: ArrayLike = False) -> NDArray:
        steps = self.shares(values) * (_STEPS - 1) + 0.5
        return _TABLE.take(np.where(past, _STEPS, steps.clip(0, _STEPS - 1).astype(np.intp)), 0)


def rising(key: str, peak: float, limits: ArrayLike = ()) -> Scale:
    """Return a scale that suits a whole run, so that a colour means the same at every moment."""
    distinct = tuple(np.unique(limits).tolist())
    if distinct and not 0 < peak < _NEAR_LIMIT * distinct[-1]:
        return Scale(key, 0.0, distinct[-1], distinct)
    top = _round_up(peak) if peak > 0 else 1.0
    return Scale(key, top / 100 if key in _TRAFFIC else 0.0, top, distinct)


def _round_up(value: float) -> float:
    unit = 10.0 ** math.floor(math.log10(value))
    return next(step * unit for step in (1, 1.2, 1.6, 2, 3, 4, 5, 6, 8, 10, 12) if step * unit >= value)
