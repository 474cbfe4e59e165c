"""What each way of exchanging a group would cost, from the present state and the trains to come."""

import heapq
from collections.abc import Sequence
from functools import partial
from itertools import groupby

from gorka.model.scenario import Category, Duty, Exchange
from gorka.sim.durations import longest_path_s
from gorka.sim.movement.layout import Berth
from gorka.sim.movement.ways import best
from gorka.sim.yard.shunting import with_duty
from gorka.sim.yard.state import YardState
from gorka.sim.yard.train import Train
from gorka.units import HOUR_S

_MEAN_MS = 5.0  # of a shunting move
_AT_EACH_END_S = 150.0  # to couple or leave wagons
_RUNNING_S = 420.0  # of a train, in or out; and of a locomotive, to or from the depot
_AROUND_HUMPING_S = 1100.0  # for which the hump is taken, beside the pushing
_AHEAD_S = 4.0 * HOUR_S  # of the forecast

Job = tuple[float, float, int]
"""When it is ready, how long it takes, and its wagons."""


def queueing(jobs: Sequence[Job], own: Job, servers: int) -> tuple[float, float]:
    """Return the wait of one more job, and the wagon-seconds by which it delays the others."""

    def waits(queue: list[Job]) -> list[float]:
        free_s, found = [0.0] * servers, []
        for ready_s, takes_s, _ in queue:
            found.append(max(free_s[0] - ready_s, 0.0))
            heapq.heapreplace(free_s, ready_s + found[-1] + takes_s)
        return found

    others = sorted(jobs)
    at = sum(job[0] <= own[0] for job in others)
    later = waits([*others[:at], own, *others[at:]])
    own_s = later.pop(at)
    changes = zip(later, waits(others), others, strict=True)
    return own_s, sum((new_s - old_s) * wagons for new_s, old_s, (_, _, wagons) in changes)


class Costing:
    def __init__(self, yard: YardState) -> None:
        self._state, self._bowl, self._trains = yard.shift, yard.bowl, yard.trains
        self._shunters = with_duty(yard.shunters, Duty.MAKE_UP)

    def of(self, way: Exchange, train: Train, berth: Berth) -> dict[str, float]:
        """Return the cost by item, in the scenario's money."""
        scenario, inbound, count = self._state.scenario, train.inbound, len(train.wagons)
        assert inbound is not None
        taken = min(len((self._bowl.gathered(inbound.take) or (None, []))[1]), inbound.drop)
        trip_s = self._trip_s(berth)
        shunt = partial(queueing, self._shunting(trip_s), servers=len(self._shunters))
        if way is Exchange.YARD:
            runs = sum(1 for _ in groupby(train.wagons[-inbound.drop :], self._bowl.formation_of))
            engine_s, ready_s = (runs + bool(taken)) * trip_s, 2 * _RUNNING_S
            wait_s, others_s = shunt((ready_s, engine_s, count))
            dropped_s = ready_s + wait_s + runs * trip_s / 2
            dwell_s = ready_s + wait_s + engine_s + longest_path_s(train.process, count) + _RUNNING_S
        else:
            ready_s, _, _ = own = self._humping(train, 0.0)
            wait_s, others_s = queueing(self._humpings(train), own, 1)
            dropped_s, making_s = ready_s + wait_s + own[1], (1 + bool(taken)) * trip_s
            wait_s, delayed_s = shunt((dropped_s, making_s, count))
            engine_s, others_s = own[1] + making_s, others_s + delayed_s
            process_s = longest_path_s(scenario.processes[Category.OWN], count)
            dwell_s = dropped_s + wait_s + making_s + process_s + _RUNNING_S
        section, rates = scenario.section_of(inbound.to_line), scenario.costs
        items_s = {
            "wagons": rates.wagon_h * ((count - inbound.drop + taken) * dwell_s + inbound.drop * dropped_s),
            "shunters": rates.shunter_h * engine_s,
            "locomotive": rates.locomotive_h * max(dwell_s - section.locomotive_s, 0),
            "crew": rates.crew_h * max(dwell_s - section.crew_s, 0),
            "other_trains": rates.wagon_h * others_s,
        }
        return {item: round(cost / HOUR_S, 1) for item, cost in items_s.items()}

    def _trip_s(self, berth: Berth) -> float:
        """Return the time for a shunter to go out, take wagons between a berth and the bowl, and return."""
        ways, home, bowl = self._state.ways, self._shunters[0].home, self._bowl.places[0].berth
        with ways.planner.undisturbed():
            legs = (home, berth), (berth, bowl), (bowl, home)
            found = [best(ways.light(start, end, goal) for end in start.ends) for start, goal in legs]
        return sum(way.cost_m for way in found if way) / _MEAN_MS + 2 * _AT_EACH_END_S

    def _humping(self, train: Train, due_s: float) -> Job:
        count, hump = len(train.wagons), self._state.layout.hump
        process = self._state.scenario.processes[Category.BREAK_UP]
        prepared_s = 2 * _RUNNING_S + longest_path_s(process, count, count // 3)
        pushing_s = self._state.places.length_m(train.wagons) / (hump.speed_ms if hump else 0.1)
        return max(due_s + prepared_s, 0.0), pushing_s + _AROUND_HUMPING_S, count

    def _humpings(self, besides: Train | None = None) -> list[Job]:
        now_s = self._state.world.time_s
        return [
            self._humping(train, train.since_s - now_s)
            for train in self._trains.values()
            if train.log.category is Category.BREAK_UP and train is not besides
            if not train.log.break_up_s and train.since_s < now_s + _AHEAD_S
        ]

    def _shunting(self, trip_s: float) -> list[Job]:
        """Return the work in hand, the trains to be made up, and one for each that is to be humped."""
        waiting = [(0.0, trip_s, len(place.vehicles)) for place in self._bowl.ready if not place.worker]
        coming = [(ready_s + takes_s, trip_s, count) for ready_s, takes_s, count in self._humpings()]
        in_hand = [(-1.0, trip_s / 2, 0) for each in self._shunters if each.job]
        return in_hand + waiting + coming
