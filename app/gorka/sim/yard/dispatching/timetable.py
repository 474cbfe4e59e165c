"""Starts each train's process: when it is due, when a bowl track holds a train, or when a path comes near."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import count

from gorka.model.messages import Message
from gorka.model.scenario import (
    FIRST_NUMBERS,
    Action,
    Category,
    Duration,
    Fault,
    Inbound,
    Operation,
    Outbound,
    TrainProgress,
)
from gorka.recording.recording import EventKind
from gorka.recording.shift import TrainLog
from gorka.sim.durations import longest_path_s, mean_s
from gorka.sim.movement.driver import SLOWING_MS2
from gorka.sim.movement.outside import APPROACH_M
from gorka.sim.movement.places import BerthState
from gorka.sim.movement.ways import best
from gorka.sim.queues import Task
from gorka.sim.yard.dispatching.processes import Processes
from gorka.sim.yard.initial_state import InitialState
from gorka.sim.yard.state import YardState
from gorka.sim.yard.switching.exchange import Exchanges
from gorka.sim.yard.train import Train
from gorka.units import HOUR_S

_MOVES_S = 2100.0  # allowed for making up, the transfer and the locomotive
_PATH_AHEAD_S = 4.0 * HOUR_S  # a train that is ready earlier does not wait for a path


class Timetable:
    def __init__(self, yard: YardState, exchanges: Exchanges, processes: Processes) -> None:
        self._state, self._eligibility, self._bowl = yard.shift, yard.eligibility, yard.bowl
        self._depot, self._exchanges, self._processes = yard.depot, exchanges, processes
        self._trains, self._made, scenario = yard.trains, Counter[str](), yard.shift.scenario
        self._facts = {fact.train: fact for fact in scenario.record}
        self._paths = sorted(map(self._as_recorded, scenario.departures), key=lambda path: path.leave_s)
        taken = {path.number for path in self._paths} | {train.number for train in scenario.trains}
        taken |= {group.train for group in scenario.standing} | set(scenario.numbers_taken)
        self._numbers: dict[Category, Iterator[str]] = {
            category: (str(n) for n in count(first) if str(n) not in taken and str(n) not in yard.trains)
            for category, first in FIRST_NUMBERS.items()
        }

    def start(self, initial: InitialState) -> None:
        state, scenario = self._state, self._state.scenario
        process = scenario.processes[Category.BREAK_UP]
        for inbound, wagons, engine in zip(scenario.trains, initial.wagons, initial.locomotives, strict=True):
            self._expect(inbound, wagons, engine)
        for group, wagons in zip(scenario.standing, initial.standing, strict=True):
            place = state.places.by_name[group.track]
            if group.progress:
                self._resume(group.train, place, wagons, group.progress)
            elif group.train:
                train = self._stand(group.train, Category.BREAK_UP, wagons, place)
                train.hump_s = getattr(self._facts.get(group.train), "humped_s", None)
                last = [each for each in process if each.action in (Action.HUMP, Action.KICK)]
                state.clock.start(self._run(train, last))
            else:
                self._resume_handling(place, wagons)
        for path in list(self._paths):
            state.clock.start(self._keep(path))
        self._bowl.on_ready = self._make_up
        self._bowl.give_back(self._bowl.places)

    def _run(self, train: Train, operations: Sequence[Operation], key: str = "") -> Task[None]:
        train.log.key = key or train.number
        train.ahead_s = self._state.scenario.ahead_s.get(train.log.key, 0.0)
        self._state.interlocking.ahead_s[train.number] = train.ahead_s
        train.log.turn_s = train.rank()
        if train.formation and train.formation.name in self._exchanges.cores:
            yield from self._exchanges.complete_core(train)
        yield from self._processes.run(train, operations)

    def _stand(self, number: str, category: Category, wagons: list[int], place: BerthState) -> Train:
        """Make a train of wagons that stand in the station at the start."""
        log = TrainLog(number, category, tuple(wagons), track=place.berth.track)
        self._trains[number], place.train = Train(log, (), wagons, 0.0, place=place), number
        self._state.places.note(place)
        return self._trains[number]

    def _own_key(self, formation: str) -> str:
        self._made[formation] += 1
        return f"{formation} #{self._made[formation]}"

    def _resume(self, number: str, place: BerthState, wagons: list[int], progress: TrainProgress) -> None:
        state, process = self._state, self._state.scenario.processes[progress.process]
        train = self._stand(number, progress.category, wagons, place)
        train.log.to_line, train.log.formation = progress.to_line, progress.formation
        train.log.made_up_s = 0.0 if progress.formation else None
        train.since_s, train.leave_s = progress.since_s, progress.leave_s
        if progress.category is Category.LOCAL:
            train.formation = self._bowl.formations[progress.formation]
        left, stands_for = [], dict[str, tuple[str, ...]]()
        for each in process:
            # What follows an operation that is done still follows those before it.
            each = replace(each, after=tuple(n for name in each.after for n in stands_for.get(name, (name,))))
            if each.name in progress.done:
                stands_for[each.name] = each.after
                continue
            if worked_s := progress.worked_s.get(each.name):
                rest_s = max(mean_s(each.duration, len(wagons), len(wagons) // 3) - worked_s, 0.0)
                each = replace(each, duration=Duration(rest_s), delay_s=0.0)
            left.append(each)
        state.clock.start(self._run(train, left))

    def _resume_handling(self, place: BerthState, wagons: list[int]) -> None:
        """Wagons that stand at the front that they are bound for have been set out there."""
        state, formation = self._state, self._bowl.formation_of(wagons[0])
        is_alike = {formation} == set(map(self._bowl.formation_of, wagons))
        if formation and formation.front == place.name and is_alike:
            number, process = next(self._numbers[Category.LOCAL]), state.scenario.processes[Category.LOCAL]
            train = self._stand(number, Category.LOCAL, wagons, place)
            train.formation, train.log.formation = formation, formation.name
            done = next(index for index, each in enumerate(process) if each.action is Action.SET_OUT)
            state.clock.start(self._run(train, process[done + 1 :], self._own_key(formation.name)))

    def _expect(self, inbound: Inbound, wagons: list[int], engine: list[int]) -> None:
        state, fact = self._state, self._facts.get(inbound.number)
        log = TrainLog(inbound.number, inbound.category, tuple(wagons), inbound.line, inbound.to_line)
        process = state.scenario.process_of(inbound)
        self._trains[inbound.number] = train = Train(log, process, wagons, inbound.due_s, inbound)
        named = state.layout.berth((fact and fact.track) or inbound.track)
        train.tracks = [named] if named else self._eligibility.tracks_for(inbound)
        train.may_divert = not named
        train.leave_s, train.locomotive = inbound.leave_s, self._depot.mover(engine)
        if fact:
            train.hump_s = fact.humped_s
            train.leave_s = train.leave_s if fact.departed_s is None else fact.departed_s
            if fact.arrived_s is not None:
                train.since_s = max(fact.arrived_s - self._running_in_s(train), 0.0)
        log.due_s = train.since_s
        late = [each for each in state.scenario.disturbances if each.fault is Fault.LATE_TRAIN]
        delays_s = [each.for_s for each in late if each.subject == inbound.number]
        state.clock.start(self._arrive(train, None if None in delays_s else sum(filter(None, delays_s))))

    def _arrive(self, train: Train, late_s: float | None) -> Task[None]:
        state = self._state
        yield state.clock.at(train.since_s)
        if late_s != 0:
            text = Message("Train {} is cancelled.", train.number)
            if late_s is not None:
                text = Message("Train {} is {:.0f} min late.", train.number, late_s / 60)
            state.journal.add(EventKind.DISTURBANCE, text, train=train.number)
        if late_s is not None:
            train.since_s += late_s
            yield state.clock.at(train.since_s)
            self._exchanges.decide(train)
            yield from self._run(train, train.process)

    def _running_in_s(self, train: Train) -> float:
        """Return about how long a train takes from the line to its stop."""
        state, berth, line = self._state, train.tracks[0], self._eligibility.lines[train.log.line]
        way = best(state.ways.arrival(line, berth, end) for end in berth.ends)
        darts = way.half_runs[0].darts if way else berth.darts
        speed_ms = min(state.scenario.limits.train_ms, *(state.limit_ms[dart >> 1] for dart in darts))
        spare_m = (berth.length_m - state.places.length_m(train.wagons)) / 2
        run_m = state.layout.station.graph.length_of(darts) + APPROACH_M - spare_m
        return float(run_m / speed_ms + speed_ms / (2 * SLOWING_MS2))

    def _as_recorded(self, path: Outbound) -> Outbound:
        if fact := self._facts.get(path.number):
            leave_s = path.leave_s if fact.departed_s is None else fact.departed_s
            return replace(path, leave_s=leave_s, track=fact.track or path.track)
        return path

    def _keep(self, path: Outbound) -> Task[None]:
        """Have a train made up for a path that none has taken, from what has gathered."""
        state, bowl, process = self._state, self._bowl, self._state.scenario.processes[Category.OWN]
        work_s = longest_path_s(process, bowl.formations[path.formation].wagons)
        yield state.clock.at(path.leave_s - work_s - _MOVES_S)
        while path in self._paths:
            gathering = [p for p in bowl.places if p.label == path.formation and p not in bowl.ready]
            if free := [place for place in gathering if not place.worker]:
                self._make_up(max(free, key=lambda place: len(place.vehicles)), path)
            elif not gathering and state.world.time_s >= path.leave_s:
                self._cancel(path, Message("there are no wagons for {}", path.formation))
            else:
                yield state.clock.sleep(60)
                if state.world.time_s > path.leave_s + _PATH_AHEAD_S and path in self._paths:
                    self._cancel(path, Message("its bowl track was never free to make it up"))

    def _cancel(self, path: Outbound, reason: Message) -> None:
        self._paths.remove(path)
        text = Message("Train {} does not run: {}.", path.number, reason)
        self._state.journal.add(EventKind.CANCELLED, text, train=path.number)

    def _make_up(self, place: BerthState, path: Outbound | None = None) -> None:
        state, formation, now_s = self._state, self._bowl.formations[place.label], self._state.world.time_s
        if path:
            self._bowl.ready.append(place)
        category = Category.OWN if formation.line else Category.LOCAL
        near = (p for p in self._paths if p.formation == formation.name and p.leave_s < now_s + _PATH_AHEAD_S)
        path = path or next(near, None)
        core = self._exchanges.cores.get(formation.name)
        number = f"{core.number}/2" if core else path.number if path else next(self._numbers[category])
        log = TrainLog(number, category, (), to_line=formation.line, formation=formation.name)
        train = Train(log, state.scenario.processes[category], self._bowl.wagons_on(place), now_s)
        self._trains[number], train.formation, train.place = train, formation, place
        if path:
            self._paths.remove(path)
            train.leave_s, train.tracks = path.leave_s, list(filter(None, [state.layout.berth(path.track)]))
        if core:
            train.leave_s = core.leave_s
        key = "" if path or core else self._own_key(formation.name)
        state.clock.start(self._run(train, train.process, key))
