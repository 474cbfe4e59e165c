"""What the user chooses of RV-mode's picture."""

from dataclasses import dataclass
from typing import NamedTuple

from gorka.model.errors import InputError
from gorka.model.messages import Message
from gorka.scene.look import check_choice

MEASURES = ("rail_mpa", "deflection_mm", "seat_kn", "sleeper_mpa", "ballast_kpa", "subgrade_kpa")
DAYS = "days_to_limit"  # the forecast's, to the first limit of each place
_WHEELS = ("contact_mpa", "wheel_kn", "lateral_kn")
_WEAR = ("tonnage_t", "cycles", "settlement_mm", "shift_mm", "creep_mm", "condition")
MAPS = (*MEASURES, *_WHEELS, *_WEAR, DAYS)
CUTS = ("along", "across", "both")
BODIES = ("ghost", "solid")
MOST_EXAGGERATION = 200.0


class TrackPoint(NamedTuple):
    edge: int
    offset_m: float


@dataclass(frozen=True)
class RvLook:
    measure: str = "rail_mpa"  # that colours the track under the wheels
    exaggeration: float = 1.0  # of the deflection
    map: str = ""  # what colours all track instead: a peak or a total up to the playhead, or `DAYS`
    cutaway: TrackPoint | int | None = None  # a fixed place, or the vehicle to follow
    cut: str = "both"
    point: int | None = None  # the control point that is marked and named
    bodies: str = "ghost"  # near vehicles are outlines over their wheels, or else as in V-mode

    def __post_init__(self) -> None:
        check_choice(self.measure, MEASURES, Message("there is no measure '{}'", self.measure))
        check_choice(self.map or MAPS[0], MAPS, Message("there is no map '{}'", self.map))
        check_choice(self.cut, CUTS, Message("there is no cut '{}'", self.cut))
        check_choice(self.bodies, BODIES, Message("there is no look of bodies '{}'", self.bodies))
        if not 1 <= self.exaggeration <= MOST_EXAGGERATION:
            problem = Message("an exaggeration of {:g} is out of range", self.exaggeration)
            raise InputError(problem, Message("Give 1 to {:g}", MOST_EXAGGERATION))
