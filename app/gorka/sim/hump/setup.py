"""The yard at the start of a humping: trains on the approach, wagons in the bowl, and the cut list."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial

import numpy as np

from gorka.arrays import Floats
from gorka.model.stock.catalogue import locomotive
from gorka.model.stock.overload import overload_warning
from gorka.model.stock.vehicle import Consist, Vehicle
from gorka.model.track.station import Hump, Station
from gorka.physics.chain import line_up
from gorka.physics.resistance import Weather, draw_resistance
from gorka.physics.world import World
from gorka.recording.recording import EventKind
from gorka.sim.desk import Desk, switches_on
from gorka.sim.hump.approach import ENGINE, stand_trains
from gorka.sim.hump.control.runners import GRIP_SCATTER
from gorka.sim.hump.cut_list import plan_cuts
from gorka.sim.hump.standing import standing_wagons
from gorka.sim.hump.state import HumpState, PlannedCut, TrainToHump
from gorka.sim.journal import Journal
from gorka.sim.movement.hump_routes import HumpRoute, HumpRoutes
from gorka.sim.randomness import RandomSource, stream


@dataclass(frozen=True)
class Conditions:
    standing: float = 0.0  # the largest share of a bowl track that is filled beforehand
    temperature_c: float = 15.0
    wind_ms: float = 0.0  # head wind in the bowl
    seed: int = 0
    true_resistances: bool = False  # tell the control, to see what estimating costs
    pushing_ms: float | None = None  # in place of the hump's own speed
    resistances: Mapping[str, float] = field(default_factory=dict)  # N/N by wagon number, in place of a draw
    tracks: Mapping[str, str] = field(default_factory=dict)  # of all destinations, in place of a choice
    free_m: Mapping[str, float] = field(default_factory=dict)  # by track: the room before standing wagons
    failed_retarders: Sequence[str] = ()
    aims_ms: Mapping[str, float] = field(default_factory=dict)  # by a cut's first wagon: its speed of contact


def set_up(station: Station, hump: Hump, consists: Sequence[Consist], conditions: Conditions) -> HumpState:
    routes = HumpRoutes(station, hump)
    hump = replace(hump, speed_ms=conditions.pushing_ms or hump.speed_ms)
    stock: list[Vehicle] = []

    add_stock = partial(add_to_stock, stock)

    wagons = [add_stock(consist.wagons) for consist in consists]
    trains: list[TrainToHump] = []
    for consist, numbers, stand in zip(consists, wagons, stand_trains(station, hump, consists), strict=True):
        before = sum(len(train.engines) for train in trains)
        engines = [locomotive(ENGINE, f"{ENGINE}-{before + i + 1}") for i in range(stand.engines)]
        trains.append(TrainToHump(consist.name, numbers, add_stock(engines), stand))
    taken = {vehicle.number for vehicle in stock}
    standing, room_m = [], []
    for track, route in enumerate(routes.all):
        random = stream(conditions.seed, RandomSource.STANDING, track)
        filled_m = random.uniform(0, conditions.standing) * route.useful_m
        if route.name in conditions.free_m:
            filled_m = route.useful_m - conditions.free_m[route.name]
        standing.append(add_stock(standing_wagons(filled_m, random, taken)))
        room_m.append(route.useful_m - sum(stock[number].length_m for number in standing[-1]))
    wanted = {stock[number].destination for train in wagons for number in train}
    plan = plan_cuts(wagons, stock, routes, room_m, conditions.tracks or _own_tracks(station, routes, wanted))
    for track, names in plan.destinations.items():
        for number in standing[track]:
            stock[number] = replace(stock[number], destination=names[0])

    weather = Weather(conditions.temperature_c, bowl_wind_ms(routes.all, conditions.wind_ms))
    world = World(station, stock, weather)
    failed = frozenset(i for i in hump.retarders if station.retarders[i].name in conditions.failed_retarders)
    desk = Desk(world, _initial_positions(station, routes, trains, plan.cuts[0].track), failed)
    start_m = _place(world, routes, trains, standing)
    for route in routes.all:
        desk.lay_skates(route.path, route.skate_m, route.stop_m)
    draw_runners(world, [cut.vehicles for cut in plan.cuts] + standing, conditions.seed)
    _give_resistances(world, plan.cuts, conditions.resistances)
    journal = Journal(world)
    for note in plan.notes:
        journal.add(EventKind.NOTE, note)
    for train in trains:
        for number in train.wagons:
            if text := overload_warning(stock[number]):
                journal.add(EventKind.OVERLOADED, text, vehicle=number, train=train.name)
    parts = world, desk, journal, hump, routes, trains, standing, plan.cuts, plan.destinations, start_m
    return HumpState(*parts, aims_ms=conditions.aims_ms)


def add_to_stock(stock: list[Vehicle], vehicles: Sequence[Vehicle]) -> list[int]:
    """Return the indices by which the run will know some vehicles."""
    stock.extend(vehicles)
    return list(range(len(stock) - len(vehicles), len(stock)))


def bowl_wind_ms(routes: Sequence[HumpRoute], head_wind_ms: float) -> tuple[float, float]:
    headings = [route.path.locate((route.clear_m + route.skate_m) / 2)[1] for route in routes]
    heading = np.angle(np.exp(1j * np.array(headings)).sum())
    return float(-head_wind_ms * np.cos(heading)), float(-head_wind_ms * np.sin(heading))


def _initial_positions(
    station: Station, routes: HumpRoutes, trains: Sequence[TrainToHump], first_track: int
) -> dict[int, int]:
    """Return positions that suit every standing vehicle, the first train's way up and its first cut."""
    wanted = [switch for route in routes.all for switch in route.switches] + routes[first_track].switches
    for train in reversed(trains):
        wanted += switches_on(station.graph, train.stand.darts)
    for train in trains[1:]:
        head_m = station.graph.length_of(train.stand.darts) - train.stand.head_m
        tail_m = head_m - train.stand.length_m
        switches = switches_on(station.graph, train.stand.darts)
        wanted += [switch for switch in switches if tail_m <= switch[2] <= head_m]
    return {node: way for node, way, _ in wanted}


