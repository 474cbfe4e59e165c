"""Lorries, the wheel loader and forklifts. Each heads along x, and its origin is under its control point."""

from collections.abc import Sequence

from gorka.model.stock.stowage import Room
from gorka.scene.cargo.grounds import ASPHALT, DARK, LAMP, SLAB
from gorka.scene.drawing.mesh import (
    Colour,
    Mesh,
    Span,
    about,
    along_y,
    both,
    box,
    join,
    loft,
    placed,
    rod,
    row,
    turned,
)
from gorka.scene.drawing.palette import BLACK, GLASS, IRON, SKIN, STEEL, TIMBER, VEST, WHITE, paint
from gorka.scene.terrain.front_plots import LORRY_FLOOR_M

LOADER_PIVOT_M = (-2.5, 1.5)  # of its arms: ahead and up


def _wheels(places_m: Sequence[float], out_m: float, radius_m: float, wide_m: float) -> Mesh:
    tyre = turned(1, (0, out_m, radius_m), [(-wide_m, radius_m), (0, radius_m)], BLACK, 12)
    hub = turned(1, (0, out_m, radius_m), [(0, 0.5 * radius_m), (0.02, 0.45 * radius_m)], STEEL, 8)
    return row(both(tyre, hub), places_m)


def _shade(x: Span, half_m: float, ground: Colour) -> Mesh:
    """Return darker ground, without which a vehicle would seem to hover."""
    return box(x, about(half_m), (0, 0.03), (0.6 * ground[0], 0.6 * ground[1], 0.63 * ground[2], ground[3]))


def lorry(room: Room, tips: bool, fine: bool) -> Mesh:
    """Its origin is the middle of its floor. A tipper's body is a part of its own."""
    half_m, floor_m = room.length_m / 2, LORRY_FLOOR_M
    back_m, nose_m = half_m + 0.35, half_m + 2.55
    cab = [(back_m, 0.75), (nose_m, 0.75), (nose_m, 2.0), (nose_m - 0.25, 3.1), (back_m, 3.15)]
    parts = [
        along_y(cab, about(1.2), paint()),
        box((-half_m, back_m), about(0.55 if fine else 1.1), (0.6 * fine, floor_m - 0.15), IRON),
    ]
    if not tips:
        parts += [
            box(about(half_m), about(room.width_m / 2), (floor_m - 0.22, floor_m - 0.03), paint(0.7)),
            box(about(half_m - 0.05), about(room.width_m / 2 - 0.06), (floor_m - 0.03, floor_m), TIMBER),
            box((half_m, half_m + 0.1), about(1.25), (floor_m - 0.2, floor_m + 1.4), paint(0.7)),
        ]
    if fine:
        axles_m = [1.2 - half_m, 2.5 - half_m, nose_m - 1.2] + ([] if tips else [3.8 - half_m, half_m - 1.6])
        screen = [(nose_m - 1.2, 2.1), (nose_m + 0.01, 2.1), (nose_m - 0.17, 2.9), (nose_m - 1.2, 2.9)]
        parts += [
            _wheels(axles_m, 1.24, 0.5, 0.5),
            along_y(screen, about(1.08), GLASS),
            box((nose_m - 1.3, nose_m - 0.35), about(1.22), (2.1, 2.85), GLASS),
            box((nose_m - 0.3, nose_m + 0.1), about(1.22), (0.45, 0.85), IRON),
            box((nose_m, nose_m + 0.03), about(0.65), (1.0, 1.8), IRON),
            *(box((nose_m, nose_m + 0.05), about(0.17, y), (0.95, 1.2), LAMP) for y in about(0.92)),
            *(box(about(0.04, nose_m - 0.3), about(0.09, y), (2.2, 2.7), BLACK) for y in about(1.36)),
            box((half_m - 4.0, half_m - 2.6), about(1.15), (0.45, 0.95), STEEL),
            _shade((-half_m, nose_m), 1.35, ASPHALT),
        ]
    return placed(join(parts), (0, 0, -floor_m))


def tipping_body(room: Room) -> Mesh:
    half_m, wide_m, high_m = room.length_m / 2, room.width_m / 2, room.height_m
    return join(
        [
            box(about(half_m), about(wide_m), (-0.15, 0), STEEL),
            both(
                box(about(half_m + 0.06), (wide_m, wide_m + 0.06), (-0.15, high_m), paint(0.9)),
                box((half_m, half_m + 0.06), about(wide_m), (-0.15, high_m), paint(0.9)),
                row(
                    box(about(0.06), (wide_m, wide_m + 0.12), (-0.15, high_m), paint(0.75)),
                    [half_m * k / 2.5 for k in range(-2, 3)],
                ),
            ),
        ]
    )


