"""Grains that fall or ride on a belt. Each goes round its course again and again, by the clock alone."""

import math
from collections.abc import Sequence
from itertools import accumulate, pairwise

import numpy as np
from numpy.typing import NDArray

from gorka.arrays import Floats
from gorka.recording.handling import Flow
from gorka.scene.cargo.batch import Batch
from gorka.scene.cargo.frame import FrontPoint
from gorka.scene.drawing.layers import ANGLES, MODEL, PAINT, PLACE, SCALE, plain_copies
from gorka.scene.drawing.mesh import Colour, Mesh, quads
from gorka.scene.drawing.palette import paint
from gorka.units import GRAVITY_MS2

LONGEST_FALL_S = 1.3
_MOST = 420
_BELT_MS, _ON_BELT_M = 2.0, 0.16  # its speed, and from one lump to the next
_RANDOM = np.random.default_rng(0)
_PHASE, _ALONG, _ASIDE = _RANDOM.uniform((0, -1, -1), 1, (_MOST, 3)).T.copy()
_GRAINS = plain_copies(_MOST)
_GRAINS[:, ANGLES] = _RANDOM.uniform(0, math.tau, (_MOST, 3))
_GRAINS[:, SCALE] = _RANDOM.uniform(0.65, 1.25, (_MOST, 1))
_GRAINS[:, PAINT] *= _RANDOM.uniform(0.75, 1.0, (_MOST, 1))


def grain() -> Mesh:
    a, b, c, d = 0.085 * np.array([(1, 1, 1), (1, -1, -1), (-1, 1, -1), (-1, -1, 1)])
    faces = quads([(a, b, c, c), (a, c, d, d), (a, d, b, b), (b, d, c, c)], paint())
    return faces._replace(triangles=faces.triangles[::2])


def falling(
    batch: Batch,
    mouth: FrontPoint,
    half_m: tuple[float, float],
    drop_m: float,
    flow: Flow,
    time_s: float,
    own: Colour,
    count: int,
    left_ms: float = 0.0,
) -> NDArray:
    """Return the grains that left a mouth while a flow ran, and have not landed. `half_m` is its size."""
    fall_s = min(math.sqrt(2 * max(drop_m, 0.3) / GRAVITY_MS2), LONGEST_FALL_S)
    # They leave at a metre a second, or they would crowd at the mouth.
    age_s = (time_s / fall_s + _PHASE[:count]) % 1 * fall_s
    ahead_m = _ALONG[:count] * (half_m[0] + 0.25 * age_s)
    left_m = _ASIDE[:count] * (half_m[1] + 0.25 * age_s) + left_ms * age_s
    cos, sin = math.cos(mouth.heading), math.sin(mouth.heading)
    offsets = np.array(
        [ahead_m * cos - left_m * sin, ahead_m * sin + left_m * cos, -age_s * (1 + GRAVITY_MS2 / 2 * age_s)]
    )
    table = _grains(batch, offsets.T + mouth[:3], own)
    return table[
        (time_s - flow.end_s < age_s) & (age_s <= time_s - flow.start_s) & (offsets[2] > -max(drop_m, 0.3))
    ]


def riding(batch: Batch, course: Sequence[FrontPoint], time_s: float, own: Colour) -> NDArray:
    """Return the lumps on belts that run through some spots."""
    marks_m = list(accumulate((math.dist(a[:3], b[:3]) for a, b in pairwise(course)), initial=0.0))
    count = min(int(marks_m[-1] / _ON_BELT_M) + 1, _MOST)
    gone_m = (_BELT_MS * time_s + np.arange(count) * marks_m[-1] / count) % max(marks_m[-1], 1e-6)
    x, y, z = (np.interp(gone_m, marks_m, column) for column in list(zip(*course, strict=True))[:3])
    table = _grains(batch, np.array([x + 0.15 * _ALONG[:count], y + 0.15 * _ASIDE[:count], z + 0.06]).T, own)
    table[:, SCALE] *= 1.7
    return table


def _grains(batch: Batch, xyz: Floats, own: Colour) -> NDArray:
    table = _GRAINS[: len(xyz)].copy()
    table[:, PLACE], table[:, MODEL] = xyz - batch.origin, batch.model(grain)
    table[:, PAINT] *= own[:3]
    return table
