"""Push the parts of a scheme together from west to east, until each just clears those before it."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from gorka.arrays import Floats
from gorka.stations.generate.parts import PartPlan
from gorka.stations.generate.roads import Road
from gorka.stations.generate.scheme import PartSpec

_ABREAST_M = 4.7  # just under the least spacing, so that parts on neighbouring roads slide past each other
_BETWEEN_M = 13.0  # a rail's length between two sets of blades
_STEP_M = 1.0  # across the tracks


def outline(drawing: PartPlan) -> Floats:
    """Return [point, 2] along a part, with the dead ends of its roads. Along x, the ends are enough."""
    points = [np.reshape(drawing.kept_free, (-1, 2))]
    for polygon in drawing.plan.polygons():
        points += [np.linspace(a, b, int(abs(b[1] - a[1]) / _STEP_M) + 2) for a, b in pairwise(polygon)]
    for tap in drawing.taps:
        road = tap.road
        if tap.west and road.first == drawing.part and not road.is_main:
            points.append(np.array([(tap.x_m - road.dead_end_m(east=False), road.y_m)]))
        if tap.east and road.last == drawing.part and not road.is_main:
            points.append(np.array([(tap.x_m + road.dead_end_m(east=True), road.y_m)]))
    return np.concatenate(points)


def place(parts: Sequence[PartSpec], drafts: Sequence[PartPlan]) -> list[float]:
    """Return the x of each part, from drafts that were drawn at x = 0."""
    outlines = [outline(draft) for draft in drafts]
    count = len(parts)
    apart_m = np.full((count, count), -np.inf)  # [earlier, later]
    for later in range(count):
        for earlier in range(later):
            apart_m[earlier, later] = _apart_m(outlines[earlier], outlines[later]) + parts[later].after_m
    x_m, tied = np.full(count, np.nan), set[Road]()
    for index, draft in enumerate(drafts):
        roads = {tap.road for tap in draft.taps}
        is_first = any(road.is_main and road not in tied for road in roads)
        if is_first or roads & tied:
            x_m[index] = np.fmax.reduce(x_m + apart_m[:, index], initial=0 if is_first else -np.inf)
            tied |= roads
    # A part on a road that joins the station only later has nothing to lean on, so it moves up to the next.
    for index in np.flatnonzero(np.isnan(x_m))[::-1].tolist():
        x_m[index] = np.fmin.reduce(x_m - apart_m[index], initial=np.inf)
    for index in np.flatnonzero(np.isinf(x_m)).tolist():
        x_m[index] = (x_m[:index] + apart_m[:index, index]).max()
    return x_m.tolist()


def _apart_m(west: Floats, east: Floats) -> float:
    abreast = np.abs(west[:, None, 1] - east[:, 1]) < _ABREAST_M
    return float((west[:, None, 0] - east[:, 0])[abreast].max(initial=-np.inf)) + _BETWEEN_M
