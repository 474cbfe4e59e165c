"""A moment of a recording as the start of a scenario, with the trains to come as its forecast.

A scenario starts at rest. So wagons on the move go back to where they last stood, engines to their tracks,
and a train that keeps its locomotive to the boundary. Wagons go forward instead if their
break-up is half done, or their track has changed. If they then have no room, an earlier moment is taken.
"""

from collections import defaultdict
from dataclasses import replace
from functools import cached_property

import numpy as np

from gorka.analysis.cargo.loads import loaded_at
from gorka.analysis.cargo.lots import lots_of
from gorka.analysis.shift.stages import TrainStages, stages_of
from gorka.analysis.shift_index import shift_of
from gorka.model.messages import Message
from gorka.model.scenario import (
    Action,
    Category,
    Fault,
    Inbound,
    Rostered,
    Scenario,
    StandingWagons,
    TrainProgress,
)
from gorka.model.stock.vehicle import Vehicle
from gorka.model.track.spec import Role
from gorka.recording.handling import Holder, HolderKind
from gorka.recording.recording import Recording
from gorka.recording.shift import Stay
from gorka.recording.state.motion import Motion
from gorka.units import DAY_S

_LEAST_S = 3600.0  # of a horizon
_BACK_S = 60.0
_BEHIND = {Action.RECEIVE, Action.SECURE, Action.RELEASE_LOCOMOTIVE, Action.MAKE_UP, Action.TRANSFER}
_BEHIND |= {Action.SET_OUT, Action.HANDLE}
_AHEAD = {Action.HUMP, Action.KICK, Action.COUPLE_LOCOMOTIVE, Action.UNSECURE, Action.DEPART, Action.COLLECT}


def scenario_from(recording: Recording, now_s: float) -> Scenario:
    while not (moment := _Snapshot(recording, now_s)).is_sound and now_s:
        now_s = max(now_s - _BACK_S, 0.0)
    shift, standing = shift_of(recording), tuple(moment.standing())
    scenario, trains = shift.scenario, tuple(moment.coming())

    def later_s(time_s: float | None) -> float | None:
        return None if time_s is None else max(time_s - now_s, 0.0)

    begun = {log.number for log in shift.trains if moment.has_left_bowl(log.number)}
    begun |= {group.train for group in standing if group.train}
    paths = [path for path in scenario.departures if path.number not in begun]
    disturbances = [
        replace(
            each,
            at_s=max(each.at_s - now_s, 0),
            for_s=each.for_s and min(each.for_s, each.at_s + each.for_s - now_s),
        )
        for each in scenario.disturbances
        if each.fault is not Fault.LATE_TRAIN and (each.for_s is None or each.at_s + each.for_s > now_s)
    ]
    lorries = [
        replace(each, first_s=times_s[0] - now_s, until_s=later_s(each.until_s))
        for each in scenario.lorries
        if (times_s := [time_s for time_s in each.times_s(scenario.duration_s) if time_s >= now_s])
    ]
    return replace(
        scenario,
        duration_s=max(scenario.duration_s - now_s, _LEAST_S),
        clock_s=(scenario.clock_s + now_s) % DAY_S,
        trains=tuple(
            replace(each, due_s=max(each.due_s - now_s, 0), leave_s=later_s(each.leave_s)) for each in trains
        ),
        standing=standing,
        departures=tuple(replace(path, leave_s=max(path.leave_s - now_s, 0)) for path in paths),
        roster=tuple(moment.roster()),
        depot=0 if scenario.sections else scenario.depot,
        disturbances=tuple(disturbances),
        lorries=tuple(lorries),
        record=(),
        orders=(),
        ahead_s={},
        numbers_taken=(*scenario.numbers_taken, *sorted(begun)),
    )