def loader() -> Mesh:
    bonnet = [(-4.7, 0.9), (-3.4, 0.9), (-3.4, 2.0), (-4.5, 1.9), (-4.7, 1.5)]
    return join(
        [
            _wheels((-1.85, -3.9), 1.15, 0.68, 0.5),
            box((-4.5, -1.5), about(0.6), (0.5, 1.25), paint(0.75)),
            along_y(bonnet, about(0.7), paint()),
            box((-4.85, -4.6), about(0.9), (0.6, 1.1), IRON),
            box((-3.45, -2.4), about(0.72), (1.2, 1.9), paint()),
            box((-3.4, -2.45), about(0.68), (1.9, 2.85), GLASS),
            box((-3.5, -2.3), about(0.76), (2.85, 2.97), paint()),
            box((-2.32, -2.26), about(0.6), (2.72, 2.85), LAMP),
            *(rod((x, y, 1.9), (x, y, 2.85), 0.04, BLACK) for x in (-3.4, -2.45) for y in about(0.68)),
            rod((-3.8, 0.4, 1.9), (-3.8, 0.4, 2.7), 0.05, BLACK),
            _shade((-4.8, -1.1), 1.25, SLAB),
        ]
    )


def arms() -> Mesh:
    """They are a unit long."""
    return join(box((0, 1), about(0.07, y), about(0.13), paint(0.9)) for y in about(0.5))


def bucket() -> Mesh:
    """Its origin is its hinge, 0.7 m behind and 0.4 m above the control point."""
    cheek = [(0.05, -0.4), (1.35, -0.4), (0.45, 0.6), (0.0, 0.6)]
    return join(
        [
            box((0, 1.4), about(1.25), (-0.4, -0.34), STEEL),
            box((-0.06, 0.04), about(1.25), (-0.4, 0.6), IRON),
            *(along_y(cheek, about(0.04, y), IRON) for y in about(1.22)),
        ]
    )


def forklift() -> Mesh:
    return join(
        [
            _wheels((-1.05, -2.15), 0.55, 0.27, 0.2),
            box((-2.3, -0.85), about(0.5), (0.15, 0.85), paint()),
            along_y([(-2.55, 0.25), (-2.1, 0.25), (-2.1, 1.1), (-2.4, 1.1), (-2.55, 0.8)], about(0.53), IRON),
            *(box((-0.84, -0.72), about(0.05, y), (0.08, 2.1), BLACK) for y in about(0.33)),
            *(rod((x, y, 0.85), (x, y, 2.05), 0.03, BLACK) for x in (-2.05, -1.0) for y in about(0.46)),
            box((-2.1, -0.95), about(0.5), (2.05, 2.1), paint(0.9)),
            box((-0.95, -0.88), about(0.4), (1.93, 2.03), LAMP),
            box((-1.8, -1.55), about(0.2), (0.85, 1.5), VEST),
            box((-1.6, -1.2), about(0.18), (0.85, 1.02), BLACK),
            turned(2, (-1.66, 0, 0), [(1.5, 0.07), (1.58, 0.1), (1.7, 0.1)], SKIN, 6, False),
            turned(2, (-1.66, 0, 0), [(1.68, 0.14), (1.8, 0.06)], WHITE, 6),
            _shade((-2.55, -0.75), 0.62, SLAB),
        ]
    )


def forks() -> Mesh:
    tines = (box((-0.66, 0.5), about(0.05, y), (0.03, 0.08), IRON) for y in about(0.27))
    return join([*tines, box((-0.72, -0.62), about(0.45), (0.03, 0.95), IRON)])


def doorway() -> Mesh:
    """Return the open door of a covered wagon, and the plate that bridges to it from a shed's floor."""
    return join(
        [box(about(1.55), (1.4, 1.62), (0.05, 2.45), DARK), box(about(1.3), (1.5, 2.4), (-0.05, 0.05), STEEL)]
    )


def hatches() -> Mesh:
    """Return the open hatches of a wagon, from its middle at rail level."""
    flap = [[(x, y, z) for y, z in ((1.1, 1.0), (1.85, 0.5), (1.85, 0.56), (1.1, 1.06))] for x in about(0.72)]
    return row(both(loft(flap, IRON)), [1.6 * k for k in range(-3, 4)])
