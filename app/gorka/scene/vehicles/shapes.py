"""What a vehicle looks like: the few figures that decide its model, and its paint."""

import zlib
from enum import IntEnum
from typing import NamedTuple

from gorka.model.stock.vehicle import Kind, Vehicle
from gorka.scene.drawing.mesh import Colour
from gorka.scene.drawing.palette import colour, darker

COUPLER_M = 0.55  # from the end of the body to the coupling plane
HALF_WIDTH_M = 1.5
FRAME_M = (0.98, 1.28)  # bottom and top of the underframe, above the rail

_TOP_M = {
    Kind.GONDOLA: 3.5,
    Kind.BOX: 4.45,
    Kind.FLAT: 1.6,
    Kind.TANK: 4.25,
    Kind.HOPPER: 4.4,
    Kind.REFRIGERATED: 4.45,
    Kind.COACH: 4.3,
    Kind.SHUNTER: 4.5,
    Kind.MAINLINE: 4.5,
}
# A number plate: ahead as a share of half the body; out from the middle, above the rail, and its height.
_PLATES = {
    Kind.FLAT: (-0.42, 1.52, 1.13, 0.34),
    Kind.TANK: (-0.36, 1.5, 2.77, 0.46),
    Kind.HOPPER: (-0.25, 1.6, 2.7, 0.46),
    Kind.COACH: (0.0, 1.53, 1.62, 0.46),
    Kind.SHUNTER: (-0.5, 1.54, 2.75, 0.46),
    Kind.MAINLINE: (0.0, 1.54, 1.88, 0.46),
}
_USUAL_PLATE = (-0.56, 1.6, 2.6, 0.46)
_LIVERIES = {
    Kind.GONDOLA: ("8f5f4c", "7d5a4d", "5d6f7c", "66766a"),
    Kind.BOX: ("99624c", "8a5846", "a0735a"),
    Kind.FLAT: ("7a5a4b", "566068"),
    Kind.TANK: ("55585e", "cfd0cc", "c4b78f", "a9afb3"),
    Kind.HOPPER: ("b9b29a", "8b9c8c", "a7adb1"),
    Kind.REFRIGERATED: ("eceeec",),
    Kind.COACH: ("557a69", "5c7692"),
    Kind.SHUNTER: ("3f7d68",),
    Kind.MAINLINE: ("a8483e",),
}


class Deck(IntEnum):
    PLANKS = 0
    STAKES = 1  # planks, and tall stakes for logs or pipes
    BARE = 2  # a frame for containers


class Shape(NamedTuple):
    """Rounded, so that like vehicles share a model; each is then stretched to its own length."""

    kind: Kind
    length_m: float
    variant: int = 0  # on a flat, its `Deck`; on a locomotive, 1 is electric
    cab: int = 0  # of one unit of a locomotive: 1 at the front, -1 at the back; else it has both
    piece: bool = False  # it has a piece load, which `piece_loads` draws
    load_m: float = 0.0  # the height of a flat's load, for the far model and the band
    tint: Colour | None = None  # and the colour of any open wagon's load

    @property
    def half_m(self) -> float:
        """Return half the length of the body."""
        return self.length_m / 2 - COUPLER_M

    @property
    def top_m(self) -> float:
        return FRAME_M[1] + self.load_m if self.load_m else _TOP_M[self.kind]

    @property
    def plate_m(self) -> tuple[float, ...]:
        """Return the middle of the number plate (ahead, aside and up), and its height."""
        share, *rest = _PLATES.get(self.kind, _USUAL_PLATE)
        return share * self.half_m, *rest


def _lot(text: str, choices: int) -> int:
    """Choose by a text, the same in every run."""
    return zlib.crc32(text.encode()) // 7 % choices


def shape_of(vehicle: Vehicle) -> Shape:
    length_m = max(round(2 * vehicle.length_m) / 2, 7.0)
    electric = bool(vehicle.traction and vehicle.traction.electric)
    return Shape(vehicle.kind, length_m, int(electric), piece=vehicle.load is not None)


def floor_m(kind: Kind) -> float:
    """Return the height of a wagon's floor. A flat has planks on its frame."""
    return FRAME_M[1] + 0.06 * (kind is Kind.FLAT)


def height_m(vehicle: Vehicle, shape: Shape) -> float:
    return max(shape.top_m, floor_m(vehicle.kind) + vehicle.load.size_m[2]) if vehicle.load else shape.top_m


def livery(vehicle: Vehicle) -> Colour:
    codes = _LIVERIES[vehicle.kind]
    faded = 0.92 + _lot(f"age {vehicle.number}", 9) / 100
    return darker(colour(codes[_lot(f"paint {vehicle.number}", len(codes))]), faded)
