"""The station at the start of a shift: every vehicle that it will see, and those that stand there already."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import lru_cache, partial
from itertools import count

import numpy as np
import simpy

from gorka.arrays import Floats
from gorka.model.messages import Message
from gorka.model.scenario import TrainTraction
from gorka.model.stock.catalogue import locomotive
from gorka.model.stock.vehicle import Vehicle
from gorka.model.track.signals import Signal, place_signals
from gorka.model.track.station import Station
from gorka.physics.resistance import Weather, class_resistance
from gorka.physics.world import World
from gorka.sim.clock import Clock
from gorka.sim.desk import Desk, switches_on
from gorka.sim.hump.setup import add_to_stock, bowl_wind_ms
from gorka.sim.journal import Journal
from gorka.sim.ledger import Ledger
from gorka.sim.movement.interlocking import Interlocking
from gorka.sim.movement.layout import Layout
from gorka.sim.movement.outside import APPROACH_M, with_lines
from gorka.sim.movement.places import BerthState, Places
from gorka.sim.movement.sections import Sections
from gorka.sim.movement.securing import secure
from gorka.sim.movement.state import ShiftState
from gorka.sim.queues import Queue
from gorka.sim.timed.mover import mover_for
from gorka.sim.timed.world import NormClock, NormDesk, NormWorld
from gorka.sim.yard.depot import Depot
from gorka.sim.yard.eligibility import TrackEligibility, traction_m
from gorka.sim.yard.roster import Roster
from gorka.sim.yard.shunting import Shunter
from gorka.units import KMH_PER_MS

_SIDEWAYS_MS2 = 0.7  # the most that a curve may give
_SLOWEST_MS = 15 / KMH_PER_MS
_CHORD = 16  # samples, about a wagon


@dataclass(frozen=True, eq=False)
class InitialState:
    state: ShiftState
    stock: list[Vehicle]  # with the loads that they first had
    line_m: float  # the length of each line beyond the boundary
    standing: list[list[int]]  # as the scenario lists them
    wagons: list[list[int]]  # [train]
    locomotives: list[list[int]]
    shunters: list[Shunter]
    depot: Depot
    first_spare: int  # from here on the stock holds locomotives that come only if they are called


def initial_state(eligibility: TrackEligibility, by_norms: bool = False) -> InitialState:
    scenario, stock = eligibility.scenario, list[Vehicle]()
    counted = count(1)

    add_stock = partial(add_to_stock, stock)

    def engine(traction: TrainTraction, name: str = "") -> list[int]:
        name = name or f"{traction.model}-{next(counted):03d}"
        numbers = [name, *(name + f"/{unit + 1}" for unit in range(1, traction.units))]
        return add_stock([_unit(traction.model, number) for number in numbers])

    standing = [add_stock(group.wagons) for group in scenario.standing]
    wagons = [add_stock(train.wagons) for train in scenario.trains]
    most_trains = len(scenario.trains) + len(scenario.departures) + len(stock) // 8 + 40
    locomotives = [engine(train.traction) for train in scenario.trains]
    engines = [engine(each.traction, each.name) for each in scenario.engines]
    rostered = [engine(scenario.locomotive, each.name) for each in scenario.roster if not each.is_crew]
    first_spare = len(stock)
    spares = iter([engine(scenario.locomotive) for _ in range(scenario.depot + most_trains)])

    line_m = max((berth.length_m for berth in eligibility.layout.berths), default=0) + APPROACH_M + 100
    state = _shift_state(eligibility, stock, line_m, by_norms)
    for group, numbers in zip(scenario.standing, standing, strict=True):
        _stand(state, state.places.by_name[group.track], numbers)
    shunters = []
    for each, numbers in zip(scenario.engines, engines, strict=True):
        place = state.places.by_name[each.track]
        _put(state, place, 0, numbers, _middle_m(state, place, numbers), each.name)
        mover = mover_for(state, each.name, numbers, place)
        shunters.append(Shunter(each.name, each.duty, place.berth, mover))
    depot = Depot(state, Roster(state, spares, rostered))
    for _ in range(scenario.depot):
        rooms_m = {place: depot.head_m(place, traction_m(scenario.locomotive)) for place in depot.ends}
        if roomy := [place for place, head_m in rooms_m.items() if head_m]:
            place, numbers = min(roomy, key=lambda place: len(place.vehicles)), next(spares)
            _put(state, place, depot.ends[place], numbers, rooms_m[place] or 0.0, Message("Locomotives"))
            depot.stable(depot.mover(numbers, place), place, 0.0)
    return InitialState(state, stock, line_m, standing, wagons, locomotives, shunters, depot, first_spare)


@lru_cache(8192, typed=True)
def _unit(model: str, number: str) -> Vehicle:
    """Every run of a study has the same thousand spare locomotives."""
    return replace(_unit(model, ""), number=number) if number else locomotive(model, "")


def _shift_state(
    eligibility: TrackEligibility, stock: list[Vehicle], line_m: float, by_norms: bool
) -> ShiftState:
    scenario, layout, env = eligibility.scenario, eligibility.layout, simpy.Environment()
    extended, outside, sections, limits_ms, signals = _fixtures(layout, line_m)
    wind_ms = bowl_wind_ms(layout.hump_routes.all, scenario.wind_ms) if layout.hump_routes else (0.0, 0.0)
    world = (NormWorld if by_norms else World)(extended, stock, Weather(scenario.temperature_c, wind_ms))
    positions = {
        node: way for berth in layout.berths for node, way, _ in switches_on(extended.graph, berth.darts)
    }
    if isinstance(world, NormWorld):
        desk: Desk = NormDesk(world, positions)
    else:
        world.yard.vehicles["resistance"] = [class_resistance(4 * v.mass_kg / v.axles)[0] for v in stock]
        desk = Desk(world, positions)
    ledger = Ledger(world)
    jobs, route_queue, cargo = (Queue(env, ledger) for _ in range(3))
    return ShiftState(
        *(scenario, layout, eligibility.ways, world, outside, limits_ms.copy(), desk),
        (NormClock if by_norms else Clock)(env, world, desk, (jobs, route_queue, cargo)),
        Journal(world),
        ledger,
        Places(world, layout, jobs),
        Interlocking(sections, signals, route_queue),
        *(jobs, cargo, by_norms),
    )


@lru_cache(4)
def _fixtures(
    layout: Layout, line_m: float
) -> tuple[Station, dict[int, int], Sections, Floats, Sequence[Signal]]:
    """Return what all runs on a layout share."""
    extended, outside = with_lines(layout.station, line_m)
    sections = Sections(layout.station, layout.near, extended.graph.length_m.tolist())
    return extended, outside, sections, _limits_ms(extended), place_signals(layout.station, layout.stretches)


def _limits_ms(station: Station) -> Floats:
    geometry, limits_ms = station.geometry, []
    for edge, length_m in enumerate(geometry.length_m):
        heading = geometry.heading_rad[geometry.rows(edge)]
        lag = min(_CHORD, len(heading) - 1)
        curvature = np.abs(heading[lag:] - heading[:-lag]).max() / (_CHORD * length_m / (len(heading) - 1))
        limits_ms.append(max(np.sqrt(_SIDEWAYS_MS2 / max(curvature, 1e-6)), _SLOWEST_MS))
    given_kmh = [station.spec.speed_limits_kmh.get(edge.track, np.inf) for edge in station.graph.edges]
    return np.minimum(limits_ms, np.divide(given_kmh, KMH_PER_MS))


def _middle_m(state: ShiftState, place: BerthState, vehicles: Sequence[int]) -> float:
    return (place.berth.low_m + place.berth.high_m + state.places.length_m(vehicles)) / 2


def _put(
    state: ShiftState, place: BerthState, end: int, vehicles: list[int], head_m: float, label: str = ""
) -> None:
    """Stand vehicles on a berth, the first of them furthest from an end."""
    state.world.put(vehicles, place.berth.inward(end), head_m)
    state.places.add(place, vehicles, label)


def _stand(state: ShiftState, place: BerthState, wagons: list[int]) -> None:
    if place.berth.bowl_index is not None:
        route, first = state.layout.route_to(place.berth), state.world.stock[wagons[-1]]
        state.desk.lay_skates(route.path, route.skate_m, route.stop_m)
        overhang_m = first.length_m / 2 - first.axle_offsets_m[-1]
        _put(state, place, 0, wagons[::-1], route.skate_m - route.head_m + overhang_m + 0.01)
    else:
        length_m, berth = state.places.length_m(wagons), place.berth
        head_m = berth.at_front_m(0, length_m) if berth.front_m else None
        _put(state, place, 0, wagons[::-1], head_m or _middle_m(state, place, wagons))
        secure(state, wagons)
