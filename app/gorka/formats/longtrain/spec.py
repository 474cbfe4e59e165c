"""A long train's case as its file describes it. See docs/trains.md."""

from typing import Annotated, Any, Literal

from pydantic import Field

from gorka.longtrain.dynamics.long_train import LongTrain
from gorka.model.stock.vehicle import Kind
from gorka.model.track.spec import Spec

MOST_VEHICLES = 500
Place = Annotated[float, Field(ge=-1e7, le=1e7)]


class OpenLineSpec(Spec):
    """Tables: a block of text, the name of a file, or a list of rows."""

    gradients: Any = None
    curves: Any = None
    limits: Any = None
    speed_kmh: float | None = Field(default=None, ge=5, le=350)
    path: str = ""
    """A running path of railtoolkit, instead of the gradients and limits."""


class VehicleSpec(Spec):
    model: str = ""
    """Of the catalogue, or a type of wagon. Other keys change its figures."""
    type: Kind | None = None
    mass_t: float | None = Field(default=None, ge=4, le=1000)
    cargo_t: float | None = Field(default=None, ge=0, le=500)
    capacity_t: float | None = Field(default=None, gt=0, le=500)
    axles: int | None = Field(default=None, ge=2, le=32)
    length_m: float | None = Field(default=None, ge=4, le=300)
    power: Literal["diesel", "dc", "ac"] | None = None
    """It chooses a locomotive's law of adhesion."""
    traction_kn: float | None = Field(default=None, gt=0, le=3000)
    traction_kw: float | None = Field(default=None, gt=0, le=30_000)
    dynamic_brake_kn: float | None = Field(default=None, ge=0, le=3000)
    dynamic_brake_kw: float | None = Field(default=None, ge=0, le=30_000)
    top_kmh: float | None = Field(default=None, ge=5, le=350)
    bar_group: int = Field(default=1, ge=1, le=100)
    brake: Literal["auto", "empty", "medium", "loaded", "off"] = "auto"
    tension_kn: float | None = Field(default=None, ge=10, le=10_000)
    compression_kn: float | None = Field(default=None, ge=10, le=10_000)


class RunSpec(Spec):
    vehicle: str
    count: int = Field(default=1, ge=1, le=MOST_VEHICLES)


class CouplingSpec(Spec):
    gear: Any = None
    slack_mm: float | None = Field(default=None, ge=0, le=300)


class AirBrakeSpec(Spec):
    service_wave_ms: float | None = Field(default=None, ge=50, le=1e6)
    emergency_wave_ms: float | None = Field(default=None, ge=50, le=1e6)
    release_wave_ms: float | None = Field(default=None, ge=20, le=1e6)
    fill_s: float | None = Field(default=None, ge=0.5, le=120)
    fill_s_per_km: float | None = Field(default=None, ge=0, le=120)
    release_s: float | None = Field(default=None, ge=0.5, le=240)
    release_s_per_km: float | None = Field(default=None, ge=0, le=240)


class ControlsSpec(Spec):
    """With none of the first three the train runs flat out."""

    notches: Any = None
    speeds: Any = None
    running_min: float | None = Field(default=None, gt=0, le=2880)
    lag_s: float = Field(default=LongTrain.lag_s, ge=0, le=60)
    radio_delay_s: float = Field(default=LongTrain.radio_s, ge=0, le=60)
    braking_ms2: float | None = Field(default=None, ge=0.02, le=1.5)


class CaseSpec(Spec):
    format: Literal["gorka-train"] = "gorka-train"
    version: Literal[1] = 1
    name: str = ""
    description: str = ""
    line: OpenLineSpec = OpenLineSpec()
    laws: Literal["1520", "benchmark-2017"] = "1520"
    vehicles: dict[str, VehicleSpec] = Field(default_factory=dict)
    consist: list[RunSpec] = Field(default_factory=list)
    rolling_stock: str = ""
    """A file of railtoolkit, instead of the consist."""
    coupling: CouplingSpec = CouplingSpec()
    air_brake: AirBrakeSpec = AirBrakeSpec()
    controls: ControlsSpec = ControlsSpec()
    start_m: Place | None = None
    end_m: Place | None = None
    start_kmh: float = Field(default=0.0, ge=0, le=350)
