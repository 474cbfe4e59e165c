"""Turn the map's kinked lines into a plan that a vehicle can follow.

Every run gets a corner on the axis of each of its nodes, which makes all passes tangent. Then corners, nodes
and axes are eased by least squares: stiff where a curve is too sharp, and held near the mapped place.
"""

import numpy as np
import shapely
from scipy import sparse
from scipy.sparse.linalg import splu

from gorka.arrays import Ints
from gorka.stations.maps.junctions import Junction
from gorka.stations.maps.network import Network, TrackRun
from gorka.stations.maps.projection import Places, along_m, as_places, as_xy

_SHIFT_M = 0.3  # much more would eat the room between tracks
_BENDING = 0.3  # the cost of curvature, beside that of shift
_RADIUS_M = 190.0  # that of the sharpest usual turnouts
_HANDLE_M = 12.0  # from a node to the corner on its axis
_SAME_LINE_M = 0.03
_CLOSEST_CORNERS_M = 5.0
_ROUNDS = 6


def smooth(network: Network, junctions: dict[int, Junction]) -> None:
    """Replace the points of every run by the corners of its smooth plan."""
    of_unknowns, mapped, owner = _polygons(network, _axes(junctions))
    points = _eased(of_unknowns, mapped, owner)
    parts = np.split(points, np.flatnonzero(np.diff(owner)) + 1)
    for index, (run, part) in enumerate(zip(network.runs, parts, strict=True)):
        network.runs[index] = TrackRun(run.start, run.end, _without_straight_corners(part), run.traits)
        network.places[run.start], network.places[run.end] = complex(part[0]), complex(part[-1])


def _axes(junctions: dict[int, Junction]) -> dict[int, tuple[int, int]]:
    """Return for each dart its axis, named by one of the darts on it, and the way it points along it."""
    axes: dict[int, tuple[int, int]] = {}
    for junction in junctions.values():
        waiting = list(junction.passes)
        while waiting:
            pair = next((pair for pair in waiting if pair[0] in axes or pair[1] in axes), waiting[0])
            waiting.remove(pair)
            known, other = pair[::-1] if pair[1] in axes else pair
            axis, sign = axes.setdefault(known, (known, 1))
            axes.setdefault(other, (axis, -sign))
    return axes


def _polygons(network: Network, axes: dict[int, tuple[int, int]]) -> tuple[sparse.csr_array, Places, Ints]:
    """Return the points of all runs, one after another.

    Each has a row in a linear function of the unknowns, a place on the map's line, and its run.
    """
    unknowns: dict[tuple[str, int], int] = {}
    entries: list[tuple[int, int, float]] = []
    mapped: list[complex] = []
    owner: list[int] = []

    def add(index: int, place: complex, *terms: tuple[str, int, float]) -> None:
        entries.extend((len(mapped), unknowns.setdefault((a, b), len(unknowns)), k) for a, b, k in terms)
        mapped.append(place)
        owner.append(index)

    def add_handle(dart: int, node: int, handle_m: float, place: complex) -> None:
        if dart in axes:
            add(dart >> 1, place, ("node", node, 1), ("axis", axes[dart][0], axes[dart][1] * handle_m))

    for index, shape in enumerate(shapely.simplify(network.shapes(), _SAME_LINE_M)):
        run = network.runs[index]
        corners, first_m, last_m = _corners(as_places(shapely.get_coordinates(shape)))
        add(index, run.points[0], ("node", run.start, 1))
        add_handle(2 * index, run.start, first_m, run.at(first_m))
        for corner in corners:
            add(index, corner, ("corner", len(mapped), 1))
        add_handle(2 * index + 1, run.end, last_m, run.at(run.length_m - last_m))
        add(index, run.points[-1], ("node", run.end, 1))
    rows, columns, factors = zip(*entries, strict=True)
    return sparse.csr_array((factors, (rows, columns))), np.array(mapped), np.array(owner)


def _corners(points: Places) -> tuple[list[complex], float, float]:
    """Return the corners that have room for a curve, and how far from each node its own corner lies."""
    along = along_m(points).tolist()
    kept = [0]
    for index in range(1, len(points) - 1):
        room_m = _CLOSEST_CORNERS_M if len(kept) > 1 else _HANDLE_M
        if along[index] - along[kept[-1]] >= room_m and along[-1] - along[index] >= _HANDLE_M:
            kept.append(index)
    share = 0.4 if len(kept) > 1 else 0.25
    first_m, last_m = along[kept[1] if len(kept) > 1 else -1], along[-1] - along[kept[-1]]
    corners = [complex(points[index]) for index in kept[1:]]
    return corners, min(first_m * share, _HANDLE_M), min(last_m * share, _HANDLE_M)


def _eased(of_unknowns: sparse.csr_array, mapped: Places, owner: Ints) -> Places:
    """Curvature and shift both cost a high power of themselves, so that the worst of each counts most."""
    count = len(mapped)
    spans = np.maximum(np.abs(np.diff(mapped)), 0.05)
    inner = np.flatnonzero(owner[2:] == owner[:-2])  # the side before each corner
    sides = sparse.diags_array([-1 / spans, 1 / spans], offsets=[0, 1], shape=(count - 1, count)).tocsr()
    turns = (sides[inner + 1] - sides[inner]) @ of_unknowns
    is_corner = np.isin(np.arange(count), inner + 1)
    room = spans / np.where(is_corner[:-1] & is_corner[1:], 2, 1)
    arc_m = 2 * np.minimum(np.minimum(room[inner], room[inner + 1]), 2 * _HANDLE_M)
    spans *= np.diff(owner) == 0
    carried_m = np.minimum(np.r_[0, spans] + np.r_[spans, 0], 200) / 2
    # An arc passes inside its corner, so the corner belongs a little outside the mapped point.
    inset = sparse.csr_array((arc_m / 16, (inner + 1, np.arange(len(inner)))), (count, len(inner)))
    on_curve = of_unknowns + inset @ turns
    stiffness, hold = np.ones(len(inner)), np.ones(count)
    for _ in range(_ROUNDS):
        held = on_curve.T * (hold * carried_m / _SHIFT_M**2)
        bent = turns.T * (stiffness * _BENDING * _RADIUS_M**2 / arc_m)
        solution = splu((held @ on_curve + bent @ turns).tocsc()).solve(held @ as_xy(mapped))
        sharpness = np.abs(as_places(turns @ solution)) / arc_m * _RADIUS_M
        shift = np.abs(as_places(on_curve @ solution) - mapped) / _SHIFT_M
        stiffness = stiffness**0.6 * (1 + (2 * sharpness) ** 3) ** 0.4
        hold = hold**0.6 * (1 + shift**3) ** 0.4
    return as_places(of_unknowns @ solution)


def _without_straight_corners(points: Places) -> Places:
    """Drop the corners that turn by next to nothing, and round the rest to the centimetre."""
    kept = [complex(points[0])]
    for here, ahead in zip(points[1:-1].tolist(), points[2:].tolist(), strict=True):
        turn = abs(np.angle((ahead - here) * (here - kept[-1]).conjugate()))
        if turn > 1e-3 or turn * min(abs(ahead - here), abs(here - kept[-1])) > _SAME_LINE_M:
            kept.append(here)
    return np.round(np.array([*kept, points[-1]]), 2)
