"""Cranes and the chute's carriage. In each, x is along the track and y toward the store."""

import numpy as np

from gorka.scene.cargo.buildings import FRAME, GALLERY_M
from gorka.scene.cargo.grounds import LAMP
from gorka.scene.drawing.mesh import Mesh, about, along_y, both, box, join, loft, placed, rod, row, turned
from gorka.scene.drawing.palette import BLACK, IRON, PANE, STEEL, WHITE, colour, paint

GIRDER_M, TROLLEY_M = 11.0, 12.3  # the underside and the top of the girders, above the floor
JAW_M = 1.5  # from the hinge of a grab down to its lips
GRAB_HEAD_M, SPREADER_M = 3.2, 0.95  # from a control point up to the ropes
_APART_M, _BASE_M = 1.4, 4.2  # from the middle to each girder, and to each bogie
_GRAB = colour("a8683f")


def portal(rails_m: tuple[float, float], fine: bool) -> Mesh:
    span_m = rails_m[0] - 0.7, rails_m[1] + 0.7
    leg = loft(
        [
            [(x + a * half, b * 0.32, z) for a, b in ((-1, -1), (1, -1), (1, 1), (-1, 1))]
            for x, z, half in ((_BASE_M - 0.5, 1.2, 0.28), (_APART_M, GIRDER_M, 0.45))
        ],
        paint(0.95),
        caps=False,
    )
    side = [both(leg), box(about(_BASE_M + 0.4), about(0.36), (0.75, 1.4), paint(0.85))]
    girder = [box(about(0.4), span_m, (GIRDER_M, TROLLEY_M), paint())]
    if fine:
        wheel = turned(1, (0, 0, 0.45), [(-0.14, 0.32), (0.14, 0.32)], BLACK, 8)
        bogie = join([box(about(0.85), about(0.25), (0.4, 0.8), IRON), row(wheel, about(0.5))])
        side += [
            row(bogie, about(_BASE_M - 0.4)),
            box(about(2.3), about(0.18), about(0.18, 7.0), paint(0.85)),
            box(about(_APART_M), about(0.35), (GIRDER_M + 0.1, TROLLEY_M - 0.1), paint(0.85)),
        ]
        stations_m = np.linspace(span_m[0] + 0.1, span_m[1] - 0.1, 13)
        girder += [
            box(about(0.05), span_m, (TROLLEY_M, TROLLEY_M + 0.08), IRON),
            placed(
                box(about(0.45), about(0.05), (GIRDER_M, TROLLEY_M - 0.02), paint(0.84)),
                np.outer(stations_m, (0, 1, 0)),
            ),
            placed(
                box(about(0.55), about(0.25), (GIRDER_M - 0.2, GIRDER_M), LAMP),
                np.outer(stations_m[2::4], (0, 1, 0)),
            ),
        ]
    parts = [placed(join(side), [(0, y, 0) for y in rails_m]), row(join(girder), about(_APART_M))]
    if fine:
        out_m = _APART_M + 1.15  # a gangway, and the ladder up to it
        parts += [
            box((_APART_M + 0.4, out_m), span_m, about(0.04, TROLLEY_M - 0.5), STEEL),
            *(box(about(0.025, out_m), span_m, about(0.025, TROLLEY_M + z), WHITE) for z in (0.05, 0.55)),
            placed(
                box(about(0.025), about(0.025), (-0.5, 0.55), WHITE),
                [(out_m, y, TROLLEY_M) for y in stations_m],
            ),
            *(
                box(about(0.03, x), about(0.03, rails_m[1] + 0.45), (1.4, TROLLEY_M), WHITE)
                for x in (1.95, 2.45)
            ),
            placed(
                box((1.95, 2.45), about(0.02), about(0.02), WHITE),
                [(0, rails_m[1] + 0.45, z) for z in np.arange(1.7, 12, 0.5)],
            ),
        ]
    return join(parts)


