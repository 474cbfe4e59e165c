"""Choose the tracks for each kind of work: those nearest to it that are long enough."""

import math
from collections.abc import Callable, Sequence
from functools import partial
from itertools import islice
from statistics import median

from gorka.model.track.spec import Role
from gorka.model.track.station import Station
from gorka.sim.movement.layout import Berth
from gorka.sim.movement.planner import Goal, Way
from gorka.sim.movement.ways import Ways, best
from gorka.sim.yard.access import ENGINE_M
from gorka.stations.maps.roles import needs
from gorka.stations.maps.roles.assignment import NeedsOf, RoleAssignment
from gorka.stations.maps.roles.sidings import Siding

SHORTEST_TRAIN_TRACK_M = 200.0
_LONG_TRAIN_TRACK_M = 950.0  # more is no better
_WANTED = {Role.RECEIVING: 8, Role.DEPARTURE: 6, Role.TRANSIT: 2, Role.DEPOT: 3, Role.HOLDING: 1}
_TRANSIT_ALONE = 6
_SPARE_TRIES, _ENGINE_TRIES = 8, 40
_ENGINE_TRACK_M, _DEPOT_TRACK_M, _FRONT_M, _LEAD_M = 50.0, 100.0, 120.0, 450.0
_LIKE_THE_FIRST = 0.8  # the shortest track of a yard limits its trains, so all are about as long
_SAME_YARD_M = 900.0  # of ranking, between the first track of a yard and the last
_THROUGH_COST_M = 2500.0  # a track that is open at both ends is better left for running
_THROATS_M = 90.0  # about what the fouling points take of a track

Ranking = list[tuple[float, Siding]]


def choose_tracks(assignment: RoleAssignment) -> Siding | None:
    """Give roles to sidings, first for the work that no shift can do without. Return the lead, if any."""
    hump, lead = assignment.ways.layout.hump, None
    crest = [hump.approach[-1] ^ 1] if hump else []
    bowl = needs.sampled_bowl(assignment.ways)
    far_ends = [berth.darts[-1] for berth in bowl]
    if hump:
        lead = _set_lead_aside(assignment, far_ends)
        _keep_main_ways(assignment, hump.approach[-1], bowl)
    humper = _take_engine_track(assignment, crest, needs.hump_engine)
    maker = _take_engine_track(assignment, far_ends, needs.make_up_engine)
    if humper:
        ranking = _for_trains(assignment, crest, _LONG_TRAIN_TRACK_M, is_through=True)
        _take_yard(assignment, Role.RECEIVING, ranking, partial(needs.receiving, home=humper))
    if maker:
        train_m = min(median(berth.useful_m for berth in bowl) + ENGINE_M, _LONG_TRAIN_TRACK_M)
        _take_departure(assignment, _for_trains(assignment, far_ends, train_m), maker, 0.6 * train_m)
        _take_engine_track(assignment, far_ends, needs.make_up_engine)
        ranking = _for_trains(assignment, far_ends, train_m)
        _take_yard(assignment, Role.HOLDING, ranking, partial(needs.siding, home=maker))
    _take_transit(assignment)
    _take_depot(assignment)
    if maker:
        ranking = _for_few(assignment, far_ends, 3 * _FRONT_M, is_blind=True)
        _take(assignment, Role.FRONT, ranking, partial(needs.siding, home=maker), _FRONT_M, 1)
    return lead


def _keep_main_ways(assignment: RoleAssignment, crest: int, bowl: Sequence[Berth]) -> None:
    """Keep a train's ways in and out open from the start, so that no engine's track is put across them."""
    exits: list[Goal] = [(dart ^ 1, None) for dart in _entries(assignment.station)]
    train_m = median(berth.useful_m for berth in bowl) if bowl else SHORTEST_TRAIN_TRACK_M
    assignment.keep(
        partial(_way, dart, train_m, exits) for dart in (crest ^ 1, *(berth.darts[-1] for berth in bowl))
    )


def _entries(station: Station) -> list[int]:
    """Return the darts by which trains come in."""
    return [station.graph.nodes[node].darts[0] for line in station.lines for node in line.entries]


def _way(dart: int, length_m: float, goals: list[Goal], ways: Ways) -> Way | None:
    return ways.planner.find(dart, False, length_m, goals)


def _set_lead_aside(assignment: RoleAssignment, far_ends: Sequence[int]) -> Siding | None:
    """Return the long dead end that most of the bowl runs straight into, and keep it free."""
    long = _ranked(assignment, far_ends, math.inf, lambda s: s.is_blind and s.length_m >= _LEAD_M)
    reached = {
        siding: sum(bool(_way(dart, math.inf, siding.entrances, assignment.ways)) for dart in far_ends)
        for _, siding in long
    }
    lead = max(reached, key=reached.__getitem__, default=None)
    if lead:
        assignment.free.remove(lead)
    return lead


def _take_engine_track(assignment: RoleAssignment, near: Sequence[int], needs_of: NeedsOf) -> Berth | None:
    ranking = _for_few(assignment, near, 2 * _ENGINE_TRACK_M)
    if _take(assignment, Role.ENGINE, ranking, needs_of, _ENGINE_TRACK_M, 1, _ENGINE_TRIES):
        return assignment.with_role(Role.ENGINE)[-1]
    # One engine may have to do all the work.
    homes = [home for home in assignment.with_role(Role.ENGINE) if needs_of(assignment.ways, home)]
    assignment.keep(need for home in homes[:1] for need in needs_of(assignment.ways, home))
    return homes[0] if homes else None


