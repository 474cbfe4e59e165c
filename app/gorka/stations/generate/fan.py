"""A fan: a tree of turnouts that spreads one track over many parallel ones in a short distance.

It is built from the tracks back to the trunk. Whatever hangs from a turnout can slide along x without
leaving its tracks, so two branches are joined by sliding them until they are clear of each other.
"""

import math
from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate

import numpy as np

from gorka.arrays import Floats
from gorka.stations.generate.track_plan import (
    RADIUS_M,
    Placement,
    Point,
    Port,
    ThroatPorts,
    TrackPlan,
    Turnout,
    ahead,
    tangent_m,
)

_BEFORE_BLADES_M = 6.0
_FOULING_M = 30.0  # from the blades to where a retarder has room beside the other leg
_LONGEST_SLIDE_M = 120
_SLIDES_M = range(0, _LONGEST_SLIDE_M, 4)
_MOST_SPLAY_RAD = math.radians(24)  # of the outermost group
_SPLAY_STEPS = 31
_UNSPLAYED_M = 9.0  # groups this near the middle run straight, which leaves room for the first turnout
_LEAST_SPLAYED_M = 25.0
_SPLAY_WITHIN = 0.22  # a little under a quarter: a group's turnouts then follow almost without curves between


@dataclass(frozen=True)
class _Splay:
    """The heading that a turnout gets for each metre that its tracks lie to one side."""

    between_groups: float
    within_group: float

    def heading_rad(self, group_m: float, off_m: float) -> float:
        splayed_m = math.copysign(max(abs(group_m) - _UNSPLAYED_M, 0), group_m)
        return self.between_groups * splayed_m + self.within_group * (off_m - group_m)


@dataclass(frozen=True, eq=False)
class _Branch:
    """A turnout and all beyond it, or one track. Its x is measured from its own root."""

    y_m: float
    heading_rad: float
    borders: tuple[Floats, Floats]  # [point, 2] its leftmost and its rightmost way, up to the last curve
    legs: tuple["_Leg", ...] = ()
    depth_m: float = 0.0  # to the end of its farthest curve


@dataclass(frozen=True, eq=False)
class _Leg:
    """A turnout's curve, a straight, a closing curve and the branch's lead. Points are from the blades."""

    branch: _Branch
    lengths_m: tuple[float, float, float, float]
    headings_rad: tuple[float, float, float]  # at the blades, on the straight, at the branch

    def shape(self) -> tuple[list[Point], Point]:
        """Return the corners and the end."""
        first, middle, last = self.headings_rad
        tangents = tangent_m(middle - first), tangent_m(last - middle)
        one = ahead((0, 0), first, tangents[0])
        two = ahead(one, middle, tangents[0] + self.lengths_m[1] + tangents[1])
        corners = [corner for corner, tangent in zip((one, two), tangents, strict=True) if tangent > 1e-6]
        return corners, ahead(two, last, tangents[1] + self.lengths_m[3])

    def longer(self, more_m: float) -> "_Leg":
        curve, straight, closing, lead = self.lengths_m
        return _Leg(self.branch, (curve, straight + more_m, closing, lead), self.headings_rad)

    def border(self, y_m: float, side: int) -> Floats:
        """Return points along the leg and on along one border of its branch, for blades at a given y."""
        breaks = [0.0, *accumulate(self.lengths_m)]
        along = np.linspace(0, breaks[-1], int(breaks[-1] / 3) + 2)
        first, middle, last = self.headings_rad
        heading = np.interp((along[1:] + along[:-1]) / 2, breaks, [first, middle, middle, last, last])
        steps = np.cumsum(np.exp(1j * heading)) * along[1]
        own = np.column_stack([steps.real, steps.imag + y_m])
        return np.concatenate([own[:-1], self.branch.borders[side] + (own[-1, 0], 0)])


