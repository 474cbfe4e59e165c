"""The scheme of a station, as its file describes it."""

from itertools import accumulate
from typing import Annotated, Literal

from pydantic import Field

from gorka.model.track.spec import FrontSpec, Role, Spec, StructureKeys
from gorka.stations.generate.yard_spec import BowlSpec


class RoadSpec(Spec):
    """A straight track from west to east that parts hang on. It runs from its first part to its last."""

    name: str = Field(min_length=1)
    trains: Literal["eastbound", "westbound", "both"] | None = None
    """Makes it a main track, from boundary to boundary."""
    west_m: float | None = Field(default=None, ge=50, le=3000)
    """A dead end beyond its first part."""
    east_m: float | None = Field(default=None, ge=50, le=3000)


class Numbered(Spec):
    prefix: str = ""
    first: int | None = Field(default=None, ge=0, le=9999)
    """The number of its northernmost track. Otherwise the numbers with this prefix go on."""


class GroupSpec(Numbered):
    """Parallel tracks, with a ladder to a road at either end or at both."""

    name: str = ""
    tracks: int = Field(ge=1, le=16)
    length_m: float = Field(ge=50, le=3000)
    """The least useful length."""
    roles: list[Role] = Field(min_length=1)
    west: str | None = None
    east: str | None = None
    side: Literal["north", "south"] = "north"
    """Of its road. Between two roads it has no choice."""
    in_line: bool = False
    """Its nearest track takes the place of the road."""
    gaps_m: tuple[Annotated[float, Field(ge=4.8, le=60)], ...] = ()
    """Before each track, from the road outward; the last goes on. Dead ends are then staggered."""
    west_switches: tuple[int, ...] = ()
    """Numbers for the switches of a ladder, from the road outward."""
    east_switches: tuple[int, ...] = ()

    def offsets_m(self, spacing_m: float) -> list[float]:
        """Return how far each track lies from the road."""
        if not self.gaps_m:
            return [spacing_m * (i + 1 - self.in_line) for i in range(self.tracks)]
        gaps_m = [0.0] * self.in_line + [*self.gaps_m, *self.gaps_m[-1:] * self.tracks]
        return list(accumulate(gaps_m[: self.tracks]))


class HumpPartSpec(Numbered, BowlSpec):
    road: str
    leads: list[str] = Field(min_length=1)
    """Roads that begin at the far end of the bowl, each with its share of the groups."""


class PartSpec(Spec):
    link: tuple[str, str] | None = None
    """The road at its west end, and that at its east end."""
    yard: GroupSpec | None = None
    hump: HumpPartSpec | None = None
    after_m: float = Field(default=0, ge=0, le=3000)
    """Plain track before it, beyond what it needs."""


class SchemeSpec(StructureKeys):
    format: Literal["gorka-scheme"] = "gorka-scheme"
    version: Literal[1] = 1
    name: str
    gauge_mm: float = Field(default=1520, ge=300, le=3000)
    track_spacing_m: float = Field(default=5.3, ge=4.8, le=10)
    group_spacing_m: float = Field(default=6.5, ge=4.8, le=15)
    lines: tuple[str, str] = ("West", "East")
    line_m: float = Field(default=1000, ge=100, le=5000)
    """From each boundary to the first switch."""
    roads: list[RoadSpec] = Field(min_length=1, max_length=40)
    parts: list[PartSpec] = Field(min_length=1, max_length=200)
    fronts: list[FrontSpec] = Field(default=[], max_length=100)
