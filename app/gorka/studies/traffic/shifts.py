"""A plausible random shift for any station whose tracks have roles."""

import math
from collections.abc import Sequence
from dataclasses import replace
from itertools import count
from statistics import median_high
from typing import TypeVar

import numpy as np

from gorka.model.errors import InputError
from gorka.model.messages import Message, joined
from gorka.model.scenario import Category, Formation, Inbound, Scenario, StandingWagons
from gorka.model.stock.vehicle import Vehicle
from gorka.model.track.station import Station
from gorka.sim.yard.access import Access, survey
from gorka.studies.traffic.cargo import fronts_in_turn, with_trade
from gorka.studies.traffic.resources import MOST_MASS_KG, MOST_WAGONS, crews, engines, formation_plan
from gorka.studies.traffic.wagons import MEAN_LENGTH_M, WagonSource, within
from gorka.units import HOUR_S

Key = TypeVar("Key")

_SHORTEST_M = 100.0  # of a train worth running
_TRANSIT_SHARE, _PASSENGER_SHARE = 0.14, 0.11
_FIRST_NUMBER = {Category.BREAK_UP: 2001, Category.TRANSIT: 1001, Category.PASSENGER: 101}
_ARRIVING_SHARE = 0.9  # of the shift; the last train still has time to be worked
_LOCAL_SHARE = 0.04  # of the wagons, at most
_LOCAL_CYCLE_S = 4.0 * HOUR_S  # to gather, set out, handle and collect one lot, with time in hand
_EVENNESS = 0.5  # of a train's destinations: the shape of the gamma distribution of their shares
_TRAINS_PER_NO_HUMP = 4
_DEPARTING_SHARE = 0.8  # of the wagons that come, planned; half are promised
_STOP_S = 6 * 60.0  # from a passenger train's being due to its leaving


def generate_traffic(station: Station, trains: int, duration_s: float, seed: int) -> Scenario:
    """Return a shift that lacks only its processes, which are the standard ones."""
    name = Message("{}, {:train|trains} in {:g} h", station.name, trains, duration_s / HOUR_S)
    random = np.random.default_rng(seed)
    if not station.humps:
        access = _without_hump(station)
        passing = tuple(_Arrivals(access, (), WagonSource(random), random).trains(trains, duration_s))
        depot = min(len(access.depot), 2)
        return Scenario(name, duration_s, {}, crews(access), (), trains=passing, depot=depot, seed=seed)
    hump, access = workable_hump(station)
    equipped = fronts_in_turn(station, seed)
    unfit = [own for front in station.fronts if (own := station.tracks[front.track].name) not in equipped]
    source, plan = WagonSource(random), formation_plan(access, equipped, unfit)
    inbound = _Arrivals(access, plan, source, random).trains(trains, duration_s)
    inbound = _with_no_hump_wagons(_with_local_wagons(inbound, plan, duration_s, random), plan, random)
    scenario = Scenario(
        name=name,
        duration_s=duration_s,
        processes={},
        crews=crews(access),
        engines=engines(access),
        formation=plan,
        trains=tuple(inbound),
        standing=_bowl_stock(access, plan, inbound, source, random),
        depot=min(len(access.depot), 2),
        hump=station.humps[hump].name if len(station.humps) > 1 else "",
        seed=seed,
    )
    return with_trade(station, scenario, source)


def _without_hump(station: Station) -> Access:
    access = survey(station, None)
    if not _long_enough(access.transit) and not _long_enough(access.passenger):
        problem = Message(
            "no shift can be worked here: the station has no hump, and no track for trains that pass"
        )
        raise InputError(problem, Message("Import its map again and mark the crest (--crest LAT,LON)"))
    return access


