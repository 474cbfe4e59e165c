"""Small tracks and wagons whose motion has a closed form."""

from dataclasses import replace

from gorka.model.stock.catalogue import wagon
from gorka.model.stock.vehicle import Kind
from gorka.model.track.compile.station import compile_station
from gorka.model.track.spec import StationSpec
from gorka.physics.chain import line_up
from gorka.physics.resistance import Weather
from gorka.physics.tables_kernel import QUANTUM_S
from gorka.physics.world import World

G = 9.81
NO_DRAG = (0.0,) * 7


def gondola(mass_t, number="1"):
    drag = {"drag_first_m2": NO_DRAG, "drag_following_m2": NO_DRAG}
    return replace(wagon(Kind.GONDOLA, number), tare_kg=mass_t * 1000, cargo_kg=0.0, **drag)


def inertia_kg(mass_t):
    return (mass_t + 0.42 * 4) * 1000


def line(length_m=3000, falling_permille=0, edges=3, **more):
    """Return a straight track of several edges, so that bodies cross joints."""
    step = length_m / edges
    nodes = [
        {"id": f"n{i}", "x_m": i * step, "y_m": 0, "z_m": 100 - i * step * falling_permille / 1000}
        for i in range(edges + 1)
    ]
    nodes[0]["kind"] = nodes[-1]["kind"] = "buffer_stop"
    described = [{"id": f"e{i}", "start": f"n{i}", "end": f"n{i + 1}"} for i in range(edges)]
    return compile_station(StationSpec(name="line", nodes=nodes, edges=described, **more))


def world_on(station, vehicles, resistance=0.0, weather=Weather()):  # noqa: B008
    world = World(station, vehicles, weather)
    world.yard.vehicles["resistance"] = world.yard.vehicles["starting"] = resistance
    return world


def put(world, numbers, front_m, speed_ms=0.0, darts=None):
    darts = darts or range(0, 2 * len(world.station.graph.edges), 2)
    return world.bodies.add(line_up(numbers, world.stock, darts, front_m, speed_ms))


def play(world, until_s):
    events = []
    while world.quanta < round(until_s / QUANTUM_S):
        events += world.run(until_s)
    return events