def _take_departure(assignment: RoleAssignment, ranking: Ranking, maker: Berth, least_m: float) -> None:
    """Where there is no departure yard, trains leave from the bowl, or else from the receiving tracks."""
    needs_of = partial(needs.departure, home=maker)
    _take_yard(assignment, Role.DEPARTURE, ranking, needs_of, least_m)
    taken = len(assignment.with_role(Role.DEPARTURE))
    if not taken and (leaving := needs.leaving_bowl(assignment.ways)):
        assignment.keep(leaving)
    elif taken < 2:
        for berth in assignment.with_role(Role.RECEIVING):
            assignment.share(berth, Role.DEPARTURE, needs_of)


def _take_transit(assignment: RoleAssignment) -> None:
    entries = _entries(assignment.station)
    reached = [
        siding
        for siding in assignment.free
        if not siding.is_blind
        and siding.length_m > SHORTEST_TRAIN_TRACK_M
        and any(_way(dart, math.inf, siding.entrances, assignment.ways) for dart in entries)
    ]
    # Such a train only passes, so it matters little where it stands.
    ranking = sorted(((_lack_m(s, _LONG_TRAIN_TRACK_M), s) for s in reached), key=lambda pair: pair[0])
    wanted = None if assignment.with_role(Role.RECEIVING) else _TRANSIT_ALONE
    _take_yard(assignment, Role.TRANSIT, ranking, needs.transit, wanted=wanted)
    for berth in [] if assignment.with_role(Role.TRANSIT) else assignment.with_role(Role.RECEIVING):
        assignment.share(berth, Role.TRANSIT, needs.transit)


def _take_depot(assignment: RoleAssignment) -> None:
    yards = [assignment.with_role(role) for role in (Role.RECEIVING, Role.DEPARTURE, Role.TRANSIT)]
    near = [yard[0].outward(end)[-1] for yard in yards if yard for end in (0, 1)]
    ranking = _for_few(assignment, near, 2.5 * _DEPOT_TRACK_M, is_blind=True)
    _take(assignment, Role.DEPOT, ranking, needs.depot, _DEPOT_TRACK_M, _WANTED[Role.DEPOT])


def _take_yard(
    assignment: RoleAssignment,
    role: Role,
    ranking: Ranking,
    needs_of: NeedsOf,
    least_m: float = 0.0,
    wanted: int | None = None,
) -> None:
    """Take the best track that works, and then others like it."""
    if first := _take(assignment, role, ranking, needs_of, max(least_m, SHORTEST_TRAIN_TRACK_M), 1):
        later = ranking[ranking.index(first[0]) + 1 :]
        rest = [pair for pair in later if pair[0] <= first[0][0] + _SAME_YARD_M]
        least_m = _LIKE_THE_FIRST * min(assignment.with_role(role)[0].useful_m, _LONG_TRAIN_TRACK_M)
        _take(assignment, role, rest, needs_of, least_m, (wanted or _WANTED[role]) - 1)


def _take(
    assignment: RoleAssignment,
    role: Role,
    ranking: Ranking,
    needs_of: NeedsOf,
    least_m: float,
    wanted: int,
    spare_tries: int = _SPARE_TRIES,
) -> Ranking:
    tried = islice((pair for pair in ranking if assignment.holds(pair[1], least_m)), wanted + spare_tries)
    return list(islice((pair for pair in tried if assignment.take(pair[1], role, needs_of)), wanted))


def _for_trains(
    assignment: RoleAssignment, near: Sequence[int], useful_m: float, is_through: bool = False
) -> Ranking:
    def suits(siding: Siding) -> bool:
        return siding.length_m > SHORTEST_TRAIN_TRACK_M and not (is_through and siding.is_blind)

    found = _ranked(assignment, near, 0.6 * useful_m, suits)
    return sorted(((cost_m + _lack_m(s, useful_m), s) for cost_m, s in found), key=lambda pair: pair[0])


def _lack_m(siding: Siding, useful_m: float) -> float:
    """Return the running that it is worth to find a longer track."""
    return 4 * max(useful_m + _THROATS_M - siding.length_m, 0)


def _for_few(
    assignment: RoleAssignment, near: Sequence[int], enough_m: float, is_blind: bool = False
) -> Ranking:
    """Rank tracks for an engine or a few wagons, which should not take one that a train could use."""
    found = [
        (cost_m + 2 * max(s.length_m - enough_m, 0) + _THROUGH_COST_M * (not s.is_blind), s)
        for cost_m, s in _ranked(assignment, near, ENGINE_M, lambda s: s.is_blind or not is_blind)
    ]
    return sorted(found, key=lambda pair: pair[0])


def _ranked(
    assignment: RoleAssignment, starts: Sequence[int], length_m: float, suits: Callable[[Siding], bool]
) -> Ranking:
    """Return the free sidings that a consist can get to from any of some darts, the nearest first."""
    found = []
    for siding in filter(suits, assignment.free):
        if way := best(_way(dart, length_m, siding.entrances, assignment.ways) for dart in starts):
            found.append((way.cost_m, siding))
    return sorted(found, key=lambda pair: pair[0])
