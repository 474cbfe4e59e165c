"""The short description that a hump yard is generated from."""

from typing import Literal

from pydantic import Field

from gorka.model.track.spec import Spec, StructureKeys


class ReceivingSpec(Spec):
    tracks: int = Field(ge=2, le=16)
    length_m: float = Field(ge=100, le=3000)
    """The least useful length."""


class BowlSpec(Spec):
    groups: int = Field(ge=1, le=8)
    tracks_per_group: int = Field(ge=2, le=8)
    length_m: float = Field(ge=200, le=3000)
    """The useful length of the shortest track."""


class YardSpec(StructureKeys):
    format: Literal["gorka-yard"] = "gorka-yard"
    version: Literal[1] = 1
    name: str
    gauge_mm: float = Field(default=1520, ge=300, le=3000)
    track_spacing_m: float = Field(default=5.3, ge=4.8, le=10)
    group_spacing_m: float = Field(default=6.5, ge=4.8, le=15)
    lead_m: float = Field(default=900, ge=50, le=3000)
    receiving: ReceivingSpec
    bowl: BowlSpec
