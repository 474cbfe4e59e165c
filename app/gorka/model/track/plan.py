"""The plan of the track: polygons whose corners are rounded into arcs.

A station file's edge lengths, and so every stored run, follow from these rules. They are part of the format.
"""

from collections.abc import Sequence

import numpy as np

from gorka.arrays import Floats, Ints

SAMPLE_STEP_M = 1.0
DEFAULT_RADIUS_M = 300.0
LEAST_TANGENT_M = 10.0  # a slight kink is eased over this length to either side, unless it has a radius
_SAME_POINT_M = 1e-6
_SHORTEST_ARC_M = 0.05


def sample_plans(polygons: Sequence[Sequence[Sequence[float]]]) -> tuple[Floats, Ints, Floats, Floats]:
    """Return each polygon's length and first row, and the points and headings of all rows.

    A point is (x, y) or (x, y, radius). An arc that does not fit between its neighbours is made sharper.
    All polygons are worked on at once, since a map has thousands.
    """
    points = np.array([(*point, np.nan)[:3] for polygon in polygons for point in polygon], dtype=float)
    owner = np.repeat(np.arange(len(polygons)), [len(polygon) for polygon in polygons])
    repeated = (np.diff(owner) == 0) & (np.hypot(*np.diff(points[:, :2], axis=0).T) < _SAME_POINT_M)
    points, owner = points[np.r_[True, ~repeated]], owner[np.r_[True, ~repeated]]
    start, heading, curvature, length, owner = _elements(points, owner)

    lengths = np.bincount(owner, length, len(polygons)).astype(float)
    cells = np.maximum(np.ceil(lengths / SAMPLE_STEP_M), 2).astype(np.int64)
    first = np.r_[0, np.cumsum(cells + 1)]
    edge = np.repeat(np.arange(len(polygons)), cells + 1)
    begins = np.r_[0, np.cumsum(length)]
    bounds = np.searchsorted(owner, np.arange(len(polygons) + 1))
    lowest, highest = bounds[edge], bounds[edge + 1] - 1
    along = begins[lowest] + (np.arange(first[-1]) - first[edge]) * (lengths / cells)[edge]
    element = np.clip(np.searchsorted(begins, along, "right") - 1, lowest, highest)

    run = along - begins[element]
    turned = run * curvature[element]
    chord, middle = run * np.sinc(turned / (2 * np.pi)), heading[element] + turned / 2
    xy = start.take(element, 0) + chord[:, None] * np.c_[np.cos(middle), np.sin(middle)]
    return lengths, first, xy, heading[element] + turned


def parted(
    polygon: Sequence[Sequence[float]], at_m: float
) -> tuple[list[list[float]], list[float], list[list[float]]]:
    """Return the corners before a place, the place, and those after it. Together they give the same track."""
    points = np.array([(*point, np.nan)[:3] for point in polygon], dtype=float)
    points = points[np.r_[True, np.hypot(*np.diff(points[:, :2], axis=0).T) >= _SAME_POINT_M]]
    start, heading, curvature, length, _ = _elements(points, np.zeros(len(points), np.int64))
    begins = np.r_[0, np.cumsum(length)]

    def ahead(element: int, run_m: float, then_m: float = 0.0) -> list[float]:
        turned = run_m * curvature[element]
        step = run_m * np.sinc(turned / (2 * np.pi)) * np.exp(0.5j * turned) + then_m * np.exp(1j * turned)
        step *= np.exp(1j * heading[element])
        return list((start[element] + (step.real, step.imag)).round(4).tolist())

    sides: list[list[list[float]]] = [[], []]
    for element in np.flatnonzero(curvature).tolist():
        cut_m, radius_m = np.clip(at_m - begins[element], 0, length[element]), 1 / abs(curvature[element])
        for corners, (from_m, to_m) in zip(sides, ((0, cut_m), (cut_m, length[element])), strict=True):
            if to_m - from_m > _SHORTEST_ARC_M:
                corner = ahead(element, from_m, radius_m * np.tan((to_m - from_m) / radius_m / 2))
                corners.append([*corner, round(min(float(radius_m), 1e6), 2)])
    element = min(begins.searchsorted(at_m, "right"), len(length)) - 1
    return sides[0], ahead(element, at_m - begins[element]), sides[1]


def _elements(points: Floats, owner: Ints) -> tuple[Floats, Floats, Floats, Floats, Ints]:
    """Return start, heading, curvature, length and polygon of the straight and the arc on every side."""
    side = np.flatnonzero(np.diff(owner) == 0)
    vector = points[side + 1, :2] - points[side, :2]
    span = np.hypot(*vector.T)
    heading = np.unwrap(np.arctan2(vector[:, 1], vector[:, 0]))
    turn = np.r_[np.where(np.diff(side) == 1, np.diff(heading), 0.0), 0.0]  # at the end of each side
    half = np.tan(np.minimum(np.abs(turn), 3.0) / 2)
    radius = points[side + 1, 2]
    wanted = np.where(np.isnan(radius), np.maximum(DEFAULT_RADIUS_M * half, LEAST_TANGENT_M), radius * half)
    wanted[half < 1e-7] = 0
    room = np.minimum(span / np.maximum(wanted + np.r_[0, wanted[:-1]], 1e-12), 1)
    tangent = wanted * np.minimum(room, np.r_[room[1:], 1])
    taken = np.r_[0, tangent[:-1]]
    arc = tangent * np.abs(turn) / np.maximum(half, 1e-12)

    unit = vector / span[:, None]
    starts = points[side, :2] + unit * taken[:, None], points[side + 1, :2] - unit * tangent[:, None]
    curvature = np.where(arc > 0, turn / np.maximum(arc, 1e-12), 0)
    return (
        np.stack(starts, axis=1).reshape(-1, 2),
        np.repeat(heading, 2),
        np.c_[np.zeros(len(side)), curvature].ravel(),
        np.c_[np.maximum(span - tangent - taken, 0), arc].ravel(),
        np.repeat(owner[side], 2),
    )
