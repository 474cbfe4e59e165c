"""Meshes of piece loads. Each has its middle at the origin, and x along the wagon."""

import math

import numpy as np

from gorka.model.stock.piece_load import LoadShape
from gorka.scene.drawing.mesh import Mesh, about, along_x, both, box, join, placed, rod, row, turned
from gorka.scene.drawing.palette import ALARM, BLACK, IRON, TIMBER, colour, glow

Size = tuple[float, float, float]
_BOARDS, _BATTENS = colour("c9ac7a"), colour("a4855a")
_SHEET, _EDGES, _PIPE = colour("b4bcc4"), colour("8f989f"), colour("566b7a")
_SLEEPER_M, _PIPE_M = 0.1, 0.56


def load_model(shape: LoadShape, size_m: Size) -> Mesh:
    build = {LoadShape.CRATE: _crate, LoadShape.COIL: _coil, LoadShape.PIPES: _pipes}[shape]
    return build(size_m[0] / 2, size_m[1] / 2, size_m[2] / 2)


def damage_mark(size_m: Size) -> Mesh:
    """Return crosses that stand just off its sides and its top, whichever way up it lies."""
    long, wide, high = (each / 2 + 0.06 for each in size_m)
    arm, flat = min(0.7 * min(long, high), 0.7), min(0.6 * min(long, wide), 0.7)
    ends = [((-arm, wide, -way * arm), (arm, wide, way * arm)) for way in (1, -1)]
    ends += [((-flat, -flat, high), (flat, flat, high)), ((-flat, flat, high), (0, 0, high))]
    return both(*(rod(start, end, 0.05, glow(ALARM)) for start, end in ends))


def _crate(long: float, wide: float, high: float) -> Mesh:
    x, y, z, batten = long - 0.03, wide - 0.03, high - 0.03, min(0.16, long / 2, wide / 2, high / 2)
    posts = np.linspace(batten / 2 - long, long - batten / 2, 2 * max(round(long / 1.4), 1) + 1)
    return join(
        [
            _closed(box(about(x), about(y), about(z), _BOARDS)),
            row(_closed(box(about(batten / 2), about(wide), about(high), _BATTENS)), posts),
            *(
                box(about(long - 0.01), about(wide - 0.01), about(batten / 2, level), _BATTENS)
                for level in about(z - batten / 2 - 0.01)
            ),
        ]
    )


def _closed(solid: Mesh) -> Mesh:
    """Give a box that lies about the origin a floor, for it may tip over."""
    flip = np.array([1, -1, -1])
    return join([solid, solid._replace(points=solid.points * flip, normals=solid.normals * flip)])


def _coil(long: float, wide: float, high: float) -> Mesh:
    """It lies in a timber cradle."""
    end = long - 0.02
    drum = [
        turned(0, (0, 0, 0), [(-end, 1), (end, 1)], _SHEET, 24, caps=False),
        turned(0, (0, 0, 0), [(-end, 0.999), (end, 0.999)], _EDGES, 24),
        turned(0, (0, 0, 0), [(-long, 0.36), (long, 0.36)], BLACK, 16),
        row(turned(0, (0, 0, 0), [(-0.025, 1.01), (0.025, 1.01)], IRON, 24), about(0.6 * long)),
    ]
    chock = along_x([(0.3 * wide, -high), (wide, -high), (0.86 * wide, -0.42 * high)], about(long), TIMBER)
    return join(
        [
            placed(join(drum), (0, 0, _SLEEPER_M / 2), scale=(1, wide, high - _SLEEPER_M / 2)),
            box(about(long - 0.01), about(wide), (-high, _SLEEPER_M - high), TIMBER),
            both(chock),
        ]
    )


def _pipes(long: float, wide: float, high: float) -> Mesh:
    """They are strapped into one bundle, on sleepers."""
    across, tiers = (max(round(2 * half / _PIPE_M), 1) for half in (wide, high))
    radii = wide / across, (high - _SLEEPER_M / 2) / tiers
    pipe = join(
        [
            turned(0, (0, 0, 0), [(0.01 - long, 1), (long - 0.01, 1)], _PIPE, 10),
            turned(0, (0, 0, 0), [(-long, 0.82), (long, 0.82)], BLACK, 8),
        ]
    )
    places = [
        (0, (2 * place + 1) * radii[0] - wide, _SLEEPER_M + (2 * tier + 1) * radii[1] - high)
        for place in range(across)
        for tier in range(tiers)
    ]
    frame = [
        box(about(0.1), about(wide + 0.05), (-high, _SLEEPER_M - high), TIMBER),
        box(about(0.04), about(wide + 0.01), (-high, high), IRON),
    ]
    frames = np.linspace(-0.75 * long, 0.75 * long, 2 * math.ceil(long / 3))
    return join([placed(pipe, places, scale=(1, *radii)), row(join(frame), frames)])
