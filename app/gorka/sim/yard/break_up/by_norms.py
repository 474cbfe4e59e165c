"""Cuts by the norm. Each reaches its own track, and none strikes hard."""

from collections.abc import Mapping
from itertools import groupby

from gorka.recording.recording import Cut, CutStatus
from gorka.sim.movement.places import BerthState
from gorka.sim.queues import Task
from gorka.sim.timed.mover import NormMover
from gorka.sim.timed.world import NormWorld
from gorka.sim.yard.break_up.bowl_runs import BowlRuns
from gorka.sim.yard.break_up.kicks import Kicks

# These are means of runs with the physics, on the bundled stations.
_DESCENT_S = 60.0  # from a cut's parting until it is on its track
_RUN_OUT_MS = 1.4  # along that track, for the slowest cuts; it also covers any slowing of the train
_PARTS_M = 10.0
_GAP_M = 8.0  # that a train's wagons leave on each track
_KICK_S = 170.0  # with the drawing back


def roll(
    runs: BowlRuns, name: str, wagons: list[int], place_of: Mapping[int, BerthState], first: int
) -> Task[list[Cut]]:
    """Hump wagons, listed in rolling order, until one cut finds no room."""
    mover, state, hump = runs.mover, runs.mover.state, runs.mover.state.layout.descent.hump
    assert isinstance(mover, NormMover)
    began_s, head_m, rooms_m = state.world.time_s, runs.origin_m, dict[BerthState, float]()
    cuts, sent, at_rest_s = list[Cut](), dict[BerthState, list[int]](), began_s
    for place, adjacent in groupby(wagons, place_of.__getitem__):
        length_m = state.places.length_m(cut := tuple(adjacent))
        if place not in rooms_m:
            rooms_m[place] = runs.room_m(place)
        if rooms_m[place] <= length_m + 1:
            break
        rooms_m[place] -= length_m
        sent.setdefault(place, []).extend(cut)
        start_m, head_m = mover.head_m - head_m, head_m + length_m
        parted_s = began_s + (head_m - mover.head_m) / hump.speed_ms
        history = ((began_s, CutStatus.WAITING), (parted_s, CutStatus.ROLLING))
        at_rest_s = max(at_rest_s, parted_s + _DESCENT_S + rooms_m[place] / _RUN_OUT_MS)
        track = int(place.berth.bowl_index or 0)
        cuts.append(
            Cut(first + len(cuts), name, cut, place.label, track, track, start_m, history, 0.0, None, None)
        )
    if cuts:
        # The last cut leaves as its middle nears the crest.
        head_m -= state.places.length_m(cuts[-1].vehicles) / 2 + _PARTS_M
        yield from mover.run_to(head_m, hump.speed_ms, hump.speed_ms)
        _part(runs, sum(map(len, sent.values())))
        for place, own in sent.items():
            _stand(runs, place, own, min(_GAP_M, rooms_m[place] - 1))
        yield state.clock.sleep(max(at_rest_s - state.world.time_s, _DESCENT_S))
    yield from mover.halt()
    return cuts


class NormKicks(Kicks):
    def _kick(self, cut: list[int], place: BerthState, later_m: float) -> Task[None]:
        with self._step(cut, place, physical=True):
            yield self._state.clock.sleep(_KICK_S)
        _part(self._runs, len(cut))
        _stand(self._runs, place, cut, 0.0)
        place.vehicles.update(cut)


def _part(runs: BowlRuns, count: int) -> None:
    consist = runs.mover.consist()
    runs.mover.state.world.split(consist[-count], consist[-count - 1])


def _stand(runs: BowlRuns, place: BerthState, wagons: list[int], gap_m: float) -> None:
    """Stand wagons, the first furthest in, before those that a track holds."""
    world, course = runs.mover.state.world, runs.course(place)
    assert isinstance(world, NormWorld)
    head_m = runs.clear_m(place, course)[0] + runs.room_m(place) - gap_m
    darts = place.berth.inward(runs.end)
    world.put(wagons, darts, head_m - (course.end_m - place.berth.length_m))
