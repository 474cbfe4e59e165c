"""The skatemen in the bowl, who slow a cut that would strike too hard, and catch one that rolls back.

No retarder can help a good runner that gains speed along its track, as in a tail wind.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from gorka.model.messages import Message
from gorka.physics.laws_kernel import SKATE_FRICTION
from gorka.physics.tables_kernel import QUANTUM_S
from gorka.physics.world import Coupled, Parted, PhysicsEvent, Started, World
from gorka.recording.recording import EventKind
from gorka.sim.hump.state import HumpState
from gorka.units import GRAVITY_MS2, KMH_PER_MS

_FASTEST_MS = 3.5  # of a cut that a man on foot can still put a skate under; unverified
_LET_PASS, _SLOWED_TO = 0.98, 0.8  # shares of the speed at which the wagons may meet
_LOOK_S, _GLANCE_S = 0.5, 2.0
_SPARE_M = 1.0
_DESCENT_MS, _GAINED_MS = 8.5, 1.0  # bound how fast a gap closes between two looks
_SLOWING_MS2 = 0.4
_NEVER = 1 << 60
_NOTICED_MS = 0.1
_WATCHED_M = 40.0  # beyond a track's fouling point and last retarder
_AXLES_PER_SKATE = 8


def braking_skates(world: World, wagon: int, wagons: Sequence[int]) -> tuple[int, float]:
    """Return how many skates to lay under one of some rolling wagons, and the deceleration that they give."""
    rows = world.yard.vehicles
    each_n = SKATE_FRICTION * GRAVITY_MS2 * rows["mass_kg"][wagon] / rows["axles"][wagon]
    each_ms2 = float(each_n / rows["inertia_kg"][list(wagons)].sum())
    skates = math.ceil(min(_SLOWING_MS2 / each_ms2, 2 * len(wagons)))
    return skates, skates * each_ms2


@dataclass
class _Watch:
    due: int = 0  # quantum
    is_urgent: bool = False  # it must be looked at when due, and not merely at the next plan
    gap_m: float = 0.0  # at the last look
    closing_ms: float = 0.0
    skated: int | None = None  # the wagon that has skates under it


class Skatemen:
    def __init__(self, state: HumpState) -> None:
        self._state = state
        self._watched: dict[int, _Watch] = {}  # by cut
        self.due = _NEVER  # the quantum in which they must look again

    def notice(self, event: PhysicsEvent) -> None:
        match event:
            case Parted(vehicle) | Started(vehicle, True) | Coupled(vehicle, _):
                if (cut := self._state.cut_of.get(vehicle)) is not None:
                    watch = self._watched.setdefault(cut, _Watch())
                    watch.gap_m, watch.due, self.due = 0.0, 0, 0

    def look(self, may_act: bool) -> None:
        """They may not act where a person works the retarders, for that would hide the person's mistakes."""
        now = self._state.world.quanta
        for cut, watch in list(self._watched.items()):
            if watch.due <= now and not self._follow(cut, watch, may_act):
                self._lift(watch)
                del self._watched[cut]
        self.due = min((each.due for each in self._watched.values() if each.is_urgent), default=_NEVER)

    def _follow(self, cut: int, watch: _Watch, may_act: bool) -> bool:
        """Return False once the cut stands, or is part of a train or of another that is watched."""
        state, world = self._state, self._state.world
        planned = state.cuts[cut]
        speed_ms, wagons = world.speed_ms(planned.vehicles[0]), world.coupled(planned.vehicles[0])
        if speed_ms <= 0 or wagons[0] != planned.vehicles[-1]:
            return False
        route, head = state.routes[planned.bound_for], wagons[-1]
        ahead, front_m = self._ahead_of(head, planned.bound_for), state.front_m(head)
        if ahead is None:
            gap_m, closing_ms, limit_ms = route.stop_m - front_m, speed_ms, 0.0
        else:
            gap_m, closing_ms = state.tail_m(ahead) - front_m, speed_ms - world.speed_ms(ahead)
            limit_ms = state.impact_limit_ms([*wagons, *world.coupled(ahead)])
        # What it has lost or gained since the last look, it will go on losing or gaining.
        closed_m, squared = watch.gap_m - gap_m, max(closing_ms, 0.0) ** 2
        at_contact = squared + (gap_m * (squared - watch.closing_ms**2) / closed_m if closed_m > 0 else 0.0)
        watch.gap_m, watch.closing_ms = gap_m, max(closing_ms, 0.0)
        watch.is_urgent, wait_s = closing_ms > _SLOWED_TO * limit_ms, _LOOK_S
        most_ms = _DESCENT_MS if front_m < route.clear_m else 1.5 * speed_ms + _GAINED_MS
        if watch.skated is not None:
            if not watch.is_urgent:
                self._lift(watch)
        elif watch.is_urgent:
            wagon = planned.vehicles[0]
            skates, slowing_ms2 = braking_skates(world, wagon, wagons)
            sliding_m = (squared - (_SLOWED_TO * limit_ms) ** 2) / (2 * slowing_ms2)
            free_m = max(gap_m - sliding_m - _SPARE_M, route.clear_m - state.front_m(wagon))
            wait_s = max(free_m / most_ms, _LOOK_S)
            is_exempt = world.stock[wagon].number in state.aims_ms or state.desk.skates.get(wagon)
            can_act = may_act and not is_exempt and speed_ms <= _FASTEST_MS
            if can_act and free_m < speed_ms * _LOOK_S and at_contact > (_LET_PASS * limit_ms) ** 2:
                watch.skated = wagon
                state.desk.secure(wagon, skates, 0)
                facts = state.cut_number(cut), speed_ms * KMH_PER_MS, route.name
                text = Message("Cut {} runs at {:.1f} km/h on track {}, and is slowed on skates.", *facts)
                state.journal.add(EventKind.SKATED, text, cut, wagon, speed_ms)
        else:
            wait_s = max(gap_m / 2 / most_ms, _GLANCE_S)
        watch.due = world.quanta + round(wait_s / QUANTUM_S)
        return True

    def _ahead_of(self, wagon: int, track: int) -> int | None:
        order = [None, *self._state.wagons_for(track)]
        return order[order.index(wagon) - 1] if wagon in order else None

    def _lift(self, watch: _Watch) -> None:
        if watch.skated is not None:
            self._state.desk.secure(watch.skated, 0, 0)
            watch.skated, watch.gap_m = None, 0.0