def _place(
    world: World, routes: HumpRoutes, trains: Sequence[TrainToHump], standing: Sequence[list[int]]
) -> Floats:
    start_m = np.zeros(len(world.stock))

    def place(numbers: list[int], darts: Sequence[int], crest_m: float, front_m: float) -> None:
        world.bodies.add(line_up(numbers, world.stock, darts, crest_m + front_m))
        lengths = np.array([world.stock[number].length_m for number in numbers])
        start_m[numbers] = front_m - np.cumsum(lengths) + lengths

    for train in trains:
        crest_m = world.station.graph.length_of(train.stand.darts)
        place(train.wagons + train.engines, train.stand.darts, crest_m, -train.stand.head_m)
    for route, numbers in zip(routes.all, standing, strict=True):
        if numbers:  # the first of them stands with its leading axle on the skates
            first = world.stock[numbers[0]]
            overhang_m = first.length_m / 2 - first.axle_offsets_m[-1]
            place(numbers, route.path.darts.tolist(), 0, route.skate_m + overhang_m + 0.01)
    return start_m


def _own_tracks(station: Station, routes: HumpRoutes, wanted: set[str]) -> dict[str, str] | None:
    """Return the tracks that the station gives to some destinations, if each has one to itself."""
    given = {
        name: route.name
        for route in routes.all
        for name in station.spec.destinations.get(route.name, ())
        if name in wanted
    }
    return given if len(set(given.values())) == len(wanted) else None


def _give_resistances(world: World, cuts: Sequence[PlannedCut], given: Mapping[str, float]) -> None:
    """A cut rolls as one, so all its wagons get the mean by weight."""
    rows = world.yard.vehicles
    for cut in cuts:
        numbers = [world.stock[vehicle].number for vehicle in cut.vehicles]
        if given.keys() & numbers:
            each = [given.get(number, rows["resistance"][cut.vehicles[0]]) for number in numbers]
            rows["resistance"][cut.vehicles] = np.average(each, weights=rows["mass_kg"][cut.vehicles])


def draw_runners(world: World, groups: Sequence[list[int]], seed: int) -> None:
    """Give each group of wagons its true resistance, and the grip that each retarder will have on it."""
    yard = world.yard
    for numbers in filter(None, groups):
        rows = yard.vehicles[numbers]
        four_axle_kg = 4 * rows["mass_kg"].sum() / rows["axles"].sum()
        random = stream(seed, RandomSource.RESISTANCE, numbers[0])
        yard.vehicles["resistance"][numbers] = draw_resistance(four_axle_kg, random)
        yard.vehicles["grip"][numbers] = numbers[0]
        scatter = stream(seed, RandomSource.GRIP, numbers[0]).normal(0, GRIP_SCATTER, len(yard.retarders))
        yard.grip[numbers[0]] = 1 + np.clip(scatter, -3 * GRIP_SCATTER, 3 * GRIP_SCATTER)
