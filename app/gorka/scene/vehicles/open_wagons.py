"""Gondolas and flats. Their loads are models of their own."""

import numpy as np

from gorka.scene.drawing.mesh import Mesh, about, both, box, join, loft, row
from gorka.scene.drawing.palette import TIMBER, paint
from gorka.scene.vehicles.running_gear import ladder, underframe
from gorka.scene.vehicles.shapes import FRAME_M, HALF_WIDTH_M, Deck, Shape

_FLOOR_M = FRAME_M[1]
_STAKES_M = 3.7


def gondola(shape: Shape, fine: bool) -> Mesh:
    half, wide, top = shape.half_m, HALF_WIDTH_M, shape.top_m
    parts = [
        underframe(half, wide, fine),
        both(
            box(about(half), (wide - 0.1, wide), (_FLOOR_M, top), paint()),
            box((half - 0.1, half), about(wide - 0.1), (_FLOOR_M, top), paint()),
        ),
    ]
    if fine:
        posts = np.linspace(0.08 - half, half - 0.08, round(half / 0.8) + 1)
        belts = [
            box((half, half + 0.07), about(wide), about(0.06, z), paint(0.86)) for z in (2.0, 2.7, top - 0.06)
        ]
        parts.append(
            both(
                row(box(about(0.08), (wide, wide + 0.09), (FRAME_M[0], top - 0.1), paint(0.84)), posts),
                box(about(half), (wide, wide + 0.1), (top - 0.14, top), paint(0.95)),
                ladder(half - 0.5, wide + 0.1, (1.1, top)),
                *belts,
            )
        )
    return join(parts)


def flat(shape: Shape, fine: bool) -> Mesh:
    half, wide = shape.half_m, HALF_WIDTH_M - 0.08
    girder = [
        [(x, y, z) for x, y in ((-end, -0.5), (end, -0.5), (end, 0.5), (-end, 0.5))]
        for end, z in ((half * 0.25, 0.5), (half * 0.5, 1))
    ]
    parts = [underframe(half, wide, fine), loft(girder, paint(0.55), caps=False)]
    if shape.variant == Deck.BARE:
        return join(parts)
    parts.append(box(about(half - 0.06), about(wide - 0.06), (_FLOOR_M, _FLOOR_M + 0.06), TIMBER))
    boards = [
        box(about(half), (wide - 0.06, wide), (_FLOOR_M, 1.6), paint()),
        box((half - 0.06, half), about(wide - 0.06), (_FLOOR_M, 1.6), paint()),
    ]
    if fine:
        tall = _STAKES_M if shape.variant == Deck.STAKES else 1.6
        stake = box(about(0.06), (wide, wide + 0.08), (1.05, tall), paint(0.75))
        boards.append(row(stake, np.linspace(0.9 - half, half - 0.9, 2 * round(half / 2.2))))
    return join([*parts, both(*boards)])
