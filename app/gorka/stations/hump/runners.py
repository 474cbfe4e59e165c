"""The design runners of a hump, and their energy height along its routes.

This is the designer's hand calculation, kept apart from the physics that moves vehicles in a run.
"""

from dataclasses import dataclass

import numpy as np

from gorka.arrays import Floats
from gorka.model.track.geometry import Path
from gorka.model.track.graph import Graph
from gorka.units import GRAVITY_MS2

STEP_M = 4.0
RATED_MASS_T = 90.0  # the wagon that a retarder's energy height refers to
_GONDOLA_DRAG_M2 = 1.36 * 8.5
_SWITCH_LOSS = 0.56e-3  # metres of energy height for each (m/s)²
_DEGREE_LOSS = 0.23e-3


@dataclass(frozen=True)
class DesignRunner:
    """A four-axle gondola in the weather that suits it least, or best."""

    mass_t: float
    resistance: float  # N/kN, with snow and frost
    temperature_c: float
    head_wind_ms: float
    crest_ms: float

    @property
    def gravity(self) -> float:
        """Return g, less the share that spins up the wheels."""
        return GRAVITY_MS2 / (1 + 0.42 * 4 / self.mass_t)

    def height_m(self, speed_ms: float) -> float:
        return speed_ms**2 / (2 * self.gravity)

    def loss_m(self, height_m: Floats, bends: Floats) -> Floats:
        """Return the energy height lost in one step."""
        squared = 2 * self.gravity * np.maximum(height_m, 0)
        air_ms = np.sqrt(squared) + self.head_wind_ms
        drag = 17.8 * _GONDOLA_DRAG_M2 / ((273 + self.temperature_c) * self.mass_t)
        return (self.resistance + drag * air_ms * np.abs(air_ms)) * (STEP_M / 1000) + bends * squared


VERY_BAD = DesignRunner(mass_t=22, resistance=4.5 + 0.4, temperature_c=-25, head_wind_ms=5, crest_ms=1.2)
VERY_GOOD = DesignRunner(mass_t=100, resistance=0.5, temperature_c=30, head_wind_ms=-5, crest_ms=1.7)


def bend_losses(graph: Graph, route: Path, steps: int) -> Floats:
    """Return what switches and curves take in each step of a route, for each (m/s)²."""
    places = np.arange(steps + 1) * STEP_M
    degrees = np.degrees(np.abs(np.diff(np.unwrap(route.locate(places)[1]))))
    switches = [len(graph.nodes[node].darts) > 2 for node in graph.source[route.darts]]
    return _DEGREE_LOSS * degrees + _SWITCH_LOSS * np.histogram(route.bounds_m[:-1][switches], places)[0]


def roll(
    runner: DesignRunner,
    falls_m: Floats,
    bends: Floats,
    braking_m: Floats | None = None,
    slowest_ms: float = 0.0,
) -> Floats:
    """Return the energy height [step + 1, route]. It is negative where the runner would have stopped.

    `falls_m` is [step]; `bends` and `braking_m` are [step, route]. Braking ends at `slowest_ms`.
    """
    heights = np.full((len(falls_m) + 1, bends.shape[1]), runner.height_m(runner.crest_ms))
    floor_m = runner.height_m(slowest_ms)
    for step, fall_m in enumerate(falls_m):
        height = heights[step] + fall_m - runner.loss_m(heights[step] + fall_m / 2, bends[step])
        if braking_m is not None:
            height -= np.minimum(braking_m[step], np.maximum(height - floor_m, 0))
        heights[step + 1] = height
    return heights
