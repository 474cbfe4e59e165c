"""Closed tracks, and failed switches, retarders and engines. Each begins once what uses it has finished."""

import math
from collections import Counter
from collections.abc import Callable

import simpy

from gorka.model.messages import Message
from gorka.model.scenario import Fault
from gorka.model.track.station import Track
from gorka.recording.recording import EventKind
from gorka.sim.movement.planner import Barred
from gorka.sim.queues import Task
from gorka.sim.yard.state import YardState

_Switching = tuple[Callable[[], bool], Callable[[int], None]]
"""Whether something is in use, and how to put it out of service (+1) or back (-1)."""


def _words(fault: Fault, name: str, is_over: bool) -> tuple[Message, Message]:
    """Return what is out of service, and the event of its failing or of its return."""
    if fault is Fault.CLOSED_TRACK:
        text = Message("Track {} is open again." if is_over else "Track {} is closed.", name)
        return Message("track {}", name), text
    if fault is Fault.FAILED_SWITCH:
        text = Message(
            "Switch {} is repaired." if is_over else "Switch {} has failed, and cannot be thrown.", name
        )
        return Message("switch {}", name), text
    if fault is Fault.FAILED_RETARDER:
        text = Message(
            "Retarder {} is repaired." if is_over else "Retarder {} has failed: no cut is sent over it.", name
        )
        return Message("retarder {}", name), text
    text = Message("Engine {} is repaired." if is_over else "Engine {} has failed.", name)
    return Message("engine {}", name), text


class Outages:
    def __init__(self, yard: YardState) -> None:
        self._state, self._bowl, self._shunters = yard.shift, yard.bowl, yard.shunters
        self._edges: Counter[int] = Counter()
        self._switches: Counter[int] = Counter()
        self._engines: Counter[str] = Counter()
        self._in_force: Counter[Message] = Counter()
        self._lifts: dict[str, list[simpy.Event]] = {}
        self.log: list[tuple[str, str, float, float]] = []

    def is_closed(self, track: str) -> bool:
        return bool(self._lifts.get(track))

    def reopen(self, track: str) -> None:
        for lift in self._lifts.pop(track, ()):
            lift.succeed()

    def track_named(self, name: str) -> Track | None:
        berth, tracks = self._state.layout.berth(name), self._state.layout.station.tracks
        if track := tracks[berth.track] if berth else next((t for t in tracks if t.name == name), None):
            return track
        edges = self._state.layout.station.graph.edges  # a main track, or a link that has only its id
        darts = tuple(2 * index for index, edge in enumerate(edges) if edge.track == name)
        return Track(name, "", frozenset(), darts) if darts else None

    def is_in_use(self, track: str) -> bool:
        return self._track(track)[0]()

    def impose(self, fault: Fault, subject: str, at_s: float, for_s: float | None) -> Task[None]:
        state = self._state
        of_kind = {Fault.CLOSED_TRACK: self._track, Fault.FAILED_SWITCH: self._switch}
        of_kind |= {Fault.FAILED_RETARDER: self._retarder, Fault.FAILED_ENGINE: self._engine}
        is_in_use, change = of_kind[fault](subject)
        yield state.clock.at(at_s)
        begun = state.clock.env.event()

        def begin() -> bool:
            if is_free := not is_in_use():
                self._change(change, 1, fault, subject)
                begun.succeed()
            return is_free

        state.clock.first_of_all(begin)
        yield begun
        index, lift = len(self.log), state.clock.env.event()
        self.log.append((fault.value, subject, state.world.time_s, math.inf))
        if fault is Fault.CLOSED_TRACK:
            self._lifts.setdefault(subject, []).append(lift)
        yield lift if for_s is None else lift | state.clock.sleep(for_s)
        if lift in self._lifts.get(subject, ()):
            self._lifts[subject].remove(lift)
        self.log[index] = (*self.log[index][:3], state.world.time_s)
        self._change(change, -1, fault, subject)

    def _change(self, change: Callable[[int], None], by: int, fault: Fault, subject: str) -> None:
        state, nodes = self._state, self._state.layout.station.graph.nodes
        change(by)
        passes = {(node, way) for node in +self._switches for way in range(len(nodes[node].passes))}
        passes -= set(enumerate(state.desk.switch_positions))  # a failed switch stays passable as it lies
        state.ways.planner.barred = Barred(frozenset(+self._edges), frozenset(passes))
        what, text = _words(fault, subject, is_over=by < 0)
        state.journal.add(EventKind.DISTURBANCE if by > 0 else EventKind.RESTORED, text)
        self._in_force[what] += by
        for queue in (state.jobs, state.interlocking.queue):
            queue.out_of_service = list(+self._in_force)
            queue.notify()

    def _track(self, name: str) -> _Switching:
        place, track = self._state.places.by_name.get(name), self.track_named(name)
        edges = [dart >> 1 for dart in track.darts] if track else []

        def is_in_use() -> bool:
            expected = bool(place and (place.worker or (place.train and not place.vehicles)))
            return expected or any(map(self._state.interlocking.holder_of, edges))

        def change(by: int) -> None:
            if place:
                place.closed += by
            else:
                self._edges.update(dict.fromkeys(edges, by))

        return is_in_use, change

    def _switch(self, name: str) -> _Switching:
        interlocking, layout = self._state.interlocking, self._state.layout
        nodes = layout.station.graph.nodes
        node = next(
            (i for i, each in enumerate(nodes) if each.kind.is_switch and name in (each.name, each.id)), 0
        )
        on_descent = layout.hump and any(dart >> 1 in layout.hump.edges for dart in nodes[node].darts)
        section = interlocking.sections.of_switch(node)
        return (
            lambda: bool(interlocking.holder_of(section) or (on_descent and self._bowl.worker)),
            lambda by: self._switches.update({node: by}),
        )

    def _retarder(self, name: str) -> _Switching:
        index = [retarder.name for retarder in self._state.layout.station.retarders].index(name)
        return lambda: bool(self._bowl.worker), lambda by: self._bowl.failed_retarders.update({index: by})

    def _engine(self, name: str) -> _Switching:
        shunter = next(shunter for shunter in self._shunters if shunter.name == name)

        def change(by: int) -> None:
            self._engines[name] += by
            shunter.failed = self._engines[name] > 0

        return lambda: bool(shunter.job), change
