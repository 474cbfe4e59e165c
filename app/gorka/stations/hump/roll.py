"""One wagon on a bare profile, moved by the same kernel as a run."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from gorka.arrays import Floats
from gorka.model.stock.catalogue import wagon
from gorka.model.stock.vehicle import Kind
from gorka.model.track.geometry import Geometry
from gorka.model.track.graph import Edge, Graph, Node
from gorka.model.track.spec import GradeSpec, NodeKind, StationSpec, Structure
from gorka.model.track.station import Station
from gorka.physics.chain import line_up
from gorka.physics.forces_kernel import forces
from gorka.physics.resistance import Weather
from gorka.physics.tables_kernel import QUANTUM_S
from gorka.physics.world import World

_LEAD_IN_M = 50.0
_RUN_OUT_M = 1e7
_LONGEST_S = 86_400.0  # a wagon that creeps toward a stop for longer than this is taken not to stop


@dataclass(frozen=True)
class Roll:
    points: list[tuple[float, float, float]]  # distance, speed and time, for those reached
    stop_m: float | None


def roll(
    profile: Sequence[GradeSpec],
    mass_kg: float,
    resistance: float,
    speed_ms: float,
    drag_m2: float,
    weather: Weather,
    at_m: Sequence[float],
) -> Roll:
    """Roll a four-axle wagon eastward, with its centre from 0, until it first stops."""
    drag = (drag_m2,) * 7
    vehicle = replace(wagon(Kind.GONDOLA, "1"), tare_kg=mass_kg, cargo_kg=0.0, drag_first_m2=drag)
    world = World(_straight(profile), [vehicle], weather)
    world.yard.vehicles["resistance"] = world.yard.vehicles["starting"] = resistance
    darts = range(0, 2 * len(profile), 2)
    body = world.bodies.add(line_up([0], [vehicle], darts, _LEAD_IN_M + vehicle.length_m / 2, speed_ms))
    beyond_m = max(sum(grade.length_m for grade in profile) + vehicle.length_m, *at_m)
    travelled = world.yard.vehicles["travelled_m"]
    stop_m = None
    while stop_m is None and world.time_s < _LONGEST_S and travelled[0] < _RUN_OUT_M / 2:
        # Looking at every quantum at the start shows whether the wagon moves off at all.
        world.run(world.time_s + (10 if world.quanta else QUANTUM_S))
        if world.speed_ms(0) <= 0:
            stop_m = max(float(travelled[0]), 0.0)
        elif travelled[0] > beyond_m:
            on = forces(world.yard, body, 0.0, 1e-3)
            if on.active_n >= on.passive_n * (1 - 1e-6):  # on the last gradient it would start even from rest
                break
    samples = np.concatenate(world.bodies.samples_by_leg())
    distance_m = np.maximum.accumulate(samples["place_m"] - samples["place_m"][0])
    curve = distance_m, samples["speed_ms"], samples["quanta"] * QUANTUM_S
    return Roll([_passing(at, *curve) for at in at_m if 0 <= at <= distance_m[-1]], stop_m)


def _passing(at_m: float, distance_m: Floats, speed_ms: Floats, time_s: Floats) -> tuple[float, float, float]:
    """Return the speed and the time at a distance, with even acceleration between two samples."""
    after = int(np.searchsorted(distance_m, at_m))
    if after == 0:
        return at_m, float(speed_ms[0]), 0.0
    run_m = at_m - distance_m[after - 1]
    first, second = speed_ms[after - 1], speed_ms[after]
    squared = first**2 + (second**2 - first**2) * run_m / (distance_m[after] - distance_m[after - 1])
    speed = math.sqrt(max(squared, 0))
    return at_m, speed, float(time_s[after - 1] + 2 * run_m / (first + speed))


def _straight(profile: Sequence[GradeSpec]) -> Station:
    """Return a straight line with one edge of one cell for each gradient, so that every break is exact."""
    lengths = np.array([grade.length_m for grade in profile])
    lengths[0] += _LEAD_IN_M
    lengths[-1] += _RUN_OUT_M
    falls = lengths * [grade.gradient_permille / 1000 for grade in profile]
    count = len(profile)
    points = np.c_[np.r_[0, np.cumsum(lengths)], np.zeros(count + 1), -np.r_[0, np.cumsum(falls)]]
    source = np.repeat(np.arange(count + 1), 2)[1:-1]
    joints = [(2 * node - 1, 2 * node) for node in range(1, count)]
    nodes = (
        Node("start", "start", NodeKind.BOUNDARY, (0,), (), 0),
        *(Node("joint", "joint", NodeKind.JOINT, pair, (pair,), 0) for pair in joints),
        Node("end", "end", NodeKind.BOUNDARY, (2 * count - 1,), (), 0),
    )
    following = (dart + (-2 if dart & 1 else 2) for dart in range(2 * count))
    onward = tuple((dart,) if 0 <= dart < 2 * count else () for dart in following)
    graph = Graph(nodes, (Edge("grade", "line", Structure.GROUND),) * count, lengths, source, onward)
    geometry = Geometry(lengths, np.arange(0, 2 * count + 1, 2), points[source], np.zeros(2 * count))
    return Station(StationSpec.model_construct(name="line"), "line", 1.52, graph, geometry, points, (), ())
