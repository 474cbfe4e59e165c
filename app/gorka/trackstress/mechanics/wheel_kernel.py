"""The forces that each wheel of a recorded chain puts on its rail. docs/stress.md gives the laws."""

import math

from gorka.arrays import Floats, Records
from gorka.physics.kernel import kernel, routine
from gorka.physics.tables_kernel import NONE
from gorka.trackstress.mechanics.bed_kernel import Bed, Lineup, Traffic
from gorka.units import GRAVITY_MS2, KMH_PER_MS

DIP_HALF_M = 0.6  # a blow builds up and dies away over this
_COUPLER_M = 1.06
_FRICTION = 0.25  # of a tread that slides sideways
_SLIDING_RADIUS_M = 300.0  # in sharper curves a bogie's first axle slides fully
_ADHESION = 0.35
_DEVIATIONS = 2.0  # Eisenmann's t
_GRIP_LOOKS = 8


@kernel
def roughness(condition: float) -> float:
    """Return Eisenmann's δ: 0.1 for very good track (100), 0.2 for good (70) and 0.3 for poor (40)."""
    return 0.1 + (100 - condition) / 300


@kernel
def speed_factor(speed_ms: float, condition: float) -> float:
    """Eisenmann's η is 1 up to 60 km/h. Here it falls to nothing at rest, so that a static load is static."""
    kmh = abs(speed_ms) * KMH_PER_MS
    return 1 + _DEVIATIONS * roughness(condition) * (kmh / 60 if kmh < 60 else 1 + (kmh - 60) / 140)


