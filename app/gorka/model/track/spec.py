"""A station as its file describes it: ids, and units in the names. `compile` turns it into the model."""

from enum import StrEnum
from typing import Annotated, Literal

from pydantic import BaseModel, ConfigDict, Field

from gorka.model.messages import Message, Term

Coordinate = Annotated[float, Field(ge=-1e6, le=1e6)]
Height = Annotated[float, Field(ge=-500, le=6000)]
Metres = Annotated[float, Field(ge=0, le=1e6)]
Corner = Annotated[list[Coordinate], Field(min_length=2, max_length=3)]
"""x and y, and optionally the radius of the curve that rounds the corner."""
Where = tuple[str | int, ...]
"""The path of keys and indices to a value."""


class SpecError(ValueError):
    """A description that contradicts itself."""

    def __init__(self, where: Where, problem: Message, remedy: Message | Literal[""]) -> None:
        super().__init__(where, problem, remedy)
        self.where, self.problem, self.remedy = where, problem, remedy


class NodeKind(Term):
    JOINT = "joint"
    TURNOUT = "turnout"
    SINGLE_SLIP = "single_slip"
    DOUBLE_SLIP = "double_slip"
    DIAMOND = "diamond"
    BUFFER_STOP = "buffer_stop"
    BOUNDARY = "boundary"

    @property
    def is_switch(self) -> bool:
        return self in (NodeKind.TURNOUT, NodeKind.SINGLE_SLIP, NodeKind.DOUBLE_SLIP)


class Structure(StrEnum):
    GROUND = "ground"
    BRIDGE = "bridge"
    TUNNEL = "tunnel"


class BrakingPosition(StrEnum):
    UPPER = "upper"
    GROUP = "group"
    BOWL = "bowl"


class Role(Term):
    RECEIVING = "receiving"  # trains to be broken up
    DEPARTURE = "departure"  # trains made up here
    TRANSIT = "transit"
    PASSENGER = "passenger"  # it has a platform
    BOWL = "bowl"
    FRONT = "front"
    HOLDING = "holding"  # kept free, to set wagons aside
    DEPOT = "depot"  # train locomotives
    ENGINE = "engine"  # one shunter, between its jobs
    LEAD = "lead"  # nothing is left on this or the next, so any move may use them
    RUNNING = "running"


class FrontKind(StrEnum):
    RAISED_TRACK = "raised_track"
    GRAB_CRANE = "grab_crane"
    CONVEYOR = "conveyor"
    GANTRY_CRANE = "gantry_crane"
    SHED = "shed"


class Spec(BaseModel):
    model_config = ConfigDict(extra="forbid", allow_inf_nan=False, coerce_numbers_to_str=True)


class StructureSpec(Spec):
    """It changes only what it names, on its tracks and yards, or everywhere if it has neither."""

    tracks: list[str] = []
    yards: list[str] = []
    from_m: Metres | None = None
    to_m: Metres | None = None
    rail: str | None = None
    sleeper: str | None = None
    spacing_m: float | None = Field(default=None, ge=0.4, le=1.0)
    ballast: str | None = None
    ballast_depth_m: float | None = Field(default=None, ge=0.1, le=1.5)
    subgrade: str | None = None
    modulus_mpa: float | None = Field(default=None, ge=3, le=400)
    jointed: bool | None = None
    cant_mm: float | None = Field(default=None, ge=0, le=180)
    condition: float | None = Field(default=None, ge=0, le=100)


class TrackLimitsSpec(Spec):
    """Instead of those of the catalogue."""

    deflection_mm: float | None = Field(default=None, ge=0.1, le=50)
    rail_mpa: float | None = Field(default=None, ge=10, le=1000)
    contact_mpa: float | None = Field(default=None, ge=100, le=5000)
    sleeper_mpa: float | None = Field(default=None, ge=0.1, le=50)
    ballast_kpa: float | None = Field(default=None, ge=10, le=3000)
    subgrade_kpa: float | None = Field(default=None, ge=5, le=1000)
    settlement_mm: float | None = Field(default=None, ge=1, le=500)
    shift_mm: float | None = Field(default=None, ge=1, le=500)
    creep_mm: float | None = Field(default=None, ge=1, le=1000)
    condition: float | None = Field(default=None, ge=1, le=99)


class StructureKeys(Spec):
    """The keys on track structure in every station file, and in a scenario. Later entries win."""

    track_structure: list[StructureSpec] = Field(default=[], max_length=5000)
    track_limits: TrackLimitsSpec = TrackLimitsSpec()


class NodeSpec(Spec):
    id: str
    kind: NodeKind = NodeKind.JOINT
    name: str = ""
    x_m: Coordinate
    y_m: Coordinate
    z_m: Height = 0.0
    """Rail level. Below a crest the hump's profile decides instead."""
    passes: list[tuple[str, str]] = []
    """Pairs of edges that a vehicle can run between. A joint of two edges needs none."""
    throw_s: float | None = Field(default=None, gt=0, le=60)


