"""What lies under the pointer. It is worked out from the geometry, so it needs no drawing."""

from dataclasses import dataclass
from typing import Literal

import numpy as np

from gorka.arrays import Floats
from gorka.scene.drawing.lines import forward
from gorka.scene.drawing.mesh import LEFT
from gorka.scene.drawing.view import View

_BOX_AXES = np.array([np.diag([1.0, 1, 0]), LEFT, np.zeros((3, 3))])


@dataclass(frozen=True)
class Pick:
    kind: Literal["vehicle", "switch", "retarder", "front"]
    index: int  # of the vehicle, the node, the retarder or the loading front


def first_box(view: View, pixel: Floats, feet: Floats, heading: Floats, sizes: Floats) -> int | None:
    """Return the nearest box under a pixel. Boxes stand on `feet`, with a length, a width and a height."""
    if not len(feet):
        return None
    range_m = entries(view.eye, view.ray(pixel)[None], feet, forward(heading), sizes)
    return int(range_m.argmin()) if np.isfinite(range_m.min()) else None


def entries(eye: Floats, rays: Floats, feet: Floats, way: Floats, sizes: Floats) -> Floats:
    """Return how many of its own lengths each ray goes until it enters each box [box, ray], or infinity."""
    axes, halves = way @ _BOX_AXES, sizes.T[..., None] / 2  # [axis, box, ...]
    axes[2, :, 2] = 1
    middles = axes[:, :, None] @ (feet - eye)[..., None]
    middles[2, ..., 0] += halves[2]
    steps = axes @ rays.T
    steps[steps == 0] = 1e-12
    middle, half = middles[..., 0] / steps, halves / np.abs(steps)
    enters, leaves = np.maximum.reduce(middle - half), np.minimum.reduce(middle + half)
    return np.where((enters <= leaves) & (enters > 0), enters, np.inf)


def misses_px(view: View, pixel: Floats, ends: Floats, half_m: float) -> Floats:
    """Return by how much a pixel misses each of some bars [bar, 2, 3].

    Within a bar it is below one and falls toward the centre line, so that the nearer of two bars wins.
    """
    pixels, depth = view.project(ends)
    way, to = pixels[:, 1] - pixels[:, 0], pixel - pixels[:, 0]
    share = np.clip((way * to).sum(axis=1) / np.maximum((way * way).sum(axis=1), 1e-9), 0, 1)
    apart = np.linalg.norm(to - share[:, None] * way, axis=1)
    half_px = half_m * view.focal_px / np.maximum(depth.mean(axis=1), 1)
    return np.where(depth.min(axis=1) > 0, np.maximum(apart - half_px, 0) + apart / (apart + half_px), np.inf)
