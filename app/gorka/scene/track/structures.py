"""What carries track that the ground does not reach: retaining walls, and bridge decks on piers."""

import numpy as np

from gorka.arrays import Bools
from gorka.scene.drawing.lines import Lines, Pieces, leftward
from gorka.scene.drawing.mesh import Mesh, about, box, join, placed, quads
from gorka.scene.drawing.palette import CONCRETE, FORMATION, colour
from gorka.scene.terrain.clearance import Clearance
from gorka.scene.terrain.terrain import BED_M, TOE_M, Terrain, toe_half_m

_PIECE_ROWS = 6
_SOFFIT_M = -1.35  # the underside of a deck, from rail level
_HIGHEST_WALL_M = 3.0
_SPAN_PIECES = 3
_PIER_CLEAR_M = 2.9  # from the middle of a track below
_SHARED_M = 1.2  # half the widest gap between two decks that count as one
_GIRDER = colour("7f8f94")


def structures(
    lines: Lines, terrain: Terrain, clearance: Clearance, on_bridge: Bools, on_trestle: Bools, gauge_m: float
) -> Mesh:
    pieces = lines.pieces(lines.every(_PIECE_ROWS) | lines.bounds(on_trestle)).outside(on_trestle)
    middle = lines.middles(pieces)
    uneven = (np.abs(middle[:, 2] - BED_M - terrain.level_m) > 0.1) | (
        terrain.height_m(middle) != terrain.level_m
    )
    pieces = pieces.only(uneven | on_bridge[lines.edge[pieces.start]])
    middle, half_m = lines.middles(pieces), toe_half_m(gauge_m)
    gap_m = middle[:, 2] - BED_M - terrain.height_m(middle)
    spans = on_bridge[lines.edge[pieces.start]].copy()
    # Track that is merely beside a lower one stands on a wall; only what crosses over it needs a deck.
    high = np.flatnonzero(gap_m > _HIGHEST_WALL_M)
    spans[high] |= ~clearance.free(middle[high], half_m + 4.5, (-np.inf, -_HIGHEST_WALL_M))
    decks = pieces.only(spans)
    return join(
        [
            _walls(lines, pieces.only(~spans), terrain, half_m),
            _decks(lines, decks, clearance, half_m),
            _piers(lines, decks, terrain, clearance, half_m),
        ]
    )


def _walls(lines: Lines, pieces: Pieces, terrain: Terrain, half_m: float) -> Mesh:
    rows = np.c_[pieces.start, pieces.end]
    right, left = (
        lines.xyz[rows] + side * half_m * leftward(lines.heading[rows]) + [0, 0, TOE_M] for side in (-1, 1)
    )
    gap_m = np.maximum(*(top[..., 2] - terrain.height_m(top) for top in (right, left))).max(axis=1, initial=0)
    open_below = gap_m > 0.12
    tops = np.stack([right[:, 0], right[:, 1], left[:, 1], left[:, 0]], axis=1)[open_below]
    feet = tops - (gap_m[open_below, None, None] + 1.5) * [0, 0, 1]
    sides = np.stack([feet, np.roll(feet, -1, axis=1), np.roll(tops, -1, axis=1), tops], axis=2)
    return join([quads(sides, CONCRETE), quads(tops, FORMATION)])


def _decks(lines: Lines, pieces: Pieces, clearance: Clearance, half_m: float) -> Mesh:
    wide = half_m + 0.2
    slab = [(-wide, _SOFFIT_M), (-wide, -BED_M), (wide, -BED_M), (wide, _SOFFIT_M), (-wide, _SOFFIT_M)]
    parts = [lines.sweep(pieces, slab, CONCRETE)]
    for side in (-1, 1):
        # Tracks side by side share a bridge, so only its outer edges have girders.
        beside = (
            lines.xyz[rows] + side * (wide + _SHARED_M) * leftward(lines.heading[rows]) for rows in pieces
        )
        free = [clearance.free(end, wide + _SHARED_M - 0.35, (-3.0, 1.5)) for end in beside]
        outer = pieces.only(free[0] & free[1])
        right, left = about(0.14, side * wide)
        girder = [(right, _SOFFIT_M - 0.05), (right, 0.55), (left, 0.55), (left, _SOFFIT_M - 0.05)]
        parts.append(lines.sweep(outer, girder, _GIRDER))
    return join(parts)


def _piers(lines: Lines, pieces: Pieces, terrain: Terrain, clearance: Clearance, half_m: float) -> Mesh:
    """Return piers a span apart, and at either side of each stretch where a track below leaves no room."""
    xyz, heading = lines.middles(pieces), lines.heading[pieces.start]
    room = np.ones(len(xyz), bool)
    for side in (-1, 0, 1):
        room &= clearance.free(
            xyz + side * (half_m - 0.5) * leftward(heading), _PIER_CLEAR_M, (-np.inf, -1.5)
        )
    wanted = (np.arange(len(xyz)) % _SPAN_PIECES == 0) | ~np.roll(room, 1) | ~np.roll(room, -1)
    height_m = xyz[:, 2] + _SOFFIT_M - terrain.height_m(xyz)
    chosen = room & wanted & (height_m > 0)
    scale = np.c_[np.ones((chosen.sum(), 2)), height_m[chosen] + 2]
    pier = box(about(0.6), about(half_m - 0.5), (-1, 0), CONCRETE)
    return placed(pier, xyz[chosen] + [0, 0, _SOFFIT_M], heading[chosen], scale)
