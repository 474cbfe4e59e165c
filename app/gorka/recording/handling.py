"""What a recording holds of cargo work: every flow of cargo, and every stroke of a machine or a lorry.

Places at a front are in its own frame: along the track, across it toward the store, and up from the floor.
"""

from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple

from gorka.model.stock.cargo import Cargo

Point = tuple[float, float, float]


class HolderKind(StrEnum):
    """What can hold cargo."""

    WAGON = "wagon"  # by its index among the vehicles
    BAY = "bay"  # of a store, by its index in `Handling.bays`
    MOVER = "mover"  # a machine or a lorry, by its index in `Handling.movers`
    OUTSIDE = "outside"  # the town; the index is 0


class Holder(NamedTuple):
    kind: HolderKind
    which: int


OUTSIDE = Holder(HolderKind.OUTSIDE, 0)


class Flow(NamedTuple):
    """Cargo passes evenly between two times, or at once if they are the same."""

    start_s: float
    end_s: float
    source: Holder
    target: Holder
    cargo: int  # index in `Handling.cargoes`
    mass_kg: float
    pieces: int  # 0 of what flows


class Stroke(NamedTuple):
    """One motion along one axis, from rest to rest, with even acceleration for `ramp_s` at each end."""

    mover: int
    axis: int  # along, across, up
    start_s: float
    end_s: float
    ramp_s: float
    to_m: float


class MoverKind(StrEnum):
    GRAB = "grab"  # its control point is the underside of the grab
    HOOK = "hook"  # of a gantry crane: the top of what it carries
    CHUTE = "chute"  # its mouth
    FORKLIFT = "forklift"  # the middle of its forks
    LOADER = "loader"  # the middle of its bucket's underside
    LORRY = "lorry"  # the middle of its floor


@dataclass(frozen=True)
class CargoMover:
    name: str
    kind: MoverKind
    front: int  # index in `Station.fronts`
    start_m: Point  # its control point before the first stroke
    capacity_kg: float
    during_s: tuple[float, float] = (0.0, 1e12)  # a lorry is at the front only so long
    cargo: Cargo | None = None  # that a lorry comes with or for
    operation: int | None = None  # in which a lorry drove in: its own visit, or a wagon's handling


@dataclass(frozen=True)
class Bay:
    """Room for one heap or one stack. It holds one cargo at a time."""

    front: int
    along_m: float  # its middle
    across_m: float
    length_m: float
    width_m: float


@dataclass(frozen=True)
class Handling:
    """What a store holds at the start flows in from outside at time 0."""

    cargoes: tuple[Cargo, ...] = ()
    bays: tuple[Bay, ...] = ()
    movers: tuple[CargoMover, ...] = ()
    flows: tuple[Flow, ...] = ()  # in order of their start
    strokes: tuple[Stroke, ...] = ()  # in order of their start
