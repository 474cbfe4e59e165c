"""The railway as a map shows it, in degrees, whatever the format of the file."""

from dataclasses import dataclass, field
from enum import Enum, auto

from gorka.arrays import Floats
from gorka.model.track.spec import Structure

LonLat = tuple[float, float]
Box = tuple[float, float, float, float]
"""West, south, east and north."""


class MarkKind(Enum):
    SWITCH = auto()
    SINGLE_SLIP = auto()
    DIAMOND = auto()
    BUFFER_STOP = auto()
    CREST = auto()
    RETARDER = auto()


@dataclass(frozen=True)
class Mark:
    place: LonLat
    kind: MarkKind
    name: str = ""


@dataclass(frozen=True)
class Traits:
    structure: Structure = Structure.GROUND
    level: int = 0  # of two tracks that cross, the one with the higher level passes above
    main: bool = False  # a running line
    name: str = ""


@dataclass(frozen=True, eq=False)
class MapLine:
    points: Floats  # [point, 2] longitude and latitude
    traits: Traits = Traits()
    gauge_mm: int | None = None
    cut: tuple[bool, bool] = (False, False)  # whether the real track goes on past its first and last point


@dataclass(frozen=True, eq=False)
class RailwayMap:
    name: str
    attribution: str
    lines: list[MapLine]
    marks: list[Mark]
    bounds: Box | None = None  # the area that was exported, if the file says
    assumptions: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)


@dataclass
class Notes:
    """What the user is told about an import."""

    assumptions: list[str]
    warnings: list[str]
