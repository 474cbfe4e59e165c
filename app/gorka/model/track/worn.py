"""The state of worn track, as it is saved and as a shift starts from it."""

from dataclasses import dataclass


@dataclass(frozen=True)
class WornPoint:
    name: str
    xyz_m: tuple[float, ...]
    mass_kg: float  # that has passed
    cycles: int
    ballast_m: float  # settlement
    subgrade_m: float
    shift_m: float  # to the left of its edge
    creep_m: float  # along its edge
    peak: tuple[float, ...]  # the greatest of each reading
