"""Loads that have shifted on their wagons."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Slip:
    """One spell of a load's motion. Until the next it stays as its last sample has it."""

    vehicle: int
    time_s: tuple[float, ...]  # [sample], rising
    along_m: tuple[float, ...]  # [sample] its centre of mass from the vehicle's centre, toward pivot 1
