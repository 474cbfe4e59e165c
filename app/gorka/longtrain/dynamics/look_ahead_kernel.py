"""What a long train's driver foresees: the train as one body, with notches and brakes that act late.

Nothing moves here. It predicts by how much a setting of the controls would pass a speed limit.
"""

import math
from typing import NamedTuple

from gorka.arrays import Floats
from gorka.physics.kernel import kernel, routine

_STEP_S = 0.5
_STEPS = 480


class LookAhead(NamedTuple):
    first_m: float  # the place of the head in the first row
    rows_per_m: float
    speeds_per_ms: float
    inertia_kg: float
    lag_s: float  # of the effort
    wave_s: float  # until an application reaches the mean wagon
    fill_s: float  # the time constants of the mean cylinder
    release_s: float
    braking_ms2: float  # that he falls back on
    most_handle: float  # that he counts on for it
    limit_ms: Floats  # [place]
    line_n: Floats  # [place] against the motion
    dynamic_share: Floats  # [place] that he may use
    efforts_n: Floats  # [locomotive, notch, speed]
    air_n: Floats  # [speed] of full service
    resistance_n: Floats  # [speed]
    reached: Floats  # [locomotive] the notch of its effort, within a forecast


class Intent(NamedTuple):
    """He keeps these settings for a while. Then he notches down, and later still he brakes in earnest."""

    notches: Floats  # [locomotive]
    handle: float
    first_s: float  # until the first notch down
    notch_s: float  # for each further one
    brake_s: float  # until he brakes


@kernel
def _at(table: Floats, along: float) -> float:
    row = min(max(int(along), 0), len(table) - 2)
    return table[row] + (table[row + 1] - table[row]) * min(along - row, 1.0)


@kernel
def _row(ahead: LookAhead, head_m: float) -> int:
    return min(max(int((head_m - ahead.first_m) * ahead.rows_per_m), 0), len(ahead.limit_ms) - 1)


@kernel
def _effort_n(ahead: LookAhead, notches: Floats, down: int, row: int, column: float) -> float:
    """Move each locomotive's notch on by a step, and return their effort during it."""
    total_n, idle = 0.0, ahead.efforts_n.shape[1] // 2
    following = 1 - math.exp(-_STEP_S / ahead.lag_s)
    for group in range(len(notches)):
        efforts_n = ahead.efforts_n[group]
        lowest = -int(idle * ahead.dynamic_share[row]) if _at(efforts_n[0], column) else 0
        wanted = max(notches[group] - down, min(notches[group], lowest))
        behind = ahead.reached[group] - wanted
        ahead.reached[group] -= behind * following
        place = idle + wanted + behind * following * ahead.lag_s / _STEP_S
        below = min(int(place), 2 * idle - 1)
        low_n = _at(efforts_n[below], column)
        total_n += low_n + (_at(efforts_n[below + 1], column) - low_n) * (place - below)
    return total_n


@routine
def excess_ms(
    ahead: LookAhead, intent: Intent, head_m: float, speed_ms: float, notches: Floats, air_n: float
) -> float:
    """Return the most by which the train would pass a limit. It is negative if it would keep below."""
    cylinder = air_n / max(_at(ahead.air_n, speed_ms * ahead.speeds_per_ms), 1.0)
    for group in range(len(notches)):
        ahead.reached[group] = notches[group]
    filling, releasing = 1 - math.exp(-_STEP_S / ahead.fill_s), 1 - math.exp(-_STEP_S / ahead.release_s)
    most_ms, row = -math.inf, _row(ahead, head_m)
    for step in range(_STEPS):
        time_s, column = step * _STEP_S, speed_ms * ahead.speeds_per_ms
        along = (head_m + speed_ms * _STEP_S / 2 - ahead.first_m) * ahead.rows_per_m
        down = 0 if time_s < intent.first_s else 1 + int((time_s - intent.first_s) / intent.notch_s)
        effort_n = _effort_n(ahead, intent.notches, down, row, column)
        free_n = effort_n - _at(ahead.line_n, along) - _at(ahead.resistance_n, column)
        full_n, wanted = _at(ahead.air_n, column), intent.handle
        if time_s < ahead.wave_s:
            wanted = min(wanted, cylinder)
        elif time_s >= intent.brake_s + ahead.wave_s:
            needed = (free_n + ahead.inertia_kg * ahead.braking_ms2) / max(full_n, 1.0)
            wanted = max(wanted, min(needed, ahead.most_handle))
        change = (wanted - cylinder) * (filling if wanted > cylinder else releasing)
        gain_ms = (free_n - (cylinder + change / 2) * full_n) / ahead.inertia_kg * _STEP_S
        head_m += (speed_ms + gain_ms / 2) * _STEP_S
        cylinder, speed_ms = cylinder + change, speed_ms + gain_ms
        before, row = row, _row(ahead, head_m)
        most_ms = max(most_ms, speed_ms - min(ahead.limit_ms[before], ahead.limit_ms[row]))
        if ahead.limit_ms[row] < ahead.limit_ms[before]:  # it may have entered early in the step
            most_ms = max(most_ms, speed_ms - gain_ms - ahead.limit_ms[row])
        if speed_ms <= 0 or row == len(ahead.limit_ms) - 1:
            break
    return most_ms
