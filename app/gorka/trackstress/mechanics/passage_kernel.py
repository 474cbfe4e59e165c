"""Run recorded chains over the control points, and log what each passage does to the track."""

from typing import NamedTuple

from gorka.arrays import Floats, Records
from gorka.physics.kernel import kernel, routine
from gorka.physics.tables_kernel import NONE, table
from gorka.trackstress.mechanics import bed_kernel as reading
from gorka.trackstress.mechanics.beam_kernel import MID_CRIB, add_axle, clear, read, read_wheel
from gorka.trackstress.mechanics.bed_kernel import LIMITED, READINGS, Bed, Lineup, Traffic
from gorka.trackstress.mechanics.wheel_kernel import line_up, load

# What adds up. The doses are equivalent cycles; shift and creep are to the left of the edge, and along it.
MASS, CYCLES, BALLAST_DOSE, SUBGRADE_DOSE, SHIFT, CREEP = range(6)
TOTALS = 6
_PAUSE_S = 120.0  # between two axles, after which a new passage begins
_BOGIE_M = 2.6  # soft track sinks most midway between axles that are nearer than this

PASSAGE = table(
    point="i4",
    chain="i4",
    start_s="f8",
    end_s="f8",
    top_ms="f4",
    last_vehicle="i4",
    peak=("f4", READINGS),
    peak_after_s=("f4", LIMITED),  # its start
    peak_vehicle=("i4", LIMITED),
    total=("f8", TOTALS),
)


class Log(NamedTuple):
    passages: Records  # zeroed
    sums: Records  # scratch, for two rails
    readings: Floats  # scratch


@routine
def pass_over(
    bed: Bed, traffic: Traffic, lineup: Lineup, index: int, rows: tuple[int, int], condition: Floats, log: Log
) -> int:
    """Log a chain's passages between two of its samples. Return their number, or NONE if the log is full."""
    line_up(bed, traffic, index, lineup)
    low_m = high_m = traffic.samples[rows[0]].place_m
    for row in range(rows[0], rows[1] + 1):
        low_m, high_m = min(low_m, traffic.samples[row].place_m), max(high_m, traffic.samples[row].place_m)
    low_m, high_m = (
        low_m + lineup.axles[0].offset_m,
        high_m + lineup.axles[lineup.layout[0].axles - 1].offset_m,
    )
    count = 0
    for at in range(lineup.layout[0].steps):
        step = lineup.steps[at]
        edge = bed.edges[step.dart >> 1]
        for point in range(edge.first_point, edge.first_point + edge.points):
            point_m = (
                step.end_m - bed.points_m[point] if step.dart & 1 else step.start_m + bed.points_m[point]
            )
            if low_m <= point_m <= high_m and count != NONE:
                count = _pass_point(
                    bed, traffic, lineup, rows, (point, step.dart), point_m, condition, log, count
                )
    for passage in range(count):
        log.passages[passage].chain = index
    return count


@routine
def _pass_point(
    bed: Bed,
    traffic: Traffic,
    lineup: Lineup,
    rows: tuple[int, int],
    where: tuple[int, int],
    point_m: float,
    condition: Floats,
    log: Log,
    count: int,
) -> int:
    """Probes are the axles and the middles between them, so probe 2n is axle n."""
    first, probes = count, 2 * lineup.layout[0].axles - 1
    ahead = 0  # the probes from this one on are past the point
    while ahead < probes and traffic.samples[rows[0]].place_m + _offset_m(lineup, ahead) < point_m:
        ahead += 1
    for row in range(rows[0], rows[1]):
        now, then = traffic.samples[row], traffic.samples[row + 1]
        while True:
            if ahead > 0 and then.place_m + _offset_m(lineup, ahead - 1) >= point_m:
                probe = ahead = ahead - 1
            elif ahead < probes and then.place_m + _offset_m(lineup, ahead) < point_m:
                probe, ahead = ahead, ahead + 1
            else:
                break
            if probe & 1 and _offset_m(lineup, probe + 1) - _offset_m(lineup, probe - 1) > _BOGIE_M:
                continue
            place_m = point_m - _offset_m(lineup, probe)
            time_s, speed_ms = _reached(now, then, place_m)
            if count == first or time_s > log.passages[count - 1].end_s + _PAUSE_S:
                if count == len(log.passages):
                    return NONE
                log.passages[count].point, log.passages[count].start_s = where[0], time_s
                count += 1
            passage = log.passages[count - 1]
            passage.end_s, passage.top_ms = time_s, max(passage.top_ms, abs(speed_ms))
            _probe(bed, traffic, lineup, probe, row, (place_m, speed_ms), where, condition, log, count - 1)
    return count


