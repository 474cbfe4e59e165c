"""A half-run by the norm: an even start, the speed limit, and even braking."""

import math
from collections.abc import Callable, Sequence

from gorka.sim.movement.course import Group
from gorka.sim.movement.driver import CREEP_M, SLOWING_MS2, Stretch
from gorka.sim.movement.mover import Mover
from gorka.sim.movement.places import BerthState
from gorka.sim.movement.state import ShiftState
from gorka.sim.queues import Task
from gorka.sim.timed.world import NormWorld

_RESISTANCE_MS2 = 0.015
_LEAST_MS2, _MOST_MS2 = 0.015, 0.25  # of acceleration
_ROTATING = 1.04
_LATE_S = 15.0  # sections are given back together, up to so long after the tail has left them


class NormMover(Mover):
    _world: NormWorld
    _speed_ms = _noted_s = 0.0

    @property
    def speed_ms(self) -> float:
        return self._speed_ms

    @property
    def now_s(self) -> float:
        return max(self._noted_s, self._world.time_s)

    def begin(
        self, stretch: Stretch, step: int, switches: tuple[str, ...], most_ms: float, train: bool
    ) -> None:
        group, body = stretch.course.group(self._driven), self._world.body[self._driven]
        body.vehicles, body.darts, body.rear_m = group.vehicles, stretch.course.darts, group.near_m
        super().begin(stretch, step, switches, most_ms, train)

    def stop_at(self, place_m: float) -> Task[None]:
        yield from self.run_to(place_m, 0.0)
        yield from self.halt()

    def halt(self) -> Task[None]:
        if self._speed_ms:
            yield self.state.clock.sleep(self._speed_ms / SLOWING_MS2)
            self._speed_ms = 0.0

    def couple_to(self, group: Group) -> Task[None]:
        coupling_ms = self.state.scenario.limits.coupling_ms
        yield from self.run_to(group.near_m - CREEP_M, coupling_ms)
        yield from self.run_to(group.near_m, coupling_ms, coupling_ms)
        self._world.body[self._driven].rear_m = group.near_m - self.length_m
        self._world.join(self._driven, group.vehicles)
        self._speed_ms /= 2

    def pass_at(self, place_m: float, speed_ms: float = math.inf) -> Task[None]:
        yield from self.run_to(place_m, speed_ms)

    def run_to(self, head_m: float, end_ms: float, most_ms: float = math.inf) -> Task[None]:
        if (distance_m := head_m - self.head_m) <= 0:
            return
        clock, began_s, from_m = self.state.clock, self._world.time_s, self.tail_m
        top_ms = min(self.top_ms, most_ms)
        start_ms = min(self._speed_ms, top_ms)
        seconds, end_ms = timing(distance_m, start_ms, top_ms, end_ms, self._gaining_ms2(top_ms))
        freeing, due = set(self._freeing), list[tuple[float, Callable[[], object]]]()
        while self._marks and self._marks[-1][0] <= from_m + distance_m + 1e-6:
            tail_m, call = self._marks.pop()
            self._noted_s = began_s + seconds(tail_m - from_m if tail_m > from_m else 0.0)
            if call in freeing:
                due.append((self._noted_s, call))
            else:
                call()  # it only notes the time, so nothing need wait for it
        self._noted_s = 0.0
        while due:
            together = [each for each in due if each[0] <= due[0][0] + _LATE_S]
            yield clock.at(together[-1][0])
            for _, call in together:
                call()
            del due[: len(together)]
        yield clock.at(began_s + seconds(distance_m))
        self._world.body[self._driven].rear_m, self._speed_ms = from_m + distance_m, end_ms

    def _come_in(self, stretch: Stretch, head_m: float, speed_ms: float) -> None:
        super()._come_in(stretch, head_m, speed_ms)
        self._speed_ms = speed_ms

    def _gaining_ms2(self, top_ms: float) -> float:
        """Return the even rate that loses as much time as the engine's own, which falls with speed."""
        stock, lost = self._world.stock, 0.0
        inertia_kg = _ROTATING * sum([stock[each].mass_kg for each in self._world.coupled(self._driven)])
        units = [own for unit in self.engine if (own := stock[unit].traction)]
        for share in (1 / 6, 1 / 2, 5 / 6):
            effort_n = sum(
                min(own.starting_n, own.rated_n * own.rated_speed_ms / (share * top_ms)) for own in units
            )
            lost += (1 - share) / min(max(effort_n / inertia_kg - _RESISTANCE_MS2, _LEAST_MS2), _MOST_MS2)
        return 1.5 / lost

    def _done_j(self) -> float:
        return 0.0

    def _watch(self) -> None:
        """`run_to` calls the marks."""


def mover_for(state: ShiftState, name: str, engine: Sequence[int], place: BerthState | None) -> Mover:
    return (NormMover if state.by_norms else Mover)(state, name, engine, place)


def timing(
    distance_m: float, start_ms: float, top_ms: float, end_ms: float, gaining_ms2: float
) -> tuple[Callable[[float], float], float]:
    """Return the time to each place of a run, and the speed at its end."""
    end_ms = min(end_ms, top_ms, math.sqrt(start_ms**2 + 2 * gaining_ms2 * distance_m))
    slowing_ms2 = max(SLOWING_MS2, (start_ms**2 - end_ms**2) / (2 * distance_m))
    meeting = 2 * gaining_ms2 * slowing_ms2 * distance_m + slowing_ms2 * start_ms**2 + gaining_ms2 * end_ms**2
    peak_ms = min(top_ms, math.sqrt(meeting / (gaining_ms2 + slowing_ms2)))
    gained_m, gained_s = (peak_ms**2 - start_ms**2) / (2 * gaining_ms2), (peak_ms - start_ms) / gaining_ms2
    held_m = distance_m - (peak_ms**2 - end_ms**2) / (2 * slowing_ms2)

    def seconds(place_m: float) -> float:
        if place_m <= gained_m:
            return (math.sqrt(start_ms**2 + 2 * gaining_ms2 * place_m) - start_ms) / gaining_ms2
        time_s = gained_s + (min(place_m, held_m) - gained_m) / peak_ms
        if place_m <= held_m:
            return time_s
        speed_ms = math.sqrt(max(peak_ms**2 - 2 * slowing_ms2 * (place_m - held_m), 0))
        return time_s + (peak_ms - speed_ms) / slowing_ms2

    return seconds, end_ms
