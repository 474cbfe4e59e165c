"""Loads that have shifted on their wagons."""

from dataclasses import dataclass

from gorka.model.stock.piece_load import Mishap


@dataclass(frozen=True)
class Slip:
    """One spell of a load's motion. Until the next it stays as its last sample has it."""

    vehicle: int
    time_s: tuple[float, ...]  # [sample], rising
    along_m: tuple[float, ...]  # [sample] its centre of mass from the vehicle's centre, toward pivot 1
    up_m: tuple[float, ...] = ()  # [sample] and above the floor; none if it stays upright
    tilt_rad: tuple[float, ...] = ()  # [sample] positive lifts the end toward pivot 1; none likewise
    mishaps: tuple[tuple[float, Mishap], ...] = ()  # each with its time; none befalls a load twice
    impact_ms: float = 0.0  # the closing speed of the hardest impact in it; 0 if the wagon only braked
