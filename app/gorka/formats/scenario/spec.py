"""A scenario as its file describes it: clock times, minutes, km/h and tonnes. See docs/scenarios.md."""

from typing import Annotated, Any, Literal

from pydantic import Field

from gorka.model.scenario import Action, Distribution, Duty, Exchange, Fault, Formula
from gorka.model.stock.cargo import REPOSE_DEG
from gorka.model.track.spec import Spec, StructureKeys

MOST_HOURS = 31 * 24

Name = Annotated[str, Field(min_length=1, max_length=100)]
Minutes = Annotated[float, Field(ge=0, le=60 * MOST_HOURS)]
Seconds = Annotated[float, Field(ge=0, le=3600)]
Speed = Annotated[float, Field(ge=5, le=120)]
Money = Annotated[float, Field(ge=0, le=1e9)]
Units = Annotated[int, Field(ge=1, le=2)]
Crews = dict[str, Annotated[int, Field(ge=1, le=100)]]


class NormSpec(Spec):
    crew: str = ""
    minutes: Minutes = 0.0
    per_wagon_min: Minutes = 0.0
    per_cut_min: Minutes = 0.0
    formula: Formula | None = None
    variation: float = Field(default=0.0, ge=0, le=1)
    distribution: Distribution = Distribution.GAMMA
    delay_min: Minutes = 0.0


class OperationSpec(NormSpec):
    name: Name
    action: Action = Action.WORK
    after: list[str] | None = None
    """The operation listed before it, unless this is given."""
    physical: bool = False


class ProcessesSpec(Spec):
    format: Literal["gorka-processes"] = "gorka-processes"
    version: Literal[1] = 1
    crews: Crews
    processes: dict[str, list[OperationSpec]]


class WeatherSpec(Spec):
    temperature_c: float = Field(default=15.0, ge=-70, le=60)
    wind_ms: float = Field(default=0.0, ge=-40, le=40)


class DelaysSpec(Spec):
    coupling_s: Seconds | None = None
    uncoupling_s: Seconds | None = None
    reversing_s: Seconds | None = None
    skate_s: Seconds | None = None


class LimitsSpec(Spec):
    train_kmh: Speed | None = None
    light_kmh: Speed | None = None
    pulling_kmh: Speed | None = None
    pushing_kmh: Speed | None = None
    kicking_kmh: Speed | None = None
    coupling_kmh: float | None = Field(default=None, ge=1, le=5)


class EngineSpec(Spec):
    name: Name
    track: Name
    duty: Duty = Duty.ANY
    model: str = "ChME3"
    units: Units = 1


class LocomotivesSpec(Spec):
    in_depot: int = Field(default=0, ge=0, le=100)
    model: str = "2TE116"
    units: Units = 2
    servicing_min: Minutes = 30.0


class SectionSpec(Spec):
    name: Name
    lines: list[Name] = Field(default_factory=list)
    """Its name, unless this is given."""
    locomotive_min: Minutes = 30.0
    crew_min: Minutes = 120.0
    reserve: bool = False


class CostsSpec(Spec):
    wagon_h: Money | None = None
    shunter_h: Money | None = None
    locomotive_h: Money | None = None
    crew_h: Money | None = None


class FormationSpec(Spec):
    name: Name
    destinations: list[Name] = Field(default_factory=list)
    """Its name, unless this is given."""
    wagons: int = Field(ge=1, le=200)
    mass_t: float = Field(default=4500.0, ge=100, le=20_000)
    line: str = ""
    front: str = ""
    onward: str = ""
    tracks: list[Name] = Field(default_factory=list)
    load: str = ""
    load_t: float | None = Field(default=None, ge=0.1, le=150)
    direct: bool = False