class FanShape:
    """The shape of a fan for groups of tracks, given by their y from right to left.

    Its trunk runs along +x, at `trunk_y_m`. `group_lead_m` keeps a straight free before each group.
    """

    def __init__(self, groups: Sequence[Sequence[float]], turnout: Turnout, group_lead_m: float = 0) -> None:
        self._turnout, self._group_lead_m = turnout, group_lead_m
        tracks = [y_m for group in groups for y_m in group]
        left, right = _halves(groups, 0.0)
        self._middle_m = (left[0][0] + right[-1][-1]) / 2  # where the first turnout divides the tracks
        self._spacing_m = float(np.diff(tracks).min())
        self._root = self._widest(groups)
        self.trunk_y_m = self._root.y_m
        self.length_m = self._root.depth_m

    def blades_x_m(self) -> list[float]:
        """Return the x of each track's last turnout."""

        def walk(branch: _Branch, x_m: float) -> list[float]:
            parts = [walk(g.branch, x_m + g.shape()[1][0]) if g.branch.legs else [x_m] for g in branch.legs]
            return [x for part in parts[::-1] for x in part]

        return walk(self._root, 0.0)

    def add_to(self, plan: TrackPlan, prefix: str, frame: Placement) -> ThroatPorts:
        def add(branch: _Branch, x_m: float) -> ThroatPorts:
            local = Placement(*frame.place((x_m, branch.y_m - self.trunk_y_m)), frame.east, frame.north)
            trunk, port = plan.turnout(prefix, local.place((0, 0)))
            tracks: list[Port] = []
            for leg in branch.legs[::-1]:
                corners, end = leg.shape()
                onward = port.through(*map(local.place, corners))
                if leg.branch.legs:
                    beyond = add(leg.branch, x_m + end[0])
                    plan.join(onward, beyond.trunk)
                tracks += beyond.tracks if leg.branch.legs else [onward]
            return ThroatPorts(trunk, tuple(tracks))

        return add(self._root, 0.0)

    def _widest(self, groups: Sequence[Sequence[float]]) -> _Branch:
        """Search for the widest splay that fits, and return the shortest fan met on the way."""
        farthest_m = max(self._off_m(groups[-1]) - _UNSPLAYED_M, _LEAST_SPLAYED_M)
        within = _SPLAY_WITHIN * self._turnout.angle_rad / self._spacing_m

        fitting = []

        def fits(step: int) -> bool:
            share = 1 - step / _SPLAY_STEPS
            splay = _Splay(share * _MOST_SPLAY_RAD / farthest_m, within * min(3 * share, 1))
            if root := self._branch(groups, splay, is_root=True):
                fitting.append(root)
            return root is not None

        if bisect_left(range(_SPLAY_STEPS), True, key=fits) == _SPLAY_STEPS:
            fits(_SPLAY_STEPS)  # without any splay it always does
        return min(fitting, key=lambda root: root.depth_m)

    def _off_m(self, tracks: Sequence[float]) -> float:
        return (tracks[0] + tracks[-1]) / 2 - self._middle_m

    def _branch(
        self,
        groups: Sequence[Sequence[float]],
        splay: _Splay,
        is_root: bool = False,
        group_m: float | None = None,
    ) -> _Branch | None:
        """`group_m` is how far the group lies off the middle, once the branch is inside one."""
        tracks = [y_m for group in groups for y_m in group]
        if len(tracks) == 1:
            point = np.array([[0.0, tracks[0]]])
            return _Branch(tracks[0], 0.0, (point, point))
        off_m = 0.0 if is_root else self._off_m(tracks)
        if len(groups) == 1 and group_m is None:
            group_m = off_m
        heading = splay.heading_rad(off_m if group_m is None else group_m, off_m)
        legs = []
        for part, turn in zip(_halves(groups, off_m), self._turnout.deflections_rad(off_m >= 0), strict=True):
            branch = self._branch(part, splay, group_m=group_m)
            if branch is None:
                return None
            is_braked = len(groups) > 1 and (len(part) == 1 or is_root)
            legs.append(self._leg(branch, heading, turn, self._group_lead_m if is_braked else 0.0))
        return self._join(legs[0], legs[1])

    def _leg(self, branch: _Branch, heading: float, turn: float, lead_m: float) -> _Leg:
        """Return the shortest leg from a turnout to a branch."""
        curve_m, closing_m = RADIUS_M * abs(turn), RADIUS_M * abs(branch.heading_rad - heading - turn)
        straight_m = max(self._turnout.length_m - curve_m, _FOULING_M - curve_m - closing_m if lead_m else 0)
        lengths_m = curve_m, straight_m, closing_m, lead_m + _BEFORE_BLADES_M * bool(branch.legs)
        return _Leg(branch, lengths_m, (heading, heading + turn, branch.heading_rad))

    def _join(self, left: _Leg, right: _Leg) -> _Branch | None:
        """Lengthen the straights until both legs end on their branches and these are clear of each other."""
        sines = math.sin(left.headings_rad[1]), math.sin(right.headings_rad[1])
        gap_m = left.branch.y_m - right.branch.y_m - left.shape()[1][1] + right.shape()[1][1]
        for more_left, more_right in _straights(gap_m, *sines):
            legs = left.longer(more_left), right.longer(more_right)
            y_m = left.branch.y_m - legs[0].shape()[1][1]
            if _are_clear(legs[0].border(y_m, 1), legs[1].border(y_m, 0), self._spacing_m - 0.5):
                borders = legs[0].border(y_m, 0), legs[1].border(y_m, 1)
                depth_m = max(leg.shape()[1][0] + leg.branch.depth_m for leg in legs)
                return _Branch(y_m, left.headings_rad[0], borders, legs, depth_m=depth_m)
        return None


def _halves(groups: Sequence[Sequence[float]], off_m: float) -> list[Sequence[Sequence[float]]]:
    """Return the left and the right half. The outer one gets the odd track or group."""
    if len(groups) > 1:
        half = (len(groups) + (off_m < 0)) // 2
        return [groups[half:], groups[:half]]
    half = (len(groups[0]) + (off_m < 0)) // 2
    return [[groups[0][half:]], [groups[0][:half]]]


def _straights(gap_m: float, left: float, right: float) -> list[tuple[float, float]]:
    """Return lengths a and b, shortest first, for which a·left − b·right closes a gap."""
    if left > 1e-6 and right > 1e-6:
        least = max(-gap_m / right, 0)
        slides = _SLIDES_M if least < _LONGEST_SLIDE_M else ()
        return [((gap_m + (least + more) * right) / left, least + more) for more in slides]
    if left < -1e-6 and right < -1e-6:
        return [(b, a) for a, b in _straights(gap_m, -right, -left)]
    if gap_m < 0:
        return []
    even = gap_m / (left - right)
    if min(left, -right) < 1e-6:  # one leg is parallel to the tracks, and may have any length
        return [(even, more) if left > -right else (more, even) for more in _SLIDES_M]
    return [(even, even), (gap_m / left, 0.0) if left > -right else (0.0, gap_m / -right)]


def _are_clear(left: Floats, right: Floats, spacing_m: float) -> bool:
    """Tell whether two ways from one turnout part steadily until they are a spacing apart, and stay so."""
    x = np.arange(0, max(left[-1, 0], right[-1, 0]) + 6, 3.0)
    one, other = np.interp(x, *left.T), np.interp(x, *right.T)
    apart = (one - other)[1:] / np.hypot(1, np.diff(one + other) / 6)
    return bool(np.all(apart >= np.minimum(np.maximum.accumulate(apart), spacing_m) - 0.02))
