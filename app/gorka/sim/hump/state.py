"""What all parts of a humping share."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property

from gorka.arrays import Floats
from gorka.model.stock.vehicle import IMPACT_LIMIT_KMH
from gorka.model.track.station import Hump
from gorka.physics.world import World
from gorka.sim.desk import Desk
from gorka.sim.hump.approach import ApproachPosition
from gorka.sim.journal import Journal
from gorka.sim.movement.hump_routes import HumpRoute, HumpRoutes
from gorka.units import KMH_PER_MS

IMPACT_LIMIT_MS, _CAREFUL_LIMIT_MS = IMPACT_LIMIT_KMH / KMH_PER_MS, 3 / KMH_PER_MS


@dataclass(eq=False)
class PlannedCut:
    train: int
    vehicles: list[int]  # in rolling order
    destination: str
    track: int  # where it is sent
    bound_for: int  # where the switches take it


@dataclass(frozen=True)
class TrainToHump:
    name: str
    wagons: list[int]
    engines: list[int]
    stand: ApproachPosition
    reports_end: bool = True  # False if more of it is to come, or if a shift will report it


@dataclass(frozen=True, eq=False)
class HumpState:
    world: World
    desk: Desk
    journal: Journal
    hump: Hump
    routes: HumpRoutes
    trains: list[TrainToHump]
    standing: list[list[int]]  # [track] from the far end
    cuts: list[PlannedCut]
    destinations: dict[int, list[str]]  # by track
    start_m: Floats  # [vehicle] its leading end from the crest, at the start
    first_cut: int = 1  # its number
    spill: bool = True  # whether any track may take the wagons of a full one, or only those in `destinations`
    aims_ms: Mapping[str, float] = field(default_factory=dict)  # as in `Conditions`

    @cached_property
    def cut_of(self) -> dict[int, int]:
        return {wagon: index for index, cut in enumerate(self.cuts) for wagon in cut.vehicles}

    def route_of(self, cut: int) -> HumpRoute:
        """Return the route that the switches take a cut by."""
        return self.routes[self.cuts[cut].bound_for]

    def cut_number(self, cut: int) -> int:
        return cut + self.first_cut

    def wagons_for(self, track: int, before_cut: int | None = None) -> list[int]:
        """Return what stands on a track and what is bound for it, from the far end."""
        sent = (wagon for cut in self.cuts[:before_cut] if cut.bound_for == track for wagon in cut.vehicles)
        return [*self.standing[track], *sent]

    def impact_limit_ms(self, wagons: Iterable[int]) -> float:
        """Return how hard wagons may meet. The control aims by it, and the outcomes are judged by it."""
        is_fragile = any(self.world.stock[wagon].hump_with_care for wagon in wagons)
        return _CAREFUL_LIMIT_MS if is_fragile else IMPACT_LIMIT_MS

    def front_m(self, vehicle: int) -> float:
        return self.start_m.item(vehicle) + self.world.travelled_m.item(vehicle)

    def tail_m(self, vehicle: int) -> float:
        return self.front_m(vehicle) - self.world.stock[vehicle].length_m
