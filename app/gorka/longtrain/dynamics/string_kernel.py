"""A train as an inextensible string, stepped by distance: flat out, or by dynamic programming.

The state is the kinetic energy of one kilogram. With no gain from braking it never pays to brake before a
limit or the stop demands it, so the only choices are to power, to hold the speed and to coast.
"""

import math
from typing import NamedTuple

from gorka.arrays import Floats, Ints
from gorka.physics.kernel import kernel, routine

POWER, HOLD, COAST, BRAKE = range(4)
CHOICES = 3
_STALL_S = 36_000.0  # its price, in time


class String(NamedTuple):
    """Forces are for one kilogram of inertia."""

    cell_m: float
    slowest_ms: float
    speeds_per_ms: float
    line: Floats  # [cell] gradients and curves under the whole train, against the motion
    share: Floats  # [cell] of its traction, that it may use
    ceiling: Floats  # [node] the most energy, for limits and the braking before them
    pull: Floats  # [speed]
    resistance: Floats  # [coasting or pulling, power of the speed]


@kernel
def _resisting(string: String, cell: int, speed_ms: float, law: int) -> float:
    speed, terms = max(speed_ms, string.slowest_ms), string.resistance
    return terms[law, 0] + (terms[law, 1] + terms[law, 2] * speed) * speed + string.line[cell]


@kernel
def _pull(string: String, cell: int, speed_ms: float) -> float:
    along = speed_ms * string.speeds_per_ms
    at = min(int(along), len(string.pull) - 2)
    pull = string.pull[at] + (string.pull[at + 1] - string.pull[at]) * min(along - at, 1.0)
    return string.share[cell] * pull


@kernel
def _cross(
    string: String, cell: int, energy: float, choice: int, ceiling: float
) -> tuple[float, float, float, int]:
    """Return the energy at the cell's end, the work, the time and the regime. A stall has no time."""
    speed_ms, law = math.sqrt(2 * energy), int(choice != COAST)
    first = law * _pull(string, cell, speed_ms) - _resisting(string, cell, speed_ms, law)
    middle_ms = math.sqrt(max(2 * energy + first * string.cell_m, 0.0))
    pull = law * _pull(string, cell, middle_ms)
    after = energy + (pull - _resisting(string, cell, middle_ms, law)) * string.cell_m
    regime = POWER if law else COAST
    if choice == HOLD:
        coasted = energy - _resisting(string, cell, speed_ms, 0) * string.cell_m
        ceiling = min(ceiling, max(energy, coasted))
    if after > ceiling:
        after = ceiling
        middle_ms = math.sqrt(energy + after)
        pull = (after - energy) / string.cell_m + _resisting(string, cell, middle_ms, 1)
        coasting = (after - energy) / string.cell_m + _resisting(string, cell, middle_ms, 0)
        regime = HOLD if pull > 0 else BRAKE if coasting < -1e-4 else COAST
    if after < 0 or energy + after == 0:
        return 0.0, 0.0, 0.0, regime
    time_s = 2 * string.cell_m / (speed_ms + math.sqrt(2 * after))
    return after, max(pull, 0.0) * string.cell_m, time_s, regime


@kernel
def _cost(
    string: String, values: Floats, cell: int, energy: float, choice: int, ceiling: float, price: float
) -> float:
    """Return the least cost from here to the end, after one choice. `price` is that of a second."""
    after, work, time_s, _ = _cross(string, cell, energy, choice, ceiling)
    if time_s == 0:
        return price * _STALL_S
    levels = values.shape[2] - 1
    level = levels * math.sqrt(after / string.ceiling[cell + 1]) if after > 0 else 0.0
    at, later = min(int(level), levels - 1), values[cell + 1, choice]
    return work + price * time_s + later[at] + (later[at + 1] - later[at]) * (level - at)


@routine
def solve(string: String, values: Floats, price: float, changing: float) -> None:
    """Fill [node, the choice before, speed as a share of the ceiling's] with the least cost to the end."""
    levels = values.shape[2] - 1
    for cell in range(len(string.line) - 1, -1, -1):
        for level in range(levels + 1):
            energy, best = string.ceiling[cell] * (level / levels) ** 2, math.inf
            for choice in range(CHOICES):
                cost = _cost(string, values, cell, energy, choice, string.ceiling[cell + 1], price)
                values[cell, choice, level], best = cost, min(best, cost)
            for choice in range(CHOICES):
                values[cell, choice, level] = min(values[cell, choice, level], best + changing)


@routine
def drive(
    string: String, values: Floats, price: float, changing: float, most: float, out: Floats, regimes: Ints
) -> int:
    """Run from `out[0]`, below an energy, by the values or without any flat out. Return the cells crossed.

    `out` is [node, 3]: the energy, and the work and the time of the cell before.
    """
    before = POWER
    for cell in range(len(string.line)):
        energy, chosen, best = out[cell, 0], POWER, math.inf
        ceiling = min(string.ceiling[cell + 1], max(most, energy - 0.1 * string.cell_m))
        for choice in range(CHOICES if len(values) else 0):
            cost = _cost(string, values, cell, energy, choice, ceiling, price) + changing * (choice != before)
            if cost < best:
                chosen, best = choice, cost
        after, work, time_s, regime = _cross(string, cell, energy, chosen, ceiling)
        if time_s == 0:
            return cell
        out[cell + 1, 0], out[cell + 1, 1], out[cell + 1, 2] = after, work, time_s
        regimes[cell], before = regime, chosen
    return len(string.line)
