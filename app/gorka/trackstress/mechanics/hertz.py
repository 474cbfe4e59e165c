"""The elastic contact of two curved bodies of one material."""

import math
from typing import NamedTuple

STEEL_PA, STEEL_POISSON = 210e9, 0.3


class Patch(NamedTuple):
    long_m: float  # half-axes of the ellipse
    short_m: float
    peak_pa: float


def contact(
    force_n: float,
    radii_m: tuple[float, float],
    other_radii_m: tuple[float, float],
    angle_rad: float = 0.0,
    young_pa: float = STEEL_PA,
    poisson: float = STEEL_POISSON,
) -> Patch:
    """`angle_rad` lies between the planes of the bodies' first radii. A straight line has an infinite one."""
    from scipy.special import ellipe, ellipk

    one, other = (1 / first - 1 / second for first, second in (radii_m, other_radii_m))
    mean = sum(1 / radius for radius in (*radii_m, *other_radii_m)) / 4
    spread = math.sqrt(max(one**2 + other**2 + 2 * one * other * math.cos(2 * angle_rad), 0)) / 4
    # The ratio of the curvatures rises with the ellipse's parameter. SciPy's solvers take longer to import.
    low, high = 1e-6, 1 - 1e-12
    for _ in range(50):
        m = (low + high) / 2
        k, e = float(ellipk(m)), float(ellipe(m))
        low, high = (m, high) if (e / (1 - m) - k) * (mean - spread) < (k - e) * (mean + spread) else (low, m)
    joint_pa = young_pa / (2 * (1 - poisson**2))
    long_m = (3 * force_n * (k - e) / (2 * math.pi * joint_pa * m * (mean - spread))) ** (1 / 3)
    short_m = long_m * math.sqrt(1 - m)
    return Patch(long_m, short_m, 3 * force_n / (2 * math.pi * long_m * short_m) if force_n else 0.0)


def wheel_on_rail(force_n: float, wheel_m: float, crown_m: float, young_pa: float = STEEL_PA) -> Patch:
    return contact(force_n, (wheel_m, math.inf), (math.inf, crown_m), young_pa=young_pa)
