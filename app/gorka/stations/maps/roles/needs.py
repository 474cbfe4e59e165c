"""The ways that each kind of track needs. Each function returns none if the track cannot do its work."""

from collections.abc import Sequence
from functools import partial

from gorka.model.track.graph import reverse
from gorka.model.track.spec import Role
from gorka.sim.movement.layout import Berth
from gorka.sim.movement.planner import Goal, Way
from gorka.sim.movement.ways import Ways, best, entries
from gorka.sim.yard.access import longest_m, receiving_ends
from gorka.stations.maps.roles.assignment import Need

_LEAST_SHARE = 0.7  # of the wagons that a track holds must be movable at once
_AT_CREST_M = 50.0  # an engine, and the circuit of a switch behind it
_SAMPLES = 5  # of the bowl's tracks, which stand for their neighbours


def sampled_bowl(ways: Ways) -> list[Berth]:
    """Return a few bowl tracks that are open at their far end, from side to side."""
    onward = ways.layout.station.graph.onward
    bowl = [berth for berth in ways.layout.with_role(Role.BOWL) if onward[berth.darts[-1]]]
    picked = {round(step * (len(bowl) - 1) / (_SAMPLES - 1)) for step in range(_SAMPLES)}
    return [berth for index, berth in enumerate(bowl) if index in picked]


def hump_engine(ways: Ways, home: Berth) -> list[Need]:
    return _found(ways, [partial(Ways.from_crest, home=home)])


def make_up_engine(ways: Ways, home: Berth) -> list[Need]:
    return _found(ways, [partial(Ways.light, berth=berth, end=1, other=home) for berth in sampled_bowl(ways)])


def receiving(ways: Ways, berth: Berth, home: Berth) -> list[Need]:
    assert ways.layout.hump
    arrivals = _arrivals(ways, berth)
    crest: list[Goal] = [(ways.layout.hump.approach[-1], True)]
    if not arrivals or not (haul := _haul(ways, berth, ways.capacity_m(berth), home, crest)):
        return []
    # The engine at the crest stands on the way that it came by, and must get home from there.
    pushed, graph = haul[-1](ways), ways.layout.station.graph
    assert pushed
    back = reverse(pushed.half_runs[-1].darts)
    under = next((d for i, d in enumerate(back, 1) if graph.length_of(back[:i]) > _AT_CREST_M), back[-1])
    return _all(arrivals + haul, _found(ways, [partial(_home_from, under, home)]))


def departure(ways: Ways, berth: Berth, home: Berth) -> list[Need]:
    leaving = _departures(ways, berth)
    return leaving and _all(leaving, _from_bowl(ways, berth, home))


def transit(ways: Ways, berth: Berth) -> list[Need]:
    lines = ways.layout.station.lines
    through = any(
        ways.arrival(line, berth, 0) and ways.departure(berth, 1, onward)
        for line in lines
        for onward in lines
    )
    return _all(_arrivals(ways, berth), _departures(ways, berth)) if through else []


def siding(ways: Ways, berth: Berth, home: Berth) -> list[Need]:
    """Return what a front or a holding track needs: wagons come from the bowl, and go back there."""
    back = [
        need
        for track in sampled_bowl(ways)
        for need in _haul(ways, berth, _shared_m(ways, track, berth), home, ways.deliveries(track, home))
    ]
    return back and _all(back, _from_bowl(ways, berth, home))


def depot(ways: Ways, berth: Berth) -> list[Need]:
    trains = [b for b in ways.layout.berths if b.roles & {Role.RECEIVING, Role.DEPARTURE, Role.TRANSIT}]
    served = [
        partial(Ways.light, berth=track, end=end, other=berth) for track in trains for end in track.ends
    ]
    return _all(_found(ways, [partial(Ways.light_in, berth=berth, end=0)]), _found(ways, served))


def leaving_bowl(ways: Ways) -> list[Need]:
    """Return the ways of trains that leave straight from the bowl."""
    return [need for berth in sampled_bowl(ways) for need in _departures(ways, berth)]


def _arrivals(ways: Ways, berth: Berth) -> list[Need]:
    return [
        need
        for index, line in enumerate(ways.layout.station.lines)
        for end in receiving_ends(ways, line, berth)[:1]
        for need in (partial(_arrival, index, berth, end), partial(Ways.light_out, berth=berth, end=1 - end))
    ]


def _departures(ways: Ways, berth: Berth) -> list[Need]:
    return [
        need
        for index, line in enumerate(ways.layout.station.lines)
        if (end := ways.leaving_end(berth, line)) is not None
        for need in (partial(_departure, index, berth, end), partial(Ways.light_in, berth=berth, end=end))
    ]


def _home_from(dart: int, home: Berth, ways: Ways) -> Way | None:
    return ways.planner.find(dart, False, ways.engine_m, entries(home))


# Lines go by their index, since their boundaries are narrowed down later.
def _arrival(line: int, berth: Berth, end: int, ways: Ways) -> Way | None:
    return ways.arrival(ways.layout.station.lines[line], berth, end)


def _departure(line: int, berth: Berth, end: int, ways: Ways) -> Way | None:
    return ways.departure(berth, end, ways.layout.station.lines[line])


def _from_bowl(ways: Ways, berth: Berth, home: Berth) -> list[Need]:
    goals = ways.deliveries(berth, home)
    hauls = [_haul(ways, track, _shared_m(ways, track, berth), home, goals) for track in sampled_bowl(ways)]
    away = _found(ways, [partial(Ways.light, berth=berth, end=end, other=home) for end in berth.ends])
    serves_most = sum(map(bool, hauls)) * 2 > len(hauls)
    return _all([need for haul in hauls for need in haul], away) if serves_most else []


def _shared_m(ways: Ways, one: Berth, other: Berth) -> float:
    return min(ways.capacity_m(one), ways.capacity_m(other))


def _haul(ways: Ways, berth: Berth, wagons_m: float, home: Berth, goals: list[Goal]) -> list[Need]:
    """Return the way of an engine to a berth's wagons, and that of as many as it can take to a goal."""
    if not ways.haul(berth, _LEAST_SHARE * wagons_m, home, goals):
        return []
    most_m = longest_m(wagons_m, lambda length_m: ways.haul(berth, length_m, home, goals))
    if not (haul := ways.haul(berth, most_m, home, goals)):
        return []

    def loaded(ways: Ways) -> Way | None:
        length_m = most_m + ways.engine_m
        return best(ways.off(berth, end, end != haul.engine_end, length_m, goals) for end in berth.ends)

    return [partial(Ways.light, berth=berth, end=haul.engine_end, other=home), loaded]


def _found(ways: Ways, needs: Sequence[Need]) -> list[Need]:
    return [need for need in needs if need(ways)]


def _all(one: list[Need], other: list[Need]) -> list[Need]:
    return one + other if one and other else []