@routine
def line_up(bed: Bed, traffic: Traffic, index: int, lineup: Lineup) -> None:
    """Lay out a chain's axles, and its path with enough beyond either end to spread their loads on."""
    chain, layout, steps = traffic.chains[index], lineup.layout[0], lineup.steps
    dart, start_m, before = traffic.darts[chain.first_dart], chain.start_m, 0
    while chain.start_m - start_m < bed.laws[0].reach_m and bed.onward[dart ^ 1] != NONE:
        dart = bed.onward[dart ^ 1] ^ 1
        start_m -= bed.edges[dart >> 1].length_m
        steps[before].dart = dart
        before += 1
    for step in range(before // 2):
        steps[step].dart, steps[before - 1 - step].dart = steps[before - 1 - step].dart, steps[step].dart
    count, beyond_m = before + chain.darts, 0.0
    for step in range(chain.darts):
        steps[before + step].dart = traffic.darts[chain.first_dart + step]
    while beyond_m < bed.laws[0].reach_m and bed.onward[steps[count - 1].dart] != NONE:
        steps[count].dart = bed.onward[steps[count - 1].dart]
        beyond_m += bed.edges[steps[count].dart >> 1].length_m
        count += 1
    for step in range(count):
        steps[step].start_m = start_m
        start_m += bed.edges[steps[step].dart >> 1].length_m
        steps[step].end_m = start_m
    layout.steps, layout.axles, layout.mass_kg, layout.powered = count, 0, 0.0, 0
    layout.engine_brakes = chain.engine_brakes
    for row in range(chain.first_member, chain.first_member + chain.members):
        _add_axles(bed, traffic.members[row], traffic.stock[traffic.members[row].vehicle], lineup)


@kernel
def _add_axles(bed: Bed, member: Records, vehicle: Records, lineup: Lineup) -> None:
    layout, each = lineup.layout[0], vehicle.axles // 2
    left = 0.5 + member.facing * vehicle.across_m / bed.laws[0].rails_m
    for number in range(vehicle.axles):
        axle = lineup.axles[layout.axles + number]
        axle.offset_m = member.offset_m + vehicle.axle_m[number]  # they lie evenly about the centre
        axle.vehicle, axle.step, axle.bogie = member.vehicle, 0, 1 if number >= each else -1
        axle.outer = int(number % each == each - 1) - int(number % each == 0)
        share = 0.5 + axle.bogie * member.facing * vehicle.along_m / vehicle.pivots_m
        axle.mass_kg = vehicle.mass_kg * share / each
        axle.static_n[0], axle.static_n[1] = (
            axle.mass_kg * GRAVITY_MS2 * left,
            axle.mass_kg * GRAVITY_MS2 * (1 - left),
        )
    layout.axles += vehicle.axles
    layout.mass_kg += vehicle.mass_kg
    layout.powered += vehicle.powered * vehicle.axles


@kernel
def _find(bed: Bed, lineup: Lineup, axle: Records, place_m: float) -> tuple[int, float]:
    """Put an axle on its edge. Return its cell, or NONE beyond the boundary, and its share of that."""
    at_m, steps = place_m + axle.offset_m, lineup.steps
    while axle.step > 0 and at_m < steps[axle.step].start_m:
        axle.step -= 1
    while axle.step + 1 < lineup.layout[0].steps and at_m > steps[axle.step].end_m:
        axle.step += 1
    step = steps[axle.step]
    if not step.start_m <= at_m <= step.end_m:
        axle.dart = NONE
        return NONE, 0.0
    axle.dart, edge = step.dart, bed.edges[step.dart >> 1]
    axle.on_edge_m = step.end_m - at_m if step.dart & 1 else at_m - step.start_m
    cells = axle.on_edge_m / edge.length_m * edge.cells
    whole = min(int(cells), edge.cells - 1)
    return edge.first + whole, cells - whole


@kernel
def _height_m(bed: Bed, lineup: Lineup, axle: Records, place_m: float) -> float:
    """The line beyond the boundary is level."""
    low_m, high_m = lineup.steps[0].start_m, lineup.steps[lineup.layout[0].steps - 1].end_m
    within_m = min(max(place_m + axle.offset_m, low_m + 1e-6), high_m - 1e-6)
    row, share = _find(bed, lineup, axle, within_m - axle.offset_m)
    return bed.cells[row].z_m + (bed.cells[row + 1].z_m - bed.cells[row].z_m) * share


@routine
def find_pulls(bed: Bed, traffic: Traffic, lineup: Lineup, index: int, rows: tuple[int, int]) -> None:
    """Work out what force the rails gave a chain between two samples: all that gravity did not."""
    line_up(bed, traffic, index, lineup)
    layout, work_j = lineup.layout[0], _lift_j(bed, lineup, traffic.samples[rows[0]].place_m)
    for row in range(rows[0], rows[1]):
        now, then = traffic.samples[row], traffic.samples[row + 1]
        run_m, before_j = then.place_m - now.place_m, work_j
        work_j = _lift_j(bed, lineup, then.place_m)
        if abs(run_m) < 1e-4 or then.time_s <= now.time_s:
            continue
        gravity_ms2 = (work_j - before_j) / run_m / layout.mass_kg
        now.pull_ms2 = (then.speed_ms - now.speed_ms) / (then.time_s - now.time_s) + gravity_ms2
        for look in range(0 if layout.powered else _GRIP_LOOKS):
            for number in range(layout.axles):
                place_m = now.place_m + run_m * (look + 0.5) / _GRIP_LOOKS
                cell, _ = _find(bed, lineup, lineup.axles[number], place_m)
                now.gripped += bed.cells[cell].retarder / _GRIP_LOOKS if cell != NONE else 0.0


@kernel
def _lift_j(bed: Bed, lineup: Lineup, place_m: float) -> float:
    lift_j = 0.0
    for number in range(lineup.layout[0].axles):
        lift_j += (
            lineup.axles[number].mass_kg * GRAVITY_MS2 * _height_m(bed, lineup, lineup.axles[number], place_m)
        )
    return lift_j


@kernel
def _driving_n(
    layout: Records, axle: Records, powered: int, gripped: int, sample: Records, v: float
) -> float:
    """Return the force of the rails on an axle. A chain's whole force goes to the axles that can give it."""
    whole_n, slows = sample.pull_ms2 * layout.mass_kg, sample.pull_ms2 * v < 0
    if slows and sample.gripped > 0:
        return gripped * whole_n / max(sample.gripped, 1.0)
    share_n = sample.pull_ms2 * axle.mass_kg
    if layout.powered and (not slows or layout.engine_brakes * v > 0):
        share_n = powered * whole_n / layout.powered
    most_n = _ADHESION * axle.mass_kg * GRAVITY_MS2
    return min(max(share_n, -most_n), most_n)


@kernel
def load(
    bed: Bed,
    traffic: Traffic,
    lineup: Lineup,
    number: int,
    row: int,
    place_m: float,
    speed_ms: float,
    condition: Floats,
) -> None:
    """Set an axle's present load. `row` is the chain's last sample."""
    axle, sample = lineup.axles[number], traffic.samples[row]
    at, _ = _find(bed, lineup, axle, place_m)
    if at == NONE:
        return
    cell, vehicle, rails_m = bed.cells[at], traffic.stock[axle.vehicle], bed.laws[0].rails_m
    build, backward, score = bed.builds[cell.build], axle.dart & 1, condition[cell.point]
    axle.build = cell.build

    driving_n = _driving_n(lineup.layout[0], axle, vehicle.powered, cell.retarder, sample, speed_ms)
    axle.along_n = -driving_n / 2
    # What the rails do not give of a vehicle's acceleration comes through its couplers, higher up.
    pitch_nm = vehicle.mass_kg * sample.pull_ms2 * (vehicle.height_m - _COUPLER_M)
    pitch_nm += driving_n * vehicle.axles * _COUPLER_M
    pitch_n = -axle.bogie * pitch_nm / vehicle.pivots_m / vehicle.axles

    curvature = -cell.curvature if backward else cell.curvature
    inward = math.copysign(1.0, curvature)
    cant_ms2 = GRAVITY_MS2 * build.cant_m / rails_m if abs(curvature) > 1e-4 else 0.0
    outward_n = axle.mass_kg * (speed_ms * speed_ms * abs(curvature) - cant_ms2)
    roll_n = inward * outward_n * vehicle.height_m / rails_m

    factor, blow_n, from_dip_m = speed_factor(speed_ms, score), 0.0, abs(axle.on_edge_m - cell.dip_at_m)
    if from_dip_m < DIP_HALF_M:  # Jenkins's P2 force, for each radian. A rougher track has deeper dips.
        impedance = math.sqrt(2 * build.modulus_pa / build.k * vehicle.unsprung_kg)
        shape = math.cos(math.pi / 2 * from_dip_m / DIP_HALF_M) ** 2
        blow_n = abs(speed_ms) * impedance * shape * roughness(score) / roughness(100.0)
    whole_n = max(axle.static_n[0] + axle.static_n[1] + 2 * pitch_n, 0.0)
    left_n = min(max(axle.static_n[0] + pitch_n - roll_n, 0.0), whole_n)
    axle.vertical_n[0] = left_n * factor + blow_n * cell.dip_rad[backward]
    axle.vertical_n[1] = (whole_n - left_n) * factor + blow_n * cell.dip_rad[1 - backward]

    # A bogie's first axle is steered by its outer flange, against the friction of its inner wheel.
    inner, sliding = 0 if inward > 0 else 1, min(abs(curvature) * _SLIDING_RADIUS_M, 1.0)
    steered = speed_ms != 0 and axle.outer * speed_ms >= 0
    spreading_n = _FRICTION * sliding * (whole_n - left_n if inner else left_n) if steered else 0.0
    axle.lateral_n[inner] = inward * (spreading_n - min(outward_n, 0.0)) * factor
    axle.lateral_n[1 - inner] = -inward * (spreading_n + max(outward_n, 0.0)) * factor
