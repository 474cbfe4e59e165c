"""Box wagons, tanks, hoppers, refrigerated wagons and coaches."""

import numpy as np

from gorka.scene.drawing.mesh import (
    Colour,
    Mesh,
    about,
    along_x,
    along_y,
    both,
    box,
    join,
    loft,
    rod,
    row,
    turned,
)
from gorka.scene.drawing.palette import BLACK, GLASS, IRON, PANE, ROOF, STEEL, WHITE, colour, darker, paint
from gorka.scene.vehicles.running_gear import ladder, underframe
from gorka.scene.vehicles.shapes import FRAME_M, HALF_WIDTH_M, Shape

TANK_RADIUS_M, TANK_AXIS_M = 1.48, 2.77
ARCH_M = 0.65  # from the eaves to the top of a roof
_FLOOR_M = FRAME_M[1]
_WIDE = HALF_WIDTH_M
_COLD_BLUE = colour("6f93b5")


def arch(top_m: float, half_width: float = _WIDE) -> list[tuple[float, float]]:
    """Return the cross-section of a roof."""
    return [(half_width * np.cos(a), top_m - ARCH_M * (1 - np.sin(a))) for a in np.linspace(0, np.pi, 7)]


def _house(shape: Shape, roof: Colour, fine: bool) -> list[Mesh]:
    half, top = shape.half_m, shape.top_m
    parts = [
        underframe(half, _WIDE, fine),
        box(about(half), about(_WIDE), (_FLOOR_M, top - ARCH_M), paint()),
        along_x(arch(top, _WIDE + 0.04), about(half + 0.04), roof),
    ]
    if fine:
        seam = along_x(arch(top + 0.03, _WIDE + 0.06), about(0.04), darker(roof, 0.88))
        parts.append(row(seam, np.linspace(0.8 - half, half - 0.8, round(half * 1.1))))
    return parts


def _panel(x: tuple[float, float], z: tuple[float, float], own: Colour, out_m: float = 0.03) -> Mesh:
    """Return a plate on both sides of a body."""
    return box(x, about(_WIDE + out_m), z, own)


def box_wagon(shape: Shape, fine: bool) -> Mesh:
    half, eaves = shape.half_m, shape.top_m - ARCH_M
    parts = [*_house(shape, ROOF, fine), _panel(about(1.6), (_FLOOR_M, eaves - 0.15), paint(0.78), 0.08)]
    if fine:
        posts = np.linspace(1.75, half - 0.07, max(round(half / 1.5), 2))
        side = [
            row(_panel(about(0.06), (FRAME_M[0], eaves), paint(0.86), 0.06), posts),
            _panel((0, 3.3), about(0.04, eaves - 0.12), IRON, 0.11),
            _panel((0, 0.03), (_FLOOR_M, eaves - 0.15), IRON, 0.1),
            _panel((half - 1.1, half - 0.4), (eaves - 0.65, eaves - 0.25), paint(0.6)),
            *(box((half, half + 0.07), about(_WIDE), about(0.07, z), paint(0.86)) for z in (1.9, 2.6, 3.3)),
        ]
        parts.append(both(*side))
    return join(parts)


def refrigerated(shape: Shape, fine: bool) -> Mesh:
    half, eaves = shape.half_m, shape.top_m - ARCH_M
    parts = [
        *_house(shape, colour("c6cacb"), fine),
        _panel(about(half + 0.02), (1.85, 2.2), _COLD_BLUE),
        _panel(about(1.3), (_FLOOR_M, eaves - 0.2), paint(0.86), 0.07),
        both(_panel((half - 1.9, half - 0.5), (2.5, 3.5), IRON)),  # the louvres of the cooling plant
        both(box((half - 1.9, half - 0.4), about(0.8), (eaves, shape.top_m + 0.2), STEEL)),
        box(about(half * 0.3), about(1.25), (0.4, 1), IRON),
    ]
    if fine:
        slats = [
            _panel((half - 1.9, half - 0.5), about(0.035, z), STEEL, 0.06) for z in np.arange(2.6, 3.5, 0.2)
        ]
        parts.append(both(*slats, _panel(about(0.025, 0.5), (1.4, eaves - 0.3), STEEL, 0.11)))
    return join(parts)