class CargoSpec(Spec):
    """What is left out is as the catalogue has it under the same name."""

    name: Name
    state: Literal["bulk", "containers", "long", "packaged", "liquid"] | None = None
    density_t_m3: float | None = Field(default=None, ge=0.1, le=8)
    repose_deg: float | None = Field(default=None, ge=REPOSE_DEG[0], le=REPOSE_DEG[1])
    piece_t: float | None = Field(default=None, ge=0.1, le=150)
    size_m: (
        Annotated[list[Annotated[float, Field(ge=0.1, le=30)]], Field(min_length=3, max_length=3)] | None
    ) = None
    colour: str | None = Field(default=None, pattern="^#[0-9a-fA-F]{6}$")


class StoredSpec(Spec):
    front: Name
    cargo: Name
    mass_t: float = Field(gt=0, le=1e6)


class LorriesSpec(Spec):
    front: Name
    cargo: Name
    brings_t: float | None = Field(default=None, ge=0.1, le=100)
    takes_t: float | None = Field(default=None, ge=0.1, le=100)
    at: str | None = None
    every_min: float | None = Field(default=None, ge=1, le=60 * MOST_HOURS)
    until: str | None = None
    direct: bool = False


class StandingSpec(Spec):
    track: Name
    consist: str
    train: str = ""


class DisturbanceSpec(Spec):
    fault: Fault
    subject: Name
    at: str | None = None
    for_min: Minutes | None = None


class OrderSpec(Spec):
    """The keys of all orders. Which of them each takes is told by its class."""

    order: str
    at: str | None = None
    engine: str | None = None
    train: str | None = None
    wagon: str | None = None
    wagons: list[str] | None = None
    track: str | None = None
    from_track: str | None = None
    to_track: str | None = None
    spare_track: str | None = None
    front: str | None = None
    metres: float | None = None
    method: Literal["hump", "kick"] | None = None
    speed_kmh: Speed | None = None
    for_min: Minutes | None = None


class OrdersSpec(Spec):
    format: Literal["gorka-orders"] = "gorka-orders"
    version: Literal[1] = 1
    orders: list[OrderSpec] = Field(min_length=1)


class ScenarioSpec(StructureKeys):
    format: Literal["gorka-scenario"] = "gorka-scenario"
    version: Literal[1] = 1
    name: str = ""
    station: str = Field(min_length=1)
    hump: str = ""
    start: str = "08:00"
    hours: float = Field(gt=0, le=MOST_HOURS)
    seed: int = Field(default=0, ge=0, lt=2**63)
    weather: WeatherSpec = WeatherSpec()
    crews: Crews = Field(default_factory=dict)
    engines: list[EngineSpec] = Field(default_factory=list)
    locomotives: LocomotivesSpec = LocomotivesSpec()
    sections: list[SectionSpec] = Field(default_factory=list)
    exchange: Exchange = Exchange.CHOOSE
    costs: CostsSpec = CostsSpec()
    formation: list[FormationSpec] = Field(default_factory=list)
    cargoes: list[CargoSpec] = Field(default_factory=list)
    stores: list[StoredSpec] = Field(default_factory=list)
    lorries: list[LorriesSpec] = Field(default_factory=list)
    processes: dict[str, list[OperationSpec]] = Field(default_factory=dict)
    norms: dict[str, NormSpec] = Field(default_factory=dict)
    delays: DelaysSpec = DelaysSpec()
    limits: LimitsSpec = LimitsSpec()
    standing: list[StandingSpec] = Field(default_factory=list)
    no_hump: list[str] = Field(default_factory=list)
    disturbances: list[DisturbanceSpec] = Field(default_factory=list)
    orders: list[OrderSpec] = Field(default_factory=list)
    tolerance_min: Minutes = 5.0
    mode: Literal["v", "rv"] = "v"
    """In which the window opens it."""
    track_state: str = ""
    """The file of a worn track to start from."""
    encoding: str = ""
    """Of the text files that hold its tables and consists, such as cp866. By default it is detected."""
    # Tables: a block of text, the name of a file, or a list of rows.
    trains: Any = None
    wagons: Any = None
    departures: Any = None
    record: Any = None
    roster: Any = None
