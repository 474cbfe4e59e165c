"""Vertical stress in the ground under a sleeper, by Boussinesq."""

import numpy as np
from numpy.typing import ArrayLike

from gorka.arrays import Floats


def under_seat(
    along_m: ArrayLike, across_m: ArrayLike, depth_m: ArrayLike, width_m: float, bearing_m2: float
) -> Floats:
    """Return the stress, for each newton on a rail seat, at places measured from under that seat.

    Half a sleeper presses evenly on a rectangle that is centred under its rail.
    """
    x, y, z = np.asarray(along_m, float), np.asarray(across_m, float), np.maximum(depth_m, 1e-6)
    half_x, half_y = width_m / 2, bearing_m2 / width_m / 2
    shares = sum(i * j * _corner(x + i * half_x, y + j * half_y, z) for i in (-1, 1) for j in (-1, 1))
    return np.asarray(shares) / bearing_m2


def _corner(x: Floats, y: Floats, z: Floats) -> Floats:
    """Return the share of a rectangle's pressure that is felt under its corner. It is odd in both sides."""
    slant = np.sqrt(x * x + y * y + z * z)
    spread = x * y * z / slant * (1 / (x * x + z * z) + 1 / (y * y + z * z))
    return (np.arctan(x * y / (z * slant)) + spread) / (2 * np.pi)