def coach(shape: Shape, fine: bool) -> Mesh:
    half = shape.half_m
    windows = np.linspace(2.9 - half, half - 2.9, max(round(half), 2))
    parts = [
        *_house(shape, colour("a6aaab"), False),
        row(_panel(about(0.55), (2.35, 3.2), PANE), windows),
        _panel(about(half + 0.01), (1.95, 2.12), WHITE, 0.015),
        box(about(shape.length_m / 2 - 0.02), about(0.6), (1.2, 3.6), BLACK),  # gangways
        box(about(half * 0.33), about(1.3), (0.4, 1), IRON),
    ]
    if fine:
        door = (half - 1.3, half - 0.45)
        parts += [
            both(
                _panel(door, (1.1, 3.4), paint(0.8), 0.035),
                _panel(about(0.26, half - 0.88), (2.4, 3.2), GLASS, 0.05),
            ),
            row(turned(2, (0, 0, shape.top_m), [(-0.05, 0.16), (0.2, 0.16)], STEEL, 6), windows[::2]),
        ]
    return join(parts)


def tank(shape: Shape, fine: bool) -> Mesh:
    half, radius, top = shape.half_m, TANK_RADIUS_M, shape.top_m
    head = [(0, 0.25), (0.16, 0.65), (0.42, 0.92), (0.7, 1), (0.8, 1)] if fine else [(0, 0.55), (0.6, 1)]
    profile = [(inset - half, radius * share) for inset, share in head]
    profile += [(-place, size) for place, size in reversed(profile)]
    parts = [
        underframe(half, 1.25, fine),
        turned(0, (0, 0, TANK_AXIS_M), profile, paint(), 18 if fine else 8),
        turned(2, (0, 0, top), [(-0.15, 0.42), (0.33, 0.42)], paint(0.85), 10 if fine else 5),
        row(box(about(0.35), about(1.05), (_FLOOR_M, 1.9), IRON), about(half * 0.68)),
    ]
    if fine:
        band = turned(
            0, (0, 0, TANK_AXIS_M), [(-0.05, radius + 0.02), (0.05, radius + 0.02)], IRON, 18, False
        )
        side = [
            ladder(0, radius + 0.06, (0.9, top - 0.15)),
            box(about(0.65), (0.45, radius + 0.05), (top - 0.2, top - 0.15), IRON),
            *(rod((0.65, y, top - 0.2), (0.65, y, top + 0.5), 0.018, IRON) for y in (-radius, radius)),
            rod((0.65, -radius, top + 0.5), (0.65, radius, top + 0.5), 0.018, IRON),
        ]
        parts += [row(band, about(half * 0.68)), both(*side)]
    return join(parts)


def hopper_side(shape: Shape) -> list[tuple[float, float]]:
    """Return the side view of the body, whose end walls slope for the load to slide down."""
    half, eaves = shape.half_m - 0.25, shape.top_m - ARCH_M
    foot = max(half - 2.3, 0.5)
    return [
        (-foot, _FLOOR_M),
        (foot, _FLOOR_M),
        (half, eaves - 0.4),
        (half, eaves),
        (-half, eaves),
        (-half, eaves - 0.4),
    ]


def hopper(shape: Shape, fine: bool) -> Mesh:
    side = hopper_side(shape)
    foot, (half, eaves), top = side[1][0], side[3], shape.top_m
    chute = [
        [(x * size, y * size * 1.3, z) for x, y in ((-1, -1), (1, -1), (1, 1), (-1, 1))]
        for size, z in ((0.3, 0.35), (0.85, 1))
    ]
    parts = [
        underframe(shape.half_m, _WIDE - 0.05, fine),
        along_y(side, about(_WIDE), paint()),
        along_x(arch(top), about(half), paint(0.96)),
        row(loft(chute, paint(0.7), caps=False), about(foot * 0.33)),
        row(
            box(about(half / 6), about(0.35), (top - 0.1, top + 0.14), paint(0.7)),
            np.linspace(-0.7, 0.7, 4) * half,
        ),
        both(
            *(
                rod((half - 0.1, y, _FLOOR_M), (half - 0.1, y, eaves - 0.4), 0.06, paint(0.7))
                for y in about(1.38)
            )
        ),
    ]
    if fine:
        ribs = row(
            _panel(about(0.06), (_FLOOR_M, eaves), paint(0.86), 0.07),
            np.linspace(-foot, foot, round(foot * 1.5) + 2),
        )
        parts += [ribs, _panel(about(half), about(0.06, eaves), paint(0.86), 0.08)]
        parts.append(both(ladder(half - 0.4, _WIDE + 0.03, (1.1, eaves))))
    return join(parts)
