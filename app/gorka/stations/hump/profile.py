"""The gradients of a hump, and what they make the design runners do."""

from bisect import bisect_left
from dataclasses import dataclass
from functools import cache

import numpy as np

from gorka.arrays import Floats
from gorka.model.track.profile import drop_m
from gorka.model.track.spec import GradeSpec
from gorka.stations.hump.braking import Braking, Position
from gorka.stations.hump.runners import RATED_MASS_T, STEP_M, VERY_BAD, VERY_GOOD, roll

APPROACH_DESIGNED_M = 100.0
DESIGN_POINT_M = 50.0  # past the bowl retarder
DESCENT_LIMIT_MS = 8.0
BOWL_LIMIT_MS = 6.5
USED_SHARE = 0.7  # of a rating; the rest covers scatter and wear
WALKING_MS = 1.2
STEEP_PERMILLE = 45.0
BOWL_PERMILLE = 0.6

_APPROACH_RADIUS_M = 350.0
_APPROACH_RISE, _APPROACH_EASED, _EASING_FROM_M = 0.012, 0.004, 50.0
_EASING_PERMILLE, _EASING_M = 25.0, 15.0  # no break of gradient is sharper than 25 per mille
_UPPER_PERMILLE = 12.0
_STEEP_LENGTHS_M = range(14, 76)
_SHORTEST_GRADE_M = 5.0
_PAST_POSITION_M = 3.0
_ABREAST_M = 40.0  # positions this near to the usual distance count as one row
_SLOWEST_MS = 2.5  # a cut braked harder on the descent would block the switches
_SPARE_MS = 0.1  # kept from every entry limit


def approach_drop_m(distance_m: Floats) -> Floats:
    """Return how far the approach lies below the summit, at distances before it.

    Beyond `APPROACH_DESIGNED_M` its last gradient goes on.
    """
    distance = np.asarray(distance_m, dtype=float)

    def bend(from_m: float, to_m: float, change: float) -> Floats:
        inside = np.clip(distance, from_m, to_m) - from_m
        return change * (inside**2 / (2 * (to_m - from_m)) + np.maximum(distance - to_m, 0))

    crest = bend(0, _APPROACH_RADIUS_M * _APPROACH_RISE, _APPROACH_RISE)
    return crest + bend(_EASING_FROM_M, APPROACH_DESIGNED_M, _APPROACH_EASED - _APPROACH_RISE)


@dataclass(frozen=True)
class Slopes:
    """How much of the fall lies below the steep part, which entry limits keep short."""

    group_permille: float
    switches_permille: float
    level_from: float = 0.0  # no bowl retarder lies nearer than this share of the way to the farthest
    served: float = 1.0  # the share of the tracks, easiest first, that the very bad runner must reach
    ahead_share: float = 1.0  # see `Braking`


@dataclass(frozen=True, eq=False)
class ProfileTrial:
    """A profile for some retarders, and how the design runners fare on it."""

    slopes: Slopes
    profile: list[GradeSpec]
    design_point_m: float  # the farthest
    height_m: float  # of the summit above it
    reach_lack_m: float  # energy height that the very bad runner lacks on the worst route served
    unreached: int  # bowl tracks
    overspeed_m: float  # the very good runner's greatest excess on entering a retarder of the descent
    braking_lack_m: Floats  # [bowl track] rating that its route lacks before the bowl position


def try_profile(braking: Braking, slopes: Slopes, bends: Floats, radius_m: float) -> ProfileTrial:
    """Find the lowest hump that gets the very bad runner in, then send the very good one down it."""
    design_m = np.array([position.end_m for position in braking.bowl]) + DESIGN_POINT_M
    bends = bends[: int(design_m.max() / STEP_M) + 1]
    places = np.arange(len(bends) + 1) * STEP_M

    def falls_m(steep_m: float) -> Floats:
        return np.diff(drop_m(_grades(braking, slopes, steep_m, radius_m), radius_m, places))

    @cache
    def left_m(steep_m: float) -> Floats:
        return _at(roll(VERY_BAD, falls_m(steep_m), bends), design_m)

    def reach_lack_m(steep_m: float) -> float:
        return VERY_BAD.height_m(WALKING_MS) - float(np.quantile(left_m(steep_m), 1 - slopes.served))

    steep_m = _STEEP_LENGTHS_M[bisect_left(_STEEP_LENGTHS_M[:-1], True, key=lambda m: reach_lack_m(m) <= 0)]
    profile = _grades(braking, slopes, steep_m, radius_m)
    height_m = float(drop_m(profile, radius_m, [design_m.max()])[0])
    overspeed_m, lack_m = _hold(braking, falls_m(steep_m), bends)
    reach = reach_lack_m(steep_m), int((left_m(steep_m) <= 0).sum())
    return ProfileTrial(slopes, profile, float(design_m.max()), height_m, *reach, overspeed_m, lack_m)