class EdgeSpec(Spec):
    id: str
    start: str
    end: str
    track: str = ""
    structure: Structure = Structure.GROUND
    via_m: list[Corner] = []
    """Corners of the plan between the two nodes."""
    heights_m: list[tuple[float, Height]] = []
    """Breaks of gradient between the two nodes: distance from the start, and rail level."""


class RetarderSpec(Spec):
    name: str
    position: BrakingPosition
    edge: str
    at_m: float = Field(ge=0)
    """Its middle, from the start of the edge."""
    length_m: float = Field(default=12.5, ge=1, le=100)
    energy_height_m: float = Field(default=1.3, ge=0, le=10)
    entry_limit_ms: float = Field(default=8.0, ge=1, le=20)
    stages: int = Field(default=4, ge=1, le=16)
    close_s: float = Field(default=0.7, gt=0, le=10)
    release_s: float = Field(default=0.6, gt=0, le=10)


class GradeSpec(Spec):
    length_m: float = Field(gt=0, le=1e5)
    gradient_permille: float = Field(ge=-100, le=100)
    """Falling is positive."""


class BowlTrackSpec(Spec):
    name: str
    edges: list[str] = Field(min_length=1)
    """From its last dividing switch to its far end."""


class HumpSpec(Spec):
    name: str
    crests: list[str] = Field(min_length=1)
    """The node at the summit of each crest track. Trains are pushed over the first."""
    approach: list[str] = Field(min_length=1)
    """Edges in pushing order, ending at the first crest."""
    bowl_tracks: list[BowlTrackSpec] = Field(min_length=1)
    speed_ms: float = Field(default=1.4, ge=0.3, le=3)
    profile: list[GradeSpec] = Field(min_length=1)
    """From the summit. The last gradient goes on down the bowl."""
    vertical_radius_m: float = Field(default=250.0, ge=50, le=1e5)
    bowl_end: GradeSpec = GradeSpec(length_m=100, gradient_permille=-2)


class TrackSpec(Spec):
    name: str
    yard: str = ""
    """Its first role, if it has none."""
    roles: list[Role] = Field(min_length=1)
    edges: list[str] = Field(min_length=1)
    """In order, from the switch at one end to the switch or buffer stop at the other."""


class MachineSpec(Spec):
    count: int | None = Field(default=None, ge=1, le=3)
    capacity_t: float | None = Field(default=None, ge=0.1, le=200)
    bucket_m3: float | None = Field(default=None, ge=0.2, le=20)
    along_ms: float | None = Field(default=None, ge=0.05, le=10)
    across_ms: float | None = Field(default=None, ge=0.05, le=10)
    hoist_ms: float | None = Field(default=None, ge=0.02, le=5)
    start_s: float | None = Field(default=None, ge=0.1, le=20)
    take_s: float | None = Field(default=None, ge=1, le=600)
    release_s: float | None = Field(default=None, ge=1, le=600)


class FrontSpec(Spec):
    """What is left out is as in assets/catalogues/fronts.yaml."""

    name: str = Field(min_length=1, max_length=100)
    kind: FrontKind
    track: str
    length_m: float = Field(ge=30, le=1000)
    from_m: Metres | None = None
    """From the start of the track. Otherwise it lies at the dead end, or in the middle."""
    side: Literal["left", "right"] | None = None
    rate_t_h: float | None = Field(default=None, ge=1, le=10_000)
    store_t: float | None = Field(default=None, ge=1, le=1e6)
    floor_kpa: float | None = Field(default=None, ge=1, le=2000)
    floor_m: float | None = Field(default=None, ge=-6, le=1.3)
    hours: str = ""
    machine: MachineSpec = MachineSpec()


class LineSpec(Spec):
    name: str
    entries: list[str] = []
    """Boundary nodes. A single line has the same one among its exits."""
    exits: list[str] = []


class OriginSpec(Spec):
    lat: float = Field(ge=-90, le=90)
    lon: float = Field(ge=-180, le=180)


class StationSpec(StructureKeys):
    format: Literal["gorka-station"] = "gorka-station"
    version: Literal[1] = 1
    name: str
    attribution: str = ""
    origin: OriginSpec | None = None
    """Where x = y = 0 lies. x points east and y north."""
    gauge_mm: float = Field(default=1520, ge=300, le=3000)
    fouling_clearance_m: float = Field(default=4.1, ge=2, le=8)
    assumptions: list[str] = []
    lines: list[LineSpec] = []
    tracks: list[TrackSpec] = []
    destinations: dict[str, list[str]] = {}
    """Of the wagons that a bowl track gathers, or that a front handles, by track."""
    speed_limits_kmh: dict[str, Annotated[float, Field(ge=5, le=200)]] = {}
    fronts: list[FrontSpec] = Field(default=[], max_length=100)
    humps: list[HumpSpec] = []
    retarders: list[RetarderSpec] = []
    nodes: list[NodeSpec] = Field(min_length=2)
    edges: list[EdgeSpec] = Field(min_length=1)