class _Snapshot:
    def __init__(self, recording: Recording, now_s: float) -> None:
        self._recording, self._now_s, self._shift = recording, now_s, shift_of(recording)
        self._stages = {each.log.number: each for each in stages_of(recording)}
        self._inbound = {train.number: train for train in self._shift.scenario.trains}

    def has_left_bowl(self, number: str) -> bool:
        return self._is_past(self._stages[number].ends_s[5])

    def coming(self) -> list[Inbound]:
        found = []
        for number, train in self._inbound.items():
            stages = self._stages[number]
            stays = stages.operation(Action.RELEASE_LOCOMOTIVE)
            until_s = stages.log.arrived_s if stays else stages.log.departed_s
            if stages.operations and not self._is_past(until_s):
                found.append(replace(train, due_s=stages.operations[0].start_s))
        return found

    def standing(self) -> list[StandingWagons]:
        on = defaultdict(list)
        for wagon, stay in self._places.items():
            on[stay.track].append(wagon)
        return [
            self._group(track, wagons, max(map(self._places.__getitem__, wagons), key=lambda s: s.start_s))
            for track, wagons in sorted(on.items())
        ]

    @property
    def is_sound(self) -> bool:
        """Tell whether the wagons given to each track did once stand there together."""
        latest = {stay.track: stay for stay in sorted(self._places.values(), key=lambda stay: stay.start_s)}
        together = {track: set(stay.vehicles) for track, stay in latest.items()}
        return all(wagon in together[stay.track] for wagon, stay in self._places.items())

    @cached_property
    def _places(self) -> dict[int, Stay]:
        logs, coming = self._shift.trains, {each.number for each in self.coming()}
        gone = {w for log in logs if self._is_past(log.departed_s) for w in log.wagons_out}
        gone |= {w for log in logs if log.number in coming for w in log.wagons}
        last, onward, latest = dict[int, Stay](), dict[int, Stay](), dict[int, Stay]()
        for stay in self._shift.stays:
            if stay.start_s <= self._now_s:
                last |= dict.fromkeys(stay.vehicles, stay)
                latest[stay.track] = stay
            else:
                onward |= {wagon: stay for wagon in stay.vehicles if wagon not in onward}
        half_done = {
            wagon
            for log in logs
            if log.break_up_s and sum(log.break_up_s) / 2 <= self._now_s
            for wagon in log.wagons
            if wagon in last and last[wagon].start_s < log.break_up_s[0]
        }
        return {
            wagon: onward.get(wagon, stay) if wagon in half_done or stay is not latest[stay.track] else stay
            for wagon, stay in last.items()
            if wagon not in gone and not self._recording.vehicles[wagon].traction
        }

    def roster(self) -> list[Rostered]:
        """Return those of the roster, and of the trains that have come, that have not left."""
        scenario, logs = self._shift.scenario, [each.log for each in self._stages.values()]
        gone = {name for log in logs if self._is_past(log.departed_s) for name in (log.locomotive, log.crew)}
        found = list(scenario.roster)
        for each in self._stages.values() if scenario.sections else ():
            freed, number = each.operation(Action.RELEASE_LOCOMOTIVE), each.log.number
            if freed and self._is_past(each.log.arrived_s):
                section, at_s = scenario.section_of(each.log.line), min(freed.end_s, self._now_s)
                if freed.executor not in gone:
                    name = Message("{} ({})", freed.executor, number)
                    found.append(Rostered(name, False, section.name, at_s + section.locomotive_s))
                found.append(Rostered(Message("Crew {}", number), True, section.name, at_s + section.crew_s))
        here = (each for each in found if each.name not in gone)
        return [replace(each, ready_s=max(each.ready_s - self._now_s, 0.0)) for each in here]

    def _group(self, track: int, wagons: list[int], stay: Stay) -> StandingWagons:
        recording, own = self._recording, self._recording.station.tracks[track]
        graph, nodes_m = recording.station.graph, recording.station.node_xyz_m
        along = nodes_m[graph.target(own.darts[-1])] - nodes_m[graph.source[own.darts[0]]]
        at_s = min(max(self._now_s, stay.start_s), stay.end_s)
        places = Motion(recording).poses(at_s, np.array(wagons)).pivots_m[:, 0] @ along
        wagons = [wagons[index] for index in places.argsort()]
        stages, vehicles = self._stages.get(stay.label), tuple(loaded_at(recording, wagons, self._now_s))
        if stages and stages.log.category is Category.LOCAL and stages.log.track == track:
            if self._is_collected(stages):
                return StandingWagons(own.name, vehicles, stay.label, self._progress(stages))
            vehicles = tuple(self._before_loading(wagon, stay.start_s) for wagon in wagons)
        vehicles = tuple(map(self._sent_on, wagons, vehicles))
        if not stages or stages.log.category is Category.LOCAL:
            return StandingWagons(own.name, vehicles)
        if stages.log.formation and not self.has_left_bowl(stay.label) and Role.BOWL in own.roles:
            return StandingWagons(own.name, vehicles)
        return StandingWagons(own.name, vehicles, stay.label, self._progress(stages))

    def _before_loading(self, wagon: int, since_s: float) -> Vehicle:
        """A front begins with an empty wagon, so a loading that has begun is done again."""
        own = (lot for lot in lots_of(self._recording) if lot.holder == Holder(HolderKind.WAGON, wagon))
        starts_s = (lot.start_s for lot in own if lot.inward and lot.start_s >= since_s)
        return loaded_at(self._recording, [wagon], min((self._now_s, *starts_s)))[0]

    def _sent_on(self, index: int, wagon: Vehicle) -> Vehicle:
        """A wagon that has been handled, or is of a two-group train's core, has a new destination."""
        formations = {each.name: each for each in self._shift.scenario.formation}
        for each in self._stages.values():
            log, inbound = each.log, self._inbound.get(each.log.number)
            is_core = inbound and inbound.drop and index in log.wagons[: -inbound.drop]
            if inbound and is_core and log.category is Category.BREAK_UP:
                take, line = inbound.take, inbound.to_line
                alike = (f for f in formations.values() if (f.name == take if take else f.line == line))
                return replace(wagon, destination=next((f.destinations[0] for f in alike), wagon.destination))
            if self._is_collected(each) and index in log.wagons:
                onward = formations[formations[log.formation].onward]
                return replace(wagon, destination=onward.destinations[0])
        return wagon

    def _progress(self, stages: TrainStages) -> TrainProgress:
        log, now_s, inbound = stages.log, self._now_s, self._inbound.get(stages.log.number)
        name = log.category.value
        if inbound and inbound.category is log.category:
            name = inbound.process or ("exchange" if inbound.changes else name)
        begun = {each.key: each for each in stages.operations if each.start_s <= now_s}
        booked_s = {id(self._shift.activities[each.activity]): each.start_s for each in self._shift.bookings}
        stood_ready = log.category is Category.BREAK_UP and log.due_s is None
        done, worked_s = [], {}
        for each in self._shift.scenario.processes[name]:
            own = begun.get(each.name)
            is_over = stood_ready or (own and own.end_s <= now_s)
            if each.action in _BEHIND or (each.action not in _AHEAD and is_over):
                done.append(each.name)
            elif own and each.action is Action.WORK:
                worked_s[each.name] = max(now_s - booked_s.get(id(own), own.start_s), 0.0)
        paths_s = {number: each.leave_s for number, each in self._inbound.items()}
        paths_s |= {each.number: each.leave_s for each in self._shift.scenario.departures}
        leave_s = max((paths_s.get(log.number) or 0.0) - now_s, 0) or None
        since_s = stages.operations[0].start_s - now_s
        return TrainProgress(
            log.category, name, tuple(done), worked_s, since_s, log.to_line, log.formation, leave_s
        )

    def _is_collected(self, stages: TrainStages) -> bool:
        collecting = stages.operation(Action.COLLECT)
        return collecting is not None and self._is_past(collecting.start_s)

    def _is_past(self, time_s: float | None) -> bool:
        return time_s is not None and time_s <= self._now_s