class Runaways:
    """Stops wagons that roll back toward the switches."""

    def __init__(self, state: HumpState) -> None:
        self._state = state
        self._watched: set[int] = set()

    def __bool__(self) -> bool:
        return bool(self._watched)

    def notice(self, event: PhysicsEvent) -> None:
        if isinstance(event, Started) and not event.forward:
            self._watched.add(event.vehicle)

    def catch(self) -> None:
        state, world = self._state, self._state.world
        for vehicle in sorted(self._watched):
            numbers = world.bodies.chain(world.body_of(vehicle)).vehicles.tolist()
            last, speed_ms = min(numbers, key=state.tail_m), world.speed_ms(vehicle)
            if speed_ms >= 0 or world.stock[last].traction:
                self._watched.remove(vehicle)
            elif speed_ms < -_NOTICED_MS and state.tail_m(last) < self._guarded_m(last):
                self._watched.remove(vehicle)
                axles = sum(world.stock[number].axles for number in numbers)
                state.desk.secure(last, 0, math.ceil(axles / _AXLES_PER_SKATE))
                text = Message(
                    "Skates are laid behind wagon {}, which was rolling back.", world.stock[last].number
                )
                state.journal.add(EventKind.SECURED, text, state.cut_of.get(last), last)

    def _guarded_m(self, vehicle: int) -> float:
        state = self._state
        if vehicle in state.cut_of:
            return state.route_of(state.cut_of[vehicle]).clear_m + _WATCHED_M
        track = next(index for index, wagons in enumerate(state.standing) if vehicle in wagons)
        return state.routes[track].clear_m + _WATCHED_M
