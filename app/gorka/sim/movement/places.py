"""What stands on each berth, and whom it is promised to. Where things stand is read from the physics."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from gorka.model.messages import Message
from gorka.model.track.spec import Role
from gorka.physics.world import World
from gorka.recording.shift import Cause, Stay
from gorka.sim.movement.course import Course, Group
from gorka.sim.movement.layout import Berth, Layout
from gorka.sim.queues import Obstacle, Queue


@dataclass(eq=False)
class BerthState:
    berth: Berth
    courses: tuple[Course, Course] = field(repr=False)  # inward from each end
    vehicles: set[int] = field(default_factory=set, repr=False)
    train: str = ""  # that it is promised to
    worker: str = ""  # who alone may move on it
    handled: bool = False  # its wagons are being unloaded or loaded
    closed: int = 0  # how many closures are in force
    label: str = ""  # in the bowl, the formation
    stay: Stay | None = None

    @property
    def name(self) -> str:
        return self.berth.name

    @property
    def is_free(self) -> bool:
        return not (self.vehicles or self.train or self.worker or self.closed)

    @property
    def holds_strays(self) -> bool:
        """Return whether wagons stand here that no train and no engine has to do with."""
        return bool(self.vehicles) and not (self.train or self.worker or self.label)

    def groups(self, end: int) -> list[Group]:
        return self.courses[end].groups(self.vehicles)

    def in_order(self, end: int) -> list[int]:
        return [vehicle for group in self.groups(end) for vehicle in group.vehicles]

    def obstacle(self) -> Obstacle:
        if self.closed:
            return Obstacle(Cause.DISTURBANCE, self._awaited)
        if self.holds_strays:
            what = Message("track {} to be cleared of the wagons left on it", self.name)
            return Obstacle(Cause.NO_TRACK, what)
        return Obstacle(Cause.NO_TRACK, self._awaited, self.train or self.worker)

    @cached_property
    def _awaited(self) -> Message:
        return Message("track {}", self.name)


def none_free(places: Sequence[BerthState], what: Message) -> Obstacle:
    if len(places) == 1:
        return places[0].obstacle()
    return Obstacle(Cause.DISTURBANCE if all(place.closed for place in places) else Cause.NO_TRACK, what)


class Places:
    def __init__(self, world: World, layout: Layout, queue: Queue) -> None:
        self._world, self._queue = world, queue
        self._lengths_m = [vehicle.length_m for vehicle in world.stock]
        self._all = {
            berth: BerthState(berth, (Course(world, berth.inward(0)), Course(world, berth.inward(1))))
            for berth in layout.berths
        }
        self.by_name = {berth.name: place for berth, place in self._all.items()}
        self.stays: list[Stay] = []

    def __getitem__(self, berth: Berth) -> BerthState:
        return self._all[berth]

    def with_role(self, *roles: Role) -> list[BerthState]:
        """Return the berths that have any of some roles, those with the first role first."""
        return list(dict.fromkeys(p for role in roles for p in self._all.values() if role in p.berth.roles))

    def of(self, vehicle: int) -> BerthState | None:
        return next((place for place in self._all.values() if vehicle in place.vehicles), None)

    def length_m(self, vehicles: Iterable[int]) -> float:
        return sum(map(self._lengths_m.__getitem__, vehicles))

    def add(self, place: BerthState, vehicles: Iterable[int], label: str = "") -> None:
        place.vehicles.update(vehicles)
        self.note(place, label)

    def remove(self, place: BerthState, vehicles: Iterable[int]) -> None:
        place.vehicles.difference_update(vehicles)
        self.note(place)

    def claim(self, places: Iterable[BerthState], worker: str) -> None:
        for place in places:
            if place.worker not in ("", worker):
                raise AssertionError(f"track {place.name} is promised to {place.worker} and to {worker}")
            place.worker = worker

    def release(self, places: Iterable[BerthState]) -> None:
        for place in places:
            place.worker = ""
        self._queue.notify()

    def note(self, place: BerthState, label: str = "") -> None:
        """Begin a new stay if the wagons on a berth, or failing those its engines, have changed."""
        stock, now_s, before = self._world.stock, self._world.time_s, place.stay
        wagons = [vehicle for vehicle in place.vehicles if not stock[vehicle].traction]
        is_stabling = place.berth.roles & {Role.DEPOT, Role.ENGINE}
        shown = tuple(sorted(wagons or (place.vehicles if is_stabling else ())))
        label = place.train or place.label or ("" if wagons else label)
        if before and before.vehicles == shown and label in ("", before.label):
            return
        if before:
            before.end_s = now_s
        place.stay = Stay(place.berth.track, now_s, now_s, shown, label) if shown else None
        if place.stay:
            self.stays.append(place.stay)

    def finish(self) -> Sequence[Stay]:
        for place in self._all.values():
            if place.stay:
                place.stay.end_s = self._world.time_s
        return [stay for stay in self.stays if stay.end_s > stay.start_s]
