"""Wheels at rest on one rail."""

from typing import NamedTuple

import numpy as np

from gorka.arrays import Floats
from gorka.trackstress.bed import stiffness_ratio
from gorka.trackstress.mechanics.beam_kernel import bend

_LOOKS = np.linspace(-np.pi, np.pi, 315)  # around each wheel, over k; the largest hogging is at π/2


class Largest(NamedTuple):
    deflection_m: float
    moment_nm: float


def largest(wheels_m: Floats, loads_n: Floats, modulus_pa: float, bending_nm2: float) -> Largest:
    """The greatest deflection is seldom right under a wheel, so the rail between is searched too."""
    k = stiffness_ratio(modulus_pa, bending_nm2)
    places_m = (wheels_m[:, None] + _LOOKS / k).ravel()
    bent = np.zeros((len(places_m), 2))
    bend(k, modulus_pa, wheels_m, loads_n, places_m, bent)
    return Largest(*np.abs(bent).max(axis=0).tolist())
