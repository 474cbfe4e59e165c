"""Accumulation: which bowl track gathers which formation, and when it holds a train.

A train is one whole track. A formation that fills its track goes on to a free one.
"""

from collections import Counter
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import groupby, takewhile

from gorka.model.messages import Message
from gorka.model.scenario import Formation
from gorka.model.track.spec import Role
from gorka.recording.shift import Cause
from gorka.sim.movement.hump_routes import HumpRoute
from gorka.sim.movement.places import BerthState
from gorka.sim.movement.state import ShiftState
from gorka.sim.queues import Obstacle
from gorka.sim.yard.eligibility import TrackEligibility

_USUAL_WAGON_M = 14.0


@dataclass
class Allocation:
    place_of: dict[int, BerthState] = field(default_factory=dict)  # by wagon
    labels: dict[BerthState, str] = field(default_factory=dict)
    full: list[BerthState] = field(default_factory=list)


class Bowl:
    def __init__(self, state: ShiftState, eligibility: TrackEligibility) -> None:
        self._state, self._stock, self._eligibility = state, state.world.stock, eligibility
        self.places = state.places.with_role(Role.BOWL)
        self.formations = {formation.name: formation for formation in state.scenario.formation}
        self._by_destination = {name: each for each in state.scenario.formation for name in each.destinations}
        self.sent_on: dict[int, Formation] = {}  # wagons that have been at their front
        self.ready: list[BerthState] = []  # they hold a train, and take no more
        self.on_ready: Callable[[BerthState], None] = lambda place: None
        self.worker = ""  # the one engine that breaks up or trims
        self.failed_retarders: Counter[int] = Counter()
        self._joined: set[BerthState] = set()  # ready, since their formation has its norm on several tracks
        self._counted: dict[int, str] = {}
        self._changes: list[tuple[float, str, int]] = []

    def formation_of(self, wagon: int) -> Formation | None:
        return self.sent_on.get(wagon) or self._by_destination.get(self._stock[wagon].destination)

    def wagons_on(self, place: BerthState) -> list[int]:
        return [vehicle for vehicle in sorted(place.vehicles) if not self._stock[vehicle].traction]

    def below_hump(self) -> list[BerthState]:
        """Return the tracks that cuts can be sent to now."""
        barred, failed = self._state.ways.planner.barred.passes, +self.failed_retarders
        places = [place for place in self.places if place.berth.bowl_index is not None and not place.closed]

        def is_cut_off(route: HumpRoute) -> bool:
            return any(s[:2] in barred for s in route.switches) or any(
                r[2] in failed for r in route.retarders
            )

        if not (barred or failed):
            return places
        return [place for place in places if not is_cut_off(self._state.layout.route_to(place.berth))]

    def allocate(self, wagons: Sequence[int], allowed: Sequence[BerthState]) -> Allocation | Obstacle:
        """Find each wagon a track. If there is too little room, have a train made up before its norm."""
        if found := self._allocated(wagons, self._accepting(allowed), False):
            return found
        if not self._allocated(wagons, allowed, True):
            return Obstacle(Cause.DISTURBANCE, Message("enough bowl tracks to be in service"))
        return self.make_room()

    def track_for(self, wagons: Sequence[int], besides: BerthState) -> list[BerthState]:
        """Return the tracks that could take some wagons of one formation together, the best first."""
        formation, length_m = self.formation_of(wagons[0]), self._state.places.length_m(wagons)
        assert formation is not None
        usable = [p for p in self._accepting(self.places) if p is not besides and not p.closed]
        own = [p for p in usable if p.label == formation.name]
        own = [p for p in own if self._holds(p, formation, [*p.vehicles, *wagons])]
        return own + [p for p in usable if p.is_free and self.cap_m(p, formation) >= length_m]

    def make_room(self) -> Obstacle:
        leaving = [p for p in self.ready if self.formations[p.label].line and not self.surplus(p)]
        gathering = [p for p in self._accepting(self.places) if p.label and not self._stays(p)]
        if gathering and not leaving:
            fullest = max(gathering, key=lambda p: (bool(self.formations[p.label].line), len(p.vehicles)))
            self.declare_ready(fullest)
        return Obstacle(Cause.NO_ROOM, Message("room in the bowl"))

    def take(self, allocation: Allocation, worker: str) -> list[BerthState]:
        for place, label in allocation.labels.items():
            place.label = label
        self._state.places.claim(allocation.labels, worker)
        return list(allocation.labels)

    def give_back(self, places: Iterable[BerthState], full: Sequence[BerthState] = ()) -> None:
        """Release berths after work on them. Bowl tracks that now hold a train are declared ready."""
        places = list(places)
        self._state.places.release(places)
        for place in places:
            if place.berth.bowl_index is None:
                continue
            names = [f.name for wagon in self.wagons_on(place) if (f := self.formation_of(wagon))]
            place.label = place.label if place.label in names else names[0] if names else ""
            self._state.places.note(place)
            if place.label and place not in self.ready and not self._stays(place):
                formation = self.formations[place.label]
                spare_m = self.cap_m(place, formation) - self._state.places.length_m(place.vehicles)
                if place in full or len(names) >= formation.wagons or spare_m < _USUAL_WAGON_M:
                    self.declare_ready(place)
        for name in dict.fromkeys(place.label for place in places if place.label):
            split = self._gathering(name)
            if sum(len(self.wagons_on(place)) for place in split) >= self.formations[name].wagons:
                self.declare_ready(max(split, key=lambda place: len(place.vehicles)))
                self._joined.add(self.ready[-1])
        self.count()

    def to_join(self, place: BerthState) -> tuple[BerthState, list[int]]:
        """Return another track, and the wagons at its far end that a train lacks of its norm."""
        for other in self._gathering(place.label) if place in self._joined else ():
            formation, wagons = self.formations[place.label], list[int]()
            for wagon in self._outermost(other, formation):
                if not self._holds(place, formation, [*place.vehicles, *wagons, wagon]):
                    break
                wagons.append(wagon)
            if wagons:
                return other, wagons
        return place, []

    def gathered(self, name: str) -> tuple[BerthState, list[int]] | None:
        """Return the track that has most of a formation, and those of its wagons that can be drawn out."""
        places = [place for place in self.places if name and place.label == name and place not in self.ready]
        if not (place := max(places, key=lambda place: len(place.vehicles), default=None)):
            return None
        if place.worker:  # they are moving, so their order is not known
            return place, self.wagons_on(place)
        return place, self._outermost(place, self.formations[name])

    def _outermost(self, place: BerthState, formation: Formation) -> list[int]:
        return list(takewhile(lambda wagon: self.formation_of(wagon) is formation, place.in_order(1)))

    def _stays(self, place: BerthState) -> bool:
        return not (self.formations[place.label].line or self.formations[place.label].front)

    def _gathering(self, name: str) -> list[BerthState]:
        return [place for place in self._accepting(self.places) if place.label == name]

    def _accepting(self, places: Iterable[BerthState]) -> list[BerthState]:
        return [place for place in places if not place.worker and place not in self.ready]

    def declare_ready(self, place: BerthState) -> None:
        self.ready.append(place)
        self.on_ready(place)

    def emptied(self, place: BerthState) -> None:
        self.ready.remove(place)
        self._joined.discard(place)
        place.label = ""
        self.give_back([place])

    def surplus(self, place: BerthState) -> list[int]:
        """Return the first adjacent wagons, from the far end, that must not go in a track's train."""
        formation = self.formations[place.label]
        wagons = self.wagons_on(place)
        too_long = self._state.places.length_m(wagons) > self.cap_m(place, formation) + 1e-6
        if not too_long and all(self.formation_of(wagon) is formation for wagon in wagons):
            return []
        wagons = [wagon for wagon in place.in_order(1) if not self._stock[wagon].traction]
        for found, group in groupby(wagons, self.formation_of):
            if found is not None and found is not formation:
                return list(group)
        return wagons[:1] if too_long else []

    def count(self, since_s: Mapping[int, float] | None = None) -> None:
        """Note the wagons that have come into the bowl or left it."""
        now_s = self._state.world.time_s
        there = {vehicle for place in self.places for vehicle in place.vehicles}
        for wagon in sorted(self._counted.keys() - there):
            self._changes.append((now_s, self._counted.pop(wagon), -1))
        for wagon in sorted(there - self._counted.keys()):
            if not self._stock[wagon].traction and (formation := self.formation_of(wagon)):
                self._counted[wagon] = formation.name
                self._changes.append(((since_s or {}).get(wagon, now_s), formation.name, 1))

    def accumulation(self) -> tuple[tuple[float, str, int], ...]:
        counts: Counter[str] = Counter()
        totals = {}
        for time_s, name, change in sorted(self._changes):
            counts[name] += change
            totals[time_s, name] = counts[name]
        return tuple((time_s, name, count) for (time_s, name), count in totals.items())

    def cap_m(self, place: BerthState, formation: Formation) -> float:
        return self._eligibility.train_m(place.berth, formation)

    def _holds(self, place: BerthState, formation: Formation, wagons: Sequence[int]) -> bool:
        return (
            len(wagons) <= formation.wagons
            and self._state.places.length_m(wagons) <= self.cap_m(place, formation)
            and (len(wagons) == 1 or sum([self._stock[each].mass_kg for each in wagons]) <= formation.mass_kg)
        )

    def _allocated(
        self, wagons: Sequence[int], usable: Sequence[BerthState], as_if_empty: bool
    ) -> Allocation | None:
        found, last = Allocation(), list[BerthState]()
        content = {place: [] if as_if_empty else list(place.vehicles) for place in usable}
        labels = {place: place.label for place in usable}
        for wagon in wagons:
            formation = self.formation_of(wagon)
            assert formation is not None
            own = [p for p in usable if content[p] and labels[p] == formation.name]
            own.sort(key=lambda place: -len(content[place]))
            own = [place for place in own if place not in found.full]
            overfull = list(takewhile(lambda p: not self._holds(p, formation, [*content[p], wagon]), own))  # noqa: B023
            found.full += overfull
            found.labels |= dict.fromkeys(overfull, formation.name)
            if len(overfull) < len(own):
                place = own[len(overfull)]
            elif free := [p for p in usable if not content[p] and self._holds(p, formation, [wagon])]:
                place = min(free, key=lambda p: self._unsuited(p, formation, last[-6:]))
            else:
                return None
            content[place].append(wagon)
            last.append(place)
            found.place_of[wagon] = place
            found.labels[place] = labels[place] = formation.name
        return found

    def _unsuited(
        self, place: BerthState, formation: Formation, before: Sequence[BerthState]
    ) -> tuple[bool, int, float]:
        """Rank a free track: as the plan prefers, long enough for the norm, and parting early from others."""
        short_m = max(formation.wagons * _USUAL_WAGON_M - self.cap_m(place, formation), 0)
        routes, index = self._state.layout.hump_routes, place.berth.bowl_index
        shared_m = sum(routes.shared_m(index, other.berth.bowl_index) for other in before) if routes else 0
        return place.name not in formation.tracks, round(short_m / 100), shared_m
