"""Every source of randomness has its own stream, so that one change does not reshuffle the rest."""

from enum import IntEnum

import numpy as np


class RandomSource(IntEnum):
    STANDING = 1
    RESISTANCE = 2
    GRIP = 3
    SCALE = 4
    RADAR = 5
    DURATION = 6


def stream(seed: int, source: RandomSource, subject: int) -> np.random.Generator:
    return np.random.default_rng([seed, source, subject])
