"""One heavy piece on a wagon's floor, held by friction and lashings. Its mass is the wagon's cargo."""

import math
from dataclasses import dataclass
from enum import StrEnum

LASHING_RAD = math.radians(30)  # to the floor, from the middle of the load's side


class LoadShape(StrEnum):
    CRATE = "crate"
    COIL = "coil"  # its axis lies along the wagon
    PIPES = "pipes"


class Mishap(StrEnum):
    BROKE_FORWARD = "broke_forward"  # the lashings that held it from going toward pivot 1
    BROKE_BACK = "broke_back"
    TIPPED = "tipped"
    STRUCK_END = "struck_end"
    TOO_FAR = "too_far"


DAMAGING = (Mishap.TIPPED, Mishap.STRUCK_END, Mishap.TOO_FAR)  # the worst first


@dataclass(frozen=True)
class PieceLoad:
    shape: LoadShape
    size_m: tuple[float, float, float]  # along the wagon, across it, and up
    friction: float
    lashings: int  # against each way
    lashing_n: float  # at which one yields
    stretch_m: float  # at which it breaks
    safe_shift_m: float
    draft_gear_s: float  # over which an impact changes the wagon's speed

    @property
    def anchor_m(self) -> float:
        """Return how far from its middle, as it was loaded, the lashings are tied to the floor."""
        return self.size_m[2] / 2 / math.tan(LASHING_RAD)

    @property
    def lashing_m(self) -> float:
        return self.size_m[2] / 2 / math.sin(LASHING_RAD)
