"""A station as shunting sees it: berths, where vehicles are left, and the running network between them.

No move passes through a berth, and nothing is left outside one. So a way that exists once always exists.
"""

from dataclasses import dataclass, field

import numpy as np

from gorka.arrays import Bools
from gorka.model.messages import Message
from gorka.model.track.fouling import Fouling
from gorka.model.track.geometry import Path
from gorka.model.track.graph import reverse
from gorka.model.track.signals import useful_stretch_m
from gorka.model.track.spec import Role
from gorka.model.track.station import Station
from gorka.sim.movement.hump_routes import HumpRoute, HumpRoutes
from gorka.sim.movement.sections import nearness

_OPEN_ROLES = {Role.LEAD, Role.RUNNING}
_TOUCHING_M = 3.0  # between the centre lines of two tracks


@dataclass(frozen=True, eq=False)
class Berth:
    """Places are from the start of the track. Its start is end 0, and its other end is end 1."""

    track: int
    name: str
    roles: frozenset[Role]
    darts: tuple[int, ...] = field(repr=False)
    length_m: float
    low_m: float  # the fouling points
    high_m: float
    bowl_index: int | None = None  # among the hump's bowl tracks, and so of its `HumpRoute`
    front_m: tuple[float, float] | None = None  # what a front's machines reach of it

    @property
    def useful_m(self) -> float:
        return self.high_m - self.low_m

    @property
    def ends(self) -> tuple[int, ...]:
        """Return the ends by which a shunting move may come and go."""
        return (0, 1) if self.bowl_index is None else (1,)

    def inward(self, end: int) -> tuple[int, ...]:
        return tuple(reverse(self.darts)) if end else self.darts

    def outward(self, end: int) -> tuple[int, ...]:
        return self.inward(1 - end)

    def from_end(self, end: int, place_m: float) -> float:
        """Turn a place into a distance from an end, or back."""
        return self.length_m - place_m if end else place_m

    def clear_m(self, end: int) -> tuple[float, float]:
        """Return the near and the far fouling point, from an end."""
        return (self.length_m - self.high_m, self.length_m - self.low_m) if end else (self.low_m, self.high_m)

    def at_front_m(self, end: int, wagons_m: float) -> float | None:
        """Return how far from an end wagons reach when they stand in the middle of its front, if they fit."""
        if not self.front_m or wagons_m > self.front_m[1] - self.front_m[0]:
            return None
        return self.from_end(end, sum(self.front_m) / 2) + wagons_m / 2


class Layout:
    def __init__(self, station: Station, hump: int | None) -> None:
        self.station, self.hump_index = station, hump
        self.hump = None if hump is None else station.humps[hump]
        fouling = Fouling(station)
        self.hump_routes = HumpRoutes(station, self.hump, fouling) if self.hump else None
        self.near = nearness(station)
        touching = self.near.distance_m < _TOUCHING_M
        self._touching = self.near.edges[touching], self.near.offsets_m[touching]
        self.stretches = [useful_stretch_m(station, track, fouling) for track in station.tracks]
        bowls = {dart >> 1 for each in station.humps for track in each.bowl_tracks for dart in track.darts}
        self.blocked: Bools = np.zeros(len(station.graph.edges), bool)
        self.blocked[list({edge for each in station.humps for edge in each.edges} - bowls)] = True
        self.berths: list[Berth] = []
        self.unusable: dict[int, Message] = {}  # why, by track
        self._add_berths()

    def with_role(self, role: Role) -> list[Berth]:
        return [berth for berth in self.berths if role in berth.roles]

    @property
    def descent(self) -> HumpRoutes:
        """Return the hump's routes, for work that is begun only where there is a hump."""
        assert self.hump_routes is not None
        return self.hump_routes

    def route_to(self, bowl_track: Berth) -> HumpRoute:
        return self.descent[bowl_track.bowl_index or 0]

    def berth(self, name: str) -> Berth | None:
        return next((berth for berth in self.berths if berth.name == name), None)

    def _add_berths(self) -> None:
        station, descent = self.station, self.blocked.copy()
        bowls = {track.darts: i for i, track in enumerate(self.hump.bowl_tracks)} if self.hump else {}
        taken = np.zeros_like(descent)
        # Bowl tracks come first, so that it is the other that gives way where two lie too close.
        for index, track in sorted(enumerate(station.tracks), key=lambda each: each[1].darts not in bowls):
            stretch, bowl_index = self.stretches[index], bowls.get(track.darts)
            if track.roles <= _OPEN_ROLES or (Role.BOWL in track.roles and bowl_index is None):
                continue
            own = np.array(track.darts) >> 1
            self.blocked[own] = True
            if stretch and self.hump_routes and bowl_index is not None:
                known = self.hump_routes[bowl_index]
                stretch = known.clear_m - known.head_m, known.stop_m - known.head_m
            shadow = self._shadow(track.darts, stretch) if stretch else []
            if not stretch or taken[shadow].any() or (bowl_index is None and descent[shadow].any()):
                self.unusable[index] = Message(
                    "Track {} lies too close to another to leave vehicles on.", track.name
                )
                continue
            taken[own] = self.blocked[shadow] = True
            length_m = station.graph.length_of(track.darts)
            front_m = None
            if front := station.front_on(index):
                front_m = max(front.from_m, stretch[0]), min(front.from_m + front.length_m, stretch[1])
            self.berths.append(
                Berth(index, track.name, track.roles, track.darts, length_m, *stretch, bowl_index, front_m)
            )
        self.berths.sort(key=lambda berth: berth.track)

    def _shadow(self, darts: tuple[int, ...], stretch: tuple[float, float]) -> list[int]:
        """Return the edges that vehicles standing on a track are in the way of, such as a crossover."""
        (edges, offsets_m), path = self._touching, Path(self.station.geometry, darts)
        found: set[int] = set()
        for dart, start_m, end_m in zip(darts, path.bounds_m, path.bounds_m[1:], strict=False):
            on = edges == dart >> 1
            places_m = end_m - offsets_m[on] if dart & 1 else start_m + offsets_m[on]
            found.update(edges[:, ::-1][on][(places_m > stretch[0]) & (places_m < stretch[1])].tolist())
        return sorted(found - {dart >> 1 for dart in darts})
