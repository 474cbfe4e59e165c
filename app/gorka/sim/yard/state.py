"""What all the work of the yard shares."""

from dataclasses import dataclass, field

from gorka.sim.cargo.work import CargoOperations
from gorka.sim.movement.state import ShiftState
from gorka.sim.yard.bowl import Bowl
from gorka.sim.yard.depot import Depot
from gorka.sim.yard.eligibility import TrackEligibility
from gorka.sim.yard.shunting import Shunter
from gorka.sim.yard.train import Train


@dataclass(frozen=True, eq=False)
class YardState:
    shift: ShiftState
    eligibility: TrackEligibility
    bowl: Bowl
    shunters: list[Shunter]
    depot: Depot
    cargo_work: CargoOperations
    trains: dict[str, Train] = field(default_factory=dict)  # by number
