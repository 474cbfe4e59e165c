"""What a station's layout allows: which trains, of what length, can be worked on which tracks."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import partial
from itertools import chain, groupby, product

from gorka.model.messages import Message, joined
from gorka.model.track.spec import Role
from gorka.model.track.station import Line, Station
from gorka.sim.movement.layout import Berth, Layout
from gorka.sim.movement.ways import Ways

ENGINE_M = 36.5  # two units
_SHORTEST_M = 30.0
_STEP_M = 25.0
_WHY_IDLE = {
    Role.ENGINE: Message("it is too short, or reaches no work"),
    Role.RECEIVING: Message("no train can come there from a line and be humped"),
    Role.TRANSIT: Message("no train can come there, change its locomotive and leave"),
    Role.PASSENGER: Message("no train can run through it from line to line"),
    Role.BOWL: Message("no train made up at its far end can reach a line"),
    Role.FRONT: Message("wagons cannot be taken there from the bowl and back"),
    Role.DEPOT: Message("no locomotive can reach it"),
}


@dataclass(frozen=True)
class Access:
    """Lengths are of the wagons alone, by track name. What cannot be worked at all is left out."""

    hump_tracks: list[str]  # engine tracks from which trains can be humped
    make_up_tracks: list[str]  # engine tracks that reach the far end of the bowl, the nearest first
    receiving: dict[str, dict[str, float]]  # by line: what can be received and humped
    transit: dict[tuple[str, str], dict[str, float]]  # by the two lines, with a change of locomotive
    passenger: dict[tuple[str, str], dict[str, float]]
    bowl: dict[str, float]  # what can be gathered and made up
    departing: dict[str, dict[str, float]]  # by line and bowl track: the longest train made up there
    fronts: dict[str, float]  # set out from the bowl, and collected again
    depot: list[str]
    kicks: bool  # whether a train can be broken up on a lead
    problems: list[Message]  # a shift with break-up is possible if `receiving` and `departing` are not empty


def survey(station: Station, hump: int | None, engine_m: float = ENGINE_M) -> Access:
    return access_of(Ways(Layout(station, hump), engine_m))


def longest_m(most_m: float, is_possible: Callable[[float], object]) -> float:
    """Return the greatest length up to a limit for which something works, or 0."""
    if most_m < _SHORTEST_M or not is_possible(_SHORTEST_M):
        return 0.0
    while most_m > _SHORTEST_M and not is_possible(most_m):
        most_m -= _STEP_M
    return max(most_m, _SHORTEST_M)


def receiving_ends(ways: Ways, line: Line, berth: Berth) -> list[int]:
    """Return the ends by which a train can come in so that its locomotive gets away."""
    return [end for end in berth.ends if ways.arrival(line, berth, end) and ways.light_out(berth, 1 - end)]


def through_ends(ways: Ways, line: Line, berth: Berth, onward: Line) -> list[int]:
    """Return the ends by which a train can come in and go on with the same locomotive."""
    return [
        end for end in berth.ends if ways.arrival(line, berth, end) and ways.departure(berth, 1 - end, onward)
    ]


def transfers_m(ways: Ways, bowl: Berth, line: Line, home: Berth) -> dict[Berth, float]:
    """Return the tracks that a train made up in the bowl can leave from: its own, if there is no other."""
    found = {}
    for berth in ways.layout.with_role(Role.DEPARTURE):
        if ways.leaving_end(berth, line) is not None and (goals := ways.deliveries(berth, home)):
            most_m = min(ways.capacity_m(bowl), ways.capacity_m(berth))
            found[berth] = longest_m(most_m, partial(ways.haul, bowl, home=home, goals=goals))
    if not any(found.values()) and ways.light(bowl, 1, home) and ways.leaving_end(bowl, line) is not None:
        found = {bowl: ways.capacity_m(bowl)}
    return {berth: length_m for berth, length_m in found.items() if length_m > 0}


def set_out_m(ways: Ways, bowl: Berth, front: Berth, home: Berth) -> float:
    """Return the length of wagons that can be taken from a bowl track to a front, and back."""
    reach_m = front.front_m[1] - front.front_m[0] if front.front_m else front.length_m
    return longest_m(
        min(ways.capacity_m(bowl), ways.capacity_m(front), reach_m),
        lambda length_m: (
            ways.haul(bowl, length_m, home, ways.deliveries(front, home))
            and ways.haul(front, length_m, home, ways.deliveries(bowl, home))
        ),
    )


def access_of(ways: Ways) -> Access:
    layout, lines = ways.layout, ways.layout.station.lines
    homes, bowl = layout.with_role(Role.ENGINE), layout.with_role(Role.BOWL)
    homes = [home for home in homes if home.useful_m >= ways.engine_m + 4]
    reached = {home: [way.cost_m for berth in bowl if (way := ways.light(berth, 1, home))] for home in homes}
    makers = sorted(filter(reached.get, homes), key=lambda home: (-len(reached[home]), sum(reached[home])))

    def humped_m(berth: Berth, home: Berth) -> float:
        return longest_m(ways.capacity_m(berth), lambda length_m: ways.to_crest(berth, length_m, home))

    humped = {
        home: {berth: humped_m(berth, home) for berth in layout.with_role(Role.RECEIVING)} for home in homes
    }
    humpers = [home for home in homes if any(humped[home].values())]
    humpers.sort(key=lambda home: (-sum(humped[home].values()), getattr(ways.from_crest(home), "cost_m", 0)))
    receiving: dict[str, dict[str, float]] = {}
    for home, line in product(humpers[:1], lines):
        for berth, most_m in humped[home].items():
            if most_m and receiving_ends(ways, line, berth):
                receiving.setdefault(line.name, {})[berth.name] = most_m
    departing: dict[str, dict[str, float]] = {}
    for home, line, berth in product(makers[:1], lines, bowl):
        if found := transfers_m(ways, berth, line, home):
            departing.setdefault(line.name, {})[berth.name] = min(found.values())
    usable = [berth for berth in bowl if any(berth.name in tracks for tracks in departing.values())]
    longest = sorted(usable, key=lambda berth: -berth.useful_m)
    fronts = {
        front.name: most
        for front in layout.with_role(Role.FRONT)
        if (most := next(filter(None, (set_out_m(ways, berth, front, makers[0]) for berth in longest)), 0))
    }
    transit: dict[tuple[str, str], dict[str, float]] = {}
    passenger: dict[tuple[str, str], dict[str, float]] = {}
    for line, onward in product(lines, lines):
        for berth in layout.with_role(Role.TRANSIT):
            if receiving_ends(ways, line, berth) and ways.leaving_end(berth, onward) is not None:
                transit.setdefault((line.name, onward.name), {})[berth.name] = ways.capacity_m(berth)
        for berth in layout.with_role(Role.PASSENGER):
            if through_ends(ways, line, berth, onward):
                passenger.setdefault((line.name, onward.name), {})[berth.name] = berth.useful_m - ways.room_m
    depot = [b.name for b in layout.with_role(Role.DEPOT) if any(ways.light_in(b, end) for end in b.ends)]
    kicks = any(
        ways.kickable_m(lead) > _SHORTEST_M and ways.haul(berth, _SHORTEST_M, home, [(lead.dart, False)])
        for lead in ways.leads()[:1]
        for berth in layout.with_role(Role.RECEIVING)
        for home in homes
    )
    access = Access(
        [home.name for home in humpers],
        [home.name for home in makers],
        receiving,
        transit,
        passenger,
        {berth.name: ways.capacity_m(berth) for berth in usable},
        departing,
        fronts,
        depot,
        kicks,
        [*layout.unusable.values(), *lacks(layout)],
    )
    for (role, reason), idle in groupby(idle_berths(layout, access), lambda each: each[:2]):
        names = joined(", ", (berth.name for *_, berth in idle))
        access.problems.append(Message("Not usable as {} track ({}): {}.", role, reason, names))
    return access


def idle_berths(layout: Layout, access: Access) -> Iterator[tuple[Role, Message, Berth]]:
    """Yield each berth that cannot serve in one of its roles, with the reason."""
    served: dict[Role, Iterable[str]] = {
        Role.ENGINE: access.hump_tracks + access.make_up_tracks,
        Role.RECEIVING: chain(*access.receiving.values()),
        Role.TRANSIT: chain(*access.transit.values()),
        Role.PASSENGER: chain(*access.passenger.values()),
        Role.BOWL: access.bowl,
        Role.FRONT: access.fronts,
        Role.DEPOT: access.depot,
    }
    for role, reason in _WHY_IDLE.items():
        names = set(served[role])
        yield from ((role, reason, berth) for berth in layout.with_role(role) if berth.name not in names)


def lacks(layout: Layout) -> list[Message]:
    found = [] if layout.station.lines else [Message("The station has no lines.")]
    if not layout.hump:
        found.append(Message("The station has no hump."))
    missing = (role for role in (Role.ENGINE, Role.RECEIVING) if not layout.with_role(role))
    return found + [Message("The station has no {} track.", role) for role in missing]
