"""The forces on a vehicle. docs/physics.md gives the sources, and says which values are only customary."""

import math

import numpy as np

from gorka.arrays import Floats, Records
from gorka.physics.kernel import kernel
from gorka.units import GRAVITY_MS2, KMH_PER_MS

ROTATING_KG_PER_AXLE = 420.0
SKATE_FRICTION = 0.17
RATED_AXLE_KG = 22_500.0  # retarders are rated for a 90 t four-axle wagon


@kernel
def air_force_n(drag_m2: Floats, along_ms: float, across_ms: float, air_kg_m3: float) -> float:
    """Return the force of the air, against `along_ms`, the speed through the air along the track.

    `drag_m2` is Cx·S at 0, 10, 20, 30, 50, 70 and 90 degrees.
    """
    area = drag_m2[0]
    if across_ms != 0:
        angle = math.degrees(math.atan2(abs(across_ms), abs(along_ms)))
        steps = angle / 10 if angle < 30 else 3 + (angle - 30) / 20
        whole = min(int(steps), 5)
        area = drag_m2[whole] + (drag_m2[whole + 1] - drag_m2[whole]) * (steps - whole)
    return -math.copysign(air_kg_m3 / 2 * area * (along_ms**2 + across_ms**2), along_ms)


@kernel
def bearable_pressure(axle_kg: float) -> float:
    """Return the share of a retarder's full force that an axle takes without its wheels climbing out."""
    return min(1.2 * axle_kg / RATED_AXLE_KG, 1.0)


@kernel
def locomotive_resistance(speed_ms: float, pulling: bool) -> float:
    """Return the running resistance on jointed track, N/N."""
    v = max(speed_ms * KMH_PER_MS, 10.0)
    return (1.9 + 0.01 * v + 0.0003 * v * v if pulling else 2.4 + 0.011 * v + 0.00035 * v * v) / 1000


@kernel
def adhesion(electric: bool, alternating: bool, speed_ms: float) -> float:
    """Return that of an AC electric, a DC electric or a diesel locomotive."""
    v = speed_ms * KMH_PER_MS
    if electric and alternating:
        return 0.28 + 4 / (50 + 6 * v) - 0.0006 * v
    return 0.28 + 3 / (50 + 20 * v) - 0.0007 * v if electric else 0.118 + 5 / (27.5 + v)


@kernel
def adhesion_n(locomotive: Records, speed_ms: float) -> float:
    return adhesion(locomotive.electric, locomotive.alternating, speed_ms) * locomotive.mass_kg * GRAVITY_MS2


@kernel
def most_traction_n(locomotive: Records, speed_ms: float) -> float:
    if speed_ms > locomotive.top_speed_ms:
        return 0.0
    return min(
        locomotive.starting_n, locomotive.power_w / max(speed_ms, 0.01), adhesion_n(locomotive, speed_ms)
    )


@kernel
def block_friction(speed_ms: float) -> float:
    """Return that of cast iron, for use with calculated forces."""
    v = speed_ms * KMH_PER_MS
    return 0.27 * (v + 100) / (5 * v + 100)


@kernel
def most_braking_n(locomotive: Records, speed_ms: float) -> float:
    return min(block_friction(speed_ms) * locomotive.blocks_n, adhesion_n(locomotive, speed_ms))


def axle_blocks_n(axle_kg: Floats | float) -> Floats:
    """Return the calculated force of a wagon's blocks on one axle, from the empty to the loaded setting."""
    return np.minimum(0.55 * GRAVITY_MS2 * np.asarray(axle_kg), 69e3)
