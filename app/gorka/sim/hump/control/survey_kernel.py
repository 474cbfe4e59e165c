"""Lay a cut's axles along the survey of its way, to fill in the control's model of it."""

import math

from gorka.arrays import Floats, Records
from gorka.physics.kernel import kernel
from gorka.sim.hump.control.runner_kernel import CELLS

# The columns of a survey, which has a row for every metre. The last two are summed from the start.
HEIGHT, HEADING, TURNING, FROSTY = range(4)


@kernel
def _at(survey: Floats, column: int, place_m: float) -> float:
    place_m = min(max(place_m, 0.0), len(survey) - 1.0)
    row = min(int(place_m), len(survey) - 2)
    return survey[row, column] + (survey[row + 1, column] - survey[row, column]) * (place_m - row)


@kernel
def fit_slopes(own: Records, survey: Floats, crest_m: float, shares: Floats, frost: Floats) -> None:
    """Set the mean fall and turning in each cell. `shares` of the weight and `frost` are by axle."""
    runner, level_before, turned_before = own[0], 0.0, 0.0
    for cell in range(CELLS + 1):
        level = turned = 0.0
        for axle in range(runner.axles):
            place_m = crest_m + cell * runner.cell_m - runner.back_m[axle]
            height_m = _at(survey, HEIGHT, place_m) + frost[axle] * _at(survey, FROSTY, place_m)
            level += shares[axle] * height_m
            turned += shares[axle] * _at(survey, TURNING, place_m)
        if cell > 0:
            runner.fall[cell - 1] = (level_before - level) / runner.cell_m
            runner.turning[cell - 1] = (turned - turned_before) / runner.cell_m
        level_before, turned_before = level, turned


@kernel
def _fall(survey: Floats, place_m: float, run_m: float) -> float:
    return (_at(survey, HEIGHT, place_m) - _at(survey, HEIGHT, place_m + run_m)) / run_m


@kernel
def fit_deviation(
    own: Records, survey: Floats, crest_m: float, shares: Floats, back_m: Floats, error: float
) -> None:
    """Set what a scale's error makes of the fall. `shares` and `back_m`, of the centre, are by wagon."""
    runner = own[0]
    for cell in range(CELLS):
        front_m, mean, squares = crest_m + cell * runner.cell_m, 0.0, 0.0
        for wagon in range(len(shares)):
            mean += shares[wagon] * _fall(survey, front_m - back_m[wagon], runner.cell_m)
        for wagon in range(len(shares)):
            squares += (shares[wagon] * (_fall(survey, front_m - back_m[wagon], runner.cell_m) - mean)) ** 2
        runner.fall_deviation[cell] = error * math.sqrt(squares)


@kernel
def fit_wind(own: Records, survey: Floats, start_m: float, east_ms: float, north_ms: float) -> None:
    """Set the wind as the cut's middle meets it. That starts `start_m` along the survey."""
    runner = own[0]
    for cell in range(CELLS):
        heading = _at(survey, HEADING, start_m + (cell + 0.5) * runner.cell_m)
        east, north = math.cos(heading), math.sin(heading)
        runner.head_wind_ms[cell] = -east_ms * east - north_ms * north
        runner.cross_wind_ms[cell] = east_ms * north - north_ms * east