def workable_hump(station: Station) -> tuple[int, Access]:
    """Return the hump with the most bowl tracks among those at which trains can come and go."""
    reasons = []
    for index in sorted(range(len(station.humps)), key=lambda i: -len(station.humps[i].bowl_tracks)):
        access = survey(station, index)
        receives, sends = _long_enough(access.receiving), _long_enough(access.departing)
        if receives and sends:
            return index, access
        lacks = Message("no train of {:g} m can come and be humped", _SHORTEST_M)
        if not sends:
            unmade = Message("no train of {:g} m can be made up", _SHORTEST_M)
            lacks = unmade if receives else Message("{}, and {}", lacks, unmade)
        reasons.append(joined(" ", [lacks + ".", *access.problems]))
    remedy = Message("Give the station lines, and receiving, departure and engine tracks, as `district` has")
    raise InputError(Message("no shift can be worked here: {}", reasons[0]), remedy)


def _long_enough(ways: dict[Key, dict[str, float]]) -> dict[Key, float]:
    """Return for each way in the length that at least half of its tracks take."""
    fitting = {key: [m for m in tracks.values() if m >= _SHORTEST_M] for key, tracks in ways.items()}
    return {key: median_high(lengths_m) for key, lengths_m in fitting.items() if lengths_m}


class _Arrivals:
    def __init__(
        self, access: Access, plan: Sequence[Formation], source: WagonSource, random: np.random.Generator
    ) -> None:
        self._source, self._random = source, random
        self._destinations = [formation.name for formation in plan if formation.line]
        self._weights = list(random.uniform(0.6, 1.4, len(self._destinations)))
        self._ways = {
            Category.BREAK_UP: {(line, ""): m for line, m in _long_enough(access.receiving).items()},
            Category.TRANSIT: _through(_long_enough(access.transit)),
            Category.PASSENGER: _through(_long_enough(access.passenger)),
        }

    def trains(self, total: int, duration_s: float) -> list[Inbound]:
        """Each train comes at some time within a slot of its own, so that they bunch only a little."""
        slot_s = _ARRIVING_SHARE * duration_s / total
        places = np.arange(total) + self._random.uniform(-0.4, 0.4, total)
        due_s = 60 * np.round(np.maximum(places * slot_s, 60) / 60)
        due_s[0] = 60
        categories = [next(category for category, ways in self._ways.items() if ways)] * total
        free = iter(self._random.permutation(np.arange(1, total)))
        for category, share in ((Category.TRANSIT, _TRANSIT_SHARE), (Category.PASSENGER, _PASSENGER_SHARE)):
            for _ in range(round(share * total) if self._ways[category] else 0):
                categories[next(free)] = category
        trains, used = [], set[int]()
        for category, time_s in zip(categories, np.minimum(due_s, 60 * (duration_s // 60)), strict=True):
            number = next(n for n in count(_FIRST_NUMBER[category]) if n not in used)
            used.add(number)
            trains.append(self._train(str(number), category, float(time_s)))
        return trains

    def _train(self, number: str, category: Category, due_s: float) -> Inbound:
        ways = list(self._ways[category].items())
        (line, to_line), most_m = ways[self._random.integers(len(ways))]
        length_m = min(most_m, MOST_WAGONS * MEAN_LENGTH_M) * self._random.uniform(0.88, 0.99)
        if category is Category.PASSENGER:
            size = int(self._random.integers(6, 13))
            coaches = within(self._source.coaches(to_line), size, length_m, math.inf)
            return Inbound(number, category, line, due_s, tuple(coaches), to_line, leave_s=due_s + _STOP_S)
        goals = [to_line], [1.0]
        if not to_line:  # a few destinations make up most of a train, so cuts for one track follow closely
            goals = self._destinations, list(self._random.gamma(_EVENNESS, self._weights))
        wagons = within(self._source.mixed(*goals), MOST_WAGONS, length_m, MOST_MASS_KG)
        return Inbound(number, category, line, due_s, tuple(wagons), to_line)


def _through(ways: dict[tuple[str, str], float]) -> dict[tuple[str, str], float]:
    """Send a train back where it came from only if it can go nowhere else."""
    return {key: most_m for key, most_m in ways.items() if key[0] != key[1]} or ways


def _broken_up(trains: Sequence[Inbound]) -> list[int]:
    return [index for index, train in enumerate(trains) if train.category is Category.BREAK_UP]


def _with_local_wagons(
    trains: list[Inbound], plan: Sequence[Formation], duration_s: float, random: np.random.Generator
) -> list[Inbound]:
    """Send some consignments of the first two thirds of the trains to the fronts instead."""
    indices, fronts = _broken_up(trains), [formation for formation in plan if formation.front]
    wagons = sum(len(trains[index].wagons) for index in indices)
    indices = indices[: math.ceil(2 / 3 * len(indices))]
    changed = {index: list(trains[index].wagons) for index in indices}
    for front in fronts:
        most = min(front.wagons * int(duration_s // _LOCAL_CYCLE_S), int(_LOCAL_SHARE * wagons / len(fronts)))
        for lot, first in enumerate(range(0, most, 3)):
            listed, size = changed[indices[lot * len(indices) // math.ceil(most / 3)]], min(3, most - first)
            goals = [each.destination for each in listed]
            starts = [i for i in range(len(goals)) if not i or goals[i - 1] != goals[i]]
            at = starts[random.integers(len(starts))]
            listed[at : at + size] = [replace(w, destination=front.name) for w in listed[at : at + size]]
    return [replace(t, wagons=tuple(changed[i])) if i in changed else t for i, t in enumerate(trains)]


def _with_no_hump_wagons(
    trains: list[Inbound], plan: Sequence[Formation], random: np.random.Generator
) -> list[Inbound]:
    indices, outward = _broken_up(trains), {formation.name for formation in plan if formation.line}
    marked = list(trains)
    for index in random.choice(indices, (len(indices) + 1) // _TRAINS_PER_NO_HUMP, replace=False):
        wagons = list(trains[index].wagons)
        if loaded := [i for i, each in enumerate(wagons) if each.cargo and each.destination in outward]:
            at = loaded[random.integers(len(loaded))]
            wagons[at] = replace(wagons[at], no_hump=True)
            marked[index] = replace(trains[index], wagons=tuple(wagons))
    return marked


def _bowl_stock(
    access: Access,
    plan: Sequence[Formation],
    trains: Sequence[Inbound],
    source: WagonSource,
    random: np.random.Generator,
) -> tuple[StandingWagons, ...]:
    """In the steady state a track is at any stage of gathering with the same chance.

    A few trains spread over many tracks may then complete none, so the nearest are brought nearer still.
    """
    outward = [formation for formation in plan if formation.line]
    arriving = [wagon for index in _broken_up(trains) for wagon in trains[index].wagons]
    coming = {f.name: sum(wagon.destination == f.name for wagon in arriving) for f in outward}
    full: dict[str, list[Vehicle]] = {}
    for f in outward:
        room_m = 0.9 * access.departing[f.line][f.tracks[0]]
        full[f.name] = within(source.mixed([f.name], [1.0]), f.wagons - 1, room_m, 0.95 * f.mass_kg)
    shares = (random.permutation(len(outward)) + random.random(len(outward))) / len(outward)
    stock = {f.name: int(share * len(full[f.name])) for f, share in zip(outward, shares, strict=True)}

    def short(f: Formation) -> int:
        return f.wagons - (stock[f.name] + coming[f.name]) % f.wagons

    def departing() -> int:
        return sum((stock[f.name] + coming[f.name]) // f.wagons * f.wagons for f in outward)

    while departing() < _DEPARTING_SHARE * len(arriving):
        if not (near := [f for f in outward if stock[f.name] + short(f) <= len(full[f.name])]):
            break
        nearest = min(near, key=short)
        stock[nearest.name] = min(stock[nearest.name] + short(nearest) + 2, len(full[nearest.name]))
    return tuple(
        StandingWagons(f.tracks[0], tuple(full[f.name][: stock[f.name]])) for f in outward if stock[f.name]
    )