@kernel
def _offset_m(lineup: Lineup, probe: int) -> float:
    return (lineup.axles[probe // 2].offset_m + lineup.axles[(probe + 1) // 2].offset_m) / 2


@kernel
def _reached(now: Records, then: Records, place_m: float) -> tuple[float, float]:
    """Return the time and the speed at a place between two samples, at an even acceleration."""
    run_m = then.place_m - now.place_m
    share = min(max((place_m - now.place_m) / run_m, 0.0), 1.0)
    first, last = abs(now.speed_ms), abs(then.speed_ms)
    speed = (first * first + (last * last - first * first) * share) ** 0.5
    elapsed = share * (first + last) / (first + speed) if first + speed > 0 else share
    return now.time_s + (then.time_s - now.time_s) * elapsed, speed if run_m > 0 else -speed


@kernel
def _probe(
    bed: Bed,
    traffic: Traffic,
    lineup: Lineup,
    probe: int,
    row: int,
    motion: tuple[float, float],
    where: tuple[int, int],
    condition: Floats,
    log: Log,
    entry: int,
) -> None:
    """Read the track at a point with a probe over it, and add that to a passage."""
    axles, law, offset_m, edge = lineup.axles, bed.laws[0], _offset_m(lineup, probe), bed.edges[where[1] >> 1]
    cell = edge.first + min(int(bed.points_m[where[0]] / edge.length_m * edge.cells), edge.cells - 1)
    here, passage, axle, out = (
        bed.builds[bed.cells[cell].build],
        log.passages[entry],
        axles[probe // 2],
        log.readings,
    )
    number = probe // 2
    while number > 0 and axles[number - 1].offset_m > offset_m - law.reach_m:
        number -= 1
    clear(log.sums)
    while number < lineup.layout[0].axles and axles[number].offset_m < offset_m + law.reach_m:
        load(bed, traffic, lineup, number, row, motion[0], motion[1], condition)
        if axles[number].dart != NONE:
            add_axle(bed, axles[number], axles[number].offset_m - offset_m, here, log.sums, 0)
        number += 1
    seat_n = subgrade_pa = 0.0
    is_axle = not probe & 1 and axle.dart != NONE
    for side in range(2):
        for which in range(READINGS):
            out[which] = 0.0
        read(log.sums[side], here, here.spacing_m, MID_CRIB, out)
        if is_axle:
            read_wheel(bed, traffic, axle, side, out)
        seat_n, subgrade_pa = max(seat_n, out[reading.SEAT]), max(subgrade_pa, out[reading.SUBGRADE])
        for which in range(READINGS):
            if out[which] > passage.peak[which]:
                passage.peak[which] = out[which]
                if which < LIMITED:
                    passage.peak_after_s[which] = passage.end_s - passage.start_s
                    passage.peak_vehicle[which] = axle.vehicle
    if is_axle:
        sense, total = -1 if where[1] & 1 else 1, passage.total
        passage.last_vehicle = axle.vehicle
        total[MASS] += axle.mass_kg
        total[CYCLES] += 1
        total[BALLAST_DOSE] += (seat_n / law.bedded_n) ** law.ballast_power
        total[SUBGRADE_DOSE] += (subgrade_pa / law.bedded_pa) ** here.soil_power
        holds_n = 0.85 * (10e3 + (axle.static_n[0] + axle.static_n[1]) / 3)  # Prud'homme
        used = (axle.lateral_n[0] + axle.lateral_n[1]) / holds_n
        total[SHIFT] += sense * law.shift_m * used * abs(used) ** 3
        total[CREEP] += sense * law.creep_m_per_n * 2 * axle.along_n
