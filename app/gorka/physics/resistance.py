"""Weather, and the resistance of wagons by weight class. docs/physics.md gives the sources."""

from dataclasses import dataclass

import numpy as np

from gorka.units import GRAVITY_MS2

# The heaviest wagon of each class in kg, and the mean and deviation of its basic resistance in N/kN.
_CLASSES = (
    (28e3, 1.75, 0.67),
    (44e3, 1.54, 0.59),
    (60e3, 1.40, 0.50),
    (72e3, 1.25, 0.38),
    (np.inf, 1.23, 0.35),
)
_FROST_C = (-50, -40, -30, -20, -10, 0)
_FROST_KG = (28e3, 52e3, 72e3)  # light, medium and heavy
_FROST_N_PER_KN = ((1.7, 0.9, 0.5, 0.3, 0.2, 0), (1.0, 0.5, 0.3, 0.1, 0, 0), (0.7, 0.3, 0.1, 0, 0, 0))


@dataclass(frozen=True)
class Weather:
    temperature_c: float = 15.0
    wind_ms: tuple[float, float] = (0.0, 0.0)  # the velocity of the air, east and north

    @property
    def air_kg_m3(self) -> float:
        """Return the density that the hump formula's constant of 17.8 stands for."""
        return 2 * 17.8 * GRAVITY_MS2 / (273 + self.temperature_c)

    def frost(self, four_axle_kg: float) -> float:
        """Return the resistance that snow and frost add, N/N."""
        if self.temperature_c >= 0:
            return 0.0
        by_class = [np.interp(self.temperature_c, _FROST_C, row) for row in _FROST_N_PER_KN]
        return float(np.interp(four_axle_kg, _FROST_KG, by_class)) / 1000


def class_resistance(four_axle_kg: float) -> tuple[float, float]:
    """Return the mean and the deviation of basic resistance, N/N, for the mass on four axles."""
    return next((mean / 1000, deviation / 1000) for most, mean, deviation in _CLASSES if four_axle_kg <= most)


def weight_class(four_axle_kg: float) -> int:
    """Return 0 for a light wagon, up to 4 for a heavy one."""
    return next(index for index, (most, _, _) in enumerate(_CLASSES) if four_axle_kg <= most)


def draw_resistance(four_axle_kg: float, random: np.random.Generator) -> float:
    mean, deviation = class_resistance(four_axle_kg)
    return float(random.gamma((mean / deviation) ** 2, deviation**2 / mean))


def starting_resistance(axle_kg: float) -> float:
    """Return what holds a wagon on roller bearings at rest, N/N."""
    return 28 / (axle_kg / 1000 + 7) / 1000
