"""The descent as a tree, for the desk's panel. Across is metres from the crest, and down is rows."""

from collections.abc import Iterable
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from gorka.sim.movement.hump_routes import HumpRoutes

_RAMP_M = 14.0  # from a switch to the row of its branch
_STUB_ROWS = 0.42


@dataclass(frozen=True)
class MimicNode:
    at_m: float
    row: float
    legs: dict[int, tuple[float, float]]  # by pass: where it leads


class MimicPlan:
    """Only the tracks in use have rows. A branch to others is a stub."""

    def __init__(self, routes: HumpRoutes, tracks: Iterable[int]) -> None:
        self._routes = routes
        self.tracks = sorted(set(tracks), key=self._rightward_m)
        self.end_m = max(routes[track].clear_m for track in self.tracks) + 45
        self.lines = {track: self._line(track) for track in self.tracks}
        self.points: dict[int, MimicNode] = {}
        for track in self.tracks:
            for node, way, at_m in routes[track].switches:
                point = self.points.setdefault(node, MimicNode(at_m, self.row(track, at_m), {}))
                point.legs[way] = at_m + _RAMP_M, self.row(track, at_m + _RAMP_M)
        for track, route in enumerate(routes.all):
            for node, way, at_m in route.switches:
                if (found := self.points.get(node)) and way not in found.legs:
                    used = next(t for t in self.tracks if any(s[0] == node for s in routes[t].switches))
                    side = 1 if self._rightward_m(track) > self._rightward_m(used) else -1
                    found.legs[way] = at_m + _RAMP_M, found.row + side * _STUB_ROWS

    def row(self, track: int, at_m: float) -> float:
        return float(np.interp(at_m, *self.lines[track]))

    def _line(self, track: int) -> tuple[list[float], list[float]]:
        shared_m = np.array([np.inf if t == track else self._routes.shared_m(track, t) for t in self.tracks])
        rows, splits_m = np.arange(len(self.tracks)), np.unique(np.round(shared_m, 3))
        places_m, heights = [-1e4], [float(rows.mean())]
        for split_m, next_m in pairwise(splits_m):
            places_m += [split_m, min(split_m + _RAMP_M, next_m - 0.01)]
            heights += [heights[-1], float(rows[shared_m > split_m + 0.01].mean())]
        return places_m, heights

    def _rightward_m(self, track: int) -> float:
        """Return how far a track lies to the right of the first, as a cut sees it."""
        first, route = self._routes[0], self._routes[track]
        origin, heading = first.path.locate(first.clear_m + 100)
        east_m, north_m = (route.path.locate(first.clear_m + 100)[0] - origin).ravel()[:2]
        return float(east_m * np.sin(heading).item() - north_m * np.cos(heading).item())
