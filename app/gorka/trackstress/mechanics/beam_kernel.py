"""The rail as a beam on an elastic foundation, and what it hands down to sleeper, ballast and subgrade."""

import numpy as np
from numpy.typing import NDArray

from gorka.arrays import Floats, Ints, Records
from gorka.physics.kernel import kernel, routine
from gorka.physics.tables_kernel import NONE
from gorka.trackstress.mechanics import bed_kernel as reading
from gorka.trackstress.mechanics.bed_kernel import (
    REACH,
    SPANS,
    UNDER_STEP_M,
    UNDER_STEPS,
    Bed,
    Lineup,
    Traffic,
)
from gorka.trackstress.mechanics.wheel_kernel import line_up, load

MID_CRIB = 0.5
_SIDE_MOMENT = 0.171  # of force times span, in mid-span of a beam over many supports
# e^(−kx) cos kx and e^(−kx) sin kx. Between these steps a straight line is right to 4 parts in a million.
_STEPS = 256
_TURNS = np.arange(int(REACH * _STEPS) + 2) / _STEPS
_COS, _SIN = np.exp(-_TURNS) * np.cos(_TURNS), np.exp(-_TURNS) * np.sin(_TURNS)


@kernel
def influence(k: float, modulus_pa: float, distance_m: float) -> tuple[float, float]:
    """Return the deflection and the moment under 1 N at a distance."""
    turn = k * abs(distance_m)
    if turn > REACH:
        return 0.0, 0.0
    whole = int(turn * _STEPS)
    share = turn * _STEPS - whole
    cos, sin = (
        _COS[whole] + (_COS[whole + 1] - _COS[whole]) * share,
        _SIN[whole] + (_SIN[whole + 1] - _SIN[whole]) * share,
    )
    return k / (2 * modulus_pa) * (cos + sin), (cos - sin) / (4 * k)


@routine
def bend(k: float, modulus_pa: float, wheels_m: Floats, loads_n: Floats, at_m: Floats, out: Floats) -> None:
    """Add to `out[place]` the deflection and the moment of one rail under some wheels."""
    for place in range(len(at_m)):
        for wheel in range(len(wheels_m)):
            deflection, moment = influence(k, modulus_pa, at_m[place] - wheels_m[wheel])
            out[place, 0] += loads_n[wheel] * deflection
            out[place, 1] += loads_n[wheel] * moment


@kernel
def add_axle(bed: Bed, axle: Records, distance_m: float, here: Records, sums: Records, swap: int) -> None:
    """Add an axle to the sums of both rails at a place, whose build is `here`.

    A wheel spreads its load as the track under it does, so none is lost where the build changes.
    """
    build, distance_m = bed.builds[axle.build], abs(distance_m)
    deflection, moment = influence(build.k, build.modulus_pa, distance_m)
    steps = min(distance_m / UNDER_STEP_M, UNDER_STEPS - 1.001)
    whole, share = int(steps), steps - int(steps)
    own = here.under[0, whole] + (here.under[0, whole + 1] - here.under[0, whole]) * share
    other = here.under[1, whole] + (here.under[1, whole + 1] - here.under[1, whole]) * share
    near = max(1 - distance_m / build.spacing_m, 0.0)
    for side in range(2):
        total, force_n = sums[side ^ swap], axle.vertical_n[side]
        total.deflection_m += force_n * deflection
        total.moment_nm += force_n * moment
        total.support_n_per_m += force_n * deflection * build.modulus_pa
        total.subgrade_pa += force_n * own + axle.vertical_n[1 - side] * other
        sideways_pa = abs(axle.lateral_n[side]) * _SIDE_MOMENT * build.spacing_m / here.side_m3
        total.side_pa += near * (sideways_pa + abs(axle.along_n) / (2 * here.area_m2))


@kernel
def clear(sums: Records) -> None:
    for side in range(2):
        total = sums[side]
        total.deflection_m = total.moment_nm = total.side_pa = 0.0
        total.support_n_per_m = total.subgrade_pa = 0.0


@kernel
def read(total: Records, build: Records, span_m: float, off_sleeper: float, out: Floats) -> None:
    """Turn one rail's sums into readings. Those of a wheel itself are left alone.

    Sleepers hold the rail at points, so it sags a little more between them than on an even bed: by 7 % of the
    moment on stiff track. `off_sleeper` is 0 over one, and `MID_CRIB` where that is worst.
    """
    seat_n = total.support_n_per_m * span_m
    moment_nm = total.moment_nm + seat_n * span_m * (off_sleeper * (1 - off_sleeper) / 2 - 1 / 12)
    out[reading.DEFLECTION], out[reading.MOMENT] = total.deflection_m, moment_nm
    out[reading.RAIL] = abs(moment_nm) / build.foot_m3 + total.side_pa
    out[reading.SEAT], out[reading.SUBGRADE] = seat_n, total.subgrade_pa
    out[reading.SLEEPER], out[reading.BALLAST] = seat_n / build.pad_m2, seat_n / build.bearing_m2


@kernel
def read_wheel(bed: Bed, traffic: Traffic, axle: Records, side: int, out: Floats) -> None:
    pressure = bed.builds[axle.build].contact[traffic.stock[axle.vehicle].powered]
    out[reading.WHEEL], out[reading.CONTACT] = (
        axle.vertical_n[side],
        pressure * axle.vertical_n[side] ** (1 / 3),
    )
    out[reading.LATERAL], out[reading.ALONG] = abs(axle.lateral_n[side]), abs(axle.along_n)


