"""Skates under standing wagons. docs/physics.md gives the norm and its source."""

import math
from collections.abc import Sequence
from functools import cache

from gorka.model.messages import Message
from gorka.sim.movement.places import BerthState
from gorka.sim.movement.state import ShiftState

_BREEZE_MS = 3.0


def skates_needed(axles: int, gradient: float, wind_ms: float = 0.0) -> tuple[int, int]:
    """Return the skates on the downhill and on the uphill side, when they lie under the heaviest wagon."""
    permille = round(abs(gradient) * 1000, 2)
    for_wind = 7 if abs(wind_ms) > 21 else 3 if abs(wind_ms) > 15 else 0
    on_level = 1 + math.ceil(axles * for_wind / 200)
    if permille <= 0.5:
        return on_level, on_level
    # Well below the winds of the norm, an empty wagon is blown up a gentle gradient.
    uphill = on_level if abs(wind_ms) > _BREEZE_MS else int(permille <= 1)
    return math.ceil(axles * (1.5 * permille + 1 + for_wind) / 200 - 1e-9), uphill


@cache
def skates_named(skates: int) -> Message:
    return Message("a skate") if skates == 1 else Message("{:skate|skates}", skates)


def secure(state: ShiftState, wagons: Sequence[int]) -> int:
    """Secure some adjacent wagons of one body for the gradient under them. Return the number of skates."""
    stock = state.world.stock
    heaviest = max(wagons, key=lambda wagon: stock[wagon].mass_kg / stock[wagon].axles)
    falling = state.world.falling([heaviest, *wagons])
    down, up = skates_needed(sum(stock[wagon].axles for wagon in wagons), falling, state.scenario.wind_ms)
    unsecure(state, wagons)
    state.desk.secure(heaviest, *((down, up) if falling > 0 else (up, down)))
    return down + up


def open_far_end(state: ShiftState, place: BerthState) -> None:
    """Take the skates and the stop block off the far end of a bowl track, and secure what rested on them."""
    state.desk.lift_skates(place.berth.darts)
    for group in place.groups(1)[:1]:
        if not any(state.desk.skates.get(vehicle) for vehicle in group.vehicles):
            secure(state, group.vehicles)


def unsecure(state: ShiftState, wagons: Sequence[int]) -> int:
    """Take away all skates under some wagons. Return their number."""
    skates = 0
    for wagon in wagons:
        if laid := state.desk.skates.get(wagon):
            skates += laid
            state.desk.secure(wagon, 0, 0)
    return skates
