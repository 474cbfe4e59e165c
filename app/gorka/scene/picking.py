"""What lies under the pointer. It is worked out from the geometry, so it needs no drawing."""

from dataclasses import dataclass
from typing import Literal

import numpy as np

from gorka.arrays import Floats
from gorka.scene.drawing.lines import forward
from gorka.scene.drawing.view import View
from gorka.scene.drawing.view_kernel import entry


@dataclass(frozen=True)
class Pick:
    kind: Literal["vehicle", "switch", "retarder", "front"]
    index: int  # of the vehicle, the node, the retarder or the loading front


def first_box(view: View, pixel: Floats, feet: Floats, heading: Floats, sizes: Floats) -> int | None:
    """Return the nearest box under a pixel. Boxes stand on `feet`, with a length, a width and a height."""
    if not len(feet):
        return None
    range_m = entry(view.eye, view.ray(pixel), feet, forward(heading), sizes, slice(None))
    return int(range_m.argmin()) if np.isfinite(range_m.min()) else None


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
