"""Vehicles and trains. A vehicle carries all its own figures, so a recording outlives the catalogue."""

from dataclasses import dataclass
from enum import IntEnum

from gorka.model.messages import Term
from gorka.model.stock.piece_load import PieceLoad

IMPACT_LIMIT_KMH = 5  # the speed at which wagons may meet


class Kind(Term):
    GONDOLA = "gondola"
    BOX = "box"
    FLAT = "flat"
    TANK = "tank"
    HOPPER = "hopper"
    REFRIGERATED = "refrigerated"
    COACH = "coach"
    SHUNTER = "shunter"
    MAINLINE = "mainline"


class SpecialMark(IntEnum):
    """The customary meanings of a wagon's tenth field in a natural list. Other digits are only kept."""

    LIVESTOCK = 1
    OUT_OF_GAUGE = 3
    LONG = 5
    NO_HUMP = 7
    HUMP_WITH_CARE = 9


@dataclass(frozen=True)
class Traction:
    """What a diesel or electric locomotive can pull and brake."""

    starting_n: float
    rated_n: float
    rated_speed_ms: float
    top_speed_ms: float
    brake_blocks_n: float  # the calculated force of all its cast-iron blocks
    electric: bool = False
    dynamic_n: float = 0.0  # the most of its dynamic brake, if it has one
    dynamic_w: float = 0.0
    alternating: bool = False  # the current that an electric one takes


@dataclass(frozen=True)
class Vehicle:
    number: str
    kind: Kind
    model: str
    tare_kg: float
    cargo_kg: float
    capacity_kg: float
    length_m: float  # over couplers
    pivots_m: float  # between the two bogie pivots
    axles: int  # half of them in each bogie
    bogie_base_m: float  # between the outer axles of one bogie
    drag_first_m2: tuple[float, ...]  # Cx·S when it leads, with the air at 0, 10, 20, 30, 50, 70 and 90°
    drag_following_m2: tuple[float, ...]  # and behind another vehicle
    destination: str = ""
    cargo: str = ""  # its name or code, if known
    containers: int = 0
    note: str = ""  # what was inferred and not read
    traction: Traction | None = None
    no_hump: bool = False  # it may not roll loose
    cargo_along_m: float = 0.0  # its centre of mass from the vehicle's centre, toward pivot 1
    cargo_across_m: float = 0.0  # and to the left, looking that way
    cargo_width_m: float = 0.0  # its loading gauge, if that is given
    cargo_height_m: float = 0.0  # above the floor
    load: PieceLoad | None = None  # where the cargo is one piece that can shift
    hump_with_care: bool = False  # it may meet other wagons at no more than 3 km/h
    cover_code: int = 0  # as in a natural list: which barrier wagons its load needs; 0 for none
    special_mark: int = 0  # as in a natural list; see `SpecialMark`

    @property
    def mass_kg(self) -> float:
        return self.tare_kg + self.cargo_kg

    @property
    def axle_offsets_m(self) -> tuple[float, ...]:
        """Return where each axle lies from the vehicle's centre, in rising order."""
        count = max(self.axles // 2, 1)
        within = [self.bogie_base_m * (i / (count - 1) - 0.5) if count > 1 else 0.0 for i in range(count)]
        return tuple(side * self.pivots_m / 2 + offset for side in (-1, 1) for offset in within)


@dataclass(frozen=True)
class Consist:
    name: str
    wagons: tuple[Vehicle, ...]  # in rolling order
    warnings: tuple[str, ...] = ()