@routine
def load_chain(
    bed: Bed, traffic: Traffic, lineup: Lineup, chain: int, row: int, motion: Floats, condition: Floats
) -> None:
    """`motion` is the chain's place and its speed."""
    line_up(bed, traffic, chain, lineup)
    for number in range(lineup.layout[0].axles):
        load(bed, traffic, lineup, number, row, motion[0], motion[1], condition)


@routine
def read_axles(
    bed: Bed,
    traffic: Traffic,
    lineup: Lineup,
    chains: Ints,
    motions: Floats,
    condition: Floats,
    sums: Records,
    found: Records,
    readings: Floats,
) -> int:
    """Copy out every loaded axle of some chains, with the readings under its wheels. Return their number.

    `chains[i]` is a chain and its last sample.
    """
    count = 0
    for index in range(len(chains)):
        load_chain(bed, traffic, lineup, chains[index, 0], chains[index, 1], motions[index], condition)
        axles, first = lineup.axles, 0
        for number in range(lineup.layout[0].axles):
            axle = axles[number]
            if axle.dart == NONE:
                continue
            here = bed.builds[axle.build]
            clear(sums)
            while axles[first].offset_m < axle.offset_m - bed.laws[0].reach_m:
                first += 1
            for other in range(first, lineup.layout[0].axles):
                distance_m = axles[other].offset_m - axle.offset_m
                if distance_m > bed.laws[0].reach_m:
                    break
                if axles[other].dart != NONE:
                    add_axle(bed, axles[other], distance_m, here, sums, 0)
            for side in range(2):
                read(sums[side], here, here.spacing_m, MID_CRIB, readings[count, side])
                read_wheel(bed, traffic, axle, side, readings[count, side])
            found[count] = axle
            count += 1
    return count


@routine
def read_sleepers(
    bed: Bed,
    traffic: Traffic,
    lineup: Lineup,
    chains: Ints,
    motions: Floats,
    condition: Floats,
    wanted: Ints,
    slots: Ints,
    sums: Records,
    readings: Floats,
) -> None:
    """Spread the wheels of some chains along their paths, and read `[slot, span, side]` at some sleepers.

    `slots[sleeper]` is its index in `wanted`, or NONE. Sides are seen along the sleeper's edge.
    """
    for index in range(len(chains)):
        load_chain(bed, traffic, lineup, chains[index, 0], chains[index, 1], motions[index], condition)
        for number in range(lineup.layout[0].axles):
            axle = lineup.axles[number]
            if axle.dart == NONE:
                continue
            at_m, reach_m, step = motions[index, 0] + axle.offset_m, bed.laws[0].reach_m, axle.step
            while step > 0 and lineup.steps[step].start_m > at_m - reach_m:
                step -= 1
            while step < lineup.layout[0].steps and lineup.steps[step].start_m < at_m + reach_m:
                _spread(bed, axle, at_m, lineup.steps[step], slots, sums)
                step += 1
    for slot in range(len(wanted)):
        sleeper = bed.sleepers[wanted[slot]]
        for span in range(SPANS):
            build, off = bed.builds[sleeper.build], abs(span / (SPANS - 1) - 0.5)
            for side in range(2):
                read(sums[slot, span, side], build, sleeper.span_m, off, readings[slot, span, side])


@kernel
def _spread(bed: Bed, axle: Records, at_m: float, step: Records, slots: Ints, sums: Records) -> None:
    edge, backward, reach_m = bed.edges[step.dart >> 1], step.dart & 1, bed.laws[0].reach_m
    wheel_m = step.end_m - at_m if backward else at_m - step.start_m
    low, end = edge.first_sleeper, edge.first_sleeper + edge.sleepers
    high = end
    while low < high:
        middle = (low + high) // 2
        low, high = (middle + 1, high) if bed.sleepers[middle].offset_m < wheel_m - reach_m else (low, middle)
    for index in range(low, end):
        sleeper = bed.sleepers[index]
        if sleeper.offset_m > wheel_m + reach_m:
            break
        for span in range(SPANS if slots[index] != NONE else 0):
            place_m = sleeper.offset_m + sleeper.span_m * (span / (SPANS - 1) - 0.5)
            add_axle(
                bed, axle, place_m - wheel_m, bed.builds[sleeper.build], sums[slots[index], span], backward
            )


@routine
def press_ground(seats_n: NDArray, first: int, influence: NDArray, stress_pa: NDArray) -> None:
    """Add up the stress under each sleeper from `first` on, from the loads [sleeper, side] around it.

    `influence` has a row for each of those seats. BLAS is not used, as its threads starve software drawing.
    """
    felt = len(influence) // 4
    for row in range(len(stress_pa)):
        under = stress_pa[row]
        for seat in range(len(influence)):
            sleeper = first + row - felt + seat // 2
            if 0 <= sleeper < len(seats_n) and seats_n[sleeper, seat % 2] != 0:
                load_n, shares = seats_n[sleeper, seat % 2], influence[seat]
                for place in range(len(under)):
                    under[place] += load_n * shares[place]
