"""Give heights to all track around the humps: the smoothest that keeps flyovers clear and yards level."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import shapely

from gorka.arrays import Bools, Floats, Ints
from gorka.model.track.graph import reach
from gorka.model.track.spec import StationSpec
from gorka.model.track.station import Station
from gorka.stations.hump.profile import APPROACH_DESIGNED_M, approach_drop_m
from gorka.stations.maps.crossings import Crossing
from gorka.stations.maps.height_grid import HeightGrid
from gorka.stations.maps.humps import HumpLayout
from gorka.stations.maps.least_squares import Constraint, solve

CLEARANCE_M = 7.0  # from rail to rail: the loading gauge, the contact wire and a deck
YARD_GRADIENT = 0.0025  # the steepest on which wagons are left standing
RAMP_GRADIENT = 0.0125

_STEP_M = 25.0
_FINE_STEP_M = 5.0
_CREST_STEP_M = 2.0
_SAME_GRADE = 3e-4  # a point is left out of the file if it changes the gradient less
_MARGIN = 0.9  # the limits are soft, so they are set a little inside the true ones

# The weight of each constraint, for a metre of track. Gradients are plain ratios, and heights metres.
_BENDING = 2e7
_SLOPING = 3e3
_OFF_GROUND = 1.0
_UNEVEN = 4.0
_TOO_STEEP = 2e6
_MUST = 1e9


@dataclass(frozen=True, eq=False)
class Flyovers:
    """Each array has a column for the upper track and one for the lower."""

    edges: Ints
    offsets_m: Floats
    on_ground: Bools


def find_flyovers(crossings: Sequence[Crossing], levels: Sequence[int]) -> Flyovers:
    edges = np.array([crossing.lines for crossing in crossings], dtype=np.int64).reshape(-1, 2)
    offsets = np.array([crossing.offsets_m for crossing in crossings]).reshape(-1, 2)
    level = np.asarray(levels)[edges]
    apart = np.flatnonzero(level[:, 0] != level[:, 1])
    order = apart[:, None], np.argsort(-level[apart], axis=1)
    return Flyovers(edges[order], offsets[order], level[order] == 0)


def with_heights(station: Station, layouts: Sequence[HumpLayout], flyovers: Flyovers) -> StationSpec:
    """Return the description of a station whose humps are laid, with heights for all its other track."""
    laid = np.zeros(len(station.graph.edges), dtype=bool)
    laid[[edge for hump in station.humps for edge in hump.edges]] = True
    held = _approach_darts(station, layouts, laid)
    step_m = np.where(laid & (station.graph.length_m < 100), _FINE_STEP_M, _STEP_M)
    step_m[[dart >> 1 for dart in held]] = _FINE_STEP_M
    step_m[[dart >> 1 for layout in layouts for dart in layout.backward]] = _CREST_STEP_M
    grid = HeightGrid(station, step_m)
    constraints = [*_smoothness(grid), *_levelness(grid, layouts, laid), *_clearance(grid, flyovers)]
    return _described(grid, solve(constraints, _fixed(grid, laid, held))[grid.unknown], laid)


def _approach_darts(
    station: Station, layouts: Sequence[HumpLayout], laid: Bools
) -> dict[int, tuple[float, float]]:
    """Return the darts that lead back from a crest, each with its distance and the summit's height."""
    found = {}
    for layout in layouts:
        summit_m = float(station.node_xyz_m[layout.crests[0], 2])
        for dart, begin_m in reach(station.graph, layout.backward, APPROACH_DESIGNED_M).distance_m.items():
            if not laid[dart >> 1]:
                found[dart] = begin_m, summit_m
    return found


def _fixed(grid: HeightGrid, laid: Bools, held: dict[int, tuple[float, float]]) -> Floats:
    fixed = np.full(grid.count, np.nan)
    for dart, (begin_m, summit_m) in sorted(held.items(), key=lambda item: -item[1][0]):
        rows = grid.rows(dart >> 1)
        distance_m = begin_m + grid.offset_m[rows][:: -1 if dart & 1 else 1]
        near = distance_m <= APPROACH_DESIGNED_M
        fixed[grid.unknown[rows][near]] = summit_m - approach_drop_m(distance_m[near])
    on_hump = laid[grid.edge]
    xyz, _ = grid.station.geometry.locate(grid.edge[on_hump], grid.offset_m[on_hump])
    fixed[grid.unknown[on_hump]] = xyz[:, 2]
    return fixed


def _smoothness(grid: HeightGrid) -> list[Constraint]:
    breaks, length_m = grid.breaks()
    gradients, span_m = grid.gradients(grid.cells), grid.span_m[grid.cells]
    limit = _MARGIN * RAMP_GRADIENT
    return [
        Constraint(breaks, _BENDING / length_m),
        Constraint(gradients, _SLOPING * span_m),
        Constraint(gradients, _TOO_STEEP * span_m, -limit, limit),
        Constraint(grid.heights(np.arange(len(grid.edge))), _OFF_GROUND * grid.span_m, huber_delta=0.1),
    ]


def _levelness(grid: HeightGrid, layouts: Sequence[HumpLayout], laid: Bools) -> list[Constraint]:
    """Neighbours lie level with one another, and trains can stand on the approach and in its yard."""
    rows, above = grid.beside(~laid[grid.edge])
    standing = [
        dart for layout in layouts for way in (layout.approach, *layout.receiving.routes) for dart in way
    ]
    cells = grid.cells[np.isin(grid.edge[grid.cells], np.array(standing, dtype=np.int64) >> 1)]
    limit = _MARGIN * YARD_GRADIENT
    return [
        Constraint(above, _UNEVEN * grid.span_m[rows], huber_delta=0.3),
        Constraint(grid.gradients(cells), _MUST * grid.span_m[cells], -limit, limit),
    ]


def _clearance(grid: HeightGrid, flyovers: Flyovers) -> list[Constraint]:
    upper, lower = (grid.heights_at(flyovers.edges[:, side], flyovers.offsets_m[:, side]) for side in (0, 1))
    return [
        Constraint(upper - lower, 1e6, CLEARANCE_M + 0.05, np.inf),
        Constraint(upper[np.flatnonzero(flyovers.on_ground[:, 0])], 1e2, -np.inf, 0),
        Constraint(lower[np.flatnonzero(flyovers.on_ground[:, 1])], 1e2, 0, np.inf),
    ]


def _described(grid: HeightGrid, z_m: Floats, laid: Bools) -> StationSpec:
    station, spec = grid.station, grid.station.spec
    z_m = np.round(z_m, 3) + 0.0
    node_z = np.zeros(len(spec.nodes))
    node_z[station.graph.source] = z_m[grid.ends]
    for node in (node for hump in station.humps for node in hump.crests):
        node_z[node] = spec.nodes[node].z_m
    tolerance_m = np.maximum(_SAME_GRADE * grid.span_m[grid.first[:-1]], 0.001)
    profiles = shapely.simplify(shapely.linestrings(grid.offset_m, z_m, indices=grid.edge), tolerance_m)
    edges = list(spec.edges)
    for edge in np.flatnonzero((shapely.get_num_points(profiles) > 2) & ~laid):
        breaks = [(round(at, 1), z) for at, z in shapely.get_coordinates(profiles[edge])[1:-1].tolist()]
        edges[edge] = edges[edge].model_copy(update={"heights_m": breaks})
    nodes = [node.model_copy(update={"z_m": z}) for node, z in zip(spec.nodes, node_z.tolist(), strict=True)]
    return spec.model_copy(update={"nodes": nodes, "edges": edges})
