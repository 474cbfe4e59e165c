"""A bundled scheme with other numbers and lengths of tracks."""

from dataclasses import dataclass
from math import ceil

from gorka.model.track.spec import Role
from gorka.stations.generate.scheme import GroupSpec, SchemeSpec

_BEYOND_TRAIN_M = 120.0  # of a lead


@dataclass(frozen=True)
class Sizes:
    receiving: int
    departure: int  # where they are a yard of their own
    train_m: float
    groups: int
    tracks_per_group: int
    bowl_m: float


def resized(scheme: SchemeSpec, sizes: Sizes) -> SchemeSpec:
    """Tracks are numbered anew: receiving from 1, the bowl from the next ten, and so on."""
    scheme = scheme.model_copy(deep=True)
    yards = [part.yard for part in scheme.parts if part.yard]
    hump = next(part.hump for part in scheme.parts if part.hump)
    hump.groups, hump.tracks_per_group, hump.length_m = sizes.groups, sizes.tracks_per_group, sizes.bowl_m

    def with_first_role(role: Role) -> list[GroupSpec]:
        return [yard for yard in yards if yard.roles[0] is role]

    for role, count in ((Role.RECEIVING, sizes.receiving), (Role.DEPARTURE, sizes.departure)):
        for left, yard in zip(range(len(own := with_first_role(role)), 0, -1), own, strict=True):
            yard.tracks, yard.east_switches = ceil(count / left), ()
            count -= yard.tracks
    first = 1
    for role in (Role.RECEIVING, Role.BOWL, Role.DEPARTURE, Role.TRANSIT, Role.HOLDING, Role.FRONT):
        if role is Role.BOWL:
            hump.first, first = first, first + hump.groups * hump.tracks_per_group
        for yard in (each for each in with_first_role(role) if not each.prefix):
            yard.first, first = first, first + yard.tracks
            yard.length_m = yard.length_m if role is Role.FRONT else sizes.train_m
        first = ceil((first - 1) / 10) * 10 + 1
    lead_m = max(sizes.train_m, sizes.bowl_m) + _BEYOND_TRAIN_M
    for road in scheme.roads:
        road.west_m, road.east_m = road.west_m and lead_m, road.east_m and lead_m
    return scheme
