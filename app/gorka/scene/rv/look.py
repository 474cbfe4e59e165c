"""What the user chooses of RV-mode's picture."""

from dataclasses import dataclass
from typing import NamedTuple

from gorka.language import tr
from gorka.model.errors import InputError

MEASURES = ("rail_mpa", "deflection_mm", "seat_kn", "sleeper_mpa", "ballast_kpa", "subgrade_kpa")
DAYS = "days_to_limit"  # the forecast's, to the first limit of each place
MAPS = (
    *MEASURES,
    "contact_mpa",
    "wheel_kn",
    "lateral_kn",
    "tonnage_t",
    "cycles",
    "settlement_mm",
    "shift_mm",
    "creep_mm",
    "condition",
    DAYS,
)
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
        for value, known, problem in (
            (self.measure, MEASURES, tr("there is no measure '{}'")),
            (self.map or MAPS[0], MAPS, tr("there is no map '{}'")),
            (self.cut, CUTS, tr("there is no cut '{}'")),
            (self.bodies, BODIES, tr("there is no look of bodies '{}'")),
        ):
            if value not in known:
                raise InputError(problem.format(value), tr("Choose from {}", ", ".join(known)))
        if not 1 <= self.exaggeration <= MOST_EXAGGERATION:
            problem = tr("an exaggeration of {:g} is out of range", self.exaggeration)
            raise InputError(problem, tr("Give 1 to {:g}", MOST_EXAGGERATION))
