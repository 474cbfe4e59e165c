"""Train locomotives: to the depot after a train, and from there or from a line to the next."""

from collections.abc import Callable, Sequence
from functools import partial

from gorka.model.messages import Message
from gorka.model.track.spec import Role
from gorka.recording.shift import Cause
from gorka.sim.movement.mover import INSIDE_M, Mover
from gorka.sim.movement.places import BerthState
from gorka.sim.movement.planner import BerthEnd, Goal
from gorka.sim.movement.state import ShiftState
from gorka.sim.queues import Obstacle, Task
from gorka.sim.timed.mover import mover_for
from gorka.sim.yard.roster import Roster
from gorka.sim.yard.shunting import fetch, see_off, way_off

APART_M = 4.0  # between two in the depot


class Depot:
    """Each of its tracks is worked from one end, so the last locomotive in is the first out."""

    def __init__(self, state: ShiftState, roster: Roster) -> None:
        self._state, self.roster = state, roster
        self._lines: dict[Mover, str] = {}  # that each came by
        self.ends = {
            place: ends[0]
            for place in state.places.with_role(Role.DEPOT)
            if (ends := [end for end in place.berth.ends if state.ways.light_in(place.berth, end)])
        }
        self._stacks: dict[BerthState, list[tuple[Mover, float]]] = {place: [] for place in self.ends}

    def mover(self, vehicles: Sequence[int], place: BerthState | None = None) -> Mover:
        return mover_for(self._state, self._state.world.stock[vehicles[0]].number, vehicles, place)

    def head_m(self, place: BerthState, length_m: float) -> float | None:
        """Return how far in the next locomotive stops, or None if it does not fit."""
        end = self.ends[place]
        near_m, far_m = place.berth.clear_m(end)
        head_m = place.groups(end)[0].near_m - APART_M if place.vehicles else far_m - INSIDE_M
        return head_m if head_m - length_m >= near_m + INSIDE_M else None

    def stable(self, mover: Mover, place: BerthState, ready_s: float) -> None:
        self._stacks[place].append((mover, ready_s))

    def send_away(self, mover: Mover, line: str, operation: int) -> Task[None]:
        """Take a light locomotive to the depot, or out by a line if that is full. Return once it is clear."""
        state, origin, self._lines[mover] = self._state, mover.place, line
        assert origin is not None
        end = next(end for end in origin.berth.ends if mover.engine[0] in origin.groups(end)[0].vehicles)

        def choose() -> list[BerthState] | Obstacle:
            roomy = [place for place in self.ends if not place.closed and self._serves(place, line)]
            roomy = [place for place in roomy if way_off(mover, self._goals(place))]
            roomy = [place for place in roomy if place.worker or self.head_m(place, mover.length_m)]
            if not (free := [place for place in roomy if not place.worker]):
                return roomy[0].obstacle() if roomy else []
            # A locomotive that is ready should not be shut in.
            place = min(free, key=self._ready)
            state.places.claim([place], mover.name)
            return [place]

        chosen = yield from state.jobs.get(operation, choose)
        left = state.clock.env.event()
        state.clock.start(self._go(mover, end, chosen, left.succeed, state.ledger[operation].train))
        yield from see_off(mover, operation, left)

    def bring(self, place: BerthState, end: int, line: str, operation: int) -> Task[tuple[Mover, str]]:
        """Couple a locomotive that is ready to the wagons on a berth. Without one, call it from a line.

        Return it with its crew.
        """
        state, ways, goals = self._state, self._state.ways, [(BerthEnd(place.berth, end), None)]

        def choose() -> tuple[Mover, BerthState | None, str] | Obstacle:
            if not self.roster.has_crew(line):
                return Obstacle(
                    Cause.CREW, Message("a crew of section {}", self.roster.section_of(line).name)
                )
            ready = [p for p in self.ends if self._ready(p) and self._serves(p, line)]
            ready = [p for p in ready if way_off(self._stacks[p][-1][0], goals)]
            if free := [stable for stable in ready if not stable.worker]:
                mover = self._stacks[free[0]].pop()[0]
                state.places.claim(free[:1], mover.name)
                return mover, free[0], self.roster.take_crew(line)
            if not ready and (vehicles := self.roster.call(line)):
                return self.mover(vehicles), None, self.roster.take_crew(line)
            return Obstacle(Cause.LOCOMOTIVE, Message("a train locomotive"), ready[0].worker if ready else "")

        mover, stable, crew = yield from state.jobs.get(operation, choose)
        state.ledger[operation].executor, mover.keeps_skates = mover.name, True
        if stable:
            yield from fetch(mover, operation, place, end, on_leaving=lambda: state.places.release([stable]))
        else:
            yield from fetch(mover, operation, place, end, find=lambda _: ways.light_in(place.berth, end))
        return mover, crew

    def _goals(self, place: BerthState) -> list[Goal]:
        return [(BerthEnd(place.berth, self.ends[place]), None)]

    def _serves(self, place: BerthState, line: str) -> bool:
        """A track holds one section's locomotives, so that none is shut in by another's."""
        if not self._state.scenario.sections:
            return True
        lines = {self._lines[mover] for mover, _ in self._stacks[place] if mover in self._lines}
        return lines <= set(self.roster.section_of(line).lines)

    def _ready(self, place: BerthState) -> bool:
        return bool(self._stacks[place]) and self._stacks[place][-1][1] <= self._state.world.time_s

    def _go(
        self, mover: Mover, end: int, chosen: list[BerthState], on_leaving: Callable[[], object], train: str
    ) -> Task[None]:
        state, origin = self._state, mover.place
        assert origin is not None
        name, step_name = Message("Leave train {}", train), Message("Run light to the line")
        if chosen:
            step_name = Message("Run light to depot track {}", chosen[0].name)
        leaving = state.operation(name, "return", origin.berth.track, mover.engine, executor=mover.name)
        with leaving as operation, state.ledger.doing(step_name, operation) as step:
            if not chosen:
                find = partial(state.ways.light_out, origin.berth, end)
                yield from mover.set_off(step, find, None, on_leaving)
                yield from mover.run_out()
                self.roster.sent_out(self._lines[mover])
                return
            goals, head_m = self._goals(chosen[0]), self.head_m(chosen[0], mover.length_m) or 0.0
            way = yield from mover.set_off(step, lambda: way_off(mover, goals), None, on_leaving)
            yield from mover.enter(way, head_m)
        turnaround_s = self.roster.section_of(self._lines[mover]).locomotive_s
        self.stable(mover, chosen[0], self.roster.wake_at(state.world.time_s + turnaround_s))
        state.places.release(chosen)
