"""Sum the forces on a body, axle by axle."""

import math
from typing import NamedTuple

from gorka.arrays import Records
from gorka.physics.kernel import kernel
from gorka.physics.laws_kernel import (
    SKATE_FRICTION,
    air_force_n,
    bearable_pressure,
    locomotive_resistance,
    most_braking_n,
    most_traction_n,
)
from gorka.physics.tables_kernel import NONE, Yard
from gorka.units import GRAVITY_MS2

_HUMP_LAW_MS = 8.5  # the losses in curves and switches are measured on cuts, and grow no further for trains

_PLAIN_M = 3.0
SWITCH_REACH_M = 5.0  # a switch's loss is spread this far to either side of its node


class Forces(NamedTuple):
    active_n: float  # gradient and air, along the path
    passive_n: float  # against the motion; at rest, the most that holds the body
    gripped: bool  # by a retarder
    traction_n: float  # the most that its locomotives can give
    braking_n: float
    loose_ms2: float  # the acceleration that the loose cut would have by itself
    plain: bool  # no axle is near a switch, a retarder or a skate


@kernel
def find(yard: Yard, index: int, place_m: float, step: int, start_m: float) -> tuple[int, float]:
    """Walk on along a body's path to the dart that holds a place. Return its position and its start."""
    path = yard.paths[index]
    while step + 1 < yard.bodies[index].darts and place_m > start_m + yard.edges[path[step] >> 1].length_m:
        start_m += yard.edges[path[step] >> 1].length_m
        step += 1
    return step, start_m


@kernel
def _rail(yard: Yard, dart: int, along_m: float) -> tuple[int, float, float]:
    """Return the row, the height and the distance from the edge's start, of a point on a dart."""
    edge = yard.edges[dart >> 1]
    offset = edge.length_m - along_m if dart & 1 else along_m
    cells = offset * edge.cells_per_m
    whole = min(max(int(cells), 0), edge.cells - 1)
    row = edge.first + whole
    return (
        row,
        yard.rails[row].z_m + (yard.rails[row + 1].z_m - yard.rails[row].z_m) * (cells - whole),
        offset,
    )


@kernel
def _retarding_n(yard: Yard, edge: Records, offset_m: float, vehicle: Records) -> float:
    index = edge.retarder
    while index != NONE:
        retarder = yard.retarders[index]
        if retarder.start_m <= offset_m < retarder.end_m:
            pressure = min(retarder.pressure, bearable_pressure(vehicle.mass_kg / vehicle.axles))
            return pressure * retarder.axle_n * yard.grip[vehicle.grip, index]
        index = retarder.next
    return 0.0


@kernel
def _is_plain(yard: Yard, edge: Records, offset_m: float) -> bool:
    plain, index = min(offset_m, edge.length_m - offset_m) > SWITCH_REACH_M + _PLAIN_M, edge.retarder
    while index != NONE:
        retarder = yard.retarders[index]
        plain &= not retarder.start_m - _PLAIN_M < offset_m < retarder.end_m + _PLAIN_M
        index = retarder.next
    along_m = edge.length_m - offset_m if edge.skate_dart & 1 else offset_m
    return plain and (edge.skate_dart == NONE or along_m < edge.skate_m - _PLAIN_M)


@kernel
def forces(yard: Yard, index: int, speed_ms: float, run_m: float) -> Forces:
    """Return the mean forces while a body runs `run_m` at a speed.

    The gradient is each axle's fall over that run, so that gravity does exactly its work at any break.
    """
    body, path = yard.bodies[index], yard.paths[index]
    speed, direction = abs(speed_ms), math.copysign(1.0, run_m)
    squared = min(speed, _HUMP_LAW_MS) ** 2
    run_m = direction * max(abs(run_m), 1e-4)
    active = passive = retarding = traction = braking = skate = 0.0
    behind_active = behind_passive = behind_kg = 0.0
    step = next_step = middle_row = middle_dart = 0
    start = next_start = body.origin_m
    number, plain = body.rear, body.engine == NONE
    while number != NONE:
        vehicle = yard.vehicles[number]
        if number == body.loose:
            behind_active, behind_passive = active, passive + retarding
        if body.loose != NONE and vehicle.offset_m < yard.vehicles[body.loose].offset_m:
            behind_kg += vehicle.inertia_kg
        weight = vehicle.mass_kg * GRAVITY_MS2 / vehicle.axles
        basic, weight_per_m = vehicle.resistance, weight / run_m
        if vehicle.starting_n > 0:
            basic = locomotive_resistance(speed, body.effort_n > 0)
            traction += most_traction_n(vehicle, speed)
        if vehicle.blocks_n > 0:
            braking += most_braking_n(vehicle, speed)
        passive += vehicle.secured_n[0 if direction * vehicle.facing > 0 else 1]
        if speed == 0:
            basic = max(basic, vehicle.starting)
        for axle in range(vehicle.axles):
            place = body.place_m + vehicle.offset_m + vehicle.axle_m[axle]
            step, start = find(yard, index, place, step, start)
            next_step, next_start = find(yard, index, place + run_m, next_step, next_start)
            dart, edge = path[step], yard.edges[path[step] >> 1]
            row, height, offset = _rail(yard, dart, place - start)
            rail = yard.rails[row]
            active += weight_per_m * (height - _rail(yard, path[next_step], place + run_m - next_start)[1])
            passive += weight * (basic + vehicle.frost * rail.frosty + rail.turning * squared)
            retarding += _retarding_n(yard, edge, offset + (-run_m if dart & 1 else run_m) / 2, vehicle)
            plain = plain and _is_plain(yard, edge, offset)
            if edge.skate_dart == dart or (edge.skate_dart == dart ^ 1 and skate == 0):
                along = edge.length_m - offset if edge.skate_dart & 1 else offset
                if along >= edge.skate_m:  # the furthest axle rides on the skates, and is secured there
                    skate = SKATE_FRICTION * weight
            if place <= body.place_m + body.length_m / 2 or body.loose != NONE:
                middle_row, middle_dart = row, dart
        number = vehicle.ahead

    clock = yard.clock[0]
    along, across = speed_ms, 0.0
    if clock.wind_east_ms != 0 or clock.wind_north_ms != 0:
        heading = yard.rails[middle_row].heading_rad + math.pi * (middle_dart & 1)
        east, north = math.cos(heading), math.sin(heading)
        along -= clock.wind_east_ms * east + clock.wind_north_ms * north
        across = clock.wind_east_ms * north - clock.wind_north_ms * east
    passive += retarding + skate
    loose_ms2 = 0.0
    if body.loose != NONE:
        air = air_force_n(body.drag_m2[2], along, across, clock.air_kg_m3)
        loose_ms2 = (active - behind_active + air - passive + behind_passive) / (body.inertia_kg - behind_kg)
    active += air_force_n(body.drag_m2[0 if along > 0 else 1], along, across, clock.air_kg_m3)
    return Forces(active, passive, retarding > 0, traction, braking, loose_ms2, plain)