def _grades(braking: Braking, slopes: Slopes, steep_m: float, radius_m: float) -> list[GradeSpec]:
    """The bowl's gradient begins at the nearest bowl retarder, past which no cut may gather speed."""
    level_m = round(radius_m * STEEP_PERMILLE / 2000, 1)  # so that the vertical curve begins at the summit
    bowl_m = min(position.end_m for position in braking.bowl)
    upper_m, group_m = _position_ends_m(braking, bowl_m)
    breaks = [
        (level_m + steep_m, STEEP_PERMILLE),
        (level_m + steep_m + _EASING_M, _EASING_PERMILLE),
        (upper_m, _UPPER_PERMILLE),
        (group_m, slopes.group_permille),
        (bowl_m, slopes.switches_permille),
    ]
    grades, begin_m = [GradeSpec(length_m=level_m, gradient_permille=0)], level_m
    for end_m, permille in breaks:
        if end_m - begin_m >= _SHORTEST_GRADE_M:
            grades.append(GradeSpec(length_m=round(end_m - begin_m), gradient_permille=permille))
            begin_m += grades[-1].length_m
    return [*grades, GradeSpec(length_m=100, gradient_permille=BOWL_PERMILLE)]


def _position_ends_m(braking: Braking, bowl_m: float) -> tuple[float, float]:
    """Return where the first and the last positions of the descent end.

    All routes share the profile, so a few with a position far down must not steepen the others' switch zone.
    """
    positions = [position for position in braking.descent if position.end_m + _PAST_POSITION_M < bowl_m]
    routes = [[p.end_m for p in positions if p.stretch.routes[route]] for route in range(len(braking.bowl))]
    ends = np.array([(min(route), max(route)) for route in routes if route] or [(0, 0)]) + _PAST_POSITION_M
    upper_m, group_m = (float(end[end <= np.median(end) + _ABREAST_M].max()) for end in ends.T)
    return upper_m, group_m


def _hold(braking: Braking, falls_m: Floats, bends: Floats) -> tuple[float, Floats]:
    """Return the very good runner's overspeed on the descent, and the rating that each route lacks."""
    share = USED_SHARE * RATED_MASS_T / VERY_GOOD.mass_t
    taken_m = np.zeros_like(bends)
    places = np.arange(len(bends) + 1) * STEP_M
    for position in braking.before_bowl:
        passed = np.clip((places - position.start_m) / position.length_m, 0, 1)
        taken_m += np.outer(np.diff(passed) * position.rating_m * share, position.stretch.routes)
    heights = roll(VERY_GOOD, falls_m, bends, taken_m, _SLOWEST_MS)
    entries = [_entry_m(heights, falls_m, position) for position in braking.before_bowl]
    overspeed_m = max(entries, default=0.0) - VERY_GOOD.height_m(DESCENT_LIMIT_MS - _SPARE_MS)

    starts, ends, ratings = np.array([(p.start_m, p.end_m, p.rating_m) for p in braking.bowl]).T
    too_fast = _at(heights, starts) - VERY_GOOD.height_m(BOWL_LIMIT_MS - _SPARE_MS)
    not_held = _at(heights, ends) - ratings * share - VERY_GOOD.height_m(WALKING_MS)
    return overspeed_m, np.maximum(too_fast, not_held) / share


def _entry_m(heights: Floats, falls_m: Floats, position: Position) -> float:
    step, part = divmod(min(position.start_m / STEP_M, len(falls_m) - 1), 1)
    return float(heights[int(step), position.stretch.routes].max() + part * falls_m[int(step)])


def _at(heights: Floats, places_m: Floats) -> Floats:
    """Return each route's energy height at a place of its own."""
    steps = np.arange(len(heights)) * STEP_M
    return np.array([np.interp(at, steps, route) for at, route in zip(places_m, heights.T, strict=True)])
