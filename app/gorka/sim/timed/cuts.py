"""Cuts by the norm. Each reaches its own track, and none strikes hard."""

from collections.abc import Mapping
from itertools import groupby

from gorka.model.messages import Message
from gorka.recording.recording import Cut, CutStatus
from gorka.sim.hump.fan import BowlRuns
from gorka.sim.movement.places import BerthState
from gorka.sim.timed.mover import NormMover
from gorka.sim.timed.world import NormWorld
from gorka.sim.waiting import Task
from gorka.sim.yard.kicks import Kicks

# These are means of runs with the physics, on the bundled stations.
_DESCENT_S = 60.0  # from a cut's parting until it is on its track
_RUN_OUT_MS = 1.4  # along that track, for the slowest cuts; it also covers any slowing of the train
_PARTS_M = 10.0
_GAP_M = 8.0  # that a train's wagons leave on each track
_KICK_S = 170.0  # with the drawing back


def roll(
    fan: BowlRuns, name: str, wagons: list[int], place_of: Mapping[int, BerthState], first: int
) -> Task[list[Cut]]:
    """Hump wagons, listed in rolling order, until one cut finds no room."""
    mover, works, hump = fan.mover, fan.mover.works, fan.mover.works.layout.hump
    assert isinstance(mover, NormMover)
    assert hump is not None
    began_s, head_m, rooms_m = works.world.time_s, fan.origin_m, dict[BerthState, float]()
    cuts, sent, at_rest_s = list[Cut](), dict[BerthState, list[int]](), began_s
    for place, adjacent in groupby(wagons, place_of.__getitem__):
        length_m = works.places.length_m(cut := tuple(adjacent))
        if place not in rooms_m:
            rooms_m[place] = fan.room_m(place)
        if rooms_m[place] <= length_m + 1:
            break
        rooms_m[place] -= length_m
        sent.setdefault(place, []).extend(cut)
        start_m, head_m = mover.head_m - head_m, head_m + length_m
        parted_s = began_s + (head_m - mover.head_m) / hump.speed_ms
        history = ((began_s, CutStatus.WAITING), (parted_s, CutStatus.ROLLING))
        at_rest_s = max(at_rest_s, parted_s + _DESCENT_S + rooms_m[place] / _RUN_OUT_MS)
        lane = int(place.berth.lane or 0)
        cuts.append(
            Cut(first + len(cuts), name, cut, place.label, lane, lane, start_m, history, 0.0, None, None)
        )
    if cuts:
        head_m -= (
            works.places.length_m(cuts[-1].vehicles) / 2 + _PARTS_M
        )  # the last leaves as its middle nears the crest
        yield from mover.run_to(head_m, hump.speed_ms, hump.speed_ms)
        _part(fan, sum(map(len, sent.values())))
        for place, own in sent.items():
            _stand(fan, place, own, min(_GAP_M, rooms_m[place] - 1))
        yield works.clock.sleep(max(at_rest_s - works.world.time_s, _DESCENT_S))
    yield from mover.halt()
    return cuts


class NormKicks(Kicks):
    def _kick(self, cut: list[int], place: BerthState, later_m: float) -> Task[None]:
        works = self._works
        name = Message("Kick {} to track {}", works.numbers(cut), place.name)
        with works.ledger.doing(
            name, self._operation, vehicles=tuple(cut), track=place.berth.track, physical=True
        ):
            yield works.clock.sleep(_KICK_S)
        _part(self._fan, len(cut))
        _stand(self._fan, place, cut, 0.0)
        place.vehicles.update(cut)


def _part(fan: BowlRuns, count: int) -> None:
    consist = fan.mover.consist()
    fan.mover.works.world.split(consist[-count], consist[-count - 1])


def _stand(fan: BowlRuns, place: BerthState, wagons: list[int], gap_m: float) -> None:
    """Stand wagons, the first furthest in, before those that a track holds."""
    world, course = fan.mover.works.world, fan.course(place)
    assert isinstance(world, NormWorld)
    head_m = fan.clear_m(place, course)[0] + fan.room_m(place) - gap_m
    darts = place.berth.inward(fan.end)
    world.put(wagons, darts, head_m - (course.end_m - place.berth.length_m))
