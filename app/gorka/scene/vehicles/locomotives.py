"""The shunter, with its narrow hoods and high cab, and the full-width main-line locomotive."""

import numpy as np

from gorka.scene.drawing.mesh import Mesh, about, along_x, along_y, both, box, join, placed, rod, row, turned
from gorka.scene.drawing.palette import BLACK, GLASS, IRON, ROOF, STEEL, WHITE, colour, glow, paint
from gorka.scene.vehicles.closed_wagons import ARCH_M, arch
from gorka.scene.vehicles.running_gear import underframe
from gorka.scene.vehicles.shapes import COUPLER_M, FRAME_M, HALF_WIDTH_M, Shape

_CREAM = colour("e4d9ae")
_LAMP = glow(colour("fff6d8"))
_DECK_M = 1.55
_WIDE = HALF_WIDTH_M


def _chassis(half: float, fine: bool) -> list[Mesh]:
    plough = along_y(
        [(half - 0.4, 0.25), (half + 0.25, 0.25), (half + 0.02, 0.9), (half - 0.4, 0.9)], about(1.35), IRON
    )
    return [
        underframe(half, _WIDE, fine),
        box(about(half + 0.03), about(_WIDE + 0.03), (FRAME_M[1], _DECK_M), _CREAM),
        box(about(half * 0.2), about(1.35), (0.3, 1), IRON),  # the fuel tank
        both(plough),
    ]


def shunter(shape: Shape, fine: bool) -> Mesh:
    half, top = shape.half_m, shape.top_m
    cab, nose = about(1.35, -0.5 * half), half - 0.8
    hood = [(1, _DECK_M), (1, 3.35), (0.7, 3.65), (-0.7, 3.65), (-1, 3.35), (-1, _DECK_M)]
    parts = [
        *_chassis(half, fine),
        along_x(hood, (-nose, nose), paint()),
        box(cab, about(_WIDE), (_DECK_M, top - 0.3), paint()),
        along_x(
            [(y, top - (top - z) * 0.46) for y, z in arch(top, _WIDE + 0.08)], about(1.5, -0.5 * half), WHITE
        ),
        box((cab[0] + 0.35, cab[1] - 0.35), about(_WIDE + 0.02), (3.1, 3.95), GLASS),
        *(box((cab[0] - 0.02, cab[1] + 0.02), about(0.55, y), (3.3, 4.0), GLASS) for y in about(0.8)),
        box(about(nose + 0.02), about(1.02), (2.15, 2.4), _CREAM),
        box(cab, about(_WIDE + 0.02), (2.15, 2.4), _CREAM),
        turned(2, (0.12 * half, 0, 3.6), [(0, 0.24), (0.6, 0.2)], BLACK, 8),
        turned(2, (nose - 1.2, 0, 3.6), [(0, 0.62), (0.14, 0.62)], IRON, 12),
        box(about(nose + 0.08), about(0.17), (3.15, 3.45), _LAMP),
    ]
    if fine:
        posts = np.linspace(0.15 - half, half - 0.15, round(half * 1.2))
        rails = [
            row(rod((0, _WIDE - 0.04, _DECK_M), (0, _WIDE - 0.04, 2.55), 0.02, WHITE), posts),
            rod((posts[0], _WIDE - 0.04, 2.55), (posts[-1], _WIDE - 0.04, 2.55), 0.02, WHITE),
            rod((posts[-1], 0.04 - _WIDE, 2.55), (posts[-1], _WIDE - 0.04, 2.55), 0.02, WHITE),
        ]
        doors = np.arange(cab[1] + 0.9, nose - 2.6, 1.05)
        parts += [
            both(*rails),
            row(box(about(0.4), about(1.02), (2.6, 3.2), paint(0.75)), doors),
            box((nose - 2.1, nose - 0.3), about(1.03), (2.5, 3.3), IRON),
            box((nose, nose + 0.03), about(0.7), (2.5, 3.05), IRON),
        ]
    return join(parts)


def mainline(shape: Shape, fine: bool) -> Mesh:
    half, eaves = shape.half_m, shape.top_m - ARCH_M
    brow = half - 0.55
    side = [(-half, _DECK_M), (half, _DECK_M), (half, 2.7), (brow, eaves), (-brow, eaves), (-half, 2.7)]
    if shape.cab:
        side[-2:] = [(-half, eaves)]
    screen = [(half - 0.3, 2.85), (half - 0.04, 2.85), (brow + 0.1, eaves - 0.13), (brow - 0.1, eaves - 0.13)]
    end = [
        *(along_y(screen, about(0.6, y), GLASS) for y in about(0.68)),
        box((half - 1.9, half - 0.8), about(_WIDE + 0.02), (2.9, 3.6), GLASS),
        box((brow - 0.5, brow + 0.08), about(0.22), (eaves + 0.1, eaves + 0.42), _LAMP),
        *(box((half, half + 0.04), about(0.13, y), (1.75, 2.0), _LAMP) for y in about(1.05)),
    ]
    parts = [
        *_chassis(half, fine),
        along_y(side, about(_WIDE), paint()),
        along_x(arch(shape.top_m), (-half if shape.cab else -brow, brow), ROOF),
        box(about(half + 0.02), about(_WIDE + 0.02), (2.2, 2.5), _CREAM),
        row(box(about(0.6), about(_WIDE + 0.02), (2.85, 3.55), IRON), np.linspace(-0.5, 0.5, 5) * half),
    ]
    if shape.variant:
        end.append(_pantograph(0.55 * half, shape.top_m))
    else:
        fan = turned(2, (0, 0, shape.top_m), [(-0.2, 0.65), (0.14, 0.65)], IRON, 12 if fine else 6)
        exhaust = box(about(0.6, 0.3 * half), about(0.3), about(0.25, shape.top_m), BLACK)
        parts += [row(fan, np.array([-0.6, -0.4, -0.2]) * half), exhaust]
    if not shape.cab:
        return join([*parts, both(*end)])
    gangway = box((-half - COUPLER_M, -half), about(0.6), (_DECK_M, 3.7), BLACK)
    return placed(join([*parts, *end, gangway]), (0, 0, 0), np.pi * (shape.cab < 0))


def _pantograph(x: float, roof_m: float) -> Mesh:
    joints = [(x - 0.6, 0, roof_m + 0.2), (x + 0.7, 0, roof_m + 0.65), (x - 0.4, 0, roof_m + 1.1)]
    return join(
        [
            box(about(0.8, x), about(0.55), (roof_m - 0.1, roof_m + 0.2), IRON),
            rod(joints[0], joints[1], 0.045, STEEL),
            rod(joints[1], joints[2], 0.035, STEEL),
            box(about(0.15, x - 0.4), about(0.95), about(0.03, roof_m + 1.1), IRON),
        ]
    )
