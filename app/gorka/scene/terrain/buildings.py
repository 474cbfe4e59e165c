"""Models of what stands beside the line. Each stands on z = 0, with foundations below for uneven ground."""

import numpy as np

from gorka.scene.drawing.mesh import (
    WINDOW,
    Colour,
    Mesh,
    about,
    along_x,
    both,
    box,
    join,
    loft,
    rod,
    row,
    turned,
)
from gorka.scene.drawing.palette import (
    BRICK,
    CONCRETE,
    IRON,
    PANE,
    PLASTER,
    ROOF,
    STEEL,
    TIMBER,
    WHITE,
    colour,
    paint,
)

MAST_LAMPS_M = 22.55
_FOOTING_M = -4.0
_DOOR = colour("6d7f88")
_BARK = colour("6b5d4e")


def _walls(length: float, width: float, height: float, own: Colour) -> Mesh:
    plinth = box(about(length / 2 + 0.15), about(width / 2 + 0.15), (_FOOTING_M, 0.6), CONCRETE)
    return join([plinth, box(about(length / 2), about(width / 2), (0.6, height), own)])


def _gable(length: float, width: float, eaves: float, rise: float, wall: Colour, roof: Colour) -> Mesh:
    half = width / 2
    slope = [
        (0, eaves + rise),
        (half + 0.6, eaves - 0.1),
        (half + 0.6, eaves + 0.15),
        (0, eaves + rise + 0.25),
    ]
    ends = along_x([(-half, eaves), (half, eaves), (0, eaves + rise)], about(length / 2), wall)
    return join([ends, both(along_x(slope, about(length / 2 + 0.5), roof))])


def _windows(length: float, width: float, z: tuple[float, float], half: float, pitch: float) -> Mesh:
    count = max(int(length / pitch), 1)
    return row(
        box(about(half), about(width / 2 + 0.08), z, PANE), (np.arange(count) - (count - 1) / 2) * pitch
    )


def hump_tower() -> Mesh:
    """Return the control tower: a shaft on a relay house, with a glazed room that leans out."""
    outline = np.array(
        [(-1, -0.7), (-0.75, -1), (0.75, -1), (1, -0.7), (1, 0.7), (0.75, 1), (-0.75, 1), (-1, 0.7)]
    )

    def storey(low: float, high: float, grows: float, own: Colour, size: float = 0) -> Mesh:
        rings = [
            np.c_[outline * (np.array([4.6, 3.8]) + size + out) + [3, 0], [z] * 8]
            for z, out in ((low, 0), (high, grows))
        ]
        return loft(rings, own)

    corners = outline * [4.6, 3.8] + [3, 0]
    mullions = [
        rod((*at, 11.6), (*(at + 0.5 * way), 13.9), 0.09, WHITE)
        for at, way in zip(corners, outline, strict=True)
    ]
    return join(
        [
            _walls(15, 8, 4.2, PLASTER),
            box(about(7.8), about(4.3), (4.2, 4.5), ROOF),
            _windows(15, 8, (1.7, 3.2), 0.7, 2.8),
            box(about(3.2, 3), about(2.8), (4.5, 10.4), PLASTER),
            *(box(about(0.8, 3), about(2.88), (z, z + 1.4), PANE) for z in (5.4, 8.0)),
            *(box(about(3.28, 3), about(0.8), (z, z + 1.4), PANE) for z in (5.4, 8.0)),
            storey(10.4, 11.6, 0, WHITE),
            storey(11.6, 13.9, 0.5, colour("4f7188", WINDOW)),
            storey(13.9, 14.4, 0, WHITE, 1.1),
            storey(14.4, 14.6, -0.5, ROOF, 0.8),
            rod((1, 1, 14.4), (1, 1, 18), 0.05, STEEL),
            *mullions,
        ]
    )


def depot() -> Mesh:
    length, width, eaves = 72, 24, 8.5
    return join(
        [
            _walls(length, width, eaves, BRICK),
            _gable(length, width, eaves, 3.2, BRICK, ROOF),
            _windows(length, width, (2.4, 6.8), 1.5, 6),
            row(box(about(0.35), about(width / 2 + 0.25), (0, eaves - 0.1), PLASTER), np.arange(-36, 37, 6)),
            *(box(about(length / 2 + 0.4), about(2.3, y), (0, 6.2), _DOOR) for y in (-7, 0, 7)),
            box(about(length / 2 - 6), about(2.4), (eaves + 2, eaves + 4.2), PANE),
            _gable(length - 12, 4.8, eaves + 4.2, 0.7, PLASTER, ROOF),
        ]
    )


def store() -> Mesh:
    length, width, eaves = 48, 15, 5.8
    return join(
        [
            _walls(length, width, eaves, PLASTER),
            _gable(length, width + 3, eaves, 2.4, PLASTER, colour("94857a")),
            box(about(length / 2), about(width / 2 + 2), (_FOOTING_M, 1.1), CONCRETE),  # loading docks
            row(box(about(1.7), about(width / 2 + 0.1), (1.1, 4.4), _DOOR), np.arange(-18, 19, 9)),
            row(box(about(0.9), about(0.6, width / 2 + 1.2), (1.1, 2.2), TIMBER), [-13.5, -11.4, 5, 21]),
        ]
    )


def office() -> Mesh:
    length, width, eaves = 26, 11, 7.2
    storeys = [_windows(length, width, (z, z + 1.5), 0.65, 2.7) for z in (1.6, 4.6)]
    ends = [
        box(about(length / 2 + 0.08), about(0.7, y), (z, z + 1.5), PANE)
        for z in (1.6, 4.6)
        for y in about(2.4)
    ]
    return join(
        [
            _walls(length, width, eaves, WHITE),
            _gable(length, width, eaves, 2.6, WHITE, colour("9b7565")),
            *storeys,
            *ends,
        ]
    )


def mast() -> Mesh:
    """Return a floodlight mast."""
    return join(
        [
            box(about(0.55), about(0.55), (_FOOTING_M, 0.5), CONCRETE),
            turned(2, (0, 0, 0), [(0.5, 0.3), (22, 0.15)], colour("a9afb3"), 5, False),
            box(about(0.8), about(1.3), (22, 22.2), STEEL),
            box(about(0.45), about(1.2), (22.2, 22.9), IRON),
            *(
                box(about(0.5), about(0.28, y), about(0.25, MAST_LAMPS_M), colour("eeece6", WINDOW))
                for y in (-0.8, 0, 0.8)
            ),
        ]
    )


def tree(fine: bool) -> Mesh:
    """Return a round-headed tree one unit high."""
    if fine:
        outline = [(0.2, 0.05), (0.27, 0.22), (0.42, 0.33), (0.6, 0.34), (0.79, 0.27), (0.93, 0.15), (1, 0.0)]
    else:
        outline = [(0.08, 0.0), (0.36, 0.35), (0.78, 0.3), (1, 0.0)]
    crown = turned(2, (0, 0, 0), outline, paint(), 9 if fine else 5, False)
    crown.colours[:, :3] *= 0.72 + 0.36 * crown.points[:, 2:]
    if not fine:
        return crown
    crown.points[:] += 0.022 * np.sin(37 * crown.points[:, [1, 2, 0]] + 23 * crown.points[:, [2, 0, 1]])
    return join([crown, turned(2, (0, 0, 0), [(-0.1, 0.03), (0.3, 0.02)], _BARK, 5, False)])