def trolley() -> Mesh:
    """It stands on the girders, and its cab hangs between them."""
    drum = turned(0, (0, -0.7, 0.75), [(-0.9, 0.38), (0.9, 0.38)], IRON, 10)
    return join(
        [
            box(about(_APART_M + 0.3), (-1.4, 2.9), (0.1, 0.4), paint(0.8)),
            box(about(1.2), (0.0, 2.6), (0.4, 1.9), WHITE),
            box(about(1.3), (-0.1, 2.7), (1.9, 2.0), paint(0.8)),
            drum,
            box(about(0.6), (1.9, 2.7), (-1.4, 0.1), paint(0.8)),
            box(about(0.8), (1.5, 3.1), (-3.4, -1.4), WHITE),
            box(about(0.83), (1.47, 2.8), (-2.7, -1.7), PANE),
        ]
    )


def rope() -> Mesh:
    return box(about(0.03), about(0.03), (0, 1), BLACK)


def spreader() -> Mesh:
    """It lies on what it carries."""
    return join(
        [
            both(
                box((2.75, 3.03), about(1.22), (0, 0.3), paint(0.9)),
                box(about(2.8), (0.45, 0.7), (0.05, 0.35), paint()),
            ),
            box(about(1.0), about(0.85), (0.3, 0.6), paint(0.85)),
            row(turned(1, (0, 0, 0.75), [(-0.75, 0.25), (0.75, 0.25)], IRON, 8), about(0.7)),
        ]
    )


def slings() -> Mesh:
    """They go round a bundle of unit width and height that hangs under the origin."""
    return row(box(about(0.06), about(0.515), (-1.04, 0.04), colour("e0b43c")), about(2.89))


def jaw() -> Mesh:
    """It hangs from a hinge at the origin, and reaches toward +x."""
    cheek = [(0, 0), (0, -JAW_M), (0.55, -1.38), (1.0, -1.0), (1.2, -0.35)]
    return join(
        [
            along_y(cheek, about(0.95), _GRAB),
            *(along_y(np.multiply(cheek, 1.03), about(0.05, y), IRON) for y in about(0.95)),
        ]
    )


def grab_head() -> Mesh:
    """Its origin is the hinge of the jaws."""
    head = box(about(0.3), about(0.5), (GRAB_HEAD_M - JAW_M - 0.4, GRAB_HEAD_M - JAW_M), _GRAB)
    return join(
        [
            head,
            turned(1, (0, 0, 0), [(-1.05, 0.16), (1.05, 0.16)], IRON, 6),
            box(about(0.06), about(0.25), (0, 1.4), IRON),
        ]
    )


def strut() -> Mesh:
    """Return the two arms of a jaw, a unit long."""
    return join(box((0, 1), about(0.05, y), about(0.05), IRON) for y in about(0.45))


def carriage() -> Mesh:
    """It rides on the gallery, and leads the belt's load to the chute, whose mouth is the origin."""
    return join(
        [
            turned(2, (0, 0, 0), [(0, 0.3), (0.9, 0.3), (1.6, 0.7), (1.9, 0.7)], STEEL, 10),
            box(about(0.55), (-0.6, GALLERY_M), (1.85, 2.45), paint()),
            box(about(1.3), about(0.9, GALLERY_M), (0.9, 2.7), paint(0.92)),
            box(about(1.45), about(1.0, GALLERY_M), (2.7, 2.8), FRAME),
            box((0.3, 1.33), about(0.93, GALLERY_M), (1.8, 2.45), PANE),
            box(about(0.6), about(0.2, 1.3), (1.7, 1.85), LAMP),
            *(rod((x, 0, 2.45), (x, GALLERY_M, 3.8), 0.035, IRON) for x in about(0.45)),
            *(rod((x, GALLERY_M, 2.8), (x, GALLERY_M, 3.8), 0.06, IRON) for x in about(0.45)),
        ]
    )
