"""The cut list: which bowl track each destination gets, and where the trains are parted."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby

import numpy as np

from gorka.model.messages import Message, joined
from gorka.model.stock.vehicle import Vehicle
from gorka.sim.hump.control.runner_kernel import MOST_AXLES
from gorka.sim.hump.overflow import overflow, spare_track
from gorka.sim.hump.state import PlannedCut
from gorka.sim.movement.hump_routes import HumpRoute, HumpRoutes

_PACKING = 1.05  # room kept for each metre of wagons, since not every cut closes up
_NEIGHBOURS = (1.0, 0.4, 0.15)  # how much the next cuts to follow one depend on it
_PASSES = 3
# A switch this near to the crest can be thrown only by holding the train back, like one far down the descent.
_ON_THE_CREST_M, _AS_BAD_AS_M = 20.0, 110.0


@dataclass(frozen=True)
class CutList:
    cuts: list[PlannedCut]
    destinations: dict[int, list[str]]  # by track
    notes: list[Message]


def plan_cuts(
    trains: Sequence[Sequence[int]],
    stock: Sequence[Vehicle],
    routes: HumpRoutes,
    room_m: Sequence[float],
    given: Mapping[str, str] | None = None,
) -> CutList:
    """`given` names a track of its own for every destination."""
    wagons = [number for train in trains for number in train]
    need_m: dict[str, float] = Counter()  # type: ignore[assignment]
    for number in wagons:
        need_m[stock[number].destination] += stock[number].length_m * _PACKING
    groups = [[name] for name in need_m] if given else _group(need_m, room_m)
    group_of = {destination: index for index, group in enumerate(groups) for destination in group}
    sequence = [group for group, _ in groupby(group_of[stock[number].destination] for number in wagons)]
    if given:
        track_of = [[route.name for route in routes.all].index(given[name]) for name in need_m]
    else:
        groups_m = [sum(need_m[name] for name in group) for group in groups]
        track_of = _assign(sequence, groups_m, routes, room_m)
    destinations = {track: list(group) for track, group in zip(track_of, groups, strict=True)}
    notes = []
    for track, sharing in destinations.items():
        if len(sharing) > 1:
            facts = len(need_m), joined(", ", sharing), routes[track].name
            notes.append(
                Message(
                    "There are {} destinations and too few tracks with room, so {} share track {} and must"
                    " be sorted again.",
                    *facts,
                )
            )

    left_m, tracks = list(room_m), {}
    for number in wagons:
        wagon = stock[number]
        group, needed_m = group_of[wagon.destination], wagon.length_m * _PACKING
        if left_m[track_of[group]] < needed_m:
            spare = spare_track(destinations, left_m, needed_m)
            if spare is not None:
                notes.append(overflow(routes, track_of[group], spare, wagon.destination, destinations))
                track_of[group] = spare
        tracks[number] = track_of[group]
        left_m[track_of[group]] -= needed_m

    cuts: list[PlannedCut] = []
    for index, train in enumerate(trains):
        for (track, no_hump), adjacent in groupby(train, lambda wagon: (tracks[wagon], stock[wagon].no_hump)):
            together = list(adjacent)
            parts = [together] if no_hump else divide(together, stock, routes[track])
            cuts += [PlannedCut(index, part, destinations_of(stock, part), track, track) for part in parts]
            for name in (stock[number].number for number in together if no_hump):
                notes.append(
                    Message("Wagon {} may not be humped, so the engine takes it down to its track.", name)
                )
            if len(parts) > 1:
                split = len(together), cuts[-1].destination, len(parts)
                why = Message("as one they would reach the last retarder before they had left the crest")
                notes.append(Message("{} adjacent wagons for {} roll as {} cuts: {}.", *split, why))
    return CutList(cuts, destinations, notes)


def destinations_of(stock: Sequence[Vehicle], wagons: Sequence[int]) -> str:
    names = list(dict.fromkeys(stock[wagon].destination for wagon in wagons))
    return names[0] if len(names) == 1 else joined(", ", names)


def _group(need_m: dict[str, float], room_m: Sequence[float]) -> list[list[str]]:
    """Give each destination a track of its own; if there are too few, the smallest share."""
    usable = [room for room in room_m if room >= min(need_m.values())] or [max(room_m)]
    if len(need_m) <= len(usable):
        return [[name] for name in need_m]
    ranked = sorted(need_m, key=need_m.__getitem__, reverse=True)
    for sharing in range(1, len(usable) + 1):
        own = len(usable) - sharing
        if sum(need_m[name] for name in ranked[own:]) <= sharing * np.median(usable):
            break
    return [[name] for name in ranked[:own]] + [ranked[own + i :: sharing] for i in range(sharing)]


def _assign(
    sequence: list[int], need_m: list[float], routes: HumpRoutes, room_m: Sequence[float]
) -> list[int]:
    """Return a track for each group, so that it fits, and cuts that follow closely divide early."""
    count = len(routes)
    shared_m = np.zeros((count, count))
    for one in range(count):
        shared_m[one, :one] = shared_m[:one, one] = [routes.shared_m(one, other) for other in range(one)]
    shared_m[(shared_m < _ON_THE_CREST_M) & ~np.eye(count, dtype=bool)] = _AS_BAD_AS_M
    closeness = np.zeros((count, count))  # groups that stand for no wagons fill the spare tracks
    for lag, weight in enumerate(_NEIGHBOURS, 1):
        np.add.at(closeness, (sequence[:-lag], sequence[lag:]), weight)
    closeness += closeness.T
    np.fill_diagonal(closeness, 0)
    needed = np.r_[need_m, np.zeros(count - len(need_m))]
    excess = 100 * np.maximum(needed[:, None] - np.maximum(room_m, 0), 0)

    track_of = np.empty(count, np.int64)
    track_of[np.argsort(-needed, kind="stable")] = np.argsort(np.negative(room_m), kind="stable")
    for group in list(range(len(need_m))) * _PASSES:
        # By group, and by the group whose track it would get.
        cost = closeness @ shared_m[track_of][:, track_of] + excess[:, track_of]
        between = 2 * closeness[group] * shared_m[track_of[group], track_of]
        change = cost[group] + cost[:, group] - cost[group, group] - np.diag(cost) + between
        other = int(np.argmin(change))
        if change[other] < -1e-6:
            track_of[[group, other]] = track_of[[other, group]]
    return track_of[: len(need_m)].tolist()


def divide(wagons: list[int], stock: Sequence[Vehicle], route: HumpRoute) -> list[list[int]]:
    """Return adjacent wagons for one track as cuts, each short enough to be aimed."""
    longest_m = route.retarders[-1][0] if route.retarders else route.clear_m
    length_m = sum(stock[number].length_m for number in wagons)
    axles = sum(stock[number].axles for number in wagons)
    count = min(int(np.ceil(max(length_m / longest_m, 2 * axles / MOST_AXLES))), len(wagons))
    return [part.tolist() for part in np.array_split(np.array(wagons), count)]
